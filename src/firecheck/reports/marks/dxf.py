"""Writes the open findings as a DXF of marks, to be laid over the drawing at 0,0 and at a scale of 1."""

import io
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import PurePath

import shapely
from ezdxf.enums import InsertUnits
from ezdxf.filemanagement import new

from firecheck.models.problems import printable
from firecheck.models.project.drawing_choices import METRES_IN
from firecheck.models.results.imported import Point
from firecheck.models.results.review import Finding, Review
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.formats.registry import MARKS_OPENING
from firecheck.reports.marks.entries import Entry, FlowingArea, Placed, entries_of, finding_text, map_of, summary_of
from firecheck.reports.marks.places import DrawingMap
from firecheck.reports.wording.wording import Wording

_COLOURS = {"fail": 1, "condition": 20, "review": 30, "missing": 4, "advice": 8, "unsized": 6, "list": 7}
"""Of each layer, by AutoCAD's colour index."""
_RINGS = {"fail": (0.30, 1, 1), "review": (0.36, 1, -1), "missing": (0.42, -1, -1), "advice": (0.48, -1, 1)}
"""The radius in metres, and the corner that the text takes, across and up. So one element can bear them all.
A condition takes the ring of a failure."""
_ATTACHMENTS = {(1, -1): 1, (-1, -1): 3, (1, 1): 7, (-1, 1): 9}
"""MTEXT's number for its corner that faces the ring."""
_UNIT_CODES = {
    "mm": InsertUnits.Millimeters,
    "cm": InsertUnits.Centimeters,
    "m": InsertUnits.Meters,
    "in": InsertUnits.Inches,
    "ft": InsertUnits.Feet,
}
_STYLE = "FIRECHECK"
_LETTER, _TEXT_WIDTH = 0.07, 2.4
_LIST_LETTER, _LIST_WIDTH, _LIST_GAP = 0.18, 24.0, 4.0
"""Metres. The text at an element fits between two sprinklers."""
_RULES_AT_AN_ELEMENT = 3
_FINDINGS_LISTED = 10
_DOUBTS_LISTED = 40
_LINES_IN_A_COLUMN = 100


def marks(review: Review, say: Wording) -> bytes:
    drawings = map_of(review, "dxf")
    outline = Outline(review)
    entries = entries_of(outline, drawings)
    sheet = _MarkSheet(drawings, say)
    sheet.draw_areas(entries)
    sheet.draw_elements(entries)
    sheet.draw_unsized(review)
    for file in drawings.files:
        sheet.draw_list(file, _list_lines(outline, entries, file, say))
    return sheet.content()


