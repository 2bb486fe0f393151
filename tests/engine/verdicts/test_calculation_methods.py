"""Hoses by K, percentages, inflows, formulas and fluids: what each does to the figures, and that none buys a pass."""

import itertools
import math

import pytest

import firecheck
from builders import (
    as_json,
    check,
    check_with,
    close,
    example,
    findings,
    friction,
    hose,
    network,
    pipe,
    project,
    solve,
    tank,
    verdict,
)

PACK = """
pack: own
rules:
  - {id: supply, title: Supply, basis: unverified, for: scenarios, check: available_pressure, at_least: demand_pressure}
  - {id: static, title: Static, basis: unverified, for: hoses, check: static_pressure, at_most: 100 psi}
"""
HOSES = """
pack: own
load_cases: [{id: two, hoses: {pick: most-demanding, count: 2, flow: 100 gpm, min_pressure: 50 psi}}]
rules:
  - {id: pressure, title: Pressure, basis: unverified, for: hoses, cases: [two], when: flowing,
     check: operating_pressure, at_least: 50 psi}
"""


@pytest.fixture
def judged(tmp_path):
    def by_pack(data, text=PACK):
        (tmp_path / "own.yaml").write_text(text)
        return check_with(data, tmp_path / "own.yaml")

    return by_pack


def from_tank(psi, *, outlet=None, **pipe_keys):
    """A tank that gives this static pressure, then 500 ft of 2 in bore to a hose of 100 gpm at 50 psi."""
    run = pipe("t", "h", 500, 2, **pipe_keys)
    hoses = [outlet or hose("h")]
    return network({"t": psi / 0.433}, supplies=[tank("t")], pipes=[run], hoses=hoses, sprinklers=[], pumps=[])


def warned(review):
    return " ".join(str(warning) for warning in review["warnings"])


BY_C = 50 + friction(100, 500, 2)
"""105.2 psi. By Darcy-Weisbach new steel takes 94.9, and a smooth wall 86."""
DARCY = {"friction": "darcy-weisbach"}


def test_the_lower_of_two_reels_gives_more():
    reels = [{"node": node, "k": 10, "min_pressure": 36} for node in "ab"]
    data = network({"b": 100}, pipes=[pipe("d", "a"), pipe("a", "b")], hoses=reels, scenario={"at": "d"})
    scenario = solve(data)
    at_lower = 36 + 43.3 + friction(60, 100, 2)
    flow = 60 + 10 * math.sqrt(at_lower)
    assert scenario["demand"]["flow"] == close(flow)
    assert scenario["demand"]["pressure"] == close(at_lower + friction(flow, 100, 2))
    assert (scenario["operating"], scenario["available_pressure"]) == (None, None)


@pytest.mark.parametrize(
    ("keys", "gpm"),
    [({"flow": 80}, 80), ({"flow": 80, "min_pressure": 36}, 80), ({"flow": 50, "min_pressure": 36}, 60)],
)
def test_a_hose_with_a_k_gives_the_larger_of_its_two_minimums(keys, gpm):
    demand = solve(from_tank(100, outlet={"node": "h", "k": 10, **keys}))["demand"]
    assert (demand["flow"], demand["lower_bound"]) == (close(gpm), False)


def test_with_no_supply_no_supply_rule_passes(judged):
    data = network(pipes=[pipe("d", "h")], hoses=[hose("h")], scenario={"at": "d"})
    assert verdict(judged(data), "own.supply") == "missing"


@pytest.mark.parametrize(
    ("k", "psi", "pressure", "flow"),
    [(15, 112, "pass", None), (5, 104, "fail", None), (5, 106, "pass", "fail"), (30, 106, "fail", None)],
)
def test_a_packs_flow_is_the_least_that_a_k_gives(judged, k, psi, pressure, flow):
    """K 15 gives 106 gpm at 50 psi, which takes 111.6 psi; K 5 would give 35, and leave pressure to spare."""
    data = from_tank(psi, outlet={"node": "h", "k": k, "min_pressure": 10})
    review = judged(data, HOSES)
    assert verdict(review, "own.pressure") == pressure
    assert next((finding["verdict"] for finding in findings(review, "physics.hose-flow")), None) == flow


