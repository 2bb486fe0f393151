"""Reads one page of a PDF as lines, and says what is to be doubted of it."""

from dataclasses import replace
from itertools import pairwise
from statistics import median
from typing import Any

import numpy as np

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.readers.calculations.documents import native
from firecheck.readers.calculations.documents.layout import Page, PageLine, PagePhrase
from firecheck.readers.calculations.documents.lines import line_of
from firecheck.readers.calculations.documents.native import Characters, Flags
from firecheck.readers.calculations.documents.painting import Painting, painting_of
from firecheck.readers.calculations.documents.phrases import directions_of, phrases_of, turning
from firecheck.readers.calculations.documents.ruled import lines_of
from firecheck.readers.calculations.documents.rulings import Rulings, rulings_of
from firecheck.readers.calculations.documents.visibility import Visibility, visibility_of

_FEW_CHARACTERS = 300
"""No more than a stamp, a caption or a running head has."""
_MOST_DIRECTIONS = 12


def read_page(page: Any, text_page: Any, place: Place, warnings: list[Problem]) -> Page:
    painting = painting_of(page, place)
    characters = native.characters_of(text_page.raw, text_page.count_chars())
    read = Page(place.page or 0, 0, [])
    count = 0
    if len(characters.codes):
        visibility = visibility_of(page, characters, painting)
        warnings += [doubt.at(place) for doubt in _doubts(characters, visibility)]
        count = int(visibility.is_read.sum())
        if 2 * np.count_nonzero(characters.codes == 0xFFFD) > len(characters.codes):
            warnings.append(Invalid("document-doubt-no-text").at(place))
            return read
    if count:
        _lay_out(read, page, characters, visibility, painting)
    if count < _FEW_CHARACTERS and _is_pictured(page, painting, has_text=count > 0):
        warnings.append(Invalid("document-doubt-no-text").at(place))
    for number, line in enumerate(read.lines + read.asides, 1):
        line.page, line.number = read.number, number
    if overprinted := next((line for line in read.lines if _is_overprinted(line)), None):
        warnings.append(Invalid("document-doubt-overprinted").at(place.at(overprinted.number)))
    return read


def _doubts(characters: Characters, visibility: Visibility) -> list[Invalid]:
    doubts = []
    if visibility.is_recognised.any():
        doubts.append(Invalid("document-doubt-ocr"))
    if visibility.is_annotated.any():
        doubts.append(Invalid("document-doubt-annotated", text=_sample(characters, visibility.is_annotated)))
    if visibility.is_hidden.any():
        doubts.append(Invalid("document-hidden-text", text=_sample(characters, visibility.is_hidden)))
    return doubts


def _sample(characters: Characters, chosen: Flags) -> str:
    indices = np.flatnonzero(chosen)[:40]
    return "".join(
        " " * int(characters.follows_blank[index]) + chr(characters.codes[index]) for index in indices
    ).strip()


def _is_pictured(page: Any, painting: Painting, has_text: bool) -> bool:
    """Whether a page with little or no text shows something else: a scan, or letters drawn as outlines."""
    boxes = painting.objects.boxes(painting.pictures)
    share = (boxes[:, 2:] - boxes[:, :2]).prod(axis=1).sum() / max(page.get_width() * page.get_height(), 1)
    if has_text:
        return bool(share > 0.5)
    return bool(share > 0.05) or len(painting.objects.handles) > 20 or len(painting.fills.orders) > 20


def _lay_out(read: Page, page: Any, characters: Characters, visibility: Visibility, painting: Painting) -> None:
    """The page is held so that most of its text is level."""
    directions = directions_of(characters)
    counts = np.bincount(directions[visibility.is_read], minlength=360)
    upright = 90 * int(counts[::90].argmax())
    matrix = turning(upright)
    left, _, right, _ = native.moved_boxes(np.array([page.get_bbox()]), matrix)[0].tolist()
    matrix[4] = -left
    rulings = rulings_of(native.moved_boxes(painting.rules, matrix))
    phrases = phrases_of(characters, visibility, visibility.is_read & (directions == upright), matrix, rulings)
    phrases, asides = _without_stamps(_drawn_once(phrases))
    size = median(phrase.size for phrase in phrases) if phrases else 0
    for degrees in np.argsort(-counts)[:_MOST_DIRECTIONS].tolist():
        if counts[degrees] and degrees != upright:
            chosen = visibility.is_read & (directions == degrees)
            turned = _drawn_once(phrases_of(characters, visibility, chosen, turning(degrees), None))
            headings, others = _turned_headings(turned, degrees, matrix, rulings, size)
            for heading in headings:  # their turns follow no other's
                phrases.append(replace(heading, order=-2 * len(phrases) - 2, is_monospaced=False))
            asides += others if degrees % 90 == 0 else []  # what is left on a slant is a watermark
    read.width = right - left
    read.lines = lines_of(phrases, rulings)
    read.asides = [line_of([phrase]) for phrase in asides]


