"""EPANET files as they stand at time zero, each solved by both programs."""

import random

import pytest
from inp_files import assert_alike
from random_inp import PER_GPM, RandomInp

import firecheck
from builders import EXAMPLES, as_json, example


def model(units="GPM", curve=((0, 200), (300, 170), (500, 110)), more=""):
    """A pump from a reservoir to a ring, with a tank behind a check valve, a reducing valve and a closed pipe."""
    us = list(PER_GPM).index(units) < 5
    q = PER_GPM[units]
    ft, inch, psi = (1, 1, 1) if us else (0.3048, 25.4, 0.70307)
    pipes = [
        ("s", "R", "a", 20, 6, 0.5, ""),
        ("1", "b", "c", 300, 4, 12, ""),
        ("2", "c", "d", 200, 3, 0, ""),
        ("3", "b", "d", 400, 3, 0, ""),
    ]
    pipes += [("x", "b", "e", 10, 6, 0, "Closed"), ("t", "T", "d", 100, 3, 0, "CV"), ("4", "e", "f", 50, 2, 3, "Open")]
    return "\n".join(
        [
            "[TITLE]\nRing\n[JUNCTIONS]",
            *(
                f"{name} {z * ft} {demand * q} ;note"
                for name, z, demand in zip("abcdef", (0, 0, 10, 20, 20, 25), (0, 0, 150, 0, 0, 40), strict=True)
            ),
            f"[RESERVOIRS]\nR {5 * ft}\n[TANKS]\nT {60 * ft} {8 * ft} 0 {10 * ft} {20 * ft} 0\n[PIPES]",
            *(
                f"{name} {a} {b} {length * ft} {bore * inch} 120 {k} {state}"
                for name, a, b, length, bore, k, state in pipes
            ),
            f"[PUMPS]\np a b HEAD c\n[VALVES]\nv d e {3 * inch} PRV {35 * psi} 0\n[CURVES]",
            *(f"c {flow * q} {head * ft}" for flow, head in curve),
            f"[EMITTERS]\nf {5.6 * q / psi**0.5}\nd {8 * q / psi**0.5}",
            f"[OPTIONS]\nUnits {units}\nAccuracy 0.00001\n{more}\n[END]",
        ]
    )


@pytest.mark.parametrize("units", PER_GPM)
def test_every_flow_unit_is_solved_as_epanet_solves_it(write, units):
    path = write(model(units), "a.inp")
    assert_alike(path, path, 0.15)


@pytest.mark.parametrize(
    "changes",
    [
        {"curve": [(300, 170)]},
        {"curve": [(0, 200), (200, 190), (400, 150), (600, 60)]},
        {"curve": [(0, 60), (200, 50), (300, 30)]},
        {"more": "Demand Multiplier 1.5\n[PATTERNS]\n1 0.5 1\n[DEMANDS]\nc 100\nc 20"},
        {"more": "[STATUS]\np 0.9\n3 Closed\nv 20"},
        {"more": "[STATUS]\nv Open"},
    ],
)
def test_curves_demands_and_statuses(write, changes):
    path = write(model(**changes), "a.inp")
    assert_alike(path, path, 0.15)


