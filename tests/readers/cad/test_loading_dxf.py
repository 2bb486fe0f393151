"""DXFs that ezdxf writes, against figures worked by hand and against ezdxf's own exploding of blocks."""

import math
import random

import ezdxf
import pytest
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Vec2
from ezdxf.render.mleader import ConnectionSide
from ezdxf.xclip import XClip

from firecheck.models import limits
from firecheck.models.problems import InputError
from firecheck.readers.cad.loading.opening import open_sheet
from firecheck.readers.cad.loading.text_codes import plain_line, plain_paragraphs

BEHIND = {"extrusion": (0, 0, -1)}


@pytest.fixture
def document():
    return ezdxf.new()


@pytest.fixture
def model(document):
    return document.modelspace()


@pytest.fixture
def opened(document, tmp_path):
    """Saves the document, with any changes to its bytes, and opens it."""

    def opened(*changes, of=document, **options):
        path = tmp_path / "plan.dxf"
        of.saveas(path, **options)
        for old, new in changes:
            content = path.read_bytes().replace(b"\r\n", b"\n")
            assert old in content
            path.write_bytes(content.replace(old, new))
        return open_sheet(path)[0]

    return opened


def at(*points, within=1e-6):
    return [pytest.approx(point, abs=within) for point in points]


def ends(stroke):
    return [stroke.points[0], stroke.points[-1]]


def codes(problems):
    for problem in problems:
        assert problem.describe("en") != problem.describe("es")
    return [problem.code for problem in problems]


def refusal(opening):
    with pytest.raises(InputError) as raised:
        opening()
    (code,) = codes(raised.value.problems)
    return code


@pytest.mark.parametrize("fmt", ["asc", "bin"])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
def test_each_version_and_form_with_its_code_page(opened, version, fmt):
    document = ezdxf.new(version, units=4)
    document.layers.add("Tubería").off()
    document.modelspace().add_line((1, 2, 3), (4, 5, 6), {"layer": "TUBERÍA"})
    document.modelspace().add_text("Ø1½ ≥ año")
    sheet = opened(of=document, fmt=fmt)
    ((_, layer, owner, points, *_, z),) = sheet.strokes
    assert (layer, owner, points, z) == ("Tubería", None, ((1, 2), (4, 5)), 6)
    assert (sheet.labels[0].text, sheet.unit) == ("Ø1½ ≥ año", None if version == "R12" else "mm")


def test_another_code_page_and_windows_text_where_utf8_is_due(opened, model):
    korean = ezdxf.new("R2000")
    korean.encoding = "cp949"
    korean.modelspace().add_text("소화")
    assert opened(of=korean).labels[0].text == "소화"
    model.add_text("Ø2")
    assert opened(("Ø".encode(), b"\xd8")).labels[0].text == "Ø2"


def test_polylines_with_bulges(opened, model):
    model.add_lwpolyline([(0, 0, 0), (1, 0, 0), (2, 0, 1), (4, 0, 0), (4, 3, 0)], "xyb")
    model.add_polyline2d([(0, 0, 1), (2, 0, 1)], format="xyb", close=True)
    model.add_lwpolyline([(0, 0), (2, 0), (2, 2), (0, 0)], close=True, dxfattribs={"elevation": 5, **BEHIND})
    model.add_polyline3d([(0, 0, 0), (0, 0, 3), (5, 0, 3)])
    before, bend, after, donut, triangle, riser = opened().strokes
    assert before.handle == bend.handle == after.handle
    assert (before.points, ends(bend), bend.arc) == (((0, 0), (1, 0), (2, 0)), [(2, 0), (4, 0)], ((3, 0), 1, 180))
    assert (len(bend.points), bend.points[9]) == (19, *at((3, -1)))
    assert (donut.closed, donut.arc) == (True, ((1, 0), 1, 360))
    assert (triangle.closed, triangle.points, triangle.z) == (True, ((0, 0), (-2, 0), (-2, 2)), -5)
    assert (ends(riser), riser.z) == ([(0, 0), (5, 0)], 3)


