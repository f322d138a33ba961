"""Three-phase flashes against those of thermo, on the same constants and parameters."""

import itertools
import random

import pytest
import thermo

NAMES = ["methane", "propane", "n-decane", "water"]


@pytest.mark.parametrize("model", ["pr", "srk"])
def test_a_separator_agrees_with_thermo(tb, model):
    components = tb("show", *NAMES)["components"]
    keys = ("molecularWeight", "criticalTemperature", "criticalPressure", "acentricFactor")
    weights, tcs, pcs, omegas = ([one["constants"][key]["value"] for one in components] for key in keys)
    kijs = [[0.0] * len(NAMES) for _ in NAMES]
    for (i, a), (j, b) in itertools.combinations(enumerate(NAMES), 2):
        for found in tb("bips", a, b, "--model", model)["sets"][:1]:
            kijs[i][j], kijs[j][i] = found["parameters"]["k"]
    numbers = [one["casRegistryNumber"] for one in components]
    constants = thermo.ChemicalConstantsPackage(MWs=weights, Tcs=tcs, Pcs=pcs, omegas=omegas, CASs=numbers)
    heat = [thermo.HeatCapacityGas(poly_fit=(1, 3000, [30.0])) for _ in NAMES]  # No TP flash uses it.
    cubic = (thermo.PRMIX if model == "pr" else thermo.SRKMIX, dict(Tcs=tcs, Pcs=pcs, omegas=omegas, kijs=kijs))
    gas, liquid = (kind(*cubic, HeatCapacityGases=heat) for kind in (thermo.CEOSGas, thermo.CEOSLiquid))
    correlations = thermo.PropertyCorrelationsPackage(constants, HeatCapacityGases=heat, skip_missing=True)
    flasher = thermo.FlashVLN(constants, correlations, gas=gas, liquids=[liquid, liquid])
    chance = random.Random(3)
    for _ in range(10):
        amounts = [chance.uniform(0.3, 1) for _ in NAMES]
        zs = [amount / sum(amounts) for amount in amounts]
        t, p = chance.uniform(290, 380), chance.uniform(1e6, 4e6)
        theirs = flasher.flash(T=t, P=p, zs=zs)
        feed = [f"{name}={z!r}" for name, z in zip(NAMES, zs, strict=True)]
        ours = tb("flash", "--model", model, *feed, "--T", t, "--P", p)
        assert ours["vaporFraction"] == pytest.approx(theirs.VF, abs=1e-5)
        liquids = sorted((one.zs for one in theirs.liquids), key=lambda x: x[-1])
        assert len(ours["liquids"]) == len(liquids) == 2
        for own, other in zip(ours["liquids"], liquids, strict=True):
            assert own["x"] == pytest.approx(other, abs=1e-5)
