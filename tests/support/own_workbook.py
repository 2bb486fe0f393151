"""A user's own workbook, in Spanish, with much that is no part of the project."""

import base64
import io

import xlsxwriter

PACK = """
pack: p
rules:
  - {id: height, title: Building height, check: height, at_most: 30 m}
  - {id: use, check: use, one_of: [offices]}
  - {id: occupants, check: occupants, at_most: 100}
  - {id: hose, for: hoses, title: Hose length, check: hose_length, at_most: 30 m}
  - {id: cabinet, for: hoses, check: cabinet, one_of: [small]}
  - {id: alarm, check: alarm.waterflow}
  - {id: inlets, check: count(connections where inlets >= 2), at_least: 1}
  - {id: paint, title: Paint, review: Paint it red}
  - {id: drills, title: Hold drills, stage: operation, review: Hold drills}
  - {id: approval, party: authority, when: floors > 5, review: Have it approved}
"""
USERS_BLUE = "DDEBF7"
PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=="
)


def write_own_workbook(path):
    """It lacks the height, use and occupants, G2's length, both cabinets, the alarm and the connections."""
    book = xlsxwriter.Workbook(path)
    blue = book.add_format({"bg_color": f"#{USERS_BLUE}", "border": 1})
    bold = book.add_format({"bold": True})
    sums = book.add_worksheet("_Cuentas")
    sums.write_column("A1", [2, 3])
    sums.insert_image("C1", "logo.png", {"image_data": io.BytesIO(PIXEL)})
    chart = book.add_chart({"type": "column"})
    chart.add_series({"values": "=_Cuentas!$A$1:$A$2"})
    sums.insert_chart("C3", chart)
    sums.add_sparkline("B1", {"range": "_Cuentas!A1:A2"})
    book.define_name("Niveles", "=_Cuentas!$A$2")

    form = book.add_worksheet("Edificio")
    form.merge_range("A1:C1", "Datos del inmueble", bold)
    form.write_row("B3", ["Dato", "Valor"], bold)
    form.write_row("B4", ["Unidades", "metric"])
    form.write("B5", "Pisos")
    form.write_formula("C5", "=Niveles", None, 3)
    form.write("B6", "Altura (ft)")
    form.write_blank("C6", None, blue)
    form.write_comment("C6", "Preguntar al arquitecto")
    form.set_column("B:C", 33)

    nodes = book.add_worksheet("Nodos")
    for row, cells in enumerate([("Id", "Cota (m)"), ("G1", 1.5), ("G2", 4.5)]):
        nodes.write_row(row, 0, cells)

    hoses = book.add_worksheet("Gabinetes")
    hoses.write("A1", "Gabinetes de la torre", bold)
    columns = [{"header": "Nodo"}, {"header": "Longitud de la manguera (ft)"}]
    hoses.add_table("A3:B5", {"columns": columns, "data": [["G1", 50], ["G2"]]})
    hoses.data_validation("B4:B5", {"validate": "list", "source": [50, 75, 100]})
    hoses.conditional_format("B4:B5", {"type": "data_bar", "data_bar_2010": True})
    hoses.insert_image("E1", "logo.png", {"image_data": io.BytesIO(PIXEL)})
    hoses.set_column("A:Z", 21)

    book.add_worksheet("_Oculta").hide()
    signatures = book.add_worksheet("Firmas")
    signatures.write_row("A1", ["Responsable", "Fecha"])
    signatures.write("A2", "Ing. Paz")
    if path.suffix == ".xlsm":
        book.add_vba_project(io.BytesIO(b"stands for the macros"), is_stream=True)
        hoses.insert_button("E5", {"caption": "Ordenar"})
    book.close()
    return path
