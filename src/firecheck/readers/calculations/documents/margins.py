"""Marks the running heads and feet of pages, and their numbers."""

import re
from collections import defaultdict

from firecheck.readers.calculations.documents.layout import Page, PageLine

_DEEPEST = 8
"""The lines of a head or a foot."""
_PAGE_NUMBER = re.compile(
    r"(?i)\b(?:p[aá]g(?:ina|e)?|hoja|sheet|folio)\b\.?:? ?(?:n[o°º]\.? ?)?\d+(?: ?(?:de|of|/) ?\d+)?"
)
_DATE = re.compile(r"\b(?:\d\d?/\d\d?/\d\d(?:\d\d)?|\d\d?[-.]\d\d?[-.]20\d\d|20\d\d-\d\d-\d\d)\b")
_BARE_PAGE_NUMBER = re.compile(r"-? ?\d{1,4} ?-?|\d{1,4} ?(?:de|of|/) ?\d{1,4}")


def mark_running_lines(pages: list[Page]) -> None:
    """They stand at the same height with the same words, page number aside, on a page nearby."""
    heights: dict[tuple[int, str], list[float]] = defaultdict(list)
    for index, page in enumerate(pages):
        for line in _outermost(page.lines) + _outermost(page.lines[::-1]):
            heights[index, without_page_number(line)].append(line.top)
    for index, page in enumerate(pages):
        for lines, is_head in ((page.lines, True), (page.lines[::-1], False)):
            repeated: list[PageLine] = []
            for line in _outermost(lines):
                words = without_page_number(line)
                nearby = [top for step in (-2, -1, 1, 2) for top in heights.get((index + step, words), ())]
                is_numbered = bool(_PAGE_NUMBER.search(line.text)) or (words == "#" and not repeated)
                if not is_numbered and not any(abs(top - line.top) < 2 for top in nearby):
                    break
                repeated.append(line)
            _mark(repeated, lines, is_head)


def _outermost(lines: list[PageLine]) -> list[PageLine]:
    """Those before the first that is plainly a table's."""
    for count, line in enumerate(lines[:_DEEPEST]):
        is_wide = len(line.phrases) > 3 and not (_PAGE_NUMBER.search(line.text) or _DATE.search(line.text))
        if is_wide or line.number_count > 2:
            return lines[:count]
    return lines[:_DEEPEST]


def without_page_number(line: PageLine) -> str:
    """Its text, with # for what may be the page's number."""
    if line.number_count > 1:
        return _PAGE_NUMBER.sub("#", line.text)
    texts = ["#" if _BARE_PAGE_NUMBER.fullmatch(phrase.text) else phrase.text for phrase in line.phrases]
    return _PAGE_NUMBER.sub("#", " ".join(texts))


def _mark(repeated: list[PageLine], lines: list[PageLine], is_head: bool) -> None:
    """The last line of a row may be alike on two pages too, so what touches the table is left to it."""
    if len(repeated) == len(lines) and any(line.is_data and not _has_page_number(line) for line in lines):
        return
    while repeated and len(repeated) < len(lines):
        line, inner = repeated[-1], lines[len(repeated)]
        is_touching = line.is_close_above(inner) if is_head else inner.is_close_above(line)
        is_title = is_head and len(line.phrases) == 1 and not line.number_count and not inner.number_count
        has_as_many = not line.number_count and inner.number_count and len(line.phrases) == len(inner.phrases)
        is_header = is_head and has_as_many and line.is_close_above(inner, 3) and _is_over(line, inner)
        if not (is_touching or is_header) or is_title or _PAGE_NUMBER.search(line.text):
            break
        repeated.pop()
    for line in repeated:
        line.is_running = True
        line.has_page_number = _has_page_number(line)


def _is_over(header: PageLine, row: PageLine) -> bool:
    """Whether each heading is near its figure. The parts of a running head are spread over the page."""
    reach = 6 * header.size
    pairs = zip(header.phrases, row.phrases, strict=True)
    return all(heading.left - reach < cell.right and cell.left < heading.right + reach for heading, cell in pairs)


def _has_page_number(line: PageLine) -> bool:
    return without_page_number(line) != line.text