@pytest.mark.parametrize("minor_loss", [None, 3])
@pytest.mark.parametrize("method", ["hazen-williams", "darcy-weisbach"])
def test_the_search_finds_the_pair_of_hoses_by_k_that_trying_each_does(judged, method, minor_loss):
    heights = {"a": 0, "b": 30, "c": 60, "d": 65}
    hoses = [hose(node, k=k) for node, k in zip(heights, (25, 14, 16, None), strict=True)]
    pipes = [pipe(start, end, 100, 2.5, minor_loss=minor_loss) for start, end in itertools.pairwise("tabcd")]
    data = network({"t": 400, **heights}, supplies=[tank("t")], pipes=pipes, hoses=hoses) | {"friction": method}
    demands = {}
    for pair in itertools.combinations(heights, 2):
        demands[pair] = solve(data | {"scenarios": [{"id": "s", "hoses": pair}]})["demand"]
    (search,) = judged(data, HOSES)["search"]["hose_sets"]
    for worst, measure in (("worst", "pressure"), ("largest_flow", "flow")):
        assert search[worst][measure] == close(max(demand[measure] for demand in demands.values()))


def test_a_percentage_lengthens_the_pipe():
    demand = solve(from_tank(100, fittings_allowance="20 %", equivalent_length=10))["demand"]
    assert demand["pipes"]["t-h"]["friction"] == close(friction(100, 610, 2))


@pytest.mark.parametrize(("allowance", "spare", "expected"), [(1, 0.5, "missing"), (1, 5, "pass"), (20, 0.01, "pass")])
def test_a_token_percentage_does_not_stand_for_a_tee_and_an_elbow(judged, allowance, spare, expected):
    """The layout shows 15 ft of fittings, which is 1.4 psi, in 200 ft of pipe."""
    psi = 50 + friction(100, 200 * (1 + allowance / 100), 2.067) + spare
    pipes = [pipe(*ends, length, 2.067, fittings_allowance=allowance) for ends, length in (("ma", 150), ("ah", 50))]
    pipes.append(pipe("a", "x", 10, 4))
    supply = {"id": "m", "node": "m", "kind": "main", "static": psi + 0.433 * 50, "residual": psi + 0.433 * 50}
    data = network({"h": 50}, supplies=[supply | {"flow": 500}], pipes=pipes, hoses=[hose("h")])
    review = judged(data)
    assert verdict(review, "own.supply") == expected
    assert ("percentage for fittings" in warned(review)) == (allowance == 1)


def test_an_inflow_is_solved_but_eases_no_verdict(judged):
    data = from_tank(BY_C - 1)
    data["scenarios"][0]["draws"] = {"h": -40}
    assert solve(data)["operating"]["pipes"]["t-h"]["flow"] == close(60)
    review = judged(data)
    assert verdict(review, "own.supply") == "fail"
    assert "no fire supply" in warned(review)


@pytest.mark.parametrize(
    ("psi", "by_darcy", "by_c"), [(94, "fail", "fail"), (97, "pass", "fail"), (106, "pass", "pass")]
)
def test_a_pack_that_prescribes_hazen_williams_is_judged_by_it(judged, psi, by_darcy, by_c):
    data = from_tank(psi) | DARCY
    assert verdict(judged(data), "own.supply") == by_darcy
    review = judged(data, PACK + "friction: hazen-williams")
    assert verdict(review, "own.supply") == by_c
    own, prescribed = review["scenarios"]
    assert (own["friction"], prescribed["friction"]) == ("darcy-weisbach", "hazen-williams")
    assert prescribed["demand"]["pipes"]["t-h"]["friction"] == close(BY_C - 50)
    assert findings(review, "own.supply")[0]["load_case"] == prescribed["id"]


