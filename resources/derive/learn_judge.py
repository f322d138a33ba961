"""Judge a table's value or curve by all the evidence on its compound: the other sources, and similar compounds."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace

from handbook_constants import HF, PC, S0, TB, TC, TM, VC
from learn_compounds import Curve
from learn_model import Model
from learn_traits import TRAITS, Known

Item = tuple[float, str] | Curve

# The traits that an item bears on, its level first.
TRAITS_OF = {
    TB: ["boilingPoint"],
    TM: ["meltingPoint"],
    TC: ["criticalRatio"],
    PC: ["criticalPressure"],
    VC: ["criticalVolume"],
    HF: ["heatOfFormation"],
    S0: ["entropy"],
    "density": ["liquidVolume"],
    "vaporPressure": ["boilingPoint", "pressureSlope"],
    "heatOfVaporization": ["pressureSlope"],
    "liquidDensity": ["liquidVolume"],
    "idealGasHeatCapacity": ["gasHeatCapacity", "coldGas", "hotGas"],
    "liquidHeatCapacity": ["liquidHeatCapacity"],
    "liquidViscosity": ["viscosityRise"],
    "surfaceTension": ["surfaceTension"],
    "liquidThermalConductivity": ["conductivity"],
}
MOST_MISFIT = 3.0
# Sound curves differ by about this much in a trait, if only since they are read over other ranges.
LEAST_DEVIATIONS = {
    "pressureSlope": 0.03,
    "liquidVolume": 0.007,
    "gasHeatCapacity": 0.015,
    "coldGas": 0.015,
    "hotGas": 0.015,
}


@dataclass
class Verdict:
    """How far an item is from the evidence in each of its traits, in standard deviations. NaN where it tells none."""

    misfits: list[float]
    sources: int  # That agree on its level.

    @property
    def level_fits(self) -> bool:
        """Tell whether its level was tested, and passed."""
        return self.misfits[0] < MOST_MISFIT

    @property
    def fits(self) -> bool:
        """Tell whether its shape passed too."""
        return self.level_fits and not any(one >= MOST_MISFIT for one in self.misfits)


class Judge:
    """Gives verdicts by a trained model."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.row_of = {name: {i: k for k, i in enumerate(trait.rows)} for name, trait in model.traits.items()}

    def alone(self, index: int, key: str, item: Item) -> Known:
        """Give the compound with only this item, and the melting point by which its phase is told."""
        known = self.model.known[index]
        only = replace(known.compound, constants=defaultdict(list), curves=defaultdict(list))
        only.constants[TM] = known.constants(TM)
        if isinstance(item, tuple):
            if key == "heatOfVaporization":
                only.constants[TB] = [(known["boilingPoint"], "")]
            only.constants[key] = [item]
        else:
            only.curves[key] = [item]
        return Known(only, known.traits)

    def misfit(self, name: str, index: int, alone: Known) -> tuple[float, int]:
        """Compare with the label; and a label that rests on one source, with what similar compounds have."""
        trait, row = self.model.traits[name], self.row_of[name].get(index)
        witness = next(TRAITS[name](alone), None) if row is not None else None
        if row is None or witness is None:
            return math.nan, 0
        deviation = max(witness.deviation, LEAST_DEVIATIONS.get(name, 0))
        misfit = abs(witness.value - trait.labels[row]) / math.hypot(deviation, trait.label_deviations[row])
        if trait.sources[row] == 1:
            # The errors have heavy tails, which 1.5 allows for.
            expected = math.hypot(deviation, 1.5 * trait.left_out_deviation[row])
            misfit = max(misfit, abs(witness.value - trait.left_out[row]) / expected)
        return float(misfit), int(trait.sources[row])

    def verdict(self, index: int, key: str, item: Item) -> Verdict:
        """Judge one item of a compound."""
        alone = self.alone(index, key, item)
        found = [self.misfit(name, index, alone) for name in TRAITS_OF[key]]
        return Verdict([misfit for misfit, _ in found], found[0][1])
