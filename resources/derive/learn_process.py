"""Train the Gaussian process of one trait, while judging its labels by each other and by similar compounds."""

import math
from dataclasses import dataclass, field

import numpy as np
from learn_compounds import FOLDS, Array
from learn_kernel import Molecules, Settings, inverse, start_values, tune

NEIGHBOURS = 32  # As in model/estimation/learned/process.cpp.
BLUNDERS = 0.03  # The share of a table's values that are simply wrong.


@dataclass
class Witness:
    """What one source says of a trait, with its standard deviation."""

    value: float
    deviation: float
    source: str


@dataclass
class Trait:
    """A trained process. Its arrays have an entry for each of its rows, which are indexes of compounds."""

    rows: list[int]
    numbers: Array  # The tuned settings.
    mean: float
    scale: float
    labels: Array
    label_deviations: Array
    sources: Array  # How many agree on the label.
    noise: Array
    weights: Array
    left_out: Array  # What the other rows predict.
    left_out_deviation: Array
    fitted: Array
    fold_weights: list[Array] = field(default_factory=list)
    calibration: tuple[float, float] = (1, 1)
    summary: str = ""


def verdict(witnesses: list[Witness], expected: float, deviation: float) -> tuple[float, float, int]:
    """Give the likeliest value, its variance, and the number of sources that agree on it.

    Each source is right within its deviation or else blunders. The expectation is one more witness, with heavy tails.
    """

    def log_likelihood(value: float) -> float:
        total = -2.5 * math.log1p(((value - expected) / deviation) ** 2 / 4)
        for source in {one.source for one in witnesses}:
            nearest = min(abs(value - one.value) / one.deviation for one in witnesses if one.source == source)
            total += math.log(BLUNDERS**2 + (1 + nearest**2 / 8) ** -2.5)
        return total

    best = max(witnesses, key=lambda one: (round(log_likelihood(one.value), 9), -one.deviation))
    agreeing = [
        one for one in witnesses if abs(one.value - best.value) < 2.5 * math.hypot(one.deviation, best.deviation)
    ]
    weights = np.array([one.deviation**-2 for one in agreeing])
    value = float(np.average([one.value for one in agreeing], weights=weights))
    sources = len({one.source for one in agreeing})
    return value, 1 / float(weights.max()) / math.sqrt(sources), sources  # Sources copy from each other.


def blunder_variance(residuals: Array, variances: Array, sources: Array) -> Array:
    """Give the noise to add to labels that are far from what similar compounds have, unless other sources agree."""
    allowed = np.where(sources > 1, 3.5, 2.2) ** 2 * variances
    return np.asarray(np.maximum(residuals**2 - allowed, 0) * np.where(sources > 1, 0.25, 1), dtype=np.float64)


def local_variances(kernel: Array, noise: Array, scatter: Array, folds: Array) -> Array:
    """Give each row's variance by its nearest rows of other folds, which is how the product finds it."""
    own = np.diag(kernel)
    result = np.empty(len(own))
    for start in range(0, len(own), 512):
        part = slice(start, start + 512)
        distance = np.where(folds[part, None] == folds, np.inf, own + noise - 2 * kernel[part])
        near = np.argpartition(distance, NEIGHBOURS, axis=1)[:, :NEIGHBOURS]
        among = kernel[near[:, :, None], near[:, None, :]] + noise[near][:, :, None] * np.eye(NEIGHBOURS)
        to = np.take_along_axis(kernel[part], near, axis=1)
        result[part] = own[part] + scatter[part] - (to * np.linalg.solve(among, to[:, :, None])[:, :, 0]).sum(axis=1)
    return result


def calibrate(errors: Array, variances: Array, label_variances: Array) -> tuple[float, float]:
    """Give the f and p for which ±1.645 f deviation^p holds nine errors in ten, for narrow and wide alike."""

    def loss(factor: float, power: float) -> float:
        limit = 1.645 * np.sqrt(factor**2 * variances**power + label_variances)
        miss = np.log(np.abs(errors) + 1e-9) - np.log(limit)
        return float(np.maximum(0.9 * miss, -0.1 * miss).mean())

    tried = [(float(factor), power) for factor in np.geomspace(0.5, 4, 100) for power in (0.9, 1, 1.1, 1.2, 1.3)]
    return min(tried, key=lambda pair: loss(*pair))


def cross_validate(trait: Trait, kernel: Array, inverted: Array, folds: Array, scatter: Array, stated: Array) -> None:
    """Add the weights that the process has without each fold, and calibrate its intervals by their errors."""
    errors = np.empty(len(folds))
    for fold in range(FOLDS):
        out = np.flatnonzero(folds == fold)
        errors[out] = np.linalg.solve(inverted[np.ix_(out, out)], trait.weights[out])
        trait.fold_weights.append(np.where(folds == fold, 0, trait.weights - errors[out] @ inverted[out]))
    variances = local_variances(kernel, trait.noise, scatter, folds)
    trait.calibration = calibrate(errors, variances, stated / 2)
    sizes = np.abs(errors) * trait.scale
    quarters = [np.median(part) for part in np.array_split(sizes[np.argsort(variances)], 4)]
    trait.summary = (
        f"{len(sizes)} rows, error {sizes.mean():.4f} / {np.median(sizes):.4f} of a spread of {trait.scale:.3f}; "
        f"by the width of the interval {' '.join(f'{one:.4f}' for one in quarters)}"
    )


