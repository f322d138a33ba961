"""Choose the melting and boiling points, and test vapor pressure curves against them."""

import math

from chemicals.acentric import LK_omega
from chemicals.vapor_pressure import Ambrose_Walton
from choose_constants import MEASURED, vote
from corrections import Corrections
from equations import ATMOSPHERE, GAS_CONSTANT, log_gap, span, value_at
from handbook_constants import OMEGA, PC, TB, TC, TM, WITNESSES
from plausibility import has_hydrogen_bonds
from tables import Correlation, Offers, Record

FARTHEST_REACH = 0.2


def reach(curve: list[Correlation], t: float) -> float:
    """Give the distance of a temperature from the range, as a fraction of it."""
    low, high = span(curve)
    return max(0, low - t, t - high) / t


def boils_at(curve: list[Correlation], tb: float, tolerance: float) -> bool:
    """Tell whether the curve passes through 1 atm there, with an allowance for extrapolation."""
    far = reach(curve, tb)
    return far < FARTHEST_REACH and log_gap(value_at(curve, tb), ATMOSPHERE) < tolerance + 1.5 * far


def meets_constants(record: Record, curve: list[Correlation]) -> bool:
    """Tell whether the curve passes within 3 % of the boiling and critical points, and the one that defines ω."""
    tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
    points = [(tb, ATMOSPHERE), (tc, pc), (0.7 * tc, pc * 10 ** (-1 - record.value(OMEGA)))]
    return span(curve)[1] > 0.98 * tc and all(
        log_gap(value_at(curve, min(t, curve[0].tc or t)), p) < 0.03
        for t, p in points
        if t >= 0.97 * span(curve)[0] and p > 0
    )


def choose_melting_and_boiling(record: Record, offers: Offers, corrections: Corrections) -> None:
    """Take Tm and Tb. Among boiling points that are close together, the one that the vapor pressure has wins."""
    measured = [curve for curve in offers.curves["vaporPressure"] if curve[0].source != "landolt-point"]
    by_curves = [
        (tb, "curve") for tb, _ in offers.constants[TB] if any(boils_at(curve, tb, 0.08) for curve in measured)
    ]
    for key, witnesses in ((TM, []), (TB, by_curves)):
        if chosen := vote(record.cas, key, offers.constants[key] + witnesses, corrections):
            record.constants[key] = chosen
    near = [
        one for one in offers.constants[TB] if one[1] not in WITNESSES and not log_gap(one[0], record.value(TB)) > 0.012
    ]
    fitting = [one for curve in offers.curves["vaporPressure"] for one in near if boils_at(curve, one[0], 0.05)]
    if fitting:
        record.constants[TB] = fitting[0]
    if record.value(TM) >= record.value(TB):
        reason = f"It melts at {record.value(TM):.5g} K, so {record.value(TB):.5g} K is no boiling point of a liquid."
        corrections.leave_out(record.cas, record.constants.pop(TB)[1], TB, reason)


def vapor_pressure_problem(record: Record, curve: list[Correlation]) -> str:
    """Say how a curve contradicts the constants, or that nothing bears it out."""
    high = span(curve)[1]
    tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
    if high < record.value(TM) + 2:
        return "Its range lies below the melting point."
    if high > 0.98 * tc and PC in record.constants:
        if log_gap(value_at(curve, min(tc, high)), pc) > 0.3:
            return "It misses the critical point by over 30 %."
        if TB not in record.constants:
            return ""
    if TB not in record.constants or reach(curve, tb) >= FARTHEST_REACH:
        return "No boiling point is near enough to its range to test it."
    if not boils_at(curve, tb, 0.1):
        return f"It gives {value_at(curve, tb) / ATMOSPHERE:.3g} atm at the boiling point, {tb:.5g} K."
    entropy = GAS_CONSTANT * log_gap(value_at(curve, 1.001 * tb), value_at(curve, 0.999 * tb)) / 0.002
    if tb > 200 and not 75 < entropy < 160:
        return f"Its slope gives an entropy of vaporization of {entropy:.0f} J/(mol K)."
    return antoine_problem(record, curve) if curve[0].equation == "antoine" else ""


def antoine_problem(record: Record, curve: list[Correlation]) -> str:
    """Compare an Antoine curve with Ambrose and Walton's equation through the boiling and critical points.

    With a measured critical point and no hydrogen bonds that equation is good. The curve must then follow it closely,
    also where it would be extrapolated to, or the component is better off with an estimate.
    """
    low, high = span(curve)
    tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
    if not math.isfinite(tc * pc):
        return ""
    tests = [(t, 0.25, 0.22) for t in (max(low, 0.7 * tb), min(high, tc))]
    if {record.constants[TC][1], record.constants[PC][1]} <= set(MEASURED) and not has_hydrogen_bonds(record):
        tests += [(reduced * tc, 0.08, 0.02) for reduced in (0.6, 0.7, 0.8)]
    for t, tolerance, growth in tests:
        expected = Ambrose_Walton(t, tc, pc, LK_omega(tb, tc, pc))
        if log_gap(value_at(curve, t), expected) > tolerance + growth * log_gap(expected, ATMOSPHERE):
            return f"At {t:.0f} K it gives {value_at(curve, t) / expected:.2f} times what Tb, Tc and Pc lead to."
    return ""
