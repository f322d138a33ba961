"""Read the correlations in the tables of the package chemicals. A property's sources stand in order of trust."""

import json
import math
from collections import defaultdict
from collections.abc import Callable, Iterator

from equations import ATMOSPHERE, GAS_CONSTANT, evaluate, steps
from handbook_constants import VDI_CONSTANTS, take_name
from tables import Correlation, Offers, package_table, package_text

Row = dict[str, float]
Convert = Callable[[Row], list[float]]
LN10 = math.log(10)
R = 1000 * GAS_CONSTANT


def columns(names: str, first: float = 1, rest: float = 1) -> Convert:
    """Take these columns, scaling the first and the others."""
    return lambda row: [row[name] * (rest if i else first) for i, name in enumerate(names.split())]


def antoine(a: float, b: float, c: float) -> list[float]:
    """Turn the constants for ln(P/Pa) into those for mmHg."""
    return [a - math.log(ATMOSPHERE / 760), b, c]


def three_term_viscosity(row: Row) -> list[float]:
    """Turn lg(μ/cP) = A + B/(C - T) into ChemSep's form 10."""
    return [LN10 * (row["A"] - 3), LN10 * row["B"], -row["C"]]


C4, C5, A5 = "C1 C2 C3 C4", "C1 C2 C3 C4 C5", "A B C D E"
PERRY_VAPOR = "Vapor Pressure/Table 2-8 Vapor Pressure of Inorganic and Organic Liquids.tsv"

# For each property: source, file, form and coefficients.
TABLES: dict[str, list[tuple[str, str, str, Convert]]] = {
    "vaporPressure": [
        ("poling", "Vapor Pressure/Wagner Collection Poling.tsv", "wagner25", columns("A B C D Pc")),
        ("vdi", VDI_CONSTANTS, "wagner25", columns("A B C D Pc")),
        ("perry", PERRY_VAPOR, "101", columns(C5)),
        ("mcgarry", "Vapor Pressure/Wagner Original McGarry.tsv", "wagner36", columns("A B C D Pc")),
        (
            "poling",
            "Vapor Pressure/Antoine Collection Poling.tsv",
            "antoine",
            lambda row: antoine(LN10 * row["A"], LN10 * row["B"], row["C"]),
        ),
        (
            "landolt",
            "Vapor Pressure/Landolt_antoine_V20.tsv",
            "antoine",
            lambda row: antoine(row["A"], row["B"], row["C"]),
        ),
        (
            "webbook",
            "Misc/webbook_constants.tsv",
            "antoine",
            lambda row: antoine(row["AntoineA"], row["AntoineB"], row["AntoineC"]),
        ),
    ],
    "sublimationPressure": [
        (
            "landolt",
            "Vapor Pressure/Landolt_antoine_sublimation_V20.tsv",
            "antoine",
            lambda row: antoine(row["A"], row["B"], row["C"]),
        ),
    ],
    "heatOfVaporization": [
        (
            "perry",
            "Phase Change/Table 2-150 Heats of Vaporization of Inorganic and Organic Liquids.tsv",
            "106",
            columns(C4, 1000),
        ),
        ("vdi", "Phase Change/VDI PPDS Enthalpies of vaporization.tsv", "ppds12", columns(A5)),
    ],
    "idealGasHeatCapacity": [
        ("poling", "Heat Capacity/PolingDatabank.tsv", "100", columns("a0 a1 a2 a3 a4", R, R)),
        (
            "trc",
            "Heat Capacity/TRC Thermodynamics of Organic Compounds in the Gas State.tsv",
            "trc",
            columns("a0 a1 a2 a3 a4 a5 a6 a7"),
        ),
    ],
    "liquidHeatCapacity": [
        ("perry", "Heat Capacity/Perry_Table_2-153_DIPPR_100.tsv", "100", columns(A5)),
    ],
    "liquidDensity": [
        ("perry", "Density/Perry Parameters 105.tsv", "105", columns(C4, 1e-3)),
        (
            "vdi",
            "Density/VDI PPDS Density of Saturated Liquids.tsv",
            "116",
            lambda row: columns("rhoc A B C D", 1 / row["MW"], 1 / row["MW"])(row),
        ),
    ],
    "liquidViscosity": [
        ("perry", "Viscosity/Table 2-313 Viscosity of Inorganic and Organic Liquids.tsv", "101", columns(C5)),
        ("vdi", "Viscosity/VDI PPDS Dynamic viscosity of saturated liquids polynomials.tsv", "ppds9", columns(A5)),
        (
            "viswanath",
            "Viscosity/Viswanath Natarajan Dynamic 3 term.tsv",
            "chemsep10",
            three_term_viscosity,
        ),
        (
            "viswanath",
            "Viscosity/Viswanath Natarajan Dynamic 2 term.tsv",
            "101",
            columns("A B", LN10, LN10),  # For lg(μ/Pa s), as the other tables bear out; chemicals reads it as ln.
        ),
        ("dutt-prasad", "Viscosity/Dutt Prasad 3 term.tsv", "chemsep10", three_term_viscosity),
    ],
    "vaporViscosity": [
        ("perry", "Viscosity/Table 2-312 Vapor Viscosity of Inorganic and Organic Substances.tsv", "102", columns(C4)),
        ("vdi", "Viscosity/VDI PPDS Dynamic viscosity of gases polynomials.tsv", "100", columns(A5)),
    ],
    "liquidThermalConductivity": [
        (
            "perry",
            "Thermal Conductivity/Table 2-315 Thermal Conductivity of Inorganic and Organic Liquids.tsv",
            "100",
            columns(C5),
        ),
        ("vdi", "Thermal Conductivity/VDI PPDS Thermal conductivity of saturated liquids.tsv", "100", columns(A5)),
    ],
    "vaporThermalConductivity": [
        (
            "perry",
            "Thermal Conductivity/Table 2-314 Vapor Thermal Conductivity of Inorganic and Organic Substances.tsv",
            "102",
            columns(C4),
        ),
        ("vdi", "Thermal Conductivity/VDI PPDS Thermal conductivity of gases.tsv", "100", columns(A5)),
    ],
    "surfaceTension": [
        ("vdi", "Interface/VDI PPDS surface tensions.tsv", "106", columns(A5)),
        (
            "jasper",
            "Interface/Jasper-Lange.tsv",
            "100",
            lambda row: [(row["a"] + 273.15 * row["b"]) / 1000, -row["b"] / 1000],
        ),
    ],
}


