"""Hands out facts and lists by name, working each out once."""

import math
from collections.abc import Iterable

import numpy as np

from firecheck.engine.arrays import Indices
from firecheck.engine.cases import Case, need
from firecheck.engine.columns import Column, Lexicon
from firecheck.engine.facts.base import Entry, FactColumn, Members, any_may_belong, by_row, lacking, listed
from firecheck.engine.facts.layout import layout_fact, nodes_of, pump_function
from firecheck.engine.facts.solved import case_fact
from firecheck.engine.facts.stated import natural_bounds, stated_fact
from firecheck.engine.hydraulics import piping
from firecheck.engine.site import Site
from firecheck.models.solution import Need
from firecheck.rules.vocabulary import facts_of


class Facts:
    """A list that the project does not write has one row, on which everything is unknown.

    The scenarios scope has one row too: the case at hand.
    """

    def __init__(self, site: Site) -> None:
        self.site = site
        self.lexicon = Lexicon()
        self._columns: dict[tuple[str, str, Case | None], FactColumn] = {}
        self._members: dict[tuple[str, str, Case | None], Members] = {}
        self._names: dict[str, list[str | None]] = {}

    def is_absent(self, scope: str) -> bool:
        return scope != "scenarios" and self.site.records(scope) is None

    def size(self, scope: str) -> int:
        return 1 if scope == "scenarios" or self.is_absent(scope) else len(self.site.records(scope) or ())

    def name(self, scope: str, row: int, case: Case | None) -> str | None:
        """A row's id, if it has one."""
        if scope == "scenarios":
            return case.name if case and not case.is_placeholder else None
        if scope not in self._names:
            self._names[scope] = [None] if scope == "building" or self.is_absent(scope) else [*self.site.rows(scope)]
        return self._names[scope][row]

    def column(self, scope: str, name: str, case: Case | None) -> FactColumn:
        fact = facts_of(scope)[name]
        key = scope, name, case if fact.varies else None
        if key not in self._columns:
            unknown = natural_bounds(fact)
            if self.is_absent(scope) or not self.size(scope):
                found = lacking([self.site.absent(scope)], *unknown)
            elif fact.varies:
                assert case is not None
                found = case_fact(case, self.lexicon, scope, name, unknown)
            elif fact.label:
                found = layout_fact(self.site, scope, name, unknown)
            else:
                found = stated_fact(self.site, self.lexicon, scope, name, fact, self.site.records(scope) or ())
            self._columns[key] = found
        return self._columns[key]

    def function(self, scope: str, name: str, argument: Column) -> FactColumn:
        if self.is_absent(scope) or not self.size(scope):
            return lacking([self.site.absent(scope)])
        entries: list[Entry] = []
        for row in range(self.size(scope)):
            low, high = argument.at(row)
            usable = low == high and 0 <= low < math.inf
            entries.append(pump_function(self.site, name, row, low) if usable else (-math.inf, math.inf, ()))
        return by_row(entries)

    def zone_rows(self) -> Indices:
        """Each sprinkler's row in the zones, or −1 where it names none."""
        if self.is_absent("sprinklers") or self.is_absent("zones"):
            return np.full(self.size("sprinklers"), -1, np.intp)
        zones = self.site.rows("zones")
        return np.array([zones.get(each.zone or "", -1) for each in self.site.project.sprinklers or ()], np.intp)

    def zone_needs(self, row: int) -> list[Need]:
        sprinklers = self.site.project.sprinklers
        needs = [self.site.absent(name) for name in ("sprinklers", "zones") if self.is_absent(name)]
        if sprinklers and sprinklers[row].zone is None:
            needs.append(need("sprinklers", sprinklers[row], "zone"))
        return needs

    def members(self, scope: str, name: str, case: Case | None) -> Members:
        key = scope, name, case if scope == "scenarios" else None
        if key not in self._members:
            self._members[key] = self._find_members(scope, name, case)
        return self._members[key]

    def _find_members(self, scope: str, name: str, case: Case | None) -> Members:
        site, owners, size = self.site, self.size(scope), self.size(name)

        def unsure(needs: Iterable[Need]) -> Members:
            return any_may_belong(owners, size, needs)

        if case and scope == "scenarios" and name != "supplies" and not case.is_placeholder:
            return listed([[site.rows(name)[outlet.node] for outlet in getattr(case, name)]])
        if absent := [site.absent(each) for each in (scope, name) if self.is_absent(each)]:
            return unsure(absent)
        if scope == "building":
            return listed([range(size)])
        if scope == "zones":
            return self._sprinklers_of_zones()
        if case and scope == "scenarios":
            if case.solved is None:
                return unsure(case.blocked_by)
            return listed([[i for i, link in enumerate(site.network.supplies) if link in case.solved.supplies]])
        if site.supply_needs:
            return unsure(site.supply_needs)
        network = site.network
        if scope == "pumps":
            suction = [piping.suction_links(network, pump) for pump in network.pumps]
            return listed([[i for i, link in enumerate(network.supplies) if link in links] for links in suction])
        fed: list[list[int]] = [[] for _ in network.pipes]
        for row, node in enumerate(nodes_of(site, name)):
            for link in piping.feeding_links(network, node):
                if link < owners:
                    fed[link].append(row)
        return listed(fed)

    def _sprinklers_of_zones(self) -> Members:
        zone = self.zone_rows()
        placed, loose = np.flatnonzero(zone >= 0), np.flatnonzero(zone < 0)
        maybe = any_may_belong(self.size("zones"), len(loose), ())
        owner, member = np.concatenate([zone[placed], maybe.owner]), np.concatenate([placed, loose[maybe.member]])
        return Members(owner, member, np.arange(len(owner)) < len(placed), self.zone_needs)
