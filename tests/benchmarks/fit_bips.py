"""How often fit-bips finds the best NRTL fit, and how fast, beside SciPy from one start and phasepy.

Usage: fit_bips.py DATA-FOLDER, which has vle/ with its index.tsv, and lle/. It needs scipy and phasepy.
"""

import csv
import itertools
import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from phasepy import component, mixture
from phasepy.fit import fit_nrtl
from scipy.optimize import least_squares

PROGRAM = Path(__file__).resolve().parents[2] / "build/release/bin/thermobank-cli"
STARTS = list(itertools.product((-500, 200, 1200, 4500), repeat=2))
LARGEST_B = 6000  # K, as in fit-bips. Beyond it are minima that fit one dilute end with a wild activity coefficient.
PHASEPY_STEP = 25


def run(*words: str) -> Any:
    """Give the JSON of a command, on empty banks."""
    with tempfile.TemporaryDirectory() as folder:
        command = [str(PROGRAM), "--work-dir", folder, "--json", *words]
        return json.loads(subprocess.run(command, capture_output=True, check=False).stdout)


@dataclass
class Series:
    """One file's points, with the bank's vapor pressures. A missing y is NaN."""

    t: np.ndarray
    p: np.ndarray
    x: np.ndarray
    y: np.ndarray
    pure: list[np.ndarray]

    def residuals(self, b: np.ndarray) -> np.ndarray:
        """Give ln(Pcalc/P) and ycalc - y by NRTL with alpha = 0.3."""
        t12, t21, x1, x2 = b[0] / self.t, b[1] / self.t, self.x, 1 - self.x
        g12, g21 = np.exp(-0.3 * t12), np.exp(-0.3 * t21)
        first = np.exp(x2**2 * (t21 * (g21 / (x1 + x2 * g21)) ** 2 + t12 * g12 / (x2 + x1 * g12) ** 2))
        second = np.exp(x1**2 * (t12 * (g12 / (x2 + x1 * g12)) ** 2 + t21 * g21 / (x1 + x2 * g21) ** 2))
        p = x1 * first * self.pure[0] + x2 * second * self.pure[1]
        return np.concatenate([np.log(p / self.p), (x1 * first * self.pure[0] / p - self.y)[~np.isnan(self.y)]])

    def rms(self, b: Any) -> float:
        """Give the root mean square of the residuals."""
        return float(np.sqrt(np.mean(self.residuals(np.array(b)) ** 2)))


def vapor_pressures(cas: str, t: np.ndarray) -> np.ndarray:
    """Give the pressures that a flash uses, which go on beyond a curve's range."""
    return np.array(
        [
            one["value"]
            if one.get("value") and not one["extrapolated"]
            else run("flash", "--model", "ideal", f"{cas}=1", "--T", str(one["T"]), "--vf", "0")["P"]
            for one in run("eval", cas, "vaporPressure", *map(str, t))["values"]
        ]
    )


def read_series(path: Path) -> Series:
    """Read a file of the folder vle/."""
    lines = path.read_text(encoding="utf-8").splitlines()
    t, p, x, y = np.array([[float(cell or "nan") for cell in line.split(",")] for line in lines if line[0].isdigit()]).T
    distinct, positions = np.unique(t, return_inverse=True)
    numbers = [line.split()[-1] for line in lines if line.startswith("# cas")]
    return Series(t, p, x, y, [vapor_pressures(cas, distinct)[positions] for cas in numbers])


def by_scipy(series: Series) -> Any:
    """Fit from an ideal solution."""
    return least_squares(series.residuals, [0, 0], x_scale=100).x


def by_phasepy(series: Series) -> Any:
    """Fit with phasepy's own objective, and Antoine curves through the same vapor pressures."""
    members = []
    for pressures in series.pure:
        slope = np.polyfit(1 / series.t, np.log(pressures), 1)[0] if np.ptp(series.t) > 0.5 else -4000
        antoine = [float(np.mean(np.log(pressures / 1e5) - slope / series.t)), -slope, 0]
        members.append(component(Tc=900, Pc=40, Zc=0.27, Vc=300, w=0.3, Ant=antoine))
    y = np.where(np.isnan(series.y), series.x, series.y)
    points = (np.array([series.x, 1 - series.x]), np.array([y, 1 - y]), series.t, series.p / 1e5)
    options = {"alpha_fixed": True, "alpha0": 0.3, "virialmodel": "ideal_gas"}
    return fit_nrtl([0.0, 0.0], mixture(*members), datavle=points, **options).x


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    """Give a result with the seconds that it took."""
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def spread(fits: list[Any], key: str) -> str:
    """Give the median and the start of the worst tenth of a mean deviation."""
    values = [value for fit in fits if (value := fit.get("meanDeviations", {}).get(key)) is not None]
    return f"{key} {statistics.median(values):.4f}, {np.quantile(values, 0.9):.4f} ({len(values)} sets)"


def main() -> None:
    """Print the shares, the times and the errors."""
    data = Path(sys.argv[1])
    with (data / "vle/index.tsv").open(encoding="utf-8") as index:
        rows = list(csv.DictReader(index, delimiter="\t"))
    low = [row for row in rows if float(row["maxP"]) <= 5e5]
    paths = [str(data / "vle" / row["file"]) for row in low]
    fits, seconds = min(
        (timed(lambda: run("fit-bips", "--parameters", "b", *paths)) for _ in range(5)), key=lambda one: one[1]
    )
    every = [read_series(Path(path)) for path in paths]
    results = {"fit-bips": ([fit["parameters"]["b"] for fit in fits["fits"]], seconds)}
    results["SciPy"] = timed(lambda: [by_scipy(series) for series in every])
    sample = every[::PHASEPY_STEP]
    seconds = timed(lambda: [by_phasepy(series) for series in sample])[1] * len(every) / len(sample)
    print(f"phasepy: {seconds:.0f} s, from every {PHASEPY_STEP}th set")
    best = []
    for i, (row, series) in enumerate(zip(low, every, strict=True)):
        known = [float(word.split("=")[1]) for word in row["bestParameters"].split()]
        found = [least_squares(series.residuals, start, x_scale=100, method="lm").x for start in (known, *STARTS)]
        found += [known] + [one[i] for one, _ in results.values()]
        best.append(np.nanmin([series.rms(b) for b in found if max(b) <= LARGEST_B]))
    for name, (parameters, seconds) in results.items():
        good = [series.rms(b) <= 1.02 * least for series, b, least in zip(every, parameters, best, strict=True)]
        print(f"{name}: {sum(good)} of {len(good)} within 2 % of the best RMS, in {seconds:.2f} s")
    high = [str(data / "vle" / row["file"]) for row in rows if row not in low]
    for title, words, keys in (
        ("low pressure", paths, ("lnP", "y")),
        ("high pressure", ["--model", "pr", *high], ("lnP", "y")),
        ("tie lines", sorted(map(str, (data / "lle").glob("*.csv"))), ("lnSolubility",)),
    ):
        fits, seconds = timed(lambda words=words: run("fit-bips", *words)["fits"])
        splits = sum(fit.get("splitsLiquid", False) for fit in fits)
        print(f"{title}, {seconds:.1f} s, {splits} split:", "; ".join(spread(fits, key) for key in keys))


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main()
