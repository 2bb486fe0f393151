"""A project that names an EPANET file: what its emitters are, and which guesses bar it from complying."""

import pytest

import firecheck
from builders import as_json, verdict

CABINETS = """
[JUNCTIONS]
A 0 0
G1 4 0
G2 8 0
[RESERVOIRS]
R 70
[PIPES]
1 R A 20 102.3 120
2 A G1 30 62.7 120
3 G1 G2 4 62.7 120
[EMITTERS]
G1 0.93
G2 0.93
[OPTIONS]
Units LPS
"""
HOSES = [{"node": node, "flow": 380, "min_pressure": 4.5} for node in ("G1", "G2")]
SHOP = {"nsr10_group": "C-2", "floors": 3, "basements": 0, "height": 10, "built_area": 4200}
PACK = {"pack": "own", "rules": [{"id": "length", "for": "pipes", "check": "length", "at_most": "100 m"}]}
TANK = "[TANKS]\nT 70 {} 1 4 5\n[PIPES]\n4 T A 9 62.7 120"
PUMP = "[RESERVOIRS]\nS 0\n[CURVES]\none 10 70\nthree 0 90\nthree 10 80\nthree 15 60\n[PUMPS]\nP S A "
CURVE = {"id": "P", "role": "duty", "curve": [[0, 9], [600, 8], [900, 6]]}


@pytest.fixture
def site(write):
    def with_network(more="", **keys):
        write(CABINETS + more, "net.inp")
        return write({"format": 1, "name": "shop", "units": "metric", "network": "net.inp", **keys})

    return with_network


def doubts(path):
    return [warning.code for warning in firecheck.load(path).origin.warnings if "-doubt-" in warning.code]


@pytest.mark.parametrize(("stated", "expected"), [({"sprinklers": []}, "fail"), ({}, "missing")])
def test_cabinets_that_are_emitters_are_no_sprinklers(site, stated, expected):
    review = as_json(firecheck.check(site(building=SHOP, hoses=HOSES, **stated), codes=["nsr10"]))
    assert verdict(review, "nsr10.sprinklers-required") == expected


def test_such_a_cabinet_flows_by_the_emitters_k_unless_it_has_its_own(site):
    path = site(hoses=[HOSES[0], HOSES[1] | {"k": 100}])
    project = firecheck.load(path)
    assert (project.scenarios[0].hoses, project.scenarios[0].sprinklers) == (("G1", "G2"), ())
    # 0.93 L/s for each √m, and 100 L/min for each √bar
    assert [hose.k for hose in project.hoses] == pytest.approx([0.93e-3 / 9806.65**0.5, 0.1 / 60 / 1e5**0.5])


def test_a_typed_sprinkler_keeps_its_emitter_beside_a_hose(site):
    project = firecheck.load(site(hoses=HOSES, sprinklers=[{"node": "G2"}]))
    assert [sprinkler.node for sprinkler in project.sprinklers if sprinkler.k] == ["G2"]
    assert [hose.node for hose in project.hoses if hose.k] == ["G1"]


def test_an_emitter_that_the_project_does_not_account_for_is_in_doubt(site):
    path = site(hoses=HOSES[:1], sprinklers=[])
    assert firecheck.load(path).sprinklers == ()
    assert doubts(path) == ["inp-doubt-emitters-left-out"]
    assert doubts(site(hoses=HOSES[:1])) == ["inp-doubt-emitters"]
    assert doubts(site(zones=[{"id": "z"}])) == []


@pytest.mark.parametrize(
    ("more", "doubt", "answer"),
    [
        (
            TANK.format(3),
            "tank-level",
            {"nodes": [{"id": "T", "elevation": 71}], "supplies": [{"id": "T", "water_depth": 3}]},
        ),
        (
            "[RESERVOIRS]\nS 70 tide\n[PIPES]\n4 S A 9 62.7 120\n[PATTERNS]\ntide 1 0.8",
            "head-pattern",
            {"nodes": [{"id": "S", "elevation": 56}], "supplies": [{"id": "S", "water_depth": 14}]},
        ),
        (PUMP + "POWER 5", "power", {"pumps": [CURVE]}),
        (PUMP + "HEAD one", "one-point", {"pumps": [CURVE]}),
        (PUMP + "HEAD three PATTERN s\n[PATTERNS]\ns 1 0", "speed-pattern", {"pumps": [CURVE]}),
        ("[DEMANDS]\nA 2\n[PATTERNS]\n1 1 3", "demand-pattern", {"scenarios": [{"id": "s", "hoses": ["G2"]}]}),
        ("[DEMANDS]\nA -2", "inflow", {"scenarios": [{"id": "s", "hoses": ["G2"]}]}),
        ("[CONTROLS]\nLINK 3 CLOSED AT TIME 2", "controls", None),
        ("[RULES]\nRULE 1\nIF SYSTEM TIME > 2\nTHEN PIPE 3 STATUS IS CLOSED", "rules", None),
    ],
)
def test_a_guess_that_could_ease_a_verdict_stays_in_doubt_until_it_is_answered(site, more, doubt, answer):
    assert doubts(site(more, hoses=HOSES)) == [f"inp-doubt-{doubt}"]
    if answer:
        assert doubts(site(more, hoses=HOSES, **answer)) == []


@pytest.mark.parametrize(
    ("more", "result"),
    [
        (TANK.format(3), "incomplete"),
        (TANK.format(1.01), "complies"),
        ("[CONTROLS]\nLINK 3 OPEN AT TIME 2", "complies"),
    ],
)
def test_a_doubt_bars_complying(site, write, more, result):
    assert firecheck.check(site(more, hoses=HOSES), codes=(), packs=[write(PACK, "pack.yaml")]).result == result


def test_the_project_takes_the_files_formula_and_fluid_unless_it_states_its_own(site, write):
    path = site(hoses=HOSES, fluid={"viscosity": 5})
    write(CABINETS.replace(" 120", " 0.046") + "Headloss D-W\nSpecific Gravity 1.1", "net.inp")
    project = firecheck.load(path)
    assert project.friction == "darcy-weisbach"
    assert (project.fluid.specific_gravity, project.fluid.viscosity) == pytest.approx((1.1, 0.005))
