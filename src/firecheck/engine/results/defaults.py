"""Lists the defaults that stood in for keys which the project leaves out."""

from collections import defaultdict

from firecheck.engine.prepared import PreparedProject
from firecheck.models import catalogue
from firecheck.models.friction import DARCY_WEISBACH_METHOD
from firecheck.models.project.project import Project
from firecheck.models.results.solution import Default
from firecheck.models.unit_definitions import MILLIMETRE

_Taken = dict[tuple[str, str, str], list[str]]
"""The elements that took a default, by its section, key and value."""


def defaults_taken(prepared: PreparedProject, *, uses_c: bool) -> tuple[Default, ...]:
    """Those of the hydraulic solve, and then those that rules have read. `uses_c` if some case is by C."""
    taken: _Taken = defaultdict(list)
    _add_pipe_keys(taken, prepared.project, uses_c or prepared.project.friction != DARCY_WEISBACH_METHOD)
    _add_empty_lists(taken, prepared)
    _add_other_keys(taken, prepared.project)
    _add_keys_read_by_rules(taken, prepared)
    return tuple(Default(section, key, value, tuple(elements)) for (section, key, value), elements in taken.items())


def _add_pipe_keys(taken: _Taken, project: Project, uses_c: bool) -> None:
    by_darcy_weisbach = project.friction == DARCY_WEISBACH_METHOD
    for pipe in project.pipes or ():
        gives_its_bore = pipe.inside_diameter is None and not pipe.is_unsized
        if "material" not in pipe.model_fields_set and (gives_its_bore or not pipe.is_of_unknown_material):
            taken["pipes", "material", pipe.material].append(pipe.id)
        if by_darcy_weisbach and pipe.absolute_roughness is None:
            taken["pipes", "absolute_roughness", f"{pipe.wall_roughness / MILLIMETRE:.3g} mm"].append(pipe.id)
        if pipe.c is None and uses_c:
            taken["pipes", "c", f"{pipe.roughness:g}"].append(pipe.id)
        if not pipe.model_fields_set & {"fittings", "equivalent_length", "fittings_allowance"}:
            taken["pipes", "fittings", "{}"].append(pipe.id)
        if pipe.fittings and pipe.size is None and not pipe.is_unsized:
            taken["pipes", "size", catalogue.size_name(catalogue.nearest_size(pipe.bore))].append(pipe.id)


def _add_empty_lists(taken: _Taken, prepared: PreparedProject) -> None:
    project = prepared.project
    if prepared.survey:
        for section in ("rooms", "walls", "doors"):
            if section not in project.model_fields_set:
                taken[section, "", "[]"] = []
    if project.pipes and "valves" not in project.model_fields_set:
        taken["valves", "", "[]"] = []


def _add_other_keys(taken: _Taken, project: Project) -> None:
    tanks = [supply for supply in project.supplies or () if supply.kind == "tank"]
    scenarios_with_draws = [scenario for scenario in project.scenarios or () if scenario.draws]
    for section, key, value, records in (
        ("sprinklers", "min_pressure", catalogue.SPRINKLER_MIN_PRESSURE, project.sprinklers),
        ("pumps", "role", "duty", project.pumps),
        ("supplies", "water_depth", "0", tanks),
        ("scenarios", "draws", "{}", project.scenarios),
        ("scenarios", "draws_are_hose", "false", scenarios_with_draws),
    ):
        for record in records or ():
            if key not in record.model_fields_set:
                taken[section, key, value].append(record.id)


def _add_keys_read_by_rules(taken: _Taken, prepared: PreparedProject) -> None:
    for (section, key, value), elements in prepared.defaults.items():
        if key in ("material", "role"):
            continue
        if key == "top_floor_height":
            taken[section, key, "building.height"] = list(elements)
        elif isinstance(value, bool):
            taken[section, key, str(value).lower()] = list(elements)
        elif isinstance(value, str):
            taken[section, key, value] = list(elements)
