"""Text as it lies on a page that is held upright. Positions are in points, to the right and downward."""

from dataclasses import dataclass, field, replace
from math import inf

from firecheck.readers.calculations.documents.texts import is_number

_FIGURES = frozenset("0123456789")


@dataclass(slots=True)
class PagePhrase:
    """Words on one line with no more than a space between them; or the whole text of a cell, once it is known."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    order: int
    """Its turn among the phrases of its page, as they were drawn."""
    is_number: bool
    is_monospaced: bool = False
    cell: tuple[float, float] | None = None
    """The ruling lines to its left and right, where nothing else stands between them."""
    first_width: float = 0
    """That of its first character."""
    room_left: float = inf
    """On the last line of a ruled cell, if a word has that line to itself."""

    def overlaps(self, other: "PagePhrase") -> bool:
        return self.left < other.right and other.left < self.right

    def part(self, start: int, stop: int) -> "PagePhrase":
        """Some characters of a monospaced phrase."""
        pitch = (self.right - self.left) / len(self.text)
        text = self.text[start:stop]
        left, right = self.left + start * pitch, self.left + stop * pitch
        return replace(self, text=text, left=left, right=right, is_number=is_number(text), cell=None)


CellBox = tuple[float, float, float, float]
"""The left, right, top and bottom of a ruled cell."""
CellStack = list[list[PagePhrase]]
"""The phrases of a cell, line by line."""


@dataclass(slots=True)
class PageLine:
    """Phrases side by side, from left to right."""

    phrases: list[PagePhrase]
    top: float
    bottom: float
    size: float
    is_ruled: bool = False
    page: int = 0
    number: int = 0
    """On its page, from 1."""
    is_running: bool = False
    """A running head or foot."""
    has_page_number: bool = False
    number_count: int = field(init=False)
    is_data: bool = field(init=False)
    """Whether it has the look of a table's row, not of its header or of prose."""

    def __post_init__(self) -> None:
        self.recount()

    def recount(self) -> None:
        count = len(self.phrases)
        self.number_count = sum([phrase.is_number for phrase in self.phrases])
        figure_count = self.number_count
        if 5 * figure_count <= count:
            figure_count = sum(phrase.is_number or phrase.text[0] in _FIGURES for phrase in self.phrases)
        self.is_data = count > 1 and 5 * figure_count > count

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)

    def shift(self, distance: float) -> None:
        """To the right."""
        for phrase in self.phrases:
            phrase.left += distance
            phrase.right += distance
            if phrase.cell:
                phrase.cell = (phrase.cell[0] + distance, phrase.cell[1] + distance)

    def is_close_above(self, other: "PageLine", sizes: float = 0.9) -> bool:
        """Whether the gap down to the other is under so many times the size of the type."""
        return self.page == other.page and other.top - self.bottom < sizes * min(self.size, other.size)


@dataclass
class Page:
    number: int
    width: float
    lines: list[PageLine]
    asides: list[PageLine] = field(default_factory=list)
    """Text that belongs to no line, such as a stamp or a note up the margin."""


def joined(phrases: list[PagePhrase]) -> PagePhrase:
    """The phrases of one cell, in reading order, as one."""
    first = phrases[0]
    if len(phrases) == 1:
        return first
    text = first.text
    for phrase in phrases[1:]:
        is_broken_at_hyphen = text[-1] == "-" and text[-2:-1].isalnum() and phrase.baseline != first.baseline
        text += phrase.text if is_broken_at_hyphen else f" {phrase.text}"
    left = min(phrase.left for phrase in phrases)
    right = max(phrase.right for phrase in phrases)
    whole = replace(first, text=text, left=left, right=right, is_number=is_number(text), is_monospaced=False)
    whole.room_left = phrases[-1].room_left
    return whole
