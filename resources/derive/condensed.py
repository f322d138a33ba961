"""Solids, and the fluids that the learned estimator does not know: their values near 25 C, and JANAF's tables."""

import json
from functools import cache

import numpy as np
from equations import evaluate, log_gap
from handbook_constants import GF, HF, S0, TB, TM
from refit import linear_fit
from tables import Correlation, Offers, Record, package_table, package_text
from witness import Witness

ROOM = 298.15
FORMATION = {
    "Hfs": "standardFormationEnthalpySolid",
    "Gfs": "standardFreeFormationEnthalpySolid",
    "S0s": "standardEntropySolid",
    "Hfl": "standardFormationEnthalpyLiquid",
    "Gfl": "standardFreeFormationEnthalpyLiquid",
    "S0l": "standardEntropyLiquid",
}


@cache
def rows_of(file: str) -> dict[str, dict[str, str]]:
    """Give a table's rows by CAS number."""
    return {row["CAS"]: row for row in package_table(file)}


@cache
def janaf_tables(phase: str) -> dict[str, list[list[float]]]:
    """Give temperatures and heat capacities by CAS number."""
    return dict(json.loads(package_text("chemicals", f"Heat Capacity/JANAF_1998_{phase}_Cp.json")))


def janaf_curve(cas: str, phase: str, key: str, low: float, high: float) -> Correlation | None:
    """Fit the table within 1 %, up to the first change of crystal form or wherever else the form stops following."""
    points = [
        (t, cp) for t, cp in zip(*janaf_tables(phase).get(cas, [[], []]), strict=True) if low <= t <= high and cp > 0
    ]
    for count in range(len(points), 2, -1):
        t, y = np.array(points[:count]).T
        terms = [np.ones_like(t), t, t**2, t**3, t**-2.0][: min(5, count - 1)]
        factors = [float(f"{1000 * one:.9g}") for one in linear_fit(terms, y, 1 / y)]
        curve = Correlation(key, "cpl1", factors + [0.0] * (5 - len(factors)), float(t[0]), float(t[-1]), "janaf-refit")
        if t[-1] > t[0] + 20 and all(
            log_gap(evaluate(curve, float(a)), 1000 * b) < 0.01 for a, b in zip(t, y, strict=True)
        ):
            return curve
    return None


def has(record: Record, key: str) -> bool:
    """Tell whether it has a curve."""
    return any(curve.property == key for curve in record.correlations)


def near_room(key: str, value: float, source: str) -> Correlation:
    """Give a value for 20 or 25 C as a constant over a short range."""
    return Correlation(key, "100", [float(f"{value:.7g}")], 288.15, 303.15, source)


def add_heat_capacity(record: Record, key: str, table: Correlation | None, at_room: str) -> None:
    """Take JANAF's curve, or the CRC Handbook's value if that is for another phase or form."""
    covers_room = table is not None and (table.t_min or 0) <= ROOM
    if has(record, key):
        return
    if table and not (at_room and (not covers_room or log_gap(evaluate(table, ROOM), 1000 * float(at_room)) > 0.05)):
        record.correlations.append(table)
    elif at_room:
        record.correlations.append(near_room(key, 1000 * float(at_room), "crc-room"))


def add_condensed_data(record: Record, offers: Offers, witness: Witness | None) -> None:
    """Add what the tables have of the phases that the other steps leave out."""
    thermo = rows_of("Heat Capacity/CRC Standard Thermodynamic Properties of Chemical Substances.tsv").get(
        record.cas, {}
    )
    melting, weight = record.value(TM), record.value("molecularWeight")
    is_inorganic = record.texts["classes"] in ("inorganic", "element")
    is_mineral = is_inorganic and not melting <= ROOM and (thermo.get("Hfs") or not record.texts["smiles"])
    is_solid = melting > ROOM or (is_mineral and not record.value(TB) < 450)
    for column, key in FORMATION.items():
        if thermo.get(column):
            record.constants.setdefault(key, (float(thermo[column]), "crc-thermo"))
    density = next((value / weight for value, source in offers.constants["density"] if source.startswith("crc")), None)
    if is_solid:
        table = janaf_curve(record.cas, "solid", "solidHeatCapacity", 200, melting if melting > 0 else 1000)
        add_heat_capacity(record, "solidHeatCapacity", table, thermo.get("Cps", ""))
        # The CRC Handbook's density of an organic solid is often that of its melt.
        is_of_solid = density and (not witness or 1.04 < 1000 * density * witness.known.liquid_volume < 1.3)
        if (
            density
            and is_of_solid
            and not has(record, "solidDensity")
            and (witness or is_inorganic or not record.texts["smiles"])
        ):
            record.correlations.append(near_room("solidDensity", density, "crc-room"))
    if witness or not is_inorganic:
        return
    is_liquid = melting <= ROOM < record.value(TB)
    table = janaf_curve(
        record.cas, "liq", "liquidHeatCapacity", min(melting, ROOM) if is_liquid else melting - 1, record.value(TB)
    )
    add_heat_capacity(record, "liquidHeatCapacity", table, thermo.get("Cpl", "") if is_liquid else "")
    molten = rows_of("Density/CRC Inorganics densties of molten compounds and salts.tsv").get(record.cas)
    if molten and not has(record, "liquidDensity") and float(molten["Tmax"]) > float(molten["Tm"]):
        at_melting, slope, low, high = (float(molten[column]) for column in ("rho", "k", "Tm", "Tmax"))
        line = [(at_melting + slope * low) / weight, -slope / weight]
        record.correlations.append(Correlation("liquidDensity", "100", line, low, high, "crc-inorganic"))
    elif density and is_liquid and not has(record, "liquidDensity"):
        record.correlations.append(near_room("liquidDensity", density, "crc-room"))
    if is_mineral and not melting > 0:  # What the tables call its vapor pressure is that of the solid.
        record.correlations = [one for one in record.correlations if one.property != "vaporPressure"]
    if not is_solid:
        add_heat_capacity(
            record, "idealGasHeatCapacity", janaf_curve(record.cas, "gas", "idealGasHeatCapacity", 200, 1500), ""
        )
        gas = rows_of("Reactions/JANAF_1998.tsv").get(record.cas, {})
        if HF not in record.constants and all(gas.get(column) for column in ("Hfg", "Gfg", "S0g")):
            record.constants |= {
                key: (float(gas[column]), "janaf") for column, key in (("Hfg", HF), ("Gfg", GF), ("S0g", S0))
            }
