"""The stage by itself: a project in, and the corrected project out with its corrections. In US units."""

import pytest

from builders import close, hose, network, pipe, project, tank
from firecheck import InputError
from firecheck.engine.reconcile.steps import reconcile
from firecheck.models.unit_definitions import FOOT, GPM, PSI


def one_pipe(**more):
    return network(**{"pipes": [pipe("a", "b", 20)], "hoses": [hose("b")], "supplies": [tank("a")], **more})


def test_a_sound_project_comes_back_as_it_was():
    typed = project(one_pipe())
    reconciled = reconcile(typed)
    assert (reconciled.project, reconciled.corrections, reconciled.derived) == (typed, (), {})


def test_a_correction_holds_both_figures_and_leaves_what_was_typed_alone():
    data = one_pipe()
    data["nodes"][0] |= {"x": 0, "y": 0}
    data["nodes"][1] |= {"x": 30, "y": 40}
    typed = project(data)
    reconciled = reconcile(typed)
    (correction,) = reconciled.corrections
    assert (correction.element, correction.key) == ("a-b", "length")
    assert (correction.stated / FOOT, correction.measured / FOOT) == close((20, 50))
    assert (typed.pipes[0].length / FOOT, reconciled.project.pipes[0].length / FOOT) == close((20, 50))
    assert reconciled.derived == {("pipes", "a-b", "length"): "measured"}


def test_a_closed_pipe_is_left_out_and_named():
    reconciled = reconcile(project(one_pipe(pipes=[pipe("a", "b"), pipe("a", "b", id="bypass", closed=True)])))
    assert ([pipe.id for pipe in reconciled.project.pipes], reconciled.closed_pipes) == (["a-b"], ("bypass",))


def test_a_main_takes_the_flow_of_its_readings_and_is_carried_to_its_node():
    main = {"id": "a", "node": "a", "kind": "main", "static": 80, "residual": 60, "gauge_elevation": 10}
    reading = {"id": "1", "supply": "a", "pitot": 25, "diameter": 2.5, "coefficient": 0.9}
    reconciled = reconcile(project(one_pipe(supplies=[main], readings=[reading])))
    (at_gauge,), (at_node,) = reconciled.supplies_as_tested, reconciled.project.supplies
    assert (at_gauge.static / PSI, at_node.static / PSI) == close((80, 84.33))
    assert at_node.flow / GPM == close(29.84 * 0.9 * 2.5**2 * 5, rel=1e-3)
    assert (reconciled.corrections, reconciled.derived) == ((), {("supplies", "a", "flow"): "computed"})


def test_a_listed_roof_does_not_hide_the_rise_from_an_unnumbered_hose():
    data = one_pipe(
        elevations={"b": 40},
        hoses=[hose("a"), hose("b", floor=2)],
        building={"floors": 1, "basements": 0, "height": 10},
        floors=[{"floor": 1}, {"floor": 2}],
    )
    assert reconcile(project(data)).project.building.height / FOOT == close(40)


def test_a_contradiction_is_refused():
    with pytest.raises(InputError) as refusal:
        reconcile(project(one_pipe(hoses=[hose("b", floor=4)], building={"floors": 2})))
    assert [problem.code for problem in refusal.value.problems] == ["no-such-floor"]
