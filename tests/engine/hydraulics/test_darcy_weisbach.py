"""Darcy-Weisbach and the fluid, against published figures, hand calculations and EPANET."""

import math

import numpy as np
import pytest
from hypothesis import assume, given

from builders import close, hose, needs_epanet, network, pipe, project, solve, static, tank
from firecheck.engine.check import prepare
from firecheck.engine.hydraulics.darcy import friction_factor
from firecheck.engine.hydraulics.draws import HoseDraw, Load
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.search.worst import OutletSearch
from generated import looped, randoms

WATER = 0.433 * 144
"""lb/ft3"""


def factor(reynolds, relative_roughness):
    return friction_factor(np.array([reynolds], float), np.array([relative_roughness]))[0].item()


@pytest.mark.parametrize(
    ("reynolds", "relative_roughness", "colebrook"),
    [(1e4, 0, 0.0309), (1e5, 0, 0.0180), (1e6, 0, 0.0116), (1e5, 1e-4, 0.0185), (1e5, 1e-3, 0.0222),
     (1e6, 1e-3, 0.0199), (1e7, 1e-2, 0.0379), (1e8, 0.05, 0.0716)],
)  # fmt: skip
def test_the_factor_is_that_of_moodys_chart(reynolds, relative_roughness, colebrook):
    assert factor(reynolds, relative_roughness) == close(colebrook, 0.011)


def test_the_factor_is_within_what_the_manual_says_of_colebrooks_equation():
    for reynolds in np.geomspace(4e3, 1e8, 30):
        for relative_roughness in (0, *np.geomspace(1e-6, 0.05, 15)):
            root = 7.0
            for _ in range(40):
                root = -2 * math.log10(relative_roughness / 3.7 + 2.51 * root / reynolds)
            assert -0.008 < factor(reynolds, relative_roughness) * root**2 - 1 < 0.034


@pytest.mark.parametrize("relative_roughness", [0, 0.001, 0.05, 0.49])
def test_the_loss_rises_smoothly_through_the_transition(relative_roughness):
    reynolds = np.linspace(1500, 4500, 6001)
    factors, powers = friction_factor(reynolds, np.full_like(reynolds, relative_roughness))
    assert np.all(np.diff(factors * reynolds**2) > 0)
    assert np.gradient(np.log(factors), np.log(reynolds))[1:-1] == pytest.approx(powers[1:-1], abs=0.03)


def one_pipe(rise=0, **keys):
    """100 m of 50 mm bore that carries 5 L/s to an outlet that needs nothing."""
    data = network(
        {"h": f"{rise} m"},
        supplies=[tank("t")],
        pipes=[pipe("t", "h", "100 m", "50 mm", absolute_roughness="0.05 mm")],
        hoses=[hose("h", "5 L/s", 0)],
    )
    return data | {"units": {"base": "metric", "pressure": "kPa"}, "friction": "darcy-weisbach"} | keys


def test_a_pipe_of_water_by_hand():
    """v = 2.546 m/s and Re = 126,900, for which Colebrook gives 0.02172 at a relative roughness of 0.001."""
    assert solve(one_pipe())["demand"]["pressure"] == close(0.02172 * 2000 * 998.2 * 2.546**2 / 2 / 1000, 0.01)


@pytest.mark.parametrize("viscosity", ["500 cP", "0.5 Pa·s", "400 cSt"])
def test_laminar_flow_is_poiseuilles(viscosity):
    demand = solve(one_pipe(10, fluid={"density": 1250, "viscosity": viscosity}))["demand"]
    friction = 128 * 0.5 * 100 * 0.005 / (math.pi * 0.05**4)
    assert demand["pressure"] == close((friction + 1250 * 9.80665 * 10) / 1000)


