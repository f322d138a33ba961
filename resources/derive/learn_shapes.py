"""The shapes of the curves, whose parameters are the traits. model/estimation/learned/fluid.cpp has their equations."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from equations import ATMOSPHERE, GAS_CONSTANT, span, value_at
from learn_compounds import Array, Curve

ROOM = 298.15
DENSITY_TEMPERATURE = 293.15


def samples(curve: Curve, low: float = 0, high: float = math.inf, count: int = 9) -> tuple[Array, Array]:
    """Give temperatures within the curve's range and these limits, and its values. Nothing if one is not positive."""
    low, high = max(low, span(curve)[0], 1), min(high, span(curve)[1])
    t = np.linspace(low, high, count if high > low + 1 else 0)
    y = np.array([value_at(curve, float(one)) for one in t])
    return (t, y) if np.all(y > 0) and np.all(np.isfinite(y)) else (t[:0], y[:0])


def solve(columns: Sequence[Array], y: Array) -> Array:
    """Give the factors of the columns, by least squares."""
    return np.asarray(np.linalg.lstsq(np.array(columns).T, y)[0])


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    """Give the root of a rising function, or the limit that is nearest to it."""
    for _ in range(36):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


def pressure_shape(x: Array, bend: float) -> Array:
    """Give -ln(P/atm) for a slope of 1, at x = Tb/T."""
    return np.asarray((x - 1 + bend * (x - 1 - np.log(x))) / (1 + 0.2 * bend))


def heat_shape(x: float, bend: float) -> float:
    """Give the derivative of that by x, which is the heat of vaporization over R Tb."""
    return (1 + bend * (1 - 1 / x)) / (1 + 0.2 * bend)


def boiling_point_through(t: float, pressure: float, slope: float, bend: float) -> float:
    """Give the Tb of the curve that passes through one point."""
    x = 1.0
    for _ in range(8):
        miss = slope * float(pressure_shape(np.array(x), bend)) + math.log(pressure / ATMOSPHERE)
        x = max(x - miss / (slope * heat_shape(x, bend)), 0.75)
    return x * t


def liquid_excess(t: Array, tc: float, omega: float) -> Array:
    """Give Rowlinson and Poling's difference between the heat capacities of liquid and gas."""
    tau = 1 - t / tc
    return np.asarray(
        GAS_CONSTANT * (1.586 + 0.49 / tau + omega * (4.2775 + 6.3 * np.cbrt(tau) * tc / t + 0.4355 / tau))
    )


def excess_shape(reduced: Array) -> Array:
    """Give how the logarithm of the factor on that difference moves with the reduced temperature."""
    return np.tanh((reduced - 0.5) / 0.25)


def gas_heat_capacity(t: Array, cold: float, middle: float, hot: float) -> Array:
    """Give the sum of Einstein terms through the values at 25 C, 500 K and 1000 K."""

    def terms(at: Array) -> Array:
        half = np.array([400, 1400, 3600]) / (2 * at[:, None])
        return np.asarray((half / np.sinh(half)) ** 2)

    factors = np.linalg.solve(terms(np.array([ROOM, 500, 1000])), np.array([cold, middle, hot]) - 4 * GAS_CONSTANT)
    return np.asarray(4 * GAS_CONSTANT + terms(t) @ factors)


def viscosity_shape(x: Array, power: float) -> Array:
    """Give the rise of ln μ beyond its common part, at x = Tb/T: 0 at the boiling point, and 1 at x = 1.6."""
    return np.asarray((x**power - 1) / (1.6**power - 1))


def common_viscosity(x: Array) -> Array:
    """Give the part of ln(μ/μb) that all liquids share."""
    return np.asarray(2 * np.log(x))
