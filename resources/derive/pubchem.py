"""PubChem's structures and names, and whether a table's row is about the compound whose CAS number it bears."""

import re
from collections import defaultdict
from dataclasses import dataclass

from rdkit import Chem
from rdkit.Chem import rdMolDescriptors
from tables import package_text, read_table

FILES = (
    "chemical identifiers pubchem large",
    "chemical identifiers pubchem small",
    "chemical identifiers example user db",
    "Inorganic db",
)
GREEK = {
    "\N{GREEK SMALL LETTER ALPHA}": "alpha",
    "β": "beta",
    "\N{GREEK SMALL LETTER GAMMA}": "gamma",
    "δ": "delta",
    "ε": "epsilon",
}
STEREO = re.compile(r"(?<![a-z])(?:cis|trans|meso|endo|exo)(?![a-z])|\((?:\d*[ez],?)+\)", re.IGNORECASE)


@dataclass
class Entry:
    """One compound. Its first names are the IUPAC one and the common one."""

    formula: str
    smiles: str
    inchi: str
    key: str
    names: list[str]

    @property
    def skeleton(self) -> str:
        """Give the part of the InChIKey that stereoisomers share."""
        return self.key[:14]


def spelled_out(name: str) -> str:
    """Write Greek letters as words, and drop the mark of a racemate."""
    return re.sub(r", \(±\)-?$|\(±\)-", "", name.translate(str.maketrans(GREEK))).strip()


def letters(name: str) -> str:
    """Reduce a name to what different spellings of it share."""
    return re.sub(r"[^a-z0-9]", "", re.sub(r"^n-", "", STEREO.sub("", spelled_out(name)).lower()))


def with_hydrides_restored(smiles: str) -> str:
    """PubChem draws many boranes, silanes and selenols without the hydrogen on that atom, as radicals."""
    if (
        not re.search(r"\[(B|Si|Ge|Sn|Se|As)\]", smiles)
        or "." in smiles
        or not (molecule := Chem.MolFromSmiles(smiles))
    ):
        return smiles
    bare = [atom for atom in molecule.GetAtoms() if atom.GetNumRadicalElectrons() == 1 and atom.GetDegree() > 0]
    for atom in bare:
        atom.SetNumExplicitHs(atom.GetNumExplicitHs() + 1)
        atom.SetNumRadicalElectrons(0)
    return str(Chem.MolToSmiles(molecule)) if bare else smiles


class PubChem:
    """The entries by CAS number."""

    def __init__(self) -> None:
        self.entries: dict[str, Entry] = {}
        for file in FILES:
            for line in package_text("chemicals", f"Identifiers/{file}.tsv").splitlines():
                _, cas, formula, _, smiles, inchi, key, *names = line.split("\t")
                self.entries[cas] = Entry(formula, smiles, inchi, key, names)
        singles = read_table("standard/corrections.tsv")
        corrected = {
            row["cas"]: row["value"] for row in singles if (row["source"], row["key"]) == ("pubchem", "smiles")
        }
        self.redrawn: set[str] = set()
        for cas, entry in self.entries.items():
            if (smiles := corrected.get(cas) or with_hydrides_restored(entry.smiles)) != entry.smiles:
                molecule = Chem.MolFromSmiles(smiles)
                entry.formula, entry.key = rdMolDescriptors.CalcMolFormula(molecule), Chem.MolToInchiKey(molecule)
                entry.smiles, entry.inchi = smiles, ""
                self.redrawn.add(cas)
        self.skeletons: defaultdict[str, set[str]] = defaultdict(set)
        for entry in self.entries.values():
            for name in entry.names[:5]:
                self.skeletons[letters(name)].add(entry.skeleton)

    def confirms(self, cas: str, name: str) -> bool:
        """Tell whether PubChem has this name for the number."""
        return letters(name) in map(letters, self.entries[cas].names)

    def nearly_confirms(self, cas: str, name: str) -> bool:
        """Tell the same, but allow the parts of the name in another order."""
        wanted = sorted(letters(name))
        return any(sorted(letters(own)) == wanted for own in self.entries[cas].names)

    def has_elsewhere(self, cas: str, name: str) -> bool:
        """Tell whether the name is among the first ones of another structure."""
        return bool(self.skeletons.get(letters(name), set()) - {self.entries[cas].skeleton})

    def contradicts(self, cas: str, name: str) -> bool:
        """Tell whether the name is that of another structure, and not of this one."""
        return self.has_elsewhere(cas, name) and not self.confirms(cas, name)
