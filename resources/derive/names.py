"""Choose a name for a compound among those that the tables and PubChem have."""

import re

from pubchem import STEREO, PubChem, spelled_out
from tables import Offers

MACHINE_MADE = re.compile(r"[$;]|, |(chlor|brom|iod|fluor|oxid|az)anyl|\dh-|\([\dersz,]+\)|^n[-,']")
GARBLED = re.compile(
    r"[^ -~]|[;*<>\"$?]|,\s|\s\(.*\)$|\s-|-\s|-$|(cis|trans)\d"
    r"|^[\d-]+$|[a-z]{3}-[a-z]{4}|[a-z]{3}[A-Z]|anyl|isomer"
)
LOCANTS = r"alpha|beta|gamma|delta|epsilon|cis|trans|sec|tert|meso|endo|exo"
PREFIX = rf"(?:[\d,'()\[\]+-]|(?:{LOCANTS}|[nompdl]|\d*[A-Z]{{1,2}})(?=[-,')]))*"
SOURCES = (
    "chosen",
    "crc",
    "crc-critical",
    "crc-inorganic",
    "crc-thermo",
    "perry",
    "yaws",
    "landolt",
    "iupac",
    "psrk",
    "poling",
)


def capitalised(name: str) -> str:
    """Raise the first letter after the locants, as in cis-2-Butene."""
    prefix = re.match(PREFIX, name)
    start = prefix.end() if prefix else 0
    return name[:start] + name[start : start + 1].upper() + name[start + 1 :]


def usable_names(cas: str, offers: Offers, pubchem: PubChem) -> list[str]:
    """Give the tables' names that are tidy and certain, the best first. Those of a stereoisomer say which it is."""
    stereo = any(STEREO.search(name) for name in offers.names.values())
    names = [offers.names["chosen"]] if "chosen" in offers.names else []
    tabled = [(spelled_out(offers.names[source]), source) for source in SOURCES[1:] if source in offers.names]
    common = pubchem.entries[cas].names[1]
    for name, source in [*tabled, *([] if MACHINE_MADE.search(common) else [(common, "pubchem")])]:
        name = re.sub(r"^N-(?=[a-z]+ane$)", "", name)
        tidy = not GARBLED.search(re.sub(f"({LOCANTS})-", "-", name))
        certain = source.startswith("crc") or (pubchem.confirms(cas, name) and not pubchem.has_elsewhere(cas, name))
        if name and tidy and certain and bool(STEREO.search(name)) == stereo:
            names.append(name)
    return names


def common_name(cas: str, offers: Offers, pubchem: PubChem) -> str:
    """Give some name for any compound of the tables: a tidy one if there is one."""
    tidy = usable_names(cas, offers, pubchem) if cas in pubchem.entries else []
    others = [offers.names[source] for source in (*SOURCES, *offers.names) if source in offers.names]
    listed = pubchem.entries[cas].names[1:2] if cas in pubchem.entries else []
    return offers.names.get("chemsep") or capitalised(spelled_out([*tidy, *others, *listed, cas][0]))
