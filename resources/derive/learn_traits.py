"""What the tables say of each trait of a compound. model/estimation/learned/traits.h defines the traits.

A curve gives its shape first, and then its level, by the shape that the process has smoothed. `known` has the best
value of each trait that stands earlier in TRAITS. Deviations are of the logarithm, unless a trait is none.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from chemicals.acentric import LK_omega
from equations import ATMOSPHERE, GAS_CONSTANT, span, value_at
from handbook_constants import HF, PC, S0, TB, TC, TM, VC
from learn_compounds import Array, Compound, Curve
from learn_process import Witness
from learn_shapes import (
    DENSITY_TEMPERATURE,
    ROOM,
    bisect,
    boiling_point_through,
    common_viscosity,
    excess_shape,
    gas_heat_capacity,
    heat_shape,
    liquid_excess,
    pressure_shape,
    samples,
    solve,
    viscosity_shape,
)
from structures import CLASSES, Structure

Witnesses = Iterator[Witness]
WIDE_CURVES = ("poling", "vdi", "perry", "mcgarry", "chemsep")
CRITICAL_DEVIATIONS = {"iupac": 1, "crc-critical": 1.6, "webbook-witness": 2.5}  # Else 4: they hold some predictions.


@dataclass
class Known:
    """A compound with the traits that are known so far."""

    compound: Compound
    traits: dict[str, float]

    def __getitem__(self, name: str) -> float:
        """Give a trait that is learned as its logarithm."""
        return math.exp(self.traits[name])

    def constants(self, key: str) -> list[tuple[float, str]]:
        """Give the tables' values."""
        return [one for one in self.compound.constants.get(key, []) if one[0] > 0 or key == HF]

    def curves(self, key: str) -> list[tuple[Curve, str]]:
        """Give the tables' curves with their sources."""
        return [(curve, curve[0].source) for curve in self.compound.curves.get(key, [])]

    def median(self, key: str) -> float:
        """Give a constant before it is judged, or NaN."""
        return float(np.median([value for value, _ in self.constants(key)])) if self.constants(key) else math.nan

    @property
    def tc(self) -> float:
        """Give the critical temperature."""
        return self["boilingPoint"] * (1 + self["criticalRatio"])

    @property
    def liquid_volume(self) -> float:
        """Give the volume at 20 C, or at the boiling point if that is lower."""
        return self.compound.volume * self["liquidVolume"]

    def gas(self, t: Array) -> Array:
        """Give the ideal gas's heat capacity."""
        middle = self["gasHeatCapacity"] * GAS_CONSTANT * (3 * self.compound.atoms - 2)
        return gas_heat_capacity(t, middle * self["coldGas"], middle, middle * self["hotGas"])


def pressure_samples(c: Known) -> Iterator[tuple[Array, Array, str]]:
    """Give each vapor pressure curve between 0.1 Pa and 3 bar, unless it may be the solid's."""
    for curve, source in c.curves("vaporPressure"):
        t, p = samples(curve, count=40)
        usable = (p > 0.1) & (p < 3e5)
        is_solid = span(curve)[1] < c.median(TM) + 2
        if usable.sum() > 2 and np.all(np.diff(p[usable]) > 0) and not is_solid:
            yield t[usable], p[usable], source


def pressure_bend(c: Known) -> Witnesses:
    """Only the curves of wide range tell it."""
    for t, p, source in pressure_samples(c):
        if source in WIDE_CURVES and p[0] < 300 and p[-1] > ATMOSPHERE:
            x = 1 / np.interp(math.log(ATMOSPHERE), np.log(p), 1 / t) / t
            _, first, second = solve([np.ones_like(x), x - 1, x - 1 - np.log(x)], np.log(p))
            if 0.1 < second / first < 4:
                yield Witness(
                    math.log(second / first), 0.25 / math.log10(ATMOSPHERE / p[0]) * (1 + (source == "chemsep")), source
                )


