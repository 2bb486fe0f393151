"""How a repeated line or floor is joined to its copies and to the rest. What could be meant two ways is refused."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from firecheck.models.problems import Invalid
from firecheck.models.records.tree import Entries
from firecheck.readers.repeats.typical import OUTLETS, TypicalPart, floors_by_node
from firecheck.readers.tree_rows import rows_in, text_in


class _TypedLink(NamedTuple):
    section: str
    row: Entries
    ends: tuple[str, str]


class LinkCopy(NamedTuple):
    """One copy of a pipe or a valve."""

    section: str
    row: Entries
    suffix: str
    ends: tuple[str, str]


def _links_in(root: Entries) -> list[_TypedLink]:
    links = []
    for section in ("pipes", "valves", "pumps"):
        for row in rows_in(root, section):
            ends = text_in(row, "from"), text_in(row, "to")
            if all(ends):
                links.append(_TypedLink(section, row, ends))
    return links


def _islands(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """For each node of these pairs, one node that stands for all those that they join to it."""
    neighbours = defaultdict(list)
    for start, end in pairs:
        neighbours[start].append(end)
        neighbours[end].append(start)
    islands: dict[str, str] = {}
    for first in neighbours:
        pending = [first]
        while pending:
            node = pending.pop()
            if node not in islands:
                islands[node] = first
                pending += neighbours[node]
    return islands


class Joins:
    """The links that touch a typed line or floor, or its copies. Its methods raise Invalid."""

    def __init__(self, root: Entries, part: TypicalPart) -> None:
        self._root = root
        self._part = part
        self._floor_is_repeated = part.copies[0].floor is not None
        self._links = _links_in(root)
        self._suffixes = ["", *(copy.suffix for copy in part.copies)]
        self._origins: dict[str, tuple[str, int]] = {}
        """For each node of the part or of a copy: the typed node, and how many steps it lies from that."""
        for step, suffix in enumerate(self._suffixes):
            self._origins |= {node + suffix: (node, step) for node in part.nodes}
        self._islands = _islands(link.ends for link in self._links if self._origins.keys().isdisjoint(link.ends))

    def link_copies(self) -> list[LinkCopy]:
        """Those within the part, and those from it to the next copy. A link that is typed takes the place of one."""
        self._refuse_what_is_not_copied()
        typed_ends = {frozenset(link.ends) for link in self._links}
        islands_at = self._islands_at_nodes()
        copies = []
        repeated = [link for link in self._links if self._is_repeated(link)]
        for step in range(1, len(self._suffixes)):
            for link in repeated:
                ends = self._moved(link.ends, step)
                if ends is None or frozenset(ends) in typed_ends:
                    continue
                leads_to_the_next = not self._part.nodes.issuperset(link.ends)
                if leads_to_the_next and islands_at[ends[0]] & islands_at[ends[1]]:
                    raise Invalid("repeat-joined-twice", link=text_in(link.row, "id"), start=ends[0], end=ends[1])
                copies.append(LinkCopy(link.section, link.row, self._suffixes[step], ends))
        self._refuse_copies_apart(copies)
        return copies

    def _is_repeated(self, link: _TypedLink) -> bool:
        if not all(end in self._origins for end in link.ends):
            return False
        return sorted(self._origins[end][1] for end in link.ends) in ([0, 0], [0, 1])

    def _moved(self, ends: tuple[str, str], step: int) -> tuple[str, str] | None:
        """None past the last copy."""
        moved = []
        for end in ends:
            node, typed_step = self._origins[end]
            if typed_step + step >= len(self._suffixes):
                return None
            moved.append(node + self._suffixes[typed_step + step])
        return moved[0], moved[1]

    def _ways_out(self) -> list[tuple[_TypedLink, str, str]]:
        """Each link with one end in the part or a copy, with that end and then the other."""
        ways = []
        for link in self._links:
            for inner, outer in (link.ends, link.ends[::-1]):
                if inner in self._origins and outer not in self._origins:
                    ways.append((link, inner, outer))
        return ways

    def _islands_at_nodes(self) -> defaultdict[str, set[str]]:
        islands = defaultdict(set)
        for _, inner, outer in self._ways_out():
            islands[inner].add(self._islands.get(outer, outer))
        return islands

    def _nodes_on_the_main(self) -> set[str]:
        """The typed nodes at which copies are joined, to each other or to anything else."""
        nodes = {self._origins[inner][0] for _, inner, _ in self._ways_out() if inner not in self._part.nodes}
        for link in self._links:
            origins = [self._origins[end] for end in link.ends if end in self._origins]
            if len({step for _, step in origins}) == 2:
                nodes.update(node for node, _ in origins)
        return nodes

    def _refuse_what_is_not_copied(self) -> None:
        """Whatever meets the typed part away from the main would be missing from each copy."""
        on_the_main = self._nodes_on_the_main()
        within = self._part.nodes - on_the_main
        if within and not on_the_main and self._ways_out():
            fed_node = next(inner for _, inner, _ in self._ways_out())
            raise self._not_joined(fed_node, self._suffixes[1])
        for link in self._links:
            if link.section == "pumps" and (self._is_repeated(link) or within.intersection(link.ends)):
                raise Invalid("repeat-holds-supply", id=text_in(link.row, "id"))
        for supply in rows_in(self._root, "supplies"):
            if text_in(supply, "node") in within and on_the_main:
                raise Invalid("repeat-holds-supply", id=text_in(supply, "id"))
        code = "repeat-floor-loose-end" if self._floor_is_repeated else "repeat-line-loose-end"
        for link, inner, outer in self._ways_out():
            if inner in within:
                raise Invalid(code, link=text_in(link.row, "id"), inner=inner, outer=outer)
        if self._floor_is_repeated:
            self._refuse_outlets_on_no_floor()

    def _refuse_outlets_on_no_floor(self) -> None:
        """One that hangs from the typed floor's riser may or may not be part of that floor."""
        hanging = {self._islands.get(outer, outer) for _, inner, outer in self._ways_out() if inner in self._part.nodes}
        for supply in rows_in(self._root, "supplies"):
            node = text_in(supply, "node")
            hanging.discard(self._islands.get(node, node))
        floors = floors_by_node(self._root)
        for section in OUTLETS:
            for outlet in rows_in(self._root, section):
                node = text_in(outlet, "node")
                if node not in floors and self._islands.get(node, node) in hanging:
                    raise Invalid("repeat-outlet-on-no-floor", node=node)

    def _refuse_copies_apart(self, copies: list[LinkCopy]) -> None:
        islands = _islands([*(link.ends for link in self._links), *(copy.ends for copy in copies)])
        copied_nodes = self._origins.keys() - self._part.nodes
        joined = {island for node, island in islands.items() if node not in copied_nodes}
        piped = [node for node in islands if node in self._part.nodes]
        for suffix in self._suffixes[1:]:
            for node in piped:
                if islands.get(node + suffix) not in joined:
                    raise self._not_joined(node, suffix)

    def _not_joined(self, node: str, suffix: str) -> Invalid:
        return Invalid("repeat-not-joined", node=node + suffix, typed=node, next=node + self._suffixes[1])
