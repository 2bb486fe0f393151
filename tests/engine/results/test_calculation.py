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


def in_series(*, scenario=None, third=None, **parts):
    """From a main at `m` through `a`, `b` and `c` to a hose at `h`, which takes 100 gpm at 50 psi."""
    pipes = [
        {"id": "p1", "from": "m", "to": "a", "size": 2, "length": 40, "fittings": {"tee": 1}},
        {"id": "p2", "from": "a", "to": "b", "size": 2, "length": 25, "fittings": {"elbow-90": 1}},
        {"id": "p3", "from": "b", "to": "c", "size": 2, "length": 20, "fittings": {"elbow-90": 2}} | (third or {}),
        {"id": "p4", "from": "c", "to": "h", "size": 2, "length": 15},
    ]
    parts = {"hoses": [hose("h")], "supplies": [main("m", 120, 100, 900)]} | parts
    elevations = {"m": 0, "a": 10, "b": 25, "c": 20, "h": 30}
    return project(network(elevations, pipes=pipes + parts.pop("pipes", []), scenario=scenario or {}, **parts))


def test_pipes_in_series_are_one_row_with_their_sums():
    sheet = calculation(in_series())
    (run,) = sheet.runs
    assert (run.id, run.start, run.end, len(sheet.steps)) == ("p4, p3, p2, p1", "h", "m", 4)
    assert dict(run.pipe.fittings) == {"elbow-90": 3, "tee": 1}
    lengths = run.pipe.length, run.pipe.fittings_length, run.pipe.total_length
    assert [length / 0.3048 for length in lengths] == close([100, 3 * 5 + 10, 125])
    lost = friction(100, 125, 2.067)
    terms = run.pressure, run.rise, run.loss, run.end_pressure
    assert [term / PSI for term in terms] == close([50, 30 * 0.433, lost, 62.99 + lost])
    assert "p4, p3, p2, p1" in firecheck.render(firecheck.solve(in_series()), "html")


@pytest.mark.parametrize(
    ("change", "rows"),
    [
        ({"third": {"size": 2.5}}, ["p4", "p3", "p2, p1"]),
        ({"third": {"c": 100}}, ["p4", "p3", "p2, p1"]),
        ({"third": {"minor_loss": 2}}, ["p4", "p3", "p2, p1"]),
        ({"hoses": [hose("h"), hose("b", 20, 10)]}, ["p4, p3", "p2, p1"]),
        ({"scenario": {"at": "a"}}, ["p4, p3, p2", "p1"]),
        ({"scenario": {"submitted": {"nodes": {"b": {"pressure": 60}}}}}, ["p4, p3", "p2, p1"]),
        ({"scenario": {"submitted": {"pipes": {"p2": {"flow": 100}}}}}, ["p4, p3", "p2", "p1"]),
        ({"pipes": [pipe("b", "dead-end")]}, ["p4, p3, p2, p1"]),
    ],
)
def test_where_a_run_ends(change, rows):
    assert [run.id for run in calculation(in_series(**change)).runs] == rows


@pytest.mark.parametrize("name", ["lerma", "grid", "tower"])
def test_every_run_can_be_redone_by_hand_and_holds_each_pipe_once(name):
    sheet = calculation(EXAMPLES / f"{name}.yaml")
    assert len(sheet.runs) < len(sheet.steps)
    assert sorted(", ".join(run.id for run in sheet.runs).split(", ")) == sorted(step.id for step in sheet.steps)
    for run in sheet.runs:
        assert run.pressure + run.rise + run.loss == pytest.approx(run.end_pressure, abs=0.5)
        if run.pipe:
            by_hand = friction(run.flow / GPM, run.pipe.total_length / 0.3048, run.pipe.bore / 0.0254, run.pipe.c)
            assert run.loss / PSI == close(by_hand, 1e-5)
