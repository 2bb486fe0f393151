"""The load cases that a search finds: in each zone, the worst design area by pressure, by margin and by flow."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.engine.case import AtLeast, Case, Criteria, Searched, need, needs_of, scenario_case, sprinkler_draw
from firecheck.engine.facts.members import step_needs
from firecheck.engine.hydraulics import piping
from firecheck.engine.hydraulics.draws import Draw
from firecheck.engine.load_cases.figures import LoadCaseFigures
from firecheck.engine.search import zones
from firecheck.engine.search.areas import Area, AreaSize
from firecheck.engine.search.worst import OutletSearch, Worst
from firecheck.models.project.outlets import Scenario, Sprinkler
from firecheck.models.results.solution import MEASURES, Need


def area_cases(figures: LoadCaseFigures) -> Iterator[Case]:
    prepared = figures.prepared
    if prepared.project.sprinklers == ():
        return
    absent = [prepared.absent(name) for name in ("sprinklers", "zones") if not prepared.records(name)]
    if absent:
        yield figures.blocked(absent)
        return
    # A sprinkler that names no zone may be in any.
    zone_needs: list[Need] = []
    for sprinkler in prepared.in_zone[None]:
        zone_needs += step_needs(prepared, "sprinklers", "zone", prepared.rows("sprinklers")[sprinkler.node])
    for name, row in prepared.rows("zones").items():
        applies = figures.of(figures.spec.when, row=row, otherwise=1.0)
        sprinklers = prepared.in_zone[name]
        if (applies.value or applies.needs) and (sprinklers or zone_needs):
            yield from _ZoneSearch(figures, name, sprinklers).cases([*applies.needs, *zone_needs])


def _densest_first(case: Case) -> tuple[float, str]:
    if case.scenario is None:
        return 0.0, case.id
    return -(case.scenario.density or 0.0), case.id


class _ZoneSearch:
    """The search of one zone. An area is given by the positions of its sprinklers in `sprinklers`."""

    def __init__(self, figures: LoadCaseFigures, name: str, sprinklers: Sequence[Sprinkler]) -> None:
        self.figures = figures
        self.prepared = figures.prepared
        self.spec = figures.spec
        self.name = name
        self.sprinklers = sprinklers
        self.row = self.prepared.rows("zones")[name]
        self.asked = {key: figures.of(expr, row=self.row) for key, expr in self.spec.areas.items()}
        submitted = []
        for case in figures.explainer.evaluator.cases:
            if any(sprinkler.zone == name for sprinkler in case.sprinklers):
                submitted.append(case)
        self.submitted = tuple(sorted(submitted, key=_densest_first))

    def figure(self, key: str) -> float:
        return self.asked.get(key, AtLeast()).value

    @property
    def by_rectangles(self) -> bool:
        return not (self.figure("whole") or self.figure("by_room"))

    def cases(self, doubts: list[Need]) -> list[Case]:
        not_searched = Searched(self.spec.id, self.name, submitted=self.submitted)
        blocked_by = [*doubts, *self.prepared.network_needs] or [*self._lacking(), *self.prepared.elevation_needs]
        blocked_by = blocked_by or self._doubtful_levels()
        if blocked_by:
            return [self._blocked([*blocked_by, *self._solve_needs()], not_searched)]
        areas = self._candidate_areas()
        if unsized := self._solve_needs():
            areas = self._keep_those_on_sized_pipes(areas)
            if not areas:
                return [self._blocked(unsized, not_searched)]
        first = self._case(self.name, areas[0])
        if first.solved is None:
            return [replace(first, searched=not_searched)]
        draws = [self._draw(sprinkler) for sprinkler in self.sprinklers]
        with self.prepared.solving(first.id):
            base = replace(first.solved.load, sprinklers=())
            search = OutletSearch(self.prepared.network, base, draws, hoses=False)
            worst = search.worst(areas, self.prepared.progress_of(self.name))
        # An area that could not be solved may be worse still.
        cases = self._worst_cases(worst, len(areas))
        return [replace(case, minimum_needs=(*case.minimum_needs, *unsized)) for case in cases]

    def _blocked(self, needs: Sequence[Need], search: Searched) -> Case:
        return replace(self.figures.blocked(dict.fromkeys(needs)), id=f"{self.spec.id}:{self.name}", searched=search)

    def _solve_needs(self) -> list[Need]:
        return self.prepared.solve_needs(sprinkler.node for sprinkler in self.sprinklers)

    def _keep_those_on_sized_pipes(self, areas: Sequence[Area]) -> list[Area]:
        """The sprinklers to which an unsized pipe can carry water are taken out of `sprinklers`, with their areas."""
        network = self.prepared.network
        unknown = piping.fed_through(network, self.prepared.size_needs)
        kept = [old for old, sprinkler in enumerate(self.sprinklers) if network.index[sprinkler.node] not in unknown]
        self.sprinklers = [self.sprinklers[old] for old in kept]
        positions = {old: new for new, old in enumerate(kept)}
        return [tuple(positions[old] for old in area) for area in areas if positions.keys() >= set(area)]

    def _candidate_areas(self) -> list[Area]:
        """A rectangle may reach into neighbouring zones, so their sprinklers are added to `sprinklers`."""
        prepared = self.prepared
        if self.figure("whole"):
            return [tuple(range(len(self.sprinklers)))]
        if self.figure("by_room"):
            method = zones.RoomMethod(round(self.figure("corridor")), round(self.figure("beyond_opening")))
            return zones.rooms(prepared, self.sprinklers, method)
        count_in_zone = len(self.sprinklers)
        zone = (prepared.project.zones or ())[self.row]
        self.sprinklers = [*self.sprinklers, *zones.neighbours(prepared, zone)]
        rows = [prepared.rows("sprinklers")[sprinkler.node] for sprinkler in self.sprinklers]
        floor_areas = self.figures.explainer.facts.column("sprinklers", "floor_area").values.low[rows].tolist()
        shape = AreaSize(self.figure("area"), self.figure("side"), round(self.figure("least")))
        return zones.rectangles(prepared, self.sprinklers, floor_areas, shape, count_in_zone)

    def _draw(self, sprinkler: Sprinkler) -> Draw:
        coverage = self.figures.coverage(sprinkler.node).value
        return sprinkler_draw(self.prepared, sprinkler, self.figure("density") * coverage)

    def _worst_cases(self, worst: Worst, positions: int) -> list[Case]:
        """A case for each area that is the worst by some measure."""
        measures_of: dict[Area, list[str]] = {}
        for measure in MEASURES:
            measures_of.setdefault(getattr(worst, measure), []).append(measure)
        searched = Searched(
            id=self.spec.id,
            zone=self.name,
            positions=positions,
            pruned=worst.pruned,
            area=self.figure("area") if self.by_rectangles and self.figure("area") else None,
            submitted=tuple(self._like_the_search(case) for case in self.submitted),
        )
        cases = []
        for area, measures in measures_of.items():
            case = self._case(f"{self.name}/{measures[0]}", area)
            cases.append(replace(case, searched=replace(searched, measures=tuple(measures))))
        return cases

    def _lacking(self) -> list[Need]:
        """What stops the search. An area or a density that could only be greater does not: it leaves a lower bound."""
        prepared, asked = self.prepared, self.asked
        needs = needs_of(asked[key] for key in ("whole", "by_room") if key in asked)
        if not self.figure("density"):
            needs += asked["density"].needs
        keys = ["k"]
        needs_positions = not self.figure("whole")
        if self.figure("by_room"):
            keys.append("room")
            names = dict.fromkeys(sprinkler.room for sprinkler in self.sprinklers if sprinkler.room)
            rooms = [prepared.project.rooms[prepared.rows("rooms")[name]] for name in names]
            beyond_opening = self.figure("beyond_opening")
            if beyond_opening:
                needs += [need("rooms", room, "open_doorways") for room in rooms if room.open_doorways is None]
            needs_positions = any(room.corridor or (room.open_doorways and beyond_opening) for room in rooms)
        elif self.by_rectangles and not (self.figure("area") or self.figure("least")):
            needs += needs_of(asked.values()) or [Need(self.spec.id, reason="undefined")]
        for sprinkler in self.sprinklers:
            needs += [need("sprinklers", sprinkler, key) for key in keys if getattr(sprinkler, key) is None]
            if prepared.coverage_to_search(sprinkler) is None:
                needs.append(need("sprinklers", sprinkler, "coverage"))
            if needs_positions:
                node = prepared.node_of(sprinkler)
                needs += [need("nodes", node, key) for key in ("x", "y") if getattr(node, key) is None]
        return needs

    def _doubtful_levels(self) -> list[Need]:
        """A step in height may be another floor or a sloping roof. It matters where it would cut the area short."""
        prepared, sprinklers = self.prepared, self.sprinklers
        if not self.by_rectangles:
            return []
        without_floor = [sprinkler for sprinkler in sprinklers if prepared.floors.of(sprinkler) is None]
        if not without_floor:
            return []
        level_areas = []
        for level in zones.levels(prepared, sprinklers):
            level_areas.append(sum(prepared.coverage_to_search(sprinklers[position]) or 0.0 for position in level))
        if len(level_areas) == 1 or min(level_areas) >= self.figure("area"):
            return []
        return [need("nodes", prepared.node_of(sprinkler), "floor") for sprinkler in without_floor]

    def _like_the_search(self, submitted: Case) -> Case:
        """The designer's area with the same allowances, and no lower a density, so that only its place differs."""
        scenario = submitted.scenario
        assert scenario is not None
        density = AtLeast(max(scenario.density or 0.0, self.figure("density")), self.asked["density"].needs)
        criteria = replace(self.figures.criteria(submitted), density=density)
        return scenario_case(self.prepared, scenario, submitted.id, None, criteria)

    def _case(self, name: str, area: Area) -> Case:
        """The designer's scenario for the zone, with its hoses, draws and `at`, moved to these sprinklers."""
        spec = self.spec
        nodes = tuple(self.sprinklers[position].node for position in area)
        densest = self.submitted[0].scenario if self.submitted else None
        update = {"id": name, "sprinklers": nodes, "density": self.figure("density"), "side_along_branches": None}
        scenario = (densest or Scenario.model_construct()).model_copy(update=update)
        without_criteria = scenario_case(self.prepared, scenario, name, spec.pack, Criteria())
        criteria = self.figures.criteria(without_criteria)
        case = scenario_case(self.prepared, scenario, f"{spec.id}:{name}", spec.pack, criteria)
        unused = {"corridor", "beyond_opening"} if self.by_rectangles else {"area", "side", "least"}
        doubts = needs_of(figure for key, figure in self.asked.items() if key not in unused)
        return replace(case, minimum_needs=tuple(dict.fromkeys((*case.minimum_needs, *doubts))))
