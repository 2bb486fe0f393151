"""Which rows of a standard schedule of hangers and braces a project has a use for.

It takes every row that could serve. Which pipe must be held, and how, is for the codes' rules to judge.
"""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from firecheck.models import catalogue
from firecheck.models.records.tree import Entries
from firecheck.models.units import UnitSystem
from firecheck.readers.tree_rows import rows_in, text_in, value_in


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
    needed: set[SupportKind] = set()
    for pipe in rows_in(root, "pipes"):
        size = value_in(pipe, "pipes", "size", units)
        if size is None or value_in(pipe, "pipes", "buried") or text_in(pipe, "from") in suction_nodes:
            continue
        kinds = [""]
        if may_be_seismic:
            kinds += ["lateral", "longitudinal"]
        if may_be_seismic and _may_be_a_riser(pipe, elevations, units):
            kinds.append("four-way")
        material = text_in(pipe, "material") or catalogue.DEFAULT_MATERIAL
        needed.update(SupportKind(material, size, kind) for kind in kinds)
    return needed


def _may_be_a_riser(pipe: Entries, elevations: Mapping[str, float | None], units: UnitSystem | None) -> bool:
    start, end = (elevations.get(node) for node in _ends(pipe))
    if start is None or end is None:
        return True
    length = value_in(pipe, "pipes", "length", units) or 0.0
    return abs(end - start) > length / 2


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
