"""ChemSep's binary parameters, as the package thermo has them, without the sets that fail a test."""

import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator

from activity import Matrices, profile, unifac_profile
from corrections import Corrections
from pubchem import PubChem
from tables import Record, number, package_text, write_table

FOLDER = "Interaction Parameters"
MODELS = {"NRTL": {"b": "bij", "c": "alphaij"}, "Wilson": {"a": "aij", "b": "bij"}, "UNIQUAC": {"b": "bij"}}
Pair = tuple[str, str]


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
    boiling = [tb for one in pair if (tb := one.value("normalBoilingPoint")) > 0]
    t = min(max(sum(boiling) / len(boiling), 298.15), 400) if boiling else 350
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


def activity_sets(
    records: dict[str, Record], pubchem: PubChem, corrections: Corrections
) -> Iterator[tuple[Pair, str, Matrices]]:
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
        for model, matrices in sets.items():
            if problem := activity_problem(model, sets, (records[i], records[j])):
                corrections.leave_out(f"{i} {j}", "chemsep-binaries", model, problem)
            else:
                yield (i, j), model, matrices


def peng_robinson_sets(
    records: dict[str, Record], pubchem: PubChem, corrections: Corrections
) -> Iterator[tuple[Pair, str, Matrices]]:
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
            yield (i, j), "PR", {"k": (k, k)}


def write_binaries(records: dict[str, Record], ids: dict[str, int], pubchem: PubChem, corrections: Corrections) -> None:
    """Write binaries.tsv, with the lower ID first. A matrix is written as name:ij:ji."""
    rows = []
    for (i, j), model, matrices in [
        *activity_sets(records, pubchem, corrections),
        *peng_robinson_sets(records, pubchem, corrections),
    ]:
        order = 1 if ids[i] < ids[j] else -1
        text = " ".join(":".join([name, *map(number, values[::order])]) for name, values in matrices.items())
        rows.append((*sorted((ids[i], ids[j])), model, text, "chemsep-binaries"))
    credit = "Data: ChemSep, (c) Harry Kooijman and Ross Taylor, Artistic License 2.0, by way of thermo. See NOTICE."
    write_table("standard/binaries.tsv", credit, ("i", "j", "model", "matrices", "source"), sorted(rows))
