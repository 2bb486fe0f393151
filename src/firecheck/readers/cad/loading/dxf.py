"""The block definitions of a DXF."""

import math
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.cad.loading import figures
from firecheck.readers.cad.loading.definitions import (
    HARMLESS_KINDS,
    UNITS,
    CadBlock,
    Leader,
    Placement,
    StoredDrawing,
    require_number,
    shown_name,
)
from firecheck.readers.cad.loading.dxf_figures import FIGURE_READERS, add_hatch_boundaries, plane_of_entity
from firecheck.readers.cad.loading.dxf_file import load_document
from firecheck.readers.cad.loading.text_codes import font_name, plain_line, plain_paragraphs, unescaped
from firecheck.readers.cad.loading.texts import Paragraphs, Style, TextLine, line_label, paragraphs_label
from firecheck.readers.cad.loading.transform import IDENTITY
from firecheck.readers.cad.sheet import Label

_ORIGIN = (0.0, 0.0, 0.0)


def dxf_definitions(raw: bytes, file: str) -> StoredDrawing:
    """Raises InputError."""
    document, notes = load_document(raw, Place(file))
    try:
        definitions = _DxfParser(document).definitions()
    except Exception as error:  # ezdxf loads some damaged tables, and fails when they are used
        raise InputError([Invalid("drawing-damaged", reason=str(error) or repr(error)).at(Place(file))]) from None
    definitions.notes += notes
    return definitions


