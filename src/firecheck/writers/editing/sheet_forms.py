"""The forms of the user's workbook, such as that of the building: a label and a value for each key."""

from firecheck.readers.spelling.names import key_named
from firecheck.readers.tables.forms import FormLayout, form_layout
from firecheck.readers.tables.layouts import FORMS, layout_of
from firecheck.writers.editing.project_sheets import HEADING, ProjectSheets, ValueCell
from firecheck.writers.editing.xlsx.sheet import OpenSheet
from firecheck.writers.editing.xlsx.styles import Look

_LABEL_WIDTH = 60
_VALUE_WIDTH = 30


class SheetForms:
    """Any form may also hold the keys of the project and the building, so they are searched together."""

    def __init__(self, sheets: ProjectSheets) -> None:
        self.sheets = sheets
        self._layouts: dict[str, FormLayout] = {}
        self._cells: dict[tuple[str, str], ValueCell] = {}
        for form in [form for form in FORMS if form in sheets.grids]:
            sheet, grid = sheets.sheet_of(form)
            self._layouts[form] = form_layout(grid, form)
            for name, field in self._layouts[form].fields.items():
                if name not in self._cells or not sheet.is_empty(field.row, field.column):
                    self._cells[name] = ValueCell(sheet, *field)

    def cell(self, section: str, key: str) -> ValueCell:
        if (section, key) not in self._cells:
            self._cells[section, key] = self._add(self._form_for(section), section, key)
        return self._cells[section, key]

    def _form_for(self, section: str) -> str:
        """Its own, or else one that already holds some of its keys."""
        if section not in self._layouts:
            for form, layout in self._layouts.items():
                if any(held == section for held, _ in layout.fields):
                    return form
        return section

    def _add(self, form: str, section: str, key: str) -> ValueCell:
        sheets = self.sheets
        sheet, _ = sheets.sheet_of(form)
        if sheet.last_row_in_use() < 0:
            self._start(sheet)
            self._layouts[form] = FormLayout({}, label_row=None, label_column=0, value_column=1)
        layout = self._layouts[form]
        label = sheets.words.heading(section, key)
        heading = key_named(section, layout_of(section).keys, label)
        if form != section and section != "project" and key_named(form, layout_of(form).keys, label):
            label = f"{section}.{label}"  # alone, it would name a key of that form
        if layout.label_row is None:
            row = sheet.first_free_row()
            label_cell = ValueCell(sheet, row, layout.label_column)
            value_cell = ValueCell(sheet, row, layout.value_column)
            sheets.book.restyle(sheet, row, layout.label_column, Look(wrapped=True))
            sheet.fit_row(row, {layout.label_column: label})
        else:
            value_row = next(iter(layout.fields.values())).row
            column = layout.value_column + 1
            while not (sheet.is_empty(layout.label_row, column) and sheet.is_empty(value_row, column)):
                column += 1
            label_cell = ValueCell(sheet, layout.label_row, column)
            value_cell = ValueCell(sheet, value_row, column)
            sheet.set_style(layout.label_row, column, sheet.style(layout.label_row, layout.label_column))
        sheet.put(label_cell.row, label_cell.column, label)
        look = sheets.input_look(sheet, layout_of(section).fields[key])
        sheets.book.restyle(sheet, value_cell.row, value_cell.column, look._replace(boxed=True))
        sheets.add_help(sheet, value_cell.area, section, key)
        return value_cell._replace(unit=heading.unit if heading else "")

    def _start(self, sheet: OpenSheet) -> None:
        for column, (title, width) in enumerate((("form.key", _LABEL_WIDTH), ("form.value", _VALUE_WIDTH))):
            sheet.set_column(column, width, style=0)
            sheet.put(0, column, self.sheets.say(title))
            self.sheets.book.restyle(sheet, 0, column, HEADING)
