"""The standard bank through every format, judged by the receiving program or by formulas.py.

Every seventh component is taken, or all of them if THERMOBANK_WHOLE_BANK is set.
"""

import csv
import functools
import io
import json
import os
from pathlib import Path

import cantera
import formulas
import numpy
import pytest
from cantera import ck2yaml
from conftest import Thermobank
from CoolProp import CoolProp

CP = "idealGasHeatCapacity"
NEEDED = {"molecularWeight", "criticalTemperature", "criticalPressure", "acentricFactor", "normalBoilingPoint"}
AWKWARD = {"Hydrogen", "Water", "Air", "Bromobenzene", "1,3-Butadiene", "Helium-4", "Toluene"}
AWKWARD |= {"Carbamic chloride", "Trifluoroacetonitrile"}  # Five elements; a jump between two ranges.
CANTERA_DATA = Path(cantera.__file__).parent / "data"


class Bank:
    def __init__(self, folder):
        self.tb = Thermobank(folder)
        step = 1 if os.environ.get("THERMOBANK_WHOLE_BANK") else 7
        ids = [one["id"] for one in self.tb("list")["components"] if one["id"] % step == 0 or one["name"] in AWKWARD]
        self.components = [
            one
            for one in self.tb("show", *ids)["components"]
            if one["constants"].keys() >= NEEDED
            and {CP, "vaporPressure"} <= {curve["property"] for curve in one["correlations"]}
        ]
        self.values = functools.cache(self.tabulated)

    def tabulated(self, key):
        """For each component's ID, {T: value}."""
        having = [
            one["id"] for one in self.components if any(curve["property"] == key for curve in one["correlations"])
        ]
        _, *rows = csv.reader(
            io.StringIO(self.tb("table", key, *having, "--from", 50, "--to", 1500, "--rows", 30)["csv"])
        )
        return {one: {float(row[0]): float(row[i]) for row in rows if row[i]} for i, one in enumerate(having, 1)}

    def export(self, kind, components=None):
        ids = [one["id"] for one in components or self.components]
        answer = self.tb("export", "--format", kind, "--output", self.tb.folder / f"{kind}.out", *ids)
        refits = {}
        for refit in answer["refits"]:
            refits.setdefault((refit["id"], refit["property"]), []).append(refit)
        return [Path(file) for file in answer["files"]], refits

    def check(self, component, key, function, refits):
        """Within its range a curve has the stated error. A heat capacity holds from 250 to 1000 K."""
        own = next((curve for curve in component["correlations"] if curve["property"] == key), None)
        if own is None:
            return
        stated = refits.get((component["id"], key), [own | {"largestError": 0}])
        for t, ours in self.values(key)[component["id"]].items():
            around = [one for one in stated if (one["tMin"] or 0) < t < (one["tMax"] or 0)]
            if around:
                allowed = max(one["largestError"] for one in around) + 1e-6
                assert function(t) == pytest.approx(ours, rel=allowed), (component["name"], key, t)
            elif key == CP and max(250, own["tMin"] or 0) <= t <= 1000:
                assert function(t) == pytest.approx(ours, rel=0.25), (component["name"], key, t)


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    return Bank(tmp_path_factory.mktemp("bank"))


@pytest.mark.parametrize("kind", ["dwsim", "aspen", "ikc", "cmp", "thermopack", "chemsep"])
def test_by_the_formats_rules(bank, kind):
    paths, refits = bank.export(kind)
    checked = 0
    for component, curves in zip(bank.components, getattr(formulas, kind)(paths), strict=True):
        for key, function in curves.items():
            bank.check(component, key, function, refits)
            checked += 1
    assert checked > 0.5 * len(bank.components)


def check_species(bank, components, gas, refits):
    for component, species in zip(components, gas.species(), strict=True):
        thermo = species.thermo
        bank.check(component, CP, lambda t, thermo=thermo: thermo.cp(t) / 1000, refits)
        constants = {key: entry["value"] for key, entry in component["constants"].items()}
        assert species.molecular_weight == pytest.approx(constants["molecularWeight"], rel=3e-3)
        assert thermo.h(298.15) / 1000 == pytest.approx(constants.get("idealGasEnthalpyOfFormationAt25C", 0), abs=0.5)
        assert thermo.s(298.15) / 1000 == pytest.approx(constants.get("standardEntropyGas", 0), abs=1e-3)
        t = numpy.linspace(300, 1300, 101)
        cp = numpy.array([thermo.cp(one) for one in t])
        assert thermo.h(1300) - thermo.h(300) == pytest.approx(numpy.trapezoid(cp, t), rel=2e-4)
        assert thermo.s(1300) - thermo.s(300) == pytest.approx(numpy.trapezoid(cp / t, t), rel=2e-4)


