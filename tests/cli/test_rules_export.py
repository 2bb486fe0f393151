"""`rules export`: its order, its words, and that it loses nobody's work."""

import re

import openpyxl
import pytest

from builders import run
from confirming import BOTH, PROJECT, Office, rows_of
from firecheck.portfolio import rule_use
from firecheck.reports.wording.provisions import PackWording
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import shipped_ids, shipped_pack
from firecheck.rules.table_titles import table_title


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


def export(office, *more):
    return run("rules", "export", "--code", "nfpa291-2019", "--pack", office.pack, "--projects", office.project, *more)


def values(file, sheet):
    rows = rows_of(openpyxl.load_workbook(file).worksheets[sheet])
    return [{heading: cell.value for heading, cell in row.items()} for row in rows]


def test_the_most_used_come_first_and_nothing_is_marked(office, tmp_path, write):
    write(PROJECT.replace("floors: 2", "floors: 1"), "more/low.yaml")
    write("name: Broken\npipes: 3", "more/broken.yaml")
    result = export(office, "--projects", tmp_path / "more", "-o", tmp_path / "out.xlsx")
    assert result.exit_code == 0
    assert "broken.yaml: This project cannot be checked" in result.stderr
    rules = values(tmp_path / "out.xlsx", 1)
    assert [(row["Identifier"], row["Projects"]) for row in rules[:2]] == [("town.speed", 2), ("town.hoses", 1)]
    assert {row["Projects"] for row in rules[2:]} == {0}
    assert {row[heading] for row in rules for heading in (*BOTH, "Corrected clause", "Note")} == {None}
    use = {row["Identifier"]: row["Projects"] for row in values(tmp_path / "out.xlsx", 2)}
    assert (use["most_speed"], use["duty/1"], use["duty/2"]) == (2, 0, 1)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert any("your 2 projects" in text and "shed.yaml, more" in text for (text,) in book.worksheets[0].values)
    sheet = book.worksheets[1]
    assert sheet.freeze_panes == "E2"
    assert '"yes,no: it differs"' in [validation.formula1 for validation in sheet.data_validations.dataValidation]
    first = rows_of(sheet)[0]
    assert (first["Clause"].value, first["Corrected clause"].number_format) == ("8.10", "@")


def test_by_default_the_use_is_that_in_the_installed_examples(office, tmp_path, write, monkeypatch):
    write(PROJECT, "examples/shed.yaml")
    monkeypatch.setattr(rule_use, "PACKAGE", tmp_path)
    assert run("rules", "export", office.file, "--code", "nfpa291-2019", "--pack", office.pack).exit_code == 0
    assert [row["Projects"] for row in values(office.file, 1)[:3]] == [1, 1, 0]
    assert any("examples that come with" in text for (text,) in openpyxl.load_workbook(office.file).active.values)


def test_a_row_gives_its_figures_in_words(office):
    office.export("es")
    speed = values(office.file, 1)[1]
    assert speed["Documento y edición"] == "Town code, 2020"
    assert "> «tramo corto» (1 m)" in speed["Cuándo aplica"]
    assert "es como máximo:\n«most speed»" in speed["Qué pide"]
    assert "[Tabla 3]: acero cédula 40 → 20 ft/s; los demás → 10 ft/s" in speed["Cifras en que se apoya"]
    assert "Caudal de cada uno: 100 gpm; Presión mínima: 30 psi" in speed["Cifras en que se apoya"]
    assert re.search(r"2\(a\)»: [^\n]*se exigen[^\n]*> 3", values(office.file, 1)[2]["Cifras en que se apoya"])


def test_the_shipped_packs_have_no_english_in_spanish():
    english = re.compile(
        r"[a-z]_[a-z]|\b(?:and|or|not|if|the|of|true|false|building|major|minor|days?|months?|years?)\b"
    )
    for code in shipped_ids():
        pack = shipped_pack(code, False)
        assert [name for name in pack.tables if table_title(code, name).es == name.replace("_", " ")] == []
        for provision, described in PackWording(pack, Wording("es")).described.items():
            if not described.asks.startswith(("Lo juzga", "Solo es una recomendación. Lo juzga")):
                assert not english.search(f"{described.applies} {described.asks}"), provision.key


def test_exporting_again_loses_nothing(office, tmp_path):
    office.mark("town.speed", {**BOTH, "Corrected clause": "9.20"})
    office.mark("town.hoses", {**BOTH, "Note": "Page 4"})
    office.mark("town.yard", {"Note": "Ask the chief"})

    def add_column(book):
        book.worksheets[1]["R1"], book.worksheets[1]["R4"] = "Shelf", "B2"

    office.edit(add_column)
    before = office.file.read_bytes()
    office.change_pack("20 ft/s", "21 ft/s")
    result = export(office, office.file, "--office", office.folder, "--lang", "es")
    assert "Filas conservadas: 2. Caducadas: 1." in result.stdout
    assert (office.folder / "confirmations.xlsx.1.bak").read_bytes() == before
    rules = {row["Identificador"]: row for row in values(office.file, 1)}
    assert (rules["town.hoses"]["Nota"], rules["town.hoses"]["Shelf"]) == ("Page 4", "B2")
    assert (rules["town.yard"]["Nota"], rules["town.speed"]["Quién"]) == ("Ask the chief", None)
    [lapsed] = values(office.file, 3)
    assert lapsed["Numeral corregido"] == "9.20"
    assert lapsed["Por qué está aquí"].startswith("Caducó: cambió una tabla")
    assert "1 confirmation has lapsed" in office.text()

    # An export without this pack keeps its rows, and a mark holds again when its rule returns.
    other = ("--code", "nfpa291-2019", "--projects", office.project, "--office", office.folder)
    assert run("rules", "export", office.file, *other).exit_code == 0
    office.change_pack("20 ft/s", "20 ft/s")
    assert "Town code, 9.20 (figure confirmed, clause corrected by Engineer A" in office.text()
    shown = run("rules", "show", "town.speed", *other[:2], "--pack", office.pack, "--office", office.folder)
    assert "Town code, 9.20" in shown.stdout


def test_a_new_mark_ends_the_notice_of_a_lapse(office):
    office.mark("town.speed", BOTH)
    office.change_pack("20 ft/s", "21 ft/s")
    office.export()
    office.mark("town.speed", {**BOTH, "Who": "Engineer B"})
    assert "8.10 (confirmed by Engineer B" in office.text()
    assert "lapsed" not in office.text()


def test_work_that_cannot_be_carried_over_is_not_overwritten(office, tmp_path):
    office.mark("town.speed", BOTH)
    assert "holds work that would be lost" in export(office, office.file).stderr
    office.edit(lambda book: book.worksheets[1].delete_cols(12))
    before = office.file.read_bytes()
    result = export(office, office.file, "--office", office.folder)
    assert (result.exit_code, office.file.read_bytes()) == (2, before)
    assert 'The column "Who" is missing' in result.stderr
    assert "ends in .xlsx" in export(office, tmp_path / "rules.csv").stderr
    assert "Name one workbook" in export(office).stderr
