"""Puts values into the reader's language and units."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.project.project import ID_KEYS, Project
from firecheck.models.results.review import (
    CONSISTENCY,
    ROW_CHECKS,
    Citation,
    Declared,
    Figures,
    Finding,
    IdleDeclaration,
    PackInfo,
)
from firecheck.models.results.solution import ScenarioResult
from firecheck.models.units import UnitSystem
from firecheck.reports.wording.inputs import InputWording
from firecheck.reports.wording.quantities import DIGITS, figure, money
from firecheck.reports.wording.shown_in_spanish import Line, working_lines
from firecheck.rules.pack import Rule

__all__ = ["DIGITS", "Wording", "figure", "money", "with_edition"]

_TEST_OVER_A_LIST = re.compile(r"^(all|any)\(| where ")


def with_edition(title: str, edition: str | None) -> str:
    """Unless the title already shows it, or it has no year or number."""
    if edition and edition not in title and any(map(str.isdigit, edition)):
        return f"{title}, {edition}"
    return title


class Wording(InputWording):
    """Says texts, quantities and findings in one language and one system of units. Called, it gives a text by name."""

    def __init__(
        self,
        lang: Language,
        units: UnitSystem | None = None,
        cases: Iterable[ScenarioResult] = (),
        project: Project | None = None,
        *,
        cite_entities: bool = True,
    ) -> None:
        """Given the `project`, it names keys as that spells them, and a drawn element with its handle or GlobalId."""
        super().__init__(lang)
        self.units = units or UnitSystem("metric")
        self._cases = {case.id: case for case in cases}
        self._project = project if cite_entities else None
        if project:
            self.spell_as(project)
        self._entities: dict[str, dict[str, Place]] = {}
        self._compared = lru_cache(256)(self._compare)

    def classes(self, finding: Finding) -> str:
        """The classifications behind a finding, the first link first, each with the item that decided it."""
        links = []
        for given in reversed(finding.inputs):
            if given.label and isinstance(given.source, Citation):
                links.append(f"{self.phrase(given.title)}: {self.phrase(given.label)} ({self.brief(given.source)})")
        return " → ".join(links)

    def subject(self, finding: Finding) -> str:
        scope = finding.rule.subjects
        is_stated_scenario = finding.scenario in self._cases and self._cases[finding.scenario].pack is None
        case = finding.scenario if is_stated_scenario or not finding.load_case else self.case(finding.load_case)
        if scope == "scenarios" and finding.subject == finding.scenario:
            return self.element(scope, finding.subject) if case == finding.subject else str(case)
        name = self.element(scope, finding.subject)
        if place := self.entity(scope, finding.subject):
            name += f" (GlobalId {place.global_id})" if place.global_id else f" ({self('handle', id=place.entity)})"
        if finding.rule.id.startswith(ROW_CHECKS) and finding.inputs:
            name += f" ({self.source(finding.inputs[0])})"
        return f"{name} {self('in-case', case=case)}" if case else name

    def element(self, section: str, id: str) -> str:
        """A case that a pack made goes by its title, or by its zone and what it is the worst by."""
        case = self._cases.get(id) if section == "scenarios" else None
        if case and case.name:
            return self.case(id)
        zone, _, measure = id.rpartition("/")
        if section == "scenarios" and not case and measure in ("pressure", "margin", "flow"):
            id = f"{zone} ({self('search.worst', by=self(f'search.{measure}')).lower()})"
        return super().element(section, id)

    def entity(self, section: str, id: str) -> Place | None:
        """Where an element of the project is drawn, if it is."""
        if section not in self._entities:
            rows = getattr(self._project, section, None) if section in ID_KEYS else None
            drawn = [row for row in rows or () if row.is_drawn]
            self._entities[section] = {str(getattr(row, ID_KEYS[section])): row.place() for row in drawn}
        return self._entities[section].get(id)

    def case(self, id: str) -> str:
        """A scenario by its id, and a pack's load case by its title."""
        name = self._cases[id].name if id in self._cases else None
        if name is None:
            return id
        details = [name.part] if name.part else []
        if name.measure:
            details.append(self("search.worst", by=self(f"search.{name.measure}")).lower())
        title = self.phrase(name.title)
        return f"{title} ({', '.join(details)})" if details else title

    def _compare(self, figures: Figures) -> str:
        if not figures.required:
            return ""
        text = self("found-required", found=self.actual(figures), required=self.required(figures))
        margin = self.margin(figures)
        return f"{text}; {self('margin').lower()} {margin}" if margin else text

    def figures(self, finding: Finding, figures: Figures | None = None) -> str:
        if finding.rule.pack == CONSISTENCY:
            return self._at_odds(finding)
        text = self._compared(figures or finding.figures)
        if finding.marginal:
            text += f" ({self('marginal')})"
        return f"{text}; {self.region(finding)}" if finding.region else text

    def _at_odds(self, finding: Finding) -> str:
        """The values that cannot all be true, each with its place."""
        # A test over a list reads as code. The elements that decide it are among the inputs too.
        inputs = [given for given in finding.inputs if not _TEST_OVER_A_LIST.search(given.name)] or finding.inputs
        placed = [given for given in inputs if isinstance(given.source, Place)]
        derived = [given for given in inputs if isinstance(given.source, str) and "." in given.name]
        values = placed if len(placed) > 1 else placed + derived
        stated = [f"{self.input_name(given)} = {self.input_value(given)} ({self.source(given)})" for given in values]
        return self.some(stated, 6, "; ")

    def region(self, finding: Finding) -> str:
        """How much floor, and about where its largest piece is."""
        xs, ys = zip(*finding.region[0].outline, strict=True)
        area = self.quantity(sum(patch.area for patch in finding.region), "area", 3)
        return self("region", n=len(finding.region), area=area, x=self._extent(xs), y=self._extent(ys))

    def _extent(self, coordinates: Sequence[float]) -> str:
        return f"{self.number(min(coordinates), 'length', 3)}…{self.quantity(max(coordinates), 'length', 3)}"

    def message(self, finding: Finding, figures: Figures | None = None) -> str:
        """A finding as one sentence."""
        parts = [self(f"verdict.{finding.verdict}").lower(), self.figures(finding, figures)]
        if finding.declared:
            parts = [self("verdict.declared").lower(), self.declared(finding.declared)]
        if finding.variance:
            parts.append(self("verdict.waived").lower())
        if needs := finding.needs:
            parts.append(f"{self('needs').lower()} {self.needs(needs)}")
        text = f"{self.phrase(finding.rule.title)}. {self.subject(finding)}: {'; '.join(filter(None, parts))}."
        return f"{text} {self.phrase(finding.rule.note)}".strip() if finding.verdict == "review" else text

    def declared(self, declared: Declared) -> str:
        text = self("declared-by", by=declared.by, date=declared.date.isoformat(), reference=declared.reference)
        return f"{text} ({declared.note})" if declared.note else text

    def idle(self, idle: IdleDeclaration) -> str:
        declared = idle.declared
        subject = f" ({declared.subject})" if declared.subject else ""
        return f"{declared.place}: {declared.rule}{subject}: {self(f'idle.{idle.reason}')}"

    def day(self, date: datetime.date) -> str:
        return self("long-date", day=date.day, month=self("month-names").split()[date.month - 1], year=date.year)

    def edition(self, pack: PackInfo) -> str:
        """Its title, with its edition unless that already shows."""
        title = with_edition(self.phrase(pack.title), pack.edition)
        if pack.superseded:
            title += f", {self('is-superseded')}"
        return title

    def rule_in_spanish(self, rule: Rule) -> Iterator[Line]:
        return working_lines(
            rule, self, self.citation, lambda citation: self.clause_number(citation) or self("no-clause")
        )

    def pack_scope(self, pack: PackInfo) -> str:
        parts = [self("edition", edition=pack.edition)] if pack.edition else []
        if pack.superseded:
            parts.append(self("superseded", by=self.phrase(pack.superseded)))
        parts.append(self.phrase(pack.note))
        if pack.omits:
            parts.append(self("omits", what=self.phrase(pack.omits)))
        return " ".join(filter(None, parts))

    def pack(self, pack: PackInfo) -> str:
        reference = f", {self('referenced-by', pack=pack.referenced_by)}" if pack.referenced_by else ""
        return f"{self.phrase(pack.title)} [{pack.id}]{reference}."