class _DxfParser:
    """Reads the commonest entities through `vars(entity.dxf)`, since ezdxf is slow to look up a default."""

    def __init__(self, document: Any) -> None:
        self.document = document
        self.styles = {style.dxf.name.upper(): _style(style) for style in document.styles}
        self.layers = {layer.dxf.name.upper(): unescaped(layer.dxf.name) for layer in document.layers}
        self.layer_name = cache(self._layer_name)
        self.readers: dict[str, Callable[[CadBlock, str, str, Any], None]] = {
            **FIGURE_READERS,
            "INSERT": self._add_insert,
            "TEXT": self._add_text,
            "MTEXT": self._add_paragraphs,
            "ATTDEF": self._add_constant_attribute,
            "MULTILEADER": self._add_multileader,
            "MLEADER": self._add_multileader,
            "ACAD_TABLE": self._add_table,
        }

    def definitions(self) -> StoredDrawing:
        definitions = StoredDrawing(CadBlock(""), unit=UNITS.get(self.document.header.get("$INSUNITS", 0)))
        self._fill(definitions.model, self.document.modelspace())
        for layout in self.document.blocks:
            record = layout.block_record
            if record.is_modelspace:
                continue
            block = CadBlock(self._shown_name(record), tuple(layout.block.dxf.base_point))
            require_number(sum(map(abs, block.base)))
            self._fill(block, layout)
            if record.is_any_paperspace:
                definitions.paper.append(block)
                continue
            if layout.block.is_xref or layout.block.is_xref_overlay:
                block.external = unescaped(layout.block.dxf.xref_path) or block.name
            if not block.strokes:
                add_hatch_boundaries(block, layout, self.layer_name)
            definitions.blocks[unescaped(layout.name).upper()] = block
        return definitions

    def _layer_name(self, written: str) -> str:
        """As the table of layers spells it."""
        return self.layers.setdefault(written.upper(), unescaped(written))

    def _shown_name(self, record: Any) -> str:
        if record.has_xdata("AcDbBlockRepBTag"):
            original = self.document.entitydb.get(record.get_xdata("AcDbBlockRepBTag").get_first_value(1005, ""))
            if original is not None and original.dxftype() == "BLOCK_RECORD":
                record = original
        return shown_name(unescaped(record.dxf.name))

    def _fill(self, block: CadBlock, entities: Iterable[Any]) -> None:
        for entity in entities:
            values = vars(entity.dxf)
            if values.get("invisible"):
                continue
            kind = entity.dxftype()
            reader = self.readers.get(kind)
            handle = unescaped(values["handle"])
            if reader:
                try:
                    reader(block, handle, self.layer_name(values.get("layer", "0")), entity)
                except Exception:  # from ezdxf, of any class
                    block.damaged.append(handle)
            elif kind not in HARMLESS_KINDS:
                block.unread[unescaped(kind), self.layer_name(_layer_of_any(entity))] += 1

    def _add_insert(self, block: CadBlock, handle: str, layer: str, entity: Any) -> None:
        values = vars(entity.dxf)
        attributes, labels = {}, []
        for attribute in entity.attribs:
            attributes[unescaped(attribute.dxf.tag)] = _attribute_text(attribute)
            if label := self._attribute_label(attribute):
                labels.append(label)
        name = unescaped(values["name"]).upper()
        scale = values.get("xscale", 1.0), values.get("yscale", 1.0), values.get("zscale", 1.0)
        at, rotation, plane = values.get("insert", _ORIGIN), values.get("rotation", 0.0), plane_of_entity(entity)
        placement = figures.placement(handle, layer, name, at, scale, rotation, plane, attributes, labels)
        counts = values.get("column_count", 1), values.get("row_count", 1)
        if counts != (1, 1):
            spacings = entity.dxf.column_spacing, entity.dxf.row_spacing
            placement = figures.arrayed(placement, rotation, plane, counts, spacings)
        if entity.extension_dict is not None:
            placement = _with_clip(placement, entity)
        block.placements.append(placement)

    def _add_table(self, block: CadBlock, handle: str, layer: str, entity: Any) -> None:
        """Its lines and texts are kept in an anonymous block."""
        name = entity.get_block_name() if hasattr(entity, "get_block_name") else ""
        if name not in self.document.blocks:
            block.unread["ACAD_TABLE", layer] += 1
            return
        x, y, _ = entity.dxf.get("horizontal_direction", (1.0, 0.0, 0.0))
        at, rotation = entity.get_insert_location(), math.degrees(math.atan2(y, x))
        block.placements.append(
            figures.placement(handle, layer, name.upper(), at, (1, 1, 1), rotation, IDENTITY, {}, ())
        )

    def _add_constant_attribute(self, block: CadBlock, handle: str, layer: str, entity: Any) -> None:
        if entity.is_const:
            block.constant_attributes[unescaped(entity.dxf.tag)] = _attribute_text(entity)
            block.add_label(self._attribute_label(entity))

    def _attribute_label(self, attribute: Any) -> Label | None:
        values = vars(attribute.dxf)
        if values.get("flags", 0) & 1 or values.get("invisible"):
            return None
        handle, layer = unescaped(values["handle"]), self.layer_name(values.get("layer", "0"))
        if attribute.has_embedded_mtext_entity:
            return paragraphs_label(handle, layer, self._paragraphs(attribute.virtual_mtext_entity()))
        return line_label(handle, layer, self._line(values), plane_of_entity(attribute))

    def _add_text(self, block: CadBlock, handle: str, layer: str, entity: Any) -> None:
        block.add_label(line_label(handle, layer, self._line(vars(entity.dxf)), plane_of_entity(entity)))

    def _line(self, values: dict[str, Any]) -> TextLine:
        return TextLine(
            values.get("text", ""),
            values.get("insert", _ORIGIN),
            values.get("align_point"),
            values.get("height", 2.5),
            values.get("rotation", 0.0),
            values.get("width", 1.0),
            values.get("halign", 0),
            values.get("valign", 0),
            values.get("text_generation_flag", 0),
            self._style_named(values.get("style", "Standard")).font,
        )

    def _style_named(self, name: str) -> Style:
        return self.styles.get(name.upper()) or Style()

    def _add_paragraphs(self, block: CadBlock, handle: str, layer: str, entity: Any) -> None:
        block.add_label(paragraphs_label(handle, layer, self._paragraphs(entity)))

    def _paragraphs(self, entity: Any) -> Paragraphs:
        values = vars(entity.dxf)
        plane = plane_of_entity(entity)
        baseline = values.get("text_direction")
        if baseline is None:
            rotation = math.radians(values.get("rotation", 0.0))
            baseline = plane.apply(math.cos(rotation), math.sin(rotation), 0.0)
        return Paragraphs(
            entity.text,
            values.get("insert", _ORIGIN),
            values.get("char_height", 2.5),
            math.degrees(math.atan2(baseline[1], baseline[0])),
            values.get("attachment_point", 1),
            values.get("width", 0.0),
            self._style_named(values.get("style", "Standard")),
            values.get("line_spacing_factor", 1.0),
            plane.zz < 0,
        )

    def _add_multileader(self, block: CadBlock, handle: str, layer: str, entity: Any) -> None:
        context = entity.context
        lines = [line for leader in context.leaders for line in leader.lines if line.vertices]
        tips = tuple((line.vertices[0].x, line.vertices[0].y) for line in lines)
        if content := context.mtext:
            style = self.document.entitydb.get(content.style_handle)
            paragraphs = Paragraphs(
                content.default_content,
                content.insert,
                context.char_height,
                content.text_direction.angle_deg,
                content.alignment,
                content.width,
                _style(style) if style is not None and style.dxftype() == "STYLE" else Style(),
                content.line_spacing_factor,
                content.extrusion.z < 0,
                tips,
            )
        elif context.block:
            text = "\\P".join(attribute.text for attribute in entity.block_attribs)
            paragraphs = Paragraphs(text, context.block.insert, context.char_height, 0.0, 5, 0.0, Style(), tips=tips)
        else:
            block.leaders += [Leader(tip, context.base_point.xyz[:2], "") for tip in tips]
            return
        block.add_label(paragraphs_label(handle, layer, paragraphs))


def _style(style: Any) -> Style:
    return Style(font_name(style.dxf.font or style.get_extended_font_data()[0]), style.dxf.width)


def _layer_of_any(entity: Any) -> str:
    """ezdxf keeps a kind that it does not know as bare tags."""
    if hasattr(entity, "xtags"):
        return next((str(tag.value) for tag in entity.xtags if tag.code == 8), "0")
    return str(vars(entity.dxf).get("layer", "0"))


def _attribute_text(attribute: Any) -> str:
    if attribute.has_embedded_mtext_entity:
        return plain_paragraphs(attribute.virtual_mtext_entity().text)[0].strip()
    return plain_line(attribute.dxf.text).strip()


def _with_clip(placement: Placement, insert: Any) -> Placement:
    """The boundary of an inverted clip is not read."""
    from ezdxf.xclip import XClip

    clip = XClip(insert)
    if not clip.is_clipping_enabled:
        return placement
    path = clip.get_block_clipping_path()
    boundary = [] if path.is_inverted_clip else [(corner.x, corner.y) for corner in path.vertices]
    require_number(sum(abs(x) + abs(y) for x, y in boundary))
    return placement._replace(is_clipped=True, clip=boundary)
