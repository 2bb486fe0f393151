"""A model that cannot be read whole is refused, with the reason."""

import random
import re

import pytest

from firecheck.models import limits
from firecheck.models.problems import InputError
from firecheck.readers.ifc import source
from firecheck.readers.ifc.source import open_drawing
from ifc_models import Model, opened, read, tree


@pytest.fixture
def path(tmp_path):
    model = Model()
    tree(model)
    return model.save(tmp_path / "model.ifc")


def refusal(path, opener=open_drawing):
    with pytest.raises(InputError) as error:
        opener(path).propose()
    (problem,) = error.value.problems
    assert problem.place.file == str(path)
    assert problem.describe("es") != problem.describe("en")
    return problem


@pytest.mark.parametrize(
    ("damage", "opener", "code"),
    [
        (lambda text: text[: text.index("IFCPIPESEGMENT(")].rpartition("#")[0], open_drawing, "ifc-cut-short"),
        (lambda text: "PK\3\4", open_drawing, "ifc-not-step"),
        (lambda text: text.replace("'IFC4'", "'IFC4X4'"), open_drawing, "ifc-schema"),
        (lambda text: text.replace("IFCPIPESEGMENT(", "IFCPIPESEGMINT(", 1), opened, "drawing-damaged"),
        (lambda text: re.sub(r"#\d+=IFCVALVE\(.*\n", "", text), opened, "drawing-damaged"),
        (lambda text: text.replace(".LENGTHUNIT.", ".AREAUNIT."), opened, "ifc-no-unit"),
    ],
)
def test_a_damaged_file(path, damage, opener, code):
    path.write_text(damage(path.read_text()))
    assert refusal(path, opener).code == code


def test_too_many_entities(path, monkeypatch):
    entities = path.read_text().count("\n#")
    monkeypatch.setattr(limits, "ENTITIES", entities - 1)
    assert refusal(path).code == "drawing-too-many-entities"


def test_the_library_is_missing(path, monkeypatch):
    monkeypatch.setattr(source, "find_spec", lambda name: None)
    assert 'pip install "firecheck[ifc]"' in refusal(path).describe()


def test_placements_in_a_circle(tmp_path):
    model = Model()
    pipe = model.pipe((0, 0, 0), (1, 0, 0))
    model.site.PlacementRelTo = pipe.ObjectPlacement
    problem = refusal(model.save(tmp_path / "model.ifc"), opened)
    assert (problem.code, problem.place.global_id) == ("ifc-placement-circle", pipe.GlobalId)


def test_a_body_that_holds_itself_brings_down_only_the_reader(tmp_path):
    model = Model(ports="none")
    (mapped,) = model.fitting((0, 0, 0), [(1, 0, 0)]).Representation.Representations[0].Items
    mapped.MappingSource.MappedRepresentation.Items = [mapped]
    assert refusal(model.save(tmp_path / "model.ifc")).code == "drawing-damaged"


def test_sprinklers_without_pipes(tmp_path):
    model = Model("IFC2X3")
    for x in range(3):
        model.terminal((x, 0, 3), predefined="SPRINKLER")
    model.terminal((5, 0, 3), name="Lamp:Round", ifc_class="IfcLightFixture")
    problem = refusal(model.save(tmp_path / "model.ifc"), opened)
    assert "no pipes (sprinklers: 3, hoses: 0, other terminals: 1)" in problem.describe()


def test_a_pipe_with_no_shape_is_named(tmp_path):
    model = Model(ports="none")
    lost = tree(model)["a1", "a2"]
    lost.Representation = None
    notes = read(opened(model.save(tmp_path / "model.ifc"))).notes
    assert ("ifc-shapeless-pipes", lost.GlobalId) in [(note.code, note.place.global_id) for note in notes]


@pytest.mark.parametrize("seed", range(3))
def test_random_damage_is_refused_or_leaves_a_network(path, seed):
    chance = random.Random(seed)
    raw = bytearray(path.read_bytes())
    for _ in range(3):
        raw[chance.randrange(len(raw))] = chance.choice(b"0123456789$#,()'.E")
    path.write_bytes(raw)
    try:
        outcome = [run.length > 0 for plan in read(open_drawing(path)).plans for run in plan.runs]
    except InputError as error:
        outcome = [str(path) in error.describe()]
    assert set(outcome) == {True}
