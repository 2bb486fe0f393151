"""Measures the texts of an SVG by the widths of Helvetica, from Adobe's font metrics."""

import re
import unicodedata
from itertools import combinations
from xml.etree import ElementTree

_WIDTHS = """
278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 278 278 584 584
584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611 722 667 944 667 667 611 278
278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500
500 334 260 334 584
"""
HELVETICA = {chr(code): int(width) / 1000 for code, width in enumerate(_WIDTHS.split(), 32)} | {"…": 1.0}


def svgs_in(html):
    return re.findall(r"(?s)<svg.*?</svg>", html)


def texts_of(svg, colour=None):
    texts = ElementTree.fromstring(svg).findall("{*}text")
    return [text.text or "" for text in texts if colour in (None, text.get("fill"))]


def _box(text):
    x, y, size = (float(text.get(name)) for name in ("x", "y", "font-size"))
    plain_letters = [unicodedata.normalize("NFD", letter)[0] for letter in text.text or ""]
    width = size * sum(HELVETICA.get(letter, 0.556) for letter in plain_letters)
    before = width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    above, below = 0.78 * size, 0.21 * size
    if text.get("transform"):
        return x - above, y + before - width, x + below, y + before
    return x - before, y - above, x - before + width, y + below


def overprinted(svg):
    """The pairs of texts that overlap, and the texts that run off the drawing."""
    root = ElementTree.fromstring(svg)
    _, _, width, height = map(float, root.get("viewBox").split())
    boxes = [(text.text, *_box(text)) for text in root.findall("{*}text")]
    faults = [text for text, left, top, right, bottom in boxes if min(left, top, width - right, height - bottom) < 0]
    for first, second in combinations(boxes, 2):
        if first[1] < second[3] and second[1] < first[3] and first[2] < second[4] and second[2] < first[4]:
            faults.append((first[0], second[0]))
    return faults
