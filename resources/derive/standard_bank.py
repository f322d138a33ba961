"""Derive the standard bank's tables from the Python packages in requirements.txt.

Run `python3 resources/derive/standard_bank.py` and review the change to the tables. Its inputs in resources/standard/
are sources.tsv, synonyms.tsv, ids.tsv and the single decisions in corrections.tsv; it adds to the last two.
"""

from collections import defaultdict
from contextlib import suppress

from aqueous import add_henry_constants, read_ions
from binaries import write_binaries
from chemsep import read_chemsep
from chemsep_faults import cross_check, cut_to_sound_range, limit_vapor_pressure, limit_viscosity, mend_constants
from choose_curves import choose_curves
from compounds import drop_misfiled_rows, further_compounds
from corrections import Corrections
from handbook_constants import read_constants
from handbook_curves import read_curves
from names import drop_shared_names, name_chemsep_record
from output import assign_ids, write_bank, write_unifac
from pubchem import PubChem
from structures import Structure, add_unifac
from tables import Offers, read_table


def main() -> None:
    """Derive and write all tables."""
    synonyms = {row["cas"]: row["synonyms"] for row in read_table("standard/synonyms.tsv")}
    pubchem, corrections = PubChem(), Corrections()
    offers: defaultdict[str, Offers] = defaultdict(Offers)
    read_constants(offers)
    read_curves(offers)
    chemsep = read_chemsep()
    corrections.apply({record.cas: record for record in chemsep}, offers)
    for record in chemsep:
        name_chemsep_record(record, synonyms)
        if record.cas in pubchem.entries:
            drop_misfiled_rows(record.cas, offers[record.cas], pubchem, corrections)
            with suppress(ValueError):
                add_unifac(record, Structure(record.texts["smiles"]), pubchem.entries[record.cas].key)
        choose_curves(record, offers[record.cas], corrections)
        mend_constants(record, offers[record.cas], corrections)
        cross_check(record)
        limit_vapor_pressure(record, corrections)
        cut_to_sound_range(record, corrections)
        limit_viscosity(record)
    drop_shared_names(chemsep)
    everything = chemsep + further_compounds(chemsep, offers, pubchem, synonyms, corrections) + read_ions(corrections)
    records = {record.cas: record for record in everything}
    add_henry_constants(records, corrections)
    ids = assign_ids(everything)
    write_bank({ids[cas]: record for cas, record in records.items()})
    write_binaries(records, ids, pubchem, corrections)
    write_unifac()
    excluded = {cas for cas, _, key, _ in corrections.verdicts if key == "all"}
    names = {cas: next(iter(offers[cas].names.values()), "") for cas in excluded}
    corrections.write(names | {cas: record.texts["name"] for cas, record in records.items()})


if __name__ == "__main__":
    main()
