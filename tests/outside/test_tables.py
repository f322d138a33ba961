"""The handbook tables inside the package chemicals, tables in the NIST WebBook's layout, and openpyxl."""

import csv
import math
from pathlib import Path

import chemicals
import openpyxl
import pytest
from chemicals.dippr import EQ100, EQ101, EQ102, EQ105, EQ106
from chemicals.vapor_pressure import Antoine, Wagner, Wagner_original
from CoolProp.CoolProp import PropsSI

R = 8.314462618


def table(pattern):
    (path,) = Path(chemicals.__file__).parent.glob(pattern)
    with path.open(encoding="utf-8") as file:
        return path, list(csv.DictReader(file, delimiter="\t"))


def numbers(row, names):
    return [float(row[name]) for name in names.split()]


def form(key, equation, *more):
    return key, ["--property", key, "--equation", equation, *more]


C4, C5, ABCD = "C1 C2 C3 C4", "C1 C2 C3 C4 C5", "A B C D"
CURVES = {
    "*/Antoine Collection Poling.tsv": (("vaporPressure", ["--antoine", "log10,Pa,K"]), "A B C", Antoine),
    "*/Landolt_antoine_V20.tsv": (
        ("vaporPressure", ["--antoine", "ln,Pa,K"]),
        "A B C",
        lambda t, *c: Antoine(t, *c, math.e),
    ),
    "*/Wagner Collection Poling.tsv": (form("vaporPressure", "wagner25"), "Tc Pc " + ABCD, Wagner),
    "*/Wagner Original McGarry.tsv": (form("vaporPressure", "wagner36"), "Tc Pc " + ABCD, Wagner_original),
    "*/Table 2-8 *": (form("vaporPressure", "101"), C5, EQ101),
    "*/Perry Parameters 105.tsv": (form("liquidDensity", "105", "--unit", "mol/m3"), C4, EQ105),
    "*/Table 2-150 *": (form("heatOfVaporization", "106", "--unit", "J/mol"), "Tc " + C4, EQ106),
    "*/Perry_Table_2-153_DIPPR_100.tsv": (form("liquidHeatCapacity", "100"), ABCD + " E", lambda *a: EQ100(*a) / 1000),
    "*/Table 2-312 *": (form("vaporViscosity", "102"), C4, EQ102),
    "*/Table 2-313 *": (form("liquidViscosity", "101"), C5, EQ101),
    "*/Table 2-314 *": (form("vaporThermalConductivity", "102"), C4, EQ102),
    "*/Table 2-315 *": (form("liquidThermalConductivity", "100"), C5, EQ100),
    "*/PolingDatabank.tsv": (
        form("idealGasHeatCapacity", "100", "--unit", "R"),
        "a0 a1 a2 a3 a4",
        lambda *a: R * EQ100(*a),
    ),
}


