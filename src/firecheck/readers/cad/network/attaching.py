"""Joins symbols to the pipes that pass through them, or that stop at their rims."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from firecheck.models.results.imported import Point
from firecheck.readers.cad.network.junctions import Junctions
from firecheck.readers.cad.segments import NEAR_MISS, Floats
from firecheck.readers.cad.symbols import ChosenSymbol, PlacedSymbol, reaches_of
from firecheck.readers.drawn.piping import OUTLETS


class _Contact(NamedTuple):
    segment: int
    distance: float
    along: float


def attach(junctions: Junctions, chosen: Sequence[ChosenSymbol]) -> list[int | None]:
    """The point of each symbol, or None if it is on no pipe. An `other` one only joins ends that stop at it."""
    symbols = [symbol for symbol, _ in chosen]
    at_insertion = _contacts(junctions, [symbol.at for symbol in symbols], NEAR_MISS)
    around = _contacts(junctions, [symbol.centre for symbol in symbols], reaches_of(symbols))
    ends = _ends_that_stop(junctions, chosen, at_insertion, around)
    points: list[int | None] = []
    for number, (symbol, role) in enumerate(chosen):
        stopping = [end for end in ends.get(number, ()) if end in junctions.free_ends]
        through = _through(symbol, at_insertion[number], around[number])
        if role == "other" and len(stopping) < 2:
            points.append(None)
        elif through and not _only_rims(through, stopping):
            points.append(_attach_on_a_pipe(junctions, through, stopping, joins_all=role not in (*OUTLETS, "other")))
        elif stopping:
            points.append(_attach_to_ends(junctions, symbol, role, stopping))
        elif role in (*OUTLETS, "riser") and around[number] and symbol.head is None:
            nearest = around[number][0]
            point = junctions.point_on(nearest.segment, nearest.along)
            points.append(junctions.add_spur(point, symbol.centre) if role == "sprinkler" else point)
        else:
            points.append(None)
    return points


def _contacts(junctions: Junctions, points: Sequence[Point], reach: float | Floats) -> dict[int, list[_Contact]]:
    """By point, the nearest first."""
    near = junctions.segments.near(np.array(points, float), reach)
    contacts: dict[int, list[_Contact]] = defaultdict(list)
    for point, segment, distance, along in zip(*(column.tolist() for column in near), strict=True):
        contacts[point].append(_Contact(segment, distance, along))
    return contacts


def _through(symbol: PlacedSymbol, at_insertion: list[_Contact], around: list[_Contact]) -> list[_Contact]:
    """The segments that come to its insertion point or, failing that, to its middle."""
    if at_insertion or symbol.head:
        return at_insertion
    return [contact for contact in around if contact.distance <= max(0.3 * symbol.radius, NEAR_MISS)]


def _only_rims(through: Sequence[_Contact], stopping: Sequence[int]) -> bool:
    """Whether several pipes end at it, and none passes through."""
    return len(stopping) > 1 and {contact.segment for contact in through} <= {end // 2 for end in stopping}


def _ends_that_stop(
    junctions: Junctions,
    chosen: Sequence[ChosenSymbol],
    at_insertion: dict[int, list[_Contact]],
    around: dict[int, list[_Contact]],
) -> dict[int, list[int]]:
    """The free ends that each symbol takes. One within reach of several goes to a device, and then to the nearest."""
    claims: dict[int, tuple[bool, float, int]] = {}
    for number, (symbol, role) in enumerate(chosen):
        if symbol.head:
            continue  # its hose starts at its insertion point
        for contact in around[number]:
            for end in (2 * contact.segment, 2 * contact.segment + 1):
                if end not in junctions.free_ends or junctions.distance(end, symbol.centre) > symbol.reach:
                    continue
                ahead, aside = junctions.ahead_and_aside(end, symbol.centre)
                points_at_it = ahead >= -NEAR_MISS and aside <= max(0.6 * symbol.radius, NEAR_MISS)
                is_inside = role != "other" and math.hypot(ahead, aside) <= symbol.radius and not at_insertion[number]
                if points_at_it or (is_inside and ahead >= -NEAR_MISS):
                    distance = min(math.hypot(ahead, aside), junctions.distance(end, symbol.at))
                    claim = role == "other", distance, number
                    claims[end] = min(claim, claims.get(end, claim))
    ends: dict[int, list[int]] = defaultdict(list)
    for end, (_, _, number) in claims.items():
        ends[number].append(end)
    return ends


def _attach_on_a_pipe(
    junctions: Junctions, through: Sequence[_Contact], stopping: Sequence[int], joins_all: bool
) -> int:
    """A riser or a rise that stands on a crossing joins both pipes. A sprinkler is on the nearer one."""
    point = junctions.point_on(through[0].segment, through[0].along)
    if joins_all:
        for contact in through[1:]:
            junctions.merge(junctions.point_on(contact.segment, contact.along), point)
    for end in stopping:
        if end // 2 != through[0].segment:
            junctions.merge(end, point)
    junctions.free_ends.discard(point)
    return point


def _attach_to_ends(junctions: Junctions, symbol: PlacedSymbol, role: str, stopping: Sequence[int]) -> int:
    """The pipes are drawn on to where they would meet. A cabinet may be set in a wall, so its one pipe is not."""
    if role == "hose" and len(stopping) == 1:
        junctions.free_ends.discard(stopping[0])
        return stopping[0]
    point = junctions.new_point(_meeting_place(junctions, symbol, stopping))
    for end in stopping:
        junctions.merge(end, point)
    return point


def _meeting_place(junctions: Junctions, symbol: PlacedSymbol, stopping: Sequence[int]) -> Point:
    """Its insertion point if the pipes point at that, as they do at the corner of an elbow; else its centre."""
    if all(junctions.ahead_and_aside(end, symbol.at)[1] <= NEAR_MISS for end in stopping):
        return symbol.at
    first, second = stopping[0], stopping[-1]
    (x, y), (dx, dy) = junctions.position(first), junctions.outward(first)
    (other_x, other_y), (other_dx, other_dy) = junctions.position(second), junctions.outward(second)
    slant = dx * other_dy - dy * other_dx
    if abs(slant) < 0.5:
        ahead, _ = junctions.ahead_and_aside(first, symbol.centre)
    else:
        ahead = ((other_x - x) * other_dy - (other_y - y) * other_dx) / slant
    return x + ahead * dx, y + ahead * dy
