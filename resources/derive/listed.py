"""Which components the bank has, and their names and structures.

components.tsv is the list, and is kept from run to run, since users' scripts rely on its IDs and names. This adds what
plant-chemicals.tsv and synonyms.tsv ask for, and the identifiers that follow from the structures.
"""

import re
from collections import Counter

from chemicals.elements import atoms_to_Hill, simple_formula_parser
from identities import skeleton, structures_of_names
from learn_compounds import Compound
from names import capitalised
from pubchem import PubChem
from rdkit import Chem
from rdkit.Chem import rdMolDescriptors
from structures import Structure
from tables import read_table

Texts = dict[str, str]


def formula_of(smiles: str) -> str:
    """Give it in Hill's order."""
    return str(atoms_to_Hill(simple_formula_parser(rdMolDescriptors.CalcMolFormula(Chem.MolFromSmiles(smiles)))))


def new_texts(cas: str, name: str, pubchem: PubChem) -> Texts:
    """Describe a component that the list lacks. PubChem's drawing of a salt or a mineral is not kept."""
    smiles = pubchem.entries[cas].smiles if cas in pubchem.entries else structures_of_names({name})[name]
    texts = {"name": capitalised(name), "casRegistryNumber": cas, "chemicalFormula": formula_of(smiles), "synonyms": ""}
    is_molecule = "." not in smiles and not re.search(r"\[(Mg|Al|Ti|Zn|S)\]|^O=\[Si\]=O$", smiles)
    if is_molecule:
        return texts | {"smiles": Structure(smiles).smiles, "classes": "; ".join(Structure(smiles).classes())}
    return texts | {"smiles": "", "classes": "inorganic"}


def add_names(texts: Texts, names: list[str]) -> None:
    """Add those that it lacks as synonyms."""
    synonyms = [one for one in texts["synonyms"].split("; ") if one]
    for name in names:
        if name.lower() not in {one.lower() for one in [texts["name"], texts.get("iupacName", ""), *synonyms]}:
            synonyms.append(name)
    texts["synonyms"] = "; ".join(synonyms)


def take_structure(texts: Texts, pubchem: PubChem, measured: Compound | None) -> None:
    """Take a corrected structure, or one that tells the stereoisomer, and give the InChI."""
    cas = texts["casRegistryNumber"]
    if cas in pubchem.redrawn:
        texts["smiles"] = Chem.CanonSmiles(pubchem.entries[cas].smiles)
        texts["chemicalFormula"] = formula_of(texts["smiles"])
        texts["classes"] = "; ".join(Structure(texts["smiles"]).classes())
    tells_isomer = (
        measured and re.search(r"[/\\@]", measured.smiles) and skeleton(measured.smiles) == skeleton(texts["smiles"])
    )
    if measured and (tells_isomer or not texts["smiles"]):
        texts["smiles"] = measured.smiles
    smiles = texts["smiles"] or (pubchem.entries[cas].smiles if cas in pubchem.entries else "")
    molecule = Chem.MolFromSmiles(smiles) if smiles and "ion" not in texts["classes"].split("; ") else None
    if molecule and (inchi := Chem.MolToInchi(molecule)):
        texts["inchi"], texts["inchiKey"] = inchi, Chem.InchiToInchiKey(inchi)


def read_list(pubchem: PubChem, measured: dict[str, Compound]) -> dict[str, Texts]:
    """Give each component's texts by its CAS number, the new ones last."""
    listed = {row["casRegistryNumber"]: row | {"notes": ""} for row in read_table("standard/components.tsv")}
    for row in read_table("standard/plant-chemicals.tsv"):
        names = row["names"].split("; ")
        add_names(
            listed.get(row["cas"]) or listed.setdefault(row["cas"], new_texts(row["cas"], names[0], pubchem)), names
        )
    for row in read_table("standard/synonyms.tsv"):
        if row["cas"] in listed:
            add_names(listed[row["cas"]], row["synonyms"].split("; "))
    for cas, texts in listed.items():
        take_structure(texts, pubchem, measured.get(cas))
    # A key that two components share, such as two isomers that the structures do not tell apart, is true of neither.
    uses = Counter(texts.get("inchiKey") for texts in listed.values())
    for texts in listed.values():
        if uses[texts.get("inchiKey")] > 1:
            texts["inchi"] = texts["inchiKey"] = ""
    return listed
