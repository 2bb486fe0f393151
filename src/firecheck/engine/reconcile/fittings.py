"""The tees and elbows that a network must have where it branches or turns, and that its pipes do not state.

As NFPA 13 counts them: a tee only where the water turns in it, and in the pipe that the water turns into.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from firecheck.engine.hydraulics import piping
from firecheck.engine.hydraulics.network import Network
from firecheck.models import catalogue
from firecheck.models.project.pipework import Node, Pipe

Direction = tuple[float, float, float]
"""A unit vector. One that is level, with no bearing known, is all zeros."""
_LEVEL: Direction = (0.0, 0.0, 0.0)
_STRAIGHT = 25.0
_SQUARE = 65.0
"""Degrees. A lesser bend takes no fitting, and one between the two takes a 45° elbow."""
_SHORTEST = 0.1
"""Metres. Over less than this a pipe has no direction that survives rounding."""
_TURNING = ("elbow-45", "elbow-90", "long-elbow-90", "tee", "cross")


def unstated_fittings(network: Network) -> dict[int, dict[str, int]]:
    """By pipe. One that states any fitting, equivalent length or minor loss is taken at its word.

    A percentage of its length names no fitting, so it is not.
    """
    pipes = network.pipes
    if all(map(states_fittings, pipes)):
        return {}
    # A fitting may be stated in either of the pipes that it joins, and serves one turn.
    spare = [_turns_stated(pipe) for pipe in pipes]
    inferred: dict[int, dict[str, int]] = defaultdict(dict)
    for link, fitting, before in _Junctions(network).turns():
        pipe = pipes[link]
        if before is not None and spare[before] > 0:
            spare[before] -= 1
        elif states_fittings(pipe):
            spare[link] -= 1
        elif not pipe.is_unsized and catalogue.has_length(fitting, pipe.size or catalogue.nearest_size(pipe.bore)):
            inferred[link][fitting] = inferred[link].get(fitting, 0) + 1
    return dict(inferred)


def states_fittings(pipe: Pipe) -> bool:
    """A drawn pipe has those of its drawing, even if they are none."""
    return pipe.is_drawn or bool(pipe.equivalent_length or pipe.minor_loss or any(pipe.fittings.values()))


def _turns_stated(pipe: Pipe) -> int:
    return sum(pipe.fittings.get(name, 0) for name in _TURNING)


def _direction(pipe: Pipe, start: Node, end: Node) -> Direction | None:
    """Without a plan, a pipe may still be known to be plumb or level."""
    rise = end.z - start.z
    if start.x is not None and start.y is not None and end.x is not None and end.y is not None:
        step = end.x - start.x, end.y - start.y, rise
        size = math.hypot(*step)
        return (step[0] / size, step[1] / size, step[2] / size) if size > _SHORTEST else None
    if pipe.length <= _SHORTEST:
        return None
    if abs(rise) > 0.85 * pipe.length:
        return 0.0, 0.0, math.copysign(1, rise)
    return _LEVEL if abs(rise) < 0.05 * pipe.length else None


def _bend(first: Direction | None, second: Direction | None) -> float | None:
    """In degrees, between two pipes that lead away from one node. None where it cannot be told."""
    if first is None or second is None:
        return None
    if _LEVEL in (first, second):
        return 90.0 if abs(first[2] + second[2]) > 0.9 else None
    cosine = -(first[0] * second[0] + first[1] * second[1] + first[2] * second[2])
    return math.degrees(math.acos(max(-1.0, min(1.0, cosine))))


def _has_offset(pipe: Pipe, start: Node, end: Node) -> bool:
    """Whether it is long enough to run level and then plumb between its ends, as it would not be if it sloped."""
    if start.x is None or start.y is None or end.x is None or end.y is None:
        return False
    run, rise = math.hypot(end.x - start.x, end.y - start.y), abs(end.z - start.z)
    return min(run, rise) > 0.5 and pipe.length > max(0.97 * (run + rise), 1.1 * math.hypot(run, rise))


class _Junctions:
    """The pipes that meet at each node of a network, and which way they lead."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.pipes = network.pipes
        self.nodes = network.project.nodes or ()
        self.circuit = network.circuit(network.fire_pumps)
        outlets = [*(network.project.sprinklers or ()), *(network.project.hoses or ())]
        self.fed = piping.outlets_fed(network, [network.index[outlet.node] for outlet in outlets])

    def turns(self) -> Iterator[tuple[int, str, int | None]]:
        """Each pipe that needs a fitting, the fitting, and the pipe that it turns from. They go downstream."""
        graph, depth = self.network.graph, self.circuit.depth
        for link, pipe in enumerate(self.pipes):
            if _has_offset(pipe, self.nodes[graph.start[link]], self.nodes[graph.end[link]]):
                yield link, "elbow-90", None
        for node in sorted(self.circuit.parent, key=lambda node: (depth[node], self.nodes[node].id)):
            feed, _, _ = self.circuit.parent[node]
            leads = {}
            for link, other, _ in graph.touching[node]:
                if link < len(self.pipes):
                    leads[link] = _direction(self.pipes[link], self.nodes[node], self.nodes[other])
            if len(leads) == 2 and feed in leads:
                yield from self._elbow(feed, leads)
            elif len(leads) > 2:
                yield from self._tees(feed, leads)

    def _elbow(self, feed: int, leads: Mapping[int, Direction | None]) -> Iterator[tuple[int, str, int | None]]:
        (onward,) = leads.keys() - {feed}
        bend = _bend(leads[feed], leads[onward])
        if bend is not None and bend > _STRAIGHT:
            yield onward, "elbow-90" if bend > _SQUARE else "elbow-45", feed

    def _tees(self, feed: int, leads: Mapping[int, Direction | None]) -> Iterator[tuple[int, str, int | None]]:
        """In a loop the water may come either way, so the run of the tee is the straight pair of largest bore."""
        links = sorted(leads, key=self._likeliest_run)
        if feed in leads and feed not in self.circuit.block_of:
            pairs: Sequence[tuple[int, int]] = [(feed, link) for link in links if link != feed]
            run = self._straight_pair(pairs, leads) or (feed,)
        else:
            run = self._straight_pair(list(combinations(links, 2)), leads) or (links[0],)
        for link in links:
            if link not in run:
                yield link, "tee", run[0]

    def _likeliest_run(self, link: int) -> tuple[bool, float, int, str]:
        """The run goes on in the larger pipe, to more outlets, and not in one that states its own tee."""
        pipe = self.pipes[link]
        has_tee = bool(pipe.fittings.get("tee") or pipe.fittings.get("cross"))
        bore = 0.0 if pipe.is_unsized else pipe.bore
        return has_tee, -bore, -self.fed[link], pipe.id

    @staticmethod
    def _straight_pair(pairs: Sequence[tuple[int, int]], leads: Mapping[int, Direction | None]) -> tuple[int, ...]:
        """The first that is drawn straight, or else the first that may be."""
        bends = {pair: _bend(leads[pair[0]], leads[pair[1]]) for pair in pairs}
        straight = [pair for pair, bend in bends.items() if bend is not None and bend <= _STRAIGHT]
        unknown = [pair for pair, bend in bends.items() if bend is None]
        return next(iter(straight + unknown), ())
