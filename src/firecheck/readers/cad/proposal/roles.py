"""What each class of symbols is likely to be, given the layers of the pipes."""

from collections.abc import Collection

import numpy as np
import shapely

from firecheck.models.project.drawing_choices import VALVE_FITTINGS
from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.proposal.evidence import NOT_PIPING, ClassEvidence, Evidence
from firecheck.readers.cad.symbols import PlacedSymbol

_LARGEST_SPRINKLER = 0.6
"""Metres of radius."""
_MOST_VALVES = 12
_NAMED_ROLES = ("valve", "sprinkler", "hose", "riser")
"""In order of precedence: a `hose valve` apart, an `upright sprinkler` is a `rociador montante`."""


def named_role(symbol_class: ClassEvidence) -> str | None:
    """By its own name or legend. `ignored` for what is known to be something else."""
    hints = symbol_class.own_hints
    if "service" in hints and hints.isdisjoint(("sprinkler", "hose", "valve")):
        return "ignored"
    if "hose" in hints and "sprinkler" not in hints:
        return "hose"
    if "fitting" in hints or ("pipe" in hints and "riser" not in hints):
        return "ignored"
    if "riser" in hints and _is_on_a_foreign_layer(symbol_class) and "fire" not in symbol_class.layer_hints:
        return "ignored"  # a `columna` of the structure
    if not hints.isdisjoint(VALVE_FITTINGS):
        return "valve"
    if "riser" in hints and symbol_class.kind.block and "sprinkler" in hints and len(symbol_class.members) < 3:
        return "riser"
    named = next((role for role in _NAMED_ROLES if role in hints), None)
    if named is None and (hints & NOT_PIPING or _is_on_a_foreign_layer(symbol_class)):
        return "ignored"
    return named


def _is_on_a_foreign_layer(symbol_class: ClassEvidence) -> bool:
    return not symbol_class.layer_hints.isdisjoint((*NOT_PIPING, "fitting"))


def could_be_a_sprinkler(symbol_class: ClassEvidence) -> bool:
    """By its looks: small, with a closed shape, and with no more than a letter in it."""
    symbol = symbol_class.example
    has_a_body = any(stroke.closed for stroke in symbol.strokes)
    is_small = symbol.radius <= _LARGEST_SPRINKLER or symbol.head is not None
    return has_a_body and is_small and not symbol.is_rise and not symbol_class.has_tags


def _is_oblong(symbol: PlacedSymbol) -> bool:
    """As a cabinet is drawn."""
    box = shapely.oriented_envelope(shapely.MultiPoint([point for stroke in symbol.strokes for point in stroke.points]))
    if not isinstance(box, shapely.Polygon):
        return False
    sides = np.hypot(*np.diff(np.array(box.exterior.coords[:3]), axis=0).T)
    return bool(sides.max() >= 1.5 * sides.min() and symbol.radius >= 0.3 and symbol.head is None)


