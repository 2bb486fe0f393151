"""The block definitions of a DWG. It is run in a process of its own, since ezdwg is native code.

It takes ezdwg's raw rows. The entity query adds texts that it guesses from unknown objects, and guesses at layers.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import Invalid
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
from firecheck.readers.cad.loading.dwg_file import DwgFile
from firecheck.readers.cad.loading.dwg_records import Insertion
from firecheck.readers.cad.loading.text_codes import font_name, plain_line, unescaped
from firecheck.readers.cad.loading.texts import Paragraphs, Style, TextLine, line_label, paragraphs_label
from firecheck.readers.cad.loading.transform import UP, Transform, plane_of
from firecheck.readers.cad.sheet import Label

_IN_PAPER_SPACE, _IN_MODEL_SPACE = 1, 2
_CLOSED_LIGHT_POLYLINE = 0x200
_SPLINE_FRAME_VERTEX = 16
_INVISIBLE_ATTRIBUTE, _CONSTANT_ATTRIBUTE = 1, 2
_KINDS_AS_IN_DXF = {"POLYLINE_PFACE": "MESH", "POLYLINE_MESH": "MESH", "PDFREFERENCE": "PDFUNDERLAY"}


def read_file(path: Path) -> StoredDrawing:
    return _DwgParser(DwgFile(path)).drawing()


class _DwgParser:
    """An entity of a kind that it reads, for which ezdwg gives no row, is damaged."""

    def __init__(self, file: DwgFile) -> None:
        self.file = file
        self.rows = cache(file.rows_if_any)
        self.layer_names = {handle: unescaped(name) for handle, name in self.rows("layer_names").values()}
        tables = self.rows("write_tables").items()
        self.styles = {key: Style(font_name(row["font"]), row["width"]) for key, row in tables if "font" in row}
        self.invisible = {
            handle for handle, _, is_invisible in file.rows("entity_lineweights").values() if is_invisible
        }
        self.attributes: dict[int, list[int]] = defaultdict(list)
        self.readers: dict[str, Callable[[CadBlock, int, str], None]] = {
            "LINE": self._add_line,
            "LWPOLYLINE": self._add_light_polyline,
            "LWPLINE": self._add_light_polyline,
            "POLYLINE_2D": self._add_polyline,
            "POLYLINE_3D": self._add_polyline,
            "CIRCLE": self._add_circle,
            "ARC": self._add_arc,
            "ELLIPSE": self._add_ellipse,
            "SPLINE": self._add_spline,
            "MLINE": self._add_multiline,
            "SOLID": self._add_solid,
            "TRACE": self._add_solid,
            "HATCH": self._add_hatch,
            "LEADER": self._add_leader,
            "INSERT": self._add_insert,
            "MINSERT": self._add_array,
            "TEXT": self._add_text,
            "MTEXT": self._add_paragraphs,
            "ATTDEF": self._add_constant_attribute,
            "MULTILEADER": self._add_multileader,
            "ACAD_TABLE": self._add_table,
        }

    def drawing(self) -> StoredDrawing:
        file = self.file
        drawing = StoredDrawing(CadBlock(""), [CadBlock("")], unit=UNITS.get(file.unit_code))
        homes = self._homes(drawing)
        placements = self.rows("entity_placements")
        lost = set(file.damaged)
        contents = []
        for handle in file.entities:
            _, space, owner = placements.get(handle, (handle, 0, None))
            kind = file.kinds[handle]
            block = {_IN_MODEL_SPACE: drawing.model, _IN_PAPER_SPACE: drawing.paper[0]}.get(space) or homes.get(owner)
            if handle in file.damaged or (kind in HARMLESS_KINDS and kind not in ("ATTRIB", *self.readers)):
                continue
            if kind == "ATTRIB":
                self.attributes[owner].append(handle)
            elif block is None and kind in self.readers and file.kinds.get(owner, "BLOCK_HEADER") == "BLOCK_HEADER":
                lost.add(handle)
            elif handle not in self.invisible and (block or owner is None):
                contents.append((block or drawing.model, handle, kind))
        for block, handle, kind in contents:
            self._add(block, handle, kind)
        self._mark_external(homes, {id(block) for block, _, _ in contents})
        if lost:
            place = Place(file.path, entity=f"{min(lost):X}")
            drawing.notes.append(Invalid("drawing-doubt-records-damaged", count=len(lost)).at(place))
        return drawing

    def _homes(self, drawing: StoredDrawing) -> dict[int, CadBlock]:
        """The layouts and blocks by handle, as yet empty."""
        homes = {}
        for handle, row in self.rows("write_blocks").items():
            name = row["name"].upper()
            if name.startswith("*MODEL_SPACE"):
                homes[handle] = drawing.model
                continue
            require_number(sum(map(abs, row["base_point"])))
            block = homes[handle] = CadBlock(self._shown_name(handle), row["base_point"])
            if name.startswith("*PAPER_SPACE"):
                drawing.paper.append(block)
            else:
                drawing.blocks[f"{handle:X}"] = block
        return homes

    def _shown_name(self, handle: int) -> str:
        blocks = self.rows("write_blocks")
        if blocks[handle]["name"].startswith("*") and "xdata" in blocks[handle]["losses"]:
            with suppress(Exception):
                handle = next(filter(blocks.__contains__, self.file.record(handle).dynamic_originals()), handle)
        return shown_name(unescaped(blocks[handle]["name"]))

    def _mark_external(self, homes: dict[int, CadBlock], filled: set[int]) -> None:
        for handle, block in homes.items():
            if "xref" in self.rows("write_blocks")[handle]["losses"] and id(block) not in filled:
                block.external = block.name
                with suppress(Exception):
                    block.external = self.file.record(handle).external_file() or block.name

    def _add(self, block: CadBlock, handle: int, kind: str) -> None:
        if kind.startswith("DIM"):
            return
        try:
            if reader := self.readers.get(kind):
                reader(block, handle, self._layer(handle))
            else:
                block.unread[_KINDS_AS_IN_DXF.get(kind, kind), self._layer(handle, "0")] += 1
        except Exception:  # from ezdwg or ezdxf, of any class
            block.damaged.append(f"{handle:X}")

    def _layer(self, handle: int, otherwise: str | None = None) -> str:
        layer = self.layer_names.get(self.file.layers.get(handle, 0), otherwise)
        if layer is None:
            raise ValueError("no layer")
        return layer

    def _plane(self, handle: int) -> Transform:
        return plane_of(self.rows("write_geometry")[handle][2] or UP)

    def _add_line(self, block: CadBlock, handle: int, layer: str) -> None:
        row = self.rows("line_entities")[handle]
        figures.add_path(block, f"{handle:X}", layer, [row[1:4], row[4:7]])

    def _add_light_polyline(self, block: CadBlock, handle: int, layer: str) -> None:
        _, flags, points, bulges, *_ = self.rows("lwpolyline_entities")[handle]
        vertices = [(x, y, bulge) for (x, y), bulge in zip(points, [*bulges, *[0.0] * len(points)], strict=False)]
        closed, elevation = bool(flags & _CLOSED_LIGHT_POLYLINE), self.rows("write_geometry")[handle][3] or 0.0
        for stroke in figures.polyline(f"{handle:X}", layer, vertices, closed, elevation):
            block.add_stroke(stroke, self._plane(handle))

    def _add_polyline(self, block: CadBlock, handle: int, layer: str) -> None:
        row = self.rows("write_polylines")[handle]
        if not row["complete"]:
            raise ValueError("vertices are missing")
        is_flat = self.file.kinds[handle] == "POLYLINE_2D"
        details = self.rows("vertex_2d_entities" if is_flat else "vertex_3d_entities")
        vertices = zip(row["vertices"], row["vertex_handles"], strict=True)
        shown = [vertex for vertex, key in vertices if not details[key][1] & _SPLINE_FRAME_VERTEX]
        closed = bool(row["flags"] & 1)
        if not is_flat:
            figures.add_path(block, f"{handle:X}", layer, [vertex[0] for vertex in shown], closed)
            return
        corners = [(x, y, bulge) for (x, y, _), _, _, bulge in shown]
        for stroke in figures.polyline(f"{handle:X}", layer, corners, closed, row["elevation"]):
            block.add_stroke(stroke, plane_of(row["extrusion"]))

    def _add_circle(self, block: CadBlock, handle: int, layer: str) -> None:
        _, *centre, radius = self.rows("circle_entities")[handle]
        block.add_stroke(figures.circle(f"{handle:X}", layer, centre, radius), self._plane(handle))

    def _add_arc(self, block: CadBlock, handle: int, layer: str) -> None:
        _, *centre, radius, start, end = self.rows("arc_entities")[handle]
        stroke = figures.arc(f"{handle:X}", layer, centre, radius, math.degrees(start), math.degrees(end))
        block.add_stroke(stroke, self._plane(handle))

    def _add_ellipse(self, block: CadBlock, handle: int, layer: str) -> None:
        figures.add_ellipse(block, f"{handle:X}", layer, *self.rows("ellipse_entities")[handle][1:])

    def _add_spline(self, block: CadBlock, handle: int, layer: str) -> None:
        _, (_, degree, _, closed, _), _, knots, control_points, weights, fit = self.rows("spline_entities")[handle]
        figures.add_spline(block, f"{handle:X}", layer, degree, control_points, knots, weights, fit, closed)

    def _add_multiline(self, block: CadBlock, handle: int, layer: str) -> None:
        closed = bool(self.rows("mline_entities")[handle][5] & 2)
        figures.add_path(block, f"{handle:X}", layer, self.file.record(handle).multiline_middles(), closed)

    def _add_solid(self, block: CadBlock, handle: int, layer: str) -> None:
        _, *corners, _, normal = self.rows(f"{self.file.kinds[handle].lower()}_entities")[handle]
        for stroke in figures.solid(f"{handle:X}", layer, corners):
            block.add_stroke(stroke, plane_of(normal))

    def _add_hatch(self, block: CadBlock, handle: int, layer: str) -> None:
        if not block.name or block.strokes:
            return
        boundaries = CadBlock("")
        with suppress(KeyError, ValueError):  # a fill that cannot be read is no loss
            *_, elevation, normal, paths = self.rows("hatch_entities")[handle]
            for _, points in paths:
                for stroke in figures.polyline(f"{handle:X}", layer, [(x, y, 0.0) for x, y in points], True, elevation):
                    boundaries.add_stroke(stroke, plane_of(normal))
        block.hatch_boundaries += boundaries.strokes

    def _add_leader(self, block: CadBlock, handle: int, layer: str) -> None:
        if points := self.rows("leader_entities")[handle][3]:
            require_number(sum(map(abs, (*points[0], *points[-1]))))
            texts = [f"{key:X}" for key in self.file.references(handle) if self.file.kinds.get(key) == "MTEXT"]
            block.leaders.append(Leader(points[0][:2], points[-1][:2], texts[-1] if texts else ""))

    def _add_insert(self, block: CadBlock, handle: int, layer: str) -> None:
        row = self.rows("insert_entities")[handle]
        _, normal, inserted, _ = self.rows("insert_write_properties")[handle]
        insertion = Insertion(row[1:4], row[4:7], math.degrees(row[7]), normal)
        block.placements.append(self._placement(handle, layer, inserted or 0, insertion))

    def _add_array(self, block: CadBlock, handle: int, layer: str) -> None:
        *counts, column_spacing, row_spacing, _ = self.rows("minsert_entities")[handle][8]
        insertion = self.file.record(handle).insertion()
        single = self._placement(handle, layer, self._block_referred_to(handle), insertion)
        spacings = column_spacing, row_spacing
        block.placements.append(
            figures.arrayed(single, insertion.rotation, plane_of(insertion.normal), counts, spacings)
        )

    def _add_table(self, block: CadBlock, handle: int, layer: str) -> None:
        try:
            insertion = self.file.record(handle).insertion()
            block.placements.append(self._placement(handle, layer, self._block_referred_to(handle), insertion))
        except Exception:
            block.unread["ACAD_TABLE", layer] += 1

    def _block_referred_to(self, handle: int) -> int:
        """The first, after the one that owns it."""
        owner = self.rows("entity_placements")[handle][2]
        return next(key for key in self.file.references(handle) if key != owner and key in self.rows("write_blocks"))

    def _placement(self, handle: int, layer: str, inserted: int, insertion: Insertion) -> Placement:
        attributes, labels = {}, []
        for key in self.attributes.get(handle, ()):
            row = self.rows("attrib_entities")[key]
            attributes[unescaped(row[2] or "")] = plain_line(row[1]).strip()
            if label := self._attribute_label(row):
                labels.append(label)
        at, scale, rotation, normal = insertion
        single = figures.placement(
            f"{handle:X}", layer, f"{inserted:X}", at, scale, rotation, plane_of(normal), attributes, labels
        )
        return single._replace(is_clipped=handle in self.file.clipped)

    def _add_constant_attribute(self, block: CadBlock, handle: int, layer: str) -> None:
        row = self.rows("attdef_entities").get(handle)
        if row and row[9] & _CONSTANT_ATTRIBUTE:
            block.constant_attributes[unescaped(row[2] or "")] = plain_line(row[1]).strip()
            block.add_label(self._attribute_label(row))

    def _attribute_label(self, row: Sequence[Any]) -> Label | None:
        handle, text, _, _, *setting, flags, _, (style, _) = row
        if flags & _INVISIBLE_ATTRIBUTE or handle in self.invisible:
            return None
        return self._line_label(handle, text, setting, style)

    def _add_text(self, block: CadBlock, handle: int, layer: str) -> None:
        _, text, *setting, style, _ = self.rows("text_entities")[handle]
        block.add_label(self._line_label(handle, text, setting, style))

    def _line_label(self, handle: int, text: str, setting: Sequence[Any], style: int) -> Label | None:
        start, aligned_at, normal, (_, _, height, rotation, width_factor), (mirroring, *alignment) = setting
        horizontal, vertical = alignment if aligned_at else (0, 0)  # its start is always at the left of its baseline
        font = self.styles.get(style, Style()).font
        line = TextLine(
            text, start, aligned_at, height, math.degrees(rotation), width_factor, horizontal, vertical, mirroring, font
        )
        return line_label(f"{handle:X}", self._layer(handle), line, plane_of(normal))

    def _add_paragraphs(self, block: CadBlock, handle: int, layer: str) -> None:
        _, text, at, normal, baseline, width, height, attachment, *_ = self.rows("mtext_entities")[handle]
        _, style_handle, _, spacing = self.rows("mtext_write_properties").get(handle, (handle, None, 1, 1.0))
        style = self.styles.get(style_handle, Style())
        angle = math.degrees(math.atan2(baseline[1], baseline[0]))
        paragraphs = Paragraphs(text, at, height, angle, attachment, width, style, spacing, normal[2] < 0)
        block.add_label(paragraphs_label(f"{handle:X}", layer, paragraphs))

    def _add_multileader(self, block: CadBlock, handle: int, layer: str) -> None:
        try:
            paragraphs = self.file.record(handle).multileader()
        except Exception:
            block.unread["MULTILEADER", layer] += 1
            return
        style = next((self.styles[key] for key in self.file.references(handle) if key in self.styles), Style())
        block.add_label(paragraphs_label(f"{handle:X}", layer, paragraphs._replace(style=style)))
