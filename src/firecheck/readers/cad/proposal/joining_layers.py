"""The layers that join up the pipes that are known: mains, mostly.

A main meets each piece about once, as it must to feed it. A wall, a duct or a grid meets them wherever it happens to.
"""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np
import shapely

from firecheck.models.problems import Invalid
from firecheck.readers.cad.hints import words_of
from firecheck.readers.cad.proposal.evidence import FIRE, Evidence
from firecheck.readers.cad.proposal.pieces import Pieces, touching_pairs
from firecheck.readers.cad.segments import SHORT_GAP, near_one_another
from firecheck.readers.drawn.links import Groups

_LONGEST_LEADER = 1.5
_ONE_PLACE = 0.4
"""Metres."""


class _Meeting(NamedTuple):
    """Where a piece of another layer meets a known piece."""

    piece: int
    known: int
    at: tuple[float, float]
    is_an_end: bool


class _Joins(NamedTuple):
    """How the lines of another layer meet the pipes that are known."""

    by_ends: int
    """How many fewer pieces there would be, by its tees and bends alone."""
    by_all: int
    """The same with its crossings too."""
    loops: int
    """How many of the places at which it meets them join nothing new."""
    goes_on: bool
    """Whether something longer than a leader ends on them, or they on it."""
    useful: float
    """The share of its length that is in pieces which meet them."""


def joining_layers(evidence: Evidence, layers: Collection[str], pieces: Pieces) -> list[str]:
    """All those that are surely pipe, or else the one that joins the most."""
    last_words = {words[-1] for layer in layers if (words := words_of(layer))}
    piece_count = len(set(pieces.of_symbol.values()))
    sure = []
    scores = {}
    for layer in _touching_layers(evidence, layers, pieces):
        try:
            joins = _joins_of(evidence, layer, pieces)
        except Invalid:
            continue  # a tangle of lines is no run of pipe
        hints = evidence.layer_hints[layer]
        is_named = bool(hints & FIRE or last_words.intersection(words_of(layer)[-1:]))
        is_labelled = evidence.label_counts[layer] > 0
        if joins.loops > 1.2 * joins.by_all + is_labelled + is_named:
            continue
        looks_like_pipe = is_labelled or "pipe" in hints
        if is_named and (joins.by_all or joins.goes_on):
            sure.append(layer)
        elif joins.useful >= 0.5 and (joins.by_ends or (joins.goes_on and looks_like_pipe)):
            scores[layer] = (joins.by_all + 1) * joins.useful * (4 if is_labelled else 2)
        elif joins.useful >= 0.5 and joins.by_all and (looks_like_pipe or joins.by_all >= 0.5 * piece_count):
            scores[layer] = joins.by_all * joins.useful * (4 if is_labelled else 1)
    return sure or sorted(scores, key=lambda layer: -scores[layer])[:1]


def _touching_layers(evidence: Evidence, layers: Collection[str], pieces: Pieces) -> list[str]:
    possible = {layer for layer in evidence.layers if layer not in layers and evidence.could_be_pipe(layer)}
    on_possible = evidence.mask_of(possible)
    _, touched = touching_pairs(pieces.segments, evidence.segments.only(on_possible))
    touching = {evidence.layers[number] for number in np.unique(evidence.layer_of[on_possible][touched]).tolist()}
    for symbols in evidence.classes:
        if symbols.members[0] in pieces.of_symbol:
            touching.update(possible.intersection(symbols.touched))
    return sorted(touching)


def _joins_of(evidence: Evidence, layer: str, known: Pieces) -> _Joins:
    pieces = Pieces(evidence, evidence.mask_of([layer]), ())
    with_symbols = set(known.of_symbol.values())
    meetings = _meetings(evidence, pieces, known)
    feeding = [meeting for meeting in meetings if meeting.known in with_symbols]
    ends = [meeting for meeting in feeding if meeting.is_an_end]
    lengths = np.bincount(pieces.of_segment, pieces.segments.lengths)
    return _Joins(
        by_ends=_merged(ends),
        by_all=_merged(feeding),
        loops=_places(meetings) - _merged(meetings) - len({meeting.piece for meeting in meetings}),
        goes_on=any(lengths[meeting.piece] > _LONGEST_LEADER for meeting in ends),
        useful=float(lengths[list({meeting.piece for meeting in feeding})].sum() / evidence.length[layer]),
    )


def _meetings(evidence: Evidence, pieces: Pieces, known: Pieces) -> list[_Meeting]:
    """With known lines, and with the symbols that are on none."""
    ours, theirs = touching_pairs(pieces.segments, known.segments)
    is_an_end = np.zeros(len(ours), bool)
    for end in (0, 1):
        is_an_end |= known.segments.measure(pieces.segments.ends[ours, end], theirs)[0] <= SHORT_GAP
        is_an_end |= pieces.segments.measure(known.segments.ends[theirs, end], ours)[0] <= SHORT_GAP
    between = shapely.shortest_line(pieces.segments.tree.geometries[ours], known.segments.tree.geometries[theirs])
    columns = pieces.of_segment[ours], known.of_segment[theirs], shapely.get_coordinates(between)[::2], is_an_end
    meetings = [_Meeting(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]
    contacts = evidence.contacts
    for row in np.flatnonzero(np.isin(contacts.segment, pieces.rows) & contacts.ends_there).tolist():
        symbol = int(contacts.symbol[row])
        if symbol in known.of_symbol:
            piece = int(pieces.of_segment[np.searchsorted(pieces.rows, contacts.segment[row])])
            meetings.append(_Meeting(piece, known.of_symbol[symbol], evidence.symbols[symbol].centre, is_an_end=True))
    return meetings


def _merged(meetings: Iterable[_Meeting]) -> int:
    """How many fewer known pieces there are once they are joined."""
    pairs = {(meeting.piece, meeting.known) for meeting in meetings}
    numbers = {known: number for number, known in enumerate({known for _, known in pairs})}
    groups = Groups(len(numbers))
    first_met: dict[int, int] = {}
    return sum(groups.join(first_met.setdefault(piece, numbers[known]), numbers[known]) for piece, known in pairs)


def _places(meetings: list[_Meeting]) -> int:
    """Those of the same two pieces that are close together count once."""
    spots = shapely.points(np.array([meeting.at for meeting in meetings], float).reshape(-1, 2))
    groups = Groups(len(meetings))
    repeats = 0
    for first, second in near_one_another(spots, _ONE_PLACE):
        if (meetings[first].piece, meetings[first].known) == (meetings[second].piece, meetings[second].known):
            repeats += groups.join(first, second)
    return len(meetings) - repeats
