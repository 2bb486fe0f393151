"""Marks the wanted cells of a workbook, and adds the checklists with their signatures."""

from collections.abc import Mapping, Sequence

from firecheck.models.project.project import Project
from firecheck.models.stages import Party
from firecheck.readers.spelling.names import choice_named
from firecheck.readers.tables.layouts import FORMS
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.project_sheets import ValueCell
from firecheck.writers.editing.workbook import WorkbookEditor
from firecheck.writers.editing.xlsx.styles import Look
from firecheck.writers.marked import questions
from firecheck.writers.marked.marks import Marks
from firecheck.writers.marked.questions import WantedValue
from firecheck.writers.marked.wanted_sheet import WantedLine, WantedSheet
from firecheck.writers.table_words import meaning_of

_MOST_NOTES = 100
"""For one key. Its further cells have the fill alone, since Excel is slow with thousands of notes."""
_CHECKLIST_COLUMNS = ("party", "text", "confirmed", "note", "rule")
_SIGNED_KEYS = ("by", "date", "reference")


def marked_workbook(raw: bytes, file: str, project: Project, outline: Outline, say: Wording, remark: str = "") -> bytes:
    """Headings and choices are in the workbook's language, and sentences in that of `say`."""
    marker = _Marker(WorkbookEditor(raw, file, project, say.lang), project, say)
    wanted_sheet = WantedSheet(marker.sheets.book, say, project.name, remark)
    for question in questions.questions_of(outline):
        wanted_sheet.add(questions.source_of(question.paper, say), marker.ask(question))
    for entry in marker.add_checklists(outline):
        wanted_sheet.add(say("marked.to-sign"), entry)
    marker.marks.write_notes()
    wanted_sheet.write()
    return marker.sheets.book.saved()


