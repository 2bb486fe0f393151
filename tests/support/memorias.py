"""Invented calculations, worked out here by other means than firecheck's, and laid out as their authors would."""

import csv
import math
import random
from dataclasses import dataclass

import numpy as np

from firecheck.models.project.printed import calculations_of

BORES = {"1": 1.049, "1 1/4": 1.38, "1 1/2": 1.61, "2": 2.067, "2 1/2": 2.469, "3": 3.068, "4": 4.026}
METRIC_NAMES = {"1": 25, "1 1/4": 32, "1 1/2": 40, "2": 50, "2 1/2": 65, "3": 80, "4": 100}
K = 5.6
M, LPM, BAR, MCA = 0.3048, 3.785411784, 0.0689475729, 0.70306958
"""A foot, a gpm and a psi in metric units."""


@dataclass
class Run:
    """A pipe, in feet, inches and gpm. The water goes from `up` to `down`."""

    down: str
    up: str
    size: str
    length: float
    fittings: float
    c: int = 120
    flow: float = 0.0

    @property
    def bore(self):
        return BORES[self.size]

    @property
    def total(self):
        return self.length + self.fittings

    @property
    def gradient(self):
        return 4.52 * abs(self.flow) ** 1.85 / (self.c**1.85 * self.bore**4.87)

    @property
    def friction(self):
        return self.gradient * self.total

    @property
    def velocity(self):
        return 0.4085 * abs(self.flow) / self.bore**2


@dataclass
class Design:
    """Its pipes are in the order of a hand calculation: from the outlets to the water."""

    pipes: list[Run]
    elevation: dict[str, float]
    sprinklers: set[str]
    feed: str
    pressure: dict[str, float]

    def discharge(self, node):
        return K * math.sqrt(self.pressure[node]) if node in self.sprinklers else None

    def k(self, node):
        return K if node in self.sprinklers else None

    def climb(self, pipe):
        return 0.433 * (self.elevation[pipe.down] - self.elevation[pipe.up])

    @property
    def flow(self):
        return sum(map(self.discharge, self.sprinklers))


def design(seed, *, lines=None, looped=False, name=str, allowance=None):
    """Branch lines on a cross main, and a riser. `name` makes a node's name from its number."""
    chance = random.Random(seed)
    lines = lines or chance.randint(2, 4)
    numbers = iter(range(1, 100_000))
    height = chance.choice([10, 22.5, 35])
    pipes, elevation, sprinklers, far_ends = [], {}, set(), []
    junction = None
    for line in range(lines):
        heads = [name(next(numbers)) for _ in range(chance.randint(2, 4))]
        previous, junction = junction, name(next(numbers))
        if previous:
            pipes.append(Run(previous, junction, "2" if line == 1 else "3", chance.choice([10, 11.5, 12]), 0))
        for position, (down, up) in enumerate(zip(heads, [*heads[1:], junction], strict=True)):
            size = ["1", "1 1/4", "1 1/2", "1 1/2"][position]
            pipes.append(Run(down, up, size, chance.randint(16, 28) / 2, 8 if up == junction else 0))
            elevation[down] = height + 1.5 - 0.25 * position
        elevation[junction] = height
        sprinklers.update(heads)
        far_ends.append(heads[0])
    top, base, feed = (name(next(numbers)) for _ in range(3))
    elevation |= {top: height, base: 1, feed: -3}
    pipes += [Run(junction, top, "3", chance.randint(30, 90), 15), Run(top, base, "4", height - 1, 32)]
    pipes.append(Run(base, feed, "4", 65.5, 22))
    if looped:
        pipes.insert(0, Run(far_ends[0], far_ends[-1], "1 1/4", 30, 6))
    for pipe in pipes if allowance else ():
        pipe.fittings = allowance * pipe.length
    return _solved(pipes, elevation, sprinklers, feed, 0.433 * height + chance.uniform(40, 60) * max(lines / 4, 1) ** 2)


