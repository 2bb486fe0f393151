"""A report as blocks of plain text, which each format lays out in its own way and escapes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Literal, NamedTuple

Medium = Literal["terminal", "screen", "paper", "sheet"]
"""A terminal wants little, a screen can fold much away, and a spreadsheet wants every row."""


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    style: Literal["", "strong", "soft", "code"] = ""
    below: bool = False
    """Whether it starts a new line."""
    link: str = ""
    """The anchor that it leads to."""
    href: str = ""
    """Or the file, by a name that was made here."""
    number: float | None = None
    """What a spreadsheet holds for it."""


Line = tuple[Span, ...]
Text = str | Span | Sequence[str | Span]


def line(text: Text) -> Line:
    if isinstance(text, str):
        return (Span(text),) if text else ()
    spans = [text] if isinstance(text, Span) else (Span(part) if isinstance(part, str) else part for part in text)
    return tuple(span for span in spans if span.text)


def plain(text: Line, between_lines: str = " ") -> str:
    return "".join((between_lines if span.below and i else "") + span.text for i, span in enumerate(text))


def strong(text: str) -> Span:
    return Span(text, "strong")


def soft(text: str, *, below: bool = False) -> Span:
    return Span(text, "soft", below)


def code(text: str) -> Span:
    return Span(text, "code")


class Paragraph:
    kind: ClassVar = "paragraph"

    def __init__(self, *parts: str | Span) -> None:
        self.text = line(parts)


class Bullets:
    kind: ClassVar = "items"

    def __init__(self, entries: Iterable[Text]) -> None:
        self.entries = [line(each) for each in entries]


class TableColumn(NamedTuple):
    heading: str
    unit: str = ""
    numeric: bool = False
    share: float = 0
    """Its part of the width. At 0 it is as wide as what it holds."""


class Table:
    kind: ClassVar = "table"

    def __init__(
        self, columns: Iterable[TableColumn | str], rows: Iterable[Iterable[Text]], *, small: bool = False
    ) -> None:
        self.columns = [TableColumn(each) if isinstance(each, str) else each for each in columns]
        self.rows = [[line(cell) for cell in row] for row in rows]
        self.headed, self.small = any(column.heading for column in self.columns), small


def pairs(rows: Iterable[tuple[str, Text]]) -> Table:
    """Those with nothing to say are left out."""
    return Table(
        [TableColumn("", share=1), TableColumn("", share=2.6)], ((soft(name), text) for name, text in rows if text)
    )


@dataclass(frozen=True)
class Figure:
    kind: ClassVar = "figure"
    svg: str
    """Made here, with all text escaped."""
    caption: str
    anchor: str = ""


@dataclass(frozen=True)
class Banner:
    kind: ClassVar = "banner"
    tone: str
    word: str
    text: str
    lines: Sequence[str] = ()


@dataclass(frozen=True)
class Signature:
    kind: ClassVar = "signature"
    fields: Sequence[tuple[str, str]]
    """A label, and what is already known to go above it."""


@dataclass(frozen=True)
class Filters:
    kind: ClassVar = "filters"
    groups: Sequence[tuple[str, str, Sequence[tuple[str, str]]]]
    """A title, the word for no filter, and each tag with its label."""


class Section:
    kind: ClassVar = "section"

    def __init__(
        self,
        title: Text,
        blocks: Iterable["Block | None"],
        look: Literal["chapter", "part", "card"] = "chapter",
        *,
        tone: str = "",
        anchor: str = "",
        tags: Iterable[str] = (),
        folded: bool = False,
    ) -> None:
        self.title, self.blocks, self.look = line(title), present(blocks), look
        self.tone, self.anchor, self.folded, self.new_page = tone, anchor, folded, False
        inner = (tag for block in self.blocks if isinstance(block, Section) for tag in block.tags)
        self.tags: list[str] = sorted({*tags, *inner})


Block = Paragraph | Bullets | Table | Figure | Banner | Signature | Filters | Section
_CONTENT = {"paragraph": "text", "items": "entries", "table": "rows", "section": "blocks"}


def present(blocks: Iterable[Block | None]) -> list[Block]:
    """Without those that hold nothing."""
    return [block for block in blocks if block and getattr(block, _CONTENT.get(block.kind, "kind"))]


@dataclass
class Document:
    title: str
    """What kind of report it is."""
    subject: str
    blocks: Sequence[Block | None]
    footer: str = ""
    contents: list[Section] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.blocks = present(self.blocks)
