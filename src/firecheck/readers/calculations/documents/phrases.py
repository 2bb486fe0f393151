"""Joins the characters of a page into phrases. Gaps are measured in sizes of the type."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from firecheck.readers.calculations.documents import native
from firecheck.readers.calculations.documents.layout import PagePhrase
from firecheck.readers.calculations.documents.native import Characters, Flags, Floats, Integers
from firecheck.readers.calculations.documents.rulings import Rulings
from firecheck.readers.calculations.documents.texts import is_number, plain, raised
from firecheck.readers.calculations.documents.visibility import Visibility

_WITHIN_A_WORD = 0.12
_WIDEST_SPACE = 0.52
_MONOSPACED_SPACE = 0.45
_SLANT = 3
"""Degrees by which a scanned line may be off the level."""
_TYPED_UPRIGHTS = [ord(character) for character in "|│┃║"]
_TYPED_RULE = re.compile(r"[-=_+*\u2500-\u257f]{4,}")


@dataclass
class _Strip:
    """The characters that run in one direction, seen so that they run to the right."""

    codes: Integers
    lefts: Floats
    rights: Floats
    baselines: Floats
    sizes: Floats
    runs: Integers
    orders: Integers
    follows_blank: Flags
    space_widths: Floats
    clips: Floats


def directions_of(characters: Characters) -> Integers:
    """Of each character, in whole degrees counterclockwise."""
    degrees = np.degrees(np.arctan2(characters.run_matrices[:, 1], characters.run_matrices[:, 0]))
    square = np.round(degrees / 90) * 90
    snapped = np.where(np.abs(degrees - square) < _SLANT, square, np.round(degrees)).astype(np.int64) % 360
    return np.asarray(snapped[characters.runs])


def turning(degrees: int) -> Floats:
    """The matrix under which text in that direction runs to the right, and its lines follow downward."""
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([cosine, sine, sine, -cosine, 0, 0]).round(12)


def phrases_of(
    characters: Characters, visibility: Visibility, chosen: Flags, matrix: Floats, rulings: Rulings | None
) -> list[PagePhrase]:
    """Those of the chosen characters, which run to the right under the matrix."""
    chosen = chosen & ~np.isin(characters.codes, _TYPED_UPRIGHTS)
    if not chosen.any():
        return []
    strip = _strip(characters, visibility, np.flatnonzero(chosen), matrix)
    is_joined, is_spaced = _joints(strip, rulings)
    starts = np.flatnonzero(np.append(True, ~is_joined))
    texts = _texts(strip, starts, is_spaced)
    lefts = np.maximum(np.minimum.reduceat(strip.lefts, starts), strip.clips[starts, 0])
    rights = np.maximum(np.minimum(np.maximum.reduceat(strip.rights, starts), strip.clips[starts, 2]), lefts + 0.1)
    widths = (strip.rights - strip.lefts) / strip.sizes
    narrowest, widest = np.minimum.reduceat(widths, starts), np.maximum.reduceat(widths, starts)
    spaces = np.maximum.reduceat(np.append(0, is_spaced * strip.space_widths[1:]) / strip.sizes, starts)
    is_monospaced = (spaces > _MONOSPACED_SPACE) & (widest - narrowest < 0.1)
    turns = np.argsort(np.argsort(strip.orders[starts], kind="stable"))
    measures = [column.tolist() for column in (lefts, rights, strip.baselines[starts], strip.sizes[starts], turns)]
    phrases = list(map(PagePhrase, texts, *measures, map(is_number, texts), is_monospaced.tolist()))
    for phrase, width in zip(phrases, (strip.rights - strip.lefts)[starts].tolist(), strict=True):
        phrase.first_width = width
    if is_monospaced.any():
        phrases = [part for phrase in phrases for part in _parted_between_numbers(phrase)]
        for turn, phrase in enumerate(sorted(phrases, key=lambda phrase: phrase.order)):
            phrase.order = turn
    return [phrase for phrase in phrases if phrase.is_number or _says_something(phrase.text)]


def _says_something(text: str) -> bool:
    return bool(text) and not _TYPED_RULE.fullmatch(text.replace(" ", "") if len(text) > 20 else text)


def _strip(characters: Characters, visibility: Visibility, chosen: Integers, matrix: Floats) -> _Strip:
    runs = characters.runs[chosen]
    boxes = native.moved_boxes(characters.boxes[chosen], matrix)
    spaces = native.moved_boxes(characters.space_boxes[chosen], matrix)
    sizes = characters.run_sizes[runs]
    baselines = native.moved(characters.run_matrices[:, 4:], matrix)[runs, 1]
    if matrix[0] and matrix[1]:  # the box of a slanting character is far wider than it is
        middles = (boxes[:, 0] + boxes[:, 2]) / 2
        boxes[:, 0], boxes[:, 2] = middles - 0.3 * sizes, middles + 0.3 * sizes
    follows_blank = characters.follows_blank[chosen] | (np.diff(chosen, prepend=chosen[0]) > 1)
    return _Strip(
        codes=characters.codes[chosen],
        lefts=boxes[:, 0],
        rights=boxes[:, 2],
        baselines=baselines,
        sizes=sizes,
        runs=runs,
        orders=visibility.orders[chosen],
        follows_blank=follows_blank,
        space_widths=spaces[:, 2] - spaces[:, 0],
        clips=native.moved_boxes(np.clip(visibility.clips[chosen], -1e6, 1e6), matrix),
    )


def _joints(strip: _Strip, rulings: Rulings | None) -> tuple[Flags, Flags]:
    """For each character but the first, whether it goes on the phrase before it, and whether after a space."""
    sizes = np.maximum(strip.sizes[1:], strip.sizes[:-1])
    gaps = (strip.lefts[1:] - strip.rights[:-1]) / sizes
    spaces = strip.space_widths[1:] / sizes
    is_typed = spaces > 0
    is_same_run = strip.runs[1:] == strip.runs[:-1]
    is_other_size = np.minimum(strip.sizes[1:], strip.sizes[:-1]) < 0.9 * sizes
    is_level = np.abs(np.diff(strip.baselines)) < np.where(is_other_size, 0.6, 0.2) * sizes
    goes_on = np.where(is_same_run, np.diff(strip.lefts) > -0.3 * sizes, gaps > -0.25)

    widest_gaps = np.where(is_same_run, np.maximum(_WIDEST_SPACE, 1.4 * spaces), spaces + _WITHIN_A_WORD)
    # Some programs place each word, and type no spaces. Two cells that nearly touch are closer than a space.
    is_letter = (strip.codes | 0x20 >= ord("a")) & (strip.codes != ord("½"))
    widest_gaps[~is_same_run & is_letter[1:] & is_letter[:-1] & ((gaps > 0.23) | ~is_typed.any())] = 0.42
    is_joined = is_level & goes_on & (gaps < widest_gaps)
    if rulings is not None and len(rulings.upright):
        doubtful = np.flatnonzero(is_joined & (~is_same_run | (spaces > _MONOSPACED_SPACE)))
        middles = (strip.lefts + strip.rights) / 2
        heights = strip.baselines[doubtful] - 0.3 * sizes[doubtful]
        is_joined[doubtful] = ~rulings.stand_between(middles[doubtful], middles[doubtful + 1], heights)
    is_spaced = np.where(strip.follows_blank[1:], is_typed | (gaps > _WITHIN_A_WORD), gaps > 2 * _WITHIN_A_WORD)
    return is_joined, is_joined & is_spaced


def _texts(strip: _Strip, starts: Integers, is_spaced: Flags) -> list[str]:
    firsts = np.repeat(starts, np.diff(starts, append=len(strip.codes)))
    is_raised = strip.baselines[firsts] - strip.baselines > 0.2 * strip.sizes[firsts]
    codes = strip.codes.copy()
    for index in np.flatnonzero(is_raised & (strip.sizes < 0.9 * strip.sizes[firsts])):
        codes[index] = ord(raised(chr(codes[index])))
    separators = np.append(0, is_spaced * ord(" "))
    separators[starts[1:]] = ord("\n")
    stream = np.column_stack((separators, codes)).ravel()
    text = stream[stream > 0].astype("<u4").tobytes().decode("utf-32-le")
    return [phrase if phrase.isascii() else plain(phrase) for phrase in text.split("\n")]


def _parted_between_numbers(phrase: PagePhrase) -> list[PagePhrase]:
    """A monospaced printout may leave a single space between two columns."""
    if not phrase.is_monospaced or phrase.is_number:
        return [phrase]
    cuts = [-1]
    for before, after in pairwise(re.finditer(r"\S+", phrase.text)):
        if is_number(before[0]) and is_number(after[0]) and not is_number(f"{before[0]} {after[0]}"):
            cuts.append(before.end())
    return [phrase.part(cut + 1, next_cut) for cut, next_cut in pairwise([*cuts, len(phrase.text)])]
