"""Read ChemSep's main bank, as shipped in the package `chemicals`."""

import math
import re
from collections import Counter
from importlib import resources
from xml.etree import ElementTree as ET

from chemicals.elements import molecular_weight
from equations import ATMOSPHERE
from tables import Correlation, Record, read_table
from thermo.unifac import UFSG

SOURCE = "chemsep"

# ChemSep's equation number: the Thermobank form, and how many coefficients ChemSep uses of those that it lists.
# 120, 121 (permittivity) and 200 (Wagner) are left out: their definitions are only inferred, and their data are crude.
FORMS = {
    **{terms: ("100", terms) for terms in range(1, 6)},
    **{number: (str(number), 5) for number in (100, 101, 104, 106, 107, 116)},
    10: ("chemsep10", 3),
    12: ("expPolynomial", 2),
    13: ("expPolynomial", 3),
    16: ("chemsep16", 5),
    102: ("102", 4),
    105: ("105", 4),
    118: ("chemsep118", 5),
}
VIRIAL_SCALE = (1, 1, 1e6, 1e16, 1e18)  # This bank stores C, D and E of equation 104 scaled down.


def value_of(parent: ET.Element, tag: str) -> str:
    """Give a child's value, or an empty string."""
    child = parent.find(tag)
    return "" if child is None else child.get("value", "").strip()


def usual_name(name: str) -> str:
    """Capitalise as chemists do: n-Butane, cis-2-Butene, N,N-Dimethylformamide."""
    lower = name.lower().replace("n,n-", "N,N-").replace("n-aminoethyl", "N-Aminoethyl")
    prefix = re.match(r"(?:[\d,]+-|(?:n|o|m|p|cis|trans|sec|tert|N|N,N)-)*", lower)
    start = prefix.end() if prefix else 0
    return lower[:start] + lower[start].upper() + lower[start + 1 :]


def read_correlation(element: ET.Element, key: str, tc: float) -> Correlation | None:
    """Give None for an equation that is left out, a row of zeros and an impossible range."""
    equation, terms = FORMS.get(int(value_of(element, "eqno")), ("", 0))
    coefficients = [float(value_of(element, letter) or 0) for letter in "ABCDE"[:terms]]
    t_min, t_max = float(value_of(element, "Tmin")), float(value_of(element, "Tmax"))
    if not any(coefficients) or t_max <= t_min:
        return None
    if equation == "104":
        coefficients = [value * scale for value, scale in zip(coefficients, VIRIAL_SCALE, strict=True)]
    if equation == "chemsep10" and key == "vaporPressure":
        equation = "antoine"
        coefficients[0] -= math.log(ATMOSPHERE / 760)
    if equation in ("106", "116"):
        return Correlation(key, equation, coefficients, t_min, min(t_max, tc), SOURCE, tc)
    return Correlation(key, equation, coefficients, t_min, t_max, SOURCE)


def published_unifac(counts: dict[int, int], weight: float) -> dict[int, int] | None:
    """Renumber ChemSep's UNIFAC subgroups, if the published ones then add up to the molecule.

    ChemSep has C=C as 9 instead of 70, and so 9 to 69 one higher.
    """
    renumbered = {70 if group == 9 else group - 1 if 9 < group <= 70 else group: n for group, n in counts.items()}
    if not all(group in UFSG for group in renumbered):
        return None
    atoms: Counter[str] = Counter()
    for group, count in renumbered.items():
        atoms.update({symbol: n * count for symbol, n in UFSG[group].atoms.items()})
    return renumbered if abs(molecular_weight(atoms) - weight) < 0.1 else None


def read_compound(compound: ET.Element, fields: list[dict[str, str]], classes: dict[str, str]) -> Record:
    """Turn one <compound> into a record."""
    record = Record(value_of(compound, "CAS"))
    record.texts = {
        "name": usual_name(value_of(compound, "CompoundID")),
        "structureFormula": value_of(compound, "StructureFormula"),
        "smiles": value_of(compound, "Smiles"),
        "classes": classes[value_of(compound, "Family")],
    }
    for row in fields:
        element = compound.find(row["element"])
        if element is None or row["key"] == "relativePermittivity":
            continue
        if row["kind"] == "constant":
            value = float(element.get("value", "")) * float(row["factor"])
            if value != 0 or row["zero"] == "yes":
                record.constants[row["key"]] = (value, SOURCE)
        elif row["kind"] != "groups":
            if correlation := read_correlation(element, row["key"], record.constants["criticalTemperature"][0]):
                record.correlations.append(correlation)
        elif row["element"] == "UnifacVLE":
            counts = {int(group.get("id", "")): int(group.get("value", "")) for group in element}
            if groups := published_unifac(counts, record.constants["molecularWeight"][0]):
                record.groups["UNIFAC"] = (groups, SOURCE)
    return record


def read_chemsep() -> list[Record]:
    """Read all 431 compounds."""
    fields = read_table("formats/chemsep-fields.tsv")
    families = read_table("formats/chemsep-families.tsv")
    classes = {family: row["classes"] for row in families for family in row["families"].split()}
    root = ET.fromstring((resources.files("chemicals") / "Misc" / "ChemSep8.32.xml").read_bytes())
    return [read_compound(compound, fields, classes) for compound in root]
