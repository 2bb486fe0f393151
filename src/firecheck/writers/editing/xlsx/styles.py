"""A workbook's cell formats. Those that it has never change: a cell that is to look otherwise gets a variant."""

from collections.abc import Mapping
from copy import deepcopy
from typing import NamedTuple

from firecheck.writers.editing.xlsx.package import MAIN, Element, add_child, child_in_order

GENERAL, SHORT_DATE, TEXT = 0, 14, 49
"""Number formats that every workbook has."""
PLAIN_NUMBERS = (0, 1, 2, 3, 4)
"""Those that show a number with no unit and no scale."""
BARE_STYLES = f"""<styleSheet xmlns="{MAIN}">
<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs></styleSheet>""".encode()
_LINK_COLOUR = "FF0563C1"
_BORDER_COLOUR = "FFD0D0D0"
_LISTS = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs")
_CHANGED_LISTS = ("fonts", "fills", "borders", "cellXfs")
_WITHIN_A_FORMAT = ("alignment", "protection", "extLst")

Colour = tuple[tuple[str, str], ...]
"""The attributes that state one: `rgb`, or `theme` and `tint`. Empty for none."""


class Look(NamedTuple):
    """What is to differ from a format. None and False leave it as it is."""

    fill: Colour | None = None
    number_format: int | None = None
    bold: bool = False
    link: bool = False
    wrapped: bool = False
    unlocked: bool = False
    boxed: bool = False
    """With a light border, unless it has one. A fill hides the grid."""


def rgb(colour: str) -> Colour:
    return (("rgb", f"FF{colour}"),)


def _shape(element: Element) -> object:
    """What two elements that say the same have in common."""
    return element.tag, sorted(element.attrib.items()), [_shape(child) for child in element]


class Styles:
    """Formats go by their numbers, as cells name them."""

    def __init__(self, root: Element) -> None:
        self._lists: Mapping[str, Element] = {name: child_in_order(root, name, _LISTS) for name in _CHANGED_LISTS}
        self._variants: dict[tuple[int, Look], int] = {}

    def _format(self, style: int) -> Element:
        formats = self._lists["cellXfs"]
        return formats[style if style < len(formats) else 0]

    def number_format(self, style: int) -> int:
        return int(self._format(style).get("numFmtId", 0))

    def fill(self, style: int) -> Colour | None:
        """None for a pattern or a gradient, which no one colour tells."""
        fill = self._lists["fills"][int(self._format(style).get("fillId", 0))]
        if fill.find("{*}gradientFill") is not None:
            return None
        pattern = fill.find("{*}patternFill")
        if pattern is None or pattern.get("patternType", "none") == "none":
            return ()
        colour = pattern.find("{*}fgColor")
        if pattern.get("patternType") != "solid" or colour is None:
            return None
        return tuple(colour.attrib.items())

    def variant(self, style: int, look: Look) -> int:
        if (style, look) not in self._variants:
            self._variants[style, look] = self._number_of("cellXfs", self._changed(deepcopy(self._format(style)), look))
        return self._variants[style, look]

    def _changed(self, cell_format: Element, look: Look) -> Element:
        if look.fill is not None:
            cell_format.attrib.update({"fillId": str(self._solid_fill(look.fill)), "applyFill": "1"})
        if look.number_format is not None:
            cell_format.attrib.update({"numFmtId": str(look.number_format), "applyNumberFormat": "1"})
        if look.bold or look.link:
            font = self._font(int(cell_format.get("fontId", 0)), look)
            cell_format.attrib.update({"fontId": str(font), "applyFont": "1"})
        if look.boxed and cell_format.get("borderId", "0") == "0":
            cell_format.attrib.update({"borderId": str(self._light_border()), "applyBorder": "1"})
        if look.wrapped:
            alignment = child_in_order(cell_format, "alignment", _WITHIN_A_FORMAT)
            alignment.attrib.update({"wrapText": "1", "vertical": "top"})
            cell_format.set("applyAlignment", "1")
        if look.unlocked:
            child_in_order(cell_format, "protection", _WITHIN_A_FORMAT).set("locked", "0")
            cell_format.set("applyProtection", "1")
        return cell_format

    def _solid_fill(self, colour: Colour) -> int:
        if not colour:
            return 0
        fill = self._new("fills", "fill")
        pattern = add_child(fill, "patternFill", patternType="solid")
        add_child(pattern, "fgColor", **dict(colour))
        add_child(pattern, "bgColor", indexed=64)
        return self._number_of("fills", fill)

    def _light_border(self) -> int:
        border = self._new("borders", "border")
        for side in ("left", "right", "top", "bottom"):
            add_child(add_child(border, side, style="thin"), "color", rgb=_BORDER_COLOUR)
        return self._number_of("borders", border)

    def _new(self, list_name: str, name: str) -> Element:
        """One that is not in the list yet."""
        element = add_child(self._lists[list_name], name)
        self._lists[list_name].remove(element)
        return element

    def _font(self, number: int, look: Look) -> int:
        font = deepcopy(self._lists["fonts"][number])
        order = ("b", "i", "strike", "u", "vertAlign", "sz", "color")
        if look.bold:
            child_in_order(font, "b", order).attrib.clear()
        if look.link:
            child_in_order(font, "u", order).attrib.clear()
            colour = child_in_order(font, "color", order)
            colour.attrib.clear()
            colour.set("rgb", _LINK_COLOUR)
        return self._number_of("fonts", font)

    def _number_of(self, list_name: str, element: Element) -> int:
        """It is added to the list, unless its like is there."""
        listed = self._lists[list_name]
        shape = _shape(element)
        for number, other in enumerate(listed):
            if other.attrib == element.attrib and _shape(other) == shape:
                return number
        listed.append(element)
        listed.set("count", str(len(listed)))
        return len(listed) - 1
