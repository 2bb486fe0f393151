"""A small project to start from, as commented YAML or as a workbook."""

import textwrap
from collections.abc import Iterator

from firecheck.models.project.keys import meaning, options_of
from firecheck.models.project.project import SECTIONS, SINGLE
from firecheck.models.records.as_written import written
from firecheck.models.records.fields import Measure
from firecheck.models.shipped import shipped_yaml
from firecheck.models.version import FORMAT
from firecheck.readers.project import project_from
from firecheck.readers.tables.layouts import layout_of
from firecheck.readers.yaml import parse_yaml
from firecheck.reports.wording.wording import Wording
from firecheck.writers.yaml import Data, as_json, one_line


def starter(system: str, say: Wording) -> Data:
    head = {"format": FORMAT, "name": say("starter.name"), "units": "metric"}
    data: Data = head | shipped_yaml("writers/starters.yaml")[system]
    project = project_from(parse_yaml(as_json(data), system))
    sections = {
        key: written(type(project), key, getattr(project, key), say.units, 4) for key in data if key in SECTIONS
    }
    first = {
        key: sections[key]
        if key in SINGLE
        else [{name: row[name] for name in was} for row, was in zip(sections[key], data[key], strict=True)]
        for key in sections
    }
    return data | {"units": say.units.base} | first


def commented(data: Data, say: Wording) -> str:
    def about(section: str, key: str) -> str:
        found, field = meaning(section, key), layout_of(section).fields.get(key)
        reader = field and field.reader
        unit = say.units.label(reader.kind) if isinstance(reader, Measure) and reader.kind != "size" else ""
        options = ", ".join(options_of(section, key))
        return say.phrase(found and found.words) + f" ({unit})" * bool(unit) + f": {options}" * bool(options)

    def comment(text: str, indent: int = 0) -> list[str]:
        return textwrap.wrap(text, 116, initial_indent=f"{' ' * indent}# ", subsequent_indent=f"{' ' * indent}#     ")

    def lines() -> Iterator[str]:
        for text in say("starter.guide").splitlines():
            yield from comment(text)
        for key, value in data.items():
            yield from ["", *comment(about("project", key))]
            if key in SINGLE:
                yield f"{key}:"
                for name, each in value.items():
                    yield from (*comment(about(key, name), 2), f"  {name}: {one_line(each)}")
            elif key in SECTIONS and value:
                for name in dict.fromkeys(name for row in value for name in row):
                    yield from comment(f"  {name}: {about(key, name)}")
                yield from (f"{key}:", *(f"  - {one_line(row)}" for row in value))
            else:
                yield f"{key}: {one_line(value)}"

    return "\n".join(lines()) + "\n"
