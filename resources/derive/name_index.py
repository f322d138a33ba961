"""Write the index in which a name or CAS number finds a structure: resources/learned/names.tar.xz.

It holds compounds.tsv (CAS number, SMILES, name), sorted by CAS number as text, and names.tsv (name, CAS number),
sorted by the folded name. model/estimation/name_index.cpp searches both in place. Run it after learned_model.py.
"""

import io
import pickle
import re
import tarfile
from collections import defaultdict

from identities import skeleton, with_stereo_of_inchi
from learn_model import Model
from learned_model import TRAINED
from names import MACHINE_MADE, capitalised
from pubchem import PubChem, spelled_out
from tables import RESOURCES, read_table

CATALOGUE_NUMBER = re.compile(
    r"\d{4}|^[a-z]{2,8}[ -]?\d{3,}$|[^ -~]|^.{,2}$|^.{60}|unii|einecs|\[\w{3,}\]$|\((\dci|van)"
)
SYNONYMS = 3
SYNONYMS_OF_MEASURED = 25  # Compounds with measured data are those that engineers ask for.


def folded(name: str) -> str:
    """Give what the spellings of a name share, as model/data/names.cpp does."""
    letters = re.sub(r"[^a-z0-9,+']", "", name.lower()).replace("sulph", "sulf")
    return letters.replace("aluminium", "aluminum").replace("caesium", "cesium") + "-" * name.endswith("-")


def read_entries(model: Model) -> dict[str, tuple[str, list[str]]]:
    """Give each CAS number's SMILES and names, the best first. The handbooks' names outvote PubChem's structure."""
    measured = {cas: one for one in model.compounds for cas in one.cas}
    chosen = {row["cas"]: row["synonyms"].split("; ") for row in read_table("standard/synonyms.tsv")}
    chosen |= {
        row["cas"]: row["names"].split("; ") + chosen.get(row["cas"], [])
        for row in read_table("standard/plant-chemicals.tsv")
    }
    entries = {cas: (one.smiles, [one.name]) for cas, one in measured.items() if one.name != cas}
    for cas, entry in PubChem().entries.items():
        if not re.fullmatch(r"\d{2,7}-\d\d-\d", cas) or not entry.smiles:
            continue
        names = [spelled_out(name) for name in [*entry.names[1:], entry.names[0]] if not CATALOGUE_NUMBER.search(name)]
        names.sort(key=lambda name: bool(MACHINE_MADE.search(name)))
        if cas not in entries:
            best = capitalised(names[0] if names else entry.names[0].encode("ascii", "ignore").decode()[:200])
            entries[cas] = (with_stereo_of_inchi(entry.smiles, entry.inchi), [best, *names[1:SYNONYMS]])
        elif skeleton(entry.smiles) == skeleton(entries[cas][0]):
            entries[cas][1].extend(names[:SYNONYMS_OF_MEASURED])
    for cas, names in chosen.items():
        if cas in entries:
            entries[cas][1][1:1] = names
    return entries


def name_rows(entries: dict[str, tuple[str, list[str]]]) -> list[tuple[str, str]]:
    """Give a name to each compound that has it as its own, and else to all that have it as a synonym."""
    claims: defaultdict[str, dict[str, tuple[bool, str]]] = defaultdict(dict)
    for cas, (_, names) in entries.items():
        for rank, name in enumerate(names):
            if name.isascii() and folded(name) and not re.fullmatch(r"\d{2,7}-\d\d-\d", name):
                claims[folded(name)].setdefault(cas, (rank > 0, name))
    for row in read_table("standard/plant-chemicals.tsv"):  # What engineers mean by a name outranks PubChem's synonyms.
        for name in row["names"].split("; ") if row["cas"] in entries else []:
            claims[folded(name)] = {row["cas"]: (False, name)}
    rows = []
    for _, claimed in sorted(claims.items()):
        is_synonym = min(one for one, _ in claimed.values())
        rows += [(name, cas) for cas, (one, name) in claimed.items() if one == is_synonym]
    return rows


def main() -> None:
    """Write the archive, with the same bytes each time."""
    entries = read_entries(pickle.loads(TRAINED.read_bytes()))
    compounds = [(cas, smiles, names[0]) for cas, (smiles, names) in sorted(entries.items())]
    with tarfile.open(RESOURCES / "learned/names.tar.xz", "w:xz", preset=9) as archive:
        for name, rows in (("compounds.tsv", compounds), ("names.tsv", name_rows(entries))):
            content = "".join("\t".join(row) + "\n" for row in rows).encode()
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
            print(f"{name}: {len(rows)} rows")


if __name__ == "__main__":
    main()
