"""Derive the standard bank's tables from the Python packages in requirements.txt.

Run `python3 resources/derive/standard_bank.py` and review the change to the tables. The inputs kept by hand are
ids.tsv, sources.tsv, synonyms.tsv and corrections.tsv in resources/standard/.
"""

import re
from collections import Counter

from chemicals.elements import atoms_to_Hill
from chemicals.identifiers import search_chemical
from chemsep import read_chemsep
from equations import evaluate
from tables import Correlation, Record, number, read_table, write_table
from thermo import unifac
from thermo.unifac import UFSG

CREDIT = "Data: ChemSep 8.32, (c) Harry Kooijman and Ross Taylor, Artistic License 2.0; names: PubChem. See NOTICE."
TEXT_KEYS = ("name", "casRegistryNumber", "chemicalFormula", "iupacName", "synonyms", "structureFormula", "smiles")
TOLERANCE = 0.1
MACHINE_MADE = re.compile(r"[$;]|, |(chlor|brom|iod|fluor|oxid|az)anyl|\dh-|\([\dersz,]+\)|^n[-,']")


def add_identity(record: Record, synonyms: dict[str, str]) -> None:
    """Add the formula and further names, where PubChem's entry for the CAS number has the same molecular weight."""
    name = record.texts["name"]
    names = synonyms.get(record.cas, "").split("; ")
    if re.fullmatch(r"n-\w+ane", name):
        names.insert(0, name[2:].lower())
    record.texts["casRegistryNumber"] = record.cas
    try:
        entry = search_chemical(record.cas)
    except ValueError:
        entry = None
    if entry and abs(entry.MW - record.constants["molecularWeight"][0]) < 0.1:
        record.texts["chemicalFormula"] = entry.formula
        # PubChem's names for cis and trans isomers often omit which one is meant.
        if not re.search("cis-|trans-", name):
            record.texts["iupacName"] = "" if MACHINE_MADE.search(entry.iupac_name) else entry.iupac_name
            names.append("" if MACHINE_MADE.search(entry.common_name) else entry.common_name)
    unique = {text.lower(): text for text in reversed(names) if text and text.lower() != name.lower()}
    record.texts["synonyms"] = "; ".join(reversed(unique.values()))


def drop_shared_names(records: list[Record]) -> None:
    """Keep a further name only if it means one component."""

    def names_of(record: Record) -> set[str]:
        texts = [record.texts["name"], record.texts.get("iupacName", ""), *record.texts["synonyms"].split("; ")]
        return {text.lower() for text in texts}

    uses = Counter(name for record in records for name in names_of(record))
    for record in records:
        for key in ("iupacName", "synonyms"):
            kept = [name for name in record.texts.get(key, "").split("; ") if uses[name.lower()] == 1]
            record.texts[key] = "; ".join(kept)


def apply_corrections(records: dict[str, Record]) -> None:
    """Apply corrections.tsv. A row that no longer finds its item is an error."""
    for row in read_table("standard/corrections.tsv"):
        record = records[row["cas"]]
        if row["key"] in record.texts:
            record.texts[row["key"]] = row["value"]
        elif row["key"] in record.constants:
            del record.constants[row["key"]]
        else:
            wrong = next(c for c in record.correlations if c.property == row["key"])
            record.correlations = [c for c in record.correlations if c.property != wrong.property]


def agrees(main: Correlation, second: Correlation) -> bool:
    """Compare two correlations in the middle of their common range."""
    low = max(main.t_min or 0, second.t_min or 0)
    high = min(main.t_max or 0, second.t_max or 0)
    middle = (low + high) / 2
    return low < high and abs(evaluate(second, middle) / evaluate(main, middle) - 1) < TOLERANCE


def cross_check(record: Record) -> None:
    """Drop a short form that contradicts the main correlation, and note a vapor pressure that misses Tb."""
    main: dict[str, Correlation] = {}
    for correlation in record.correlations:
        main.setdefault(correlation.property, correlation)
    record.correlations = [c for c in record.correlations if c is main[c.property] or agrees(main[c.property], c)]
    if "normalBoilingPoint" in record.constants and "vaporPressure" in main:
        ratio = evaluate(main["vaporPressure"], record.constants["normalBoilingPoint"][0]) / 101325
        if abs(ratio - 1) > TOLERANCE:
            record.texts["notes"] = f"The source disagrees with itself: its vapor pressure at Tb is {ratio:.2f} atm."


