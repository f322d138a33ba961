"""The window with every ID range full, and a cold look-up on the command line.

It needs a display, thermo, and `cmake --build --preset release --target window_benchmark empty_window`.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

from measure import CLI

WINDOW = CLI.with_name("window_benchmark")
THERMO = "import thermo; print(thermo.Chemical('ethanol').VaporPressure(351.0))"


def seconds(*command):
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def by_turns(count, *commands):
    """The median time of each command, measured in turn so that all meet the same load."""
    rounds = [[seconds(*command) for command in commands] for _ in range(count)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def use(folder):
    output = subprocess.run([WINDOW, "use", folder], check=True, capture_output=True, text=True).stdout
    return {name: [float(value) for value in values] for name, *values in map(str.split, output.splitlines())}


def main(scratch):
    os.environ["XDG_CONFIG_HOME"] = scratch
    full, tenth = f"{scratch}/full", f"{scratch}/tenth"
    for folder, share in ((full, "1"), (tenth, "0.1")):
        subprocess.run([WINDOW, "fill", folder, share], check=True, capture_output=True)
        shutil.copytree(CLI.parents[1] / "share/doc", f"{folder}/share/doc")
    ours, empty = by_turns(15, [WINDOW, "launch", full], [CLI.with_name("empty_window")])
    print(f"Launch: {1000 * ours:.0f} ms against {1000 * empty:.0f} ms, {ours / empty:.2f} times")

    os.mkdir(f"{full}/bin")
    cli = shutil.copy(CLI, f"{full}/bin")
    folders = [word for name in ("work", "pool", "job") for word in (f"--{name}-dir", f"{full}/{name}")]
    ours, theirs = by_turns(3, [cli, *folders, "eval", "51", "vaporPressure", "351"], [sys.executable, "-c", THERMO])
    print(f"Cold eval: {1000 * ours:.0f} ms against {1000 * theirs:.0f} ms, {theirs / ours:.0f} times faster")

    large, small = use(full), use(tenth)
    for name in ("keystroke", "selection", "redraw"):
        median, most, longest = large.pop(name)
        ratio = median / small[name][0]
        print(f"{name}: {median:.1f} ms, 90 % within {most:.1f}, at worst {longest:.1f}; {ratio:.2f} times a tenth's")
    others = [large.pop(name)[0] for name in list(large) if name.startswith("selectionOnPage")]
    print(f"selection on the editor's other pages: {min(others):.1f} to {max(others):.1f} ms")
    print(f"Peak memory: {large.pop('megabytes')[0]:.0f} MB")
    print("Longest block in ms:", ", ".join(f"{name} {values[0]:.0f}" for name, values in large.items()))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(folder)
