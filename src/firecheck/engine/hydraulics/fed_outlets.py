"""Where the water for some outlets comes from: which supplies and pumps, and through which node."""

from functools import cached_property

from firecheck.engine.hydraulics.network import Network


class FedOutlets:
    """Some outlets of a network, with some of its pumps running. Nothing here needs a solve."""

    def __init__(self, network: Network, outlets: set[int], running: frozenset[int], stated_at: int | None) -> None:
        self.network = network
        self.outlets = outlets
        self.running = running
        self._stated_at = stated_at
        self._graph = network.graph
        self._off = network.closed_links(running)

    @cached_property
    def _upstream(self) -> frozenset[int]:
        return self._graph.reach(self.outlets, self._off, heading=-1)

    def is_fed_by(self, link: int) -> bool:
        """Whether what a pump or supply gives can reach these outlets."""
        return self._graph.end[link] in self._upstream

    @cached_property
    def supplies(self) -> list[int]:
        """The links of the supplies that can feed these outlets."""
        return [link for link in self.network.supplies if self.is_fed_by(link)]

    @cached_property
    def last_pumps(self) -> frozenset[int]:
        """The running pumps nearest the outlets: those whose head is to be found."""
        graph = self._graph
        feeding = [pump for pump in self.running if self.is_fed_by(pump)]
        if len(feeding) < 2:
            return frozenset(feeding)
        downstream = {pump: graph.reach([graph.end[pump]], self._off) for pump in feeding}
        feeding_every_outlet = [pump for pump in feeding if self.outlets <= downstream[pump]]
        candidates = feeding_every_outlet or feeding
        last = []
        for pump in candidates:
            feeds_another = any(graph.start[other] in downstream[pump] for other in candidates if other != pump)
            if not feeds_another:
                last.append(pump)
        return frozenset(last or candidates)

    @cached_property
    def at(self) -> int | None:
        """Where the demand is read.

        By default the duty pump's discharge, else the supply's node; of several, the node where they meet.
        """
        if self._stated_at is not None:
            return self._stated_at
        sources = self.last_pumps or self.supplies
        origins = sorted({self._graph.end[link] for link in sources}, key=self.network.node_ids.__getitem__)
        if not origins:
            return None
        if len(origins) == 1:
            return origins[0]
        return self._meeting_node(origins)

    def _meeting_node(self, origins: list[int]) -> int:
        """The first node that the water of all the origins must pass; the first origin if there is none."""
        graph = self._graph
        shared = frozenset.intersection(*(graph.reach([node], self._off) for node in origins))
        circuit = self.network.circuit(self.running, origins[0])
        way_back = [min(self.outlets)]
        while way_back[-1] in circuit.parent:
            _, before, _ = circuit.parent[way_back[-1]]
            way_back.append(before)
        for node in reversed(way_back):
            if node in shared and self.outlets.isdisjoint(graph.reach(origins, self._off, heading=0, barrier=node)):
                return node
        return origins[0]

    @cached_property
    def _supply_side(self) -> frozenset[int] | None:
        """The nodes before `at`; None where water can come from a supply, or drain to one, without passing it."""
        sources = [self._graph.end[link] for link in self.network.supplies]
        side = self._graph.reach(sources, self._off, heading=0, barrier=-1 if self.at is None else self.at)
        return side if self.outlets.isdisjoint(side) else None

    @property
    def has_one_feed(self) -> bool:
        return self._supply_side is not None

    @property
    def outside_node(self) -> int | None:
        """Where outside hoses draw: at the main where one main feeds the system, else at `at`."""
        mains = [self._graph.end[link] for link in self.supplies if self.network.supplies[link].kind == "main"]
        return mains[0] if len(mains) == 1 else self.at
