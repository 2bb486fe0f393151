"""The commands that rewrite a project, or look for one, when it reads a drawing."""

import json

import openpyxl
import pytest
import yaml
from small_plan import PROJECT, SPRINKLERS, draw, shop

import firecheck
from builders import run
from firecheck.portfolio.discovery import projects_in

THIN = PROJECT.replace("MAIN: 2 in, BRANCH: 1 1/4 in", "MAIN: 1 in, BRANCH: 1 in").replace(
    "6, residual: 5", "2.5, residual: 2"
)
UNSIZED = PROJECT.replace(", BRANCH: 1 1/4 in", "")


def test_a_fix_overrides_drawn_pipes_and_keeps_the_drawing(tmp_path):
    project = shop(tmp_path, THIN)
    fix = firecheck.fix(project, tmp_path / "mended.yaml")
    text = (tmp_path / "mended.yaml").read_text("utf-8")
    assert text.startswith(THIN)
    overrides = yaml.safe_load(text)["pipes"]
    assert {tuple(row) for row in overrides} == {("id", "size")}
    assert {row["id"] for row in overrides} == {change.element for change in fix.changes}
    assert (fix.before.result, fix.after.result) == ("fails", "incomplete")
    assert max(pipe.size for pipe in firecheck.load(tmp_path / "mended.yaml").pipes) > 0.03


def test_a_fix_with_no_output_finds_the_drawing_from_anywhere(tmp_path):
    assert firecheck.fix(shop(tmp_path, THIN)).changes
    assert sorted(path.name for path in tmp_path.iterdir()) == ["plan.dxf", "shop.yaml"]


@pytest.mark.parametrize(
    ("target", "cause"),
    [("m.xlsx", "only as .yaml"), ("other/m.yaml", "could not find"), ("plan.dxf", "one of the inputs")],
)
def test_a_fix_that_would_lose_the_drawing_is_refused(tmp_path, target, cause):
    (tmp_path / "other").mkdir()
    done = run("fix", shop(tmp_path, THIN), "-o", tmp_path / target)
    assert done.exit_code == 2
    assert cause in done.stderr


@pytest.mark.parametrize("name", ["done.yaml", "done.json"])
def test_answers_leave_the_drawing_live(tmp_path, name):
    project = shop(tmp_path, UNSIZED)
    answers = {"zones[Z1].ceiling_height": "3.2", "building.height": "4", "pipes.size": "1 1/2 in"}
    firecheck.complete(project, tmp_path / name, answers=answers)
    assert ("# as the insurer asks" in (tmp_path / name).read_text("utf-8")) == (name == "done.yaml")
    completed = firecheck.load(tmp_path / name)
    assert (completed.zones[0].ceiling_height, completed.building.height) == (3.2, 4)
    assert sorted(round(pipe.size / 0.0254, 2) for pipe in completed.pipes) == [1.5] * 6 + [2] * 2
    draw(tmp_path / "plan.dxf", [*SPRINKLERS, (5, 11)])
    assert len(firecheck.load(tmp_path / name).sprinklers) == 7


def test_an_answer_does_not_confirm_a_drawing(tmp_path):
    project = shop(tmp_path, PROJECT.replace("confirmed: true", "confirmed: false"))
    firecheck.complete(project, tmp_path / "done.json", answers={"building.height": "4"})
    assert [doubt.code for doubt in firecheck.load(tmp_path / "done.json").origin.warnings] == [
        "drawing-doubt-unconfirmed"
    ]
    with pytest.raises(firecheck.InputError):
        firecheck.complete(project, tmp_path / "other.json", answers={"drawings": "other.yaml"})


def test_decimal_commas_in_the_drawings_survive_a_rewriting(tmp_path):
    project = shop(tmp_path, PROJECT.replace("pipe_height: 3", 'pipe_height: "3,250"') + "decimal: comma\n")
    firecheck.complete(project, tmp_path / "done.json", answers={"building.height": "4"})
    assert {node.elevation for node in firecheck.load(tmp_path / "done.json").nodes} == {3.25}


@pytest.mark.parametrize("name", ["rows.yaml", "rows.xlsx", "tables"])
def test_convert_writes_the_rows_out(tmp_path, name):
    project = shop(tmp_path / "drawn")
    warnings = firecheck.convert(project, tmp_path / name)
    assert "drawings-left" in [warning.code for warning in warnings]
    assert firecheck.load(tmp_path / name) == firecheck.load(project)


def test_convert_says_what_is_left_to_type(tmp_path):
    done = run("convert", shop(tmp_path, UNSIZED), tmp_path / "rows.xlsx")
    assert "Pipes with no size: 6" in done.stderr
    with pytest.raises(firecheck.InputError):
        firecheck.load(tmp_path / "rows.xlsx")


def test_convert_refuses_to_turn_an_unconfirmed_guess_into_typed_rows(tmp_path):
    project = shop(tmp_path)
    project.write_text(project.read_text("utf-8").replace("confirmed: true", "confirmed: false"), "utf-8")
    done = run("convert", project, tmp_path / "rows.yaml")
    assert (done.exit_code, (tmp_path / "rows.yaml").exists()) == (2, False)
    assert "open questions first (1)" in done.stderr


def test_a_batch_takes_no_drawing_for_a_project(tmp_path):
    project = shop(tmp_path)
    (tmp_path / "model.ifc").write_text("ISO-10303-21;")
    (tmp_path / "list.json").write_text(json.dumps({"drawings": []}))
    assert list(projects_in(tmp_path)) == [project]


def test_starters_do_not_show_drawings(tmp_path):
    run("init", tmp_path / "a.xlsx")
    labels = [row[0].value.lower() for row in openpyxl.load_workbook(tmp_path / "a.xlsx")["Project"].iter_rows()]
    assert ("designer" in labels, "drawings" in labels, "drawings" in run("init").stdout) == (True, False, False)
