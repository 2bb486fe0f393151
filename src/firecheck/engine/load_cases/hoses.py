"""The load cases in which a pack chooses the hoses that flow."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.engine.case import AtLeast, Case, Searched
from firecheck.engine.hydraulics.load import Draw, Load
from firecheck.engine.load_cases.figures import LoadCaseFigures, needs_of
from firecheck.engine.search.hose_sets import by_remoteness, pumps_before, worst_sets
from firecheck.engine.search.worst import Worst
from firecheck.models.results.solution import MEASURES
from firecheck.rules.pack import Expr


class HoseCases:
    def __init__(self, figures: LoadCaseFigures) -> None:
        self.figures, self.spec, self.prepared = figures, figures.spec, figures.prepared
        self.hoses = self.prepared.project.hoses or ()

    def flow(self, row: int) -> AtLeast:
        return self.figures.of(self.spec.flow, row=row)

    def least(self, row: int) -> AtLeast:
        return self.figures.of(self.spec.min_pressure, row=row)

    def node(self, row: int) -> int:
        return self.prepared.network.index[self.hoses[row].node]

    def draw(self, row: int) -> Draw:
        return self.node(row), self.flow(row).value, self.least(row).value

    def cases(self) -> list[Case]:
        spec, prepared = self.spec, self.prepared
        if prepared.project.hoses is None:
            return [self.figures.blocked([prepared.absent("hoses")])]
        eligible = [self.figures.of(spec.where, row=row, otherwise=1.0) for row in range(len(self.hoses))]
        if needs := needs_of(eligible):
            return [self.figures.blocked(needs)]
        rows = [row for row, figure in enumerate(eligible) if figure.value]
        if not rows:
            return []
        return self.on_risers(rows) if spec.pick == "risers" else self.picked(rows)

    def picked(self, rows: Sequence[int]) -> list[Case]:
        spec, prepared = self.spec, self.prepared
        count = self.figures.of(spec.count)
        wanted = min(math.ceil(count.value), len(rows))
        if not (wanted or count.needs):
            return []
        # Which hoses are picked depends on the count; the most demanding also on each one's figures and on the supply.
        searched = spec.pick == "most-demanding"
        unknowns = [count, *map(self.flow, rows), *map(self.least, rows)] if searched else [count]
        if needs := [*prepared.supply_needs, *needs_of(unknowns)]:
            return [self.figures.blocked(needs)]
        network = prepared.network
        if searched and wanted < len(rows):
            feeding = sorted([*network.duty, *network.supplies])
            if needs := [each for link in feeding for each in network.undescribed.get(link, ())]:
                return [self.figures.blocked(needs)]
        order = by_remoteness(network, [self.node(row) for row in rows], farthest=spec.pick == "farthest")
        rows = [rows[i] for i in order]
        if not searched:
            return [self.case(spec.id, rows[:wanted])]
        every = tuple(range(wanted))
        worst, tried = Worst(every, every, every), 1
        if wanted < len(rows):
            added = self.figures.of(spec.hose_allowance).value
            base, draws = Load(hose_allowance=added, inside_hose=added), [*map(self.draw, rows)]
            with prepared.solving(spec.id):
                worst, tried = worst_sets(network, base, draws, wanted, prepared.progress_of(spec.id))
        found: dict[tuple[int, ...], list[str]] = {worst.margin: []}
        for measure in MEASURES:
            found.setdefault(getattr(worst, measure), []).append(measure)
        return [
            replace(
                self.case(spec.id if "margin" in measures else f"{spec.id}:{measures[0]}", [rows[i] for i in chosen]),
                searched=Searched(spec.id, None, tried, worst.pruned, measures=tuple(measures)),
            )
            for chosen, measures in found.items()
        ]

    def on_risers(self, rows: Sequence[int]) -> list[Case]:
        """Each standpipe is the remote one in turn, with the top outlet of the others in its pressure zone."""
        spec, prepared = self.spec, self.prepared
        counts = [self.figures.of(expr, row=row) for row in rows for expr in (spec.count, spec.second, spec.most)]
        if needs := [*prepared.supply_needs, *needs_of(counts)]:
            return [self.figures.blocked(needs)]
        zones: dict[frozenset[int], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for i in by_remoteness(prepared.network, [self.node(row) for row in rows]):
            riser = prepared.standpipes[self.hoses[rows[i]].id]
            zones[pumps_before(prepared.network, self.node(rows[i]))][riser].append(rows[i])
        return [case for risers in zones.values() for case in self.each_remote(list(risers.values()))]

    def each_remote(self, risers: Sequence[Sequence[int]]) -> Iterator[Case]:
        def outlets(expr: Expr | None, riser: Sequence[int], otherwise: int) -> int:
            return max(math.ceil(self.figures.of(expr, row=row, otherwise=otherwise).value) for row in riser)

        spec = self.spec
        for remote in risers:
            others = [riser for riser in risers if riser is not remote]
            wanted = [outlets(spec.count, remote, 0), outlets(spec.second, remote, 1), *[1] * len(others)]
            room, chosen, short = outlets(spec.most, remote, sum(wanted)), list[int](), 0
            for riser, count in zip([remote, *others], wanted, strict=False):
                count = min(count, room)
                room, chosen, short = room - count, [*chosen, *riser[:count]], short + max(count - len(riser), 0)
            if chosen:
                # A standpipe with too few outlets still owes the flow, which then loads the supply alone.
                yield self.case(f"{spec.id}:{self.hoses[remote[0]].id}", chosen, short * self.flow(remote[0]).value)

    def case(self, name: str, rows: Sequence[int], more_flow: float = 0.0) -> Case:
        blocked_by, allowance = needs_of(map(self.flow, rows)), self.figures.of(self.spec.hose_allowance)
        added = allowance.value + more_flow
        load = Load(hoses=tuple(sorted(map(self.draw, rows))), hose_allowance=added, inside_hose=added)
        return Case(
            name,
            self.prepared,
            self.spec.pack,
            hoses=tuple(self.hoses[row] for row in rows),
            solved=None if blocked_by else self.prepared.solved(load),
            blocked_by=tuple(blocked_by),
            flow_needs=allowance.needs,
            minimum_needs=tuple(needs_of(map(self.least, rows))),
        )
