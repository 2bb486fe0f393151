"""What a project's tables say in one language: their headings, values, choices and help."""

from typing import Any

from firecheck.models.project.keys import in_spanish, meaning
from firecheck.models.records.fields import Day, Measure, TextOrChoice, YesNo
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.cells import as_cell
from firecheck.readers.spelling.names import choice_named, key_title
from firecheck.readers.spelling.normalise import Field
from firecheck.readers.spelling.notation import unmistakable
from firecheck.readers.tables.layouts import layout_of
from firecheck.reports.wording.wording import Wording


def holds_a_number(field: Field) -> bool:
    """Any other cell is formatted as text, so that Excel makes no date of the id 1-11 or the size 1/2."""
    return isinstance(field.reader, Measure) and field.reader.kind != "size" and field.shape == "value"


def meaning_of(section: str, key: str, say: Wording) -> str:
    key_meaning = meaning(*key.split(".")) if "." in key else meaning(section, key)
    return say.phrase(key_meaning.words) if key_meaning else ""


def _number_text(number: Any) -> str:
    return unmistakable(str(number))


class TableWords:
    """With `units`, a heading gives the unit of its column."""

    def __init__(self, units: UnitSystem | None, say: Wording) -> None:
        self.units = units
        self.say = say

    def heading(self, section: str, key: str) -> str:
        layout = layout_of(section)
        title = key_title(section, key, self.say.lang, layout.keys)
        field = layout.fields[key]
        if self.units and field.shape == "value" and isinstance(field.reader, Measure):
            kind = field.reader.kind
            if kind not in ("number", "size"):
                return f"{title} ({self.units.label(kind)})"
        return title

    def _choice(self, options: tuple[str, ...], value: str) -> str:
        spanish = in_spanish(value)
        return spanish if self.say.lang == "es" and choice_named(options, spanish) == value else value

    def cell(self, field: Field, key: str, value: Any) -> str | float:
        if value is None:
            return ""
        if isinstance(value, bool):
            return self.say("yes" if value else "no")
        if field.shape == "pairs":
            return as_cell([list(map(_number_text, pair)) for pair in value], key)
        if field.shape == "draws" and isinstance(value, dict):
            return as_cell({node: _number_text(flow) for node, flow in value.items()}, key)
        if isinstance(value, dict | list):
            return as_cell(value, key)
        if isinstance(field.reader, TextOrChoice):
            return self._choice(field.reader.options, value) if field.reader.options else str(value)
        return _number_text(value) if isinstance(value, str) and field.is_numeric else value

    def help(self, section: str, key: str, field: Field) -> str:
        return ". ".join(filter(None, (meaning_of(section, key, self.say), self.form(field))))

    def form(self, field: Field) -> str:
        """How a cell is written that holds no plain value."""
        shape = "date" if isinstance(field.reader, Day) else field.shape
        return "" if shape == "value" else self.say(f"form.{shape}")

    def choices(self, field: Field) -> tuple[str, ...]:
        """For its drop-down, if it has one."""
        if isinstance(field.reader, YesNo):
            return self.say("yes"), self.say("no")
        if isinstance(field.reader, TextOrChoice):
            return tuple(self._choice(field.reader.options, option) for option in field.reader.options)
        return ()
