"""Exported files, evaluated by their programs' rules. Nothing here comes from Thermobank's code.

Each reader gives, for each component in file order, {property: function of T}, in SI units with mol.
"""

import json
import re
from math import cosh, exp, log, sinh
from xml.etree import ElementTree

PER_KMOL = {"heatOfVaporization": 1e-3, "liquidDensity": 1e3, "solidDensity": 1e3} | dict.fromkeys(
    ["idealGasHeatCapacity", "liquidHeatCapacity", "solidHeatCapacity"], 1e-3
)


def series(k, x):
    return sum(one * x**power for power, one in enumerate(k))


def numbered(number, k, tc, t):
    """DIPPR's equations, and those that DWSIM and ChemSep number alike."""
    a, b, c, d, e = [*k, 0, 0, 0, 0][:5]
    match number:
        case 1 | 2 | 3 | 4 | 5 | 100:
            return series(k, t)
        case 6:
            return series([a, b, c, d], t) + e / t**2
        case 10:
            return exp(a - b / (t + c))
        case 11 | 12 | 13 | 14 | 15:
            return exp(series(k, t))
        case 16:
            return a + exp(b / t + c + d * t + e * t**2)
        case 101:
            return exp(a + b / t + c * log(t) + d * t**e)
        case 102:
            return a * t**b / (1 + c / t + d / t**2)
        case 103:
            return a + b * exp(-c / t**d)
        case 105:
            return a / b ** (1 + (1 - t / c) ** d)
        case 106:
            return a * (1 - t / tc) ** series([b, c, d, e], t / tc)
        case 107:
            return a + b * (c / t / sinh(c / t)) ** 2 + d * (e / t / cosh(e / t)) ** 2
        case 116:
            x = 1 - t / tc
            return a + b * x**0.35 + c * x ** (2 / 3) + d * x + e * x ** (4 / 3)
    raise AssertionError(f"Equation {number} must not be written")


def extended_antoine(k, t):
    return exp(k[0] + k[1] / (t + k[2]) + k[3] * t + k[4] * log(t) + k[5] * t ** k[6])


def wagner(k, tc, pc, powers, t):
    return pc * exp(sum(one * (1 - t / tc) ** power for one, power in zip(k, powers, strict=True)) * tc / t)


def in_library_unit(key, number, k, tc):
    return lambda t: numbered(number, k, tc, t) * PER_KMOL.get(key, 1)


# The key of the equation, the prefix of the coefficients, and whether DWSIM passes Tc.
DWSIM = {
    "vaporPressure": ("VaporPressureEquation", "Vapor_Pressure_Constant_", False),
    "idealGasHeatCapacity": ("IdealgasCpEquation", "Ideal_Gas_Heat_Capacity_Const_", False),
    "heatOfVaporization": ("VaporizationEnthalpyEquation", "HVap_", True),
    "liquidDensity": ("LiquidDensityEquation", "Liquid_Density_Const_", True),
    "liquidHeatCapacity": ("LiquidHeatCapacityEquation", "Liquid_Heat_Capacity_Const_", True),
    "liquidViscosity": ("LiquidViscosityEquation", "Liquid_Viscosity_Const_", False),
    "vaporViscosity": ("VaporViscosityEquation", "Vapor_Viscosity_Const_", True),
    "liquidThermalConductivity": ("LiquidThermalConductivityEquation", "Liquid_Thermal_Conductivity_Const_", True),
    "vaporThermalConductivity": ("VaporThermalConductivityEquation", "Vapor_Thermal_Conductivity_Const_", True),
    "surfaceTension": ("SurfaceTensionEquation", "Surface_Tension_Const_", True),
    "solidDensity": ("SolidDensityEquation", "Solid_Density_Const_", False),
    "solidHeatCapacity": ("SolidHeatCapacityEquation", "Solid_Heat_Capacity_Const_", False),
}