def pressure_slope(c: Known) -> Witnesses:
    """Take it from the curves, and from the heats of vaporization at 25 C.

    A short curve far below 1 atm tells it best together with a table's boiling point. One that misses that point by far
    has, as often as not, a wrong slope too.
    """
    bend, boiling_points, listed = c["pressureBend"], [], c.median(TB)
    for t, p, source in pressure_samples(c):
        tb = boiling_point_through(t[-1], p[-1], 13, bend)
        for _ in range(5):
            offset, slope = solve([np.ones_like(t), -pressure_shape(tb / t, bend)], np.log(p / ATMOSPHERE))
            if not 5 < slope < 45:
                break
            tb = boiling_point_through(tb, ATMOSPHERE * math.exp(offset), slope, bend)
        else:
            boiling_points.append(tb)
            deviation = 0.008 if source in WIDE_CURVES else 0.012 + 0.05 / math.log(p[-1] / p[0])
            deviation += 0.04 * max(0, tb / t[-1] - 1.15)
            miss, middle = abs(math.log(tb / listed)) if listed > 0 else 0, len(t) // 2
            if source != "landolt-point":
                yield Witness(math.log(slope), deviation + (4 * miss if source not in WIDE_CURVES else 0), source)
            if source != "landolt-point" and p[-1] < 2e4 and 0 < miss < 0.04 and listed < 560:
                depth = math.log(ATMOSPHERE / p[middle])
                through_both = depth / float(pressure_shape(listed / t[middle], bend))
                yield Witness(math.log(through_both), 0.015 + 0.1 / depth + miss, "two-point")
    tb = float(np.median([*boiling_points, *(value for value, _ in c.constants(TB))] or [math.nan]))
    pairs_in_vapor = c.compound.heavy_atoms < 8 and Structure(c.compound.smiles).count(CLASSES["acid"])
    for heat, source in c.constants("heatOfVaporization") if tb > 320 and not pairs_in_vapor else []:
        slope = heat / (GAS_CONSTANT * tb * heat_shape(tb / ROOM, bend))
        yield Witness(math.log(slope), 0.025 + 0.04 * abs(tb / ROOM - 1.3), source)


def triple_points(c: Known) -> Iterator[tuple[float, float, float, str]]:
    """Give the melting point, the pressure of solid and liquid there, and how far that is extrapolated."""
    tm = c.median(TM)
    solids = [one for one in c.curves("vaporPressure") if span(one[0])[1] < tm + 2]
    for curve, source in c.curves("sublimationPressure") + solids:
        beyond = 1 - span(curve)[1] / tm
        if -0.02 < beyond < 0.25 and 1e-4 < (pressure := value_at(curve, tm)) < ATMOSPHERE:
            yield tm, pressure, max(beyond, 0), source


def boiling_point_of_heat(c: Known, heat: float) -> float:
    """Give the boiling point that belongs to a heat of vaporization at 25 C."""

    def excess(x: float) -> float:
        return float(GAS_CONSTANT * ROOM * x * c["pressureSlope"] * heat_shape(x, c["pressureBend"]) - heat)

    return float(ROOM * bisect(excess, 1, 4))


def boiling_point(c: Known) -> Witnesses:
    """Take the tables' values, and those of the curves: from 1 atm if they reach it, and else from their middle."""
    for tb, source in c.constants(TB):
        if not tb < c.median(TM):
            yield Witness(
                math.log(tb), {"crc": 0.003, "chemsep": 0.003}.get(source, 0.005) * max(1, tb / 450) ** 2, source
            )
    for t, p, source in pressure_samples(c):
        i = int(np.argmin(np.abs(np.log(p / ATMOSPHERE)))) if p[-1] > 5e4 else len(t) // 2
        tb = boiling_point_through(t[i], p[i], c["pressureSlope"], c["pressureBend"])
        deviation = (0.008 if source == "landolt-point" else 0.003) + 0.015 * abs(tb / t[i] - 1)
        yield Witness(math.log(tb), deviation, source.removesuffix("-point"))
    for tm, pressure, beyond, source in triple_points(c):
        tb = boiling_point_through(tm, pressure, c["pressureSlope"], c["pressureBend"])
        yield Witness(math.log(tb), 0.006 + 0.015 * abs(tb / tm - 1) + 0.05 * beyond, f"{source}-solid")
    if not c.constants(TB) and not c.curves("vaporPressure"):
        for heat, source in c.constants("heatOfVaporization"):
            yield Witness(math.log(boiling_point_of_heat(c, heat)), 0.03, source)


