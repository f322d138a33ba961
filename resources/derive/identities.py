"""Which structure a CAS number in the tables stands for: by PubChem's entry, and by the names that the tables print.

OPSIN (Lowe and others, 2011) turns the names into structures. It is Debian's package libopsin-java.
"""

import re
import subprocess
from collections import Counter
from dataclasses import dataclass
from functools import cache

from pubchem import STEREO, PubChem, letters, spelled_out
from rdkit import Chem, RDLogger
from tables import Offers

RDLogger.DisableLog("rdApp.*")
# In these names the halogens are meant to be on the silicon or boron, and OPSIN puts them on the carbon.
LOOSE = re.compile(
    r"^(di|tri)?(fluoro|chloro|bromo|iodo)-?[a-z-]*(yl|oxy)-? ?(silane|borane|germane|stannane|arsine|phosphine)$", re.I
)
OPSIN = ("java", "-XX:TieredStopAtLevel=1", "-jar", "/usr/share/java/opsin-cli.jar", "-osmi")


@dataclass
class Identity:
    """A structure, and the sources whose name for the CAS number is that of another structure."""

    smiles: str
    misfiled: list[str]


def readings(name: str) -> list[str]:
    """Give the name, and the parts of it that may be names: the tables put synonyms behind a comma or in brackets."""
    name = spelled_out(name)
    return list(dict.fromkeys([name, re.split(r", |; | \(.*\)$| \[.*\]$", name)[0]]))


def structures_of_names(names: set[str]) -> dict[str, str]:
    """Give the SMILES of each name that OPSIN can read."""
    asked = sorted({one for name in names for one in readings(name) if one and not LOOSE.search(one)})
    answer = subprocess.run(OPSIN, input="\n".join(asked) + "\n", capture_output=True, text=True, check=True).stdout
    found = dict(zip(asked, answer.splitlines(), strict=True))
    return {name: smiles for name in names if (smiles := next(filter(None, map(found.get, readings(name))), ""))}


@cache
def skeleton(smiles: str) -> str:
    """Give what the stereoisomers and tautomers of a structure share, or nothing if it cannot be read."""
    molecule = Chem.MolFromSmiles(smiles) if smiles else None
    return str(Chem.MolToInchiKey(molecule))[:14] if molecule else ""


def with_stereo_of_inchi(smiles: str, inchi: str) -> str:
    """Give the isomer that PubChem's InChI states, since its SMILES seldom does."""
    if not re.search("/[bt]", inchi) or (isomer := Chem.MolFromInchi(f"InChI=1S/{inchi}")) is None:
        return smiles
    plain = Chem.MolFromSmiles(smiles)
    same = plain and Chem.MolToSmiles(plain, isomericSmiles=False) == Chem.MolToSmiles(isomer, isomericSmiles=False)
    return str(Chem.MolToSmiles(isomer)) if same else smiles


def identity_of(listed: str, named: dict[str, tuple[str, str]], confirmed: set[str]) -> Identity | None:
    """Let PubChem's structure and the sources' names vote. PubChem outweighs one name, but not two different ones.

    `named` has each source's name and its structure. `confirmed` are the sources whose name PubChem has for the number.
    These vote with PubChem, since OPSIN reads a loose name such as trichloromethylsilane to the letter.
    """
    votes: Counter[str] = Counter()
    votes[skeleton(listed)] += 3 + 2 * len(confirmed)
    for _, smiles in {(letters(name), smiles) for source, (name, smiles) in named.items() if source not in confirmed}:
        votes[skeleton(smiles)] += 2
    del votes[""]
    if not votes or (not listed and len(votes) > 1 and votes.most_common(2)[0][1] == votes.most_common(2)[1][1]):
        return None
    winner = votes.most_common(1)[0][0]
    agreeing = [(name, smiles) for name, smiles in named.values() if skeleton(smiles) == winner]
    isomers = [smiles for name, smiles in agreeing if STEREO.search(name) and re.search(r"[/\\@]", smiles)]
    usual = listed if skeleton(listed) == winner else agreeing[0][1]
    misfiled = [source for source, (_, smiles) in named.items() if skeleton(smiles) != winner]
    return Identity(isomers[0] if isomers else usual, [source for source in misfiled if source not in confirmed])


def identify(offers: dict[str, Offers], pubchem: PubChem) -> dict[str, Identity]:
    """Give the structure of each CAS number for which the tables have anything."""
    wanted = {cas: one for cas, one in offers.items() if one.size() > 0 and re.fullmatch(r"\d+-\d\d-\d", cas)}
    by_name = structures_of_names({name for one in wanted.values() for name in one.names.values()})
    identities = {}
    for cas, offered in wanted.items():
        entry = pubchem.entries.get(cas)
        named = {source: (name, by_name[name]) for source, name in offered.names.items() if name in by_name}
        confirmed = {source for source, name in offered.names.items() if entry and pubchem.confirms(cas, name)}
        listed = with_stereo_of_inchi(entry.smiles, entry.inchi) if entry else ""
        if identity := identity_of(listed, named, confirmed):
            identities[cas] = identity
    return identities
