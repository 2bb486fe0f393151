"""Floors read from layers, and then measured by the engine against figures worked by hand. Lengths are in metres."""

import math
from itertools import pairwise

import pytest
import shapely

from firecheck.models.project.drawing_choices import Layers
from firecheck.readers.cad.architecture.floor import architecture_in
from firecheck.readers.cad.architecture.layer_names import role_of
from firecheck.readers.cad.architecture.proposal import building_outlines, proposed_layers
from firecheck.readers.cad.sheet import Arc, CadSheet, Stroke
from floors import floor, near

HEADS = [(x, y) for x in (1.5, 4.5, 7.5, 10.5) for y in (2, 6)]
LAYERS = Layers(outline=("losa",), walls=("muros",), doors=("puertas",), stairs=("escalera",))
EVERYWHERE = shapely.box(-1e12, -1e12, 1e12, 1e12)


class Drafter:
    """Draws in metres on a sheet in millimetres, which may be turned and far from its origin."""

    def __init__(self, turn=0.0, origin=(0, 0)):
        self.sheet = CadSheet("plan.dxf")
        self.turn = turn
        self.origin = origin

    def moved(self, x, y):
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        return 1000 * (self.origin[0] + x * cos - y * sin), 1000 * (self.origin[1] + x * sin + y * cos)

    def back(self, x, y):
        x, y = x - self.origin[0], y - self.origin[1]
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        return [x * cos + y * sin, y * cos - x * sin]

    def line(self, layer, *points, closed=False, arc=None):
        handle = f"{len(self.sheet.strokes) + 256:X}"
        self.sheet.strokes.append(Stroke(handle, layer, None, tuple(self.moved(*p) for p in points), closed, arc))
        return handle

    def box(self, layer, left, bottom, right, top):
        return self.line(layer, (left, bottom), (right, bottom), (right, top), (left, top), closed=True)

    def solid(self, layer, shape):
        """As separate lines."""
        for ring in shapely.get_rings(shapely.get_parts(shape)):
            for start, end in pairwise(ring.coords):
                self.line(layer, start, end)

    def door(self, hinge, width, shut, opened, layer="PUERTAS", leaf=True):
        """`shut` and `opened` are the angles of its leaf."""
        angles = [math.radians(shut + (opened - shut) * step / 9) for step in range(10)]
        points = [(hinge[0] + width * math.cos(angle), hinge[1] + width * math.sin(angle)) for angle in angles]
        if leaf:
            self.line(layer, hinge, points[-1])
        return self.line(layer, *points, arc=Arc(self.moved(*hinge), 1000 * width, 90))

    def shell(self, thickness=0.2, layer="MUROS", left=0):
        """Around a clear 12 m by 8 m, with two windows and a way in."""
        clear = shapely.box(left, 0, left + 12, 8)
        openings = [(2, -1, 5, 1), (8, 7, 10.5, 9), (11, 3, 13, 4)]
        openings = [shapely.box(left + x, y, left + end_x, end_y) for x, y, end_x, end_y in openings]
        self.solid(layer, clear.buffer(thickness, join_style="mitre") - clear - shapely.union_all(openings))

    def partition(self, thickness):
        """Along x = 6, with a gap from y = 6.5 to 7.5."""
        for bottom, top in ((0, 6.5), (7.5, 8)):
            if thickness:
                self.solid("MUROS", shapely.box(6 - thickness / 2, bottom, 6 + thickness / 2, top))
            else:
                self.line("MUROS", (6, bottom), (6, top))

    def read(self, outlets=HEADS):
        return architecture_in(self.sheet, LAYERS, EVERYWHERE, 0.001, [self.moved(*point) for point in outlets])

    def proposed(self, outlets=HEADS):
        return proposed_layers(self.sheet, 0.001, [self.moved(*point) for point in outlets], ["TUBERIA"])

    def typed(self, heads=HEADS, **more):
        """The project that holds what was read, turned back."""
        drawn = self.read(heads)
        doors = []
        for door in drawn.doors:
            (x, y), (end_x, end_y) = (self.back(*point) for point in door.points)
            doors.append({"x": (x + end_x) / 2, "y": (y + end_y) / 2, "width": math.hypot(end_x - x, end_y - y)})
        rows = {
            "walls": [{"points": [self.back(*point) for point in wall.points]} for wall in drawn.walls],
            "stairs": [{"outline": [self.back(*point) for point in stair.points]} for stair in drawn.stairs],
            "doors": doors,
        }
        lines = [[head for head in heads if head[1] == y] for y in sorted({y for _, y in heads})]
        return floor([self.back(*point) for point in drawn.outline.points], lines, **rows, **more)