def numbers_of(row: dict[str, str]) -> Row:
    """Give the cells that are numbers."""
    numbers = {}
    for column, text in row.items():
        try:
            numbers[column.removeprefix("Antoine") if column.startswith("AntoineT") else column] = float(text)
        except ValueError:
            continue
    return numbers


def vdi_range(key: str, tm: float, tc: float) -> tuple[float, float]:
    """Give a cautious range, since the package has none for the Heat Atlas."""
    if key in ("vaporViscosity", "vaporThermalConductivity"):
        return 273.15, 773.15
    top = 0.8 if key in ("liquidViscosity", "liquidThermalConductivity") else 1
    return max(tm, round(0.35 * tc, 2)), round(top * tc, 3)


def before_its_turn(viscosity: Correlation, low: float, high: float) -> float:
    """Give the end of a Heat Atlas viscosity. One that was fitted far below Tc turns up again before 0.8 Tc."""
    thinnest = min(steps(low, high, 100), key=lambda t: evaluate(viscosity, t))
    return high if thinnest > 0.999 * high else round(low + 0.6 * (thinnest - low), 1)


def rising_chain(pieces: list[Correlation]) -> list[Correlation]:
    """Sort pieces, and keep those that carry the lowest one on."""
    chain: list[Correlation] = []
    for piece in sorted(pieces, key=lambda one: one.t_min or 0):
        if not chain or piece.t_min == chain[-1].t_max:
            chain.append(piece)
    return chain


def zabransky_curves() -> Iterator[tuple[dict[str, str], list[Correlation]]]:
    """Give liquid heat capacities: the cubic splines, and then the quasi-polynomials."""
    splines: defaultdict[tuple[str, str], list[Correlation]] = defaultdict(list)
    rows, others = {}, []
    for row in package_table("Heat Capacity/Zabransky.tsv"):
        n = numbers_of(row)
        rows[row["CAS"]] = row
        if n["A1-spline"]:
            cubic = [R * n[f"A{i + 1}-spline"] / 100**i for i in range(4)]
            splines[row["CAS"], row["Data Type"]].append(
                Correlation("liquidHeatCapacity", "100", cubic, n["Tmin"], n["Tmax"], "zabransky")
            )
        elif "Tc" in n:
            quasi = [n[f"A{i + 1}-quasi"] for i in range(6)]
            others.append(
                (
                    row,
                    [Correlation("liquidHeatCapacity", "zabransky", quasi, n["Tmin"], n["Tmax"], "zabransky", n["Tc"])],
                )
            )
    for (cas, _), pieces in sorted(splines.items(), key=lambda item: item[0][1] != "sat"):
        yield rows[cas], rising_chain(pieces)
    yield from others


def shomate_curves() -> Iterator[tuple[str, list[Correlation]]]:
    """Give the WebBook's gas heat capacities. Each compound has lists for its solid, liquid and gas."""
    for cas, phases in json.loads(package_text("chemicals", "Heat Capacity/webbook_shomate_coefficients.json")).items():
        pieces = [
            Correlation("idealGasHeatCapacity", "cpl1", [1000 * c for c in terms[:5]], low, high, "webbook")
            for low, high, *terms in phases[2] or []
        ]
        if pieces:
            yield cas, rising_chain(pieces)


def read_curves(offers: defaultdict[str, Offers]) -> None:
    """Add every table's correlations, in Thermobank's units."""
    vdi = {row["CAS"]: numbers_of(row) for row in package_table(VDI_CONSTANTS)}
    for key, tables in TABLES.items():
        for source, file, equation, convert in tables:
            for row in package_table(file):
                n = numbers_of(row)
                try:
                    if source == "vdi":
                        n["Tmin"], n["Tmax"] = vdi_range(key, vdi[row["CAS"]]["Tm"], vdi[row["CAS"]]["Tc"])
                    tc = n["Tc"] if equation in ("106", "116", "wagner25", "wagner36", "ppds12") else None
                    high = min(n["Tc" if source == "mcgarry" else "Tmax"], tc or math.inf)
                    curve = Correlation(key, equation, convert(n), n["Tmin"], high, source, tc)
                except KeyError:  # A row without coefficients or range.
                    continue
                if source == "landolt" and curve.t_min == high:  # The handbook gives only the boiling point as range.
                    curve.t_min, curve.t_max, curve.source = round(high - 20, 2), round(high + 20, 2), "landolt-point"
                if equation == "ppds9":
                    curve.t_max = before_its_turn(curve, n["Tmin"], high)
                take_name(offers[row["CAS"]], source, row)
                offers[row["CAS"]].curves[key].append([curve])
    for row, pieces in zabransky_curves():
        take_name(offers[row["CAS"]], "zabransky", row)
        offers[row["CAS"]].curves["liquidHeatCapacity"].append(pieces)
    for cas, pieces in shomate_curves():
        curves = offers[cas].curves["idealGasHeatCapacity"]
        curves.insert(sum(curve[0].source == "poling" for curve in curves), pieces)
