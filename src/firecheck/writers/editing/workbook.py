"""Writes changed values into the user's own workbook, and proves that the copy reads back as it should."""

import secrets
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from firecheck.analyses.diff import edits
from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.printed import calculations_of
from firecheck.models.project.project import ID_KEYS, SECTIONS, SINGLE_SECTIONS, Project, units_of
from firecheck.readers.files import read_bytes
from firecheck.readers.formats import EDITABLE_SUFFIXES
from firecheck.readers.project import load
from firecheck.writers.carrying import changed_values
from firecheck.writers.editing.drawn import typed_data, typed_part
from firecheck.writers.editing.project_sheets import ProjectSheets
from firecheck.writers.editing.sheet_forms import SheetForms
from firecheck.writers.editing.sheet_tables import SheetTable
from firecheck.writers.editing.xlsx.book import is_editable
from firecheck.writers.files import write_whole
from firecheck.writers.short_form import project_at, with_changes
from firecheck.writers.yaml import Data

_MOST_NAMED = 5


def can_edit_in_place(source: Path, target: Path, project: Project) -> bool:
    """Excel opens a workbook with macros only as .xlsm. One that is a calculation by itself is no project's."""
    if calculations_of(project) and typed_part(source).root.get("calculations") == source.name:
        return False
    suffix = source.suffix.lower()
    is_same_format = suffix in EDITABLE_SUFFIXES and target.suffix.lower() == suffix
    return is_same_format and source.is_file() and is_editable(read_bytes(source))


class WorkbookEditor:
    """The forms and tables of a project's workbook."""

    def __init__(self, raw: bytes, file: str, project: Project, lang: Language) -> None:
        self.sheets = ProjectSheets(raw, file, units_of(project), lang)
        self.forms = SheetForms(self.sheets)
        self._tables: dict[str, SheetTable] = {}
        name_cell = self.forms.cell("project", "name")
        if name_cell.sheet.is_empty(name_cell.row, name_cell.column):
            # It was named after its file, and variances know a project by its name.
            self.sheets.put(name_cell, "project", "name", project.name)

    def table(self, section: str) -> SheetTable:
        if section not in self._tables:
            self._tables[section] = SheetTable(self.sheets, section)
        return self._tables[section]

    def carry_changes(self, before: Data, after: Data) -> None:
        """Both are as `typed` gives them. Values may be changed or added, and rows added."""
        for name, value in changed_values(before, after).items():
            if name not in SECTIONS:
                self.sheets.put(self.forms.cell("project", name), "project", name, value)
            elif name in SINGLE_SECTIONS:
                for key, new_value in changed_values(before.get(name, {}), value).items():
                    self.sheets.put(self.forms.cell(name, key), name, key, new_value)
            elif value:
                self._carry_rows(name, before.get(name, []), value)
            else:
                self.table(name).say_none()
        self.sheets.book.recalculate_on_opening()

    def _carry_rows(self, section: str, old_rows: Sequence[Data], new_rows: Sequence[Data]) -> None:
        """A row that a drawing or a network file gave is added to by a row with its id."""
        table = self.table(section)
        id_key = ID_KEYS.get(section)
        rows_by_id = table.rows_by_id()
        rows_in_order = dict(enumerate(table.records))
        for position, (old, new) in enumerate(zip(old_rows, new_rows, strict=False)):
            changes = changed_values(old, new)
            row = rows_by_id.get(str(old[id_key])) if id_key else rows_in_order.get(position)
            if row is not None:
                for key, value in changes.items():
                    self.sheets.put(table.cell(row, key), section, key, value)
            elif changes and id_key:
                table.add_row({id_key: old[id_key], **changes})
        for new in new_rows[len(old_rows) :]:
            table.add_row(new)


def edited_workbook(
    source: Path, project: Project, before: Data, after: Data, target: Path, lang: Language
) -> bytes | None:
    """`source` with all that it holds, and with the values in which `after` differs from `before`. Raises InputError.

    None if it must be written anew: in another format, away from the files that it names, or with its repeats made.
    """
    is_beside = target.parent.resolve() == source.parent.resolve()
    if not can_edit_in_place(source, target, project) or (len(project.origin.files) > 1 and not is_beside):
        return None
    as_typed, named_files = typed_data(source)
    changed, warnings = with_changes(as_typed, before, after, target)
    if warnings:
        return None
    expected = project_at(target, changed | named_files)
    editor = WorkbookEditor(read_bytes(source), str(source), project, lang)
    editor.carry_changes(as_typed, changed)
    content = editor.sheets.book.saved()
    if names := differences(expected, read_back(content, target)):
        raise not_the_same(names, target)
    return content


def read_back(content: bytes, target: Path) -> Project:
    """As it will be read at `target`, among the files that it names. Raises InputError."""
    trial = target.with_name(f".firecheck-{secrets.token_hex(4)}{target.suffix}")
    try:
        try:
            write_whole([content], trial)
        except InputError as error:
            unwritable = error.problems[0]
            raise InputError([Invalid(unwritable.code, **unwritable.details).at(Place(str(target)))]) from None
        try:
            return load(trial)
        except InputError as error:
            raise not_the_same([problem.key or problem.code for problem in error.problems], target) from None
    finally:
        with suppress(OSError):
            trial.unlink()


def differences(expected: Project, copy: Project) -> list[str]:
    """The names of the values in which they differ."""
    return [edit.name for edit in edits(expected, copy) if edit.name != "decimal"]


def not_the_same(names: Sequence[str], target: Path) -> InputError:
    what = ", ".join(list(dict.fromkeys(names))[:_MOST_NAMED])
    return InputError([Invalid("copy-would-differ", what=what).at(Place(str(target)))])
