"""joback.py FILE: Joback's method on the column SMILES of a CSV file, against thermo's. It needs thermo and rdkit."""

import csv
import json
import sys
import tempfile
import time
from pathlib import Path

from measure import median_of, run
from rdkit import RDLogger
from thermo.group_contribution.joback import Joback


def by_thermo(smiles):
    """The counts by group number, after the same constants are estimated; None where it cannot split the structure."""
    try:
        molecule = Joback(smiles)
        if not molecule.success:
            return None
        molecule.estimate()
    except Exception:  # It has no one kind of error for a structure that it cannot read.
        return None
    return molecule.counts


def main(source, scratch):
    with source.open(encoding="utf-8") as file:
        structures = [row["SMILES"] for row in csv.DictReader(file)]
    table = scratch / "table.csv"
    table.write_text("\n".join(["smiles", *structures]), encoding="utf-8")
    RDLogger.DisableLog("rdApp.*")
    start = time.perf_counter()
    theirs = [by_thermo(smiles) for smiles in structures]
    seconds = time.perf_counter() - start
    ours = median_of(3, lambda: run(scratch, "estimate", "--method", "joback", "--table", table, check=False))

    groups = json.loads(run(scratch, "groups", "joback").output)["groups"]
    numbers = {one["name"].replace("≡", "#"): int(one["id"]) for one in groups}
    split = agreed = 0
    for counts, component in zip(theirs, json.loads(ours.output)["components"], strict=True):
        if counts:
            split += 1
            own = {numbers[name]: count for one in component.get("groups", []) for name, count in one["counts"]}
            agreed += own == counts
    print(f"The groups agree on {agreed} of the {split} structures that thermo splits: {100 * agreed / split:.1f} %")
    print(
        f"{len(structures)} structures: thermo {seconds:.2f} s, Thermobank {ours.seconds:.2f} s; "
        f"{seconds / ours.seconds:.1f} times faster, or {seconds / ours.processor_seconds:.1f} by processor time"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(sys.argv[1]), Path(folder))
