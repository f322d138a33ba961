"""The learned estimator as a witness: what all sources and the similar compounds together say of a table's value."""

import math
import pickle
from collections import Counter

from handbook_constants import PC, TC, VC
from learn_judge import TRAITS_OF, Item, Judge, Verdict
from learn_model import Model
from learn_process import predict
from learn_traits import TRAITS, Known
from learned_model import TRAINED

# A critical constant that may be a prediction must be this near the estimate, in its trait.
NEAR_EXPECTED = {TC: 0.07, PC: 0.05, VC: 0.06}


class Witnesses:
    """The trained model, by CAS number."""

    def __init__(self) -> None:
        self.model: Model = pickle.loads(TRAINED.read_bytes())
        self.judge = Judge(self.model)
        self.index = {cas: i for i, one in enumerate(self.model.compounds) for cas in one.cas}
        self.merged: set[int] = set()

    def prepare(self, listed: list[str]) -> None:
        """Predict all traits of the bank's compounds, and find those isomers that the model holds as one compound."""
        uses = Counter(self.index[cas] for cas in listed if cas in self.index)
        self.merged = {i for i, count in uses.items() if count > 1}
        for name, trait in self.model.traits.items():
            lacking = [i for i in uses if name not in self.model.known[i].traits]
            for i, value in zip(lacking, predict(trait, self.model.molecules, lacking), strict=True):
                self.model.known[i].traits[name] = float(value)

    def of(self, cas: str) -> "Witness | None":
        """Give None for a compound that the model does not know by itself."""
        index = self.index.get(cas)
        return None if index is None or index in self.merged else Witness(self.judge, index)


class Witness:
    """The evidence on one compound."""

    def __init__(self, judge: Judge, index: int) -> None:
        self.judge, self.index = judge, index
        self.known: Known = judge.model.known[index]

    def verdict(self, key: str, item: Item) -> Verdict | None:
        """Give None if the item tells nothing that the model has learned."""
        if key not in TRAITS_OF or (key == "heatOfVaporization" and not isinstance(item, tuple)):
            return None
        verdict = self.judge.verdict(self.index, key, item)
        return None if math.isnan(verdict.misfits[0]) else verdict

    def is_expected(self, key: str, item: tuple[float, str]) -> bool:
        """Tell whether a critical constant is near what similar compounds have."""
        name = TRAITS_OF[key][0]
        trait, row = self.judge.model.traits[name], self.judge.row_of[name].get(self.index)
        said = next(TRAITS[name](self.judge.alone(self.index, key, item)), None)
        expected, deviation = (
            (self.known.traits[name], 0) if row is None else (trait.left_out[row], trait.left_out_deviation[row])
        )
        return said is not None and bool(abs(said.value - expected) < max(NEAR_EXPECTED[key], 2.5 * deviation))
