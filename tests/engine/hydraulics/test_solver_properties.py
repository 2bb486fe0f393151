"""What must hold on any looped network."""

import math

import pytest
from hypothesis import assume, given

from builders import friction, needs_epanet, solve
from generated import looped, randoms


def assert_physical(data, state):
    """Mass at every node and energy along every link, from the printed figures alone."""
    nodes = state["nodes"]
    flows = {name: pipe["flow"] for name, pipe in state["pipes"].items()}
    head = {
        node["id"]: nodes[node["id"]]["pressure"] + 0.433 * node["elevation"]
        for node in data["nodes"]
        if nodes[node["id"]]["pressure"] is not None
    }
    inflow = {name: -node["discharge"] for name, node in nodes.items()}
    for pipe in data["pipes"]:
        flow = flows[pipe["id"]] or 0.0
        inflow[pipe["from"]] -= flow
        inflow[pipe["to"]] += flow
        if flow:
            loss = math.copysign(friction(abs(flow), pipe["length"], pipe["inside_diameter"], pipe["c"]), flow)
            assert head[pipe["from"]] - head[pipe["to"]] == pytest.approx(loss, abs=1e-5)
    for valve in data["valves"]:
        flow = inflow.pop(valve["from"])
        assert inflow.pop(valve["to"]) == pytest.approx(-flow, abs=1e-4)
        if valve["from"] in head and valve["to"] in head:
            assert_valve_law(valve, flow, head[valve["from"]] - head[valve["to"]], nodes[valve["to"]]["pressure"])
    for sprinkler in data["sprinklers"]:
        outlet = nodes[sprinkler["node"]]
        assert outlet["discharge"] == pytest.approx(sprinkler["k"] * max(outlet["pressure"], 0) ** 0.5, abs=1e-3)
    return inflow


def assert_valve_law(valve, flow, drop, outlet_pressure):
    flowing = abs(flow) > 1e-4
    if valve["kind"] == "loss":
        size = abs(flow)
        on_curve = 3 + 8 * max(size - 50, 0) / 250 if size <= 300 else 11 * (size / 300) ** 2
        loss = valve.get("loss") or on_curve
        if flowing:
            assert drop == pytest.approx(math.copysign(loss, flow), abs=1e-4)
        else:
            assert abs(drop) <= loss + 1e-4
        return
    assert flow > -1e-4
    held_down_to = min(outlet_pressure + drop, valve.get("setting", math.inf))
    if flowing:
        assert outlet_pressure == pytest.approx(held_down_to, abs=1e-4)
    else:
        assert outlet_pressure > held_down_to - 1e-4


@given(randoms)
def test_operating_conserves_mass_and_energy(rng):
    data = looped(rng, devices="all")
    operating = solve(data)["operating"]
    inflow = assert_physical(data, operating)
    assert all(abs(value) < 1e-4 for name, value in inflow.items() if name.startswith("n"))
    assert -sum(value for name, value in inflow.items() if name[0] in "so") == pytest.approx(operating["flow"])


@given(randoms)
def test_demand_gives_every_outlet_its_minimum_and_one_no_more(rng):
    data = looped(rng, devices="all")
    data["supplies"] = data["supplies"][:1]
    data["pumps"] = [pump for pump in data["pumps"] if pump["id"] == "pump0"]
    demand = solve(data)["demand"]
    assume(demand)  # a reducing valve may be set below what an outlet needs
    inflow = assert_physical(data, demand)
    assert inflow[demand["at"]] == pytest.approx(-demand["flow"])
    minimum = {outlet["node"]: outlet.get("min_pressure", 7) for outlet in (*data["sprinklers"], *data["hoses"])}
    spare = {node: demand["nodes"][node]["pressure"] - least for node, least in minimum.items()}
    assert min(spare.values()) == pytest.approx(0, abs=1e-6)
    assert spare[demand["governing"]] == pytest.approx(0, abs=1e-5)


@given(randoms)
def test_there_is_pressure_to_spare_exactly_when_the_real_supplies_serve_every_outlet(rng):
    data = looped(rng, devices=True)
    for hose in data["hoses"]:
        hose["min_pressure"] *= 3
    scenario = solve(data)
    assume(scenario["demand"] and scenario["available_pressure"] is not None)
    outlets = (*data["sprinklers"], *data["hoses"])
    nodes = scenario["operating"]["nodes"]
    spare = min(nodes[outlet["node"]]["pressure"] - outlet.get("min_pressure", 7) for outlet in outlets)
    assume(abs(spare) > 1e-4)
    assert (scenario["available_pressure"] > scenario["demand"]["pressure"]) == (spare > 0)


def solve_with_epanet(*args):
    needs_epanet()
    import epanet_model

    return epanet_model.solve_with_epanet(*args)


def compared_with_epanet(data):
    ours = solve(data)["operating"]
    pressures, flows, sound = solve_with_epanet(data)
    assume(sound)
    return ours, pressures, flows


@given(randoms)
def test_agrees_with_epanet_within_what_its_exponent_explains(rng):
    """From 5 to 1000 gpm the two formulas differ by under 0.7 %, so heads may differ by that share of the fall."""
    data = looped(rng)
    ours, theirs, _ = compared_with_epanet(data)
    heads = [theirs[node["id"]] + 0.433 * node["elevation"] for node in data["nodes"] if node["id"][0] != "s"]
    sources = [0.433 * 260 if supply["kind"] == "tank" else supply["static"] for supply in data["supplies"]]
    fall = max(*heads, *sources) - min(heads)
    for node, pressure in theirs.items():
        assert ours["nodes"][node]["pressure"] == pytest.approx(pressure, abs=0.007 * fall + 0.001)


@given(randoms)
def test_agrees_with_epanet_closely_once_its_friction_is_matched(rng):
    data = looped(rng, devices=True)
    ours, _, flows = compared_with_epanet(data)
    for _ in range(2):
        pressures, flows, sound = solve_with_epanet(data, flows)
    assume(sound)
    for pipe in data["pipes"]:
        assert (ours["pipes"][pipe["id"]]["flow"] or 0) == pytest.approx(flows[pipe["id"]], abs=0.5, rel=1e-3)
        if abs(flows[pipe["id"]]) > 0.5:
            for node in (pipe["from"], pipe["to"]):
                assert ours["nodes"][node]["pressure"] == pytest.approx(pressures[node], abs=0.01)
