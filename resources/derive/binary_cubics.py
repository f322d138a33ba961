"""The kij that ChemSep lacks: SRK's, and those of water and hydrogen sulfide with hydrocarbons."""

import json
import math
import re

from tables import Record, package_text

WATER = "7732-18-5"
HYDROGEN_SULFIDE = "7783-06-4"
SOREIDE_WHITSON = {"74-82-8": 0.485, "74-84-0": 0.492, "74-98-6": 0.5525, "106-97-8": 0.5091}
"""Methane to n-butane with water. Heavier alkanes have 0.5."""


def is_hydrocarbon(record: Record) -> bool:
    """Tell whether it has only carbon and hydrogen."""
    return bool(re.fullmatch(r"C\d*H\d+", record.texts["chemicalFormula"]))


def with_water(record: Record) -> tuple[float, str]:
    """Give a hydrocarbon's kij with water, for either equation, and its source."""
    smiles = record.texts["smiles"]
    if "c" in smiles or smiles.count("=") > 2:
        return 0.315, "kabadi-danner"
    if "#" in smiles:
        return 0.348, "kabadi-danner"
    if "=" in smiles:
        return (0.393 if smiles.count("=") == 1 else 0.311), "kabadi-danner"
    if "1" in smiles:
        return 0.445, "kabadi-danner"
    return SOREIDE_WHITSON.get(record.cas, 0.5), "soreide-whitson"


def with_hydrogen_sulfide() -> dict[str, float]:
    """Give E-PPR78's kij for Peng-Robinson, by the other component's CAS number."""
    data = json.loads(package_text("thermo", "Interaction Parameters/eppr78_common.json"))["data"]
    return {
        key.replace(HYDROGEN_SULFIDE, "").strip(): row["kij"] for key, row in data.items() if HYDROGEN_SULFIDE in key
    }


def for_srk(k: float, pair: tuple[Record, Record]) -> float:
    """Convert Peng-Robinson's kij, so that both equations have the same excess Gibbs energy at infinite pressure.

    Jaubert and Privat, Fluid Phase Equilib. 295 (2010) 26, with d = sqrt(a)/b and xi = 0.807341:
        2 k di dj + (di - dj)^2 of SRK = xi (2 k di dj + (di - dj)^2) of Peng-Robinson
    It is taken at 0.75 of the higher critical temperature, where the pair has a liquid, and at most at 400 K.
    """
    t = min(0.75 * max(one.value("criticalTemperature") for one in pair), 400)

    def cohesions(omega_a: float, omega_b: float, slope: tuple[float, float, float]) -> list[float]:
        values = []
        for one in pair:
            tc, pc, omega = (one.value(key) for key in ("criticalTemperature", "criticalPressure", "acentricFactor"))
            m = slope[0] + omega * (slope[1] + omega * slope[2])
            values.append(math.sqrt(omega_a * pc) / omega_b * abs(1 + m * (1 - math.sqrt(t / tc))))
        return values

    pi, pj = cohesions(0.45723553, 0.07779607, (0.37464, 1.54226, -0.26992))
    si, sj = cohesions(0.42748023, 0.08664035, (0.480, 1.574, -0.176))
    return round((0.807341 * (2 * k * pi * pj + (pi - pj) ** 2) - (si - sj) ** 2) / (2 * si * sj), 4)