@pytest.mark.parametrize(
    "more",
    [
        "DEMAND MULT 2\nunit gpm\nSPEC GRAV 1\nPattern\nQuality Chlorine mg/L\nPressure Exponent 0.5",
        "Pressure Meters\n[STATUS]\nv 20",
        "[PATTERNS]\n1 0.2 0.5\n1 1.5\n[TIMES]\nPattern Timestep 30 MIN\nPattern Start 2:30",
        "[PATTERNS]\n1 " + "1 " * 39 + "0.1 0.1\n1 0.3\n[TIMES]\nPattern Start 39",
        "[STATUS]\np 1.2\np OPEN",
        "[STATUS]\n3 3 Closed\np u 0.9",
        "[CONTROLS]\nLINK 3 CLOSED AT TIME 0\nLINK 1 CLOSED AT TIME 1\nLINK v 20 IF NODE T ABOVE 8",
        "[CONTROLS]\nLINK p 1.1 AT CLOCKTIME 6 PM\nLINK 3 0 AT TIME 0 DISABLED\n[TIMES]\nStart Clocktime 18:00",
        "[CONTROLS]\nLINK 3 CLOSED IF NODE R ABOVE 900\nLINK p OPEN IF NODE c BELOW 100",
        "[RULES]\nRULE 1\nIF SYSTEM TIME >= 0\nTHEN PIPE 3 STATUS IS CLOSED",
        "[TANKS]\nU 300 2 2 9 20\n[PIPES]\nu U c 50 4 120",
        "[TANKS]\nU 20 9 2 9 20\n[PIPES]\nu U c 50 2 120",
        "[TANKS]\nU 20 9 2 9 20 0 * YES\n[PIPES]\nu U c 500 2 120",
        "[TANKS]\nU 200 2 2 9 0\n[PIPES]\nu U c 50 2 120",
        "[DEMANDS]\nc -50\nT 80\n[EMITTERS]\nd 2.8e+000\nR 5\n[LEAKAGE]\n1 0 0",
        "[PIPES]\nu b d 100 0.0001 120",
        "[JUNCTIONS]\ng 0 60\n[VALVES]\nw c g 2 TCV 12 3",
        "[JUNCTIONS]\ng 0 60\n[VALVES]\nw c g 2 PBV 7 3",
        "[JUNCTIONS]\ng 0 60\n[VALVES]\nw c g 1 PBV 7 3",
        "[JUNCTIONS]\ng 0 60\n[VALVES]\nw c g 2 GPV w\n[CURVES]\nw 100 20\nw 200 30\n[STATUS]\nw OPEN",
        "[JUNCTIONS]\ng 0 60\n[VALVES]\nw c g 2 GPV w\n[CURVES]\nw 100 20",
        "[JUNCTIONS]\ng 0 60\n[PUMPS]\nq c g POWER 2 SPEED 0.8",
    ],
)
def test_the_state_at_time_zero_is_epanets(write, more):
    path = write(model(more=more), "a.inp")
    assert_alike(path, path, 0.2)


@pytest.mark.parametrize("seed", range(40))
def test_random_files_are_solved_as_epanet_solves_them(write, seed):
    inp = RandomInp(random.Random(seed))
    path = write(inp.text(), "a.inp")
    assert_alike(path, path, 0.6, inp.gravity)


def test_a_power_in_kilowatts_lifts_what_physics_allows(write):
    text = "[JUNCTIONS]\nH 0 0\nG 0 20\n[RESERVOIRS]\nR 0\n[PIPES]\n1 H G 5 100 120\n"
    text += "[PUMPS]\nP R H POWER 10\n[OPTIONS]\nUnits LPS"
    solved = as_json(firecheck.solve(write(text, "a.inp")))
    # 10 kW / 0.020 m3/s = 500 kPa
    assert solved["scenarios"][0]["operating"]["nodes"]["H"]["pressure"] == pytest.approx(5, rel=0.005)
    assert {"inp-doubt-power", "inp-kilowatts"} <= {warning["code"] for warning in solved["warnings"]}


def test_a_valve_takes_no_length_from_the_map(write):
    more = "[JUNCTIONS]\ng 10 90\n[VALVES]\nw c g 2 TCV 0.2\n[COORDINATES]\nc 0 0\ng 300 0\nd 0 100"
    path = write(model(more=more), "a.inp")
    assert_alike(path, path, 0.15)
    assert {node.id for node in firecheck.load(path).nodes if node.x is not None} == {"g", "d"}


def test_an_empty_tank_stores_nothing_and_cannot_be_the_only_supply(write):
    text = "[JUNCTIONS]\nH 0 100\n[TANKS]\nT 90 2 2 9 20\n[PIPES]\n1 T H 50 4 120\n"
    with pytest.raises(firecheck.InputError, match=r'a\.inp:4: Tank "T" .* is empty'):
        firecheck.load(write(text, "a.inp"))
    project = firecheck.load(write(text + "2 R H 50 4 120\n[RESERVOIRS]\nR 50", "a.inp"))
    assert [supply.volume for supply in project.supplies] == [None, None]


def test_a_full_tank_that_nothing_can_fill_gets_no_check_valve(write):
    text = model().replace("[RESERVOIRS]\nR 5", "[TANKS]\nR 0 5 0 5 20")
    assert [valve.id for valve in firecheck.load(write(text, "a.inp")).valves] == ["t:cv", "v"]


