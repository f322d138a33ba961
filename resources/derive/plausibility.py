"""Test curves that no second source confirms against estimates, which catches misprinted coefficients."""

from functools import cache

from chemicals.elements import simple_formula_parser
from chemicals.heat_capacity import Dadgostar_Shaw
from chemicals.interface import Brock_Bird
from chemicals.viscosity import Yoon_Thodos
from equations import GAS_CONSTANT, log_gap, span, steps, value_at
from handbook_constants import PC, TB, TC
from tables import Correlation, Record, package_table


@cache
def joback_heat_capacities() -> dict[str, list[float]]:
    """Give the cubics in J/(mol K)."""
    rows = package_table("Misc/joback_predictions.tsv")
    return {row["CAS"]: [float(row[f"Cpg{i}"]) for i in range(4)] for row in rows if row.get("Cpg3")}


def has_hydrogen_bonds(record: Record) -> bool:
    """Tell whether corresponding states fail for the liquid."""
    return any(name in record.texts["classes"] for name in ("acid", "alcohol", "phenol"))


def heat_capacity_problem(record: Record, curve: list[Correlation]) -> str:
    """Compare a gas with the classical limit, and all but the smallest molecules with Joback's method."""
    atoms = simple_formula_parser(record.texts.get("chemicalFormula", ""))
    cubic = joback_heat_capacities().get(record.cas) if atoms.get("C", 0) >= 4 else None
    for t in (t for t in (350, 600, 950) if span(curve)[0] <= t <= span(curve)[1]):
        value = value_at(curve, t) / 1000
        if atoms and value > 1.05 * GAS_CONSTANT * max(2.5, 3 * sum(atoms.values()) - 1.5):
            return f"At {t} K it gives {value:.4g} J/(mol K), more than the molecule can have."
        if cubic and log_gap(value, estimate := sum(c * t**i for i, c in enumerate(cubic))) > 0.15:
            return f"At {t} K it gives {value:.4g} J/(mol K), and Joback's method {estimate:.4g}."
    return ""


def liquid_heat_problem(record: Record, curve: list[Correlation]) -> str:
    """Compare an organic liquid with the estimate of Dadgostar and Shaw, which needs only the formula."""
    atoms = simple_formula_parser(record.texts.get("chemicalFormula", ""))
    weight = record.value("molecularWeight")
    t = min(max(300, span(curve)[0]), span(curve)[1])
    if t < 200 or not {"C", "H"} <= atoms.keys():
        return ""
    ratio = value_at(curve, t) / (weight * Dadgostar_Shaw(t, sum(atoms.values()) / weight))
    return "" if 0.65 < ratio < 1.6 else f"At {t:.0f} K it gives {ratio:.2g} times the estimate of Dadgostar and Shaw."


def tension_problem(record: Record, curve: list[Correlation]) -> str:
    """Compare with Brock and Bird's estimate, which is too high for liquids with hydrogen bonds."""
    tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
    for t in (t for t in steps(*span(curve), 5) if t < 0.85 * tc and tb * pc > 0):
        ratio = value_at(curve, t) / Brock_Bird(t, tb, tc, pc)
        if not (0.45 if has_hydrogen_bonds(record) else 0.68) < ratio < 1.45:
            return f"At {t:.0f} K it gives {ratio:.2f} times the estimate of Brock and Bird."
    return ""


def transport_problem(record: Record, curve: list[Correlation]) -> str:
    """Compare a viscosity or a vapor's conductivity with what any fluid has, and a vapor's viscosity with Thodos'."""
    key, (low, high) = curve[0].property, span(curve)
    t = min((low + high) / 2, max(low, 600))
    value, tc, pc = value_at(curve, t), record.value(TC), record.value(PC)
    least = {"liquidViscosity": 2e-5, "vaporViscosity": 2e-6, "vaporThermalConductivity": 2e-3}.get(key, 0)
    if value < least and t > 100:
        return f"At {t:.0f} K it gives {value:.2g}, which is less than any fluid has."
    if key == "vaporViscosity" and tc > 50 and pc > 0:
        ratio = value / Yoon_Thodos(t, tc, pc, record.value("molecularWeight"))
        if not 1 / 1.6 < ratio < 1.6:
            return f"At {t:.0f} K it is {ratio:.2g} times the estimate of Yoon and Thodos."
    return ""