def as_mtext(text: str) -> str:
    """With nothing that a CAD program would take for a format, a field or a special character."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", printable(text))
    text = re.sub(r"(?<=\\)(?=[UuMm]\+)|(?<=%)(?=[%<])", "{}", text)  # an empty group breaks the code
    return text.replace("^", "^ ")


class _MarkSheet:
    """The DXF in the making. Where a project has several drawings, each has its own set of layers."""

    def __init__(self, drawings: DrawingMap, say: Wording) -> None:
        self.drawings = drawings
        self.say = say
        units = set(drawings.units.values())
        self.document = new("R2010", units=_UNIT_CODES[units.pop()] if len(units) == 1 else InsertUnits.Unitless)
        self.document.styles.add(_STYLE, font="arial.ttf")
        self.space = self.document.modelspace()

    def content(self) -> bytes:
        """It opens on the first drawing's plans and list."""
        file = self.drawings.files[0]
        left, bottom, right, top = shapely.MultiPoint(self.drawings.points_in(file)).bounds
        right += self._drawn(file, _LIST_GAP + _LIST_WIDTH)
        self.document.set_modelspace_vport(max(top - bottom, right - left), ((left + right) / 2, (bottom + top) / 2))
        text = io.StringIO()
        self.document.write(text)
        return MARKS_OPENING + text.getvalue().encode()

    def _drawn(self, file: str, metres: float) -> float:
        return metres / METRES_IN[self.drawings.units[file]]

    def _on_layer(self, file: str, status: str) -> dict[str, str]:
        name = f"FIRECHECK-{status.upper()}"
        if len(self.drawings.files) > 1:
            stem = re.sub(r"[^\w-]", "_", PurePath(file).stem)[:60]
            name = f"FIRECHECK-{self.drawings.files.index(file) + 1}-{stem}-{status.upper()}"
        if name not in self.document.layers:
            self.document.layers.add(name, color=_COLOURS[status])
        return {"layer": name}

    def _write(
        self, file: str, status: str, at: Point, lines: Iterable[str], corner: tuple[int, int] = (1, -1)
    ) -> None:
        letter, width = (_LIST_LETTER, _LIST_WIDTH) if status == "list" else (_LETTER, _TEXT_WIDTH)
        attributes = {
            **self._on_layer(file, status),
            "style": _STYLE,
            "insert": at,
            "char_height": self._drawn(file, letter),
            "width": self._drawn(file, width),
            "attachment_point": _ATTACHMENTS[corner],
        }
        self.space.add_mtext(r"\P".join(map(as_mtext, lines)), attributes)

    def draw_elements(self, entries: Sequence[Entry]) -> None:
        """The floors that share a plan share its marks."""
        at_points: dict[tuple[str, str, Point], dict[int, list[Placed]]] = defaultdict(lambda: defaultdict(list))
        for index, entry in enumerate(entries):
            ring = "fail" if entry.status == "condition" else entry.status
            for placed in entry.placed:
                at_points[placed.spot.file, ring, placed.spot.point][index].append(placed)
        for (file, ring, (x, y)), by_index in at_points.items():
            here = [(entries[index], placed) for index, placed in by_index.items()]
            status = here[0][0].status
            metres, across, up = _RINGS[ring]
            radius = self._drawn(file, metres)
            self.space.add_circle((x, y), radius, self._on_layer(file, status))
            beside = x + 0.8 * across * radius, y + 0.8 * up * radius
            self._write(file, status, beside, self._element_lines(status, here), (across, up))

    def _element_lines(self, status: str, here: Sequence[tuple[Entry, list[Placed]]]) -> list[str]:
        """`here` has each entry that is marked at one point, with its findings there."""
        say = self.say
        most = 1 if status == "missing" else _RULES_AT_AN_ELEMENT
        lines = []
        for entry, placed in here[:most]:
            worst = placed[0].finding
            floors = _floors_text([mark.spot.floor for mark in placed], say)
            condition = f"{say('marks.condition')}. " if entry.status == "condition" else ""
            lines.append(f"({entry.number}) {condition}{floors}{say.cited(worst.rule)}. {finding_text(worst, say)}")
        if numbers := dict.fromkeys(f"({entry.number})" for entry, _ in here[most:]):
            lines.append(say("marks.also", numbers=", ".join(numbers)))
        return lines

    def draw_areas(self, entries: Sequence[Entry]) -> None:
        """Each design area and each piece of floor once, though several rules or floors may share it."""
        areas: dict[tuple[str, str, tuple[Point, ...]], list[tuple[int, FlowingArea]]] = defaultdict(list)
        rings: dict[tuple[str, str, tuple[Point, ...]], None] = {}
        for entry in entries:
            for area in entry.areas:
                points = tuple(sorted(spot.point for spot in area.spots))
                areas[area.spots[0].file, entry.status, points].append((entry.number, area))
            for ring in entry.regions:
                rings[ring[0].file, entry.status, tuple(spot.point for spot in ring)] = None
        for file, status, points in rings:
            self.space.add_lwpolyline(points, close=True, dxfattribs=self._on_layer(file, status))
        for (file, status, points), uses in areas.items():
            numbers = " ".join(dict.fromkeys(f"({number})" for number, _ in uses))
            floors = _floors_text([area.spots[0].floor for _, area in uses], self.say)
            self._draw_area(file, status, points, f"{numbers} {floors}{self.say.case(uses[0][1].case.id)}")

    def _draw_area(self, file: str, status: str, outlets: Sequence[Point], title: str) -> None:
        """An outline, with a cross on each outlet that flows, since it may take in others."""
        layer = self._on_layer(file, status)
        margin = self._drawn(file, 1.2)
        hull = shapely.MultiPoint(outlets).convex_hull.buffer(margin, cap_style="square", join_style="bevel")
        corners = [(x, y) for x, y in hull.exterior.coords[:-1]]
        self.space.add_lwpolyline(corners, close=True, dxfattribs={**layer, "const_width": self._drawn(file, 0.05)})
        arm = self._drawn(file, 0.15)
        for x, y in outlets:
            self.space.add_line((x - arm, y - arm), (x + arm, y + arm), layer)
            self.space.add_line((x - arm, y + arm), (x + arm, y - arm), layer)
        x, y = max(corners, key=lambda corner: (corner[1], -corner[0]))
        self._write(file, status, (x, y + arm), [title], (1, 1))

    def draw_unsized(self, review: Review) -> None:
        runs: dict[tuple[str, Point, Point], None] = {}
        for pipe in review.solution.project.pipes or ():
            if pipe.is_unsized and (ends := self.drawings.spots_of("pipes", pipe.id)):
                runs[ends[0].file, ends[0].point, ends[-1].point] = None
        for file, start, end in runs:
            layer = self._on_layer(file, "unsized")
            width = self._drawn(file, 0.08)
            if start == end:  # a drop or a riser
                self.space.add_circle(start, 2 * width, layer)
            else:
                self.space.add_lwpolyline([start, end], dxfattribs={**layer, "const_width": width})

    def draw_list(self, file: str, lines: Sequence[str]) -> None:
        _, _, right, top = shapely.MultiPoint(self.drawings.points_in(file)).bounds
        for column, first in enumerate(range(0, len(lines), _LINES_IN_A_COLUMN)):
            left = right + self._drawn(file, _LIST_GAP + column * (_LIST_WIDTH + 1))
            self._write(file, "list", (left, top), lines[first : first + _LINES_IN_A_COLUMN])


