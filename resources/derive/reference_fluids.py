"""Fit saturation curves to the reference equations in CoolProp, which take the place of the handbooks' curves."""

import math
import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from choose_judged import drop_what_rests_on
from CoolProp import CoolProp
from equations import ATMOSPHERE, evaluate, log_gap, steps
from handbook_constants import OMEGA, PC, TB, TC, TM, VC
from numpy.typing import NDArray
from refit import linear_fit
from tables import Correlation, Record, package_text

Array = NDArray[np.float64]
CLOSE = 0.001

# For each property: its part of CoolProp's citations, the highest T/Tc, and its value in the units of the forms.
PROPERTIES: dict[str, tuple[str, float, Callable[[str, float], float]]] = {
    "vaporPressure": ("EOS", 1, lambda fluid, t: saturated("P", fluid, t)),
    "liquidDensity": ("EOS", 1, lambda fluid, t: saturated("Dmolar", fluid, t) / 1000),
    "heatOfVaporization": ("EOS", 1, lambda f, t: 1000 * (saturated("Hmolar", f, t, 1) - saturated("Hmolar", f, t))),
    "liquidHeatCapacity": ("EOS", 0.92, lambda fluid, t: 1000 * saturated("Cpmolar", fluid, t)),
    "liquidViscosity": ("VISCOSITY", 0.95, lambda fluid, t: saturated("V", fluid, t)),
    "liquidThermalConductivity": ("CONDUCTIVITY", 0.92, lambda fluid, t: saturated("L", fluid, t)),
    "surfaceTension": ("SURFACE_TENSION", 1, lambda fluid, t: saturated("I", fluid, t)),
    "vaporViscosity": ("VISCOSITY", math.inf, lambda fluid, t: dilute("V", fluid, t)),
    "vaporThermalConductivity": ("CONDUCTIVITY", math.inf, lambda fluid, t: dilute("L", fluid, t)),
    "idealGasHeatCapacity": ("EOS", math.inf, lambda fluid, t: 1000 * dilute("Cp0molar", fluid, t)),
}


def saturated(name: str, fluid: str, t: float, vapor: int = 0) -> float:
    """Give a property of the saturated liquid, or vapor."""
    return float(CoolProp.PropsSI(name, "T", t, "Q", vapor, fluid))


def dilute(name: str, fluid: str, t: float) -> float:
    """Give a property of the gas at nearly no density."""
    return float(CoolProp.PropsSI(name, "T", t, "Dmolar", 1e-4, fluid))


@cache
def reference_fluids() -> dict[str, str]:
    """Give CoolProp's pure fluids by CAS number."""
    names = CoolProp.get_global_param_string("FluidsList").split(",")
    return {CoolProp.get_fluid_param_string(name, "CAS"): name for name in names}


@cache
def citation(keys: str) -> str:
    """Give the authors, journal and year of the first of CoolProp's references."""
    library = package_text("CoolProp", "CoolPropBibTeXLibrary.bib")
    entry = re.split(r"\n\s*@", library[library.index("{" + keys.split(",")[0] + ",") :])[0]

    def field(name: str) -> str:
        found = re.search(rf"^\s*{name}\s*=\s*(.*?),?\s*$", entry, re.I | re.M)
        text = re.sub(r'\\"\{?([aou])', lambda m: {"a": "ä", "o": "ö", "u": "ü"}[m[1]], found[1] if found else "")
        text = text.replace("\\&", "and")
        return re.sub(r"""[{}"]|\\[^\w\s]|\\\w(?=\{)|\\""", "", text.replace("\\ss", "ß")).replace("~", " ").strip()

    surnames = [one.split(",")[0] if "," in one else one.split()[-1] for one in field("author").split(" and ") if one]
    authors = " and ".join(surnames) if len(surnames) < 3 else f"{surnames[0]} and others"
    return f"{', '.join(filter(None, [authors or keys.split('-')[0], field('journal')]))} ({field('year')})"


def even_fit(terms: list[Array], y: Array, scale: Array, weight: Array) -> list[float]:
    """Fit so that the largest error over `scale` is about least, by Lawson's reweighting."""
    share = np.ones_like(y)
    for _ in range(12):
        factors = linear_fit(terms, y, weight * np.sqrt(share) / scale)
        errors = np.abs(np.dot(factors, terms) - y) / scale
        share *= errors / errors.mean() + 0.05
        share /= share.mean()
    return factors


