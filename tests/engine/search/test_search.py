"""The search for the worst design area and the worst hoses, against one-at-a-time solves and counts made by hand."""

import math
import random
from itertools import chain, combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from typer.testing import CliRunner

import firecheck
from builders import EXAMPLES, as_json, check, close, findings, hose, link, main, network, pipe, project, tank, verdict
from buildings import gridded
from firecheck.cli import progress
from firecheck.cli.app import app
from firecheck.engine.check import prepare
from firecheck.engine.hydraulics.draws import Load
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.search import hose_sets, worst
from firecheck.engine.search.areas import AreaSize, design_areas
from generated import looped, randoms

FOOT = 0.3048
ZONE = {"id": "z", "hazard": "ordinary-1", "system": "wet", "ceiling_height": 25, "ceiling_slope": 0}
ZONE |= {"concealed_combustible_space": False}
fewer = settings(max_examples=settings().max_examples // 4)


def system(rng, kind, lines=4, heads=7, turn=0.0, sprigs=False):
    """Lines 12 ft apart with heads 10 ft apart, as a tree, a loop or a grid, with random bores and slopes."""
    nodes = {"t": (0, -40, 0), "s": (0, -30, 0), "d": (0, -20, 0)}
    pipes = [pipe("t", "s", 12, 6)]
    sprinklers = []

    def lay(start, end, bore):
        pipes.append(pipe(start, end, math.dist(nodes[start], nodes[end]) + rng.uniform(0, 9), bore))

    for j in range(lines):
        nodes[f"w{j}"] = (0, 12 * j, 10)
        nodes[f"e{j}"] = (10 * heads, 12 * j, 10)
        lay(f"w{j - 1}" if j else "d", f"w{j}", rng.uniform(2, 4))
        for i in range(heads):
            nodes[f"{j}-{i}"] = (10 * i + 5, 12 * j, 10 + rng.uniform(0, 1.5))
            lay(f"{j}-{i - 1}" if i else f"w{j}", f"{j}-{i}", rng.uniform(1.2, 2.2))
            name = f"{j}-{i}s" if sprigs else f"{j}-{i}"
            if sprigs:
                nodes[name] = (*nodes[f"{j}-{i}"][:2], 13)
                lay(f"{j}-{i}", name, 1.05)
            sprinklers.append({"node": name, "k": rng.choice([5.6, 8]), "coverage": 120, "zone": "z"})
        if kind == "grid" or (kind == "loop" and j in (0, lines - 1)):
            lay(f"{j}-{heads - 1}", f"e{j}", rng.uniform(1.2, 2.2))
        if kind != "tree" and j:
            lay(f"e{j - 1}", f"e{j}", rng.uniform(2, 3))
    pumps = [link("p", "s", "d", curve=[[0, 130], [200, 125], [900, 20]])]
    data = network(pipes=pipes, pumps=pumps, supplies=[tank("t")], sprinklers=sprinklers, hoses=[], zones=[ZONE])
    cos = math.cos(turn)
    sin = math.sin(turn)
    data["nodes"] = [
        {"id": name, "x": x * cos - y * sin, "y": x * sin + y * cos, "elevation": z}
        for name, (x, y, z) in nodes.items()
    ]
    return data | {"scenarios": [], "codes": ["nfpa13-2019"]}


def by_hand(lines, heads, suffix=""):
    """1500 ft2 at 120 each is 13 sprinklers, and 46.5 ft is 5 along a line: two lines, and three on the next."""
    for j in range(lines):
        for way in (1, -1):
            if not 0 <= j + 2 * way < lines:
                continue
            for i in range(heads - 4):
                full = [f"{line}-{head}{suffix}" for line, head in product((j, j + way), range(i, i + 5))]
                for k in range(3):
                    yield full + [f"{j + 2 * way}-{i + k + n}{suffix}" for n in range(3)]


def search(data):
    return as_json(firecheck.search(project(data)))


def assert_agrees(data, areas):
    (zone,) = search(data)["zones"]
    scenarios = [{"id": i, "density": 0.15, "sprinklers": area} for i, area in enumerate(areas)]
    solved = as_json(firecheck.solve(project(data | {"scenarios": scenarios})))["scenarios"]
    assert zone["positions"] == len(solved)
    assert zone["worst"]["pressure"] == close(max(scenario["demand"]["pressure"] for scenario in solved), 1e-5)
    assert zone["largest_flow"]["flow"] == close(max(scenario["demand"]["flow"] for scenario in solved), 1e-5)
    spare = min(scenario["available_pressure"] - scenario["demand"]["pressure"] for scenario in solved)
    assert zone["worst_margin"]["margin"] == pytest.approx(spare, abs=1e-3)
    return zone


@pytest.mark.parametrize("kind", ["tree", "loop", "grid"])
@fewer
@given(randoms)
def test_the_search_agrees_with_solving_each_area_alone(kind, rng):
    sprigs = rng.random() < 0.5
    assert_agrees(system(rng, kind, turn=rng.uniform(0, 6.3), sprigs=sprigs), by_hand(4, 7, "s" if sprigs else ""))


@pytest.mark.parametrize("valve", [{"kind": "check"}, {"kind": "loss", "loss": 4}, {"kind": "prv", "setting": 75}])
@pytest.mark.parametrize(("kind", "place"), [("tree", "w2-2-0"), ("grid", "w2-2-0"), ("grid", "d-w0")])
def test_a_valve_before_the_zone_or_inside_it(valve, kind, place):
    data = system(random.Random(1), kind)
    (cut,) = (run for run in data["pipes"] if run["id"] == place)
    data["nodes"].append({"id": "v", "elevation": 10})
    data["valves"] = [link("v", cut["from"], "v", **valve)]
    cut["from"] = "v"
    assert_agrees(data, by_hand(4, 7))


def test_a_zone_with_two_supplies():
    data = system(random.Random(2), "grid")
    data["nodes"].append({"id": "m", "elevation": 250})
    data["pipes"].append(pipe("m", "e3", 300, 2))
    data["supplies"].append(tank("m"))
    with_tank = assert_agrees(data, by_hand(4, 7))
    data["supplies"][1] = main("m", 10, 5, 500)  # the hose allowance is drawn there, and is no part of the demand
    assert search(data)["zones"][0]["worst"]["pressure"] == close(with_tank["worst"]["pressure"])


@given(randoms)
def test_each_set_of_a_batch_on_any_looped_network_has_its_own_demand(rng):
    net = prepare(project(looped(rng))).network
    nodes = [node for name, node in net.index.items() if name.startswith("n")]
    candidates = [(node, rng.uniform(4e-6, 7e-6), rng.uniform(5e4, 2e5)) for node in nodes[1:]]
    base = Load(draws=((nodes[-1], 0.002),), at=nodes[0])
    data = net.project.model_copy(update={"supplies": (), "pumps": ()})
    trial = worst.OutletSearch(prepare(data).network, base, candidates, hoses=False)
    sets = [tuple(rng.sample(range(len(candidates)), rng.randint(1, len(candidates)))) for _ in range(6)]
    for members, head, flow in zip(sets, *trial.screen(sets, lambda *_: None), strict=True):
        alone = SolvedLoad(trial.network, trial.load(members))
        assert flow == close(alone.demand_flow, 1e-4)
        root = trial.batches.reduced.root
        assert head == close(alone.demand_state.pressure[root] + net.elevation_head[root], 1e-4)


def test_a_plain_grids_worst_area_is_not_in_its_far_corner():
    (zone,) = search(gridded(8, 20))["zones"]
    heads = [int(name.split("-")[2]) for name in zone["worst"]["sprinklers"]]
    assert 6 <= min(heads) < max(heads) <= 16
    assert zone["worst"]["pressure"] > 1.04 * zone["submitted"]["pressure"]


def test_the_example_passes_as_submitted_and_fails_at_its_worst_area_with_both_figures():
    review = as_json(firecheck.check(EXAMPLES / "grid.yaml"))
    assert [verdict(review, f"nfpa13.{rule}") for rule in ("supply-pressure", "worst-area-supply")] == ["pass", "fail"]
    (finding,) = (finding for finding in findings(review, "nfpa13.most-demanding-area") if finding["verdict"] == "fail")
    (zone,) = review["search"]["zones"]
    assert finding["actual"] == close(review["scenarios"][0]["demand"]["pressure"])
    assert finding["required"] == close(0.99 * zone["worst"]["pressure"])


@pytest.mark.parametrize(
    ("zone", "sprinkler", "area", "count"),
    [
        ({"system": "dry"}, {}, 1950, 17),
        ({"system": "dry", "ceiling_slope": 0.2}, {}, 2535, 22),
        ({"ceiling_height": 10, "ceiling_pockets": False}, {"response": "quick"}, 900, 8),
        ({"ceiling_height": 10, "ceiling_pockets": False}, {"response": "quick", "coverage": 300}, 900, 5),
        ({"system": "deluge"}, {}, None, 48),
        ({"hazard": "light", "style": "residential"}, {}, None, 4),
    ],
)
def test_the_size_comes_from_the_pack_with_its_adjustments(zone, sprinkler, area, count):
    data = system(random.Random(3), "tree", 6, 8) | {"zones": [ZONE | zone]}
    data["sprinklers"] = [original | sprinkler for original in data["sprinklers"]]
    (searched,) = search(data)["zones"]
    assert (searched["area"], len(searched["worst"]["sprinklers"])) == (area and close(area), count)


def areas_of(points, angles=0.0):
    shape = AreaSize(1500 * FOOT**2, 1.2 * math.sqrt(1500) * FOOT, 0)
    metres = np.array(points, float) * FOOT
    areas = design_areas(metres, np.zeros(len(points)) + angles, [120 * FOOT**2] * len(points), shape)
    return [[points[i] for i in area] for area in sorted(areas)]


def test_too_few_lines_make_the_area_longer_and_short_lines_make_it_deeper():
    two = areas_of([(10 * i, 12 * j) for j, i in product(range(2), range(10))])
    assert {(len(area), max(area)[0] - min(area)[0]) for area in two} == {(13, 60)}
    assert len(two) == 4 * 2 * 2  # seven along, in four places, with six of seven on either line
    short = areas_of([(10 * i, 12 * j) for j, i in product(range(6), range(3))])
    assert {(len(area), len({y for _, y in area})) for area in short} == {(13, 5)}


def test_an_area_does_not_jump_between_two_buildings_and_every_sprinkler_is_in_one():
    points = [(10 * i + x, 12 * j) for x, j, i in product((0, 300), range(3), range(5))]
    areas = areas_of(points)
    assert all(max(area)[0] - min(area)[0] == 40 for area in areas)
    assert set(chain.from_iterable(areas)) == set(points)


def test_each_wing_is_searched_along_its_own_lines():
    east = [(10 * i, 12 * j) for j, i in product(range(6), range(6))]
    north = [(12 * j, 100 + 10 * i) for j, i in product(range(6), range(6))]
    areas = areas_of(east + north, np.repeat([0, math.pi / 2], 36))
    for wing, along in ((east, 0), (north, 1)):
        inside = [area for area in areas if set(area) <= set(wing)]
        assert len(inside) == 8 * 2 * 3
        assert {len({point[along] for point in area}) for area in inside} == {5}


def test_the_room_method_tries_each_room_with_two_beyond_an_open_doorway():
    data = system(random.Random(4), "tree", 2, 6) | {"zones": [ZONE | {"hazard": "light", "design_method": "room"}]}
    data["rooms"] = [{"id": "a", "open_doorways": 0}, {"id": "b", "open_doorways": 1}]
    for sprinkler in data["sprinklers"]:
        sprinkler["room"] = "b" if int(sprinkler["node"][-1]) >= 4 else "a"
    result = search(data)
    assert result["zones"][0]["positions"] == 2
    areas = {
        "a": [f"{j}-{i}" for j, i in product(range(2), range(4))],
        "b": [f"{j}-{i}" for j, i in product(range(2), (3, 4, 5))],
    }
    scenarios = [{"id": name, "density": 0.1, "sprinklers": area} for name, area in areas.items()]
    solved = as_json(firecheck.solve(project(data | {"scenarios": scenarios})))["scenarios"]
    assert result["zones"][0]["worst"]["pressure"] == close(max(case["demand"]["pressure"] for case in solved))


@pytest.mark.parametrize(("section", "key"), [("nodes", "x"), ("sprinklers", "coverage"), ("sprinklers", "zone")])
def test_without_an_input_the_search_is_missing_and_names_it(section, key):
    data = system(random.Random(5), "tree")
    record = next(record for record in data[section] if "1-1" in (record.get("id"), record.get("node")))
    del record[key]
    (finding,) = findings(check(data, "nfpa13-2019"), "nfpa13.worst-area-supply")
    assert (finding["verdict"], finding["needs"]) == ("missing", [f"{section}[1-1].{key}"])


def test_an_area_that_could_be_larger_is_searched_but_cannot_pass():
    data = system(random.Random(5), "grid")
    assert verdict(check(data, "nfpa13-2019"), "nfpa13.worst-area-supply") == "pass"
    data["zones"] = [ZONE | {"ceiling_slope": None}]
    review = check(data, "nfpa13-2019")
    assert verdict(review, "nfpa13.worst-area-supply") == "missing"
    assert (review["search"]["zones"][0]["area"], review["search"]["zones"][0]["needs"]) == (
        1500,
        ["zones[z].ceiling_slope"],
    )


def cabinets(rng, devices=False):
    data = looped(rng, devices)
    names = [node["id"] for node in data["nodes"] if node["id"].startswith("n")]
    hoses = [hose(name, rng.choice([35, 60]), rng.randint(20, 40)) for name in names[:9]]
    return data | {"sprinklers": [], "hoses": hoses, "scenarios": []}


def hose_search(write, data, count):
    case = {"pick": "most-demanding", "count": str(count), "flow": "flow", "min_pressure": "min_pressure"}
    pack = write({"pack": "p", "load_cases": [{"id": "c", "hoses": case}]}, "p.json")
    return firecheck.search(project(data), packs=[pack])


def least_spare(data, sets):
    scenarios = [{"id": i, "hoses": list(names)} for i, names in enumerate(sets)]
    minimum = {cabinet["node"]: cabinet["min_pressure"] for cabinet in data["hoses"]}
    solved = as_json(firecheck.solve(project(data | {"scenarios": scenarios})))["scenarios"]
    spares = []
    for scenario in solved:
        nodes = scenario["operating"]["nodes"]
        spares += [nodes[name]["pressure"] - minimum[name] for name in scenario["hoses"]]
    return min(spares)


@pytest.mark.parametrize("seed", range(12))
def test_the_worst_hoses_are_those_that_trying_every_set_finds(write, seed):
    data = cabinets(random.Random(seed), devices=seed % 3 == 0)
    count = 2 + seed % 3
    (searched,) = as_json(hose_search(write, data, count))["hose_sets"]
    every = list(combinations((cabinet["node"] for cabinet in data["hoses"]), count))
    assert (searched["positions"], searched["pruned"]) == (len(every), False)
    assert least_spare(data, [searched["worst_margin"]["hoses"]]) == pytest.approx(least_spare(data, every), abs=1e-3)


@pytest.mark.parametrize("valves", [False, True])
def test_a_pruned_search_says_so(write, monkeypatch, valves):
    monkeypatch.setattr(hose_sets, "MOST_SETS", 30)
    monkeypatch.setattr(hose_sets, "ONE_AT_A_TIME", 30)
    pipes = [pipe(f"n{i}", f"n{i + 1}") for i in range(10)]
    data = network(
        {"n0": 300}, pipes=pipes, supplies=[tank("n0")], hoses=[hose(f"n{i + 1}", 40, 20) for i in range(10)]
    )
    if valves:
        data["valves"] = [link("v", pipes[5]["from"], pipes.pop(5)["to"], kind="prv", setting=120)]
    searched = hose_search(write, data, 3)
    assert searched.solution.searches[0].pruned
    assert set(searched.solution.searches[0].worst["margin"].outlets) == {"n8", "n9", "n10"}
    assert "the search was pruned" in firecheck.render(searched)
    assert "la búsqueda se acotó" in firecheck.render(searched, "html", lang="es")


def test_with_nothing_to_search_it_says_which_codes_would():
    run = CliRunner().invoke(app, ["search", str(EXAMPLES / "grid.yaml"), "--code", "nfpa20-2019"])
    assert (run.exit_code, "--code nfpa13-2019" in run.stderr) == (2, True)


def test_progress_is_shown_on_a_terminal_and_nowhere_else(monkeypatch, capsys):
    with progress.progress_bar("en") as bar:
        assert bar is None
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    monkeypatch.setattr(progress, "PATIENCE", 0)
    monkeypatch.setenv("TERM", "xterm")
    with progress.progress_bar("en") as bar:
        firecheck.search(EXAMPLES / "grid.yaml", progress=bar)
    assert "Working on shop" in capsys.readouterr().err
