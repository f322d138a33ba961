"""Makes the workbooks of this folder. It needs openpyxl and LibreOffice."""

import subprocess
import tempfile
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

WATER = [(20, 2.339), (40, 7.384), (60, 19.94), (80, 47.39)]

book = Workbook()
book.active.title = "Notes"
book.active.append(["Measured in March"])

sheet = book.create_sheet("Water")
for row in (
    ["Run", 7, "Day", 3],
    [],
    [None, "Temperature", "Vapour pressure", None, "slope", -5200.5],
    [None, "°C", "kPa"],
):
    sheet.append(row)
for t, p in WATER:
    sheet.append([None, t, p])
sheet.append([None, "Mean", 19.26])

sheet = book.create_sheet("Formulas")
sheet.append(["T [K]", "P [kPa]", "bath"])
for number, (t, p) in enumerate(WATER, 2):
    sheet.append([f"=C{number}+273.15", p, t])

sheet = book.create_sheet("Assay")
sheet.append(["Volume % distilled", "Boiling point (°F)"])
for share, t in ((0.1, 200), (0.3, 400), (0.5, 570), (0.7, 770), (0.9, 1050)):
    sheet.append([share, t])
    sheet.cell(sheet.max_row, 1).number_format = "0.0%"

sheet = book.create_sheet("Constants")
sheet.append(["Name", "Tc [K]", CellRichText("Pc [10", TextBlock(InlineFont(vertAlign="superscript"), "5"), " Pa]")])
sheet.append(["=1+1", 369.8, 42.48])
sheet["A2"].data_type = "s"
sheet.append(["#2 oil", 1234.5, 20.125])

here = Path(__file__).parent
book.save(here / "openpyxl.xlsx")
for kind in ("xlsx", "ods"):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            ["soffice", "--headless", "--convert-to", kind, "--outdir", folder, here / "openpyxl.xlsx"], check=True
        )
        (here / f"libreoffice.{kind}").write_bytes((Path(folder) / f"openpyxl.{kind}").read_bytes())
