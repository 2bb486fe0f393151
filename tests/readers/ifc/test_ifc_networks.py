"""The runs and joints that are read from a model, against the points from which it was built."""

import math

import pytest

from firecheck.models.problems import InputError
from ifc_models import LEG, PENDENT, Model, devices_of, opened, read, runs_of, spot, tree

INCH = 0.0254
PORTS = ["nested", "attached", "unconnected", "unplaced", "upright", "none"]
TREE = {
    ((1, 1, 0), (1, 1, 1)): 2,
    ((1, 1, 1), (1, 1, 3)): 2,
    ((1, 1, 3), (1, 2, 3)): 2,
    ((1, 2, 3), (1, 5, 3)): 1.5,
    **{((1, y, 3), (2, y, 3)): 1.25 for y in (2, 5)},
    **{((x, y, 3), (x + 3, y, 3)): 1 for x in (2, 5) for y in (2, 5)},
    **{((8, y, 2.5), (8, y, 3)): 1 for y in (2, 5)},
}
HEADS = [(2, 2, 3), (2, 5, 3), (5, 2, 3), (5, 5, 3), (8, 2, 2.5), (8, 5, 2.5)]


@pytest.fixture
def plan_of(tmp_path):
    def plan_of(model):
        (piping,) = read(opened(model.save(tmp_path / "model.ifc"))).plans
        return piping

    return plan_of


@pytest.mark.parametrize("ports", PORTS)
@pytest.mark.parametrize(
    ("schema", "unit", "profile", "flanges"), [("IFC4", "mm", "circle", True), ("IFC2X3", "ft", "polygon", False)]
)
def test_runs_go_from_centre_to_centre(plan_of, schema, unit, profile, flanges, ports):
    model = Model(schema, ports, unit, profile)
    tree(model, flanges=flanges)
    piping = plan_of(model)
    runs = runs_of(piping)
    assert {ends: round(run.size / INCH, 2) for ends, run in runs.items()} == TREE
    assert len(piping.runs) == len(TREE)
    assert [run.length for run in runs.values()] == pytest.approx([math.dist(*ends) for ends in runs], abs=1e-4)
    assert devices_of(piping, "sprinkler") == HEADS
    assert devices_of(piping, "valve") == [(1, 1, 1)]
    assert {(run.size_source, run.values["material"]) for run in piping.runs} == {("model", "steel-sch40")}


@pytest.mark.parametrize("ports", ["nested", "none"])
def test_a_model_may_be_turned_and_stand_on_a_map(plan_of, ports):
    model = Model("IFC4X3", ports, "m", site=(480_000, 2_150_000, 2240), turn=30)
    tree(model, flanges=True)
    piping = plan_of(model)
    assert sorted(run.length for run in piping.runs) == pytest.approx(sorted(math.dist(*e) for e in TREE), abs=1e-4)
    assert devices_of(piping, "valve") == [(480_000.366, 2_150_001.366, 2241)]  # cos 30° ∓ sin 30°


@pytest.mark.parametrize("ports", PORTS)
def test_fittings_may_be_joined_with_no_pipe_between(plan_of, ports):
    """An elbow that is screwed into a tee."""
    model = Model(ports=ports)
    model.pipe((-2, 0, 0), (-LEG, 0, 0), 50)
    model.fitting((0, 0, 0), [(-LEG, 0, 0), (LEG, 0, 0), (0, 0, LEG)])
    model.fitting((0, 0, 2 * LEG), [(0, 0, LEG), (0, LEG, 2 * LEG)])
    model.pipe((0, LEG, 2 * LEG), (0, 3, 2 * LEG), 32)
    model.pipe((LEG, 0, 0), (2, 0, 0), 50)
    runs = runs_of(plan_of(model))
    assert set(runs) == {
        ((-2, 0, 0), (0, 0, 0)),
        ((0, 0, 0), (2, 0, 0)),
        ((0, 0, 0), (0, 0, 0.12)),
        ((0, 0, 0.12), (0, 3, 0.12)),
    }
    nipple = runs[(0, 0, 0), (0, 0, 0.12)]
    assert (nipple.size, nipple.size_source) == (pytest.approx(1.25 * INCH), "carried")


