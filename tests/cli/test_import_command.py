"""`import`, and the project that it writes."""

import json
from dataclasses import replace

import jsonschema
import pytest
import yaml
from small_plan import draw, shop

import firecheck
from builders import run
from firecheck.models.results.imported import DrawingQuestion
from firecheck.readers.yaml import read_yaml
from firecheck.writers.imported import write_imported


@pytest.fixture
def plan(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    draw(tmp_path / "plan.dxf")
    return tmp_path / "plan.dxf"


def test_without_o_nothing_is_written_and_it_says_how(plan):
    done = run("import", "plan.dxf")
    assert done.exit_code == 0
    assert "firecheck import plan.dxf -o plan.yaml" in done.stdout
    assert list(plan.parent.iterdir()) == [plan]


def test_json_stays_json_when_a_project_is_written(plan):
    done = run("import", plan, "-o", "p.yaml", "--format", "json")
    (summary,) = json.loads(done.stdout)["plans"]
    assert (summary["sprinklers"], summary["connected"], summary["length"]) == (6, 6, pytest.approx(5 + 2 * 8))
    assert "p.yaml" in done.stderr


@pytest.mark.parametrize(("name", "lang"), [("p.yaml", "en"), ("p.yaml", "es"), ("p.json", "en")])
def test_the_project_is_short_loads_as_it_is_and_cannot_comply(plan, name, lang):
    assert run("import", plan, "-o", name, "--lang", lang).exit_code == 0
    text = (plan.parent / name).read_text("utf-8")
    assert name == "p.json" or len(text.splitlines()) <= 45
    (drawing,) = yaml.safe_load(text)["drawings"]
    assert (drawing["file"], drawing["confirmed"], drawing["material"]) == ("plan.dxf", False, None)
    assert (drawing["sprinklers"][0]["k"], drawing["plans"][0]["feed"]) == (None, None)
    assert len(firecheck.load(name).sprinklers) == 6
    assert "drawing-doubt-unconfirmed" in [doubt.code for doubt in firecheck.check(name).doubts]


def test_a_project_shows_the_effect_of_its_answers(tmp_path):
    imported = firecheck.import_drawing(shop(tmp_path))
    assert isinstance(imported, firecheck.Import)
    assert (imported.questions, imported.plans[0].sized_length) == ((), pytest.approx(21))


def test_any_name_reads_back_as_it_was(plan):
    names = [
        "a, b: [c] #d",
        "null",
        "NO",
        "010",
        "1.10",
        "<<",
        "*U2",
        "&x",
        "!tag",
        " a ",
        "a\nb: 1",
        "ñ\u2028'\"\\",
        "?",
    ]
    choices = {"layers": {"pipes": names}, "layer_sizes": dict.fromkeys(names, "1 in"), "plans": [{"id": "a].b"}]}
    questions = (
        DrawingQuestion("feed", "plans[a].b].feed", "a].b", ((1.5, 2),)),
        DrawingQuestion("k", "novel", details={"name": "x\nname: planted"}),
        DrawingQuestion("unconnected", "joined", "a].b", ((3, 4),)),
    )
    imported = replace(firecheck.import_drawing(plan), choices=choices, questions=questions)
    write_imported(imported, plan, plan.parent / "p.yaml", "en")
    tree = read_yaml(plan.parent / "p.yaml")
    (drawing,) = tree.root["drawings"]
    assert (tree.problems, tree.root["name"]) == ((), "plan")
    assert drawing["layers"]["pipes"] == list(drawing["layer_sizes"]) == names
    assert drawing["plans"] == [{"id": "a].b", "feed": None}]
    assert "joined" not in drawing
    assert "such as [1.5, 2]" in (plan.parent / "p.yaml").read_text("utf-8")


def test_a_drawing_in_a_subfolder_is_named_from_the_project(tmp_path):
    (tmp_path / "cad").mkdir()
    draw(tmp_path / "cad/plan.dxf")
    assert run("import", tmp_path / "cad/plan.dxf", "-o", tmp_path / "p.yaml").exit_code == 0
    assert "file: cad/plan.dxf" in (tmp_path / "p.yaml").read_text("utf-8")


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["plan.dxf", "-o", "old.yaml"], "may hold answers"),
        (["plan.dxf", "-o", "inner/p.yaml"], "nothing outside its own folder"),
        (["plan.dxf", "-o", "p.html"], "--report"),
        (["plan.dxf", "-o", "plan.dxf"], "ends in .yaml"),
        (["plan.dxf", "--report", "plan.dxf"], "one of the inputs"),
        (["plan.dxf", "-o", "p.json", "--report", "p.json"], "cannot be the same"),
        (["plan.dxf", "--format", "pdf"], "Name it with --report"),
        (["plan.dxf", "--report", "marks.dxf"], 'Only "firecheck check"'),
        (["old.yaml", "-o", "p.yaml"], "leave out -o"),
        (["absent.dxf", "-o", "p.yaml"], "no such file"),
    ],
)
def test_refusals_change_no_file(plan, args, cause):
    (plan.parent / "inner").mkdir()
    (plan.parent / "old.yaml").write_text("answers")
    before = {path: path.read_bytes() for path in plan.parent.rglob("*.*")}
    done = run("import", *args)
    assert (done.exit_code, done.stdout) == (2, "")
    assert cause in done.stderr
    assert {path: path.read_bytes() for path in plan.parent.rglob("*.*")} == before


def test_the_schema_describes_drawings_and_rows_that_override_them(tmp_path):
    schema = jsonschema.Draft202012Validator(json.loads(run("schema", "project").stdout))
    project = yaml.safe_load(shop(tmp_path).read_text("utf-8").replace(", ceiling: ", ""))
    project["pipes"] = [{"id": "2F@1", "size": "3 in"}]
    schema.validate(project)
    assert schema.is_valid(project | {"drawings": "drawings.yaml"})
    assert not schema.is_valid(project | {"drawings": [{"file": "a.dxf", "plans": [{"id": "a", "feed": 3}]}]})
    del project["drawings"]
    assert not schema.is_valid(project)