def liquid_volume(c: Known) -> Witnesses:
    """The CRC Handbook's densities come without temperature or phase, so those of solids are passed over."""
    at = min(DENSITY_TEMPERATURE, c["boilingPoint"])
    for curve, source in c.curves("liquidDensity"):
        beyond = max(0, span(curve)[0] - at, at - span(curve)[1])
        if (density := 1000 * value_at(curve, at)) > 0:
            yield Witness(-math.log(density * c.compound.volume), 0.003 + 2e-4 * beyond, source)
    melting = c.median(TM)
    for density, source in c.constants("density") if at == DENSITY_TEMPERATURE and not melting > 308 else []:
        deviation = 0.004 if melting < 290 or c["boilingPoint"] < 500 else 0.008
        yield Witness(math.log(c.compound.weight / 1000 / density / c.compound.volume), deviation, source)


def critical_ratio(c: Known) -> Witnesses:
    """Give ln(Tc/Tb - 1)."""
    for tc, source in c.constants(TC):
        if (ratio := tc / c["boilingPoint"] - 1) > 0.05:
            yield Witness(math.log(ratio), 0.003 * CRITICAL_DEVIATIONS.get(source, 4) * (1 + ratio) / ratio, source)


def critical_pressure(c: Known) -> Witnesses:
    """Give ln(Pc V0/(R Tc))."""
    for pc, source in c.constants(PC):
        value = pc * c.compound.volume / (GAS_CONSTANT * c.tc)
        yield Witness(math.log(value), 0.015 * CRITICAL_DEVIATIONS.get(source, 4), source)


def critical_volume(c: Known) -> Witnesses:
    """Give ln(Vc/V0). Where the CRC Handbook alone has one, it may be a prediction."""
    for vc, source in c.constants(VC):
        yield Witness(math.log(vc / c.compound.volume), 0.015 if source == "iupac" else 0.05, source)


def expansion(c: Known) -> Witnesses:
    """Give the logarithm of ln(density at 0.5 Tc over that at 0.75 Tc)."""
    for curve, source in c.curves("liquidDensity"):
        cold, hot = value_at(curve, 0.5 * c.tc), value_at(curve, 0.75 * c.tc)
        if cold > 1.03 * hot > 0 and span(curve)[1] > 0.7 * c.tc:
            yield Witness(math.log(math.log(cold / hot)), 0.02 + 0.3 * max(0, span(curve)[0] / c.tc - 0.5), source)


def melting_point(c: Known) -> Witnesses:
    """Give the tables' values."""
    return (Witness(math.log(tm), 0.006, source) for tm, source in c.constants(TM))


def heat_of_formation(c: Known) -> Witnesses:
    """Give it in kJ/mol for each heavy atom."""
    for heat, source in c.constants(HF):
        deviation = {"atct": 0.7, "crc-thermo": 2, "chemsep": 3}.get(source, 4) * max(1, c.compound.heavy_atoms / 10)
        yield Witness(heat / 1000 / c.compound.heavy_atoms, deviation / c.compound.heavy_atoms, source)


def entropy(c: Known) -> Witnesses:
    """Give ln(S/(R (20 + heavy atoms)))."""
    for value, source in c.constants(S0):
        yield Witness(math.log(value / (GAS_CONSTANT * (20 + c.compound.heavy_atoms))), 0.006, source)


def gas_values(c: Known, t: float) -> Iterator[tuple[float, float, str]]:
    """Give each curve's values at 500 K and at t."""
    for curve, source in c.curves("idealGasHeatCapacity"):
        middle, other = value_at(curve, 500) / 1000, value_at(curve, t) / 1000
        if span(curve)[0] < min(t, 500) + 3 and span(curve)[1] > max(t, 500) - 3 and min(middle, other) > 25:
            yield middle, other, source


