"""A small project in a workbook, with sheets beside it that hide and format their cells in many ways.

tests/readers/samples holds it as LibreOffice saves it. To make those again, run this file there, and then
`soffice --headless --convert-to xls sample.xlsx`, and the same for ods.
"""

import datetime

import xlsxwriter

FORMATS = [
    # what the cell holds, its format, and the text that it is read as
    (900, '0" gal"', "900 gal"),
    (0.3, "0%", "30 %"),
    (30, '0"%"', "30 %"),
    (2.5, '# ?/?\\"', '2.5 "'),
    (2.5, '# ?/8" in"', "2.5 in"),
    (-3.5, "0.0\\ \\m;[Red]\\-0.0\\ \\m", "-3.5 m"),
    (4.5, 'General" kg/cm²"', "4.5 kg/cm²"),
    (12, '0.00" m.c.a."', "12 m.c.a."),
    (1500, '[>=1000]0" L";0" gal"', "1500 L"),
    (500, '[>=1000]0" L";0" gal"', "500 gal"),
    (45000, '0.0," m³"', "45 m³"),
    (45000, "#,##0,", "45000"),
    (0, "0;-0;;@", "0"),
    (1500, '_-"$"* #,##0.00_-;\\-"$"* #,##0.00_-;_-"$"* "-"??_-;_-@_-', "1500"),
    (2.54, "0.0", "2.54"),
    (120, '"C "0', "120"),
    (1234.5, "0.00E+00", "1234.5"),
    (datetime.date(2026, 3, 4), "dd/mm/yyyy", "2026-03-04"),
]
TABLES = {
    "Proyecto": [["Nombre", "Bodega Peñón"], ["Unidades", "métrico"], ["Área construida", 8772.5]],
    "Nodos": [["Nodo", "Cota (m)"], ["a", 0], ["b", 3.5]],
    "Tramos": [["Tramo", "Diámetro", "Longitud (m)", "Accesorios"], ["a-b", "2 1/2 in", 12.125, "2 codos"]],
    "Suministros": [["Suministro", "Nodo", "Tipo", "Volumen"], ["t", "a", "tanque"]],
}


def write_sample(path):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in TABLES.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        sheet.write("D2", 900, book.add_format({"num_format": '0" gal"'}))
        sheet = book.add_worksheet("_formats")
        for row, (value, code, _) in enumerate(FORMATS):
            sheet.write(row, 0, value, book.add_format({"num_format": code}))
        _write_layout(book, book.add_worksheet("_layout"))
        sheet = book.add_worksheet("_hidden")
        sheet.write_formula("A1", "=2+3", None, 5)
        sheet.hide()
        book.set_calc_mode("manual")
    return path


def _write_layout(book, sheet):
    for row in range(7):
        sheet.write_row(row, 0, [f"row {row + 1}", 1, 2, 3, 4])
    sheet.set_row(1, options={"hidden": True})
    sheet.set_row(2, 1)
    sheet.set_row(3, options={"hidden": True, "level": 1})
    sheet.set_row(4, options={"collapsed": True})
    sheet.set_column("B:B", options={"hidden": True})
    sheet.set_column("D:D", 0.1)
    struck = book.add_format({"font_strikeout": True})
    sheet.write("A6", "row 6", struck)
    sheet.write_rich_string("A7", "row ", struck, "7")
    sheet.write_row("C1", [2], book.add_format({"num_format": ";;;"}))
    sheet.write_row("A1", ["row 1"], book.add_format({"num_format": ";;;"}))
    sheet.merge_range("A8:B9", "merged")
    sheet.write("C9", "two  spaces")
    sheet.write_comment("C9", "a comment")
    sheet.write("IV60000", " ")


if __name__ == "__main__":
    write_sample("sample.xlsx")