@pytest.mark.parametrize(
    ("more", "code"),
    [
        ("", "inp-backflow"),
        ("[TANKS]\nU 300 2 2 9 20\n[PIPES]\nu U c 50 4 120", "inp-tank-empty"),
        ("[VALVES]\nw c d 2 PBV 7", "inp-breaker"),
        ("[VALVES]\nw c d 2 GPV w\n[CURVES]\nw 0 20\nw 50 15\nw 200 30", "inp-loss-falls"),
        ("[PIPES]\nu c a 100 1 120", "inp-circulates"),
        ("[PIPES]\nu b d 100 0.0001 120", "inp-placeholders"),
        ("[DEMANDS]\nT 80", "inp-at-source"),
    ],
)
def test_what_may_surprise_or_differ_is_said(write, more, code):
    warnings = {warning.code: warning for warning in firecheck.load(write(model(more=more), "a.inp")).origin.warnings}
    assert warnings[code].describe("en") != warnings[code].describe("es")


@pytest.mark.parametrize(
    ("more", "named"),
    [
        ("Headloss C-M", "Chezy-Manning"),
        ("Emitter Exponent 0.6", "Exponent"),
        ("Demand Model PDA", "PDA"),
        ("Hydraulics Use saved.hyd", "HYDRAULICS USE"),
        ("Unidades LPS", "Unidades LPS"),
        ("Units furlongs", "furlongs"),
        ("Demand 2", "Demand 2"),
        ("Specific Gravity 0", "more than zero"),
        ("[TIMES]\nPattern Begin 2", "Pattern Begin"),
        ("[TIMES]\nStart Clocktime 14:00 PM", "not a time"),
        ("[OPCIONES]\nUnits LPS", "OPCIONES"),
        ("[LEAKAGE]\n1 1.5 0", "LEAKAGE"),
        ("[CONTROLS]\nLINK p CLOSED IF NODE c ABOVE 50", 'pressure at junction "c"'),
        ("[CONTROLS]\nLINK t CLOSED AT TIME 0", "check valve"),
        ("[STATUS]\nq CLOSED", 'no "q"'),
        ("[DEMANDS]\nc 5 night", 'no "night"'),
        ("[VALVES]\nw c e 3 FCV 100 0", "FCV w"),
        ("[VALVES]\nw c e 3 PSV 10 0", "PSV w"),
        ("[JUNCTIONS]\ng 0 60\n[VALVES]\nw g c 2 PBV 7", "backward"),
        ("[PUMPS]\nq a b SPEED 1", "POWER"),
        ("[PUMPS]\nq a b 50 100", "q a b 50 100"),
        ("[CURVES]\nc 400 90", 'curve "c"'),
        ("[TANKS]\nU 20 1 2 9 20", "initial level"),
        ("[PIPES]\np a b 10 2 120", "twice"),
    ],
)
def test_what_cannot_be_taken_is_named(write, more, named):
    with pytest.raises(firecheck.InputError, match=rf"a\.inp:\d+: .*{named}") as refusal:
        firecheck.load(write(model(more=more), "a.inp"))
    assert refusal.value.describe("es") != refusal.value.describe("en")


@pytest.mark.parametrize(("far", "key"), [(150, "x"), (5000, "map_x")])
def test_coordinates_are_kept_but_measured_only_if_they_are_to_scale(write, tmp_path, far, key):
    path = write(model(more=f"[COORDINATES]\nc 0 0\nd {far} 0"), "a.inp")
    assert firecheck.solve(path).corrections == ()
    firecheck.convert(path, tmp_path / "a.yaml")
    firecheck.convert(tmp_path / "a.yaml", tmp_path / "b.inp")
    assert f" {key}: {far}," in (tmp_path / "a.yaml").read_text()
    assert f"d  {far}  0" in (tmp_path / "b.inp").read_text()


def test_a_project_takes_its_network_from_an_inp_and_adds_the_rest(tmp_path, write):
    data = example("grid")
    firecheck.convert(EXAMPLES / "grid.yaml", tmp_path / "net.inp")
    rest = {key: data[key] for key in ("format", "name", "units", "zones", "sprinklers")}
    rest |= {"network": "net.inp", "scenarios": [data["scenarios"][0] | {"at": "main"}]}
    ours, whole = (firecheck.solve(path).scenarios[0].demand.pressure for path in (write(rest), EXAMPLES / "grid.yaml"))
    assert ours == pytest.approx(whole, rel=1e-6)
