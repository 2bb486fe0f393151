"""Reads a table of labels and values, such as that of the building."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import Invalid
from firecheck.models.project.project import SINGLE_SECTIONS
from firecheck.models.records.tree import Entries
from firecheck.readers.spelling.names import Heading, folded, is_unit, key_named, plainly_spaced
from firecheck.readers.spelling.normalise import PROJECT_NAMES
from firecheck.readers.tables.grids import Grid
from firecheck.readers.tables.layouts import FORMS, layout_of
from firecheck.readers.tables.reader import TableReader, is_blank

_VALUE_HEADINGS = frozenset({"value", "valor", "values", "valores", "respuesta"})


class _FilledCell(NamedTuple):
    row: int
    column: int
    text: str


class _FormEntry(NamedTuple):
    """A label and what was written for it."""

    label: str
    label_place: Place
    texts: Sequence[str]
    """The value, and the cells to its right."""
    value_place: Place
    runs_on: bool = False
    """Whether its row runs past the table, as it does where commas part the cells and a list has no quotes."""


class FormField(NamedTuple):
    """Where a form takes the value of one key, and the unit that it shows for it. Rows and columns count from 0."""

    row: int
    column: int
    unit: str


class FormLayout(NamedTuple):
    """For whoever writes into a form."""

    fields: dict[tuple[str, str], FormField]
    """By section and key, whether they are filled in or not."""
    label_row: int | None
    """If its labels run across."""
    label_column: int
    value_column: int
    """Those of its last entry."""


def form_layout(grid: Grid, section: str) -> FormLayout:
    rows = _filled_rows(grid)
    entries = _entries_across(TableReader(grid, section), rows)
    label_row = grid.lines.index(entries[0].label_place.line) if entries else None
    fields: dict[tuple[str, str], FormField] = {}
    label_column, value_column = 0, 1
    for entry in entries or _entries_down(grid, rows, with_blanks=True):
        labelled = key_labelled(entry.label, section)
        if labelled is None:
            continue
        key_section, heading = labelled
        label_column, value_column = entry.label_place.column - 1, entry.value_place.column - 1
        unit = entry.texts[1] if len(entry.texts) > 1 and is_unit(entry.texts[1]) else heading.unit
        is_filled = bool(entry.texts) and not is_blank(entry.texts[0])
        if is_filled or (key_section, heading.key) not in fields:
            fields[key_section, heading.key] = FormField(grid.lines.index(entry.value_place.line), value_column, unit)
    return FormLayout(fields, label_row, label_column, value_column)


def read_form(table: TableReader, root: Entries) -> None:
    """Reads labels and values into the project. Any form may also hold the keys of the project and the building."""
    rows = _filled_rows(table.grid)
    entries = _entries_across(table, rows)
    if entries is None:
        entries = _entries_down(table.grid, rows)
    for form_entry in entries:
        _put_entry(table, root, form_entry)


def _filled_rows(grid: Grid) -> list[list[_FilledCell]]:
    rows = []
    for row, texts in enumerate(grid.rows):
        filled = [_FilledCell(row, column, text) for column, text in enumerate(texts) if text]
        if filled:
            rows.append(filled)
    return rows


def _entries_across(table: TableReader, rows: list[list[_FilledCell]]) -> list[_FormEntry] | None:
    """Those of a form with a row of labels, and their values in the next. None if no row is mostly labels."""
    grid = table.grid
    for labels, values in pairwise(rows):
        known_labels = [label for label in labels if key_labelled(label.text, table.section)]
        if len(known_labels) > max(len(labels) / 2, 2):
            value_row = values[0].row
            entries = []
            for row, column, label in labels:
                texts = grid.rows[value_row][column : column + 1]
                entries.append(_FormEntry(label, grid.at(row, column), texts, grid.at(value_row, column)))
            return entries
    return None


def _entries_down(grid: Grid, rows: list[list[_FilledCell]], *, with_blanks: bool = False) -> list[_FormEntry]:
    """Those of a form with a label on each row. Its value is under a heading such as `Value`, or else beside it."""
    entries = []
    headed_column = None
    width = 2
    for filled in rows:
        if len(filled) < 2 and (not with_blanks or filled[0].column == headed_column):
            continue
        if headed_column is None and len(filled) > 1:
            headed = [cell.column for cell in filled if folded(cell.text) in _VALUE_HEADINGS]
            if headed:
                headed_column = headed[0]
                width = filled[-1].column + 1
                continue
        label = next(cell for cell in filled if cell.column != headed_column)
        value_column = _column_beside(label, grid) if headed_column is None else headed_column
        texts = grid.rows[label.row]
        entries.append(
            _FormEntry(
                label=label.text,
                label_place=grid.at(label.row, label.column),
                texts=texts[value_column:],
                value_place=grid.at(label.row, value_column),
                runs_on=grid.delimiter == "," and any(texts[width:]),
            )
        )
    return entries


def _column_beside(label: _FilledCell, grid: Grid) -> int:
    """The first one past the cells that are merged with the label."""
    column = label.column + 1
    while (label.row, column) in grid.spans:
        column += 1
    return column


def key_labelled(label: str, form_section: str) -> tuple[str, Heading] | None:
    """With the section that has that key. The label may name it, as `building.height` does."""
    prefix, dot, rest = label.partition(".")
    if form_section not in FORMS:  # a letterhead
        sections = [form_section]
    elif dot and prefix in SINGLE_SECTIONS:
        sections = [prefix]
        label = rest
    else:
        sections = [form_section, "project", "building"]
    for section in sections:
        if heading := key_named(section, layout_of(section).keys, label):
            return section, heading
    return None


def _put_entry(table: TableReader, root: Entries, form_entry: _FormEntry) -> None:
    texts = form_entry.texts
    place = form_entry.value_place
    if not texts or is_blank(texts[0]):
        return
    labelled = key_labelled(form_entry.label, table.section)
    if labelled is None:
        table.report_unknown(form_entry.label, form_entry.label_place, layout_of(table.section).keys, "unknown-row")
        return
    section, heading = labelled
    layout = layout_of(section)
    field = layout.field(heading.key)
    value = texts[0]
    beside = texts[1] if len(texts) > 1 else ""
    if form_entry.runs_on and field.shape == "names":
        value = ", ".join(text for text in texts if text and " " not in text) or value
    elif field.is_numeric and beside:
        if form_entry.runs_on and beside[0].isdigit():
            table.problems.append(Invalid("split-number").at(place, heading.key))
        if is_unit(beside):
            heading = Heading(heading.key, unit=beside)
            table.appearance.note_cell(place._replace(column=place.column + 1))
    record = root
    if section != "project":
        root.lines.setdefault(section, place)
        record = root.setdefault(section, Entries(table.grid.place))
    if (section, heading.key) in PROJECT_NAMES and type(value) is str:
        value = plainly_spaced(value)
    if section == table.section:
        table.heading_texts[heading.key] = form_entry.label
    table.appearance.note_cell(form_entry.label_place)
    table.put(record, heading, layout, value, place)
