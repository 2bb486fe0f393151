"""Plans become floors, and the `drawings` section becomes rows."""

import re
import shutil

import pytest

import firecheck
from builders import EXAMPLES, ROOT
from drawn_example import draw
from firecheck import InputError
from firecheck.models import limits
from firecheck.models.project import drawing_choices
from firecheck.models.records.record import keys_of
from firecheck.readers.drawn.importing import look_into
from sheets import Draughting, answered, doubts, inches, read_back, total_length, written

EXAMPLE = EXAMPLES / "drawn" / "edificio.yaml"


@pytest.fixture
def sheet():
    sheet = Draughting()
    sheet.comb()
    return sheet


def tower(folder, title="PLANTA TIPO NIVELES 3 AL 12", *, upper_riser=True):
    sheet = Draughting()
    for x, text in ((0, "PLANTA BAJA"), (40, title)):
        sheet.comb((x, 0))
        sheet.text(text, (x + 5, -3), height=0.5)
        if x == 0 or upper_riser:
            sheet.riser((x, 0))
    sheet.text('SUBE Ø4"', (-1, 0.6))
    return sheet.save(folder)


def head_heights(project):
    nodes = {node.id: node for node in project.nodes}
    return sorted({(nodes[head.node].floor, round(nodes[head.node].elevation, 3)) for head in project.sprinklers})


def refusal(path):
    with pytest.raises(InputError) as error:
        firecheck.load(path)
    return [(problem.code, problem.key) for problem in error.value.problems]


def test_one_plan_stands_for_floors_3_to_12_on_one_riser(tmp_path):
    plans = [{"feed": [0, 0]}, {"elevation": 8, "storey_height": 3.5}]
    project = firecheck.load(written(tmp_path, answered(tower(tmp_path), plans=plans, riser_size="3 in")))
    assert doubts(project) == []
    assert head_heights(project) == [(1, 3), *((floor, 11 + 3.5 * (floor - 3)) for floor in range(3, 13))]
    risers = [(pipe.length, inches(pipe)) for pipe in project.pipes if ".riser" in pipe.id]
    assert risers == [(8, 4), *[(3.5, 3)] * 9]
    assert total_length(project) == pytest.approx(11 * 36 + 39.5)


def test_water_turns_off_a_riser_through_a_tee_and_at_its_top_through_an_elbow(tmp_path):
    plans = [{"feed": [0, 0], "storey_height": 4}, {"storey_height": 3}]
    project = firecheck.load(written(tmp_path, answered(tower(tmp_path, "PISOS 2-3"), plans=plans)))
    tops = {pipe.to_node for pipe in project.pipes if ".riser" in pipe.id}
    leaving = [dict(pipe.fittings) for pipe in project.pipes if pipe.from_node in tops and ".riser" not in pipe.id]
    assert leaving == [{"tee": 1}, {"elbow-90": 1}]
    assert head_heights(project) == [(1, 3), (2, 7), (3, 10)]


def test_heights_that_are_not_given_are_asked_and_left_unknown(tmp_path):
    project = firecheck.load(written(tmp_path, answered(tower(tmp_path), plans=[{"feed": [0, 0]}, {}])))
    assert doubts(project) == ["elevation", "storey-height", "riser-size"]
    assert {node.floor for node in project.nodes if node.elevation is not None} == {1}


def test_floors_that_no_riser_reaches_are_named_until_its_point_is_given(tmp_path):
    path = tower(tmp_path, "NIVEL 2", upper_riser=False)
    plans = [{"feed": [0, 0], "storey_height": 4, "base_point": [0, 0]}, {"base_point": [40, 0]}]
    project = firecheck.load(written(tmp_path, answered(path, plans=plans)))
    assert (doubts(project), len(project.sprinklers)) == (["riser"], 9)
    plans[1]["risers"] = [[40, 0]]
    project = firecheck.load(written(tmp_path, answered(path, plans=plans)))
    assert (doubts(project), len(project.sprinklers)) == ([], 18)


def two_floors(*, walls=False):
    sheet = Draughting()
    for x, title in ((0, "PLANTA BAJA"), (40, "NIVEL 2")):
        sheet.comb((x, 0))
        sheet.text(title, (x + 5, -3), height=0.5)
        if walls:
            sheet.polyline([(x - 1, -1), (x + 11, -1), (x + 11, 10.5), (x - 1, 10.5)], "MUROS", closed=True)
    return sheet


LEVELS = [{"feed": [0, 0], "storey_height": 4}, {}]


