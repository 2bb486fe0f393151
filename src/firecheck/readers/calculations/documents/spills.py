"""Puts together again a sheet that was too wide for the paper, and whose last columns went on further pages."""

from bisect import bisect_left

from firecheck.readers.calculations.documents.layout import Page, PageLine

_LEAST_ROWS = 2


def rejoined(pages: list[Page]) -> tuple[list[Page], list[tuple[int, int]]]:
    """The pages that are left, and the number of each page that was set beside another, with the other's.

    A spreadsheet prints down and then across, or across and then down. Either way the rows keep their heights.
    """
    pages = list(pages)
    moves: list[tuple[int, int]] = []
    start = 0
    while start < len(pages):
        pairs = _pairs_from(pages, start)
        for left, right in pairs:
            _set_beside(pages[left], pages[right])
            moves.append((pages[right].number, pages[left].number))
        moved = {right for _, right in pairs}
        pages = [page for index, page in enumerate(pages) if index not in moved] if moved else pages
        start += not pairs  # the same pages may have spilled twice
    return pages, moves


def _body(page: Page) -> list[PageLine]:
    return [line for line in page.lines if not line.is_running]


def _rows(page: Page) -> list[PageLine]:
    return [line for line in page.lines if not line.is_running and line.number_count]


def _header(page: Page) -> PageLine | None:
    """The widest line of words just above the first rows."""
    lines = _body(page)
    width = max((len(line.phrases) for line in lines if line.number_count), default=0)
    first_row = next((index for index, line in enumerate(lines) if line.number_count >= max(1, width / 3)), 0)
    above = [line for line in lines[max(first_row - 4, 0) : first_row] if 2 * len(line.phrases) >= width]
    return max(reversed(above), key=lambda line: len(line.phrases), default=None)


def _pairs_from(pages: list[Page], start: int) -> list[tuple[int, int]]:
    """The index of each page of the sheet that starts here, with that of the page that holds its next columns."""
    header = _header(pages[start])
    if header is None or len(header.phrases) < 3:
        return []
    if (
        start
        and (before := _header(pages[start - 1]))
        and before.text == header.text
        and len(_rows(pages[start - 1])) > 30
    ):
        return []
    for other in range(start + 1, len(pages)):
        other_header = _header(pages[other])
        if other_header is not None and other_header.text != header.text:
            break
    else:
        return []
    count = other - start
    pairs = [(start + step, other + step) for step in range(count) if other + step < len(pages)]
    if len(pairs) < count or not _heads_the_rest(pages[start], header, pages[other], other_header):
        return []
    if not all(_rows_are_level(pages[left], pages[right]) for left, right in pairs):
        return []
    while count == 1 and pairs[-1][1] + 2 < len(pages):
        left, right = pairs[-1][1] + 1, pairs[-1][1] + 2
        next_header = _header(pages[left])
        if (next_header and next_header.text != header.text) or not _rows_are_level(pages[left], pages[right]):
            break
        pairs.append((left, right))
    return pairs


def _heads_the_rest(page: Page, header: PageLine, other: Page, other_header: PageLine) -> bool:
    """Whether the other page has more columns of the same rows, and is not a table of its own that is as long."""
    if not header.top - 2 * header.size < other_header.bottom < header.bottom + 3 * header.size:
        return False
    rows, other_rows = _rows(page), _rows(other)
    if len(other_rows) < _LEAST_ROWS:
        return False
    margin = min(line.phrases[0].left for line in _body(page))
    right = max(line.phrases[-1].right for line in [header, *rows])
    next_width = max(line.phrases[0].right for line in [other_header, *other_rows]) - margin
    column_width = max(next_width, (right - margin) / len(header.phrases))
    if right + 2 * column_width + 4 * header.size < page.width - margin:  # the next column had room to spare
        return False
    firsts = [row.phrases[0].text for row in other_rows if row.top > other_header.top]
    are_tags = len(set(firsts)) == len(firsts) and not any("." in text or "," in text for text in firsts)
    repeats_first_column = header.phrases[0].text == other_header.phrases[0].text
    return not are_tags or (repeats_first_column and firsts == [row.phrases[0].text for row in rows][-len(firsts) :])


def _level_with(line: PageLine, lines: list[PageLine]) -> PageLine | None:
    middle = (line.top + line.bottom) / 2
    if not line.is_ruled and line.number_count:  # a wrapped cell may have stretched it
        middle = next(phrase.baseline - 0.3 * phrase.size for phrase in line.phrases if phrase.is_number)
    index = bisect_left(lines, middle, key=lambda other: other.bottom)
    return lines[index] if index < len(lines) and lines[index].top <= middle else None


def _rows_are_level(page: Page, other: Page) -> bool:
    lines, rows = _body(page), _rows(other)
    partners = [_level_with(row, lines) for row in rows]
    if not rows or None in partners:
        return False
    return len(set(map(id, partners))) == len(rows) and 2 * len(rows) >= len(_rows(page))


def _set_beside(page: Page, other: Page) -> None:
    lines = _body(page)
    pairs = [(line, _level_with(line, lines)) for line in _body(other)]
    rows = [(line, partner) for line, partner in pairs if partner and line.is_data]
    while rows and all(
        len(line.phrases) > 1 and line.phrases[0].text == partner.phrases[0].text for line, partner in rows
    ):
        if any(abs(line.phrases[0].left - partner.phrases[0].left) > 1 for line, partner in rows):
            break
        edge = max(line.phrases[0].right for line, _ in rows)  # a column that is repeated on every page
        for line, _ in pairs:
            line.phrases = [phrase for phrase in line.phrases if phrase.left >= edge]
    for line, partner in pairs:
        line.shift(page.width)
        if partner:
            partner.phrases += line.phrases
            partner.recount()
        elif line.phrases:
            line.page = page.number
            line.recount()
            page.lines.append(line)
    page.lines.sort(key=lambda line: line.top + line.bottom)
    for number, line in enumerate(page.lines, 1):
        line.number = number
    page.width += other.width
    page.asides += other.asides
