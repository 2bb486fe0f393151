"""Counts what a project is built of, floor by floor."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from firecheck.engine.check import Check, prepare_as_typed
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.results.solution import solution
from firecheck.models import catalogue
from firecheck.models.project.equipment import Hanger
from firecheck.models.project.floors import SAME_LEVEL
from firecheck.models.project.outlets import Sprinkler
from firecheck.models.project.pipework import Link, Pipe
from firecheck.models.project.project import Project, units_of
from firecheck.models.results.review import Amount
from firecheck.models.results.takeoff import BETWEEN_FLOORS, Line, Takeoff
from firecheck.models.supporting.prices import ITEMS, Prices
from firecheck.rules.pack import Pack

SPARE = "spare"
_STEEP = 0.7
"""A pipe that climbs more than this share of its length is vertical."""


class _Run(NamedTuple):
    """What the pipes that are supported alike have in common."""

    floor: int | str | None
    size: float
    material: str


def takeoff(project: Project, supports: Pack, prices: Prices | None) -> Takeoff:
    """`supports` gives `hanger-spacing` and `spare-sprinklers`, for what the project does not state."""
    count = _Count(prepare_as_typed(project), supports)
    counted = [*count.pipework(), *count.sprinklers(), *count.equipment(), *count.hangers(), *count.braces()]
    lines = _merged(counted, prices)
    totals = _merged((line._replace(floor=None) for line in lines), prices)
    gaps = tuple((code, tuple(dict.fromkeys(names))) for code, names in count.gaps.items())
    return Takeoff(
        solution=solution(count.prepared, ()),
        lines=lines,
        totals=totals,
        gaps=gaps,
        priced=prices is not None,
        currency=prices.currency if prices else None,
    )


def _merged(lines: Iterable[Line], prices: Prices | None) -> tuple[Line, ...]:
    """Like lines are added up into one, with its price."""
    quantities: dict[Line, float] = defaultdict(float)
    for line in lines:
        quantities[line._replace(quantity=0)] += line.quantity
    merged: list[Line] = []
    for line in sorted(quantities, key=_line_order):
        if quantities[line]:
            price = prices.of(line.item, line.size, line.material, line.type) if prices else None
            merged.append(line._replace(quantity=quantities[line], price=price))
    return tuple(merged)


def _line_order(line: Line) -> tuple[object, ...]:
    """The floors by number, then what is between floors, then what has no floor."""
    if isinstance(line.floor, int):
        floor = (0, line.floor)
    elif line.floor is not None:
        floor = (1, 0)
    else:
        floor = (2, 0)
    return floor, ITEMS.index(line.item), line.material or "", line.size or 0.0, line.type or ""


class _Count:
    """Gives the lines of a takeoff, and notes in `gaps` what it could not count."""

    def __init__(self, prepared: PreparedProject, supports: Pack) -> None:
        self.prepared = prepared
        self.project = prepared.project
        self.supports = supports
        self.gaps: dict[str, list[str]] = defaultdict(list)
        self.heights = {node.id: node.z for node in self.project.nodes or ()}
        self.floor_of_node = cache(prepared.floors.likely_of_node)

    def _floor(self, link: Link) -> int | str | None:
        from_floor = self.floor_of_node(link.from_node)
        to_floor = self.floor_of_node(link.to_node)
        if from_floor == to_floor:
            return from_floor
        climbs = abs(self.heights.get(link.from_node, 0) - self.heights.get(link.to_node, 0)) >= SAME_LEVEL
        if climbs or None not in (from_floor, to_floor):
            return BETWEEN_FLOORS
        return from_floor if to_floor is None else to_floor

    def _is_vertical(self, pipe: Pipe) -> bool:
        return abs(self.heights[pipe.from_node] - self.heights[pipe.to_node]) > _STEEP * pipe.length

    def pipework(self) -> Iterator[Line]:
        largest_at: dict[str, float] = defaultdict(float)
        for pipe in self.project.pipes or ():
            sized = pipe.size is not None
            material = pipe.material if sized or "material" in pipe.model_fields_set else None
            bore = None if sized or pipe.is_unsized else f"{pipe.bore * 1000:.1f} mm"
            if pipe.is_unsized:
                self.gaps["sizes"].append(pipe.id)
            floor = self._floor(pipe)
            yield Line(floor, "pipe", size=pipe.size, material=material, type=bore, quantity=pipe.length)
            for fitting, count in pipe.fittings.items():
                yield Line(floor, fitting, size=pipe.size, material=material, type=None, quantity=count)
            if pipe.equivalent_length or pipe.minor_loss or pipe.fittings_allowance:
                self.gaps["fittings"].append(pipe.id)
            for end in (pipe.from_node, pipe.to_node):
                largest_at[end] = max(largest_at[end], pipe.size or 0.0)
        if self.prepared.elevation_needs:
            self.gaps["elevations"] = []
        for valve in self.project.valves:
            sizes = [largest_at[end] for end in (valve.from_node, valve.to_node) if largest_at[end]]
            yield _pieces(self._floor(valve), "valve", size=min(sizes, default=None), kind=valve.kind)

    def sprinklers(self) -> Iterator[Line]:
        project = self.project
        units = units_of(project)
        for sprinkler in project.sprinklers or ():
            marks = []
            if sprinkler.k:
                marks.append(f"K{units.express(sprinkler.k, 'k'):.3g}")
            if sprinkler.response == "quick":
                marks.append("QR")
            yield _pieces(self.floor_of_node(sprinkler.node), "sprinkler", kind=" ".join(marks) or None)
        if project.sprinklers:
            stated = project.installation.spare_sprinklers or 0
            least = self._limits(project, "spare-sprinklers").get("building", 0.0)
            yield _pieces(None, "sprinkler", kind=SPARE, quantity=max(stated, least), estimated=stated < least)

    def equipment(self) -> Iterator[Line]:
        project = self.project
        for hose in project.hoses or ():
            size = hose.hose_size or hose.valve_size
            kind = hose.cabinet or hose.standpipe_class
            yield _pieces(self.floor_of_node(hose.node), "cabinet", size=size, kind=kind)
        for pump in project.pumps or ():
            yield _pieces(self._floor(pump), "pump", kind="jockey" if pump.role == "jockey" else pump.driver)
        for extinguisher in project.extinguishers or ():
            floor = self.prepared.floors.of(extinguisher)
            yield _pieces(floor, "extinguisher", kind=extinguisher.agent, quantity=extinguisher.quantity)
        for connection in project.connections or ():
            yield _pieces(None, "connection", size=connection.size)

    def _limits(self, project: Project, rule_name: str) -> dict[str, float]:
        """The limit that a rule of the supports pack sets, by subject."""
        rule = next(rule for rule in self.supports.rules if rule.info.id.endswith(f".{rule_name}"))
        sprinklers = project.sprinklers or (Sprinkler.model_construct(node=""),)
        bare = Project.model_construct(name="", sprinklers=sprinklers, hangers=project.hangers)
        limits: dict[str, float] = {}
        for finding in Check(bare, [self.supports]).judge(rule):
            limit = finding.required[0] if finding.required else None
            if isinstance(limit, Amount) and limit.low > 0:
                limits[finding.subject] = limit.low
        return limits

    def _runs(self, vertical: bool) -> dict[_Run, list[Pipe]]:
        """None without the elevations, which tell the level pipes from the vertical."""
        runs: dict[_Run, list[Pipe]] = defaultdict(list)
        if self.prepared.elevation_needs:
            return runs
        for pipe in self.project.pipes or ():
            if pipe.size and pipe.length and not pipe.buried and self._is_vertical(pipe) == vertical:
                runs[_Run(self._floor(pipe), pipe.size, pipe.material)].append(pipe)
        return runs

    def _hanger_spacings(self, runs: Iterable[_Run]) -> dict[tuple[float | None, str | None], float]:
        """By size and material: the project's spacing, or else the pack's."""
        hangers: dict[str, Hanger] = {}
        for run in runs:
            name = f"{run.size} {run.material}"
            hangers[name] = Hanger.model_construct(
                id=name, size=run.size, material=run.material, threaded_lightwall=False
            )
        with_hangers = self.project.model_copy(update={"hangers": tuple(hangers.values())})
        spacings: dict[tuple[float | None, str | None], float] = {}
        for name, spacing in self._limits(with_hangers, "hanger-spacing").items():
            spacings[hangers[name].size, hangers[name].material] = spacing
        for hanger in self.project.hangers or ():
            if hanger.spacing:
                spacings[hanger.size, hanger.material] = hanger.spacing
        return spacings

    def hangers(self) -> Iterator[Line]:
        """Each length of level pipe has its own."""
        runs = self._runs(vertical=False)
        spacings = self._hanger_spacings(runs)
        for run, pipes in runs.items():
            if spacing := spacings.get((run.size, run.material)):
                count = sum(math.ceil(pipe.length / spacing - 1e-9) for pipe in pipes)
                yield _pieces(run.floor, "hanger", size=run.size, quantity=count, estimated=True)
            else:
                self.gaps["hangers"].append(f"{catalogue.size_name(run.size)} {run.material}")

    def braces(self) -> Iterator[Line]:
        for brace in self.project.braces or ():
            if not brace.spacing:
                self.gaps["brace-spacing"].append(brace.id)
                continue
            for run, pipes in self._runs(vertical=brace.kind == "four-way").items():
                if run.size == brace.size and run.material == brace.material:
                    count = math.ceil(sum(pipe.length for pipe in pipes) / brace.spacing - 1e-9)
                    yield _pieces(run.floor, "brace", size=run.size, kind=brace.kind, quantity=count, estimated=True)
        if self.project.braces is None and self.project.pipes and self.project.building.seismic is not False:
            self.gaps["braces"] = []


def _pieces(
    floor: int | str | None,
    item: str,
    *,
    size: float | None = None,
    kind: str | None = None,
    quantity: float = 1,
    estimated: bool = False,
) -> Line:
    """A line for something that is counted by the piece, and has no material."""
    return Line(floor, item, size=size, material=None, type=kind, quantity=quantity, estimated=estimated)
