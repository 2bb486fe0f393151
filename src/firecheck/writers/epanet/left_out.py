"""What a project holds that an EPANET file cannot."""

from collections.abc import Iterator

from firecheck.models.friction import DARCY_WEISBACH_METHOD
from firecheck.models.project.outlets import Scenario
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.record import keys_of

_CARRIED = {
    "nodes": "id elevation x y map_x map_y",
    "pipes": "id from to length inside_diameter minor_loss closed",
    "valves": "id from to kind setting loss curve",
    "pumps": "id from to curve",
    "supplies": "id node kind",
    "sprinklers": "node k",
    "hoses": "node k flow",
    "scenarios": "id sprinklers hoses draws",
}
"""The keys of each section that an EPANET file can hold, beside the roughness that its formula takes."""


def left_out(project: Project, scenario: Scenario) -> Iterator[str]:
    """`scenario` is the one that flows."""
    others = [other.id for other in project.scenarios or () if other.id != scenario.id]
    if others:
        yield f"scenarios[{', '.join(others[:5])}]"
    for section, flowing in (("sprinklers", scenario.sprinklers), ("hoses", scenario.hoses)):
        idle = len(getattr(project, section) or ()) - len(flowing)
        if idle:
            yield f"{section} ({idle})"
    kept = (*_CARRIED, "format", "name", "units", "friction", "fluid")
    whole_sections = [key for key in keys_of(Project) if key in project.model_fields_set and key not in kept]
    if whole_sections:
        yield ", ".join(whole_sections)
    roughness = "absolute_roughness" if project.friction == DARCY_WEISBACH_METHOD else "c"
    for section, carried in _CARRIED.items():
        stated: set[str] = set()
        for element in getattr(project, section) or ():
            stated |= element.model_fields_set
        stated_keys = [key for key, name in keys_of(SECTIONS[section]).items() if name in stated]
        lost_keys = [key for key in stated_keys if key not in (*carried.split(), roughness)]
        if lost_keys:
            yield f"{section}: {', '.join(lost_keys)}"
