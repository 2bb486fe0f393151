"""The project that `import` writes for a calculation: its file, each guess, and a blank for each question."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import yaml

from firecheck.models.phrase import Language
from firecheck.models.results.imported_calculation import ImportedCalculation
from firecheck.models.version import FORMAT
from firecheck.readers.calculations.section import units_as_written
from firecheck.readers.formats import JSON, format_of
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import write_whole
from firecheck.writers.imported import in_flow_style, name_beside, refuse_unfit_target
from firecheck.writers.yaml import as_json


def write_imported_calculation(imported: ImportedCalculation, source: Path, target: Path, lang: Language) -> None:
    refuse_unfit_target(source, target)
    text = _as_yaml(imported, name_beside(source, target), Wording(lang, imported.units))
    if format_of(target) is JSON:
        text = as_json(yaml.safe_load(text))
    write_whole([text.encode(errors="replace")], target)


def _as_yaml(imported: ImportedCalculation, file: str, say: Wording) -> str:
    lines = [f"# {text}" for text in say("imported.guide").splitlines()]
    heading = {"format": FORMAT, "name": Path(imported.file).resolve().stem, "units": units_as_written(imported.units)}
    lines += [f"{key}: {in_flow_style(value)}" for key, value in heading.items()]
    lines += [f"jurisdiction:  # {say('import.hint.jurisdiction')}", f"codes: []  # {say('import.hint.codes')}", ""]
    if imported.worksheets and imported.worksheets[0].feed:
        units = {kind: say.units.label(kind) for kind in ("pressure", "flow")}
        feed = in_flow_style(imported.worksheets[0].feed)
        lines.append(f"# supplies:  # {say('import.hint.supplies', **units)}")
        lines += [f"#   - {{id: S1, node: {feed}, kind: main, static: , residual: , flow: }}", ""]
    lines += ["calculations:", f"  - file: {in_flow_style(file)}"]
    lines += [f"    {text}" for text in _question_lines(imported, say)]
    lines.append(f"    columns:  # {say('imported.hint.columns')}")
    lines += [f"      {text}" for text in _column_lines(imported, say)]
    return "\n".join(lines) + "\n"


def _question_lines(imported: ImportedCalculation, say: Wording) -> Iterator[str]:
    """The pages are the user's to confirm, so they are only suggested."""
    questions = {question.key: question for question in imported.questions if question.key != "columns"}
    for key, question in questions.items():
        options = " ".join(str(question.details.get("options", "")).split())
        hint = say(f"imported.hint.{key}", options=options)
        yield f"# pages: {imported.pages}  # {hint}" if key == "pages" else f"{key}:  # {hint}"


def _column_lines(imported: ImportedCalculation, say: Wording) -> Iterator[str]:
    """An answer holds for every table, so a guess on a heading that two tables have is left as a comment."""
    columns = [column for table in imported.tables for column in table.columns]
    counts = Counter(column.heading for column in columns)
    written = set()
    for column in columns:
        heading = in_flow_style(column.heading)
        is_asked = column.options or column.is_unknown
        if is_asked and column.heading not in written:
            written.add(column.heading)
            yield f"{heading}:  # {' | '.join(map(say.answer, column.options)) or say('imported.hint.unknown')}"
        elif column.is_guessed and counts[column.heading] == 1 and not imported.questions:
            yield f"{heading}: {say.answer(column.answer)}"
        else:
            yield f"# {heading}: {say.answer(column.answer)}"