def dwsim(paths):
    ids = set()
    for path in paths:
        compound = json.loads(path.read_text())
        assert compound["OriginalDB"] == "User"
        assert 1_000_000 < compound["ID"] < 2**31 and compound["ID"] not in ids
        ids.add(compound["ID"])
        curves = {}
        for key, (equation, prefix, has_tc) in DWSIM.items():
            if compound[equation] != "":
                k = [compound[prefix + letter] for letter in "ABCDE"]
                curves[key] = in_library_unit(
                    key, int(compound[equation]), k, compound["Critical_Temperature"] if has_tc else None
                )
        if density := curves.get("liquidDensity"):  # In kg/m3
            curves["liquidDensity"] = lambda t, density=density, m=compound["Molar_Weight"]: density(t) / m
        yield curves


ASPEN = {
    "CPIGDP": ("idealGasHeatCapacity", "THRSWT", 7),
    "DNLDIP": ("liquidDensity", "THRSWT", 2),
    "DHVLDP": ("heatOfVaporization", "THRSWT", 4),
    "CPLDIP": ("liquidHeatCapacity", "THRSWT", 6),
    "DNSDIP": ("solidDensity", "THRSWT", 1),
    "CPSDIP": ("solidHeatCapacity", "THRSWT", 5),
    "MULDIP": ("liquidViscosity", "TRNSWT", 1),
    "MUVDIP": ("vaporViscosity", "TRNSWT", 2),
    "KLDIP": ("liquidThermalConductivity", "TRNSWT", 3),
    "KVDIP": ("vaporThermalConductivity", "TRNSWT", 4),
    "SIGDIP": ("surfaceTension", "TRNSWT", 5),
}


def aspen(paths):
    text = paths[0].read_text()
    assert max(map(len, text.splitlines())) < 80
    text = re.sub(r";.*|&\n", "", text)
    values = {name: {} for name in re.search(r"COMPONENTS\n(.*?)\n\n", text, re.S)[1].replace("/", " ").split()}
    assert max(map(len, values)) <= 8
    for parameter, rows in re.findall(r"IN-UNITS SI\n +PROP-LIST (\w+)\n((?: +PVAL.*\n)+)", text):
        for _, name, *numbers in map(str.split, rows.splitlines()):
            values[name][parameter] = [float(number) for number in numbers]
    for own in values.values():
        curves = {}
        if "PLXANT" in own:
            assert len(own["PLXANT"]) == 9
            curves["vaporPressure"] = lambda t, k=own["PLXANT"]: extended_antoine(k, t)
        for parameter in own.keys() & ASPEN.keys():
            key, switch, place = ASPEN[parameter]
            assert len(own[parameter]) == 7
            curves[key] = in_library_unit(
                key, int(own[switch][place - 1]), own[parameter][:5], own.get("TC", [None])[0]
            )
        yield curves


IKC_PROPERTIES = {
    "PVL": "vaporPressure",
    "HLV": "heatOfVaporization",
    "CPIG": "idealGasHeatCapacity",
    "DEN L": "liquidDensity",
    "VIS L": "liquidViscosity",
}
IKC_FUNCTIONS = {
    "POLYNOM": series,
    "KIR1": lambda k, t: numbered(101, k, None, t),
    "ANTOINE": lambda k, t: numbered(10, k, None, t),
    "EXANTOINE": extended_antoine,
    "WAGNER": lambda k, t: wagner(k[2:], k[0], k[1], (1, 1.5, 3, 6), t),
    "RACKETT": lambda k, t: numbered(105, k, None, t),
    "DIP4": lambda k, t: numbered(106, k[1:], k[0], t),
    "ALYLEE": lambda k, t: numbered(107, k, None, t),
    "WATSON": lambda k, t: k[0] * (k[2] - t) ** k[1] + k[3],
    "CPL1": lambda k, t: numbered(6, k, None, t),
    "CPL2": lambda k, t: series(k[:5], t) + k[5] / t,
    "EPOLYNOM": lambda k, t: 10 ** series(k, t),
}


