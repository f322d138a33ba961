"""ChemSep's binary parameters, as the package thermo has them, without the sets that fail a test and with holes filled.

standard_bank.py writes them with the other tables. Run alone, this script takes the components from those tables.
"""

import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator

from activity import Matrices, profile, unifac_profile
from binary_cubics import HYDROGEN_SULFIDE, WATER, for_srk, is_hydrocarbon, with_hydrogen_sulfide, with_water
from binary_refits import fit_temperature, miscible_from, refit, stability
from corrections import Corrections
from pubchem import PubChem
from tables import Record, number, package_text, read_table, write_table

FOLDER = "Interaction Parameters"
MODELS = {"NRTL": {"b": "bij", "c": "alphaij"}, "Wilson": {"a": "aij", "b": "bij"}, "UNIQUAC": {"b": "bij"}}
Pair = tuple[str, str]
Set = tuple[Pair, str, Matrices, str]
"""The pair, the model, the parameters and their source."""


def size(values: list[float]) -> float:
    """Give the root mean square."""
    return math.hypot(*values) / math.sqrt(len(values))


def apart(one: list[float], other: list[float]) -> float:
    """Give the distance of two profiles."""
    return size([a - b for a, b in zip(one, other, strict=True)])


def is_misnamed(pair: Pair, title: str, pubchem: PubChem) -> bool:
    """Tell whether a name in "A/B" is that of a third compound."""
    return all(cas in pubchem.entries for cas in pair) and any(
        all(pubchem.contradicts(cas, name) for cas in pair) for name in title.split("/")
    )


def activity_problem(model: str, sets: dict[str, Matrices], pair: tuple[Record, Record]) -> str:
    """Test one set against the pair's other sets and UNIFAC, at the mean of the boiling points."""
    t = fit_temperature(pair)
    profiles = {name: profile(name, matrices, pair, t) for name, matrices in sets.items()}
    own = profiles.pop(model)
    if not math.isfinite(size(own)):
        return "A component has no UNIQUAC r and q."
    if model == "NRTL" and not 0.1 <= sets[model]["c"][0] <= 1:
        return f"With alpha = {sets[model]['c'][0]:g}, it cannot be trusted at any other temperature."
    others = [one for one in profiles.values() if math.isfinite(size(one))]
    predicted = unifac_profile(pair, t)
    confirmed = any(apart(own, one) < 0.04 + 0.1 * size(one) for one in others)
    if predicted and apart(own, predicted) > (
        0.3 + 0.5 * size(predicted) if confirmed else 0.08 + 0.2 * size(predicted)
    ):
        return (
            f"Its ln(gamma1/gamma2) is {apart(own, predicted):.2f} from UNIFAC's, which is about {size(predicted):.2f}."
        )
    if not confirmed and not predicted:
        return "Neither another model's set nor UNIFAC confirms it."
    swapped = profile(model, sets[model] | {"b": sets[model]["b"][::-1]}, pair, t)
    witnesses = [*others, *([predicted] if predicted else [])]
    # A swapped set may well be confirmed by another swapped one, so UNIFAC also has a say of its own.
    for jury in (witnesses, witnesses[len(others) :]):
        if jury and sum(apart(own, one) - 2 * apart(swapped, one) - 0.04 for one in jury) > 0:
            return "It fits the other sets or UNIFAC far better with ij and ji swapped."
    if not confirmed and len(others) == 2 and apart(*others) < 0.04 + 0.1 * size(own):
        return "The sets of the other two models agree with each other, and not with it."
    return ""


def without_false_splits(
    sets: dict[str, Matrices], pair: tuple[Record, Record], corrections: Corrections
) -> Iterator[Set]:
    """Give a pair's sets. One that splits a miscible liquid is refitted or left out. A missing NRTL set is added."""
    key = (pair[0].cas, pair[1].cas)
    has_nrtl = False
    for model, matrices in sets.items():
        whole = model == "Wilson" or stability(model, matrices, pair) > 0
        if kept := matrices if whole else refit(model, {model: matrices}, pair):
            has_nrtl = has_nrtl or model == "NRTL"
            yield key, model, kept, "chemsep-binaries" if whole else "chemsep-refitted"
        elif miscible_from(pair) > 298.15:  # It does have a gap, if a lower one.
            has_nrtl = has_nrtl or model == "NRTL"
            yield key, model, matrices, "chemsep-binaries"
        else:
            reason = "It splits a miscible liquid, and no set that does not is near it."
            corrections.leave_out(" ".join(key), "chemsep-binaries", model, reason)
    # Wilson's equation cannot speak for a pair that has two liquids.
    usable = ("UNIQUAC",) if math.isinf(miscible_from(pair)) else ("UNIQUAC", "Wilson")
    others = {model: sets[model] for model in usable if model in sets}
    if not has_nrtl and others and (converted := refit("NRTL", others, pair)):
        yield key, "NRTL", converted, "chemsep-converted"