def gas_ratio(t: float) -> Callable[[Known], Witnesses]:
    """Give the ratio of the heat capacity at t to that at 500 K."""
    return lambda c: (Witness(math.log(other / middle), 0.006, source) for middle, other, source in gas_values(c, t))


def gas_level(c: Known) -> Witnesses:
    """Give the heat capacity at 500 K as a share of the classical limit."""
    limit = GAS_CONSTANT * (3 * c.compound.atoms - 2)
    for middle, _, source in gas_values(c, 500):
        yield Witness(math.log(middle / limit), 0.006, source)
    for cold, source in c.constants("idealGasHeatCapacity"):
        yield Witness(math.log(cold / c["coldGas"] / limit), 0.015, source)


def excess_factors(c: Known) -> Iterator[tuple[Array, Array, str]]:
    """Give reduced temperatures with the logarithm of the factor on Rowlinson's difference."""
    if not c.curves("liquidHeatCapacity") and not c.constants("liquidHeatCapacity"):
        return
    pc = c["criticalPressure"] * GAS_CONSTANT * c.tc / c.compound.volume
    omega = LK_omega(c["boilingPoint"], c.tc, pc)
    found = [(*samples(curve, 0.33 * c.tc, 0.8 * c.tc), source) for curve, source in c.curves("liquidHeatCapacity")]
    if 0.8 * c.tc > ROOM:
        found += [(np.array([ROOM]), np.array([1000 * cp]), source) for cp, source in c.constants("liquidHeatCapacity")]
    for t, y, source in found:
        factors = (y / 1000 - c.gas(t)) / liquid_excess(t, c.tc, omega)
        if len(t) and np.all((factors > 0.15) & (factors < 4)):
            yield t / c.tc, np.log(factors), source


def liquid_heat_slope(c: Known) -> Witnesses:
    """Give the slope of that logarithm."""
    for reduced, y, source in excess_factors(c):
        if (width := float(np.ptp(shape := excess_shape(reduced)))) > 0.25:
            yield Witness(
                solve([np.ones_like(y), shape], y)[1], (0.03 if source == "zabransky" else 0.06) / width, source
            )


def liquid_heat_level(c: Known) -> Witnesses:
    """Give that logarithm at 0.5 Tc."""
    for reduced, y, source in excess_factors(c):
        level = float(np.mean(y - c.traits["liquidHeatSlope"] * excess_shape(reduced)))
        yield Witness(level, {"zabransky": 0.025, "chemsep": 0.07}.get(source, 0.045), source)


def viscosity_samples(c: Known) -> Iterator[tuple[Array, Array, str]]:
    """Give x = Tb/T, falling, with ln μ less its common part."""
    for curve, source in c.curves("liquidViscosity"):
        t, y = samples(curve, c["boilingPoint"] / 2.3, 1.1 * c["boilingPoint"], 15)
        if len(t) and np.all(np.diff(y) < 0) and y[-1] > 3e-5 and y[0] < 1e3:
            yield c["boilingPoint"] / t, np.log(y) - common_viscosity(c["boilingPoint"] / t), source


def boiling_viscosity(c: Known) -> Witnesses:
    """Give ln(μ/Pa s) at the boiling point. That of a heavy compound is seldom more than an extrapolation."""
    for x, y, source in viscosity_samples(c):
        if x[-1] < 1.12 and x[0] > 1:
            deviation = 0.05 * max(1, c["boilingPoint"] / 400) ** 3 + max(0, x[-1] - 1)
            yield Witness(solve([np.ones(5), x[-5:] - 1], y[-5:])[0], deviation, source)


def viscosity_rises(c: Known) -> Iterator[tuple[Array, Array, str]]:
    """Give the rise from the boiling point, where it is large enough to tell."""
    for x, y, source in viscosity_samples(c):
        cold = (x > 1.12) & (y > c.traits["boilingViscosity"] + 0.02)
        if cold.sum() > 2:
            yield x[cold], y[cold] - c.traits["boilingViscosity"], source


