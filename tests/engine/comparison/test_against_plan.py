"""A printed calculation against the project's own pipes."""

import copy
import io
import random
from functools import cache

import ezdxf
import pytest
import yaml
from printed import area, building, calculation_of, compared, open_on_plan

import firecheck
from builders import EXAMPLES, as_json, close, findings, friction, hose, link, network, pipe, project, tank
from generated import looped
from sheets import Draughting, read_back

LAYOUTS = ("tree", "loop", "grid")


def honest(seed, layout, **sizes):
    rng = random.Random(seed)
    data, sprinklers = building(rng, layout, **sizes)
    plan = project(data)
    calculation, _ = calculation_of(rng, plan, area(sprinklers), "street", beyond=seed % 2)
    return rng, plan, calculation


def lie_in_a_row(rng, calculation, lie):
    rows = [row for row in calculation["pipes"] if row["c"] == 120 and row["length"] > 1.2]
    row = rng.choice([row for row in rows if lie != "fittings" or row["equivalent_length"] > 1])
    row |= {
        "length": {"length": round(row["length"] * rng.uniform(0.3, 0.7), 1)},
        "bore": {"inside_diameter": row["inside_diameter"] * 1.1},
        "fittings": {"equivalent_length": 0},
        "c-factor": {"c": 140},
    }[lie]
    return row["id"]


@pytest.mark.parametrize(
    ("seed", "layout"),
    [(seed, LAYOUTS[seed % 3]) for seed in range(3)]
    + [pytest.param(seed, LAYOUTS[seed % 3], marks=pytest.mark.slow) for seed in range(3, 8)],
)
def test_an_honest_calculation_passes_and_a_single_lie_is_caught_at_its_row(seed, layout):
    rng, plan, calculation = honest(seed, layout, floors=2)
    assert open_on_plan(compared(plan, calculation)) == set()
    for lie in ("length", "bore", "fittings", "c-factor"):
        false = copy.deepcopy(calculation)
        row = lie_in_a_row(rng, false, lie)
        still_open = open_on_plan(compared(plan, false))
        assert still_open & {(lie, "fail", row), (lie, "review", row)}
        assert {cited for _, verdict, cited in still_open if verdict == "fail"} <= {row}


@cache
def tower():
    data, sprinklers = building(random.Random(5), floors=3, lines=5, heads=5)
    return project(data), sprinklers


def of_tower(flowing=None, feed="street", **options):
    plan, sprinklers = tower()
    return plan, *calculation_of(random.Random(1), plan, flowing or area(sprinklers), feed, **options)


def row_to(calculation, node):
    return max((row for row in calculation["pipes"] if node in (row["from"], row["to"])), key=lambda row: row["length"])


def kinds(review):
    return {(rule, verdict) for rule, verdict, _ in open_on_plan(review)}


@pytest.mark.parametrize("place", [{"floor": 1}, {"last_line": 3}])
def test_a_main_cut_to_fit_a_nearer_place_does_not_pass_until_a_tag_settles_it(place):
    sprinklers = tower()[1]
    nearer, remote = area(sprinklers, **place), area(sprinklers)
    plan, calculation, names = of_tower(nearer)
    review = compared(plan, calculation)
    assert kinds(review) == {("match", "review")}
    assert any(set(other.outlets) <= set(remote) for other in review.audits[0].plan.other_places)
    assert open_on_plan(compared(plan, calculation, {names[nearer[0]]: nearer[0]})) == set()
    assert ("length", "fail") in kinds(compared(plan, calculation, {names[nearer[0]]: remote[0]}))


@pytest.mark.parametrize(("tags", "words"), [({"nope": "street"}, "calculation has no"), ({"1": "stret"}, "street")])
def test_a_tag_must_name_a_node_of_each(tags, words):
    plan, calculation, _ = of_tower()
    with pytest.raises(firecheck.InputError, match=words):
        compared(plan, calculation, tags)


def test_equal_ids_settle_the_place():
    plan, calculation, _ = of_tower(area(tower()[1], floor=0), rename=False)
    review = compared(plan, calculation)
    assert (open_on_plan(review), review.audits[0].plan.matched_by) == (set(), "tags")


def standpipe(lengths, names):
    pipes = [pipe(start, end, length, 4) for start, end, length in zip(names, names[1:], lengths, strict=False)]
    return network(pipes=pipes, hoses=[hose(name) for name in names[1:]], supplies=[tank(names[0])])


def as_calculation(data, flowing, at):
    scenario = {"id": "area", "hoses": flowing, "at": at}
    hoses = [outlet for outlet in data["hoses"] if outlet["node"] in flowing]
    return {**data, "supplies": [], "hoses": hoses, "scenarios": [scenario]}