def fits(
    key: str, t: Array, y: Array, weight: Array, critical: tuple[float, float, float]
) -> Iterator[tuple[str, list[float]]]:
    """Give the property's usual forms with their coefficients, the commonest first."""
    (tc, pc, density), one = critical, np.ones_like(t)
    tau = np.maximum(1 - t / tc, 0)

    def logarithm(terms: list[Array], offset: float = 0) -> list[float]:
        return even_fit(terms, np.log(y) - offset, one, weight)

    if key in ("vaporPressure", "liquidViscosity"):
        for power in (2, 1, 6, 10, -3, -6):
            yield "101", [*logarithm([one, 1 / t, np.log(t), t**power]), power]
    if key == "vaporPressure":
        for form, powers in (("wagner25", (1, 1.5, 2.5, 5)), ("wagner36", (1, 1.5, 3, 6))):
            yield form, [*logarithm([tau**power * tc / t for power in powers], math.log(pc)), pc]
    if key in ("vaporPressure", "liquidViscosity"):
        for shift, power in ((share * t[0], power) for share in (0, -0.15, -0.3, -0.5, -0.7) for power in (6, 12)):
            a, b, d, e, f = logarithm([one, 1 / (t + shift), t, np.log(t), t**power])
            yield "extendedAntoine", [a, b, shift, d, e, f, power]
    elif key in ("heatOfVaporization", "surfaceTension"):
        for count in (4, 2):
            first, *rest = logarithm([one, *(np.log(tau) * (t / tc) ** power for power in range(count))])
            yield "106", [math.exp(first), *rest]
    elif key == "liquidDensity":
        yield "116", [density, *even_fit([tau**power for power in (0.35, 2 / 3, 1, 4 / 3)], y - density, y, weight)]
    if key not in ("vaporPressure", "liquidViscosity") and (t[-1] < 0.94 * tc or PROPERTIES[key][1] > 1):
        yield "100", even_fit([t**power for power in range(5)], y, y, weight)


def best_fit(
    key: str, t: Array, y: Array, weight: Array, critical: tuple[float, float, float]
) -> tuple[float, Correlation]:
    """Give the first form that is close, or else the closest, with its largest error."""
    found = []
    for form, coefficients in fits(key, t, y, weight, critical):
        tc = critical[0] if form in ("106", "116", "wagner25", "wagner36") else None
        curve = Correlation(key, form, [float(f"{c:.11g}") for c in coefficients], float(t[0]), float(t[-1]), "", tc)
        values = np.array([evaluate(curve, float(one)) for one in t])
        errors = np.abs(values / y - 1)
        if key == "liquidViscosity" and np.any(np.diff([evaluate(curve, one) for one in steps(t[0], t[-1], 200)]) > 0):
            errors += 0.02
        if form == "106" and sum(coefficients[1:]) < 0.1:  # It would not vanish at Tc.
            errors += 1
        found.append((float(np.nan_to_num(errors, nan=math.inf).max()), curve))
        if found[-1][0] < CLOSE:
            break
    return min(found, key=lambda pair: pair[0])


def water_density(critical: tuple[float, float, float]) -> tuple[float, list[Correlation]]:
    """Fit a polynomial up to 100 C, and the usual form above."""
    cold, hot = np.linspace(273.16, 373.15, 41), np.linspace(373.15, 0.985 * critical[0], 41)
    y = [np.array([saturated("Dmolar", "Water", float(one)) / 1000 for one in t]) for t in (cold, hot)]
    terms = [cold**power for power in range(5)]
    factors = [float(f"{one:.11g}") for one in even_fit(terms, y[0], y[0], np.ones_like(cold))]
    error, upper = best_fit("liquidDensity", hot, y[1], np.where(hot == hot[0], 1e3, 1), critical)
    return error, [Correlation("liquidDensity", "100", factors, 273.16, 373.15, ""), upper]


def fit_curve(
    key: str, fluid: str, low: float, critical: tuple[float, float, float]
) -> tuple[float, list[Correlation]]:
    """Fit one range, or two that meet if those are far closer. A joint in a vapor pressure would upset a flash."""
    _, top, value = PROPERTIES[key]
    tc = critical[0]
    high = min(top * tc, 0.985 * tc if key != "vaporPressure" else 0.9999 * tc) if top <= 1 else 1000
    t = np.linspace(low, high, 61).round(2)
    y = np.array([value(fluid, float(one)) for one in t])
    if not np.all(y > 0):
        raise ValueError(fluid)
    error, whole = best_fit(key, t, y, np.ones_like(t), critical)
    pieces = [whole]
    for split in (15, 25, 35, 45) if error > CLOSE and key != "vaporPressure" else ():
        weight = np.where(np.arange(len(t)) == split, 1e3, 1)
        parts = [
            best_fit(key, t[part], y[part], weight[part], critical) for part in (slice(split + 1), slice(split, None))
        ]
        step = log_gap(*(evaluate(curve, float(t[split])) for _, curve in parts))
        to_beat = error if len(pieces) > 1 else max(error / 2, min(error, CLOSE))
        if step < 0.005 and (worst := max(one for one, _ in parts)) < to_beat:
            error, pieces = worst, [curve for _, curve in parts]
    if (fluid, key) == ("Water", "liquidDensity"):  # No form follows its maximum at 4 C over a wide range.
        error, pieces = water_density(critical)
    pieces[-1].t_max = tc if top == 1 else pieces[-1].t_max
    return error, pieces


