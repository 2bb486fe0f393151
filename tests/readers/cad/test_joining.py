"""How lines and symbols become a network. A comb is a 9 m main with three branches of 9 m: 36 m and 9 heads."""

from collections import Counter

import pytest

import firecheck
from firecheck.readers.drawn.importing import look_into
from sheets import Draughting, answered, doubts, read_back, total_length, written


@pytest.fixture
def sheet():
    sheet = Draughting()
    sheet.comb()
    return sheet


def loops(project):
    return len(project.pipes) - len(project.nodes) + 1


def fittings(project):
    return sum((Counter(pipe.fittings) for pipe in project.pipes), Counter())


def test_a_comb_has_a_tee_for_each_branch_but_the_last(sheet, tmp_path):
    project = read_back(sheet, tmp_path)
    assert (len(project.sprinklers), total_length(project), doubts(project)) == (9, 36, [])
    assert fittings(project) == {"tee": 2, "elbow-90": 1}


def test_each_row_cites_its_entity_and_a_size_its_label(tmp_path):
    sheet = Draughting()
    sheet.comb()
    label = sheet.label(4, (-3, 0), (0, 0))
    line = sheet.line((-3, 0), (0, 0), "main")
    project = read_back(sheet, tmp_path, feed=(-3, 0))
    (pipe,) = (pipe for pipe in project.pipes if pipe.id == f"{line}@1")
    assert str(pipe.place("length")) == f"{tmp_path / 'plano.dxf'}:handle={line}"
    assert pipe.place("size").entity == label
    assert project.sprinklers[0].place("k").file.endswith("proyecto.yaml")


def test_lines_drawn_over_one_another_are_one_pipe(sheet, tmp_path):
    sheet.line((1, 0), (8, 0), "main")
    sheet.line((3, 0), (3, 9))
    project = read_back(sheet, tmp_path)
    assert (loops(project), total_length(project)) == (0, 36)


def test_a_sprinkler_drawn_twice_counts_once(sheet, tmp_path):
    sheet.sprinkler((3, 3))
    assert len(read_back(sheet, tmp_path).sprinklers) == 9


def test_a_line_that_is_broken_for_a_text_is_whole(sheet, tmp_path):
    sheet.pipe((-6, 0), (-3.4, 0), 2, "main")
    sheet.text("PCI", (-3, 0))
    sheet.line((-2.6, 0), (0, 0), "main")
    project = read_back(sheet, tmp_path, feed=(-6, 0))
    assert (total_length(project), doubts(project)) == (42, [])


def with_a_gap(sheet):
    sheet.pipe((9, 0), (11, 0), 2, "main")
    sheet.line((11.7, 0), (12, 0), "main")
    sheet.branch((12, 0), size=1.5)
    return sheet


def test_a_long_gap_is_bridged_and_asked_about(sheet, tmp_path):
    project = read_back(with_a_gap(sheet), tmp_path)
    assert (len(project.sprinklers), total_length(project), doubts(project)) == (12, 48, ["gap"])


@pytest.mark.parametrize(("answer", "heads", "left"), [("joined", 12, []), ("apart", 9, ["unconnected"])])
def test_one_answer_serves_every_long_gap(sheet, tmp_path, answer, heads, left):
    project = read_back(with_a_gap(sheet), tmp_path, long_gaps=answer)
    assert (len(project.sprinklers), doubts(project)) == (heads, left)


def test_a_branch_far_from_the_main_is_left_out_until_it_is_said_to_be_joined(sheet, tmp_path):
    sheet.branch((6, -2), way=(0, -1))
    assert doubts(read_back(sheet, tmp_path)) == ["unconnected"]
    project = read_back(sheet, tmp_path, joined=[[6, -2]])
    assert (len(project.sprinklers), total_length(project), doubts(project)) == (12, 47, [])


def gridded(sheet):
    """A far main from the first branch, across the second, to the third."""
    for x in (3, 6, 9):
        sheet.pipe((x, 9), (x, 12), 1.5)
    sheet.line((2.5, 11), (9.5, 11), "main")
    for x in (3, 6):
        sheet.label(2, (x, 11), (x + 3, 11))
    return sheet


def test_crossings_that_would_close_loops_are_kept_apart_and_asked_about(sheet, tmp_path):
    project = read_back(gridded(sheet), tmp_path, other_size="2 in")
    assert loops(project) == 0
    assert doubts(project) == ["loop"]


