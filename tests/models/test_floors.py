"""Which floor a node is on. The rules, the takeoff and the plans all give the same answer."""

import pytest

import firecheck
from builders import check, example, hose, network, pipe, project, tank, verdict
from firecheck.models.project.floors import Floors
from firecheck.reports.drawings.placing import floors_of


def building(node_floor=None, zone_floor=None, hose_floor=None, storeys=3, **more):
    """In feet. A sprinkler at `s` and a hose at `h` are fed through `tee`, all 30 ft up."""
    data = network(
        {"tee": 30, "s": 31, "h": 27},
        pipes=[pipe("tank", "tee"), pipe("tee", "s"), pipe("tee", "h")],
        sprinklers=[{"node": "s", "k": 5.6, "zone": "z"}],
        hoses=[hose("h", floor=hose_floor)],
        zones=[{"id": "z", "floor": zone_floor}],
        supplies=[tank("tank")],
        building={"floors": storeys, "basements": 0},
        **more,
    )
    for x, node in enumerate(data["nodes"]):
        node |= {"x": x, "y": 0, "floor": node_floor if node["id"] in ("s", "h") else None}
    return data


@pytest.mark.parametrize(
    ("stated", "sprinkler", "cabinet"),
    [
        ({}, None, None),
        ({"zone_floor": 2}, 2, None),
        ({"hose_floor": 3}, None, 3),
        ({"node_floor": 1, "zone_floor": 2}, 1, 1),
        ({"node_floor": 0, "zone_floor": 2}, 0, 0),
        ({"node_floor": 1, "hose_floor": 3}, 1, 3),
        ({"storeys": 1}, 1, 1),
        ({"storeys": 1, "hose_floor": 0}, 0, 0),
        ({"storeys": 1, "floors": [{"floor": 1}]}, 1, 1),
        ({"storeys": 1, "floors": [{"floor": 1}, {"floor": 2}]}, None, None),
    ],
)
def test_what_the_project_says(stated, sprinkler, cabinet):
    floors = Floors(project(building(**stated)))
    assert (floors.of_node("s"), floors.of_node("h")) == (sprinkler, cabinet)


def test_a_guess_by_height_is_kept_apart_and_stays_on_its_level():
    floors = Floors(project(building(zone_floor=3)))
    assert (floors.of_node("tee"), floors.likely_of_node("tee")) == (None, 3)
    assert floors.likely_of_node("tank") is None


def test_a_hose_is_counted_and_drawn_on_the_floor_where_it_is_judged():
    loaded = project(building(node_floor=1, hose_floor=3))
    assert [line.floor for line in firecheck.takeoff(loaded).lines if line.item == "cabinet"] == [3]
    assert floors_of(loaded)["h"] == 3


def test_a_second_listed_floor_leaves_an_unnumbered_hose_in_doubt(ask):
    def counted(floors):
        (finding,) = ask(building(storeys=1, floors=floors), "floors", "count(hoses)")
        return finding["actual"], finding["actual_range"]

    assert counted([{"floor": 1}]) == (1, None)
    assert counted([{"floor": 1}, {"floor": 2}]) == (None, [0, 1])


@pytest.mark.parametrize("node_floor", [0, 1])
def test_a_flat_network_under_an_upstairs_zone_fails_the_audit_whatever_its_nodes_say(node_floor):
    data = building(node_floor=node_floor, zone_floor=2, scenario={"submitted": {"flow": 500}})
    for node in data["nodes"]:
        node["elevation"] = 0
    assert verdict(check(data), "audit.elevation") == "fail"


def test_placed_sprinklers_that_name_no_zone_leave_the_check_incomplete():
    data = example("clinic")
    for sprinkler in data["sprinklers"]:
        del sprinkler["zone"]
    assert firecheck.check(project(data)).result == "incomplete"
