"""Finds where a failure is, and chooses the drawing that can show it."""

from collections.abc import Sequence
from functools import cached_property

from firecheck.models.results.solution import Solution
from firecheck.reports.document import Figure
from firecheck.reports.drawings.failures import Failures, floor_number
from firecheck.reports.drawings.layout import Layout, Level
from firecheck.reports.drawings.locator.diagram import diagram_figure
from firecheck.reports.drawings.locator.plan import plan_figure
from firecheck.reports.drawings.locator.risers import SupplyTree
from firecheck.reports.drawings.locator.targets import Target
from firecheck.reports.wording.wording import Wording


class Locator:
    """Draws the small figures of one project."""

    def __init__(self, solution: Solution) -> None:
        self._layout = Layout(solution.project)
        self._cases = {case.id: case for case in solution.scenarios}

    @cached_property
    def _tree(self) -> SupplyTree:
        return SupplyTree(self._layout.project)

    def figure(self, name: str, failures: Failures, say: Wording) -> Figure | None:
        """It shows the place of the first finding that has one. None if none has."""
        targets = [*self._elements(failures, say), *self._load_cases(failures, say)]
        for target in targets:
            for level in filter(self._has_plan, target.points):
                patches = [patch for listed in failures.regions.get(level, {}).values() for patch in listed]
                return plan_figure(name, self._layout, level, targets, patches, say)
            if target.nodes and self._layout.project.pipes:
                on_network = [other for other in targets if other.nodes]
                return diagram_figure(name, self._layout, self._tree, on_network, say)
        return None

    def _elements(self, failures: Failures, say: Wording) -> list[Target]:
        layout = self._layout
        targets = []
        for element in failures.elements:
            section, name = element
            nodes = self._nodes_on_floor(name) if section == "floors" else layout.nodes_of.get(element, ())
            if section in ("zones", "floors"):
                name = f"{say(f'one.{section}')} {name}"
            points = layout.points_of(element)
            if nodes or points:
                targets.append(Target(element, name, nodes, points))
        return targets

    def _nodes_on_floor(self, subject: str) -> Sequence[str]:
        number = floor_number(subject)
        return () if number is None else self._layout.stated_on.get(number, ())

    def _load_cases(self, failures: Failures, say: Wording) -> list[Target]:
        """Each set of outlets once."""
        targets: dict[frozenset[str], Target] = {}
        for case in (self._cases[name] for name in failures.cases if name in self._cases):
            if outlets := (*case.sprinklers, *case.hoses):
                kind = say("plan.design-area" if case.sprinklers else "plan.hose-set")
                name = kind if case.pack else case.id
                target = Target(("scenarios", case.id), name, outlets, self._layout.points_at(outlets))
                targets.setdefault(frozenset(outlets), target)
        return list(targets.values())

    def _has_plan(self, level: Level) -> bool:
        """A riser alone is a dot in plan, by which nobody could find a place."""
        points = {*self._layout.outline_of(level), *self._layout.nodes_on.get(level, {}).values()}
        return len(points) > 2
