"""Puts in the pump of a calculation that prints its suction and its discharge, but no row for the pump between them."""

from firecheck.readers.calculations.layout.table import Cell
from firecheck.readers.calculations.rows import Row
from firecheck.readers.calculations.words import mentions
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet


def add_unprinted_pump(sheet: Worksheet) -> None:
    if any(pipe.kind == "pump" for pipe in sheet.pipes):
        return
    at = sheet.pipes_at()
    loose_ends = [node for node, pipes in at.items() if len(pipes) == 1]
    for node, pipes in at.items():
        if mentions("pump", node) and len(pipes) == 2 and (suction := _suction_pipe(sheet, node, pipes)):
            inlet = f"{node}'"
            suction.first, suction.second = (inlet if end == node else end for end in (suction.first, suction.second))
            _add_pump(sheet, inlet, node, suction)
            return
    inlets = [node for node in loose_ends if mentions("suction", node)]
    outlets = [node for node in loose_ends if mentions("pump_discharge", node)]
    if len(inlets) == 1 and len(outlets) == 1 and outlets[0] not in _reached(sheet, inlets[0]):
        _add_pump(sheet, inlets[0], outlets[0], at[inlets[0]][0])


def _reached(sheet: Worksheet, start: str) -> set[str]:
    return {node for _, _, node in sheet.walk_from(start)}


def _suction_pipe(sheet: Worksheet, pump: str, pipes: list[SheetPipe]) -> SheetPipe | None:
    """Of the two at a node that is called the pump, the one that leads to a tank or is called the suction."""
    for pipe in pipes:
        beyond = Worksheet(sheet.place, [other for other in sheet.pipes if other is pipe or other not in pipes])
        names = " ".join([pipe.id, pipe.row.words, *_reached(beyond, pump)])
        if mentions("tank", names) or mentions("suction", names):
            return pipe
    return None


def _add_pump(sheet: Worksheet, inlet: str, outlet: str, suction: SheetPipe) -> None:
    """It is listed the same way round as the suction pipe."""
    place = suction.row.place
    figures = {key: figure for key, figure in suction.row.figures.items() if key == "flow"}
    ends = (inlet, outlet) if suction.second == inlet else (outlet, inlet)
    sheet.pipes.append(
        SheetPipe("-".join(ends), *ends, Row(place, figures=figures, texts={"notes": Cell("pump", place)}))
    )