def test_arcs_curves_multilines_and_solids(opened, model):
    model.add_arc((5, 1), 2, 0, 90, dxfattribs=BEHIND)
    model.add_ellipse((0, 0), (0, 4), 0.5, 0, math.pi / 2)
    model.add_open_spline([(0, 0), (1, 2), (2, 0)], degree=2)
    model.add_spline([(0, 0), (4, 1), (8, -3), (18, 0)])
    model.add_mline([(0, 0), (10, 0), (10, 10)], dxfattribs={"scale_factor": 2, "justification": 0})
    model.add_solid([(0, 0), (1, 0), (0, 1), (1, 1)])
    arc, ellipse, parabola, hose, multiline, solid = opened().strokes
    assert (arc.arc, ends(arc)) == (((-5, 1), 2, 90), at((-7, 1), (-5, 3)))
    assert (ellipse.is_curve, ends(ellipse)) == (True, at((0, 4), (-2, 0)))
    assert [y for _, y in parabola.points] == pytest.approx([x * (2 - x) for x, _ in parabola.points])
    assert (hose.is_curve, ends(hose)) == (True, at((0, 0), (18, 0)))
    assert list(multiline.points) == at((0, -1), (11, -1), (11, 10))  # drawn by its top
    assert (solid.closed, solid.points) == (True, ((0, 0), (1, 0), (1, 1), (0, 1)))


def test_nested_blocks_take_handles_owners_and_the_layer_of_their_insert(opened, document, model):
    head = document.blocks.new("Head", base_point=(1, 0))
    circle = head.add_circle((3, 0), 1)
    head.add_line((3, 0), (3, 1), {"layer": "own"})
    head.add_line((0, 0), (50, 0), {"invisible": 1})
    inner = document.blocks.new("Plan").add_blockref("HEAD", (10, 0), {"xscale": -2, "yscale": 2})
    inner.add_attrib("K", "5.6", (10, 5), {"height": 1}).set_placement((10, 5), align=TextEntityAlignment.MIDDLE)
    inner.add_attrib("MODEL", "%%uTY", dxfattribs={"flags": 1})
    outer = model.add_blockref("Plan", (100, 0), {"rotation": 90, "layer": "fire"})
    model.add_blockref("Head", (0, 0), {"xscale": 3})
    sheet = opened()
    plan, placed, stretched = sheet.inserts
    assert (plan.block, plan.owner, plan.centre, plan.radius) == ("Plan", None, *at((100, 6), 2))
    assert placed[1:] == ("fire", 0, "Head", *at((100, 10), (100, 6), 2), {"K": "5.6", "MODEL": "TY"})
    assert sheet.strokes[0][:3] == (f"{outer.dxf.handle}/{inner.dxf.handle}/{circle.dxf.handle}", "fire", 1)
    assert (sheet.strokes[0].arc, sheet.strokes[1].layer) == (((100, 6), 2, 360), "own")
    assert [(label.text, label.owner, label.centre, label.angle) for label in sheet.labels] == [
        ("5.6", 1, (95, 10), 90)
    ]
    assert (stretched.radius, sheet.strokes[2].arc, sheet.strokes[2].is_curve) == (3, None, True)


def test_any_nesting_of_inserts_puts_a_line_where_ezdxf_does(opened, document, model):
    chance = random.Random(1)

    def point():
        return [chance.uniform(-9, 9) for _ in range(3)]

    expected = []
    for case in range(40):
        block = document.blocks.new(f"{case}-0", base_point=point())
        line = block.add_line(point(), point())
        points = [line.dxf.start, line.dxf.end]
        for depth in (1, 2, 3):
            around = model if depth == 3 else document.blocks.new(f"{case}-{depth}", base_point=point())
            placing = dict(zip(("xscale", "yscale", "zscale"), point(), strict=True), rotation=chance.uniform(0, 360))
            placing["extrusion"] = chance.choice([(0, 0, 1), (0, 0, -1), point()])
            points = list(around.add_blockref(block.name, point(), placing).matrix44().transform_vertices(points))
            block = around
        expected.append((at(*(vertex.xyz[:2] for vertex in points)), pytest.approx(max(vertex.z for vertex in points))))
    assert [(list(stroke.points), stroke.z) for stroke in opened().strokes] == expected


def test_an_array_turns_with_its_insert_and_is_not_scaled(opened, document, model):
    document.blocks.new("Head").add_circle((0, 0), 1)
    model.add_blockref("Head", (1, 1), {"rotation": 90, "xscale": 2, "yscale": 2}).grid((2, 2), (5, 3))
    inserts = opened().inserts
    assert [insert.at for insert in inserts] == at((1, 1), (1, 4), (-4, 1), (-4, 4))
    assert len({insert.handle for insert in inserts}) == 4


