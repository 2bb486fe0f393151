"""A project as tables: a workbook with drop-downs and help, or CSV files."""

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from firecheck.models.place import Place, column_letters
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.keys import in_spanish, meaning
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.fields import Day, Measure, TextOrChoice, YesNo
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.cells import as_cell
from firecheck.readers.spelling.names import choice_named, key_title, section_title
from firecheck.readers.spelling.normalise import Field
from firecheck.readers.spelling.notation import unmistakable
from firecheck.readers.tables.grids import guarded
from firecheck.readers.tables.layouts import FORMS, layout_of
from firecheck.reports.formats.workbook import new_workbook
from firecheck.reports.wording import wording
from firecheck.writers.yaml import Data

LONGEST_CELL = 32767
SPARE_ROWS = 2000
"""Below a table, those that keep its drop-downs."""


@dataclass(frozen=True)
class Sheet:
    section: str
    keys: Sequence[str]
    rows: Sequence[Data] | None
    """None for a table that is yet to be filled in. A form has one row."""


def _sections(data: Data) -> dict[str, list[Data]]:
    found = {"project": [{key: value for key, value in data.items() if key not in SECTIONS}]}
    for section in (each for each in SECTIONS if each in data):
        found[section] = [data[section]] if section in FORMS else [dict(row) for row in data[section]]
    for row in found.get("scenarios", ()):
        for key, value in row.pop("submitted", {}).items():
            if isinstance(value, dict):
                rows = [{"scenario": row["id"], key[:-1]: name, **figures} for name, figures in value.items()]
                found[f"submitted.{key}"] = found.get(f"submitted.{key}", []) + rows
            else:
                row[f"submitted.{key}"] = value
    return found


