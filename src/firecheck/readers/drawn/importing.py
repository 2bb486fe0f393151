"""Looks into a drawing or a model, and tells what was understood of it."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.records.tree import Entries, Items
from firecheck.models.results.imported import Import, ImportedPipe, ImportedPlan, ImportedSymbol, Point
from firecheck.models.units import UnitSystem
from firecheck.readers.drawn.building import DrawnBuilding
from firecheck.readers.drawn.opened import open_source, read_by
from firecheck.readers.drawn.plan_network import PlanNetwork
from firecheck.readers.drawn.questions import open_questions
from firecheck.readers.drawn.section import choices_in, open_drawings
from firecheck.readers.formats import format_of
from firecheck.readers.spelling.normalise import normalised, stated_units
from firecheck.readers.yaml import read_yaml


def look_into(path: Path) -> Import:
    """A drawing is read by the choices that it suggests. A project has its first drawing read by its own."""
    if format_of(path).holds == "keys":
        return _by_the_project(path)
    source = open_source(path)
    proposal = source.propose()
    root = _placed({"drawings": [{"file": path.name, **proposal.choices}]}, Place(str(path)))
    ((choices, as_typed),) = choices_in(root, UnitSystem("metric"))
    drawing = read_by(source, choices, as_typed)
    units = UnitSystem("us" if drawing.unit.name in ("in", "ft") else "metric")
    return _imported(DrawnBuilding([drawing]), units, proposal.choices, proposal.notes)


def _by_the_project(path: Path) -> Import:
    tree = normalised(read_yaml(path))
    if not tree.root.get("drawings"):
        raise InputError([Invalid("drawing-none-named").at(Place(str(path)))])
    units = stated_units(tree.root)
    building = open_drawings(tree.root, path.parent, units)
    choices = {key: value for key, value in building.drawings[0].as_typed.items() if key != "file"}
    return _imported(building, units or UnitSystem("metric"), choices, ())


def _placed(value: Any, place: Place) -> Any:
    """Mappings and lists as a file would have given them."""
    if isinstance(value, Mapping):
        entries = Entries(place)
        entries.update((key, _placed(inner, place)) for key, inner in value.items())
        entries.lines = dict.fromkeys(entries, place)
        return entries
    if isinstance(value, list):
        items = Items(place)
        items.extend(_placed(inner, place) for inner in value)
        items.lines = [place] * len(items)
        return items
    return value


def _imported(
    building: DrawnBuilding, units: UnitSystem, choices: Mapping[str, Any], notes: Sequence[Problem]
) -> Import:
    drawing = building.drawings[0]
    return Import(
        file=drawing.source.digest.file,
        unit=drawing.unit.name,
        units=units,
        plans=tuple(_summary(plan) for plan in drawing.plans),
        questions=tuple(open_questions(drawing, building)),
        notes=(*notes, *drawing.interpretation.notes),
        choices=choices,
        original=drawing.source.original(),
    )


def _summary(plan: PlanNetwork) -> ImportedPlan:
    piping = plan.piping
    metres = plan.unit.metres
    points = [(joint.x / metres, joint.y / metres) for joint in piping.joints]
    runs = [run for run in piping.runs if run.start in plan.in_use]
    corners = piping.choices.window or points or [(0.0, 0.0)]
    xs, ys = zip(*corners, strict=True)
    pipes = []
    for run in runs:
        is_connected = run.start in plan.connected
        pipes.append(ImportedPipe(points[run.start], points[run.end], run.size, run.size_source, is_connected))
    return ImportedPlan(
        id=piping.choices.id,
        title=piping.title,
        bounds=(min(xs), min(ys), max(xs), max(ys)),
        is_used=bool(piping.choices.floors),
        sprinklers=len(plan.sprinklers),
        hoses=len(plan.joints_of("hose")),
        connected=len(plan.outlets & plan.connected),
        loops=plan.loops,
        length=sum(run.length for run in runs),
        sized_length=sum(run.length for run in runs if run.size or "inside_diameter" in run.values),
        pipes=pipes,
        symbols=list(_symbols(plan, points)),
        architecture=list(_architecture(plan)),
    )


def _symbols(plan: PlanNetwork, points: Sequence[Point]) -> Iterator[ImportedSymbol]:
    for device in plan.piping.devices:
        if device.kind != "reducer":
            yield ImportedSymbol(device.kind, points[device.joint], device.joint in plan.connected)
    if plan.feed is not None:
        yield ImportedSymbol("feed", points[plan.feed])
    for point in plan.piping.crossings:
        yield ImportedSymbol("crossing", plan.unit.as_drawn(*point))
    for point in plan.piping.gaps:
        yield ImportedSymbol("gap", plan.unit.as_drawn(*point))


def _architecture(plan: PlanNetwork) -> Iterator[list[Point]]:
    for floor in plan.piping.architecture.values():
        if floor.outline is None:
            continue
        for shape in (floor.outline, *floor.stairs, *floor.rooms):
            yield [plan.unit.as_drawn(*point) for point in (*shape.points, shape.points[0])]
        for shape in floor.walls:
            yield [plan.unit.as_drawn(*point) for point in shape.points]
