"""The layers that hold the pipes: first those that lead to the outlets, and then those that join these up."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from firecheck.readers.cad.proposal.evidence import FIRE, NOT_PIPING, ClassEvidence, Evidence
from firecheck.readers.cad.proposal.joining_layers import joining_layers
from firecheck.readers.cad.proposal.pieces import Pieces
from firecheck.readers.cad.proposal.roles import Roles, could_be_a_sprinkler, named_role

_MOST_ROUNDS = 8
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
        symbols = [
            number
            for symbol_class in roles.classes("sprinkler", "hose", "valve", "riser")
            for number in symbol_class.members
        ]
        pieces = Pieces(evidence, evidence.mask_of(layers), symbols)
        joining = [] if round_number == _MOST_ROUNDS - 1 else joining_layers(evidence, layers, pieces)
        if not joining:
            break
        layers += joining
    return sorted(layers), pieces


def _is_named_fire_pipe(evidence: Evidence, layer: str) -> bool:
    hints = evidence.layer_hints[layer]
    return "pipe" in hints and bool(hints & FIRE) and hints.isdisjoint((*NOT_PIPING, "fitting"))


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
        is_fire_layer = bool(evidence.layer_hints[start.layer] & FIRE)
        if start.layer not in layers and len(gained) >= (1 if is_fire_layer else 0.25 * len(start.symbols.members)):
            layers.append(start.layer)
    return layers


def _starts(evidence: Evidence) -> Iterator[_Start]:
    leads = {}
    for symbol_class in evidence.classes:
        role = named_role(symbol_class)
        by_layer = "hose" in symbol_class.layer_hints and role is None
        if role not in ("sprinkler", "hose") and not by_layer and (role or not could_be_a_sprinkler(symbol_class)):
            continue
        for layer, touched in symbol_class.touched.items():
            if not evidence.could_be_pipe(layer):
                continue
            if layer not in leads:
                leads[layer], _ = evidence.lines_at([layer])
            at_ends = float(np.mean(leads[layer][list(touched)] == 1))
            if start := _start(evidence, symbol_class, layer, at_ends):
                yield start


def _start(evidence: Evidence, symbol_class: ClassEvidence, layer: str, at_ends: float) -> _Start | None:
    count = len(symbol_class.touched[layer])
    hints = evidence.layer_hints[layer]
    is_fire_layer = bool(hints & FIRE)
    is_fire_symbol = bool((symbol_class.own_hints | symbol_class.layer_hints) & FIRE)
    is_labelled = evidence.label_counts[layer] > 0
    per_symbol = evidence.length[layer] / count
    if is_fire_layer:
        is_likely = is_fire_symbol or count >= 0.5 * len(symbol_class.members)
    elif is_fire_symbol:
        is_likely = at_ends > 0 or is_labelled or "pipe" in hints
    else:
        leads_to_many = count >= max(4, 0.3 * len(symbol_class.members)) and 1 <= per_symbol <= _MOST_PER_OUTLET
        is_likely = leads_to_many and (at_ends >= 0.1 or is_labelled)
    if not is_likely:
        return None
    score = count * (1 + 3 * at_ends) / max(per_symbol / 6, 1)
    for weight, holds in ((4, is_fire_layer), (2, "pipe" in hints), (3, is_labelled)):
        score *= weight if holds else 1
    return _Start(score, layer, symbol_class, is_fire_layer or is_fire_symbol)
