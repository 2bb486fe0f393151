"""What pdfium knows of a page, as arrays. Boxes are left, bottom, right and top, in the page's own coordinates.

A page takes thousands of calls, so each function of pdfium is mapped over plain addresses, and writes straight into an
array. That is several times as fast as pypdfium2's own wrappers.
"""

import ctypes
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import repeat
from typing import Any

import numpy as np
import pypdfium2.raw as pdfium
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]

_HYPHENS = (0x2, 0xAD, 0xFFFE)
"""What pdfium makes of a hyphen at the end of a line, and what some fonts call any hyphen."""


@dataclass
class Characters:
    """Those that leave ink, in pdfium's order. A run is a string that was drawn at one go."""

    codes: Integers
    boxes: Floats
    follows_blank: Flags
    """Whether pdfium sees a space or a line's end before it."""
    space_boxes: Floats
    """That of the space that was really typed before it, or zeros."""
    runs: Integers
    """The index of each one's run."""
    run_objects: list[int]
    run_matrices: Floats
    run_sizes: Floats


def address_of(handle: Any) -> int:
    return ctypes.cast(handle, ctypes.c_void_p).value or 0


@cache
def _function(name: str) -> Any:
    declared = getattr(pdfium, name)
    arguments = [kind if kind is ctypes.c_int else ctypes.c_void_p for kind in declared.argtypes]
    returned = ctypes.c_size_t if hasattr(declared.restype, "contents") else declared.restype
    return ctypes.PYFUNCTYPE(returned, *arguments)(address_of(declared))


def results(name: str, *arguments: Iterable[int]) -> list[Any]:
    """What a function returns for each set of arguments."""
    return list(map(_function(name), *arguments))


def outputs(name: str, *arguments: Iterable[int], count: int, width: int, kind: type = np.float32) -> Floats:
    """The `width` numbers that a function writes at each call, be it to one structure or to a pointer for each."""
    written: NDArray[Any] = np.zeros((count, width), kind)
    start = written.ctypes.data
    pointer_count = len(_function(name).argtypes) - len(arguments)
    pointers = [
        range(start + index * written.itemsize, start + written.nbytes, width * written.itemsize)
        for index in range(pointer_count)
    ]
    results(name, *arguments, *pointers)
    return np.where(np.isfinite(written), written, 0).astype(np.float64)


def characters_of(text_page: Any, count: int) -> Characters:
    page = repeat(address_of(text_page))
    codes = _codes(text_page, count)
    is_blank = np.isin(codes, (9, 10, 13, 0x20, 0xA0, 0x202F, 0xF020)) | ((codes >= 0x2000) & (codes <= 0x200B))
    inked = np.flatnonzero(~is_blank)
    indices = inked.tolist()
    boxes = outputs("FPDFText_GetLooseCharBox", page, indices, count=len(indices), width=4)

    follows_blank = np.diff(inked, prepend=inked[:1]) > 1
    after_space = np.flatnonzero(follows_blank & (codes[inked - 1] != 10))
    generated = np.array(results("FPDFText_IsGenerated", page, (inked[after_space] - 1).tolist()))
    after_typed = after_space[generated == 0]
    typed = (inked[after_typed] - 1).tolist()
    space_boxes = np.zeros_like(boxes)
    space_boxes[after_typed] = outputs("FPDFText_GetLooseCharBox", page, typed, count=len(typed), width=4)

    objects = np.array(results("FPDFText_GetTextObject", page, indices), np.int64)
    starts_run = np.diff(objects, prepend=-1) != 0
    firsts = inked[starts_run].tolist()
    matrices = outputs("FPDFText_GetMatrix", page, firsts, count=len(firsts), width=6)
    font_sizes = np.nan_to_num(np.array(results("FPDFText_GetFontSize", page, firsts)), posinf=0, neginf=0)
    matrices[font_sizes < 0, :4] *= -1
    return Characters(
        codes=codes[inked],
        boxes=boxes,
        follows_blank=follows_blank,
        space_boxes=space_boxes,
        runs=np.cumsum(starts_run) - 1,
        run_objects=objects[starts_run].tolist(),
        run_matrices=matrices,
        run_sizes=np.abs(font_sizes) * np.hypot(matrices[:, 2], matrices[:, 3]),
    )


def _codes(text_page: Any, count: int) -> Integers:
    """One for each of pdfium's characters. One that the font does not name is U+FFFD."""
    buffer = (ctypes.c_ushort * (2 * count + 1))()
    written = pdfium.FPDFText_GetText(text_page, 0, count, buffer)
    if written == count + 1:
        codes: Integers = np.frombuffer(bytes(buffer), np.uint16, count).astype(np.int64)
    else:  # the text leaves some characters out
        codes = np.array(results("FPDFText_GetUnicode", repeat(address_of(text_page)), range(count)), np.int64)
    codes[np.isin(codes, _HYPHENS)] = ord("-")
    is_control = (codes < 0x20) & ~np.isin(codes, (9, 10, 13))
    is_surrogate = (codes >= 0xD800) & (codes <= 0xDFFF)
    codes[is_control | is_surrogate | (codes > 0x10FFFF)] = 0xFFFD
    return codes


def points_of(segments: list[int]) -> Floats:
    return outputs("FPDFPathSegment_GetPoint", segments, count=len(segments), width=2)


def matrices_of(objects: list[int]) -> Floats:
    return outputs("FPDFPageObj_GetMatrix", objects, count=len(objects), width=6)


def colours_of(objects: list[int], name: str = "FPDFPageObj_GetFillColor") -> Floats:
    """Red, green, blue and opacity, from 0 to 255."""
    return outputs(name, objects, count=len(objects), width=4, kind=np.uint32)


def moved(points: Floats, matrices: Floats) -> Floats:
    """By one matrix, or by one for each point."""
    a, b, c, d, e, f = matrices.T
    x, y = points.T
    return np.column_stack((a * x + c * y + e, b * x + d * y + f))


def moved_boxes(boxes: Floats, matrices: Floats) -> Floats:
    corners = moved(boxes[:, :2], matrices), moved(boxes[:, 2:], matrices)
    return np.hstack((np.minimum(*corners), np.maximum(*corners)))
