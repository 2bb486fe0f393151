"""The pipework of a whole building: each plan on each of its floors, with the drops and the risers between them."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from firecheck.models.place import Place
from firecheck.models.results.imported import Point
from firecheck.readers.drawn.links import Groups, Links
from firecheck.readers.drawn.piping import OUTLETS, Device, Joint, Run
from firecheck.readers.drawn.risers import SAME_RISER, RiserMark, storeys_of_risers
from firecheck.readers.drawn.storeys import Storey

FEED = "feed"
"""The id of the node at which the first plan is fed."""
Direction = tuple[float, float, float]
_DOWN: Direction = (0, 0, -1)
_UP: Direction = (0, 0, 1)


@dataclass(slots=True)
class BuiltNode:
    """A joint on one floor. `x` and `y` are from the plan's base point."""

    id: str
    x: float
    y: float
    elevation: float | None
    floor: int | None
    joint: Joint
    storey: Storey


@dataclass(slots=True)
class BuiltPipe:
    """A run on one floor, a drop, or a storey of a riser."""

    id: str
    start: int
    end: int
    length: float
    direction: Direction | None
    """From start to end. None if it has no length."""
    size: float | None
    place: Place
    size_place: Place | None
    storey: Storey
    values: Mapping[str, str] = field(default_factory=dict)
    fittings: Counter[str] = field(default_factory=Counter)
    equivalent_length: float = 0.0
    is_riser: bool = False


@dataclass(slots=True)
class BuiltDevice:
    """A device on one floor."""

    device: Device
    node: int
    storey: Storey


