"""Writing back a project that includes details and repeats rows."""

import json

import pytest
import yaml
from small_plan import PROJECT, shop

import firecheck
from firecheck.portfolio.discovery import projects_in
from firecheck.portfolio.job import check_site, is_current
from firecheck.portfolio.running import settings_for
from firecheck.readers.project import read_alone
from firecheck.readers.supporting.office import load_office
from firecheck.web import forms
from firecheck.web.tasks import Task, perform
from firecheck.writers.marked.copy import write_marked
from repeated import by_id, saved, short

DETAILS = {
    "format": 1,
    "name": "Details",
    "units": "us",
    "installation": {"test_pressure": 200},
    "hangers": [{"id": f"H{size}", "size": size, "spacing": 10} for size in (0.75, 1, 1.25, 2, 2.5, 3)],
}


@pytest.fixture
def source(tmp_path):
    saved(DETAILS, tmp_path / "details.yaml")
    path = saved(short() | {"include": "details.yaml"}, tmp_path / "project.yaml")
    path.write_text("# A comment\n" + path.read_text())
    return path


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_answers_go_into_the_short_form(source, suffix):
    if suffix == ".xlsx":
        firecheck.convert(source, source := source.with_suffix(suffix))
    answers = {
        "sprinklers.response": "quick",
        "zones[Z].hazard": "ordinary-1",
        "pipes[pb#2@3].c": "100",
        "hangers[H2].structure_capacity": "500",
        "installation.spare_sprinklers": "6",
    }
    target = source.with_stem("completed")
    assert firecheck.complete(source, target, answers=answers) == ()
    saved(DETAILS | {"installation": {"test_pressure": "15 bar"}}, source.with_name("details.yaml"))
    project = firecheck.load(target)
    assert {sprinkler.response for sprinkler in project.sprinklers} == {"quick"}
    assert len({sprinkler.place("response") for sprinkler in project.sprinklers}) == 2
    assert {zone.id: zone.hazard for zone in project.zones} == {"Z": "ordinary-1", "Z@2": "light", "Z@3": "light"}
    assert [row.id for row in project.pipes if row.c] == ["pb#2@3"]
    assert [row.id for row in project.hangers if row.structure_capacity] == ["H2"]
    assert (project.installation.spare_sprinklers, project.installation.test_pressure) == (6, 1.5e6)
    assert suffix == ".xlsx" or target.read_text().startswith("# A comment")


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_an_answer_for_the_typed_row_alone_is_not_given_to_its_copies(source, suffix):
    if suffix == ".xlsx":
        firecheck.convert(source, source := source.with_suffix(suffix))
    target = source.with_stem("completed")
    warnings = firecheck.complete(source, target, answers={"sprinklers[a].response": "quick"})
    assert [warning.code for warning in warnings] == ["repeats-written-out"]
    sprinklers = firecheck.load(target).sprinklers
    assert (len(sprinklers), [row.id for row in sprinklers if row.response]) == (18, ["a"])


def test_a_copy_that_would_not_find_its_details_has_them_written_in(source, tmp_path):
    target = tmp_path / "elsewhere" / "project.json"
    target.parent.mkdir()
    assert "written-in-full" in [warning.code for warning in firecheck.convert(source, target)]
    copy, original = firecheck.load(target), firecheck.load(source)
    assert (copy.hangers, copy.pipes, copy.installation) == (original.hangers, original.pipes, original.installation)


def test_fix_changes_the_copies_that_it_names_and_no_others(source):
    data = yaml.safe_load(source.read_text())
    data["pipes"][3]["size"] = "3/4 in"
    data["pipes"].append({"id": "pb#2", "size": "1 1/4 in"})  # so the hanger for 1 in is not in use yet
    saved(data, source)
    outcome = firecheck.fix(source, source.with_stem("fixed"))
    before, after = (by_id(firecheck.load(source.with_stem(name)).pipes) for name in ("project", "fixed"))
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {change.element for change in outcome.changes} >= {"pb", "pb#3@3"}
    assert after["pb"].size == pytest.approx(0.0254)
    assert yaml.safe_load(source.with_stem("fixed").read_text())["repeats"] == data["repeats"]


@pytest.mark.parametrize("name", ["marked.yaml", "marked.xlsx"])
def test_a_marked_copy_has_a_row_for_what_a_standard_detail_cannot_say(source, name):
    target = source.with_name(name)
    write_marked(source, target, firecheck.check(source), "en")
    typed_rows = read_alone(target).root["hangers"]
    assert [row["id"] for row in typed_rows] == ["H1", "H2", "H2.5", "H3"]
    assert firecheck.load(target).hangers == firecheck.load(source).hangers


def test_an_office_with_details_needs_no_letterhead(source, tmp_path):
    assert load_office(tmp_path).folder == tmp_path
    (tmp_path / "details.yaml").unlink()
    with pytest.raises(firecheck.InputError, match=r"office\.yaml"):
        load_office(tmp_path)


def test_batch_takes_no_details_for_a_project(source, tmp_path):
    for name in ("details.xlsx", "details.json", "tables"):
        firecheck.convert(tmp_path / "details.yaml", tmp_path / name, lang="es")
    firecheck.convert(source, tmp_path / "site.xlsx")
    assert sorted(path.name for path in projects_in(tmp_path)) == ["project.yaml", "site.xlsx"]


def test_a_drawn_block_names_a_model_that_is_uploaded_with_it_or_is_the_offices(tmp_path):
    folder = tmp_path / "project"
    shop(folder, PROJECT.replace("k: 80, response: standard", "model: QR") + "include: details.yaml\n")
    details = DETAILS | {"sprinkler_models": [{"id": "QR", "k": 5.6, "response": "quick"}]}
    options = dict(
        forms.ACTIONS["completed"][0].model_validate({"answers": json.dumps({"hangers[H2].capacity": "500"})})
    )
    for home in (tmp_path / "office", folder):
        saved(details, home / "details.yaml")
        answer = perform(Task("completed", tmp_path, options, False, tmp_path / "office"), lambda *step: None)
        assert answer.status == 200, json.loads(answer.content)
        project = firecheck.load(folder / answer.file, office=tmp_path / "office")
        assert {(round(sprinkler.k * 6e4 * 1e5**0.5), sprinkler.response) for sprinkler in project.sprinklers} == {
            (81, "quick")
        }
        assert {hanger.id: hanger.capacity is not None for hanger in project.hangers} == {"H2": True, "H1.25": False}
        assert not [warning for warning in project.origin.warnings if "doubt" in warning.code]
        (folder / answer.file).unlink()


def test_batch_checks_a_site_again_when_its_details_change_or_are_hidden_by_its_own(tmp_path):
    standard = saved(DETAILS, tmp_path / "office" / "details.yaml")
    saved({"format": 1, "name": "Site", "include": "details.yaml"}, tmp_path / "sites" / "site.yaml")
    settings = settings_for(
        tmp_path / "sites", ["nfpa291-2019"], (), "129/30", "en", None, None, standard.parent, False
    )
    row = check_site("site.yaml", settings).row
    assert is_current(row, settings), row.error
    saved(DETAILS | {"name": "Revised"}, standard)
    assert not is_current(row, settings)
    saved(DETAILS, standard)
    saved(DETAILS, tmp_path / "sites" / "details.yaml")
    assert not is_current(row, settings)
