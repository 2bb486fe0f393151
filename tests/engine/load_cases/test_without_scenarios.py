"""With a network and no scenarios, the areas and the hoses that the packs find stand in for the designer's."""

import pytest

import firecheck
from builders import check, close, example, findings, project, verdict
from irregular import Plan

GPM = 3.785411784


def without_scenarios(name):
    data = example(name)
    del data["scenarios"]
    return data


def failed(review):
    return {finding.rule.id for finding in review.findings if finding.verdict == "fail"}


@pytest.mark.parametrize("name", ["clinic", "offices", "plant"])
def test_a_sound_design_complies(name):
    assert firecheck.check(project(without_scenarios(name))).result == "complies"


@pytest.mark.parametrize(
    ("name", "rules"),
    [
        ("clinic", {"nfpa13.worst-area-supply", "nfpa20.pump-head"}),
        ("offices", {"nfpa13.worst-area-supply", "nfpa20.pump-head"}),
        ("plant", {"ntc-pa.pump-head", "ntc-pa.hose-min-pressure"}),
    ],
)
def test_too_much_friction_fails(name, rules):
    data = without_scenarios(name)
    for pipe in data["pipes"]:
        pipe["c"] = 25
    assert rules <= failed(firecheck.check(project(data)))


def fed_by_a_tank(reserve):
    """14 sprinklers of K 80 flow at 7 psi in pipe that loses nothing, and the one hose adds 50 gpm, for 30 minutes."""
    data = Plan(1, 0, 0, 0).wing("a", 4, 6).data()
    for pipe in data["pipes"]:
        pipe |= {"inside_diameter": 900, "equivalent_length": 0}
    data["nodes"].append({"id": "tank", "elevation": 30})
    data["pipes"].append({"id": "down", "from": "tank", "to": "feed", "length": 30, "inside_diameter": 900})
    data["supplies"] = [{"id": "tank", "node": "tank", "kind": "tank", "fire_reserve": f"{reserve} L"}]
    data["hoses"] = [{"node": "a0"}]
    data["building"]["alarm_supervised"] = True
    return data


@pytest.mark.parametrize(("share", "expected"), [(1.01, "pass"), (0.99, "fail")])
def test_the_tank_holds_the_hose_allowance_too(share, expected):
    needed = 30 * (14 * 80 * (7 * 0.0689476) ** 0.5 + 50 * GPM)
    review = check(fed_by_a_tank(share * needed), "nfpa13-2019")
    assert [verdict(review, f"nfpa13.{rule}") for rule in ("supply-duration", "worst-area-duration")] == [expected] * 2


def test_a_search_that_waits_for_an_input_holds_up_the_pump_and_asks_for_no_scenario():
    data = without_scenarios("clinic")
    del data["sprinklers"][0]["k"]
    review = check(data, *data["codes"])
    (head,) = findings(review, "nfpa20.pump-head", "main")
    assert (head["verdict"], head["needs"]) == ("missing", [f"sprinklers[{data['sprinklers'][0]['node']}].k"])
    assert not any("scenarios" in finding["needs"] for finding in review["findings"])


def test_a_zone_that_no_pack_searches_still_wants_a_scenario():
    data = without_scenarios("clinic")
    data["zones"][0]["design_method"] = "pipe-schedule"
    (head,) = findings(check(data, *data["codes"]), "nfpa20.pump-head", "main")
    assert (head["verdict"], head["needs"]) == ("missing", ["scenarios"])


def test_a_few_sprinklers_are_not_taken_for_a_whole_design_area():
    data = Plan(1, 0, 0, 0).wing("a", 2, 3).data()
    data["zones"][0]["area"] = 600
    assert verdict(check(data, "nfpa13-2019"), "nfpa13.design-area") == "review"
    data["zones"][0]["area"] = 6 * 3.2**2
    review = check(data, "nfpa13-2019")
    assert verdict(review, "nfpa13.small-area") == "review"
    assert verdict(review, "nfpa13.make-up-flow") == "not_applicable"


def test_amis_adds_its_own_cabinets_to_the_sprinklers_and_not_the_allowance_of_another_code():
    data = without_scenarios("offices")
    review = firecheck.check(project(data), codes=["amis", "nfpa13-2019"])
    areas = [case for case in review.solution.scenarios if case.id.startswith("nfpa13.worst-area")]
    flows = [sum(case.demand.nodes[node].discharge for node in case.sprinklers) for case in areas]
    (hours,) = (finding for finding in review.findings if finding.rule.id == "amis.reserve-hours")
    used = next(used for used in hours.inputs if used.name.endswith("sprinkler_flow"))
    assert used.value.low == close(max(flows))
