"""What a review asks for: only what can change its result, and in the first round what a later one would need."""

import json
import shutil

import pytest
import yaml

import firecheck
from builders import EXAMPLES, as_json, project
from firecheck.models.project.papers import paper_for
from firecheck.models.project.project import SECTIONS, SINGLE_SECTIONS
from firecheck.models.records.record import keys_of
from firecheck.models.shipped import shipped_text
from firecheck.reports.chapters.outline import Outline

DRAWN = EXAMPLES / "drawn" / "edificio.yaml"


@pytest.fixture
def wanted(write):
    def wanted(*rules, **data):
        numbered = [{"id": f"r{number}", **rule} for number, rule in enumerate(rules)]
        pack = write(json.dumps({"pack": "p", "rules": numbered}), "pack.yaml")
        review = firecheck.check(project({"format": 1, "name": "x", "units": "metric", **data}), packs=[pack])
        return {key["need"]: key for key in as_json(review)["wanted"]}

    return wanted


BRACED = {"when": "seismic", "check": "seismic_coefficient", "at_least": "0.35"}


def test_what_a_rule_tests_is_asked_with_what_makes_it_apply(wanted):
    keys = wanted(BRACED)
    assert list(keys) == ["building.seismic", "building.seismic_coefficient"]
    assert keys["building.seismic_coefficient"]["only_if"] == {"need": "building.seismic", "answers": [True]}
    assert wanted(BRACED, building={"seismic": False}) == {}


def test_a_key_that_another_rule_needs_in_any_case_has_no_condition(wanted):
    keys = wanted(BRACED, {"check": "seismic_coefficient", "at_most": "2"})
    assert [(name, key["only_if"]) for name, key in keys.items()] == [
        ("building.seismic_coefficient", None),
        ("building.seismic", None),
    ]


def test_two_keys_that_spare_each_other_do_not_both_wait(wanted):
    keys = wanted({"check": "lifts or chutes"})
    assert [key["only_if"] for key in keys.values()] == [None, {"need": "building.lifts", "answers": [False]}]


def test_what_few_answers_lead_to_waits_for_one_of_them(wanted):
    rule = {"for": "zones", "when": "system == 'dry'", "check": "delivery_time", "at_most": "60 s"}
    assert list(wanted(rule, zones=[{"id": "z"}])) == ["zones.system"]
    assert list(wanted(rule, zones=[{"id": "z", "system": "dry"}])) == ["zones.delivery_time"]


def test_a_missing_list_is_asked_with_its_columns(wanted):
    keys = wanted({"for": "connections", "check": "inlets", "at_least": "2"})
    assert [(name, key["columns"]) for name, key in keys.items()] == [("connections", ["id", "inlets"])]


def test_advice_asks_for_nothing(wanted):
    assert list(wanted({"check": "lifts", "level": "advice"}, {"check": "chutes"})) == ["building.chutes"]


def test_every_element_that_lacks_a_key_is_named_though_few_are_looked_into(wanted):
    sprinklers = [{"node": str(number)} if number % 2 else {"node": str(number), "k": 80} for number in range(60)]
    keys = wanted({"for": "sprinklers", "check": "k", "at_least": "5.3 gpm/psi^0.5"}, sprinklers=sprinklers)
    assert keys["sprinklers.k"]["ids"] == [str(number) for number in range(1, 60, 2)]


def test_each_key_has_the_paper_that_answers_it():
    assert paper_for("pumps", "curve").id == "pump-data-sheet"
    assert paper_for("supplies", "residual").id == "flow-test"
    assert paper_for("zones", "ceiling_height").id == "architectural-plans"
    listed = [name for paper in shipped_text("models/project/papers.yaml").values() for name in paper["holds"]]
    assert len(listed) == len(set(listed))
    for section, _, key in (name.partition(".") for name in listed if name not in ("project", "date")):
        assert not key or key in keys_of(SECTIONS[section]), key


def stripped(answers):
    """The drawing, how it is read, and its supply: all that `import` and its questions leave."""
    kept = ("format", "name", "units", "codes", "drawings", "nodes", "pipes", "pumps")
    (supply,) = answers["supplies"]
    untested = {key: value for key, value in supply.items() if key != "test_date"}
    return {key: answers[key] for key in kept} | {"zones": [{"id": "oficinas"}], "supplies": [untested]}


def answer(data, answers, need):
    """Copies what the example says of one key or list. Gives how many values that is."""
    if need.key is None:
        if need.section not in answers:
            return 0
        data[need.section] = rows = answers[need.section]
        return sum(len(row) - 1 for row in rows) if isinstance(rows, list) else 1  # an id is no value
    is_single = need.section in SINGLE_SECTIONS
    source = answers[need.section] if is_single else answers[need.section][0]
    if need.key not in source:
        return 0
    target = data.setdefault(need.section, {}) if is_single else data[need.section][0]
    target[need.key] = source[need.key]
    return 1


def test_the_drawn_example_is_decided_in_two_rounds_with_at_most_25_values(tmp_path):
    shutil.copy(DRAWN.with_suffix(".dxf"), tmp_path)
    answers = yaml.safe_load(DRAWN.read_text("utf-8"))
    data = stripped(answers)

    def check():
        (tmp_path / "p.yaml").write_text(yaml.safe_dump(data), "utf-8")
        return firecheck.check(tmp_path / "p.yaml", stage="design")

    assert sum(answer(data, answers, wanted.need) for wanted in Outline(check()).wanted) <= 25
    second = Outline(check())
    assert (second.wanted, list(second.checklists)) == ([], ["designer"])
    ticks = [{"party": "designer", "confirmed": True, "rule": point.rule.id} for point in second.checklists["designer"]]
    data |= {"checklist": ticks, "signatures": answers["signatures"]}
    assert check().result == "complies"
