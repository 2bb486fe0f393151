"""The checks within the row of one pipe: its lengths, its velocity and its friction."""

from collections.abc import Iterator

from firecheck.models.project.printed import PrintedFigure, RowCheck
from firecheck.readers.calculations.allowances import allowance
from firecheck.readers.calculations.proof.friction import (
    SheetLaw,
    can_be_worked_out,
    colebrook,
    friction_length,
    length_from_parts,
    other_losses,
    velocity,
)
from firecheck.readers.calculations.proof.intervals import (
    Interval,
    computed,
    interval_of,
    row_check,
    total_of,
    unsigned,
)
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet


def pipe_checks(pipe: SheetPipe, sheet: Worksheet, law: SheetLaw) -> Iterator[RowCheck]:
    figures = pipe.row.figures
    if "velocity" in figures and "flow" in figures and interval_of(pipe.bore).low > 0:
        by_flow = velocity(pipe).widened(allowance("velocity"))
        yield row_check("row-velocity", pipe.id, unsigned(figures["velocity"]), by_flow, (figures["flow"], pipe.bore))
    if pipe.kind != "pipe":
        return
    parts = (figures.get("length"), pipe.fittings_length, sheet.fittings_allowance)
    if "total_length" in figures:
        yield row_check("row-length", pipe.id, figures["total_length"], computed(length_from_parts(pipe, sheet)), parts)
    if can_be_worked_out(pipe):
        yield from _flow_checks(pipe, sheet, law)
    expected = _friction(pipe, sheet, law)
    if pipe.friction and expected:
        inputs = (figures["gradient"],) if "gradient" in figures else _of_the_gradient(pipe)
        lengths = (figures["total_length"],) if "total_length" in figures else parts
        losses = [loss for _, loss in pipe.fixed_losses if pipe.friction_holds_fixed_losses]
        yield row_check("row-friction", pipe.id, unsigned(pipe.friction), expected, (*inputs, *lengths, *losses))


def _of_the_gradient(pipe: SheetPipe) -> tuple[PrintedFigure | None, ...]:
    figures = pipe.row.figures
    return figures.get("flow"), pipe.bore, figures.get("friction_factor") or figures.get("absolute_roughness") or pipe.c


def _flow_checks(pipe: SheetPipe, sheet: Worksheet, law: SheetLaw) -> Iterator[RowCheck]:
    figures = pipe.row.figures
    flow_and_bore = figures["flow"], pipe.bore
    if sheet.is_darcy and "friction_factor" in figures and pipe.flow:
        roughness = figures.get("absolute_roughness") or sheet.roughness
        expected = colebrook(pipe, sheet).widened(allowance("friction_factor"))
        if roughness:
            yield row_check(
                "row-friction-factor", pipe.id, figures["friction_factor"], expected, (*flow_and_bore, roughness)
            )
    if "gradient" in figures:
        printed = unsigned(figures["gradient"])
        yield row_check("row-gradient", pipe.id, printed, law.gradient(pipe, sheet), _of_the_gradient(pipe))


def _friction(pipe: SheetPipe, sheet: Worksheet, law: SheetLaw) -> Interval | None:
    """A sheet may multiply by its gradient as rounded, so the printed one is taken."""
    if "gradient" in pipe.row.figures:
        gradient = computed(interval_of(pipe.row.figures["gradient"]).size)
    elif can_be_worked_out(pipe):
        gradient = law.gradient(pipe, sheet)
    else:
        return None
    return gradient * friction_length(pipe, sheet) + other_losses(pipe)


def loss_along(pipe: SheetPipe, sheet: Worksheet, law: SheetLaw) -> Interval | None:
    """All that a row loses from end to end, but by elevation. A pump's is negative. None if it cannot be told."""
    apart = Interval()
    if not pipe.friction_holds_fixed_losses:
        apart = total_of(interval_of(loss) for _, loss in pipe.fixed_losses)
    if pipe.kind == "pump":
        return Interval() - interval_of(pipe.friction).size if pipe.friction else None
    if pipe.friction:
        return interval_of(pipe.friction).size + apart
    friction = _friction(pipe, sheet, law)
    if friction is None:
        return None
    return apart + (friction if "gradient" in pipe.row.figures else friction.widened(allowance("constant")))
