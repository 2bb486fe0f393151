"""A project with what is worked out from it once: its prepared network, static pressures and solved loads."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any

import numpy as np

from firecheck.engine.hydraulics.load import Load, SolvedLoad
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.newton import NotConverged
from firecheck.engine.hydraulics.standing import StaticPressures
from firecheck.models.problems import InputError, Invalid, Place
from firecheck.models.project import Project
from firecheck.models.solution import Need


class Site:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.network_needs = tuple(self.absent(name) for name in ("nodes", "pipes") if getattr(project, name) is None)
        self.supply_needs = self.network_needs + (() if project.supplies else (self.absent("supplies"),))
        self._solved: dict[Load, SolvedLoad] = {}
        self._rows: dict[str, Mapping[str, int]] = {}

    def absent(self, name: str) -> Need:
        return Need(name, place=Place(self.project.place().file))

    def records(self, scope: str) -> Sequence[Any] | None:
        return (self.project.building,) if scope == "building" else getattr(self.project, scope)

    def rows(self, scope: str) -> Mapping[str, int]:
        """The position of each id in its list."""
        if scope not in self._rows:
            self._rows[scope] = {record.id: row for row, record in enumerate(self.records(scope) or ())}
        return self._rows[scope]

    @cached_property
    def all_wet(self) -> bool:
        """Whether no pipe can be one that stands empty."""
        zones = self.project.zones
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
