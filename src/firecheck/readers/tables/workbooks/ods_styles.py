"""The styles of an OpenDocument workbook: what they hide, strike out and show beside a number."""

import math
import re
from collections.abc import Mapping
from xml.etree.ElementTree import Element

from firecheck.models.unit_definitions import INCH, MILLIMETRE
from firecheck.readers.tables.workbooks.number_formats import GENERAL, FormatSection, NumberFormat, trimmed
from firecheck.readers.tables.workbooks.sheet import CellStyle

_POINT = INCH / 72
_LENGTHS = {"in": INCH, "cm": 10 * MILLIMETRE, "mm": MILLIMETRE, "pt": _POINT}
_DATA_STYLES = ("number-style", "percentage-style", "currency-style", "text-style")
_DIGITS = ("number", "fraction", "scientific-number", "text-content")
_MOST_ANCESTORS = 20


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def attributes_of(element: Element) -> dict[str, str]:
    """By their names without a namespace. Of two with one name, LibreOffice's own comes last, and is kept."""
    return {name.rpartition("}")[2]: value for name, value in element.attrib.items()}


class OdsStyles:
    """Those of the workbook, by their names."""

    def __init__(self) -> None:
        self._properties: dict[tuple[str, str], dict[str, str]] = {}
        """By a style's family and name."""
        self._data_styles: dict[str, Element] = {}
        self._cell_styles: dict[str, CellStyle] = {}

    def add_all(self, styles: Element) -> None:
        for style in styles:
            properties = attributes_of(style)
            name = properties.get("name", "")
            if local_name(style) in _DATA_STYLES:
                self._data_styles[name] = style
            elif local_name(style) == "style":
                for group in style:
                    properties |= attributes_of(group)
                self._properties[properties.get("family", ""), name] = properties

    def stated(self, family: str, name: str, key: str) -> str:
        """A property of a style, or else of its nearest ancestor that has it."""
        for _ in range(_MOST_ANCESTORS):
            properties = self._properties.get((family, name))
            if properties is None:
                break
            if key in properties:
                return properties[key]
            name = properties.get("parent-style-name", "")
        return ""

    def points(self, family: str, name: str, key: str) -> float:
        """A height or a width. One that is not stated is ample."""
        length = re.fullmatch(r"(\d*\.?\d+)(in|cm|mm|pt)", self.stated(family, name, key))
        return float(length[1]) * _LENGTHS[length[2]] / _POINT if length else math.inf

    def is_struck(self, family: str, name: str) -> bool:
        lines = {self.stated(family, name, key) for key in ("text-line-through-style", "text-line-through-type")}
        return lines != {""} and "none" not in lines

    def of_cell(self, name: str) -> CellStyle:
        if name not in self._cell_styles:
            data_style = self._data_styles.get(self.stated("table-cell", name, "data-style-name"))
            shown = GENERAL if data_style is None else _number_format(data_style, self._data_styles)
            self._cell_styles[name] = CellStyle(shown, self.is_struck("table-cell", name))
        return self._cell_styles[name]


def _number_format(style: Element, data_styles: Mapping[str, Element]) -> NumberFormat:
    """A style names another for each condition, and is itself for whatever is left."""
    sections = []
    for mapping in map(attributes_of, style.iterfind("{*}map")):
        condition = re.fullmatch(r"value\(\)(<=|>=|!=|<|>|=)(-?\d+\.?\d*)", mapping.get("condition", ""))
        applied = data_styles.get(mapping.get("apply-style-name", ""))
        if condition and applied is not None:
            comparison = condition[1].replace("!=", "<>")
            sections.append(_section(applied)._replace(condition=(comparison, float(condition[2]))))
    last = _section(style)
    if local_name(style) == "text-style":
        return NumberFormat(tuple(sections), hides_text=not last.has_digits)
    return NumberFormat((*sections, last))


def _section(style: Element) -> FormatSection:
    before = after = ""
    digits = None
    for part in style:
        if local_name(part) in _DIGITS:
            digits = attributes_of(part)
        elif local_name(part) in ("text", "currency-symbol"):
            if digits is None:
                before += part.text or ""
            else:
                after += part.text or ""
    if digits is None:
        return FormatSection(has_digits=False, before=trimmed(before))
    is_decimal = "decimal-places" in digits and "min-exponent-digits" not in digits
    return FormatSection(
        before=trimmed(before),
        after=trimmed(after),
        is_percentage=local_name(style) == "percentage-style",
        thousands=round(math.log(float(digits.get("display-factor", 1)), 1000)),
        decimals=int(digits["decimal-places"]) if is_decimal else None,
    )
