"""A drawn network may lack sizes and elevations. What rests on them is missing, and the rest is still judged."""

import re
from dataclasses import replace

import pytest

import firecheck
from builders import as_json, close, example, friction, hose, main, network, pipe, project, verdict
from drawn import drawn
from firecheck.models.place import Place
from firecheck.models.problems import Problem
from firecheck.writers.epanet import Exporter
from irregular import Plan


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
    assert "in-tee (plan.dxf:handle=in-tee)" in " ".join(firecheck.render(review, "text", detail="full").split())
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


@pytest.mark.parametrize(("static", "expected"), [(6, "missing"), (0.6, "fail")])
def test_the_areas_on_sized_pipes_can_fail_a_supply_but_not_pass_it(static, expected):
    data = Plan(1, 0, 0, 0).wing("a", 6, 6).data()
    data["supplies"][0] |= {"static": static, "residual": 0.7 * static}
    review = firecheck.check(drawn(data, unsized=["a5-3"]))
    (search,) = review.solution.searches
    assert list(map(str, search.needs)) == ["pipes[a5-3].size"]
    assert {"a5-3s", "a5-4s", "a5-5s"}.isdisjoint(search.worst["pressure"].outlets)
    assert verdict(as_json(review), "nfpa13.worst-area-supply") == expected


def test_very_many_unsized_pipes_are_one_need_of_a_solve_and_each_is_still_listed():
    data = Plan(1, 0, 0, 0).wing("a", 6, 6).data()
    names = [row["id"] for row in data["pipes"]]
    review = firecheck.check(drawn(data, unsized=names))
    assert list(map(str, review.solution.searches[0].needs)) == ["pipes.size"]
    assert set(re.findall(r"plan.dxf:handle=([\w-]+)", firecheck.render(review, "html"))) >= set(names)
