"""What reports say of an office's confirmations, and how its workbook is read."""

import datetime
import hashlib
import io
import json
import shutil

import openpyxl
import pytest
from openpyxl.styles import Font

import firecheck
from confirming import BOTH, SIGNED, Office, rows_of
from firecheck.web.fragments import result_html

BY = "Engineer A, 2024-03-04"


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


def test_a_fresh_workbook_confirms_nothing(office):
    assert office.text() == " ".join(firecheck.render(office.review(), detail="full").split())
    assert "2 of the 2 rules decided rest on unverified" in office.text()


@pytest.mark.parametrize(
    ("cells", "cited", "unverified"),
    [
        (BOTH, f"8.10 (confirmed by {BY})", 1),
        ({"Figure confirmed": "Sí "}, f"8.10 (figure confirmed by {BY}; clause number unverified)", 1),
        ({"Clause confirmed": "YES"}, f"8.10 (clause confirmed by {BY}; figure unverified)", 2),
        ({"Corrected clause": "9.20"}, f"9.20 (clause corrected by {BY}; figure unverified)", 2),
        ({"Clause confirmed": "no"}, f"no clause number (clause rejected by {BY}; figure unverified)", 2),
    ],
)
def test_figure_and_clause_are_confirmed_apart(office, cells, cited, unverified):
    office.mark("town.speed", cells | SIGNED)
    text = office.text()
    assert f"Town code, {cited}" in text
    assert f"{unverified} of the 2 rules decided" in text


def test_reports_cite_the_corrected_clause_as_text(office):
    name = '=1+1 <b>"A"'
    office.mark("town.speed", {**SIGNED, "Corrected clause": "9.20", "Who": f" {name}"})
    review = office.review()
    for result in (review, firecheck.Letter(review)):
        html = firecheck.render(result, "html", office=office.folder)
        assert "Town code, 9.20" in html
        assert "Town code, 8.10" not in html
        assert "=1+1 &lt;b&gt;" in html
    book = openpyxl.load_workbook(io.BytesIO(firecheck.render(review, "xlsx", office=office.folder)))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row if name in str(cell.value)]
    assert {cell.data_type for cell in cells} == {"s"}


def test_json_only_gains_keys(office):
    office.mark("town.speed", {**BOTH, "Corrected clause": "9.20", "Note": "p. 31"})
    plain = json.loads(firecheck.render(office.review(), "json"))
    marked = json.loads(firecheck.render(office.review(), "json", office=office.folder))
    assert marked.keys() - plain.keys() == {"confirmations"}
    [before], [after] = ([f for f in data["findings"] if f["rule"] == "town.speed"] for data in (plain, marked))
    signature = {"by": "Engineer A", "date": "2024-03-04", "note": "p. 31"}
    confirmation = {
        "figure": {"state": "confirmed", **signature},
        "clause": {"state": "corrected", **signature},
        "pack_clause": "8.10",
        "differs": False,
        "lapsed": False,
    }
    assert after == {**before, "clause": "9.20", "confirmation": confirmation}
    digest = {"file": str(office.file), "sha256": hashlib.sha256(office.file.read_bytes()).hexdigest()}
    assert marked["record"]["inputs"] == [*plain["record"]["inputs"], digest]


def test_a_figure_that_differs_is_told_beside_the_finding_and_the_verdict(office):
    office.mark("town.speed", BOTH)
    office.mark("most_speed", {"Figure confirmed": "no: it differs", "Note": "It is 25 ft/s", **SIGNED})
    review = office.review()
    for result in (review, firecheck.Letter(review)):
        text = " ".join(firecheck.render(result, office=office.folder).split())
        assert f"8.10 (rests on a FIGURE THAT DIFFERS from the code, per {BY}" in text
        assert "1 figure DIFFERS from the code: Most speed (Engineer A)" in text
    assert "2 of the 2 rules decided" in office.text()
    assert "at most 20 ft/s" in office.text()
    assert "It is 25 ft/s" in office.text()
    assert "1 figure DIFFERS" in result_html(review, "check", "en", None, answered=False, office=office.folder)
    brief = " ".join(firecheck.render(review, office=office.folder).split())
    assert "[town.speed] (FIGURE DIFFERS from the code)" in brief
    assert "1 citation was confirmed by Engineer A (2024-03-04)" in brief


def test_a_figure_that_differs_is_told_though_its_rule_did_not_apply(office):
    office.mark("town.yard", {"Figure confirmed": "no", **SIGNED})
    assert "DIFIERE de la norma: Hidrantes de patio" in office.text(lang="es")


def test_a_finding_takes_its_figure_from_the_rule_and_its_clause_from_the_item(office):
    office.mark("town.hoses", {**BOTH, "Corrected clause": "7"})
    office.mark("duty/1", {"Corrected clause": "7(a)", **SIGNED})
    assert f"Town code, 2(b) (figure confirmed by {BY}; clause number unverified)" in office.text()
    office.mark("duty/2", {"Corrected clause": "7(b)", **SIGNED})
    assert f"Town code, 7(b) (figure confirmed, clause corrected by {BY})" in office.text()


@pytest.mark.parametrize(
    ("old", "new", "reason", "cited"),
    [
        ("20 ft/s", "21 ft/s", "supports", "8.10"),
        ("length >", "length >=", "logic", "8.10"),
        ('"8.10"', '"8.11"', "citation", "8.11"),
        ("id: speed", "id: velocity", "removed", "8.10"),
    ],
)
def test_a_lapse_is_told(office, old, new, reason, cited):
    office.mark("town.speed", {**BOTH, "Corrected clause": "9.20"})
    office.change_pack(old, new)
    text = office.text()
    assert "1 confirmation has lapsed, since its rule changed: Water velocity" in text
    assert f"Town code, {cited} (" in text
    assert reason == "removed" or "cambió su regla: Velocidad del agua" in office.text(lang="es")
    assert "Town code, 9.20" not in text
    assert "2 of the 2 rules decided" in text
    [lapse] = json.loads(firecheck.render(office.review(), "json", office=office.folder))["confirmations"]["lapsed"]
    assert (lapse["reason"], lapse["by"]) == (reason, "Engineer A")


