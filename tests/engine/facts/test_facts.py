"""The facts that are derived from the building and its equipment, each against a hand calculation."""

import pytest

import firecheck
from builders import check_with, close, findings, hose, link, main, network, pipe, project, tank

HEAD = {"format": 1, "name": "x", "units": "us"}


@pytest.fixture
def ask(write):
    """The finding, for each subject, of a rule that reads one expression."""

    def ask(data, scope, expression, limit="0"):
        rule = {"id": "r", "for": scope, "check": expression}
        if limit:
            rule["at_least"] = limit
        review = check_with(HEAD | data, write({"pack": "p", "rules": [rule]}, "pack.json"))
        return {finding["subject"]: finding for finding in findings(review, "p.r")}

    return ask


def actual(by_subject):
    return {subject: finding["actual"] for subject, finding in by_subject.items()}


def test_a_sprinkler_takes_what_it_does_not_state_from_its_zone_and_cites_the_zone(ask):
    data = {
        "zones": [{"id": "z", "spacing": 12}, {"id": "y"}],
        "sprinklers": [
            {"node": "a", "zone": "z"},
            {"node": "b", "zone": "z", "spacing": 9},
            {"node": "c", "zone": "y"},
        ],
    }
    by_subject = ask(data, "sprinklers", "spacing", "1 ft")
    assert actual(by_subject) == {"a": 12, "b": 9, "c": None}
    assert [by_subject[name]["inputs"][0]["name"] for name in "ab"] == ["zones[z].spacing", "sprinklers[b].spacing"]
    assert by_subject["c"]["needs"] == ["zones[y].spacing"]


def test_an_occupancy_takes_what_it_does_not_state_from_the_building(ask):
    data = {"building": {"occupants": 400}, "occupancies": [{"id": "shop", "occupants": 30}, {"id": "flats"}]}
    assert actual(ask(data, "occupancies", "occupants")) == {"building": 400, "shop": 30, "flats": 400}


@pytest.mark.parametrize(
    ("building", "placed", "verdicts"),
    [
        ({"floors": 2, "basements": 1}, [-1, 1], {"-1": "pass", "1": "pass", "2": "fail"}),
        ({"floors": 2, "basements": 0}, [0, 1], {"0": "pass", "1": "pass"}),
        ({"floors": 2, "basements": 0}, [0, 2], {"1": "fail", "2": "pass"}),
        ({"floors": 2, "basements": 0}, [1, None], {"1": "pass", "2": "missing"}),
        ({"floors": 1, "basements": 0}, [None], {"1": "pass"}),
        ({"floors": 1}, [1], {"1": "pass", "building": "missing"}),
        ({}, [1], {"building": "missing"}),
    ],
)
def test_every_floor_is_judged_whether_or_not_the_file_lists_it(ask, building, placed, verdicts):
    data = {"building": building, "extinguishers": [{"id": i, "floor": floor} for i, floor in enumerate(placed)]}
    by_subject = ask(data, "floors", "count(extinguishers)", "1")
    assert {subject: finding["verdict"] for subject, finding in by_subject.items()} == verdicts


def test_floors_that_are_not_counted_leave_a_sum_over_floors_open(ask):
    data = {"floors": [{"floor": 1, "area": 100}], "building": {"floors": 1}}
    assert ask(data, "building", "sum(area for floors) <= 100 ft2", None)["building"]["needs"] == ["building.basements"]


def test_the_weight_of_pipe_full_of_water(ask):
    # N. F. Torres Córdoba's thesis: 24.77 lb in 12 ft of 1 in pipe, and 76.57 lb in 15 ft of 2 in.
    by_subject = ask({"hangers": [{"id": 1, "size": 1}, {"id": 2, "size": 2}]}, "hangers", "filled_weight")
    assert actual(by_subject) == {"1": close(24.77 / 12, 5e-3), "2": close(76.57 / 15, 1e-4)}