def ikc(paths):
    text = paths[0].read_text().replace("\n&", "")
    pieces = {cid: {} for cid in re.findall(r"^ *CID (\S+)", text, re.M)}
    for block in re.findall(r"^ *FUNCTION \S+\n(.*?)END FUNCTION", text, re.M | re.S):  # The basic versions
        said = {line.split()[0]: line.split()[1:] for line in block.splitlines() if line.strip()}
        name = said["PROPERTY"][0]
        if key := IKC_PROPERTIES.get(name) or IKC_PROPERTIES.get(f"{name} {said.get('PHASE', [''])[0]}"):
            high = float(said.get("UPPER-BOUND", ["inf"])[0])
            piece = (high, IKC_FUNCTIONS[said["NAME"][0]], [float(one) for one in said["COEFFICIENTS"]])
            pieces[said["COMPONENT"][0]].setdefault(key, []).append(piece)

    def joined(key, ranges):
        ranges.sort(key=lambda piece: piece[0])

        def value(t):
            _, function, k = next((piece for piece in ranges if t <= piece[0]), ranges[-1])
            return function(k, t) * PER_KMOL.get(key, 1)

        return value

    return [{key: joined(key, ranges) for key, ranges in own.items()} for own in pieces.values()]


def cmp(paths):
    text = paths[0].read_text()
    method = int(re.search(r"PPD_PropertyMethod = 2, (\d)", text)[1])
    assert all(line.count(",") == 1 for line in re.findall(r"PPD_(?:Long|Short)Name.*", text))
    values = {}
    for component, value in re.findall(r"PPD_PropParam = 2, (\d+), \d+, (\S+)", text):
        values.setdefault(component, []).append(float(value))
    assert method in (1, 2)
    for k in values.values():
        yield {"idealGasHeatCapacity": lambda t, k=k: numbered(100 if method == 1 else 107, k, None, t)}


THERMOPACK_ELEMENTS = {"Ar", "C", "Cl", "D", "F", "H", "He", "Kr", "N", "Ne", "O", "S", "Si", "Xe"}


def thermopack(paths):
    for path in paths:
        fluid = json.loads(path.read_text())
        atoms = {symbol: int(count) for symbol, count in re.findall(r"(\w+):([^;]+)", fluid["structure"])}
        if fluid["reference_state"]["enthalpy"] != 1e20:
            assert atoms and atoms.keys() <= THERMOPACK_ELEMENTS and fluid["reference_state"]["entropy"] != 0
        assert len(fluid["ident"]) <= 20
        block = fluid["ideal_heat_capacity-1"]
        number, factor = {4: (100, 1), 5: (6, fluid["mol_weight"]), 6: (100, fluid["mol_weight"]), 7: (107, 1e-3)}.get(
            block["correlation"], (None, 0)
        )
        curves = (
            {"idealGasHeatCapacity": lambda t, n=number, k=block["cp"], f=factor: numbered(n, k, None, t) * f}
            if number
            else {}
        )
        if fluid["saturation"]["correlation"] == 1:
            curves["vaporPressure"] = lambda t, k=fluid["saturation"]["ant"]: numbered(10, k, None, t) * 101325 / 760
        yield curves


CHEMSEP = {
    "VaporPressure": "vaporPressure",
    "LiquidDensity": "liquidDensity",
    "HeatOfVaporization": "heatOfVaporization",
    "IdealGasHeatCapacityCp": "idealGasHeatCapacity",
}


def chemsep(paths):
    for compound in ElementTree.parse(paths[0]).getroot():
        curves = {}
        tc = float(compound.find("CriticalTemperature").get("value"))
        for name, key in CHEMSEP.items():
            if (element := compound.find(name)) is not None:
                said = {child.tag: float(child.get("value")) for child in element}
                if said["eqno"] < 117:
                    curves[key] = in_library_unit(
                        key, int(said["eqno"]), [said.get(letter, 0) for letter in "ABCDE"], tc
                    )
        yield curves
