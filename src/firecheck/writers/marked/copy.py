"""Chooses the form of a marked copy, and writes it once it is known to be the same project."""

import re
from pathlib import Path

from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import Project, units_of
from firecheck.models.results.review import Review, is_doubt
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import EDITABLE_SUFFIXES, WORKBOOK, YAML, format_of
from firecheck.readers.project import load
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.drawn import folder_of, typed_data
from firecheck.writers.editing.workbook import (
    can_edit_in_place,
    differences,
    not_the_same,
    read_back,
)
from firecheck.writers.files import write_whole
from firecheck.writers.marked.workbook import marked_workbook
from firecheck.writers.marked.yaml_text import can_be_marked, marked_yaml
from firecheck.writers.workbook import Tables
from firecheck.writers.yaml import as_yaml

_BLANK_ROWS = re.compile(r"(checklist|signatures)\b|floors(\[-?\d+\])?$")
"""The names of what a copy may add: rows ready to sign, and floors that have only their number."""


def refuse_bad_target(source: Path, target: Path, report: Path | None = None) -> None:
    """All that can be told before the project is checked."""
    if target.is_file():  # it may be an earlier copy, with anything typed into it since
        raise InputError([Invalid("marked-exists").at(Place(str(target)))])
    if report and report.resolve() == target.resolve():
        raise InputError([Invalid("marked-is-report").at(Place(str(target)))])
    suffix, source_suffix = target.suffix.lower(), source.suffix.lower()
    if suffix not in (*EDITABLE_SUFFIXES, *YAML.suffixes) or target.is_dir():
        raise InputError([Invalid("marked-format").at(Place(str(target)))])
    workbook_suffix = source_suffix if source_suffix in EDITABLE_SUFFIXES else WORKBOOK.suffix
    if suffix in EDITABLE_SUFFIXES and suffix != workbook_suffix:
        raise InputError([Invalid("marked-suffix", suffix=workbook_suffix).at(Place(str(target)))])


def write_marked(source: Path, target: Path, review: Review, lang: Language) -> None:
    """`review` is that of `source`. Raises InputError, and then writes nothing."""
    refuse_bad_target(source, target)
    project = load(source)  # as typed, without what the check worked out
    say = Wording(lang, units_of(project), project=project)
    outline = Outline(review)
    if format_of(target) is YAML:
        content = _marked_text(source, project, outline, say)
    elif can_edit_in_place(source, target, project):
        content = marked_workbook(read_bytes(source), str(source), project, outline, say)
    else:
        content = _new_marked_workbook(source, target, project, outline, say)
    try:
        copy = read_back(content, target)
    except InputError as error:
        is_elsewhere = target.parent.is_dir() and not target.parent.samefile(folder_of(source))
        if is_elsewhere and len(project.origin.files) > 1 and error.problems[0].code == "copy-would-differ":
            fault = Invalid("drawings-need-folder", folder=folder_of(source).resolve())
            raise InputError([fault.at(Place(str(target)))]) from None
        raise
    changed = [name for name in differences(project, copy) if not _BLANK_ROWS.match(name)]
    if _signed_in(copy) != _signed_in(project):
        changed.append("checklist")
    if changed:
        raise not_the_same(changed, target)
    _refuse_losing_doubts(project, copy, target)
    write_whole([content], target)


def _signed_in(project: Project) -> set[object]:
    ticks = [(point.rule, point.subject, point.confirmed) for point in project.checklist if point.confirmed is not None]
    return {*ticks, *((signature.party, signature.by) for signature in project.signatures if signature.by)}


def _refuse_losing_doubts(project: Project, copy: Project, target: Path) -> None:
    """A copy that is written anew has no hidden rows or guessed values, and could comply where its source cannot."""
    kept = {warning.code for warning in copy.origin.warnings}
    lost = [warning for warning in project.origin.warnings if is_doubt(warning) and warning.code not in kept]
    if lost:
        raise InputError([Invalid("marked-doubts").at(Place(str(target))), *lost])


def _marked_text(source: Path, project: Project, outline: Outline, say: Wording) -> bytes:
    raw = read_bytes(source) if format_of(source) is YAML else b""
    text = decoded(raw, Place(str(source))) if raw else ""
    if not text or not can_be_marked(text):
        data, named = typed_data(source)
        text = as_yaml(data | named)
    return marked_yaml(text, project, outline, say).replace("\n", "\r\n" if b"\r" in raw else "\n").encode()


def _new_marked_workbook(source: Path, target: Path, project: Project, outline: Outline, say: Wording) -> bytes:
    """A table cannot hold the choices for a drawing, so the workbook names the file that has them."""
    data, named = typed_data(source)
    remark = say("marked.new-workbook", file=source.name)
    if isinstance(named.get("drawings"), list):
        named["drawings"] = source.name
        remark = say("marked.drawings-stay", file=source.name)
    calculations = named.get("calculations")
    if isinstance(calculations, list) and len(calculations) == 1:
        calculations = calculations[0]
    if isinstance(calculations, dict) and calculations.keys() == {"file"}:
        calculations = calculations["file"]
    if isinstance(calculations, str):
        named["calculations"] = calculations
    elif calculations:
        raise InputError([Invalid("marked-calculations").at(Place(str(target)))])
    raw = Tables(data | named, project.units, say).workbook()
    return marked_workbook(raw, str(target), project, outline, say, remark)
