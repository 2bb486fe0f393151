"""Which characters of a page a reader sees, and where what is seen may not be what the text says."""

import ctypes
from dataclasses import dataclass
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from firecheck.readers.calculations.documents import native
from firecheck.readers.calculations.documents.native import Characters, Flags, Floats, Integers
from firecheck.readers.calculations.documents.painting import Painting, clip_boxes

_LEAST_CONTRAST = 16
"""Of 255, in any of red, green and blue."""
_SMALLEST_SIZE = 1.0
_MOST_PAIRS = 2_000_000
"""Of characters and shapes that are compared at one go."""
_MOST_PICTURES = 200
_UNPAINTED = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)
_OUTLINED = (pdfium.FPDF_TEXTRENDERMODE_STROKE, pdfium.FPDF_TEXTRENDERMODE_STROKE_CLIP)


@dataclass
class Visibility:
    """For each character."""

    is_read: Flags
    is_hidden: Flags
    """Not read, though it lies on the page and within its cell."""
    is_recognised: Flags
    """Read, though what shows is a picture: the work of OCR."""
    is_annotated: Flags
    """Read, though a note or a box was later laid over it."""
    orders: Integers
    """When it is painted."""
    clips: Floats


def visibility_of(page: Any, characters: Characters, painting: Painting) -> Visibility:
    objects = painting.objects
    by_handle = np.argsort(objects.handles)
    positions = np.searchsorted(objects.handles, characters.run_objects, sorter=by_handle)
    run_orders = by_handle[np.minimum(positions, len(by_handle) - 1)]
    runs = characters.runs
    orders = run_orders[runs]
    centres = (characters.boxes[:, :2] + characters.boxes[:, 2:]) / 2

    modes = np.array(native.results("FPDFTextObj_GetTextRenderMode", characters.run_objects))
    colours = native.colours_of(characters.run_objects)
    outlined = np.flatnonzero(np.isin(modes, _OUTLINED))
    colours[outlined] = native.colours_of(objects.handles[run_orders[outlined]].tolist(), "FPDFPageObj_GetStrokeColor")
    is_unpainted = (np.isin(modes, _UNPAINTED) | (colours[:, 3] < _LEAST_CONTRAST))[runs]

    clips = clip_boxes(objects, run_orders)[runs]
    is_in_clip = np.bincount(runs, _within(centres, clips))[runs] > 0  # a text that is cut short is read whole
    is_on_page = _within(centres, np.array(page.get_bbox())) & is_in_clip

    is_covered, backgrounds = _among_fills(centres, orders, painting)
    is_on_picture, is_under_picture = _among_pictures(page, centres, orders, painting)
    is_faint = np.abs(colours[runs, :3] - backgrounds).max(axis=1) < _LEAST_CONTRAST
    is_hidden = is_covered | (characters.run_sizes[runs] < _SMALLEST_SIZE)
    is_hidden |= (is_faint | is_unpainted) & ~is_on_picture & ~is_under_picture
    is_read = is_on_page & ~is_hidden
    return Visibility(
        is_read=is_read,
        is_hidden=is_on_page & is_hidden,
        is_recognised=is_read & (is_unpainted | is_under_picture),
        is_annotated=is_read & _under_annotations(page, centres),
        orders=orders,
        clips=clips,
    )


def _within(points: Floats, boxes: Floats) -> Flags:
    x, y = points[..., 0], points[..., 1]
    return (x >= boxes[..., 0]) & (y >= boxes[..., 1]) & (x <= boxes[..., 2]) & (y <= boxes[..., 3])