def test_a_dynamic_block_has_the_name_that_its_user_sees(opened, document, model):
    document.appids.add("AcDbBlockRepBTag")
    original = document.blocks.new("Rociador")
    state, nameless = document.blocks.new_anonymous_block(), document.blocks.new_anonymous_block()
    state.block_record.set_xdata("AcDbBlockRepBTag", [(1070, 1), (1005, original.block_record_handle)])
    state.add_attdef("K", text="80", dxfattribs={"flags": 3})
    for block in (state, nameless):
        model.add_blockref(block.name, (0, 0))
    assert [(insert.block, insert.attributes) for insert in opened().inserts] == [("Rociador", {"K": "80"}), ("*U", {})]


def test_a_fill_is_read_only_where_it_is_all_that_a_symbol_has(opened, document, model):
    dot, ringed = document.blocks.new("Dot"), document.blocks.new("Ringed")
    ringed.add_circle((0, 0), 5)
    for layout in (dot, ringed, model):
        layout.add_hatch().paths.add_edge_path().add_arc((1, 0), 2)
    model.add_blockref("Dot", (0, 0))
    model.add_blockref("Ringed", (0, 0))
    assert [(stroke.closed, stroke.arc.radius) for stroke in opened().strokes] == [(True, *at(2)), (True, 5)]


def test_a_clip_hides_what_is_outside_it(opened, document, model):
    document.blocks.new("Head").add_circle((0, 0), 1)
    plan = document.blocks.new("Plan", base_point=(2, 0))
    plan.add_line((0, 0), (20, 0))
    for x in (18, 5):
        plan.add_blockref("Head", (x, 0))
        plan.add_text(str(x), height=0.5).set_placement((x, 1))
    XClip(model.add_blockref("Plan", (102, 0))).set_block_clipping_path([(-1, -5), (10, 5)])
    sheet = opened()
    assert ([insert.at for insert in sheet.inserts], sheet.notes) == ([(102, 0), (105, 0)], [])
    assert (ends(sheet.strokes[0]), [stroke.owner for stroke in sheet.strokes]) == ([(100, 0), (110, 0)], [0, 1])
    assert [label.text for label in sheet.labels] == ["5"]
    XClip(model[0]).invert_clipping_path([(-50, -50), (50, 50)], ignore_acad_compatibility=True)
    assert (len(opened().inserts), codes(opened().notes)) == (3, ["drawing-doubt-clipped"])


@pytest.mark.parametrize(
    ("raw", "plain"),
    [
        (r'1{\H0.7x;\S1#2;}"', '1 1/2"'),
        (r'\A1;2\S1/2;"\P3\S1^ 4;', '2 1/2"\n3 1/4'),
        (r'1 \S1^4;"', '1 1/4"'),
        (r"{\S3#4;}10", "3/4 10"),
        (r"1\S1^;/\S^2;", "1 1/2"),
        (r"\pxqc;{\fArial|b1|i0;\C1;\L%%C}\~50\l \{a\} \\", "Ø 50 {a} \\"),
        (r"\U+00D81\U+00BD", "Ø1½"),
    ],
)
def test_inline_codes(raw, plain):
    assert plain_paragraphs(raw)[0] == plain


def test_the_codes_of_a_line_of_text():
    assert plain_line(r"%%u%%c1%%189%%U 68%%dC %%p5%%% \M+182A0") == "Ø1½ 68°C ±5% あ"


@pytest.mark.parametrize(
    ("alignment", "along", "above"),
    [
        ("LEFT", 0.5, 1),
        ("CENTER", 0, 1),
        ("RIGHT", -0.5, 1),
        ("MIDDLE", 0, 0),
        ("TOP_LEFT", 0.5, -1),
        ("MIDDLE_RIGHT", -0.5, 0),
    ],
)
def test_the_centre_of_a_text(opened, model, alignment, along, above):
    model.add_text("DN50", height=2, rotation=90).set_placement((10, 20), align=TextEntityAlignment[alignment])
    (label,) = opened().labels
    assert label.width == pytest.approx(7.1, rel=0.1)  # in Arial, 2.556 em at a cap height of 0.716
    assert (label.centre, label.height, label.angle) == (*at((10 - above, 20 + along * label.width)), 2, 90)


def test_fitted_mirrored_and_paper_texts(opened, document, model):
    document.styles.add("Fractions", font="C:\\Fonts\\SimpFrac.SHX")
    fitted = model.add_text("2i", height=2, dxfattribs={"style": "FRACTIONS"})
    fitted.set_placement((0, 0), (0, 8), TextEntityAlignment.FIT)
    document.blocks.new("Tag").add_text("50", height=2).set_placement((5, 0))
    model.add_blockref("Tag", (0, 0), {"xscale": -1})
    document.layout("Layout1").add_mtext("K = 5.6")
    sheet = opened()
    fitted, mirrored = sheet.labels
    assert (fitted.centre, fitted.width, fitted.angle, fitted.font) == ((-1, 4), 8, 90, "simpfrac.shx")
    assert (mirrored.centre, mirrored.angle) == (*at((-5 - mirrored.width / 2, 1)), 0)
    assert [label.text for label in sheet.paper_labels] == ["K = 5.6"]


