"""JSON Schemas of projects and packs, for editors and for the forms of the web page."""

from collections.abc import Mapping
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BeforeValidator

from firecheck.models.project.keys import meaning
from firecheck.models.project.project import SECTIONS, FormatReader, Project, UnitsReader
from firecheck.models.records.fields import Corners, Day, Measure, Points, Reader, TextOrChoice, YesNo
from firecheck.models.records.record import Record, keys_of
from firecheck.models.units import KINDS, SYSTEMS
from firecheck.models.version import FORMAT
from firecheck.reports.wording import wording
from firecheck.rules.schema import PackSpec, PhraseReader, RawList, RawMapping

Json = dict[str, Any]
_SCALAR = {"type": ["string", "number"]}


def schema_of(kind: str, say: wording.Wording) -> Json:
    """It has the keys and choices in their English spelling."""
    found = _record(Project, "project", say) if kind == "project" else _record(PackSpec, "", say)
    for section in SECTIONS if kind == "project" else ():
        own = found["properties"][section]
        table = {"type": "string", "pattern": r"\.(csv|tsv|txt)$"}
        found["properties"][section] = {"description": own.pop("description"), "anyOf": [own, table]}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"firecheck {kind}", **found}


def _record(model: type[Record], section: str, say: wording.Wording) -> Json:
    properties, required = {}, []
    for key, name in keys_of(model).items():
        info = model.model_fields[name]
        inner = f"submitted.{key}" if section == "submitted" else key if section else ""
        properties[key] = _type(Annotated[(info.annotation, None, *info.metadata)], inner, say)
        if section and (found := meaning(section, key)):
            properties[key] |= {"description": say.phrase(found.words)}
        required += [key] * info.is_required()
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _type(annotation: Any, section: str, say: wording.Wording) -> Json:
    origin, parts = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        reader = next((each for each in parts[1:] if isinstance(each, Reader)), None)
        inner = _value(reader) if reader else _type(parts[0], section, say)
        has_short_form = any(isinstance(each, BeforeValidator) for each in parts[1:])
        return {"anyOf": [inner, _SCALAR]} if has_short_form else inner
    if origin in (Union, UnionType):
        return _type(parts[0], section, say)
    if origin is tuple:
        return {"type": "array", "items": _type(parts[0], section, say)}
    if origin in (Mapping, dict):
        names = _type(parts[0], section, say)
        return {"type": "object", "additionalProperties": _type(parts[1], section, say)} | (
            {"propertyNames": names} if "enum" in names else {}
        )
    return _record(annotation, section, say) if isinstance(annotation, type) and issubclass(annotation, Record) else {}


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
        case FormatReader():
            return {"const": FORMAT}
        case UnitsReader():
            kinds = {"base": {"enum": list(SYSTEMS)}} | {kind: {"type": "string"} for kind in KINDS if kind != "number"}
            return {
                "anyOf": [
                    kinds["base"],
                    {"type": "object", "properties": kinds, "required": ["base"], "additionalProperties": False},
                ]
            }
        case PhraseReader():
            return {
                "anyOf": [
                    dict(_SCALAR),
                    {"type": "object", "properties": {"en": _SCALAR, "es": _SCALAR}, "additionalProperties": False},
                ]
            }
        case RawList() | RawMapping():
            return {"type": "array" if isinstance(reader, RawList) else "object"}
    return dict(_SCALAR)
