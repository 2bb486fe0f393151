"""The report of an import, from values built by hand."""

import json
import math
import re
from xml.etree import ElementTree

import pytest

import firecheck
from firecheck.models.place import Place
from firecheck.models.problems import Invalid
from firecheck.models.results.imported import DrawingQuestion, Import, ImportedPipe, ImportedPlan, ImportedSymbol
from firecheck.models.units import UnitSystem
from firecheck.reports.drawings import imported as figures
from firecheck.reports.drawings.canvas import ORANGE, RED
from firecheck.reports.drawings.placing import View
from firecheck.reports.drawings.strokes import segments_of, visible

HOSTILE = '<script>alert("x")</script>\x1b[2J'


def an_import(original=(), points=((50.0, 0.0),)):
    """Its plan is 100 units square, so that a unit is 6.68 pixels, from x = 66 and down from y = 46."""
    pipes = [
        ImportedPipe((0, 0), (100, 0), None, None, True),
        ImportedPipe((0, 0), (0, 100), 0.0254, "label", True),
        ImportedPipe((100, 0), (100, 100), 0.0254, "table", True),
    ]
    symbols = [ImportedSymbol("sprinkler", (0, 100)), ImportedSymbol("sprinkler", (100, 100))]
    plan = ImportedPlan("plan-1", HOSTILE, (0, 0, 100, 100), True, 2, 0, 2, 0, 30.48, 30.47, pipes, symbols, [])
    return Import(
        file="folder/plan.dxf",
        unit="in",
        units=UnitSystem("us"),
        plans=(plan,),
        questions=(DrawingQuestion("material", "material"), DrawingQuestion("size", "other_size", None, points)),
        notes=(Invalid("drawing-too-many-entities", limit=5).at(Place("folder/plan.dxf")),),
        choices={"layers": {"pipes": [HOSTILE]}, "sprinklers": [{"block": "H1"}], "plans": [{"id": "plan-1"}]},
        original=original,
    )


def svgs_of(imported):
    html = firecheck.render(imported, "html")
    return [ElementTree.fromstring(svg) for svg in re.findall(r"(?s)<svg.*?</svg>", html)]


def paths(svg, colour):
    return [path.get("d") for path in svg.findall("{*}path") if path.get("stroke") == colour]


@pytest.mark.parametrize(("units", "length"), [(None, 100), ("metric", 30.48)])
def test_json_has_lengths_in_the_outputs_units_and_bounds_as_drawn(units, length):
    answer = json.loads(firecheck.render(an_import(), "json", units=units))
    (plan,) = answer["plans"]
    assert list(plan) == ["id", "bounds", "sprinklers", "hoses", "connected", "loops", "length", "sized_length"]
    assert (answer["unit"], plan["bounds"], plan["length"]) == ("in", [0, 0, 100, 100], length)
    question = answer["questions"][1]
    assert (question["topic"], question["key"], question["points"]) == ("size", "other_size", [[50, 0]])
    assert answer["notes"][0]["code"] == "drawing-too-many-entities"


def test_text_never_rounds_up_to_all_sized():
    text = firecheck.render(an_import())
    assert "99 %" in text
    assert "block H1" in text
    assert "more than 5 entities" in text


@pytest.mark.parametrize(("format", "danger"), [("text", "\x1b"), ("html", "<script"), ("md", r"(?<!\\)<script")])
def test_names_from_the_drawing_stay_text(format, danger):
    report = firecheck.render(an_import(), format, lang="es")
    assert "alert" in report
    assert not re.search(danger, report)


@pytest.mark.parametrize(("format", "opening"), [("pdf", b"%PDF"), ("xlsx", b"PK")])
def test_binary_formats(format, opening):
    assert firecheck.render(an_import(), format, lang="es").startswith(opening)


def test_the_unsized_pipe_is_red_and_its_question_is_marked_on_it():
    _, plan = svgs_of(an_import())
    assert paths(plan, RED)[0] == "M66 714 734 714"
    assert paths(plan, ORANGE)[0].startswith("M393 714a7 7")
    assert [text.text for text in plan.findall("{*}text") if text.get("fill") == ORANGE] == ["2"]
    one_inch = {path.get("d"): path.get("stroke-dasharray") for path in plan.findall("{*}path")}
    assert (one_inch["M66 714 66 46"], one_inch["M734 714 734 46"]) == (None, "1.6 1.6")


def test_lines_are_cut_at_the_edge_and_drawn_once():
    view = View([(0, 0), (100, 100)], 760)
    across = [(-1e9, 50), (1e9, 50)]
    lines = [across, across, [(200, 0), (300, 300)], [(10, 10), (10.01, 10)], [], [(0, math.nan), (5, 5)], [(1, 1)]]
    assert visible(segments_of(lines), view) == ([[(0, 380), (800, 380)]], False)


def test_a_crowded_original_keeps_its_longest_strokes_and_says_so(monkeypatch):
    monkeypatch.setattr(figures, "MOST_STROKES", 2)
    imported = an_import([[(0, 25 * i), (25 * i, 25 * i)] for i in (1, 2, 3, 4)])
    assert paths(svgs_of(imported)[1], figures._PALE)[0] == "M66 213 567 213M66 46 734 46"
    assert "only the 2 longest strokes" in firecheck.render(imported, "html")


def test_a_stray_line_does_not_shrink_the_sheet():
    hatch = [[(0, y), (100, y)] for y in range(100)]
    imported = an_import([*hatch, [(1e7, 1e7), (1e7, 2e7)]])
    assert paths(svgs_of(imported)[0], RED)[0] == "M66 714 734 714"
    assert "far from the rest" in firecheck.render(imported, "html")
    assert "far from the rest" not in firecheck.render(an_import(hatch), "html")


def test_a_question_with_many_points_says_that_only_some_are_marked():
    imported = an_import(points=tuple((x, 50) for x in range(0, 100, 2)))
    assert paths(svgs_of(imported)[1], ORANGE)[0].count("M") == figures.MOST_MARKS
    assert "Only the first 25 points" in firecheck.render(imported, "html")
