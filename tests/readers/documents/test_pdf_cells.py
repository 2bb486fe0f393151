"""Cells and headings that did not fit the room they were given."""

import pytest

from documents import pdf, rule, table, text
from firecheck.readers.calculations.documents.pdf import pdf_grids

SIDES = (50, 95, 140, 185)
"""Each cell has room for six characters of the monospaced font."""


def ruled(*levels):
    uprights = "".join(rule(x, levels[0], x, levels[-1]) for x in SIDES)
    return uprights + "".join(rule(SIDES[0], y, SIDES[-1], y) for y in levels)


def wrapped(cells, top):
    return "".join(
        table([[line] for line in cell.split("|")], [left + 5.4], top=top, pitch=10, font="Mono")
        for left, cell in zip(SIDES, cells, strict=False)
    )


def rows_of(*pages):
    return [row for grid in pdf_grids(pdf(*pages), "a.pdf", []) for row in grid.rows]


@pytest.mark.parametrize(
    ("printed", "typed"),
    [
        ("Desniv|el (m)", "Desnivel (m)"),
        ("Dint(m|m)", "Dint(mm)"),
        ("10,584|8", "10,5848"),
        ("-|103,96", "-103,96"),
        ("1104-1|0", "1104-10"),
        ("Caudal|propio", "Caudal propio"),
        ("Altura|(m)", "Altura (m)"),
        ("Cota|baja", "Cota baja"),
        ("100.25|20.5", "100.25 20.5"),
    ],
)
def test_a_narrow_cell_breaks_a_word(printed, typed):
    page = ruled(88, 104, 130) + wrapped("ABC", 100) + wrapped(["1", printed, "2"], 114)
    assert rows_of(page) == [["A", "B", "C"], ["1", typed, "2"]]


def test_a_full_number_is_not_joined_to_that_of_the_next_row():
    page = ruled(88, 104, 130) + wrapped("ABC", 100) + wrapped(["1|2", "1250.5|30", "3|4"], 114)
    assert rows_of(page)[1:] == [["1", "1250.5", "3"], ["2", "30", "4"]]


def test_a_heading_too_tall_for_its_row_stays_whole():
    header = wrapped(["A"], 102) + wrapped(["", "Flow|added|(gpm)"], 92) + text(146, 102, "C")
    assert rows_of(ruled(90, 108, 130) + header + wrapped("123", 124)) == [["A", "Flow added (gpm)", "C"], [*"123"]]


def test_an_upper_tier_that_stands_apart_spans_its_columns():
    upper = text(74.6, 74, "Nudo", font="Mono") + text(208.4, 74, "Longitud", font="Mono")
    rows = [["Ini.", "Fin.", "Real", "Equ.", "Suma"], ["1001", "1002", "3.05", "1.20", "4.25"]]
    (grid,) = pdf_grids(pdf(upper + table(rows, [50, 100, 170, 220, 270], font="Mono")), "a.pdf", [])
    assert grid.rows == [["Nudo", "", "Longitud", "", ""], *rows]
    assert grid.spans == {(0, 1): "Nudo", (0, 3): "Longitud", (0, 4): "Longitud"}


@pytest.mark.parametrize(
    ("last", "rows"), [("1439.6", [["1", "1439.67", "12.1255"]]), ("9.6", [["1", "9.6", "12.125"], ["", "7", "5"]])]
)
def test_a_page_break_cuts_the_numbers_of_a_row(last, rows):
    first = ruled(88, 104, 120) + wrapped("ABC", 100) + wrapped(["1", last, "12.125"], 114)
    second = ruled(88, 104) + wrapped(["", "7", "5"], 100)
    assert rows_of(first, second)[1:] == rows


def test_a_running_head_is_no_header_of_two_columns():
    head = text(50, 60, "Bodega") + text(500, 60, "12/03/2025")
    rows = [["Nudo", "Cota"], *([f"{n}", f"{n}.5"] for n in range(1, 7))]
    grids = pdf_grids(pdf(head + table(rows[:4], [50, 120]), head + table(rows[4:], [50, 120], top=85)), "a.pdf", [])
    assert rows in [grid.rows for grid in grids]


def test_a_short_heading_that_all_but_touches_its_figures():
    header = table([["Nudo", "Presion"], ["Id", ""]], [50, 100], pitch=10, font="Mono")
    rows = [["1", "7.94"], ["2", "8.74"]]
    page = header + text(100, 110, "psi", font="Mono") + table(rows, [50, 116.2], top=122, font="Mono")
    assert rows_of(page) == [["Nudo", "Presion"], ["Id", "psi"], *rows]


def test_a_wrapped_fraction_does_not_make_two_rows():
    page = ruled(88, 104, 130) + wrapped("ABC", 100) + wrapped(["1", '12|1/4"', "1439.6|7"], 114)
    assert rows_of(page)[1:] == [["1", '12 1/4"', "1439.67"]]


def test_a_dated_foot_of_many_parts_is_no_row():
    lefts = [50, 150, 250, 350]
    foot = table([["Licensed copy", "Version 15.2", "3/12/2025", "10:41 AM"]], lefts, top=760)
    rows = [["Node", "Level", "Flow", "Pressure"], *([f"{n}", f"{n}.5", f"{n}.25", f"{n}.75"] for n in range(1, 7))]
    grids = pdf_grids(pdf(table(rows[:4], lefts) + foot, table(rows[4:], lefts) + foot), "a.pdf", [])
    assert rows in [grid.rows for grid in grids]
