"""Reading a workbook of the usual size, and of ten and a hundred times that. It needs openpyxl and GNU time."""

import math
import tempfile
from pathlib import Path

from measure import median_of, run
from openpyxl import Workbook

with tempfile.TemporaryDirectory() as folder:
    for rows in (10, 2000, 20000, 200000):
        book = Workbook(write_only=True)
        sheet = book.create_sheet()
        sheet.append(["T [K]", "P [Pa]", "remark"])
        for i in range(rows):
            t = 300 + 100 * i / rows
            sheet.append([t, math.exp(23 - 3800 / (t - 45)), f"run {i}"])
        path = Path(folder) / "table.xlsx"
        book.save(path)
        taken = median_of(3, lambda path=path: run(folder, "import", "--dry-run", path))
        print(f"{rows} rows: {1000 * taken.seconds:.0f} ms, {taken.megabytes:.0f} MB")
