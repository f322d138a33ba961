"""Train the learned estimator on the tables of the package chemicals, and write resources/learned.

Run `resources/derive/rebuild.sh learned_model`. With `--tune` it also tunes the kernels anew, which takes three times
as long. It leaves the trained model, and the tables of the five folds for the benchmark, in build/learning.
"""

import argparse
import pickle
from pathlib import Path

import numpy as np
from learn_compounds import FOLDS, Array, Compound, read_compounds
from learn_judge import Judge
from learn_measured import Measured, measured_values
from learn_model import FIRST, STACKED, Model
from learn_traits import TRAITS
from pubchem import PubChem
from tables import RESOURCES, read_table, write_table

BUILD = RESOURCES.parent / "build"
TRAINED = BUILD / "learning/model.pickle"
CREDIT = "Data: the sources of resources/standard/sources.tsv, by way of the Python package chemicals. See NOTICE."


def joined(numbers: Array, digits: int = 10) -> str:
    """Write numbers into one cell."""
    return " ".join(f"{one:.{digits}g}" for one in numbers)


def check_sum(compound: Compound) -> int:
    """Give a number by which the build tells that it sees the same fragments."""
    return sum(fragment * count for family in compound.fragments for fragment, count in family.items()) % 65536


def write_model(folder: Path, model: Model, measured: list[list[Measured]], fold: int | None) -> None:
    """Write the tables, perhaps as they are without the compounds of one fold."""
    folder.mkdir(parents=True, exist_ok=True)
    stacked = model.molecules.x[:, -len(STACKED) :]
    compounds = [
        (one.smiles, one.name, one.cas[0], joined(stacked[i]), check_sum(one)) for i, one in enumerate(model.compounds)
    ]
    write_table(folder / "compounds.tsv", CREDIT, ("smiles", "name", "cas", "predicted", "check"), compounds)
    write_table(
        folder / "descriptors.tsv", CREDIT, ("centre", "spread"), zip(model.centres, model.spreads, strict=True)
    )
    settings = [
        (name, int(name not in FIRST), repr(one.mean), repr(one.scale), *one.calibration, joined(one.numbers))
        for name, one in model.traits.items()
    ]
    write_table(
        folder / "traits.tsv", CREDIT, ("trait", "stacked", "mean", "scale", "factor", "power", "kernel"), settings
    )
    rows = [
        (k, i, f"{weight:.8g}", f"{noise:.3g}")
        for k, one in enumerate(model.traits.values())
        for i, weight, noise in zip(
            one.rows, one.weights if fold is None else one.fold_weights[fold], one.noise, strict=True
        )
        if model.compounds[i].fold != fold
    ]
    write_table(folder / "weights.tsv", CREDIT, ("trait", "compound", "weight", "noise"), rows)
    values = [
        (i, key, f"{t:g}", f"{value:.7g}", f"{deviation:.2g}", source)
        for i, found in enumerate(measured)
        for key, t, value, deviation, source in found
        if model.compounds[i].fold != fold
    ]
    write_table(folder / "measured.tsv", CREDIT, ("compound", "key", "T", "value", "deviation", "source"), values)


def write_all(model: Model) -> None:
    """Write the model, its folds, and what it gives for a few compounds, which a test asks of the C++ code."""
    judge = Judge(model)
    measured = [list(measured_values(judge, i)) for i in range(len(model.compounds))]
    write_model(RESOURCES / "learned", model, measured, None)
    for fold in range(FOLDS):
        write_model(TRAINED.parent / f"fold-{fold}", model, measured, fold)
    examples = [
        (
            model.compounds[trait.rows[k]].smiles,
            name,
            f"{trait.labels[k] - trait.scale * trait.noise[k] * trait.weights[k]:.7g}",
        )
        for name, trait in model.traits.items()
        if name in FIRST
        for k in range(0, len(trait.rows), len(trait.rows) // 5)
    ]
    write_table(RESOURCES / "learned/examples.tsv", CREDIT, ("smiles", "trait", "mean"), examples)


def main() -> None:
    """Train and write."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tune", action="store_true")
    tuned = (
        {} if parser.parse_args().tune else {row["trait"]: row["kernel"] for row in read_table("learned/traits.tsv")}
    )
    model = Model.untrained(read_compounds(BUILD / "release/resources/make_learned_model", PubChem()))
    for name in TRAITS:
        trait = model.learn(name, np.array(tuned[name].split(), dtype=float) if name in tuned else None)
        print(f"{name}: {trait.summary}", flush=True)
    TRAINED.parent.mkdir(exist_ok=True)
    TRAINED.write_bytes(pickle.dumps(model))
    write_all(model)


if __name__ == "__main__":
    main()
