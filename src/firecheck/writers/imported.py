"""The project that `import` writes: the drawing's name, the choices, and a blank for each open question."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from firecheck.models import catalogue
from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.keys import options_of
from firecheck.models.results.imported import DrawingQuestion, Import
from firecheck.models.version import FORMAT
from firecheck.readers.files import is_inside
from firecheck.readers.formats import JSON, YAML, format_of
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import write_whole
from firecheck.writers.yaml import Data, as_json, one_line

_LISTS = ("joined", "apart", "ignored", "plans", "risers", "sprinklers", "hoses", "valves")
"""A question on one of these is answered by adding to the list, so it gets a comment and no blank."""
_ON_ONE_LINE = ("ignored", "risers")
"""The lists whose rows take no answers."""
_KEY = re.compile(r"(\w+)(?:\[(.*)\])?(?:\.(\w+))?", re.DOTALL)
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]{1,12})?")


def refuse_unfit_target(drawing: Path, target: Path) -> None:
    """Before the long work of reading the drawing."""
    place = Place(str(target))
    if format_of(drawing).holds == "keys":
        raise InputError([Invalid("not-a-drawing-to-import").at(Place(str(drawing)))])
    if format_of(target) not in (YAML, JSON):
        raise InputError([Invalid("unknown-import-target").at(place)])
    if target.exists() or target.is_symlink():
        raise InputError([Invalid("project-exists").at(place)])
    name_beside(drawing, target)


def name_beside(drawing: Path, project: Path) -> str:
    """How a project at that path names the drawing. Raises InputError if it could not read it from there."""
    folder = project.parent.resolve()
    if drawing.resolve().is_relative_to(folder):
        name = drawing.resolve().relative_to(folder).as_posix()
        if is_inside(name, folder):
            return name
    raise InputError([Invalid("drawing-not-beside", drawing=drawing).at(Place(str(project)))])


def write_imported(imported: Import, drawing: Path, target: Path, lang: Language) -> None:
    refuse_unfit_target(drawing, target)
    data = _project(imported, name_beside(drawing, target))
    text = as_json(data) if format_of(target) is JSON else _as_yaml(data, imported, Wording(lang, imported.units))
    write_whole([text.encode(errors="replace")], target)


def _project(imported: Import, file: str) -> Data:
    row: Data = {"file": file, "confirmed": False}
    for key, value in imported.choices.items():
        row.setdefault(key, _copy_of(value))
    for question in imported.questions:
        _add_blank(row, question.key)
    data: Data = {"format": FORMAT, "name": Path(file).stem, "units": imported.units.base}
    data |= {"stage": "design", "jurisdiction": None, "codes": []}
    if any(plan.sprinklers for plan in imported.plans):
        data["zones"] = [{"id": "Z1", "hazard": None, "system": None}]
    return data | {"drawings": [row]}


def _copy_of(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _copy_of(member) for key, member in value.items()}
    if isinstance(value, list | tuple):
        return [_copy_of(member) for member in value]
    return value


def _parts_of(key: str) -> tuple[str, str | None, str | None]:
    """Of `plans[plan-1].feed`: the key of the drawing, the row, and the key within it."""
    match = _KEY.fullmatch(key)
    return (match[1], match[2], match[3]) if match else (key, None, None)


def _add_blank(choices: Data, key: str) -> None:
    outer, label, inner = _parts_of(key)
    if (inner or outer) in _LISTS:
        return
    if inner is None:
        choices.setdefault(outer, None)
    elif label is None:
        choices.setdefault(outer, {}).setdefault(inner, None)
    else:
        for position, row in enumerate(choices.get(outer, ()), 1):
            if label in (row.get("id"), f"#{position}"):
                row.setdefault(inner, None)


def _as_yaml(data: Data, imported: Import, say: Wording) -> str:
    lines = [f"# {text}" for text in say("import.guide").splitlines()]
    lines += [f"{key}: {in_flow_style(data[key])}" for key in ("format", "name", "units")]
    lines.append(f"stage: {data['stage']}  # {say('import.hint.stage')}")
    lines += [f"jurisdiction:  # {say('import.hint.jurisdiction')}", f"codes: []  # {say('import.hint.codes')}", ""]
    if "zones" in data:
        lines.append("zones:")
        lines += [f"  # {key}: {', '.join(map(say.choice, options_of('zones', key)))}" for key in ("hazard", "system")]
        lines += [f"  - {in_flow_style(zone)}" for zone in data["zones"]]
    units = {kind: say.units.label(kind) for kind in ("pressure", "flow")}
    lines += [
        f"# supplies:  # {say('import.hint.supplies', **units)}",
        "#   - {id: S1, node: feed, kind: main, static: , residual: , flow: }",
        "",
        "drawings:",
    ]
    first, *others = _drawing_lines(data["drawings"][0], imported.questions, say)
    lines += [f"  - {first}", *(f"    {text}" for text in others)]
    return "\n".join(lines) + "\n"


def _drawing_lines(choices: Data, questions: Sequence[DrawingQuestion], say: Wording) -> Iterator[str]:
    hints = _hints(questions, say)
    hints["confirmed"] = {"confirmed": say("import.hint.confirmed")}
    for key, value in choices.items():
        hints_within = hints.pop(key, {})
        comment = f"  # {hints_within.pop(key)}" if key in hints_within else ""
        holds_rows = isinstance(value, list) and value and isinstance(value[0], dict) and key not in _ON_ONE_LINE
        yield (f"{key}:" if holds_rows else f"{key}: {in_flow_style(value)}".rstrip()) + comment
        yield from (f"  # {inner}: {hint}" for inner, hint in hints_within.items())
        if holds_rows:
            yield from (f"  - {in_flow_style(row)}" for row in value)
    for key, hints_within in hints.items():
        yield from (f"# {key}: {hint}" for hint in hints_within.values())


def _hints(questions: Sequence[DrawingQuestion], say: Wording) -> dict[str, dict[str, str]]:
    """What to write, under each key of the drawing: for that key itself, or for each one within its rows."""
    hints: dict[str, dict[str, str]] = {}
    for question in questions:
        outer, _, inner = _parts_of(question.key)
        hints.setdefault(outer, {}).setdefault(inner or outer, _hint(question, inner or outer, say))
    return hints


def _hint(question: DrawingQuestion, key: str, say: Wording) -> str:
    name = f"import.hint.{key}"
    if not say.has(name):
        return question.at(Place("")).cause(say.lang)
    units = {kind: say.units.label(kind) for kind in ("length", "k", "pressure", "flow")}
    hint = say(name, materials=", ".join(map(say.choice, catalogue.MATERIALS[:4])), **units)
    if key == "feed" and question.points:
        x, y = question.points[0]
        hint += say("import.hint.such-as", point=f"[{x:.10g}, {y:.10g}]")
    return hint


def in_flow_style(value: Any) -> str:
    """On one line, with None left blank."""
    if value is None:
        return ""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{in_flow_style(key)}: {in_flow_style(member)}" for key, member in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(in_flow_style, value)) + "]"
    if not isinstance(value, str):
        return one_line(value)
    if _PLAIN_NUMBER.fullmatch(value):  # a project's reader keeps it as the text that it is
        return value
    if value.isprintable():
        return one_line(value)
    quoted: str = yaml.safe_dump(value.encode(errors="replace").decode(), default_style='"', width=10**9)
    return quoted.strip()
