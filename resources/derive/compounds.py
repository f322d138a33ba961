"""Decide which further compounds the bank takes, and put their records together."""

import re
from collections import defaultdict

from boiling import choose_melting_and_boiling
from chemicals.elements import atoms_to_Hill, molecular_weight, simple_formula_parser
from choose_constants import TOLERANCES, choose_critical, choose_gravity, choose_others
from choose_curves import choose_curves
from corrections import Corrections
from handbook_constants import OMEGA, TB, TC
from names import name_new_records, names_of, usable_names
from pubchem import STEREO, PubChem
from structures import Structure, add_unifac
from tables import Offers, Record

MOST_ATOMS_TO_ESTIMATE = 20  # Other than hydrogen. Above that, the group methods' critical pressure is poor.


def drop_misfiled_rows(cas: str, offers: Offers, pubchem: PubChem, corrections: Corrections) -> None:
    """Withdraw the rows that bear this CAS number and the name of another compound."""
    for source, name in list(offers.names.items()):
        if source != "chosen" and pubchem.contradicts(cas, name):
            offers.withdraw(source, "all")
            corrections.leave_out(cas, source, "all", f'The row is named "{name}", which is another compound.')


def stereo_marks(offers: Offers) -> set[str]:
    """Give the descriptors of the names that have just one."""
    found = [STEREO.findall(name.lower()) for name in offers.names.values()]
    return {marks[0] for marks in found if len(marks) == 1}


def identity_problem(cas: str, offers: Offers, pubchem: PubChem, structure: Structure) -> str:
    """Say why it is in doubt which compound this is."""
    entry = pubchem.entries[cas]
    if simple_formula_parser(entry.formula) != structure.atoms:
        return "PubChem's formula and structure disagree."
    if not any(pubchem.nearly_confirms(cas, name) for name in offers.names.values()):
        return "PubChem confirms none of the tables' names for this CAS number."
    if any(re.search(r"\b(atom|radical|atomic)\b", name) for name in offers.names.values()):
        return "Some tables mean the free atom or radical by this CAS number, and others the stable substance."
    if stereo_marks(offers) >= {"cis", "trans"} or stereo_marks(offers) >= {"(e)", "(z)"}:
        return "The tables disagree on which stereoisomer this is."
    return ""


def assemble(cas: str, offers: Offers, structure: Structure, corrections: Corrections) -> Record:
    """Choose all values of one compound."""
    record = Record(
        cas,
        {
            "casRegistryNumber": cas,
            "chemicalFormula": atoms_to_Hill(structure.atoms),
            "smiles": structure.smiles,
            "classes": "; ".join(structure.classes()),
        },
    )
    record.constants["molecularWeight"] = (round(molecular_weight(structure.atoms), 5), "formula")
    choose_melting_and_boiling(record, offers, corrections)
    choose_critical(record, offers, structure, corrections)
    choose_curves(record, offers, corrections)
    if all(
        curve.property != "liquidDensity" or not (curve.t_min or 0) < 288.7 < (curve.t_max or 0)
        for curve in record.correlations
    ):
        choose_gravity(record, offers, corrections)
    choose_others(record, offers, corrections)
    return record


def is_worth_having(record: Record, offers: Offers, structure: Structure) -> bool:
    """Ask for a basis for Tc, Pc and ω that is more than an estimate: a vapor pressure, a boiling or critical point."""
    has_pressure = any(curve.property == "vaporPressure" for curve in record.correlations)
    if TC not in record.constants:
        return has_pressure and "C" in structure.atoms and structure.heavy_atoms <= MOST_ATOMS_TO_ESTIMATE
    if record.constants[TC][1] == "yaws":
        # Else all rests on the boiling point, and Yaws often copies that.
        sources = {source for tb, source in offers.constants[TB] if abs(tb / record.value(TB) - 1) < TOLERANCES[TB][0]}
        return has_pressure or ("crc" in sources and len(sources - {"yaws"}) > 1)
    return has_pressure or TB in record.constants or OMEGA in record.constants


def further_compounds(
    known: list[Record],
    offers: defaultdict[str, Offers],
    pubchem: PubChem,
    synonyms: dict[str, str],
    corrections: Corrections,
) -> list[Record]:
    """Give the records of the compounds that are not among the known ones, the lightest first."""
    old = {record.cas for record in known}
    records = []
    for cas, offered in offers.items():
        if cas in old or cas not in pubchem.entries or not (offered.constants[TC] or offered.curves["vaporPressure"]):
            continue
        try:
            structure = Structure(pubchem.entries[cas].smiles)
        except ValueError:
            continue
        drop_misfiled_rows(cas, offered, pubchem, corrections)
        record = assemble(cas, offered, structure, corrections)
        if not is_worth_having(record, offered, structure):
            continue
        if problem := identity_problem(cas, offered, pubchem, structure):
            corrections.leave_out(cas, "all", "all", problem)
            continue
        add_unifac(record, structure, pubchem.entries[cas].key)
        records.append(record)

    records.sort(key=lambda record: (-offers[record.cas].size(), record.cas))
    records = without_repeats(records, known, offers, pubchem, corrections)
    candidates = {record.cas: usable_names(record.cas, offers[record.cas], pubchem) for record in records}
    for cas, names in candidates.items():
        names += synonyms[cas].split("; ") if cas in synonyms else []
    name_new_records(records, candidates, {name for record in known for name in names_of(record)})
    for record in records:
        if "name" not in record.texts:
            corrections.leave_out(record.cas, "all", "all", "It has no name that is certain and means it alone.")
    return sorted(
        (record for record in records if "name" in record.texts),
        key=lambda record: (record.value("molecularWeight"), record.texts["name"]),
    )


def without_repeats(
    records: list[Record],
    known: list[Record],
    offers: defaultdict[str, Offers],
    pubchem: PubChem,
    corrections: Corrections,
) -> list[Record]:
    """Keep the first of the CAS numbers of one compound, such as those of a racemate and its enantiomers."""
    first: dict[tuple[str, str], str] = {}
    kept = []
    for record in known + records:
        if record.cas not in pubchem.entries:
            continue
        entry = pubchem.entries[record.cas]
        names = [record.texts.get("name", ""), *offers[record.cas].names.values()]
        marks = next((STEREO.findall(name.lower()) for name in names if STEREO.search(name)), [])
        isomer = re.sub(r"\(z\)", "cis", re.sub(r"\(e\)", "trans", " ".join(marks)))
        if (owner := first.setdefault((entry.skeleton + entry.formula, isomer), record.cas)) == record.cas:
            kept += [] if "name" in record.texts else [record]
        elif "name" not in record.texts:
            corrections.leave_out(record.cas, "all", "all", f"The bank has this structure as {owner}.")
    return kept