def area(shape):
    return shapely.Polygon(shape.points).area


def widths(architecture):
    return sorted(round(math.dist(*door.points), 3) for door in architecture.doors)


@pytest.mark.parametrize(("turn", "origin"), [(0, (0, 0)), (0.5, (484_000, 2_148_000))])
@pytest.mark.parametrize(("outer", "inner"), [(0.2, 0), (0.2, 0.15), (0.5, 0.5)])
def test_coverage_is_measured_to_the_faces_and_a_walk_goes_through_the_door(ask, turn, origin, outer, inner):
    plan = Drafter(turn, origin)
    plan.shell(outer)
    plan.partition(inner)
    plan.door((6 + inner / 2, 7.5), 1, -90, 0)
    assert area(plan.read().outline) == near((12 + 2 * outer) * (8 + 2 * outer))
    data = plan.typed(extinguishers=[{"x": 5, "y": 0.5}])
    measured = ask(data, "sprinklers", "coverage", "nearest_wall")
    assert measured["4.5,2"] == near([3 * 4, 1.5 - inner / 2])  # under a window
    assert measured["7.5,6"] == near([3 * 4, 1.5 - inner / 2])
    assert ask(data, "floors", "uncovered_area(2.6 m)")[0]["actual"] == 0
    by_the_jambs = math.hypot(1 - inner / 2, 6) + inner + math.hypot(6 - inner / 2, 6.5)
    assert ask(data, "floors", "extinguisher_travel")[0]["actual"] == near(by_the_jambs)


def test_a_closed_shape_on_the_outline_layer_prevails_and_is_cited():
    plan = Drafter()
    plan.shell()
    handle = plan.box("LOSA", -0.2, -0.2, 15, 8.2)
    plan.box("LOSA", 1, 1, 2, 3)  # a shaft
    outline = plan.read().outline
    assert (outline.id, str(outline.place)) == (handle, f"plan.dxf:handle={handle}")
    assert sorted(outline.points) == [pytest.approx((x, y)) for x in (-0.2, 15) for y in (-0.2, 8.2)]


def test_an_outline_may_be_lines_that_miss_and_overshoot_their_corners():
    plan = Drafter(0.3)
    for side in (((0, 0), (11.97, 0)), ((12, 0.02), (12, 8.3)), ((12.4, 8), (0, 8)), ((0, 8), (0, 0))):
        plan.line("LOSA", *side)
    assert area(plan.read().outline) == near(96, 0.2)


def test_an_outline_that_leaves_many_outlets_outside_is_none():
    plan = Drafter()
    plan.box("LOSA", 0, 0, 9, 8)
    assert plan.read().outline is None


def test_the_mouth_of_a_yard_and_the_space_between_two_plans_stay_open():
    plan = Drafter()
    around_a_yard = shapely.box(0, 0, 12, 8) - shapely.box(5, 3, 7, 9)
    plan.solid("MUROS", around_a_yard - around_a_yard.buffer(-0.2, join_style="mitre"))
    plan.shell(left=15)
    outlines = building_outlines(plan.sheet, LAYERS, 0.001)
    assert sorted(outline.area / 1e6 for outline in outlines) == near([96 - 2 * 5, 12.4 * 8.4])
    assert area(plan.read([(x + 15, y) for x, y in HEADS]).outline) == near(12.4 * 8.4)


def test_the_rooms_of_a_floor_whose_walls_do_not_close_are_not_taken_for_it():
    plan = Drafter()
    plan.line("MUROS", (30, 0), (0, 0), (0, 20), (30, 20))
    plan.line("MUROS", (0, 12), (15, 12), (15, 0))
    plan.box("MUROS", 16, 8, 19, 12)
    assert building_outlines(plan.sheet, LAYERS, 0.001) == []
    assert plan.read([(1, 1)]).outline is None


