"""Reads NFPA's worksheet as people fill it in: three lines to a step, with labels such as L, F and T before figures."""

import re
from collections.abc import Iterator, Mapping, Sequence

from firecheck.readers.calculations.layout.lines import GridLine
from firecheck.readers.calculations.layout.table import Cell, ColumnHead, TableRow
from firecheck.readers.calculations.numbers import looks_numeric
from firecheck.readers.calculations.words import IGNORED, HeadingMeaning, key_labelled, kind_of, mentions, unit_kind

_LABEL_AND_FIGURE = re.compile(r"([A-Za-z][A-Za-z. ]{0,14}?)\s*[=: ]\s*([-+−]?[\d.,]*\d\S*(?: \d/\d\S*)?)")
_LINES_TO_A_STEP = 3
_C_FACTOR = re.compile(r"(?:[6-9]\d|1\d\d)(?:[.,]0+)?")
_FLOWS = ("discharge", "flow")
_BY_HEADING = {
    "elevation": ("elevation", "to_elevation"),
    "k": ("k",),
    "flow": _FLOWS,
    "discharge": _FLOWS,
    "size": ("size", "inside_diameter"),
    "inside_diameter": ("size", "inside_diameter"),
}
"""The keys that such a form may give with no label, under a heading; and those of two figures in that column."""
_TITLES = {
    "node": "Node 1",
    "to": "Node 2",
    "discharge": "q",
    "flow": "Q",
    "size": "DN",
    "inside_diameter": "DI",
    "schedule": "SCH",
    "length": "L",
    "fittings_length": "F",
    "total_length": "T",
    "gradient": "Pf/L",
    "pressure": "Pt",
    "elevation_pressure": "Pe",
    "friction": "Pf",
    "elevation": "Elev 1",
    "to_elevation": "Elev 2",
    "k": "K",
    "c": "C",
    "notes": "Notes",
}


def _words(line: GridLine) -> list[tuple[int, Cell]]:
    """Its cells by column. One that holds both a label and its figure comes as two."""
    words = []
    for column in line.texts:
        cell = line.cell(column)
        both = _LABEL_AND_FIGURE.fullmatch(cell.text)
        if both and key_labelled(both[1]):
            words += [(column, cell._replace(text=both[1])), (column, cell._replace(text=both[2]))]
        else:
            words.append((column, cell))
    return words


def _labels(line: GridLine) -> set[str | None]:
    return {key_labelled(cell.text) for _, cell in _words(line) if not looks_numeric(cell.text)}


def is_labelled(lines: Sequence[GridLine]) -> bool:
    labels: set[str | None] = set()
    for line in lines[: 2 * _LINES_TO_A_STEP]:
        labels |= _labels(line)
    return labels >= {"length", "total_length", "friction"}


def labelled_heads(heads: Mapping[int, ColumnHead]) -> list[ColumnHead]:
    """One for each figure of a step. It takes the unit of the header's first column of its kind."""
    units: dict[str, str] = {}
    for head in heads.values():
        if head.meaning.unit:
            units.setdefault(unit_kind(head.meaning.unit), head.meaning.unit)
    units["size"] = units.get("bore", "")
    place = next(iter(heads.values())).place
    labelled = []
    for key, title in _TITLES.items():
        keys = (key, "inside_diameter") if key == "size" else (key,)  # a lone diameter may be either
        labelled.append(ColumnHead(title, HeadingMeaning(keys, units.get(kind_of(key), "")), place))
    return labelled


def labelled_rows(lines: Sequence[GridLine], heads: Mapping[int, ColumnHead]) -> Iterator[TableRow]:
    """Each step starts at the line that has the label L."""
    gap = 0
    position = 0
    while position < len(lines):
        line = lines[position]
        position += 1
        if "length" in _labels(line):
            step = [line]
            while position < len(lines) and len(step) < _LINES_TO_A_STEP and "length" not in _labels(lines[position]):
                step.append(lines[position])
                position += 1
            yield _titled(line, _step_cells(step, heads), gap)
            gap = 0
        elif mentions("totals", line.text) and (cells := _labelled_cells(line, {})[0]):
            results = _titled(line, cells, gap)
            results.closes = True
            yield results
        else:
            gap += 1


