"""Which pipe takes which size, and which is left with none."""

import pytest

from firecheck.readers.drawn.importing import look_into
from sheets import Draughting, doubts, inches, read_back


def size_at(project, x, y):
    """Of the pipe that passes through a point."""
    nodes = {node.id: node for node in project.nodes}
    for pipe in project.pipes:
        start, end = nodes[pipe.from_node], nodes[pipe.to_node]
        if min(start.x, end.x) <= x <= max(start.x, end.x) and min(start.y, end.y) <= y <= max(start.y, end.y):
            return inches(pipe)
    raise AssertionError("no pipe is there")


def unlabelled(layer="branch", **style):
    """A main of 12 m in one line, with four branches of three heads, each in one line."""
    sheet = Draughting(**style)
    sheet.line((0, 0), (12, 0), "main")
    for x in (3, 6, 9, 12):
        sheet.line((x, 0), (x, 9), layer)
        for y in (3, 6, 9):
            sheet.sprinkler((x, y))
    return sheet


def test_a_pipe_with_no_label_has_no_size(tmp_path):
    project = read_back(unlabelled(), tmp_path)
    assert {pipe.size for pipe in project.pipes} == {None}
    assert doubts(project) == ["size"]


def test_one_label_sizes_a_main_that_is_one_line_but_not_its_last_branch(tmp_path):
    sheet = unlabelled()
    sheet.label(3, (3, 0), (6, 0))
    project = read_back(sheet, tmp_path)
    assert [size_at(project, x, 0) for x in (1, 4, 7, 10)] == [3] * 4
    assert size_at(project, 12, 1) is None


def test_a_size_is_not_carried_past_a_sprinkler(tmp_path):
    sheet = unlabelled()
    sheet.label(1.5, (3, 0), (3, 3))
    project = read_back(sheet, tmp_path)
    assert [size_at(project, 3, y) for y in (1, 4, 7)] == [1.5, None, None]


@pytest.mark.parametrize(("last", "between"), [(1.5, 1.5), (1, None)])
def test_between_two_labels_a_pipe_has_their_size_only_if_they_agree(tmp_path, last, between):
    sheet = unlabelled()
    sheet.label(1.5, (3, 0), (3, 3))
    sheet.label(last, (3, 6), (3, 9))
    assert size_at(read_back(sheet, tmp_path), 3, 4) == between


def test_a_loop_s_size_does_not_run_on_into_a_dead_end(tmp_path):
    sheet = unlabelled()
    sheet.polyline([(0, 0), (0, -4), (6, -4), (6, 0)], "main")
    sheet.label(2.5, (0, 0), (3, 0))
    project = read_back(sheet, tmp_path, feed=(0, -4))
    assert [size_at(project, x, 0) for x in (1, 4, 7)] == [2.5, 2.5, None]


def test_a_main_s_label_that_is_written_across_it_does_not_size_a_branch(tmp_path):
    sheet = unlabelled()
    sheet.label(1, (9, 6), (9, 9))
    sheet.text('4"', (5.55, 0.6), angle=90)
    project = read_back(sheet, tmp_path)
    assert (size_at(project, 4, 0), size_at(project, 6, 1)) == (4, None)


def test_of_two_labels_on_one_pipe_the_smaller_holds(tmp_path):
    sheet = unlabelled()
    sheet.label(2, (3, 0), (3, 1.5))
    sheet.label(1, (3, 1.5), (3, 3))
    assert size_at(read_back(sheet, tmp_path), 3, 1) == 1


def test_a_written_length_tells_which_of_two_pipes_a_label_is_for(tmp_path):
    sheet = unlabelled()
    sheet.line((3, 1), (3.4, 1))
    sheet.sprinkler((3.4, 1))
    sheet.text('1"\\P0.40 m', (2.9, 1.25), angle=90)
    project = read_back(sheet, tmp_path)
    assert (size_at(project, 3.2, 1), size_at(project, 3, 2)) == (1, None)


def test_a_plain_line_from_a_label_is_its_leader(tmp_path):
    sheet = unlabelled()
    sheet.label(1, (9, 6), (9, 9))
    sheet.text('Ø1 1/2"', (5.2, 5), angle=0)
    sheet.line((4.7, 4.95), (3, 4.2), "text")
    project = read_back(sheet, tmp_path)
    assert (size_at(project, 3, 4), size_at(project, 6, 4)) == (1.5, None)


def test_another_service_s_labels_size_nothing(tmp_path):
    sheet = unlabelled()
    sheet.line((0, -0.4), (12, -0.4), "IH-AGUA-FRIA")
    sheet.text('Ø4"', (4.5, -0.23), layer="IH-AGUA-FRIA")
    assert {pipe.size for pipe in read_back(sheet, tmp_path).pipes} == {None}


def test_the_numbers_of_nodes_and_revisions_are_no_sizes(tmp_path):
    sheet = unlabelled()
    for number, (x, y) in enumerate(((x, y) for x in (3, 6, 9, 12) for y in (1, 4, 7)), 1):
        sheet.text(str(number), (x - 0.15, y), angle=90, layer="A")
        sheet.text("1", (x + 0.15, y), angle=90, layer="B")
    assert {pipe.size for pipe in read_back(sheet, tmp_path).pipes} == {None}


