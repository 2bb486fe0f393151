"""Each table must come back as it was typed, whatever printed it."""

import pytest
import typst

from documents import CLOSING, HEADER, PRINTED, TITLES, pdf, pipe_rows, rule, step_rows, table, text
from firecheck.models.place import Place
from firecheck.readers.calculations.documents.pdf import pdf_grids

NODES = [["Nudo", "Cota", "Caudal", "Presión"], *([f"N{n}", f"{n}.5", f"{n}9.25", f"1{n}.75"] for n in range(1, 7))]
LEFTS = [60, 140, 220, 300]


def read(raw):
    warnings = []
    return pdf_grids(raw, "a.pdf", warnings), [warning.code for warning in warnings]


def largest(grids):
    return max(grids, key=lambda grid: len(grid.rows) * len(grid.rows[0]))


def assert_holds_the_pipes(grids, count):
    rows = largest(grids).rows
    header = rows[: rows.index(pipe_rows(1)[0])]
    assert [" ".join(filter(None, column)) for column in zip(*header, strict=True)] == HEADER
    assert [row for row in rows if row not in header] == pipe_rows(count)
    assert {*TITLES, CLOSING} <= {row[0] for grid in grids for row in grid.rows}


@pytest.mark.parametrize(
    ("name", "count", "codes"),
    [
        ("ruled", 60, []),
        ("unruled", 60, []),
        ("turned-header", 30, []),
        ("memoria", 40, []),
        ("too-wide", 60, ["document-pages-joined"] * 2),
    ],
)
def test_what_libreoffice_printed(name, count, codes):
    grids, warnings = read((PRINTED / f"{name}.pdf").read_bytes())
    assert_holds_the_pipes(grids, count)
    assert warnings == codes


def test_three_lines_to_a_pipe_with_merged_cells():
    (grid,), _ = read((PRINTED / "steps.pdf").read_bytes())
    assert [row[1:] for row in grid.rows[1:] if row[-1]] == [row[1:] for row in step_rows(20)]
    assert [row[0] for row in grid.rows[2:8]] == ["1", "1", "1", "2", "2", "2"]
    assert grid.rows[0][:4] == ["Paso", "Flujo (gpm)", "", "Tubería (in)"]
    assert grid.spans[0, 2] == "Flujo (gpm)"
    assert list(filter(None, grid.rows[1])) == ["RAMAL 1"]


@pytest.mark.parametrize(("stroke", "align"), [("0.5pt", "left"), ("none", "center+horizon"), ("none", "right+bottom")])
def test_what_typst_printed(stroke, align):
    header, cells = (",".join(f'"{cell}"' for row in rows for cell in row) for rows in ([HEADER], pipe_rows(50)))
    source = f"""#set page(numbering: "1")\n= {TITLES[0]}\n{TITLES[1]}
        #table(columns: (auto, auto, 1.6cm, auto, auto, 2.8cm, 1.8cm, auto), stroke: {stroke}, align: {align},
        table.header({header}), {cells})\n{CLOSING}"""
    assert_holds_the_pipes(read(typst.compile(source.encode(), ignore_system_fonts=True))[0], 50)


def test_a_table_goes_on_past_running_lines_and_mirrored_margins():
    def margins(number):
        return text(60, 40, "Bodega") + text(300, 40, "Obra 12") + text(280, 760, f"Página {number} de 2")

    shifted = [left + 36 for left in LEFTS]
    grid = largest(read(pdf(margins(1) + table(NODES[:4], LEFTS), margins(2) + table(NODES[4:], shifted)))[0])
    assert grid.rows == NODES
    assert grid.at(4) == Place("a.pdf", 2, page=2)


def test_two_tables_of_one_length_stay_apart():
    pipes = [["Tramo", "Largo", "C"], *([f"{n}-{n + 1}", f"{n}.0", "120"] for n in range(1, 7))]
    grids, warnings = read(pdf(table(NODES, [60, 200, 350, 500]), table(pipes, [60, 200, 400])))
    assert ([grid.rows for grid in grids], warnings) == ([NODES, pipes], [])


def test_a_note_runs_across_columns():
    rows = [
        ["Type", "Bore", "Flow", "C", "Loss", "Length"],
        ["Node", "Elevation", "K", "Pressure", "Notes", "Fittings"],
        ["BL", "1.530", "22.50", "120", "0.0257", "10'-0"],
        ["252", "13'-10½", "5.6", "16.143", "", ""],
        ["225", "-5'-1", "", "Flow (q) from Route 3, and more", "", "9'-11"],
    ]
    (grid,), _ = read(pdf(table(rows, [40, 90, 150, 200, 260, 360], pitch=9, size=8)))
    assert grid.rows == rows


def test_a_monospaced_printout_with_single_spaces():
    lines = [
        "PIPE    FLOW LENGTH SIZE   FITTINGS",
        "-----------------------------------",
        "1-2    19.48   3.50 1 1/4  2E T",
        "2-3  1040.07 113.50 2",
        "3-4    61.72        1 1/2  2 E",
        "4-5     1.72   1.00        E",
    ]
    (grid,), _ = read(pdf(table([[line] for line in lines], [60], font="Mono")))
    assert grid.rows == [
        ["PIPE", "FLOW", "LENGTH", "SIZE", "FITTINGS"],
        ["1-2", "19.48", "3.50", "1 1/4", "2E T"],
        ["2-3", "1040.07", "113.50", "2", ""],
        ["3-4", "61.72", "", "1 1/2", "2 E"],
        ["4-5", "1.72", "1.00", "", "E"],
    ]


def test_a_block_of_rows_between_two_rules_is_not_one_row():
    uprights = "".join(rule(x, 88, x, 190) for x in (55, 135, 215, 295, 375))
    levels = "".join(rule(55, y, 375, y) for y in (88, 104, 146, 190))
    assert read(pdf(table(NODES, LEFTS) + uprights + levels))[0][0].rows == NODES


@pytest.mark.parametrize(
    "raw",
    [
        pdf("0 1 -1 0 800 0 cm " + table(NODES, LEFTS, top=300), page_keys="/Rotate 90"),
        pdf("0 -1 1 0 -200 700 cm " + table(NODES, LEFTS, top=300)),
        pdf("0.5 0 0 0.5 20 20 cm /Form Do", form=table(NODES, LEFTS)),
        pdf(table(NODES, LEFTS) + table(NODES, [left + 0.3 for left in LEFTS])),
        pdf(table(NODES, LEFTS) + text(70, 200, "BORRADOR 2", size=40, matrix=(0.8, 0.6, -0.6, 0.8))),
        pdf(table(NODES, LEFTS) + text(70, 160, "APROBADO 7", size=40)),
        pdf(table(NODES, LEFTS) + text(30, 170, "Radicado 2024", matrix=(0, 1, -1, 0))),
    ],
    ids=["rotated", "sideways", "in a form", "drawn twice", "watermark", "stamp", "up the margin"],
)
def test_what_leaves_a_table_as_it_is(raw):
    grids, warnings = read(raw)
    assert (largest(grids).rows, warnings) == (NODES, [])


def test_a_footnote_mark_is_no_digit_and_a_dash_is_a_minus():
    page = text(60, 100, "12") + text(70, 96.5, "3", size=6) + text(140, 100, "–0.5")
    assert read(pdf(page))[0][0].rows == [["12³", "-0.5"]]


def test_a_column_that_cannot_be_put_back_is_doubted():
    stray = table([[f"{number}.25"] for number in range(20)], [60], top=300)
    assert read(pdf(table(NODES, LEFTS), stray))[1] == ["document-doubt-stray-column"]
