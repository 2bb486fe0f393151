"""Editions, rules modelled on others, cited items, and examples in tables."""

import pytest

import firecheck
from builders import as_json, check_with, findings, project
from firecheck.analyses.rule_examples import run_examples
from firecheck.rules.loader import load_pack

TALL = {"format": 1, "name": "x", "units": "metric", "building": {"height": 30, "floors": 9}}
BASE = """
pack: old
family: code
title: Code (2000)
tables: [{id: most, clause: Table 1, basis: secondary, rows: {9: 25 m}}]
classifications:
  - {id: size, clause: "1", basis: primary, otherwise: small, cases: [
      {value: big, clause: 1(a), when: floors > 20}, {value: big, clause: 1(b), when: height > 28 m}]}
samples: {s: {units: metric, building: {floors: 9, height: 25}}}
rules:
  - {id: height, clause: "2", basis: secondary, check: height, at_most: most(floors), examples: [{verdict: pass}]}
  - {id: floors, clause: "3", basis: secondary, check: floors, at_most: 5}
  - {id: big, clause: "1", basis: primary, clause_from: size, when: size == 'big', review: Look}
"""


def citation(finding):
    return [finding[key] for key in ("document", "clause", "basis", "clause_basis")]


@pytest.fixture
def edition(write):
    write(BASE, "old.yaml")
    text = "pack: new\ntitle: Code (2020)\nextends: old.yaml\nclauses: {height: Table 7}\n"
    return write(text + "tables: [{id: most, basis: secondary, rows: {9: 35 m}}]", "new.yaml")


def test_an_edition_is_cited_for_all_of_its_base_and_no_old_number_carries_over(edition):
    review = check_with(TALL, edition)
    height, floors, big = review["findings"]
    assert (height["rule"], height["verdict"]) == ("code.height", "pass")
    assert citation(height) == ["Code (2020)", "Table 7", "secondary", "unverified"]
    assert citation(floors) == ["Code (2020)", None, "secondary", None]
    assert citation(big) == ["Code (2020)", None, "primary", None]
    assert "Code (2000)" not in str(review)


def test_two_editions_can_be_chosen_together(edition):
    review = as_json(firecheck.check(project(TALL), packs=[edition, edition.with_name("old.yaml")]), lang="es")
    assert [(finding["clause"], finding["verdict"]) for finding in findings(review, "code.height")] == [
        ("Tabla 7", "pass"),
        ("2", "fail"),
    ]


def test_a_clause_for_no_rule_is_refused(write):
    write(BASE, "old.yaml")
    with pytest.raises(firecheck.InputError, match='Did you mean "height"'):
        load_pack(write("pack: new\nextends: old.yaml\nclauses: {heigth: '7'}", "new.yaml"))


def test_a_finding_cites_the_item_that_triggered_it(write):
    assert findings(check_with(TALL, write(BASE, "old.yaml")), "code.big")[0]["clause"] == "1(b)"


def test_a_rule_like_another_takes_all_but_its_citation(write):
    write(BASE, "old.yaml")
    pack = write("pack: own\nuses: [old.yaml]\nrules: [{id: low, like: code.height, when: floors > 1}]", "own.yaml")
    (finding,) = check_with(TALL, pack)["findings"]
    assert (finding["rule"], finding["required"]) == ("own.low", 25)
    assert citation(finding) == ["own", None, "unverified", None]


def test_rows_of_examples_state_verdicts_limits_and_classes(write):
    pack = """
pack: p
samples: {s: {units: metric}}
classifications:
  - {id: size, otherwise: small, cases: [{value: big, when: floors > 2}],
     examples: [{vary: [building.floors], rows: [[3, big], [2, big], [~, unknown]]}]}
rules:
  - id: r
    check: height
    at_most: 3 m * floors
    examples:
      - {given: {building.height: 7}, vary: [building.floors], rows: [[2, fail], [3, 9], [3, 29.53 ft], [3, 9.1]]}
"""
    outcomes = list(run_examples(load_pack(write(pack, "p.yaml"))))
    assert len(outcomes) == 7
    assert [(outcome.expected, outcome.actual) for outcome in outcomes if outcome.expected != outcome.actual] == [
        ("big", "small"),
        ("9.1", "9 m"),
    ]
