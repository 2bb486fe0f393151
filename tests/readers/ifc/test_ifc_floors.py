"""The floors of a model, and what is drawn on them."""

from itertools import pairwise

import pytest
import shapely

from ifc_models import Model, opened, read, rectangle, tree


@pytest.fixture
def reading(tmp_path):
    return lambda model: read(opened(model.save(tmp_path / "model.ifc")))


@pytest.mark.parametrize(
    ("storeys", "site", "floors"),
    [
        ({"B2": -6, "B1": -3, "Ground": 0, "Upper": 3.2}, 0, [-2, -1, 1, 1, 2]),
        ({"B2": -6, "B1": -3, "Ground": 0, "Upper": 3.2}, 2240, [-2, -1, 1, 1, 2]),
        ({"Footing": -1, "Ground": 0, "Twin": 0, "Ceiling": 2.6, "Upper": 3.2}, 0, [1, 1, 1, 1, 2]),
        ({"Sótano": -1.5, "Planta baja": 1.5}, 0, [-1, -1, -1, 1, 1]),
        ({}, 0, [None] * 5),
    ],
)
def test_a_joint_is_on_the_floor_below_it(reading, storeys, site, floors):
    model = Model(site=(0, 0, site))
    model.storeys(**storeys)
    heights = [-7, -0.4, 0, 2.9, 3.5]
    for bottom, top in pairwise(heights):
        model.pipe((0, 0, bottom), (0, 0, top))
    joints = sorted(reading(model).plans[0].joints, key=lambda joint: joint.elevation)
    assert [joint.elevation - site for joint in joints] == pytest.approx(heights)
    assert [joint.floor for joint in joints] == floors


def protected(schema="IFC4"):
    model = Model(schema)
    model.storeys(Ground=0, Roof=3.5)
    tree(model)
    return model


def enclose(model):
    """Walls 0.2 m thick around a floor of 10 by 7 m."""
    for sides in ((0, 0, 10, 0.2), (0, 6.8, 10, 7), (0, 0.2, 0.2, 6.8), (9.8, 0.2, 10, 6.8)):
        model.prism("IfcWall", rectangle(*sides), 0, 3.3)


def bounds(shapes):
    return sorted(shapely.MultiPoint(shape.points).bounds for shape in shapes)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_a_floor_has_its_outline_rooms_walls_doors_and_stairs(reading, schema):
    model = protected(schema)
    for top in (0, 3.5):
        model.prism("IfcSlab", rectangle(0, 0, 6, 7), top - 0.2, top)
        model.prism("IfcSlab", rectangle(6, 0, 10, 7), top - 0.2, top)
    wall = model.prism("IfcWall", rectangle(6.4, 0, 6.6, 7), 0, 3.3)
    model.cut(wall, rectangle(5, 1, 8, 1.9), 0, 2.1, "IfcDoor")  # far deeper than its wall
    model.cut(wall, rectangle(6.4, 3, 6.6, 4.2), 0, 2.1)
    model.cut(wall, rectangle(6.4, 5, 6.6, 6), 0.3, 2.1, "IfcWindow")
    model.prism("IfcWall", rectangle(3, 0, 3.2, 2), 0, 1.1)  # a counter
    model.prism("IfcWall", rectangle(20, 0, 20.2, 0.5), 0, 3)  # in the garden
    model.prism("IfcDoor", rectangle(3, 4, 3.9, 4.05), 0, 2.1)  # in no wall
    model.prism("IfcSpace", rectangle(6.6, 0, 10, 7), 0, 2.7)
    model.prism("IfcSpace", rectangle(0, 0, 10, 7), 2.7, 3.3)  # above the ceiling
    model.prism("IfcStair", rectangle(0, 6, 3, 7), 0, 3.5)
    (floor, drawn), *others = reading(model).plans[0].architecture.items()
    assert (floor, others) == (1, [])
    assert sorted(drawn.outline.points) == sorted(rectangle(0, 0, 10, 7))
    assert bounds(drawn.walls) == [(6.4, 0, 6.6, 7)]
    assert drawn.walls[0].place.global_id == wall.GlobalId
    assert bounds(drawn.doors) == [(6.5, 1, 6.5, 1.9), (6.5, 3, 6.5, 4.2)]
    assert bounds(drawn.rooms) == [(6.6, 0, 10, 7)]
    assert bounds(drawn.stairs) == [(0, 6, 3, 7)]


def test_spaces_or_walls_give_the_outline_where_there_is_no_slab(reading):
    model = protected()
    enclose(model)
    assert sorted(reading(model).plans[0].architecture[1].outline.points) == sorted(rectangle(0, 0, 10, 7))
    model.prism("IfcSpace", rectangle(0.2, 0.2, 6.4, 6.8), 0, 3)
    assert sorted(reading(model).plans[0].architecture[1].outline.points) == sorted(rectangle(0, 0, 10, 7))
    model.prism("IfcSpace", rectangle(6.6, 0.2, 9.8, 6.8), 0, 3)
    assert sorted(reading(model).plans[0].architecture[1].outline.points) == sorted(rectangle(0.2, 0.2, 9.8, 6.8))


def half_a_slab(model):
    model.prism("IfcSlab", rectangle(0, 0, 5, 7), -0.2, 0)


def two_wings(model):
    model.prism("IfcSlab", rectangle(0, 0, 10, 7), -0.2, 0)
    model.prism("IfcSlab", rectangle(15, 0, 25, 7), -0.2, 0)


def an_atrium(model):
    model.cut(model.prism("IfcSlab", rectangle(0, 0, 20, 20), -0.2, 0), rectangle(10, 10, 15, 15), -1, 1)


def open_walls(model):
    model.prism("IfcWall", rectangle(0, 0, 10, 0.2), 0, 3)
    model.prism("IfcWall", rectangle(0, 0, 0.2, 7), 0, 3)


@pytest.mark.parametrize("build", [half_a_slab, two_wings, an_atrium, open_walls])
def test_an_outline_that_may_be_wrong_is_not_given(reading, build):
    model = protected()
    build(model)
    interpretation = reading(model)
    assert interpretation.plans[0].architecture == {}
    assert [(note.code, note.details) for note in interpretation.notes] == [("ifc-no-outline", {"floors": "1"})]
