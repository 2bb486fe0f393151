"""The separate plans on a sheet, and the floors that each is likely to stand for."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
import shapely

from firecheck.models.results.imported import Point
from firecheck.readers.cad.chosen import inside
from firecheck.readers.cad.proposal.alignment import Landmarks, shift_between
from firecheck.readers.cad.proposal.evidence import Evidence
from firecheck.readers.cad.proposal.pieces import Pieces
from firecheck.readers.cad.proposal.roles import Roles
from firecheck.readers.cad.proposal.titles import Title, titles_of
from firecheck.readers.cad.segments import near_one_another
from firecheck.readers.drawn.coordinates import DrawingUnit
from firecheck.readers.drawn.links import Groups, grouped

_ONE_PLAN = 5.0
"""Metres. Pieces that are no farther apart than neighbouring sprinklers may be are on one plan."""
_MARGINS = (3.0, 1.0)
_FEWEST_SPRINKLERS = 3


@dataclass
class LikelyPlan:
    """In metres."""

    shape: shapely.Polygon
    """Around its pipes, its outlets and its building."""
    outlets: list[int]
    risers: list[Point]
    wholeness: float
    """The share of its outlets that are on its largest piece."""
    outline: shapely.Polygon | None = None
    title: Title | None = None
    floors: tuple[int, ...] = ()


def plans_on(
    evidence: Evidence, roles: Roles, pieces: Pieces, outlines: Sequence[shapely.Polygon]
) -> tuple[list[LikelyPlan], list[int]]:
    """In reading order; and the outlets that are on none, but for a legend's samples."""
    symbols: dict[str, dict[int, list[int]]] = {role: defaultdict(list) for role in ("sprinkler", "hose", "riser")}
    for role, by_piece in symbols.items():
        for symbol_class in roles.classes(role):
            for number in symbol_class.members:
                by_piece[pieces.of_symbol[number]].append(number)
    numbers = sorted(
        {*symbols["sprinkler"], *symbols["hose"], *(piece for piece in symbols["riser"] if piece < len(pieces.rows))}
    )
    hulls = _hulls(evidence, pieces, numbers)
    middles = []
    for piece in numbers:
        on_piece = chain(*(by_piece.get(piece, ()) for by_piece in symbols.values()))
        middles.append(np.median([evidence.symbols[number].centre for number in on_piece], axis=0))
    plans = []
    strays = []
    for members, outline in _clusters(hulls, middles, outlines):
        in_plan = [numbers[member] for member in members]
        sprinklers, hoses, risers = (
            [number for piece in in_plan for number in symbols[role].get(piece, ())] for role in symbols
        )
        outlets = [*sprinklers, *hoses]
        piped = [number for number in outlets if pieces.of_symbol[number] < len(pieces.rows)]
        unnamed = [number for number in outlets if number not in evidence.captioned]
        is_a_plan = len(set(sprinklers) & set(unnamed)) >= _FEWEST_SPRINKLERS or not set(hoses).isdisjoint(piped)
        if not (is_a_plan and piped) and not (risers and outline):
            strays += unnamed
            continue
        shape = shapely.GeometryCollection([*hulls[members], outline or shapely.Polygon()]).convex_hull.buffer(0.2, 1)
        largest = max(Counter(pieces.of_symbol[number] for number in outlets).values(), default=0)
        riser_points = [
            evidence.symbols[number].centre for number in risers if pieces.of_symbol[number] < len(pieces.rows)
        ]
        plans.append(LikelyPlan(shape, outlets, riser_points, largest / max(len(outlets), 1), outline))
    plans = _in_reading_order(plans)
    _give_floors(plans, evidence)
    return plans, strays


def _hulls(evidence: Evidence, pieces: Pieces, numbers: Sequence[int]) -> np.ndarray:
    """Of each of these pieces."""
    points = np.vstack(
        [pieces.segments.ends.reshape(-1, 2), *(evidence.symbols[number].centre for number in pieces.of_symbol)]
    )
    piece = np.concatenate([np.repeat(pieces.of_segment, 2), list(pieces.of_symbol.values())])
    rows = np.flatnonzero(np.isin(piece, numbers))
    rows = rows[np.argsort(piece[rows], kind="stable")]
    return np.asarray(
        shapely.convex_hull(shapely.multipoints(points[rows], indices=np.searchsorted(numbers, piece[rows])))
    )


def _clusters(
    hulls: np.ndarray, middles: Sequence[np.ndarray], outlines: Sequence[shapely.Polygon]
) -> list[tuple[list[int], shapely.Polygon | None]]:
    """Pieces are together if one building holds them, and apart if two do. `middles` are those of their symbols."""
    groups = Groups(len(hulls))
    building: dict[int, int] = {}
    for number, outline in sorted(enumerate(outlines), key=lambda pair: -pair[1].area):
        building |= dict.fromkeys(inside(outline.buffer(0.5), np.array(middles)), number)
    firsts = {number: piece for piece, number in building.items()}
    for piece, number in building.items():
        groups.join(piece, firsts[number])
    for first, second in near_one_another(hulls, _ONE_PLAN):
        if first not in building or second not in building:
            groups.join(first, second)
    clusters = []
    for members in grouped(groups, range(len(hulls))):
        held_by = Counter(building[member] for member in members if member in building)
        clusters.append((members, outlines[held_by.most_common(1)[0][0]] if held_by else None))
    return clusters


