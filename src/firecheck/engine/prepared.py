"""A reconciled project with its network prepared, and all that is solved or measured on it kept for reuse."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from firecheck.engine.hydraulics import piping, standpipes
from firecheck.engine.hydraulics.draws import Load
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.solver.newton import NotConverged
from firecheck.engine.hydraulics.static_pressure import StaticPressures
from firecheck.engine.index import ProjectIndex
from firecheck.engine.reconcile.prescribed import by_hazen_williams
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.outlets import Sprinkler
from firecheck.models.results.solution import Correction, Need

if TYPE_CHECKING:
    from firecheck.engine.geometry.distances import Distances

Progress = Callable[[str, int, int], None]
"""Told the name of a long task, and how much of how much is done."""


class PreparedProject(ProjectIndex):
    """What every stage after `reconcile` works on. It never changes the project."""

    def __init__(self, reconciled: Reconciled, progress: Progress | None = None) -> None:
        super().__init__(reconciled.project)
        self.reconciled = reconciled
        self.survey = reconciled.survey
        self.defaults: dict[tuple[str, str, float | bool | str], dict[str, None]] = defaultdict(dict)
        """Each default that a rule has read, and the elements for which it stood."""
        self.overruled_facts: list[Correction] = []
        """Stated values that a slow measurement overruled. Such a one is made only when a rule reads its fact."""
        self._progress = progress
        self._solved: dict[Load, SolvedLoad] = {}
        self._nodes: dict[str, list[int]] = {}

    def records(self, scope: str) -> Sequence[Any] | None:
        """Rules see a main as its gauge showed it. The hydraulics take it as carried to its node."""
        return self.reconciled.supplies_as_tested if scope == "supplies" else super().records(scope)

    def note_default(self, section: str, key: str, value: float | bool | str, record: Any) -> None:
        elements = self.defaults[section, key, value]
        if hasattr(record, "id"):
            elements[record.id] = None

    def progress_of(self, task: str) -> Callable[[int, int], None]:
        return partial(self._progress, task) if self._progress else lambda done, total: None

    @cached_property
    def network(self) -> Network:
        """Only where there are no `network_needs`."""
        return Network(self.project)

    @cached_property
    def by_hazen_williams(self) -> "PreparedProject | None":
        """For the packs that prescribe it; None where this one serves. What their rules read is noted here."""
        reconciled = by_hazen_williams(self.reconciled)
        if reconciled is None:
            return None
        prepared = PreparedProject(reconciled, self._progress)
        prepared.defaults = self.defaults
        prepared.overruled_facts = self.overruled_facts
        return prepared

    @cached_property
    def static(self) -> StaticPressures:
        """Only where there are no `static_needs`."""
        return StaticPressures(self.network)

    def coverage_to_search(self, sprinkler: Sprinkler) -> float | None:
        """As stated or measured, or else as estimated from its neighbours."""
        neighbourhood = self.reconciled.neighbourhoods.get(sprinkler.node)
        return neighbourhood.coverage if neighbourhood else sprinkler.coverage

    def solve_needs(self, nodes: Iterable[str], at: str | None = None) -> list[Need]:
        """What the network lacks for water to be drawn at these nodes. A pipe that brings them none needs no size."""
        needs = [*self.network_needs, *self.elevation_needs]
        if self.network_needs or not self.size_needs:
            return needs
        network = self.network
        drawing = [network.index[node] for node in nodes]
        links = piping.links_to(network.circuit(network.fire_pumps), drawing)
        if at is not None:
            links |= piping.links_to(network.circuit(network.fire_pumps), [network.index[at]])
            links |= piping.links_to(network.circuit(network.fire_pumps, network.index[at]), drawing)
        return needs + self.sizes_needed(links)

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

    def nodes_of(self, scope: str) -> list[int]:
        """The node of each row of nodes, sprinklers or hoses. It needs the network."""
        if scope not in self._nodes:
            self._nodes[scope] = [self.network.index[name] for name in self.rows(scope)]
        return self._nodes[scope]

    @cached_property
    def standpipes(self) -> Mapping[str, str]:
        """Each hose's standpipe: as stated, or else by the name of its top outlet. Only with no `static_needs`."""
        hoses, network = self.project.hoses or (), self.network
        risers = {hose.id: hose.riser for hose in hoses if hose.riser}
        unnamed = [hose for hose in hoses if not hose.riser]
        for stations in (True, False):
            nodes = [network.index[hose.node] for hose in unnamed if hose.is_station == stations]
            for chain in standpipes.chains(network, nodes):
                outlets = [network.node_ids[node] for node in chain]
                riser = f"({outlets[0]})"
                risers |= dict.fromkeys(outlets, riser)
                self.defaults["hoses", "riser", riser].update(dict.fromkeys(outlets))
        return risers

    @cached_property
    def distances(self) -> "Distances":
        """Only where there is a `survey`."""
        from firecheck.engine.geometry.distances import Distances

        assert self.survey is not None
        return Distances(self.survey)
