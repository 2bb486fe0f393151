"""Hands out facts and lists by name, working each out once."""

import math

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case
from firecheck.engine.facts import branches, derived, measured
from firecheck.engine.facts.base import Entry, FactColumn, Members, by_row, lacking
from firecheck.engine.facts.columns import Column, Lexicon
from firecheck.engine.facts.members import find_members, step_rows
from firecheck.engine.facts.pumps_and_supplies import layout_fact, pump_function
from firecheck.engine.facts.solved import case_fact
from firecheck.engine.facts.stated import stated_fact
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.project import SINGLE
from firecheck.rules.vocabulary import facts_of


class Facts:
    def __init__(self, prepared: PreparedProject) -> None:
        self.prepared, self.size = prepared, prepared.size
        self.lexicon = Lexicon()
        self._columns: dict[tuple[str, str, Case | None], FactColumn] = {}
        self._members: dict[tuple[str, str, Case | None], Members] = {}
        self._names: dict[str, list[str | None]] = {}
        self._steps: dict[tuple[str, str], Indices] = {}

    def name(self, scope: str, row: int, case: Case | None) -> str | None:
        """A row's id, if it has one."""
        if scope == "scenarios":
            return case.name if case else None
        if scope not in self._names:
            self._names[scope] = (
                [None] if scope in SINGLE or self.prepared.is_absent(scope) else [*self.prepared.rows(scope)]
            )
        return self._names[scope][row]

    def column(self, scope: str, name: str, case: Case | None) -> FactColumn:
        fact, prepared = facts_of(scope)[name], self.prepared
        key = scope, name, case if fact.varies else None
        if key not in self._columns:
            unknown = fact.bounds
            if prepared.is_absent(scope) or not self.size(scope):
                found = lacking([prepared.absent(scope)], *unknown)
            elif fact.varies:
                assert case is not None
                found = case_fact(case, self.lexicon, scope, name, unknown)
            elif not fact.label or (scope, name) in measured.STATED_AS:
                stated = measured.STATED_AS.get((scope, name), name)
                found = stated_fact(
                    prepared, self.lexicon, scope, stated, facts_of(scope)[stated], prepared.records(scope) or ()
                )
                found = measured.with_measurements(prepared, scope, name, found)
            elif name == "system_area":
                found = derived.system_area(prepared, self.column("zones", "area", None))
            elif name == "submitted_area":
                found = derived.submitted_area(prepared, self.column("sprinklers", "floor_area", None))
            elif plain := derived.FACTS.get(name) or measured.FACTS.get(name):
                found = plain(prepared, scope)
            elif name in branches.FACTS:
                found = (
                    lacking(prepared.supply_needs, *unknown)
                    if prepared.supply_needs
                    else branches.FACTS[name](prepared, scope)
                )
            else:
                found = layout_fact(prepared, scope, name, unknown)
            self._columns[key] = found
        return self._columns[key]

    def function(self, scope: str, name: str, argument: Column) -> FactColumn:
        if self.prepared.is_absent(scope) or not self.size(scope):
            return lacking([self.prepared.absent(scope)])
        if name == "uncovered_area":
            return measured.uncovered_area(self.prepared, argument)
        entries: list[Entry] = []
        function = pump_function if scope == "pumps" else derived.supply_function
        for row in range(self.size(scope)):
            low, high = argument.at(row)
            usable = low == high and 0 <= low < math.inf
            entries.append(function(self.prepared, name, row, low) if usable else (-math.inf, math.inf, ()))
        return by_row(entries)

    def step_rows(self, scope: str, step: str) -> Indices:
        if (scope, step) not in self._steps:
            self._steps[scope, step] = step_rows(self.prepared, scope, step)
        return self._steps[scope, step]

    def members(self, scope: str, name: str, case: Case | None) -> Members:
        key = scope, name, case if scope == "scenarios" else None
        if key not in self._members:
            self._members[key] = find_members(self.prepared, scope, name, case)
        return self._members[key]
