"""Rules for the places where ChemSep disagrees with itself."""

import math
from itertools import groupby, pairwise

from boiling import boils_at
from chemicals.acentric import LK_omega
from chemicals.vapor_pressure import Ambrose_Walton
from choose_constants import WATER_AT_60F
from choose_curves import PROPERTIES
from corrections import Corrections
from equations import ATMOSPHERE, GAS_CONSTANT, evaluate, log_gap, span, steps, value_at
from handbook_constants import OMEGA, PC, TB, TC, VC
from tables import Correlation, Offers, Record

TOLERANCE = 0.1


def agrees(main: Correlation, second: Correlation) -> bool:
    """Compare two correlations in the middle of their common range."""
    low = max(main.t_min or 0, second.t_min or 0)
    high = min(main.t_max or 0, second.t_max or 0)
    middle = (low + high) / 2
    return low < high and abs(evaluate(second, middle) / evaluate(main, middle) - 1) < TOLERANCE


def cross_check(record: Record) -> None:
    """Drop a short form that contradicts the main correlation, and note a vapor pressure that misses Tb."""
    main: dict[str, Correlation] = {}
    for correlation in record.correlations:
        main.setdefault(correlation.property, correlation)
    record.correlations = [
        c for c in record.correlations if c.source != "chemsep" or c is main[c.property] or agrees(main[c.property], c)
    ]
    if TB in record.constants and "vaporPressure" in main:
        ratio = evaluate(main["vaporPressure"], record.value(TB)) / ATMOSPHERE
        if abs(ratio - 1) > TOLERANCE:
            record.texts["notes"] = f"The source disagrees with itself: its vapor pressure at Tb is {ratio:.2f} atm."


def limit_viscosity(record: Record) -> None:
    """End the range of a liquid viscosity that collapses when hot, judged by the estimate of Letsou and Stiel."""
    keys = (TC, PC, "molecularWeight", OMEGA)
    if any(key not in record.constants for key in keys):
        return
    tc, pc, weight, omega = (record.constants[key][0] for key in keys)

    def ratio(curve: Correlation, t: float) -> float:
        r = t / tc
        reduced = 0.015174 - 0.02135 * r + 0.0075 * r * r + omega * (0.042552 - 0.07674 * r + 0.0340 * r * r)
        return float(evaluate(curve, t) * 1e3 * tc ** (1 / 6) / weight**0.5 / (pc / ATMOSPHERE) ** (2 / 3) / reduced)

    for curve in record.correlations:
        top = min(curve.t_max or 0, 0.95 * tc)
        if (curve.property, curve.source) == ("liquidViscosity", "chemsep") and top > 50 and ratio(curve, top) < 0.25:
            curve.t_max = next(t for t in range(int(top), 0, -1) if ratio(curve, t) > 0.8)
            note = f"The source's liquid viscosity is far too low when hot, so its range ends at {curve.t_max} K."
            record.texts.setdefault("notes", note)


def main_curve(record: Record, key: str) -> Correlation | None:
    """Give the correlation in use."""
    return next((curve for curve in record.correlations if curve.property == key), None)


def main_pieces(record: Record, key: str) -> list[Correlation]:
    """Give that with the pieces of the same source that go on from it, or nothing."""
    pieces = [curve] if (curve := main_curve(record, key)) else []
    for one in record.correlations:
        if pieces and (one.property, one.source, one.t_min) == (key, pieces[0].source, pieces[-1].t_max):
            pieces.append(one)
    return pieces


def cut_to_sound_range(record: Record, corrections: Corrections) -> None:
    """Cut each curve to the longest stretch in which it is positive and moves the right way."""
    trends = {key: trend for key, (trend, _) in PROPERTIES.items()} | {"solidDensity": -1}
    for curve in [one for one in record.correlations if one.property in trends and one.source == "chemsep"]:
        trend = trends[curve.property]
        points = [(t, evaluate(curve, t)) for t in steps(*span([curve]), 400)]
        marks = [(min(a, b) > 0 and trend * (b - a) >= 0, start, end) for (start, a), (end, b) in pairwise(points)]
        best = max((list(run) for sound, run in groupby(marks, key=lambda mark: mark[0]) if sound), key=len, default=[])
        if not best:
            record.correlations.remove(curve)
            corrections.leave_out(record.cas, "chemsep", curve.property, "It moves the wrong way throughout its range.")
        elif len(best) < len(marks):
            curve.t_min = curve.t_min if best[0] == marks[0] else math.ceil(10 * best[0][1]) / 10
            curve.t_max = curve.t_max if best[-1] == marks[-1] else math.floor(10 * best[-1][2]) / 10
            reason = (
                f"Its range is cut to {curve.t_min:g}-{curve.t_max:g} K, beyond which it turns or falls below zero."
            )
            corrections.leave_out(record.cas, "chemsep", curve.property, reason)


