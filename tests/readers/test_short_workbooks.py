"""A workbook that repeats rows and includes details, from the starter to the report."""

import openpyxl
import pytest
from typer.testing import CliRunner

import firecheck
from firecheck.cli.app import app
from firecheck.models.place import Place
from firecheck.models.problems import Invalid
from firecheck.reports.chapters.repeats import what_was_repeated
from firecheck.reports.wording.wording import Wording
from firecheck.writers.trial import read_back
from repeated import by_id, in_full, saved, short


def test_a_starter_takes_an_included_file_and_amends_it_by_id(tmp_path):
    path = tmp_path / "obra.xlsx"
    arguments = ["init", str(path), "--lang", "es", "--stage", "Instalación", "--jurisdiction", "CDMX"]
    assert CliRunner().invoke(app, arguments).exit_code == 0
    book = openpyxl.load_workbook(path)
    assert book["Repeticiones"].max_row == 1
    assert "Modelo" in [cell.value for cell in book["Rociadores"][1]]
    [include] = [row for row in book["Proyecto"].iter_rows() if row[0].value == "Incluir"]
    include[1].value = "detalles.yaml"
    saved({"units": "metric", "hangers": [{"id": "S-25", "size": "1 in", "spacing": 3}]}, tmp_path / "detalles.yaml")
    if "Soportes" in book:
        del book["Soportes"]
    hangers = book.create_sheet("Soportes")
    hangers.append(["Id", "Separación (m)"])
    hangers.append(["S-25", 9])
    book.save(path)
    project = firecheck.load(path)
    hanger = by_id(project.hangers)["S-25"]
    assert (project.stage, project.jurisdiction) == ("installation", "cdmx")
    assert (hanger.size, hanger.spacing) == pytest.approx((0.0254, 9))


def test_a_report_tells_of_copies_and_not_of_rows_named_like_them(tmp_path):
    repeated, typed = (firecheck.load(saved(data, tmp_path / "p.yaml")) for data in (short(), in_full()))
    assert "ids: 2, 3. Branch lines with #" in what_was_repeated(repeated, Wording("en"))
    assert not what_was_repeated(typed, Wording("en"))


@pytest.mark.parametrize(
    ("section", "row", "message"),
    [
        ("pipes", {"id": "pa@3#2", "size": "2 in"}, r'No copy has the id "pa@3#2".*pa#2@3"\?'),
        ("extinguishers", {"id": "E@9"}, 'No copy has the id "E@9"'),
        ("extinguishers", {"id": "F", "quantity": 0}, "It must be 1 or more"),
    ],
)
def test_a_slip_gets_one_plain_message(tmp_path, section, row, message):
    data = short()
    data[section].append(row)
    with pytest.raises(firecheck.InputError, match=message) as refusal:
        firecheck.load(saved(data, tmp_path / "p.yaml"))
    assert len(refusal.value.problems) == 1


def test_a_trial_copy_cites_the_file_that_it_will_be(tmp_path):
    target = tmp_path / "fixed.yaml"
    project = read_back(saved(short(), tmp_path / "p.yaml").read_bytes(), target)
    assert {pipe.place("length").file for pipe in project.pipes} == {str(target)}


def test_a_party_is_named_in_spanish():
    problem = Invalid("required").at(Place("obra.xlsx"), "signatures[designer]")
    assert "Firmas (proyectista)" in problem.describe("es")


def test_copies_in_doubt_are_not_written_out_as_if_typed(tmp_path):
    data = short() | {"include": "details.yaml"}
    data["extinguishers"].append({"id": "F", "floor": 2})
    saved({"units": "metric", "hangers": [{"id": "S-25", "size": "1 in"}]}, tmp_path / "a" / "details.yaml")
    source = saved(data, tmp_path / "a" / "p.yaml")
    with pytest.raises(firecheck.InputError, match="open questions"):
        firecheck.convert(source, tmp_path / "out.yaml")
    with pytest.raises(firecheck.InputError, match="open questions"):
        firecheck.complete(source, tmp_path / "out.yaml", answers={"building.occupants": "9"})