def test_doors_of_every_kind():
    plan = Drafter(1.1)
    plan.box("MUROS", 0, 0, 12, 8)
    for start, end in ((0, 1), (2.6, 4), (6, 7), (7.8, 11.1)):
        plan.line("MUROS", (start, 4), (end, 4))
    plan.door((1, 4), 0.8, 0, 90)
    plan.door((2.6, 4), 0.8, 180, 90)  # the other leaf
    plan.line("PUERTAS", (4, 4.03), (5.1, 4.03))  # it slides
    plan.door((12, 4), 0.9, 180, 90, leaf=False)  # it opens against the side wall
    plan.door((9, 4), 0.7, 0, -90)  # over an unbroken wall
    plan.line("MUROS", (2, 0), (2, 2))
    plan.line("MUROS", (3.1, 0), (3.1, 2))
    plan.door((2, 1.5), 1.1, 0, -90, layer="MUROS")  # across a passage
    plan.door((6, 6.5), 0.75, 0, 90)  # in no wall
    drawn = plan.read()
    assert widths(drawn) == [0.7, 0.8, 0.9, 1.1, 1.6, 2.0]  # the gap of 0.8 m has no leaf
    assert sum(math.dist(*wall.points) for wall in drawn.walls) == near(12 + 2 + 2 + 1.1)


def test_a_window_is_no_door():
    plan = Drafter()
    plan.shell()  # with a bare gap of 1 m
    for bottom, top in ((0, 2), (3, 4), (5, 6.5), (7.4, 8)):
        plan.solid("MUROS", shapely.box(5.9, bottom, 6.1, top))
    plan.line("MUROS", (6, 2), (6, 3))
    plan.line("MUROS", (6, 4), (6, 5))
    assert widths(plan.read()) == [0.9]


def test_a_wide_gap_with_no_door_is_left_open():
    plan = Drafter()
    plan.box("MUROS", 0, 0, 12, 8)
    plan.line("MUROS", (6, 0), (6, 3))
    plan.line("MUROS", (6, 5), (6, 8))
    drawn = plan.read()
    assert (drawn.doors, sum(math.dist(*wall.points) for wall in drawn.walls)) == ([], near(6))


def test_columns_hatching_and_repeated_lines_are_dropped_and_leave_no_floor_uncovered(ask):
    plan = Drafter()
    plan.box("MUROS", 0, 0, 12, 8)
    for x in (5.9, 6.1, 6.1):
        for bottom in range(8):
            plan.line("MUROS", (x, bottom), (x, bottom + 1))
    for step in range(70):
        plan.line("MUROS", (5.9, step / 10), (6.1, step / 10 + 0.2))
    plan.solid("MUROS", shapely.box(2.8, 3.8, 3.3, 4.3))
    assert sorted(round(math.dist(*wall.points), 2) for wall in plan.read().walls) == [8, 8]
    plan.box("MUROS", 8.6, 3.6, 9.4, 4.4)  # too large for a column
    assert ask(plan.typed(), "floors", "uncovered_area(2.6 m)")[0]["actual"] == 0


def test_a_room_with_no_sprinkler_is_uncovered_and_a_stair_is_not(ask):
    plan = Drafter(0.4)
    plan.box("MUROS", 0, 0, 15, 8)
    plan.line("MUROS", (12, 0), (12, 8))
    plan.line("MUROS", (12, 5), (15, 5))
    for step in range(13):
        plan.line("ESCALERA", (12, step * 0.28), (13.4, step * 0.28))
        plan.line("ESCALERA", (13.6, step * 0.28), (15, step * 0.28))
    plan.line("ESCALERA", (12, 3.36), (12, 5), (15, 5), (15, 3.36))
    plan.line("ESCALERA", (12.7, 1), (12.7, -1.5))  # its arrow
    plan.box("ESCALERA", 40, 0, 43, 5)
    (stair,) = plan.read().stairs
    assert area(stair) == near(15, 0.05)
    assert ask(plan.typed(), "floors", "uncovered_area(2.6 m)")[0]["actual"] == near(9, 0.05)