class Tables:
    def __init__(self, data: Data, units: UnitSystem | None, say: wording.Wording, *, starter: bool = False) -> None:
        """A starter has every sheet and every key, those in use first."""
        self.units, self.say, self.starter, self.sheets = units, say, starter, list[Sheet]()
        given = _sections(data)
        for section in dict.fromkeys([*given, *(SECTIONS if starter else ())]):
            used = dict.fromkeys(key for row in given.get(section, ()) for key in row)
            spare = [key for key in layout_of(section).keys if starter and key not in ("network", "map_x", "map_y")]
            self.sheets.append(Sheet(section, [*dict.fromkeys([*used, *spare])], given.get(section)))

    def _heading(self, section: str, key: str) -> str:
        layout = layout_of(section)
        title, reader = key_title(section, key, self.say.lang, layout.keys), layout.fields[key].reader
        measured = (
            isinstance(reader, Measure)
            and reader.kind not in ("number", "size")
            and layout.fields[key].shape == "value"
        )
        return (
            f"{title} ({self.units.label(reader.kind)})"
            if measured and self.units and isinstance(reader, Measure)
            else title
        )

    def _choice(self, options: tuple[str, ...], value: str) -> str:
        spanish = in_spanish(value)
        return spanish if self.say.lang == "es" and choice_named(options, spanish) == value else value

    def _cell(self, field: Field, key: str, value: Any) -> str | float:
        def text(number: Any) -> str:
            return unmistakable(str(number))

        if value is None:
            return ""
        if isinstance(value, bool):
            return self.say("yes" if value else "no")
        if field.shape == "pairs":
            return as_cell([[*map(text, pair)] for pair in value], key)
        if isinstance(value, dict | list):
            return as_cell(
                {name: text(each) for name, each in value.items()}
                if field.shape == "draws" and isinstance(value, dict)
                else value,
                key,
            )
        if isinstance(field.reader, TextOrChoice):
            return self._choice(field.reader.options, value) if field.reader.options else str(value)
        return text(value) if isinstance(value, str) and field.is_numeric else value

    def _grid(self, sheet: Sheet) -> Iterator[Sequence[str | float]]:
        fields, headings = layout_of(sheet.section).fields, [self._heading(sheet.section, key) for key in sheet.keys]
        rows = [[self._cell(fields[key], key, row.get(key)) for key in sheet.keys] for row in sheet.rows or ()]
        if sheet.section in FORMS:
            yield [self.say("form.key"), self.say("form.value")]
            yield from map(list, zip(headings, rows[0] if rows else [""] * len(headings), strict=True))
        else:
            yield from [[*headings]] * bool(headings)
            yield from [[self.say("form.none")]] if sheet.rows == [] else rows

    def csv_files(self) -> dict[str, bytes]:
        """With the mark by which Excel knows UTF-8."""
        files = {}
        for sheet in self.sheets:
            buffer = io.StringIO()
            rows = (
                [guarded(each) if isinstance(each, str) else unmistakable(repr(each)) for each in row]
                for row in self._grid(sheet)
            )
            csv.writer(buffer).writerows(rows)
            files[f"{section_title(sheet.section, self.say.lang).lower().replace(' ', '_')}.csv"] = (
                buffer.getvalue().encode("utf-8-sig")
            )
        return files

    def workbook(self) -> bytes:
        buffer = io.BytesIO()
        book, say = new_workbook(buffer), self.say
        self._head = book.add_format(
            {"bold": True, "bg_color": "#E8ECF2", "bottom": 1, "text_wrap": True, "valign": "top"}
        )
        self._text, self._soft = book.add_format({"num_format": "@"}), book.add_format({"font_color": "#566072"})
        self._plain, self._lists = book.add_format({"align": "right"}), dict[tuple[str, ...], str]()
        if self.starter:
            guide = book.add_worksheet(f"_{say('form.help')}")
            guide.set_column(0, 0, 110, book.add_format({"text_wrap": True, "valign": "top"}))
            guide.write_column(0, 0, [each for text in say("form.guide").splitlines() for each in (text, "")])
        for sheet in self.sheets:
            self._write(book.add_worksheet(section_title(sheet.section, say.lang)), sheet)
        lists = book.add_worksheet("_lists")
        for column, options in enumerate(self._lists):
            lists.write_column(0, column, options)
        lists.hide()
        book.close()
        return buffer.getvalue()

    def _look(self, field: Field) -> Any:
        """Text cells, so that Excel makes no date of the id 1-11 or the size 1/2."""
        counted = isinstance(field.reader, Measure) and field.reader.kind != "size" and field.shape == "value"
        return self._plain if counted else self._text

    def _write(self, page: Any, sheet: Sheet) -> None:
        fields, is_form, grid = (
            [layout_of(sheet.section).fields[key] for key in sheet.keys],
            sheet.section in FORMS,
            list(self._grid(sheet)),
        )
        for row, cells in enumerate(grid):
            for column, value in enumerate(cells):
                if isinstance(value, str) and len(value) > LONGEST_CELL:
                    raise InputError([Invalid("cell-too-long").at(Place(""), sheet.section)])
                is_label = not row or (is_form and not column) or not fields
                look = (
                    (self._head if not row else None)
                    if is_label
                    else self._look(fields[row - 1 if is_form else column])
                )
                if value == "":
                    page.write_blank(row, column, None, look)
                else:
                    (page.write_string if isinstance(value, str) else page.write_number)(row, column, value, look)
        page.freeze_panes(1, 1)
        if is_form:
            page.set_column(0, 0, min(max(len(str(row[0])) for row in grid) + 2, 80))
            page.set_column(1, 1, 34)
        for i, (key, field) in enumerate(zip(sheet.keys, fields, strict=True)):
            if is_form:
                page.write_string(i + 1, 2, self._help(sheet.section, key, field), self._soft)
            else:
                longest = max(len(str(row[i])) for row in grid[:200] if i < len(row))
                page.set_column(i, i, min(max(longest + 3, 10), 28), self._look(field))
            span = (i + 1, 1, i + 1, 1) if is_form else (1, i, len(grid) + SPARE_ROWS, i)
            hint = {"input_title": key[:32], "input_message": self._help(sheet.section, key, field)[:255]}
            page.data_validation(*span, self._choices(field) | hint)

    def _help(self, section: str, key: str, field: Field) -> str:
        found = meaning(*key.split(".")) if "." in key else meaning(section, key)
        shape = "date" if isinstance(field.reader, Day) else field.shape
        return ". ".join(
            filter(
                None, (self.say.phrase(found and found.words), "" if shape == "value" else self.say(f"form.{shape}"))
            )
        )

    def _choices(self, field: Field) -> dict[str, Any]:
        options = field.reader.options if isinstance(field.reader, TextOrChoice) else ()
        options = (
            (self.say("yes"), self.say("no"))
            if isinstance(field.reader, YesNo)
            else tuple(self._choice(options, each) for each in options)
        )
        if not options:
            return {"validate": "any"}
        letter = column_letters(len(self._lists) + 1)
        return {
            "validate": "list",
            "source": self._lists.setdefault(options, f"='_lists'!${letter}$1:${letter}${len(options)}"),
        }