@pytest.mark.parametrize(("walls", "asked"), [(True, []), (False, ["riser", "base-point"])])
def test_a_floor_is_not_hung_on_the_wrong_one_of_two_risers(tmp_path, walls, asked):
    """The second floor is fed from the far end of the first floor's main."""
    sheet = two_floors(walls=walls)
    for x in (0, 9, 49):
        sheet.riser((x, 0))
    project = firecheck.load(written(tmp_path, answered(sheet.save(tmp_path), plans=LEVELS, riser_size="4 in")))
    nodes = {node.id: node for node in project.nodes}
    feet = [nodes[pipe.from_node].x - nodes["feed"].x for pipe in project.pipes if ".riser" in pipe.id]
    assert (doubts(project), feet) == (asked, [9] if walls else [])


@pytest.mark.parametrize(("answers", "risers", "asked"), [({}, 1, ["riser-loop"]), ({"joined": [[49, 0]]}, 2, [])])
def test_a_second_riser_to_one_network_may_be_a_drain(tmp_path, answers, risers, asked):
    sheet = two_floors()
    for x in (0, 9, 40, 49):
        sheet.riser((x, 0))
    choices = answered(sheet.save(tmp_path), plans=LEVELS, riser_size="4 in", **answers)
    project = firecheck.load(written(tmp_path, choices))
    assert (sum(".riser" in pipe.id for pipe in project.pipes), doubts(project)) == (risers, asked)


@pytest.mark.parametrize("layer", ["MUROS-NUEVOS", "PCI-B"])
def test_a_revision_s_new_layer_of_walls_or_pipes_is_asked_about(tmp_path, layer):
    sheet = Draughting()
    sheet.comb()
    sheet.polyline([(-1, -4), (11, -4), (11, 10.5), (-1, 10.5)], "MUROS", closed=True)
    choices = answered(sheet.save(tmp_path), plans=[{"feed": [0, 0]}])
    sheet.line((4, 0), (4, -3), layer)
    sheet.save(tmp_path)
    assert doubts(firecheck.load(written(tmp_path, choices))) == ["layer"]
    assert doubts(firecheck.load(written(tmp_path, choices | {"ignored": [{"layer": layer}]}))) == []


def test_floors_may_come_from_several_files_in_several_units(tmp_path):
    rows = []
    for floor, unit in ((-1, "mm"), (1, "in")):
        sheet = Draughting(unit=unit, header=unit)
        sheet.comb()
        sheet.riser((0, 0))
        plan = {"floors": floor, "elevation": -4, "feed": [0, 0]} if floor < 0 else {"floors": floor}
        rows.append(answered(sheet.save(tmp_path, f"{unit}.dxf"), plans=[plan], riser_size="4 in"))
    project = firecheck.load(written(tmp_path, *rows))
    assert (doubts(project), head_heights(project), total_length(project)) == ([], [(-1, -1), (1, 3)], 76)
    assert len(project.origin.files) == 3


def test_drops_hang_from_the_pipe_and_cabinets_stand_at_their_valves(sheet, tmp_path):
    sheet.pipe((6, 0), (6, -3), 2.5, "main")
    cabinet = sheet.cabinet((6, -3), turn=180)
    sprinklers = {"drop": -0.25, "drop_size": "1 in"}
    project = read_back(sheet, tmp_path, sprinklers=sprinklers, hoses={"valve_height": 1.2, "flow": 380})
    (drop,) = (pipe for pipe in project.pipes if pipe.to_node == f"{cabinet}@1")
    assert (drop.length, inches(drop), dict(drop.fittings)) == (pytest.approx(1.8), 2.5, {"elbow-90": 1})
    assert project.hoses[0].flow == pytest.approx(380 / 60_000)
    assert head_heights(project) == [(1, 3.25)]


def test_a_feed_may_be_in_the_middle_of_a_pipe_but_not_off_the_pipes(sheet, tmp_path):
    project = read_back(sheet, tmp_path, feed=(4.5, 0.2))
    assert sorted(pipe.length for pipe in project.pipes if pipe.from_node == "feed") == [1.5, 1.5]
    with pytest.raises(InputError, match=r"plans\[plan-1\].feed: No pipe"):
        read_back(sheet, tmp_path, feed=(4.5, -2))


