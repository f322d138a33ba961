"""The measured values that the estimator uses as such for their own compound: those that the evidence bears out."""

import math
from collections.abc import Iterator

import numpy as np
from equations import ATMOSPHERE, span, value_at
from handbook_constants import HF, PC, S0, TB, TC, TM, VC
from learn_compounds import Curve
from learn_judge import Judge
from learn_shapes import DENSITY_TEMPERATURE, ROOM, samples
from learn_traits import WIDE_CURVES, Known

# Key, temperature or 0, value in SI with mol, standard deviation of its logarithm or 0, source.
Measured = tuple[str, float, float, float, str]

CRITICAL_SOURCES = ("iupac", "crc-critical", "webbook-witness")
CONSTANTS = {
    TB: ("crc", "webbook", "chemsep"),
    TM: ("crc", "open-notebook", "webbook", "chemsep"),
    TC: CRITICAL_SOURCES,
    PC: CRITICAL_SOURCES,
    VC: ("iupac",),
    HF: ("atct", "crc-thermo", "webbook-witness"),
    S0: ("crc-thermo", "webbook"),
}
# For each curve: the factor to SI with mol, the deviation of a point, and the highest T/Tc that is taken.
CURVES = {
    "vaporPressure": (1, 0.02, 0.9),
    "liquidDensity": (1000, 0.003, 0.8),
    "idealGasHeatCapacity": (1e-3, 0.01, math.inf),
    "liquidHeatCapacity": (1e-3, 0.02, 0.75),
    "liquidViscosity": (1, 0.06, 0.75),
    "surfaceTension": (1, 0.02, 0.7),
    "liquidThermalConductivity": (1, 0.04, 0.75),
}
ROOM_VALUES = {"heatOfVaporization": 0.03, "idealGasHeatCapacity": 0.015, "liquidHeatCapacity": 0.02}


def points_of(known: Known, key: str, curve: Curve, whole: bool) -> Iterator[Measured]:
    """Give three points of a curve, or only its middle if its slope is in doubt."""
    factor, deviation, top = CURVES[key]
    source = curve[0].source
    if key == "idealGasHeatCapacity":
        t = np.array([one for one in (300, 500, 1000) if span(curve)[0] <= one <= span(curve)[1]])
    else:
        tc = known.tc if "criticalRatio" in known.traits else 1.45 * known["boilingPoint"]
        t, y = samples(curve, 0.38 * tc, (0.66 if source == "jasper" else top) * tc, 21)
        t = t[y > 1] if key == "vaporPressure" else t
        t = np.quantile(t, [0.05, 0.5, 0.95] if whole else [0.5]).round(1) if len(t) else t
    for one in t:
        value = factor * value_at(curve, float(one))
        if key == "vaporPressure":
            deviation = (1 if source in WIDE_CURVES else 2.5) * (0.02 + 0.025 * max(0, math.log10(ATMOSPHERE / value)))
        yield key, float(one), value, deviation * (1 if whole else 2), source


def measured_values(judge: Judge, index: int) -> Iterator[Measured]:
    """Give the most trusted sound value of each constant, and points of the soundest curve of each property."""
    known = judge.model.known[index]
    for key, sources in CONSTANTS.items():
        offered = [one for source in sources for one in known.constants(key) if one[1] == source]
        if sound := next((one for one in offered if judge.verdict(index, key, one).fits), None):
            yield key, 0, sound[0], 0, sound[1].removesuffix("-witness")
    with_curve = set()
    for key in CURVES:
        verdicts = [(judge.verdict(index, key, curve), curve) for curve, _ in known.curves(key)]
        if fitting := [(one, curve) for one, curve in verdicts if one.level_fits]:
            verdict, curve = min(fitting, key=lambda pair: (not pair[0].fits, round(pair[0].misfits[0])))
            with_curve.add(key)
            yield from points_of(known, key, curve, verdict.fits and curve[0].source != "landolt-point")
    for key, deviation in ROOM_VALUES.items():
        for item in known.constants(key)[:1] if key not in with_curve else []:
            if judge.verdict(index, key, item).fits:
                yield key, ROOM, item[0], deviation, item[1]
    for item in known.constants("density")[:1] if "liquidDensity" not in with_curve else []:
        if judge.verdict(index, "density", item).fits:  # Most are for 20 or 25 C, which the package does not say.
            yield "liquidDensity", DENSITY_TEMPERATURE + 1, 1000 * item[0] / known.compound.weight, 0.004, item[1]