def _titled(line: GridLine, cells: Mapping[str, Cell], gap: int) -> TableRow:
    return TableRow(line.place, {_TITLES[key]: cell for key, cell in cells.items() if key != IGNORED}, gap)


def _labelled_cells(line: GridLine, heads: Mapping[int, ColumnHead]) -> tuple[dict[str, Cell], list[tuple[int, Cell]]]:
    """The figures that follow labels, and the other cells. T is also a tee, so the last of each label counts."""
    cells: dict[str, Cell] = {}
    others = []
    words = _words(line)
    while words:
        column, cell = words.pop(0)
        key = key_labelled(cell.text)
        if key is None or (key not in _FLOWS and _holds_names(column, heads)):
            others.append((column, cell))
            continue
        if not words or not looks_numeric(words[0][1].text.partition("(")[0]):
            continue
        is_adjacent = words[0][0] <= column + 1
        is_one_of_two = len(words) > 1 and looks_numeric(words[1][1].text)
        if is_adjacent or (key not in _FLOWS and (key != "length" or is_one_of_two)):
            _, cells[key] = words.pop(0)
        if key in ("length", "fittings_length", "total_length") and words and looks_numeric(words[0][1].text):
            _, beside = words.pop(0)
            cells["c" if _C_FACTOR.fullmatch(beside.text) else "gradient"] = beside
    return cells, others


def _holds_names(column: int, heads: Mapping[int, ColumnHead]) -> bool:
    return column in heads and bool({"node", "pipe"} & set(heads[column].meaning.keys))


def _step_cells(step: Sequence[GridLine], heads: Mapping[int, ColumnHead]) -> dict[str, Cell]:
    """The form has C and the loss per foot in the column after the lengths."""
    cells: dict[str, Cell] = {}
    unlabelled: dict[int, list[Cell]] = {}
    for number, line in enumerate(step):
        labelled, others = _labelled_cells(line, heads)
        if number < len(step) - 1:
            labelled.pop("total_length", None)
        cells |= labelled
        for column, cell in others:
            unlabelled.setdefault(column, []).append(cell)
    first, *later = (_node_name(line, heads) for line in step)
    if first:
        cells["node"] = first
        if second := next((name for name in reversed(later) if name and name.text != first.text), None):
            cells["to"] = second
    for column, column_cells in unlabelled.items():
        keys = heads[column].meaning.keys if column in heads else ()
        figures = list({cell.text: cell for cell in column_cells if looks_numeric(cell.text)}.values())
        if "notes" in keys:
            cells["notes"] = column_cells[0]._replace(text=" ".join(cell.text for cell in column_cells))
        elif "gradient" in keys or "c" in keys:
            for figure in figures:
                cells.setdefault("c" if _C_FACTOR.fullmatch(figure.text) else "gradient", figure)
        elif keys and keys[0] in _BY_HEADING:
            _add_by_heading(cells, keys[0], [cell for cell in column_cells if looks_numeric(cell.text)][:2])
    return cells


def _add_by_heading(cells: dict[str, Cell], key: str, figures: Sequence[Cell]) -> None:
    """Two figures in one column are the two that the form has there."""
    keys = _BY_HEADING[key] if len(figures) == 2 else (key,)
    if not any(key in cells for key in keys):
        cells.update(zip(keys, figures, strict=False))


def _node_name(line: GridLine, heads: Mapping[int, ColumnHead]) -> Cell | None:
    """The last cell before the labels and the columns of figures, but for the step's number and the word `to`."""
    name = None
    words = _words(line)
    for position, (column, cell) in enumerate(words):
        keys = heads[column].meaning.keys if column in heads else ()
        label = key_labelled(cell.text)
        is_before_a_flow = position + 1 < len(words) and key_labelled(words[position + 1][1].text) in _FLOWS
        is_a_name = is_before_a_flow or (_holds_names(column, heads) and label not in _FLOWS)  # it may be called F or T
        if (label and not is_a_name) or (keys and keys[0] in ("elevation", "k")):
            break
        if IGNORED not in keys and cell.text not in ("a", "to"):
            name = cell
    return name
