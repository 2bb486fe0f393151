"""A drawn network may lack sizes and elevations. What rests on them is missing, and the rest is still judged."""

import re
from dataclasses import replace

import pytest

import firecheck
from builders import as_json, close, example, friction, hose, main, network, pipe, project
from drawn import drawn
from firecheck.models.place import Place
from firecheck.models.problems import Problem
from firecheck.writers.epanet import Exporter


def hose_with_a_drain():
    pipes = [pipe("in", "tee"), pipe("tee", "hose"), pipe("tee", "drain", fittings={"elbow-90": 2}, minor_loss=1)]
    return network(pipes=pipes, hoses=[hose("hose")], supplies=[main("in", 100, 80, 1000)], pumps=[])


def verdicts(review):
    return {(finding.rule.pack, finding.rule.id, finding.subject): finding.verdict for finding in review.findings}


@pytest.mark.parametrize(("section", "key"), [("nodes", "elevation"), ("pipes", "inside_diameter")])
def test_a_typed_row_may_leave_out_neither(section, key):
    data = hose_with_a_drain()
    del data[section][0][key]
    with pytest.raises(firecheck.InputError):
        project(data)


def test_an_unsized_drain_does_not_hold_up_the_solve():
    (case,) = as_json(firecheck.solve(drawn(hose_with_a_drain(), unsized=["tee-drain"])))["scenarios"]
    assert case["demand"]["pressure"] == close(50 + friction(100, 200, 2))


def test_an_unsized_pipe_that_carries_water_is_asked_for_with_its_place():
    (case,) = firecheck.solve(drawn(hose_with_a_drain(), unsized=["in-tee", "tee-drain"])).scenarios
    assert case.demand is None
    assert [(str(need), str(need.place)) for need in case.needs] == [("pipes[in-tee].size", "plan.dxf:handle=in-tee")]


def test_the_far_side_of_a_ring_carries_water():
    data = hose_with_a_drain()
    data["pipes"].append(pipe("drain", "hose"))
    (case,) = firecheck.solve(drawn(data, unsized=["drain-hose"])).scenarios
    assert list(map(str, case.needs)) == ["pipes[drain-hose].size"]


def test_the_elevations_are_one_need():
    solution = firecheck.solve(drawn(hose_with_a_drain(), elevations=False))
    assert list(map(str, solution.scenarios[0].needs)) == ["nodes.elevation"]
    assert solution.static is None


@pytest.mark.parametrize("name", ["clinic", "plant"])
@pytest.mark.parametrize("lacking", ["size", "elevation"])
def test_a_verdict_stands_or_waits_for_what_the_drawing_lacks(name, lacking):
    data = example(name)
    whole = verdicts(firecheck.check(drawn(data)))
    unsized = [row["id"] for row in data["pipes"]] if lacking == "size" else []
    review = firecheck.check(drawn(data, unsized=unsized, elevations=lacking != "elevation"))
    assert review.result == "incomplete"
    for finding in review.findings:
        if finding.verdict != whole.get((finding.rule.pack, finding.rule.id, finding.subject)):
            assert finding.verdict == "missing", finding
            assert lacking in {need.key for need in finding.needs}, finding
    assert not any(case.demand for case in review.solution.scenarios)
    if name == "clinic":
        coverage = {finding.verdict for finding in review.findings if finding.rule.id == "nfpa13.max-coverage"}
        assert coverage == {"pass"}


def test_the_report_lists_and_draws_the_unsized_pipes():
    review = firecheck.check(drawn(hose_with_a_drain(), unsized=["in-tee"], elevations=False), codes=["nfpa14-2019"])
    assert "in-tee (plan.dxf:handle=in-tee)" in " ".join(firecheck.render(review, "text").split())
    page = firecheck.render(review, "html", lang="es")
    assert "plan.dxf:handle=in-tee" in page
    assert "Tubo sin diámetro" in page


def test_the_other_commands_print_no_figure_for_what_is_not_known():
    data = example("lerma")
    partly = drawn(data, unsized=[row["id"] for row in data["pipes"][:3]], elevations=False)
    results = [firecheck.takeoff(partly), firecheck.score(partly), firecheck.diff(drawn(data), partly)]
    for result in results:
        assert not re.search(r"\bnan\b", firecheck.render(result, "html"), re.IGNORECASE)
    assert {"sizes", "elevations"} <= dict(results[0].gaps).keys()
    with pytest.raises(firecheck.InputError, match=r"nodes\.elevation, pipes\[.*\]\.size"):
        Exporter(partly, None)


def test_a_doubt_about_the_drawing_bars_compliance():
    sound = project(example("plant"))
    doubt = Problem(Place("plan.dxf"), "", "drawing-doubt-gap")
    review = firecheck.check(sound.model_copy(update={"origin": replace(sound.origin, warnings=(doubt,))}))
    assert firecheck.check(sound).result == "complies"
    assert (review.result, review.doubts) == ("incomplete", (doubt,))
