"""The report of an import: what was understood of a drawing, what must be asked, and what was left out."""

import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import Problem
from firecheck.models.results.imported import DrawingQuestion, Import, ImportedPlan
from firecheck.models.supporting.office import Office
from firecheck.models.version import __version__
from firecheck.reports.chapters.figure_tables import Cell, table_of
from firecheck.reports.document import (
    Block,
    Bullets,
    Document,
    Medium,
    Paragraph,
    Section,
    Span,
    Table,
    TableColumn,
    Text,
    code,
    pairs,
)
from firecheck.reports.wording.wording import Wording

_ROWS_SHOWN = {"terminal": 40, "screen": 1000, "paper": 200, "sheet": 1_000_000}
"""Of the questions, and of the notes. The JSON has them all."""
_SYMBOLS = ("sprinklers", "hoses", "valves", "risers", "ignored")
_SIZE_TABLES = ("label_sizes", "layer_sizes", "sizes_by_sprinklers")


def document(imported: Import, say: Wording, medium: Medium, office: Office) -> Document:
    name = PurePath(imported.file).name
    blocks: list[Block] = [
        pairs([(say("import.unit"), imported.unit)]),
        Section(say("import.plans"), [_plan_table(imported, say)]),
        Section(say("import.taken"), [_taken(imported.choices, say)]),
        _questions(imported, say, medium),
    ]
    if medium in ("screen", "paper"):
        from firecheck.reports.drawings.imported import figures_of

        blocks.append(Section(say("import.understood"), figures_of(imported, say)))
    blocks += [_notes(imported, say, medium), _next_steps(imported, say, medium)]
    return Document(say("title.import"), name, blocks, f"{name[:70]} · firecheck {__version__}")


def question_text(question: DrawingQuestion, say: Wording) -> str:
    return question.at(Place("")).cause(say.lang)


def _question_key(question: DrawingQuestion, say: Wording) -> str:
    """The written project has it in English, so that follows its Spanish name."""
    return question.key if say.lang == "en" else say.with_key(question.key, "drawings")


def _plan_table(imported: Import, say: Wording) -> Table:
    columns = [
        (say("import.plan"), ""),
        (say("title"), ""),
        (say("import.floors"), ""),
        (say("import.sprinklers"), "number"),
        (say("import.hoses"), "number"),
        (say("import.connected"), "number"),
        (say("import.loops"), "number"),
        (say("import.length"), "length"),
        (say("import.sized"), "number"),
    ]
    floors = {plan.get("id"): plan.get("floors") for plan in imported.choices.get("plans", ())}
    return table_of(say, columns, [_plan_row(plan, floors.get(plan.id), say) for plan in imported.plans])


def _plan_row(plan: ImportedPlan, floors: Any, say: Wording) -> list[Cell]:
    floors_text = _as_text(floors or "?") if plan.is_used else say("import.not-used")
    counts = [plan.sprinklers, plan.hoses, plan.connected, plan.loops]
    return [plan.id, plan.title[:40], floors_text, *counts, plan.length, _sized_share(plan)]


def _sized_share(plan: ImportedPlan) -> Span:
    """Rounded down, so that 100 % is all of it."""
    if not plan.length:
        return Span("-")
    percent = math.floor(100 * plan.sized_length / plan.length + 1e-6)
    return Span(f"{percent} %", number=percent)


def _taken(choices: Mapping[str, Any], say: Wording) -> Table:
    rows: list[tuple[str, Text]] = []
    for role, layers in (choices.get("layers") or {}).items():
        rows.append((say(f"import.layers.{role}"), _as_text(layers or "")))
    for role in _SYMBOLS:
        rows.append((say(f"import.{role}"), "; ".join(_symbol(symbol, say) for symbol in choices.get(role) or ())))
    for role in _SIZE_TABLES:
        sizes = choices.get(role) or {}
        rows.append((say(f"import.{role}"), "; ".join(f"{name} → {size}" for name, size in sizes.items())))
    return pairs(rows)


def _symbol(symbol: Mapping[str, Any], say: Wording) -> str:
    parts = []
    for key in ("block", "layer", "radius"):
        if symbol.get(key) is not None:
            parts.append(say(f"import.symbol.{key}", name=symbol[key]))
    return ", ".join(parts)


def _as_text(value: Any) -> str:
    return ", ".join(map(str, value)) if isinstance(value, list | tuple) else str(value)


def _questions(imported: Import, say: Wording, medium: Medium) -> Section:
    """Their numbers are those of the marks on the figures."""
    questions = imported.questions
    shown = list(enumerate(questions[: _ROWS_SHOWN[medium]], 1))
    blocks: list[Block] = []
    if medium == "terminal":
        blocks.append(
            Bullets(f"{_question_key(question, say)}: {question_text(question, say)}" for _, question in shown)
        )
    else:
        columns = [TableColumn(""), TableColumn(say("import.question"), share=7), TableColumn(say("form.key"), share=3)]
        rows: list[list[Text]] = []
        for number, question in shown:
            rows.append([str(number), question_text(question, say), code(_question_key(question, say))])
        blocks.append(Table(columns, rows))
    if len(questions) > len(shown):
        blocks.append(Paragraph(say("more", n=len(questions) - len(shown))))
    return Section(f"{say('import.questions')} ({len(questions)})", blocks)


def _notes(imported: Import, say: Wording, medium: Medium) -> Section:
    most = _ROWS_SHOWN[medium]
    entries = [_note_text(note, imported.file, say) for note in imported.notes[:most]]
    if len(imported.notes) > most:
        entries.append(say("more", n=len(imported.notes) - most))
    return Section(say("import.notes"), [Bullets(entries)])


def _note_text(note: Problem, file: str, say: Wording) -> str:
    """Without the name of the drawing, where that is all of its place."""
    if note.place == Place(file):
        note = replace(note, place=Place(""))
    return note.describe(say.lang)


def _next_steps(imported: Import, say: Wording, medium: Medium) -> Section:
    steps = [say("import.next.compare" if medium in ("screen", "paper") else "import.next.picture")]
    if imported.questions:
        steps.append(say("import.next.answer"))
    steps.append(say("import.next.check"))
    return Section(say("import.next"), [Bullets(steps)])
