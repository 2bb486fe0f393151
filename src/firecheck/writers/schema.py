"""JSON Schemas of projects and packs, for editors and for the forms of the web page."""

from collections.abc import Mapping
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BeforeValidator

from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.drawing_choices import DrawingChoices, FloorsReader, PointReader, WindowReader
from firecheck.models.project.keys import meaning
from firecheck.models.project.project import ID_KEYS, SECTIONS, FormatReader, Project, UnitsReader
from firecheck.models.records.fields import Corners, Day, Measure, Points, Reader, TextOrChoice, YesNo
from firecheck.models.records.record import Record, keys_of
from firecheck.models.units import KINDS, SYSTEMS
from firecheck.models.version import FORMAT
from firecheck.reports.wording.wording import Wording
from firecheck.rules.schema import PackSpec, PhraseReader, RawList, RawMapping

Json = dict[str, Any]
_SCALAR = {"type": ["string", "number"]}
_POINT = {"type": "array", "items": _SCALAR, "minItems": 2, "maxItems": 3}
_READ_SECTIONS = ("nodes", "pipes", "valves", "pumps", "supplies", "walls", "doors", "stairs", "hangers", "braces")
"""Those whose rows may come from a drawing, a network file, a repeat or an included file, and need more than an id."""


def schema_of(kind: str, say: Wording) -> Json:
    """It has the keys and choices in their English spelling."""
    schema = _project(say) if kind == "project" else _record(PackSpec, "", say)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"firecheck {kind}", **schema}


def _project(say: Wording) -> Json:
    """Each section is either written out or the name of a table's file."""
    schema = _record(Project, "project", say)
    drawings = {"type": "array", "items": _record(DrawingChoices, "drawings", say)}
    description = schema["properties"]["drawings"]["description"]
    keys_file = {"type": "string", "pattern": r"\.(ya?ml|json)$"}
    schema["properties"]["drawings"] = {"description": description, "anyOf": [drawings, keys_file]}
    calculation = {"anyOf": [{"type": "string"}, _record(CalculationChoices, "calculations", say)]}
    description = schema["properties"]["calculations"]["description"]
    listed = {"type": "array", "items": calculation}
    schema["properties"]["calculations"] = {"description": description, "anyOf": [listed, calculation]}
    included = schema["properties"]["include"]
    schema["properties"]["include"] = {
        "description": included.pop("description"),
        "anyOf": [included, {"type": "string"}],
    }
    schema |= _whole_rows_unless_read(schema["properties"])
    for section in SECTIONS:
        written_out = schema["properties"][section]
        description = written_out.pop("description")
        table_file = {"type": "string", "pattern": r"\.(csv|tsv|txt)$"}
        schema["properties"][section] = {"description": description, "anyOf": [written_out, table_file]}
    return schema


def _whole_rows_unless_read(properties: Json) -> Json:
    """A row that adds to one from a drawing or a network file needs only its id. It eases those in `properties`."""
    whole_rows = {}
    for section in _READ_SECTIONS:
        row = properties[section]["items"]
        whole_rows[section] = {"items": {"required": row["required"]}}
        row["required"] = [ID_KEYS[section]]
    return {
        "if": {"anyOf": [{"required": [key]} for key in ("drawings", "network", "calculations", "include", "repeats")]},
        "else": {"properties": whole_rows},
    }


def _record(model: type[Record], section: str, say: Wording) -> Json:
    """The records of a pack have no `section`, and their keys no descriptions."""
    properties = {}
    required = []
    for key, name in keys_of(model).items():
        info = model.model_fields[name]
        inner = _section_under(section, key)
        properties[key] = _type(Annotated[(info.annotation, None, *info.metadata)], inner, say)
        key_meaning = meaning(section, key) if section else None
        if say.has(f"schema.{section}.{key}"):
            properties[key] |= {"description": say(f"schema.{section}.{key}")}
        elif key_meaning:
            properties[key] |= {"description": say.phrase(key_meaning.words)}
        if info.is_required():
            required.append(key)
    return _closed_object(properties, required)


def _section_under(section: str, key: str) -> str:
    if section == "submitted":
        return f"submitted.{key}"
    return key if section else ""


def _closed_object(properties: Json, required: list[str]) -> Json:
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _type(annotation: Any, section: str, say: Wording) -> Json:
    origin = get_origin(annotation)
    parts = get_args(annotation)
    if origin is Annotated:
        annotated_type, *notes = parts
        reader = next((note for note in notes if isinstance(note, Reader)), None)
        schema = _value(reader) if reader else _type(annotated_type, section, say)
        has_short_form = any(isinstance(note, BeforeValidator) for note in notes)
        return {"anyOf": [schema, _SCALAR]} if has_short_form else schema
    if origin in (Union, UnionType):
        return _type(parts[0], section, say)
    if origin is tuple:
        return {"type": "array", "items": _type(parts[0], section, say)}
    if origin in (Mapping, dict):
        names = _type(parts[0], section, say)
        schema = {"type": "object", "additionalProperties": _type(parts[1], section, say)}
        if "enum" in names:
            schema["propertyNames"] = names
        return schema
    if isinstance(annotation, type) and issubclass(annotation, Record):
        return _record(annotation, section, say)
    return {}


def _value(reader: Reader) -> Json:
    match reader:
        case Measure(whole=True):
            return {"type": "integer"}
        case Measure():
            return {**_SCALAR, "x-kind": reader.kind}
        case TextOrChoice():
            return {"enum": list(reader.options)} if reader.options else {"type": ["string", "number", "boolean"]}
        case YesNo():
            return {"type": "boolean"}
        case Day():
            return {"type": "string", "format": "date"}
        case Points() | Corners():
            return {"type": "array", "items": {"type": "array", "items": _SCALAR, "minItems": 2, "maxItems": 2}}
        case PointReader():
            return dict(_POINT)
        case WindowReader():
            return {"type": "array", "items": _POINT, "minItems": 2}
        case FloorsReader():
            return {"type": ["string", "integer", "array"]}
        case FormatReader():
            return {"const": FORMAT}
        case UnitsReader():
            base = {"enum": list(SYSTEMS)}
            kinds = {kind: {"type": "string"} for kind in KINDS if kind != "number"}
            return {"anyOf": [base, _closed_object({"base": base, **kinds}, required=["base"])]}
        case PhraseReader():
            languages = {"type": "object", "properties": {"en": _SCALAR, "es": _SCALAR}, "additionalProperties": False}
            return {"anyOf": [dict(_SCALAR), languages]}
        case RawList():
            return {"type": "array"}
        case RawMapping():
            return {"type": "object"}
    return dict(_SCALAR)
