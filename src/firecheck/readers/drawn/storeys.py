"""The floors that each plan stands for, and how high each one is."""

from collections.abc import Sequence
from typing import NamedTuple

from firecheck.models.problems import InputError, Invalid
from firecheck.readers.drawn.opened import OpenedDrawing
from firecheck.readers.drawn.plan_network import PlanNetwork


class Storey(NamedTuple):
    """One use of a plan. A model's network is used once, and has neither number nor elevation."""

    drawing: OpenedDrawing
    plan: PlanNetwork
    floor: int | None
    elevation: float | None

    @property
    def base_point(self) -> tuple[float, float]:
        return self.drawing.unit.in_metres(self.plan.piping.choices.base_point or (0, 0))


def storeys_of(drawings: Sequence[OpenedDrawing]) -> list[Storey]:
    """From the lowest floor up, after any models."""
    models = []
    storeys = []
    for drawing in drawings:
        for plan in drawing.used_plans:
            choices = plan.piping.choices
            if drawing.interpretation.has_heights:
                models.append(Storey(drawing, plan, None, None))
            elif isinstance(choices.floors, tuple):
                storeys += [Storey(drawing, plan, floor, None) for floor in choices.floors]
            else:
                fault = Invalid("drawing-not-floors", value=choices.floors)
                raise InputError([fault.at(choices.place("floors"), f"plans[{choices.id}].floors")])
    storeys.sort(key=lambda storey: storey.floor or 0)
    return models + _with_elevations(storeys)


def _with_elevations(storeys: Sequence[Storey]) -> list[Storey]:
    """A plan that states none stands on the floor below it. The ground floor is at 0."""
    numbers = {storey.floor for storey in storeys}
    ground = 0 if 0 in numbers else 1
    elevations: dict[int, float] = {}
    placed: list[Storey] = []
    for storey in storeys:
        assert storey.floor is not None
        level = storey.floor - ground if storey.floor >= 0 else storey.floor
        choices = storey.plan.piping.choices
        earlier = next((other for other in reversed(placed) if other.plan is storey.plan), None)
        if earlier:
            elevation = _above(earlier, storey.floor, ground)
        elif choices.elevation is not None:
            elevation = choices.elevation
        else:
            elevation = 0.0 if level == 0 else elevations.get(level)
        placed.append(storey._replace(elevation=elevation))
        if elevation is not None:
            elevations[level] = elevation
            if choices.storey_height:
                elevations.setdefault(level + 1, elevation + choices.storey_height)
    return placed


def _above(lower: Storey, floor: int, ground: int) -> float | None:
    """The elevation of a higher floor of the same plan."""
    height = lower.plan.piping.choices.storey_height
    if lower.elevation is None or lower.floor is None or height is None:
        return None
    skipped = ground if lower.floor < 0 < floor else 0
    return lower.elevation + (floor - lower.floor - skipped) * height
