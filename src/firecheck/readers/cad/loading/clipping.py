"""Takes out of a sheet what the clip of an insert hides."""

import math
from collections.abc import Sequence

import shapely

from firecheck.models.results.imported import Point
from firecheck.readers.cad.sheet import CadSheet, Stroke


def clip(sheet: CadSheet, boundary: Sequence[Point], insert: int, first_stroke: int, first_label: int) -> bool:
    """That insert and what it holds are the last in the sheet's lists. False if the boundary encloses nothing."""
    shown = shapely.Polygon(boundary)
    if not shown.is_valid:
        return False
    shapely.prepare(shown)
    inner_inserts = sheet.inserts[insert + 1 :]
    del sheet.inserts[insert + 1 :]
    positions: dict[int | None, int] = {insert: insert}
    for position, inner in enumerate(inner_inserts, insert + 1):
        if inner.owner in positions and shown.dwithin(shapely.Point(inner.centre), inner.radius):
            positions[position] = len(sheet.inserts)
            sheet.inserts.append(inner._replace(owner=positions[inner.owner]))
    strokes = [stroke for stroke in sheet.strokes[first_stroke:] if stroke.owner in positions]
    pieces = [piece for stroke in strokes for piece in _within(stroke, shown)]
    sheet.strokes[first_stroke:] = [piece._replace(owner=positions[piece.owner]) for piece in pieces]
    labels = [label for label in sheet.labels[first_label:] if label.owner in positions]
    labels = [label for label in labels if shapely.intersects_xy(shown, *label.centre)]
    sheet.labels[first_label:] = [label._replace(owner=positions[label.owner]) for label in labels]
    return True


def _within(stroke: Stroke, shown: shapely.Polygon) -> list[Stroke]:
    line = shapely.LineString([*stroke.points, stroke.points[0]] if stroke.closed else stroke.points)
    if shown.covers(line):
        return [stroke]
    if not shown.intersects(line):
        return []
    parts = [part for part in shapely.get_parts(shown.intersection(line)) if part.length]
    pieces = []
    for part in shapely.get_parts(shapely.line_merge(shapely.MultiLineString(parts))):
        arc = stroke.arc and stroke.arc._replace(sweep=math.degrees(part.length / stroke.arc.radius))
        pieces.append(stroke._replace(points=tuple(part.coords), closed=False, arc=arc))
    return pieces
