import json
import subprocess
from pathlib import Path

import pytest

CLI = Path(__file__).resolve().parents[2] / "build/release/bin/thermobank-cli"


class Thermobank:
    """The command line, on an empty work folder."""

    def __init__(self, folder):
        self.folder = folder

    def __call__(self, *words):
        done = subprocess.run(
            [CLI, "--work-dir", self.folder / "work", "--json", *map(str, words)], capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr[-2000:]
        return json.loads(done.stdout)

    def value(self, component, key, t):
        return self("eval", component, key, t)["values"][0]["value"]

    def export(self, name, *words):
        self("export", "--output", self.folder / name, *words)
        return self.folder / name


@pytest.fixture
def tb(tmp_path):
    return Thermobank(tmp_path)