def test_the_centre_of_paragraphs(opened, model):
    for attachment in (1, 5, 9):
        model.add_mtext("50\n4000", {"char_height": 3, "attachment_point": attachment, "width": 100})
    model.add_mtext(r"\pxqc;{\Fromans.shx;\H6;50}", {"char_height": 3, "width": 100, "text_direction": (0, 1, 0)})
    top_left, middle, bottom_right, centred = opened().labels
    half = top_left.width / 2
    assert [top_left.centre, middle.centre, bottom_right.centre] == at((half, -4), (0, 0), (-half, 4))
    assert (centred.centre, centred.height, centred.font) == (*at((3, 50)), 6, "romans.shx")


def test_leaders_give_their_tips_to_their_texts_and_are_no_strokes(opened, model):
    annotation = model.add_mtext("linked", {"insert": (50, 50), "char_height": 1})
    model.add_text("near", height=1).set_placement((10.5, 10))
    model.add_leader([(1, 1), (10, 10)]).dxf.annotation_handle = annotation.dxf.handle
    model.add_leader([(2, 2), (10, 10)])
    model.add_leader([(3, 3), (30, 30)])
    builder = model.add_multileader_mtext("Standard")
    builder.set_content(r"2\S1/2;", char_height=2)
    builder.add_leader_line(ConnectionSide.left, [Vec2(-20, -5)])
    builder.add_leader_line(ConnectionSide.left, [Vec2(-20, 5)])
    builder.build(Vec2(0, 0))
    sheet = opened()
    tips = {"linked": ((1, 1),), "near": ((2, 2),), "2 1/2": ((-20, -5), (-20, 5))}
    assert ({label.text: label.tips for label in sheet.labels}, sheet.strokes) == (tips, [])
    assert sheet.labels[2].centre == pytest.approx((sheet.labels[2].width / 2, -1))


def test_a_table_is_read_from_its_block(opened, document, model):
    cells = document.blocks.new_anonymous_block("T")
    cells.add_mtext("K = 80", {"insert": (2, -1), "attachment_point": 5})
    model.add_blockref(cells.name, (10, 20))
    sheet = opened((b"\nINSERT\n", b"\nACAD_TABLE\n"))
    assert ([(label.text, label.centre) for label in sheet.labels], sheet.unread) == ([("K = 80", (12, 19))], {})


def test_entities_that_share_a_handle_are_all_read(opened, model):
    first, second = (model.add_line((0, y), (1, y)).dxf.handle.encode() for y in (1, 2))
    strokes = opened((b"  5\n" + second + b"\n", b"  5\n" + first + b"\n")).strokes
    assert [stroke.points[0] for stroke in strokes] == [(0, 1), (0, 2)]


def test_what_is_not_read_is_named(opened, document, model, tmp_path):
    (tmp_path / "base.dxf").write_text("never opened")
    document.add_xref_def("base.dxf", "Base")
    document.add_xref_def("unused.dwg", "Unused")
    document.blocks.new("Pump").add_polyface().append_face([(0, 0, 0), (1, 0, 0), (1, 1, 0)])
    for name in ("Base", "Pump", "Pump", "Gone"):
        model.add_blockref(name, (0, 0), {"layer": "fire"})
    model.add_ray((0, 0), (1, 0), {"layer": "mep"})
    model.add_point((0, 0))
    model.add_wipeout([(0, 0), (1, 1)])
    sheet = opened((b"\nRAY\n", b"\nAECB_PIPE\n"))
    assert (sheet.external, sheet.unread) == (["base.dxf"], {("MESH", "fire"): 2, ("AECB_PIPE", "mep"): 1})
    assert (codes(sheet.notes), sheet.notes[0].details) == (["drawing-doubt-block-missing"], {"block": "GONE"})


