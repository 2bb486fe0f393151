"""A project with what is worked out from it once: its prepared network, static pressures and solved loads."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from firecheck.engine.hydraulics import standpipes
from firecheck.engine.hydraulics.load import Load, SolvedLoad
from firecheck.engine.hydraulics.mains import as_tested, at_its_node
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.newton import NotConverged
from firecheck.engine.hydraulics.static_pressure import StaticPressures
from firecheck.engine.reconcile.contradictions import refuse_contradictions
from firecheck.engine.reconcile.pipes import with_true_building, with_true_lengths
from firecheck.models.catalogue import LARGE_OUTLET
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.building import WHOLE, Floor, Occupancy
from firecheck.models.project.outlets import Hose, Outlet, Sprinkler
from firecheck.models.project.pipework import Node
from firecheck.models.project.project import SINGLE, Project
from firecheck.models.results.solution import Need

if TYPE_CHECKING:
    from firecheck.engine.geometry.distances import Distances
    from firecheck.engine.geometry.survey import Survey

Progress = Callable[[str, int, int], None]
"""Told the name of a long task, and how much of how much is done."""


class PreparedProject:
    def __init__(self, project: Project, progress: Progress | None = None) -> None:
        self._progress = progress
        self.closed = [pipe.id for pipe in project.pipes or () if pipe.closed]
        if self.closed:
            project = project.model_copy(
                update={"pipes": tuple(pipe for pipe in project.pipes or () if not pipe.closed)}
            )
        self.tested = as_tested(project)
        """The supplies as rules see them. The hydraulics take those of `project`, carried to their nodes."""
        pairs = zip(project.supplies or (), self.tested or (), strict=True)
        self.computed = {("supplies", "flow"): {new.id for old, new in pairs if new is not old}}
        if self.tested:
            project = project.model_copy(update={"supplies": tuple(at_its_node(each, project) for each in self.tested)})
        self.project, self.corrections = with_true_lengths(project)
        self.measured = {("pipes", "length"): {each.element for each in self.corrections}}
        """For each section and key, the elements whose value was measured."""
        self.network_needs = tuple(self.absent(name) for name in ("nodes", "pipes") if getattr(project, name) is None)
        self.supply_needs = self.network_needs + (() if project.supplies else (self.absent("supplies"),))
        self._solved: dict[Load, SolvedLoad] = {}
        self._rows: dict[str, Mapping[str, int]] = {}
        self._values: dict[str, list[dict[str, Any]]] = {}
        self._sizes: dict[str, int] = {}
        self._nodes: dict[str, list[int]] = {}
        self.defaults: dict[tuple[str, str, float | bool | str], dict[str, None]] = defaultdict(dict)
        """Each default that a rule has read, and the elements for which it stood."""
        self.survey: Survey | None = None
        drawn = [project.building, *(project.floors or ()), *project.rooms, *project.stairs, *project.voids]
        if project.walls or project.doors or any(vars(each)["outline"] for each in drawn):
            from firecheck.engine.geometry import survey

            self.survey = survey.Survey(self.project, self.floors, None if self.network_needs else self.network)
            self.project = self.survey.project
            self.corrections += self.survey.corrections
            self.measured |= self.survey.measured
        refuse_contradictions(self)
        self._measure_building()

    def _measure_building(self) -> None:
        """A stated size yields where the drawing or the outlets show it to be too small."""
        above = [floor.floor for floor in self.floors if floor.floor is not None and floor.floor >= 0]
        plans = self.survey.plans if self.survey else {}
        areas = {number: plans[number].floor.area for number in above if number in plans}
        levels: dict[int, list[float]] = defaultdict(list)
        for hose in (self.project.hoses or ()) if self.project.nodes else ():
            if (number := self.floor_of(hose)) in above:
                levels[number or 0].append(self.node_of(hose).elevation)
        rise = min(levels[max(levels)]) - max(levels[min(levels)]) if levels else 0.0
        shown = {
            "built_area": sum(areas.values()),
            "largest_floor_area": max(areas.values(), default=0.0),
            "access_level_area": areas.get(above[0], 0.0) if above else 0.0,
            "top_floor_height": rise,
            "height": rise,
        }
        self.project, corrections = with_true_building(self.project, shown)
        self.corrections += corrections
        self.measured |= {("building", each.key): {WHOLE} for each in corrections}

    def progress_of(self, task: str) -> Callable[[int, int], None]:
        return partial(self._progress, task) if self._progress else lambda done, total: None

    def absent(self, name: str) -> Need:
        return Need(name, place=Place(self.project.place().file))

    def records(self, scope: str) -> Sequence[Any] | None:
        if scope == "floors":
            return self.floors
        if scope == "supplies":
            return self.tested
        if scope == "occupancies":
            return self._occupancies
        return (getattr(self.project, scope),) if scope in SINGLE else getattr(self.project, scope)

    def values(self, scope: str) -> Sequence[Mapping[str, Any]]:
        """The fields of each record, which are quicker to read in bulk than its attributes."""
        if scope not in self._values:
            self._values[scope] = list(map(vars, self.records(scope) or ()))
        return self._values[scope]

    def is_absent(self, scope: str) -> bool:
        return scope != "scenarios" and self.records(scope) is None

    def size(self, scope: str) -> int:
        """A list that is not written has one row, all unknown. The scenarios have one too: the case at hand."""
        if scope not in self._sizes:
            records = self.records(scope)
            self._sizes[scope] = 1 if scope == "scenarios" or records is None else len(records)
        return self._sizes[scope]

    def note_default(self, section: str, key: str, value: float | bool | str, record: Any) -> None:
        self.defaults[section, key, value].update({record.id: None} if hasattr(record, "id") else {})

    def rows(self, scope: str) -> Mapping[str, int]:
        """The position of each id in its list."""
        if scope not in self._rows:
            self._rows[scope] = {record.id: row for row, record in enumerate(self.records(scope) or ())}
        return self._rows[scope]

    @cached_property
    def _occupancies(self) -> Sequence[Occupancy]:
        return Occupancy.model_construct(set(), id=WHOLE), *self.project.occupancies

    @cached_property
    def floor_needs(self) -> tuple[Need, ...]:
        building = self.project.building
        keys = [key for key in ("floors", "basements") if getattr(building, key) is None]
        return tuple(Need("building", key, None, building.place(key)) for key in keys)

    @cached_property
    def floors(self) -> Sequence[Floor]:
        """Those that the building counts or the file lists. One with no number stands for any that are not counted."""
        project, building = self.project, self.project.building
        listed = {floor.floor: floor for floor in project.floors or ()}
        placed = [*(project.zones or ()), *(project.hoses or ()), *(project.extinguishers or ())]
        used = {*listed, *map(self._stated_floor, placed)}
        ground = 0 if 0 in used and building.floors not in used else 1
        numbers = {*listed, *range(-(building.basements or 0), 0), *range(ground, ground + (building.floors or 0))}
        floors = [listed.get(number) or Floor.model_construct(floor=number) for number in sorted(numbers)]
        return floors + [Floor.model_construct(set(), floor=None)] * bool(self.floor_needs)

    @property
    def single_floor(self) -> bool:
        return (self.project.building.floors, self.project.building.basements) == (1, 0)

    def floor_of(self, record: Any) -> int | None:
        number = self._stated_floor(record)
        return self.floors[0].floor if number is None and self.single_floor else number

    def _stated_floor(self, record: Any) -> int | None:
        row = self.rows("nodes").get(record.node) if isinstance(record, Hose) and record.floor is None else None
        number: int | None = (record if row is None else (self.project.nodes or ())[row]).floor
        return number

    @staticmethod
    def class_of(hose: Hose) -> str | None:
        if hose.standpipe_class or not (hose.hose_size or hose.cabinet):
            return hose.standpipe_class
        large = hose.hose_size >= LARGE_OUTLET if hose.hose_size else hose.cabinet == "large"
        return "I" if large else "II"

    @cached_property
    def standpipes(self) -> Mapping[str, str]:
        """Each hose's standpipe: as stated, or else by the name of its top outlet. It needs the network."""
        hoses, network = self.project.hoses or (), self.network
        found = {hose.id: hose.riser for hose in hoses if hose.riser}
        for stations in (True, False):
            rest = [hose.node for hose in hoses if not hose.riser and (self.class_of(hose) == "II") == stations]
            for chain in standpipes.chains(network, [network.index[node] for node in rest]):
                members = [network.node_ids[node] for node in chain]
                found |= dict.fromkeys(members, f"({members[0]})")
                self.defaults["hoses", "riser", found[members[0]]].update(dict.fromkeys(members))
        return found

    def nodes_of(self, scope: str) -> list[int]:
        """The node of each row of nodes, sprinklers or hoses. It needs the network."""
        if scope not in self._nodes:
            self._nodes[scope] = [self.network.index[name] for name in self.rows(scope)]
        return self._nodes[scope]

    def node_of(self, outlet: Outlet) -> Node:
        return (self.project.nodes or ())[self.rows("nodes")[outlet.node]]

    @cached_property
    def in_zone(self) -> Mapping[str | None, list[Sprinkler]]:
        """By id, so that the file's order does not matter."""
        found: dict[str | None, list[Sprinkler]] = defaultdict(list)
        for sprinkler in sorted(self.project.sprinklers or (), key=lambda each: each.node):
            found[sprinkler.zone].append(sprinkler)
        return found

    @cached_property
    def distances(self) -> "Distances":
        """Only where there is a `survey`."""
        from firecheck.engine.geometry.distances import Distances

        assert self.survey is not None
        return Distances(self.survey)

    @cached_property
    def all_wet(self) -> bool:
        """Whether no pipe can be one that stands empty."""
        zones = self.project.zones
        if self.project.installation.standpipe_type.endswith("dry"):
            return False
        return self.project.sprinklers == () or (
            bool(zones) and all(z.system in ("wet", "deluge") for z in zones or ())
        )

    @cached_property
    def network(self) -> Network:
        """Only where there are no `network_needs`."""
        return Network(self.project)

    @cached_property
    def static(self) -> StaticPressures:
        """Only where there are no `supply_needs`."""
        return StaticPressures(self.network)

    def solved(self, load: Load) -> SolvedLoad:
        if load not in self._solved:
            self._solved[load] = SolvedLoad(self.network, load)
        return self._solved[load]

    @contextmanager
    def solving(self, name: str, place: Place | None = None) -> Iterator[None]:
        """A solve that does not converge is an error, never numbers."""
        try:
            with np.errstate(all="ignore"):
                yield
        except (NotConverged, OverflowError, np.linalg.LinAlgError):
            place = place or Place(self.project.place().file)
            raise InputError([Invalid("no-steady-state", case=name).at(place)]) from None
