"""Pipes and buildings that are stated smaller than their coordinates allow."""

import math
from collections.abc import Mapping

from firecheck.models.project.building import WHOLE
from firecheck.models.project.project import Project
from firecheck.models.results.solution import Correction

ROUNDING = 0.005, 0.02
"""A share, and metres. A pipe that is short by less than either was only rounded."""


def with_true_building(project: Project, least: Mapping[str, float]) -> tuple[Project, list[Correction]]:
    """`least` holds what some keys of the building cannot be under. Valves and walls account for a little."""
    building, corrections = project.building, []
    for key, value in least.items():
        kind, slack = ("area", ROUNDING[0] * value) if key.endswith("area") else ("length", 1.0)
        if (stated := getattr(building, key)) is not None and stated < value - slack:
            corrections.append(Correction("building", WHOLE, key, kind, stated, value, building.place(key)))
    building = building.model_copy(update={each.key: each.measured for each in corrections})
    return project.model_copy(update={"building": building}) if corrections else project, corrections


def with_true_lengths(project: Project) -> tuple[Project, list[Correction]]:
    """Only where both ends have an x and a y."""
    where = {n.id: (n.x, n.y, n.elevation) for n in project.nodes or () if n.x is not None and n.y is not None}
    pipes, corrections = list(project.pipes or ()), []
    for row, pipe in enumerate(pipes if where else ()):
        if pipe.from_node in where and pipe.to_node in where:
            distance = math.dist(where[pipe.from_node], where[pipe.to_node])
            if pipe.length < distance - max(ROUNDING[0] * distance, ROUNDING[1]):
                pipes[row] = pipe.model_copy(update={"length": distance})
                corrections.append(
                    Correction("pipes", pipe.id, "length", "length", pipe.length, distance, pipe.place("length"))
                )
    return project.model_copy(update={"pipes": tuple(pipes)}) if corrections else project, corrections
