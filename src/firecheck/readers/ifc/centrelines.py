"""Reduces joined parts to straight lengths between the centres of their fittings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from firecheck.readers.ifc.centres import centre_of
from firecheck.readers.ifc.connections import MEET, TOUCH, Connections
from firecheck.readers.ifc.contents import ModelPart
from firecheck.readers.ifc.kinds import PartKind, is_flexible
from firecheck.readers.ifc.pipe_values import stated_length
from firecheck.readers.ifc.space import IN_LINE, Ray, Vector, direction, distance, length_of, nearest_station

SHORTEST = 0.005
"""Metres. The direction of anything shorter is noise, and would be counted as elbows."""
SCREWED_IN = 0.3
"""Metres. A sprinkler that is this near a joint, with no pipe between, stands at the joint."""


@dataclass(eq=False)
class Knot:
    """A point of the centre line."""

    id: str
    part: ModelPart
    point: Vector
    device: PartKind | None = None
    stretches: list["CentreStretch"] = field(default_factory=list)


@dataclass(eq=False)
class CentreStretch:
    """A straight length of the centre line: a pipe and the legs of its fittings, or those legs alone."""

    ends: list[Knot]
    pipe: ModelPart | None = None
    fittings: list[ModelPart] = field(default_factory=list)
    slack: float = 0.0
    """How much longer than a straight line it is, where a pipe curves."""

    @property
    def length(self) -> float:
        return distance(self.ends[0].point, self.ends[1].point) + self.slack

    def beyond(self, knot: Knot) -> Knot:
        return self.ends[1] if self.ends[0] is knot else self.ends[0]

    def heading_from(self, knot: Knot) -> Vector:
        return direction(knot.point, self.beyond(knot).point)


class Centrelines:
    """The knots and stretches of some parts. `devices` are those of them that must keep a knot of their own."""

    def __init__(
        self, parts: Sequence[ModelPart], connections: Connections, devices: Mapping[ModelPart, PartKind]
    ) -> None:
        self._connections = connections
        self._knots: dict[Knot, None] = {}
        self._stretches: dict[CentreStretch, None] = {}
        self._at_contact: dict[tuple[ModelPart, ModelPart], Knot] = {}
        for part in parts:
            if part.is_pipe:
                self._add_pipe(part)
            else:
                self._add_centre(part, devices.get(part))
        self._add_legs()

        self._drop_plugs()
        for knot in self.knots:
            if knot.part.is_pipe:
                self._dissolve(knot, max(MEET, knot.part.radius))
        self._dissolve_straight_fittings()
        self._close_up()
        self._dissolve_straight_fittings()
        self._seat_sprinklers()
        self._drop_doubles()

    @property
    def knots(self) -> list[Knot]:
        return list(self._knots)

    @property
    def stretches(self) -> list[CentreStretch]:
        return list(self._stretches)

    def _add(self, stretch: CentreStretch) -> None:
        self._stretches[stretch] = None
        for knot in stretch.ends:
            knot.stretches.append(stretch)

    def _remove(self, stretch: CentreStretch) -> None:
        del self._stretches[stretch]
        for knot in stretch.ends:
            knot.stretches.remove(stretch)

    def _add_centre(self, part: ModelPart, device: PartKind | None) -> None:
        knot = Knot(part.id, part, centre_of(part, self._connections), device)
        self._knots[knot] = None
        for neighbour in self._connections.contacts[part]:
            self._at_contact[part, neighbour] = knot

    def _add_pipe(self, pipe: ModelPart) -> None:
        """With a knot at each end, bend and tap. A flexible pipe has no bends, only slack."""
        drawn_length = length_of(pipe.axis)
        corners = [pipe.axis[0], pipe.axis[-1]] if is_flexible(pipe) else pipe.axis
        points = {nearest_station(pipe.axis, corner).along: corner for corner in corners}
        stations = {}
        for neighbour, contact in self._connections.contacts[pipe].items():
            station = nearest_station(pipe.axis, pipe.origin if contact is None else contact)
            along = min(points, key=lambda known: abs(known - station.along))
            if abs(along - station.along) > MEET:
                along = station.along
                points[along] = station.point
            stations[neighbour] = along

        knots = {}
        for number, along in enumerate(sorted(points), 1):
            knots[along] = Knot(f"{pipe.id}/{number}", pipe, points[along])
            self._knots[knots[along]] = None
        for neighbour, along in stations.items():
            self._at_contact[pipe, neighbour] = knots[along]

        length = drawn_length
        if is_flexible(pipe) or pipe.outside_diameter is None:  # the body may not show its course
            length = max(length, stated_length(pipe) or 0.0)
        for start, end in pairwise(knots):
            slack = (end - start) * length / drawn_length - distance(points[start], points[end])
            self._add(CentreStretch([knots[start], knots[end]], pipe, slack=max(slack, 0.0)))

    def _add_legs(self) -> None:
        done = set()
        for (part, neighbour), knot in self._at_contact.items():
            done.add((part, neighbour))
            if (neighbour, part) not in done:
                fittings = [member for member in (part, neighbour) if not member.is_pipe]
                self._add(CentreStretch([knot, self._at_contact[neighbour, part]], fittings=fittings))

    def _drop_plugs(self) -> None:
        """What ends a fitting without being a pipe or a device."""
        pending = self.knots
        while pending:
            knot = pending.pop()
            if knot.device is None and len(knot.stretches) == 1 and knot.stretches[0].pipe is None:
                pending.append(knot.stretches[0].beyond(knot))
                self._remove(knot.stretches[0])
        for knot in self.knots:
            if knot.device is None and not knot.stretches:
                del self._knots[knot]

    def _dissolve_straight_fittings(self) -> None:
        for knot in self.knots:
            self._dissolve(knot, TOUCH)

    def _dissolve(self, knot: Knot, tolerance: float) -> None:
        """Makes one stretch of two that are in line, unless they are of two pipes."""
        if knot.device or len(knot.stretches) != 2:
            return
        first, second = knot.stretches
        start, end = first.beyond(knot), second.beyond(knot)
        if start is end or (first.pipe and second.pipe and first.pipe is not second.pipe):
            return
        is_straight = -float(first.heading_from(knot) @ second.heading_from(knot)) > IN_LINE
        is_on_the_line = Ray(start.point, direction(start.point, end.point)).distance(knot.point) <= tolerance
        is_curved = max(first.slack, second.slack) > TOUCH
        if not (is_straight or is_on_the_line or is_curved):
            return
        joined = CentreStretch([start, end], first.pipe or second.pipe, first.fittings + second.fittings)
        if is_curved or not is_on_the_line:
            joined.slack = max(first.length + second.length - joined.length, 0.0)
        self._remove(first)
        self._remove(second)
        del self._knots[knot]
        self._add(joined)

    def _close_up(self) -> None:
        for stretch in self.stretches:
            if stretch not in self._stretches or all(knot.device for knot in stretch.ends):
                continue
            kept, merged = sorted(stretch.ends, key=lambda knot: (knot.device is None, knot.part.is_pipe))
            if stretch.length < SHORTEST or (stretch.pipe is None and self._lies_over(kept, merged)):
                kept.point = max(stretch.ends, key=lambda knot: len(knot.stretches)).point
                self._merge(kept, merged)

    def _lies_over(self, knot: Knot, on_pipe: Knot) -> bool:
        """Whether it is a valve around a pipe that was not cut for it."""
        is_at_side = on_pipe.part.is_pipe and len(on_pipe.stretches) > 2 and len(knot.stretches) == 1
        return knot.device == "valve" and is_at_side and knot.part.box.depth(on_pipe.point) > 0

    def _seat_sprinklers(self) -> None:
        """The fitting into which a sprinkler is screwed is part of its K-factor, and no pipe."""
        for knot in self.knots:
            start = knot.point
            while knot.device == "sprinkler" and len(knot.stretches) == 1 and knot.stretches[0].pipe is None:
                seat = knot.stretches[0].beyond(knot)
                if seat.device or distance(start, seat.point) > SCREWED_IN:
                    break
                knot.point = seat.point
                self._merge(knot, seat)

    def _merge(self, kept: Knot, merged: Knot) -> None:
        for stretch in list(merged.stretches):
            if stretch.beyond(merged) is kept:
                self._remove(stretch)
            else:
                stretch.ends[stretch.ends.index(merged)] = kept
                kept.stretches.append(stretch)
        del self._knots[merged]

    def _drop_doubles(self) -> None:
        """A pipe that was modelled twice would carry twice the water. The narrower stays."""
        seen = set()
        for stretch in sorted(self._stretches, key=lambda stretch: stretch.pipe.radius if stretch.pipe else 1.0):
            ends = frozenset(stretch.ends)
            if ends in seen:
                self._remove(stretch)
            seen.add(ends)