def _solved(pipes, elevation, sprinklers, feed, feed_pressure):
    """By the linear theory: each pipe and sprinkler is taken as a resistor, again and again."""
    row = {node: number for number, node in enumerate(elevation)}
    static = np.array([0.433 * height for height in elevation.values()])
    discharges = dict.fromkeys(sprinklers, 20.0)
    for pipe in pipes:
        pipe.flow = 30.0
    for _ in range(80):
        matrix, given = np.zeros((len(row), len(row))), np.zeros(len(row))
        conductances = [abs(pipe.flow) / pipe.friction for pipe in pipes]
        for pipe, conductance in zip(pipes, conductances, strict=True):
            ends = [row[pipe.up], row[pipe.down]]
            matrix[np.ix_(ends, ends)] += conductance * np.array([[1, -1], [-1, 1]])
        for node, discharge in discharges.items():
            matrix[row[node], row[node]] += K**2 / discharge
            given[row[node]] += K**2 / discharge * static[row[node]]
        matrix[row[feed]] = np.eye(len(row))[row[feed]]
        given[row[feed]] = feed_pressure + static[row[feed]]
        head = np.linalg.solve(matrix, given)
        for pipe, conductance in zip(pipes, conductances, strict=True):
            pipe.flow = (pipe.flow + conductance * (head[row[pipe.up]] - head[row[pipe.down]])) / 2
        for node, discharge in discharges.items():
            discharges[node] = (discharge + K**2 / discharge * (head - static)[row[node]]) / 2
    for pipe in pipes:
        if pipe.flow < 0:
            pipe.up, pipe.down, pipe.flow = pipe.down, pipe.up, -pipe.flow
    pressure = {node: float((head - static)[number]) for node, number in row.items()}
    return Design(pipes, elevation, sprinklers, feed, pressure)


def fixed(number, decimals, factor=1.0, mark="."):
    return "" if number is None else f"{number * factor:.{decimals}f}".replace(".", mark)


def feet_and_inches(feet):
    halves = round(abs(feet) * 24)
    return f"{'-' if feet < 0 else ''}{halves // 24}'-{halves % 24 // 2}{'½' if halves % 2 else ''}"


def one_table(plan):
    """In Spanish and in mixed units, from the outlets to the water, with a last row for the feed."""
    rows = [
        ["MEMORIA DE CÁLCULO DE ROCIADORES"],
        ["Tubería de acero cédula 40, C = 120"],
        [],
        ["Tramo", "K", "q", "Q", "Diámetro", "Longitud", "Long. equiv.", "Long. total", "hf", "Cota", "Presión"],
        ["", "", "gpm", "gpm", "pulg", "m", "m", "m", "psi", "m", "psi"],
    ]
    for pipe in plan.pipes:
        flows = [fixed(plan.k(pipe.down), 1), fixed(plan.discharge(pipe.down), 2), fixed(pipe.flow, 2)]
        lengths = [fixed(length, 2, M) for length in (pipe.length, pipe.fittings, pipe.total)]
        at_node = [fixed(plan.elevation[pipe.down], 2, M), fixed(plan.pressure[pipe.down], 2)]
        rows.append([f"{pipe.down}-{pipe.up}", *flows, pipe.size, *lengths, fixed(pipe.friction, 2), *at_node])
    at_feed = [fixed(plan.elevation[plan.feed], 2, M), fixed(plan.pressure[plan.feed], 2)]
    return [*rows, [plan.feed, "", "", fixed(plan.flow, 2), *[""] * 5, *at_feed]]