def test_cantera_loads_our_yaml(bank):
    (path,), refits = bank.export("cantera")
    check_species(bank, bank.components, cantera.Solution(yaml=path.read_text()), refits)


def test_canteras_converter_reads_our_chemkin(bank):
    whole = [one for one in bank.components if one["chemicalFormula"] and "." not in one["chemicalFormula"]]
    (path,), refits = bank.export("chemkin", whole)
    converted = path.with_suffix(".yaml")
    ck2yaml.convert(input_file=None, thermo_file=path, out_name=converted, quiet=True)
    check_species(
        bank,
        whole,
        cantera.Solution(thermo="ideal-gas", species=cantera.Species.list_from_file(str(converted))),
        refits,
    )


def test_peng_robinson_gives_the_same_in_cantera_and_coolprop(tb):
    tb("new", "own toluene")
    tb(
        "set",
        8000,
        "molecularWeight=92.13842",
        "criticalTemperature=591.75",
        "criticalPressure=4108000",
        "acentricFactor=0.264012",
    )
    tb("curve", 8000, CP, "--equation", 107, 58140, 286300, 1440.6, 189800, 650.43, "--t-min", 200, "--t-max", 1500)
    fluid = cantera.Solution(str(tb.export("toluene.yaml", 8000)), "fluid")
    assert fluid.molecular_weights[0] == pytest.approx(92.13842)
    assert fluid.critical_pressure == pytest.approx(4108000, rel=1e-4)
    CoolProp.add_fluids_as_JSON("PR", tb.export("toluene.json", "--format", "coolprop", 8000).read_text())
    assert CoolProp.PropsSI("P", "T", 383.75, "Q", 0, "PR::TB_OWN_TOLUENE") == pytest.approx(101095.30, rel=1e-6)
    assert CoolProp.PropsSI("Cp0molar", "T", 400, "P", 100, "PR::TB_OWN_TOLUENE") == pytest.approx(141.2034, rel=1e-5)


def test_coolprop_loads_our_fluids(bank):
    light = [one for one in bank.components if one["constants"]["molecularWeight"]["value"] <= 1000]
    (path,), refits = bank.export("coolprop", light)
    CoolProp.add_fluids_as_JSON("PR", path.read_text())
    for component, fluid in zip(light, json.loads(path.read_text()), strict=True):
        state = CoolProp.AbstractState("PR", fluid["name"])
        state.specify_phase(CoolProp.iphase_gas)
        assert state.T_critical() == component["constants"]["criticalTemperature"]["value"]

        def heat_capacity(t, state=state):
            state.update(CoolProp.DmolarT_INPUTS, 1e-6, t)
            return state.cp0molar()

        bank.check(component, CP, heat_capacity, refits)


@pytest.mark.parametrize("name", ["gri30.yaml", "nasa_gas.yaml", "airNASA9.yaml"])
def test_canteras_own_files_import_and_go_back(tb, name):
    theirs = cantera.Species.list_from_file(str(CANTERA_DATA / name))
    ids = tb("import", CANTERA_DATA / name)["ids"]
    for one, species in list(zip(ids, theirs, strict=True))[:: 1 + len(ids) // 60]:
        assert tb.value(one, CP, 1800) == pytest.approx(species.thermo.cp(1800) / 1000, rel=1e-9)
    back = cantera.Species.list_from_file(str(tb.export("back.yaml", *ids)))
    for ours, species in zip(back, theirs, strict=True):
        if species.thermo.min_temp <= 300:
            assert ours.thermo.cp(900) == pytest.approx(species.thermo.cp(900), rel=0.01)
            assert ours.thermo.h(298.15) == pytest.approx(species.thermo.h(298.15), abs=1)
            assert ours.thermo.s(298.15) == pytest.approx(species.thermo.s(298.15), abs=120)  # 1 bar against 1 atm
