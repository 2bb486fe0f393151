"""The designer's own figures against the recomputed ones."""

import pytest
from printed import with_calculations

import firecheck
from builders import EXAMPLES, as_json, check, close, findings, friction, hose, main, network, pipe, project, tank
from firecheck.models.place import Place
from firecheck.models.project.printed import PrintedCalculation, PrintedFigure, RowCheck

LOST = friction(100, 120, 2.469)
DEMAND = 50 + 0.433 * 30 + 2 * LOST


def riser(submitted, **changes):
    run = {"size": 2.5, "length": 108, "fittings": {"elbow-90": 2}}
    pipes = [{"id": "a", "from": "t", "to": "n", **run}, {"id": "b", "from": "n", "to": "h", **run, **changes}]
    return network({"h": 30}, pipes=pipes, hoses=[hose("h")], supplies=[tank("t")], scenario={"submitted": submitted})


def failed(review):
    return {
        finding["rule"] for finding in review["findings"] if (finding["pack"], finding["verdict"]) == ("audit", "fail")
    }


@pytest.mark.parametrize(("share", "result"), [(0.979, "fails"), (0.981, "incomplete"), (1.3, "incomplete")])
def test_an_understated_demand_fails_with_no_code_and_a_true_one_complies_with_none(share, result):
    review = check(riser({"pressure": share * DEMAND, "flow": 100}))
    assert review["result"] == result
    assert findings(review, "audit.pressure")[0]["required"] == close(0.98 * DEMAND)


@pytest.mark.parametrize("name", ["aquinate", "lerma"])
def test_the_published_designs_understate_nothing(name):
    review = as_json(firecheck.check(EXAMPLES / f"{name}.yaml", codes=[]))
    assert review["findings"]
    assert failed(review) == set()


def test_a_lower_bound_can_fail_a_submitted_figure_but_not_pass_it():
    for pressure, verdict in ((5, "fail"), (200, "missing")):
        data = riser({"pressure": pressure})
        del data["hoses"][0]["min_pressure"]
        assert findings(check(data), "audit.pressure")[0]["verdict"] == verdict


def test_the_first_row_that_departs_is_the_nearest_to_the_outlet():
    sheet = {
        "nodes": {"t": {"pressure": 60}, "n": {"pressure": 55}, "h": {"pressure": 50}},
        "pipes": {"b": {"flow": -100, "friction": 1}},
    }
    review = firecheck.check(project(riser(sheet)))
    first = as_json(review)["audit"][0]["first_departure"]
    assert (first["id"], first["key"], first["recomputed"]) == ("b", "friction", close(LOST))
    assert "The first row that departs is Pipe b: friction loss 1 psi" in " ".join(firecheck.render(review).split())


@pytest.mark.parametrize(
    ("row", "rule"),
    [
        ({"inside_diameter": 2.5}, "sheet-bore"),
        ({"c": 150}, "sheet-c-factor"),
        ({"fittings_length": 6}, "sheet-fittings"),
        ({"elevation_pressure": 0}, "sheet-elevation"),
        ({"inside_diameter": 2.47, "c": 120, "fittings_length": 12, "elevation_pressure": 13}, None),
    ],
)
def test_the_usual_mistakes_of_a_sheet(row, rule):
    assert failed(check(riser({"pipes": {"b": row}}))) == ({f"audit.{rule}"} if rule else set())


def test_a_total_short_by_the_climb_points_to_the_elevation():
    assert failed(check(riser({"pressure": DEMAND - 13}))) == {"audit.pressure", "audit.sheet-elevation"}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [({"c": 140, "material": "steel-sch40"}, "c-factor"), ({"c": 155}, "c-factor"), ({"inside_diameter": 2.5}, "bore")],
)
def test_a_mistake_in_the_project_itself_fails(changes, rule):
    review = check(riser({"flow": 100}, **changes))
    assert (review["result"], failed(review)) == ("fails", {f"audit.{rule}"})


def test_an_upper_floor_with_no_elevations_fails():
    data = riser({"flow": 100})
    data["hoses"][0]["floor"] = 4
    assert failed(check(data)) == set()
    data["nodes"][-1]["elevation"] = 0
    assert failed(check(data)) == {"audit.elevation"}


