"""A small project to start from, as commented YAML or as a workbook."""

import textwrap
from collections.abc import Iterator, Sequence

from firecheck.models.project.keys import meaning, options_of
from firecheck.models.project.project import SECTIONS, SINGLE_SECTIONS
from firecheck.models.records.as_written import value_as_written
from firecheck.models.records.fields import Measure
from firecheck.models.shipped import shipped_yaml
from firecheck.models.stages import Stage
from firecheck.models.version import FORMAT
from firecheck.readers.project import project_from
from firecheck.readers.tables.layouts import layout_of
from firecheck.readers.yaml import parse_yaml
from firecheck.reports.wording.wording import Wording
from firecheck.writers.yaml import Data, as_json, keys_in, one_line


def starter(
    system: str, say: Wording, jurisdiction: str | None = None, codes: Sequence[str] = (), stage: Stage = "design"
) -> Data:
    """With neither a jurisdiction nor codes, it has those that its sample was made for."""
    sample = dict(shipped_yaml("writers/starters.yaml")[system])
    law = {key: sample.pop(key, None) for key in ("jurisdiction", "codes")}
    if jurisdiction or codes:
        law = {"jurisdiction": jurisdiction, "codes": list(dict.fromkeys(codes))}
    data: Data = {"format": FORMAT, "name": say("starter.name"), "units": "metric"}
    data |= {key: value for key, value in law.items() if value}
    data |= {"stage": stage, **sample}
    project = project_from(parse_yaml(as_json(data), system))
    restated: Data = {"units": say.units.base}
    for section in data:
        if section not in SECTIONS:
            continue
        in_units = value_as_written(type(project), section, getattr(project, section), say.units, 4)
        if section in SINGLE_SECTIONS:
            restated[section] = in_units
        else:
            restated[section] = []
            for row, shipped_row in zip(in_units, data[section], strict=True):
                restated[section].append({key: row[key] for key in shipped_row})
    return data | restated


def as_commented_yaml(data: Data, say: Wording) -> str:
    lines = []
    for text in say("starter.guide").splitlines():
        lines += _comment(text)
    for key, value in data.items():
        lines.append("")
        lines += _comment(_explanation("project", key, say))
        if key in SINGLE_SECTIONS:
            lines += _record_lines(key, value, say)
        elif key in SECTIONS and value:
            lines += _list_lines(key, value, say)
        else:
            lines.append(f"{key}: {one_line(value)}")
    for key in ("include", *shortening_lists(data)):
        lines += ["", *_comment(_explanation("project", key, say))]
        if key in SECTIONS:
            for column in layout_of(key).keys:
                lines += _comment(f"  {column}: {_explanation(key, column, say)}")
        lines.append(f"# {key}:")
    lines += ["", *_comment(say("starter.repeats"))]
    return "\n".join(lines) + "\n"


def shortening_lists(data: Data) -> list[str]:
    """Those that save typing, which a starter offers unfilled."""
    models = {"sprinklers": "sprinkler_models", "hoses": "hose_models"}
    return [*(section for outlets, section in models.items() if data.get(outlets)), "repeats"]


def _record_lines(section: str, record: Data, say: Wording) -> Iterator[str]:
    yield f"{section}:"
    for key, value in _as_listed(section, record, say).items():
        yield from _comment(_explanation(section, key, say), indent="  ")
        yield f"  {key}: {one_line(value)}"


def _list_lines(section: str, rows: Sequence[Data], say: Wording) -> Iterator[str]:
    for key in keys_in(rows):
        yield from _comment(f"  {key}: {_explanation(section, key, say)}")
    yield f"{section}:"
    for row in rows:
        yield f"  - {one_line(_as_listed(section, row, say))}"


def _as_listed(section: str, record: Data, say: Wording) -> Data:
    """With each choice in the language in which its comment lists the others."""
    return {key: say.choice(value) if options_of(section, key) else value for key, value in record.items()}


def _explanation(section: str, key: str, say: Wording) -> str:
    """What the key means, with its unit and the words that it may be."""
    key_meaning = meaning(section, key)
    text = say.phrase(key_meaning.words) if key_meaning else ""
    field = layout_of(section).fields.get(key)
    if field and isinstance(field.reader, Measure) and field.reader.kind != "size":
        unit = say.units.label(field.reader.kind)
        if unit:
            text += f" ({unit})"
    options = ", ".join(map(say.choice, options_of(section, key)))
    if options:
        text += f": {options}"
    return text


def _comment(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, 116, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}#     ")
