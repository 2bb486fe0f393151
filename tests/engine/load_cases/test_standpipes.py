"""Finding standpipes in the network, and the load cases built from them."""

import pytest

from builders import check_with, close, hose, link, network, pipe, tank

CASE = {"pick": "risers", "count": "2", "most": "4", "flow": "250 gpm", "min_pressure": "100 psi"}


def tower(risers, floors=3, **parts):
    """Standpipes A, B... off a header at the ground, with an outlet 4 ft above each floor on a short branch."""
    pipes = []
    elevations = {"t": 400}
    hoses = []
    for i, name in enumerate(risers):
        pipes.append(pipe(risers[i - 1] if i else "t", name, 80 if i else 400, 8))
        for floor in range(1, floors + 1):
            tee, outlet = f"{name}-{floor}", f"{name}{floor}"
            elevations[tee] = elevations[outlet] = 12 * floor - 8
            pipes += [pipe(f"{name}-{floor - 1}" if floor > 1 else name, tee, 12, 6), pipe(tee, outlet, 1, 2.5)]
            hoses.append(hose(outlet))
    data = network(elevations | parts.pop("elevations", {}), pipes=pipes + parts.pop("pipes", []), **parts)
    return data | {"supplies": [tank("t")], "hoses": hoses, "scenarios": []}


@pytest.fixture
def cases(write):
    def cases(data, allowance="0", **keys):
        pack = {"pack": "p", "load_cases": [{"id": "c", "hoses": CASE | keys, "hose_allowance": allowance}]}
        solved = check_with(data, write(pack, "pack.json"))["scenarios"]
        return {case["id"].removeprefix("p.c:"): (case["hoses"], case["demand"]["flow"]) for case in solved}

    return cases


def test_each_standpipe_is_the_remote_one_in_turn(cases):
    assert cases(tower("A")) == {"A3": (["A3", "A2"], close(500))}
    assert cases(tower("AB")) == {"B3": (["B3", "B2", "A3"], close(750)), "A3": (["A3", "A2", "B3"], close(750))}


def test_the_total_is_capped_and_the_most_remote_others_flow(cases):
    assert cases(tower("ABCDE"))["A3"] == (["A3", "A2", "E3", "D3"], close(1000))
    assert cases(tower("ABCDE"), second="2", most="5")["E3"] == (["E3", "E2", "D3", "D2", "C3"], close(1250))


def test_standpipes_joined_at_the_top_are_still_two(cases):
    assert sorted(cases(tower("AB", pipes=[pipe("A-3", "B-3", 40, 6)]))) == ["A3", "B3"]


def test_an_offset_or_a_leg_down_to_a_basement_is_the_same_standpipe(cases):
    more = [pipe("A-3", "jog", 60, 6), pipe("jog", "top", 12, 6), pipe("A", "cellar", 8, 6)]
    data = tower("A", pipes=more, elevations={"jog": 28, "top": 40, "cellar": -8})
    data["hoses"] += [hose("top"), hose("cellar")]
    assert cases(data) == {"top": (["top", "A3"], close(500))}


def test_a_standpipe_that_serves_only_upper_floors_is_its_own(cases):
    data = tower("AB", 6)
    data["hoses"] = [hose(name) for name in ("A1", "A2", "A3", "B4", "B5", "B6")]
    assert sorted(cases(data)) == ["A3", "B6"]


def test_outlets_on_one_floor_are_apart_unless_they_name_one_riser(cases):
    data = tower("ABC", 1)
    assert cases(data)["C1"] == (["C1", "B1", "A1"], close(1000))  # the flow that C lacks an outlet for is still owed
    for outlet in data["hoses"]:
        outlet["riser"] = "level"
    assert cases(data, count="3 if outlets_on_level >= 3 else 2") == {"C1": (["C1", "B1", "A1"], close(750))}


def test_standpipes_behind_different_pumps_do_not_flow_together(cases):
    data = tower("AB")
    data["pipes"] = [run for run in data["pipes"] if run["id"] != "A-B"]
    data["pumps"] = [link("booster", "A", "B", role="duty", curve=[[0, 50], [2000, 40]])]
    assert cases(data) == {"B3": (["B3", "B2"], close(500)), "A3": (["A3", "A2"], close(500))}


def test_a_case_takes_only_the_hoses_that_it_names_and_adds_its_allowance(cases):
    data = tower("AB")
    for outlet in data["hoses"]:
        outlet["hose_size"] = 1.5 if outlet["node"].startswith("B") else 2.5
    assert cases(data, "150 gpm", where="standpipe_class == 'I'") == {"A3": (["A3", "A2"], close(650))}
