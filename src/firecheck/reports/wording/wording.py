"""Puts values into the reader's language and units."""

import datetime
import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from firecheck.models.catalogue import size_name
from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.project.keys import in_spanish, meaning, options_of
from firecheck.models.project.project import ID_KEYS, Project
from firecheck.models.results.review import (
    CONSISTENCY,
    ROW_CHECKS,
    Amount,
    Citation,
    Declared,
    Figures,
    Finding,
    IdleDeclaration,
    Input,
    PackInfo,
    Value,
)
from firecheck.models.results.solution import Default, Need, ScenarioResult
from firecheck.models.units import TOLERANCE, UnitSystem
from firecheck.reports.wording.citations import CitationWording

DIGITS = 4
_TEST_OVER_A_LIST = re.compile(r"^(all|any)\(| where ")
_SUPERSCRIPTS = str.maketrans("23", "²³")

_STEPS = {
    "flow": 2e-6,
    "pressure": 250,
    "head": 250,
    "power": 100,
    "bore": 1e-4,
    "density": 1e-6,
    "k": 1e-7,
    "area": 0.1,
    "volume": 0.1,
    "number": 1,
    "weight": 10,
}
"""The least difference worth printing in a column, in SI."""


def figure(number: float, digits: int = DIGITS) -> str:
    """To some significant digits, with a decimal point and no thousands mark, which would be read two ways."""
    decimals = digits - 1 - math.floor(math.log10(abs(number))) if number else 0
    text = f"{number:.{min(max(decimals, 0), 14)}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def money(amount: float) -> str:
    """Its thousands are set apart by spaces, which nobody reads as a decimal mark."""
    return f"{amount:,.2f}".replace(",", "\u00a0")


def _is_exact(value: Value) -> bool:
    return not isinstance(value, Amount) or value.low == value.high


def _unequal_ends(actual: Amount, limit: Amount) -> list[tuple[float, float]]:
    """Each finite end of a value, with each finite end of its limit that differs from it."""
    pairs = []
    for value in (actual.low, actual.high):
        for end in (limit.low, limit.high):
            if math.isfinite(value) and math.isfinite(end) and not math.isclose(value, end, rel_tol=TOLERANCE):
                pairs.append((value, end))
    return pairs


