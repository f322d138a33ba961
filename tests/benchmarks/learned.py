"""The learned estimator beside Joback's method, through the command line.

learned.py folds         cross-validated, after resources/derive/rebuild.sh learned_model; it needs that script's Python
learned.py points FILE   on a table with the columns smiles, tabulated, property, T and value, in SI
learned.py speed         its time for a table, and the share of the index of names that gets a whole component
"""

import csv
import io
import json
import math
import pickle
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from measure import CLI

BUILD = CLI.parents[1]
SOURCE = BUILD.parents[1]
METHODS = ("best", "joback")


def call(cli, work, *arguments):
    command = [str(word) for word in (cli, "--work-dir", work, "--json", *arguments)]
    return json.loads(subprocess.run(command, capture_output=True, text=True, check=False).stdout)


def estimate(cli, work, smiles, method, *options, boiling_points=None):
    work.mkdir(exist_ok=True)
    rows = zip(smiles, boiling_points or [""] * len(smiles), strict=True)
    (work / "table.tsv").write_text(
        "name\tsmiles\tTb [K]\n" + "".join(f"m{i}\t{s}\t{tb}\n" for i, (s, tb) in enumerate(rows))
    )
    return call(
        cli, work, "estimate", "--method", method, "--decimal", "point", "--table", work / "table.tsv", *options
    )["components"]


def quantile(values, share):
    return sorted(values)[min(int(share * len(values)), len(values) - 1)]


class Tally:
    """For each property and method: each compound's error, and how many values lie within their intervals."""

    def __init__(self):
        self.errors, self.inside = defaultdict(list), defaultdict(list)

    def add(self, item, method, triples, unit=None):
        """Take a compound's estimates as (value, low, high, truth). With a unit, the error is a difference in it."""
        if triples:
            gaps = [abs(value - truth) / (unit or abs(truth) / 100) for value, _, _, truth in triples]
            self.errors[item, method].append(statistics.mean(gaps))
            self.inside[item, method].append(statistics.mean(low <= truth <= high for _, low, high, truth in triples))

    def show(self):
        print("property\tmethod\tcompounds\tmean\tmedian\tworst tenth from\twithin the interval")
        for (item, method), errors in sorted(self.errors.items()):
            figures = (statistics.mean(errors), statistics.median(errors), quantile(errors, 0.9))
            held = 100 * statistics.mean(self.inside[item, method])
            print(item, method, len(errors), *(f"{one:.3g}" for one in figures), f"{held:.0f} %", sep="\t")


def install_fold(fold, folder):
    """A copy of the program whose model has not seen the compounds of one fold."""
    shutil.copytree(BUILD / "share/thermobank", folder / "share/thermobank")
    shutil.copytree(BUILD / "lib/thermobank", folder / "lib/thermobank")
    (folder / "bin").mkdir()
    tables, sources = BUILD.parent / f"learning/fold-{fold}", SOURCE / "resources/standard/sources.tsv"
    subprocess.run(
        [BUILD / "resources/make_learned_model", tables, sources, folder / "share/thermobank/learned.model"], check=True
    )
    return shutil.copy(CLI, folder / "bin")


def tabulate(cli, work, key, components):
    """The value with its interval, in SI, by component's name and temperature."""
    found = defaultdict(dict)
    numbers = [one["id"] for one in components if "id" in one]
    answer = call(cli, work, "table", key, *numbers, "--from", "113.15", "--to", "793.15", "--rows", "35")
    for row in csv.DictReader(io.StringIO(answer["csv"])):
        t = float(row.pop("T [K]"))
        for heading, cell in row.items():
            if cell and heading != "extrapolated":
                found[heading.split()[0]].setdefault(t, []).append(float(cell))
    return found


