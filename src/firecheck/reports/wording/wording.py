"""Puts values into the reader's language and units."""

import datetime
import math
import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any

from firecheck.models.catalogue import size_name
from firecheck.models.phrase import Language, Phrase
from firecheck.models.place import Place
from firecheck.models.project.keys import in_spanish, meaning, options_of
from firecheck.models.results.review import (
    Amount,
    Citation,
    Declared,
    Figures,
    Finding,
    IdleDeclaration,
    Input,
    PackInfo,
    RuleInfo,
    Value,
)
from firecheck.models.results.solution import Default, Need, ScenarioResult
from firecheck.models.shipped import shipped_text
from firecheck.models.units import TOLERANCE, UnitSystem

DIGITS = 4
TOPICS = ("review", "report", "calculation", "files", "advice", "web")
_SUPERSCRIPTS = str.maketrans("23", "²³")


_STEPS = {"flow": 2e-6, "pressure": 250, "head": 250, "power": 100, "bore": 1e-4, "density": 1e-6}
_STEPS |= {"k": 1e-7, "area": 0.1, "volume": 0.1, "number": 1, "weight": 10}
"""The least difference worth printing in a column, in SI."""


@cache
def _wording(topic: str) -> Any:
    return shipped_text(f"reports/wording/{topic}.yaml")


@cache
def _entry(name: str) -> Any:
    return next(_wording(topic)[name] for topic in TOPICS if name in _wording(topic))


def figure(number: float, digits: int = DIGITS) -> str:
    """To some significant digits, with a decimal point and no thousands mark, which would be read two ways."""
    decimals = digits - 1 - math.floor(math.log10(abs(number))) if number else 0
    text = f"{number:.{min(max(decimals, 0), 14)}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def money(amount: float) -> str:
    """Its thousands are set apart by spaces, which nobody reads as a decimal mark."""
    return f"{amount:,.2f}".replace(",", "\u00a0")


def _is_exact(value: Value) -> bool:
    return not isinstance(value, Amount) or value.low == value.high