class Wording(CitationWording):
    """Says texts, quantities and findings in one language and one system of units. Called, it gives a text by name."""

    def __init__(
        self,
        lang: Language,
        units: UnitSystem | None = None,
        cases: Iterable[ScenarioResult] = (),
        project: Project | None = None,
    ) -> None:
        """Given the `project`, it names a drawn element with its handle or GlobalId."""
        super().__init__(lang)
        self.units = units or UnitSystem("metric")
        self._cases = {case.id: case for case in cases}
        self._project = project
        self._entities: dict[str, dict[str, Place]] = {}
        self._compared = lru_cache(256)(self._compare)

    def unit(self, kind: str) -> str:
        label = self.units.label(kind)
        if label == "months":
            return self(label)
        if kind == "head":
            return self.units.label("length")
        if kind == "k":
            return label.replace("psi^0.5", "√psi").replace("bar^0.5", "√bar")
        return label if "h2o" in label.lower() or "^" in label else label.translate(_SUPERSCRIPTS)

    def number(self, value: float | None, kind: str, digits: int = DIGITS) -> str:
        if value is None:
            return "-"
        number = self.units.express(value, kind)
        if kind == "temperature":
            # A scale's zero is arbitrary, so a temperature goes by decimals: one, unless more digits are asked for.
            number = round(number, max(digits - DIGITS, 0) + 1)
        return figure(number, digits)

    def fixed(self, value: float | None, kind: str) -> str:
        """For a column: every entry has the decimals that suit its unit."""
        if value is None:
            return "-"
        factor = self.units.factor(kind)
        step = _STEPS.get(kind, 0.01) / factor
        decimals = max(-math.floor(math.log10(step) + 1e-9), 0)
        text = f"{value / factor:.{decimals}f}"
        return text.lstrip("-") if float(text) == 0 else text

    def rounded(self, value: float, kind: str) -> str:
        return f"{self.fixed(value, kind)} {self.unit(kind)}"

    def quantity(self, value: float, kind: str, digits: int = DIGITS) -> str:
        if kind == "size":
            inches = size_name(value)
            metric = size_name(value, metric=True)
            return f"{metric} ({inches})" if self.units.base == "metric" and metric != inches else inches
        return f"{self.number(value, kind, digits)} {self.unit(kind)}".strip()

    def value(self, value: Value, digits: int = DIGITS) -> str:
        if value is None:
            return self("unknown")
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, str):
            return value
        return self._amount(value, digits)

    def _amount(self, amount: Amount, digits: int) -> str:
        is_infinite = amount.low == amount.high and amount.exact is None
        if is_infinite:
            if amount.low < 0:
                return self("not-delivered")
            return self("none-there" if amount.kind == "length" else "unbounded")
        low = self.quantity(amount.low, amount.kind, digits) if math.isfinite(amount.low) else ""
        high = self.quantity(amount.high, amount.kind, digits) if math.isfinite(amount.high) else ""
        if low == high:
            return low
        if not high:
            return self("or-more", value=low)
        if low and amount.low != 0:
            return self("range", low=low, high=high)
        return self("or-less", value=high)

    def choice(self, value: Value, digits: int = DIGITS) -> str:
        """A value, where any text is one of the words that a key may be, and not somebody's name for a thing."""
        return in_spanish(value) if isinstance(value, str) and self.lang == "es" else self.value(value, digits)

    def digits(self, finding: Figures) -> int:
        """Enough digits that a value which differs from its limit does not look equal to it."""
        actual = finding.actual
        if not isinstance(actual, Amount):
            return DIGITS
        pairs = []
        for limit in (*finding.required, finding.other_reading):
            if isinstance(limit, Amount):
                pairs += _unequal_ends(actual, limit)
        for digits in range(DIGITS, 12):
            if all(self.number(a, actual.kind, digits) != self.number(b, actual.kind, digits) for a, b in pairs):
                return digits
        return 12

    def actual(self, finding: Figures) -> str:
        return self.choice(finding.actual, self.digits(finding)) if finding.comparison else ""

    def required(self, finding: Figures) -> str:
        comparison = finding.comparison
        if comparison is None:
            return ""
        if comparison == "holds":
            return self("yes")
        if None in finding.required:
            return self("unknown")
        digits = self.digits(finding)
        first = finding.required[0]
        if isinstance(first, Amount) and comparison == "at_least" and first.low <= 0 < first.high < math.inf:
            return self("bound.up-to", limit=self.quantity(first.high, first.kind, digits))
        limits = [self.limit(limit, comparison, digits) for limit in finding.required]
        shown = ", ".join(limits) if comparison == "one_of" else limits[0]
        required = self(f"comparison.{comparison}", limit=shown, upper=limits[-1])
        other = self.limit(finding.other_reading, comparison, digits)
        if finding.other_reading is None or other == shown or not _is_exact(finding.other_reading):
            return required
        return self("other-reading", required=required, other=other)

    def limit(self, limit: Value, comparison: str | None, digits: int = DIGITS) -> str:
        """A limit known only on its lenient side is given by that side."""
        if isinstance(limit, Amount) and limit.low != limit.high:
            if comparison == "at_least" and math.isinf(limit.high):
                return self("bound.at_least", limit=self.quantity(limit.low, limit.kind, digits))
            if comparison in ("at_least", "at_most") and math.isfinite(limit.high - limit.low):
                low = self.quantity(limit.low, limit.kind, digits)
                high = self.quantity(limit.high, limit.kind, digits)
                if low == high:
                    return low
                lenient, strict = (low, high) if comparison == "at_least" else (high, low)
                return self("bound.range", limit=lenient, other=strict)
            if comparison == "at_most" and math.isinf(limit.low):
                return self("bound.at_most", limit=self.quantity(limit.high, limit.kind, digits))
        return self.choice(limit, digits)

    def classes(self, finding: Finding) -> str:
        """The classifications behind a finding, the first link first, each with the item that decided it."""
        links = []
        for given in reversed(finding.inputs):
            if given.label and isinstance(given.source, Citation):
                links.append(f"{self.phrase(given.title)}: {self.phrase(given.label)} ({self.brief(given.source)})")
        return " → ".join(links)

    def margin(self, finding: Figures) -> str:
        actual = finding.actual
        if finding.margin is None or not isinstance(actual, Amount) or actual.kind == "size":
            return ""
        number = figure(finding.margin / self.units.factor(actual.kind), 3)
        sign = "+" if finding.margin > 0 else ""
        return f"{sign}{number} {self.unit(actual.kind)}".strip()

    def working(self, finding: Finding) -> str:
        return "".join(term if isinstance(term, str) else self.value(term) for term in finding.working)

    def subject(self, finding: Finding) -> str:
        scope = finding.rule.subjects
        is_stated_scenario = finding.scenario in self._cases and self._cases[finding.scenario].pack is None
        case = finding.scenario if is_stated_scenario or not finding.load_case else self.case(finding.load_case)
        if scope == "scenarios" and finding.subject == finding.scenario:
            return f"{self('one.scenarios')} {case}" if case == finding.subject else str(case)
        name = self("one.building") if finding.subject == "building" else f"{self(f'one.{scope}')} {finding.subject}"
        if place := self.entity(scope, finding.subject):
            name += f" (GlobalId {place.global_id})" if place.global_id else f" (handle {place.entity})"
        if finding.rule.id.startswith(ROW_CHECKS) and finding.inputs:
            name += f" ({self.source(finding.inputs[0])})"
        return f"{name} {self('in-case', case=case)}" if case else name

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
        stated = [f"{given.name} = {self.input_value(given)} ({self.source(given)})" for given in values]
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

    def source(self, given: Input) -> str:
        if isinstance(given.source, Citation):
            return self.citation(given.source)
        return str(given.source) if isinstance(given.source, Place) else self(f"source.{given.source}")

    def input_title(self, given: Input) -> str:
        if given.title:
            return "" if given.title.en == given.name else self.phrase(given.title)
        if given.name.startswith("count("):
            key_meaning = meaning(given.name[len("count(") : -1])
        else:
            section, _, key = re.sub(r"\[.*\]", "", given.name).rpartition(".")
            key_meaning = meaning(section.removeprefix("scenarios."), key) if section else None
        if not key_meaning:
            return ""
        return self.phrase(key_meaning.words).partition(";")[0]

    def day(self, date: datetime.date) -> str:
        return self("long-date", day=date.day, month=self("month-names").split()[date.month - 1], year=date.year)

    def edition(self, pack: PackInfo) -> str:
        """Its title, with its edition unless that already shows."""
        title = self.phrase(pack.title)
        if pack.edition and pack.edition not in title and any(map(str.isdigit, pack.edition)):
            title += f", {pack.edition}"
        if pack.superseded:
            title += f", {self('is-superseded')}"
        return title

    def input_value(self, given: Input) -> str:
        label = self.phrase(given.label)
        if label:
            return label
        section = re.split(r"[.\[]", given.name)[0]
        key = given.name.rpartition(".")[2]
        return self.choice(given.value) if options_of(section, key) else self.value(given.value)

    def key(self, need: Need) -> str:
        return str(need._replace(element=None))

    def hint(self, need: Need) -> str:
        """What a key holds."""
        key_meaning = meaning(need.section, need.key) if need.reason == "absent" else None
        if key_meaning:
            return self.phrase(key_meaning.words)
        return self("one-of") if need.options else ""

    @staticmethod
    def options(need: Need) -> str:
        """The words that a key may be."""
        if need.options:
            return ", ".join(need.options)
        if need.reason == "absent":
            return ", ".join(options_of(need.section, need.key or ""))
        return ""

    def need(self, need: Need) -> str:
        """What to add, without naming the element."""
        key = self.key(need)
        if need.reason == "absent":
            can_be_empty = need.key is None and need.section not in ("date", "nodes", "pipes", "supplies", "scenarios")
            return self("need.list", section=key) if can_be_empty else key
        name = f"need.not-drawn.{need.key}" if need.reason == "not-drawn" else f"need.{need.reason}"
        return self(name, key=need.key if need.reason == "no-row" else key, section=need.section)

    def needs(self, needs: Iterable[Need]) -> str:
        grouped: dict[str, list[str]] = {}
        for need in needs:
            elements = grouped.setdefault(self.need(need), [])
            if need.element is not None:
                elements.append(need.element)
        return "; ".join(f"{what} ({self.some(names)})" if names else what for what, names in grouped.items())

    def default(self, default: Default) -> str:
        key = f"{default.section}.{default.key}" if default.key else default.section
        return f"{key} = {default.value}" + (f": {self.some(default.elements, 4)}" if default.elements else "")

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
