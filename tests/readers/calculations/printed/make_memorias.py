"""Has LibreOffice print and convert the samples beside this file, and writes the example. It needs `soffice`.

Run it with tests/support on the path.
"""

import subprocess
import tempfile
from pathlib import Path

import openpyxl
from openpyxl.styles import Alignment, Border, Font, Side

from memorias import design, lines_and_nodes, nfpa_form, one_table, write_word, write_workbook

HERE = Path(__file__).parent
EXAMPLE = HERE.parents[3] / "examples" / "calculation" / "memoria.xlsx"


def formatted(rows, path, *, ruled):
    """Each number is shown with the decimals that it was written with."""
    book = openpyxl.load_workbook(write_workbook({"Hoja1": rows}, path))
    sheet = book.active
    for cells, texts in zip(sheet.iter_rows(), rows, strict=True):
        for cell, text in zip(cells, texts, strict=False):
            decimals = len(text.partition(".")[2]) if isinstance(cell.value, int | float) else 0
            cell.number_format = f"0.{'0' * decimals}" if decimals else "General"
            cell.font = Font(bold=cell.row == 1)
            if len(texts) > 1:
                cell.alignment = Alignment(horizontal="center", wrap_text=True)
                cell.border = Border(*[Side("thin")] * 4) if ruled else Border()
            sheet.column_dimensions[cell.column_letter].width = 11
    sheet.page_setup.orientation = "landscape"
    sheet.oddFooter.center.text = "Página &P de &N"
    book.save(path)
    return path


def convert(source, suffix):
    subprocess.run(["soffice", "--headless", "--convert-to", suffix, "--outdir", HERE, source], check=True)


def main():
    with tempfile.TemporaryDirectory() as folder:
        table = formatted(one_table(design(1, lines=12)), Path(folder, "one-table.xlsx"), ruled=True)
        for suffix in ("pdf", "xls", "ods"):
            convert(table, suffix)
        convert(formatted(nfpa_form(design(2, lines=5)), Path(folder, "nfpa-form.xlsx"), ruled=False), "pdf")
        convert(write_word(lines_and_nodes(design(3, lines=8, looped=True)), Path(folder, "two-tables.docx")), "pdf")
    rows = one_table(design(3, lines=2))
    rows[0] = ["MEMORIA DE CÁLCULO DE ROCIADORES (inventada, con un error)"]
    next(row for row in rows if row[:1] == ["9-10"])[4] = "2 1/2"  # its friction is that of 3 in
    formatted(rows, EXAMPLE, ruled=True)


if __name__ == "__main__":
    main()
