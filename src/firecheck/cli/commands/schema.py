"""`schema`: the JSON Schema of a project or of a pack."""

import json
from enum import StrEnum
from typing import Annotated

import typer

from firecheck.cli.options import (
    LangOption,
    OutputOption,
    language,
)
from firecheck.cli.output import guarded, show, show_written, write
from firecheck.reports.wording.wording import Wording


class SchemaChoice(StrEnum):
    """The kinds of file that have a schema."""

    project = "project"
    pack = "pack"


def schema(
    kind: Annotated[SchemaChoice, typer.Argument()] = SchemaChoice.project,
    output: OutputOption = None,
    lang_option: LangOption = None,
) -> None:
    """Print the JSON Schema of a project or of a pack, for an editor."""
    from firecheck.writers.schema import schema_of

    lang = language(lang_option)
    with guarded(lang):
        text = json.dumps(schema_of(kind.value, Wording(lang)), indent=1) + "\n"
        if output is None:
            show(text)
            return
        write(text, output)
        show_written(output, lang)
