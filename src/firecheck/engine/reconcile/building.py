"""A building that is stated smaller than its drawn floors or its hose outlets show."""

from collections import defaultdict
from collections.abc import Sequence

from firecheck.engine.index import ProjectIndex
from firecheck.engine.reconcile.pipes import ROUNDING_SHARE
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.project.building import BUILDING_ID
from firecheck.models.results.solution import Correction

_VALVE_HEIGHTS = 1.0
"""Metres. Hose valves at different heights above their floors account for this much of a rise."""


def correct_building_size(reconciled: Reconciled) -> Reconciled:
    building = reconciled.project.building
    corrections = []
    for key, least in _least_sizes(reconciled).items():
        if key.endswith("area"):
            kind, slack = "area", ROUNDING_SHARE * least
        else:
            kind, slack = "length", _VALVE_HEIGHTS
        stated = getattr(building, key)
        if stated is not None and stated < least - slack:
            corrections.append(Correction("building", BUILDING_ID, key, kind, stated, least, building.place(key)))
    if not corrections:
        return reconciled
    building = building.model_copy(update={correction.key: correction.measured for correction in corrections})
    return reconciled.with_sections(building=building).with_corrections(corrections)


def _least_sizes(reconciled: Reconciled) -> dict[str, float]:
    """What some keys of the building cannot be under."""
    numbers = [floor.floor for floor in reconciled.index.floors.all]
    above_ground = [number for number in numbers if number is not None and number >= 0]
    plans = reconciled.survey.plans if reconciled.survey else {}
    areas = {number: plans[number].floor.area for number in above_ground if number in plans}
    rise = _rise_between_hoses(reconciled.index, above_ground)
    return {
        "built_area": sum(areas.values()),
        "largest_floor_area": max(areas.values(), default=0.0),
        "access_level_area": areas.get(above_ground[0], 0.0) if above_ground else 0.0,
        "top_floor_height": rise,
        "height": rise,
    }


def _rise_between_hoses(index: ProjectIndex, floors: Sequence[int]) -> float:
    """From the highest outlet of the lowest of these floors that has any, to the lowest outlet of the highest."""
    if not index.project.nodes or index.elevation_needs:
        return 0.0
    elevations: dict[int, list[float]] = defaultdict(list)
    for hose in index.project.hoses or ():
        number = index.floors.of(hose)
        if number is None and index.single_storey:
            # A listed roof leaves the hose's floor in doubt. That must not hide the rise to the roof.
            number = index.floors.all[0].floor
        if number is not None and number in floors:
            elevations[number].append(index.node_of(hose).z)
    if not elevations:
        return 0.0
    return min(elevations[max(elevations)]) - max(elevations[min(elevations)])
