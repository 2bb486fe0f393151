"""The load cases that a search finds: in each zone, the worst design area by pressure, by margin and by flow."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.engine.case import AtLeast, Case, Criteria, Searched, need, scenario_case, sprinkler_draw
from firecheck.engine.facts.members import step_needs
from firecheck.engine.load_cases.figures import LoadCaseFigures, needs_of
from firecheck.engine.search import zones
from firecheck.engine.search.areas import Area, Shape
from firecheck.engine.search.worst import OutletSearch
from firecheck.models.project.outlets import Scenario, Sprinkler
from firecheck.models.results.solution import MEASURES, Need


def area_cases(figures: LoadCaseFigures) -> Iterator[Case]:
    prepared = figures.prepared
    if prepared.project.sprinklers == ():
        return
    if absent := [prepared.absent(name) for name in ("sprinklers", "zones") if not prepared.records(name)]:
        yield figures.blocked(absent)
        return
    by_zone, rows = prepared.in_zone, prepared.rows("sprinklers")
    loose = [each for found in by_zone[None] for each in step_needs(prepared, "sprinklers", "zone", rows[found.node])]
    for name, row in prepared.rows("zones").items():
        applies = figures.of(figures.spec.when, row=row, otherwise=1.0)
        if (applies.value or applies.needs) and (by_zone[name] or loose):
            yield from _Zone(figures, name, by_zone[name]).cases([*applies.needs, *loose])


def _densest_first(case: Case) -> tuple[float, str]:
    return -(case.scenario.density or 0.0) if case.scenario else 0.0, case.id


class _Zone:
    def __init__(self, figures: LoadCaseFigures, name: str, sprinklers: Sequence[Sprinkler]) -> None:
        self.figures, self.prepared, self.spec, self.name = figures, figures.prepared, figures.spec, name
        self.sprinklers, row = sprinklers, self.prepared.rows("zones")[name]
        self.asked = {key: figures.of(expr, row=row) for key, expr in self.spec.areas.items()}
        own = [case for case in figures.explainer.evaluator.cases if any(s.zone == name for s in case.sprinklers)]
        self.submitted = tuple(sorted(own, key=_densest_first))

    def figure(self, key: str) -> float:
        return self.asked.get(key, AtLeast()).value

    def cases(self, doubts: list[Need]) -> list[Case]:
        prepared, facts = self.prepared, self.figures.explainer.facts
        blocked = [*doubts, *prepared.network_needs] or self._lacking() or self._doubtful_levels()
        if blocked:
            searched = Searched(self.spec.id, self.name, submitted=self.submitted)
            return [
                replace(
                    self.figures.blocked(dict.fromkeys(blocked)), id=f"{self.spec.id}:{self.name}", searched=searched
                )
            ]
        if self.figure("whole"):
            areas: list[Area] = [tuple(range(len(self.sprinklers)))]
        elif self.figure("by_room"):
            method = zones.ByRoom(round(self.figure("corridor")), round(self.figure("beyond_opening")))
            areas = zones.rooms(prepared, self.sprinklers, method)
        else:
            own, zone = len(self.sprinklers), (prepared.project.zones or ())[prepared.rows("zones")[self.name]]
            self.sprinklers = [*self.sprinklers, *zones.neighbours(prepared, zone)]
            rows = [prepared.rows("sprinklers")[each.node] for each in self.sprinklers]
            floor_areas = facts.column("sprinklers", "floor_area", None).values.low[rows].tolist()
            shape = Shape(self.figure("area"), self.figure("side"), round(self.figure("least")))
            areas = zones.rectangles(prepared, self.sprinklers, floor_areas, shape, own)

        first = self._case(self.name, areas[0])
        if first.solved is None:
            return [replace(first, searched=Searched(self.spec.id, self.name, submitted=self.submitted))]
        coverage = self.figures.coverage if self.spec.coverage else None
        draws = [
            sprinkler_draw(
                prepared, each, self.figure("density") * (coverage(each.node).value if coverage else each.coverage or 0)
            )
            for each in self.sprinklers
        ]
        with prepared.solving(first.id):
            trial = OutletSearch(prepared.network, replace(first.solved.load, sprinklers=()), draws, hoses=False)
            worst = trial.worst(areas, prepared.progress_of(self.name))
        found: dict[Area, list[str]] = {}
        for measure in MEASURES:
            found.setdefault(getattr(worst, measure), []).append(measure)
        size = None if self.figure("whole") or self.figure("by_room") else self.figure("area") or None
        submitted = tuple(self._like_the_search(case) for case in self.submitted)
        about = Searched(self.spec.id, self.name, len(areas), worst.pruned, size, submitted)
        return [
            replace(self._case(f"{self.name}/{measures[0]}", area), searched=replace(about, measures=tuple(measures)))
            for area, measures in found.items()
        ]

    def _lacking(self) -> list[Need]:
        """What stops the search. An area or a density that could only be greater does not: it leaves a lower bound."""
        prepared, asked = self.prepared, self.asked
        needs = needs_of(asked[key] for key in ("whole", "by_room") if key in asked)
        needs += asked["density"].needs if not self.figure("density") else ()
        keys, placed = ["k", "coverage"], not self.figure("whole")
        if self.figure("by_room"):
            keys.append("room")
            names = dict.fromkeys(each.room for each in self.sprinklers if each.room)
            rooms = [prepared.project.rooms[prepared.rows("rooms")[name]] for name in names]
            if self.figure("beyond_opening"):
                needs += [need("rooms", room, "open_doorways") for room in rooms if room.open_doorways is None]
            placed = any(room.corridor or (room.open_doorways and self.figure("beyond_opening")) for room in rooms)
        elif placed and not (self.figure("area") or self.figure("least")):
            needs += needs_of(asked.values()) or [Need(self.spec.id, reason="undefined")]
        for each in self.sprinklers:
            node = prepared.node_of(each)
            needs += [need("sprinklers", each, key) for key in keys if getattr(each, key) is None]
            needs += [need("nodes", node, key) for key in ("x", "y") if placed and getattr(node, key) is None]
        return needs

    def _doubtful_levels(self) -> list[Need]:
        """A step in height may be another floor or a sloping roof. It matters where it would cut the area short."""
        prepared, own = self.prepared, self.sprinklers
        if self.figure("whole") or self.figure("by_room") or all(prepared.floors.of(s) is not None for s in own):
            return []
        areas = [sum(own[row].coverage or 0.0 for row in level) for level in zones.levels(prepared, own)]
        if len(areas) == 1 or min(areas) >= self.figure("area"):
            return []
        return [need("nodes", prepared.node_of(each), "floor") for each in own if prepared.floors.of(each) is None]

    def _like_the_search(self, own: Case) -> Case:
        """The designer's area with the same allowances, and no lower a density, so that only its place differs."""
        assert own.scenario is not None
        density = AtLeast(max(own.scenario.density or 0.0, self.figure("density")), self.asked["density"].needs)
        return scenario_case(
            self.prepared, own.scenario, own.id, None, replace(self.figures.criteria(own), density=density)
        )

    def _case(self, name: str, area: Area) -> Case:
        """The designer's scenario for the zone, with its hoses, draws and `at`, moved to these sprinklers."""
        nodes = tuple(self.sprinklers[i].node for i in area)
        model = self.submitted[0].scenario if self.submitted else None
        update = {"id": name, "sprinklers": nodes, "density": self.figure("density"), "side_along_branches": None}
        scenario = (model or Scenario.model_construct()).model_copy(update=update)
        plain = scenario_case(self.prepared, scenario, name, self.spec.pack, Criteria())
        case = scenario_case(
            self.prepared, scenario, f"{self.spec.id}:{name}", self.spec.pack, self.figures.criteria(plain)
        )
        unused = (
            {"area", "side", "least"}
            if self.figure("by_room") or self.figure("whole")
            else {"corridor", "beyond_opening"}
        )
        doubts = needs_of(figure for key, figure in self.asked.items() if key not in unused)
        return replace(case, minimum_needs=tuple(dict.fromkeys((*case.minimum_needs, *doubts))))
