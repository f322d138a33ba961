"""Train all traits in turn. Later ones see what the first predict, as further descriptors."""

from dataclasses import dataclass, field

import numpy as np
from handbook_constants import TM
from learn_compounds import Array, Compound
from learn_kernel import Molecules
from learn_process import Trait, predict, train
from learn_traits import TRAITS, Known

STACKED = ("pressureSlope", "boilingPoint", "liquidVolume")
FIRST = ("pressureBend", *STACKED)
MOST_ATOMS_FOR_MELTING = 11  # Of compounds with nothing else. The larger ones are mostly drugs, and many.


def has_data(compound: Compound, but: tuple[str, ...]) -> bool:
    """Tell whether anything else was measured."""
    return any(values for key, values in (*compound.constants.items(), *compound.curves.items()) if key not in but)


@dataclass
class Model:
    """The compounds and the trained traits."""

    compounds: list[Compound]
    centres: Array
    spreads: Array
    molecules: Molecules
    known: list[Known]
    traits: dict[str, Trait] = field(default_factory=dict)
    stacked: dict[str, Array] = field(default_factory=dict)

    @staticmethod
    def untrained(offered: list[Compound]) -> "Model":
        """Choose the compounds, and standardise their descriptors."""
        compounds = [
            one
            for one in offered
            if one.atoms > 2 and has_data(one, () if one.heavy_atoms <= MOST_ATOMS_FOR_MELTING else (TM,))
        ]
        x = np.array([one.descriptors for one in compounds])
        centres, spreads = x.mean(axis=0).round(4), np.maximum(x.std(axis=0), 0.08).round(4)
        molecules = Molecules.of(compounds, np.hstack([(x - centres) / spreads, np.zeros((len(x), len(STACKED)))]))
        return Model(compounds, centres, spreads, molecules, [Known(one, {}) for one in compounds])

    def learn(self, name: str, numbers: Array | None) -> Trait:
        """Train one trait, and note its best value for each compound that a later trait may ask."""
        witnesses = {i: list(TRAITS[name](one)) for i, one in enumerate(self.known)}
        trait = self.traits[name] = train(self.molecules, witnesses, numbers)
        basic = (TM, "normalBoilingPoint", "density", "vaporPressure", "sublimationPressure", "heatOfVaporization")
        asked = {i for i, one in enumerate(self.compounds) if name in FIRST or has_data(one, basic)}
        others = sorted(asked - set(trait.rows))
        predicted = predict(trait, self.molecules, others)
        for i, value in zip(trait.rows + others, [*trait.fitted, *predicted], strict=True):
            self.known[i].traits[name] = float(value)
        if name in STACKED:
            # A compound's own label stays out of its descriptors, as it does for a new molecule.
            self.stacked[name] = np.empty(len(self.compounds))
            self.stacked[name][trait.rows + others] = (
                np.concatenate([trait.left_out, predicted]) - trait.mean
            ) / trait.scale
        if name == FIRST[-1]:
            self.molecules.x[:, -len(STACKED) :] = np.array([self.stacked[one] for one in STACKED]).T.round(4)
        return trait
