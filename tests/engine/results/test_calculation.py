"""The worksheet, the rings, the pump head and the graph, against hand calculations."""

import pytest

import firecheck
from builders import EXAMPLES, close, friction, hose, link, main, network, pipe, project

PSI, GPM, MCA = 6894.757293, 6.30901964e-5, 9806.65


def calculation(source):
    return firecheck.solve(source).scenarios[0].calculation


def test_a_row_of_the_worksheet():
    run = {"id": "p", "from": "m", "to": "h", "size": 2, "length": 100, "fittings": {"elbow-90": 2, "tee": 1}}
    (step,) = calculation(
        project(network({"h": 30}, pipes=[run], hoses=[hose("h")], supplies=[main("m", 90, 70, 500)]))
    ).steps
    lost = friction(100, 100 + 2 * 5 + 10, 2.067)
    assert [term / PSI for term in (step.pressure, step.rise, step.loss, step.end_pressure)] == close(
        [50, 12.99, lost, 62.99 + lost]
    )
    assert (step.added / GPM, step.flow / GPM, step.pipe.fittings_length / 0.3048) == close((100, 100, 20))


@pytest.mark.parametrize("name", ["aquinate", "lerma", "grid", "tower"])
def test_every_row_adds_up_and_every_wet_pipe_has_one(name):
    case = firecheck.solve(EXAMPLES / f"{name}.yaml").scenarios[0]
    steps = case.calculation.steps
    assert steps[0].start == case.demand.governing
    assert [step.pressure + step.rise + step.loss for step in steps] == pytest.approx(
        [step.end_pressure for step in steps], abs=0.1
    )
    assert sorted(step.id for step in steps if step.pipe) == sorted(case.demand.pipes.wet)
    assert sum(step.added for step in steps) == close(case.demand.flow)


def test_lermas_pump_head_by_its_terms_and_its_ring():
    sheet = calculation(EXAMPLES / "lerma.yaml")
    assert (sheet.head.outlet / MCA, sheet.head.elevation / MCA) == pytest.approx((43.8, 9.7), abs=0.02)
    assert sum(sheet.head[:-1]) == close(sheet.head.total)
    assert sheet.head.total / MCA == pytest.approx(65.8, rel=0.01)
    (ring,) = sheet.rings
    assert sorted({round(leg.flow * 60000) for leg in ring.legs}, key=abs) in ([134, -246], [-134, 246])
    assert ring.imbalance == pytest.approx(0, abs=0.1)


def test_a_grid_has_a_ring_between_each_two_lines():
    assert [abs(ring.imbalance) < 0.1 for ring in calculation(EXAMPLES / "grid.yaml").rings] == [True] * 7


def test_the_combined_curve_is_the_main_and_the_pump_less_the_suction():
    pump = link("p", "in", "out", curve=[[0, 60], [100, 50], [150, 35]])
    parts = {"pipes": [pipe("m", "in"), pipe("out", "h")], "pumps": [pump], "hoses": [hose("h")]}
    graph = calculation(project(network(**parts, supplies=[main("m", 40, 30, 200)]))).graph
    combined = {round(flow / GPM): pressure / PSI for flow, pressure in graph.combined}
    assert combined[0] == pytest.approx(100, abs=1e-3)
    assert combined[150] == close(40 - 10 * 0.75**1.85 + 35 - friction(150, 100, 2))
