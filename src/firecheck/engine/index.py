"""Finds a project's elements by list and id, and names the lists that it lacks. It solves and changes nothing."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from firecheck.models.place import Place
from firecheck.models.project.building import BUILDING_ID, Occupancy
from firecheck.models.project.floors import Floors
from firecheck.models.project.outlets import Outlet, Sprinkler
from firecheck.models.project.pipework import Node
from firecheck.models.project.project import SINGLE_SECTIONS, Project
from firecheck.models.results.solution import Need

_MOST_SIZES_NAMED = 100


class ProjectIndex:
    """A project's lists as rules see them. A scope is the name of a list, or of a section with a single record."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.floors = Floors(project)
        self.network_needs = tuple(self.absent(name) for name in ("nodes", "pipes") if getattr(project, name) is None)
        self.supply_needs = self.network_needs
        if not project.supplies:
            self.supply_needs += (self.absent("supplies"),)
        self._rows: dict[str, Mapping[str, int]] = {}
        self._values: dict[str, list[dict[str, Any]]] = {}
        self._sizes: dict[str, int] = {}

    def absent(self, name: str) -> Need:
        return Need(name, place=Place(self.project.place().file))

    @cached_property
    def elevation_needs(self) -> tuple[Need, ...]:
        """One need for all the drawn nodes that have no elevation. While it stands, no height is reckoned with."""
        for node in self.project.nodes or ():
            if node.elevation is None:
                return (Need("nodes", "elevation", place=node.place()),)
        return ()

    @cached_property
    def size_needs(self) -> Mapping[int, Need]:
        """That of each unsized pipe, by its row."""
        pipes = enumerate(self.project.pipes or ())
        return {row: Need("pipes", "size", pipe.id, pipe.place()) for row, pipe in pipes if pipe.is_unsized}

    def sizes_needed(self, links: Iterable[int]) -> list[Need]:
        """Among these links of the network. Very many are one need, which each of many findings would repeat."""
        needs = [self.size_needs[link] for link in sorted(links) if link in self.size_needs]
        return needs if len(needs) <= _MOST_SIZES_NAMED else [Need("pipes", "size", place=needs[0].place)]

    @property
    def needs_no_scenarios(self) -> bool:
        """Whether it has a network and no `scenarios`, so that the cases which packs find stand in for them."""
        return self.project.scenarios is None and not self.network_needs

    @property
    def static_needs(self) -> tuple[Need, ...]:
        """What is lacking to tell the pressures at rest, and which outlets share a standpipe."""
        return *self.supply_needs, *self.elevation_needs

    def records(self, scope: str) -> Sequence[Any] | None:
        """None for a list that is not written."""
        if scope == "floors":
            return self.floors.all
        if scope == "occupancies":
            return self._occupancies
        section: Any = getattr(self.project, scope)
        return (section,) if scope in SINGLE_SECTIONS else section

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

    def rows(self, scope: str) -> Mapping[str, int]:
        """The position of each id in its list."""
        if scope not in self._rows:
            self._rows[scope] = {record.id: row for row, record in enumerate(self.records(scope) or ())}
        return self._rows[scope]

    def node_of(self, outlet: Outlet) -> Node:
        return (self.project.nodes or ())[self.rows("nodes")[outlet.node]]

    @cached_property
    def _occupancies(self) -> Sequence[Occupancy]:
        return Occupancy.model_construct(set(), id=BUILDING_ID), *self.project.occupancies

    @cached_property
    def floor_needs(self) -> tuple[Need, ...]:
        building = self.project.building
        keys = [key for key in ("floors", "basements") if getattr(building, key) is None]
        return tuple(Need("building", key, None, building.place(key)) for key in keys)

    @property
    def single_storey(self) -> bool:
        return self.project.building.floors == 1 and self.project.building.basements == 0

    @cached_property
    def in_zone(self) -> Mapping[str | None, list[Sprinkler]]:
        """The sprinklers of each zone, in order of id, so that the file's order does not matter."""
        by_zone: dict[str | None, list[Sprinkler]] = defaultdict(list)
        for sprinkler in sorted(self.project.sprinklers or (), key=lambda sprinkler: sprinkler.node):
            by_zone[sprinkler.zone].append(sprinkler)
        return by_zone

    @cached_property
    def all_wet(self) -> bool:
        """Whether no pipe can be one that stands empty."""
        project = self.project
        if project.installation.standpipe_type.endswith("dry"):
            return False
        if project.sprinklers == ():
            return True
        if not project.zones:
            return False
        return all(zone.system in ("wet", "deluge") for zone in project.zones)
