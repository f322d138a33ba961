"""Activity coefficients of a pair by each model, so that sets of parameters can be compared."""

import math
from collections.abc import Callable

import numpy as np
from tables import Record
from thermo import unifac

Matrices = dict[str, tuple[float, float]]
Fractions = float | np.ndarray
FRACTIONS = (0.1, 0.3, 0.5, 0.7, 0.9)

unifac.load_unifac_ip()


def excess_energy(model: str, m: Matrices, pair: tuple[Record, Record], t: float) -> Callable[[Fractions], Fractions]:
    """Give gE/RT as a function of the first mole fraction."""
    ij, ji = (a + b / t for a, b in zip(m.get("a", (0, 0)), m["b"], strict=True))

    def nrtl(x: Fractions) -> Fractions:
        g_ij, g_ji, y = math.exp(-m["c"][0] * ij), math.exp(-m["c"][1] * ji), 1 - x
        return x * y * (ji * g_ji / (x + y * g_ji) + ij * g_ij / (y + x * g_ij))

    def wilson(x: Fractions) -> Fractions:
        return -x * np.log(x + (1 - x) * math.exp(ij)) - (1 - x) * np.log(1 - x + x * math.exp(ji))

    def uniquac(x: Fractions) -> Fractions:
        r, q = ([one.value(key) for one in pair] for key in ("uniquacR", "uniquacQ"))
        total: Fractions = 0.0
        for i, (own, exponent) in enumerate(((x, ji), (1 - x, ij))):
            volume, area = (own * size[i] / (x * size[0] + (1 - x) * size[1]) for size in (r, q))
            residual = np.log(area + (1 - area) * math.exp(exponent))
            total += own * (np.log(volume / own) + 5 * q[i] * np.log(area / volume) - q[i] * residual)
        return total

    return {"NRTL": nrtl, "Wilson": wilson, "UNIQUAC": uniquac}[model]


def profile(model: str, matrices: Matrices, pair: tuple[Record, Record], t: float) -> list[float]:
    """Give the logarithm of the ratio of the two activity coefficients, which sets the volatility, at FRACTIONS."""
    energy = excess_energy(model, matrices, pair, t)
    return [float(energy(x + 1e-5) - energy(x - 1e-5)) / 2e-5 for x in FRACTIONS]


def unifac_profile(pair: tuple[Record, Record], t: float) -> list[float] | None:
    """Give the same by UNIFAC, if it has the groups and all their interactions."""
    if not all("UNIFAC" in one.groups for one in pair):
        return None
    groups = [one.groups["UNIFAC"][0] for one in pair]
    mains = {unifac.UFSG[group].main_group_id for counts in groups for group in counts}
    if any(m != n and n not in unifac.UFIP.get(m, {}) for m in mains for n in mains):
        return None
    gammas = [unifac.UNIFAC_gammas(t, [x, 1 - x], groups) for x in FRACTIONS]
    return [math.log(first / second) for first, second in gammas]
