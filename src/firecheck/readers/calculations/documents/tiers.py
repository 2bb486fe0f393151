"""Finds the upper tier of a header that has no ruling, and the columns that each of its headings stands over."""

from firecheck.readers.calculations.documents.layout import PageLine, PagePhrase

_WIDEST_GAP = 3.0
"""Between the tiers, in sizes of the type."""
_MOST_LINES = 3


def with_upper_tier(lines: list[PageLine], start: int, stop: int) -> int:
    """Where a header starts, once it has a tier that stands apart above it. That tier's headings get their widths."""
    if start == stop or lines[start].is_ruled:
        return start
    lower = max(lines[start:stop], key=lambda line: len(line.phrases))
    for index in reversed(range(max(start - _MOST_LINES, 0), start)):
        line = lines[index]
        is_near = line.is_close_above(lines[index + 1], _WIDEST_GAP)
        if not is_near or line.is_running or line.is_ruled or line.number_count:
            break
        groups = [_headings_under(phrase, line, lower) for phrase in line.phrases]
        if not all(groups) or any(phrase.text.endswith(":") for phrase in line.phrases):
            break
        if len(groups) > 1 and sum(map(len, groups)) > max(len(groups), len(lower.phrases) / 2):
            for phrase, group in zip(line.phrases, groups, strict=True):
                if len(group) > 1:
                    phrase.cell = (group[0].left, group[-1].right)
            return index
    return start


def _headings_under(phrase: PagePhrase, upper: PageLine, lower: PageLine) -> list[PagePhrase]:
    """The longest run of lower headings over which it is centred, and that lie under no other."""
    headings = lower.phrases
    others = [other for other in upper.phrases if other is not phrase]
    longest: list[PagePhrase] = []
    for first in range(len(headings)):
        for last in range(first, len(headings)):
            if any(headings[last].overlaps(other) for other in others):
                break
            middle = (_middle(headings[first]) + _middle(headings[last])) / 2
            if abs(middle - _middle(phrase)) < phrase.size and last - first >= len(longest):
                longest = headings[first : last + 1]
    return longest


def _middle(phrase: PagePhrase) -> float:
    return (phrase.left + phrase.right) / 2
