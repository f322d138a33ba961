"""standard_bank.py FILE [--thermo] [--worst N]: the standard bank against measurements that it was not made from.

FILE has the columns smiles, property, T and value, in SI. A compound's error is the median of max(r, 1/r) - 1 over its
points, and no value counts as a miss. It needs rdkit, and for the comparison thermo.
"""

import argparse
import csv
import math
import statistics
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from learned import SOURCE, call, quantile
from measure import CLI
from rdkit import Chem, RDLogger

LIMITS = {"vaporPressure": 1, "liquidDensity": 0.05, "liquidViscosity": 1}


def key_of(smiles):
    molecule = Chem.MolFromSmiles(smiles) if smiles else None
    return Chem.MolToInchiKey(molecule) if molecule else ""


def read_series(file):
    """The points by component and property. A structure that does not say which isomer it is must match just one."""
    lines = (SOURCE / "resources/standard/components.tsv").read_text(encoding="utf-8").splitlines()
    by_key = defaultdict(list)
    for row in csv.DictReader(
        (line for line in lines if not line.startswith("#")), delimiter="\t", quoting=csv.QUOTE_NONE
    ):
        if key := key_of(row["smiles"]):
            by_key[key].append(row)
            by_key[key[:14]].append(row)
    series, keys = defaultdict(list), {}
    for row in csv.DictReader(file.open(encoding="utf-8"), delimiter="\t"):
        key = keys.get(row["smiles"]) or keys.setdefault(row["smiles"], key_of(row["smiles"]))
        if len(found := by_key.get(key) or by_key.get(key[:14], [])) == 1:
            one = found[0]
            series[one["id"], one["casRegistryNumber"], one["name"], row["property"]].append(
                (float(row["T"]), float(row["value"]))
            )
    return series


def error_of(values, points):
    pairs = zip(values, points, strict=True)
    return statistics.median(
        max(value / truth, truth / value) - 1 if value and value > 0 else math.inf for value, (_, truth) in pairs
    )


def by_thermo(cas, key, points):
    import thermo

    try:
        chemical = thermo.Chemical(cas)
    except ValueError:
        return [None] * len(points)
    function = {
        "vaporPressure": chemical.VaporPressure,
        "liquidDensity": chemical.VolumeLiquid,
        "liquidViscosity": chemical.ViscosityLiquid,
    }[key]
    values = [function.T_dependent_property(t) for t, _ in points]
    return [1 / one if one and key == "liquidDensity" else one for one in values]


def show(title, errors, inside=None):
    for key, limit in LIMITS.items():
        own = errors[key]
        beyond = statistics.mean(one > limit for one in own)
        held = (
            f", {100 * statistics.mean(inside[key]):.1f} % of {len(inside[key])} estimated points within their interval"
            if inside
            else ""
        )
        print(
            f"{title} {key}: {len(own)} compounds, median {100 * statistics.median(own):.2f} %, worst tenth from "
            f"{100 * quantile(own, 0.9):.1f} %, {100 * beyond:.1f} % beyond {100 * limit:.0f} %{held}"
        )


def main(work):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--thermo", action="store_true")
    parser.add_argument("--worst", type=int, default=0)
    options = parser.parse_args()
    RDLogger.DisableLog("rdApp.*")
    series = read_series(options.file)
    with ThreadPoolExecutor(2) as pool:
        answers = pool.map(
            lambda one: call(CLI, work, "eval", one[0], one[3], *(t for t, _ in series[one]))["values"], series
        )
    errors, inside, ranked = defaultdict(list), defaultdict(list), []
    for ((number, _, name, key), points), values in zip(series.items(), answers, strict=True):
        errors[key].append(error_of([one["value"] for one in values], points))
        inside[key] += [
            one["low"] <= truth <= one["high"] for one, (_, truth) in zip(values, points, strict=True) if "low" in one
        ]
        (t, truth), middle = points[len(points) // 2], values[len(points) // 2]
        line = f"{number} {name}, {key}: {middle['value'] or math.nan:.4g} at {t:g} K"
        line += f", measured {truth:.4g}; {middle['method']}"
        ranked.append((math.log1p(errors[key][-1]) / math.log1p(LIMITS[key]), line))
    show("Thermobank", errors, inside)
    for _, line in sorted(ranked, reverse=True)[: options.worst]:
        print(line)
    if options.thermo:
        theirs = defaultdict(list)
        for (_, cas, _, key), points in series.items():
            theirs[key].append(error_of(by_thermo(cas, key, points), points))
        show("thermo", theirs)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(folder)
