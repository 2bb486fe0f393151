"""Counts what a project is built of, floor by floor."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from firecheck.engine.check import Check, prepare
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


def takeoff(project: Project, supports: Pack, prices: Prices | None) -> Takeoff:
    """`supports` gives `hanger-spacing` and `spare-sprinklers`, for what the project does not state."""
    count = _Count(prepare(project), supports)
    lines = _merged([*count.pipework(), *count.equipment(), *count.hangers(), *count.braces()], prices)
    totals = _merged((line._replace(floor=None) for line in lines), prices)
    gaps = tuple((code, tuple(dict.fromkeys(names))) for code, names in count.gaps.items())
    return Takeoff(
        solution(count.prepared, ()), lines, totals, gaps, prices is not None, prices.currency if prices else None
    )


def _merged(lines: Iterable[Line], prices: Prices | None) -> tuple[Line, ...]:
    sums: dict[Line, float] = defaultdict(float)
    for line in lines:
        sums[line._replace(quantity=0)] += line.quantity

    def order(line: Line) -> tuple[object, ...]:
        floor = (0, line.floor) if isinstance(line.floor, int) else (1 + (line.floor is None), 0)
        return floor, ITEMS.index(line.item), line.material or "", line.size or 0.0, line.type or ""

    return tuple(
        line._replace(quantity=sums[line], price=prices.of(*line[1:5]) if prices else None)
        for line in sorted(sums, key=order)
        if sums[line]
    )


class _Count:
    def __init__(self, prepared: PreparedProject, supports: Pack) -> None:
        self.prepared, self.project, self.supports = prepared, prepared.project, supports
        self.gaps: dict[str, list[str]] = defaultdict(list)
        self.heights = {node.id: node.elevation for node in self.project.nodes or ()}
        self.floor_of_node = prepared.floors.likely_of_node

    def _floor(self, link: Link) -> int | str | None:
        a, b = self.floor_of_node(link.from_node), self.floor_of_node(link.to_node)
        apart = abs(self.heights.get(link.from_node, 0) - self.heights.get(link.to_node, 0)) >= SAME_LEVEL
        return a if a == b else BETWEEN_FLOORS if apart or None not in (a, b) else a if b is None else b

    def _is_vertical(self, pipe: Pipe) -> bool:
        return abs(self.heights[pipe.from_node] - self.heights[pipe.to_node]) > _STEEP * pipe.length

    def pipework(self) -> Iterator[Line]:
        sizes: dict[str, float] = defaultdict(float)
        for pipe in self.project.pipes or ():
            sized = pipe.size is not None
            material, floor = pipe.material if sized or "material" in pipe.model_fields_set else None, self._floor(pipe)
            yield Line(floor, "pipe", pipe.size, material, None if sized else f"{pipe.bore * 1000:.1f} mm", pipe.length)
            yield from (Line(floor, name, pipe.size, material, None, count) for name, count in pipe.fittings.items())
            if pipe.equivalent_length or pipe.minor_loss:
                self.gaps["fittings"].append(pipe.id)
            for end in (pipe.from_node, pipe.to_node):
                sizes[end] = max(sizes[end], pipe.size or 0.0)
        for valve in self.project.valves:
            size = min(filter(None, (sizes[valve.from_node], sizes[valve.to_node])), default=None)
            yield Line(self._floor(valve), "valve", size, None, valve.kind, 1)

    def equipment(self) -> Iterator[Line]:
        project, units = self.project, units_of(self.project)
        for sprinkler in project.sprinklers or ():
            k = f"K{units.express(sprinkler.k, 'k'):.3g}" if sprinkler.k else ""
            kind = (k + " QR" * (sprinkler.response == "quick")).strip()
            yield Line(self.floor_of_node(sprinkler.node), "sprinkler", None, None, kind or None, 1)
        if project.sprinklers:
            stated = project.installation.spare_sprinklers
            least = self._limits(project, "spare-sprinklers").get("building", 0.0)
            yield Line(None, "sprinkler", None, None, SPARE, max(stated or 0, least), estimated=(stated or 0) < least)
        for hose in project.hoses or ():
            yield Line(
                self.floor_of_node(hose.node),
                "cabinet",
                hose.hose_size or hose.valve_size,
                None,
                hose.cabinet or hose.standpipe_class,
                1,
            )
        yield from (
            Line(self._floor(pump), "pump", None, None, "jockey" if pump.role == "jockey" else pump.driver, 1)
            for pump in project.pumps or ()
        )
        yield from (
            Line(self.prepared.floors.of(each), "extinguisher", None, None, each.agent, each.quantity)
            for each in project.extinguishers or ()
        )
        yield from (Line(None, "connection", each.size, None, None, 1) for each in project.connections or ())

    def _limits(self, project: Project, name: str) -> dict[str, float]:
        rule = next(each for each in self.supports.rules if each.info.id.endswith(f".{name}"))
        sprinklered = project.sprinklers or (Sprinkler.model_construct(node=""),)
        bare = Project.model_construct(name="", sprinklers=sprinklered, hangers=project.hangers)
        limits = (
            (each.subject, each.required[0]) for each in Check(bare, [self.supports]).judge(rule) if each.required
        )
        return {subject: limit.low for subject, limit in limits if isinstance(limit, Amount) and limit.low > 0}

    def _runs(self, vertical: bool) -> Iterator[tuple[int | str | None, float, str, list[Pipe]]]:
        runs: dict[tuple[int | str | None, float, str], list[Pipe]] = defaultdict(list)
        for pipe in self.project.pipes or ():
            if pipe.size and pipe.length and not pipe.buried and self._is_vertical(pipe) == vertical:
                runs[self._floor(pipe), pipe.size, pipe.material].append(pipe)
        return ((*key, pipes) for key, pipes in runs.items())

    def hangers(self) -> Iterator[Line]:
        """Each length of level pipe has its own, at the project's spacing or else the pack's."""
        runs = list(self._runs(vertical=False))
        kinds = {f"{size} {material}": (size, material) for _, size, material, _ in runs}
        trial = tuple(
            Hanger.model_construct(id=name, size=size, material=material, threaded_lightwall=False)
            for name, (size, material) in kinds.items()
        )
        spans = {
            kinds[name]: span
            for name, span in self._limits(self.project.model_copy(update={"hangers": trial}), "hanger-spacing").items()
        }
        spans |= {(each.size, each.material): each.spacing for each in self.project.hangers or () if each.spacing}
        for floor, size, material, pipes in runs:
            if span := spans.get((size, material)):
                yield Line(
                    floor,
                    "hanger",
                    size,
                    None,
                    None,
                    sum(math.ceil(pipe.length / span - 1e-9) for pipe in pipes),
                    estimated=True,
                )
            else:
                self.gaps["hangers"].append(f"{catalogue.size_name(size)} {material}")

    def braces(self) -> Iterator[Line]:
        for brace in self.project.braces or ():
            if not brace.spacing:
                self.gaps["brace-spacing"].append(brace.id)
                continue
            for floor, size, material, pipes in self._runs(vertical=brace.kind == "four-way"):
                if (size, material) == (brace.size, brace.material):
                    count = math.ceil(sum(pipe.length for pipe in pipes) / brace.spacing - 1e-9)
                    yield Line(floor, "brace", size, None, brace.kind, count, estimated=True)
        if self.project.braces is None and self.project.pipes and self.project.building.seismic is not False:
            self.gaps["braces"] = []
