"""How alike two molecules are for one trait, and the tuning of that measure by the marginal likelihood.

    k = a a' (s0 M + s1 M T1 + Σ t_f T_f) + G Σ d_f D_f + l x·x' + 1

M is a Matérn 3/2 function of the distance between the descriptors x, each of which has its own weight. T_f is the
min-max (Tanimoto) similarity of the fragment counts of family f, and D_f their dot product per heavy atom, which makes
groups additive among molecules of one size, as the Gaussian G in ln(heavy atoms) tells. The amplitude a lets polar or
unusual molecules vary more. model/estimation/learned/process.cpp has the same kernel.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from learn_compounds import Array, Compound
from numpy.typing import NDArray
from scipy import linalg, optimize, sparse

Indexes = list[int] | NDArray[np.int64]
FAMILIES = 4
HARDNESS = 6  # The first descriptors set the amplitude and the scatter.


@dataclass
class Settings:
    """A kernel's settings, for labels of unit variance."""

    smooth: Array  # s0, s1
    similar: Array  # t_f
    additive: Array  # d_f
    others: Array  # 1/width² of G; l; the scatter that no kernel explains; a factor on the labels' stated variances
    weights: Array  # Of the descriptors' squared differences.
    amplitude: Array
    scatter: Array

    @staticmethod
    def of(numbers: Array) -> "Settings":
        """Unpack what is tuned, in which all but the last two groups are logarithms."""
        *positive, amplitude, scatter = np.split(numbers, [2, 6, 10, 14, -2 * HARDNESS, -HARDNESS])
        smooth, similar, additive, others, weights = map(np.exp, positive)
        return Settings(smooth, similar, additive, others, weights, amplitude, scatter)

    def amplitudes(self, x: Array) -> Array:
        """Give each molecule's a."""
        return np.exp(x[:, :HARDNESS] @ self.amplitude)

    def scatters(self, x: Array) -> Array:
        """Give each molecule's variance about the smooth function."""
        return np.asarray(self.others[2] * np.exp(2 * x[:, :HARDNESS] @ self.scatter))


@dataclass
class Counts:
    """A matrix of counts with a row for each molecule. Common fragments are held dense, where products are fast."""

    common: Any
    rare: Any
    sums: Array

    @staticmethod
    def of(rows: list[dict[int, int]]) -> "Counts":
        """Make it from each molecule's counts by fragment."""
        columns: dict[int, int] = {}
        entries = [(i, columns.setdefault(k, len(columns)), n) for i, row in enumerate(rows) for k, n in row.items()]
        i, j, n = np.array(entries).T
        matrix = sparse.csc_matrix((n.astype(np.float32), (i, j)))
        is_common = np.diff(matrix.indptr) > len(rows) / 60
        sums = np.asarray(matrix.sum(axis=1), dtype=np.float64).ravel()
        return Counts(matrix[:, is_common].toarray(), matrix[:, ~is_common].tocsr(), sums)

    def subset(self, rows: Indexes) -> "Counts":
        """Give some of the rows."""
        return Counts(self.common[rows], self.rare[rows], self.sums[rows])

    def products(self, rows: slice, columns: slice) -> Array:
        """Give the dot products, which are whole numbers and so exact."""
        product = self.common[rows] @ self.common[columns].T + (self.rare[columns] @ self.rare[rows].T).toarray().T
        return np.asarray(product, dtype=np.float64)


@dataclass
class Molecules:
    """Some compounds, ready for their kernel to be computed."""

    x: Array
    heavy: Array
    folds: Array
    counts: list[Counts]
    repeats: list[Counts]  # With a column for each repeat of a fragment, a dot product is the sum of the minima.

    @staticmethod
    def of(compounds: list[Compound], descriptors: Array) -> "Molecules":
        """Make them from standardised descriptors."""
        families = [[one.fragments[f] for one in compounds] for f in range(FAMILIES)]
        repeated = [[{k + (i << 32): 1 for k, n in row.items() for i in range(n)} for row in rows] for rows in families]
        heavy, folds = np.array([(one.heavy_atoms, one.fold) for one in compounds]).T
        return Molecules(descriptors, heavy, folds, list(map(Counts.of, families)), list(map(Counts.of, repeated)))

    def subset(self, rows: Indexes) -> "Molecules":
        """Give some of them."""
        counts, repeats = ([one.subset(rows) for one in matrices] for matrices in (self.counts, self.repeats))
        return Molecules(self.x[rows], self.heavy[rows], self.folds[rows], counts, repeats)

    def parts(self, rows: slice, columns: slice) -> tuple[list[Array], list[Array], Array, Array]:
        """Give what does not depend on the settings: T_f, D_f, the squared difference in size, and x·x'."""
        similar = []
        for one in self.repeats:
            shared = one.products(rows, columns)
            similar.append(shared / (one.sums[rows, None] + one.sums[columns] - shared))
        per_atom = np.outer(1 / self.heavy[rows], 1 / self.heavy[columns])
        size = np.log(self.heavy)
        additive = [one.products(rows, columns) * per_atom for one in self.counts]
        return similar, additive, (size[rows, None] - size[columns]) ** 2, self.x[rows] @ self.x[columns].T

    def distances(self, settings: Settings, rows: slice, columns: slice) -> Array:
        """Give r, for which M = (1 + r) exp(-r)."""
        first, second = self.x[rows], self.x[columns]
        squares = (first**2 @ settings.weights)[:, None] + second**2 @ settings.weights
        return np.sqrt(np.maximum(squares - (2 * settings.weights * first) @ second.T, 0))

    def block(self, settings: Settings, rows: slice, columns: slice) -> Array:
        """Give a part of the kernel."""
        similar, additive, size, linear = self.parts(rows, columns)
        r, a = self.distances(settings, rows, columns), settings.amplitudes(self.x)
        local = (1 + r) * np.exp(-r) * (settings.smooth[0] + settings.smooth[1] * similar[1])
        varying = np.outer(a[rows], a[columns]) * (local + weighted(settings.similar, similar))
        groups = np.exp(-settings.others[0] * size) * weighted(settings.additive, additive)
        return np.asarray(varying + groups + settings.others[1] * linear + 1)

    def kernel(self, settings: Settings) -> Array:
        """Give the whole matrix, from strips of its lower triangle that fit the processor's cache."""
        matrix = np.empty((len(self.x), len(self.x)))
        for start in range(0, len(self.x), 128):
            rows, columns = slice(start, start + 128), slice(0, start + 128)
            matrix[rows, columns] = self.block(settings, rows, columns)
            matrix[columns, rows] = matrix[rows, columns].T
        return matrix


