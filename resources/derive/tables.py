"""The record of one component, and the tab-separated tables that records are written to."""

import math
import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from importlib import resources
from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent


@dataclass
class Correlation:
    """A property's equation, with coefficients in the units of its Thermobank form."""

    property: str
    equation: str
    coefficients: list[float]
    t_min: float | None
    t_max: float | None
    source: str
    tc: float | None = None


@dataclass
class Record:
    """One component. Constants map a key to an SI value and a source; groups map a method to counts and a source."""

    cas: str
    texts: dict[str, str] = field(default_factory=dict)
    constants: dict[str, tuple[float, str]] = field(default_factory=dict)
    correlations: list[Correlation] = field(default_factory=list)
    groups: dict[str, tuple[dict[int, int], str]] = field(default_factory=dict)

    def value(self, key: str) -> float:
        """Give a constant, or NaN."""
        return self.constants.get(key, (math.nan, ""))[0]


@dataclass
class Offers:
    """What the handbooks' tables say of one CAS number, the best source first. A curve is a list of its ranges."""

    names: dict[str, str] = field(default_factory=dict)
    constants: defaultdict[str, list[tuple[float, str]]] = field(default_factory=lambda: defaultdict(list))
    curves: defaultdict[str, list[list[Correlation]]] = field(default_factory=lambda: defaultdict(list))

    def withdraw(self, source: str, key: str) -> bool:
        """Take out a source's item, with "all" its row, or with "values" all but its name. Tell if there was any."""
        before = self.size()
        for name, values in self.constants.items():
            values[:] = [one for one in values if one[1] != source or key not in (name, "all", "values")]
        for name, curves in self.curves.items():
            curves[:] = [
                one
                for one in curves
                if one[0].source.removesuffix("-point") != source or key not in (name, "all", "values")
            ]
        if key in ("name", "all"):
            self.names.pop(source, None)
        return self.size() < before

    def size(self) -> int:
        """Count the items."""
        return len(self.names) + sum(map(len, self.constants.values())) + sum(map(len, self.curves.values()))


def number(value: float | None) -> str:
    """Write a number with 15 digits, which drops the noise of a unit conversion and nothing else."""
    return "" if value is None else f"{value + 0.0:.15g}"


def read_table(name: str) -> list[dict[str, str]]:
    """Read a table under resources/, skipping comment lines."""
    lines = (RESOURCES / name).read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


def package_text(package: str, name: str) -> str:
    """Read a file that a Python package ships."""
    return (resources.files(package) / name).read_text(encoding="utf-8")


def package_table(name: str) -> list[dict[str, str]]:
    """Read a table of the package chemicals. The first column is "CAS", with its hyphens."""
    headings, *rows = (line.split("\t") for line in package_text("chemicals", name).splitlines())
    table = [dict(zip(["CAS", *headings[1:]], map(str.strip, row), strict=False)) for row in rows]
    for row in table:
        if (digits := row["CAS"]).isdigit():
            row["CAS"] = f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}"
    return table


def write_table(name: str | Path, credit: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table under resources/, headed by the script that is running and the credit."""
    script = Path(sys.argv[0]).name
    lines = [f"# Written by resources/derive/{script}; change that or its inputs, not this file.", f"# {credit}"]
    lines += ["\t".join(str(cell) for cell in row) for row in [headings, *rows]]
    (RESOURCES / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
