"""The record of one component, and the tab-separated tables that records are written to."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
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


def number(value: float | None) -> str:
    """Write a number with 15 digits, which drops the noise of a unit conversion and nothing else."""
    return "" if value is None else f"{value + 0.0:.15g}"


def read_table(name: str) -> list[dict[str, str]]:
    """Read a table under resources/, skipping comment lines."""
    lines = (RESOURCES / name).read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


def write_table(name: str, credit: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Write a table under resources/, headed by its credit."""
    lines = ["# Written by resources/derive/standard_bank.py; change that or its inputs, not this file.", f"# {credit}"]
    lines += ["\t".join(str(cell) for cell in row) for row in [headings, *rows]]
    (RESOURCES / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