@pytest.mark.parametrize("ports", ["nested", "none"])
def test_a_loop_through_flanges_stays_closed(plan_of, ports):
    model = Model(ports=ports)
    corners = {"a": (0, 0, 3), "b": (4, 0, 3), "c": (4, 4, 3), "d": (0, 4, 3)}
    model.network(corners, [("a", "b", 50), ("b", "c", 50), ("c", "d", 50), ("d", "a", 50)], flanges=True)
    piping = plan_of(model)
    assert sorted(map(spot, piping.joints)) == sorted(corners.values())
    assert [run.length for run in piping.runs] == [4, 4, 4, 4]


@pytest.mark.parametrize("ports", PORTS)
def test_a_branch_may_tap_the_side_of_a_pipe(plan_of, ports):
    """One through a welded outlet, one with no fitting, and a sprinkler on the pipe itself."""
    model = Model(ports=ports)
    main = model.pipe((0, 0, 3), (9, 0, 3), 100)
    surface = 0.1143 / 2
    for tip in [(2, surface, 3), (5, 0, 3), (7, 0, 3 - surface)] if ports != "none" else ():
        model.port(main, (4.5, 0, 3), tip)
    model.fitting((2, 0.08, 3), [(2, surface, 3), (2, 0.16 - surface, 3)], "Outlet:Welded", diameter=0.04)
    model.pipe((2, 0.16 - surface, 3), (2, 3, 3))
    model.pipe((5, 0, 3), (5, -3, 3))
    model.terminal((7, 0, 3 - surface))
    piping = plan_of(model)
    assert {ends: round(run.length, 3) for ends, run in runs_of(piping).items()} == {
        ((0, 0, 3), (2, 0, 3)): 2,
        ((2, 0, 3), (5, 0, 3)): 3,
        ((5, 0, 3), (7, 0, 3)): 2,
        ((7, 0, 3), (9, 0, 3)): 2,
        ((2, 0, 3), (2, 3, 3)): 3,
        ((5, -3, 3), (5, 0, 3)): 3,
    }
    assert devices_of(piping, "sprinkler") == [(7, 0, 3)]
    assert len({run.id for run in piping.runs}) == 6


def test_a_valve_may_be_laid_over_a_pipe_that_was_not_cut(plan_of):
    model = Model(ports="none")
    model.pipe((0, 0, 0), (0, 0, 3), 50)
    model.fitting((0, 0, 1), [(0, 0, 0.9), (0, 0, 1.1)], "Válvula de mariposa:2 in", "IfcValve", diameter=0.12)
    piping = plan_of(model)
    assert set(runs_of(piping)) == {((0, 0, 0), (0, 0, 1)), ((0, 0, 1), (0, 0, 3))}
    assert devices_of(piping, "valve") == [(0, 0, 1)]


@pytest.mark.parametrize("ports", ["nested", "none"])
def test_two_sprinklers_on_one_cross_have_a_joint_each(plan_of, ports):
    model = Model(ports=ports)
    model.pipe((0, 0, 3), (2 - LEG, 0, 3))
    model.fitting((2, 0, 3), [(2 - LEG, 0, 3), (2, 0, 3 + LEG), (2, 0, 3 - LEG)])
    model.terminal((2, 0, 3 + LEG), facing=(0, 0, 1))
    model.terminal((2, 0, 3 - LEG))
    piping = plan_of(model)
    assert len({device.joint for device in piping.devices}) == 2
    assert [run.size for run in piping.runs] == pytest.approx([INCH, INCH])


def test_a_pipe_that_was_modelled_twice_counts_once(plan_of):
    model = Model(ports="none")
    tree(model)
    model.pipe((2 + LEG, 2, 3), (5 - LEG, 2, 3))
    piping = plan_of(model)
    assert set(runs_of(piping)) == set(TREE)
    assert len(piping.runs) == len(TREE)


def test_a_flexible_drop_is_as_long_as_its_course(plan_of):
    model = Model()
    model.pipe((0, 0, 3), (2, 0, 3))
    model.flexible_pipe([(2, 0, 3), (2.6, 0, 3), (2.6, 0, 2.2)])
    model.terminal((2.6, 0, 2.2))
    piping = plan_of(model)
    drop = runs_of(piping)[(2, 0, 3), (2.6, 0, 2.2)]
    assert (drop.length, drop.is_flexible, drop.size) == (pytest.approx(1.4), True, None)
    assert drop.end == piping.devices[0].joint