def viscosity_start(fluid: str, low: float, tc: float, handbooks: list[Correlation]) -> float:
    """Give the temperature from which the reference's viscosity falls, and is within a quarter of a handbook's.

    Some of these equations were not made for the cold liquid.
    """
    start = low
    for t, warmer in pairwise(steps(low, 0.7 * tc, 40)) if low < 0.7 * tc else []:
        value = saturated("V", fluid, t)
        gaps = [log_gap(evaluate(one, t), value) for one in handbooks if (one.t_min or 0) <= t <= (one.t_max or 0)]
        if saturated("V", fluid, warmer) > value or (t < 0.55 * tc and min(gaps, default=0) > 0.25):
            start = round(warmer, 2)
    return start


def take_constants(record: Record, fluid: str, source: str) -> tuple[float, float, float]:
    """Give the record the reference's constants, and return Tc, Pc and the critical density in kmol/m³."""
    tc, pc, density, triple = (
        float(f"{CoolProp.PropsSI(name, fluid):.7g}") for name in ("Tcrit", "pcrit", "rhomolar_critical", "Ttriple")
    )
    values = {TC: tc, PC: pc, VC: 1 / density}
    if triple < 0.7 * tc:
        values[OMEGA] = -1 - math.log10(saturated("P", fluid, 0.7 * tc) / pc)
    else:
        values[OMEGA] = CoolProp.PropsSI("acentric", fluid)
    if saturated("P", fluid, triple + 1e-3) < ATMOSPHERE:
        values[TB] = CoolProp.PropsSI("T", "P", ATMOSPHERE, "Q", 0, fluid)
    before = dict(record.constants)
    record.constants |= {key: (float(f"{value:.7g}"), source) for key, value in values.items()}
    drop_what_rests_on(record, before)
    for key in ("criticalCompressibilityFactor", "heatOfVaporizationAtNormalBoilingPoint"):  # The build derives them.
        record.constants.pop(key, None)
    return tc, pc, density / 1000


def add_reference_data(record: Record, sources: dict[str, tuple[str, str]]) -> None:
    """Put the reference's curves in front, if CoolProp has the fluid. Add their origins and citations to `sources`."""
    if not (fluid := reference_fluids().get(record.cas)):
        return
    equation = CoolProp.get_fluid_param_string(fluid, "BibTeX-EOS")
    sources[equation] = ("published", f"{citation(equation)}, by CoolProp")
    critical = take_constants(record, fluid, equation)
    low = math.ceil(100 * CoolProp.PropsSI("Ttriple", fluid) - 1e-6) / 100
    while saturated("P", fluid, low) < 0.1:  # Colder than this, the equations rest on little.
        low += 1
    for key, (part, top, _) in PROPERTIES.items():
        keys = CoolProp.get_fluid_param_string(fluid, f"BibTeX-{part}")
        old = [one for one in record.correlations if one.property == key]
        # Chung's is a mere estimate, and the handbooks' curves of a gas reach further.
        if not keys or "Chung" in keys or (top > 1 and old):
            continue
        try:
            start = viscosity_start(fluid, low, critical[0], old) if key == "liquidViscosity" else low
            error, pieces = fit_curve(key, fluid, max(start, 200) if top > 1 else start, critical)
        except ValueError:  # CoolProp has no value somewhere in the range.
            continue
        if error < 0.05:
            percent = next(one for one in (0.1, 0.2, 0.5, 1, 2, 5) if 100 * error <= one)
            sources[f"{keys}/{percent}"] = ("derived", f"{citation(keys)}, by CoolProp; fitted within {percent} %")
            for piece in pieces:
                piece.source = f"{keys}/{percent}"
            rival = [one for one in old if one.source == old[0].source and (one.t_max or 0) < 1.01 * critical[0]]
            record.correlations = [one for one in record.correlations if one.property != key] + pieces + rival
    if record.value(TM) > record.value(TB):
        record.constants.pop(TB, None)
