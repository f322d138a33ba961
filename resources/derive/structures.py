"""What follows from a structure: its formula, its classes (model-labelled, by these patterns) and its UNIFAC groups."""

from collections import Counter
from functools import cache
from typing import Any

from chemicals.elements import simple_formula_parser
from rdkit import Chem, RDLogger
from rdkit.Chem import rdMolDescriptors
from tables import Record, package_text
from thermo.unifac import UFSG

RDLogger.DisableLog("rdApp.*")

CLASSES = {
    "acid": "[CX3](=O)[OH]",
    "anhydride": "[#6](=O)[#8][#6]=O",
    "ester": "[CX3](=O)O[#6;!$(C=O)]",
    "amide": "[CX3](=O)[NX3]",
    "aldehyde": "[CX3H1](=O)[#6]",
    "ketone": "[#6][CX3](=O)[#6]",
    "alcohol": "[CX4][OH]",
    "phenol": "c[OH]",
    "ether": "[#6;!$([#6]=O)][#8X2][#6;!$([#6]=O)]",
    "peroxide": "OO",
    "amine": "[NX3;!$(N[#6]=[O,S]);!$(N~[O,N,S])][#6]",
    "nitrile": "[#6]C#N",
    "nitro compound": "[#6][N+](=O)[O-]",
    "nitrogen heterocycle": "n",
    "sulfur compound": "[#16]",
    "thiol": "[#6][SH]",
    "halogen compound": "[F,Cl,Br,I]",
    "silicon compound": "[Si]",
}


@cache
def pattern(smarts: str) -> Any:  # noqa: ANN401
    """Compile a pattern once."""
    return Chem.MolFromSmarts(smarts)


@cache
def ddbst_assignments() -> dict[str, dict[int, int]]:
    """Give the groups of the original UNIFAC by InChIKey."""
    assignments = {}
    for line in package_text("thermo", "Phase Change/DDBST UNIFAC assignments.tsv").splitlines():
        key, valid, original, *_ = line.split("\t")
        if valid.startswith("1"):
            numbers = [int(word) for word in original.split()]
            assignments[key] = dict(zip(numbers[::2], numbers[1::2], strict=True))
    return assignments


class Structure:
    """One neutral molecule. A salt, a mixture and an unreadable SMILES raise ValueError."""

    def __init__(self, smiles: str) -> None:
        self.molecule = Chem.MolFromSmiles(smiles)
        if not smiles or "." in smiles or self.molecule is None or Chem.GetFormalCharge(self.molecule):
            raise ValueError(smiles)
        self.atoms: dict[str, int] = simple_formula_parser(rdMolDescriptors.CalcMolFormula(self.molecule, True, True))
        self.heavy_atoms: int = self.molecule.GetNumHeavyAtoms()
        self.rotors: int = rdMolDescriptors.CalcNumRotatableBonds(self.molecule)
        self.smiles: str = Chem.MolToSmiles(self.molecule)

    def count(self, smarts: str) -> int:
        """Count the matches of a pattern."""
        return len(self.molecule.GetSubstructMatches(pattern(smarts)))

    def hydrocarbon_class(self) -> str:
        """Give the one class that ranks highest."""
        ranked = (
            ("aromatic", "a", 1),
            ("alkyne", "C#C", 1),
            ("diene", "C=C", 2),
            ("alkene", "C=C", 1),
            ("cycloalkane", "[R]", 1),
            ("branched alkane", "[D3,D4]", 1),
        )
        return next((name for name, smarts, least in ranked if self.count(smarts) >= least), "n-alkane")

    def classes(self) -> list[str]:
        """Give the classes, with the names that ChemSep's components have."""
        if len(self.atoms) == 1:
            return ["element"]
        if "C" not in self.atoms:
            return ["inorganic"]
        if self.atoms.keys() == {"C", "H"}:
            return ["hydrocarbon", self.hydrocarbon_class()]
        found = [name for name, smarts in CLASSES.items() if self.count(smarts)]
        several = ["polyfunctional"] if len(set(found) - {"thiol"}) > 1 else []
        return found + (["polyol"] if self.count(CLASSES["alcohol"]) > 1 else []) + several

    def unifac(self, key: str) -> dict[int, int] | None:
        """Give the published groups, if they add up to the molecule."""
        groups = ddbst_assignments().get(key, {})
        atoms: Counter[str] = Counter()
        for group, count in groups.items():
            atoms.update({symbol: n * count for symbol, n in UFSG[group].atoms.items()} if group in UFSG else {"?": 1})
        return groups if +atoms == Counter(self.atoms) else None


def add_unifac(record: Record, structure: Structure, key: str) -> None:
    """Add the UNIFAC groups and their sums r and q, where the record lacks them."""
    if groups := structure.unifac(key):
        record.groups.setdefault("UNIFAC", (groups, "ddbst"))
    if "UNIFAC" in record.groups and not {"uniquacR", "uniquacQ"} & record.constants.keys():
        counts = record.groups["UNIFAC"][0]
        record.constants["uniquacR"] = (sum(n * UFSG[group].R for group, n in counts.items()), "unifac")
        record.constants["uniquacQ"] = (sum(n * UFSG[group].Q for group, n in counts.items()), "unifac")
