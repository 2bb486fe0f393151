"""An office's letterhead and its own templates, read from a folder."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated

from firecheck.models.records.fields import Text, one_of
from firecheck.models.records.record import Record


class Letterhead(Record):
    """Who issues a report or a letter, and on what paper."""

    name: Text | None = None
    lines: tuple[Text, ...] = ()
    logo: Text | None = None
    city: Text | None = None
    reviewer: Text | None = None
    position: Text | None = None
    licence: Text | None = None
    paper: Annotated[str, one_of("letter", "a4")] = "letter"


@dataclass(frozen=True)
class Office:
    """What an office's folder holds."""

    head: Letterhead = field(default_factory=Letterhead.model_construct)
    logo: tuple[str, bytes] | None = None
    """Its format and its bytes."""
    templates: Mapping[str, str] = field(default_factory=dict)
    folder: Path = Path()
