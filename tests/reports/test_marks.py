"""Findings put back on a drawing as DXF, and on a model as BCF."""

import datetime
import io
import json
import math
import re
import zipfile
from xml.etree import ElementTree

import ezdxf
import pytest
import shapely
from ezdxf.tools.text import plain_mtext
from pypdf import PdfReader
from small_plan import PROJECT, SPRINKLERS, draw, drawn_at, shop

import firecheck
from builders import EXAMPLES, as_json, findings, run
from firecheck.models.place import Place
from firecheck.readers.project import project_from
from firecheck.readers.spelling.normalise import normalised
from firecheck.readers.yaml import parse_yaml
from firecheck.reports.chapters import outline
from firecheck.reports.marks.dxf import as_mtext

PACK = {
    "pack": "own",
    "rules": [
        {"id": "k", "title": "Large enough", "for": "sprinklers", "check": "k", "at_least": "80 L/min/bar^0.5"},
        {"id": "tall", "title": "Low enough", "check": "building.height", "at_most": "5 m"},
    ],
}
INCH = 0.0254
PLAN = {"feed": (0, 0), "a": (4, 0), "b": (4, 3)}


def global_id(name):
    return name.ljust(22, "0")


@pytest.fixture
def pack(write):
    return write(json.dumps(PACK), "own.yaml")


def project_of(files, *, is_model=False, **more):
    """On each floor, sprinkler `b` is too small. `files` has each floor's file, its unit in metres, and its origin."""
    data = {"format": 1, "name": "Shop", "units": "metric", "building": {"height": 9}}
    data |= {"nodes": [], "sprinklers": [], "pipes": [], **more}
    for floor, (_, metres, (left, bottom)) in files.items():
        for name, (x, y) in PLAN.items():
            drawn = {"map_x": left + x / metres, "map_y": bottom + y / metres}
            data["nodes"].append(
                {"id": f"{name}@{floor}", "x": x, "y": y, "floor": floor, "elevation": 3 * floor} | drawn
            )
        data["sprinklers"] += [
            {"node": f"a@{floor}", "k": 80, "zone": "Z"},
            {"node": f"b@{floor}", "k": 60 - floor, "zone": "Z"},
        ]
        data["pipes"].append({"id": f"p@{floor}", "from": f"a@{floor}", "to": f"b@{floor}", "length": 3})
    tree = normalised(parse_yaml(json.dumps(data), "project.yaml"))
    for section in ("nodes", "sprinklers", "pipes"):
        for row in tree.root[section]:
            name, floor = (row.get("id") or row["node"]).split("@")
            file = files[int(floor)][0]
            row.place = Place(file, global_id=global_id(name + floor)) if is_model else Place(file, entity=name.upper())
            row.lines.clear()
    return project_from(tree)


def marks_of(project, **options):
    content = firecheck.render(firecheck.check(project, **options), "dxf")
    document = ezdxf.read(io.StringIO(content.decode()))
    assert not document.audit().has_errors
    return document


def on_layer(document, kind, layer):
    return list(document.modelspace().query(f'{kind}[layer=="FIRECHECK-{layer}"]'))


def text_on(document, layer):
    return "\n".join(text.plain_text() for text in on_layer(document, "MTEXT", layer))


def test_floors_that_share_a_plan_share_one_ring_in_the_drawings_own_unit(pack):
    document = marks_of(project_of(dict.fromkeys((1, 2, 3), ("plan.dxf", INCH, (500, -70)))), packs=[pack])
    (ring,) = on_layer(document, "CIRCLE", "FAIL")
    assert tuple(ring.dxf.center.vec2) == pytest.approx((500 + 4 / INCH, -70 + 3 / INCH))
    assert (document.units, ring.dxf.radius) == (1, pytest.approx(0.3 / INCH))
    for words in ("Floors 1…3", "Large enough", "b@3 (handle B)", "57 L/min", "at least 80"):
        assert words in text_on(document, "FAIL")
    (pipe,) = on_layer(document, "LWPOLYLINE", "UNSIZED")
    assert math.dist(*pipe.vertices()) == pytest.approx(3 / INCH)


def test_a_finding_with_no_place_is_listed_beside_the_plan(pack):
    document = marks_of(project_of({1: ("plan.dxf", 1, (0, 0))}), packs=[pack])
    assert "Low enough" in text_on(document, "LIST")
    assert "9 m" in text_on(document, "LIST")
    assert "Low enough" not in text_on(document, "FAIL")
    assert on_layer(document, "MTEXT", "LIST")[0].dxf.insert.x > 4


