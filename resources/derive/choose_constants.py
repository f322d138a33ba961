"""Choose a compound's constants among the sources, which are checked against each other."""

import math

from chemicals.acentric import LK_omega
from chemicals.phase_change import Riedel
from corrections import Corrections
from equations import GAS_CONSTANT, log_gap
from handbook_constants import GF, HF, OMEGA, PC, S0, TB, TC, TM, VC, WITNESSES
from structures import Structure
from tables import Offers, Record

Value = tuple[float, str]
MEASURED = ("iupac", "crc-critical", "mathews")
HEAT = "heatOfVaporizationAtNormalBoilingPoint"
WATER_AT_60F = 999.016

# Two values agree within the first figure and contradict each other beyond the second: as ln of the ratio, or in J/mol.
TOLERANCES = {
    TC: (0.015, 0.04),
    PC: (0.08, 0.25),
    VC: (0.08, 0.2),
    TB: (0.006, 0.02),
    TM: (0.015, 0.04),
    HF: (5e3, 15e3),
}


def gap(key: str, one: float, other: float) -> float:
    """Give the distance that TOLERANCES is about."""
    return abs(one - other) if key == HF else log_gap(one, other)


def vote(cas: str, key: str, values: list[Value], corrections: Corrections) -> Value | None:
    """Give the most trusted value that is confirmed or uncontested.

    A measured critical constant is contested only by two sources that agree, since the other tables hold predictions.
    """
    near, far = TOLERANCES[key]

    def confirmed(one: Value) -> bool:
        return any(other is not one and gap(key, one[0], other[0]) < near for other in values)

    for one in values:
        if one[1] in WITNESSES:
            continue
        rivals = [other for other in values if gap(key, one[0], other[0]) > far]
        if key in (TC, PC, VC):
            rivals = [other for other in rivals if confirmed(other)]
        else:
            rivals = [other for other in rivals if confirmed(other) or not other[1].startswith("yaws")]
        if key in (TC, PC, VC) and one[1] in MEASURED and not any(other[1] in MEASURED for other in rivals):
            rivals = [other for other in rivals if gap(key, one[0], other[0]) > 2 * far]
        if confirmed(one) or not rivals:
            return one
        corrections.leave_out(
            cas, one[1], key, f"No source confirms {one[0]:.5g}; {rivals[0][1]} has {rivals[0][0]:.5g}."
        )
    return None


def critical_problem(record: Record, structure: Structure) -> str:
    """Say why Tb, Tc and Pc cannot be those of this molecule."""
    tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
    organic = "C" in structure.atoms
    if tb / tc > 0.88 or tb / tc < (0.55 if organic else 0.3) or record.value(TM) >= tc:
        return f"Tc, {tc:.5g} K, does not fit the boiling or melting point."
    omega = LK_omega(tb, tc, pc) if math.isfinite(tb * tc * pc) else math.nan
    # Joback's method makes the acentric factor of long chains fall again.
    if organic and (omega < 0.05 + 0.028 * structure.rotors or omega > 0.75 + 0.06 * structure.heavy_atoms):
        return f"Tb, Tc and Pc give the acentric factor {omega:.2f}, which does not fit the molecule."
    return ""


def choose_critical(record: Record, offers: Offers, structure: Structure, corrections: Corrections) -> None:
    """Take Tc, Pc and Vc. While they do not fit the boiling point, give up the less trusted of Tc and Pc."""
    while True:
        for key in (TC, PC, VC):
            record.constants.pop(key, None)
            if chosen := vote(record.cas, key, offers.constants[key], corrections):
                record.constants[key] = chosen
        if not (problem := critical_problem(record, structure)):
            break
        key = PC if record.constants[TC][1] in MEASURED and "acentric" in problem else TC
        source = record.constants[key][1]
        corrections.leave_out(record.cas, source, key, problem)
        for one in (PC, VC) if key == PC else (TC, PC, VC):
            offers.withdraw(source, one)
    z = record.value(PC) * record.value(VC) / (GAS_CONSTANT * record.value(TC))
    if VC in record.constants and not 0.17 < z < 0.33:
        source = record.constants.pop(VC)[1]
        if math.isfinite(z):
            corrections.leave_out(record.cas, source, VC, f"With the chosen Tc and Pc it gives Zc = {z:.3f}.")
    if TC not in record.constants:
        record.constants.pop(PC, None)
    # With a boiling point, the build finds the acentric factor that belongs to these constants.
    for omega, source in offers.constants[OMEGA] if TB not in record.constants else []:
        if all(
            any(s == source and log_gap(v, record.value(key)) < 0.003 for v, s in offers.constants[key])
            for key in (TC, PC)
        ):
            record.constants.setdefault(OMEGA, (omega, source))


def choose_gravity(record: Record, offers: Offers, corrections: Corrections) -> None:
    """Take a liquid's density near room temperature for its specific gravity, unless other figures speak against it."""
    if not offers.constants["density"] or record.value(TM) > 288 or not record.value(TB) > 300:
        return
    density, weight = offers.constants["density"][0][0], record.value("molecularWeight")
    tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
    witnesses = [(weight / 1000 / volume, 0.02) for volume, _ in offers.constants["liquidVolume"]]
    if math.isfinite(tc * pc):
        rackett = (0.29056 - 0.08775 * LK_omega(tb, tc, pc)) ** (1 + (1 - 293.15 / tc) ** (2 / 7))
        witnesses.append((weight / 1000 * pc / (GAS_CONSTANT * tc * rackett), 0.3))
    if any(log_gap(density, other) < tolerance for other, tolerance in witnesses) or (
        not witnesses and TM in record.constants
    ):
        record.constants["specificGravity"] = (round(density / WATER_AT_60F, 4), "crc-density")
    elif witnesses:
        corrections.leave_out(
            record.cas, "crc", "specificGravity", f"{density:g} kg/m3, against about {witnesses[0][0]:.0f}."
        )


def choose_energies(record: Record, offers: Offers, corrections: Corrections) -> None:
    """Take the gas's heat of formation and entropy."""
    if chosen := vote(record.cas, HF, offers.constants[HF], corrections):
        record.constants[HF] = chosen
    if offers.constants[S0]:
        record.constants[S0] = offers.constants[S0][0]


def choose_others(record: Record, offers: Offers, corrections: Corrections) -> None:
    """Fill in the other heats and the dipole moment. A Gibbs energy stays only beside its own heat of formation."""
    keys = ["heatOfFusionAtNormalFreezingPoint", "dipoleMoment"]
    if all(
        any(source == "crc-thermo" and abs(value - record.value(key)) < near for value, source in offers.constants[key])
        for key, near in ((HF, 1500), (S0, 4))
    ):
        keys.append(GF)
    for heat, source in offers.constants[HEAT][:1] if TB in record.constants else []:
        tb, tc, pc = record.value(TB), record.value(TC), record.value(PC)
        estimate = Riedel(tb, tc, pc) if tc * pc > 0 else 90 * tb  # Else by Trouton's rule.
        if log_gap(heat, estimate) < 0.22 or "acid" in record.texts["classes"]:
            keys.append(HEAT)
        else:
            corrections.leave_out(record.cas, source, HEAT, f"{heat:g} J/mol, against an estimate of {estimate:.0f}.")
    record.constants = {key: offers.constants[key][0] for key in keys if offers.constants[key]} | record.constants
