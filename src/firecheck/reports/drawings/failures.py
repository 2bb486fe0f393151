"""What a drawing is to show in red, with the number that each failure has in the report."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from firecheck.models.results.review import Finding, Patch

Element = tuple[str, str]
"""A list of the project, and an id in it."""
_NOT_OF_THE_DEMAND = ("pipes", "nodes", "valves", "sprinklers", "hoses")
"""Where one of these fails in a load case, the fault is its own and not that of the design area."""


@dataclass
class Failures:
    """Each mapping is in the order in which the findings were added, and holds the numbers of their failures."""

    elements: dict[Element, list[int]] = field(default_factory=dict)
    cases: dict[str, list[int]] = field(default_factory=dict)
    """The design areas and the sets of hoses, by their load case."""
    regions: dict[float, dict[str, list[Patch]]] = field(default_factory=dict)
    """The failing parts of each floor, under the number and the title of their failure."""
    conditions: set[Element] = field(default_factory=set)
    """The elements that would fail a rule of a later stage."""

    def add(self, number: int, title: str, findings: Iterable[Finding]) -> None:
        for finding in findings:
            section = finding.rule.subjects
            if section != "scenarios":
                _add_once(self.elements.setdefault((section, finding.subject), []), number)
            if finding.load_case and section not in _NOT_OF_THE_DEMAND:
                _add_once(self.cases.setdefault(finding.load_case, []), number)
            if section == "floors" and (floor := floor_number(finding.subject)) is not None and finding.region:
                patches = self.regions.setdefault(floor, {}).setdefault(f"({number}) {title}", [])
                patches += finding.region


def _add_once(numbers: list[int], number: int) -> None:
    if number not in numbers:
        numbers.append(number)


def numbered(numbers: Iterable[int | str]) -> str:
    return f"({', '.join(map(str, numbers))})"


def floor_number(subject: str) -> int | None:
    return int(subject) if subject.lstrip("-").isdigit() else None
