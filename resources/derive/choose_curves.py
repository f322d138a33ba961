"""Choose a compound's curves among the sources, which are checked against each other and the constants."""

import statistics
from itertools import pairwise

from boiling import meets_constants, vapor_pressure_problem
from corrections import Corrections
from equations import evaluate, log_gap, span, steps, value_at
from handbook_constants import TC
from plausibility import heat_capacity_problem, liquid_heat_problem, tension_problem
from refit import in_own_form
from tables import Correlation, Offers, Record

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


def own_problem(record: Record, offers: Offers, curve: Curve) -> str:
    """Say what is wrong with a curve, without regard to the other curves."""
    key, (low, high) = curve[0].property, span(curve)
    tc = record.value(TC)
    if key not in GASES and (high > 1.03 * tc or abs((own_critical_temperature(curve[0]) or tc) / tc - 1) > 0.03):
        return f"It belongs to a critical temperature other than {tc:.5g} K."
    values = [value_at(curve, t) for t in steps(low, high, 100)]
    if not (low < high and all(value > 0 for value in values)):
        return "It is not positive throughout its range, or has none."
    if any(PROPERTIES[key][0] * (after - before) < 0 for before, after in pairwise(values)):
        return "It turns the wrong way within its range."
    if any(log_gap(evaluate(a, a.t_max or 0), evaluate(b, a.t_max or 0)) > 0.02 for a, b in pairwise(curve)):
        return "Its ranges do not meet."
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


def outvoted(curve: Curve, curves: list[Curve], tc: float) -> str:
    """Say so if no source is near the curve, while two others agree with each other and are far from it."""
    key = curve[0].property
    top = 1000 if key in GASES or not tc > 0 else 0.85 * tc
    near = PROPERTIES[key][1]
    others = [one for one in curves if one[0].source != curve[0].source]
    gaps = [(one, gap) for one in others if (gap := distance(curve, one, top)) is not None]
    if any(gap < 2 * near for _, gap in gaps):
        return ""
    for one, gap in gaps:
        for other, _ in gaps:
            between = distance(one, other, top)
            if one[0].source != other[0].source and between is not None and between < near:
                return f"{one[0].source} and {other[0].source} agree, and are about {100 * gap:.0f} % from it."
    return ""


def choose_curves(record: Record, offers: Offers, corrections: Corrections) -> None:
    """Give each property the most trusted curve that passes. ChemSep's come first, and stay unless bettered."""
    for key in PROPERTIES:
        own = [[curve] for curve in record.correlations if curve.property == key][:1]
        problems = [(curve, own_problem(record, offers, curve)) for curve in offers.curves[key]]
        sound = [curve for curve, problem in problems if not problem]
        objection = ""
        if key == "vaporPressure" and any(meets_constants(record, curve) for curve in sound):
            problems.sort(key=lambda entry: not meets_constants(record, entry[0]))
            if own and not meets_constants(record, own[0]):
                objection = "It misses the boiling point, critical point or acentric factor, which another curve meets."
        for curve, problem in [*((curve, objection) for curve in own), *problems]:
            problem = problem or outvoted(curve, own + sound, record.value(TC))
            if not problem and curve in own:
                break
            record.correlations = [one for one in record.correlations if one.property != key]
            pieces = [] if problem else [piece for piece in map(in_own_form, curve) if piece]
            if pieces:
                record.correlations += pieces
                break
            corrections.leave_out(record.cas, curve[0].source, key, problem or "No form of ours follows it within 1 %.")
