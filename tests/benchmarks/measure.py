"""Run the command line as a user would, and measure it."""

import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

CLI = Path(__file__).resolve().parents[2] / "build/release/bin/thermobank-cli"


@dataclass
class Measurement:
    seconds: float
    processor_seconds: float
    megabytes: float
    output: str


def run(work, *arguments, check=True):
    """One process, from its start to its end. GNU time gives its peak memory, free of this process's own."""
    with tempfile.NamedTemporaryFile("r") as usage:
        command = ["/usr/bin/time", "-o", usage.name, "-f", "%U %S %M", CLI, "--work-dir", work, "--json", *arguments]
        start = time.perf_counter()
        done = subprocess.run([os.fspath(word) for word in command], capture_output=True, text=True, check=check)
        seconds = time.perf_counter() - start
        user, system, kilobytes = map(float, usage.read().split()[-3:])
    return Measurement(seconds, user + system, kilobytes / 1024, done.stdout)


def median_of(count, measure):
    return sorted((measure() for _ in range(count)), key=lambda one: one.seconds)[count // 2]
