"""Plans, graphs and the small figure of each defect: what is red, what is named, and that no text covers another."""

import json
import random
import re
from dataclasses import replace
from functools import cache
from xml.etree import ElementTree

import pytest
import shapely
from lettered import overprinted, svgs_in, texts_of

import firecheck
from builders import EXAMPLES, PROJECTS, hose, main, network, pipe, project
from firecheck.reports.chapters.calculation import Calculations
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.chapters.plan_figures import place_figure, plan_figures
from firecheck.reports.document import Figure, Section
from firecheck.reports.drawings import plans
from firecheck.reports.drawings.canvas import ORANGE, RED, RED_TINT, Canvas, PointLabel
from firecheck.reports.wording.wording import Wording

K_RULE = {"id": "k", "title": "Large enough", "for": "sprinklers", "check": "k", "at_least": "80 L/min/bar^0.5"}


class Drawn:
    def __init__(self, review, lang="en"):
        solution = review.solution
        self.outline = Outline(review)
        self.say = Wording(lang, solution.units, solution.scenarios, solution.project)
        self.plans, self.anchors = plan_figures(self.outline, self.say)
        numbers = range(1, len(self.outline.defects) + 1)
        self.places = [place_figure(self.outline, number, self.say) for number in numbers]

    def number_of(self, rule):
        defects = enumerate(self.outline.defects, 1)
        return next(number for number, defect in defects if rule in [group.rule.id for group in defect.groups])

    def place_of(self, rule):
        return self.places[self.number_of(rule) - 1]


@cache
def drawn_example(name):
    return Drawn(firecheck.check(EXAMPLES / name), "es")


@pytest.fixture
def by_k(write):
    def drawn(data, **rule):
        pack = write(json.dumps({"pack": "own", "rules": [K_RULE | rule]}), "own.yaml")
        return Drawn(firecheck.check(project(data), packs=[pack]))

    return drawn


def building(floors):
    """`floors` has, for each, the name, x, y and K of the sprinklers along one pipe."""
    data = {"format": 1, "name": "Shop", "units": "metric", "nodes": [], "sprinklers": [], "pipes": []}
    for floor, sprinklers in floors.items():
        for position, (name, x, y, k) in enumerate(sprinklers):
            data["nodes"].append({"id": name, "x": x, "y": y, "floor": floor, "elevation": 3 * floor})
            data["sprinklers"].append({"node": name, "k": k})
            if position:
                data["pipes"].append(pipe(sprinklers[position - 1][0], name, 500, 50))
    return data


def corner(floor, k=80, length=4):
    return [(f"a{floor}", 0, 0, 80), (f"b{floor}", length, 0, 80), (f"c{floor}", length, 3, k)]


def paths_of(figure, **style):
    paths = ElementTree.fromstring(figure.svg).findall("{*}path")
    return [path.get("d") for path in paths if all(path.get(name) == value for name, value in style.items())]


def figures_in(blocks):
    for block in blocks:
        if isinstance(block, Figure):
            yield block
        elif isinstance(block, Section):
            yield from figures_in(block.blocks)


@pytest.mark.parametrize("name", [*PROJECTS, "drawn/edificio.yaml"])
def test_no_text_of_an_example_covers_another(name):
    drawn = drawn_example(name)
    solution = drawn.outline.review.solution
    first_case = replace(solution, scenarios=solution.scenarios[:1])
    graphs = list(figures_in(Calculations(first_case, drawn.say, "paper").chapters()))
    assert drawn.plans
    assert graphs
    for figure in filter(None, (*drawn.plans, *drawn.places, *graphs)):
        assert overprinted(figure.svg) == [], figure.caption


def test_no_text_of_an_imports_pictures_covers_another():
    svgs = svgs_in(firecheck.render(firecheck.import_drawing(EXAMPLES / "drawn/edificio.dxf"), "html", lang="es"))
    assert len(svgs) == 3
    assert [overprinted(svg) for svg in svgs] == [[], [], []]


@pytest.mark.parametrize(("count", "stem"), [(30, "WWWMMM@"), (55, "Rociador-del-almacén-"), (150, "S")])
def test_every_failure_of_a_crowded_plan_is_named_and_none_overprints(by_k, count, stem):
    rng = random.Random(count)
    crowd = [(f"{stem}{i}", rng.uniform(0, 3), rng.uniform(0, 2), 60 if i < 55 else 80) for i in range(count)]
    drawn = by_k(building({1: [*crowd, ("far", 60, 40, 80)]}))
    for figure in (*drawn.plans, *drawn.places):
        assert overprinted(figure.svg) == []
    for figure in drawn.plans:
        in_red = set(re.split("[ ,]+", " ".join(texts_of(figure.svg, RED))))
        assert {name for name, _, _, k in crowd if k == 60} <= in_red
        assert not {name for name, _, _, k in crowd if k == 80} & in_red


def test_labels_with_no_room_are_listed_under_the_drawing():
    canvas = Canvas("small", 40, 200)
    names = [f"label-{number}" for number in range(20)]
    canvas.labels([PointLabel((100, 20), name) for name in names], 12, "No room")
    svg = canvas.svg("")
    assert overprinted(svg) == []
    assert sorted(re.findall(r"label-\d+", " ".join(texts_of(svg)))) == sorted(names)
    assert any(text.startswith("No room: ") for text in texts_of(svg))


