"""The compounds that the estimator learns from: their structures, their features, and what was measured of them."""

import re
import subprocess
import zlib
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from chemsep import read_chemsep
from corrections import Corrections
from handbook_constants import read_constants
from handbook_curves import read_curves
from identities import identify, skeleton
from names import common_name
from numpy.typing import NDArray
from pubchem import PubChem
from tables import Correlation, Offers

Array = NDArray[np.float64]
Curve = list[Correlation]
FOLDS = 5

# These mix predictions with measurements, or may not be passed on.
LEFT_OUT = ("yaws", "yaws-witness", "pina-martinez", "psrk", "api", "common-chemistry", "crc-inorganic")


@dataclass
class Compound:
    """One structure, with all that the tables have under any of its CAS numbers."""

    smiles: str
    heavy_atoms: float
    atoms: float
    weight: float
    volume: float  # McGowan's, in m³/mol.
    descriptors: Array
    fragments: list[dict[int, int]]
    name: str = ""
    cas: list[str] = field(default_factory=list)
    constants: defaultdict[str, list[tuple[float, str]]] = field(default_factory=lambda: defaultdict(list))
    curves: defaultdict[str, list[Curve]] = field(default_factory=lambda: defaultdict(list))
    fold: int = 0  # Stereoisomers and tautomers share one.


def describe(tool: Path, smiles: list[str]) -> list[Compound | None]:
    """Have the product's own code describe each structure. It refuses salts, and compounds without carbon."""
    answer = subprocess.run([tool, "describe"], input="\n".join(smiles), capture_output=True, text=True, check=True)
    compounds: list[Compound | None] = []
    for line in answer.stdout.splitlines():
        if not line:
            compounds.append(None)
            continue
        key, numbers, *families = line.split("\t")
        heavy_atoms, atoms, weight, volume, *descriptors = map(float, numbers.split())
        fragments = [{int(a): int(b) for a, b in re.findall(r"(\d+):(\d+)", family)} for family in families]
        compounds.append(Compound(key, heavy_atoms, atoms, weight, volume, np.array(descriptors), fragments))
    return compounds


def all_offers() -> defaultdict[str, Offers]:
    """Read every table, ChemSep's among them, less what corrections.tsv takes out."""
    offers: defaultdict[str, Offers] = defaultdict(Offers)
    read_constants(offers)
    read_curves(offers)
    records = {record.cas: record for record in read_chemsep()}
    Corrections().apply(records, offers)
    for cas, record in records.items():
        offers[cas].names["chemsep"] = record.texts["name"]
        for key, (value, source) in record.constants.items():
            if source == "chemsep":
                offers[cas].constants[key].append((value, source))
        for key in {curve.property for curve in record.correlations}:
            offers[cas].curves[key].append([next(one for one in record.correlations if one.property == key)])
    return offers


def read_compounds(tool: Path, pubchem: PubChem) -> list[Compound]:
    """Give the compounds in the order of their SMILES."""
    offers = all_offers()
    for offered in offers.values():
        for source in LEFT_OUT:
            offered.withdraw(source, "values")
    measured = {cas: one for cas, one in offers.items() if one.size() > len(one.names)}
    identities = identify(measured, pubchem)
    numbers = sorted(identities, key=lambda cas: (-offers[cas].size(), cas))
    compounds: dict[str, Compound] = {}
    for cas, described in zip(numbers, describe(tool, [identities[cas].smiles for cas in numbers]), strict=True):
        for source in identities[cas].misfiled:
            offers[cas].withdraw(source, "all")
        if described is None:
            continue
        compound = compounds.setdefault(described.smiles, described)
        compound.name = compound.name or common_name(cas, offers[cas], pubchem)
        compound.cas.append(cas)
        compound.fold = zlib.crc32(skeleton(identities[cas].smiles).encode()) % FOLDS
        for key, values in offers[cas].constants.items():
            compound.constants[key] += [one for one in values if one not in compound.constants[key]]
        for key, curves in offers[cas].curves.items():
            compound.curves[key] += [one for one in curves if one not in compound.curves[key]]
    return [compounds[smiles] for smiles in sorted(compounds)]
