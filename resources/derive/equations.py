"""Evaluate correlations, so that the sources can be checked against each other."""

import math

from chemicals.dippr import EQ102, EQ105, EQ106, EQ107, EQ116
from chemicals.heat_capacity import TRCCp, Zabransky_quasi_polynomial
from chemicals.phase_change import PPDS12
from chemicals.vapor_pressure import Wagner, Wagner_original
from chemicals.viscosity import PPDS9
from tables import Correlation

ATMOSPHERE = 101325
GAS_CONSTANT = 8.314462618


def evaluate(correlation: Correlation, t: float) -> float:
    """Give the value in library units (SI with kmol), or NaN where the equation is not defined."""
    a, b, c, d, e = [*correlation.coefficients, 0, 0, 0, 0][:5]
    tc = correlation.tc
    try:
        match correlation.equation:
            case "100":
                return sum(value * t**power for power, value in enumerate(correlation.coefficients))
            case "101":
                return math.exp(a + b / t + c * math.log(t) + d * math.pow(t, e))
            case "antoine":
                return math.exp(a - b / (t + c)) * ATMOSPHERE / 760
            case "chemsep10":
                return math.exp(a - b / (t + c))
            case "chemsep16":
                return a + math.exp(b / t + c + d * t + e * t * t)
            case "chemsep118":
                return math.exp(a + b / math.pow(t, e) + c * math.log(t) + d * t * t)
            case "expPolynomial":
                return math.exp(a + b * t + c * t * t)
            case "102":
                return float(EQ102(t, a, b, c, d))
            case "105":
                return float(EQ105(t, a, b, c, d))
            case "106":
                return float(EQ106(t, tc, a, b, c, d, e))
            case "107":
                return float(EQ107(t, a, b, c, d, e))
            case "116":
                return float(EQ116(t, tc, a, b, c, d, e))
            case "cpl1":
                return a + b * t + c * t**2 + d * t**3 + e / t**2
            case "extendedAntoine":
                f, g = correlation.coefficients[5:]
                return math.exp(a + b / (t + c) + d * t + e * math.log(t) + f * math.pow(t, g))
            case "wagner25":
                return float(Wagner(t, tc, e, a, b, c, d))
            case "wagner36":
                return float(Wagner_original(t, tc, e, a, b, c, d))
            # Thermobank lacks these four forms; see refit.py.
            case "trc":
                return 1000 * float(TRCCp(t, *correlation.coefficients))
            case "zabransky":
                return 1000 * float(Zabransky_quasi_polynomial(t, tc, *correlation.coefficients))
            case "ppds9":
                return float(PPDS9(t, a, b, c, d, e))
            case "ppds12":
                return 1000 * float(PPDS12(t, tc, a, b, c, d, e))
    except (ArithmeticError, TypeError, ValueError):
        return math.nan
    raise NotImplementedError(correlation.equation)


def span(curve: list[Correlation]) -> tuple[float, float]:
    """Give the range of a curve, whose pieces rise."""
    return curve[0].t_min or 0, curve[-1].t_max or 0


def value_at(curve: list[Correlation], t: float) -> float:
    """Evaluate the piece for a temperature."""
    return evaluate(next((piece for piece in curve if t <= (piece.t_max or 0)), curve[-1]), t)


def steps(low: float, high: float, count: int) -> list[float]:
    """Give the middles of equal parts of a range."""
    return [low + (high - low) * (i + 0.5) / count for i in range(count)]


def log_gap(one: float, other: float) -> float:
    """Give |ln(one/other)|, and infinity for what is not positive."""
    return abs(math.log(one / other)) if one > 0 and other > 0 else math.inf
