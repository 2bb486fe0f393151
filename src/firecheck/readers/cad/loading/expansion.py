"""Opens every block wherever it is placed, once it is known that the result will be within the limits."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.cad.loading.clipping import clip
from firecheck.readers.cad.loading.definitions import LARGEST_NUMBER, CadBlock, Placement, StoredDrawing
from firecheck.readers.cad.loading.extents import Extent, copy_transform, extent_of
from firecheck.readers.cad.loading.texts import attach_leaders
from firecheck.readers.cad.loading.transform import IDENTITY, Transform, moved_in_space, moved_label
from firecheck.readers.cad.sheet import Arc, CadSheet, Insert, Label, Stroke

_POINTS_PER_ENTITY = 10
"""A long polyline weighs on the limit as several entities."""
_MOST_HATCH_BOUNDARIES = 12
"""Of a block that is taken for a symbol drawn in fills alone."""


class _Size(NamedTuple):
    entities: int
    depth: int


def expanded(definitions: StoredDrawing, file: str) -> CadSheet:
    """Raises InputError past a limit, and for a block that holds itself."""
    census = _Census(definitions.blocks, file)
    layouts = [definitions.model, *definitions.paper]
    entities = sum(census.size_of(layout, ()).entities for layout in layouts)
    limits.refuse_above(entities, limits.EXPANDED_ENTITIES, "drawing-blocks-too-large", Place(file))
    extents: dict[str, Extent | None] = {}
    try:
        for key in census.sizes:
            extents[key] = extent_of(definitions.blocks[key], definitions.blocks, extents)
        model = _Expansion(definitions.blocks, extents, file)
        model.add_layout(definitions.model)
        paper = _Expansion(definitions.blocks, extents, file)
        for layout in definitions.paper:
            paper.add_layout(layout)
    except OverflowError:
        raise InputError([Invalid("drawing-scale-runs-away").at(Place(file))]) from None
    sheet = model.finished()
    sheet.unit = definitions.unit
    sheet.paper_labels = paper.sheet.labels
    sheet.notes[:0] = definitions.notes
    return sheet


class _Census:
    """Counts by arithmetic what the blocks in use would expand to, and makes each ready."""

    def __init__(self, blocks: Mapping[str, CadBlock], file: str) -> None:
        self.blocks = blocks
        self.file = file
        self.sizes: dict[str, _Size] = {}
        """A block comes after those within it."""

    def size_of(self, block: CadBlock, around: tuple[str, ...]) -> _Size:
        attach_leaders(block)
        if around and not block.strokes and len(block.hatch_boundaries) <= _MOST_HATCH_BOUNDARIES:
            block.strokes = block.hatch_boundaries
        entities = sum(len(stroke.points) // _POINTS_PER_ENTITY or 1 for stroke in block.strokes)
        entities += sum(1 + len(label.tips) for label in block.labels) + len(block.unread)
        depth = 0
        for placement in block.placements:
            inner = self.sizes.get(placement.block) or self._first_size(placement, around)
            entities += placement.columns * placement.rows * (1 + len(placement.labels) + inner.entities)
            depth = max(depth, inner.depth + 1)
            if len(around) + depth > limits.BLOCK_DEPTH:
                raise self._refusal(placement, Invalid("drawing-blocks-too-deep", limit=limits.BLOCK_DEPTH))
        return _Size(entities, depth)

    def _first_size(self, placement: Placement, around: tuple[str, ...]) -> _Size:
        block = self.blocks.get(placement.block)
        if block is None or len(around) > limits.BLOCK_DEPTH:
            return _Size(0, 0)
        if placement.block in around:
            raise self._refusal(placement, Invalid("drawing-block-holds-itself", block=block.name))
        size = self.sizes[placement.block] = self.size_of(block, (*around, placement.block))
        return size

    def _refusal(self, placement: Placement, fault: Invalid) -> InputError:
        return InputError([fault.at(Place(self.file, entity=placement.handle))])


class _Expansion:
    """Fills one sheet."""

    def __init__(self, blocks: Mapping[str, CadBlock], extents: Mapping[str, Extent | None], file: str) -> None:
        self.blocks = blocks
        self.extents = extents
        self.sheet = CadSheet(file)
        self.unread: Counter[tuple[str, str]] = Counter()
        self.external: dict[str, None] = {}
        self.missing: dict[str, str] = {}
        """The handle of the first insert of each block that is not defined."""
        self.clipped: list[str] = []
        """The inserts whose clips could not be applied."""
        self.damaged: dict[int, list[str]] = {}
        """Handles, by the identity of the block that holds them."""

    def add_layout(self, layout: CadBlock) -> None:
        self.sheet.strokes += layout.strokes
        self.sheet.labels += layout.labels
        self.unread += layout.unread
        self.damaged[id(layout)] = layout.damaged
        for placement in layout.placements:
            self._place(placement, IDENTITY, "", "0", None)

    def finished(self) -> CadSheet:
        sheet = self.sheet
        sheet.unread = dict(self.unread)
        sheet.external = list(self.external)
        for name, handle in self.missing.items():
            self._note(handle, Invalid("drawing-doubt-block-missing", block=name))
        if self.clipped:
            self._note(self.clipped[0], Invalid("drawing-doubt-clipped", count=len(self.clipped)))
        damaged = [handle for handles in self.damaged.values() for handle in handles]
        if damaged:
            self._note(damaged[0], Invalid("drawing-doubt-entities-damaged", count=len(damaged)))
        return sheet

    def _note(self, handle: str, fault: Invalid) -> None:
        self.sheet.notes.append(fault.at(Place(self.sheet.file, entity=handle)))

    def _place(self, placement: Placement, outer: Transform, prefix: str, outer_layer: str, owner: int | None) -> None:
        handle = prefix + placement.handle
        layer = outer_layer if placement.layer == "0" else placement.layer
        block = self.blocks.get(placement.block)
        if block is None:
            self.missing.setdefault(placement.block, handle)
            return
        if block.external:
            self.external[block.external] = None
            return
        attributes = placement.attributes
        if block.constant_attributes:
            attributes = {**block.constant_attributes, **attributes}
        extent = self.extents[placement.block]
        for copy in range(placement.rows * placement.columns):
            row, column = divmod(copy, placement.columns)
            copy_handle = f"{handle}#{copy + 1}" if copy else handle
            transform = copy_transform(placement, block.base, column, row)
            if outer is not IDENTITY:
                transform = outer.after(transform)
                if not sum(map(abs, transform)) < LARGEST_NUMBER:
                    raise OverflowError
            is_level = transform.is_level
            scale = transform.even_scale if is_level else None
            at = transform.apply(*block.base)[:2]
            centre, radius = extent.placed(transform, scale) if extent else (at, 0.0)
            if not abs(centre[0]) + abs(centre[1]) + radius < LARGEST_NUMBER:
                raise OverflowError
            position = len(self.sheet.inserts)
            self.sheet.inserts.append(Insert(copy_handle, layer, owner, block.name, at, centre, radius, attributes))
            first_stroke, first_label = len(self.sheet.strokes), len(self.sheet.labels)
            inner_prefix = copy_handle + "/"
            if is_level and transform.zz > 0:
                self._add_level_strokes(block, transform, scale, inner_prefix, layer, position)
            else:
                self._add_tilted_strokes(block, transform, inner_prefix, layer, position)
            self._add_rest(block, transform, inner_prefix, layer, position)
            if placement.is_clipped:
                boundary = [transform.apply(x, y, 0.0)[:2] for x, y in placement.clip]
                if len(boundary) < 3 or not clip(self.sheet, boundary, position, first_stroke, first_label):
                    self.clipped.append(copy_handle)
            if placement.labels:
                shift = copy_transform(placement._replace(transform=IDENTITY), (0.0, 0.0, 0.0), column, row)
                to_world = shift if outer is IDENTITY else outer.after(shift)
                for label in placement.labels:
                    self._add_label(label, to_world, inner_prefix, layer, position)

    def _add_level_strokes(
        self, block: CadBlock, transform: Transform, scale: float | None, prefix: str, layer: str, owner: int
    ) -> None:
        """Nearly all of a drawing's strokes come this way, so it is spelled out for speed."""
        xx, xy, _, dx, yx, yy, _, dy, _, _, zz, dz = transform
        strokes = self.sheet.strokes
        for handle, own_layer, _, points, closed, arc, is_curve, z in block.strokes:
            points = tuple([(xx * x + xy * y + dx, yx * x + yy * y + dy) for x, y in points])
            if arc and scale is not None:
                x, y = arc.centre
                arc = Arc((xx * x + xy * y + dx, yx * x + yy * y + dy), arc.radius * scale, arc.sweep)
            elif arc:
                arc, is_curve = None, True
            shown_layer = layer if own_layer == "0" else own_layer
            strokes.append(Stroke(prefix + handle, shown_layer, owner, points, closed, arc, is_curve, zz * z + dz))

    def _add_tilted_strokes(self, block: CadBlock, transform: Transform, prefix: str, layer: str, owner: int) -> None:
        for position, stroke in enumerate(block.strokes):
            moved, _ = moved_in_space(stroke, block.heights.get(position), transform)
            shown_layer = layer if stroke.layer == "0" else stroke.layer
            self.sheet.strokes.append(moved._replace(handle=prefix + stroke.handle, layer=shown_layer, owner=owner))

    def _add_label(self, label: Label, transform: Transform, prefix: str, layer: str, owner: int) -> None:
        if transform is not IDENTITY:
            label = moved_label(label, transform)
        shown_layer = layer if label.layer == "0" else label.layer
        self.sheet.labels.append(Label(prefix + label.handle, shown_layer, owner, *label[3:]))

    def _add_rest(self, block: CadBlock, transform: Transform, prefix: str, layer: str, owner: int) -> None:
        for label in block.labels:
            self._add_label(label, transform, prefix, layer, owner)
        for (kind, own_layer), count in block.unread.items():
            self.unread[kind, layer if own_layer == "0" else own_layer] += count
        if block.damaged and id(block) not in self.damaged:
            self.damaged[id(block)] = [prefix + handle for handle in block.damaged]
        for placement in block.placements:
            self._place(placement, transform, prefix, layer, owner)
