"""A project uploaded with its drawing. The tasks run here, as a worker would run them."""

import json

import pytest
import yaml
from small_plan import PROJECT, shop

from firecheck.web import forms
from firecheck.web.tasks import Task, perform


@pytest.fixture
def uploads(tmp_path):
    shop(tmp_path / "project")
    return tmp_path / "project"


def answer(uploads, action, *, for_page=False, **fields):
    form, _ = forms.ACTIONS[action]
    task = Task(action, uploads.parent, dict(form.model_validate(fields)), for_page, None)
    return perform(task, lambda *step: None)


def test_a_project_is_checked_with_its_drawing_and_offers_marks(uploads):
    review = json.loads(answer(uploads, "check").content)
    assert [file["file"] for file in review["record"]["inputs"]] == ["shop.yaml", "plan.dxf"]
    assert 'data-format="dxf"' in json.loads(answer(uploads, "check", for_page=True).content)["html"]
    assert b"FIRECHECK-LIST" in answer(uploads, "check", format="dxf").content
    assert answer(uploads, "solve", format="dxf").status == 422


@pytest.mark.parametrize(("lacking", "code"), [("shop.yaml", "drawing-sent-alone"), ("plan.dxf", "no-file")])
def test_either_alone_is_refused(uploads, lacking, code):
    (uploads / lacking).unlink()
    refusal = answer(uploads, "check")
    assert (refusal.status, json.loads(refusal.content)["problems"][0]["code"]) == (422, code)


def test_a_drawing_among_another_requests_files_is_not_read(uploads):
    shop(uploads.parent / "earlier")
    (uploads / "plan.dxf").unlink()
    (uploads / "shop.yaml").write_text(PROJECT.replace("plan.dxf", "../earlier/plan.dxf"))
    assert json.loads(answer(uploads, "check").content)["problems"][0]["code"] == "outside-folder"


def test_answers_come_back_with_the_drawings(uploads):
    completed = yaml.safe_load(answer(uploads, "completed", answers='{"building.height": "4"}').content)
    assert completed == yaml.safe_load(PROJECT) | {"building": {"height": 4}}


def test_tables_that_name_a_list_of_drawings_are_the_project(uploads):
    (uploads / "shop.yaml").write_text("units: metric\ndrawings:" + PROJECT.partition("drawings:")[2])
    (uploads / "project.csv").write_text("Key,Value\nname,Tables\nunits,metric\ndrawings,shop.yaml\n")
    assert json.loads(answer(uploads, "check").content)["name"] == "Tables"
    completed = yaml.safe_load(answer(uploads, "completed", answers='{"building.height": "4"}').content)
    assert (completed["drawings"], completed["building"]) == ("shop.yaml", {"height": 4})
