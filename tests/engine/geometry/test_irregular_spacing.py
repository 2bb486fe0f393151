"""Layouts with no rows, against hand calculations and a brute force over the floor. Lengths are in metres."""

import math
import random

import numpy as np
import pytest
import shapely

from builders import check, findings
from floors import floor, near
from irregular import Plan
from moved import UTM, moved

LIMIT = 4.6
"""The greatest spacing in light hazard."""
RULES = "nfpa13.max-spacing", "nfpa13.wall-distance", "nfpa13.max-coverage"
FIGURES = "coverage", "spacing", "wall_distance"
STEP = 0.05


def box(width, depth):
    return [[0, 0], [width, 0], [width, depth], [0, depth]]


def irregular(seed):
    """Five lines of five sprinklers on armovers, which state no coverage."""
    data = Plan(seed, jitter=0.25, armover=0.75, gaps=0).wing("a", 5, 5).data()
    data["building"]["outline"] = [[0, 2], [16, 2], [16, 17.2], [0, 17.2]]
    for sprinkler in data["sprinklers"]:
        del sprinkler["coverage"]
    return data


def scattered(seed):
    """Sprinklers on the tiles of a ceiling, added at random until they cover it. Each hangs off a main along x."""
    rng = random.Random(seed)
    tiles = [(round(0.3 + 0.6 * i, 1), round(0.3 + 0.6 * j, 1)) for i in range(27) for j in range(22)]
    rng.shuffle(tiles)
    heads = []
    for x, y in tiles:
        if all(max(abs(x - other_x), abs(y - other_y)) > 1.9 for other_x, other_y in heads):
            heads.append((x, y))
    plan = Plan(seed)
    main = "feed"
    for number, (x, y) in enumerate(sorted(heads)):
        main = plan.lay(main, f"m{number}", (x, -1, 3.3 + number / 100), 100)
        plan.lay(main, f"s{number}", (x, y, 3.3), 27)
        plan.sprinklers.append({"node": f"s{number}", "k": 80, "zone": "z"})
    data = plan.data()
    data["building"]["outline"] = box(16.2, 13.2)
    return data


def spacing_needed(data):
    """Twice the way, on the longer axis, from the worst point of a rectangular floor to its nearest sprinkler."""
    nodes = {node["id"]: (node["x"], node["y"]) for node in data["nodes"]}
    heads = np.array([nodes[sprinkler["node"]] for sprinkler in data["sprinklers"]])
    (left, bottom), _, (right, top), _ = data["building"]["outline"]
    xs, ys = np.meshgrid(np.arange(left, right + STEP / 2, STEP), np.arange(bottom, top + STEP / 2, STEP))
    nearest = np.full(xs.shape, math.inf)
    for x, y in heads:
        nearest = np.minimum(nearest, np.maximum(np.abs(xs - x), np.abs(ys - y)))
    return 2 * nearest.max()


def failed_rules(data):
    review = check(data, "nfpa13-2019")
    verdicts = {(rule, finding["verdict"]) for rule in RULES for finding in findings(review, rule)}
    assert {verdict for _, verdict in verdicts} <= {"pass", "fail"}
    return {rule for rule, verdict in verdicts if verdict == "fail"}


@pytest.mark.parametrize("seed", range(1, 4))
def test_sprinklers_scattered_so_that_they_cover_the_floor_pass(seed):
    data = scattered(seed)
    assert spacing_needed(data) < LIMIT - STEP
    assert failed_rules(data) == set()


@pytest.mark.parametrize("layout", [irregular, scattered])
@pytest.mark.parametrize("seed", range(6))
def test_the_worst_figure_is_what_the_worst_point_of_the_floor_needs(ask, layout, seed):
    """Never less, with none, one or two sprinklers taken away. It may be more by the depth of a row."""
    data = layout(seed)
    for _ in range(seed % 3):
        data["sprinklers"].pop(random.Random(seed).randrange(len(data["sprinklers"])))
    measured = ask(data, "sprinklers", "max(spacing, 2 * wall_distance)")
    worst = max(measured[sprinkler["node"]][0] for sprinkler in data["sprinklers"])
    assert -0.011 <= worst - spacing_needed(data) <= 1.2 + STEP


@pytest.mark.parametrize("seed", [0, 2])
def test_lines_with_armovers_pass_until_a_sprinkler_is_removed_or_a_gap_is_widened(seed):
    sound, holed, widened = irregular(seed), irregular(seed), irregular(seed)
    del holed["sprinklers"][12]
    for node in widened["nodes"]:
        if node["id"].startswith(("a3", "a4")):
            node["y"] += 1.8
    for corner in widened["building"]["outline"][2:]:
        corner[1] += 1.8
    assert spacing_needed(sound) < LIMIT - STEP
    assert failed_rules(sound) == set()
    for data in (holed, widened):
        assert spacing_needed(data) > LIMIT
        assert "nfpa13.max-spacing" in failed_rules(data)