def test_numbers_that_are_equal_by_chance_match_nothing():
    plan = project(standpipe([30, 12, 17, 22, 27], "123456"))
    review = compared(plan, as_calculation(standpipe([59, 22, 27], "1234"), ["3", "4"], "1"))
    assert review.audits[0].plan.outlets == {"3": "5", "4": "6"}
    assert open_on_plan(review) == set()


def test_the_need_on_the_plan_is_told_beside_that_of_the_calculation():
    plan = project(standpipe([100, 100], "abc"))
    review = as_json(compared(plan, as_calculation(standpipe([100, 50], "abc"), ["c"], "a")))
    need = review["audit"][0]["plan"]["need"]
    assert need["pressure"] == close(50 + friction(100, 200, 4))
    assert need["calculated_pressure"] == close(50 + friction(100, 150, 4))


def test_what_is_on_the_safe_side_is_no_finding():
    plan, calculation, _ = of_tower()
    for row in calculation["pipes"]:
        row |= {"length": row["length"] * 1.1, "inside_diameter": row["inside_diameter"] * 0.97, "c": 100}
        row["equivalent_length"] *= 0.65  # as much as that C and that bore make of the same fittings
    assert not {verdict for _, verdict in kinds(compared(plan, calculation))} & {"fail"}


def test_fittings_may_be_given_within_the_length():
    plan, calculation, _ = of_tower()
    for row in calculation["pipes"]:
        row["length"] += row.pop("equivalent_length")
    assert open_on_plan(compared(plan, calculation)) == set()


def test_drops_that_are_left_out_are_for_a_person_to_judge():
    plan, calculation, _ = of_tower([f"{node}^" for node in area(tower()[1])])
    assert kinds(compared(plan, calculation)) == {("drop", "review")}


@pytest.mark.parametrize("seed", range(8))
def test_random_loops_with_no_repeats(seed):
    rng = random.Random(seed)
    pipes = [row for row in looped(rng)["pipes"] if row["from"][0] == row["to"][0] == "n"]
    flowing = rng.sample(sorted({row[end] for row in pipes for end in ("from", "to")} - {"n0"}), 2)
    sprinklers = [{"node": node, "k": "80 L/min/bar^0.5"} for node in flowing]
    plan = project(network(pipes=pipes, sprinklers=sprinklers, supplies=[tank("n0")]))
    calculation, _ = calculation_of(rng, plan, flowing, "n0")
    assert open_on_plan(compared(plan, calculation)) == set()
    row = rng.choice(calculation["pipes"])
    row["length"] *= 0.6
    assert ("length", "fail", row["id"]) in open_on_plan(compared(plan, calculation))


def test_a_tee_may_be_counted_in_the_row_before_it():
    plan, calculation, names = of_tower()
    rows = [row for row in calculation["pipes"] if names["t2.4"] in (row["from"], row["to"])]
    branch, main = sorted(rows, key=lambda row: row["inside_diameter"])
    main["equivalent_length"] += branch["equivalent_length"]
    branch["equivalent_length"] = 0
    assert open_on_plan(compared(plan, calculation)) == set()


def test_outlets_that_are_lower_in_the_calculation_fail_at_the_riser():
    plan, calculation, _ = of_tower()
    top = max(node["elevation"] for node in calculation["nodes"])
    for node in calculation["nodes"]:
        node["elevation"] -= 1.2 * (node["elevation"] > top - 1)
    (finding,) = findings(as_json(compared(plan, calculation)), "audit.plan-rise")
    riser = next(pipe for pipe in plan.pipes if pipe.id == finding["subject"])
    assert (finding["verdict"], riser.to_node[0]) == ("fail", "r")
    assert finding["margin"] == pytest.approx(-1.2, abs=0.1)


def test_another_k_fails():
    plan, calculation, _ = of_tower()
    calculation["sprinklers"][4]["k"] = 115
    assert open_on_plan(compared(plan, calculation)) == {("k", "fail", calculation["sprinklers"][4]["node"])}


def test_a_sprinkler_skipped_between_two_that_flow_fails():
    flowing = area(tower()[1])
    skipped = flowing.pop(1)
    plan, calculation, _ = of_tower(flowing)
    (finding,) = findings(as_json(compared(plan, calculation)), "audit.plan-skipped")
    assert (finding["subject"], finding["verdict"]) == (skipped, "fail")


@pytest.mark.parametrize("ends", [("s2.4a4", "s2.3a4"), ("base", "t2.4"), ("t2.3", "t2.4")])
def test_a_loop_that_only_the_calculation_has_fails(ends):
    plan, calculation, names = of_tower(rename=False)
    start, end = (f"{node}^" if f"{node}^" in names else node for node in ends)
    calculation["pipes"].append({"id": "tie", "from": start, "to": end, "length": 9, "inside_diameter": 100})
    assert open_on_plan(compared(plan, calculation)) == {("extra-pipe", "fail", "tie")}


