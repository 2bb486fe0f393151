"""Which way water can run in an EPANET file's links, as far as the layout tells with no solve."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

from firecheck.readers.epanet.links import CLOSED, InpLink
from firecheck.readers.epanet.sources import InpSource


class InpDirections:
    """It looks upstream from a link's end for whatever could bring water there."""

    def __init__(self, links: Iterable[InpLink], sources: Mapping[str, InpSource], inflows: Collection[str]) -> None:
        self.sources = sources
        self.inflows = inflows
        self._feeding: dict[str, list[tuple[InpLink, str]]] = defaultdict(list)
        """For each node: a link that can carry water to it, and the node at its other end."""
        for link in links:
            self._feeding[link.end].append((link, link.start))
            if not link.is_one_way:
                self._feeding[link.start].append((link, link.end))

    def _upstream(self, node: str, apart_from: InpLink) -> Iterator[tuple[str, InpLink | None]]:
        """A node, and each way by which water can come to it as far back as the sources: a node, and its link on."""
        yield node, None
        reached = {node}
        pending = [node]
        while pending:
            here = pending.pop()
            if here in self.sources:
                continue
            for link, other in self._feeding[here]:
                if link is apart_from or link.state.is_closed:
                    continue
                yield other, link
                if other not in reached:
                    reached.add(other)
                    pending.append(other)

    def highest_head(self, node: str, apart_from: InpLink) -> float:
        """That water can have at a node when it comes by other links. Minus infinity where none can come."""
        highest = -math.inf
        for other, link in self._upstream(node, apart_from):
            if other in self.inflows or (link and link.kind == "PUMP"):
                return math.inf
            if other in self.sources:
                highest = max(highest, self.sources[other].head)
        return highest

    def circulates(self, pump: InpLink) -> bool:
        """Whether a running pump's water can come back to its suction."""
        if pump.state.is_closed:
            return False
        return any(node == pump.end for node, _ in self._upstream(pump.start, apart_from=pump))

    def barred_by_tanks(self, link: InpLink) -> tuple[bool, bool]:
        """Forward, and backward: an empty tank lets no water out, and a full one lets none in."""
        forward = self._is_barred(link, link.start, link.end)
        backward = not link.is_one_way and self._is_barred(link, link.end, link.start)
        return forward, backward

    def _is_barred(self, link: InpLink, upstream: str, downstream: str) -> bool:
        """A full tank that nothing could fill needs no bar, which would stand as a check valve in a pump's suction."""
        giving, taking = self.sources.get(upstream), self.sources.get(downstream)
        if giving and giving.is_empty:
            return True
        if not (taking and taking.is_full):
            return False
        return link.kind == "PUMP" or self.highest_head(upstream, apart_from=link) > taking.head

    def close_barred(self, links: Iterable[InpLink]) -> None:
        """Closes each link that is left with no way to run."""
        for link in links:
            forward, backward = self.barred_by_tanks(link)
            if forward and (backward or link.is_one_way):
                link.state = CLOSED
