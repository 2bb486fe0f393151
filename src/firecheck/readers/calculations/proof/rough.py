"""Tells how well some rows work out under one reading of their columns. It is too coarse to find errors."""

import math
from collections.abc import Iterator, Sequence

from firecheck.models import catalogue
from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.readers.calculations.rows import Row
from firecheck.readers.calculations.words import FITTING_COUNT

_ROUGHLY = 0.25
"""It allows for another C or material, and for fittings that are not printed. Units differ by far more."""
_FITTINGS_AT_MOST = 5
"""How many times its own length a pipe may come to with them."""
_CLOSELY = (0.04, 0.01)


def rough_score(rows: Sequence[Row]) -> tuple[int, ...]:
    """How many more relations hold than do not, roughly and then closely."""
    departures = [departure for row in rows for departure in _departures(row)]
    roughly = sum(1 if departure <= _ROUGHLY else -1 for departure in departures)
    return roughly, *(sum(departure <= share for departure in departures) for share in _CLOSELY)


def _departure(row: Row, key: str, expected: float) -> float:
    """As a share, beyond the rounding."""
    printed = row.figures[key]
    beyond_rounding = max(abs(abs(printed.value) - expected) - printed.rounding, 0.0)
    if not beyond_rounding:
        return 0.0
    return beyond_rounding / min(expected, abs(printed.value)) if expected and printed.value else math.inf


def _departures(row: Row) -> Iterator[float]:
    figures = row.figures
    length = row.value("length") + row.value("fittings_length") + row.value("equipment_length")
    if "total_length" in figures:
        if row.value("total_length") < 0.99 * row.value("length"):
            yield math.inf
        elif "length" in figures and "fittings_length" in figures:
            yield _departure(row, "total_length", length)
        length = row.value("total_length")
    flow = abs(row.value("flow"))
    if "discharge" in figures and "flow" in figures and row.value("discharge") > 1.01 * flow:
        yield math.inf
    if "size" in figures and catalogue.nominal(row.value("size")) is None:
        yield math.inf
    bore = _bore(row)
    if not (flow and bore > 0.001):
        return
    if row.value("velocity"):
        yield _departure(row, "velocity", flow / (math.pi / 4 * bore**2))
    c = row.value("c") if row.value("c") >= 10 else catalogue.default_c(catalogue.DEFAULT_MATERIAL)
    gradient = HAZEN_WILLIAMS.loss(HAZEN_WILLIAMS.resistance(1.0, bore, c), flow)
    if row.value("gradient"):
        yield _departure(row, "gradient", gradient)
        gradient = abs(row.value("gradient"))
    if (
        _lists_fittings_alone(row)
        and gradient * length < abs(row.value("friction")) < _FITTINGS_AT_MOST * gradient * length
    ):
        yield _ROUGHLY
    elif row.value("friction") and length > 0:
        yield _departure(row, "friction", gradient * length)
    if row.value("total_friction") and length > 0:
        parts = abs(row.value("friction")) + abs(row.value("fittings_friction"))
        yield _departure(row, "total_friction", parts or gradient * length)


def _lists_fittings_alone(row: Row) -> bool:
    """With no length for them."""
    is_listed = "fittings" in row.texts or any(key.startswith((FITTING_COUNT, "minor_loss")) for key in row.figures)
    return is_listed and not row.figures.keys() & {"fittings_length", "total_length"}


def _bore(row: Row) -> float:
    size = catalogue.nominal(row.value("size"))
    if "inside_diameter" in row.figures or size is None:
        return row.value("inside_diameter")
    return catalogue.bore_if_made(catalogue.DEFAULT_MATERIAL, size) or size
