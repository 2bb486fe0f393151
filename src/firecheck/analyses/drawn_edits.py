"""Tells the changes to a drawn project as a designer would: what moved, came or went, and which pipes differ."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from firecheck.analyses.redrawn import outlet_sections
from firecheck.models.project.project import ID_KEYS, Project, units_of
from firecheck.models.records.as_written import number_in
from firecheck.models.results.diff import Diff, Edit

_OF_A_ROW = re.compile(r"(\w+)\[(.*)\](?:\.(\w+))?", re.DOTALL)
_ORDER = {"sprinklers": 0, "hoses": 1, "pipes": 2}


def is_drawn(project: Project) -> bool:
    return any(node.is_drawn for node in project.nodes or ())


def told_as_drawn(diff: Diff, old: Project, new: Project) -> Diff:
    """`old` has its rows under their ids in `new`. What was typed comes first, then the outlets, and then the pipes."""
    teller = _Teller(old, new)
    moves = dict(teller.moves())
    typed: list[Edit] = []
    drawn = list(moves)
    for edit in diff.inputs:
        match = _OF_A_ROW.fullmatch(edit.name)
        if not match or not teller.is_drawn(match[1], match[2]):
            typed.append(edit)
        elif retold := teller.retold(edit, *match.groups()):
            drawn.append(retold)
    drawn.sort(key=lambda edit: _ORDER.get(edit.name.partition("[")[0], len(_ORDER)))
    return replace(
        diff,
        inputs=(*typed, *drawn),
        drawn=frozenset(edit.name for edit in drawn),
        moves={edit.name: distance for edit, distance in moves.items()},
    )


class _Side:
    """One of the two projects, with its drawn rows by their ids."""

    def __init__(self, project: Project) -> None:
        self.outlets = outlet_sections(project)
        self.nodes = {node.id: node for node in project.nodes or () if node.is_drawn}
        self.pipes = {pipe.id: pipe for pipe in project.pipes or () if pipe.is_drawn}
        self.drawn: set[tuple[str, str]] = set()
        for section, id_key in ID_KEYS.items():
            rows = getattr(project, section) or ()
            self.drawn.update((section, str(getattr(row, id_key))) for row in rows if row.is_drawn)

    def point(self, node: str) -> tuple[float, float]:
        return self.nodes[node].x or 0.0, self.nodes[node].y or 0.0


class _Teller:
    """A bare node is only where pipes meet, so of it only a change in height is told."""

    def __init__(self, old: Project, new: Project) -> None:
        self.old, self.new = _Side(old), _Side(new)
        self.units = units_of(new)

    def _position(self, side: _Side, node: str) -> str:
        x, y = (number_in(self.units, value, "length", 6) for value in side.point(node))
        return f"({round(x, 2):g}, {round(y, 2):g}) {self.units.label('length')}"

    def moves(self) -> Iterator[tuple[Edit, float]]:
        """Each outlet that moved, and how far."""
        for node, section in self.new.outlets.items():
            if node not in self.new.nodes or node not in self.old.nodes:
                continue
            if distance := math.dist(self.old.point(node), self.new.point(node)):
                old, new = self._position(self.old, node), self._position(self.new, node)
                source = str(self.new.nodes[node].place("x"))
                yield Edit(f"{section}[{node}].position", old, new, source), distance

    def is_drawn(self, section: str, id: str) -> bool:
        return (section, id) in self.old.drawn or (section, id) in self.new.drawn

    def retold(self, edit: Edit, section: str, id: str, key: str | None) -> Edit | None:
        """None for one that another tells better."""
        if section == "nodes" and key not in ("elevation", "floor"):
            return None
        if section == "pipes" and key in ("from", "to") and not self._is_only_reconnected(id):
            return None
        if section in ("sprinklers", "hoses") and key is None:
            if edit.new is None and id in self.old.nodes:
                edit = edit._replace(old=self._position(self.old, id))
            elif edit.old is None and id in self.new.nodes:
                edit = edit._replace(new=self._position(self.new, id))
        return edit

    def _is_only_reconnected(self, id: str) -> bool:
        """Whether a pipe joins other nodes than before, with no change in its length or fittings to show for it."""
        old, new = self.old.pipes.get(id), self.new.pipes.get(id)
        if old is None or new is None:
            return True
        looks_the_same = old.length == new.length and old.fittings == new.fittings
        return looks_the_same and {old.from_node, old.to_node} != {new.from_node, new.to_node}