def test_the_last_edition_of_nfpa_13_judges_and_searches_alike_whatever_the_projects_formula():
    def verdicts(data):
        review = check(data, "nfpa13-2022")
        return [(f["rule"], f["subject"], f["verdict"], f["actual"]) for f in review["findings"] if f["rule"][0] == "n"]

    data = example("grid") | {"codes": []}
    assert verdicts(data | DARCY) == verdicts(data)


def test_a_pack_that_extends_nfpa_14_keeps_its_formula_and_the_report_says_so(tmp_path):
    (tmp_path / "city.yaml").write_text("{pack: city, extends: nfpa14-2019, title: City}")
    data = from_tank(115, outlet=hose("h", hose_size=1.5), absolute_roughness=0) | DARCY  # 65 psi takes 120.2 by C
    review = firecheck.check(project(data), codes=(), packs=[tmp_path / "city.yaml"])
    assert verdict(as_json(review), "nfpa14.hose-pressure") == "fail"
    assert "City prescribes Hazen-Williams" in " ".join(firecheck.render(review, "text").split())


@pytest.mark.parametrize(
    ("pipe_keys", "fluid", "need"),
    [
        ({"material": "steel-sch40", "absolute_roughness": 0}, {}, "pipes[t-h].absolute_roughness"),
        ({"absolute_roughness": 0}, {}, "pipes[t-h].material"),
        ({}, {"viscosity": "0.1 cP"}, "fluid"),
        ({}, {"density": 75}, "fluid"),
    ],
)
def test_a_smooth_wall_or_another_fluid_leaves_undecided_what_would_fail(judged, pipe_keys, fluid, need):
    (finding,) = findings(judged(from_tank(93.5, **pipe_keys) | DARCY | {"fluid": fluid}), "own.supply")
    assert (finding["verdict"], finding["needs"]) == ("missing", [need])


def test_a_low_c_is_not_forgotten_by_darcy_weisbach(judged):
    assert verdict(judged(from_tank(120, c=80) | DARCY), "own.supply") == "missing"
    assert verdict(judged(from_tank(60 + friction(100, 500, 2, 80), c=80) | DARCY), "own.supply") == "pass"


def test_a_light_fluid_does_not_lower_the_static_pressure_that_is_judged(judged):
    data = from_tank(110) | {"fluid": {"density": 50}}
    assert verdict(judged(data), "own.static") == "missing"
    assert verdict(judged(data, PACK + "friction: hazen-williams"), "own.static") == "fail"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [({}, "missing"), ({"material": "copper-l"}, "pass"), ({"material": "steel-sch40"}, "missing")],
)
def test_a_high_c_passes_only_on_a_material_that_has_it(judged, keys, expected):
    assert verdict(judged(from_tank(95, c=150, **keys)), "own.supply") == expected


@pytest.mark.parametrize(("c", "c_factor", "plastic"), [(100, "pass", "not_applicable"), (150, "missing", "missing")])
def test_a_material_that_c_refutes_is_unknown_to_every_rule(c, c_factor, plastic):
    review = check(from_tank(150, c=c), "nfpa14-2019")
    assert (verdict(review, "nfpa14.c-factor"), verdict(review, "nfpa14.exposed-plastic")) == (c_factor, plastic)


def test_the_worksheet_shows_what_the_friction_factor_is_worked_from():
    solved = firecheck.solve(project(from_tank(100, fittings_allowance=20) | DARCY))
    figures = as_json(solved)["scenarios"][0]["friction_factors"]["t-h"]
    assert figures["reynolds"] == close(3162 * 100 / 2 / 1.003, 0.002)  # Re = 3162 gpm / (in × cSt)
    page = firecheck.render(solved, "html")
    assert all(text in page for text in ("Darcy-Weisbach", f"{figures['reynolds']:.0f}", "0.0018", "20 %"))
