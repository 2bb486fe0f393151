"""What a drawing cannot say and its choices do not. One question stands for a whole class."""

from collections import defaultdict
from collections.abc import Iterator

from firecheck.models.results.imported import DrawingQuestion, Point
from firecheck.readers.drawn.building import DrawnBuilding
from firecheck.readers.drawn.opened import OpenedDrawing
from firecheck.readers.drawn.piping import OUTLETS, Device
from firecheck.readers.drawn.plan_network import PlanNetwork

_Members = list[tuple[PlanNetwork, Device]]


def open_questions(drawing: OpenedDrawing, building: DrawnBuilding) -> list[DrawingQuestion]:
    """In the order in which they are best answered."""
    questions = [*_on_plans(drawing), *drawing.interpretation.questions, *_on_the_feed(drawing, building)]
    for plan in drawing.used_plans:
        questions += plan.piping.questions
        questions += _on_connections(plan, building, is_a_model=drawing.interpretation.has_heights)
        if not drawing.interpretation.has_heights:
            questions += _on_heights(plan, building)
    questions += _on_symbols(drawing)
    questions += _on_pipes(drawing, building)
    if not drawing.choices.confirmed:
        questions.append(DrawingQuestion("unconfirmed", "confirmed"))
    return questions


def _on_plans(drawing: OpenedDrawing) -> Iterator[DrawingQuestion]:
    if all(plan.piping.choices.floors == () for plan in drawing.plans):
        yield DrawingQuestion("no-plan", "plans")
    for plan in drawing.plans:
        choices = plan.piping.choices
        if choices.floors is None:
            yield DrawingQuestion("floors", f"plans[{choices.id}].floors", choices.id)


def _on_the_feed(drawing: OpenedDrawing, building: DrawnBuilding) -> Iterator[DrawingQuestion]:
    """It is asked of the lowest plan."""
    if building.pipework.feeds or not building.storeys or building.storeys[0].drawing is not drawing:
        return
    plan = building.storeys[0].plan
    name = plan.piping.choices.id
    points = tuple(plan.as_drawn(joint) for joint in plan.likely_feeds()[:3])
    yield DrawingQuestion("feed" if points else "feed-anywhere", f"plans[{name}].feed", name, points)


def _on_connections(plan: PlanNetwork, building: DrawnBuilding, *, is_a_model: bool) -> Iterator[DrawingQuestion]:
    name = plan.piping.choices.id
    if loose := sorted(plan.outlets - plan.connected):
        topic, key = ("unconnected-in-model", "plans") if is_a_model else ("unconnected", "joined")
        yield DrawingQuestion(topic, key, name, tuple(map(plan.as_drawn, loose)))
    pipework = building.pipework
    tops = [pipework.nodes[riser.end].joint for riser in pipework.doubtful_risers if riser.storey.plan is plan]
    if points := tuple(dict.fromkeys(plan.unit.as_drawn(top.x, top.y) for top in tops)):
        yield DrawingQuestion("riser-loop", "loop_crossings", name, points)
    reached = building.reached if pipework.feeds else pipework.links.reached_from(building.roots[:1])
    floors = set()
    for built in pipework.devices:
        if built.storey.plan is plan and built.device.kind in OUTLETS and built.node not in reached:
            floors.add(pipework.nodes[built.node].floor)
    is_lowest = building.storeys[0].plan is plan and len(floors) == 1
    if floors and (pipework.feeds or not is_lowest):
        listed = ", ".join(str(floor) for floor in sorted(floors, key=lambda floor: floor or 0))
        yield DrawingQuestion("riser", f"plans[{name}].risers", name, details={"floors": listed})


