"""Puts a value and its limit into words, with enough digits to tell them apart."""

import math

from firecheck.models.results.review import Amount, Figures, Finding, Value
from firecheck.models.units import TOLERANCE
from firecheck.reports.wording.quantities import DIGITS, QuantityWording, figure
from firecheck.rules.in_words import FUNCTIONS, ExpressionWording


def _unequal_ends(actual: Amount, limit: Amount) -> list[tuple[float, float]]:
    """Each finite end of a value, with each finite end of its limit that differs from it."""
    pairs = []
    for value in (actual.low, actual.high):
        for end in (limit.low, limit.high):
            if math.isfinite(value) and math.isfinite(end) and not math.isclose(value, end, rel_tol=TOLERANCE):
                pairs.append((value, end))
    return pairs


class LimitWording(QuantityWording):
    """The part of a Wording that says limits."""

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
        return self._with_other_reading(required, finding, digits)

    def _with_other_reading(self, required: str, finding: Figures, digits: int) -> str:
        """It is left out where it adds nothing to the first, or is not known exactly."""
        first, other = finding.required[0], finding.other_reading
        if not isinstance(first, Amount) or not isinstance(other, Amount) or other.exact is None:
            return required
        is_minimum = finding.comparison == "at_least"
        lenient_end = first.low if is_minimum else first.high
        shown = self.value(other, digits)
        if math.isfinite(lenient_end) and shown == self.quantity(lenient_end, first.kind, digits):
            return required
        is_lenient = other.exact < lenient_end if is_minimum else other.exact > lenient_end
        if is_minimum and is_lenient and other.exact == 0:
            return self("reading.not-asked", required=required)
        return self("reading.lenient" if is_lenient else "reading.strict", required=required, other=shown)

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
                return self(f"bound.{comparison}.to", limit=lenient, other=strict)
            if comparison == "at_most" and math.isinf(limit.low):
                return self("bound.at_most", limit=self.quantity(limit.high, limit.kind, digits))
        return self.choice(limit, digits)

    def margin(self, finding: Figures) -> str:
        actual = finding.actual
        if finding.margin is None or not isinstance(actual, Amount) or actual.kind == "size":
            return ""
        number = figure(finding.margin / self.units.factor(actual.kind), 3)
        sign = "+" if finding.margin > 0 else ""
        return f"{sign}{number} {self.unit(actual.kind)}".strip()

    def working(self, finding: Finding) -> str:
        """A limit's formula, with its numbers put in."""
        return "".join(map(self._term, finding.working))

    def _term(self, term: str | Amount) -> str:
        if isinstance(term, Amount):
            return self.value(term)
        if term == "?":
            return self("working.unknown")
        if self.lang == "es" and term.endswith("(") and term[:-1] in FUNCTIONS:
            return ExpressionWording(self.lang).say(f"function.{term[:-1]}") + "("
        return term
