"""The parts of a workbook's archive, and the relationships between them."""

import io
import posixpath
import re
import zipfile
from collections.abc import Sequence
from itertools import count
from typing import Any

from lxml import etree

from firecheck.readers.tables.workbooks.archive import Archive

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
RELATIONSHIP_ID = f"{{{RELATIONSHIPS}}}id"
SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_NO_RELATIONSHIPS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'
_CONTENT_TYPES = "[Content_Types].xml"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Element = Any
"""One of lxml's, which keeps the prefixes of namespaces. Excel refuses a file in which they have changed."""


def parsed(xml: bytes | str) -> Element:
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False, huge_tree=True))


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def add_child(parent: Element, name: str, /, **attributes: object) -> Element:
    """As its last, and in its namespace."""
    tag = etree.QName(etree.QName(parent).namespace, name)
    return etree.SubElement(parent, tag, {key: xml_text(str(value)) for key, value in attributes.items()})


def child_in_order(parent: Element, name: str, order: Sequence[str]) -> Element:
    """The child of that name. If there is none, it is made in the place that the format's `order` gives it."""
    existing = parent.find(f"{{*}}{name}")
    if existing is not None:
        return existing
    earlier_names = order[: order.index(name)]
    earlier = [position for position, other in enumerate(parent) if local_name(other) in earlier_names]
    child = add_child(parent, name)
    parent.insert(earlier[-1] + 1 if earlier else 0, child)
    return child


def add_text(parent: Element, text: str) -> None:
    element = add_child(parent, "t")
    element.text = xml_text(text)
    element.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")


def xml_text(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def _canonical(root: Element) -> bytes:
    xml: bytes = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
    return xml


class Package:
    """The bytes of each part by its name. A part that was opened as XML is written anew only if it has changed."""

    def __init__(self, raw: bytes, file: str) -> None:
        listed_parts = Archive(raw, file).parts
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            self.parts = {name: archive.read(listed) for name, listed in listed_parts.items()}
        self._roots: dict[str, Element] = {}

    def root(self, part: str) -> Element:
        if part not in self._roots:
            self._roots[part] = parsed(self.parts[part])
        return self._roots[part]

    def put(self, part: str, content: bytes) -> None:
        self.parts[part] = content
        self._roots.pop(part, None)

    def add(self, owner: str, kind: str, name_pattern: str, content_type: str, content: bytes) -> tuple[str, str]:
        """A new part that `owner` relates to. Gives its name, with a free number for `{}`, and the relation's id."""
        taken = {part.lower() for part in self.parts}
        part = next(name for name in map(name_pattern.format, count(1)) if name.lower() not in taken)
        self.parts[part] = content
        add_child(self.root(_CONTENT_TYPES), "Override", PartName=f"/{part}", ContentType=content_type)
        self.parts.setdefault(_relations_part(owner), _NO_RELATIONSHIPS)
        relations = self.root(_relations_part(owner))
        ids = {relation.get("Id") for relation in relations}
        relation_id = next(name for name in map("rId{}".format, count(len(ids) + 1)) if name not in ids)
        target = posixpath.relpath(f"/{part}", posixpath.dirname(f"/{owner}"))
        add_child(relations, "Relationship", Id=relation_id, Type=f"{RELATIONSHIPS}/{kind}", Target=target)
        return part, relation_id

    def remove(self, owner: str, part: str) -> None:
        for relation in self._relations(owner):
            if _target(owner, relation) == part:
                relation.getparent().remove(relation)
        for override in list(self.root(_CONTENT_TYPES)):
            if override.get("PartName") == f"/{part}":
                override.getparent().remove(override)
        del self.parts[part]

    def related(self, owner: str, kind: str) -> dict[str, str]:
        """The parts of one kind that a part relates to, by the ids of the relations."""
        parts = {}
        for relation in self._relations(owner):
            if relation.get("Type", "").endswith(f"/{kind}") and _target(owner, relation) in self.parts:
                parts[relation.get("Id")] = _target(owner, relation)
        return parts

    def _relations(self, owner: str) -> list[Element]:
        part = _relations_part(owner)
        return list(self.root(part)) if part in self.parts else []

    def saved(self) -> bytes:
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as archive:
            for part in self.parts:
                # A fixed date, so that the same edits give the same file.
                archive.writestr(zipfile.ZipInfo(part), self._content(part), zipfile.ZIP_DEFLATED)
        return copy.getvalue()

    def _content(self, part: str) -> bytes:
        original = self.parts[part]
        if part not in self._roots:
            return original
        edited = _canonical(self._roots[part])
        return original if edited == _canonical(parsed(original)) else edited


def _relations_part(owner: str) -> str:
    folder, name = posixpath.split(owner)
    return f"{folder}/_rels/{name}.rels"


def _target(owner: str, relation: Element) -> str:
    folder = posixpath.dirname(f"/{owner}")
    return str(posixpath.normpath(posixpath.join(folder, relation.get("Target", "")))).lstrip("/")
