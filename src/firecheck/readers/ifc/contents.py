"""What is taken from a model, as plain data. Lengths are in metres, and points in the model's world coordinates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import shapely

from firecheck.readers.ifc.space import Box, Vector

Category = Literal["pipe", "fitting", "valve", "fire-terminal", "terminal", "plant", "fixture", "proxy"]
"""By IFC class. A `terminal` is of no particular class, `plant` is a pump or a tank, and `fixture` is all the rest."""


class Port(NamedTuple):
    """Where a part may be joined to another."""

    number: int
    """Its instance number in the file."""
    point: Vector | None
    axis: Vector | None


class Stated(NamedTuple):
    """The value of a property. A length is in metres, and any other number is as written."""

    value: float | str
    is_length: bool = False


@dataclass(eq=False)
class ModelPart:
    """A pipe, or anything that may stand on one."""

    id: str
    global_id: str
    category: Category
    predefined_type: str
    type_name: str
    name: str
    systems: Sequence[str]
    system_types: Sequence[str]
    properties: Mapping[str, Sequence[Stated]]
    """By their meaning in words.yaml."""
    origin: Vector
    ports: Sequence[Port]
    box: Box
    """Around its body. Where its ports or its axis place it, the body is not measured and this is around them."""
    axis: Sequence[Vector] = ()
    """Of a pipe."""
    outside_diameter: float | None = None
    """Of a pipe's body."""

    @property
    def is_pipe(self) -> bool:
        return self.category == "pipe"

    @property
    def radius(self) -> float:
        return (self.outside_diameter or 0.0) / 2

    def texts(self, meaning: str) -> list[str]:
        return [stated.value for stated in self.properties.get(meaning, ()) if isinstance(stated.value, str)]


class ModelStorey(NamedTuple):
    """A level of the building."""

    name: str
    elevation: float
    above_datum: float
    """Its height over the building's own zero, which may not be the world's."""


@dataclass(frozen=True)
class Footprint:
    """A part of the building, seen from above."""

    kind: Literal["slab", "space", "wall", "door", "stair"]
    id: str
    global_id: str
    shape: shapely.Geometry
    bottom: float
    top: float


@dataclass
class ModelContents:
    """A whole model."""

    metres_per_unit: float
    parts: list[ModelPart] = field(default_factory=list)
    connected_ports: list[tuple[int, int]] = field(default_factory=list)
    storeys: list[ModelStorey] = field(default_factory=list)
    footprints: list[Footprint] = field(default_factory=list)
    shapeless_pipes: list[str] = field(default_factory=list)
    """The GlobalIds of those whose course could not be told."""
    shapeless_building: list[str] = field(default_factory=list)
    """The GlobalIds of the slabs, spaces, walls, doors and stairs whose body could not be built."""
    other_services: int = 0
    """How many lengths of duct, cable and tray were left out."""
    other_terminals: int = 0
    """How many lamps, air terminals and the like were left out."""
