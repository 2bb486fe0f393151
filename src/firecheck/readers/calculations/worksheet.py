"""One calculation, as pipes and nodes with the figures that were printed for each."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from firecheck.models import catalogue
from firecheck.models.place import Place
from firecheck.models.project.printed import PrintedFigure
from firecheck.models.unit_definitions import PSI
from firecheck.readers.calculations.rows import Row
from firecheck.readers.calculations.words import material_in, mentions

Figures = dict[str, PrintedFigure]
NODE_KEYS = ("elevation", "pressure", "k", "discharge", "required_flow", "required_pressure")


@dataclass(eq=False)
class SheetPipe:
    """A row that joins two nodes. It may turn out to be a valve or a pump."""

    id: str
    first: str
    second: str
    row: Row
    runs_as_listed: bool = False
    """Whether the water goes from the first end to the second."""
    at_downstream: Figures = field(default_factory=dict)
    at_upstream: Figures = field(default_factory=dict)
    """What its own row prints of each end."""
    climb: PrintedFigure | None = None
    """How much higher the downstream end is, where the row says so: as a length or as a pressure."""
    material: str | None = None
    c: PrintedFigure | None = None
    bore: PrintedFigure | None = None
    fittings: dict[str, str] = field(default_factory=dict)
    fittings_length: PrintedFigure | None = None
    """With any equipment. It is None where they are only listed, or are a percentage."""
    fixed_losses: list[tuple[str, PrintedFigure]] = field(default_factory=list)
    """Each with the code of its device."""
    friction_holds_fixed_losses: bool = False

    @property
    def upstream(self) -> str:
        return self.first if self.runs_as_listed else self.second

    @property
    def downstream(self) -> str:
        return self.second if self.runs_as_listed else self.first

    @property
    def flow(self) -> float:
        return abs(self.row.value("flow"))

    @cached_property
    def own_material(self) -> str | None:
        """The one that its row names."""
        material, schedule = self.row.text("material"), self.row.text("schedule")
        return material_in(f"{material} sch {schedule}") if material or schedule else None

    @property
    def catalogue_material(self) -> str:
        """The default stands for one that is unknown, or that the catalogue lacks."""
        return self.material if self.material and self.material in catalogue.MATERIALS else catalogue.DEFAULT_MATERIAL

    @cached_property
    def kind(self) -> Literal["pipe", "valve", "pump"]:
        row = self.row
        if row.value("length") or row.value("total_length") or row.value("fittings_length"):
            return "pipe"
        loss = self.friction.value if self.friction else 0.0
        if mentions("pump", f"{row.words} {self.id}") or (loss < 0 < row.value("flow")):
            return "pump"
        return "valve" if loss else "pipe"

    @property
    def friction(self) -> PrintedFigure | None:
        """All that the row loses, but by elevation."""
        figures = self.row.figures
        if "friction" in figures and "fittings_friction" in figures:
            straight, fittings = figures["friction"], figures["fittings_friction"]
            value = abs(straight.value) + abs(fittings.value)
            return straight._replace(value=value, rounding=straight.rounding + fittings.rounding)
        return figures.get("total_friction") or figures.get("friction")


@dataclass(eq=False)
class SheetNode:
    """A node, with the figures that stand for it where the sheet prints them more than once."""

    id: str
    place: Place
    figures: Figures = field(default_factory=dict)
    words: str = ""
    is_listed: bool = False
    """Whether it has a row of its own."""
    elevation: float = 0.0
    outlet: Literal["sprinkler", "hose", "draw"] | None = None
    discharge: PrintedFigure | None = None
    """As printed, or as its other figures give it. An idle outlet has none."""
    k: PrintedFigure | None = None
    pressure_rests_on: tuple[PrintedFigure | None, ...] = ()
    """The figures from which its pressure was worked back, where none is printed."""
    is_k_worked_out: bool = False
    """Whether its K is only what its own flow and pressure give, which it then cannot prove."""


@dataclass
class Worksheet:
    """One calculation."""

    place: Place
    pipes: list[SheetPipe]
    node_rows: list[tuple[str, Row]] = field(default_factory=list)
    results: Row | None = None
    """The row that closes it, with the flow and the pressure at the feed."""
    totals: Row | None = None
    """One under its last pipe, whose pressure may have a margin added."""
    has_ends: bool = True
    feed: str = ""
    nodes: dict[str, SheetNode] = field(default_factory=dict)
    fittings_allowance: PrintedFigure | None = None
    roughness: PrintedFigure | None = None
    is_darcy: bool = False
    total_flow: PrintedFigure | None = None
    """At the feed, where it is printed apart from the pipes."""
    pressure_unit: float = PSI

    def pipes_at(self) -> dict[str, list[SheetPipe]]:
        at: dict[str, list[SheetPipe]] = defaultdict(list)
        for pipe in self.pipes:
            at[pipe.first].append(pipe)
            at[pipe.second].append(pipe)
        return at

    def sample(self, most: int) -> list[SheetPipe]:
        """Evenly spread among its pipes."""
        return self.pipes[:: math.ceil(len(self.pipes) / most)]

    def prints(self, key: str) -> bool:
        """Whether any pipe's row has this figure."""
        return any(key in pipe.row.figures for pipe in self.pipes)

    @property
    def states_materials(self) -> bool:
        return any(pipe.own_material for pipe in self.pipes)

    def walk_from(self, start: str) -> list[tuple[SheetPipe, str, str]]:
        """Each pipe by which a new node is reached, with the node that it is entered at and the new one."""
        at = self.pipes_at()
        reached = {start}
        waiting = [start]
        steps = []
        for node in waiting:
            for pipe in at[node]:
                other = pipe.second if pipe.first == node else pipe.first
                if other not in reached:
                    reached.add(other)
                    waiting.append(other)
                    steps.append((pipe, node, other))
        return steps

    @property
    def demand_node(self) -> str:
        """The discharge of its pump, or else the feed."""
        return next((pipe.downstream for pipe in self.pipes if pipe.kind == "pump"), self.feed)

    def nodes_before(self, node: str) -> set[str]:
        """Those that the water reaches from the feed without passing this one."""
        before = {self.feed} - {node}
        for _, entered_at, reached in self.walk_from(self.feed):
            if entered_at in before and reached != node:
                before.add(reached)
        return before
