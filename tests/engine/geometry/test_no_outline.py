"""With no outline, the neighbours bound a sprinkler's figures, and an estimate of its coverage serves the search."""

import pytest

import firecheck
from builders import check, close, example, findings, project, verdict
from firecheck.engine.check import prepare
from irregular import SPACING, Plan, turned


def open_grid(scale=1.0, angle=0.0):
    """Seven lines of seven, 3.2 m apart each way before it is scaled."""
    data = Plan(1, 0, 0, 0).wing("a", 7, 7).data()
    for node in data["nodes"]:
        x, y = turned(scale * node["x"], scale * node["y"], angle)
        node |= {"x": round(x, 3), "y": round(y, 3)}
    for sprinkler in data["sprinklers"]:
        del sprinkler["coverage"]
    return data


def verdicts(review, rule):
    return {finding["verdict"] for finding in findings(review, f"nfpa13.{rule}")}


@pytest.mark.parametrize("angle", [0.0, 0.7])
def test_a_grid_is_taken_to_reach_half_a_spacing_past_its_edges_and_into_a_core(angle):
    data = open_grid(angle=angle)
    core = {f"a{line}-{head}s" for line in (2, 3) for head in (2, 3, 4)}
    data["sprinklers"] = [sprinkler for sprinkler in data["sprinklers"] if sprinkler["node"] not in core]
    neighbourhoods = prepare(project(data)).reconciled.neighbourhoods
    assert len(neighbourhoods) == 43
    for figures in neighbourhoods.values():
        assert (figures.coverage, figures.floor_area) == close((SPACING**2, SPACING**2))


def test_spacing_passes_and_coverage_waits_for_the_outline():
    review = check(open_grid(), "nfpa13-2019")
    assert verdicts(review, "max-spacing") == verdicts(review, "min-spacing") == {"pass"}
    assert verdicts(review, "max-coverage") == verdicts(review, "wall-distance") == {"missing"}
    assert findings(review, "nfpa13.max-coverage")[0]["needs"] == ["building.outline"]


@pytest.mark.parametrize(("scale", "rule"), [(1.6, "max-spacing"), (1.6, "max-coverage"), (0.5, "min-spacing")])
def test_a_gap_past_its_limit_may_have_a_wall_in_it(scale, rule):
    assert verdicts(check(open_grid(scale), "nfpa13-2019"), rule) == {"missing"}


@pytest.mark.parametrize(("static", "expected"), [(6, "pass"), (0.8, "fail")])
def test_the_worst_area_is_judged_as_if_each_covered_its_spacing_squared(static, expected):
    data = open_grid()
    data["supplies"][0] |= {"static": static, "residual": 0.7 * static}
    review = check(data, "nfpa13-2019")
    assert verdict(review, "nfpa13.worst-area-supply") == expected
    data["sprinklers"] = [sprinkler | {"coverage": SPACING**2} for sprinkler in data["sprinklers"]]
    (stated,) = check(data, "nfpa13-2019")["search"]["zones"]
    assert review["search"]["zones"][0]["worst"]["pressure"] == close(stated["worst"]["pressure"])


def test_the_project_cannot_comply_and_the_reports_say_what_the_areas_rest_on():
    review = firecheck.check(project(open_grid()))
    assert [doubt.key for doubt in review.doubts] == ["building.outline"]
    assert "half a spacing from its wall" in " ".join(firecheck.render(firecheck.search(project(open_grid()))).split())
    assert "el proyecto no puede cumplir" in firecheck.render(review, "html", lang="es")


def test_a_designers_own_area_is_not_failed_on_an_estimate():
    data = open_grid() | {"scenarios": [{"id": "s", "density": 4.1, "sprinklers": ["a6-5s", "a6-6s"]}]}
    assert verdict(check(data, "nfpa13-2019"), "nfpa13.design-area") == "missing"


def test_the_example_needs_the_same_without_its_outline():
    data = example("grid")
    (drawn,) = firecheck.search(project(data)).solution.searches
    for key in ("walls", "doors", "rooms", "stairs", "scenarios"):
        data.pop(key, None)
    del data["building"]["outline"]
    (estimated,) = firecheck.search(project(data)).solution.searches
    assert estimated.worst["pressure"].pressure == close(drawn.worst["pressure"].pressure)