@pytest.mark.parametrize("layout", [irregular, scattered])
@pytest.mark.parametrize("seed", range(3))
def test_turning_and_moving_the_plan_changes_nothing(ask, layout, seed):
    data = layout(seed)
    turned = ask(moved(data, 37 + 50 * seed, UTM), "sprinklers", *FIGURES)
    as_drawn = ask(data, "sprinklers", *FIGURES)
    for sprinkler in data["sprinklers"]:
        name = sprinkler["node"]
        coverage, *lengths = as_drawn[name]
        assert turned[name] == [near(coverage, 0.1), *map(near, lengths)]


def test_a_line_that_stops_short_is_measured_to_those_that_go_on_and_not_to_the_far_wall(ask):
    lines = [[(1.5, 2.2), (4.5, 2.2)], [(7.5, 0.8), (11, 0.8), (14.5, 0.8)], [(7.7, 3.6), (11, 3.6), (14.3, 3.6)]]
    measured = ask(floor(box(16, 4.4), lines), "sprinklers", "wall_distance", "coverage", "floor_area")
    wall_distance, coverage, share = measured["4.5,2.2"]
    assert wall_distance == near(2.2)  # the end wall is 11.5 m away
    assert coverage == near(max(3 * 4.4, share))


def test_an_opening_that_no_sprinkler_faces_is_found(ask):
    """Four stand like the sails of a windmill round an empty square of 5 m, each with a neighbour straight ahead."""
    sails = [(-2.5, 2.2), (2.2, 2.5), (2.5, -2.2), (-2.2, -2.5)]
    outside = [(0, 2.9), (2.9, 0), (0, -2.9), (-2.9, 0)]
    lines = [[(x + 4, y + 4)] for x, y in sails + outside]
    measured = ask(floor(box(8, 8), lines), "sprinklers", "spacing")
    assert measured["1.5,6.2"] == near([5])


def test_a_neighbour_beyond_a_wall_does_not_excuse_the_distance_to_it(ask):
    lines = [[(1.5, 2), (4.5, 2)], [(1.7, 5), (5, 5.2)], [(8.2, 3.9), (8.4, 1)]]
    data = floor(box(10, 7), lines, walls=[{"points": [[7, 0], [7, 3]]}])
    assert ask(data, "sprinklers", "wall_distance")["4.5,2"] == near([2.5])


def test_a_grid_keeps_its_double_gap_although_its_lines_are_close(ask):
    lines = [[(x, y) for x in (1.5, 4.5, 7.5, 10.5, 13.5) if (x, y) != (7.5, 3)] for y in (1, 3, 5)]
    assert ask(floor(box(15, 6), lines), "sprinklers", *FIGURES)["4.5,3"] == near([6 * 2, 6, 0])


def test_a_sprinkler_on_a_slanting_drop_is_measured_as_the_lines_beside_it_are(ask):
    lines = [[(x, y) for x in (2, 6, 10, 14)] for y in (1.5, 4.5, 7.5)]
    data = floor(box(16, 9), lines)
    for pipe in data["pipes"]:
        if pipe["to"] == "14,4.5":
            pipe |= {"from": "10,1.5", "length": 12}
    assert ask(data, "sprinklers", *FIGURES)["14,4.5"] == near([4 * 3, 4, 2])


def test_a_round_room_that_walls_cross_at_odd_angles_is_shared_out(ask):
    def circle(radius):
        turns = [math.radians(degrees) for degrees in range(0, 360, 10)]
        return [[round(6 + radius * math.cos(turn), 3), round(4 + radius * math.sin(turn), 3)] for turn in turns]

    wall = circle(8)
    lines = [[start, end] for start, end in zip(wall, [*wall[1:], wall[0]], strict=True)]
    lines += [[[7.395, 0.359], [-0.701, -0.67]], [[2.443, -0.554], [12.886, 3.289]], [[11.791, 8.831], [11.791, 0.943]]]
    lines += [[[11.524, 7.555], [6.328, 7.555]], [[2.835, 7.235], [10.709, 3.954]]]
    heads = [[(x, y) for x in (1.5, 4.5, 7.5, 10.5)] for y in (2, 6)]
    shares = ask(floor(circle(8.2), heads, walls=[{"points": line} for line in lines]), "sprinklers", "floor_area")
    nearest_to_the_first = shapely.Polygon(wall).intersection(shapely.box(-9, -9, 3, 4))
    assert shares["1.5,2"] == near([nearest_to_the_first.area], 0.2)