@pytest.mark.parametrize(
    ("answers", "count"),
    [
        ({"loop_crossings": "joined"}, 2),
        ({"loop_crossings": "apart"}, 0),
        ({"loop_crossings": "joined", "apart": [[6, 11]]}, 1),
        ({"loop_crossings": "apart", "joined": [[3, 11], [9, 11]]}, 1),
    ],
)
def test_the_answers_on_crossings(sheet, tmp_path, answers, count):
    project = read_back(gridded(sheet), tmp_path, other_size="2 in", **answers)
    assert (loops(project), doubts(project)) == (count, [])


def test_a_tick_across_a_pipe_is_no_pipe(sheet, tmp_path):
    sheet.line((2.8, 4), (3.2, 4))
    project = read_back(sheet, tmp_path)
    assert (total_length(project), doubts(project)) == (36, [])


def test_a_jump_over_joins_nothing_and_asks_nothing(sheet, tmp_path):
    sheet.polyline([(3, 7.5), (5.85, 7.5, -1), (6.15, 7.5), (7.5, 7.5)])
    sheet.sprinkler((7.5, 7.5))
    project = read_back(sheet, tmp_path, other_size="1 in")
    assert (len(project.sprinklers), loops(project), total_length(project), doubts(project)) == (10, 0, 40.5, [])


def test_a_rounded_corner_is_one_elbow(sheet, tmp_path):
    sheet.polyline([(-3, -3), (-3, -0.2, -0.41421356), (-2.8, 0), (0, 0)], "main")
    sheet.label(2, (-3, -3), (-3, 0))
    project = read_back(sheet, tmp_path, feed=(-3, -3))
    assert (total_length(project), fittings(project)["elbow-90"]) == (pytest.approx(42), 2)


def test_a_curved_main_has_the_length_of_its_arc(sheet, tmp_path):
    sheet.arc((0, -10), 10, 90, 180, "main")
    project = read_back(sheet, tmp_path, feed=(-10, -10), other_size="2 in")
    assert total_length(project) == pytest.approx(36 + 15.708, abs=0.03)


def test_a_rise_is_no_pipe_in_plan_but_adds_its_height_and_two_elbows(sheet, tmp_path):
    sheet.arc((1.5, 0), 0.1, 60, 300, "main")
    assert doubts(read_back(sheet, tmp_path)) == ["rise"]
    project = read_back(sheet, tmp_path, rise=0.5)
    assert (total_length(project), fittings(project)["elbow-90"]) == (36.5, 3)


def test_lines_that_stop_short_of_a_node_block_meet_in_it(tmp_path):
    sheet = Draughting()
    node = sheet.block("N", circles=[(0, 0, 0.05)])
    for x in (3, 6, 9):
        sheet.pipe((x - 2.95, 0), (x - 0.06, 0), 2, "main")
        sheet.insert(node, (x, 0), "NODOS")
        sheet.branch((x, 0.06))
    project = read_back(sheet, tmp_path)
    assert (len(project.sprinklers), total_length(project)) == (9, pytest.approx(36.13))


def test_a_valve_in_a_line_is_a_fitting_or_a_loss(sheet, tmp_path):
    sheet.pipe((-4, 0), (-0.6, 0), 2, "main")
    sheet.insert(sheet.block("V-12", [(-0.3, -0.2), (0.3, 0.2), (0.3, -0.2), (-0.3, 0.2)]), (-0.3, 0), "0")
    assert doubts(read_back(sheet, tmp_path, feed=(-4, 0))) == ["valve"]
    assert fittings(read_back(sheet, tmp_path, feed=(-4, 0), valves={"fitting": "swing-check"}))["swing-check"] == 1
    project = read_back(sheet, tmp_path, feed=(-4, 0), valves={"loss": 0.4})
    (valve,) = project.valves
    assert (valve.kind, valve.loss) == ("loss", pytest.approx(40_000))
    assert [pipe.from_node for pipe in project.pipes if pipe.to_node == valve.from_node] == ["feed"]
    assert sum(pipe.from_node == valve.to_node for pipe in project.pipes) == 1


def test_a_fitting_that_the_table_lacks_in_a_size_takes_the_length_of_the_next(tmp_path):
    sheet = Draughting()
    sheet.comb()
    sheet.pipe((-4, 0), (0, 0), 1.5, "main")
    sheet.insert(sheet.block("VALVULA MARIPOSA", [(-0.3, -0.2), (0.3, 0.2), (0.3, -0.2), (-0.3, 0.2)]), (-0.8, 0), "0")
    project = read_back(sheet, tmp_path, feed=(-4, 0))
    assert sum(pipe.equivalent_length for pipe in project.pipes) == pytest.approx(6 * 0.3048, abs=0.001)