def weighted(factors: Array, matrices: list[Array]) -> Array:
    """Give the sum of the matrices, each times its factor."""
    return np.asarray(sum(factor * matrix for factor, matrix in zip(factors, matrices, strict=True)))


def inverse(kernel: Array, noise: Array) -> tuple[Array, float]:
    """Give the inverse of the kernel with the noise on its diagonal, and half the logarithm of its determinant."""
    matrix = kernel.copy()
    matrix.flat[:: len(noise) + 1] += noise
    factor = linalg.cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)
    half_log = float(np.log(np.diag(factor)).sum())
    upper = linalg.lapack.dpotri(factor, lower=True, overwrite_c=True)[0].T
    upper += np.triu(upper, 1).T
    return upper, half_log


def start_values(descriptors: int) -> Array:
    """Give the settings from which a tuning starts, and towards which it is drawn."""
    positive = [0.5, 0.03, *[0.01] * FAMILIES, 0.1, 0.03, 0.01, 0.003, 0.5, 0.002, 0.003, 1, *[0.004] * descriptors]
    return np.concatenate([np.log(positive), np.zeros(2 * HARDNESS)])


def tune(molecules: Molecules, y: Array, stated: Array, extra: Array, start: Array, steps: int) -> Array:
    """Give the settings that make the labels y most likely. `stated` and `extra` are variances of their noise."""
    x, everything = molecules.x, slice(None)
    similar, additive, size, linear = molecules.parts(everything, everything)
    centre = start_values(x.shape[1])
    spread = np.concatenate([np.full(13, 2.0), [0.5], np.full(x.shape[1], 1.5), np.full(2 * HARDNESS, 0.2)])

    def cost(numbers: Array) -> tuple[float, Array]:
        s = Settings.of(numbers)
        r = molecules.distances(s, everything, everything)
        decay, both = np.exp(-r), np.outer(s.amplitudes(x), s.amplitudes(x))
        matern, level = (1 + r) * decay, s.smooth[0] + s.smooth[1] * similar[1]
        varying = both * (matern * level + weighted(s.similar, similar))
        gaussian = np.exp(-s.others[0] * size)
        groups = gaussian * weighted(s.additive, additive)
        scatter = s.scatters(x)
        slope, half_log = inverse(varying + groups + s.others[1] * linear + 1, scatter + s.others[3] * stated + extra)
        alpha = slope @ y
        slope = (slope - np.outer(alpha, alpha)) / 2  # Of the cost, by each entry of the kernel.
        scaled, sized, diagonal = slope * both, slope * gaussian, np.diag(slope)
        by_matern, by_distance = scaled * matern, scaled * level * decay
        gradient = np.concatenate(
            [
                s.smooth * [by_matern.sum(), np.vdot(by_matern, similar[1])],
                s.similar * [np.vdot(scaled, one) for one in similar],
                s.additive * [np.vdot(sized, one) for one in additive],
                [-s.others[0] * np.vdot(slope * size, groups), s.others[1] * np.vdot(slope, linear)],
                [diagonal @ scatter, s.others[3] * diagonal @ stated],
                s.weights * ((x * (by_distance @ x)).sum(axis=0) - by_distance.sum(axis=1) @ x**2),
                2 * (slope * varying).sum(axis=1) @ x[:, :HARDNESS],
                2 * (diagonal * scatter) @ x[:, :HARDNESS],
            ]
        )
        pull = (numbers - centre) / spread
        return float(y @ alpha / 2 + half_log + pull @ pull / 2), gradient + pull / spread

    def scaled_cost(units: Array) -> tuple[float, Array]:
        value, gradient = cost(units * spread)
        return value, gradient * spread

    limits = optimize.Bounds(centre / spread - 4, centre / spread + 4)
    found = optimize.minimize(scaled_cost, start / spread, jac=True, bounds=limits, options={"maxfun": steps})
    return np.asarray(found.x * spread)
