"""crudes.py OILS: cuts and viscosities against the measurements in NOAA's ADIOS oil data.

OILS is the file models/openoil/adios/oils.xz of the Python package opendrift.
"""

import json
import lzma
import statistics
import sys
import tempfile
from pathlib import Path

from measure import run

WATER = 999.0  # kg/m3 at 60 °F
CUT_POINTS = (60, 165, 330, 480, 650, 1000)  # °F, those of ExxonMobil's assays
FITTED = [f"EX{number:05}" for number in range(2, 47, 4)]
OTHERS = [f"EX{number:05}" for number in (3, 5, 7, 20)]
# The assays that the tests run the product over are left out.
SAMPLES = (
    "alaska north",
    "bakken",
    "big hill",
    "irene",
    "sarir",
    "sockeye",
    "synthetic",
    "west texas int",
    "western canad",
)


def kelvin(measurement):
    value = next((measurement[key] for key in ("value", "max_value", "min_value") if key in measurement), None)
    if value is None:
        return None
    return {"C": value + 273.15, "F": (value + 459.67) / 1.8, "K": value}[measurement["unit"][-1]]


def write_assay(oil, path):
    """Write the oil's boiling curve and gravity. Say whether it has six points or more, up to 750 K at least."""
    curve = oil["sub_samples"][0].get("distillation_data", {})
    points = [
        (cut["fraction"]["value"] * (1 if cut["fraction"]["unit"] == "%" else 100), kelvin(cut["vapor_temp"]))
        for cut in curve.get("cuts", [])
        if "value" in cut["fraction"] and "value" in cut["vapor_temp"]
    ]
    basis = "volume" if "vol" in curve.get("type", "") else "mass"
    rows = "".join(f"{percent:.4f},{t:.2f}\n" for percent, t in points)
    path.write_text(f"# curve: TBP\n# basis: {basis}\n# api: {oil['metadata'].get('API')}\npercent,T [K]\n{rows}")
    return len(points) >= 6 and points[-1][1] >= 750 and bool(oil["metadata"].get("API"))


def measured_viscosity(oil):
    """The first (T, Pa s) that is from 287 K up, and over 10 K above the pour point."""
    properties = oil["sub_samples"][0].get("physical_properties", {})
    density = WATER * 141.5 / (131.5 + oil["metadata"]["API"])
    factors = {"mPa.s": 1e-3, "cP": 1e-3, "kg/(m s)": 1, "Pa.s": 1}
    factors |= {"cSt": 1e-6 * density, "mm^2/s": 1e-6 * density, "m^2/s": density}
    pour = kelvin(properties.get("pour_point", {}).get("measurement", {})) or 0
    for one in properties.get("dynamic_viscosities", []) + properties.get("kinematic_viscosities", []):
        t, value, unit = kelvin(one["ref_temp"]), one["viscosity"].get("value"), one["viscosity"]["unit"]
        if value and unit in factors and t and t >= 287 and t > pour + 10:
            return t, value * factors[unit]
    return None


def show_cuts(title, oils, scratch):
    gravities, yields = [], []
    for oil in oils:
        write_assay(oil, scratch / "assay.csv")
        points = ",".join(f"{point}F" for point in CUT_POINTS)
        cuts = json.loads(run(scratch, "assay", scratch / "assay.csv", "--cut-points", points).output)["cuts"]
        for sample in oil["sub_samples"][2:7]:
            top = (sample["metadata"]["boiling_point_range"]["max_value"] + 459.67) / 1.8
            cut = min(cuts, key=lambda one, top=top: abs(one["tHigh"] - top))
            gravity = 1000 * sample["physical_properties"]["densities"][0]["density"]["value"] / WATER
            gravities.append(abs(cut["constants"]["specificGravity"]["value"] - gravity))
            yields.append(abs(100 * cut["volumeFraction"] - sample["cut_volume"]["value"]))
    print(f"{title}: {len(oils)} crudes, SG {statistics.mean(gravities):.4f}, yield {statistics.mean(yields):.2f} vol%")


def show_viscosities(oils, scratch):
    classes = {"above 30 API": [], "20 to 30 API": [], "below 20 API": []}
    failed = 0
    for oil in oils:
        name, kind = oil["metadata"]["name"].lower(), oil["metadata"].get("product_type", "")
        if ("Crude" not in kind and "Condens" not in kind) or any(word in name for word in SAMPLES):
            continue
        point = write_assay(oil, scratch / "assay.csv") and measured_viscosity(oil)
        work = scratch / oil["oil_id"]
        if not point or "cuts" not in json.loads(
            run(work, "assay", scratch / "assay.csv", "--save", check=False).output
        ):
            continue
        flash = json.loads(run(work, "flash", "--cuts", "--T", str(point[0]), "--P", "10bar", check=False).output)
        value = (flash.get("liquid") or {}).get("viscosity")
        failed += value is None
        api = oil["metadata"]["API"]
        errors = classes["above 30 API" if api > 30 else "20 to 30 API" if api >= 20 else "below 20 API"]
        errors.append(value / point[1] if value else float("inf"))
    for title, ratios in classes.items():
        factors = sorted(max(ratio, 1 / ratio) for ratio in ratios)
        print(
            f"Viscosity {title}: {len(ratios)} crudes, median factor {statistics.median(factors):.3g}, "
            f"worst tenth from {factors[int(0.9 * len(factors))]:.3g}, too low {sum(ratio < 1 for ratio in ratios)}"
        )
    print(f"Without a value, and counted as misses: {failed}")


def main(scratch):
    with lzma.open(sys.argv[1]) as file:
        records = [one["data"]["attributes"] if "data" in one else one for one in json.load(file)]
    oils = {one["oil_id"]: one for one in records}
    show_cuts("Fitted", [oils[key] for key in FITTED], scratch)
    show_cuts("Others", [oils[key] for key in OTHERS], scratch)
    show_viscosities(oils.values(), scratch)


with tempfile.TemporaryDirectory() as folder:
    main(Path(folder))
