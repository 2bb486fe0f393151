"""What must hold for the verdicts on any project."""

import copy
import random
from functools import cache

import pytest
from hypothesis import given, settings

import firecheck
from builders import WORST_FIRST, project
from firecheck.rules.loader import shipped_ids, shipped_pack
from generated import CODES, complete, randoms

LISTS = ("zones", "nodes", "pipes", "sprinklers", "hoses", "pumps", "supplies", "scenarios")
FOOT = 0.3048
PSI = 0.06894757293168362
GALLON = 3.785411784
TO_METRIC = {
    **dict.fromkeys(("height", "altitude", "ceiling_height", "elevation", "length"), FOOT),
    **dict.fromkeys(("built_area", "coverage"), FOOT**2),
    **dict.fromkeys(("volume", "fire_reserve"), GALLON / 1000),
    **dict.fromkeys(("flow", "rated_flow"), GALLON),
    **dict.fromkeys(("static", "residual", "min_pressure", "pressure_rating"), PSI),
    **dict.fromkeys(("rated_pressure", "start_pressure", "stop_pressure"), PSI),
    "density": GALLON / FOOT**2,
    "k": GALLON / PSI**0.5,
}
# Keys that are required, or have a documented default and so are never unknown.
NEVER_UNKNOWN = {"id", "node", "from", "to", "kind", "role", "elevation", "length", "size", "c", "sprinklers", "hoses"}
fewer = settings(max_examples=settings().max_examples // 2)


def verdicts(data):
    return {key: finding.verdict for key, finding in findings(data).items()}


def findings(data):
    review = firecheck.check(project(data), codes=CODES)
    return {(finding.rule.id, finding.subject): finding for finding in review.findings}


def records(data):
    rows = [data["building"]]
    for name in LISTS:
        rows += data[name]
    return rows


@fewer
@given(randoms)
def test_the_same_verdicts_in_metric(rng):
    data = complete(rng)
    metric = copy.deepcopy(data) | {"units": "metric"}
    for record in records(metric):
        record |= {key: value * TO_METRIC[key] for key, value in record.items() if key in TO_METRIC}
        if "curve" in record:
            record["curve"] = [[flow * GALLON, pressure * PSI] for flow, pressure in record["curve"]]
    assert verdicts(metric) == verdicts(data)


@fewer
@given(randoms)
def test_the_same_findings_in_any_order_and_with_pipes_drawn_either_way(rng):
    data = complete(rng)
    shuffled = copy.deepcopy(data)
    for name in LISTS:
        rng.shuffle(shuffled[name])
    for key in ("sprinklers", "hoses"):
        rng.shuffle(shuffled["scenarios"][0][key])
    for pipe in rng.sample(shuffled["pipes"], 2):
        pipe["from"], pipe["to"] = pipe["to"], pipe["from"]
    before = findings(data)
    after = findings(shuffled)
    assert after.keys() == before.keys()
    for key, finding in before.items():
        assert (after[key].verdict, after[key].margin is None) == (finding.verdict, finding.margin is None), key
        if finding.margin is not None:
            slack = 0.5 if abs(finding.margin) > 1e3 else 1e-2
            assert after[key].margin == pytest.approx(finding.margin, rel=1e-5, abs=slack), key


@pytest.mark.slow
@fewer
@given(randoms)
def test_deleting_optional_inputs_only_ever_leaves_a_verdict_undecided(rng):
    data = complete(rng)
    before = verdicts(data)
    for _ in range(3):
        optional = []
        for record in records(data):
            optional += [(record, key) for key in record if key not in NEVER_UNKNOWN]
        for key in rng.sample(sorted({key for _, key in optional}), 2):
            del rng.choice([record for record, name in optional if name == key])[key]
        after = verdicts(data)
        assert_no_better(before, after)
        before = after


@cache
def verdicts_of_complete(seed):
    return verdicts(complete(random.Random(seed)))


@pytest.mark.parametrize("name", ["building", "zones", "supplies", "pipes"])
@pytest.mark.parametrize("seed", range(3))
def test_deleting_a_whole_list_never_gives_a_pass(name, seed):
    data = complete(random.Random(seed))
    del data[name]
    assert_no_better(verdicts_of_complete(seed), verdicts(data))


@cache
def refuting_rules():
    """Those that set a declaration against whatever is stated. With less stated, the declaration is all there is."""

    def asks_if_known(expr):
        return expr.op == "known" or any(map(asks_if_known, expr.args))

    names = set()
    for code in shipped_ids():
        names |= {rule.info.id for rule in shipped_pack(code, False).rules if any(map(asks_if_known, rule.expressions))}
    return names


def assert_no_better(before, after):
    for (rule, subject), verdict in before.items():
        if rule in refuting_rules() or rule.startswith(("consistency.", "physics.")):
            continue
        others = [verdict_after for (name, _), verdict_after in after.items() if name == rule]
        now = after.get((rule, subject)) or min(others, key=WORST_FIRST.index)
        if verdict in ("fail", "missing", "review"):
            assert now not in ("pass", "not_applicable"), (rule, subject, verdict, now)
        if verdict in ("pass", "missing"):
            assert now != "fail", (rule, subject, verdict, now)
