"""Writes IFC models as exporters do: pipes cut short of their fittings, with ports or without. Points are in metres."""

import math
import os
import uuid
from collections import defaultdict
from importlib.util import find_spec
from itertools import count, pairwise

import numpy as np
import pytest

LEG = 0.06
"""From the centre of a fitting to its end."""
FLANGE = 0.02
OUTSIDE_MM = {25: 33.4, 32: 42.2, 40: 48.3, 50: 60.3, 65: 73.0, 80: 88.9, 100: 114.3}
METRES = {"mm": 0.001, "m": 1.0, "ft": 0.3048}
STEEL = "Pipe Types:Carbon Steel - Schedule 40"
PENDENT = "Sprinkler - Pendent:15 mm"
_BROAD_CLASSES = {
    **dict.fromkeys(("IfcPipeSegment", "IfcDuctSegment", "IfcCableCarrierSegment"), "IfcFlowSegment"),
    **dict.fromkeys(("IfcFireSuppressionTerminal", "IfcLightFixture"), "IfcFlowTerminal"),
    "IfcPipeFitting": "IfcFlowFitting",
    "IfcValve": "IfcFlowController",
    "IfcPump": "IfcFlowMovingDevice",
}


def needs_ifcopenshell():
    if find_spec("ifcopenshell") is None and not os.environ.get("CI"):
        pytest.skip("ifcopenshell is not installed: it comes with the extras ifc and test")


def unit_vector(start, end):
    return np.subtract(end, start) / math.dist(start, end)