class _Marker:
    def __init__(self, editor: WorkbookEditor, project: Project, say: Wording) -> None:
        self.editor = editor
        self.sheets = editor.sheets
        self.project = project
        self.say = say
        self.marks = Marks(editor.sheets)

    def ask(self, question: WantedValue) -> WantedLine:
        """Marks its cells, and gives its line in the list."""
        say, section, key = self.say, question.section, question.key
        what = questions.what(question, say)
        if question.wanted.elements:
            what += f": {say.some(question.wanted.elements)}"
        rules = questions.waiting_rules(question, say)
        if section is None:
            return WantedLine(what, None, say("marked.no-cell"), rules)
        if key is None:
            how = say("marked.list", none=self.sheets.say("form.none"))
            return WantedLine(what, self._ask_for_list(question, section, how), how, rules)
        if section in FORMS:
            cells = [self.editor.forms.cell(section, key)]
        else:
            cells = self._cells_in_table(question, section, key)
        how = questions.how_to_write(section, key, cells[0].unit if cells else "", self.sheets.words, say)
        note = self._note(question, questions.what(question, say), how)
        for number, cell in enumerate(cells):
            self.marks.mark(cell, note, needs_note=number < _MOST_NOTES)
        remarks = [how]
        if questions.is_drawn(self.project, question):
            remarks.append(say("marked.drawn.symbol" if questions.is_of_a_symbol(question) else "marked.drawn"))
        elif not cells:
            remarks.append(say("marked.elsewhere"))
        return WantedLine(what, cells[0] if cells else None, ". ".join(filter(None, remarks)), rules)

    def _note(self, question: WantedValue, what: str, how: str) -> str:
        say = self.say
        lines = [what, say("marked.how", how=how) if how else ""]
        lines.append(say("marked.from", paper=questions.source_of(question.paper, say)))
        lines.append(say("marked.rules", rules=questions.waiting_rules(question, say)))
        return "\n".join(filter(None, lines))

    def _ask_for_list(self, question: WantedValue, section: str, how: str) -> ValueCell:
        """Its first row is marked, and stays empty."""
        table = self.editor.table(section)
        table.add_columns(question.columns)
        row = table.next_row()
        cells = [table.cell(row, key) for key in question.columns]
        for key, cell in zip(question.columns, cells, strict=True):
            what = meaning_of(section, key, self.say)
            unit = questions.how_to_write(section, key, cell.unit, self.sheets.words, self.say)
            self.sheets.book.restyle(table.sheet, row, cell.column, Look(boxed=True))
            self.marks.mark(cell, f"{self._note(question, what, unit)}\n{how}")
        return min(cells, key=lambda cell: cell.column)

    def _cells_in_table(self, question: WantedValue, section: str, key: str) -> list[ValueCell]:
        """Those of its elements or, if it names none, of every row that lacks the key."""
        elements = question.wanted.elements
        typed_rows = self.editor.table(section).rows_by_id() if section in self.sheets.grids else {}
        untyped = [element for element in elements if element not in typed_rows]
        added = questions.rows_to_add(self.project, section, untyped)
        if not added and not typed_rows and getattr(self.project, section) is not None:
            return []
        table = self.editor.table(section)
        if not elements:
            rows = [row for row, record in table.records.items() if key not in record]
            if not table.records:
                table.add_columns(())
                rows = [table.next_row()]
        else:
            rows = [typed_rows[element] for element in elements if element in typed_rows]
            for element in added:
                rows.append(table.add_row(questions.naming_of(self.project, section, element)))
        if (section, key) == ("pumps", "curve") and "curves" in self.sheets.grids:
            curves = self.editor.table("curves")
            if curves.records:  # a pump's points are rows of that sheet
                return [curves.cell(curves.next_row(), "pump")]
        return [table.cell(row, key) for row in sorted(rows)]

    def add_checklists(self, outline: Outline) -> list[WantedLine]:
        """None of the rows that it adds is ticked. Those that are there stay as they are."""
        for party, rules in questions.points_to_list(outline, self.project).items():
            for rule in rules:
                point = {"party": party, "text": questions.point_text(rule, self.say), "rule": rule.id}
                self._add_row_to_fill("checklist", _CHECKLIST_COLUMNS, point)
        for party in questions.parties_to_sign(outline, self.project):
            self._add_row_to_fill("signatures", ("party", *_SIGNED_KEYS), {"party": party})
        entries = []
        for party, groups in outline.checklists.items():
            rule_ids = {group.rule.id for group in groups}
            what = self.say("marked.points", n=len(rule_ids), party=self.say.choice(party))
            if party == "authority":
                titles = "; ".join(self.say.phrase(group.rule.title) for group in groups)
                entries.append(WantedLine(what, None, self.say("marked.by-variance"), titles))
            else:
                entries.append(WantedLine(what, self._mark_ticks(party, rule_ids), self.say("marked.tick"), ""))
                if signature := self._mark_signature(party):
                    what = self.say("marked.signature", party=self.say.choice(party))
                    entries.append(WantedLine(what, signature, self.say("marked.sign"), ""))
        return entries

    def _add_row_to_fill(self, section: str, columns: Sequence[str], texts: Mapping[str, str]) -> None:
        table = self.editor.table(section)
        table.add_columns(columns)
        row = table.add_row(texts)
        for key in columns:
            self.sheets.book.restyle(table.sheet, row, table.cell(row, key).column, Look(wrapped=True, boxed=True))
        table.sheet.fit_row(row, {table.cell(row, key).column: text for key, text in texts.items()})

    def _rows_of(self, party: Party, section: str) -> list[int]:
        records = self.editor.table(section).records
        return [row for row, record in records.items() if choice_named((party,), record.get("party", "")) == party]

    def _mark_ticks(self, party: Party, rule_ids: set[str]) -> ValueCell | None:
        """Gives the first that is still open."""
        table = self.editor.table("checklist")
        rows = [row for row in self._rows_of(party, "checklist") if table.records[row].get("rule") in rule_ids]
        blank_rows = [row for row in rows if "confirmed" not in table.records[row]]
        for row in blank_rows:
            self.marks.mark(table.cell(row, "confirmed"), self.say("marked.tick"), needs_note=row == blank_rows[0])
        return table.cell((blank_rows or rows)[0], "confirmed") if rows else None

    def _mark_signature(self, party: Party) -> ValueCell | None:
        """Gives its first blank, if it has any."""
        table = self.editor.table("signatures")
        blanks_by_row = []
        for row in self._rows_of(party, "signatures"):
            blanks_by_row.append([table.cell(row, key) for key in _SIGNED_KEYS if key not in table.records[row]])
        blanks = min(blanks_by_row, key=len, default=[])
        for cell in blanks:
            self.marks.mark(cell, self.say("marked.sign"), needs_note=cell is blanks[0])
        return blanks[0] if blanks else None
