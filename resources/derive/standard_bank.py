"""Derive the standard bank's tables from the Python packages in requirements.txt.

Run `resources/derive/rebuild.sh standard_bank`, after learned_model, and review the change to the tables. Its inputs
in resources/standard/ are components.tsv, ids.tsv, plant-chemicals.tsv, synonyms.tsv, sources.tsv and the single
decisions in corrections.tsv.
"""

from collections import defaultdict
from contextlib import suppress

from aqueous import add_henry_constants, read_ions
from binaries import write_binaries
from boiling import choose_melting_and_boiling
from chemicals.elements import molecular_weight, simple_formula_parser
from chemsep import read_chemsep
from chemsep_faults import cross_check, cut_to_sound_range, limit_vapor_pressure, limit_viscosity, mend_constants
from choose_constants import choose_critical, choose_energies, choose_gravity, choose_others
from choose_curves import choose_curves
from choose_judged import choose_judged_boiling_point, choose_judged_constants
from condensed import add_condensed_data
from corrections import Corrections
from handbook_constants import TC, read_constants
from handbook_curves import read_curves
from listed import read_list
from output import assign_ids, write_bank, write_unifac
from pubchem import PubChem
from reference_fluids import add_reference_data
from structures import Structure, add_unifac
from tables import Offers, Record
from witness import Witness, Witnesses


def drop_misfiled_rows(cas: str, offers: Offers, pubchem: PubChem, corrections: Corrections) -> None:
    """Withdraw the rows that bear this CAS number and the name of another compound."""
    for source, name in list(offers.names.items()):
        if source != "chosen" and pubchem.contradicts(cas, name):
            offers.withdraw(source, "all")
            corrections.leave_out(cas, source, "all", f'The row is named "{name}", which is another compound.')


def choose_with_witness(record: Record, offers: Offers, witness: Witness, corrections: Corrections) -> None:
    """Choose the values of an organic compound."""
    choose_judged_constants(record, offers, witness, corrections)
    choose_curves(record, offers, witness, corrections)
    choose_judged_boiling_point(record, offers, witness, corrections)


def choose_by_vote(record: Record, offers: Offers, structure: Structure | None, corrections: Corrections) -> None:
    """Choose the values of any other compound, by the sources' agreement and the classical estimates."""
    is_new = TC not in record.constants
    if is_new:
        choose_melting_and_boiling(record, offers, corrections)
        choose_energies(record, offers, corrections)
    if is_new and structure:
        choose_critical(record, offers, structure, corrections)
    choose_curves(record, offers, None, corrections)
    if is_new and all(curve.property != "liquidDensity" for curve in record.correlations):
        choose_gravity(record, offers, corrections)


def assemble(
    record: Record, offers: Offers, witness: Witness | None, pubchem: PubChem, corrections: Corrections
) -> None:
    """Choose all values of one compound, which may have ChemSep's already."""
    structure = None
    with suppress(ValueError):
        structure = Structure(record.texts["smiles"])
    if not record.constants:
        weight = molecular_weight(
            structure.atoms if structure else simple_formula_parser(record.texts["chemicalFormula"])
        )
        record.constants["molecularWeight"] = (round(weight, 5), "formula")
    if record.cas in pubchem.entries:
        drop_misfiled_rows(record.cas, offers, pubchem, corrections)
        if structure:
            add_unifac(record, structure, pubchem.entries[record.cas].key)
    cut_to_sound_range(record, corrections)
    limit_viscosity(record)
    if witness:
        choose_with_witness(record, offers, witness, corrections)
    else:
        choose_by_vote(record, offers, structure, corrections)
    choose_others(record, offers, corrections)
    add_condensed_data(record, offers, witness)


def main() -> None:
    """Derive and write all tables."""
    pubchem, corrections, witnesses = PubChem(), Corrections(), Witnesses()
    listed = read_list(pubchem, {cas: witnesses.model.compounds[i] for cas, i in witnesses.index.items()})
    witnesses.prepare(list(listed))
    offers: defaultdict[str, Offers] = defaultdict(Offers)
    read_constants(offers)
    read_curves(offers)
    chemsep = {record.cas: record for record in read_chemsep()}
    corrections.apply(chemsep, offers)
    ions = {record.cas: record for record in read_ions(corrections)}
    records: dict[str, Record] = {}
    references: dict[str, tuple[str, str]] = {}
    for cas, texts in listed.items():
        record = records[cas] = ions.get(cas) or chemsep.get(cas) or Record(cas)
        record.texts = texts
        if cas not in ions:
            assemble(record, offers[cas], witnesses.of(cas), pubchem, corrections)
            add_reference_data(record, references)
            mend_constants(record, offers[cas], corrections)
            cross_check(record)
            limit_vapor_pressure(record, corrections)
    add_henry_constants(records, corrections)
    ids = assign_ids(list(records.values()))
    write_bank({ids[cas]: record for cas, record in records.items()}, references)
    write_binaries(records, ids, pubchem, corrections)
    write_unifac()
    corrections.write({cas: record.texts["name"] for cas, record in records.items()})


if __name__ == "__main__":
    main()
