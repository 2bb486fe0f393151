"""The text of a Word paragraph as it would print. python-docx's own leaves out insertions and content controls."""

import re
from collections.abc import Iterator
from typing import Any

from firecheck.readers.calculations.documents.texts import raised

WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_UNPRINTED = {WORD + "del", WORD + "moveFrom", WORD + "pPr", WORD + "sdtPr", _FALLBACK}
_MARKS = {WORD + "tab": "\t", WORD + "ptab": "\t", WORD + "br": "\n", WORD + "cr": "\n", WORD + "noBreakHyphen": "-"}
_OFF = ("0", "false", "off")
_UNSHADED = (None, "auto", "FFFFFF", "ffffff")


def setting(element: Any, group: str, name: str, attribute: str = "val") -> str | None:
    """Such as a cell's `tcPr`, `gridSpan`. It is empty if it is there with no value."""
    settings = element.find(WORD + group)
    stated = None if settings is None else settings.find(WORD + name)
    return None if stated is None else str(stated.get(WORD + attribute, ""))


def children(element: Any, names: tuple[str, ...]) -> Iterator[Any]:
    """Those with these names, through whatever wraps them: content controls, insertions, links and fields."""
    tags = [WORD + name for name in names]
    for child in element:
        if child.tag in tags or (child.tag == _MATH + "r" and "r" in names):
            yield child
        elif child.tag not in _UNPRINTED and not _is_placeholder(child):
            yield from children(child, names)


def _is_placeholder(element: Any) -> bool:
    """A content control that nobody filled in shows a prompt. One around a cell still holds its place."""
    if element.tag != WORD + "sdt" or setting(element, "sdtPr", "showingPlcHdr") in (None, *_OFF):
        return False
    return element.find(f".//{WORD}tc") is None


class Printer:
    def __init__(self, styles: Any) -> None:
        self._styles = {style.get(WORD + "styleId"): style for style in styles.iter(WORD + "style")}
        self._is_hiding: dict[str | None, bool] = {None: False}
        self.hidden: list[str] = []
        """The texts that were left out."""

    @staticmethod
    def text_boxes(paragraph: Any) -> Iterator[Any]:
        if next(paragraph.iter(WORD + "txbxContent"), None) is not None:
            yield from children(paragraph, ("txbxContent",))

    def text(self, paragraph: Any) -> str:
        """With its tabs and line breaks."""
        paragraph_style = setting(paragraph, "pPr", "pStyle")
        texts = []
        for run in children(paragraph, ("r",)):
            text = "".join(map(_printed, run))
            if self._is_hidden(run, paragraph, paragraph_style):
                self.hidden += text.split()
            else:
                texts.append(raised(text) if setting(run, "rPr", "vertAlign") == "superscript" else text)
        return "".join(texts)

    def _is_hidden(self, run: Any, paragraph: Any, paragraph_style: str | None) -> bool:
        if run.find(WORD + "rPr") is None:
            return self._hides(paragraph_style)
        if (setting(run, "rPr", "color") or "").upper() == "FFFFFF" and not _may_be_shaded(run, paragraph):
            return True
        vanish = setting(run, "rPr", "vanish")
        if vanish is not None:
            return vanish not in _OFF
        return self._hides(setting(run, "rPr", "rStyle")) or self._hides(paragraph_style)

    def _hides(self, style_id: str | None) -> bool:
        if style_id not in self._is_hiding:
            self._is_hiding[style_id] = False
            style = self._styles.get(style_id)
            for _ in range(20):  # styles may be based on each other in a circle
                if style is None:
                    break
                if (vanish := setting(style, "rPr", "vanish")) is not None:
                    self._is_hiding[style_id] = vanish not in _OFF
                    break
                parent = style.find(WORD + "basedOn")
                style = None if parent is None else self._styles.get(parent.get(WORD + "val"))
        return self._is_hiding[style_id]


def _printed(element: Any) -> str:
    if element.tag in (WORD + "t", _MATH + "t"):
        return re.sub(r"[\r\n]", " ", element.text or "")
    if element.tag == WORD + "sym":
        code = element.get(WORD + "char", "")
        return chr(0xF000 + int(code[-2:], 16)) if re.fullmatch("[0-9A-Fa-f]{2,4}", code) else ""
    return _MARKS.get(element.tag, "")


def _may_be_shaded(run: Any, paragraph: Any) -> bool:
    """Whether white text may stand on a colour. A table's style may shade its first row."""
    if setting(run, "rPr", "highlight") or setting(run, "rPr", "shd", "fill") not in _UNSHADED:
        return True
    if setting(paragraph, "pPr", "shd", "fill") not in _UNSHADED:
        return True
    for holder in paragraph.iterancestors(WORD + "tc", WORD + "tr", WORD + "tbl", WORD + "txbxContent"):
        if holder.tag == WORD + "txbxContent":
            return True
        if any(setting(holder, group, "shd", "fill") not in _UNSHADED for group in ("tcPr", "tblPr")):
            return True
        if holder.tag == WORD + "tr" and next(holder.itersiblings(WORD + "tr", preceding=True), None) is None:
            return True
    return False