def test_a_letter_that_a_font_shows_as_a_fraction_is_never_dropped(tmp_path):
    sheet = unlabelled()
    sheet.text('2i"', (4.5, 0.15))
    project = read_back(sheet, tmp_path)
    assert (size_at(project, 4, 0), doubts(project)) == (None, ["label", "size"])
    assert size_at(read_back(sheet, tmp_path, label_sizes={'2i"': "2 1/2 in"}), 4, 0) == 2.5
    sheet.document.styles.get("Standard").dxf.font = "simpfrac.shx"
    assert look_into(sheet.save(tmp_path)).choices["label_sizes"] == {'2i"': "2 1/2 in"}


@pytest.mark.parametrize(
    ("layer", "size"),
    [
        ("SPKR-1Q BRANCH", 1.25),
        ("PCI-TUB_1_1-2", 1.5),
        ("PCI-RAMAL DN50", 2),
        ("FP-PIPE-SCH40", None),
        ("PCI-TUB-2", None),
    ],
)
def test_a_layer_s_name_may_give_its_size(tmp_path, layer, size):
    assert size_at(read_back(unlabelled(layer), tmp_path), 3, 4) == size


def test_a_label_prevails_over_its_layer(tmp_path):
    sheet = unlabelled()
    sheet.label(1, (3, 6), (3, 9))
    project = read_back(sheet, tmp_path, layer_sizes={"pci-ramal": "2 in"})
    assert [size_at(project, 3, y) for y in (4, 7)] == [2, 1]


def test_a_table_on_the_sheet_sizes_by_the_count_of_sprinklers_and_no_further(tmp_path):
    sheet = unlabelled()
    sheet.text("No. DE ROCIADORES", (30, 9))
    for row, (count, size) in enumerate([("1", '1"'), ("2", '1 1/4"'), ("3 a 5", '1 1/2"'), ("6-10", '2"')]):
        sheet.text(count, (30, 8.5 - 0.5 * row))
        sheet.text(size, (33, 8.5 - 0.5 * row))
    project = read_back(sheet, tmp_path)
    assert [size_at(project, 3, y) for y in (7, 4, 1)] == [1, 1.25, 1.5]
    assert [size_at(project, x, 0) for x in (10, 7, 4, 1)] == [1.5, 2, 2, None]


def test_typed_rows_settle_the_question_of_sizes(tmp_path):
    sheet = Draughting()
    sheet.comb()
    line = sheet.line((3, 0), (3, -3))
    sheet.sprinkler((3, -3))
    assert doubts(read_back(sheet, tmp_path)) == ["size"]
    project = read_back(sheet, tmp_path, sections={"pipes": [{"id": f"{line}@1", "size": "1 in", "length": None}]})
    assert (size_at(project, 3, -1), doubts(project)) == (1, [])


def test_a_bend_carries_the_smaller_size_and_none_into_a_line_with_its_own_label(tmp_path):
    sheet = unlabelled()
    sheet.polyline([(-3, -3), (0, -3), (0, 0)], "main")
    sheet.label(4, (-3, -3), (0, -3))
    sheet.label(3, (6, 0), (9, 0))
    project = read_back(sheet, tmp_path, feed=(-3, -3))
    assert [size_at(project, *point) for point in ((-1, -3), (0, -1), (1, 0))] == [4, 3, 3]


def test_the_end_of_a_main_does_not_size_the_last_cabinet_s_pipe(tmp_path):
    sheet = Draughting()
    for x in (8, 16):
        sheet.pipe((x - 8, 0), (x, 0), 3, "main")
        sheet.line((x, 0), (x, 4), "main")
        sheet.cabinet((x, 4))
    sheet.label(2, (8, 0), (8, 4))
    assert size_at(read_back(sheet, tmp_path), 16, 2) is None


def test_a_label_at_a_tee_is_the_main_s(tmp_path):
    sheet = unlabelled()
    sheet.text('Ø3"', (6, 0.17))
    project = read_back(sheet, tmp_path)
    assert (size_at(project, 5, 0), size_at(project, 6, 1)) == (3, None)


def test_a_pipe_that_is_labelled_larger_than_its_feed_is_pointed_out(tmp_path):
    sheet = unlabelled()
    sheet.label(1, (3, 3), (3, 6))
    sheet.label(2, (3, 6), (3, 9))
    (note,) = (note for note in read_back(sheet, tmp_path).origin.warnings if note.code == "drawing-wider-pipes")
    assert note.details["where"] == "[3, 6]"


def test_a_line_with_a_break_has_the_length_of_its_label(tmp_path):
    sheet = Draughting()
    sheet.comb()
    sheet.line((-6, 0), (0, 0), "main")
    sheet.text('Ø4" L=85.00 m', (-3, 0.17))
    assert max(pipe.length for pipe in read_back(sheet, tmp_path, feed=(-6, 0)).pipes) == 85


def test_a_size_stops_at_a_reducer(tmp_path):
    sheet = Draughting()
    sheet.comb()
    sheet.line((-9, 0), (0, 0), "main")
    sheet.label(4, (-9, 0), (-5, 0))
    sheet.insert(sheet.block("REDUCCION", [(-0.1, -0.1), (0.1, 0), (-0.1, 0.1)]), (-5, 0), "main")
    project = read_back(sheet, tmp_path, feed=(-9, 0))
    assert [size_at(project, x, 0) for x in (-7, -2)] == [4, None]
