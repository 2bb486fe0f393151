"""Puts numbers and values into the reader's language and units."""

import math

from firecheck.models.catalogue import size_name
from firecheck.models.names import in_spanish
from firecheck.models.results.review import Amount, Value
from firecheck.models.units import UnitSystem
from firecheck.reports.wording.citations import CitationWording

DIGITS = 4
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


class QuantityWording(CitationWording):
    """The part of a Wording that says quantities."""

    units: UnitSystem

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
            is_number = amount.kind != "size"  # which says its unit once
            return self("between", low=self.number(amount.low, amount.kind, digits) if is_number else low, high=high)
        return self("or-less", value=high)

    def choice(self, value: Value, digits: int = DIGITS) -> str:
        """A value, where any text is one of the words that a key may be, and not somebody's name for a thing."""
        return in_spanish(value) if isinstance(value, str) and self.lang == "es" else self.value(value, digits)