def test_the_density_reaches_static_pressure_and_each_k():
    data = network(
        {"t": 100},
        supplies=[tank("t", water_depth=10)],
        pipes=[pipe("t", "s", 100, 20)],
        sprinklers=[{"node": "s", "k": 5.6}],
    )
    data["fluid"] = {"density": 1.21 * WATER}
    assert static(data)[0]["s"] == close(1.21 * 0.433 * 110)
    scenario = solve(data)
    assert scenario["demand"]["flow"] == close(5.6 / 1.1 * math.sqrt(7))
    assert scenario["operating"]["flow"] == close(5.6 * math.sqrt(0.433 * 100), 1e-5)  # as under that head of water


def by_darcy_weisbach(rng):
    """A looped network on tanks, with a fluid that may leave its pipes laminar, turbulent or between."""
    data = looped(rng)
    elevations = {node["id"]: node for node in data["nodes"]}
    for row, supply in enumerate(data["supplies"]):
        if supply["kind"] == "main":
            elevations[supply["node"]]["elevation"] += supply["static"] / 0.433
            data["supplies"][row] = tank(supply["node"])
    for run in data["pipes"]:
        run["absolute_roughness"] = rng.choice([0.00006, 0.0018, 0.01, 0.04])
    specific_gravity, centistokes = rng.uniform(0.8, 1.3), rng.choice([1, 1, 5, 20, 50, 200])
    fluid = {"density": specific_gravity * WATER, "viscosity": f"{centistokes} cSt"}
    return data | {"friction": "darcy-weisbach", "fluid": fluid}, specific_gravity, centistokes


@given(randoms)
def test_agrees_with_epanet_on_looped_networks(rng):
    needs_epanet()
    import epanet_model

    data, specific_gravity, centistokes = by_darcy_weisbach(rng)
    ours = solve(data)["operating"]
    heads, flows, sound = epanet_model.solve_by_darcy_weisbach(data, specific_gravity, centistokes)
    assume(sound)
    for node in data["nodes"]:
        head = ours["nodes"][node["id"]]["pressure"] / (0.433 * specific_gravity) + node["elevation"]
        assert head == pytest.approx(heads[node["id"]], abs=0.02)
    for run in data["pipes"]:
        assert ours["pipes"][run["id"]]["flow"] == pytest.approx(flows[run["id"]], abs=0.05, rel=1e-3)


@given(randoms)
def test_the_searchs_solver_agrees_with_the_main_one(rng):
    """Some of the hoses flow by K, and the others a fixed figure."""
    data, _, _ = by_darcy_weisbach(rng)
    unfed = prepare(project(data).model_copy(update={"supplies": (), "pumps": ()})).network
    at, *nodes = (node for name, node in unfed.index.items() if name.startswith("n"))
    hoses = [HoseDraw(node, rng.uniform(1e-3, 3e-3), 2e5, rng.choice([None, 4e-6, 6e-6])) for node in nodes]
    search = OutletSearch(unfed, Load(at=at), hoses, hoses=True)
    sets = [tuple(rng.sample(range(len(hoses)), rng.randint(1, len(hoses)))) for _ in range(4)]
    root = search.batches.reduced.root
    for members, head, flow in zip(sets, *search.screen(sets, lambda *_: None), strict=True):
        alone = SolvedLoad(unfed, search.load(members))
        assert flow == close(alone.demand_flow, 2e-4)
        assert head == close(alone.demand_state.pressure[root] + unfed.elevation_head[root], 2e-4)


@pytest.mark.parametrize("friction", ["hazen-williams", "darcy-weisbach"])
@pytest.mark.parametrize(("feet", "inches"), [(0.3, 40), (1, 99), (0.001, 190)])
def test_short_wide_pipes_between_tanks_settle(friction, feet, inches):
    data = network(
        {"a": 100, "b": 100, "j": 100},
        supplies=[tank("a"), tank("b")],
        pipes=[pipe("a", "j", feet, inches), pipe("b", "j", 2 * feet, inches), pipe("j", "h", 100, 20)],
        hoses=[hose("h", 100, 0)],
    )
    operating = solve(data | {"friction": friction})["operating"]
    assert operating["nodes"]["h"]["pressure"] == close(43.3, 1e-4)
    assert operating["pipes"]["a-j"]["flow"] + operating["pipes"]["b-j"]["flow"] == close(100)