@pytest.mark.parametrize("pattern", CURVES)
def test_coefficients_give_the_packages_values(tb, pattern):
    (key, flags), names, function = CURVES[pattern]
    path, rows = table(pattern)
    counts = {}
    for row in rows:
        counts[row["CAS"]] = counts.get(row["CAS"], 0) + 1
    sample = [row for row in rows if counts[row["CAS"]] == 1 and all(row[name] for name in [*names.split(), "Tmin"])]
    sample = sample[:: len(sample) // 25]
    only = [word for row in sample for word in ("--only", row["CAS"])] if len(rows) > 2000 else []
    ids = tb("import", path, *flags, *only)["ids"]
    id_of = (
        {tb("show", one)["components"][0]["casRegistryNumber"]: one for one in ids}
        if only
        else dict(zip(counts, ids, strict=True))
    )
    for row in sample:
        t = (float(row["Tmin"]) + float(row.get("Tmax") or row["Tc"])) / 2
        assert tb.value(id_of[row["CAS"]], key, t) == pytest.approx(function(t, *numbers(row, names)), rel=1e-9)


@pytest.mark.parametrize(
    ("name", "columns"),
    [
        ("IUPACOrganicCriticalProps", "CAS,name,MW,Tc [K],Pc [Pa],Vc [m3/mol],Zc"),
        ("CRCCriticalOrganics", "CAS,name,Tc [K],Tc_error,Pc [Pa],Pc_error,Vc [m3/mol],Vc_error"),
        ("Appendix to PSRK Revision 4", "CAS,name,Tc [K],Pc [Pa],Vc [m3/mol],omega"),
        ("Mathews1972InorganicCriticalProps", "CAS,name,MW,Tc [K],Pc [Pa],Vc [m3/mol],Zc"),
        ("PassutDanner1973", "CAS,name,Tc [K],Pc [Pa],omega"),
        ("DIPPRPinaMartines", "CAS,Tc [K],Pc [Pa],Vc [m3/mol]"),
    ],
)
def test_critical_constants(tb, name, columns):
    path, rows = table(f"*/{name}.tsv")
    assert len(tb("import", path, "--columns", columns)["ids"]) == len(rows)
    sheet = openpyxl.load_workbook(tb.export("all.xlsx", "--all", "--bank", "user")).active
    headings, *cells = sheet.values
    for theirs, ours in zip(rows, (dict(zip(headings, one, strict=True)) for one in cells), strict=True):
        for short, heading in (("Tc", "criticalTemperature [K]"), ("Pc", "criticalPressure [Pa]")):
            assert ours[heading] == (pytest.approx(float(theirs[short]), rel=1e-14) if theirs[short] else None)


def test_a_name_is_never_a_formula(tb):
    tb("new", "=1+1")
    name = openpyxl.load_workbook(tb.export("one.xlsx", 8000)).active["A2"]
    assert (name.value, name.data_type) == ("=1+1", "s")


# The WebBook's columns, with CoolProp's name for each and the factor to its unit.
WEBBOOK = [
    ("Density", "mol/l", "Dmolar", 1e-3),
    ("Internal Energy", "kJ/mol", "Umolar", 1e-3),
    ("Enthalpy", "kJ/mol", "Hmolar", 1e-3),
    ("Entropy", "J/mol*K", "Smolar", 1),
    ("Cv", "J/mol*K", "Cvmolar", 1),
    ("Cp", "J/mol*K", "Cpmolar", 1),
    ("Sound Spd.", "m/s", "A", 1),
    ("Viscosity", "uPa*s", "V", 1e6),
    ("Therm. Cond.", "W/m*K", "L", 1),
]


def fit_all(tb, rows):
    path = tb.folder / "fluid.txt"
    path.write_text(
        "".join("\t".join(f"{cell:#.5g}" if isinstance(cell, float) else cell for cell in row) + "\n" for row in rows)
    )
    tb("copy", "toluene")
    return {fit["property"] for fit in tb("fit", path, "--component", 8000, "--save")["fits"]}


def test_a_saturation_table(tb):
    def saturated(name, t, quality=0):
        return PropsSI(name, "T", t, "Q", quality, "Toluene")

    rows = [
        ["Temperature (K)", "Pressure (MPa)"] + [f"{n} ({phase}, {unit})" for phase in "lv" for n, unit, *_ in WEBBOOK]
    ]
    for t in [*map(float, range(250, 600, 10)), 591.0, 591.7]:
        rows.append([t, saturated("P", t) / 1e6] + [saturated(n, t, q) * f for q in (0, 1) for *_, n, f in WEBBOOK])
    fitted = fit_all(tb, rows)
    expected = {
        "vaporPressure": saturated("P", 400),
        "heatOfVaporization": saturated("Hmolar", 400, 1) - saturated("Hmolar", 400),
        "liquidDensity": saturated("Dmolar", 400),
        "liquidHeatCapacity": saturated("Cpmolar", 400),
        "liquidViscosity": saturated("V", 400),
        "liquidThermalConductivity": saturated("L", 400),
        "vaporViscosity": saturated("V", 400, 1),
        "vaporThermalConductivity": saturated("L", 400, 1),
    }
    assert fitted == set(expected)
    assert {key: tb.value(8000, key, 400) for key in expected} == pytest.approx(expected, rel=0.01)


def test_an_isobaric_table(tb):
    def state(name, t):
        return PropsSI(name, "T", t, "P", 1e5, "Toluene")

    rows = [["Temperature (K)", "Pressure (MPa)", *(f"{name} ({unit})" for name, unit, *_ in WEBBOOK), "Phase"]]
    for t in map(float, range(250, 700, 10)):
        rows.append(
            [t, 0.1, *(state(name, t) * factor for *_, name, factor in WEBBOOK), "liquid" if t < 383 else "vapor"]
        )
    assert len(fit_all(tb, rows)) == 7
    assert tb.value(8000, "liquidHeatCapacity", 300) == pytest.approx(state("Cpmolar", 300), rel=0.01)
    assert tb.value(8000, "idealGasHeatCapacity", 500) == pytest.approx(state("Cp0molar", 500), rel=0.01)
