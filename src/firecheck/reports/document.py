"""A report as blocks of plain text, which each format lays out in its own way and escapes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Literal, NamedTuple

Medium = Literal["terminal", "screen", "paper", "sheet"]
"""A terminal wants little, a screen can fold much away, and a spreadsheet wants every row."""


@dataclass(frozen=True, slots=True)
class Span:
    """A run of text in one style."""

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
    if isinstance(text, Span):
        return (text,) if text.text else ()
    spans = (Span(part) if isinstance(part, str) else part for part in text)
    return tuple(span for span in spans if span.text)


def plain(text: Line, between_lines: str = " ") -> str:
    parts: list[str] = []
    for span in text:
        if span.below and parts:
            parts.append(between_lines)
        parts.append(span.text)
    return "".join(parts)


def strong(text: str) -> Span:
    return Span(text, "strong")


def soft(text: str, *, below: bool = False) -> Span:
    return Span(text, "soft", below)


def code(text: str) -> Span:
    return Span(text, "code")


class Paragraph:
    """Running text."""

    kind: ClassVar = "paragraph"

    def __init__(self, *parts: str | Span, leads: bool = False, to_right: bool = False, to_sign: bool = False) -> None:
        self.text = line(parts)
        self.leads = leads
        """Whether it stays on the page of what follows it."""
        self.to_right = to_right
        self.to_sign = to_sign
        """Whether a line to sign on follows it."""


class Bullets:
    """A bulleted list, or one with a box to tick beside each entry."""

    kind: ClassVar = "items"

    def __init__(
        self, entries: Iterable[Text], *, boxes: bool = False, numbered: bool = False, small: bool = False
    ) -> None:
        self.entries = [line(text) for text in entries]
        self.boxes = boxes
        self.numbered = numbered
        """Whether each entry opens with its own number, and so needs no bullet."""
        self.small = small


class TableColumn(NamedTuple):
    """The heading of a table's column, and how it is laid out."""

    heading: str
    unit: str = ""
    numeric: bool = False
    share: float = 0
    """Its part of the width. At 0 it is as wide as what it holds."""


class Table:
    """Rows of text under columns."""

    kind: ClassVar = "table"

    def __init__(
        self, columns: Iterable[TableColumn | str], rows: Iterable[Iterable[Text]], *, small: bool = False
    ) -> None:
        self.columns = [TableColumn(column) if isinstance(column, str) else column for column in columns]
        self.rows = [[line(cell) for cell in row] for row in rows]
        self.headed = any(column.heading for column in self.columns)
        self.small = small


def pairs(rows: Iterable[tuple[str, Text]]) -> Table:
    """Those with nothing to say are left out."""
    columns = [TableColumn("", share=1), TableColumn("", share=2.6)]
    return Table(columns, ((soft(name), text) for name, text in rows if text))


@dataclass(frozen=True)
class Figure:
    """A drawing with its caption."""

    kind: ClassVar = "figure"
    svg: str
    """Made here, with all text escaped."""
    caption: str
    anchor: str = ""


@dataclass(frozen=True)
class Banner:
    """The outcome in a word and a sentence, set off in the colour of its tone."""

    kind: ClassVar = "banner"
    tone: str
    word: str
    text: str
    lines: Sequence[str] = ()


@dataclass(frozen=True)
class Signature:
    """Lines to sign on."""

    kind: ClassVar = "signature"
    fields: Sequence[tuple[str, str]]
    """A label, and what is already known to go above it."""


@dataclass(frozen=True)
class Filters:
    """The controls by which a screen shows only the sections that have some tag."""

    kind: ClassVar = "filters"
    groups: Sequence[tuple[str, str, Sequence[tuple[str, str]]]]
    """A title, the word for no filter, and each tag with its label."""


class Section:
    """Blocks under a title. It has the tags of the sections inside it too."""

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
        beside: Figure | None = None,
    ) -> None:
        self.title = line(title)
        self.blocks = present(blocks)
        self.look = look
        self.tone = tone
        self.anchor = anchor
        self.folded = folded
        self.beside = beside
        """A small figure, set to the right of its blocks, which are then only paragraphs and bullets."""
        self.new_page = False
        all_tags = set(tags)
        for block in self.blocks:
            if isinstance(block, Section):
                all_tags.update(block.tags)
        self.tags: list[str] = sorted(all_tags)


Block = Paragraph | Bullets | Table | Figure | Banner | Signature | Filters | Section
"""An office's stored template skips a kind that it does not know. So a new look is an attribute of one of these."""
_CONTENT = {"paragraph": "text", "items": "entries", "table": "rows", "section": "blocks"}
"""For each kind of block that can be empty, the attribute that holds its content."""


def _is_empty(block: Block) -> bool:
    return block.kind in _CONTENT and not getattr(block, _CONTENT[block.kind])


def present(blocks: Iterable[Block | None]) -> list[Block]:
    """Without those that hold nothing."""
    return [block for block in blocks if block and not _is_empty(block)]


@dataclass
class Document:
    """A whole report, ready for any format."""

    title: str
    """What kind of report it is."""
    subject: str
    blocks: Sequence[Block | None]
    footer: str = ""
    contents: list[Section] = field(default_factory=list)
    compact: bool = False
    """Whether it is set close on paper, as a letter is."""

    def __post_init__(self) -> None:
        self.blocks = present(self.blocks)