class Wording:
    def __init__(self, lang: Language, units: UnitSystem | None = None, cases: Iterable[ScenarioResult] = ()) -> None:
        self.lang, self.units = lang, units or UnitSystem("metric")
        self._cases = {case.id: case for case in cases}
        self._compared = lru_cache(256)(self._compare)

    def __call__(self, name: str, /, **values: object) -> str:
        text = _entry(name)[self.lang]
        return str(text[values["n"] != 1] if isinstance(text, list) else text).format_map(values)

    def phrase(self, phrase: Phrase | None) -> str:
        return phrase[self.lang] if phrase else ""

    def some(self, names: Sequence[str], most: int = 8, between: str = ", ") -> str:
        if len(names) <= most + 1:
            return between.join(names)
        return f"{between.join(names[:most])} {self('more', n=len(names) - most)}"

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
        # A scale's zero is arbitrary, so a temperature goes by decimals: one, unless more digits are asked for.
        return figure(round(number, max(digits - DIGITS, 0) + 1) if kind == "temperature" else number, digits)

    def fixed(self, value: float | None, kind: str) -> str:
        """For a column: every entry has the decimals that suit its unit."""
        if value is None:
            return "-"
        step = _STEPS.get(kind, 0.01) / self.units.factor(kind)
        text = f"{value / self.units.factor(kind):.{max(-math.floor(math.log10(step) + 1e-9), 0)}f}"
        return text.lstrip("-") if float(text) == 0 else text

    def rounded(self, value: float, kind: str) -> str:
        return f"{self.fixed(value, kind)} {self.unit(kind)}"

    def quantity(self, value: float, kind: str, digits: int = DIGITS) -> str:
        if kind == "size":
            inches, metric = size_name(value), size_name(value, metric=True)
            return f"{metric} ({inches})" if self.units.base == "metric" and metric != inches else inches
        return f"{self.number(value, kind, digits)} {self.unit(kind)}".strip()

    def value(self, value: Value, digits: int = DIGITS) -> str:
        if value is None:
            return self("unknown")
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, str):
            return value
        if value.low == value.high and value.exact is None:
            return self("not-delivered" if value.low < 0 else "none-there" if value.kind == "length" else "unbounded")
        low, high = (
            self.quantity(end, value.kind, digits) if math.isfinite(end) else "" for end in (value.low, value.high)
        )
        if low == high:
            return low
        if not high:
            return self("or-more", value=low)
        return self("range", low=low, high=high) if low and value.low else self("or-less", value=high)

    def choice(self, value: Value, digits: int = DIGITS) -> str:
        """A value, where any text is one of the words that a key may be, and not somebody's name for a thing."""
        return in_spanish(value) if isinstance(value, str) and self.lang == "es" else self.value(value, digits)

    def digits(self, finding: Figures) -> int:
        """Enough digits that a value which differs from its limit does not look equal to it."""
        if not isinstance(actual := finding.actual, Amount):
            return DIGITS
        limits = [limit for limit in (*finding.required, finding.other_reading) if isinstance(limit, Amount)]
        ends = [end for limit in limits for end in (limit.low, limit.high) if math.isfinite(end)]
        pairs = [
            (found, end)
            for found in (actual.low, actual.high)
            for end in ends
            if math.isfinite(found) and not math.isclose(found, end, rel_tol=TOLERANCE)
        ]
        for digits in range(DIGITS, 12):
            if all(self.number(a, actual.kind, digits) != self.number(b, actual.kind, digits) for a, b in pairs):
                return digits
        return 12

    def found(self, finding: Figures) -> str:
        return self.choice(finding.actual, self.digits(finding)) if finding.comparison else ""

    def required(self, finding: Figures) -> str:
        comparison, digits = finding.comparison, self.digits(finding)
        if comparison in (None, "holds"):
            return self("yes") if comparison else ""
        if None in finding.required:
            return self("unknown")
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
                ends = [self.quantity(end, limit.kind, digits) for end in limit[:2]][
                    :: 1 if comparison == "at_least" else -1
                ]
                return self("bound.range", limit=ends[0], other=ends[1]) if ends[0] != ends[1] else ends[0]
            if comparison == "at_most" and math.isinf(limit.low):
                return self("bound.at_most", limit=self.quantity(limit.high, limit.kind, digits))
        return self.choice(limit, digits)

    def classes(self, finding: Finding) -> str:
        """The classifications behind a finding, the first link first, each with the item that decided it."""
        return " → ".join(
            f"{self.phrase(each.title)}: {self.phrase(each.label)} ({self.brief(each.source)})"
            for each in reversed(finding.inputs)
            if each.label and isinstance(each.source, Citation)
        )

    def margin(self, finding: Figures) -> str:
        actual = finding.actual
        if finding.margin is None or not isinstance(actual, Amount) or actual.kind == "size":
            return ""
        number = figure(finding.margin / self.units.factor(actual.kind), 3)
        return f"{'+' if finding.margin > 0 else ''}{number} {self.unit(actual.kind)}".strip()

    def working(self, finding: Finding) -> str:
        return "".join(term if isinstance(term, str) else self.value(term) for term in finding.working)

    def subject(self, finding: Finding) -> str:
        scope = finding.rule.subjects
        own = finding.scenario in self._cases and self._cases[finding.scenario].pack is None
        case = finding.scenario if own or not finding.load_case else self.case(finding.load_case)
        if scope == "scenarios" and finding.subject == finding.scenario:
            return f"{self('one.scenarios')} {case}" if case == finding.subject else str(case)
        name = self("one.building") if finding.subject == "building" else f"{self(f'one.{scope}')} {finding.subject}"
        return f"{name} {self('in-case', case=case)}" if case else name

    def case(self, id: str) -> str:
        """A scenario by its id, and a pack's load case by its title."""
        name = self._cases[id].name if id in self._cases else None
        if name is None:
            return id
        measure = name.measure and self("search.worst", by=self(f"search.{name.measure}")).lower()
        about = ", ".join(filter(None, (name.part, measure)))
        return self.phrase(name.title) + (f" ({about})" if about else "")

    def _compare(self, figures: Figures) -> str:
        if not figures.required:
            return ""
        text = self("found-required", found=self.found(figures), required=self.required(figures))
        return f"{text}; {self('margin').lower()} {margin}" if (margin := self.margin(figures)) else text

    def figures(self, finding: Finding, figures: Figures | None = None) -> str:
        text = self._compared(figures or finding.figures)
        return f"{text}; {self.region(finding)}" if finding.region else text

    def region(self, finding: Finding) -> str:
        """How much floor, and about where its largest piece is."""
        xs, ys = zip(*finding.region[0].outline, strict=True)
        x, y = (f"{self.number(min(each), 'length', 3)}…{self.quantity(max(each), 'length', 3)}" for each in (xs, ys))
        area = self.quantity(sum(patch.area for patch in finding.region), "area", 3)
        return self("region", n=len(finding.region), area=area, x=x, y=y)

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
        about = declared.rule + (f" ({declared.subject})" if declared.subject else "")
        return f"{declared.place}: {about}: {self(f'idle.{idle.reason}')}"

    def clause(self, citation: Citation) -> str:
        return f"{self.phrase(citation.document)}, {self.phrase(citation.clause) or self('no-clause')}"

    def brief(self, citation: Citation) -> str:
        """A clause, marked only if it is in doubt."""
        doubtful = citation.clause and "unverified" in (citation.basis, citation.clause_basis)
        return self.clause(citation) + (f" ({self('basis.unverified')})" if doubtful else "")

    def cited(self, rule: RuleInfo) -> str:
        return f"{self.phrase(rule.title)} ({self.brief(rule.citation)})"

    def basis(self, citation: Citation) -> str:
        text = self(f"basis.{citation.basis}")
        if citation.clause and citation.clause_basis != citation.basis:
            text += "; " + self(f"clause_basis.{citation.clause_basis}")
        return text

    def citation(self, citation: Citation) -> str:
        return f"{self.clause(citation)} ({self.basis(citation)})"

    def source(self, found: Input) -> str:
        if isinstance(found.source, Citation):
            return self.citation(found.source)
        return str(found.source) if isinstance(found.source, Place) else self(f"source.{found.source}")

    def input_title(self, found: Input) -> str:
        if found.title:
            return "" if found.title.en == found.name else self.phrase(found.title)
        section, _, key = re.sub(r"\[.*\]", "", found.name).rpartition(".")
        known = meaning(section.removeprefix("scenarios."), key) if section else None
        known = meaning(found.name[6:-1]) if found.name.startswith("count(") else known
        return self.phrase(known and known.words).partition(";")[0]

    def day(self, date: datetime.date) -> str:
        return self("long-date", day=date.day, month=self("month-names").split()[date.month - 1], year=date.year)

    def edition(self, pack: PackInfo) -> str:
        """Its title, with its edition unless that already shows."""
        title = self.phrase(pack.title)
        dated = pack.edition and pack.edition not in title and any(map(str.isdigit, pack.edition))
        return title + f", {pack.edition}" * bool(dated) + f", {self('is-superseded')}" * bool(pack.superseded)

    def input_value(self, found: Input) -> str:
        section, key = re.split(r"[.\[]", found.name)[0], found.name.rpartition(".")[2]
        return self.phrase(found.label) or (self.choice if options_of(section, key) else self.value)(found.value)

    def key(self, need: Need) -> str:
        return str(need._replace(element=None))

    def hint(self, need: Need) -> str:
        """What a key holds."""
        found = meaning(need.section, need.key) if need.reason == "absent" else None
        return self.phrase(found.words) if found else self("one-of") if need.options else ""

    @staticmethod
    def options(need: Need) -> str:
        """The words that a key may be."""
        return ", ".join(need.options or (options_of(need.section, need.key or "") if need.reason == "absent" else ()))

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
            grouped.setdefault(self.need(need), []).extend([] if need.element is None else [need.element])
        return "; ".join(f"{what} ({self.some(names)})" if names else what for what, names in grouped.items())

    def default(self, default: Default) -> str:
        key = f"{default.section}.{default.key}" if default.key else default.section
        return f"{key} = {default.value}" + (f": {self.some(default.elements, 4)}" if default.elements else "")

    def pack_scope(self, pack: PackInfo) -> str:
        parts = [self("edition", edition=pack.edition)] if pack.edition else []
        if pack.superseded:
            parts.append(self("superseded", by=self.phrase(pack.superseded)))
        parts += [self.phrase(pack.note), self("omits", what=self.phrase(pack.omits)) if pack.omits else ""]
        return " ".join(filter(None, parts))

    def pack(self, pack: PackInfo) -> str:
        reference = f", {self('referenced-by', pack=pack.referenced_by)}" if pack.referenced_by else ""
        return f"{self.phrase(pack.title)} [{pack.id}]{reference}."