@pytest.fixture(params=["IFC2X3", "IFC4"])
def services(request, tmp_path):
    """The tree, a loose sprinkler and a loose piece, a longer water pipe that ends on the riser, a duct and a lamp."""
    model = Model(request.param, ports="none")
    pipes = tree(model)
    model.terminal((20, 20, 3))
    model.pipe((20, 25, 3), (21, 25, 3))
    model.system = "Agua fría"
    water = model.pipe((1, 1, 2), (1, -40, 2))
    model.system = None
    model.pipe((1, 1, 0), (9, 1, 0), name="Round Duct:Taps", ifc_class="IfcDuctSegment")
    model.pipe((1, 1, 0), (1, 9, 0), name="Cable Tray:Ladder", ifc_class="IfcFlowSegment")
    model.terminal((1, 1, 0), name="Lamp:Round", ifc_class="IfcLightFixture")
    return opened(model.save(tmp_path / "model.ifc")), pipes["valve", "top"], water


def test_each_network_is_a_plan_and_only_fire_protection_is_taken(services):
    source, riser, water = services
    assert source.propose().choices == {
        "unit": "mm",
        "sprinklers": [{"block": PENDENT}],
        "valves": [{"block": "Gate Valve - OS&Y:50 mm", "fitting": "gate-valve"}],
        "plans": [
            {"id": "plan-1", "element": water.GlobalId, "floors": "none"},
            {"id": "plan-2", "element": riser.GlobalId, "floors": "all"},
        ],
    }
    domestic, fire = read(source).plans
    assert (domestic.title, fire.title) == ("Agua fría", "Fire Protection Wet")
    assert set(runs_of(fire)) == {*TREE, ((20, 25, 3), (21, 25, 3))}
    assert devices_of(fire, "sprinkler") == [*HEADS, (20, 20, 3.0 - 0.025)]
    run = runs_of(fire)[(1, 1, 1), (1, 1, 3)]
    assert (run.id, run.place.global_id) == (riser.Tag, riser.GlobalId)


def test_a_fire_network_that_no_plan_names_is_a_doubt(services):
    source, riser, _ = services
    choices = source.propose().choices
    del choices["plans"][1]
    doubts = [note for note in read(source, choices).notes if note.code.startswith("drawing-doubt-")]
    assert [note.details for note in doubts] == [{"element": riser.GlobalId, "outlets": 6}]


def test_a_type_that_is_in_no_list_is_asked_about(services):
    source, *_ = services
    choices = source.propose().choices
    listed = choices.pop("sprinklers")
    (question,) = read(source, choices).questions
    assert (question.topic, question.key, question.details) == ("symbol", "ignored", {"name": PENDENT})
    assert len(question.points) == 7
    assert (20_000, 20_000) in question.points
    ignoring = read(source, choices | {"ignored": listed})
    assert (ignoring.questions, devices_of(ignoring.plans[1], "sprinkler")) == ([], [])


def test_choices_that_do_not_fit_the_model_are_refused(services):
    source, riser, water = services
    plans = [
        {"id": "a", "element": riser.GlobalId},
        {"id": "b", "element": riser.GlobalId},
        {"id": "c", "element": "0gone"},
        {"id": "d"},
        {"id": "e", "element": water.GlobalId, "floors": "3"},
    ]
    with pytest.raises(InputError) as refusal:
        read(source, {"plans": plans})
    assert {problem.key: problem.code for problem in refusal.value.problems} == {
        "plans[b].element": "ifc-same-network",
        "plans[c].element": "ifc-element-gone",
        "plans[d].element": "ifc-no-element",
        "plans[e].floors": "ifc-floors-numbered",
    }
    with pytest.raises(InputError, match="The model is in mm, not in m"):
        read(source, {"unit": "m", "plans": plans[:1]})


def test_a_tag_that_is_repeated_gives_way_to_the_global_id(plan_of):
    model = Model()
    pipes = [model.pipe((0, 0, 0), (1, 0, 0)), model.pipe((1, 0, 0), (1, 1, 0))]
    pipes[1].Tag = pipes[0].Tag
    assert {run.id for run in plan_of(model).runs} == {pipe.GlobalId for pipe in pipes}
