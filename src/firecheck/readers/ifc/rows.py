"""Turns centre lines into the joints, runs and devices of a plan."""

from collections import Counter
from collections.abc import Mapping

from firecheck.models.place import Place
from firecheck.models.results.imported import SizeSource
from firecheck.models.unit_definitions import MILLIMETRE
from firecheck.readers.drawn.piping import Device, Joint, Piping, Run
from firecheck.readers.ifc.centrelines import Centrelines, CentreStretch
from firecheck.readers.ifc.contents import ModelPart
from firecheck.readers.ifc.kinds import is_flexible
from firecheck.readers.ifc.levels import Levels
from firecheck.readers.ifc.pipe_values import PipeValues, fitting_size, pipe_values
from firecheck.readers.ifc.space import IN_LINE
from firecheck.readers.ifc.sprinkler_values import sprinkler_values

DECIMALS = 6
"""Of a metre. What lies beyond is left by the arithmetic of placements."""


def fill(piping: Piping, lines: Centrelines, levels: Levels, symbols: Mapping[str, int], file: str) -> None:
    """`symbols` has the position of each type's name in its list of the choices."""
    numbers = {knot: number for number, knot in enumerate(lines.knots)}
    for knot, number in numbers.items():
        place = _place_of(knot.part, file)
        x, y, z = (round(coordinate, DECIMALS) + 0.0 for coordinate in knot.point.tolist())
        piping.joints.append(Joint(knot.id, x, y, place, z, levels.floor_at(z)))
        if knot.device in ("sprinkler", "hose", "valve"):
            values = sprinkler_values(knot.part) if knot.device == "sprinkler" else {}
            piping.devices.append(Device(knot.device, number, place, symbols[knot.part.type_name], values=values))

    described = _described(lines)
    counts: Counter[str] = Counter()
    for stretch in lines.stretches:
        part = stretch.pipe or next(iter(stretch.fittings), stretch.ends[0].part)
        counts[part.id] += 1
        (size, values), source = described[stretch]
        start, end = sorted(stretch.ends, key=lambda knot: knot.device == "sprinkler")
        run = Run(
            id=part.id if counts[part.id] == 1 else f"{part.id}/{counts[part.id]}",
            start=numbers[start],
            end=numbers[end],
            length=max(round(stretch.length, DECIMALS), MILLIMETRE),
            place=_place_of(part, file),
            size=size,
            size_source=source if size else None,
            line=part.id,
            is_flexible=part.is_pipe and is_flexible(part),
            values=values,
        )
        piping.runs.append(run)


def _place_of(part: ModelPart, file: str) -> Place:
    return Place(file, global_id=part.global_id)


def _described(lines: Centrelines) -> dict[CentreStretch, tuple[PipeValues, SizeSource]]:
    """Where fittings are joined with no pipe between, they have their stated size or that of the pipe they continue."""
    described: dict[CentreStretch, tuple[PipeValues, SizeSource]] = {}
    for stretch in lines.stretches:
        if stretch.pipe:
            described[stretch] = pipe_values(stretch.pipe), "model"
    pending = [stretch for stretch in lines.stretches if stretch.pipe is None]
    while pending:
        carried = {}
        for stretch in pending:
            continued = [described[other][0] for other in _continued_by(stretch) if other in described]
            if continued:
                carried[stretch] = min(continued, key=lambda values: values.size or 0.0)
        for stretch in carried or pending:
            described[stretch] = _of_fittings(stretch, carried.get(stretch, PipeValues(None, {})))
        pending = [stretch for stretch in pending if stretch not in described]
    return described


def _of_fittings(stretch: CentreStretch, carried: PipeValues) -> tuple[PipeValues, SizeSource]:
    stated = [size for size in map(fitting_size, stretch.fittings) if size]
    if not stated:
        return carried, "carried"
    if min(stated) == carried.size:
        return carried, "model"
    material = {key: value for key, value in carried.values.items() if key == "material"}
    return PipeValues(min(stated), material), "model"


def _continued_by(stretch: CentreStretch) -> list[CentreStretch]:
    """Those that it goes on from round a bend, or straight through a tee."""
    continued = []
    for knot in stretch.ends:
        for other in knot.stretches:
            is_in_line = -float(stretch.heading_from(knot) @ other.heading_from(knot)) > IN_LINE
            if other is not stretch and (len(knot.stretches) == 2 or is_in_line):
                continued.append(other)
    return continued
