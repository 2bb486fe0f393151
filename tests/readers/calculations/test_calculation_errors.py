"""An altered calculation is caught at its row, and a damaged one never crashes its reader."""

import random
from contextlib import suppress
from pathlib import Path

import pytest

import firecheck
from memorias import (
    LAYOUTS,
    design,
    failed_checks,
    lines_and_nodes,
    nfpa_form,
    one_table,
    pressure_after_loss,
    write_csv,
)

EXAMPLE = Path(__file__).parents[3] / "examples" / "calculation" / "memoria.xlsx"
INPUTS = {
    one_table: ("Diámetro", "Longitud", "Long. equiv.", "Cota"),
    lines_and_nodes: ("L (m)", "Leq (m)", "C", "Dint (mm)", "Cota (m)"),
    pressure_after_loss: ("Ø nominal", "L", "Le (m)", "Desnivel (m)"),
}


def edited(text, heading):
    if heading in ("Diámetro", "Ø nominal"):
        return "6" if heading == "Diámetro" else "150"
    if heading == "C":
        return "130"
    number = float(text.replace(",", "."))
    number = number * 1.04 if heading.startswith("Dint") else number + 0.4
    return f"{number:.2f}".replace(".", "," if "," in text else ".")


def cells_under(headings, rows):
    """The row and the column of each figure, with its heading."""
    header = []
    for number, row in enumerate(rows):
        if set(row) & set(headings) and not row[0][:1].isdigit():
            header = row
        elif row and row[0][:1].isdigit():
            yield from (
                (number, column, name) for column, name in enumerate(header) if name in headings and row[column]
            )


@pytest.mark.parametrize("layout", INPUTS)
def test_any_single_edited_input_is_cited_by_a_failed_check(layout, tmp_path):
    rows = layout(design(3, lines=2))
    cells = list(cells_under(INPUTS[layout], rows))
    assert len(cells) > 40
    for row, column, heading in cells:
        altered = [list(texts) for texts in rows]
        altered[row][column] = edited(rows[row][column], heading)
        checks = failed_checks(firecheck.load(write_csv(altered, tmp_path / "m.csv")))
        cited = {figure.place.line for check in checks for figure in (check.printed, *check.inputs)}
        assert row + 1 in cited, (rows[row], heading)
        assert len(checks) <= 4


def test_no_row_can_be_dropped_unseen(tmp_path):
    plan = design(4, lines=2, looped=True)
    rows = lines_and_nodes(plan)
    for dropped in range(3, 2 + len(plan.pipes)):
        path = write_csv(rows[:dropped] + rows[dropped + 1 :], tmp_path / "m.csv")
        try:
            caught = {check.name for check in failed_checks(firecheck.load(path))}
        except firecheck.InputError as error:
            caught = {problem.code for problem in error.problems}
        assert caught & {"row-flow", "calculation-in-pieces"}, rows[dropped]


def test_an_outlet_with_no_k_is_held_to_that_of_the_others(tmp_path):
    rows = [row[:1] + row[2:] for row in one_table(design(3, lines=2))]
    rows[5][1] = rows[5][2] = f"{0.93 * float(rows[5][1]):.2f}"
    checks = failed_checks(firecheck.load(write_csv(rows, tmp_path / "m.csv")))
    assert ("row-discharge", "1") in [(check.name, check.element) for check in checks]


def test_the_example_names_its_wrong_cell_and_fails():
    review = firecheck.check(EXAMPLE)
    [row] = [finding for finding in review.findings if finding.rule.id.startswith("audit.row-")]
    assert (row.rule.id, row.subject, row.verdict) == ("audit.row-friction", "9-10", "review")
    assert {str(used.source).partition("!")[2] for used in row.inputs} >= {"E14", "I14"}
    # In 2 1/2 in pipe, 3.05 psi of friction becomes 3.05 × (3.068 / 2.469)^4.87 = 8.78.
    assert review.solution.scenarios[0].demand.pressure == pytest.approx((62.51 + 8.78 - 3.05) * 6894.76, rel=0.002)
    assert review.result == "fails"
    assert "Hoja1!I14" in firecheck.render(review, lang="es")


def test_rows_with_no_ends_are_checked_one_by_one(tmp_path):
    rows = [["Tramo", "Gasto (gpm)", "Diámetro interior (in)", "Longitud (ft)", "hf (psi)"]]
    for number, pipe in enumerate(design(1).pipes):
        rows.append([f"T-{number}", f"{pipe.flow:.2f}", f"{pipe.bore}", f"{pipe.total:.2f}", f"{pipe.friction:.3f}"])
    rows[3][3] = "99.00"
    review = firecheck.check(write_csv(rows, tmp_path / "m.csv"))
    assert [(finding.rule.id, finding.subject) for finding in review.findings] == [("audit.row-friction", "T-2")]
    assert [doubt.code for doubt in review.doubts] == ["calculation-doubt-no-network"]


JUNK = [
    "",
    "0",
    "-1",
    "1e400",
    "1e-300",
    "99999999999",
    "x",
    "1-1",
    "½",
    "#REF!",
    "1,2,3",
    "Total",
    "Bomba",
    "5 bar",
    "L",
    "\n",
]


def damaged(rows, chance):
    rows = [list(row) for row in rows if row]
    for _ in range(chance.randint(1, 6)):
        row = chance.choice(rows)
        column = chance.randrange(len(row))
        match chance.randrange(6):
            case 0:
                rows.remove(row)
            case 1:
                rows.insert(chance.randrange(len(rows)), list(row))
            case 2:
                row[column] = chance.choice(chance.choice(rows))
            case 3:
                junk = chance.choice(JUNK)
                for other in rows[5:]:
                    other[column : column + 1] = [junk]
            case _:
                row[column] = chance.choice(JUNK)
    return rows


@pytest.mark.parametrize("layout", [*LAYOUTS[:2], nfpa_form, LAYOUTS[-1]])
def test_seeded_damage_is_read_or_refused(layout, tmp_path):
    rows = layout(design(2, lines=2))
    read = 0
    for seed in range(25):
        with suppress(firecheck.InputError):
            review = firecheck.check(write_csv(damaged(rows, random.Random(seed)), tmp_path / "m.csv"))
            assert review.result != "complies"
            read += 1
    assert 0 < read < 25
