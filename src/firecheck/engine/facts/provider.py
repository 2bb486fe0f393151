"""Hands out facts and lists by name, working each out once."""

import math
from functools import cached_property

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case
from firecheck.engine.facts import levels, measured, neighbours, pipework, pumps, supplies, supports, uses, zones
from firecheck.engine.facts.base import FactColumn, Members, RowBounds, by_row, lacking
from firecheck.engine.facts.columns import Column, Lexicon
from firecheck.engine.facts.members import find_members, step_rows
from firecheck.engine.facts.solved import case_fact
from firecheck.engine.facts.stated import stated_fact
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.project import SINGLE_SECTIONS
from firecheck.rules.vocabulary import facts_of

_FACTS = {**levels.FACTS, **measured.FACTS, **pipework.FACTS, **pumps.FACTS, **supplies.FACTS, **uses.FACTS}
_NETWORK_FACTS = {**pipework.NETWORK_FACTS, **pumps.NETWORK_FACTS, **supplies.NETWORK_FACTS, **supports.NETWORK_FACTS}
_OF_HEIGHTS = {*levels.OF_HEIGHTS, *pipework.OF_HEIGHTS, *pumps.OF_HEIGHTS, *supports.OF_HEIGHTS}
_FUNCTIONS = {"pumps": pumps.FUNCTIONS, "supplies": supplies.FUNCTIONS}


class Facts:
    """The facts of one project. Each is worked out when it is first read, and only then are its defaults noted."""

    def __init__(self, prepared: PreparedProject, *, estimates: bool = False) -> None:
        self.prepared = prepared
        self._estimates = estimates
        self.size = prepared.size
        self.lexicon = Lexicon()
        self._columns: dict[tuple[str, str, Case | None], FactColumn] = {}
        self._members: dict[tuple[str, str, Case | None], Members] = {}
        self._names: dict[str, list[str | None]] = {}
        self._steps: dict[tuple[str, str], Indices] = {}

    @cached_property
    def with_estimates(self) -> "Facts":
        """The same, but with an estimate for each coverage that the neighbours only bound. It serves design areas."""
        return Facts(self.prepared, estimates=True) if self.prepared.reconciled.neighbourhoods else self

    @cached_property
    def by_hazen_williams(self) -> "Facts | None":
        """For the packs that prescribe it; None where these serve."""
        prepared = self.prepared.by_hazen_williams
        return Facts(prepared) if prepared else None

    def name(self, scope: str, row: int, case: Case | None) -> str | None:
        """A row's id, if it has one."""
        if scope == "scenarios":
            return case.name if case else None
        if scope not in self._names:
            if scope in SINGLE_SECTIONS or self.prepared.is_absent(scope):
                self._names[scope] = [None]
            else:
                self._names[scope] = list(self.prepared.rows(scope))
        return self._names[scope][row]

    def column(self, scope: str, name: str, case: Case | None = None) -> FactColumn:
        """A fact for every row of a scope. Only one that varies needs the case."""
        key = scope, name, case if facts_of(scope)[name].varies else None
        if key not in self._columns:
            self._columns[key] = self._work_out(scope, name, case)
        return self._columns[key]

    def _work_out(self, scope: str, name: str, case: Case | None) -> FactColumn:
        prepared = self.prepared
        fact = facts_of(scope)[name]
        if prepared.is_absent(scope) or not self.size(scope):
            return lacking([prepared.absent(scope)], *fact.bounds)
        if fact.varies:
            assert case is not None
            return case_fact(case, self.lexicon, scope, name, fact.bounds)
        if not fact.label or (scope, name) in measured.STATED_AS:
            key = measured.STATED_AS.get((scope, name), name)
            values = measured.with_measurements(prepared, scope, name, stated_fact(prepared, self.lexicon, scope, key))
            if scope == "sprinklers":
                return neighbours.with_neighbours(prepared, name, values, estimates=self._estimates)
            return values
        if scope == "zones" and name in zones.FACTS:
            return zones.FACTS[name](prepared, self.column)
        if name in _OF_HEIGHTS and prepared.elevation_needs:
            return lacking(prepared.elevation_needs if name in _FACTS else prepared.static_needs, *fact.bounds)
        if name in _FACTS:
            return _FACTS[name](prepared, scope)
        if prepared.supply_needs:
            return lacking(prepared.supply_needs, *fact.bounds)
        return _NETWORK_FACTS[name](prepared, scope)

    def function(self, scope: str, name: str, argument: Column) -> FactColumn:
        """A fact that takes an argument, for every row of a scope."""
        if self.prepared.is_absent(scope) or not self.size(scope):
            return lacking([self.prepared.absent(scope)])
        if name in measured.FUNCTIONS:
            return measured.FUNCTIONS[name](self.prepared, argument)
        function = _FUNCTIONS[scope][name]
        bounds: list[RowBounds] = []
        for row in range(self.size(scope)):
            low, high = argument.at(row)
            if low == high and 0 <= low < math.inf:
                bounds.append(function(self.prepared, row, low))
            else:
                bounds.append((-math.inf, math.inf, ()))
        return by_row(bounds)

    def step_rows(self, scope: str, step: str) -> Indices:
        if (scope, step) not in self._steps:
            self._steps[scope, step] = step_rows(self.prepared, scope, step)
        return self._steps[scope, step]

    def members(self, scope: str, name: str, case: Case | None) -> Members:
        key = scope, name, case if scope == "scenarios" else None
        if key not in self._members:
            self._members[key] = find_members(self.prepared, scope, name, case)
        return self._members[key]
