"""Evaluate correlations, so that the sources can be checked against each other."""

import math

from tables import Correlation


def evaluate(correlation: Correlation, t: float) -> float:
    """Give the value in library units (SI with kmol), or NaN where the equation is not defined."""
    a, b, c, d, e = [*correlation.coefficients, 0, 0, 0, 0][:5]
    try:
        match correlation.equation:
            case "100":
                return sum(value * t**power for power, value in enumerate(correlation.coefficients))
            case "101":
                return math.exp(a + b / t + c * math.log(t) + d * math.pow(t, e))
            case "antoine":
                return math.exp(a - b / (t + c)) * 101325 / 760
            case "chemsep10":
                return math.exp(a - b / (t + c))
            case "chemsep16":
                return a + math.exp(b / t + c + d * t + e * t * t)
            case "chemsep118":
                return math.exp(a + b / math.pow(t, e) + c * math.log(t) + d * t * t)
            case "expPolynomial":
                return math.exp(a + b * t + c * t * t)
    except (ArithmeticError, ValueError):
        return math.nan
    raise NotImplementedError(correlation.equation)
