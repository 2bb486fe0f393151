"""Reads the `drawings` section of a project, and the drawings that it names."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.drawing_choices import DrawingChoices, Drawings
from firecheck.models.records.record import validate
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.results.review import DRAWING_DOUBT
from firecheck.models.units import UnitSystem
from firecheck.readers.drawn.building import DrawnBuilding
from firecheck.readers.drawn.fittings import add_fittings
from firecheck.readers.drawn.opened import OpenedDrawing, open_source, read_by
from firecheck.readers.drawn.pipework import FEED
from firecheck.readers.drawn.questions import open_questions
from firecheck.readers.drawn.rows import DrawnRows
from firecheck.readers.files import is_inside
from firecheck.readers.formats import names_a_file
from firecheck.readers.merging import merge_section
from firecheck.readers.spelling.normalise import Normaliser, normalised, stated_units
from firecheck.readers.standards.models import fill_from_models
from firecheck.readers.yaml import read_yaml

_FROM_THE_DRAWING = ("from", "to", "length", "size", "fittings")
_ANSWERED_BY_ROWS = {
    "size": ("pipes", ("size", "inside_diameter")),
    "riser-size": ("pipes", ("size", "inside_diameter")),
    "material": ("pipes", ("material",)),
    "k": ("sprinklers", ("k",)),
    "response": ("sprinklers", ("response",)),
}
"""The questions that typed rows may settle instead: the section, and the keys of which each row needs one."""


def with_drawings(tree: InputTree, folder: Path) -> InputTree:
    """The project with the rows of its drawings in place of that section. Raises InputError."""
    root = tree.root
    files = list(tree.files)
    units = stated_units(root)
    holder = root
    if names_a_file(root["drawings"], "keys"):
        pointed = normalised(read_yaml(_path_of(root["drawings"], folder, root.place.at(root.lines.get("drawings")))))
        if pointed.problems or pointed.root.get("drawings") is None:
            raise InputError(pointed.problems or [Invalid("drawing-none-named").at(pointed.root.place)])
        files += pointed.files
        holder, units = pointed.root, stated_units(pointed.root)
        folder = Path(holder.place.file).parent
    building = open_drawings(holder, folder, units)
    del root["drawings"]
    sections = _rows_of(building, root.get("zones"))
    warnings = [*tree.warnings, *_overridden_pipes(root.get("pipes"), sections.get("pipes", ()))]
    for section, rows in sections.items():
        merge_section(root, section, rows)
    fill_from_models(root)  # a model answers the questions on K and response
    for drawing in building.drawings:
        files.append(drawing.source.digest)
        warnings += drawing.interpretation.notes
        warnings += [warning for warning in _as_warnings(drawing, building) if _is_still_open(warning, sections)]
    if not building.pipework.feeds and _names_the_feed(root):
        asked = [warning for warning in warnings if warning.code.startswith(f"{DRAWING_DOUBT}feed")]
        raise InputError([*tree.problems, *(asked or [Invalid("drawing-no-plan-used").at(root.place, "drawings")])])
    return replace(tree, files=tuple(files), warnings=tuple(warnings))


def _overridden_pipes(typed_rows: Any, drawn_rows: Iterable[Entries]) -> Iterator[Problem]:
    """A typed value prevails over a drawn one. Whoever reviews the drawing must be told that it was not judged."""
    if not isinstance(typed_rows, list):
        return
    drawn = {row["id"]: row for row in drawn_rows}
    for row in typed_rows:
        if not isinstance(row, Entries) or not isinstance(row.get("id"), str) or row["id"] not in drawn:
            continue
        keys = [key for key in _FROM_THE_DRAWING if key in drawn[row["id"]] and row.get(key) is not None]
        if keys:
            yield Invalid("drawing-overridden", keys=", ".join(keys)).at(row.place, f"pipes[{row['id']}]")


def _names_the_feed(root: Entries) -> bool:
    """Whether a typed row refers to a node that only the feed's point can give."""
    rows = {}
    for section in ("nodes", "supplies", "pipes", "pumps", "valves"):
        listed = root[section] if isinstance(root.get(section), list) else ()
        rows[section] = [row for row in listed if isinstance(row, Entries)]
    if any(node.get("id") == FEED for node in rows.pop("nodes")):
        return False
    return any(FEED in (row.get("node"), row.get("from"), row.get("to")) for row in chain(*rows.values()))


def _is_still_open(warning: Problem, sections: Mapping[str, Items]) -> bool:
    section, keys = _ANSWERED_BY_ROWS.get(warning.code.removeprefix(DRAWING_DOUBT), ("", ()))
    rows = [row for row in sections.get(section, ()) if isinstance(row, Entries)]
    drawn = [row for row in rows if row.place.is_drawn]
    return not drawn or any(all(row.get(key) is None for key in keys) for row in drawn)


def _path_of(name: str, folder: Path, place: Place) -> Path:
    name = name.replace("\\", "/")
    if not is_inside(name, folder):
        raise InputError([Invalid("outside-folder", name=name).at(place, "drawings")])
    return folder / name


def choices_in(root: Entries, units: UnitSystem | None) -> list[tuple[DrawingChoices, Entries]]:
    """Each drawing's, also as typed. Raises InputError."""
    section = Entries(root.place)
    section["drawings"] = root["drawings"]
    section.lines = dict.fromkeys(("drawings", "decimal"), root.lines["drawings"])
    section["decimal"] = root.get("decimal")
    problems = Normaliser(section, Drawings).run()
    del section["decimal"]
    tree = InputTree(section)
    drawings, faults = validate(Drawings, tree, units)
    if drawings is None or problems:
        raise InputError([*problems, *faults])
    for number, choices in enumerate(drawings.drawings):
        names = [plan.id for plan in choices.plans]
        for row, name in enumerate(names):
            if name in names[:row]:
                fault = Invalid("duplicate-id", id=name, first=choices.plans[names.index(name)].place().line)
                raise InputError([tree.problem(["drawings", number, "plans", row, "id"], fault)])
    return list(zip(drawings.drawings, section["drawings"], strict=True))


def open_drawings(root: Entries, folder: Path, units: UnitSystem | None) -> DrawnBuilding:
    drawings = []
    for choices, as_typed in choices_in(root, units):
        source = open_source(_path_of(choices.file, folder, choices.place("file")))
        drawings.append(read_by(source, choices, as_typed))
    return DrawnBuilding(drawings)


def _rows_of(building: DrawnBuilding, zones: Any) -> dict[str, Items]:
    """`zones` is the project's section, as typed."""
    add_fittings(building.pipework, building.roots, building.reached)
    rows = DrawnRows(zones if isinstance(zones, list) else ())
    rows.add_pipework(building.pipework, building.reached)
    for storey in building.storeys:
        rows.add_architecture(storey)
    return rows.sections


def _as_warnings(drawing: OpenedDrawing, building: DrawnBuilding) -> Iterator[Problem]:
    """Each open question, at the line that is to answer it."""
    choices = drawing.choices
    plans = {plan.id: plan for plan in choices.plans}
    for question in open_questions(drawing, building):
        list_name, _, rest = question.key.partition("[")
        if list_name == "plans" and question.plan:
            place = plans[question.plan].place(rest.rpartition(".")[2])
        elif rest.startswith("#"):
            place = getattr(choices, list_name)[int(rest[1:].partition("]")[0]) - 1].place()
        else:
            place = choices.place(question.key)
        yield question.at(place)
