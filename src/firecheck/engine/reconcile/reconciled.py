"""What each step of the stage takes and returns."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, Self

from firecheck.engine.hydraulics.network import Network
from firecheck.engine.index import ProjectIndex
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.pipework import Pipe, Supply
from firecheck.models.project.project import Project
from firecheck.models.results.solution import Correction

if TYPE_CHECKING:
    from firecheck.engine.geometry.neighbours import Neighbourhood
    from firecheck.engine.geometry.survey import Survey

ValueId = tuple[str, str, str]
"""A section, the id of an element in it, and a key."""
Derivation = Literal["measured", "computed"]
_PIPES_NAMED = 8


@dataclass(frozen=True)
class Reconciled:
    """A project as it is solved and judged, with how it differs from what was typed."""

    project: Project
    corrections: tuple[Correction, ...] = ()
    """The stated values that were overruled. Reports show both figures."""
    derived: Mapping[ValueId, Derivation] = field(default_factory=dict)
    """Every value that was not typed, whether it overruled one or filled a gap."""
    closed_pipes: tuple[str, ...] = ()
    """The ids of those that were left out."""
    supplies_as_tested: tuple[Supply, ...] | None = None
    """With the pressures that their gauges showed. Those of `project` are carried to their nodes."""
    survey: "Survey | None" = None
    """The measurements of the drawn floors, if any is drawn."""
    neighbourhoods: Mapping[str, "Neighbourhood"] = field(default_factory=dict)
    """By node, what its neighbours show of each sprinkler that has no coverage and is on a floor with no outline."""
    network: Network | None = None
    """Its layout, for later steps to walk. None where it has no nodes, pipes or supplies."""
    doubted_pipes: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """By id, the keys of a pipe that seem too kind, with the values of a second reading."""
    typed: "Reconciled | None" = None
    """The project before it was cross-examined."""

    @cached_property
    def index(self) -> ProjectIndex:
        return ProjectIndex(self.project)

    def with_sections(self, **sections: Any) -> Self:
        """With these in place of the project's own."""
        return replace(self, project=self.project.model_copy(update=sections))

    def with_derived(self, values: Iterable[ValueId], how: Derivation) -> Self:
        return replace(self, derived={**self.derived, **dict.fromkeys(values, how)})

    def with_corrections(self, corrections: Iterable[Correction]) -> Self:
        """It records them. The values themselves are changed by `with_sections`."""
        added = tuple(corrections)
        values = [(correction.section, correction.element, correction.key) for correction in added]
        return replace(self, corrections=self.corrections + added).with_derived(values, "measured")

    def with_warnings(self, warnings: Iterable[Problem]) -> Self:
        """They join those of the reader."""
        origin = self.project.origin
        added = tuple(warning for warning in warnings if warning not in origin.warnings)
        return self.with_sections(origin=replace(origin, warnings=origin.warnings + added)) if added else self

    def warning_of(self, code: str, pipes: Sequence[Pipe], key: str, **details: str) -> Self:
        """With one warning for a key of several pipes, placed at the first."""
        names = ", ".join(pipe.id for pipe in pipes[:_PIPES_NAMED])
        if len(pipes) > _PIPES_NAMED:
            names += f", … +{len(pipes) - _PIPES_NAMED}"
        return self.with_warnings([Invalid(code, pipes=names, **details).at(pipes[0].place(key), f"pipes.{key}")])