def _floors_text(floors: Iterable[int | None], say: Wording) -> str:
    """As `Floors 1, 3-5. `, or nothing."""
    numbers = sorted({floor for floor in floors if floor is not None})
    spans: list[list[int]] = []
    for number in numbers:
        if spans and spans[-1][-1] == number - 1:
            spans[-1][1:] = [number]
        else:
            spans.append([number])
    text = ", ".join("…".join(map(str, span)) for span in spans)
    return f"{say('marks.floors', n=len(numbers), floors=text)}. " if numbers else ""


def _list_lines(outline: Outline, entries: Sequence[Entry], file: str, say: Wording) -> list[str]:
    """The result, the key to the numbers, and the findings that have no place in any drawing."""
    review = outline.review
    lines = [
        f"{say('title.check')}: {review.solution.name} · {PurePath(file).name} · {review.date.isoformat()}",
        f"{say(f'result.{review.result}')}. {outline.reason(say)}",
    ]
    if conditions := [f"({entry.number})" for entry in entries if entry.status == "condition"]:
        lines.append(f"{say('marks.condition')}: {', '.join(conditions)}.")
    unsized = [pipe for pipe in review.solution.project.pipes or () if pipe.is_unsized and pipe.place().file == file]
    if unsized:
        lines.append(say("marks.unsized", n=len(unsized)))
    lines += [doubt.describe(say.lang) for doubt in review.doubts[:_DOUBTS_LISTED]]
    if len(review.doubts) > _DOUBTS_LISTED:
        lines.append(say("more", n=len(review.doubts) - _DOUBTS_LISTED))
    lines.append("")
    by_heading: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:  # a rule has several entries where its advice differs by the cause
        by_heading[entry.heading(say)].append(entry)
    for heading, alike in by_heading.items():
        files = [placed.spot.file for entry in alike for placed in entry.placed]
        marked_here = files.count(file)
        counts = [say("marks.here", n=marked_here)] if marked_here else []
        if len(files) > marked_here:
            counts.append(say("marks.elsewhere", n=len(files) - marked_here))
        lines.append(" ".join([f"{heading}.", *counts]))
        unplaced = [finding for entry in alike for finding in entry.unplaced]
        if not _is_told_by_its_title(unplaced):
            lines += [f"      {text}" for text in summary_of(unplaced, say, _FINDINGS_LISTED)]
    return lines


def _is_told_by_its_title(findings: Sequence[Finding]) -> bool:
    return all(finding.subject == "building" and not finding.required and not finding.needs for finding in findings)