def test_each_drawing_has_its_own_layers(pack):
    document = marks_of(project_of({1: ("low.dxf", 1, (0, 0)), 2: ("up;per.dwg", 0.001, (7, 7))}), packs=[pack])
    (low,) = on_layer(document, "CIRCLE", "1-low-FAIL")
    (upper,) = on_layer(document, "CIRCLE", "2-up_per-FAIL")
    assert (low.dxf.center.vec2, upper.dxf.center.vec2, upper.dxf.radius) == ((4, 3), (4007, 3007), 300)


def test_uncovered_floor_is_outlined_where_it_is_drawn():
    floors = [{"floor": 1, "outline": [[2, -2], [30, -2], [30, 5], [2, 5]]}]
    zones = [{"id": "Z", "floor": 1, "hazard": "light", "system": "wet", "ceiling": "unobstructed"}]
    project = project_of({1: ("plan.dxf", 0.01, (1000, 2000))}, floors=floors, zones=zones)
    document = marks_of(project, codes=["nfpa13-2019"])
    outlines = [shapely.Polygon(line.vertices()) for line in on_layer(document, "LWPOLYLINE", "FAIL")]
    assert any(shapely.contains_xy(outline, 1000 + 2900, 2000) for outline in outlines)
    assert not any(shapely.contains_xy(outline, 1000 + 400, 2000) for outline in outlines)


@pytest.mark.parametrize("text", [r"a\Pb{\H9x;c}\\", r"\U+0041 \M+18140", "50%%c %<field>% %%%d", "a^Jb^", "ñ ≥ m²"])
def test_no_text_is_taken_for_a_code(text):
    escaped = as_mtext(text)
    assert plain_mtext(escaped) == text
    assert not any(code in escaped for code in ("\\U+", "\\M+", "%%", "%<"))


def test_the_design_area_that_fails_is_outlined_on_the_drawing(tmp_path):
    project = shop(tmp_path, PROJECT.replace("static: 6, residual: 5", "static: 0.6, residual: 0.5"))
    assert run("check", project, "-o", tmp_path / "marks.dxf").exit_code == 1
    document = ezdxf.readfile(tmp_path / "marks.dxf")
    outlines = [shapely.Polygon(line.vertices()) for line in on_layer(document, "LWPOLYLINE", "FAIL")]
    sprinklers = shapely.MultiPoint([drawn_at(*point) for point in SPRINKLERS])
    assert any(outline.contains(sprinklers) and outline.area < 60e6 for outline in outlines)


def test_marks_replace_only_marks(tmp_path):
    project = shop(tmp_path, PROJECT.replace("[nfpa13-2019]", "[]"))
    draw(tmp_path / "architect.dxf")
    for name in ("plan.dxf", "architect.dxf"):
        before = (tmp_path / name).read_bytes()
        assert run("check", project, "-o", tmp_path / name).exit_code == 2
        assert (tmp_path / name).read_bytes() == before
    assert {run("check", project, "-o", tmp_path / "marks.dxf").exit_code for _ in range(2)} == {3}


@pytest.mark.parametrize(
    ("command", "name", "cause"),
    [
        ("check", "m.dxf", "go over a DWG or DXF"),
        ("check", "m.bcf", "points into an IFC"),
        ("solve", "m.dxf", 'Only "firecheck check"'),
        ("letter", "m.bcf", 'Only "firecheck check"'),
    ],
)
def test_marks_need_a_check_of_a_drawing(tmp_path, command, name, cause):
    done = run(command, EXAMPLES / "lerma.yaml", "-o", tmp_path / name)
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert cause in done.stderr


def topics_of(project, pack, date=datetime.date(2026, 3, 4)):
    """Each one's markup and viewpoint, by its rule."""
    archive = zipfile.ZipFile(io.BytesIO(firecheck.render(firecheck.check(project, packs=[pack], date=date), "bcf")))
    assert ElementTree.fromstring(archive.read("bcf.version")).get("VersionId") == "2.1"
    topics = {}
    for name in archive.namelist():
        if name.endswith("/markup.bcf"):
            markup = ElementTree.fromstring(archive.read(name))
            folder = markup.find("Topic").get("Guid")
            assert name == f"{folder}/markup.bcf"
            view = markup.findtext("Viewpoints/Viewpoint")
            topics[markup.findtext("Topic/Labels")] = (
                markup,
                view and ElementTree.fromstring(archive.read(f"{folder}/{view}")),
            )
    return topics


