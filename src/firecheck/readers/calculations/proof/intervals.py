"""Arithmetic on figures that are known only to their printed digits."""

from collections.abc import Iterable
from dataclasses import dataclass

from firecheck.models.project.printed import PrintedFigure, RowCheck
from firecheck.readers.calculations.allowances import allowance


@dataclass(frozen=True, slots=True)
class Interval:
    """The least and the most that a figure can be."""

    low: float = 0.0
    high: float = 0.0

    def __add__(self, other: "Interval") -> "Interval":
        return Interval(self.low + other.low, self.high + other.high)

    def __sub__(self, other: "Interval") -> "Interval":
        return Interval(self.low - other.high, self.high - other.low)

    def __mul__(self, other: "Interval") -> "Interval":
        corners = (self.low * other.low, self.low * other.high, self.high * other.low, self.high * other.high)
        return Interval(min(corners), max(corners))

    def times(self, factor: float) -> "Interval":
        """A factor that is not negative."""
        return Interval(self.low * factor, self.high * factor)

    def power(self, exponent: float) -> "Interval":
        """Of a figure that cannot be negative. A negative power is of one that is over zero."""
        ends = max(self.low, 0.0) ** exponent, max(self.high, 0.0) ** exponent
        return Interval(min(ends), max(ends))

    def widened(self, share: float) -> "Interval":
        return Interval(self.low - share * abs(self.low), self.high + share * abs(self.high))

    def meets(self, other: "Interval") -> bool:
        return self.low <= other.high and other.low <= self.high

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @property
    def size(self) -> "Interval":
        """Without its sign."""
        if self.low <= 0 <= self.high:
            return Interval(0.0, max(-self.low, self.high))
        return self if self.low > 0 else Interval(-self.high, -self.low)


def interval_of(figure: PrintedFigure | None) -> Interval:
    """A blank is zero."""
    return Interval(figure.value - figure.rounding, figure.value + figure.rounding) if figure else Interval()


def total_of(intervals: Iterable[Interval]) -> Interval:
    return sum(intervals, Interval())


def unsigned(figure: PrintedFigure) -> PrintedFigure:
    """Where the sign only tells which way the water goes."""
    return figure._replace(value=-figure.value) if figure.value < 0 else figure


def worked_out(key: str, interval: Interval, beside: PrintedFigure, kind: str) -> PrintedFigure:
    """A figure that is not printed, at the place of one that it follows from."""
    return PrintedFigure(key, interval.middle, kind, beside.place, (interval.high - interval.low) / 2)


def row_check(
    name: str, element: str, printed: PrintedFigure, expected: Interval, inputs: Iterable[PrintedFigure | None]
) -> RowCheck:
    noise = 1e-9 * abs(printed.value)  # of floating point, where a figure is rounded exactly half way
    least, most = expected.low - printed.rounding - noise, expected.high + printed.rounding + noise
    return RowCheck(name, element, printed, least, most, tuple(figure for figure in inputs if figure))


def computed(interval: Interval) -> Interval:
    """With room for the constants and conversions of another program."""
    return interval.widened(allowance("arithmetic"))
