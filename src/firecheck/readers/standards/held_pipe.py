"""Which rows of a standard schedule of hangers and braces a project has a use for.

This only chooses rows. Whether each pipe is held as its codes ask is for their rules to judge.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from firecheck.models import catalogue
from firecheck.models.records.tree import Entries
from firecheck.models.unit_definitions import FOOT, INCH
from firecheck.models.units import UnitSystem
from firecheck.readers.tree_rows import rows_in, text_in, value_in

_LARGEST_UNBRACED_BRANCH = 2.25 * INCH
"""Between two nominal sizes. A schedule's lateral braces for smaller pipe are meant for mains alone."""
_SHORTEST_RISER = 3 * FOOT


class SupportKind(NamedTuple):
    """What a hanger or a brace is for. A hanger has no `kind`."""

    material: str
    size: float | None
    kind: str


def supports_needed(root: Entries, units: UnitSystem | None) -> set[SupportKind]:
    """Buried pipe and a pump's suction need none, and a building that is not seismic no braces."""
    building = root.get("building")
    may_be_seismic = not isinstance(building, Entries) or value_in(building, "building", "seismic") is not False
    elevations = {text_in(node, "id"): value_in(node, "nodes", "elevation", units) for node in rows_in(root, "nodes")}
    suction_nodes = _suction_nodes(root)
    branch_pipes = _branch_pipes(root, elevations) if may_be_seismic else set()
    needed: set[SupportKind] = set()
    for pipe in rows_in(root, "pipes"):
        size = value_in(pipe, "pipes", "size", units)
        if size is None or value_in(pipe, "pipes", "buried") or text_in(pipe, "from") in suction_nodes:
            continue
        kinds = [""]
        if may_be_seismic and text_in(pipe, "id") not in branch_pipes:
            kinds += _braces_of_a_main(pipe, elevations, units)
        elif may_be_seismic and size > _LARGEST_UNBRACED_BRANCH:
            kinds.append("lateral")
        material = text_in(pipe, "material") or catalogue.DEFAULT_MATERIAL
        needed.update(SupportKind(material, size, kind) for kind in kinds)
    return needed


def _braces_of_a_main(pipe: Entries, elevations: Mapping[str, float | None], units: UnitSystem | None) -> Iterator[str]:
    start, end = (elevations.get(node) for node in _ends(pipe))
    if start is None or end is None:
        yield from ("four-way", "lateral", "longitudinal")
        return
    rise = abs(end - start)
    is_steep = 2 * rise > (value_in(pipe, "pipes", "length", units) or 0.0)
    if is_steep and rise > 0.99 * _SHORTEST_RISER:
        yield "four-way"
    if not is_steep or rise < 1.01 * _SHORTEST_RISER:
        yield from ("lateral", "longitudinal")


def _ends(link: Entries) -> tuple[str, str]:
    return text_in(link, "from"), text_in(link, "to")


def _suction_nodes(root: Entries) -> set[str]:
    """Those that pipes alone join to the inlet of a pump, unless they also lead to an outlet."""
    neighbours = defaultdict(list)
    for start, end in map(_ends, rows_in(root, "pipes")):
        neighbours[start].append(end)
        neighbours[end].append(start)
    outlets = {text_in(row, "node") for row in (*rows_in(root, "sprinklers"), *rows_in(root, "hoses"))}
    suction_nodes: set[str] = set()
    for inlet, _ in map(_ends, rows_in(root, "pumps")):
        reached = {inlet}
        pending = [inlet]
        while pending:
            newly_reached = set(neighbours[pending.pop()]) - reached
            reached |= newly_reached
            pending += newly_reached
        if reached.isdisjoint(outlets):
            suction_nodes |= reached
    return suction_nodes


def _branch_pipes(root: Entries, elevations: Mapping[str, float | None]) -> set[str]:
    """The ids of those that feed one line of sprinklers and no hose. It works in from the network's ends."""
    links = [*rows_in(root, "pipes"), *rows_in(root, "valves"), *rows_in(root, "pumps")]
    links = [link for link in links if not value_in(link, "pipes", "closed")]
    links_at = defaultdict(set)
    for number, link in enumerate(links):
        for node in _ends(link):
            links_at[node].add(number)
    sprinklers_past = Counter(text_in(row, "node") for row in rows_in(root, "sprinklers"))
    with_a_sprinkler = set(sprinklers_past)
    on_a_main = {text_in(row, "node") for row in rows_in(root, "hoses")}
    supplies = {text_in(row, "node") for row in rows_in(root, "supplies")}
    lines_past: Counter[str] = Counter()
    branch_links = set()
    ends = [node for node in links_at if len(links_at[node]) == 1]
    while ends:
        node = ends.pop()
        if node in supplies or len(links_at[node]) != 1:
            continue
        number = links_at[node].pop()
        start, end = _ends(links[number])
        before = start if end == node else end
        links_at[before].discard(number)
        ends.append(before)
        if node in on_a_main or lines_past[node] >= 2:
            on_a_main.add(before)
        else:
            branch_links.add(number)
        sprinklers_past[before] += sprinklers_past[node]
        if sprinklers_past[node] >= 2:
            lines_past[before] += 1
        elif sprinklers_past[node] == 1:  # a drop or a sprig
            with_a_sprinkler.add(before)
    for number in _looped(links, links_at, supplies):
        start, end = _ends(links[number])
        is_level = abs((elevations.get(start) or 0.0) - (elevations.get(end) or 0.0)) < _SHORTEST_RISER
        if is_level and not with_a_sprinkler.isdisjoint((start, end)):  # a line of a grid
            branch_links.add(number)
    return {text_in(links[number], "id") for number in branch_links if "length" in links[number]}


def _looped(links: list[Entries], links_at: Mapping[str, set[int]], supplies: set[str]) -> set[int]:
    """Of the links that are left once the branches are gone, all but the single way in from each supply."""
    left = {number for numbers in links_at.values() for number in numbers}
    for node in supplies:
        while len(ways := links_at.get(node, set()) & left) == 1:
            left -= ways
            start, end = _ends(links[ways.pop()])
            node = start if end == node else end
    return left
