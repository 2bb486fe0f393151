"""Hydrant flow tests."""

import json

import pytest

import firecheck
from builders import as_json, close, friction, hose, network, pipe, project, run, solve

TEST = "--static", 80, "--residual", 60, "--pitot", 28, "--diameter", 2.5, "--coefficient", 0.8, "--units", "us"
READING = {"supply": "m", "pitot": 28, "diameter": 2.5, "coefficient": 0.8}


def rated(*more):
    return json.loads(run("flow-test", *TEST, *more, "--format", "json").stdout)["mains"][0]


def test_the_articles_reading():
    main = rated()
    assert (round(main["flow"]), main["class"], main["enough_drop"], main["outcome"]) == (789, "A", True, None)
    assert main["rated_flow"] == pytest.approx(789.5 * (60 / 20) ** 0.54, rel=1e-3)


def test_outlets_add_up_and_the_gauge_is_carried_to_the_point_of_demand():
    main = rated(
        "--pitot", 7, "--gauge-elevation", 10, "--elevation", 30, "--demand-flow", 1.5 * 789.49, "--demand-pressure", 9
    )
    assert main["flow"] == pytest.approx(1.5 * 789.49, abs=0.01)
    assert main["demand"]["available_pressure"] == pytest.approx(60 - 0.433 * 20, abs=0.01)


def test_a_main_is_rated_at_its_gauge():
    main = rated(
        "--static",
        40,
        "--residual",
        20,
        "--gauge-elevation",
        40,
        "--elevation",
        0,
        "--demand-flow",
        900,
        "--demand-pressure",
        20,
    )
    assert (round(main["rated_flow"]), main["class"], main["outcome"]) == (789, "B", "tank-and-pump")
    assert rated("--residual", 72, "--gauge-elevation", 0, "--elevation", 115)["enough_drop"] is False


@pytest.mark.parametrize(
    "more", [("--elevation", 100), ("--gauge-elevation", 9), ("--gauge-elevation", "2240 m", "--elevation", 0)]
)
def test_elevations_come_in_pairs_from_one_level(more):
    assert run("flow-test", *TEST, *more).exit_code == 2


@pytest.mark.parametrize(("flow", "enough"), [(700, True), (900, False)])
def test_a_small_drop_is_enough_only_if_the_test_flowed_the_demand(flow, enough):
    assert rated("--residual", 70, "--demand-flow", flow, "--demand-pressure", 30)["enough_drop"] == enough
    assert rated("--residual", 70)["enough_drop"] is False


@pytest.mark.parametrize(
    ("flow", "pressure", "outcome"),
    [(789, 60, "main"), (789, 61, "booster"), (1425, 90, "booster"), (1435, 10, "tank-and-pump")],
)
def test_the_three_outcomes(flow, pressure, outcome):
    assert rated("--demand-flow", flow, "--demand-pressure", pressure)["outcome"] == outcome


def fed(**hose_keys):
    supplies = [{"id": "m", "node": "m", "kind": "main", "static": 80, "residual": 60, "gauge_elevation": 3}]
    readings = [{"id": 1, **READING}, {"id": 2, **READING}]
    return network(pipes=[pipe("m", "h")], hoses=[hose("h") | hose_keys], supplies=supplies, readings=readings)


def test_readings_serve_as_a_projects_supply():
    assert solve(fed())["available_pressure"] == close(80 + 0.433 * 3 - 20 * (100 / (2 * 789.49)) ** 1.85)
    (main,) = as_json(firecheck.flow_test(project(fed())))["mains"]
    assert (main["outcome"], main["demand"]["pressure"]) == ("main", close(50 + friction(100, 100, 2)))


def test_a_demand_that_is_a_lower_bound_is_not_said_to_be_served():
    test = firecheck.flow_test(project(fed(min_pressure=None)))
    assert as_json(test)["mains"][0]["outcome"] is None
    assert "Sin decidir" in firecheck.render(test, "html", lang="es")


@pytest.mark.parametrize("unknown", ["flow", "min_pressure"])
def test_one_scenario_that_is_served_does_not_speak_for_another_that_lacks_data(unknown):
    data = fed()
    data["nodes"].append({"id": "g", "elevation": 0})
    data["pipes"].append(pipe("m", "g"))
    data["hoses"].append(hose("g") | {unknown: None})
    data["scenarios"].append({"id": "other", "hoses": ["g"]})
    assert as_json(firecheck.flow_test(project(data)))["mains"][0]["outcome"] is None


def test_a_main_is_not_said_to_suffice_through_a_likely_unit_mistake():
    data = fed()
    data["pipes"][0]["inside_diameter"] = 52  # millimetres, read as inches
    test = firecheck.flow_test(project(data))
    assert as_json(test)["mains"][0]["outcome"] is None
    assert "52 in" in firecheck.render(test)


@pytest.mark.parametrize(
    ("more", "words"), [(("--residual", 90), "--residual"), (("--diameter", 4, "--diameter", 4), "--diameter")]
)
def test_a_fault_names_its_option(more, words):
    done = run("flow-test", *TEST, *more)
    assert (done.exit_code, words in done.stderr) == (2, True)
