"""What is painted on a page beside its text: ruling lines, filled boxes and pictures, and in what order."""

from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.readers.calculations.documents import native
from firecheck.readers.calculations.documents.native import Flags, Floats, Integers

_THICKEST_RULE = 3.2
_IDENTITY = np.array([1.0, 0, 0, 1, 0, 0])


@dataclass
class Objects:
    """Those of a page, in the order in which they are painted, with its forms opened."""

    handles: Integers
    kinds: Integers
    matrices: Floats
    """From the form that holds each one to the page."""

    def boxes(self, chosen: Integers) -> Floats:
        bounds = native.outputs("FPDFPageObj_GetBounds", self.handles[chosen].tolist(), count=len(chosen), width=4)
        return native.moved_boxes(bounds, self.matrices[chosen])


@dataclass
class Fills:
    """The filled shapes that are large enough to lie behind a character, or over it."""

    orders: Integers
    boxes: Floats
    colours: Floats
    is_solid_box: Flags


@dataclass
class Painting:
    objects: Objects
    rules: Floats
    """The box of each straight line."""
    fills: Fills
    pictures: Integers
    """Their places among the objects."""


def painting_of(page: Any, place: Place) -> Painting:
    handle = native.address_of(page)
    count = pdfium.FPDFPage_CountObjects(page)
    limits.refuse_above(count, limits.PAGE_OBJECTS, "document-page-too-full", place)
    objects = _opened(native.results("FPDFPage_GetObject", repeat(handle), range(count)), _IDENTITY, place)
    paths = np.flatnonzero(objects.kinds == pdfium.FPDF_PAGEOBJ_PATH)
    boxes = objects.boxes(paths)
    is_thin = (boxes[:, 2:] - boxes[:, :2]).min(axis=1) <= _THICKEST_RULE
    sides, fills = _shapes(objects, paths[~is_thin])
    pictures = np.flatnonzero(np.isin(objects.kinds, (pdfium.FPDF_PAGEOBJ_IMAGE, pdfium.FPDF_PAGEOBJ_SHADING)))
    return Painting(objects, np.vstack((boxes[is_thin], sides)), fills, pictures)


def _opened(handles: list[int], matrix: Floats, place: Place) -> Objects:
    """pdfium itself bounds how deep forms are nested."""
    kinds = np.array(native.results("FPDFPageObj_GetType", handles), np.int64)
    level = Objects(np.array(handles, np.int64), kinds, np.tile(matrix, (len(handles), 1)))
    parts = []
    start = 0
    count = len(handles)
    for index in np.flatnonzero(kinds == pdfium.FPDF_PAGEOBJ_FORM).tolist():
        form = handles[index]
        (inner_count,) = native.results("FPDFFormObj_CountObjects", [form])
        inner_handles = native.results("FPDFFormObj_GetObject", repeat(form), range(inner_count))
        inner = _opened(inner_handles, _product(native.matrices_of([form])[0], matrix), place)
        count += len(inner.handles)
        limits.refuse_above(count, limits.PAGE_OBJECTS, "document-page-too-full", place)
        parts += [Objects(level.handles[start:index], kinds[start:index], level.matrices[start:index]), inner]
        start = index + 1
    parts.append(Objects(level.handles[start:], kinds[start:], level.matrices[start:]))
    return Objects(
        np.concatenate([part.handles for part in parts]),
        np.concatenate([part.kinds for part in parts]),
        np.vstack([part.matrices for part in parts]),
    )


def _product(inner: Floats, outer: Floats) -> Floats:
    product = inner.reshape(3, 2) @ outer[:4].reshape(2, 2)
    product[2] += outer[4:]
    return np.clip(product.ravel(), -1e9, 1e9)


def _shapes(objects: Objects, paths: Integers) -> tuple[Floats, Fills]:
    """The sides of outlines and of thin boxes that share a path, and the filled shapes."""
    handles = objects.handles[paths]
    modes = native.outputs("FPDFPath_GetDrawMode", handles.tolist(), count=len(paths), width=2, kind=np.int32)
    is_filled, is_stroked = modes.T != 0
    counts = np.maximum(np.array(native.results("FPDFPath_CountSegments", handles.tolist()), np.int64), 0)
    if counts.sum() > limits.PAGE_OBJECTS:  # a drawing, not a table
        counts[counts > 5] = 0
    owners = np.repeat(np.arange(len(paths)), counts)
    numbers = np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]
    segments = native.results("FPDFPath_GetPathSegment", handles[owners].tolist(), numbers.tolist())
    kinds = np.array(native.results("FPDFPathSegment_GetType", segments), np.int64)
    points = native.moved(native.points_of(segments), native.matrices_of(handles.tolist())[owners])
    points = native.moved(points, objects.matrices[paths][owners])

    previous = np.roll(points, 1, axis=0)
    sides = np.hstack((np.minimum(points, previous), np.maximum(points, previous)))
    is_start = (kinds == pdfium.FPDF_SEGMENT_MOVETO) | (numbers == 0)
    is_straight = (kinds == pdfium.FPDF_SEGMENT_LINETO) & ~is_start & (np.abs(points - previous).min(axis=1) < 0.5)

    starts = np.flatnonzero(is_start)
    outlines = np.hstack((np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)))
    is_box = np.logical_and.reduceat(is_straight | is_start, starts) & (np.diff(starts, append=len(points)) <= 6)
    is_thin = (outlines[:, 2:] - outlines[:, :2]).min(axis=1) <= _THICKEST_RULE
    owner = owners[starts]
    rules = np.vstack((sides[is_straight & is_stroked[owners]], outlines[is_thin & is_filled[owner]]))

    is_wide_fill = ~is_thin & is_filled[owner]
    owner = owner[is_wide_fill]
    is_alone = np.bincount(owner, minlength=len(paths))[owner] == 1  # or one may be a hole in another
    colours = native.colours_of(handles[owner].tolist())
    is_clear = np.array(native.results("FPDFPageObj_HasTransparency", handles[owner].tolist()), bool)
    return rules, Fills(paths[owner], outlines[is_wide_fill], colours, is_box[is_wide_fill] & is_alone & ~is_clear)


def clip_boxes(objects: Objects, chosen: Integers) -> Floats:
    """The box outside which nothing of each object shows. pdfium drops a plain clip that cuts nothing off."""
    boxes = np.tile([-np.inf, -np.inf, np.inf, np.inf], (len(chosen), 1))
    clips = native.results("FPDFPageObj_GetClipPath", objects.handles[chosen].tolist())
    path_counts = np.array(native.results("FPDFClipPath_CountPaths", clips), np.int64)
    clipped = np.flatnonzero(path_counts > 0)
    innermost = path_counts[clipped] - 1
    clip_handles = np.array(clips, np.int64)[clipped]
    counts = np.array(native.results("FPDFClipPath_CountPathSegments", clip_handles.tolist(), innermost.tolist()))
    is_box = (counts == 4) | (counts == 5)
    clipped = clipped[is_box]
    arguments = clip_handles[is_box].tolist(), innermost[is_box].tolist()
    corners = [
        native.points_of(native.results("FPDFClipPath_GetPathSegment", *arguments, repeat(corner))) for corner in (0, 2)
    ]
    boxes[clipped] = native.moved_boxes(np.hstack(corners), objects.matrices[chosen[clipped]])
    return boxes