class Model:
    """`ports` is nested, attached, unconnected, unplaced, upright (their axes are left pointing up) or none.

    `profile` is circle, or polygon as in a Reference View. The building stands at `site`, turned by `turn` degrees.
    """

    def __init__(self, schema="IFC4", ports="nested", unit="mm", profile="circle", site=(0, 0, 0), turn=0):
        needs_ifcopenshell()
        import ifcopenshell

        self.file = ifcopenshell.file(schema=schema)
        self.is_old = schema == "IFC2X3"
        self.ports, self.profile, self.scale = ports, profile, METRES[unit]
        self.system = "Fire Protection Wet"
        self._numbers = count(1)
        self._types, self._bodies, self._members = {}, {}, defaultdict(list)
        self._open_ports = {}
        self.context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self._frame((0, 0, 0)))
        units = self.new("IfcUnitAssignment", [self._length_unit(unit)])
        self.rooted("IfcProject", Name="Test", RepresentationContexts=[self.context], UnitsInContext=units)
        east = (math.cos(math.radians(turn)), math.sin(math.radians(turn)), 0)
        self.site = self.new("IfcLocalPlacement", None, self._frame(site, (0, 0, 1), east))

    def new(self, *arguments, **attributes):
        return self.file.create_entity(*arguments, **attributes)

    def rooted(self, ifc_class, **attributes):
        import ifcopenshell.guid

        global_id = ifcopenshell.guid.compress(uuid.UUID(int=next(self._numbers)).hex)
        return self.new(ifc_class, GlobalId=global_id, **attributes)

    def save(self, path):
        for name, members in self._members.items():
            system = self.rooted("IfcSystem", Name=name)
            self.rooted("IfcRelAssignsToGroup", RelatedObjects=members, RelatingGroup=system)
        self._members.clear()
        self.file.write(str(path))
        return path

    def _length_unit(self, unit):
        metre = self.new("IfcSIUnit", None, "LENGTHUNIT", "MILLI" if unit == "mm" else None, "METRE")
        if unit != "ft":
            return metre
        factor = self.new("IfcMeasureWithUnit", self.new("IfcRatioMeasure", 0.3048), metre)
        dimensions = self.new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
        return self.new("IfcConversionBasedUnit", dimensions, "LENGTHUNIT", "FOOT", factor)

    def _point(self, point):
        return self.new("IfcCartesianPoint", [float(metres) / self.scale for metres in point])

    def _direction(self, ratios):
        return None if ratios is None else self.new("IfcDirection", [float(ratio) for ratio in ratios])

    def _frame(self, point, z=None, x=None):
        if z is not None and x is None:
            x = np.cross(z, (0, 1, 0) if abs(z[1]) < 0.9 else (1, 0, 0))
        return self.new("IfcAxis2Placement3D", self._point(point), self._direction(z), self._direction(x))

    def _extruded(self, profile, position, depth):
        return self.new("IfcExtrudedAreaSolid", profile, position, self._direction((0, 0, 1)), depth / self.scale)

    def _polygon(self, corners):
        line = self.new("IfcPolyline", [self._point(corner) for corner in (*corners, corners[0])])
        return self.new("IfcArbitraryClosedProfileDef", "AREA", None, line)

    def _bar(self, start, end, diameter, profile="polygon"):
        if profile == "circle":
            centre = self.new("IfcAxis2Placement2D", self._point((0, 0)))
            section = self.new("IfcCircleProfileDef", "AREA", None, centre, diameter / 2 / self.scale)
        else:
            angles = np.radians(np.arange(0, 360, 45))
            section = self._polygon(list(diameter / 2 * np.column_stack([np.cos(angles), np.sin(angles)])))
        return self._extruded(section, self._frame(start, unit_vector(start, end)), math.dist(start, end))

    def _representation(self, solids, kind="SweptSolid"):
        return self.new("IfcShapeRepresentation", self.context, "Body", kind, solids)

    def _product(self, ifc_class, at, body, **attributes):
        placement = self.new("IfcLocalPlacement", self.site, self._frame(at))
        shape = body and self.new("IfcProductDefinitionShape", None, None, [body])
        return self.rooted(ifc_class, ObjectPlacement=placement, Representation=shape, **attributes)

    def _legs(self, tips, diameter):
        """A body that all elements of its shape share."""
        key = diameter, tuple(np.round(tips, 6).ravel())
        if key not in self._bodies:
            bars = self._representation([self._bar((0, 0, 0), tip, diameter) for tip in tips])
            self._bodies[key] = self.new("IfcRepresentationMap", self._frame((0, 0, 0)), bars)
        unmoved = self.new("IfcCartesianTransformationOperator3D", None, None, self._point((0, 0, 0)))
        return self._representation([self.new("IfcMappedItem", self._bodies[key], unmoved)], "MappedRepresentation")

    def element(self, ifc_class, name, at, body, tips=(), predefined="NOTDEFINED", properties=None):
        """With a port at each tip, which is connected to any other that is already there."""
        tag = str(1000 + next(self._numbers))
        own_class = _BROAD_CLASSES.get(ifc_class, ifc_class) if self.is_old else ifc_class
        element = self._product(own_class, at, body, Name=f"{name}:{tag}", Tag=tag)
        if ifc_class in _BROAD_CLASSES:
            if name not in self._types:
                self._types[name] = self.rooted(f"{ifc_class}Type", Name=name.split(":")[-1], PredefinedType=predefined)
            self.rooted("IfcRelDefinesByType", RelatedObjects=[element], RelatingType=self._types[name])
        if self.system:
            self._members[self.system].append(element)
        if properties:
            self.describe(element, properties)
        for tip in tips if self.ports != "none" else ():
            self.port(element, at, tip)
        return element

    def port(self, element, at, tip, axis=None):
        offset = np.subtract(tip, at)
        if axis is None and self.ports != "upright" and offset.any():
            axis = unit_vector(at, tip)
        port = self.rooted("IfcDistributionPort", FlowDirection="SOURCEANDSINK")
        if self.ports != "unplaced":
            port.ObjectPlacement = self.new("IfcLocalPlacement", element.ObjectPlacement, self._frame(offset, axis))
        if self.is_old or self.ports == "attached":
            self.rooted("IfcRelConnectsPortToElement", RelatingPort=port, RelatedElement=element)
        else:
            self.rooted("IfcRelNests", RelatingObject=element, RelatedObjects=[port])
        spot = tuple(np.round(tip, 5))
        if spot in self._open_ports and self.ports != "unconnected":
            self.rooted("IfcRelConnectsPorts", RelatingPort=port, RelatedPort=self._open_ports.pop(spot))
        else:
            self._open_ports[spot] = port

    def length(self, millimetres):
        return self.new("IfcPositiveLengthMeasure", millimetres / 1000 / self.scale)

    def describe(self, element, properties):
        members = []
        for name, value in properties.items():
            if isinstance(value, list):
                members.append(self.new("IfcPropertyListValue", name, None, value))
                continue
            if isinstance(value, str | int | float):
                value = self.new("IfcLabel", value) if isinstance(value, str) else self.new("IfcReal", float(value))
            members.append(self.new("IfcPropertySingleValue", name, None, value))
        property_set = self.rooted("IfcPropertySet", Name="Mechanical", HasProperties=members)
        self.rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=property_set)

    def pipe(self, start, end, size=25, *, name=STEEL, outside=None, properties=None, ifc_class="IfcPipeSegment"):
        middle = np.add(start, end) / 2
        bar = self._bar(start - middle, end - middle, (outside or OUTSIDE_MM[size]) / 1000, self.profile)
        if properties is None:
            properties = {"Diameter": self.length(size)}
        return self.element(ifc_class, name, middle, self._representation([bar]), (start, end), properties=properties)

    def flexible_pipe(self, points, name="Flex Pipe:Round"):
        course = self.new("IfcPolyline", [self._point(np.subtract(point, points[0])) for point in points])
        solid = self.new("IfcSweptDiskSolid", course, 0.0167 / self.scale, None, 0.0, len(points) - 1.0)
        return self.element("IfcPipeSegment", name, points[0], self._representation([solid]), (points[0], points[-1]))

    def fitting(self, at, tips, name="Fitting:Standard", ifc_class="IfcPipeFitting", diameter=0.07, **more):
        return self.element(ifc_class, name, at, self._legs(np.subtract(tips, at), diameter), tips, **more)

    def terminal(self, at, facing=(0, 0, -1), name=PENDENT, ifc_class="IfcFireSuppressionTerminal", **more):
        return self.element(ifc_class, name, at, self._legs([np.multiply(facing, 0.05)], 0.03), [at], **more)

    def network(self, points, pipes, sprinklers=(), valves=None, flanges=False, k=5.6):
        """`pipes` are (from, to, size). A sprinkler ends its pipe, or is screwed into a fitting from below."""
        headings = defaultdict(list)
        for start, end, _ in pipes:
            headings[start].append(unit_vector(points[start], points[end]))
            headings[end].append(unit_vector(points[end], points[start]))
        cuts = defaultdict(float)
        for name, legs in headings.items():
            at = np.array(points[name], float)
            head = {"properties": {"K-Factor": k} if k else None}
            if len(legs) == 1:
                if name in sprinklers:
                    self.terminal(at, -legs[0], **head)
                continue
            cuts[name] = LEG + FLANGE * flanges
            tips = [at + leg * LEG for leg in legs]
            if name in sprinklers:
                tips.append(at - (0, 0, LEG))
                self.terminal(tips[-1], **head)
            if name in (valves or {}):
                self.fitting(at, tips, valves[name], "IfcValve")
            else:
                self.fitting(at, tips)
            for leg in legs if flanges else ():
                faces = [at + leg * LEG, at + leg * (LEG + FLANGE)]
                self.fitting(np.mean(faces, axis=0), faces, "Flange:Standard", diameter=0.1, predefined="BEND")
        made = {}
        for start, end, size in pipes:
            heading = unit_vector(points[start], points[end])
            made[start, end] = self.pipe(points[start] + heading * cuts[start], points[end] - heading * cuts[end], size)
        return made

    def storeys(self, **elevations):
        for name, elevation in elevations.items():
            self._product("IfcBuildingStorey", (0, 0, elevation), None, Name=name, Elevation=elevation / self.scale)

    def prism(self, ifc_class, corners, bottom, top, **attributes):
        solid = self._extruded(self._polygon(corners), self._frame((0, 0, 0)), top - bottom)
        return self._product(ifc_class, (0, 0, bottom), self._representation([solid]), **attributes)

    def cut(self, host, corners, bottom, top, filling=None):
        opening = self.prism("IfcOpeningElement", corners, bottom, top)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=host, RelatedOpeningElement=opening)
        if filling:
            element = self.prism(filling, corners, bottom, top)
            self.rooted("IfcRelFillsElement", RelatingOpeningElement=opening, RelatedBuildingElement=element)


