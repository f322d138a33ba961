"""Write the tables that the build reads."""

from collections import Counter

from chemicals.elements import atoms_to_Hill
from tables import RESOURCES, Record, number, read_table, write_table
from thermo import unifac
from thermo.unifac import UFSG

CREDIT = "Data: ChemSep 8.32, (c) Harry Kooijman and Ross Taylor, Artistic License 2.0, and sources.tsv. See NOTICE."
TEXT_KEYS = (
    "name",
    "casRegistryNumber",
    "chemicalFormula",
    "iupacName",
    "synonyms",
    "structureFormula",
    "smiles",
    "inchi",
    "inchiKey",
)
LAST_ID = 4699  # Of 4999. The rest stay free.


def assign_ids(records: list[Record]) -> dict[str, int]:
    """Give the ID of each CAS number, after adding the new ones to ids.tsv."""
    ids = {row["cas"]: int(row["id"]) for row in read_table("standard/ids.tsv")}
    if lost := ids.keys() - {record.cas for record in records}:
        raise ValueError(f"These have an ID, and must stay in the bank: {sorted(lost)}")
    new = list(enumerate((record for record in records if record.cas not in ids), max(ids.values()) + 1))
    if new and new[-1][0] > LAST_ID:
        raise ValueError("The standard IDs are used up.")
    with (RESOURCES / "standard/ids.tsv").open("a", encoding="utf-8") as file:
        file.writelines(f"{i}\t{record.cas}\t{record.texts['name']}\n" for i, record in new)
    return ids | {record.cas: i for i, record in new}


def write_bank(records: dict[int, Record], references: dict[str, tuple[str, str]]) -> None:
    """Write the tables that the build reads."""
    write_table(
        "standard/reference-sources.tsv",
        "The reference equations in CoolProp, as further rows of sources.tsv. See NOTICE.",
        ("key", "origin", "citation"),
        [(key, *row) for key, row in sorted(references.items())],
    )
    keys = (*TEXT_KEYS, "classes", "notes")
    items = sorted(records.items())
    write_table(
        "standard/components.tsv", CREDIT, ("id", *keys), [(i, *(r.texts.get(k, "") for k in keys)) for i, r in items]
    )
    write_table(
        "standard/constants.tsv",
        CREDIT,
        ("id", "key", "value", "source"),
        [(i, key, number(value), source) for i, r in items for key, (value, source) in sorted(r.constants.items())],
    )
    write_table(
        "standard/correlations.tsv",
        CREDIT,
        ("id", "property", "equation", "tMin", "tMax", "tc", "coefficients", "source"),
        [
            (
                i,
                c.property,
                c.equation,
                *map(number, (c.t_min, c.t_max, c.tc)),
                " ".join(map(number, c.coefficients)),
                c.source,
            )
            for i, r in items
            for c in r.correlations
        ],
    )
    write_table(
        "standard/groups.tsv",
        CREDIT,
        ("id", "method", "counts", "source"),
        [
            (i, method, " ".join(f"{group}:{count}" for group, count in counts.items()), source)
            for i, r in items
            for method, (counts, source) in r.groups.items()
        ],
    )


def write_unifac() -> None:
    """Write the subgroups of the original UNIFAC, and the interactions of their main groups."""
    unifac.load_unifac_ip()
    write_table(
        "groups/unifac-interactions.tsv",
        "Data: the published UNIFAC parameters in K (Hansen, Gmehling and others), by way of thermo. See NOTICE.",
        ("m", "n", "a"),
        [(m, n, number(a)) for m, row in sorted(unifac.UFIP.items()) for n, a in sorted(row.items())],
    )
    write_table(
        "groups/unifac.tsv",
        "Data: the published UNIFAC subgroups (Fredenslund, Gmehling and others), by way of thermo. See NOTICE.",
        ("id", "name", "main", "mainName", "r", "q", "formula"),
        [
            (i, g.group, g.main_group_id, g.main_group, g.R, g.Q, atoms_to_Hill(+Counter(g.atoms)))
            for i, g in sorted(UFSG.items())
        ],
    )
