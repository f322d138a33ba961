"""Flashes against those of thermo, on the same constants and parameters: agreement and speed.

It needs thermo, and `cmake --build --preset release --target flash_benchmark`.
"""

import itertools
import json
import subprocess
import tempfile
import time
from math import exp, log, nan

import thermo
from measure import CLI, run
from thermo.unifac import UFIP, UFSG

ALKANES = ["methane", "ethane", "propane", "n-butane", "n-hexane"]
FEW = 5  # With more components all kij are zero, and thermo is not asked for bubble points, which take it minutes.
SOLVENTS = ["ethanol", "water", "methanol"]


def ask(work, *arguments):
    return json.loads(run(work, *arguments).output)


def matrix(work, ids, model, name):
    values = [[0.0] * len(ids) for _ in ids]
    for (i, a), (j, b) in itertools.combinations(enumerate(ids), 2):
        for found in ask(work, "bips", a, b, "--model", model)["sets"][:1]:
            values[i][j], values[j][i] = found["parameters"].get(name, (0.0, 0.0))
    return values


def vapor_pressure(component):
    curve = next(one for one in component["correlations"] if one["property"] == "vaporPressure")
    pressure = thermo.VaporPressure()
    limits = curve["tMin"], curve["tMax"]
    if curve["equation"] == "101":
        pressure.add_correlation("ours", "DIPPR101", *limits, **dict(zip("ABCDE", curve["coefficients"], strict=False)))
    elif curve["equation"] == "wagner25":
        coefficients = dict(zip(("a", "b", "c", "d", "Pc"), curve["coefficients"], strict=True))
        pressure.add_correlation("ours", "Wagner", *limits, Tc=curve["reducingTemperature"], **coefficients)
    else:
        assert curve["equation"] == "extendedAntoine", curve
        a, b, c, d, e, f, g = curve["coefficients"]
        pressure.add_method(lambda t: exp(a + b / (t + c) + d * t + e * log(t) + f * t**g), *limits)
    return pressure


def excess_model(work, components, model, state):
    ids = [str(one["id"]) for one in components]
    if model == "nrtl":
        return thermo.NRTL(tau_bs=matrix(work, ids, model, "b"), alpha_cs=matrix(work, ids, model, "c"), **state)
    if model == "wilson":
        return thermo.Wilson(lambda_as=matrix(work, ids, model, "a"), lambda_bs=matrix(work, ids, model, "b"), **state)
    if model == "uniquac":
        rs, qs = ([one["constants"][key]["value"] for one in components] for key in ("uniquacR", "uniquacQ"))
        return thermo.UNIQUAC(rs=rs, qs=qs, tau_bs=matrix(work, ids, model, "b"), **state)
    counts = [next(s["counts"] for s in one["groups"] if s["method"] == "UNIFAC") for one in components]
    groups = [{int(group): int(count) for group, count in one} for one in counts]
    return thermo.UNIFAC.from_subgroups(chemgroups=groups, subgroups=UFSG, interaction_data=UFIP, **state)


def their_flasher(work, names, model):
    components = ask(work, "show", *names)["components"]
    keys = ("molecularWeight", "criticalTemperature", "criticalPressure", "acentricFactor")
    weights, tcs, pcs, omegas = ([one["constants"][key]["value"] for one in components] for key in keys)
    constants = thermo.ChemicalConstantsPackage(MWs=weights, Tcs=tcs, Pcs=pcs, omegas=omegas)
    heat = [thermo.HeatCapacityGas(poly_fit=(1, 3000, [30.0])) for _ in names]  # No TP flash uses it.
    if model in ("pr", "srk"):
        ids = [str(one["id"]) for one in components]
        kijs = matrix(work, ids, model, "k") if len(ids) <= FEW else [[0.0] * len(ids) for _ in ids]
        cubic = (thermo.PRMIX if model == "pr" else thermo.SRKMIX, dict(Tcs=tcs, Pcs=pcs, omegas=omegas, kijs=kijs))
        gas, liquid = (kind(*cubic, HeatCapacityGases=heat) for kind in (thermo.CEOSGas, thermo.CEOSLiquid))
        pressures = None
    else:
        pressures = [vapor_pressure(one) for one in components]
        excess = excess_model(work, components, model, {"T": 300.0, "xs": [1 / len(names)] * len(names)})
        gas = thermo.IdealGas(HeatCapacityGases=heat)
        liquid = thermo.GibbsExcessLiquid(pressures, GibbsExcessModel=excess, HeatCapacityGases=heat)
    correlations = thermo.PropertyCorrelationsPackage(
        constants, VaporPressures=pressures, HeatCapacityGases=heat, skip_missing=True
    )
    return thermo.FlashVL(constants, correlations, gas=gas, liquid=liquid)


def compare(work, names, model, pressure):
    zs = [1 / len(names)] * len(names)
    feed = [f"{name}={z!r}" for name, z in zip(names, zs, strict=True)]
    few = len(names) <= FEW
    feed += [] if few else ["--ignore-bips"]
    flasher = their_flasher(work, names, model)
    ends = [
        ask(work, "flash", "--model", model, *feed, "--P", str(pressure), "--vf", fraction, "--save", "it")["T"]
        for fraction in "01"
    ]
    t_error = max(abs(t / flasher.flash(P=pressure, VF=vf, zs=zs).T - 1) if few else nan for vf, t in enumerate(ends))
    # From a fifth of the boiling range below the bubble point to as much above the dew point.
    count = 40 if few else 6
    temperatures = [ends[0] + (ends[1] - ends[0]) * (-0.2 + 1.4 * (i + 0.5) / count) for i in range(count)]
    start = time.perf_counter()
    theirs = [flasher.flash(T=t, P=pressure, zs=zs).VF for t in temperatures]
    their_seconds = (time.perf_counter() - start) / len(theirs)
    command = [CLI.with_name("flash_benchmark"), work, "it", *map(repr, [pressure, *temperatures])]
    seconds, *ours = map(float, subprocess.run(command, capture_output=True, check=True).stdout.split())
    error = max(abs(a - b) for a, b in zip(ours, theirs, strict=False))
    print(
        f"{model:8}{len(names):3} components: vapor fraction within {error:.0e}, bubble and dew T within "
        f"{t_error:.0e}; {1e6 * seconds:.0f} µs against {1e6 * their_seconds:.0f}, "
        f"{their_seconds / seconds:.0f} times faster"
    )


def main(work):
    listed = ask(work, "list", "class:alkane", "Tb=100..480")["components"]
    for model in ("pr", "srk"):
        compare(work, ALKANES, model, 2e6)
    for model in ("wilson", "nrtl", "uniquac", "unifac"):
        compare(work, SOLVENTS, model, 101325.0)
    compare(work, [str(one["id"]) for one in sorted(listed, key=lambda one: one["id"])[:50]], "pr", 5e5)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(folder)