def _among_fills(centres: Floats, orders: Integers, painting: Painting) -> tuple[Flags, Floats]:
    """Whether a solid box is painted over each character, and the colour behind it."""
    fills = painting.fills
    is_covered = np.zeros(len(centres), bool)
    backgrounds = np.full((len(centres), 3), 255.0)
    clips = clip_boxes(painting.objects, fills.orders)
    boxes = np.hstack((np.maximum(fills.boxes[:, :2], clips[:, :2]), np.minimum(fills.boxes[:, 2:], clips[:, 2:])))
    by_height = np.argsort(centres[:, 1])
    lows, highs = np.searchsorted(centres[by_height, 1], boxes[:, [1, 3]].T)
    counts = np.maximum(highs - lows, 0)
    batches = np.flatnonzero(np.diff(np.cumsum(counts) // _MOST_PAIRS)) + 1
    for batch in np.split(np.arange(len(boxes)), batches):
        shapes = np.repeat(batch, counts[batch])
        offsets = np.repeat(lows[batch] - np.cumsum(counts[batch]) + counts[batch], counts[batch])
        level = by_height[np.arange(len(shapes)) + offsets]
        is_inside = (centres[level, 0] >= boxes[shapes, 0]) & (centres[level, 0] <= boxes[shapes, 2])
        shapes, inside = shapes[is_inside], level[is_inside]
        is_over = fills.orders[shapes] > orders[inside]
        is_covered[inside[is_over & fills.is_solid_box[shapes]]] = True
        behind = shapes[~is_over]
        # The last shape wins. Behind one that is not a plain box the colour is unknown, and no text is faint.
        backgrounds[inside[~is_over]] = np.where(fills.is_solid_box[behind, None], fills.colours[behind, :3], np.inf)
    return is_covered, backgrounds


def _among_pictures(page: Any, centres: Floats, orders: Integers, painting: Painting) -> tuple[Flags, Flags]:
    """Whether each character lies on a picture, and whether under one that hides it."""
    is_on = np.zeros(len(centres), bool)
    is_under = np.zeros(len(centres), bool)
    boxes = painting.objects.boxes(painting.pictures)
    largest = np.argsort((boxes[:, :2] - boxes[:, 2:]).prod(axis=1))[-_MOST_PICTURES:]
    for order, box in zip(painting.pictures[largest], boxes[largest], strict=True):
        is_inside = _within(centres, box)
        is_on |= is_inside & (orders > order)
        is_beneath = is_inside & (orders < order)
        if is_beneath.any() and _is_opaque(page, int(painting.objects.handles[order])):
            is_under |= is_beneath
    return is_on, is_under


def _is_opaque(page: Any, picture: int) -> bool:
    """A stamp or a watermark lets the text show through."""
    if native.results("FPDFPageObj_HasTransparency", [picture])[0]:
        return False
    if np.abs(native.matrices_of([picture])[0, :4]).max() > 5000:  # too large to draw
        return True
    handle = ctypes.cast(picture, pdfium.FPDF_PAGEOBJECT)
    drawn = pdfium.FPDFImageObj_GetRenderedBitmap(page.pdf, page, handle)
    if not drawn:
        return True
    try:
        if pdfium.FPDFBitmap_GetFormat(drawn) != pdfium.FPDFBitmap_BGRA:
            return True
        size = pdfium.FPDFBitmap_GetStride(drawn) * pdfium.FPDFBitmap_GetHeight(drawn)
        opacities = np.frombuffer(ctypes.string_at(pdfium.FPDFBitmap_GetBuffer(drawn), size), np.uint8)[3::4]
        return bool(np.count_nonzero(opacities > 240) > 0.9 * len(opacities))
    finally:
        pdfium.FPDFBitmap_Destroy(drawn)


def _under_annotations(page: Any, centres: Floats) -> Flags:
    """A typed note or a filled box, with which a viewer lets anyone paint a figure out and write another."""
    is_under = np.zeros(len(centres), bool)
    for index in range(min(pdfium.FPDFPage_GetAnnotCount(page), _MOST_PICTURES)):
        annotation = pdfium.FPDFPage_GetAnnot(page, index)
        kind = pdfium.FPDFAnnot_GetSubtype(annotation)
        is_filled = kind == pdfium.FPDF_ANNOT_SQUARE and pdfium.FPDFAnnot_HasKey(annotation, b"IC")
        if is_filled or kind in (pdfium.FPDF_ANNOT_FREETEXT, pdfium.FPDF_ANNOT_REDACT):
            box = native.outputs("FPDFAnnot_GetRect", [native.address_of(annotation)], count=1, width=4)
            is_under |= _within(centres, np.sort(box.reshape(2, 2), axis=0).ravel())
        pdfium.FPDFPage_CloseAnnot(annotation)
    return is_under