def _in_reading_order(plans: list[LikelyPlan]) -> list[LikelyPlan]:
    """Row by row from the top, and each row from the left."""
    ordered: list[LikelyPlan] = []
    pending = sorted(plans, key=lambda plan: -plan.shape.bounds[3])
    while pending:
        bottom = pending[0].shape.bounds[1]
        row = [plan for plan in pending if plan.shape.centroid.y >= bottom]
        ordered += sorted(row, key=lambda plan: plan.shape.bounds[0])
        pending = [plan for plan in pending if plan.shape.centroid.y < bottom]
    return ordered


def _give_floors(plans: Sequence[LikelyPlan], evidence: Evidence) -> None:
    """A sheet often has a floor more than once. The most whole and best labelled plan of it is taken."""
    titles = titles_of(evidence.sheet.sheet, [plan.shape for plan in plans], evidence.sheet.metres)
    counts_from_0 = any(title and title.floors and title.floors[0] == 1 for title in titles)
    spots = np.array([label.centre for label in evidence.size_labels], float).reshape(-1, 2)

    def merit(plan: LikelyPlan) -> tuple[bool, bool, int, int]:
        labels = int(shapely.contains_xy(plan.shape, *spots.T).sum())
        return not _is_drawn_over(plan, evidence), plan.wholeness >= 0.8, labels, len(plan.outlets)

    for plan, title in zip(plans, titles, strict=True):
        plan.title = title
    taken: set[int] = set()
    candidates = sorted((plan for plan in plans if not (plan.title and plan.title.is_a_view)), key=merit, reverse=True)
    for plan in candidates:
        if plan.title and plan.title.floors:
            floors = (1,) if plan.title.floors == (0,) and not counts_from_0 else plan.title.floors
            if taken.isdisjoint(floors):
                plan.floors = floors
                taken.update(floors)
    if candidates and not taken:
        candidates[0].floors = (1,)


def _is_drawn_over(plan: LikelyPlan, evidence: Evidence) -> bool:
    """Whether many of its outlets have one of another kind close by, as where two versions lie on one another."""
    symbols = [evidence.symbols[number] for number in plan.outlets]
    if len({symbol.kind for symbol in symbols}) < 2:
        return False
    spots = shapely.points(np.array([symbol.centre for symbol in symbols]))
    crowded: set[int] = set()
    for first, second in near_one_another(spots, 1.0):
        if symbols[first].kind != symbols[second].kind:
            crowded.update((first, second))
    return len(crowded) > 0.4 * len(symbols)


def plan_choices(plans: Sequence[LikelyPlan], unit: DrawingUnit) -> list[dict[str, Any]]:
    base_points = _base_points(plans)
    rows = []
    for number, plan in enumerate(plans):
        others = [other.shape for other in plans if other is not plan]
        window = [unit.written(*corner) for corner in _window(plan, others)]
        row: dict[str, Any] = {"id": f"plan-{number + 1}", "window": window}
        if plan.floors:
            row["floors"] = _as_written(plan.floors)
        elif plan.title and plan.title.is_a_view:
            row["floors"] = "none"
        if number in base_points:
            row["base_point"] = unit.written(*base_points[number])
        rows.append(row)
    return rows


def _as_written(floors: Sequence[int]) -> str:
    is_a_range = len(floors) > 1 and floors[-1] - floors[0] == len(floors) - 1
    return f"{floors[0]}-{floors[-1]}" if is_a_range else ", ".join(map(str, floors))


def _window(plan: LikelyPlan, others: Sequence[shapely.Polygon]) -> list[Point]:
    """A rectangle with room for a revision to grow, if that takes in no other plan."""
    left, bottom, right, top = plan.shape.bounds
    for margin in _MARGINS:
        box = shapely.box(left - margin, bottom - margin, right + margin, top + margin)
        if not any(box.dwithin(other, margin) for other in others):
            return [(left - margin, bottom - margin), (right + margin, top + margin)]
    return [(x, y) for x, y in plan.shape.buffer(0.6, join_style="mitre").simplify(0.3).exterior.coords[:-1]]


def _base_points(plans: Sequence[LikelyPlan]) -> dict[int, Point]:
    """By position, for the plans that can be set over the lowest one's corner, each from the nearest floor below."""
    in_order = sorted(range(len(plans)), key=lambda number: plans[number].floors or (math.inf,))
    landmarks = [Landmarks(plan.outline, plan.risers) for plan in plans]
    lowest = plans[in_order[0]]
    left, bottom, _, _ = (lowest.outline or lowest.shape).bounds
    points = {in_order[0]: (left, bottom)}
    for number in in_order[1:]:
        below = [other for other in points if plans[other].floors][-1:]
        if below and (shift := shift_between(landmarks[below[0]], landmarks[number])):
            x, y = points[below[0]]
            points[number] = x + shift[0], y + shift[1]
    is_needed = len(points) > 1 or sum(bool(plan.floors) for plan in plans) > 1
    return points if is_needed else {}