def flexible(sheet):
    block = sheet.document.blocks.new("FLEX-HEAD")
    block.add_spline([(0, 0), (0.2, 0.05), (0.4, 0)])
    block.add_circle((0.5, 0), 0.08)
    return sheet.insert("FLEX-HEAD", (9, 4.5), "head")


def test_a_flexible_drop_puts_its_head_at_the_end_of_its_hose(sheet, tmp_path):
    handle = flexible(sheet)
    project = read_back(sheet, tmp_path, sprinklers={"drop_size": "1 in"})
    (node,) = (node for node in project.nodes if node.id == f"{handle}@1")
    assert (node.x, node.y) == (9.5, 4.5)
    assert doubts(project) == ["flexible"]
    assert [pipe.id for pipe in project.pipes if pipe.size is None] == [f"{handle}.arm@1"]
    project = read_back(sheet, tmp_path, sprinklers={"drop_size": "1 in", "equivalent_length": 7})
    assert (doubts(project), max(pipe.equivalent_length for pipe in project.pipes)) == ([], 7)


def test_a_head_with_its_circle_of_coverage_is_still_a_symbol(tmp_path):
    sheet = Draughting()
    sheet.block("ROC-K80", circles=[(0, 0, 0.1), (0, 0, 2.1)])
    sheet.comb()
    assert len(read_back(sheet, tmp_path).sprinklers) == 9


def test_a_plan_of_many_blocks_within_blocks_is_opened(tmp_path):
    sheet = Draughting()
    line = sheet.document.blocks.new("RAMAL-TIPO")
    line.add_line((0, 0), (0, 9), dxfattribs={"layer": "PCI-RAMAL"})
    for y in (3, 6, 9):
        line.add_blockref(sheet.block("ROC-K80", circles=[(0, 0, 0.1)]), (0, y))
    sheet.line((0, 0), (9, 0), "main")
    for x in (3, 6, 9):
        sheet.insert("RAMAL-TIPO", (x, 0), "0", yscale=-1 if x == 6 else 1)
    (plan,) = look_into(sheet.save(tmp_path)).plans
    assert (plan.sprinklers, plan.connected, plan.length) == (9, 9, 36)


def test_two_systems_with_their_own_risers_are_not_joined_where_they_cross(sheet, tmp_path):
    sheet.riser((0, 0))
    sheet.riser((1, 4.5))
    sheet.pipe((1, 4.5), (11, 4.5), 2.5, "main")
    sheet.cabinet((11, 4.5), turn=-90)
    choices = answered(sheet.save(tmp_path), plans=[{"feed": [0, 0]}], hoses={"valve_height": 1.3})
    assert doubts(firecheck.load(written(tmp_path, choices))) == ["loop", "riser"]


def test_leaders_circles_of_reach_and_boxes_on_a_pipe_layer_are_no_pipe(sheet, tmp_path):
    sheet.circle((6, 3), 5.5, "branch")
    sheet.polyline([(4.5, 4), (10.5, 4), (10.5, 10), (4.5, 10)], closed=True)
    sheet.line((3, 0), (3, -3))
    sheet.sprinkler((3, -3))
    sheet.polyline([(3, -2), (2.2, -1.5), (1.2, -1.5)])
    sheet.text('Ø1"', (1.7, -1.35), layer="branch")
    project = read_back(sheet, tmp_path)
    assert (total_length(project), doubts(project)) == (39, [])


def test_a_dimension_between_two_heads_closes_no_loop_unasked(sheet, tmp_path):
    sheet.line((3, 9), (6, 9))
    sheet.text("3.00", (4.5, 9.15))
    project = read_back(sheet, tmp_path, other_size="1 in")
    assert (loops(project), doubts(project)) == (0, ["loop"])
    assert loops(read_back(sheet, tmp_path, other_size="1 in", loop_crossings="joined")) == 1


def test_a_line_of_separate_dashes_is_whole(sheet, tmp_path):
    for dash in range(5):
        sheet.line((-3 + 0.6 * dash, 0), (-2.55 + 0.6 * dash, 0), "main")
    project = read_back(sheet, tmp_path, feed=(-3, 0))
    assert (total_length(project), doubts(project)) == (pytest.approx(39), [])