def test_the_worst_area_is_red_round_its_sprinklers_and_the_submitted_one_is_not():
    drawn = drawn_example("grid.yaml")
    plan = drawn.plans[0]
    outline, _swatch = paths_of(plan, fill=RED_TINT)
    corners = [float(number) for number in re.findall(r"[\d.]+", outline)]
    area = shapely.Polygon(zip(corners[::2], corners[1::2], strict=True))
    circles = paths_of(plan, fill="#fff", stroke="#1c2330")[0]
    centres = [(float(x) + float(r), float(y)) for x, y, r in re.findall(r"M([\d.]+) ([\d.]+)a([\d.]+)", circles)]
    worst = drawn.outline.review.solution.searches[0].worst["pressure"].outlets
    inside = {
        s.node
        for s, centre in zip(drawn.outline.review.solution.project.sprinklers, centres, strict=True)
        if shapely.contains_xy(area, *centre)
    }
    assert inside == set(worst)
    legend = texts_of(plan.svg)
    assert "Área presentada: far-corner" in legend
    assert any(re.fullmatch(r"No cumple \(1.*\)\. Área más desfavorable: shop", text) for text in legend)
    assert paths_of(drawn.place_of("nfpa13.worst-area-supply"), fill=RED_TINT)


def test_a_design_area_that_passes_is_not_red():
    for figure in drawn_example("offices.yaml").plans:
        assert paths_of(figure, stroke=RED) == []
    assert "Área más desfavorable: N1" in texts_of(drawn_example("offices.yaml").plans[0].svg)


@pytest.mark.parametrize(("static", "rings"), [(40, 2), (150, 0)])
def test_the_hoses_of_a_set_that_fails_are_ringed(by_k, static, rings):
    pipes = [pipe("m", name) for name in "abc"]
    data = network(pipes=pipes, hoses=[hose(name) for name in "abc"], supplies=[main("m", static, static - 5, 900)])
    data["scenarios"] = [{"id": "two", "hoses": ["a", "b"]}]
    rule = {"for": "scenarios", "check": "available_pressure", "at_least": "demand_pressure"}
    (schematic,) = by_k(data, **rule).plans
    assert "".join(paths_of(schematic, stroke=RED)[:1]).count("a") == rings
    assert ("Hose of a set that fails (1)" in texts_of(schematic.svg)) == bool(rings)


def test_a_defect_under_two_codes_has_one_number_on_the_plan():
    drawn = drawn_example("lerma.yaml")
    number = drawn.number_of("rcdf.hose-max-pressure")
    assert number == drawn.number_of("ntc-hid.hose-max-pressure")
    assert {f"A1 ({number})", f"A2 ({number})"} <= set(texts_of(drawn.plans[0].svg, RED))


def test_a_project_with_no_coordinates_gets_a_schematic_by_elevation():
    drawn = drawn_example("lerma.yaml")
    figure = drawn.place_of("rcdf.hose-max-pressure")
    assert "sin escala" in figure.caption
    assert texts_of(figure.svg, RED) == ["A1", "A2"]
    heights = {text.text: float(text.get("y")) for text in ElementTree.fromstring(figure.svg).findall("{*}text")}
    assert heights["7.7 m"] < heights["0 m"] < heights["-2 m"]
    assert heights["A1"] == pytest.approx(heights["7.7 m"], abs=20)
    assert drawn.place_of("ntc-hid.simultaneous-hoses") is None


def test_a_place_is_on_the_floor_of_the_worst_finding_and_names_the_others(by_k):
    floors = {floor: corner(floor, k) for floor, k in enumerate((70, 80, 50, 70, 70, 70), 1)}
    (figure,) = by_k(building(floors)).places
    assert figure.caption == "Plan, floor 3. Also on floors 1, 4 to 6."
    assert texts_of(figure.svg, RED) == ["c3"]


def test_of_a_large_floor_only_the_part_about_the_failure_is_drawn(by_k):
    rows = [(f"s{i}", 4 * (i % 50), 4 * (i // 50), 60 if i == 260 else 80) for i in range(500)]
    (figure,) = by_k(building({1: rows})).places
    assert figure.caption == "Part of the plan, floor 1."
    assert texts_of(figure.svg, RED) == ["s260"]
    assert 20 < figure.svg.count("0 1 0 0-.1z") < 200


def test_floors_that_are_alike_share_a_plan_and_one_that_fails_has_its_own(by_k):
    drawn = by_k(building({floor: corner(floor, 60 if floor == 65 else 80) for floor in range(1, 71)}))
    assert [figure.caption for figure in drawn.plans[:-1]] == [
        "Plan of floors 1 to 64, 66 to 70, which look alike. The names are those of floor 1",
        "Plan of floor 65",
    ]
    assert (drawn.anchors["floors", "70"], drawn.anchors["floors", "65"]) == ("plan-0", "plan-1")


def test_past_the_limit_a_floor_that_fails_is_drawn_and_the_others_are_named(by_k, monkeypatch):
    monkeypatch.setattr(plans, "MOST_PLANS", 3)
    drawn = by_k(building({floor: corner(floor, 60 if floor == 7 else 80, 3 + floor) for floor in range(1, 9)}))
    first, second, last = (figure.caption for figure in drawn.plans[:-1])
    assert (first, second) == ("Plan of floor 1", "Plan of floor 2")
    assert last.startswith("Plan of floor 7. ")
    assert last.endswith("floors 3 to 6, 8.")


def test_a_condition_that_would_fail_is_marked_but_not_as_a_failure(write):
    pack = write(json.dumps({"pack": "own", "rules": [K_RULE | {"stage": "installation"}]}), "own.yaml")
    plan = Drawn(firecheck.check(project(building({1: corner(1, 60)})), packs=[pack], stage="design")).plans[0]
    assert (texts_of(plan.svg, ORANGE), texts_of(plan.svg, RED)) == (["c1 (condition)"], [])
