"""The base of every model read from a file, and the turning of its validation errors into problems."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Annotated, Any, ClassVar, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, Field, InstanceOf, ValidationError, model_validator
from pydantic.json_schema import SkipJsonSchema

from firecheck.models.names import is_section, spanish_column
from firecheck.models.place import Digest, Place
from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.records.fields import Reader, Text
from firecheck.models.records.tree import Entries, InputTree, LineOrPlace

_ORIGIN = "\0origin"  # no file can hold this key by accident


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a record was read. Records with equal values are equal wherever they came from."""

    place: Place = field(default=Place(""), compare=False)
    lines: Mapping[str, LineOrPlace] = field(default_factory=dict, compare=False)
    files: tuple[Digest, ...] = field(default=(), compare=False)
    """Of a whole file's record, as are the warnings."""
    warnings: tuple[Problem, ...] = field(default=(), compare=False)
    titles: Mapping[str, str] = field(default_factory=dict, compare=False, kw_only=True)
    """Those of its InputTree."""


class Record(BaseModel):
    """A mapping in a file, with known keys. It cannot be changed, and it knows where it was read."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    origin: Annotated[SkipJsonSchema[InstanceOf[Origin]], Field(alias=_ORIGIN, exclude=True, repr=False)] = Origin()

    OPEN_IF_DRAWN: ClassVar[tuple[str, ...]] = ()
    """Required keys that a row from a drawing may leave out. They are then None."""

    @model_validator(mode="before")
    @classmethod
    def _drop_blanks_and_note_origin(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = keys_of(cls)
        stated = {key: value for key, value in data.items() if value is not None or key not in known}
        if isinstance(data, Entries):
            stated[_ORIGIN] = Origin(data.place, data.lines)
            if cls.OPEN_IF_DRAWN and data.place.is_drawn:
                stated = dict.fromkeys(cls.OPEN_IF_DRAWN) | stated
        return stated

    @property
    def is_drawn(self) -> bool:
        """Whether it was read from a drawing or a model, and not typed."""
        return self.origin.place.is_drawn

    def place(self, key: str | None = None) -> Place:
        """The file and line of one value, or of the record where that value is not written."""
        return self.origin.place.at(self.origin.lines.get(key or ""))


class Element(Record):
    """A record that has an id."""

    id: Text


R = TypeVar("R", bound=Record)


@cache
def keys_of(model: type[Record]) -> Mapping[str, str]:
    """The attribute behind each key that a file may write."""
    return {info.alias or name: name for name, info in model.model_fields.items() if name != "origin"}


@cache
def reader_of(model: type[Record], key: str) -> Reader | None:
    """What reads a key that holds one value."""
    info = model.model_fields[keys_of(model)[key]]
    return _reader_among([*info.metadata, info.annotation])


def _reader_among(annotations: Any) -> Reader | None:
    for annotation in annotations:
        if isinstance(annotation, Reader):
            return annotation
        holds_many = getattr(annotation, "__origin__", None) in (Mapping, tuple)
        if not holds_many:
            reader = _reader_among(get_args(annotation))
            if reader:
                return reader
    return None


def validate(model: type[R], document: InputTree, context: object = None) -> tuple[R | None, list[Problem]]:
    """The record, or else all that is wrong with it."""
    try:
        record = model.model_validate(document.root, context=context)
        return record.model_copy(update={"origin": replace(record.origin, files=document.files)}), []
    except ValidationError as error:
        problems = []
        for detail in error.errors(include_url=False):
            path = [step for step in detail["loc"] if step != "[key]"]
            fault = _fault(model, path, detail)
            key_at_fault = fault.details.get("key")
            if isinstance(key_at_fault, str):
                path.append(key_at_fault)
            problems.append(document.problem(path, fault))
        return None, problems


def validated(model: type[R], document: InputTree) -> R:
    """Raises InputError with all that is wrong with it."""
    record, problems = validate(model, document)
    if record is None or document.problems:
        raise InputError([*problems, *document.problems])
    return record


def _fault(model: type[Record], path: Sequence[str | int], detail: Any) -> Invalid:
    kind = detail["type"]
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, Invalid):
        return cause
    if kind == "extra_forbidden":
        return _unknown_key(model, path, detail["input"])
    if kind == "missing":
        return Invalid("required")
    if kind in ("tuple_type", "list_type"):
        return Invalid("expected-list")
    if kind in ("model_type", "dict_type"):
        return Invalid("expected-mapping")
    return Invalid("invalid", reason=detail["msg"])


def _unknown_key(model: type[Record], path: Sequence[str | int], value: Any) -> Invalid:
    key = str(path[-1])
    if value is None and key[:1].isdigit():
        return Invalid("split-number")
    if key == "variances" and len(path) == 1:
        return Invalid("variances-apart")
    known = keys_of(_model_at(model, path[:-1]))
    section = next((step for step in reversed(path[:-1]) if isinstance(step, str)), "")
    if not section and "building" in known:
        section = "project"
    in_spanish = [spanish_column(section, name) for name in known] if is_section(section) else []
    suggestion = closest(key, [*in_spanish, *known])
    if suggestion:
        return Invalid("unknown-key", suggestion=suggestion)
    return Invalid("unknown-key-of", options=", ".join(known))


def _model_at(model: type[Record], path: Sequence[str | int]) -> type[Record]:
    for step in path:
        if step in keys_of(model):
            attribute = keys_of(model)[str(step)]
            model = record_in(model.model_fields[attribute].annotation) or model
    return model


def record_in(annotation: Any) -> type[Record] | None:
    """The record type inside an annotation such as `tuple[Pipe, ...] | None`."""
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, Record):
        return annotation
    for inner in get_args(annotation):
        if model := record_in(inner):
            return model
    return None
