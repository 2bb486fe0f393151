"""EPANET files in and out, each solved by both programs."""

import warnings

import pytest

import firecheck
from builders import EXAMPLES, as_json, example, hose, link, main, needs_epanet, network, pipe

PER_GPM = {"GPM": 1, "CFS": 1 / 448.831, "MGD": 0.00144, "IMGD": 0.00119905, "AFD": 0.00441919}
PER_GPM |= {"LPS": 0.0630902, "LPM": 3.78541, "MLD": 0.00545099, "CMH": 0.227125, "CMD": 5.45099, "CMS": 6.30902e-5}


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


def epanet(path):
    """Each node's pressure in psi, at 0.433 psi/ft."""
    needs_epanet()
    from epanet import toolkit as en

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        solver = en.createproject()
        en.open(solver, str(path), str(path.with_suffix(".rpt")), "")
        en.openH(solver)
        en.initH(solver, 0)
        en.runH(solver)
        feet = 1 if en.getflowunits(solver) < 5 else 1 / 0.3048
        junctions = [
            i + 1 for i in range(en.getcount(solver, en.NODECOUNT)) if en.getnodetype(solver, i + 1) == en.JUNCTION
        ]
        pressures = {}
        for i in junctions:
            head = en.getnodevalue(solver, i, en.HEAD) - en.getnodevalue(solver, i, en.ELEVATION)
            pressures[en.getnodeid(solver, i)] = 0.433 * feet * head
        en.closeH(solver)
        en.close(solver)
    return pressures


def assert_alike(source, inp, within=0.4):
    ours = as_json(firecheck.solve(source), units="us")["scenarios"][0]["operating"]
    wet = {name: value for name, value in epanet(inp).items() if name in ours["nodes"]}
    assert len(wet) > 2
    assert {name: ours["nodes"][name]["pressure"] for name in wet} == pytest.approx(wet, abs=within)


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


@pytest.mark.parametrize("name", ["aquinate", "lerma", "clinic", "plant", "tower", "grid"])
def test_an_exported_example_is_solved_alike_by_epanet_and_when_read_back(tmp_path, name):
    inp = tmp_path / "a.inp"
    assert "no place for" in firecheck.convert(EXAMPLES / f"{name}.yaml", inp)[-1].describe()
    assert_alike(EXAMPLES / f"{name}.yaml", inp)
    assert_alike(inp, inp)


def test_devices_and_awkward_ids_are_exported(tmp_path, write):
    valves = [link("m-a", "a", "b", kind="loss", loss=5), link("c v", "b", "c", kind="check")]
    valves += [link("x" * 40, "c", "d", kind="loss", curve=[[50, 2], [80, 6]])]
    source = write(
        network(
            pipes=[pipe("m", "a", minor_loss=9), pipe("d", "h")],
            valves=valves,
            hoses=[hose("h")],
            supplies=[main("m", 90, 60, 400)],
        )
    )
    assert sum(warning.code == "inp-renamed" for warning in firecheck.convert(source, tmp_path / "a.inp")) == 3
    assert max(len(word) for word in (tmp_path / "a.inp").read_text().split()) == 30
    assert_alike(source, tmp_path / "a.inp")


@pytest.mark.parametrize(
    ("more", "named"),
    [
        ("Headloss D-W", "Darcy-Weisbach"),
        ("[CONTROLS]\nLINK p CLOSED AT TIME 1", "CONTROLS"),
        ("[RULES]\nRULE 1", "RULES"),
        ("[VALVES]\nw c e 3 FCV 100 0", "FCV w"),
        ("[PUMPS]\nq a b POWER 10", "POWER"),
        ("Emitter Exponent 0.6", "Exponent"),
        ("[DEMANDS]\nc -5", "DEMAND"),
    ],
)
def test_what_cannot_be_represented_is_named(write, more, named):
    with pytest.raises(firecheck.InputError, match=rf"a\.inp:\d+: .*{named}"):
        firecheck.load(write(model(more=more), "a.inp"))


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
