"""Opens an IFC model as a source of piping."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path

import shapely

from firecheck.models import limits
from firecheck.models.place import Digest, Place, digest_of
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.drawing_choices import METRES_IN, DrawingChoices
from firecheck.models.results.imported import Point
from firecheck.readers.drawn.apart import read_apart
from firecheck.readers.drawn.piping import Interpretation, Proposal, Source
from firecheck.readers.files import read_bytes
from firecheck.readers.ifc.contents import ModelContents, ModelPart
from firecheck.readers.ifc.kinds import PartKind, likely_kind
from firecheck.readers.ifc.levels import Levels
from firecheck.readers.ifc.networks import ModelNetworks
from firecheck.readers.ifc.proposal import propose
from firecheck.readers.ifc.reading import ListedTypes, ModelReading

_ENTITY = re.compile(rb";\s*#\d+\s*=")
_MARGIN = 65536
"""How many bytes of comments or signatures may stand before a model's first line, or after its last."""


def open_drawing(path: Path) -> Source:
    place = Place(str(path))
    raw = read_bytes(path)
    if find_spec("ifcopenshell") is None:
        raise InputError([Invalid("ifc-not-installed").at(place)])
    if b"ISO-10303-21" not in raw[:_MARGIN]:
        raise InputError([Invalid("ifc-not-step").at(place)])
    if b"END-ISO-10303-21" not in raw[-_MARGIN:]:
        raise InputError([Invalid("ifc-cut-short").at(place)])
    if raw.count(b";") > limits.ENTITIES:
        entities = sum(1 for _ in _ENTITY.finditer(raw))
        limits.refuse_above(entities, limits.ENTITIES, "drawing-too-many-entities", place)
    digest = digest_of(str(path), raw)
    del raw
    return ModelSource(read_apart("firecheck.readers.ifc.native.model", path), digest)


class ModelSource:
    """A model that has been opened."""

    def __init__(self, contents: ModelContents, digest: Digest) -> None:
        self.digest = digest
        self._contents = contents
        self._unit = _unit_named(contents.metres_per_unit)
        self._levels = Levels(contents.storeys)
        self._likely_kinds = {part: likely_kind(part) for part in contents.parts}
        self._last_networks: ModelNetworks | None = None

    def propose(self) -> Proposal:
        networks = self._networks(self._likely_kinds)
        return propose(self._contents, networks, self._levels, self._unit, self.digest.file)

    def read(self, choices: DrawingChoices) -> Interpretation:
        if choices.unit not in (None, self._unit):
            fault = Invalid("ifc-other-unit", unit=self._unit, stated=choices.unit)
            raise InputError([fault.at(choices.place("unit"), "unit")])
        listed = ListedTypes(choices)
        kinds = {part: listed.kind_of(part) or kind for part, kind in self._likely_kinds.items()}
        reading = ModelReading(self._contents, self._networks(kinds), self._levels, self._unit, self.digest.file)
        return reading.by(choices, listed)

    def original(self) -> Sequence[Sequence[Point]]:
        lines = [[(float(x), float(y)) for x, y, _ in part.axis] for part in self._contents.parts if part.is_pipe]
        for footprint in self._contents.footprints:
            lines += [list(ring.coords) for ring in shapely.get_rings(shapely.get_parts(footprint.shape))]
        metres = METRES_IN[self._unit]
        return [[(x / metres, y / metres) for x, y in line] for line in lines]

    def _networks(self, kinds: Mapping[ModelPart, PartKind]) -> ModelNetworks:
        """What a part is decides how it may be joined."""
        if not any(part.is_pipe for part in self._contents.parts):
            raise InputError([self._no_pipes().at(Place(self.digest.file))])
        if self._last_networks is None or self._last_networks.kinds != kinds:
            self._last_networks = ModelNetworks(self._contents, kinds)
        return self._last_networks

    def _no_pipes(self) -> Invalid:
        contents = self._contents
        if contents.shapeless_pipes:
            return Invalid("ifc-only-shapeless-pipes", count=len(contents.shapeless_pipes))
        counts = Counter(self._likely_kinds.values())
        others = contents.other_terminals
        for part, kind in self._likely_kinds.items():
            others += kind == "other" and part.category in ("fire-terminal", "terminal", "fixture")
        return Invalid("ifc-no-pipes", sprinklers=counts["sprinkler"], hoses=counts["hose"], others=others)


def _unit_named(metres_per_unit: float) -> str:
    """A model in any other unit is spoken of in metres."""
    for name, metres in METRES_IN.items():
        if math.isclose(metres, metres_per_unit, rel_tol=1e-4):
            return name
    return "m"
