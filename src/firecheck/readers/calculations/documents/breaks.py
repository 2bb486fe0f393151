"""Makes whole the words and numbers that a narrow ruled cell broke in the middle.

A PDF keeps no space at the end of a line, so a break is known by the room that was left: a word is cut only when it has
the line to itself, and its next character would not fit.
"""

import re
from dataclasses import replace
from math import isfinite

from firecheck.readers.calculations.documents.layout import CellBox, CellStack, PageLine, PagePhrase, joined
from firecheck.readers.calculations.documents.texts import is_number

_WIDEST_PADDING = 5.7
"""Points between a cell's text and its side. Word leaves 5.4."""
_SLACK = 0.5
"""Points by which the room in a cell may be misjudged."""
_LONGEST_WORD = 14
_WHOLE_WORD = re.compile(
    r"(?i)de|del|por|of|per|di[aá]metro|longitud|presi[oó]n|caudal|p[eé]rdidas?|velocidad|n[ou]do|tramo|tuber[ií]a|codo"
    r"|factor|total|final|inicial|nominal|diameter|length|pressure|flow|friction|loss|node|pipe|elbow"
)
"""Words that may fill a line by chance, or follow one that does."""


def mend_broken_words(cells: dict[CellBox, CellStack]) -> None:
    closed = {box: stack for box, stack in cells.items() if isfinite(box[1] - box[0])}
    gaps = [min(group[0].left - box[0], box[1] - group[-1].right) for box, stack in closed.items() for group in stack]
    padding = min([_WIDEST_PADDING, *(gap for gap in gaps if gap > 0)])
    for box, stack in closed.items():
        for phrase, *others in stack:
            if not others and " " not in phrase.text:
                phrase.room_left = box[1] - box[0] - 2 * padding - _SLACK - (phrase.right - phrase.left)
    mended = {
        box: _mended([group[0] for group in stack])
        for box, stack in closed.items()
        if len(stack) > 1 and all(len(group) == 1 for group in stack)
    }
    # Where numbers still stand over numbers, the lines are rows, and a full one is not broken.
    several_rows = {box[2:] for box, lines in mended.items() if sum(line.is_number for line in lines) > 1}
    for box, lines in mended.items():
        if box[2:] not in several_rows or not any(group[0].is_number for group in cells[box]):
            cells[box] = [[line] for line in lines]


def mend_broken_row(row: PageLine, rest: PageLine) -> bool:
    """Gives a row the last digits of its numbers, if that is what the first line of the next page holds."""
    if row.page == rest.page or not (row.is_ruled and rest.is_ruled) or len(rest.phrases) >= len(row.phrases):
        return False
    above = {phrase.cell: phrase for phrase in row.phrases if phrase.cell}
    if any(phrase.cell not in above for phrase in rest.phrases):
        return False
    pairs = [(above[phrase.cell], phrase) for phrase in rest.phrases if phrase.cell]
    figures = [(cell, end) for cell, end in pairs if cell.is_number or end.is_number]
    if not all(_is_broken(cell.text, cell, end) or _is_wrapped_fraction(cell, end) for cell, end in figures):
        return False
    for cell, end in pairs:
        add_to_cell(cell, end)
    return True


def add_to_cell(cell: PagePhrase, end: PagePhrase) -> None:
    """Its last line, which went on to the next page."""
    cell.text += end.text if _is_broken(cell.text, cell, end) else f" {end.text}"


def _mended(lines: list[PagePhrase]) -> list[PagePhrase]:
    whole = lines[:1]
    for index, below in enumerate(lines[1:]):
        above = lines[index]
        if below.order == above.order + 1 and _is_broken(whole[-1].text, above, below):
            text = whole[-1].text + below.text
            whole[-1] = replace(joined([whole[-1], below]), text=text, is_number=is_number(text))
        elif _is_wrapped_fraction(above, below):
            whole[-1] = joined([whole[-1], below])
        else:
            whole.append(below)
    return whole


def _is_wrapped_fraction(above: PagePhrase, below: PagePhrase) -> bool:
    """Such as 1 1/4, on two lines."""
    has_no_room = below.right - below.left + below.size / 3 > above.room_left
    return has_no_room and above.text.isdigit() and re.fullmatch(r'[13]/[24]"?', below.text) is not None


def _is_broken(so_far: str, above: PagePhrase, below: PagePhrase) -> bool:
    if so_far == "-":  # a line may break after a minus sign, as after a hyphen
        return below.is_number and below.right - below.left > above.room_left
    if so_far.endswith(("/", "-")):  # and within l/min or 104-10
        return below.right - below.left > above.room_left
    if below.first_width <= above.room_left:
        return False
    start, rest = so_far.split()[-1], below.text.split()[0]
    if start[-1].isdigit() or is_number(start):
        return _is_rest_of_figure(start, rest)
    if start.count("(") > start.count(")"):
        return True
    if _WHOLE_WORD.fullmatch(rest) or (_WHOLE_WORD.fullmatch(start) and rest.lower() not in ("s", "es")):
        return False
    is_same_case = rest[0].islower() or (rest[0].isupper() and start.isupper())
    return start[-1].isalpha() and is_same_case and len(start + rest) <= _LONGEST_WORD


def _is_rest_of_figure(start: str, rest: str) -> bool:
    """Of a number, or of a name such as 104-10. Two numbers that are each complete stay two."""
    if not re.fullmatch(r"[\d.,]+|-\d+", rest) or len(rest) >= len(start):
        return False
    return not any(mark in start and mark in rest for mark in ".,-")
