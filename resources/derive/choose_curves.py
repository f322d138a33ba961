"""Choose a compound's curves by the weight of the evidence: the other sources, the constants, and similar compounds."""

import math
import statistics
from dataclasses import replace
from itertools import pairwise

from boiling import meets_constants, vapor_pressure_problem
from corrections import Corrections
from equations import evaluate, log_gap, span, steps, value_at
from handbook_constants import TC, TM
from plausibility import heat_capacity_problem, liquid_heat_problem, tension_problem, transport_problem
from refit import in_own_form
from tables import Correlation, Offers, Record
from witness import Witness

Curve = list[Correlation]

# How a curve must move with temperature, and the difference within which two sources agree.
PROPERTIES = {
    "vaporPressure": (1, 0.03),
    "heatOfVaporization": (0, 0.03),
    "idealGasHeatCapacity": (0, 0.03),
    "liquidHeatCapacity": (0, 0.04),
    "liquidDensity": (-1, 0.01),
    "liquidViscosity": (-1, 0.1),
    "vaporViscosity": (1, 0.06),
    "liquidThermalConductivity": (0, 0.08),
    "vaporThermalConductivity": (1, 0.1),
    "surfaceTension": (-1, 0.06),
}
# The weight of a source's word, where it is not 1. Evaluated measurements weigh most, and ChemSep holds predictions.
TRUST = {
    "zabransky": 2,
    "jasper": 1.5,
    "poling": 1.3,
    "vdi": 1.2,
    "trc": 1.2,
    "webbook": 0.8,
    "chemsep": 0.8,
    "landolt-point": 0.3,
}
GASES = ("idealGasHeatCapacity", "vaporViscosity", "vaporThermalConductivity")


def distance(one: Curve, other: Curve, top: float) -> float | None:
    """Give the median difference where both hold, up to a temperature."""
    low, high = max(span(one)[0], span(other)[0]), min(span(one)[1], span(other)[1], top)
    if not low < high:
        return None
    return statistics.median(log_gap(value_at(one, t), value_at(other, t)) for t in steps(low, high, 5))


def own_critical_temperature(curve: Correlation) -> float | None:
    """Give the one that a curve was made for. Perry's vapor pressures end at theirs."""
    if curve.equation == "105":
        return curve.coefficients[2]
    return curve.t_max if (curve.source, curve.property) == ("perry", "vaporPressure") else curve.tc


def below_critical(curve: Curve, tc: float, is_known: bool) -> Curve:
    """Cut short a liquid's curve that was made for another critical temperature, or runs up to an estimated one."""
    own = own_critical_temperature(curve[0]) or max(span(curve)[1], tc)
    if curve[0].property in GASES or math.isnan(tc) or (is_known and abs(own / tc - 1) < 0.01):
        return curve
    top = round((0.9 if abs(own / tc - 1) < 0.03 else 0.8) * min(own, tc), 1)
    kept = [replace(one, t_max=min(one.t_max or 0, top)) for one in curve if (one.t_min or 0) < top - 5]
    return kept or [replace(curve[0], t_max=curve[0].t_min)]


def shape_problem(curve: Curve) -> str:
    """Say what is wrong with a curve by itself."""
    key, (low, high) = curve[0].property, span(curve)
    values = [value_at(curve, t) for t in steps(low, high, 100)]
    if not (low < high and all(value > 0 for value in values)):
        return "It is not positive throughout its range, or has none."
    if any(PROPERTIES[key][0] * (after - before) < 0 for before, after in pairwise(values)):
        return "It turns the wrong way within its range."
    if any(log_gap(evaluate(a, a.t_max or 0), evaluate(b, a.t_max or 0)) > 0.02 for a, b in pairwise(curve)):
        return "Its ranges do not meet."
    if curve[0].equation == "antoine" and low + curve[0].coefficients[2] < 0.2 * low:
        return "Its pole lies in or near its range."
    return ""