def _drawn_once(phrases: list[PagePhrase]) -> list[PagePhrase]:
    """Some programs make bold type by drawing it again, a little to one side."""
    kept: list[PagePhrase] = []
    last_by_text: dict[str, PagePhrase] = {}
    for phrase in sorted(phrases, key=lambda phrase: (round(phrase.baseline / 2), phrase.left)):
        twin = last_by_text.get(phrase.text)
        reach = 0.2 * phrase.size
        if twin is None or abs(twin.left - phrase.left) > reach or abs(twin.baseline - phrase.baseline) > reach:
            kept.append(phrase)
            last_by_text[phrase.text] = phrase
    return kept


def _without_stamps(phrases: list[PagePhrase]) -> tuple[list[PagePhrase], list[PagePhrase]]:
    """Parts the text from what is stamped over it or behind it in far larger type."""
    if not phrases:
        return [], []
    large = 1.7 * median([phrase.size for phrase in phrases])
    ordinary = [phrase for phrase in phrases if phrase.size <= large]
    titles: list[PagePhrase] = []
    stamps: list[PagePhrase] = []
    for phrase in [phrase for phrase in phrases if phrase.size > large]:
        top = phrase.baseline - 0.7 * phrase.size
        is_stamp = (
            len(stamps) > 50 or sum(top < other.baseline < phrase.baseline + other.size / 2 for other in ordinary) > 2
        )
        (stamps if is_stamp else titles).append(phrase)
    return ordinary + titles, stamps


def _turned_headings(
    turned: list[PagePhrase], degrees: int, matrix: native.Floats, rulings: Rulings, size: float
) -> tuple[list[PagePhrase], list[PagePhrase]]:
    """Turned phrases that head columns, as if they were level; and the others.

    A heading is in a ruled cell, or starts level with another.
    """
    if not turned:
        return [], []
    ends = np.array(
        [[(x, phrase.baseline - 0.3 * phrase.size) for x in (phrase.left, phrase.right)] for phrase in turned]
    )
    starts, stops = (native.moved(native.moved(ends[:, end], turning(degrees)), matrix) for end in (0, 1))
    is_square = degrees % 90 == 0
    feet = np.where((starts[:, 1] > stops[:, 1])[:, None], starts, stops)
    is_heading = np.zeros(len(turned), bool)
    heights = feet[:, 1].copy()
    for levels in (np.minimum(starts, stops)[:, 1], (starts + stops)[:, 1] / 2, feet[:, 1]):
        ordered = np.sort(levels)
        is_in_row = np.searchsorted(ordered, levels + size / 2) - np.searchsorted(ordered, levels - size / 2) > 2
        heights[is_in_row] = levels[is_in_row]
        is_heading |= is_in_row
    if is_square and len(rulings.upright):
        boxes, is_ruled = rulings.cells_around(feet[:, 0], feet[:, 0], (starts + stops)[:, 1] / 2)
        is_ruled &= np.isfinite(boxes).all(axis=1)
        heights[is_ruled] = (starts + stops)[is_ruled, 1] / 2
        is_heading |= is_ruled
    headings: list[PagePhrase] = []
    others = []
    for index, phrase in sorted(enumerate(turned), key=lambda pair: pair[1].baseline):
        x = float(feet[index, 0])
        if not is_heading[index] or phrase.size > 1.5 * size:
            others.append(phrase)
        elif headings and is_square and _is_next_line(headings[-1], phrase, x, float(heights[index]), rulings):
            headings[-1].text += f" {phrase.text}"
            headings[-1].order = phrase.order
        else:
            half = phrase.size / 2
            headings.append(replace(phrase, left=x - half, right=x + half, baseline=float(heights[index])))
    return headings, others


def _is_next_line(heading: PagePhrase, phrase: PagePhrase, x: float, height: float, rulings: Rulings) -> bool:
    """Of a turned heading that is wrapped."""
    middle = (heading.left + heading.right) / 2
    is_parted = rulings.stand_between(np.array([min(x, middle)]), np.array([max(x, middle)]), np.array([height]))[0]
    reach = 1.35 * phrase.size * (heading.text.count(" ") + 1)
    return phrase.order == heading.order + 1 and abs(x - middle) < min(reach, 2.7 * phrase.size) and not is_parted


def _is_overprinted(line: PageLine) -> bool:
    """Whether a number has other text printed on it."""
    if not line.number_count:
        return False
    for before, after in pairwise(line.phrases):
        if before.right - after.left > 0.5 * after.size and before.is_number and after.is_number:
            return abs(before.baseline - after.baseline) < 0.5 * after.size
    return False