@pytest.mark.parametrize(
    ("tested", "date", "months"),
    [("2025-03-04", "2026-03-04", 12), ("2023-03-04", "2024-03-04", 12), ("2024-02-29", "2025-02-28", 12)],
)
def test_an_anniversary_is_twelve_months(ask, tested, date, months):
    data = {"date": date, "hydrants": [{"id": "h", "test_date": tested}]}
    assert actual(ask(data, "hydrants", "test_age")) == {"h": close(months)}


def test_the_flow_of_a_main_at_another_residual(ask):
    by_subject = ask({"supplies": [main("m", 60, 45, 800)]}, "supplies", "flow_at(20 psi)")
    assert actual(by_subject) == {"m": close(800 * (40 / 15) ** 0.54, 1e-3)}


def test_zones_on_one_floor_and_riser_add_up_and_those_that_do_not_say_may(ask):
    zones = [
        {"id": "a", "floor": 1, "riser": "r", "area": 10},
        {"id": "b", "floor": 1, "riser": "r", "area": 20},
        {"id": "c", "floor": 1, "riser": "s", "area": 40},
        {"id": "d", "floor": 2, "area": 80},
        {"id": "e", "floor": 2, "area": 160},
    ]
    by_subject = ask({"zones": zones}, "zones", "system_area", "100 ft2")
    assert [by_subject[name]["actual"] for name in "abc"] == [30, 30, 40]
    assert (by_subject["d"]["actual_range"], by_subject["d"]["needs"]) == (
        [80, 240],
        ["zones[d].riser", "zones[e].riser"],
    )


def test_what_each_pipe_feeds(ask):
    ends = ["t-m", "m-a1", "a1-a2", "m-n", "n-b1", "b1-b2", "n-c", "c-b2"]
    sprinklers = [{"node": name, "k": 5.6} for name in ("a1", "a2", "b1", "b2")]
    data = network(pipes=[pipe(*pair.split("-")) for pair in ends], supplies=[tank("t")], sprinklers=sprinklers)
    assert list(actual(ask(data, "pipes", "sprinklers_fed")).values()) == [4, 2, 1, 2, 2, 2, 2, 2]
    assert [name for name, main in actual(ask(data, "pipes", "is_main", None)).items() if main] == ["t-m", "m-n", "n-c"]


def test_only_an_outlet_with_no_way_round_a_reducing_valve_is_regulated(ask):
    valves = [link(name, "m", name, kind="prv", setting=50) for name in "ab"]
    data = network(
        pipes=[pipe("t", "m"), pipe("m", "b")], valves=valves, supplies=[tank("t")], hoses=[*map(hose, "ab")]
    )
    assert actual(ask(data, "hoses", "regulated", None)) == {"a": True, "b": False}


@pytest.mark.parametrize(
    ("units", "written", "shown"), [("us", "5 °C", 41), ("metric", "212 F", 100), ("us", "-4", -4)]
)
def test_temperatures_convert_with_their_zero_and_margins_without(ask, units, written, shown):
    data = {"units": units, "pump_room": {"lowest_temperature": written}}
    (finding,) = ask(data, "building", "pump_room.lowest_temperature", "-40 °C").values()
    assert (finding["actual"], finding["required"], finding["margin"]) == (shown, -40, close(shown + 40))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"date": "04/03/2026"}, "year first"),
        ({"date": "2026-02-30"}, "not a date"),
        ({"building": {"ntc_risk_code": 2533}}, "digits run"),
        ({"building": {"ntc_risk_code": 2203}}, "digits run"),
        ({"pump_room": {"lowest_temperature": "4 psi"}}, "temperature"),
        ({"sprinklers": [{"node": "a", "room": "hall"}]}, '"hall"'),
        ({"floors": [{"floor": 1}, {"floor": 1}]}, "already used"),
        ({"occupancies": [{"id": "building"}]}, "already means"),
        ({"hangers": [{"id": "h", "size": 6, "material": "cpvc"}]}, "cpvc"),
        ({"declarations": [{"rule": "a.b", "by": "x", "date": "2026-01-01"}]}, "reference"),
    ],
)
def test_bad_values_are_refused_with_their_cause(data, cause):
    with pytest.raises(firecheck.InputError, match=cause):
        project(HEAD | data)