def rectangle(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def tree(model, **more):
    """A riser with a gate valve, a main, and two branch lines of three sprinklers. The last of each is on a drop."""
    points = {"feed": (1, 1, 0), "valve": (1, 1, 1), "top": (1, 1, 3), "a0": (1, 2, 3), "b0": (1, 5, 3)}
    pipes = [("feed", "valve", 50), ("valve", "top", 50), ("top", "a0", 50), ("a0", "b0", 40)]
    sprinklers = []
    for line, y in (("a", 2), ("b", 5)):
        points |= {f"{line}{i}": (3 * i - 1, y, 3) for i in (1, 2, 3)} | {f"{line}4": (8, y, 2.5)}
        names = [f"{line}{i}" for i in range(5)]
        pipes += [(*ends, size) for ends, size in zip(pairwise(names), (32, 25, 25, 25), strict=True)]
        sprinklers += [names[1], names[2], names[4]]
    return model.network(points, pipes, sprinklers, {"valve": "Gate Valve - OS&Y:50 mm"}, **more)


def opened(path):
    """Without the second that a process of its own takes to start."""
    from firecheck.models.place import digest_of
    from firecheck.readers.ifc.native.model import read_file
    from firecheck.readers.ifc.source import ModelSource

    return ModelSource(read_file(path), digest_of(str(path), path.read_bytes()))


def read(source, choices=None):
    """By the choices that it proposes, unless others are given."""
    from firecheck.models.project.drawing_choices import DrawingChoices
    from firecheck.models.units import UnitSystem

    row = {"file": "model.ifc", **(choices or source.propose().choices)}
    return source.read(DrawingChoices.model_validate(row, context=UnitSystem("metric")))


def spot(joint):
    return round(joint.x, 3), round(joint.y, 3), round(joint.elevation, 3)


def runs_of(piping):
    """Each run by its two ends, the lesser first."""
    return {tuple(sorted(spot(piping.joints[end]) for end in (run.start, run.end))): run for run in piping.runs}


def devices_of(piping, kind):
    return sorted(spot(piping.joints[device.joint]) for device in piping.devices if device.kind == kind)
