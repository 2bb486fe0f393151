"""What a model's relations say of each element: its type, ports, systems and properties."""

import math
from collections import Counter, defaultdict
from typing import Any

from ifcopenshell.util.unit import get_unit_scale

from firecheck.readers.ifc.contents import Stated
from firecheck.readers.ifc.words import meaning_of

_LENGTHS = ("IfcLengthMeasure", "IfcPositiveLengthMeasure", "IfcNonNegativeLengthMeasure")
_NamedValues = dict[tuple[str, str], list[Stated]]
"""By a property's meaning and its name."""


class Relations:
    """Each is read once, and kept by the instance number of its element."""

    def __init__(self, model: Any, metres_per_unit: float) -> None:
        self._metres_per_unit = metres_per_unit
        self.types: dict[int, Any] = {}
        self.ports: dict[int, dict[int, Any]] = defaultdict(dict)
        self.systems: dict[int, list[Any]] = defaultdict(list)
        self._property_sets: dict[int, list[Any]] = defaultdict(list)
        self._materials: dict[int, Any] = {}
        self._values_of_sets: dict[int, _NamedValues] = {}
        self._tags = Counter(element.Tag for element in model.by_type("IfcElement"))
        self._ids: Counter[str] = Counter()

        for relation in model.by_type("IfcRelDefinesByType"):
            for element in relation.RelatedObjects:
                self.types[element.id()] = relation.RelatingType
        for relation in model.by_type("IfcRelAssignsToGroup"):
            if relation.RelatingGroup.is_a("IfcSystem"):
                for element in relation.RelatedObjects:
                    self.systems[element.id()].append(relation.RelatingGroup)
        for relation in model.by_type("IfcRelAssociatesMaterial"):
            for element in relation.RelatedObjects:
                self._materials[element.id()] = relation.RelatingMaterial
        self._read_ports(model)
        self._read_property_sets(model)

    def _read_ports(self, model: Any) -> None:
        for relation in model.by_type("IfcRelConnectsPortToElement"):
            self.ports[relation.RelatedElement.id()][relation.RelatingPort.id()] = relation.RelatingPort
        for relation in model.by_type("IfcRelNests"):
            for nested in relation.RelatedObjects:
                if nested.is_a("IfcPort"):
                    self.ports[relation.RelatingObject.id()][nested.id()] = nested

    def _read_property_sets(self, model: Any) -> None:
        for relation in model.by_type("IfcRelDefinesByProperties"):
            definition = relation.RelatingPropertyDefinition
            if not isinstance(definition, tuple):
                definition = getattr(definition, "wrappedValue", (definition,))
            for element in relation.RelatedObjects:
                self._property_sets[element.id()] += definition

    def new_id(self, product: Any) -> str:
        """Its Tag if no other element has it, or else its GlobalId. Some exporters repeat even that."""
        tag = getattr(product, "Tag", None)
        name = str(product.GlobalId)
        if isinstance(tag, str) and tag.strip() and tag.isprintable() and self._tags[tag] == 1:
            name = tag.strip()
        self._ids[name] += 1
        return name if self._ids[name] == 1 else f"{name}~{self._ids[name]}"

    def properties(self, element: Any) -> dict[str, list[Stated]]:
        """By meaning. An element's own property takes the place of its type's of the same name."""
        element_type = self.types.get(element.id())
        named = self._merged(element_type.HasPropertySets or ()) if element_type else {}
        named |= self._merged(self._property_sets.get(element.id(), ()))
        properties: dict[str, list[Stated]] = defaultdict(list)
        for (meaning, _), values in named.items():
            properties[meaning] += values
        material = self._materials.get(element.id())
        if material is None and element_type:
            material = self._materials.get(element_type.id())
        properties["material"] += map(Stated, _material_names(material))
        return dict(properties)

    def _merged(self, property_sets: Any) -> _NamedValues:
        merged: _NamedValues = defaultdict(list)
        for property_set in property_sets:
            if property_set.id() not in self._values_of_sets:
                self._values_of_sets[property_set.id()] = self._values_of_set(property_set)
            for key, values in self._values_of_sets[property_set.id()].items():
                merged[key] += values
        return merged

    def _values_of_set(self, property_set: Any) -> _NamedValues:
        members = getattr(property_set, "HasProperties", None) or getattr(property_set, "Quantities", None) or ()
        named: _NamedValues = {}
        for member in members:
            meaning = meaning_of(str(member.Name))
            if meaning and (values := self._values_of(member)):
                named[meaning, member.Name] = values
        return named

    def _values_of(self, member: Any) -> list[Stated]:
        """Exporters write an empty text or a zero for what nobody filled in."""
        unit = getattr(member, "Unit", None)
        is_in_length_unit = getattr(unit, "UnitType", None) == "LENGTHUNIT"
        scale = get_unit_scale(unit) if is_in_length_unit else self._metres_per_unit
        if member.is_a("IfcQuantityLength"):
            return [Stated(member.LengthValue * scale, is_length=True)]
        measures = getattr(member, "ListValues", None) or getattr(member, "EnumerationValues", None) or ()
        if member.is_a("IfcPropertySingleValue") and member.NominalValue is not None:
            measures = [member.NominalValue]
        values = []
        for measure in measures:
            value = measure.wrappedValue
            if isinstance(value, str) and value.strip():
                values.append(Stated(value.strip()))
            elif type(value) in (int, float) and 0 < value < math.inf:
                is_length = is_in_length_unit or measure.is_a() in _LENGTHS
                values.append(Stated(value * scale if is_length else float(value), is_length))
        return values


def _material_names(material: Any) -> list[str]:
    if material is None:
        return []
    if material.is_a("IfcMaterial"):
        return [str(material.Name)]
    profile_set = getattr(material, "ForProfileSet", material)
    members = getattr(profile_set, "MaterialProfiles", None) or getattr(material, "MaterialConstituents", None) or ()
    return [str(member.Material.Name) for member in members if member.Material]
