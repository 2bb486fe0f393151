"""The notes that show when the pointer rests on a cell. Ours follow the user's own text, and can be taken out again."""

import re
from collections.abc import Mapping

from firecheck.writers.editing.xlsx.package import (
    MAIN,
    RELATIONSHIP_ID,
    SPREADSHEET_TYPE,
    Element,
    add_child,
    add_text,
)
from firecheck.writers.editing.xlsx.sheet import OpenSheet, address, position_of

OPENING = "[firecheck]"
"""How our part of a note starts."""
_NO_COMMENTS = f'<comments xmlns="{MAIN}"><authors/><commentList/></comments>'.encode()
_BOXES_TYPE = "application/vnd.openxmlformats-officedocument.vmlDrawing"
_NAMESPACES = (
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"'
    ' xmlns:x="urn:schemas-microsoft-com:office:excel"'
)
_NO_BOXES = '<xml {namespaces}><o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="{block}"/></o:shapelayout></xml>'
_BOX_TYPE = f"""<v:shapetype {_NAMESPACES} id="_x0000_t202" coordsize="21600,21600" o:spt="202"
 path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/>
</v:shapetype>"""
_BOX = """<v:shape {namespaces} id="_x0000_s{number}" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto"
 style="position:absolute;margin-left:60pt;margin-top:2pt;width:300pt;height:{height}pt;z-index:1;visibility:hidden">
<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>
<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox>
<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill>
<x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData></v:shape>"""
_SHAPE = re.compile(rb"<(?:\w+:)?shape\s.*?</(?:\w+:)?shape>", re.DOTALL)
_CELL_OF_SHAPE = re.compile(rb"<(?:\w+:)?(Row|Column)(?:\s[^<>]*)?>\s*(\d+)")
_SHAPE_NUMBER = re.compile(rb"_x0000_s(\d+)")
_SHAPES_IN_A_BLOCK = 1024
_LINE_HEIGHT = 13
_LINE_LENGTH = 55

Position = tuple[int, int]


def add_notes(sheet: OpenSheet, notes: Mapping[Position, str]) -> None:
    """A cell with a threaded conversation gets none, since Excel keeps that note for itself."""
    if not notes:
        return
    package = sheet.package
    part = _comments_part(sheet)
    if part is None:
        part, _ = package.add(
            sheet.part, "comments", "xl/comments{}.xml", f"{SPREADSHEET_TYPE}.comments+xml", _NO_COMMENTS
        )
    authors = package.root(part).find("{*}authors")
    comments = package.root(part).find("{*}commentList")
    names = [author.text or "" for author in authors]
    if "firecheck" not in names:
        add_child(authors, "author").text = "firecheck"
        names.append("firecheck")
    existing = {comment.get("ref"): comment for comment in comments}
    boxes = {}
    for position, note in notes.items():
        comment = existing.get(address(*position))
        if comment is None:
            comment = add_child(comments, "comment", ref=address(*position), authorId=names.index("firecheck"))
            _append(add_child(comment, "text"), f"{OPENING} {note}")
            boxes[position] = note
        elif not names[int(comment.get("authorId", 0))].startswith("tc="):
            _append(comment.find("{*}text"), f"\n{OPENING} {note}")
    _add_boxes(sheet, boxes)


def remove_notes(sheet: OpenSheet) -> dict[Position, str]:
    """Takes ours out, and gives what they said."""
    part = _comments_part(sheet)
    if part is None:
        return {}
    comments = sheet.package.root(part).find("{*}commentList")
    removed = {}
    emptied = set()
    for comment in list(comments):
        pieces = list(comment.iterfind(".//{*}t"))
        users_text, opening, our_text = "".join(piece.text or "" for piece in pieces).partition(OPENING)
        if not opening:
            continue
        position = position_of(comment.get("ref"))
        removed[position] = our_text
        if users_text.strip():
            _cut(pieces, len(users_text.removesuffix("\n")))
        else:
            comments.remove(comment)
            emptied.add(position)
    if emptied:
        _remove_boxes(sheet, emptied)
        if len(comments) == 0:
            sheet.package.remove(sheet.part, part)
    return removed


def _comments_part(sheet: OpenSheet) -> str | None:
    return next(iter(sheet.package.related(sheet.part, "comments").values()), None)


def _append(text: Element, addition: str) -> None:
    """A text is either plain or made of runs."""
    plain = text.find("{*}t")
    if plain is not None:
        addition = (plain.text or "") + addition
        text.remove(plain)
    run = add_child(text, "r")
    text.insert(len(text.findall("{*}r")) - 1, run)  # before any phonetic hints
    add_text(run, addition)


def _cut(pieces: list[Element], length: int) -> None:
    """Keeps so many characters of a text, each run with its format."""
    for piece in pieces:
        text = piece.text or ""
        piece.text = text[: max(length, 0)]
        if length <= 0:
            run = piece.getparent()
            run.getparent().remove(run)
        length -= len(text)


def _boxes_part(sheet: OpenSheet) -> str | None:
    """It also holds the sheet's buttons. Excel's own is not always well-formed, so it is edited as text."""
    drawing = sheet.root.find("{*}legacyDrawing")
    if drawing is None:
        return None
    return sheet.package.related(sheet.part, "vmlDrawing").get(drawing.get(RELATIONSHIP_ID))


def _add_boxes(sheet: OpenSheet, notes: Mapping[Position, str]) -> None:
    package = sheet.package
    part = _boxes_part(sheet)
    if part is None:
        all_boxes = b"".join(content for name, content in package.parts.items() if name.endswith(".vml"))
        block = _last_number(all_boxes) // _SHAPES_IN_A_BLOCK + 1
        empty = _NO_BOXES.format(namespaces=_NAMESPACES, block=block).encode()
        part, relation_id = package.add(sheet.part, "vmlDrawing", "xl/drawings/vmlDrawing{}.vml", _BOXES_TYPE, empty)
        sheet.child("legacyDrawing").set(RELATIONSHIP_ID, relation_id)
        last_number = block * _SHAPES_IN_A_BLOCK
    else:
        last_number = max(_last_number(package.parts[part]), _SHAPES_IN_A_BLOCK)
    before_end, end, after_end = package.parts[part].rpartition(b"</xml>")
    shapes = [] if b'"_x0000_t202"' in before_end else [_BOX_TYPE]
    for number, ((row, column), note) in enumerate(notes.items(), start=last_number + 1):
        lines = sum(len(line) // _LINE_LENGTH + 1 for line in note.splitlines())
        height = (lines + 2) * _LINE_HEIGHT
        shapes.append(_BOX.format(namespaces=_NAMESPACES, number=number, height=height, row=row, column=column))
    package.put(part, before_end + "".join(shapes).encode() + end + after_end)


def _last_number(boxes: bytes) -> int:
    return max(map(int, _SHAPE_NUMBER.findall(boxes)), default=0)


def _remove_boxes(sheet: OpenSheet, positions: set[Position]) -> None:
    def unless_removed(shape: re.Match[bytes]) -> bytes:
        cell = {name: int(number) for name, number in _CELL_OF_SHAPE.findall(shape[0])}
        return b"" if (cell.get(b"Row"), cell.get(b"Column")) in positions else shape[0]

    part = _boxes_part(sheet)
    if part is None:
        return
    sheet.package.put(part, _SHAPE.sub(unless_removed, sheet.package.parts[part]))
    if not _SHAPE.search(sheet.package.parts[part]):
        sheet.package.remove(sheet.part, part)
        sheet.root.remove(sheet.child("legacyDrawing"))
