"""Henry's constants in water, and the ions."""

import json
import math
import re
from collections import Counter

from chemicals.elements import charge_from_formula, molecular_weight, nested_formula_parser, periodic_table
from chemicals.identifiers import check_CAS
from corrections import Corrections
from equations import evaluate, log_gap
from tables import Correlation, Record, package_table, package_text

WATER = "7732-18-5"
KRYPTON = "7439-90-9"  # Its solubility is well known, and ChemSep is 10 % off.
HYDROGEN_ENTROPY = 65.34  # J/(mol K), for half a molecule.
# Standard entropies for one atom where the element is a molecule.
MOLECULAR_ELEMENTS = {
    "H": HYDROGEN_ENTROPY,
    "O": 102.58,
    "N": 95.80,
    "F": 101.40,
    "Cl": 111.54,
    "Br": 76.11,
    "I": 58.07,
}
ION_COLUMNS = {
    "Hf(aq)": "StandardEnthalpyAqueousDilution",
    "Gf(aq)": "StandardGibbsAqueousDilution",
    "S(aq)": "standardEntropyAqueousDilution",
    "Cp(aq)": "standardHeatCapacityAqueousDilution",
}


def henry_curves(file: str, source: str, low: float, high: float) -> dict[str, Correlation]:
    """Read ln(H/Pa) = A + B/T + C ln T + D T. The tables state no range, so it gets a cautious one."""
    data = json.loads(package_text("thermo", f"Interaction Parameters/{file}"))["data"]
    return {
        pair.split()[0]: Correlation("henryConstant", "101", [*(row[c] for c in "ABCD"), 1], low, high, source)
        for pair, row in data.items()
        if pair.split()[1] == WATER
    }


def add_henry_constants(records: dict[str, Record], corrections: Corrections) -> None:
    """Take ChemSep's curves where Sander's compilation bears them out, and for the commonest gases else Sander's."""
    sander = henry_curves("Sander_henry_T_dep.json", "sander", 283.15, 313.15)
    needed = ("1333-74-0", "7440-01-9", "7727-37-9", "7553-56-2", KRYPTON)  # Hydrogen, neon, nitrogen, iodine.
    for cas, curve in henry_curves("ChemSep/henry.json", "chemsep-henry", 273.15, 333.15).items():
        gaps = [log_gap(evaluate(curve, t), evaluate(sander[cas], t)) for t in (288.15, 298.15, 308.15)]
        if max(gaps) < math.log(1.05 if cas == KRYPTON else 1.6):
            records[cas].correlations.append(curve)
            continue
        reason = f"It is a factor of {math.exp(max(gaps)):.2g} from Sander's between 15 and 35 C."
        corrections.leave_out(cas, curve.source, "henryConstant", reason)
        if cas in needed:
            records[cas].correlations.append(sander[cas])


def gibbs_mismatch(row: dict[str, str], atoms: dict[str, int], charge: int) -> float:
    """Give G - (H - T ΔS) in J/mol, for forming the ion from its elements and H+."""
    elements = sum(
        n * MOLECULAR_ELEMENTS.get(symbol, periodic_table[symbol].S0 or math.nan) for symbol, n in atoms.items()
    )
    entropy = float(row["S(aq)"]) + charge * HYDROGEN_ENTROPY - elements
    return float(float(row["Gf(aq)"]) - float(row["Hf(aq)"]) + 298.15 * entropy)


def read_ions(corrections: Corrections) -> list[Record]:
    """Give the ions that have all of H, G and S, if those agree."""
    rows = package_table("Electrolytes/CRC Thermodynamic Properties of Aqueous Ions.tsv")
    uses = Counter(row["Name"] for row in rows)
    ions = []
    for row in rows:
        if not (check_CAS(row["CAS"]) and all(row.get(column) for column in list(ION_COLUMNS)[:3])):
            continue
        formula = row["Formula"]
        atoms, charge = nested_formula_parser(re.sub(r"[+-]\d*$", "", formula)), charge_from_formula(formula)
        if not abs(mismatch := gibbs_mismatch(row, atoms, charge)) < 3000:
            corrections.leave_out(
                row["CAS"], "crc-ions", "all", f"H, G and S of {formula} disagree by {mismatch / 1000:.0f} kJ/mol."
            )
            continue
        name = re.sub(
            r"^\w+ \(([a-z]+)\)", lambda match: match[1].capitalize(), row["Name"].replace("Hydroxyl", "Hydroxide")
        )
        name = re.sub(r" \([a-z]+\)", "", name) + ("" if uses[row["Name"]] == 1 else f" {formula}")
        ion = Record(
            row["CAS"],
            {
                "name": name,
                "casRegistryNumber": row["CAS"],
                "chemicalFormula": formula,
                "synonyms": formula,
                "classes": "ion; cation" if charge > 0 else "ion; anion",
            },
        )
        ion.constants = {
            "molecularWeight": (round(molecular_weight(atoms), 5), "formula"),
            "charge": (charge, "formula"),
        }
        ion.constants |= {
            key: (float(row[column]), "crc-ions") for column, key in ION_COLUMNS.items() if row.get(column)
        }
        ions.append(ion)
    return sorted(ions, key=lambda ion: (ion.value("molecularWeight"), ion.cas))
