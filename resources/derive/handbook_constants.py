"""Read the constants in the tables of the package chemicals. A key's sources stand in order of trust."""

from collections import defaultdict

from tables import Offers, package_table

TC, PC, VC, OMEGA = "criticalTemperature", "criticalPressure", "criticalVolume", "acentricFactor"
TB, TM = "normalBoilingPoint", "normalFreezingPoint"
HF, GF, S0 = "idealGasEnthalpyOfFormationAt25C", "idealGasGibbsFreeEnergyOfFormationAt25C", "standardEntropyGas"
CRITICAL = {"Tc": TC, "Pc": PC, "Vc": VC}
DEBYE = 3.33564e-30
VDI_CONSTANTS = "Vapor Pressure/VDI PPDS Boiling temperatures at different pressures.tsv"

# These only confirm or contradict others. No value is taken from them.
WITNESSES = ("curve", "common-chemistry", "webbook-witness", "wikidata-witness", "yaws-witness")

TABLES = (
    ("iupac", "Critical Properties/IUPACOrganicCriticalProps.tsv", CRITICAL),
    ("crc-critical", "Critical Properties/CRCCriticalOrganics.tsv", CRITICAL),
    ("mathews", "Critical Properties/Mathews1972InorganicCriticalProps.tsv", CRITICAL),
    ("pina-martinez", "Critical Properties/DIPPRPinaMartines.tsv", CRITICAL),
    ("psrk", "Critical Properties/Appendix to PSRK Revision 4.tsv", CRITICAL | {"omega": OMEGA}),
    ("vdi", VDI_CONSTANTS, {"Tc": TC, "Pc": PC}),
    ("yaws", "Critical Properties/Yaws Collection.tsv", CRITICAL | {"omega": OMEGA}),
    ("crc", "Misc/Physical Constants of Organic Compounds.csv", {"Tb": TB, "Tm": TM, "rho": "density"}),
    ("crc-inorganic", "Misc/Physical Constants of Inorganic Compounds.csv", {"Tb": TB, "Tm": TM, "rho": "density"}),
    (
        "crc-heats",
        "Phase Change/CRC Handbook Heat of Vaporization.tsv",
        {"HvapTb": "heatOfVaporizationAtNormalBoilingPoint"},
    ),
    ("crc-heats", "Phase Change/CRC Handbook Heat of Fusion.tsv", {"Hfus": "heatOfFusionAtNormalFreezingPoint"}),
    ("open-notebook", "Phase Change/OpenNotebook Melting Points.tsv", {"Tm": TM}),
    ("webbook", "Misc/webbook_constants.tsv", {"Tb": TB, "Tm": TM}),
    ("yaws", "Phase Change/Yaws Boiling Points.tsv", {"Tb": TB}),
    ("atct", "Reactions/ATcT 1.112 (g).tsv", {"Hfg": HF}),
    (
        "crc-thermo",
        "Heat Capacity/CRC Standard Thermodynamic Properties of Chemical Substances.tsv",
        {"Hfg": HF, "Gfg": GF, "S0g": S0, "Cpg": "idealGasHeatCapacity", "Cpl": "liquidHeatCapacity"},
    ),
    ("api", "Reactions/API TDB Albahri Hf (g).tsv", {"Hfg": HF}),
    ("poling", "Misc/Poling Dipole.csv", {"dipole_moment": "dipoleMoment"}),
    ("webbook-witness", "Misc/webbook_constants.tsv", {"Tc": TC, "Pc": PC, "Hfg": HF}),
    ("yaws-witness", "Reactions/Yaws Hf S0 (g).tsv", {"Hfg": HF}),
    ("wikidata-witness", "Misc/wikidata_properties.tsv", {"Tb": TB, "Tm": TM}),
    ("webbook", "Misc/webbook_constants.tsv", {"S0g": S0}),
    # The heats of formation beside TRC's heat capacities are left out: they are for 0 K.
    ("poling", "Heat Capacity/PolingDatabank.tsv", {"Cpg": "idealGasHeatCapacity", "Cpl": "liquidHeatCapacity"}),
    ("crc-heats", "Phase Change/CRC Handbook Heat of Vaporization.tsv", {"Hvap298": "heatOfVaporization"}),
    ("gharagheizi", "Phase Change/Ghazerati Appendix Vaporization Enthalpy.tsv", {"Hvap298": "heatOfVaporization"}),
    ("common-chemistry", "Misc/common_chemistry_data.tsv", {"Tb": TB, "Tm": TM, "Vml": "liquidVolume"}),
)


def take_name(offers: Offers, source: str, row: dict[str, str]) -> None:
    """Note what a table calls the compound."""
    if name := next((row[column] for column in ("Chemical", "Name", "Compound", "Substance") if row.get(column)), ""):
        offers.names.setdefault(source, name)


def read_constants(offers: defaultdict[str, Offers]) -> None:
    """Add every table's constants, in SI."""
    for source, file, columns in TABLES:
        for row in package_table(file):
            if not any(row.get(column) for column in columns) and source != "crc":
                continue
            take_name(offers[row["CAS"]], source, row)
            for column, key in columns.items():
                if row.get(column):
                    value = float(row[column]) * (DEBYE if key == "dipoleMoment" else 1)
                    offers[row["CAS"]].constants[key].append((value, source))
