"""Suggested changes."""

import itertools
import json
import random

import pytest

import firecheck
from builders import EXAMPLES, as_json, example, friction, hose, link, main, network, run, tank

SIZES = {
    1: (1.049, 1.68),
    1.25: (1.38, 2.27),
    1.5: (1.61, 2.72),
    2: (2.067, 3.65),
    2.5: (2.469, 5.79),
    3: (3.068, 7.58),
    4: (4.026, 10.79),
}
"""Each one's bore, and its weight in lb/ft, from the mills' tables."""
SERVED = {"id": "served", "for": "scenarios", "check": "available_pressure", "at_least": "demand_pressure"}


@pytest.fixture
def fix(write, tmp_path):
    def fix(data, *rules, **options):
        packs = [write({"pack": "own", "rules": list(rules)}, "pack.json")] if rules else []
        outcome = firecheck.fix(write(data, "in.json"), tmp_path / "out.json", packs=packs, **options)
        assert firecheck.check(tmp_path / "out.json", packs=packs).result == outcome.after.result
        return as_json(outcome), json.loads((tmp_path / "out.json").read_text())

    return fix


def run_of(start, end, size, length):
    return {"id": end, "from": start, "to": end, "size": size, "length": length}


@pytest.mark.parametrize("priced", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_its_choice_of_pipes_is_that_of_brute_force(fix, write, seed, priced):
    rng = random.Random(seed)
    ways = {"a": ("m", 90), "b": ("a", 90), "h": ("b", 50), "c": ("b", 40), "g": ("c", 40)}
    pipes = [run_of(start, end, rng.choice([1, 1.25, 1.5]), rng.randint(10, 120)) for end, (start, _) in ways.items()]
    if priced:
        per_foot = {size: 3 + 2 * i**2 for i, size in enumerate(SIZES)}
    else:
        per_foot = {size: weight for size, (_, weight) in SIZES.items()}

    def passes(sizes):
        lost = {
            pipe["id"]: friction(ways[pipe["id"]][1], pipe["length"], SIZES[size][0])
            for pipe, size in zip(pipes, sizes, strict=True)
        }
        return 50 + lost["a"] + lost["b"] + max(lost["h"], lost["c"] + lost["g"]) <= 70

    def cost(sizes):
        return sum(
            (per_foot[size] - per_foot[pipe["size"]]) * pipe["length"] for pipe, size in zip(pipes, sizes, strict=True)
        )

    options = [[size for size in SIZES if size >= pipe["size"]][:5] for pipe in pipes]
    least = min(cost(sizes) for sizes in itertools.product(*options) if passes(sizes))
    prices = write(
        "item;size;price;per\n" + "".join(f"pipe;{size};{price};ft\n" for size, price in per_foot.items()),
        "prices.csv",
    )
    data = network(pipes=pipes, hoses=[hose("h", 50), hose("g", 40)], supplies=[main("m", 70, 70, 500)])
    report, written = fix(data, SERVED, prices=prices if priced else None)
    assert passes([pipe["size"] for pipe in written["pipes"]])
    assert cost([pipe["size"] for pipe in written["pipes"]]) == pytest.approx(least, rel=2e-3)
    assert (report["added_cost" if priced else "added_weight"], report["least"]) == (
        pytest.approx(least, rel=5e-3),
        True,
    )


def pumped(flow, pressure, **pump):
    pumps = [link("p", "t", "out", rated_flow=100, rated_pressure=60, **pump)]
    return network(
        pumps=pumps, pipes=[run_of("out", "h", 4, 0)], hoses=[hose("h", flow, pressure)], supplies=[tank("t")]
    )


def test_the_courses_pump(fix):
    rated = {"id": "rated", "for": "pumps", "check": "rated_flow", "at_least": "flow"}
    head = {"id": "head", "for": "pumps", "check": "rated_pressure", "at_least": "required_head"}
    (pump,) = fix(pumped(250, 125, efficiency=0.65), rated, head)[0]["pumps"]
    assert (pump["rated_flow"], pump["rated_pressure"], round(pump["power"]), pump["motor"]) == (250, 125, 28, 30)


@pytest.mark.slow
def test_a_larger_pump_brings_its_pipes_and_fittings_along_and_nothing_else_changes(fix, monkeypatch):
    # It would spend a minute on looking for cheaper pipes, which the test against brute force covers.
    monkeypatch.setattr("firecheck.analyses.fix.pipes.MOST_TRIALS", 20)
    data = example("clinic")
    del data["building"]["outline"]  # or each trial measures the floors again
    data["scenarios"][0]["density"] = "0.3 gpm/ft2"
    report, written = fix(data, keep=["pumps"])
    assert "nfpa20.max-demand" in {failure["rule"] for failure in report["unmended"]}
    report, written = fix(data)
    assert {failure["reason"] for failure in report["unmended"]} <= {"calculation"}
    assert {"rated_flow", "test_capacity", "fire_reserve"} <= {change["key"] for change in report["changes"]}
    untouched = data.keys() - {"pipes", "pumps", "supplies"}
    assert {key: written[key] for key in untouched} == {key: data[key] for key in untouched}


def test_a_tank_is_enlarged_to_the_reserve(fix):
    data = example("plant")
    data["supplies"][0] |= {"volume": 20, "fire_reserve": 20}
    report, written = fix(data)
    assert (report["result"], written["supplies"][0]["fire_reserve"]) == ("complies", 67.2)  # 2 × 140 L/min × 2 h × 2


@pytest.mark.parametrize(("fact", "added"), [("static_pressure", "prv"), ("operating_pressure", "loss")])
def test_a_cabinet_over_pressure_gets_a_valve_or_a_plate(fix, fact, added):
    data = network(pipes=[run_of("m", "h", 2, 0)], hoses=[hose("h")], supplies=[main("m", 130, 130, 500)])
    report, written = fix(data, SERVED, {"id": "most", "for": "hoses", "check": fact, "at_most": "100 psi"})
    (valve,) = written["valves"]
    assert (report["result"], valve["kind"], valve.get("setting", 100)) == ("complies", added, 100)
    if added == "loss":  # Q = 29.84 C d² √(Δp / (1 − β⁴)), of which about 1 − β^1.9 is not recovered
        ratio = valve["orifice"] / 2.067
        assert (100 / (29.84 * 0.61 * valve["orifice"] ** 2)) ** 2 * (1 - ratio**4) * (1 - ratio**1.9) == pytest.approx(
            30, rel=0.04
        )


def test_a_jockey_that_sets_the_static_pressure_is_turned_down(fix):
    data = pumped(100, 40, role="duty", curve=[[0, 70], [100, 60], [150, 40]])
    data["pumps"].append(link("j", "t", "out", role="jockey", start_pressure=100, stop_pressure=110))
    _, written = fix(data, {"id": "most", "for": "hoses", "check": "static_pressure", "at_most": "80 psi"})
    assert (written["pumps"][1]["start_pressure"], written["pumps"][1]["stop_pressure"], "valves" in written) == (
        70,
        80,
        False,
    )


def test_it_never_breaks_one_requirement_to_fix_another(fix):
    data = network(pipes=[run_of("m", "h", 1, 100)], hoses=[hose("h")], supplies=[main("m", 70, 70, 500)])
    report, _ = fix(data, SERVED, {"id": "thin", "for": "pipes", "check": "size", "at_most": "1 1/2 in"})
    assert (report["changes"], report["unmended"][0]["reason"]) == ([], "side-effect")


@pytest.mark.slow
def test_it_says_what_it_cannot_fix():
    reasons = {
        failure["rule"]: failure["reason"] for failure in as_json(firecheck.fix(EXAMPLES / "aquinate.yaml"))["unmended"]
    }
    assert reasons == {"nfpa13.max-coverage": "layout", "nsr10.standpipes-required": "building"}
    assert (
        "No design meets both"
        in as_json(firecheck.fix(EXAMPLES / "plant.yaml", codes=["rcdf-1993", "nfpa14-2019"]))["contradictions"][0]
    )


TEXT = """# Kept
format: 1
name: x
units: us
nodes:
  - {id: m, elevation: 0}
  - {id: a, elevation: 0}
  - {id: h, elevation: 0}  # ñ
Tramos:
  - &run
    id: long  # kept too
    from: m
    to: a
    Diámetro: 25 mm
    length: 100
  - {<<: *run, id: short, from: a, to: h, length: 0}
hoses: [{node: h, flow: 100, min_pressure: 50}]
supplies: [{id: m, node: m, kind: main, static: 70, residual: 70, flow: 500}]
scenarios: [{id: s, hoses: [h]}]
"""


def test_a_yaml_file_keeps_its_comments_order_and_line_ends(tmp_path, write):
    (source := tmp_path / "in.yaml").write_text(TEXT, "utf-8", newline="\r\n")
    most = {"id": "most", "for": "hoses", "check": "static_pressure", "at_most": "65 psi"}
    done = run(
        "fix", source, "-o", tmp_path / "out.yaml", "--pack", write({"pack": "own", "rules": [SERVED, most]}, "p.json")
    )
    wanted = (
        TEXT.replace("25 mm", "50 mm")
        .replace("length: 0}", "length: 0, Diámetro: 25 mm}")
        .replace("to: h,", "to: h-prv,")
    )
    wanted = (
        wanted.replace("# ñ", "# ñ\n  - {id: h-prv, elevation: 0}")
        + "\nvalves:\n  - {id: h-prv, from: h-prv, to: h, kind: prv, setting: 65}\n"
    )
    assert (done.exit_code, (tmp_path / "out.yaml").read_bytes().decode()) == (0, wanted.replace("\n", "\r\n"))
    assert run("fix", source, "-o", source).exit_code == 2


def test_a_project_that_fails_nothing_is_written_as_it_is(tmp_path):
    assert firecheck.fix(EXAMPLES / "clinic.yaml", tmp_path / "out.yaml").changes == ()
    assert (tmp_path / "out.yaml").read_bytes() == (EXAMPLES / "clinic.yaml").read_bytes()


def test_an_equivalent_length_grows_with_its_pipe(fix):
    """There are 7 psi to spend. In 1 1/4 in, 30 ft would lose 5.6, but the 40 ft that it would come to lose 7.5."""
    pipes = [run_of("m", "h", 1, 10) | {"equivalent_length": 20}]
    _, written = fix(network(pipes=pipes, hoses=[hose("h", 50, 50)], supplies=[main("m", 57, 56, 1000)]), SERVED)
    assert (written["pipes"][0]["size"], written["pipes"][0]["equivalent_length"]) == (
        1.5,
        40,
    )  # an elbow: 2 ft, then 4


def test_it_does_not_make_the_submitted_figures_fail(fix):
    parts = {"pipes": [run_of("m", "h", 2, 1)], "hoses": [hose("h")], "supplies": [main("m", 150, 149, 1000)]}
    rule = {"id": "most", "for": "hoses", "check": "operating_pressure", "at_most": "100 psi"}
    report, written = fix(network(**parts, scenario={"submitted": {"pressure": 51}}), rule)
    kinds = [valve["kind"] for valve in written["valves"]]
    assert (kinds, report["unmended"]) == (["prv"], [])  # a plate would raise it


def test_a_yaml_file_takes_in_the_table_that_it_points_at(write, tmp_path):
    write("nodo;cota (m)\na;1", "nodos.csv")
    source = write("# Mío\nformat: 1\nnombre: x\nunits: metric\nnodos: nodos.csv  # de Excel\npipes: []\n")
    firecheck.fix(source, out := tmp_path / "out.yaml")
    assert out.read_text("utf-8") == source.read_text("utf-8").replace(
        " nodos.csv  # de Excel", "  # de Excel\n  - {id: a, elevation: 1}"
    )


def test_a_closed_pipe_is_never_enlarged_for_a_searched_case(write, tmp_path):
    pipes = [run_of("m", "a", 1, 100), run_of("a", "b", 2, 10), run_of("m", "b", 1, 5) | {"id": "shut", "closed": True}]
    data = network(pipes=pipes, hoses=[hose("a"), hose("b")], supplies=[main("m", 90, 85, 500)])
    data["scenarios"][0]["hoses"] = ["a"]
    worst = {"id": "worst", "hoses": {"pick": "most-demanding", "count": 1, "flow": "flow", "min_pressure": "50 psi"}}
    pack = write({"pack": "own", "load_cases": [worst], "rules": [SERVED | {"cases": ["worst"]}]}, "pack.json")
    outcome = firecheck.fix(write(data, "in.json"), packs=[pack])
    # 100 gpm loses 67 psi in 100 ft of 1 1/4 in pipe and 32 psi in 1 1/2 in, and there are 39 to spare.
    assert 50 + friction(100, 100, 1.61) + friction(100, 10, 2.067) < 89 < 50 + friction(100, 100, 1.38)
    assert [(change.element, change.new) for change in outcome.changes] == [("a", pytest.approx(1.5 * 0.0254))]
    assert outcome.after.result == "complies"
