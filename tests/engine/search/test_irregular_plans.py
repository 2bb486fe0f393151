"""On a plan with no grid, the search is no kinder than a rectangle that is slid over it by half a metre."""

import math
from itertools import product

import numpy as np
import pytest

import firecheck
from builders import close, project
from firecheck.engine.check import prepare
from firecheck.engine.geometry.lines import line_angles
from irregular import Plan, turned

AREA = 1500 * 0.3048**2
SIDE = 1.2 * math.sqrt(AREA)
DENSITY = 0.1 * 3.785411784 / 0.3048**2
STEP = 0.5


def slid(plan, sprinklers, angle):
    """Each rectangle is deepened from one of its long sides until its sprinklers cover the area."""
    coverage = {sprinkler["node"]: sprinkler["coverage"] for sprinkler in sprinklers}
    areas = set()
    for quarter in range(4):
        spots = {name: turned(*plan.nodes[name][:2], quarter * math.pi / 2 - angle) for name in coverage}
        xs, ys = zip(*spots.values(), strict=True)
        lefts = np.arange(min(xs) - STEP, max(max(xs) - SIDE, min(xs)) + STEP, STEP)
        for left, bottom in product(lefts, np.arange(min(ys) - STEP, max(ys), STEP)):
            inside = [name for name, (x, y) in spots.items() if left <= x <= left + SIDE and y >= bottom]
            area = []
            for name in sorted(inside, key=lambda name: spots[name][1]):
                area.append(name)
                if sum(map(coverage.get, area)) >= AREA:
                    areas.add(frozenset(area))
                    break
    return areas


def worst_of(plan, areas):
    """Pressure, margin and flow, with each area solved alone on the whole network and 100 gpm of hose at the main."""
    scenarios = []
    for number, area in enumerate(sorted(map(sorted, areas))):
        scenarios.append({"id": number, "density": DENSITY, "sprinklers": area})
    demands = [case.demand for case in firecheck.solve(project(plan.data() | {"scenarios": scenarios})).scenarios]
    available = [6e5 - 2e5 * ((demand.flow * 60_000 + 378.5411784) / 3000) ** 1.85 for demand in demands]
    margins = [supply - demand.pressure for supply, demand in zip(available, demands, strict=True)]
    return max(demand.pressure for demand in demands), min(margins), max(demand.flow for demand in demands)


def searched(data):
    (search,) = firecheck.search(project(data)).solution.searches
    worst = search.worst
    return worst["pressure"].pressure, worst["margin"].spare_pressure, worst["flow"].flow


PLANS = {
    "jitter": lambda seed: Plan(seed, armover=0, gaps=0).wing("a", 6, 6),
    "armovers": lambda seed: Plan(seed, jitter=0, gaps=0).wing("a", 6, 6),
    "gaps": lambda seed: Plan(seed, gaps=0.25).wing("a", 7, 6),
    "wings": lambda seed: Plan(seed).wing("a", 6, 6).wing("b", 4, 6, 2.2),
}


@pytest.mark.parametrize("kind", PLANS)
@pytest.mark.parametrize("seed", [1, 2])
def test_the_search_is_no_kinder_than_a_sliding_rectangle_and_not_far_harsher(kind, seed):
    plan = PLANS[kind](seed)
    wing = [sprinkler for sprinkler in plan.sprinklers if sprinkler["node"].startswith("b")]
    areas = slid(plan, plan.sprinklers, 0.0) | (slid(plan, wing, 2.2) if wing else set())
    most_pressure, least_margin, most_flow = worst_of(plan, areas)
    pressure, margin, flow = searched(plan.data())
    assert most_pressure - 1 <= pressure <= 1.1 * most_pressure
    assert least_margin - 0.1 * most_pressure <= margin <= least_margin + 1
    assert most_flow - 1e-8 <= flow <= 1.1 * most_flow


@pytest.mark.parametrize("kind", PLANS)
def test_turning_and_moving_the_plan_changes_nothing(kind):
    data = PLANS[kind](3).data()
    before = searched(data)
    for node in data["nodes"]:
        x, y = turned(node["x"], node["y"], 1.9)
        node |= {"x": round(x + 480_000, 3), "y": round(y + 2_150_000, 3)}
    assert searched(data) == close(before, 1e-4)


def test_a_branch_line_is_found_behind_armovers_and_drops():
    plan = Plan(4, gaps=0).wing("a", 5, 6, 0.5)
    network = prepare(project(plan.data())).network
    names = [sprinkler["node"] for sprinkler in plan.sprinklers]
    points = np.array([plan.nodes[name][:2] for name in names])
    angles = line_angles(network, [network.index[name] for name in names], points)
    assert angles == pytest.approx(0.5, abs=0.03)


def test_a_grid_on_drops_is_searched_by_whole_lines_alone():
    """14 of 10.24 m2, five along a line: two lines and four of the next, which is on either side and in two places."""
    (search,) = firecheck.search(project(Plan(5, 0, 0, 0).wing("a", 6, 7).data())).solution.searches
    assert search.positions == 3 * 4 * 2 * 2


def test_one_stray_sprinkler_leaves_the_rest_of_a_grid_alone():
    plan = Plan(5, 0, 0, 0).wing("a", 9, 9)
    before = searched(plan.data())
    plan.sprinklers.append(plan.sprinklers[0] | {"node": plan.lay("a0-0", "stray", (2.9, 4.4, 3.0), 27)})
    assert searched(plan.data())[0] == close(before[0])