def test_ids_are_unique_and_come_from_handles():
    plan = Drafter()
    plan.box("LOSA", 0, 0, 12, 8)
    handle = plan.line("MUROS", (0, 4), (6, 4), (6, 8))
    assert [wall.id for wall in plan.read().walls] == [handle, f"{handle}.2"]


@pytest.mark.parametrize(
    ("layer", "role"),
    [
        ("X$0$A-Wall", "walls"),
        ("planta|ARQ_MUROS", "walls"),
        ("MurosInteriores", "walls"),
        ("A-WALL-PATT", None),
        ("Sidewall", None),
        ("MUROS$0$EJES", None),
        ("A-DOOR-FRAME", "doors"),
        ("A-FLOR-STRS", "stairs"),
        ("Perímetro", "outline"),
        ("CONTORNO AREA DE DISEÑO", None),
        ("A-GLAZ", "glazing"),
    ],
)
def test_the_names_of_layers(layer, role):
    assert role_of(layer) == role


def test_layers_are_proposed_where_their_lines_bear_out_their_names():
    plan = Drafter()
    plan.shell(layer="X$0$A-WALL")
    plan.door((12, 3), 1, 90, 180, layer="A-DOOR")
    plan.line("A-GLAZ", (2, -0.1), (5, -0.1))
    for step in range(8):
        plan.line("A-FLOR-STRS", (0, 5 + step * 0.28), (1.2, 5 + step * 0.28))
    plan.box("ESCALERA MARINA", 3, 3, 5, 5)
    plan.door((50, 50), 1, 0, 90, layer="PUERTAS")
    plan.line("MUROS", (50, 0), (60, 0))
    plan.box("CONTORNO", -5, -5, 25, 15)
    assert plan.proposed() == {"walls": ["X$0$A-WALL", "A-GLAZ"], "doors": ["A-DOOR"], "stairs": ["A-FLOR-STRS"]}
    plan.box("LOSA", -0.2, -0.2, 12.2, 8.2)
    assert plan.proposed()["outline"] == ["LOSA"]


def cloud(plan):
    corners = shapely.segmentize(shapely.box(0, 0, 12, 8).exterior, 0.5).coords
    scallops = shapely.union_all(shapely.buffer(shapely.points(corners), 0.3, quad_segs=4))
    plan.line("CONTORNO", *scallops.exterior.coords[:-1], closed=True)


def grid(plan):
    for step in range(21):
        plan.line("MUROS", (step * 0.6, 0), (step * 0.6, 8.4))
    for step in range(15):
        plan.line("MUROS", (0, step * 0.6), (12, step * 0.6))


@pytest.mark.parametrize(
    "draw",
    [
        cloud,
        grid,
        lambda plan: plan.box("CONTORNO", -4, -3, 17, 11.85),  # A4
        lambda plan: plan.box("MUROS", -4, -3, 17, 11.85),
        lambda plan: plan.box("CONTORNO", -30, -10, 40, 20),
        lambda plan: plan.box("CONTORNO", 0, 0, 9, 8),  # a design area
        lambda plan: plan.box("MOBILIARIO", 0, 0, 12, 8),
    ],
)
def test_what_is_no_floor_is_not_proposed(draw):
    plan = Drafter()
    draw(plan)
    assert plan.proposed() == {}


def test_two_plans_side_by_side_are_proposed():
    plan = Drafter()
    plan.shell()
    plan.shell(left=14)
    assert plan.proposed(HEADS + [(x + 14, y) for x, y in HEADS]) == {"walls": ["MUROS"]}


def test_a_floor_with_hoses_alone_is_proposed():
    plan = Drafter()
    plan.box("CONTORNO", 0, 0, 40, 18)
    assert plan.proposed([(1, 1), (39, 17)]) == {"outline": ["CONTORNO"]}


def test_a_sheet_with_no_architecture():
    plan = Drafter()
    assert (plan.proposed(), plan.read().outline, building_outlines(plan.sheet, LAYERS, 1)) == ({}, None, [])
