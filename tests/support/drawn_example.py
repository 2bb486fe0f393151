"""Draws examples/drawn/edificio.dxf, an invented office building. Run it to write that file anew.

Two plans of 24 m by 14.4 m stand side by side. The stair is outside the west wall, and holds the riser.
"""

from itertools import pairwise

from builders import EXAMPLES
from sheets import Draughting, Style

OUTLINE = [(0, 0), (24, 0), (24, 14.4), (0, 14.4), (0, 9.4), (-3, 9.4), (-3, 5), (0, 5)]
COLOURS = {"ARQ": 8, "IE": 40, "PCI": 1}
RISER = (-0.8, 7.2)
LINES = [2, 6, 10, 14, 18, 22]
ROWS = [1.8, 5.4, 9.0, 12.6]


def draw_architecture(sheet, title):
    sheet.polyline(OUTLINE, "ARQ-MUROS", closed=True)
    sheet.line((0, 5), (0, 8.2), "ARQ-MUROS")
    sheet.line((0, 9.2), (0, 9.4), "ARQ-MUROS")
    sheet.line((0, 9.2), (-1, 9.2), "ARQ-PUERTAS")
    sheet.arc((0, 9.2), 1, 180, 270, "ARQ-PUERTAS")
    sheet.polyline([(-3, 5), (0, 5), (0, 9.4), (-3, 9.4)], "ARQ-ESCALERAS", closed=True)
    for step in range(9):
        sheet.line((-3, 5.6 + 0.3 * step), (-1.6, 5.6 + 0.3 * step), "ARQ-ESCALERAS")
    lamp = sheet.block("LUMINARIA", [(-0.3, -0.3), (0.3, -0.3), (0.3, 0.3), (-0.3, 0.3)])
    for y in (3.6, 10.8):
        sheet.line((4, y), (20, y), "IE-ALUMBRADO")
        for x in range(4, 21, 4):
            sheet.insert(lamp, (x, y), "IE-ALUMBRADO")
    sheet.text(title, (10.5, -2), layer="ARQ-TEXTO", height=0.6)


def draw_piping(sheet):
    sheet.riser(RISER)
    sheet.text('COLUMNA %%c4"', (-1.3, 7.85), height=0.15)
    sheet.pipe(RISER, (0.6, 7.2), 2.5, "main")
    valve = sheet.block("VALVULA MARIPOSA", [(-0.2, -0.12), (0.2, 0.12), (0.2, -0.12), (-0.2, 0.12)])
    sheet.insert(valve, (0.8, 7.2), "PCI-EQUIPO")
    sheet.line((1, 7.2), (LINES[-1], 7.2), "main")
    sheet.label(2.5, (10, 7.2), (14, 7.2))
    for x in LINES:
        sheet.line((x, ROWS[0]), (x, ROWS[-1]))
        for (start, end), size in zip(pairwise([1.8, 5.4, 7.2, 9.0, 12.6]), (1, 1.25, 1.25, 1), strict=True):
            sheet.label(size, (x, start), (x, end))
        for y in ROWS:
            sheet.sprinkler((x, y))
    sheet.polyline([RISER, (-0.8, 5.6), (0.35, 5.6)], "main")
    sheet.label(2.5, RISER, (-0.8, 5.6))
    sheet.cabinet((0.35, 5.6), turn=-90)
    sheet.pipe(RISER, (-1.6, 7.2), 1)
    sheet.sprinkler((-1.6, 7.2))


def draw_legend(sheet):
    sheet.text("SIMBOLOGÍA", (2, -5), layer="ARQ-TEXTO", height=0.35)
    sheet.sprinkler((0, -6))
    sheet.text("ROCIADOR COLGANTE K80, 68 °C", (3.2, -6), height=0.2)
    sheet.cabinet((0, -7.1))
    sheet.text("GABINETE CONTRA INCENDIO", (3.0, -7), height=0.2)


def draw():
    sheet = Draughting(Style(unit="m", header="m"))
    for shift, title in ((0, "PLANTA BAJA"), (40, "PLANTA TIPO, NIVELES 2 AL 4")):
        sheet.style.shift = shift, 0
        draw_architecture(sheet, title)
        draw_piping(sheet)
    sheet.style.shift = 0, -6
    draw_legend(sheet)
    for layer in sorted({entity.dxf.layer for entity in sheet.space}):
        sheet.document.layers.add(layer, color=COLOURS[layer.partition("-")[0]])
    return sheet


if __name__ == "__main__":
    draw().save(EXAMPLES / "drawn", "edificio.dxf")