def limit_viscosity(record: Record) -> None:
    """End the range of a liquid viscosity that collapses when hot, judged by the estimate of Letsou and Stiel."""
    keys = ("criticalTemperature", "criticalPressure", "molecularWeight", "acentricFactor")
    if any(key not in record.constants for key in keys):
        return
    tc, pc, weight, omega = (record.constants[key][0] for key in keys)

    def ratio(curve: Correlation, t: float) -> float:
        r = t / tc
        reduced = 0.015174 - 0.02135 * r + 0.0075 * r * r + omega * (0.042552 - 0.07674 * r + 0.0340 * r * r)
        return float(evaluate(curve, t) * 1e3 * tc ** (1 / 6) / weight**0.5 / (pc / 101325) ** (2 / 3) / reduced)

    for curve in record.correlations:
        top = min(curve.t_max or 0, 0.95 * tc)
        if curve.property == "liquidViscosity" and top > 50 and ratio(curve, top) < 0.25:
            curve.t_max = next(t for t in range(int(top), 0, -1) if ratio(curve, t) > 0.8)
            note = f"The source's liquid viscosity is far too low when hot, so its range ends at {curve.t_max} K."
            record.texts.setdefault("notes", note)


def write_bank(records: dict[int, Record]) -> None:
    """Write the four tables that the build reads."""
    keys = (*TEXT_KEYS, "classes", "notes")
    items = sorted(records.items())
    write_table(
        "standard/components.tsv", CREDIT, ("id", *keys), [(i, *(r.texts.get(k, "") for k in keys)) for i, r in items]
    )
    write_table(
        "standard/constants.tsv",
        CREDIT,
        ("id", "key", "value", "source"),
        [(i, key, number(value), source) for i, r in items for key, (value, source) in r.constants.items()],
    )
    write_table(
        "standard/correlations.tsv",
        CREDIT,
        ("id", "property", "equation", "tMin", "tMax", "tc", "coefficients", "source"),
        [
            (
                i,
                c.property,
                c.equation,
                *map(number, (c.t_min, c.t_max, c.tc)),
                " ".join(map(number, c.coefficients)),
                c.source,
            )
            for i, r in items
            for c in r.correlations
        ],
    )
    write_table(
        "standard/groups.tsv",
        CREDIT,
        ("id", "method", "counts", "source"),
        [
            (i, method, " ".join(f"{group}:{count}" for group, count in counts.items()), source)
            for i, r in items
            for method, (counts, source) in r.groups.items()
        ],
    )


def write_unifac() -> None:
    """Write the subgroups of the original UNIFAC, and the interactions of their main groups."""
    unifac.load_unifac_ip()
    write_table(
        "groups/unifac-interactions.tsv",
        "Data: the published UNIFAC parameters in K (Hansen, Gmehling and others), by way of thermo. See NOTICE.",
        ("m", "n", "a"),
        [(m, n, number(a)) for m, row in sorted(unifac.UFIP.items()) for n, a in sorted(row.items())],
    )
    write_table(
        "groups/unifac.tsv",
        "Data: the published UNIFAC subgroups (Fredenslund, Gmehling and others), by way of thermo. See NOTICE.",
        ("id", "name", "main", "mainName", "r", "q", "formula"),
        [
            (i, g.group, g.main_group_id, g.main_group, g.R, g.Q, atoms_to_Hill(+Counter(g.atoms)))
            for i, g in sorted(UFSG.items())
        ],
    )


def main() -> None:
    """Derive and write all tables."""
    ids = {row["cas"]: int(row["id"]) for row in read_table("standard/ids.tsv")}
    synonyms = {row["cas"]: row["synonyms"] for row in read_table("standard/synonyms.tsv")}
    records = {record.cas: record for record in read_chemsep()}
    apply_corrections(records)
    for record in records.values():
        add_identity(record, synonyms)
        cross_check(record)
        limit_viscosity(record)
    drop_shared_names(list(records.values()))
    write_bank({ids[cas]: record for cas, record in records.items()})
    write_unifac()


if __name__ == "__main__":
    main()
