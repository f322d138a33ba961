"""Choose names and synonyms, each of which means one component."""

import re
from collections import Counter

from chemicals.identifiers import search_chemical
from pubchem import STEREO, PubChem, letters, spelled_out
from tables import Offers, Record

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


def further_names(names: list[str]) -> list[str]:
    """Give those after the first that are neither a respelling of an earlier one nor that one without its locants."""
    kept = names[:1]
    for name in names[1:]:
        if all(letters(name) not in (letters(one), re.sub(r"\dh?", "", letters(one))) for one in kept):
            kept.append(name)
    return kept[1:]


def name_new_records(records: list[Record], candidates: dict[str, list[str]], taken: set[str]) -> None:
    """Give each record its first name that is free, and as synonyms those that no other record could have."""
    claims = Counter(name for record in records for name in {one.lower() for one in candidates[record.cas]})
    for record in records:
        names = [name for name in candidates[record.cas] if name.lower() not in taken]
        # A name that two compounds claim is too vague for either, unless it is the first choice.
        names = [name for name in names if claims[name.lower()] == 1] or names[:1]
        if names:
            record.texts["name"] = capitalised(names[0])
            record.texts["synonyms"] = "; ".join(further_names(names))
            taken.update(name.lower() for name in names)


def name_chemsep_record(record: Record, synonyms: dict[str, str]) -> None:
    """Add the formula and further names, where PubChem's entry for the CAS number has the same molecular weight."""
    name = record.texts["name"]
    names = synonyms.get(record.cas, "").split("; ")
    if re.fullmatch(r"n-\w+ane", name):
        names.insert(0, name[2:].lower())
    record.texts["casRegistryNumber"] = record.cas
    try:
        entry = search_chemical(record.cas)
    except ValueError:
        entry = None
    if entry and abs(entry.MW - record.constants["molecularWeight"][0]) < 0.1:
        record.texts["chemicalFormula"] = entry.formula
        # PubChem's names for cis and trans isomers often omit which one is meant.
        if not re.search("cis-|trans-", name):
            record.texts["iupacName"] = "" if MACHINE_MADE.search(entry.iupac_name) else entry.iupac_name
            names.append("" if MACHINE_MADE.search(entry.common_name) else entry.common_name)
    unique = {text.lower(): text for text in reversed(names) if text and text.lower() != name.lower()}
    record.texts["synonyms"] = "; ".join(reversed(unique.values()))


def names_of(record: Record) -> set[str]:
    """Give all names, in lower case."""
    texts = [record.texts["name"], record.texts.get("iupacName", ""), *record.texts["synonyms"].split("; ")]
    return {text.lower() for text in texts}


def drop_shared_names(records: list[Record]) -> None:
    """Keep a further name only if it means one component."""
    uses = Counter(name for record in records for name in names_of(record))
    for record in records:
        for key in ("iupacName", "synonyms"):
            kept = [name for name in record.texts.get(key, "").split("; ") if uses[name.lower()] == 1]
            record.texts[key] = "; ".join(kept)
