"""The load cases in which a pack chooses the hoses that flow."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.engine.case import AtLeast, Case, Searched, hose_draw, needs_of
from firecheck.engine.hydraulics.draws import HoseDraw, Load
from firecheck.engine.load_cases.figures import LoadCaseFigures
from firecheck.engine.search.hose_sets import by_remoteness, pumps_before, worst_sets
from firecheck.engine.search.worst import Worst
from firecheck.models.results.solution import MEASURES, Need
from firecheck.rules.pack import Expr

_LARGER_OUTLET = 1.5
"""A flow of more than this many times what a K passes at the pack's pressure is not meant for that hose."""


class HoseCases:
    """Builds the cases of one load case that picks hoses. A row is a hose's place in the project's list."""

    def __init__(self, figures: LoadCaseFigures) -> None:
        self.figures = figures
        self.spec = figures.spec
        self.prepared = figures.prepared
        self.hoses = self.prepared.project.hoses or ()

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
        return self._on_risers(rows) if spec.pick == "risers" else self._picked(rows)

    def _flow(self, row: int) -> AtLeast:
        return self.figures.of(self.spec.flow, row=row)

    def _min_pressure(self, row: int) -> AtLeast:
        return self.figures.of(self.spec.min_pressure, row=row)

    def _node(self, row: int) -> int:
        return self.prepared.network.index[self.hoses[row].node]

    def _draw(self, row: int) -> HoseDraw:
        hose = self.hoses[row]
        draw = hose_draw(self.prepared, hose, self._flow(row).value, self._min_pressure(row).value)
        # Class III has two outlets. A flow that its K cannot pass is that of the larger, which has no hose.
        if draw.k and hose.service_class == "III" and draw.k * math.sqrt(draw.pressure) < draw.flow / _LARGER_OUTLET:
            return draw._replace(k=None)
        return draw

    def _solve_needs(self, rows: Sequence[int]) -> list[Need]:
        return self.prepared.solve_needs(self.hoses[row].node for row in rows)

    def _most_remote_first(self, rows: Sequence[int]) -> list[int]:
        nodes = [self._node(row) for row in rows]
        order = by_remoteness(self.prepared.network, nodes, farthest=self.spec.pick == "farthest")
        return [rows[position] for position in order]

    def _picked(self, rows: Sequence[int]) -> list[Case]:
        """So many of the highest, the farthest or the most demanding hoses."""
        spec = self.spec
        count = self.figures.of(spec.count)
        wanted = min(math.ceil(count.value), len(rows))
        if not (wanted or count.needs):
            return []
        # Which hoses are picked depends on the count; the most demanding also on each one's figures and on the supply.
        is_search = spec.pick == "most-demanding"
        needs = [*self.prepared.static_needs, *count.needs]
        if is_search:
            needs += self._solve_needs(rows)
            needs += needs_of(map(self._flow, rows))
            needs += needs_of(map(self._min_pressure, rows))
            if not needs and wanted < len(rows):
                needs = self._pump_and_supply_needs()
        if needs:
            return [self.figures.blocked(dict.fromkeys(needs))]
        rows = self._most_remote_first(rows)
        if is_search:
            return self._most_demanding(rows, wanted)
        return [self._case(spec.id, rows[:wanted])]

    def _pump_and_supply_needs(self) -> list[Need]:
        network = self.prepared.network
        needs: list[Need] = []
        for link in sorted([*network.duty, *network.supplies]):
            needs += network.undescribed.get(link, ())
        return needs

    def _most_demanding(self, rows: Sequence[int], wanted: int) -> list[Case]:
        """A case for each set that is the worst by some measure. The worst by margin comes first."""
        spec = self.spec
        worst, sets_tried = self._search(rows, wanted)
        measures_of: dict[tuple[int, ...], list[str]] = {worst.margin: []}
        for measure in MEASURES:
            measures_of.setdefault(getattr(worst, measure), []).append(measure)
        cases = []
        for positions, measures in measures_of.items():
            name = spec.id if "margin" in measures else f"{spec.id}:{measures[0]}"
            case = self._case(name, [rows[position] for position in positions])
            searched = Searched(spec.id, zone=None, positions=sets_tried, pruned=worst.pruned, measures=tuple(measures))
            cases.append(replace(case, searched=searched))
        return cases

    def _search(self, rows: Sequence[int], wanted: int) -> tuple[Worst, int]:
        """The worst sets, as positions in `rows`, and how many sets were tried."""
        spec, prepared = self.spec, self.prepared
        if wanted == len(rows):
            every_hose = tuple(range(wanted))
            return Worst(pressure=every_hose, margin=every_hose, flow=every_hose), 1
        allowance = self.figures.of(spec.hose_allowance).value
        base = Load(hose_allowance=allowance, inside_hose=allowance)
        draws = [self._draw(row) for row in rows]
        with prepared.solving(spec.id):
            return worst_sets(prepared.network, base, draws, wanted, prepared.progress_of(spec.id))

    def _on_risers(self, rows: Sequence[int]) -> list[Case]:
        """Each standpipe is the remote one in turn, with the top outlet of the others in its pressure zone."""
        spec, prepared = self.spec, self.prepared
        needs = list(prepared.static_needs)
        for row in rows:
            needs += needs_of(self.figures.of(expr, row=row) for expr in (spec.count, spec.second, spec.most))
        if needs:
            return [self.figures.blocked(needs)]
        pressure_zones: dict[frozenset[int], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for row in self._most_remote_first(rows):
            riser = prepared.standpipes[self.hoses[row].id]
            pumps = pumps_before(prepared.network, self._node(row))
            pressure_zones[pumps][riser].append(row)
        cases: list[Case] = []
        for risers in pressure_zones.values():
            cases += self._remote_in_turn(list(risers.values()))
        return cases

    def _remote_in_turn(self, risers: Sequence[Sequence[int]]) -> Iterator[Case]:
        """`risers` are the rows of each standpipe's hoses, the most remote first."""
        spec = self.spec
        for remote in risers:
            others = [riser for riser in risers if riser is not remote]
            on_remote = self._outlet_count(spec.count, remote, otherwise=0)
            on_second = self._outlet_count(spec.second, remote, otherwise=1)
            counts = [on_remote, on_second] + [1] * len(others)
            allowed = self._outlet_count(spec.most, remote, otherwise=sum(counts))
            chosen: list[int] = []
            outlets_short = 0
            for riser, wanted in zip([remote, *others], counts, strict=False):
                count = min(wanted, allowed)
                allowed -= count
                chosen += riser[:count]
                outlets_short += max(count - len(riser), 0)
            if chosen:
                # A standpipe with too few outlets still owes the flow, which then loads the supply alone.
                top = remote[0]
                yield self._case(f"{spec.id}:{self.hoses[top].id}", chosen, outlets_short * self._flow(top).value)

    def _outlet_count(self, expr: Expr | None, riser: Sequence[int], otherwise: int) -> int:
        """The most that any hose of a standpipe asks for."""
        return max(math.ceil(self.figures.of(expr, row=row, otherwise=otherwise).value) for row in riser)

    def _case(self, name: str, rows: Sequence[int], more_flow: float = 0.0) -> Case:
        blocked_by = [*needs_of(map(self._flow, rows)), *self._solve_needs(rows)]
        allowance = self.figures.of(self.spec.hose_allowance)
        added = allowance.value + more_flow
        draws = [self._draw(row) for row in rows]
        owed = tuple(sorted((draw.node, draw.flow) for draw in draws if draw.k and draw.flow))
        load = Load(hose_allowance=added, inside_hose=added, owed=owed).with_hoses(draws)
        return Case(
            id=name,
            prepared=self.prepared,
            pack=self.spec.pack,
            hoses=tuple(self.hoses[row] for row in rows),
            solved=None if blocked_by else self.prepared.solved(load),
            blocked_by=tuple(blocked_by),
            flow_needs=allowance.needs,
            minimum_needs=tuple(needs_of(map(self._min_pressure, rows))),
        )
