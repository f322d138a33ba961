"""Activity parameters that are fitted to those of another set: to keep a liquid whole, or to change the model."""

import math

import numpy as np
from activity import Matrices, excess_energy
from scipy.optimize import minimize
from tables import Record, read_table

COLDEST = 273.15
"""A miscible pair must stay one liquid down to this temperature."""
TOLERANCE = 0.07
"""A refit is kept if the RMS of its change in ln(gamma1/gamma2) is below this."""
FRACTIONS = np.array([0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97])
GAPS = {
    frozenset((row["cas1"], row["cas2"])): float(row["closes"] or math.inf)
    for row in read_table("standard/miscibility.tsv")
}


def fit_temperature(pair: tuple[Record, Record]) -> float:
    """Give the mean of the boiling points, near which ChemSep's sets were fitted."""
    boiling = [tb for one in pair if (tb := one.value("normalBoilingPoint")) > 0]
    return min(max(sum(boiling) / len(boiling), 298.15), 400) if boiling else 350


def miscible_from(pair: tuple[Record, Record]) -> float:
    """Give the temperature above which the pair is one liquid."""
    return GAPS.get(frozenset(one.cas for one in pair), COLDEST)


def stability(model: str, matrices: Matrices, pair: tuple[Record, Record]) -> float:
    """Give the least x1 x2 d2(G/RT)/dx2 wherever the pair is miscible. It is negative for a liquid that splits."""
    if math.isinf(lowest := miscible_from(pair)):
        return 1
    x = np.linspace(0.01, 0.99, 99)
    energies = [excess_energy(model, matrices, pair, t) for t in np.linspace(lowest, max(lowest + 80, 400), 4)]
    return min(float(np.min(1 + x * (1 - x) * (g(x + 1e-3) - 2 * g(x) + g(x - 1e-3)) * 1e6)) for g in energies)


def volatilities(model: str, matrices: Matrices, pair: tuple[Record, Record], t: float) -> np.ndarray:
    """Give ln(gamma1/gamma2) at FRACTIONS, weighted by sqrt(4 x1 x2), since the sets are least sure at the ends."""
    g = excess_energy(model, matrices, pair, t)
    return np.asarray((g(FRACTIONS + 1e-5) - g(FRACTIONS - 1e-5)) / 2e-5 * np.sqrt(4 * FRACTIONS * (1 - FRACTIONS)))


def refit(model: str, targets: dict[str, Matrices], pair: tuple[Record, Record]) -> Matrices | None:
    """Fit NRTL or UNIQUAC to the mean of these sets, without a false split. Give None if it cannot follow them.

    They are followed at the temperature of their own fit, and with a fifth of the weight 40 K below. NRTL gets the
    term a only if b alone fails.
    """
    temperatures = (fit_temperature(pair), fit_temperature(pair) - 40)
    wanted = [np.mean([volatilities(*one, pair, t) for one in targets.items()], axis=0) for t in temperatures]

    def matrices_of(u: np.ndarray) -> Matrices:
        matrices = {"a": (u[3], u[4])} if u[3] or u[4] else {}
        matrices["b"] = (350 * (u[0] - u[3]), 350 * (u[1] - u[4]))
        return matrices | {"c": (u[2], u[2])} if model == "NRTL" else matrices

    def misfit(u: np.ndarray, which: int = 0) -> float:
        return float(np.mean((volatilities(model, matrices_of(u), pair, temperatures[which]) - wanted[which]) ** 2))

    for limit, tolerance in ((0, TOLERANCE / 2), (4, TOLERANCE)) if model == "NRTL" else ((0, TOLERANCE),):
        fits = [
            minimize(
                lambda u: misfit(u) + 0.2 * misfit(u, 1) + 2e-4 * (u[2] - 0.3) ** 2 + 1e-4 * (u[3] ** 2 + u[4] ** 2),
                [*start, 0.45, 0, 0],
                method="SLSQP",
                bounds=[(-4, 8), (-4, 8), (0.2, 0.7), (-limit, limit), (-limit, limit)],
                constraints={"type": "ineq", "fun": lambda u: stability(model, matrices_of(u), pair) - 0.005},
                options={"eps": 1e-5, "ftol": 1e-9},
            ).x
            for start in ((0.2, 0.2), (1, -0.5), (-0.5, 1), (1.5, 1.5))
        ]
        if sound := [u for u in fits if stability(model, matrices_of(u), pair) > 0.002 and misfit(u) < tolerance**2]:
            digits = {"a": 4, "b": 2, "c": 4}
            return {
                name: (round(float(ij), digits[name]), round(float(ji), digits[name]))
                for name, (ij, ji) in matrices_of(min(sound, key=misfit)).items()
            }
    return None