def test_a_topic_selects_its_elements_and_looks_at_them_in_metres(pack):
    model = project_of(dict.fromkeys((1, 2), ("a.ifc", 0.001, (10_000, 0))), is_model=True)
    topics = topics_of(model, pack)
    markup, view = topics["own.k"]
    assert {component.get("IfcGuid") for component in view.iter("Component")} == {global_id("b1"), global_id("b2")}
    assert markup.find("Viewpoints").get("Guid") == view.get("Guid")
    eye, forward, up = ([float(axis.text) for axis in vector] for vector in view.find("PerspectiveCamera")[:3])
    assert sum(a * b for a, b in zip(forward, up, strict=True)) == pytest.approx(0, abs=1e-5)
    for sprinkler in ((14, 3, 3), (14, 3, 6)):
        ahead = sum((at - start) * along for at, start, along in zip(sprinkler, eye, forward, strict=True))
        assert math.cos(math.radians(30)) < ahead / math.dist(sprinkler, eye)
        assert ahead < 10
    assert topics["own.tall"][1] is None


def test_a_later_check_has_the_same_guids(pack):
    def guid(floors, **options):
        model = project_of(dict.fromkeys(floors, ("a.ifc", 1, (0, 0))), is_model=True)
        return {
            rule: markup.find("Topic").get("Guid") for rule, (markup, _) in topics_of(model, pack, **options).items()
        }

    first, later = guid((1, 2)), guid((1,), date=datetime.date(2027, 1, 1))
    assert first["own.k"] == later["own.k"] != later["own.tall"]


@pytest.mark.parametrize(("is_model", "cited"), [(False, "handle=B"), (True, f"GlobalId={global_id('b1')}")])
def test_a_finding_cites_its_entity(pack, is_model, cited):
    review = firecheck.check(project_of({1: ("plan", 1, (0, 0))}, is_model=is_model), packs=[pack])
    assert findings(as_json(review), "own.k", "b@1")[0]["entity"] == f"plan:{cited}"
    assert findings(as_json(review), "own.tall")[0]["entity"] is None
    assert f"b@1 ({cited.replace('=', ' ')})" in firecheck.render(review, "html")
    pdf = "".join(page.extract_text() for page in PdfReader(io.BytesIO(firecheck.render(review, "pdf"))).pages)
    assert f"({cited.replace('=', '')})" in "".join(pdf.replace("\u200b", "").split())


def test_a_condition_that_would_fail_is_marked_and_told_beside_the_verdict(write):
    rules = [PACK["rules"][0] | {"stage": "installation"}, PACK["rules"][1]]
    options = {"packs": [write(json.dumps(PACK | {"rules": rules}), "own.yaml")], "stage": "design"}
    document = marks_of(project_of({1: ("plan.dxf", 1, (0, 0))}), **options)
    (ring,) = on_layer(document, "CIRCLE", "CONDITION")
    assert (ring.dxf.center.vec2, on_layer(document, "CIRCLE", "FAIL")) == ((4, 3), [])
    assert "(2) Condition of approval that would fail" in text_on(document, "CONDITION")
    assert text_on(document, "LIST").splitlines()[2] == "Condition of approval that would fail: (2)."
    model = project_of({1: ("a.ifc", 1, (0, 0))}, is_model=True)
    archive = zipfile.ZipFile(io.BytesIO(firecheck.render(firecheck.check(model, **options), "bcf")))
    assert any(b"<Title>(2) Condition of approval" in archive.read(name) for name in archive.namelist())


def test_the_rules_of_one_defect_share_its_number(pack, write, monkeypatch):
    monkeypatch.setattr(outline, "shared_defect", {"own.k": "small", "other.k": "small"}.get)
    other = write(json.dumps({"pack": "other", "rules": [PACK["rules"][0] | {"title": "Wide enough"}]}), "other.yaml")
    project = project_of({1: ("plan.dxf", 1, (0, 0))})
    document = marks_of(project, packs=[pack, other])
    assert re.findall(r"(?m)^\((\d)\) Fails: (\w+)", text_on(document, "LIST")) == [
        ("1", "Low"),  # 9 m is further from 5 m than a K of 59 is from 80
        ("2", "Large"),
        ("2", "Wide"),
    ]
    assert [line[:3] for line in text_on(document, "FAIL").splitlines()] == ["(2)", "(2)"]
