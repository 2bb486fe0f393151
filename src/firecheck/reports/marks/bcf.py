"""Writes the open findings as BCF 2.1: a topic for each rule and verdict, with a viewpoint on each model."""

import io
import math
import re
import uuid
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from firecheck.models.problems import printable
from firecheck.models.project.drawing_choices import METRES_IN
from firecheck.models.results.review import Review
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.marks.entries import Entry, entries_of, map_of, summary_of
from firecheck.reports.marks.places import DrawingMap, Spot
from firecheck.reports.wording.wording import Wording

Vector = tuple[float, float, float]
_NAMESPACE = uuid.UUID("5b0f6c1e-7d52-4c0b-9a3e-2f1c8e6d4a90")
"""Every GUID is made from this and from names, so that a later check updates the same topics. It never changes."""
_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")
_TOPIC_TYPES = {"fail": "Error", "condition": "Error", "review": "Warning", "missing": "Request", "advice": "Info"}
_FINDINGS_LISTED = 50
_FIELD_OF_VIEW = 60
_CLOSE_UP = 3.0
"""Metres. What lies within this radius is seen from below, since the slab would hide it from above."""


@dataclass
class _Selection:
    """What a topic shows in one model."""

    global_ids: dict[str, None] = field(default_factory=dict)
    spots: list[Spot] = field(default_factory=list)


@dataclass
class _Topic:
    """What is said in one folder of the zip."""

    name: str
    """What its GUID is made from."""
    number: int
    status: str
    title: str
    lines: Sequence[str]
    labels: Sequence[str] = ()
    selections: dict[str, _Selection] = field(default_factory=dict)
    """By the model's file."""


def marks(review: Review, say: Wording) -> bytes:
    drawings = map_of(review, "bcf")
    topics = [_topic_of(entry, drawings, say) for entry in entries_of(Outline(review), drawings)]
    if review.doubts:
        doubts = [doubt.describe(say.lang) for doubt in review.doubts]
        topics.append(_Topic("doubts", topics[-1].number + 1 if topics else 1, "missing", say("marks.doubts"), doubts))
    version = Element("Version", VersionId="2.1")
    _add(version, "DetailedVersion", "2.1")
    files = {"bcf.version": version}
    for topic in topics:
        guid = uuid.uuid5(_NAMESPACE, printable(f"{review.solution.name}/{topic.name}"))
        while f"{guid}/markup.bcf" in files:  # two editions of one rule
            guid = uuid.uuid5(guid, "again")
        for name, root in _topic_files(topic, guid, review, drawings):
            files[f"{guid}/{name}"] = root
    return _zipped(files)


def _topic_of(entry: Entry, drawings: DrawingMap, say: Wording) -> _Topic:
    rule = entry.rule
    lines = [say.citation(rule.citation), *summary_of(entry.findings, say, _FINDINGS_LISTED)]
    if rule.note:
        lines.append(say.phrase(rule.note))
    if rule.fix and entry.status != "missing":
        lines.append(f"{say('fix' if rule.comparison else 'to-close')}: {say.phrase(rule.fix)}")
    selections: dict[str, _Selection] = defaultdict(_Selection)
    for section, id in _elements_of(entry):
        spots = drawings.spots_of(section, id)
        place = say.entity(section, id)
        for spot in spots:
            selections[spot.file].spots.append(spot)
        if spots and place and _GLOBAL_ID.fullmatch(place.global_id):
            selections[spots[0].file].global_ids[place.global_id] = None
    for ring in entry.regions:
        selections[ring[0].file].spots += ring
    # A condition is the same topic as the failure that it becomes at its own stage.
    name = f"{rule.pack}/{rule.id}/{'fail' if entry.status == 'condition' else entry.status}"
    return _Topic(name, entry.number, entry.status, entry.heading(say), lines, [rule.id], selections)