def classical_problem(record: Record, offers: Offers, curve: Curve) -> str:
    """Compare with the constants and with classical estimates, where the learned estimator cannot judge."""
    key, (low, high) = curve[0].property, span(curve)
    if curve[0].source == "chemsep":
        return ""
    for value, source in offers.constants[key] if low - 5 < 298.15 < high + 5 else []:
        if log_gap(value_at(curve, 298.15), 1000 * value) > 0.12:
            return f"At 25 C it gives {value_at(curve, 298.15) / 1000:.4g} J/(mol K); {source} has {value:g}."
    if curve[0].source in ("poling", "trc", "webbook") and key == "idealGasHeatCapacity":
        return heat_capacity_problem(record, curve)
    if curve[0].source == "zabransky":
        return liquid_heat_problem(record, curve)
    if curve[0].source == "jasper":
        return tension_problem(record, curve)
    return vapor_pressure_problem(record, curve) if key == "vaporPressure" else ""


def doubt(curve: Curve, rivals: list[Curve], record: Record, tc: float, misfit: float) -> float:
    """Give what speaks against a curve: its distance from the other sources and the evidence, and a short range."""
    key, source = curve[0].property, curve[0].source
    top = 1000 if key in GASES or not tc > 0 else 0.85 * tc
    total = 0.5 * math.log1p(misfit**2) - 0.3 * TRUST.get(source, 1)
    for other in {one[0].source for one in rivals} - {source}:
        gaps = [gap for one in rivals if one[0].source == other and (gap := distance(curve, one, top)) is not None]
        total += TRUST.get(other, 1) * math.log1p((min(gaps, default=PROPERTIES[key][1]) / PROPERTIES[key][1]) ** 2)
    low, high = (200, 1500) if key in GASES else (max(0.4 * tc, record.constants.get(TM, (0, ""))[0]), tc)
    covered = (min(high, span(curve)[1]) - max(low, span(curve)[0])) / (high - low) if high > low else 0
    if key == "vaporPressure" and meets_constants(record, curve):
        total -= 0.7
    # ChemSep's curves belong to its constants, so one stays unless it is clearly bettered. A viscosity belongs to none.
    if source == "chemsep":
        total -= 0.2 if key == "liquidViscosity" else 0.5
    return total - 1.5 * covered


def choose_curves(record: Record, offers: Offers, witness: Witness | None, corrections: Corrections) -> None:
    """Give each property its least doubtful curve, and behind it the best of another source."""
    tc = record.value(TC) if TC in record.constants or not witness else witness.known.tc
    for key in PROPERTIES:
        own = [curve for curve in record.correlations if curve.property == key]
        sound = []
        for whole in [*([one] for one in own[:1]), *offers.curves[key]]:
            curve = below_critical(whole, tc, TC in record.constants)
            verdict = witness.verdict(key, whole) if witness else None
            problem = shape_problem(curve) or transport_problem(record, curve)
            problem = problem or ("" if verdict else classical_problem(record, offers, curve))
            if verdict and not verdict.fits:
                worst = max(one for one in verdict.misfits if not math.isnan(one))
                problem = f"It is {worst:.1f} standard deviations from the other evidence."
            if problem:
                corrections.leave_out(record.cas, curve[0].source, key, problem)
            else:
                sound.append((curve, verdict.misfits[0] if verdict else 0))
        rivals = [curve for curve, _ in sound]
        chosen: dict[str, Curve] = {}
        for curve, _ in sorted(sound, key=lambda pair: doubt(pair[0], rivals, record, tc, pair[1])):
            if (
                len(chosen) < 2
                and curve[0].source not in chosen
                and (pieces := list(filter(None, map(in_own_form, curve))))
            ):
                chosen[curve[0].source] = pieces
        short_forms = [below_critical([one], tc, TC in record.constants)[0] for one in own[1:] if "chemsep" in chosen]
        others = [one for one in record.correlations if one.property != key]
        kept = [*(one for pieces in chosen.values() for one in pieces), *short_forms]
        record.correlations = others + [one for one in kept if one.t_min != one.t_max]
