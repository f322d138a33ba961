"""Choose the constants of a compound that the learned estimator knows: the most trusted that the evidence bears out."""

import math

from boiling import boils_at, reach
from chemsep_faults import main_pieces
from corrections import Corrections
from equations import log_gap
from handbook_constants import GF, HF, OMEGA, PC, S0, TB, TC, TM, VC
from tables import Offers, Record
from witness import Witness

Value = tuple[float, str]
MEASURED = ("iupac", "crc-critical", "webbook-witness")
MAY_BE_PREDICTED = ("chemsep", "vdi", "pina-martinez", "psrk")
TRUST = {
    TM: ("chemsep", "crc", "open-notebook", "webbook"),
    TB: ("chemsep", "crc", "webbook"),
    HF: ("chemsep", "atct", "crc-thermo", "webbook-witness"),
    S0: ("chemsep", "crc-thermo", "webbook"),
}
# ChemSep's constant stays if it is this near a measured one, since its curves and parameters were made for it.
NEAR_MEASURED = {TC: 0.007, PC: 0.05, VC: 0.06}
MADE_FOR_CRITICAL_POINT = ("criticalCompress", OMEGA, "rackett", "costald", "chaoSeaderAc", "apiSrk", "mathiasCopeman")


def offered(record: Record, offers: Offers, key: str, sources: tuple[str, ...]) -> list[Value]:
    """Give the values of these sources in their order, the record's own among them."""
    values = [record.constants[key]] if key in record.constants else []
    return [one for source in sources for one in values + offers.constants[key] if one[1] == source]


def borne_out(record: Record, key: str, values: list[Value], witness: Witness, corrections: Corrections) -> list[Value]:
    """Leave out what the evidence contradicts."""
    sound = []
    for value in values:
        verdict = witness.verdict(key, value)
        if verdict and verdict.fits:
            sound.append(value)
        elif verdict:
            reason = f"{value[0]:.5g} is {verdict.misfits[0]:.1f} standard deviations from the other evidence."
            corrections.leave_out(record.cas, value[1], key, reason)
    return sound


def take(record: Record, key: str, values: list[Value]) -> None:
    """Take the first, unless a single correction has set the constant."""
    if record.constants.get(key, (0, "chemsep"))[1] == "chemsep":
        record.constants.pop(key, None)
        if values:
            record.constants[key] = (values[0][0], values[0][1].removesuffix("-witness"))


def drop_what_rests_on(record: Record, before: dict[str, Value]) -> None:
    """Drop ChemSep's constants that were made for another critical point or heat of formation."""
    moved = {key: log_gap(record.value(key), before[key][0]) for key in (TC, PC, VC) if key in before}
    stale: tuple[str, ...] = ("criticalCompress",) if moved.get(VC, 0) > 0.01 else ()
    if moved.get(TC, 0) > 0.004 or moved.get(PC, 0) > 0.02:
        stale = MADE_FOR_CRITICAL_POINT
    if any(record.constants.get(key) != before[key] for key in (HF, S0) if key in before):
        stale += (GF, "netHeatingValue")
    record.constants = {
        key: one for key, one in record.constants.items() if one[1] != "chemsep" or not key.startswith(stale)
    }


def choose_judged_constants(record: Record, offers: Offers, witness: Witness, corrections: Corrections) -> None:
    """Take all but the boiling point, which waits for the vapor pressure."""
    before = dict(record.constants)
    for key in (TM, HF, S0):
        take(record, key, borne_out(record, key, offered(record, offers, key, TRUST[key]), witness, corrections))
    for key, near in NEAR_MEASURED.items():
        reliable = MEASURED[:1] if key == VC else MEASURED
        measured = borne_out(record, key, offered(record, offers, key, reliable), witness, corrections)
        others = offered(record, offers, key, (*MAY_BE_PREDICTED, "crc-critical") if key == VC else MAY_BE_PREDICTED)
        if key == PC:  # 0.8 MPa may have been rounded by 6 %. It still guides the estimate.
            measured = [one for one in measured if one[0] >= 1e6 or one[0] % 1e5 > 0]
        if key == TC and measured and measured[0][0] > 750:  # Compounds decompose there, so measurements are rough.
            near *= 2
        if measured:
            own = [one for one in others if one[1] == "chemsep" and log_gap(one[0], measured[0][0]) < near]
            take(record, key, own + measured)
        else:
            take(
                record,
                key,
                [one for one in others if witness.is_expected(key, one) and (key == TC or TC in record.constants)],
            )
        if key in before and record.constants.get(key) != before[key]:
            reason = "A measured one differs." if measured else "It is far from what similar compounds have."
            corrections.leave_out(record.cas, "chemsep", key, reason)
    drop_what_rests_on(record, before)


def choose_judged_boiling_point(record: Record, offers: Offers, witness: Witness, corrections: Corrections) -> None:
    """Take one that the chosen vapor pressure has. Failing that, the build finds it from that curve."""
    values = borne_out(record, TB, offered(record, offers, TB, TRUST[TB]), witness, corrections)
    if pressure := main_pieces(record, "vaporPressure"):
        tested = [one for one in values if reach(pressure, one[0]) < 0.1]
        close = [one for tolerance in (0.01, 0.04) for one in tested if boils_at(pressure, one[0], tolerance)]
        values = close + [one for one in values if one not in tested]
    take(record, TB, [one for one in values if not one[0] <= record.constants.get(TM, (math.nan, ""))[0]])
