"""Ways of describing a design that must not ease its check."""

import pytest

import firecheck
from builders import EXAMPLES, as_json, check, example, findings, project, verdict
from buildings import gridded
from floors import ROOM, floor, near


def worst(data):
    zones = as_json(firecheck.search(project(data)))["zones"]
    return max((zone["worst"] for zone in zones if zone["worst"]), key=lambda area: area["pressure"], default=None)


def test_the_pump_must_serve_the_areas_that_the_search_finds():
    data = gridded(6, 8)
    data["scenarios"][0]["sprinklers"] = ["1-0-0", "1-0-1"]
    review = check(data, "nfpa13-2019", "nfpa20-2019")
    (finding,) = findings(review, "nfpa20.pump-head")
    assert finding["load_case"].startswith("nfpa13.worst-area")


def test_a_line_between_like_zones_does_not_cut_the_design_area():
    whole = gridded(6, 8)
    parted = gridded(6, 8)
    parted["zones"].append(parted["zones"][0] | {"id": "rest"})
    for sprinkler in parted["sprinklers"][::2]:
        sprinkler["zone"] = "rest"
    assert worst(parted)["pressure"] == pytest.approx(worst(whole)["pressure"])


def test_a_sloping_roof_is_one_floor_or_else_in_doubt():
    data = gridded(4, 6)
    for node in data["nodes"][4:]:
        node["elevation"] += 7 * int(node["id"].split("-")[1])
        del node["floor"]
    assert len(worst(data)["sprinklers"]) == 17  # 1500 ft2, and 30 % for the slope, at 120 each
    del data["zones"][0]["floor"], data["building"]["floors"]
    (zone,) = as_json(firecheck.search(project(data)))["zones"]
    assert zone["worst"] is None
    assert zone["needs"][0].endswith(".floor")


@pytest.mark.parametrize(("key", "shown"), [("built_area", 691.2), ("access_level_area", 345.6)])
def test_a_stated_area_yields_to_the_drawing(key, shown):
    data = example("clinic")
    data["building"][key] = 300
    (correction,) = as_json(firecheck.check(project(data)))["corrections"]
    assert (correction["key"], correction["measured"]) == (key, pytest.approx(shown))


def test_a_stated_height_yields_to_the_outlets():
    data = example("tower")
    data["building"]["top_floor_height"] = 22
    (correction,) = as_json(firecheck.check(project(data)))["corrections"]
    assert (correction["key"], correction["measured"]) == ("top_floor_height", pytest.approx(13 * 3))


def refused(data):
    with pytest.raises(firecheck.InputError) as error:
        firecheck.check(project(data))
    return {problem.code for problem in error.value.problems}


def test_outlets_above_the_last_floor_are_refused():
    data = example("tower")
    data["building"]["floors"] = 12
    assert refused(data) == {"no-such-floor"}


def test_one_name_cannot_join_two_standpipes():
    data = example("tower")
    for hose in data["hoses"]:
        hose["riser"] = "main"
    assert refused(data) == {"two-standpipes"}


def test_a_corridor_has_one_row_though_it_may_turn():
    room = [{"outline": ROOM, "corridor": True}]
    assert refused(floor(ROOM, [[(x, y) for x in (1, 4, 7, 10)] for y in (2, 6)], rooms=room)) == {"wide-corridor"}
    assert firecheck.check(project(floor(ROOM, [[(1, 2), (4, 2), (7, 2), (7, 5), (10, 2)]], rooms=room)))


def test_a_room_drawn_without_a_door_has_unknown_doorways(ask):
    data = floor(ROOM, rooms=[{"outline": [[0, 0], [4, 0], [4, 4], [0, 4]]}])
    assert ask(data, "rooms", "open_doorways") == {"0": [None]}


def test_a_stated_walk_is_no_shorter_than_the_straight_line_into_a_shut_room(ask):
    data = floor(ROOM, rooms=[{"outline": [[2, 0], [12, 0], [12, 8], [2, 8]]}], extinguishers=[{"x": 0.5, "y": 0.5}])
    data["building"]["extinguisher_travel"] = 9
    (finding,) = ask(data, "floors", "extinguisher_travel", at_most="10 m")
    assert (finding["verdict"], finding["actual"]) == ("fail", near((11.5**2 + 7.5**2) ** 0.5))


def test_an_extinguisher_on_a_wall_must_pass_from_either_side(ask):
    data = floor(ROOM, walls=[{"points": [[0, 2], [11, 2]]}], extinguishers=[{"x": 1, "y": 2}])
    (finding,) = ask(data, "floors", "extinguisher_travel", at_most="22 m")
    assert finding["verdict"] == "missing"
    assert finding["actual_range"] == near([10 + (11**2 + 2**2) ** 0.5, 10 + (11**2 + 6**2) ** 0.5], 0.03)


def test_storage_needs_its_clearance_in_light_hazard_too():
    data = example("clinic")
    data["zones"][1] |= {"storage_height": 2.4, "storage_clearance": 100}
    assert verdict(check(data, "nfpa13-2010"), "nfpa13.storage-clearance") == "fail"


def test_sprinklers_under_a_duct_keep_their_stated_coverage(ask):
    data = floor(ROOM, [[(2, 2), (6, 2), (10, 2)], [(2, 6), (6, 6), (10, 6)], [(4, 4), (7, 4)]])
    data["zones"].append(data["zones"][0] | {"id": "duct", "layer": "duct"})
    for sprinkler in data["sprinklers"][6:]:
        sprinkler |= {"zone": "duct", "coverage": 5}
    coverages = ask(data, "sprinklers", "coverage")
    assert (coverages["4,4"], coverages["6,2"]) == (near([5]), near([16]))


def test_a_column_leaves_no_floor_uncovered():
    data = example("clinic") | {"voids": [{"id": "c", "outline": [[0.3, 13.6], [0.7, 13.6], [0.7, 14], [0.3, 14]]}]}
    assert verdict(check(data, "nfpa13-2010"), "nfpa13.uncovered-floor") == "pass"


def test_the_technical_standard_alone_brings_its_regulation():
    data = example("plant") | {"hoses": [], "scenarios": []}
    assert verdict(check(data, "ntc-pci"), "rcdf.hoses-required") == "fail"


def test_a_flow_test_from_the_future_is_refused():
    data = example("grid") | {"date": "2026-03-04"}
    data["supplies"][0]["test_date"] = "2062-01-15"
    with pytest.raises(firecheck.InputError) as error:
        firecheck.check(project(data))
    assert [problem.code for problem in error.value.problems] == ["test-to-come"]


def test_a_reserve_in_litres_cannot_pass_for_cubic_metres():
    data = example("plant")
    data["supplies"][0] |= {"volume": 25000, "fire_reserve": 25000}
    assert check(data)["result"] == "incomplete"


@pytest.mark.parametrize(
    ("name", "result"), [("Gabinetes (2)", "incomplete"), ("_Gabinetes", "complies"), ("Portada", "complies")]
)
def test_a_second_table_of_a_section_is_not_passed_over(tmp_path, name, result):
    folder = tmp_path / "plant"
    firecheck.convert(EXAMPLES / "plant.yaml", folder, lang="es")
    (folder / f"{name}.csv").write_text("nodo\nG7")
    review = firecheck.check(folder)
    assert (review.result, firecheck.fix(folder).after.result) == (result, result)
    assert (name in firecheck.render(firecheck.Letter(review))) == (not name.startswith("_"))
