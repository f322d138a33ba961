"""coolprop.py [CLI]: the standard bank's vapor pressure and liquid density against CoolProp's reference equations.

It needs CoolProp. The status is 1 if a figure misses its target.
"""

import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

# This file's name would hide the package on a file system that ignores case.
sys.path.append(sys.path.pop(0))

from CoolProp import CoolProp
from measure import CLI

REDUCED_TEMPERATURES = (0.6, 0.65, 0.7, 0.75, 0.8)
PROPERTIES = {"vaporPressure": "P", "liquidDensity": "Dmolar"}


def ask(cli, work, *arguments):
    command = [cli, "--work-dir", work, "--json", *map(str, arguments)]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def errors_of(cli, work, component, fluid, key):
    """In %, with the method, wherever the reference has a liquid. A missing value counts as wrong."""
    tc, triple = CoolProp.PropsSI("Tcrit", fluid), CoolProp.PropsSI("Ttriple", fluid)
    temperatures = [r * tc for r in REDUCED_TEMPERATURES if r * tc >= triple]
    for point in ask(cli, work, "eval", component, key, *temperatures)["values"] if temperatures else []:
        truth = CoolProp.PropsSI(PROPERTIES[key], "T", point["T"], "Q", 0, fluid)
        yield 100 * abs((point["value"] or 0) / truth - 1), fluid, point["method"]


def main(cli, work):
    ids = {one["casRegistryNumber"]: one["id"] for one in ask(cli, work, "list", "--bank", "standard")["components"]}
    numbers = {fluid: CoolProp.get_fluid_param_string(fluid, "CAS") for fluid in CoolProp.FluidsList()}
    fluids = {fluid: ids[cas] for fluid, cas in numbers.items() if cas in ids}
    met = len(fluids) >= 90
    for key in PROPERTIES:
        rows = [row for fluid, component in fluids.items() for row in errors_of(cli, work, component, fluid, key)]
        median = statistics.median(error for error, _, _ in rows)
        far = [row for row in rows if row[0] > 10]
        print(
            f"{key}: {len(fluids)} fluids, {len(rows)} values, median error {median:.2f} %, "
            f"{100 * len(far) / len(rows):.1f} % off by more than 10 %"
        )
        for fluid, (error, method) in {fluid: (error, method) for error, fluid, method in sorted(far)}.items():
            print(f"    {fluid}: up to {error:.0f} % ({method})")
        met = met and median <= 0.4 and len(far) <= 0.02 * len(rows)
    return 0 if met else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(Path(sys.argv[1]) if len(sys.argv) > 1 else CLI, folder))