def test_a_sheet_row_must_name_an_element():
    with pytest.raises(firecheck.InputError, match=r"submitted\.pipes\.c"):
        project(riser({"pipes": {"c": {"flow": 1}}}))


@pytest.mark.parametrize(("node", "verdict"), [("t", "fail"), ("n", "review")])
def test_rows_with_no_total_are_judged_too(node, verdict):
    review = check(riser({"nodes": {node: {"pressure": 20}}}))
    assert [finding["verdict"] for finding in findings(review, "audit.rows")] == [verdict]


@pytest.mark.parametrize("changes", [{"c": 140}, {"c": 150, "inside_diameter": 2.5}])
def test_a_c_that_is_not_the_default_leaves_the_material_unknown(changes):
    assert failed(check(riser({"flow": 100}, **changes))) == set()


@pytest.mark.parametrize(("bores", "slips"), [((64, 64), 0), ((64, 53.1), 0), ((64, 50), 2)])
def test_bare_bores_are_nominal_sizes_only_if_several_are_and_no_other_is(bores, slips):
    pipes = [pipe("t", "n", bore=f"{bores[0]} mm"), pipe("n", "h", bore=f"{bores[1]} mm")]
    data = network(pipes=pipes, hoses=[hose("h")], supplies=[tank("t")], scenario={"submitted": {"flow": 100}})
    assert len(findings(check(data), "audit.sheet-bore")) == slips


# One sprinkler of K 10, 30 ft up. It needs 30 gpm, and a main at 60 psi gives it more.
def lost(gpm):
    return friction(gpm, 100, 1.38) + 0.433 * 30


def sprinkler_flow(feed_pressure):
    low, high = 0, 200
    while high - low > 1e-9:
        gpm = (low + high) / 2
        low, high = (gpm, high) if (gpm / 10) ** 2 + lost(gpm) < feed_pressure else (low, gpm)
    return low


NEEDED = 9 + lost(30)
DELIVERED = sprinkler_flow(60)


def line(submitted, static=60, **scenario):
    return network(
        {"s": 30},
        pipes=[pipe("m", "s", bore=1.38)],
        sprinklers=[{"node": "s", "k": 10, "min_flow": 30}],
        supplies=[main("m", static, static, 500)] if static else [],
        scenario={"submitted": submitted, "at": "m", **scenario},
    )


def operating(gpm=DELIVERED, **more):
    return {"flow": gpm, "pressure": 60, "nodes": {"s": {"pressure": (gpm / 10) ** 2, "discharge": gpm}}, **more}


@pytest.mark.parametrize(
    ("data", "against"),
    [
        (line(operating()), "supply"),
        (line(operating(driven_by="supply")), "supply"),
        (line(operating(driven_by="supply"), static=None), "feed"),
        (line({"flow": 30, "pressure": NEEDED, "nodes": {"s": {"pressure": 9}}}), "demand"),
    ],
)
def test_honest_figures_agree_with_the_solve_that_they_are_of(data, against):
    review = check(data)
    assert review["audit"][0]["against"] == against
    assert not [row for row in review["audit"][0]["rows"] if row["departs"]]
    assert {finding["verdict"] for finding in review["findings"] if finding["pack"] == "audit"} == {"pass"}


@pytest.mark.parametrize("static", [60, None])
def test_what_the_supply_delivers_may_be_understated_but_not_overstated(static):
    assert failed(check(line(operating(0.9 * DELIVERED, driven_by="supply"), static))) == set()
    review = check(line(operating(1.05 * DELIVERED, driven_by="supply"), static))
    assert failed(review) == {"audit.operating-flow", "audit.outlet-pressure", "audit.outlet-flow"}
    assert findings(review, "audit.outlet-flow")[0]["required"] == close(1.02 * DELIVERED, 1e-4)


def test_a_supply_that_is_weaker_than_the_calculation_says_fails():
    assert "audit.operating-pressure" in failed(check(line(operating(driven_by="supply"), static=50)))


