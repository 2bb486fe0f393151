"""Closing review items, and the reports' account of what is still wanted."""

import pytest

import firecheck
from builders import as_json, project

PACK = """
pack: p
rules:
  - {id: floors, check: floors, at_most: 3, other_reading: 4}
  - {id: paint, for: pumps, when: driver == 'diesel', review: Paint it red}
  - {id: scope, when: floors > 9, review: Too tall for this pack, declarable: false}
"""
PUMPS = [{"id": name, "from": "a", "to": "b", "role": "duty", "driver": "diesel"} for name in ("x", "y")]


@pytest.fixture
def check(write):
    def check(*declarations, floors=1, pumps=PUMPS, pack=PACK):
        signed = {"by": "The <b>designer</b>", "date": "2026-03-04", "reference": "PCI-02"}
        said = [signed | declaration for declaration in declarations]
        data = {"format": 1, "name": "x", "building": {"floors": floors}, "pumps": pumps, "declarations": said}
        return firecheck.check(project(data), packs=[write(pack, "p.yaml")])

    return check


def verdicts(review, rule):
    return [finding.verdict for finding in review.findings if finding.rule.id == rule]


def test_a_declaration_closes_a_review_item_and_is_shown_as_not_verified(check):
    assert check().result == "incomplete"
    review = check({"rule": "p.paint"})
    assert review.result == "complies"
    finding = as_json(review)["findings"][1]
    declared = finding["declared"]
    assert (finding["verdict"], declared["date"], declared["verified"]) == ("pass", "2026-03-04", False)
    assert "declared, not verified" in finding["message"]
    text = firecheck.render(review)
    assert "1 rests on a declaration, which was not verified" in " ".join(text.split())
    assert "p.paint" not in text.partition("Passed")[2]
    html = firecheck.render(review, "html", lang="es")
    assert "Declarado, sin verificar" in html
    assert "The &lt;b&gt;designer&lt;/b&gt;, el 2026-03-04, en PCI-02" in html


def test_a_declaration_on_one_subject_leaves_the_others_open(check):
    assert verdicts(check({"rule": "p.paint", "subject": "y"}), "p.paint") == ["review", "pass"]


@pytest.mark.parametrize(
    ("rule", "floors", "verdict"), [("p.floors", 5, "fail"), ("p.floors", 4, "review"), ("p.scope", 10, "review")]
)
def test_no_declaration_settles_a_failure_a_doubtful_figure_or_the_scope(check, rule, floors, verdict):
    review = check({"rule": rule}, floors=floors)
    assert verdicts(review, rule) == [verdict]
    assert [idle["reason"] for idle in as_json(review)["idle_declarations"]] == ["not-declarable"]


def test_a_declaration_does_not_stand_in_for_missing_data(check):
    review = check({"rule": "p.paint"}, {"rule": "p.pain"}, pumps=None)
    assert verdicts(review, "p.paint") == ["missing"]
    assert [idle.reason for idle in review.idle_declarations] == ["not-open", "no-rule"]
    assert "project.yaml:1: p.pain: the chosen packs have no such rule." in firecheck.render(review)


def test_declarations_alone_do_not_make_a_project_comply(check):
    assert check({"rule": "p.r"}, pack="pack: p\nrules: [{id: r, review: Look}]").result == "incomplete"


def test_missing_keys_are_ordered_by_the_rules_that_wait_and_only_the_first_are_spelled_out(check):
    keys = ["lifts", "chutes", "kitchen", "stage", "seismic", "explosives", "chimneys", "open_air", "central_air"]
    checks = [*keys, "alarm.voice", "alarm.panel", "alarm.panel", "alarm.panel", "use == 'other'", "use == 'house'"]
    review = check(pack={"pack": "p", "rules": [{"id": f"r{i}", "check": text} for i, text in enumerate(checks)]})
    wanted = as_json(review)["wanted"]
    assert [(row["need"], len(row["rules"])) for row in wanted[:3]] == [
        ("alarm.panel", 3),
        ("building.use", 2),
        ("building.lifts", 1),
    ]
    text = firecheck.render(review, detail="full")
    assert "- building.use: needed by 2 rules\n    What it is used for: house, housing, " in text
    assert "- building.central_air\n" in text
    assert "- alarm.voice\n" in text