# The measurements are the tables' raw values, blunders included.
CONSTANTS = {
    "normalBoilingPoint": ("crc", None),
    "normalFreezingPoint": ("crc", 1),
    "criticalTemperature": ("iupac", None),
    "criticalPressure": ("iupac", None),
    "criticalVolume": ("iupac", None),
    "idealGasEnthalpyOfFormationAt25C": ("crc-thermo", 1000),
}
CURVES = {
    "vaporPressure": (1, ("poling", "vdi", "perry", "mcgarry", "chemsep")),
    "heatOfVaporization": (1e-3, ("perry", "vdi", "chemsep")),
    "liquidDensity": (1000, ("perry", "vdi", "chemsep")),
    "liquidViscosity": (1, ("perry", "vdi", "chemsep", "viswanath", "dutt-prasad")),
    "idealGasHeatCapacity": (1e-3, ("poling", "chemsep")),
    "liquidHeatCapacity": (1e-3, ("zabransky", "perry", "chemsep")),
    "surfaceTension": (1, ("jasper", "vdi", "chemsep")),
    "liquidThermalConductivity": (1, ("perry", "vdi", "chemsep")),
}


def first_of(compound, key, source):
    return next((value for value, own in compound.constants.get(key, []) if own == source), None)


def true_curve(compound, key):
    """The table's values from 1 Pa, and for a liquid's other properties up to the boiling point."""
    from equations import span, value_at

    factor, sources = CURVES[key]
    curve = next((one for source in sources for one in compound.curves.get(key, []) if one[0].source == source), None)
    top = first_of(compound, "normalBoilingPoint", "crc") or 450
    values = {}
    for t in (113.15 + 20 * i for i in range(35)):
        if (
            curve
            and span(curve)[0] <= t <= span(curve)[1]
            and (t <= top or key in ("vaporPressure", "idealGasHeatCapacity"))
        ):
            values[round(t, 2)] = factor * value_at(curve, t)
    density, melting = first_of(compound, "density", "crc"), first_of(compound, "normalFreezingPoint", "crc")
    if key == "liquidDensity" and not values and density and melting and melting < 293 < top:
        values[293.15] = 1000 * density / compound.weight
    # Some rows of the tables give what no liquid has: here, outside 0.3 to 6 J/(g K), or 0.02 mPa s to 10,000 Pa s.
    low, high = {
        "vaporPressure": (1, math.inf),
        "liquidHeatCapacity": (0.3 * compound.weight, 6 * compound.weight),
        "liquidViscosity": (2e-5, 1e4),
    }.get(key, (0, math.inf))
    return {t: value for t, value in values.items() if low < value < high}


def judge_constants(tally, method, compounds, components, suffix=""):
    for compound, component in zip(compounds, components, strict=True):
        for key, (source, unit) in CONSTANTS.items():
            found, truth = component.get("constants", {}).get(key, {}), first_of(compound, key, source)
            if truth and "low" in found and (not suffix or key == "criticalTemperature"):
                tally.add(key + suffix, method, [(found["value"], found["low"], found["high"], truth)], unit)


def judge_fold(tally, cli, scratch, compounds):
    truths = {key: [true_curve(one, key) for one in compounds] for key in CURVES}
    with_curves = [i for i in range(len(compounds)) if any(truths[key][i] for key in CURVES)]
    with_constants = [one for one in compounds if any(first_of(one, key, own) for key, (own, _) in CONSTANTS.items())]
    with_both = [
        one
        for one in compounds
        if first_of(one, "criticalTemperature", "iupac") and first_of(one, "normalBoilingPoint", "crc")
    ]
    for method in METHODS:
        work = scratch / method
        judge_constants(
            tally, method, with_constants, estimate(cli, work, [one.smiles for one in with_constants], method)
        )
        given = [first_of(one, "normalBoilingPoint", "crc") for one in with_both]
        made = estimate(cli, work, [one.smiles for one in with_both], method, boiling_points=given)
        judge_constants(tally, method, with_both, made, " from Tb")
        stored = estimate(cli, work, [compounds[i].smiles for i in with_curves], method, "--save")
        for key in CURVES:
            wanted = [(one, truths[key][i]) for one, i in zip(stored, with_curves, strict=True) if truths[key][i]]
            found = tabulate(cli, work, key, [one for one, _ in wanted])
            for one, truth in wanted:
                own = found[one["name"]]
                tally.add(key, method, [(*own[t], value) for t, value in truth.items() if len(own.get(t, [])) == 3])


