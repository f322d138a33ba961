#!/usr/bin/env python3
"""Write docs/methods.md from the comments above the equations in the code. With --check, fail if it is out of date."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SECTIONS = {
    "Properties of a component": [
        "properties/methods",
        "properties/corresponding_states",
        "properties/maxwell_bonnell",
    ],
    "The effect of pressure": ["properties/pressure"],
    "Constants from groups and from other constants": ["estimation/group_estimate", "estimation/derived"],
    "Solids": ["estimation/solid"],
    "Pseudocomponents": ["estimation/pseudocomponent", "properties/oil_viscosity"],
    "Distillation curves and inspection properties": ["petroleum/conversions", "petroleum/inspection"],
    "Mixtures": ["mixture/cubic", "mixture/activity", "mixture/gamma_phi", "mixture/mixing_rules"],
}
INTRODUCTION = """# Methods

Each method's equation, with its source and range. [Estimation](estimation.md) says when it is used and how well it
does, and the [bibliography](bibliography.md) has the sources in full. T is in K and Tr = T/Tc, unless an entry says
otherwise. For pseudocomponents, Tb and Tc are in °R, Pc is in psia, S is the specific gravity and K the Watson
factor.

This page is written by `packaging/methods.py`, from the comments above the code that calculates each.
"""


def entries(source: str) -> list[str]:
    """Give each comment with an equation as Markdown, but no single line without a source. Equations are indented."""
    found = []
    for block in re.findall(r"(?:^ */// .*\n)+", source, re.MULTILINE):
        lines = [line.strip()[4:] for line in block.splitlines()]
        names_source = re.search(r"\(\d{4}\)|rule", lines[0]) is not None
        if " = " in block and (len(lines) > 1 or names_source):
            text = ""
            for position, line in enumerate(lines):
                is_equation = line.startswith("  ")
                starts_part = position > 0 and is_equation != lines[position - 1].startswith("  ")
                text += "\n" * starts_part + ("  " + line if is_equation else line.replace("*", "\\*")) + "\n"
            found.append(text)
    return found


def page() -> str:
    """Give the whole page."""
    parts = [INTRODUCTION]
    for title, names in SECTIONS.items():
        parts.append(f"## {title}\n")
        for name in names:
            for ending in ("h", "cpp"):
                parts += entries((ROOT / "model" / f"{name}.{ending}").read_text(encoding="utf-8"))
    return "\n".join(parts)


if __name__ == "__main__":
    target = ROOT / "docs/methods.md"
    if "--check" not in sys.argv:
        target.write_text(page(), encoding="utf-8")
    elif target.read_text(encoding="utf-8") != page():
        sys.exit("docs/methods.md is out of date. Run packaging/methods.py.")