def viscosity_power(c: Known) -> Witnesses:
    """Give the logarithm of the power of x, from the curve's cold end and its middle."""
    for x, rise, source in viscosity_rises(c):
        ends, ratio = x[[0, len(x) // 2]], rise[0] / rise[len(x) // 2]
        power = bisect(lambda n, ends=ends, ratio=ratio: np.divide(*viscosity_shape(ends, n)) - ratio, 0.7, 8)  # type: ignore[misc]
        if ends[0] - ends[1] > 0.06:
            yield Witness(math.log(power), 0.05 + 0.05 / (rise[0] - rise[len(x) // 2]), source)


def viscosity_rise(c: Known) -> Witnesses:
    """Give the logarithm of the rise at x = 1.6."""
    for x, rise, source in viscosity_rises(c):
        level = solve([viscosity_shape(x, c["viscosityPower"])], rise)[0]
        yield Witness(math.log(level), 0.02 + (0.1 if source == "chemsep" else 0.06) / float(rise.mean()), source)


def tension_samples(c: Known) -> Iterator[tuple[Array, Array, str]]:
    """Give ln(τ/0.5) and ln(tension)."""
    for curve, source in c.curves("surfaceTension"):
        t, y = samples(curve, 0.35 * c.tc, (0.66 if source == "jasper" else 0.8) * c.tc)
        if len(t) and y[0] > y[-1]:
            yield np.log(2 * (1 - t / c.tc)), np.log(y), source


def tension_power(c: Known) -> Witnesses:
    """Give the logarithm of the power of τ."""
    for tau, y, source in tension_samples(c):
        yield Witness(math.log(solve([np.ones_like(y), tau], y)[1]), 0.03 + 0.01 / float(np.ptp(tau)), source)


def tension_level(c: Known) -> Witnesses:
    """Give ln(tension V^(2/3)/Tc) at 0.5 Tc, which is nearly constant by the rule of Eötvös."""
    for tau, y, source in tension_samples(c):
        level = float(np.mean(y - c["tensionPower"] * tau)) + math.log(c.liquid_volume ** (2 / 3) / c.tc)
        yield Witness(level, 0.012 if source == "jasper" else 0.03, source)


def conductivity_lines(c: Known) -> Iterator[tuple[float, float, str]]:
    """Give the value at 0.5 Tc, and the share by which it falls for each Tc."""
    for curve, source in c.curves("liquidThermalConductivity"):
        t, y = samples(curve, 0.35 * c.tc, 0.8 * c.tc)
        if len(t) and np.ptp(t) > 0.08 * c.tc:
            level, slope = solve([np.ones_like(y), t / c.tc - 0.5], y)
            if level > 0:
                yield level, -slope / level, source


TRAITS: dict[str, Callable[[Known], Witnesses]] = {
    "pressureBend": pressure_bend,
    "pressureSlope": pressure_slope,
    "boilingPoint": boiling_point,
    "liquidVolume": liquid_volume,
    "meltingPoint": melting_point,
    "criticalRatio": critical_ratio,
    "criticalPressure": critical_pressure,
    "criticalVolume": critical_volume,
    "expansion": expansion,
    "heatOfFormation": heat_of_formation,
    "entropy": entropy,
    "coldGas": gas_ratio(ROOM),
    "hotGas": gas_ratio(1000),
    "gasHeatCapacity": gas_level,
    "liquidHeatSlope": liquid_heat_slope,
    "liquidHeatCapacity": liquid_heat_level,
    "boilingViscosity": boiling_viscosity,
    "viscosityPower": viscosity_power,
    "viscosityRise": viscosity_rise,
    "tensionPower": tension_power,
    "surfaceTension": tension_level,
    "conductivitySlope": lambda c: (Witness(slope, 0.12, source) for _, slope, source in conductivity_lines(c)),
    "conductivity": lambda c: (Witness(math.log(level), 0.03, source) for level, _, source in conductivity_lines(c)),
}