def folds(scratch):
    sys.path.insert(0, str(SOURCE / "resources/derive"))
    model, tally = pickle.loads((BUILD.parent / "learning/model.pickle").read_bytes()), Tally()
    for fold in range(5):
        folder = scratch / str(fold)
        judge_fold(tally, install_fold(fold, folder), folder, [one for one in model.compounds if one.fold == fold])
    tally.show()


def points(scratch, file):
    """The median over compounds of each one's median of max(r, 1/r) - 1. No value counts as a miss."""
    measured = defaultdict(list)
    for row in csv.DictReader(Path(file).read_text(encoding="utf-8").splitlines(), delimiter="\t"):
        if row["tabulated"] == "0":
            measured[row["smiles"], row["property"]].append((row["T"], float(row["value"])))
    structures = sorted({smiles for smiles, _ in measured})

    def judge(method, number, smiles):
        work = scratch / f"{method}{number}"
        work.mkdir()
        call(CLI, work, "estimate", "--method", method, "--smiles", smiles, "--save")
        found = []
        for key in ("vaporPressure", "liquidDensity", "liquidViscosity"):
            if pairs := measured.get((smiles, key)):
                values = call(CLI, work, "eval", "8000", key, *(t for t, _ in pairs)).get("values", [{}] * len(pairs))
                both = [(one, truth) for one, (_, truth) in zip(values, pairs, strict=True)]
                errors = [
                    max(one["value"] / truth, truth / one["value"]) - 1 if one.get("value") else math.inf
                    for one, truth in both
                ]
                found.append(
                    (
                        key,
                        statistics.median(errors),
                        [one["low"] <= truth <= one["high"] for one, truth in both if "low" in one],
                    )
                )
        return found

    print("property\tmethod\tcompounds\tmedian\tworst tenth from\tbeyond a factor of 2\tpoints within the interval")
    for method in METHODS:
        errors, inside = defaultdict(list), defaultdict(list)
        with ThreadPoolExecutor(2) as pool:
            for found in pool.map(judge, [method] * len(structures), range(len(structures)), structures):
                for key, error, held in found:
                    errors[key].append(error)
                    inside[key] += held
        for key, own in sorted(errors.items()):
            shares = (
                statistics.median(own),
                quantile(own, 0.9),
                statistics.mean(one > 1 for one in own),
                statistics.mean(inside[key] or [0]),
            )
            print(key, method, len(own), *(f"{100 * one:.1f} %" for one in shares), sep="\t")


def speed(scratch):
    """On a sample of the index's neutral organic molecules."""
    from rdkit import Chem, RDLogger

    RDLogger.DisableLog("rdApp.*")
    listed = [line.split("\t")[1] for line in (BUILD / "share/thermobank/names/compounds.tsv").read_text().splitlines()]
    sample = []
    for smiles in random.Random(0).sample(listed, 2500):
        molecule = Chem.MolFromSmiles(smiles)
        if (
            molecule
            and "." not in smiles
            and Chem.GetFormalCharge(molecule) == 0
            and molecule.HasSubstructMatch(Chem.MolFromSmarts("[#6]"))
        ):
            sample.append(smiles)
    seconds = {}
    for method in METHODS:
        start = time.perf_counter()
        made = estimate(CLI, scratch, sample, method)
        seconds[method] = time.perf_counter() - start
        needed = {
            "molecularWeight",
            "criticalTemperature",
            "criticalPressure",
            "acentricFactor",
            "idealGasHeatCapacity",
        }
        whole = sum(
            needed <= {*one.get("constants", {}), *(c["property"] for c in one.get("correlations", []))} for one in made
        )
        print(
            f"{method}: {1000 * seconds[method] / len(sample):.2f} ms for each of {len(sample)};",
            f"{100 * whole / len(sample):.1f} % whole",
        )
    print(f"{seconds['best'] / seconds['joback']:.1f} times Joback's time")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        {"folds": folds, "points": points, "speed": speed}[sys.argv[1]](Path(temporary), *sys.argv[2:])