class Roles:
    """`of` gives sprinkler, hose, valve, riser or ignored; or None for a class that is off the pipes or unclear."""

    def __init__(self, evidence: Evidence, layers: Collection[str]) -> None:
        self._evidence = evidence
        self._layers = layers
        self._leads, self._at_rims = evidence.lines_at(layers)
        self._roles = {symbol_class.kind: self._role(symbol_class) for symbol_class in evidence.classes}
        self._settle_the_rare_ones()

    def of(self, symbol_class: ClassEvidence) -> str | None:
        return self._roles[symbol_class.kind]

    def classes(self, *roles: str) -> list[ClassEvidence]:
        return [symbol_class for symbol_class in self._evidence.classes if self.of(symbol_class) in roles]

    def _role(self, symbol_class: ClassEvidence) -> str | None:
        on_pipes = list(symbol_class.on(self._layers))
        samples = [
            number for number in symbol_class.members if number in self._evidence.captioned and not self._leads[number]
        ]
        if symbol_class.example.is_rise:
            return None
        if not on_pipes and _is_on_a_foreign_layer(symbol_class):
            return None
        if not on_pipes:
            is_more_than_a_sample = len(samples) < len(symbol_class.members) and bool(
                hints_in(symbol_class.kind.block or "")
            )
            return (
                named_role(symbol_class)
                if is_more_than_a_sample and named_role(symbol_class) in ("sprinkler", "hose")
                else None
            )
        share = len(on_pipes) / (len(symbol_class.members) - len(samples))
        named = named_role(symbol_class)
        if named == "riser" and share < 0.5:
            return None
        if named and named != "ignored":
            return named
        if named or share < 0.5:
            return "ignored" if share >= 0.2 else None
        at_ends = float(np.mean(self._leads[on_pipes] == 1))
        in_gaps = float(np.mean((self._leads[on_pipes] == 2) & (self._at_rims[on_pipes] == 2)))
        return self._by_layer(symbol_class, at_ends) or self._by_looks(symbol_class, len(on_pipes), at_ends, in_gaps)

    def _by_layer(self, symbol_class: ClassEvidence, at_ends: float) -> str | None:
        """A layer that is named for a thing may hold its pipes and fittings too."""
        hints = symbol_class.layer_hints
        if symbol_class.kind.layer in self._layers:
            return None
        if "hose" in hints and (at_ends >= 0.5 and symbol_class.example.radius >= 0.2):
            return "hose"
        return next((role for role in ("valve", "riser") if role in hints and "sprinkler" not in hints), None)

    def _by_looks(self, symbol_class: ClassEvidence, count: int, at_ends: float, in_gaps: float) -> str | None:
        if at_ends >= 0.5 and _is_oblong(symbol_class.example):
            return "hose"
        is_round = any(stroke.arc for stroke in symbol_class.example.strokes)
        has_a_body = any(stroke.closed for stroke in symbol_class.example.strokes)
        is_a_rare_block = bool(symbol_class.kind.block) and has_a_body and count <= _MOST_VALVES and at_ends == 0
        if (in_gaps >= 0.9 or is_a_rare_block) and not is_round:
            return "valve"
        if could_be_a_sprinkler(symbol_class):
            is_on_its_layer = "sprinkler" in symbol_class.layer_hints and symbol_class.kind.layer not in self._layers
            if (
                is_on_its_layer
                or at_ends >= 0.1
                or (is_round and count >= 12 and not self._stands_at_tees(symbol_class))
            ):
                return "sprinkler"
        return None if at_ends >= 0.1 and any(stroke.closed for stroke in symbol_class.example.strokes) else "ignored"

    def _stands_at_tees(self, symbol_class: ClassEvidence) -> bool:
        return float(np.mean(self._leads[symbol_class.members] > 2)) > 0.3

    def _settle_the_rare_ones(self) -> None:
        """A nameless round symbol that is rare beside the sprinklers may be a riser, or a tag. It is asked about."""
        sprinklers = self.classes("sprinkler")
        commonest = max(sprinklers, key=lambda symbol_class: len(symbol_class.members), default=None)
        hoses = sum(len(symbol_class.members) for symbol_class in self.classes("hose"))
        fewest = 3 if any(self._is_named(symbol_class) for symbol_class in sprinklers) else hoses + 3
        for symbol_class in sprinklers:
            if commonest is None or named_role(symbol_class):
                continue
            is_rare = len(symbol_class.members) < max(0.05 * len(commonest.members), fewest)
            is_with_the_rest = (
                symbol_class.kind.layer == commonest.kind.layer and symbol_class.kind.layer not in self._layers
            )
            if (
                is_rare
                and not (is_with_the_rest and symbol_class is not commonest)
                and not self._is_named(symbol_class)
            ):
                self._roles[symbol_class.kind] = None
            elif self._stands_at_tees(symbol_class):
                self._roles[symbol_class.kind] = "ignored"

    def _is_named(self, symbol_class: ClassEvidence) -> bool:
        return "sprinkler" in symbol_class.own_hints or (
            "sprinkler" in symbol_class.layer_hints and symbol_class.kind.layer not in self._layers
        )
