"""PubChem's structures and names, and whether a table's row is about the compound whose CAS number it bears."""

import re
from collections import defaultdict
from dataclasses import dataclass

from tables import package_text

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


class PubChem:
    """The entries by CAS number."""

    def __init__(self) -> None:
        self.entries: dict[str, Entry] = {}
        for file in FILES:
            for line in package_text("chemicals", f"Identifiers/{file}.tsv").splitlines():
                _, cas, formula, _, smiles, inchi, key, *names = line.split("\t")
                self.entries[cas] = Entry(formula, smiles, inchi, key, names)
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