def limit_vapor_pressure(record: Record, corrections: Corrections) -> None:
    """End a curve that misses the critical point by over 5 % where it is within 5 % of Ambrose and Walton's.

    Without a Pc it ends well below Tc, since the Pc that the build estimates need not be the curve's.
    """
    tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
    for curve in (one for one in record.correlations if one.property == "vaporPressure"):
        low, high = span([curve])
        if high > 0.9 * tc > low + 20 and math.isnan(pc):
            curve.t_max = round(0.9 * tc)
        elif high > 0.9 * tc and pc > 0:
            omega = LK_omega(tb, tc, pc) if tb < tc else record.value(OMEGA)
            reached = evaluate(curve, min(tc, high))
            expected = Ambrose_Walton(min(tc, high), tc, pc, omega if omega > -1 else 0.5)
            if log_gap(reached, expected) < (0.05 if high > 0.98 * tc else 0.2):
                continue
            lowest = int(max(tb, low + 20) if tb < tc else (low + high) / 2) + 1
            fitting = (
                t
                for t in range(int(0.97 * tc), lowest, -1)
                if log_gap(evaluate(curve, t), Ambrose_Walton(t, tc, pc, omega)) < 0.05
            )
            curve.t_max = next(fitting, lowest)
            reason = f"It reaches {reached / pc:.2g} times Pc, so its range ends at {curve.t_max} K."
            corrections.leave_out(record.cas, curve.source, curve.property, reason)


def mend_constants(record: Record, offers: Offers, corrections: Corrections) -> None:
    """Replace a boiling point or ω, and drop a gravity or Zc, that the component's other data contradict."""
    pressure, tb = main_curve(record, "vaporPressure"), record.value(TB)
    if pressure and tb > 0 and not boils_at([pressure], tb, 0.05):
        for other in offers.constants[TB]:
            if other[1].startswith("crc") and boils_at([pressure], other[0], 0.03):
                record.constants[TB] = other
                corrections.leave_out(
                    record.cas, "chemsep", TB, f"The vapor pressure has not {tb:g} K, but that of {other[1]}."
                )
                break
    expected = {
        "criticalCompressibilityFactor": record.value(PC) * record.value(VC) / (GAS_CONSTANT * record.value(TC))
    }
    density = main_pieces(record, "liquidDensity")
    if density and span(density)[0] < 288.71 < min(span(density)[1], 0.9 * record.value(TC)):
        expected["specificGravity"] = value_at(density, 288.71) * record.value("molecularWeight") / WATER_AT_60F
    elif density and span(density)[0] >= 288.71:  # A solid's gravity is that of its melt, cooled without freezing.
        undercooled = evaluate(density[0], 288.71) * record.value("molecularWeight") / WATER_AT_60F
        if log_gap(record.value("specificGravity"), undercooled) > 0.04:
            expected["specificGravity"] = undercooled
    tc, pc, omega = record.value(TC), record.value(PC), record.value(OMEGA)
    if density and span(density)[0] < record.value(TB) < span(density)[1]:
        expected["liquidVolumeAtNormalBoilingPoint"] = 1e-3 / value_at(density, record.value(TB))
    if pressure and span([pressure])[0] < 0.7 * tc < span([pressure])[1]:
        by_curve = -1 - math.log10(evaluate(pressure, 0.7 * tc) / pc)
        if abs(omega - by_curve) > 0.02:
            record.constants[OMEGA] = (round(by_curve, 4), "pressure-curve")
            corrections.leave_out(
                record.cas, "chemsep", OMEGA, f"It is {omega:.3f}, and the vapor pressure gives {by_curve:.3f}."
            )
    for key, value in expected.items():
        if abs(record.value(key) / value - 1) > (0.005 if key == "specificGravity" else 0.02):
            reason = f"It is {record.constants.pop(key)[0]:.4g}, where the component's other data give {value:.4g}."
            corrections.leave_out(record.cas, "chemsep", key, reason)