def lines_and_nodes(plan):
    """A program's two tables, metric with decimal commas, from the water to the outlets."""

    def comma(number, decimals, factor=1.0):
        return fixed(number, decimals, factor, ",")

    rows = [["Resultados de las líneas"]]
    rows.append(["Línea", "Nudo origen", "Nudo destino", "L (m)", "Leq (m)", "C", "Q (l/s)", "Dint (mm)", "hf (mca)"])
    for number, pipe in enumerate(reversed(plan.pipes), 1):
        lengths = [comma(pipe.length, 2, M), comma(pipe.fittings, 2, M)]
        results = [comma(pipe.flow, 4, LPM / 60), comma(pipe.bore, 2, 25.4), comma(pipe.friction, 3, MCA)]
        rows.append([str(number), pipe.up, pipe.down, *lengths, str(pipe.c), *results])
    rows += [[], ["Resultados de los nudos"], ["Nudo", "Cota (m)", "Factor K", "Presión (bar)", "Caudal (l/min)"]]
    for node, elevation in plan.elevation.items():
        k = comma(plan.k(node), 1, LPM / math.sqrt(BAR))
        at_node = [comma(plan.pressure[node], 3, BAR), comma(plan.discharge(node), 2, LPM)]
        rows.append([node, comma(elevation, 2, M), k, *at_node])
    return rows


def both_ends(plan):
    """In English, with each end's figures in the row, and the ends in the order of their names."""
    rows = [
        ["From", "To", "Elev 1 (ft)", "Elev 2 (ft)", "Flow (gpm)", "Actual ID (in)", "Length (ft)", "Fittings (ft)"]
    ]
    rows[0] += ["C", "Velocity (ft/s)", "Friction loss (psi)", "P1 (psi)", "P2 (psi)", "Notes"]
    for pipe in plan.pipes:
        ends = sorted([pipe.up, pipe.down])
        elevations = [fixed(plan.elevation[node], 2) for node in ends]
        inputs = [fixed(pipe.bore, 3), fixed(pipe.length, 2), fixed(pipe.fittings, 2), str(pipe.c)]
        results = [fixed(pipe.velocity, 2), fixed(pipe.friction, 3), *(fixed(plan.pressure[node], 3) for node in ends)]
        rows.append([*ends, *elevations, fixed(pipe.flow, 2), *inputs, *results, ""])
    return rows


def pressure_after_loss(plan):
    """Each row ends with the pressure so far, and a rise stands for the elevations. Some columns state no unit."""
    rows = [["Rociadores K = 80.7; acero SCH 40"]]
    rows.append(["Tramo", "Gasto (lpm)", "Ø nominal", "L", "Le (m)", "J", "Pérdida", "Desnivel (m)", "Presión (bar)"])
    for pipe in plan.pipes:
        inputs = [str(METRIC_NAMES[pipe.size]), fixed(pipe.length, 3, M), fixed(pipe.fittings, 3, M)]
        losses = [fixed(pipe.gradient, 5, BAR / M), fixed(pipe.friction, 4, BAR)]
        after = [fixed(plan.climb(pipe) / 0.433, 3, M), fixed(plan.pressure[pipe.up], 4, BAR)]
        rows.append([f"{pipe.down} a {pipe.up}", fixed(pipe.flow, 2, LPM), *inputs, *losses, *after])
    return rows


def nfpa_form(plan):
    """Three lines to a pipe, under three lines of headings."""
    rows = [
        ["Node 1", "Elev 1 (ft)", "K-factor", "Flow added (gpm)", "Nominal size", "L (ft)", "C", "Pt (psi)"],
        ["Node 2", "Elev 2 (ft)", "", "Total flow (gpm)", "Actual ID", "F (ft)", "Pf per foot", "Pe (psi)"],
        ["", "", "", "", "", "T (ft)", "", "Pf (psi)"],
    ]
    for pipe in plan.pipes:
        down, up = pipe.down, pipe.up
        outlet = [fixed(plan.k(down), 1), fixed(plan.discharge(down), 2)]
        first = [pipe.size, fixed(pipe.length, 2), str(pipe.c), fixed(plan.pressure[down], 3)]
        second = [fixed(pipe.bore, 3), fixed(pipe.fittings, 2), fixed(pipe.gradient, 4), fixed(plan.climb(pipe), 3)]
        rows.append([down, fixed(plan.elevation[down], 2), *outlet, *first])
        rows.append([up, fixed(plan.elevation[up], 2), "", fixed(pipe.flow, 2), *second])
        rows.append([*[""] * 5, fixed(pipe.total, 2), "", fixed(pipe.friction, 3)])
    return rows


