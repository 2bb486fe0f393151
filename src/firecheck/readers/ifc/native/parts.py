"""Picks out the pipes of a model and what may stand on them."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np

from firecheck.readers.ifc.contents import Category, ModelContents, ModelPart, Port
from firecheck.readers.ifc.native.bodies import Bodies, representation_of
from firecheck.readers.ifc.native.placements import Placements
from firecheck.readers.ifc.native.relations import Relations
from firecheck.readers.ifc.space import Box, Vector, distance, nearest_station
from firecheck.readers.ifc.words import mentions

SAME_POINT = 1e-5
STRAY_PORT = 0.1
"""Metres. A port that is farther than this from the body of its pipe has been misplaced."""
_CATEGORIES: dict[str, Category] = {
    "IfcPipeSegment": "pipe",
    "IfcFlowSegment": "pipe",
    "IfcPipeFitting": "fitting",
    "IfcFlowFitting": "fitting",
    "IfcValve": "valve",
    "IfcFlowMeter": "valve",
    "IfcFilter": "valve",
    "IfcFireSuppressionTerminal": "fire-terminal",
    "IfcFlowTerminal": "terminal",
    "IfcPump": "plant",
    "IfcTank": "plant",
    "IfcFlowMovingDevice": "plant",
    "IfcFlowStorageDevice": "plant",
    "IfcFlowController": "proxy",
    "IfcDistributionElement": "proxy",
    "IfcDistributionFlowElement": "proxy",
    "IfcBuildingElementProxy": "proxy",
}
_DRY_CLASSES = (
    *("IfcDuct", "IfcCable", "IfcAirTerminal", "IfcDamper", "IfcFan", "IfcJunctionBox", "IfcConveyor", "IfcLamp"),
    *("IfcLightFixture", "IfcOutlet", "IfcSwitchingDevice", "IfcElectric", "IfcAudioVisual", "IfcCommunications"),
    "IfcProtectiveDevice",
)
"""How the classes that hold no water begin."""


class PartReader:
    """Adds the parts of a model to its contents."""

    def __init__(self, relations: Relations, placements: Placements, bodies: Bodies, contents: ModelContents) -> None:
        self._relations = relations
        self._placements = placements
        self._bodies = bodies
        self._contents = contents

    def read(self, model: Any) -> None:
        elements = [*model.by_type("IfcDistributionElement"), *model.by_type("IfcBuildingElementProxy")]
        for element in sorted(elements, key=lambda element: element.id()):
            part = self._part(element)
            if part is None:
                self._contents.other_services += element.is_a("IfcFlowSegment")
                self._contents.other_terminals += element.is_a("IfcFlowTerminal")
            elif part.is_pipe and not part.axis:
                self._contents.shapeless_pipes.append(part.global_id)
            else:
                self._contents.parts.append(part)
        _tell_namesakes_apart(self._contents.parts)

    def _part(self, element: Any) -> ModelPart | None:
        """None for a part of another service."""
        element_type = self._relations.types.get(element.id())
        ifc_class = _class_of(element, element_type)
        if ifc_class.startswith(_DRY_CLASSES):
            return None
        origin = self._placements.of(element)[:3, 3]
        properties = self._relations.properties(element)
        systems = self._relations.systems.get(element.id(), ())
        part = ModelPart(
            id=self._relations.new_id(element),
            global_id=str(element.GlobalId),
            category=_CATEGORIES.get(ifc_class, "fixture"),
            predefined_type=_predefined_type(element) or _predefined_type(element_type),
            type_name=_type_name(element, element_type),
            name=_text(element.Name),
            systems=[_text(system.Name) for system in systems if system.Name],
            system_types=self._system_types(element, systems),
            properties=properties,
            origin=origin,
            ports=self._ports(element),
            box=Box.around([origin]),
        )
        part.systems = part.systems or part.texts("system")
        part.system_types = [*part.system_types, *part.texts("system_type")]
        if ifc_class in ("IfcFlowSegment", "IfcFlowFitting") and _is_of_another_service(part, element):
            return None
        if part.is_pipe:
            self._lay_pipe(part, element)
        else:
            self._measure(part, element)
        return part

    def _system_types(self, element: Any, systems: Sequence[Any]) -> list[str]:
        types = []
        for system in systems:
            types += [_predefined_type(system), _text(system.ObjectType)]
        for port in self._relations.ports.get(element.id(), {}).values():
            types.append(_text(getattr(port, "SystemType", None)))
        return [name for name in dict.fromkeys(types) if name and name != "NOTDEFINED"]

    def _ports(self, element: Any) -> list[Port]:
        ports = []
        for number, port in self._relations.ports.get(element.id(), {}).items():
            if port.ObjectPlacement is None:
                ports.append(Port(number, None, None))
            else:
                placement = self._placements.of(port)
                ports.append(Port(number, placement[:3, 3], placement[:3, 2]))
        points = _points_of(ports)
        if len(points) > 1 and all(distance(points[0], point) < SAME_POINT for point in points):
            return [Port(port.number, None, None) for port in ports]  # they were all left at its origin
        return ports

    def _measure(self, part: ModelPart, element: Any) -> None:
        points = _points_of(part.ports)
        if points and len(points) == len(part.ports):
            part.box = Box.around(points)
        else:
            part.box = self._bodies.box(element) or part.box

    def _lay_pipe(self, pipe: ModelPart, element: Any) -> None:
        """By its body, or else by its drawn axis, or else between its ports."""
        tube = self._bodies.tube(element)
        axis = tube.axis if tube else self._bodies.drawn_axis(element)
        points = _points_of(pipe.ports)
        if not axis and len(points) > 1:
            axis = list(max(combinations(points, 2), key=lambda ends: distance(*ends)))
        axis = [point for i, point in enumerate(axis) if i == 0 or distance(point, axis[i - 1]) > SAME_POINT]
        if len(axis) < 2:
            return
        self._placements.refuse_strays(element, np.array(axis))
        pipe.axis = axis
        pipe.box = Box.around(axis)
        pipe.outside_diameter = tube.outside_diameter if tube else None
        pipe.ports = [port if _is_on(pipe, port) else Port(port.number, None, None) for port in pipe.ports]


def _is_on(pipe: ModelPart, port: Port) -> bool:
    if port.point is None:
        return False
    return distance(port.point, nearest_station(pipe.axis, port.point).point) <= pipe.radius + STRAY_PORT


def _points_of(ports: Sequence[Port]) -> list[Vector]:
    return [port.point for port in ports if port.point is not None]


def _class_of(element: Any, element_type: Any) -> str:
    """IFC2X3 has only broad classes of element, and tells a sprinkler from a lamp by the class of its type."""
    own_class: str = element.is_a()
    is_broad = own_class.startswith(("IfcFlow", "IfcDistribution", "IfcEnergy", "IfcBuildingElementProxy"))
    if element_type is None or not is_broad or not element_type.is_a("IfcDistributionFlowElementType"):
        return own_class
    return str(element_type.is_a()).removesuffix("Type")


def _is_of_another_service(part: ModelPart, element: Any) -> bool:
    """For a segment or a fitting whose class does not say what it carries."""
    if mentions("other_service", part.type_name, part.name, *part.texts("category")):
        return True
    if mentions("other_system", *part.systems, *part.system_types):
        return True
    body = representation_of(element, "Body")
    profiles = [solid.SweptArea for solid in body.Items if solid.is_a("IfcExtrudedAreaSolid")] if body else []
    return part.is_pipe and any(profile.is_a("IfcRectangleProfileDef") for profile in profiles)


def _text(value: Any) -> str:
    return " ".join(value.split()) if isinstance(value, str) else ""


def _predefined_type(entity: Any) -> str:
    name = _text(getattr(entity, "PredefinedType", None))
    return "" if name in ("NOTDEFINED", "USERDEFINED") else name


def _type_name(element: Any, element_type: Any) -> str:
    """Revit names an element `family:type:tag`, and its older releases name the type without the family."""
    family_and_type, _, tag = _text(element.Name).rpartition(":")
    if ":" in family_and_type and tag.isdigit():
        return family_and_type.strip()
    names = (getattr(element_type, "Name", None), element.ObjectType, element.Name, element.is_a())
    return next(filter(None, map(_text, names)))


def _tell_namesakes_apart(parts: Sequence[ModelPart]) -> None:
    """A valve and a sprinkler may both be of a type called `Standard`."""
    classes = defaultdict(set)
    devices = [part for part in parts if not part.is_pipe]
    for part in devices:
        classes[part.type_name].add((part.category, part.predefined_type))
    for part in devices:
        if len(classes[part.type_name]) > 1:
            part.type_name += f" ({part.predefined_type.lower() or part.category})"
