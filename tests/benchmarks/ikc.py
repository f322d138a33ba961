"""ikc.py: time and memory of full standard components on their way out to IKC and in again. It needs GNU time."""

import json
import tempfile
from pathlib import Path

from measure import run


def main(scratch):
    standard = [str(one["id"]) for one in json.loads(run(scratch / "empty", "list").output)["components"]]
    run(scratch / "empty", "export", "--output", scratch / "seed.csv", *standard[:250])
    first = None
    for copies in (1, 2, 4, 8):
        work = scratch / f"source{copies}"
        run(work, "import", *[scratch / "seed.csv"] * copies)
        out = run(work, "export", "--output", scratch / "all.ikc", "--all", "--bank", "user")
        back = run(scratch / f"target{copies}", "import", scratch / "all.ikc")
        first = first or (out, back)
        print(
            f"{250 * copies} components: out {out.seconds:.2f} s, {out.megabytes:.0f} MB; "
            f"in {back.seconds:.2f} s, {back.megabytes:.0f} MB; time per component against the first row "
            f"{out.seconds / first[0].seconds / copies:.2f} and {back.seconds / first[1].seconds / copies:.2f}"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
