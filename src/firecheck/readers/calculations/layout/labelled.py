"""Reads NFPA's worksheet as people fill it in: three lines to a step, with labels such as L, F and T before figures."""

import re
from collections.abc import Iterator, Mapping, Sequence

from firecheck.readers.calculations.layout.lines import GridLine
from firecheck.readers.calculations.layout.table import Cell, ColumnHead, TableRow
from firecheck.readers.calculations.numbers import looks_numeric
from firecheck.readers.calculations.words import IGNORED, HeadingMeaning, key_labelled, kind_of, mentions, unit_kind

_LABEL_AND_FIGURE = re.compile(r"([A-Za-z][A-Za-z. ]{0,14}?)\s*[=: ]\s*([-+−]?[\d.,]*\d\S*(?: \d/\d\S*)?)")
_LINES_TO_A_STEP = 3
_BY_HEADING = ("elevation", "k", "c", "flow", "discharge", "size", "inside_diameter")
"""The keys that such a form may give with no label, under a heading."""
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
        elif mentions("totals", line.text) and (cells := _labelled_cells(line)[0]):
            results = _titled(line, cells, gap)
            results.closes = True
            yield results
        else:
            gap += 1


def _titled(line: GridLine, cells: Mapping[str, Cell], gap: int) -> TableRow:
    return TableRow(line.place, {_TITLES[key]: cell for key, cell in cells.items() if key != IGNORED}, gap)


def _labelled_cells(line: GridLine) -> tuple[dict[str, Cell], list[tuple[int, Cell]]]:
    """The figures that follow labels, and the other cells. T is also a tee, so the last of each label counts."""
    cells: dict[str, Cell] = {}
    others = []
    words = _words(line)
    while words:
        column, cell = words.pop(0)
        key = key_labelled(cell.text)
        if key is None:
            others.append((column, cell))
            continue
        figures = []
        for figure_column, figure in words[:2]:
            if not looks_numeric(figure.text.partition("(")[0]):
                break
            figures.append((figure_column, figure))
        if key == "length" and (len(figures) == 2 or (figures and figures[0][0] > column + 1)):
            gradient_column, cells["gradient"] = figures.pop()
            others.append((gradient_column, cells["gradient"]))
            del words[len(figures)]
        if figures:
            _, cells[key] = words.pop(0)
    return cells, others


def _step_cells(step: Sequence[GridLine], heads: Mapping[int, ColumnHead]) -> dict[str, Cell]:
    cells: dict[str, Cell] = {}
    unlabelled: dict[int, list[Cell]] = {}
    names = []
    for number, line in enumerate(step):
        labelled, others = _labelled_cells(line)
        if number < len(step) - 1:
            labelled.pop("total_length", None)
        cells |= labelled
        for column, cell in others:
            unlabelled.setdefault(column, []).append(cell)
        names.append(_node_name(line, heads))
    if names[0]:
        cells["node"] = names[0]
    for name in names[1:]:
        if name and name != names[0] and name.text != cells.get("node", name._replace(text="")).text:
            cells["to"] = name
    for column, column_cells in unlabelled.items():
        keys = heads[column].meaning.keys if column in heads else ()
        figures = [cell for cell in column_cells if looks_numeric(cell.text)]
        if "gradient" in keys and len(figures) > 1 and figures[0] == cells.get("gradient"):
            cells["c"], cells["gradient"] = figures[0], figures[-1]  # the form has C over the loss per foot
        elif "gradient" in keys and figures:
            cells.setdefault("gradient", figures[-1])
        elif "notes" in keys:
            cells["notes"] = column_cells[0]._replace(text=" ".join(cell.text for cell in column_cells))
        elif keys and keys[0] in _BY_HEADING and figures:
            _add_by_heading(cells, keys, figures)
    return cells


def _add_by_heading(cells: dict[str, Cell], keys: Sequence[str], figures: Sequence[Cell]) -> None:
    """Two figures in one column are the two that the form has there."""
    pairs = {
        "elevation": ("elevation", "to_elevation"),
        "flow": ("discharge", "flow"),
        "size": ("size", "inside_diameter"),
        "c": ("c", "gradient"),
    }
    if len(figures) == 2 and keys[0] in pairs:
        upper, lower = pairs[keys[0]]
        if keys[0] == "c" or (upper not in cells and lower not in cells):
            cells[upper], cells[lower] = figures
    elif keys[0] not in cells and figures[0] != cells.get("gradient"):
        cells[keys[0]] = figures[0]


def _node_name(line: GridLine, heads: Mapping[int, ColumnHead]) -> Cell | None:
    """The last cell before the labels and the columns of figures, but for the step's number and the word `to`."""
    name = None
    for column, cell in _words(line):
        keys = heads[column].meaning.keys if column in heads else ()
        is_in_column_of_names = "node" in keys or "pipe" in keys
        if not is_in_column_of_names and (key_labelled(cell.text) and not _names_a_node(line, column)):
            break
        if keys and keys[0] in ("elevation", "k"):
            break
        if IGNORED not in keys and cell.text not in ("a", "to"):
            name = cell
    return name


def _names_a_node(line: GridLine, column: int) -> bool:
    """A node may be called F or T. A label follows it, where a figure would follow a label."""
    return key_labelled(line.texts.get(column + 1, "")) in ("discharge", "flow")
