"""The friction that a row's flow, bore and length give, by the form of the law that the whole sheet follows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from firecheck.models import catalogue
from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.models.project.fluid import Fluid
from firecheck.models.unit_definitions import GPM, GRAVITY, INCH, WATER_WEIGHT
from firecheck.readers.calculations.allowances import allowance
from firecheck.readers.calculations.proof.intervals import Interval, computed, interval_of, total_of
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet

_FLOW_OVER_C = 100 * GPM / 120
_BORE = 2 * INCH
"""Those of a usual pipe, at which every form of Hazen-Williams is made to agree with NFPA's."""
_GRADIENT = HAZEN_WILLIAMS.loss(HAZEN_WILLIAMS.resistance(1.0, _BORE, 1.0), _FLOW_OVER_C)
_LAMINAR_BELOW = 2000
_TURBULENT_FROM = 4000
_ROWS_FITTED = 300


def friction_length(pipe: SheetPipe, sheet: Worksheet) -> Interval:
    """As printed, or else from its parts."""
    total = pipe.row.figures.get("total_length")
    return interval_of(total) if total else length_from_parts(pipe, sheet)


def length_from_parts(pipe: SheetPipe, sheet: Worksheet) -> Interval:
    share = sheet.fittings_allowance.value if sheet.fittings_allowance else 0.0
    length = interval_of(pipe.row.figures.get("length")).times(1 + share) + interval_of(pipe.fittings_length)
    if pipe.fittings and pipe.bore:
        size = catalogue.nominal(pipe.row.value("size")) or catalogue.nearest_size(pipe.bore.value)
        counts = {fitting: int(count) for fitting, count in pipe.fittings.items()}
        c = pipe.c.value if pipe.c else catalogue.default_c(catalogue.DEFAULT_MATERIAL)
        listed = catalogue.fittings_length(counts, size, pipe.bore.value, c)
        length += Interval(listed, listed).widened(allowance("listed_fittings"))
    return length


def velocity(pipe: SheetPipe) -> Interval:
    return (interval_of(pipe.row.figures["flow"]).size * interval_of(pipe.bore).power(-2)).times(4 / math.pi)


def _velocity_pressure(pipe: SheetPipe) -> Interval:
    return velocity(pipe).power(2).times(WATER_WEIGHT / (2 * GRAVITY))


def other_losses(pipe: SheetPipe) -> Interval:
    """What its printed friction holds besides that of its length."""
    losses = Interval()
    if pipe.friction_holds_fixed_losses:
        losses = total_of(interval_of(loss) for _, loss in pipe.fixed_losses)
    if pipe.row.value("minor_loss") and can_be_worked_out(pipe):
        losses += _velocity_pressure(pipe).times(pipe.row.value("minor_loss")).widened(allowance("velocity"))
    return losses


def can_be_worked_out(pipe: SheetPipe) -> bool:
    return pipe.kind == "pipe" and "flow" in pipe.row.figures and interval_of(pipe.bore).low > 0


def colebrook(pipe: SheetPipe, sheet: Worksheet) -> Interval:
    """The friction factor of water at 20 °C. Between laminar and turbulent flow, programs differ."""
    bore = interval_of(pipe.bore).middle
    stated = pipe.row.figures.get("absolute_roughness") or sheet.roughness
    roughness = stated.value if stated else catalogue.default_roughness(pipe.catalogue_material)
    reynolds = max(velocity(pipe).middle * bore / Fluid().kinematic_viscosity, 1.0)
    laminar = 64 / reynolds
    if reynolds < _LAMINAR_BELOW:
        return Interval(laminar / 2, laminar * 2)
    inverse_root = 7.0
    for _ in range(12):
        inverse_root = max(-2 * math.log10(abs(roughness) / (3.7 * bore) + 2.51 * inverse_root / reynolds), 1.0)
    factor = inverse_root**-2
    return Interval(laminar if reynolds < _TURBULENT_FROM else factor, factor)


@dataclass(frozen=True)
class SheetLaw:
    """The powers and the constant with which one sheet works its friction out."""

    flow_exponent: float = HAZEN_WILLIAMS.flow_exponent
    bore_exponent: float = HAZEN_WILLIAMS.bore_exponent
    factor: float = 1.0
    """Its constant over the usual one."""

    def gradient(self, pipe: SheetPipe, sheet: Worksheet) -> Interval:
        """Of a pipe that `can_be_worked_out`."""
        bore = interval_of(pipe.bore)
        if sheet.is_darcy:
            printed = pipe.row.figures.get("friction_factor")
            factor = (
                interval_of(printed) if printed else colebrook(pipe, sheet).widened(allowance("friction_factor_rows"))
            )
            gradient = factor * _velocity_pressure(pipe) * bore.power(-1)
        else:
            assert pipe.c is not None
            flow_ratio = interval_of(pipe.row.figures["flow"]).size.times(1 / (pipe.c.value * _FLOW_OVER_C))
            bore_ratio = bore.times(1 / _BORE)
            gradient = (flow_ratio.power(self.flow_exponent) * bore_ratio.power(-self.bore_exponent)).times(_GRADIENT)
        return computed(gradient.times(self.factor))

    def factor_needed(self, pipe: SheetPipe, sheet: Worksheet) -> Interval | None:
        """What this law would be multiplied by to give the row's figure. None if the row has none."""
        if not can_be_worked_out(pipe):
            return None
        expected = self.gradient(pipe, sheet)
        if "gradient" in pipe.row.figures:
            printed = interval_of(pipe.row.figures["gradient"]).size
        elif pipe.friction:
            printed = interval_of(pipe.friction).size - other_losses(pipe)
            expected *= friction_length(pipe, sheet)
        else:
            return None
        return printed * expected.power(-1) if expected.low > 0 else None


def fitted_law(sheet: Worksheet) -> SheetLaw:
    """The one that most rows follow, among those that honest calculations use."""
    pipes = sheet.sample(_ROWS_FITTED)
    has_own_factor = not sheet.is_darcy or sheet.prints("friction_factor")
    leeway = allowance("constant" if has_own_factor else "friction_factor")
    best, most = SheetLaw(), 0
    for exponents in allowance("exponents")[: 1 if sheet.is_darcy else None]:
        law = SheetLaw(*exponents)
        needed = [interval for pipe in pipes if (interval := law.factor_needed(pipe, sheet))]
        factor, count = most_agreed(needed, Interval(1 - leeway, 1 + leeway))
        if count > most:
            best, most = SheetLaw(law.flow_exponent, law.bore_exponent, factor), count
        if count == len(needed):
            break
    return best


def most_agreed(intervals: Sequence[Interval], within: Interval) -> tuple[float, int]:
    """The value that lies in the most intervals, and in how many. Of several, the nearest to the middle."""
    inside = [
        Interval(max(interval.low, within.low), min(interval.high, within.high))
        for interval in intervals
        if interval.meets(within)
    ]
    ends = sorted([(interval.low, -1) for interval in inside] + [(interval.high, 1) for interval in inside])
    best, most, count = within.middle, 0, 0
    for (start, closing), (end, _) in pairwise(ends):
        count -= closing
        value = (start + end) / 2
        if count > most or (count == most and abs(value - within.middle) < abs(best - within.middle)):
            best, most = value, count
    return best, most
