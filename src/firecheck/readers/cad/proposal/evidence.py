"""What a sheet shows of each class of symbols and of each layer, before any is taken for anything."""

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

from firecheck.readers.cad.contacts import contacts_of
from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.legend import Captions
from firecheck.readers.cad.segments import Segments
from firecheck.readers.cad.size_labels import SizeLabel, size_labels
from firecheck.readers.cad.symbols import PlacedSymbol, SortedSheet, SymbolClass

FIRE = frozenset(("fire", "sprinkler", "hose"))
NOT_PIPING = frozenset(("service", "architecture", "annotation"))
_BESIDE = 1.2
_LONGEST_SAMPLE = 4.0
"""Metres. Of the line that a legend shows."""


@dataclass
class ClassEvidence:
    """Symbols are known by their positions in the sheet's list."""

    kind: SymbolClass
    members: list[int]
    example: PlacedSymbol
    own_hints: frozenset[str]
    """From its block's name, from what is written in it, and from the legend."""
    layer_hints: frozenset[str]
    has_tags: bool
    """Whether most have a number or several letters written in them."""
    touched: dict[str, set[int]] = field(default_factory=lambda: defaultdict(set))
    """By layer, those that its lines come to."""

    def on(self, layers: Collection[str]) -> set[int]:
        return set().union(*(self.touched[layer] for layer in layers if layer in self.touched))