def test_a_demand_cut_to_fit_a_weak_supply_is_not_excused():
    review = check(line({"flow": sprinkler_flow(20), "pressure": 20}, static=20))
    assert failed(review) >= {"audit.flow", "audit.pressure"}


@pytest.mark.parametrize("static", [100, None])
@pytest.mark.parametrize(("share", "rules"), [(1, set()), (1.06, {"audit.outlet-pressure"})])
def test_in_a_demand_an_outlet_has_no_more_than_the_feed_gives_it(static, share, rules):
    submitted = {"pressure": 60, "nodes": {"s": {"pressure": share * (DELIVERED / 10) ** 2}}, "driven_by": "demand"}
    assert failed(check(line(submitted, static))) == rules


@pytest.mark.parametrize(
    ("flow", "discharge", "taken", "verdict"),
    [
        (40, None, "with", "pass"),
        (30, None, "without", "pass"),
        (35, None, "with", "fail"),
        (27, None, "with", "fail"),
        (30, 28, "without", "pass"),
        (33, 33, "without", "pass"),
        (27, 27, "without", "fail"),
        (30, 20, "with", "fail"),
    ],
)
def test_a_demand_with_or_without_its_hose_allowance(flow, discharge, taken, verdict):
    submitted = {"flow": flow, "nodes": {"s": {"discharge": discharge}}}
    review = check(line(submitted, draws={"m": 10}, draws_are_hose=True))
    assert (review["audit"][0]["hose_allowance"], findings(review, "audit.flow")[0]["verdict"]) == (taken, verdict)


def test_a_draw_that_is_no_hose_cannot_be_left_out():
    assert failed(check(line({"flow": 30}, draws={"m": 10}))) == {"audit.flow"}


def test_an_allowance_that_is_not_drawn_does_not_hide_short_outlets():
    review = check(line({"flow": 125, "nodes": {"s": {"discharge": 25}}}))
    assert [finding["verdict"] for finding in findings(review, "audit.rows")] == ["review"]


def length_check(element, row, total):
    printed = PrintedFigure("total_length", total, "length", Place("memoria.xlsx", row, "Hoja1", 6))
    return RowCheck("row-length", element, printed, 9.9, 10.1, ())


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("en", "2 of 3 hold. The first row that is wrong is Pipe b (memoria.xlsx:Hoja1!F5)"),
        ("es", "se cumplen 2 de 3. El primer renglón que no cuadra es Tramo b (memoria.xlsx:Hoja1!F5)"),
    ],
)
def test_a_printed_calculation_opens_with_what_was_read_and_its_first_wrong_row(lang, words):
    checks = (length_check("a", 4, 10), length_check("b", 5, 12), length_check("b", 6, 10))
    calculation = PrintedCalculation("s", Place("memoria.xlsx", sheet="Hoja1"), checks)
    review = firecheck.check(with_calculations(project(riser({"flow": 100})), calculation))
    assert review.result == "incomplete"
    assert words in " ".join(firecheck.render(review, lang=lang).split())
    audit = as_json(review)["audit"][0]
    assert audit["read"] == {"source": "memoria.xlsx:Hoja1", "pipes": 2, "outlets": 1, "checks": 3, "checks_held": 2}
    assert audit["first_wrong"]["source"] == "memoria.xlsx:Hoja1!F5"


def test_a_calculation_with_a_network_of_its_own_is_audited_on_it():
    calculation = PrintedCalculation("s", Place("memoria.xlsx"), network=project(line({"pressure": NEEDED - 2}, None)))
    review = as_json(firecheck.check(with_calculations(project(riser(None)), calculation)))
    assert findings(review, "audit.pressure")[0]["required"] == close(NEEDED - 0.02 * NEEDED)


def test_a_printed_calculation_is_proved_on_its_own_minimums_and_a_typed_one_needs_its_density():
    typed = project(line({"pressure": NEEDED}, density=None))
    printed = with_calculations(typed, PrintedCalculation("s", Place("memoria.xlsx")))
    verdicts = [findings(as_json(firecheck.check(given)), "audit.pressure")[0]["verdict"] for given in (typed, printed)]
    assert verdicts == ["missing", "pass"]