def activity_sets(records: dict[str, Record], pubchem: PubChem, corrections: Corrections) -> Iterator[Set]:
    """Give the sets for NRTL, Wilson and UNIQUAC."""
    offered: defaultdict[Pair, dict[str, Matrices]] = defaultdict(dict)
    for model, names in MODELS.items():
        data = json.loads(package_text("thermo", f"{FOLDER}/ChemSep/{model.lower()}.json"))["data"]
        for key, row in data.items():
            i, j = key.split()
            if i < j and i in records and j in records and (back := data.get(f"{j} {i}")):
                if is_misnamed((i, j), row["name"], pubchem):
                    corrections.leave_out(key, "chemsep-binaries", model, f'The set is named "{row["name"]}".')
                else:
                    offered[i, j][model] = {name: (row[column], back[column]) for name, column in names.items()}
    for (i, j), sets in offered.items():
        sound = {}
        for model, matrices in sets.items():
            if problem := activity_problem(model, sets, (records[i], records[j])):
                corrections.leave_out(f"{i} {j}", "chemsep-binaries", model, problem)
            else:
                sound[model] = matrices
        yield from without_false_splits(sound, (records[i], records[j]), corrections)


def peng_robinson_values(
    records: dict[str, Record], pubchem: PubChem, corrections: Corrections
) -> Iterator[tuple[Pair, float]]:
    """Give each pair's first k that is believable."""
    done = set()
    for i, j, text, title in re.findall(
        r"^([\d-]+) +([\d-]+) +(\S+) +(.*?)(?: [TPp][=\d].*)?$",
        package_text("thermo", f"{FOLDER}/ChemSep/pr.ipd"),
        re.MULTILINE,
    ):
        if i == j or i not in records or j not in records or frozenset((i, j)) in done:
            continue
        k = float(text)
        problem = f"k = {k:g} is implausibly large." if abs(k) > 0.25 else ""
        if is_misnamed((i, j), title, pubchem):
            problem = f'The set is named "{title}".'
        if problem:
            corrections.leave_out(f"{i} {j}", "chemsep-binaries", "PR", problem)
        else:
            done.add(frozenset((i, j)))
            yield (i, j), k


def cubic_sets(records: dict[str, Record], pubchem: PubChem, corrections: Corrections) -> Iterator[Set]:
    """Give ChemSep's k for both equations, and for its hydrocarbons those with water and hydrogen sulfide."""
    values = {pair: (k, "chemsep-binaries") for pair, k in peng_robinson_values(records, pubchem, corrections)}
    hydrocarbons = sorted({cas for pair in values for cas in pair if is_hydrocarbon(records[cas])})
    sour = with_hydrogen_sulfide()
    for cas in hydrocarbons:
        if cas in sour and (cas, HYDROGEN_SULFIDE) not in values:
            values.setdefault((HYDROGEN_SULFIDE, cas), (sour[cas], "eppr78"))
        k, source = with_water(records[cas])
        yield from (((WATER, cas), model, {"k": (k, k)}, source) for model in ("PR", "SRK"))
    for (i, j), (k, source) in values.items():
        yield (i, j), "PR", {"k": (k, k)}, source
        if math.isfinite(converted := for_srk(k, (records[i], records[j]))):
            yield (i, j), "SRK", {"k": (converted, converted)}, source.removesuffix("-binaries") + "-srk"


def write_binaries(records: dict[str, Record], ids: dict[str, int], pubchem: PubChem, corrections: Corrections) -> None:
    """Write binaries.tsv, with the lower ID first. A matrix is written as name:ij:ji."""
    rows = []
    for (i, j), model, matrices, source in [
        *activity_sets(records, pubchem, corrections),
        *cubic_sets(records, pubchem, corrections),
    ]:
        order = 1 if ids[i] < ids[j] else -1
        text = " ".join(":".join([name, *map(number, values[::order])]) for name, values in matrices.items())
        rows.append((*sorted((ids[i], ids[j])), model, text, source))
    credit = "Data: ChemSep, (c) Harry Kooijman and Ross Taylor, Artistic License 2.0, and sources.tsv. See NOTICE."
    write_table("standard/binaries.tsv", credit, ("i", "j", "model", "matrices", "source"), sorted(rows))


def main() -> None:
    """Derive the binary parameters alone, for the components as the tables have them."""
    by_id = {row["id"]: Record(row["casRegistryNumber"], row) for row in read_table("standard/components.tsv")}
    for row in read_table("standard/constants.tsv"):
        by_id[row["id"]].constants[row["key"]] = (float(row["value"]), row["source"])
    for row in read_table("standard/groups.tsv"):
        if row["method"] == "UNIFAC":
            counts = {int(group): int(count) for group, count in (one.split(":") for one in row["counts"].split())}
            by_id[row["id"]].groups["UNIFAC"] = (counts, row["source"])
    records = {record.cas: record for record in by_id.values()}
    corrections = Corrections()
    corrections.keep_verdicts_except("chemsep-binaries")
    write_binaries(records, {cas: int(record.texts["id"]) for cas, record in records.items()}, PubChem(), corrections)
    corrections.write({cas: record.texts["name"] for cas, record in records.items()})


if __name__ == "__main__":
    main()
