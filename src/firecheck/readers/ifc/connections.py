"""Finds which parts are joined: by their ports, and by their shapes where the ports do not say."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from firecheck.readers.ifc.contents import ModelContents, ModelPart, Port
from firecheck.readers.ifc.kinds import OUTLETS, PartKind, is_in_fire_system
from firecheck.readers.ifc.space import IN_LINE, Ray, Vector, direction, distance, near_pairs, nearest_station

MEET = 0.01
"""Metres. Ends that are this near each other are joined."""
TOUCH = 0.003
"""Metres. Bodies that are this near each other touch."""
WIDEST_RADIUS = 0.25
LARGEST_PROXY = 3.0
"""Metres across. An element of no class that is larger is part of the building, whatever pipes end inside it."""


class _OpenEnd(NamedTuple):
    part: ModelPart
    point: Vector
    ahead: Vector
    """Just beyond it."""


class Connections:
    """The contacts of each part. Two parts meet at most once."""

    def __init__(self, contents: ModelContents, kinds: Mapping[ModelPart, PartKind]) -> None:
        self._parts = contents.parts
        self._pipes = [part for part in self._parts if part.is_pipe]
        self._axes = [np.array(pipe.axis) for pipe in self._pipes]
        self.contacts: dict[ModelPart, dict[ModelPart, Vector | None]] = {part: {} for part in self._parts}
        """For each part, where on it each of its neighbours is joined. On a pipe, that is always known."""
        self.by_ports = 0
        self.by_shape = 0
        self.left_apart: list[ModelPart] = []
        """Fittings that touch another of their network without being in line with it."""
        self._used_ports: set[int] = set()
        self._leaders = {part: part for part in self._parts}

        self._join_ports(contents.connected_ports)
        unplaced = [part for part in self._parts if self._is_joined_by_its_body(part)]
        inline = [part for part in unplaced if kinds[part] in ("fitting", "valve")]
        outlets = [part for part in unplaced if kinds[part] in OUTLETS]
        others = [part for part in unplaced if kinds[part] == "other" and not _is_building(part)]
        self._join_ends_to_bodies(inline)
        self._join_ends()
        self._join_ends_to_sides()
        self._join_ends_to_bodies(outlets)
        self._join_ends_to_bodies(others)
        self._join_bodies(inline + [part for part in others if self.contacts[part] and part.category == "proxy"])
        self._join_leaves(outlets, inline)
        self._join_bodies_to_sides([part for part in inline if len(self.contacts[part]) < 2])
        self._join_bodies_to_sides([part for part in outlets if not self.contacts[part]])

    def networks(self) -> list[list[ModelPart]]:
        members = defaultdict(list)
        for part in self._parts:
            members[self._leader(part)].append(part)
        return list(members.values())

    def _leader(self, part: ModelPart) -> ModelPart:
        """The part that stands for all those joined to this one so far."""
        while self._leaders[part] is not part:
            self._leaders[part] = self._leaders[self._leaders[part]]
            part = self._leaders[part]
        return part

    def _join(self, first: ModelPart, at_first: Vector | None, second: ModelPart, at_second: Vector | None) -> None:
        self.contacts[first][second] = at_first
        self.contacts[second][first] = at_second
        self._leaders[self._leader(first)] = self._leader(second)

    def _join_by_shape(self, first: ModelPart, second: ModelPart, point: Vector | None) -> None:
        self._join(first, point, second, point)
        self.by_shape += 1

    def _may_join(self, first: ModelPart, second: ModelPart) -> bool:
        """Fire protection that merely touches another service is not joined to it."""
        if first is second or second in self.contacts[first]:
            return False
        return not (first.systems and second.systems) or is_in_fire_system(first) == is_in_fire_system(second)

    def _join_ports(self, connected: Sequence[tuple[int, int]]) -> None:
        owners: dict[int, tuple[ModelPart, Port]] = {}
        for part in self._parts:
            owners |= {port.number: (part, port) for port in part.ports}
        for numbers in connected:
            if not all(number in owners for number in numbers):
                continue
            (first, first_port), (second, second_port) = (owners[number] for number in numbers)
            self._used_ports.update(numbers)
            if first is not second and second not in self.contacts[first]:
                at_first = _contact_point(first, first_port, second, second_port)
                self._join(first, at_first, second, _contact_point(second, second_port, first, first_port))
                self.by_ports += 1

    def _is_joined_by_its_body(self, part: ModelPart) -> bool:
        if part.is_pipe:
            return False
        return not part.ports or any(port.point is None and port.number not in self._used_ports for port in part.ports)

    def _open_ends(self) -> list[_OpenEnd]:
        """The ends of pipes, and the placed ports of other parts, that nothing is joined to yet."""
        ends = []
        for part in self._parts:
            taken = [point for point in self.contacts[part].values() if point is not None]
            if part.is_pipe:
                tips = [(part.axis[0], part.axis[1]), (part.axis[-1], part.axis[-2])]
                reach = min(MEET, distance(part.axis[0], part.axis[-1]) / 2)
            else:
                free = [port.point for port in part.ports if port.number not in self._used_ports]
                tips = [(point, part.box.centre) for point in free if point is not None]
                reach = TOUCH
            for tip, behind in tips:
                if all(distance(tip, point) > reach for point in taken):
                    ends.append(_OpenEnd(part, tip, tip + direction(behind, tip) * TOUCH / 3))
        return ends

    def _join_ends_to_bodies(self, bodies: Sequence[ModelPart]) -> None:
        """Each to the body that it points into, or to the smallest of several: a flange before its elbow."""
        ends = self._open_ends() if bodies else []
        reached = defaultdict(list)
        for row, column in near_pairs([end.point for end in ends], [body.box.corners for body in bodies], MEET):
            end, body = ends[row], bodies[column]
            if body.box.distance(end.point) <= MEET:
                reached[row].append((round(body.box.distance(end.ahead), 4), body.box.diagonal, column))
        for row, candidates in reached.items():
            for *_, column in sorted(candidates):
                if self._may_join(ends[row].part, bodies[column]):
                    self._join_by_shape(ends[row].part, bodies[column], ends[row].point)
                    break

    def _join_ends(self) -> None:
        """Nearest first, so that the two ends of a thin flange each find their own neighbour."""
        ends = self._open_ends()
        points = [end.point for end in ends]
        pairs = [(distance(points[i], points[j]), i, j) for i, j in near_pairs(points, points, MEET) if i < j]
        joined: set[int] = set()
        for gap, i, j in sorted(pairs):
            first, second = ends[i], ends[j]
            are_pipes = first.part.is_pipe and second.part.is_pipe
            is_taken = {i, j} <= joined if are_pipes else bool({i, j} & joined)
            if gap <= MEET and not is_taken and self._may_join(first.part, second.part):
                self._join(first.part, first.point, second.part, second.point)
                self.by_shape += 1
                joined |= {i, j}

    def _join_ends_to_sides(self) -> None:
        """A tap: an end that lies within another pipe, or on its surface."""
        ends = self._open_ends()
        reached = defaultdict(list)
        for row, column in near_pairs([end.point for end in ends], self._axes, WIDEST_RADIUS):
            end, pipe = ends[row], self._pipes[column]
            station = nearest_station(pipe.axis, end.point)
            is_alongside = abs(float(direction(end.point, end.ahead) @ station.direction)) > IN_LINE
            gap = distance(end.point, station.point)
            reach = MEET if is_alongside else max(MEET, pipe.radius + TOUCH)
            if gap <= reach and not self._are_close_kin(end.part, pipe):
                reached[row].append((gap, column))
        for row, candidates in reached.items():
            pipe = self._pipes[min(candidates)[1]]
            if self._may_join(ends[row].part, pipe):
                self._join_by_shape(ends[row].part, pipe, ends[row].point)

    def _join_bodies(self, bodies: Sequence[ModelPart]) -> None:
        """Boxes may touch where bodies do not, so a loop is closed only between fittings that are in line."""
        corners = [body.box.corners for body in bodies]
        pairs = []
        for i, j in near_pairs(corners, corners, TOUCH):
            first, second = bodies[i], bodies[j]
            if i < j and first.box.touches(second.box, TOUCH):
                is_askew = not (self._points_at(first, second) or self._points_at(second, first))
                pairs.append((is_askew, distance(first.box.centre, second.box.centre), i, j))
        for is_askew, _, i, j in sorted(pairs):
            first, second = bodies[i], bodies[j]
            if not self._may_join(first, second) or self._are_close_kin(first, second):
                continue
            if is_askew and self._leader(first) is self._leader(second):
                self.left_apart.append(first)
            else:
                self._join_by_shape(first, second, None)

    def _points_at(self, fitting: ModelPart, other: ModelPart) -> bool:
        """Whether a pipe that ends in the fitting would run on into the other."""
        return any(other.box.is_pierced_by(ray) for ray in self.pipe_rays(fitting))

    def pipe_rays(self, part: ModelPart) -> list[Ray]:
        """The axes of the pipes that end in a part."""
        rays = []
        for neighbour in self.contacts[part]:
            point = self.contacts[neighbour][part]
            if neighbour.is_pipe and point is not None:
                station = nearest_station(neighbour.axis, point)
                if min(distance(station.point, neighbour.axis[i]) for i in (0, -1)) <= MEET:
                    rays.append(Ray(station.point, station.direction))
        return rays

    def _are_close_kin(self, first: ModelPart, second: ModelPart) -> bool:
        """Whether they are already joined through one or two parts that lie between them."""
        beside_second = self.contacts[second].keys()
        for neighbour in self.contacts[first]:
            if neighbour in beside_second or beside_second & self.contacts[neighbour].keys():
                return True
        return False

    def _join_leaves(self, outlets: Sequence[ModelPart], bodies: Sequence[ModelPart]) -> None:
        """An outlet that is screwed straight into a fitting."""
        loose = [outlet for outlet in outlets if not self.contacts[outlet]]
        reached = defaultdict(list)
        for row, column in near_pairs([part.box.corners for part in loose], [b.box.corners for b in bodies], TOUCH):
            outlet, body = loose[row], bodies[column]
            if outlet.box.touches(body.box, TOUCH) and self._may_join(outlet, body):
                reached[row].append((distance(outlet.box.centre, body.box.centre), column))
        for row, candidates in reached.items():
            self._join_by_shape(loose[row], bodies[min(candidates)[1]], None)

    def _join_bodies_to_sides(self, bodies: Sequence[ModelPart]) -> None:
        """A welded outlet or a sprinkler on the side of a pipe, or a valve laid over one that was not cut."""
        reached = defaultdict(list)
        for row, column in near_pairs([body.box.corners for body in bodies], self._axes, WIDEST_RADIUS):
            body, pipe = bodies[row], self._pipes[column]
            point = nearest_station(pipe.axis, body.box.centre).point
            is_touching = body.box.distance(point) <= pipe.radius + TOUCH
            if is_touching and self._may_join(body, pipe) and not self._are_close_kin(body, pipe):
                reached[row].append((distance(point, body.box.centre), column))
        for row, candidates in reached.items():
            body, pipe = bodies[row], self._pipes[min(candidates)[1]]
            self._join_by_shape(body, pipe, nearest_station(pipe.axis, body.box.centre).point)


def _is_building(part: ModelPart) -> bool:
    return part.category == "proxy" and part.box.diagonal > LARGEST_PROXY


def _contact_point(part: ModelPart, port: Port, other: ModelPart, other_port: Port) -> Vector | None:
    """Where a port is. If neither of the two is placed, a pipe's is at its end or its side, whichever is nearer."""
    if port.point is not None or not part.is_pipe:
        return port.point
    ends = [part.axis[0], part.axis[-1]]
    if other_port.point is not None:
        return other_port.point
    if other.is_pipe:
        sides = [nearest_station(part.axis, other.axis[i]).point for i in (0, -1)]
        return min(ends + sides, key=lambda point: distance(point, nearest_station(other.axis, point).point))
    end = min(ends, key=lambda point: (other.box.distance(point), distance(point, other.box.centre)))
    side = nearest_station(part.axis, other.box.centre).point
    return end if other.box.distance(end) <= other.box.distance(side) + MEET else side