def tuned_settings(molecules: Molecules, y: Array, stated: Array, sources: Array) -> Array:
    """Tune in rounds, each without the labels that the settings before it find far off.

    The rounds take a sample, which favours polar and unusual molecules over the tables' many alkane isomers.
    """
    hardness = molecules.x[:, [1, 2, 4]]
    chance = 0.7 + (hardness - hardness.min(axis=0)) @ [1, 0.5, 0.5]
    numbers = start_values(molecules.x.shape[1])
    for size, steps in [(2000, 4), (2000, 10), (2000, 18), *([(3200, 12), (3200, 25)] if len(y) > 10000 else [])]:
        rows = np.random.default_rng(0).choice(len(y), min(len(y), size), replace=False, p=chance / chance.sum())
        sample, settings, extra = molecules.subset(rows), Settings.of(numbers), np.zeros(len(rows))
        kernel, noise = sample.kernel(settings), settings.scatters(sample.x) + settings.others[3] * stated[rows]
        for _ in range(2):
            inverted, _ = inverse(kernel, noise + extra)
            extra = blunder_variance(
                inverted @ y[rows] / np.diag(inverted), 1 / np.diag(inverted) - extra, sources[rows]
            )
        numbers = tune(sample, y[rows], stated[rows], extra, numbers, steps)
    return numbers


def train(molecules: Molecules, witnesses: dict[int, list[Witness]], numbers: Array | None) -> Trait:
    """Train on the compounds that have witnesses. Without the `numbers` of an earlier tuning, tune first."""
    rows = sorted(i for i, found in witnesses.items() if found)
    molecules = molecules.subset(rows)
    values = np.array([np.median([one.value for one in witnesses[i]]) for i in rows])
    mean, scale = float(np.median(values)), float(np.diff(np.quantile(values, [0.1, 0.9]))[0] / 2.56)

    def labels_given(expected: Array, deviations: Array) -> tuple[Array, Array, Array]:
        found = [verdict(witnesses[i], expected[k], deviations[k]) for k, i in enumerate(rows)]
        labels, variances, sources = np.array(found).T
        return (labels - mean) / scale, variances / scale**2, sources

    y, stated, sources = labels_given(values, np.full(len(rows), scale))
    wild = np.where(np.abs(y) > 8, y**2, 0)
    if numbers is None:
        numbers = tuned_settings(molecules, np.clip(y, -8, 8), stated, sources)
    settings = Settings.of(numbers)
    kernel, scatter = molecules.kernel(settings), settings.scatters(molecules.x)

    noise = scatter + settings.others[3] * stated + wild
    # A blunder spoils what its neighbours expect, until its own noise is raised.
    for _ in range(2 if len(rows) > 6000 else 3):
        inverted, _ = inverse(kernel, noise)
        expected = y - inverted @ y / np.diag(inverted)
        unexplained = np.maximum(1 / np.diag(inverted) - noise, 0) + scatter
        y, stated, sources = labels_given(mean + scale * expected, scale * np.sqrt(unexplained))
        stated *= settings.others[3]
        noise = scatter + stated + blunder_variance(y - expected, unexplained + stated, sources)

    inverted, _ = inverse(kernel, noise)
    weights = inverted @ y
    trait = Trait(
        rows=rows,
        numbers=numbers,
        mean=mean,
        scale=scale,
        labels=mean + scale * y,
        label_deviations=scale * np.sqrt(stated / settings.others[3]),
        sources=sources,
        noise=noise,
        weights=weights,
        left_out=mean + scale * (y - weights / np.diag(inverted)),
        left_out_deviation=scale * np.sqrt(np.maximum(1 / np.diag(inverted) - noise, 0) + scatter),
        fitted=mean + scale * (y - (noise - scatter) * weights),
    )
    cross_validate(trait, kernel, inverted, molecules.folds, scatter, stated)
    return trait


def predict(trait: Trait, molecules: Molecules, wanted: list[int]) -> Array:
    """Give the process's mean for some compounds."""
    rows = trait.rows + wanted
    molecules, settings = molecules.subset(rows), Settings.of(trait.numbers)
    count = len(trait.rows)
    strips = [slice(start, start + 128) for start in range(count, len(rows), 128)]
    sums = [molecules.block(settings, strip, slice(0, count)) @ trait.weights for strip in strips]
    return np.asarray(trait.mean + trait.scale * np.concatenate([[], *sums]))
