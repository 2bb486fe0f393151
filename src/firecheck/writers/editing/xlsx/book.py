"""A workbook that is open for changes: its sheets and its styles."""

import io
import zipfile
from collections.abc import Sequence
from itertools import count

from firecheck.models.place import column_letters
from firecheck.writers.editing.xlsx.package import (
    MAIN,
    RELATIONSHIP_ID,
    RELATIONSHIPS,
    SPREADSHEET_TYPE,
    Element,
    Package,
    add_child,
    child_in_order,
)
from firecheck.writers.editing.xlsx.sheet import OpenSheet
from firecheck.writers.editing.xlsx.styles import BARE_STYLES, Look, Styles

_WORKBOOK = "xl/workbook.xml"
_ORDER = (
    "fileVersion",
    "fileSharing",
    "workbookPr",
    "AlternateContent",
    "revisionPtr",
    "workbookProtection",
    "bookViews",
)
_EMPTY_SHEET = f"""<worksheet xmlns="{MAIN}" xmlns:r="{RELATIONSHIPS}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>\
<dimension ref="A1"/><sheetViews><sheetView workbookViewId="0"/></sheetViews><sheetData/>\
<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>""".encode()
_CHOICES_SHEET = "_firecheck"
_LONGEST_TYPED_LIST = 255


def is_editable(raw: bytes) -> bool:
    """Of a workbook that has been read. An .xls, an .ods and a "strict" .xlsx are not."""
    if not raw.startswith(b"PK"):
        return False
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        return _WORKBOOK in archive.namelist() and MAIN.encode() in archive.read(_WORKBOOK)


class Book:
    """A sheet is parsed when it is first asked for."""

    def __init__(self, raw: bytes, file: str) -> None:
        self.package = Package(raw, file)
        self._root = self.package.root(_WORKBOOK)
        self._listed = self._root.find("{*}sheets")
        self._sheets: dict[str, OpenSheet] = {}
        self._choice_ranges: dict[tuple[str, ...], str] = {}
        if not self.package.related(_WORKBOOK, "styles"):
            self.package.add(_WORKBOOK, "styles", "xl/styles.xml", f"{SPREADSHEET_TYPE}.styles+xml", BARE_STYLES)
        [styles_part, *_] = self.package.related(_WORKBOOK, "styles").values()
        self.styles = Styles(self.package.root(styles_part))

    def _parts(self) -> dict[str, str]:
        """Of each sheet that has cells, by its name. A sheet may also be a chart."""
        parts = self.package.related(_WORKBOOK, "worksheet")
        listed = {entry.get("name"): entry.get(RELATIONSHIP_ID) for entry in self._listed}
        return {name: parts[relation_id] for name, relation_id in listed.items() if relation_id in parts}

    @property
    def names(self) -> list[str]:
        return list(self._parts())

    def sheet(self, name: str) -> OpenSheet:
        if name not in self._sheets:
            self._sheets[name] = OpenSheet(self.package, self._parts()[name], name)
        return self._sheets[name]

    def add_sheet(self, name: str, *, hidden: bool = False, numbered: str = "{name} {number}") -> OpenSheet:
        """It comes last, since defined names know their sheets by position. A name that is taken is `numbered`."""
        taken = {entry.get("name").casefold() for entry in self._listed}
        other_names = [numbered.format(name=name, number=number) for number in range(2, len(taken) + 2)]
        name = next(free for free in (name, *other_names) if free.casefold() not in taken)
        content_type = f"{SPREADSHEET_TYPE}.worksheet+xml"
        _, relation_id = self.package.add(
            _WORKBOOK, "worksheet", "xl/worksheets/sheet{}.xml", content_type, _EMPTY_SHEET
        )
        sheet_id = max(int(entry.get("sheetId")) for entry in self._listed) + 1
        entry = add_child(self._listed, "sheet", name=name, sheetId=sheet_id)
        entry.set(RELATIONSHIP_ID, relation_id)
        if hidden:
            entry.set("state", "hidden")
        self._view()
        return self.sheet(name)

    def first_text(self, name: str) -> str:
        """What a sheet's first cell says."""
        cell = self.sheet(name).root.find("{*}sheetData/{*}row/{*}c")
        if cell is not None and cell.get("t") == "s":
            [strings] = self.package.related(_WORKBOOK, "sharedStrings").values()
            cell = self.package.root(strings)[int(cell.findtext("{*}v"))]
        return "" if cell is None else "".join(cell.itertext("{*}t"))

    def emptied(self, name: str) -> OpenSheet:
        self.package.put(self._parts()[name], _EMPTY_SHEET)
        self._sheets.pop(name, None)
        return self.sheet(name)

    def _view(self) -> Element:
        views = child_in_order(self._root, "bookViews", _ORDER)
        return views[0] if len(views) else add_child(views, "workbookView")

    def open_at(self, sheet: OpenSheet) -> None:
        """No other stays selected, or what is typed on one would go into both."""
        parts = [*self._parts().values(), *self.package.related(_WORKBOOK, "chartsheet").values()]
        for part in parts:
            if b"tabSelected" in self.package.parts[part]:
                for view in self.package.root(part).iterfind("{*}sheetViews/{*}sheetView"):
                    if view.get("tabSelected") in ("1", "true"):
                        del view.attrib["tabSelected"]
        sheet.root.find("{*}sheetViews/{*}sheetView").set("tabSelected", "1")
        position = [entry.get("name") for entry in self._listed].index(sheet.name)
        self._listed[position].attrib.pop("state", None)
        self._view().set("activeTab", str(position))

    def restyle(self, sheet: OpenSheet, row: int, column: int, look: Look) -> None:
        sheet.set_style(row, column, self.styles.variant(sheet.style(row, column), look))

    def drop_down(self, choices: Sequence[str]) -> str | None:
        """The formula of one. A long list must stand in cells, and gets a column of a hidden sheet."""
        if not choices:
            return None
        typed = ",".join(choices)
        if len(typed) <= _LONGEST_TYPED_LIST and typed.count(",") == len(choices) - 1 and '"' not in typed:
            return f'"{typed}"'
        if tuple(choices) not in self._choice_ranges:
            is_there = _CHOICES_SHEET in self.names
            sheet = self.sheet(_CHOICES_SHEET) if is_there else self.add_sheet(_CHOICES_SHEET, hidden=True)
            column = next(column for column in count() if sheet.is_empty(0, column))
            for row, choice in enumerate(choices):
                sheet.put(row, column, choice)
            letters = column_letters(column + 1)
            self._choice_ranges[tuple(choices)] = f"'{sheet.name}'!${letters}$1:${letters}${len(choices)}"
        return self._choice_ranges[tuple(choices)]

    def recalculate_on_opening(self) -> None:
        """Excel does so for a file that an older version calculated."""
        calculation = self._root.find("{*}calcPr")
        if calculation is not None:
            calculation.set("calcId", "0")

    def saved(self) -> bytes:
        if any(sheet.lost_a_formula for sheet in self._sheets.values()):
            # Excel refuses a chain of calculation that names a cell with no formula, and makes a new one.
            for part in self.package.related(_WORKBOOK, "calcChain").values():
                self.package.remove(_WORKBOOK, part)
        return self.package.saved()