@pytest.mark.parametrize("number", [b"nan", b"inf", b"1e300"])
def test_an_entity_that_is_nowhere_is_left_out_and_named(opened, document, model, number):
    document.blocks.new("Head")
    first = model.add_line((0, 0), (77.5, 0))
    model.add_circle((0, 0), 77.5)
    model.add_arc((0, 0), 1, 0, 1).dxf.center = (0, 0, 77.5)
    model.add_text("x", height=77.5)
    model.add_blockref("Head", (0, 77.5))
    sheet = opened((b"77.5", number))
    assert (sheet.strokes, sheet.labels, sheet.inserts) == ([], [], [])
    (note,) = sheet.notes
    assert (codes([note]), note.place.entity, note.details) == (
        ["drawing-doubt-entities-damaged"],
        first.dxf.handle,
        {"count": 5},
    )


def nest(document, depth, copies, scale=1):
    document.blocks.new("0").add_line((0, 0), (1, 1))
    for level in range(1, depth):
        block = document.blocks.new(str(level))
        for _ in range(copies):
            block.add_blockref(str(level - 1), (0, 0), {"xscale": scale})
    return document.modelspace().add_blockref(str(depth - 1), (0, 0))


@pytest.mark.parametrize(
    ("draw", "code"),
    [
        (lambda document: nest(document, 15, 10), "drawing-blocks-too-large"),
        (lambda document: nest(document, 1, 1).grid((30000, 30000), (1, 1)), "drawing-blocks-too-large"),
        (lambda document: nest(document, limits.BLOCK_DEPTH + 1, 1), "drawing-blocks-too-deep"),
        (lambda document: nest(document, 1200, 1), "drawing-blocks-too-deep"),
        (lambda document: nest(document, 9, 1, 1e60), "drawing-scale-runs-away"),
        (
            lambda document: nest(document, 3, 1) and document.blocks["0"].add_blockref("2", (0, 0)),
            "drawing-block-holds-itself",
        ),
    ],
)
def test_blocks_past_the_limits_are_refused(opened, document, draw, code):
    draw(document)
    assert refusal(opened) == code


def test_blocks_at_the_limit_of_depth_are_read(opened, document):
    nest(document, limits.BLOCK_DEPTH, 1)
    assert len(opened().inserts) == limits.BLOCK_DEPTH


@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_too_many_entities_are_refused(opened, model, monkeypatch, fmt):
    monkeypatch.setattr(limits, "ENTITIES", 300)
    for _ in range(200):
        model.add_line((0, 0), (1, 1))
    assert len(opened(fmt=fmt).strokes) == 200
    for _ in range(101):
        model.add_line((0, 0), (1, 1))
    assert refusal(lambda: opened(fmt=fmt)) == "drawing-too-many-entities"


def test_a_file_that_had_to_be_repaired_says_so(opened, model):
    model.add_line((0, 0), (77.5, 1))
    sheet = opened((b"77.5", b"77.5 m"))
    assert (ends(sheet.strokes[0]), codes(sheet.notes)) == ([(0, 0), (77.5, 1)], ["drawing-doubt-repaired"])


def test_a_file_is_known_by_its_content(tmp_path, document, model):
    model.add_line((0, 0), (1, 1))
    path = tmp_path / "plan.dwg"
    document.saveas(path)
    assert len(open_sheet(path)[0].strokes) == 1
    for content, code in (
        (b"", "drawing-not-cad"),
        (b"%PDF-1.7", "drawing-not-cad"),
        (b"AC1009\0", "drawing-dwg-version"),
    ):
        path.write_bytes(content)
        assert refusal(lambda: open_sheet(path)) == code


@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_a_damaged_file_is_read_or_refused_and_one_cut_short_is_refused(tmp_path, document, model, fmt):
    nest(document, 3, 2).add_attrib("K", "80")
    model.add_lwpolyline([(0, 0, 1), (2, 0, 0), (4, 4, 0)], "xyb")
    model.add_open_spline([(0, 0), (1, 2), (2, 0), (3, 3)])
    model.add_mtext(r"1{\H0.7x;\S1#2;}")
    path = tmp_path / "plan.dxf"
    document.saveas(path, fmt=fmt)
    whole = path.read_bytes()
    chance = random.Random(2)
    outcomes = set()
    for _ in range(40):
        path.write_bytes(whole[: chance.randrange(100, len(whole) - 4)])
        assert refusal(lambda: open_sheet(path)) == "drawing-cut-short"
        damaged = bytearray(whole)
        damaged[chance.randrange(whole.index(b"BLOCKS"), whole.index(b"OBJECTS"))] = chance.choice(b"019-e\n\0\xff")
        path.write_bytes(damaged)
        try:
            outcomes.update(codes(open_sheet(path)[0].notes) or ["read"])
        except InputError as error:
            outcomes.update(codes(error.problems))
    assert {"read", "drawing-damaged"} <= outcomes
