"""A review up to a stage, whose later rules are conditions."""

import json

import pytest

import firecheck
from builders import as_json, project, run

PACK = {
    "pack": "city",
    "rules": [
        {"id": "height", "title": "Low building", "check": "height", "at_most": "30 m"},
        {
            "id": "test",
            "title": "Hydrostatic test",
            "stage": "installation",
            "check": "installation.test_pressure",
            "at_least": "200 psi",
        },
        {"id": "drills", "title": "Drill log", "stage": "operation", "review": "Confirm that drills are logged."},
        {"id": "lifts", "stage": "operation", "when": "height > 100 m", "review": "Confirm the lifts."},
    ],
}
LOW = {"format": 1, "name": "x", "units": "us", "building": {"height": 40}}
WEAKLY_TESTED = LOW | {"installation": {"test_pressure": 150}}


@pytest.fixture
def pack(write):
    return write(json.dumps(PACK), "pack.yaml")


@pytest.mark.parametrize(
    ("own", "asked", "result", "conditions"),
    [
        (None, None, "incomplete", []),
        (None, "design", "complies", ["city.test", "city.drills"]),
        (None, "installation", "incomplete", ["city.drills"]),
        ("design", None, "complies", ["city.test", "city.drills"]),
        ("design", "operation", "incomplete", []),
    ],
)
def test_later_rules_that_apply_are_conditions(pack, own, asked, result, conditions):
    data = LOW | {"stage": own} if own else LOW
    review = as_json(firecheck.check(project(data), packs=[pack], stage=asked))
    assert (review["result"], [finding["rule"] for finding in review["conditions"]]) == (result, conditions)
    assert not {finding["rule"] for finding in review["findings"]} & set(conditions)
    assert [key["need"] for key in review["wanted"]] == ["installation.test_pressure"] * (result == "incomplete")


def test_a_design_with_only_conditions_does_not_comply(write):
    later = PACK | {"rules": PACK["rules"][1:]}
    data = LOW | {"installation": {"test_pressure": 200}}
    review = firecheck.check(project(data), packs=[write(json.dumps(later), "pack.yaml")], stage="design")
    assert review.result == "incomplete"


@pytest.mark.parametrize(("format", "detail"), [("text", None), ("text", "full"), ("html", "brief"), ("md", None)])
def test_a_condition_that_would_fail_is_told_with_the_verdict(pack, format, detail):
    review = firecheck.check(project(WEAKLY_TESTED), packs=[pack], stage="design")
    assert review.result == "complies"
    report = " ".join(firecheck.render(review, format, detail=detail).split())
    assert "Only the design stage was judged" in report
    assert "1 condition would fail" in report


def test_writing_a_file_tells_the_stage_and_the_failing_condition(pack, write, tmp_path):
    path = write(json.dumps(WEAKLY_TESTED | {"stage": "design"}))
    done = run("check", path, "--pack", pack, "--lang", "en", "-o", tmp_path / "report.md")
    assert done.stdout.startswith("COMPLIES. Only the design stage was judged.")
    assert "1 condition would fail" in done.stdout


@pytest.mark.parametrize(("units", "figure"), [("us", "200 psi"), ("metric", "13.8 bar")])
def test_a_condition_gives_the_figure_that_its_code_prints_in_the_report_s_units(write, units, figure):
    rule = PACK["rules"][1] | {"at_least": "min(200 psi, 13.8 bar, 14 kg/cm2)"}
    pack = write(json.dumps({"pack": "city", "rules": [rule]}), "pack.yaml")
    review = firecheck.check(project(LOW), packs=[pack], stage="design")
    assert f"Hydrostatic test: at least {figure}." in firecheck.render(firecheck.Letter(review), units=units)


def test_a_resubmittal_cannot_shed_a_failure_by_naming_an_earlier_stage(pack):
    changes = firecheck.diff(project(WEAKLY_TESTED), project(WEAKLY_TESTED | {"stage": "design"}), packs=[pack])
    outcomes = {change.finding.rule.id: change.outcome for change in changes.changes}
    assert (changes.new.result, outcomes) == ("fails", {"city.test": "open", "city.drills": "open"})


def test_a_saved_plan_review_sets_the_stage_of_a_diff(pack, write):
    first = firecheck.check(project(WEAKLY_TESTED), packs=[pack], stage="design")
    saved = write(firecheck.render(first, "json"), "first.json")
    changes = firecheck.diff(saved, project(LOW | {"installation": {"test_pressure": 200}}), packs=[pack])
    assert changes.new.result == "complies"
    assert [(change.finding.rule.id, change.outcome) for change in changes.changes] == [("city.test", "fixed")]


def test_a_portfolio_judges_every_stage(pack, tmp_path):
    sites = tmp_path / "sites"
    sites.mkdir()
    (sites / "a.json").write_text(json.dumps(WEAKLY_TESTED | {"stage": "design"}))
    done = run("batch", sites, "--pack", pack, "--jobs", 1, "--format", "json")
    assert [site["result"] for site in json.loads(done.stdout)["projects"]] == ["fails"]


def test_an_unknown_stage_is_refused(pack):
    with pytest.raises(ValueError, match="building"):
        firecheck.check(project(LOW), packs=[pack], stage="building")