def test_rows_before_the_feed_are_listed_and_pipes_after_it_that_are_left_out_do_not_pass():
    plan, calculation, _ = of_tower(beyond=2)
    review = compared(plan, calculation)
    assert (open_on_plan(review), len(review.audits[0].plan.beyond)) == (set(), 2)
    plan, calculation, _ = of_tower(feed="base")
    (finding,) = findings(as_json(compared(plan, calculation)), "audit.plan-not-calculated")
    assert (finding["subject"], finding["verdict"]) == ("p0", "review")


def test_the_calculation_of_another_building_is_matched_nowhere():
    plan, calculation, _ = of_tower()
    review = compared(project(standpipe([30, 12, 17], "abcd")), calculation)
    assert kinds(review) == {("match", "review")}
    assert "nothing was compared" in " ".join(firecheck.render(review, detail="full").split())
    rng = random.Random(0)
    for row in calculation["pipes"]:
        row["length"] = rng.uniform(7, 30)
    assert kinds(compared(plan, calculation)) == {("match", "review")}


def test_a_pump_and_a_fixed_loss_are_links_of_no_length():
    def pumped(loss):
        pipes = [pipe("t", "in", 10, 6), pipe("out", "v", 40, 4), pipe("w", "h", 90, 4)]
        valves = [link("bfp", "v", "w", kind="loss", loss=loss)]
        pumps = [link("pump", "in", "out", curve=[[0, 120], [500, 100]])]
        return network(pipes=pipes, valves=valves, pumps=pumps, hoses=[hose("h")], supplies=[tank("t")])

    plan = project(pumped(5))
    review = compared(plan, as_calculation(pumped(5), ["h"], "out"))
    assert (open_on_plan(review), len(review.audits[0].plan.pairs)) == (set(), 3)
    assert review.audits[0].plan.need.plan_node == "out"
    assert ("loss", "review") in kinds(compared(plan, as_calculation(pumped(1), ["h"], "out")))


def test_on_a_drawing_a_finding_cites_the_row_and_the_entity_and_is_marked(tmp_path):
    plan = firecheck.load(EXAMPLES / "drawn" / "edificio.yaml")
    heights = {node.id: (node.floor, node.x, node.y) for node in plan.nodes}
    flowing = sorted((sprinkler.node for sprinkler in plan.sprinklers), key=heights.get)[-6:]
    calculation, names = calculation_of(random.Random(0), plan, flowing, "calle")
    tags = {names[flowing[0]]: flowing[0]}
    assert open_on_plan(compared(plan, calculation, tags)) == set()
    row = next(row for row in calculation["pipes"] if 2 < row["length"] < 5 and row["inside_diameter"] < 45)
    row["length"] -= 1
    review = compared(plan, calculation, tags)
    (finding,) = findings(as_json(review), "audit.plan-length")
    sources = [given["source"] for given in finding["inputs"]]
    assert sources[0] == f"memoria:{calculation['pipes'].index(row) + 2}"
    assert "edificio.dxf:handle=" in sources[1]
    assert as_json(review)["audit"][0]["first_wrong"]["source"] == sources[0]
    for lang, words in (("en", "shorter"), ("es", "más corto")):
        text = " ".join(firecheck.render(review, lang=lang).split())
        assert words in text
        assert sources[0] in text
    marks = firecheck.render(review, "dxf")
    marks = ezdxf.read(io.StringIO(marks if isinstance(marks, str) else marks.decode()))
    assert any("shorter in the calculation" in text.text for text in marks.modelspace().query("MTEXT"))


@pytest.mark.parametrize("is_tagged", [True, False])
def test_tags_beside_the_nodes_of_a_drawing_settle_the_place(tmp_path, is_tagged):
    draughting = Draughting(unit="mm", header="mm", turn=30)
    heads = draughting.comb(lines=4)
    if is_tagged:
        for number, y in enumerate((3, 6, 9)):
            draughting.text(f"N{number}", (6.3, y + 0.3))
    plan = read_back(draughting, tmp_path)
    flowing = [sprinkler.node for sprinkler in plan.sprinklers if sprinkler.node.split("@")[0] in heads[3:6]]
    calculation, names = calculation_of(random.Random(0), plan, flowing, "feed")
    text = str(calculation)
    for node in flowing:
        text = text.replace(f"'{names[node]}'", f"'N{heads[3:6].index(node.split('@')[0])}'")
    review = compared(plan, yaml.safe_load(text))
    assert kinds(review) == (set() if is_tagged else {("match", "review")})


@pytest.mark.parametrize("ends", [["ab"], ["ab", "bc", "ca"]])
@pytest.mark.parametrize("outlets", ["", "b"])
def test_a_plan_with_no_supply_or_no_outlets_does_not_pass(ends, outlets):
    data = network(pipes=[pipe(*pair) for pair in ends], hoses=[hose(node) for node in outlets], scenarios=None)
    review = compared(project(data), as_calculation(standpipe([60], "xy"), ["y"], "x"), {"y": "b"})
    assert open_on_plan(review)
