"""The layers that hold the pipes: first those that lead to the outlets, and then those that join these up."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from firecheck.readers.cad.hints import words_of
from firecheck.readers.cad.proposal.evidence import NOT_PIPING, ClassEvidence, Evidence
from firecheck.readers.cad.proposal.pieces import Pieces, touching_pairs
from firecheck.readers.cad.proposal.roles import Roles, could_be_a_sprinkler, named_role
from firecheck.readers.cad.segments import SHORT_GAP

_FIRE = frozenset(("fire", "sprinkler", "hose"))
_MOST_ROUNDS = 8
_LONGEST_LEADER = 1.5
"""Metres."""
_MOST_PER_OUTLET = 60.0
"""Metres of line. A layer with more for each symbol that it reaches is no run of pipe."""


class _Start(NamedTuple):
    """A layer whose lines lead to the symbols of one class."""

    score: float
    layer: str
    symbols: ClassEvidence
    is_named: bool
    """Whether some name or legend says that it is fire protection."""


def pipe_layers(evidence: Evidence) -> tuple[list[str], Pieces | None]:
    """With the pieces that they make."""
    layers = _first_layers(evidence)
    pieces = None
    for round_number in range(_MOST_ROUNDS):
        if not layers:
            break
        roles = Roles(evidence, layers)
        symbols = [number for one in roles.classes("sprinkler", "hose", "valve", "riser") for number in one.members]
        pieces = Pieces(evidence, evidence.mask_of(layers), symbols)
        joining = [] if round_number == _MOST_ROUNDS - 1 else _joining_layers(evidence, layers, pieces)
        if not joining:
            break
        layers += joining
    return sorted(layers), pieces


def _is_named_fire_pipe(evidence: Evidence, layer: str) -> bool:
    hints = evidence.layer_hints[layer]
    return "pipe" in hints and bool(hints & _FIRE) and hints.isdisjoint((*NOT_PIPING, "fitting"))


def _could_be_pipe(evidence: Evidence, layer: str) -> bool:
    """`FP-PIPE-SIZE-2` could, and `FP-TEXT` could not."""
    hints = evidence.layer_hints[layer]
    is_fire_pipe = "pipe" in hints and hints & _FIRE and "service" not in hints
    return bool(is_fire_pipe) or hints.isdisjoint((*NOT_PIPING, "fitting"))


def _first_layers(evidence: Evidence) -> list[str]:
    """Every one that is named for fire protection. If none is, the best, and the others that lead to its symbols."""
    starts = sorted(_starts(evidence), key=lambda start: -start.score)
    named = [start for start in starts if start.is_named]
    if starts and not named:
        named = [start for start in starts if start.symbols is starts[0].symbols]
    layers = [layer for layer in evidence.layers if starts and _is_named_fire_pipe(evidence, layer)]
    for start in named:
        reached = start.symbols.on(layers)
        gained = start.symbols.touched[start.layer] - reached
        is_fire_layer = bool(evidence.layer_hints[start.layer] & _FIRE)
        if start.layer not in layers and len(gained) >= (1 if is_fire_layer else 0.25 * len(start.symbols.members)):
            layers.append(start.layer)
    return layers


def _starts(evidence: Evidence) -> Iterator[_Start]:
    leads = {}
    for one in evidence.classes:
        role = named_role(one)
        by_layer = "hose" in one.layer_hints and role is None
        if role not in ("sprinkler", "hose") and not by_layer and (role or not could_be_a_sprinkler(one)):
            continue
        for layer, touched in one.touched.items():
            if not _could_be_pipe(evidence, layer):
                continue
            if layer not in leads:
                leads[layer], _ = evidence.lines_at([layer])
            at_ends = float(np.mean(leads[layer][list(touched)] == 1))
            if start := _start(evidence, one, layer, at_ends):
                yield start


def _start(evidence: Evidence, one: ClassEvidence, layer: str, at_ends: float) -> _Start | None:
    count = len(one.touched[layer])
    hints = evidence.layer_hints[layer]
    is_fire_layer = bool(hints & _FIRE)
    is_fire_symbol = bool((one.own_hints | one.layer_hints) & _FIRE)
    is_labelled = evidence.label_counts[layer] > 0
    per_symbol = evidence.length[layer] / count
    if is_fire_layer:
        is_likely = is_fire_symbol or count >= 0.5 * len(one.members)
    elif is_fire_symbol:
        is_likely = at_ends > 0 or is_labelled or "pipe" in hints
    else:
        is_likely = count >= 4 and 1 <= per_symbol <= _MOST_PER_OUTLET and (at_ends >= 0.1 or is_labelled)
    if not is_likely:
        return None
    score = count * (1 + 3 * at_ends) / max(per_symbol / 6, 1)
    for weight, holds in ((4, is_fire_layer), (2, "pipe" in hints), (3, is_labelled)):
        score *= weight if holds else 1
    return _Start(score, layer, one, is_fire_layer or is_fire_symbol)


class _Joins(NamedTuple):
    """How the lines of another layer meet the pipes that are known."""

    by_ends: int
    """How many fewer pieces there would be, by its tees and bends alone."""
    by_all: int
    """The same with its crossings too."""
    ends: int
    crossings: int
    useful: float
    """The share of its length that is in pieces which meet them."""
    longest: float
    """The length of the longest of those pieces."""


def _joining_layers(evidence: Evidence, layers: Collection[str], pieces: Pieces) -> list[str]:
    """All those that are surely pipe, or else the one that joins the most."""
    possible = [layer for layer in evidence.layers if layer not in layers and _could_be_pipe(evidence, layer)]
    others = evidence.segments.only(evidence.mask_of(possible))
    _, touched = touching_pairs(pieces.segments, others)
    touching = np.unique(evidence.layer_of[evidence.mask_of(possible)][touched]).tolist()
    candidates = {evidence.layers[number] for number in touching}
    for one in evidence.classes:
        if one.members[0] in pieces.of_symbol:
            candidates.update(layer for layer in one.touched if layer in possible)
    known_words = {words[-1] for layer in layers if (words := words_of(layer))}
    sure = []
    scores = {}
    for layer in sorted(candidates):
        joins = _joins_of(evidence, layer, pieces)
        hints = evidence.layer_hints[layer]
        is_named_alike = bool(known_words.intersection(words_of(layer)[-1:]))
        is_labelled = evidence.label_counts[layer] > 0
        is_spare = joins.crossings <= 2 * joins.by_all + joins.ends and joins.useful >= 0.5
        goes_on = joins.ends > 0 and joins.longest > _LONGEST_LEADER
        is_named = is_named_alike and (goes_on or joins.by_all)
        crosses_as_a_main = is_labelled or hints & {"fire", "pipe"} or joins.by_all >= 0.5 * _count(pieces)
        if is_named or (hints & _FIRE and joins.by_ends):
            sure.append(layer)
        elif is_spare and (joins.by_ends or (goes_on and (is_labelled or "pipe" in hints))):
            scores[layer] = (joins.by_all + 1) * joins.useful * (4 if is_labelled else 2)
        elif is_spare and joins.by_all and crosses_as_a_main:
            scores[layer] = joins.by_all * joins.useful * (4 if is_labelled else 1)
    return sure or sorted(scores, key=lambda layer: -scores[layer])[:1]


def _count(pieces: Pieces) -> int:
    return len(set(pieces.of_symbol.values()))


def _joins_of(evidence: Evidence, layer: str, pieces: Pieces) -> _Joins:
    chosen = evidence.mask_of([layer])
    own = Pieces(evidence, chosen, ())
    ours, theirs = touching_pairs(own.segments, pieces.segments)
    at_an_end = np.zeros(len(ours), bool)
    for end in (0, 1):
        at_an_end |= pieces.segments.measure(own.segments.ends[ours, end], theirs)[0] <= SHORT_GAP
        at_an_end |= own.segments.measure(pieces.segments.ends[theirs, end], ours)[0] <= SHORT_GAP
    met = list(zip(own.of_segment[ours].tolist(), pieces.of_segment[theirs].tolist(), at_an_end.tolist(), strict=True))
    contacts = evidence.contacts
    for row in np.flatnonzero(chosen[contacts.segment] & contacts.ends_there).tolist():
        if (piece := pieces.of_symbol.get(int(contacts.symbol[row]))) is not None:
            met.append((int(own.of_segment[np.searchsorted(own.rows, contacts.segment[row])]), piece, True))
    with_outlets = set(pieces.of_symbol.values())
    ended: dict[int, set[int]] = defaultdict(set)
    reached: dict[int, set[int]] = defaultdict(set)
    for own_piece, piece, is_an_end in met:
        if piece in with_outlets:
            reached[own_piece].add(piece)
            ended[own_piece].update([piece] if is_an_end else [])
    ends = sum(is_an_end for _, _, is_an_end in met)
    lengths = np.bincount(own.of_segment, own.segments.lengths)[list(reached)]
    return _Joins(
        by_ends=_merged(ended.values()),
        by_all=_merged(reached.values()),
        ends=ends,
        crossings=len(met) - ends,
        useful=float(lengths.sum() / evidence.length[layer]),
        longest=float(lengths.max(initial=0)),
    )


def _merged(groups: Collection[set[int]]) -> int:
    """How many fewer pieces there are once those of each group are one."""
    joining = [group for group in groups if len(group) > 1]
    return min(sum(len(group) - 1 for group in joining), max(len(set().union(*joining)) - 1, 0))