def in_routes(plan):
    """Three lines to a pipe in feet and inches, with labelled pressures, and few headings for the upstream node."""
    rows = [
        ["Pipe Type", "Diameter", "Flow", "Velocity", "HWC", "Friction Loss", "Length", "Pressure"],
        ["Downstream", "Elevation", "Discharge", "K-Factor", "Pt", "Fittings", "Eq. Length", "Summary"],
        ["Upstream", "", "", "", "", "", "Total Length", ""],
        ["Route 1"],
    ]
    for pipe in plan.pipes:
        down, up = pipe.down, pipe.up
        flows = [fixed(pipe.flow, 2), fixed(pipe.velocity, 2), str(pipe.c), fixed(pipe.gradient, 6)]
        rows.append(["BL", fixed(pipe.bore, 4), *flows, feet_and_inches(pipe.length), f"Pf {pipe.friction:.3f}"])
        outlet = [fixed(plan.discharge(down), 2), fixed(plan.k(down), 1), fixed(plan.pressure[down], 3)]
        fittings = feet_and_inches(pipe.fittings) if pipe.fittings else ""
        note = "Sprinkler" if down in plan.sprinklers else ""
        rows.append(
            [down, feet_and_inches(plan.elevation[down]), *outlet, note, fittings, f"Pe {plan.climb(pipe):.3f}"]
        )
        upstream = [up, feet_and_inches(plan.elevation[up]), "", "", fixed(plan.pressure[up], 3)]
        rows.append([*upstream, f"T({fittings})" if fittings else "", feet_and_inches(pipe.total), "Pv"])
    return rows


def labelled_steps(plan):
    """NFPA's form filled in by hand: labels before the figures, one node to a step, and no K."""
    rows = [["Paso", "Nodo", "Flujo (gpm)", "", "Diámetro (in)", "", "Longitud (ft)", "", "Pérdida (psi/ft)"]]
    rows[0] += ["Presión (psi)", ""]
    for number, pipe in enumerate(plan.pipes, 1):
        added = fixed(plan.discharge(pipe.down) or pipe.flow, 3)
        first = ["q", added, "D Nominal", pipe.size, "L", fixed(pipe.length, 3), fixed(pipe.gradient, 4)]
        rows.append([str(number), pipe.down, *first, "Pt", fixed(plan.pressure[pipe.down], 3)])
        second = ["D Interno", fixed(pipe.bore, 3), "F", fixed(pipe.fittings, 3), "", "Pe", fixed(plan.climb(pipe), 3)]
        rows.append(["", "", "", "", *second])
        third = ["Q", fixed(pipe.flow, 3), "SCH", "40", "T", fixed(pipe.total, 3), "", "Pf", fixed(pipe.friction, 3)]
        rows.append(["", "", *third])
    return [*rows, ["RESULTADOS", "", "Qt", fixed(plan.flow, 3), *[""] * 5, "Pt", fixed(plan.pressure[plan.feed], 3)]]


LAYOUTS = (one_table, lines_and_nodes, both_ends, pressure_after_loss, nfpa_form, in_routes, labelled_steps)
WITH_LOOPS = (lines_and_nodes, both_ends, in_routes)


def failed_checks(project):
    return [check for calculation in calculations_of(project) for check in calculation.checks if not check.holds]


def write_csv(rows, path):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows(rows)
    return path


def write_workbook(sheets, path):
    """`sheets` has the rows of each by its name. What Excel would take for a number is held as one."""
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([_as_excel_holds(text) for text in row])
    book.save(path)
    return path


def _as_excel_holds(text):
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return text or None


def write_word(rows, path):
    """A row of one cell is a paragraph, and parts the tables."""
    import docx.shared

    document = docx.Document()
    document.styles["Normal"].font.size = docx.shared.Pt(8)
    table = None
    for row in rows:
        if len(row) < 2:
            table = None
            document.add_paragraph("".join(row))
            continue
        if table is None:
            table = document.add_table(0, len(row), "Table Grid")
        for cell, text in zip(table.add_row().cells, row, strict=True):
            cell.text = text
    document.save(path)
    return path
