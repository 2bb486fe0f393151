"""Has LibreOffice print the files of this folder again. It needs `soffice`, and tests/support on PYTHONPATH."""

import re
import subprocess
import tempfile
from pathlib import Path

import docx
import openpyxl
from docx.shared import Pt
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from documents import CLOSING, HEADER, PRINTED, TITLES, pipe_rows, step_rows

BOXED = Border(*[Side("thin")] * 4)


def put(sheet, row, column, text):
    """A number as a number, so that it is set to the right."""
    cell = sheet.cell(row, column, text or None)
    cell.font = Font(name="Liberation Sans", size=10)
    if number := re.fullmatch(r"-?\d+(\.\d+)?", text):
        cell.value = float(text)
        cell.number_format = "0" + re.sub(r"\d", "0", number[1] or "")
    return cell


def pipes(path, rows=60, ruled=True, across=None, down=None, repeats=True, width=9, turn=0, landscape=False):
    book = openpyxl.Workbook()
    sheet = book.active
    for row, title in enumerate(TITLES, 1):
        put(sheet, row, 1, title)
    for row, texts in enumerate([HEADER, *pipe_rows(rows)], 4):
        for column, text in enumerate(texts, 1):
            cell = put(sheet, row, column, text)
            cell.alignment = Alignment(across, down, wrap_text=True, text_rotation=turn if row == 4 else 0)
            if ruled:
                cell.border = BOXED
            if ruled and row == 4:
                sheet.row_dimensions[row].height = 40
                cell.font = Font(name="Liberation Sans", size=10, color="FFFFFF")
                cell.fill = PatternFill("solid", fgColor="1F3864")
    put(sheet, rows + 6, 1, CLOSING)
    for letter in "ABCDEFGH":
        sheet.column_dimensions[letter].width = 14 if letter == "F" else width
    if turn:
        sheet.row_dimensions[4].height = 75
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.print_title_rows = "4:4" if repeats else None
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.oddHeader.left.text, sheet.oddHeader.right.text = "Bodega Los Pinos", "Revisión 2"
    sheet.oddFooter.center.text = "Página &P de &N"
    book.save(path)


def steps(path, count=20, ruled=True):
    """Three lines to a pipe, with merged headings, and titles between the branches."""
    book = openpyxl.Workbook()
    sheet = book.active
    headings = {1: "Paso", 2: "Flujo (gpm)", 4: "Tubería (in)", 6: "Accesorios (ft)", 8: "Longitud (ft)", 10: "Presión"}
    rows = [[headings.get(column, "") for column in range(1, 12)]]
    for number, row in enumerate(step_rows(count)):
        rows += [[f"RAMAL {number // 12 + 1}", *[""] * 10], row] if number % 12 == 0 else [row]
    for row, texts in enumerate(rows, 1):
        for column, text in enumerate(texts, 1):
            cell = put(sheet, row, column, text)
            cell.alignment = Alignment("center", "center")
            cell.border = BOXED if ruled else Border()
    for row, texts in enumerate(rows, 1):
        if texts[0].startswith("RAMAL"):
            sheet.merge_cells(f"A{row}:K{row}")
        elif texts[0].isdigit():
            sheet.merge_cells(f"A{row}:A{row + 2}")
    for column in range(2, 12, 2):
        sheet.merge_cells(start_row=1, end_row=1, start_column=column, end_column=column + 1)
    for letter, width in zip("ABCDEFGHIJK", (6, 4, 8, 10, 7, 7, 7, 4, 8, 4, 8), strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    book.save(path)


def memoria(path, rows=40, ruled=True):
    document = docx.Document()
    document.styles["Normal"].font.name = "Liberation Serif"
    document.styles["Normal"].font.size = Pt(9)
    document.sections[0].header.paragraphs[0].text = "Bodega Los Pinos\t\tRevisión 2"
    for title in TITLES:
        document.add_paragraph(title)
    table = document.add_table(0, len(HEADER), "Table Grid" if ruled else None)
    for texts in [HEADER, *pipe_rows(rows)]:
        for cell, text in zip(table.add_row().cells, texts, strict=True):
            cell.text = text
    document.add_paragraph()
    document.add_paragraph(CLOSING)
    document.save(path)


def convert(paths, kind, folder, profile):
    command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", kind]
    subprocess.run([*command, "--outdir", folder, *paths], check=True, capture_output=True)


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pipes(folder / "ruled.xlsx", down="center")
        pipes(folder / "unruled.xlsx", ruled=False, repeats=False)
        pipes(folder / "turned-header.xlsx", rows=30, turn=90, landscape=True, across="center", down="top")
        pipes(folder / "too-wide.xlsx", width=16, repeats=False)
        steps(folder / "steps.xlsx")
        memoria(folder / "memoria.docx")
        convert([*folder.glob("*.xlsx"), folder / "memoria.docx"], "pdf", PRINTED, folder / "profile")
        convert([folder / "memoria.docx"], "docx:MS Word 2007 XML", PRINTED, folder / "profile")


if __name__ == "__main__":
    main()