def _elements_of(entry: Entry) -> Iterator[tuple[str, str]]:
    """Those that lack a key; or else its subjects, and the outlets that flow where it is not met."""
    for finding in entry.findings:
        if entry.status == "missing":
            yield from ((need.section, need.element) for need in finding.needs if need.element)
        else:
            yield finding.rule.subjects, finding.subject
    if entry.rule.subjects not in ("sprinklers", "hoses", "pipes", "nodes", "valves"):
        for area in entry.areas:
            yield from (("sprinklers", node) for node in area.case.sprinklers)
            yield from (("hoses", node) for node in area.case.hoses)


def _topic_files(topic: _Topic, guid: uuid.UUID, review: Review, drawings: DrawingMap) -> Iterator[tuple[str, Element]]:
    """The schema fixes the order of the elements."""
    markup = Element("Markup")
    header = SubElement(markup, "Header")
    for file in topic.selections or drawings.files:
        _add(SubElement(header, "File", isExternal="true"), "Filename", PurePath(file).name)
    body = SubElement(markup, "Topic", Guid=str(guid), TopicType=_TOPIC_TYPES[topic.status], TopicStatus="Open")
    _add(body, "Title", topic.title)
    _add(body, "Index", str(topic.number))
    for label in topic.labels:
        _add(body, "Labels", label)
    _add(body, "CreationDate", f"{review.date.isoformat()}T12:00:00Z")
    _add(body, "CreationAuthor", "firecheck")
    _add(body, "Description", *topic.lines)
    for position, (file, selection) in enumerate(topic.selections.items()):
        name = f"viewpoint-{position + 1}.bcfv" if position else "viewpoint.bcfv"
        view_guid = str(uuid.uuid5(guid, name))
        _add(SubElement(markup, "Viewpoints", Guid=view_guid), "Viewpoint", name)
        yield name, _viewpoint(view_guid, selection, METRES_IN[drawings.units[file]])
    yield "markup.bcf", markup


def _viewpoint(guid: str, selection: _Selection, metres: float) -> Element:
    """`metres` is the size of the model's unit. A camera is always in metres."""
    root = Element("VisualizationInfo", Guid=guid)
    components = SubElement(root, "Components")
    if selection.global_ids:
        selected = SubElement(components, "Selection")
        for global_id in selection.global_ids:
            SubElement(selected, "Component", IfcGuid=global_id)
    SubElement(components, "Visibility", DefaultVisibility="true")
    points = [(spot.point[0] * metres, spot.point[1] * metres, spot.elevation or 0.0) for spot in selection.spots]
    camera = SubElement(root, "PerspectiveCamera")
    for tag, vector in zip(("CameraViewPoint", "CameraDirection", "CameraUpVector"), _camera(points), strict=True):
        coordinates = SubElement(camera, tag)
        for axis, value in zip("XYZ", vector, strict=True):
            _add(coordinates, axis, f"{value:.6f}")
    _add(camera, "FieldOfView", str(_FIELD_OF_VIEW))
    return root


def _camera(points: Sequence[Vector]) -> tuple[Sequence[float], Vector, Vector]:
    """Where it stands, where it looks and which way is up, for all the points to be in view."""
    centre = [(min(axis) + max(axis)) / 2 for axis in zip(*points, strict=True)]
    radius = max(math.dist(point, centre) for point in points) + 1.0
    rise = 1 if radius < _CLOSE_UP else -1
    direction = (2 / 3, 2 / 3, rise / 3)
    up = (-rise / math.sqrt(18), -rise / math.sqrt(18), 4 / math.sqrt(18))
    distance = radius / math.sin(math.radians(_FIELD_OF_VIEW / 2))
    return [middle - distance * along for middle, along in zip(centre, direction, strict=True)], direction, up


def _add(parent: Element, tag: str, *lines: str) -> None:
    """XML cannot hold control characters, even escaped."""
    SubElement(parent, tag).text = "\n".join(map(printable, lines))


def _zipped(files: dict[str, Element]) -> bytes:
    """With no time in it, so that the same review gives the same bytes."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, root in files.items():
            indent(root)
            text = tostring(root, encoding="UTF-8", xml_declaration=True)
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED)
    return content.getvalue()
