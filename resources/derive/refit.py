"""Refit the published equations whose form Thermobank lacks."""

from dataclasses import replace

import numpy as np
from equations import evaluate
from numpy.typing import NDArray
from scipy.optimize import least_squares
from tables import Correlation

Array = NDArray[np.float64]
LARGEST_ERROR = 0.01
TARGETS = {"trc": "107", "zabransky": "100", "ppds9": "101", "ppds12": "106"}


def linear_fit(terms: list[Array], y: Array, weight: Array) -> list[float]:
    """Give the factors of the terms, by weighted least squares."""
    matrix = np.array(terms).T * weight[:, None]
    scale = np.abs(matrix).max(axis=0)
    return [float(c) for c in np.linalg.lstsq(matrix / scale, y * weight)[0] / scale]


def aly_lee(t: Array, y: Array) -> list[float]:
    """Fit DIPPR 107, whose C and E alone are nonlinear."""

    def terms(x: Array) -> list[Array]:
        c, e = np.exp(x[0]) / t, np.exp(x[1]) / t
        return [np.ones_like(t), (c / np.sinh(c)) ** 2, (e / np.cosh(e)) ** 2]

    def errors(x: Array) -> Array:
        return np.asarray(np.dot(linear_fit(terms(x), y, 1 / y), terms(x)) / y - 1, dtype=np.float64)

    fits = [least_squares(errors, np.log(start), bounds=(4, 9)) for start in ((1600, 750), (700, 2000))]
    best = min(fits, key=lambda fit: round(fit.cost, 10)).x
    a, b, d = linear_fit(terms(best), y, 1 / y)
    return [a, b, float(np.exp(best[0])), d, float(np.exp(best[1]))]


def riedel(t: Array, logarithm: Array) -> list[float]:
    """Fit DIPPR 101 with the whole exponent that suits best. A thick liquid's viscosity needs a negative one."""
    one = np.ones_like(t)
    found = []
    for power in (2, 1, 6, -2, -3, -6, -10):
        terms = [one, 1 / t, np.log(t), t**power]
        factors = linear_fit(terms, logarithm, one)
        error = float(np.abs(np.dot(factors, terms) - logarithm).max())
        found.append((max(error, LARGEST_ERROR / 2), [*factors, power]))
    return min(found, key=lambda pair: pair[0])[1]


def coefficients(equation: str, t: Array, y: Array, tc: float) -> list[float]:
    """Fit one of the target forms."""
    one = np.ones_like(t)
    if equation == "107":
        return aly_lee(t, y)
    if equation == "100":
        return linear_fit([t**power for power in range(5)], y, 1 / y)
    if equation == "101":
        return riedel(t, np.log(y))
    first, *rest = linear_fit([one, *(np.log(1 - t / tc) * (t / tc) ** power for power in range(4))], np.log(y), one)
    return [float(np.exp(first)), *rest]


def in_own_form(curve: Correlation) -> Correlation | None:
    """Give the curve in a form of Thermobank's, over the widest range in which that is within 1 % of it."""
    if curve.equation not in TARGETS:
        return curve
    low, high, tc = curve.t_min or 0, curve.t_max or 0, curve.tc or 0
    ranges = [(low, high), (low, round(high - 0.1 * (high - low))), (round(low + 0.15 * (high - low)), high)]
    if curve.equation == "trc":
        ranges = [(max(low, start), min(high, end)) for start, end in ((200, 1500), (273.15, 1500), (298, 1000))]
    equation = TARGETS[curve.equation]
    for start, end in ranges:
        t = np.linspace(start, min(end, 0.99 * tc) if equation == "106" else end, 40)
        y = np.array([evaluate(curve, float(one)) for one in t])
        if start < end and np.all(y > 0):
            fitted = [float(f"{value:.9g}") for value in coefficients(equation, t, y, tc)]
            result = replace(
                curve,
                equation=equation,
                coefficients=fitted,
                t_min=start,
                t_max=end,
                source=f"{curve.source}-refit",
                tc=tc if equation == "106" else None,
            )
            if all(
                abs(evaluate(result, float(one)) / value - 1) < LARGEST_ERROR for one, value in zip(t, y, strict=True)
            ):
                return result
    return None
