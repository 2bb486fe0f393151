"""The JSON of a calculation's import."""

from firecheck.models.results.imported_calculation import ImportedCalculation, ImportedTable, ImportedWorksheet
from firecheck.models.version import FORMAT
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(imported: ImportedCalculation, writer: JsonWriter) -> Json:
    return {
        "format": FORMAT,
        "tables": [_table(table) for table in imported.tables],
        "calculations": [_worksheet(sheet) for sheet in imported.worksheets],
        "questions": [writer.problem(question) for question in imported.questions],
        "notes": [writer.problem(note) for note in imported.notes],
    }


def _table(table: ImportedTable) -> Json:
    columns = [
        {"heading": column.heading, "key": column.key, "unit": column.unit or None, "options": list(column.options)}
        for column in table.columns
    ]
    return {"source": str(table.place), "holds": table.holds, "rows": table.rows, "columns": columns}


def _worksheet(sheet: ImportedWorksheet) -> Json:
    return {
        "source": str(sheet.place),
        "pipes": sheet.pipes,
        "outlets": sheet.outlets,
        "feed": sheet.feed,
        "checks": sheet.checks,
        "failed_checks": sheet.failed_checks,
    }
