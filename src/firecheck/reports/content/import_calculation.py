"""The report of a calculation's import: its tables, how each column was read, and what must be asked."""

from pathlib import PurePath

from firecheck.models.results.imported_calculation import ImportedCalculation, ImportedColumn, ImportedTable
from firecheck.models.supporting.office import Office
from firecheck.models.version import __version__
from firecheck.reports.document import Block, Bullets, Document, Medium, Section, Table, TableColumn, Text, code
from firecheck.reports.wording.wording import Wording


def document(imported: ImportedCalculation, say: Wording, medium: Medium, office: Office) -> Document:
    name = PurePath(imported.file).name
    blocks: list[Block] = [_table(table, say) for table in imported.tables]
    if imported.worksheets:
        blocks.append(Section(say("imported.worksheets"), [_worksheets(imported, say)]))
    questions = Bullets(question.describe(say.lang) for question in imported.questions)
    blocks.append(Section(f"{say('import.questions')} ({len(imported.questions)})", [questions]))
    blocks.append(Section(say("import.notes"), [Bullets(note.describe(say.lang) for note in imported.notes)]))
    return Document(say("title.import"), name, blocks, f"{name[:70]} · firecheck {__version__}")


def _table(table: ImportedTable, say: Wording) -> Section:
    rows: list[list[Text]] = [[column.heading, *_reading(column, say)] for column in table.columns]
    columns = [say("imported.heading"), say("imported.read-as"), say("form.key")]
    title = say(f"imported.table.{table.holds}", rows=table.rows, place=str(table.place))
    return Section(title, [Table(columns, rows)])


def _reading(column: ImportedColumn, say: Wording) -> list[Text]:
    if column.options:
        return [say("imported.to-answer"), code(" | ".join(map(say.answer, column.options)))]
    if column.key is None or column.key == "none":
        return [say("imported.not-understood" if column.is_unknown else "imported.not-read"), ""]
    return [say(f"column.{column.key.partition('.')[0]}"), code(say.answer(column.answer))]


def _worksheets(imported: ImportedCalculation, say: Wording) -> Table:
    counts = [TableColumn(say(f"imported.{name}"), numeric=True) for name in ("pipes", "outlets", "checks", "failed")]
    rows = []
    for sheet in imported.worksheets:
        numbers = (sheet.pipes, sheet.outlets, sheet.checks, sheet.failed_checks)
        rows.append([str(sheet.place), sheet.feed or "", *map(str, numbers)])
    return Table([say("imported.starts"), say("imported.feed"), *counts], rows)