class Evidence:
    """Of the whole sheet."""

    def __init__(self, sheet: SortedSheet) -> None:
        self.sheet = sheet
        self.symbols = sheet.symbols
        self.segments = Segments.of(sheet.lines, sheet.metres)
        self.layers = sorted({stroke.layer for stroke in sheet.lines})
        numbers = {layer: number for number, layer in enumerate(self.layers)}
        self.layer_of = np.array([numbers[stroke.layer] for stroke in sheet.lines], np.intp)[self.segments.stroke]
        """For each segment, the position of its layer."""
        lengths = np.bincount(self.layer_of, self.segments.lengths, len(self.layers))
        self.length: dict[str, float] = dict(zip(self.layers, lengths.tolist(), strict=True))
        self.contacts = contacts_of(self.symbols, self.segments)
        self.captions = Captions(sheet.sheet.labels, sheet.metres)
        self.captioned = self.captions.of_symbols(self.symbols)
        self.classes = self._classes()
        self.layer_hints = self._layer_hints()

    def mask_of(self, layers: Collection[str]) -> np.ndarray:
        """Whether each segment is on one of them."""
        return np.isin(self.layer_of, [number for number, layer in enumerate(self.layers) if layer in layers])

    def could_be_pipe(self, layer: str) -> bool:
        """`FP-PIPE-SIZE-2` could, and `FP-TEXT` could not."""
        hints = self.layer_hints[layer]
        is_fire_pipe = "pipe" in hints and hints & FIRE and "service" not in hints
        return bool(is_fire_pipe) or hints.isdisjoint((*NOT_PIPING, "fitting"))

    def lines_at(self, layers: Collection[str]) -> tuple[np.ndarray, np.ndarray]:
        """For each symbol, how many lines of these layers lead away from it, and how many stop at its rim."""
        contacts = self.contacts
        on_layers = self.mask_of(layers)[contacts.segment]
        leads = np.bincount(contacts.symbol, on_layers * (2 - contacts.ends_there), len(self.symbols))
        return leads, np.bincount(contacts.symbol, on_layers & contacts.stops_short, len(self.symbols))

    def _classes(self) -> list[ClassEvidence]:
        members: dict[SymbolClass, list[int]] = defaultdict(list)
        for number, symbol in enumerate(self.symbols):
            members[symbol.kind].append(number)
        on_long_lines = set(self.contacts.symbol[self.segments.lengths[self.contacts.segment] > 1.5].tolist())
        by_riser_labels = self._by_riser_labels()
        classes = {}
        for kind, numbers in members.items():
            example = self.symbols[numbers[0]]
            hints = hints_in(kind.block or "") | hints_in(example.text) | self._legend_hints(numbers, on_long_lines)
            if not hints and sum(number in by_riser_labels for number in numbers) >= 0.5 * len(numbers):
                hints = frozenset(("riser",))
            texts = [self.symbols[number].text for number in numbers]
            has_tags = sum(len(text) > 1 or text.isdigit() for text in texts) > 0.5 * len(texts)
            classes[kind] = ClassEvidence(kind, numbers, example, hints, hints_in(kind.layer), has_tags)
        for symbol, layer in zip(
            self.contacts.symbol.tolist(), self.layer_of[self.contacts.segment].tolist(), strict=True
        ):
            classes[self.symbols[symbol].kind].touched[self.layers[layer]].add(symbol)
        self._share_legends(list(classes.values()))
        return list(classes.values())

    def _by_riser_labels(self) -> set[int]:
        """The round symbol on a line that is nearest each text that names a riser."""
        on_lines = np.unique(self.contacts.symbol)
        on_lines = on_lines[[any(stroke.arc for stroke in self.symbols[row].strokes) for row in on_lines]]
        tree = shapely.STRtree(shapely.points(np.array([self.symbols[row].centre for row in on_lines]).reshape(-1, 2)))
        labels = [label for label in self.captions.labels if "riser" in hints_in(label.text)]
        spots = np.array([label.tips[0] if label.tips else label.centre for label in labels], float).reshape(-1, 2)
        _, nearest = tree.query_nearest(shapely.points(spots * self.sheet.metres), max_distance=_BESIDE)
        return set(on_lines[nearest].tolist())

    def _legend_hints(self, members: list[int], on_long_lines: set[int]) -> frozenset[str]:
        """The words beside a sample that stands apart, or beside many of the class."""
        captioned = [number for number in members if number in self.captioned]
        if len(captioned) < 0.3 * len(members):
            captioned = [number for number in captioned if number not in on_long_lines]
        texts = Counter(self.captioned[number].text for number in captioned)
        return frozenset().union(*(hints_in(text) for text, _ in texts.most_common(2)))

    def _share_legends(self, classes: list[ClassEvidence]) -> None:
        """A legend may show a block on a layer of its own."""
        of_samples = {
            symbol_class.kind.block: symbol_class.own_hints
            for symbol_class in classes
            if symbol_class.kind.block and len(symbol_class.members) <= 2
        }
        for symbol_class in classes:
            if not symbol_class.own_hints and symbol_class.kind.block in of_samples:
                symbol_class.own_hints = of_samples[symbol_class.kind.block]

    def _layer_hints(self) -> dict[str, frozenset[str]]:
        """From its name; or, if that says nothing, from the text beside a sample of it."""
        hints = {layer: hints_in(layer) for layer in self.layers}
        short = np.flatnonzero((self.segments.lengths <= _LONGEST_SAMPLE) & (self.segments.lengths > 0.3))
        captioned = self.captions.of_points(self.segments.ends[short].mean(axis=1))
        rows = short[list(captioned)]
        meeting = Counter(self.segments.near(self.segments.ends[rows], 0.01).point // 2)
        for position, (row, label) in enumerate(zip(rows.tolist(), captioned.values(), strict=True)):
            layer = self.layers[self.layer_of[row]]
            stands_apart = meeting[position] == 2
            if stands_apart and not hints[layer] and "pipe" in hints_in(label.text):
                hints[layer] = hints_in(label.text)
        return hints

    @cached_property
    def size_labels(self) -> list[SizeLabel]:
        return size_labels(self.sheet.sheet.labels, self.sheet.metres, {})

    @cached_property
    def labelled_layers(self) -> list[str | None]:
        """For each size label, the layer of the nearest line that could be a pipe."""
        labels = self.size_labels
        spots = np.array([label.tips[0] if label.tips else label.centre for label in labels], float)
        near = self.segments.near(spots, np.array([min(4 * label.height, 2.0) for label in labels], float))
        possible = self.mask_of(
            [layer for layer in self.layers if not self.layer_hints[layer] & {"architecture", "annotation"}]
        )
        rows = np.flatnonzero(possible[near.segment])
        layers: list[str | None] = [None] * len(labels)
        for row in rows[np.unique(near.point[rows], return_index=True)[1]].tolist():
            layers[near.point[row]] = self.layers[self.layer_of[near.segment[row]]]
        return layers

    @cached_property
    def label_counts(self) -> Counter[str | None]:
        return Counter(self.labelled_layers)