def _on_heights(plan: PlanNetwork, building: DrawnBuilding) -> Iterator[DrawingQuestion]:
    choices = plan.piping.choices
    first, *others = [storey for storey in building.storeys if storey.plan is plan]
    if choices.base_point is None and len(first.drawing.used_plans) > 1:
        yield DrawingQuestion("base-point", f"plans[{choices.id}].base_point", choices.id)
    if first.elevation is None:
        yield DrawingQuestion("elevation", f"plans[{choices.id}].elevation", choices.id)
    if others and choices.storey_height is None:
        yield DrawingQuestion("storey-height", f"plans[{choices.id}].storey_height", choices.id)
    if choices.pipe_height is None:
        yield DrawingQuestion("pipe-height", f"plans[{choices.id}].pipe_height", choices.id)


def _on_symbols(drawing: OpenedDrawing) -> Iterator[DrawingQuestion]:
    classes: dict[tuple[str, int | None], _Members] = defaultdict(list)
    for plan in drawing.used_plans:
        for device in plan.piping.devices:
            if device.joint in plan.connected:
                classes[device.kind, device.symbol].append((plan, device))
    for (kind, number), members in sorted(classes.items(), key=str):
        if kind == "rise" and drawing.choices.rise is None:
            yield DrawingQuestion("rise", "rise", points=tuple(plan.as_drawn(mark.joint) for plan, mark in members))
        elif kind in ("sprinkler", "hose", "valve") and number is not None:
            symbol = getattr(drawing.choices, f"{kind}s")[number]
            details = {"name": symbol.name, "count": len(members)}
            for topic, key in _lacking(kind, number, members, drawing):
                yield DrawingQuestion(topic, f"{kind}s[#{number + 1}].{key}", details=details)


def _lacking(kind: str, number: int, members: _Members, drawing: OpenedDrawing) -> Iterator[tuple[str, str]]:
    """The topic and the key of each thing that a class of symbols needs."""
    is_flat = not drawing.interpretation.has_heights
    if kind == "valve":
        valve = drawing.choices.valves[number]
        if valve.fitting is None and valve.setting is None and valve.loss is None:
            yield "valve", "fitting"
    elif kind == "hose":
        if is_flat and drawing.choices.hoses[number].valve_height is None:
            yield "valve-height", "valve_height"
    else:
        sprinkler = drawing.choices.sprinklers[number]
        for key in ("k", "response"):
            is_stated = sprinkler.model is not None or getattr(sprinkler, key) is not None
            if not is_stated and any(key not in device.values for _, device in members):
                yield key, key
        if is_flat and sprinkler.drop is None:
            yield "drop", "drop"
        is_flexible = any(_is_on_a_hose(plan, device) for plan, device in members)
        if is_flexible and sprinkler.equivalent_length is None:
            yield "flexible", "equivalent_length"
        if sprinkler.drop_size is None and (is_flexible or (is_flat and sprinkler.drop != 0)):
            yield "drop-size", "drop_size"


def _is_on_a_hose(plan: PlanNetwork, sprinkler: Device) -> bool:
    return any(plan.piping.runs[run].is_flexible for run, _ in plan.links.touching[sprinkler.joint])


def _on_pipes(drawing: OpenedDrawing, building: DrawnBuilding) -> Iterator[DrawingQuestion]:
    unsized: list[Point] = []
    lacks_material = False
    for plan in drawing.used_plans:
        joints = plan.piping.joints
        for run in plan.piping.runs:
            if run.start not in plan.connected:
                continue
            lacks_material |= "material" not in run.values
            if run.size is None and not run.is_flexible and "inside_diameter" not in run.values:
                start, end = joints[run.start], joints[run.end]
                unsized.append(plan.unit.as_drawn((start.x + end.x) / 2, (start.y + end.y) / 2))
    if unsized:
        yield DrawingQuestion("size", "other_size", points=tuple(unsized))
    risers = [pipe for pipe in building.pipework.pipes if pipe.is_riser and pipe.storey.drawing is drawing]
    if any(pipe.size is None for pipe in risers):
        yield DrawingQuestion("riser-size", "riser_size")
    if lacks_material and drawing.choices.material is None:
        yield DrawingQuestion("material", "material")