class Pipework:
    """Only what is connected on its own plan is built."""

    def __init__(self, storeys: Sequence[Storey]) -> None:
        self.nodes: list[BuiltNode] = []
        self.pipes: list[BuiltPipe] = []
        self.devices: list[BuiltDevice] = []
        self.feeds: list[int] = []
        self.inlets: set[int] = set()
        """The nodes by which water is taken to come to each floor."""
        self.doubtful_risers: list[BuiltPipe] = []
        """Those that are left out for want of an answer."""
        self._ids: dict[str, set[str]] = {"nodes": set(), "pipes": set()}
        fed_plans = set()
        for storey in storeys:
            nodes = self._add_storey(storey)
            self.inlets.update(nodes[joint] for joint in storey.plan.inlets)
            if storey.plan.feed is not None and storey.plan not in fed_plans:
                fed_plans.add(storey.plan)
                self._add_feed(nodes[storey.plan.feed])
        self._add_risers()
        self.links = Links(len(self.nodes), ((pipe.start, pipe.end) for pipe in self.pipes))

    def _unique(self, section: str, name: str, floor: int | None) -> str:
        """Two drawings of one floor may have the same handles."""
        suffix = "" if floor is None else f"@{floor}"
        while name + suffix in self._ids[section]:
            name += "'"
        self._ids[section].add(name + suffix)
        return name + suffix

    def _add_node(self, name: str, joint: Joint, elevation: float | None, storey: Storey) -> int:
        left, bottom = storey.base_point
        floor = joint.floor if storey.floor is None else storey.floor
        name = self._unique("nodes", name, storey.floor)
        self.nodes.append(BuiltNode(name, joint.x - left, joint.y - bottom, elevation, floor, joint, storey))
        return len(self.nodes) - 1

    def _add_pipe(self, pipe: BuiltPipe) -> None:
        pipe.id = self._unique("pipes", pipe.id, pipe.storey.floor)
        self.pipes.append(pipe)

    def _add_storey(self, storey: Storey) -> dict[int, int]:
        """Gives the node of each joint."""
        plan = storey.plan
        piping = plan.piping
        height = piping.choices.pipe_height
        level = None if height is None or storey.elevation is None else storey.elevation + height
        devices = [device for device in piping.devices if device.joint in plan.connected]
        hung = {device.joint for device in devices if _hangs(device, storey)}
        nodes = {}
        for number in sorted(plan.connected):
            joint = piping.joints[number]
            name = f"{joint.id}.top" if number in hung else joint.id
            nodes[number] = self._add_node(name, joint, joint.elevation if storey.floor is None else level, storey)
        flexible_drops = {device.joint: device for device in devices if device.kind == "sprinkler"}
        for run in piping.runs:
            if run.start in nodes:
                self._add_run(run, nodes, storey, flexible_drops.get(run.end) if run.is_flexible else None)
        for device in devices:
            node = nodes[device.joint]
            if device.kind in OUTLETS and device.joint in hung:
                node = self._add_drop(device, node, storey)
            self.devices.append(BuiltDevice(device, node, storey))
        return nodes

    def _add_run(self, run: Run, nodes: Mapping[int, int], storey: Storey, sprinkler: Device | None) -> None:
        """`sprinkler` is the one that a flexible run feeds."""
        start, end = (storey.plan.piping.joints[joint] for joint in (run.start, run.end))
        step = end.x - start.x, end.y - start.y, (end.elevation or 0.0) - (start.elevation or 0.0)
        span = math.hypot(*step)
        pipe = BuiltPipe(
            id=run.id,
            start=nodes[run.start],
            end=nodes[run.end],
            length=max(run.length, span),
            direction=(step[0] / span, step[1] / span, step[2] / span) if span > 0.002 else None,
            size=run.size,
            place=run.place,
            size_place=run.size_place,
            storey=storey,
            values=run.values,
        )
        if sprinkler and sprinkler.symbol is not None:
            symbol = storey.drawing.choices.sprinklers[sprinkler.symbol]
            if symbol.equivalent_length is not None:  # without it the hose's loss is not known
                pipe.size, pipe.size_place = symbol.drop_size, symbol.place("drop_size")
        self._add_pipe(pipe)

    def _add_drop(self, device: Device, top: int, storey: Storey) -> int:
        """Gives the outlet's node."""
        assert device.symbol is not None
        choices = storey.drawing.choices
        runs = [storey.plan.piping.runs[run] for run, _ in storey.plan.links.touching[device.joint]]
        drop = drop_of(device, storey)
        equivalent_length = 0.0
        if device.kind == "sprinkler":
            sprinkler = choices.sprinklers[device.symbol]
            size, size_place = sprinkler.drop_size, sprinkler.place("drop_size")
            equivalent_length = sprinkler.equivalent_length or 0.0
        else:
            hose = choices.hoses[device.symbol]
            size, size_place = hose.drop_size, hose.place("drop_size")
            if size is None and len(runs) == 1:  # a size is carried through a bend
                size, size_place = runs[0].size, runs[0].size_place or runs[0].place
        above = self.nodes[top]
        elevation = None if drop is None or above.elevation is None else above.elevation - drop
        outlet = self._add_node(above.joint.id, above.joint, elevation, storey)
        direction = _UP if drop and drop < 0 else _DOWN
        name = f"{above.joint.id}.drop"
        pipe = BuiltPipe(name, top, outlet, abs(drop or 0.0), direction, size, device.place, size_place, storey)
        pipe.equivalent_length = equivalent_length
        self._add_pipe(pipe)
        return outlet

    def _add_feed(self, node: int) -> None:
        self.feeds.append(node)
        self.nodes[node].id = FEED if len(self.feeds) == 1 else f"{FEED}-{len(self.feeds)}"

    def _add_risers(self) -> None:
        """The nearest to the feed first. One that would close a loop needs an answer."""
        devices = [built for built in self.devices if built.device.kind == "riser" and built.storey.floor is not None]
        marks = [RiserMark(built.storey.floor or 0, self._point(built.node)) for built in devices]
        risers = [self._riser(devices[lower], devices[upper]) for lower, upper in storeys_of_risers(marks)]
        if not risers:
            return
        joined = Groups(len(self.nodes))
        for pipe in self.pipes:
            joined.join(pipe.start, pipe.end)
        feed = self._point(self.feeds[0] if self.feeds else risers[0].start)
        for riser in sorted(risers, key=lambda pipe: math.dist(self._point(pipe.start), feed)):
            if joined.join(riser.start, riser.end) or self._may_close_a_loop(riser):
                self._add_pipe(riser)

    def _may_close_a_loop(self, riser: BuiltPipe) -> bool:
        """It may as well be a drain, or something that is no riser."""
        drawing = riser.storey.drawing
        top = self.nodes[riser.end].joint
        is_said = any(
            math.dist(drawing.unit.in_metres(at), (top.x, top.y)) <= SAME_RISER for at in drawing.choices.joined
        )
        if drawing.choices.loop_crossings is None and not is_said:
            self.doubtful_risers.append(riser)
        return is_said or drawing.choices.loop_crossings == "joined"

    def _point(self, node: int) -> Point:
        return self.nodes[node].x, self.nodes[node].y

    def _riser(self, lower: BuiltDevice, upper: BuiltDevice) -> BuiltPipe:
        """Where its labels on the two floors differ, it has the smaller size."""
        bottom, top = self.nodes[lower.node], self.nodes[upper.node]
        length = math.dist(self._point(lower.node), self._point(upper.node))
        if bottom.elevation is not None and top.elevation is not None:
            length += abs(top.elevation - bottom.elevation)
        choices = upper.storey.drawing.choices
        size, size_place = choices.riser_size, choices.place("riser_size")
        labelled = [device for device in (upper.device, lower.device) if device.size]
        if labelled:
            smallest = min(labelled, key=lambda device: device.size or 0)
            size, size_place = smallest.size, smallest.place
        name = f"{top.joint.id}.riser"
        return BuiltPipe(
            name, lower.node, upper.node, length, _UP, size, top.joint.place, size_place, upper.storey, is_riser=True
        )


def drop_of(device: Device, storey: Storey) -> float | None:
    """How far an outlet on a sheet is below its pipe, if that has been said."""
    assert device.symbol is not None
    if device.kind == "sprinkler":
        return storey.drawing.choices.sprinklers[device.symbol].drop
    pipe_height = storey.plan.piping.choices.pipe_height
    valve_height = storey.drawing.choices.hoses[device.symbol].valve_height
    return None if pipe_height is None or valve_height is None else pipe_height - valve_height


def _hangs(device: Device, storey: Storey) -> bool:
    """Whether an outlet needs a pipe of its own that the plan does not show."""
    if storey.floor is None or device.kind not in OUTLETS or device.symbol is None:
        return False
    if device.kind == "sprinkler" and storey.drawing.choices.sprinklers[device.symbol].equivalent_length:
        return True
    return drop_of(device, storey) != 0
