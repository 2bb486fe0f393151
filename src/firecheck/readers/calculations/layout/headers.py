"""Reads a header of one or more lines, whose headings may be wrapped, grouped, or stacked one under another."""

import re
from collections.abc import Mapping, Sequence

from firecheck.readers.calculations.layout.lines import GridLine
from firecheck.readers.calculations.layout.table import ColumnHead
from firecheck.readers.calculations.words import HeadingMeaning, meaning_of, unit_in

MOST_LINES = 6
Answers = Mapping[str, HeadingMeaning]
"""What the user says that some headings mean."""


def head_meaning(text: str, answers: Answers) -> HeadingMeaning:
    return answers.get(text) or meaning_of(text)


def header_among(lines: Sequence[GridLine], answers: Answers) -> list[GridLine]:
    """Of some lines with no figures that stand over figures, those that are a header. It may be none."""
    lines = list(lines[-MOST_LINES - 4 :])
    while lines and _is_title(lines[-1]):
        lines.pop()
    best: list[GridLine] = []
    most = 1
    for count in range(1, min(len(lines), MOST_LINES) + 1):
        if _is_title(lines[-count]):
            break
        candidate = lines[-count:]
        meanings = [head.meaning for head in joined_heads(candidate, answers).values()]
        understood = len({meaning for meaning in meanings if meaning.keys})
        is_all_headings = all(_is_heading_or_unit(text, answers) for text in candidate[0].texts.values())
        if understood > most or (best and (is_all_headings or _names_many(candidate[0], answers))):
            best, most = candidate, max(most, understood)
    return best


def _is_title(line: GridLine) -> bool:
    if len(set(line.texts.values())) > 1:
        return False
    [(column, text), *_] = line.texts.items()
    is_numbered = re.search(r"[a-z] \d+\b", text, re.IGNORECASE) and not unit_in(text)[0]
    return column == 0 or len(text.split()) > 4 or text.endswith((":", ".")) or bool(is_numbered)


def _is_heading_or_unit(text: str, answers: Answers) -> bool:
    return bool(head_meaning(text, answers).keys or unit_in(text)[0])


def _names_many(line: GridLine, answers: Answers) -> bool:
    return sum(bool(head_meaning(text, answers).keys) for text in line.texts.values()) > len(line.texts) * 0.6


def _pieces(header: Sequence[GridLine], column: int) -> list[str]:
    """The texts over a column, top first. A heading that spans several columns counts for each."""
    pieces: list[str] = []
    for line in header:
        text = line.texts.get(column) or line.grid.spans.get((line.row, column), "")
        text = " ".join(text.split())
        if text and text not in pieces:
            pieces.append(text)
    return pieces


def joined_heads(header: Sequence[GridLine], answers: Answers) -> dict[int, ColumnHead]:
    """One heading for each column."""
    heads = {}
    for column in sorted({column for line in header for column in line.texts}):
        pieces = _pieces(header, column)
        text = " ".join(pieces)
        meaning = head_meaning(text, answers)
        if not meaning.keys:
            meaning = _meaning_of_part(pieces, answers)
        line = next(line for line in header if column in line.texts)
        heads[column] = ColumnHead(text, meaning, line.cell(column).place)
    return heads


def _meaning_of_part(pieces: Sequence[str], answers: Answers) -> HeadingMeaning:
    """The upper lines may only group the columns, and a narrow column may break a word in two."""
    candidates = [" ".join(pieces[start:]) for start in range(1, len(pieces))]
    mended = re.sub(r"(?<=[^\W\d]{3}) (?=[a-zñ]{1,2}\b)", "", " ".join(pieces))
    for text in (mended, *candidates, "".join(pieces)):
        is_only_a_unit = not re.search("[a-z]", unit_in(text)[1])
        if not is_only_a_unit and (meaning := head_meaning(text, answers)).keys:
            return meaning
    return HeadingMeaning(unit=unit_in(" ".join(pieces))[0])


def stacked_heads(header: Sequence[GridLine], answers: Answers) -> dict[int, dict[int, ColumnHead]]:
    """For each column, its headings by the line of the header that each starts on."""
    stacks: dict[int, dict[int, ColumnHead]] = {}
    for number, line in enumerate(header):
        for column, cell_text in line.texts.items():
            stack = stacks.setdefault(column, {})
            if stack and stack[max(stack)].text == cell_text:
                continue  # a merged cell
            for offset, text in enumerate(_parts(cell_text, answers)):
                _add_to_stack(stack, number + offset, text, line, column, answers)
    return stacks


def _parts(text: str, answers: Answers) -> list[str]:
    """The headings that one cell holds, on lines of their own or as `L / F / T (m)`."""
    parts = [part.strip() for part in re.split(r"\n| / ", text) if part.strip()]
    if len(parts) == 1 and not unit_in(text)[0].count("/"):
        slashed = [part.strip() for part in text.split("/")]
        if all(head_meaning(part, answers).keys for part in slashed):
            return slashed
    return parts


def _add_to_stack(
    stack: dict[int, ColumnHead], number: int, text: str, line: GridLine, column: int, answers: Answers
) -> None:
    """A unit by itself, or a word that is no heading, belongs to the heading above."""
    meaning = head_meaning(text, answers)
    is_only_a_unit = text.startswith(("(", "[")) and not re.search("[a-z]", unit_in(text)[1])
    if stack and (is_only_a_unit or not meaning.keys):
        above = max(stack)
        longer = f"{stack[above].text} {text}"
        longer_meaning = head_meaning(longer, answers)
        if longer_meaning.keys and text.lower() not in ("to", "a", "or"):
            stack[above] = stack[above]._replace(text=longer, meaning=longer_meaning)
        return
    if stack and text.lower() in ("to", "a") and "node" in stack[max(stack)].meaning.keys and number == 1:
        return  # it stands between the names of the two ends
    stack[number] = ColumnHead(text, meaning, line.cell(column).place)
