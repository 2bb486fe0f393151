"""Opens a model, and refuses one that ifcopenshell could read only in part."""

import re
from pathlib import Path
from typing import Any

import ifcopenshell
from ifcopenshell.util.unit import get_unit_scale

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.ifc.contents import ModelContents
from firecheck.readers.ifc.native.bodies import Bodies
from firecheck.readers.ifc.native.building import BuildingReader, storeys_of
from firecheck.readers.ifc.native.parts import PartReader
from firecheck.readers.ifc.native.placements import Placements
from firecheck.readers.ifc.native.relations import Relations

_LOGGED_DAMAGE = re.compile(r"^\[error\].*|^.*Overwriting instance.*", re.MULTILINE)


def read_file(path: Path) -> ModelContents:
    place = Place(str(path))
    model = _opened(path, place)
    contents = ModelContents(_metres_per_unit(model, place))
    placements = Placements(contents.metres_per_unit, place)
    relations = Relations(model, contents.metres_per_unit)
    bodies = Bodies(placements)

    PartReader(relations, placements, bodies, contents).read(model)
    for relation in model.by_type("IfcRelConnectsPorts"):
        contents.connected_ports.append((relation.RelatingPort.id(), relation.RelatedPort.id()))
    contents.storeys = storeys_of(model, placements)
    if any(part.is_pipe for part in contents.parts):
        BuildingReader(relations, bodies, contents).read(model)
    return contents


def _opened(path: Path, place: Place) -> Any:
    ifcopenshell.get_log()  # which empties it
    try:
        model = ifcopenshell.open(path, format=".ifc")
    except ifcopenshell.SchemaError as error:
        schema = str(error).rpartition(": ")[2]
        raise InputError([Invalid("ifc-schema", schema=schema).at(place)]) from None
    except ifcopenshell.Error as error:
        raise InputError([Invalid("drawing-damaged", reason=str(error)).at(place)]) from None
    # It passes over an entity that it cannot parse, and says so only in its log.
    if damage := _LOGGED_DAMAGE.search(ifcopenshell.get_log()):
        reason = re.sub(r"^(\[.*?\] )+", "", damage[0])
        raise InputError([Invalid("drawing-damaged", reason=reason).at(place)])
    return model


def _metres_per_unit(model: Any, place: Place) -> float:
    for project in model.by_type("IfcProject"):
        for unit in project.UnitsInContext.Units if project.UnitsInContext else ():
            if getattr(unit, "UnitType", None) == "LENGTHUNIT" and get_unit_scale(unit) > 0:
                return float(get_unit_scale(unit))
    raise InputError([Invalid("ifc-no-unit").at(place)])