def test_an_amendment_keeps_the_confirmations_of_what_it_leaves_alone(office, write):
    office.mark("town.speed", BOTH)
    office.mark("town.hoses", BOTH)
    table = "{id: most_speed, clause: '5', rows: {steel-sch40: 15 ft/s}}"
    text = office.text(write(f"pack: ward\nextends: town.yaml\ntables: [{table}]", "ward.yaml"))
    assert "ward, 5 (unverified)" in text
    assert f"2(b) (figure confirmed by {BY}" in text
    assert "1 confirmation has lapsed, since its rule changed: Water velocity" in text


def test_another_edition_is_not_confirmed(office, write):
    office.mark("town.speed", BOTH)
    text = office.text(write("pack: town-2024\nextends: town.yaml\nclauses: {speed: '8.10'}", "next.yaml"))
    assert "town-2024, 8.10 (unverified)" in text
    assert "Engineer A" not in text


@pytest.mark.parametrize(
    ("cells", "code", "column"),
    [
        ({"Who": " "}, "no-name", "L"),
        ({"When": None}, "no-date", "M"),
        ({"When": "03/04/2024"}, "two-dates", "M"),
        ({"When": "soon"}, "bad-date", "M"),
        ({"When": datetime.date(2999, 1, 1)}, "bad-date", "M"),
        ({"Figure confirmed": "maybe"}, "yes-or-no", "I"),
        ({"Corrected clause": 8.1}, "clause-not-text", "K"),
        ({"Corrected clause": datetime.date(2024, 10, 8)}, "clause-not-text", "K"),
        ({"Corrected clause": "08-oct"}, "clause-not-text", "K"),
        ({"Corrected clause": "no"}, "not-a-clause", "K"),
        ({"Who": "=A1"}, "broken-cell", "L"),
        ({"Clause": "9.20"}, "row-changed", "Q"),
        ({"Figures that it rests on": "25 ft/s"}, "row-changed", "Q"),
        ({"Identifier": "town.yard"}, "row-changed", "Q"),
    ],
)
def test_a_bad_row_costs_that_row_even_after_another_export(office, cells, code, column):
    office.mark("town.hoses", BOTH)
    office.mark("town.speed", BOTH | cells)
    assert office.problems() == [(f"confirmation-{code}", f"Rules to confirm!{column}3")]
    assert list(office.loaded().marks) == [("town", "town.hoses")]
    office.export()
    assert [found for found, _ in office.problems()] == [f"confirmation-{code}"]


def test_a_fault_is_told_in_the_report(office):
    office.mark("town.speed", BOTH)
    office.edit(lambda book: setattr(rows_of(book.worksheets[1])[1]["Figure confirmed"], "font", Font(strike=True)))
    assert 'Rules to confirm!I3: "yes" está tachado' in office.text(lang="es")


def test_rows_and_columns_may_be_moved_hidden_and_added(office):
    office.mark("town.speed", BOTH)

    def rearrange(book):
        headings, *rows = book.worksheets[1].values
        del book["Rules to confirm"]
        sheet = book.create_sheet("Mine")
        sheet.append(["Checked in March"])
        sheet.append(["Shelf", *(heading.upper() for heading in reversed(headings))])
        for number, row in enumerate(reversed(rows), 3):
            sheet.append([None, *reversed(row)])
            sheet.row_dimensions[number].hidden = True

    office.edit(rearrange)
    assert f"8.10 (confirmed by {BY})" in office.text()
    assert office.problems() == []


def test_rows_that_disagree_confirm_nothing(office):
    office.mark("town.speed", {**BOTH, "Corrected clause": "9.20"})
    shutil.copy(office.file, office.folder / "confirmaciones.xlsx")
    office.mark("town.speed", {"Figure confirmed": "no", "Corrected clause": "9.30"})
    assert "Town code, 8.10 (FIGURE DIFFERS" in office.text()
    assert {code for code, _ in office.problems()} == {"confirmation-figures-disagree", "confirmation-clauses-disagree"}


def test_a_workbook_that_is_not_read_is_named(office):
    office.mark("town.speed", BOTH)
    shutil.copy(office.file, office.folder / "~$confirmations.xlsx")
    office.file.rename(office.folder / "rules (1).xlsx")
    assert "rules (1).xlsx: This looks like a workbook of confirmations, and is not read" in office.text()
    assert len(office.problems()) == 1
    assert "Engineer A" not in office.text()


def test_a_damaged_workbook_stops_no_report(office):
    office.edit(lambda book: book.worksheets[1].delete_cols(12))
    assert 'The column "Who" is missing' in office.text()
    office.file.write_bytes(b"PK\x03\x04 cut short")
    assert "None of its confirmations is used" in office.text()


def test_the_offices_housekeeping_is_kept_from_what_it_signs(office):
    office.mark("town.speed", {"Figure confirmed": "no", **SIGNED})
    office.mark("town.hoses", {**BOTH, "When": "2999-01-01"})
    review = office.review()
    body, annexes = firecheck.render(review, "md", office=office.folder).split("## Annex A.")
    letter = firecheck.render(firecheck.Letter(review), "md", office=office.folder)
    for signed in (body, letter):
        assert "1 figure DIFFERS" in signed
        assert "amendment" not in signed
        assert "2999" not in signed
    for text in (annexes, office.text()):
        assert "local amendment" in text
        assert "2999" in text
