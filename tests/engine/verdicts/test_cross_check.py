"""The second rule engine. Where durable-rules is not installed these are skipped, but never in CI."""

import os
import sys

import pytest
from hypothesis import given, settings
from typer.testing import CliRunner

import firecheck
from builders import EXAMPLES, PROJECTS, project
from firecheck.analyses.rule_examples import example_project
from firecheck.cli.app import app
from firecheck.engine.check import Check
from firecheck.engine.facts import columns
from firecheck.engine.verdicts.cross_check import confirmed_count
from firecheck.engine.verdicts.judgement import apply_rules
from firecheck.rules.loader import shipped_ids, shipped_pack
from generated import building, complete, randoms


@pytest.fixture(scope="module")
def _durable():
    if not os.environ.get("CI"):
        pytest.importorskip("durable_rules_engine", reason='needs the extra "durable", and so a C compiler')


needs_durable = pytest.mark.usefixtures("_durable")
fewer = settings(max_examples=settings().max_examples // 4)


@needs_durable
@pytest.mark.parametrize("name", PROJECTS)
def test_the_engines_agree_on_each_example_under_every_pack(name):
    assert firecheck.check(EXAMPLES / name, codes=shipped_ids(), cross_check=True).cross_checked > 100


@pytest.mark.slow
@needs_durable
@fewer
@given(randoms)
def test_the_engines_agree_on_generated_buildings(rng):
    data = complete(rng)
    for section, record in building(rng).items():
        data[section] = record | data.get(section, {})
    assert firecheck.check(project(data), codes=shipped_ids(), cross_check=True).cross_checked > 100


@needs_durable
@pytest.mark.parametrize("name", ["rcdf-1993", "amis"])
def test_the_engines_agree_on_both_sides_of_each_limit(name):
    pack = shipped_pack(name)
    for rule in pack.rules:
        alone = type(pack)(**vars(pack) | {"rules": (rule,)})
        for example in rule.examples:
            load_cases = Check(example_project(example), [alone]).load_cases
            assert confirmed_count(apply_rules(load_cases), load_cases) is not None  # or it raises Disagreement


@needs_durable
@pytest.mark.parametrize(("flow", "verdict"), [("0.00005 m3/s", "pass"), ("0.0000500001 m3/s", "fail")])
def test_small_numbers_and_limits_met_exactly(write, flow, verdict):
    pack = write("pack: p\nrules: [{id: r, for: hoses, check: flow, at_most: 3 L/min}]", "p.yaml")
    data = {"format": 1, "name": "x", "hoses": [{"node": "a", "flow": flow}]}
    review = firecheck.check(project(data), packs=[pack], cross_check=True)
    assert (review.findings[0].verdict, review.cross_checked) == (verdict, 1)


@needs_durable
def test_more_distinct_rows_than_the_engine_has_sessions(write):
    pack = write("pack: p\nrules: [{id: r, for: hoses, check: flow, at_most: 1000 L/min}]", "p.yaml")
    data = {"format": 1, "name": "x", "hoses": [{"node": i, "flow": f"{i} L/min"} for i in range(1, 2001)]}
    assert firecheck.check(project(data), packs=[pack], cross_check=True).cross_checked == 2000


@needs_durable
@pytest.mark.parametrize(("operator", "faulty"), [("<=", ">="), (">", "<"), ("and", "or")])
def test_a_fault_in_the_evaluator_fails_loudly_and_writes_no_report(monkeypatch, tmp_path, operator, faulty):
    monkeypatch.setitem(columns.OPERATIONS, operator, columns.OPERATIONS[faulty])
    output = tmp_path / "report.html"
    run = CliRunner().invoke(app, ["check", str(EXAMPLES / "lerma.yaml"), "--cross-check", "-o", str(output)])
    assert (run.exit_code, output.exists()) == (70, False)
    assert "CROSS-CHECK FAILED" in run.stderr
    assert ", durable-rules " in run.stderr


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
    run = CliRunner().invoke(app, ["check", str(EXAMPLES / "lerma.yaml"), "--cross-check"])
    assert run.exit_code == 2
    assert 'pip install "firecheck[durable]"' in run.stderr