def test_sprinklers_take_the_only_zone_or_that_of_their_area(sheet, tmp_path):
    assert {head.zone for head in read_back(sheet, tmp_path, sections={"zones": [{"id": "a"}]}).sprinklers} == {"a"}
    zones = {"zones": [{"id": "a"}, {"id": "b"}]}
    assert {head.zone for head in read_back(sheet, tmp_path, sections=zones).sprinklers} == {None}
    plan = {"zone": "a", "areas": [{"zone": "b", "window": [[7, 0], [10, 10]]}]}
    project = read_back(sheet, tmp_path, sections=zones, plan=plan)
    assert sorted(head.zone for head in project.sprinklers) == ["a"] * 6 + ["b"] * 3


def test_a_typed_row_overrides_one_drawn_sprinkler(tmp_path):
    sheet = Draughting()
    first, *_ = sheet.comb()
    project = read_back(sheet, tmp_path, sections={"sprinklers": [{"node": f"{first}@1", "k": 160}]})
    ks = {head.node: head.k for head in project.sprinklers}
    assert ks.pop(f"{first}@1") == pytest.approx(2 * max(ks.values()))


def test_a_typed_size_that_replaces_a_label_is_pointed_out(sheet, tmp_path):
    line = sheet.pipe((3, 0), (3, -3), 1)
    sheet.sprinkler((3, -3))
    project = read_back(sheet, tmp_path, sections={"pipes": [{"id": f"{line}@1", "size": "2 in", "c": 100}]})
    (warning,) = project.origin.warnings
    assert (warning.code, warning.key, warning.details) == ("drawing-overridden", f"pipes[{line}@1]", {"keys": "size"})


def test_a_revision_needs_no_second_import_and_its_new_symbols_are_asked_about(sheet, tmp_path):
    path = written(tmp_path, answered(sheet.save(tmp_path), plans=[{"feed": [0, 0]}]))
    before = {head.node for head in firecheck.load(path).sprinklers}
    (added,) = sheet.branch((6, 0), way=(0, -1), count=1, spacing=2.5)
    sheet.save(tmp_path)
    revised = firecheck.load(path)
    assert ({head.node for head in revised.sprinklers}, doubts(revised)) == (before | {f"{added}@1"}, [])
    sheet.insert(sheet.block("NUEVO", circles=[(0, 0, 0.1)]), (3, 4.5), "head")
    sheet.branch((30, 30), count=1)
    sheet.save(tmp_path)
    assert doubts(firecheck.load(path)) == ["outside", "symbol"]


def test_a_name_that_the_drawing_lacks_is_a_doubt_with_a_suggestion(sheet, tmp_path):
    layers = {"pipes": ["PCI-CABEZAL", "PCI-RAMAL", "PCI-RAMALES"], "labels": ["PCI-TEXTO"]}
    (warning,) = read_back(sheet, tmp_path, layers=layers).origin.warnings
    assert 'Did you mean "PCI-RAMAL"' in warning.describe()


@pytest.mark.parametrize("name", ["../plano.dxf", "/plano.dxf", "C:\\plano.dxf"])
def test_no_drawing_outside_the_project_s_folder_is_read(sheet, tmp_path, name):
    (tmp_path / "in").mkdir()
    choices = answered(sheet.save(tmp_path)) | {"file": name}
    assert refusal(written(tmp_path / "in", choices)) == [("outside-folder", "drawings")]


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"file": "otro.dxf"}, ("no-file", "")),
        ({"file": "proyecto.yaml"}, ("drawing-unknown-kind", "")),
        ({"unit": None}, ("required", "drawings.unit")),
        ({"layers": {"pipes": []}}, ("drawing-no-pipes", "layers.pipes")),
        ({"sprinklers": [{"k": 80}]}, ("drawing-no-symbol", "drawings[#1].sprinklers[#1]")),
        ({"sprinklers": [{"block": "ROC-K80", "k": -1}]}, ("not-positive", "drawings[#1].sprinklers[#1].k")),
        ({"plans": [{"id": "a", "floors": "12-3"}]}, ("drawing-not-floors", "drawings[#1].plans[a].floors")),
        ({"plans": [{"id": "a", "floors": "all"}]}, ("drawing-not-floors", "plans[a].floors")),
        ({"plans": [{"id": "a", "feed": 3}]}, ("drawing-not-a-point", "drawings[#1].plans[a].feed")),
        (
            {"plans": [{"id": "a", "window": [[0, 0], [0, 5]]}]},
            ("drawing-not-a-window", "drawings[#1].plans[a].window"),
        ),
        ({"plans": [{"id": "a"}, {"id": "a"}]}, ("duplicate-id", "drawings[#1].plans[a].id")),
    ],
)
def test_a_bad_choice_is_refused_once_and_by_name(sheet, tmp_path, change, fault):
    assert refusal(written(tmp_path, answered(sheet.save(tmp_path)) | change)) == [fault]


