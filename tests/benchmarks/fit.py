"""fit.py SERIES-FOLDER: `thermobank-cli fit` against thermo's fit_data_to_model, and its growth with the points.

It needs the packages of resources/derive/requirements.txt, and GNU time.
"""

import json
import math
import random
import sys
import tempfile
import time
import warnings
from pathlib import Path

from measure import median_of, run
from thermo import TDependentProperty


def read_series(path):
    lines = path.read_text().splitlines()
    header = dict(line[2:].split(": ", 1) for line in lines if line.startswith("#"))
    points = [[float(cell) for cell in line.split(",")] for line in lines if line[0].isdigit()]
    return header, [t for t, _ in points], [y for _, y in points]


def fit_with_thermo(header, temperatures, values):
    """Give the RMS of ln(calculated/measured), or infinity where thermo fails."""
    model = "Antoine" if header["equation"] == "antoine" else "DIPPR" + header["equation"]
    required, optional, function, _ = TDependentProperty.correlation_models[model]
    held = {name: 0.0 for name in optional if name in "ABCDEFG"[int(header["terms"]) :]}
    if "Tc" in required:
        held["Tc"] = float(header["criticalTemperature"])
    if model == "Antoine":
        held["base"] = math.e
    try:
        found = TDependentProperty.fit_data_to_model(temperatures, values, model, model_kwargs=held)
        pairs = zip(temperatures, values, strict=True)
        return math.sqrt(sum(math.log(function["f"](t, **{**held, **found}) / y) ** 2 for t, y in pairs) / len(values))
    except Exception:
        return math.inf


def compare(folder, work):
    files = sorted(folder.glob("*.csv"))
    series = [read_series(path) for path in files]
    warnings.simplefilter("ignore")
    fit_with_thermo(*series[0])  # Its imports are not counted.
    start = time.perf_counter()
    theirs = [fit_with_thermo(*one) for one in series]
    their_seconds = time.perf_counter() - start
    ours = median_of(7, lambda: run(work, "fit", *files))

    def reached(results):
        best = [float(header["bestKnownRmsLn"]) for header, _, _ in series]
        return sum(rms <= 1.1 * known + 1e-4 for rms, known in zip(results, best, strict=True))

    our_count = reached([one["rmsLn"] for one in json.loads(ours.output)["fits"]])
    print(f"thermo:     {their_seconds:.2f} s, {reached(theirs)} of {len(files)} reach the best known fit")
    print(f"Thermobank: {ours.seconds:.3f} s, {our_count} of {len(files)}")
    print(f"ratio: {their_seconds / ours.seconds:.0f}; by processor time {their_seconds / ours.processor_seconds:.0f}")


def growth(work):
    noise = random.Random(1)
    for options in (["--equation", "101", "--terms", "5"], ["--tc", "507.6", "--pc", "3025000"]):
        previous = None
        for count in (1000, 10000, 100000):
            rows = ["T [K],vaporPressure [Pa]"]
            for i in range(count):
                t = 200 + 250 * i / count
                ln_p = 104.65 - 6995.5 / t - 12.702 * math.log(t) + 1.2381e-5 * t * t + noise.gauss(0, 0.005)
                rows.append(f"{t:.4f},{math.exp(ln_p):.6g}")
            path = work / "points.csv"
            path.write_text("\n".join(rows))
            now = median_of(3, lambda path=path, options=options: run(work, "fit", path, *options))
            ratio = f", {now.seconds / previous.seconds:.1f} times the last" if previous else ""
            print(f"{count} points, {' '.join(options)}: {now.seconds:.3f} s, {now.megabytes:.0f} MB{ratio}")
            previous = now


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        compare(Path(sys.argv[1]), Path(scratch))
        growth(Path(scratch))