def test_a_plan_that_is_repeated_past_the_limit_is_refused(sheet, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "DRAWN_JOINTS", 1000)
    choices = answered(sheet.save(tmp_path), plans=[{"floors": "1-100"}])
    assert refusal(written(tmp_path, choices)) == [("drawing-too-many-joints", "")]


def test_a_supply_at_the_feed_needs_the_feed_s_point(sheet, tmp_path):
    path = written(tmp_path, answered(sheet.save(tmp_path)), supplies=[{"id": "s", "node": "feed", "kind": "tank"}])
    assert refusal(path) == [("drawing-doubt-feed", "plans[plan-1].feed")]


def test_a_drawing_by_itself_is_sent_to_import(sheet, tmp_path):
    assert refusal(sheet.save(tmp_path)) == [("drawing-is-no-project", "")]


def test_tables_name_a_file_that_holds_the_section(sheet, tmp_path):
    written(tmp_path, answered(sheet.save(tmp_path), plans=[{"feed": [0, 0]}]))
    (tmp_path / "Proyecto.csv").write_text("Campo;Valor\nUnidades;metric\nPlanos;proyecto.yaml\n", "utf-8")
    assert len(firecheck.load(tmp_path).sprinklers) == 9


def test_the_example_is_short_and_its_drawing_is_the_one_that_its_script_draws(tmp_path):
    assert len(EXAMPLE.read_text("utf-8").splitlines()) < 60
    shipped, redrawn = look_into(EXAMPLE.with_suffix(".dxf")), look_into(draw().save(tmp_path))
    assert (shipped.choices, shipped.plans) == (redrawn.choices, redrawn.plans)
    assert [(plan.sprinklers, plan.hoses, plan.connected) for plan in shipped.plans] == [(25, 1, 26)] * 2


def example_with(folder, **replacements):
    shutil.copy(EXAMPLE.with_suffix(".dxf"), folder)
    text = EXAMPLE.read_text("utf-8")
    for old, new in replacements.values():
        assert old in text
        text = text.replace(old, new)
    (folder / EXAMPLE.name).write_text(text, "utf-8")
    return firecheck.check(folder / EXAMPLE.name)


def verdicts(review, rule):
    return {finding.verdict for finding in review.findings if finding.rule.id == rule}


def test_the_example_s_worst_area_passes_with_no_scenario_and_nothing_fails(tmp_path):
    review = example_with(tmp_path)
    assert (review.result, review.solution.project.origin.warnings) == ("incomplete", ())
    for rule in ("nfpa13.worst-area-supply", "nfpa13.max-coverage", "nfpa13.max-spacing", "nfpa14.hose-pressure"):
        assert verdicts(review, rule) - {"not_applicable"} == {"pass"}


def test_a_weak_main_fails_it_and_an_unconfirmed_reading_is_a_doubt(tmp_path):
    """The top heads are 14.3 m over the main, which is 20 psi, and the least of them needs 7 more."""
    weak = "static: 98 psi, residual: 88 psi", "static: 27 psi, residual: 26 psi"
    review = example_with(tmp_path, weak=weak, unconfirmed=("confirmed: true", "confirmed: false"))
    assert "fail" in verdicts(review, "nfpa13.worst-area-supply")
    assert [doubt.code for doubt in review.doubts] == ["drawing-doubt-unconfirmed"]


def test_one_zone_on_many_floors_has_the_system_area_of_one(tmp_path):
    """Each floor is 24 m by 14.4 m, with a stair of 3 m by 4.4 m."""
    review = example_with(tmp_path, plan=("floors: 2-4", "floors: 2-15"), building=("floors: 4,", "floors: 15,"))
    (finding,) = (finding for finding in review.findings if finding.rule.id == "nfpa13.system-area")
    assert (finding.verdict, finding.actual.high) == ("pass", pytest.approx(358.8, abs=0.5))


def test_the_manual_names_every_key_of_the_section():
    quoted = re.findall(r"`([^`\n]+)`", (ROOT / "docs/drawings.md").read_text("utf-8"))
    named = set(re.findall(r"\w+", " ".join(quoted)))
    for model in ("DrawingChoices", "Layers", "PlanChoices", "ZoneArea", "ValveSymbol"):
        assert set(keys_of(getattr(drawing_choices, model))) <= named
