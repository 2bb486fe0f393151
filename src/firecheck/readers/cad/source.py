"""A DWG or DXF drawing as a source of piping."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import shapely

from firecheck.models.place import Digest, Place
from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.project.drawing_choices import DrawingChoices, PlanChoices
from firecheck.models.results.imported import Point
from firecheck.readers.cad.architecture.floor import architecture_in
from firecheck.readers.cad.chosen import ChosenSheet
from firecheck.readers.cad.left_out import notes_on, outlets_outside, unlisted_layers, unlisted_symbols
from firecheck.readers.cad.loading.opening import open_sheet
from firecheck.readers.cad.network.plan import PlanReader
from firecheck.readers.cad.proposal.choices import proposal_for
from firecheck.readers.cad.proposal.titles import titles_of
from firecheck.readers.cad.proposal.unit import likely_unit
from firecheck.readers.cad.sheet import CadSheet
from firecheck.readers.cad.symbols import SortedSheet
from firecheck.readers.drawn.coordinates import DrawingUnit
from firecheck.readers.drawn.piping import OUTLETS, Interpretation, Piping, Proposal

_EVERYWHERE = ((-1e13, -1e13), (1e13, -1e13), (1e13, 1e13), (-1e13, 1e13))


def open_drawing(path: Path) -> "CadSource":
    return CadSource(*open_sheet(path))


class CadSource:
    """See `Source`."""

    def __init__(self, sheet: CadSheet, digest: Digest) -> None:
        self.sheet = sheet
        self.digest = digest
        self._sorted: dict[str, SortedSheet] = {}

    def _in_unit(self, unit: DrawingUnit) -> SortedSheet:
        if unit.name not in self._sorted:
            self._sorted[unit.name] = SortedSheet(self.sheet, unit.metres)
        return self._sorted[unit.name]

    @contextmanager
    def _faults_placed(self) -> Iterator[None]:
        try:
            yield
        except Invalid as fault:
            raise InputError([fault.at(Place(self.sheet.file))]) from None

    def propose(self) -> Proposal:
        with self._faults_placed():
            unit, grounds = likely_unit(self.sheet)
            proposal = proposal_for(self._in_unit(unit), unit)
        proposal.notes.insert(0, grounds)
        return proposal

    def original(self) -> Sequence[Sequence[Point]]:
        return [(*stroke.points, stroke.points[0]) if stroke.closed else stroke.points for stroke in self.sheet.strokes]

    def read(self, choices: DrawingChoices) -> Interpretation:
        with self._faults_placed():
            return self._interpretation(choices)

    def _interpretation(self, choices: DrawingChoices) -> Interpretation:
        if choices.unit is None:
            raise InputError([Invalid("required").at(choices.place(), "drawings.unit")])
        unit = DrawingUnit(choices.unit)
        sheet = ChosenSheet(self._in_unit(unit), choices, unit)
        notes = list(self._absent_names(sheet))
        if not sheet.pipe_strokes:
            raise InputError([*notes, Invalid("drawing-no-pipes").at(choices.layers.place("pipes"), "layers.pipes")])
        windows = [shapely.Polygon(np.array(plan.window or _EVERYWHERE) * unit.metres) for plan in choices.plans]
        left_out: Counter[str] = Counter()
        plans = []
        for plan, window, title in zip(
            choices.plans, windows, titles_of(self.sheet, windows, unit.metres), strict=True
        ):
            reader = PlanReader(sheet, plan, window)
            plans.append(reader.read())
            plans[-1].title = title.text if title else ""
            if plan.floors:
                left_out += reader.left_out
                self._add_architecture(plans[-1], plan, sheet)
        used = [window for plan, window in zip(choices.plans, windows, strict=True) if plan.floors]
        questions = [*outlets_outside(sheet, windows), *unlisted_symbols(sheet, used), *unlisted_layers(sheet, used)]
        notes += notes_on(sheet, left_out)
        return Interpretation(unit.name, plans, has_heights=False, questions=questions, notes=notes)

    def _add_architecture(self, piping: Piping, plan: PlanChoices, sheet: ChosenSheet) -> None:
        layers = sheet.choices.layers
        if layers.outline or layers.walls:
            joints = [piping.joints[device.joint] for device in piping.devices if device.kind in OUTLETS]
            outlets = [(joint.x / sheet.metres, joint.y / sheet.metres) for joint in joints]
            window = shapely.Polygon(plan.window or _EVERYWHERE)
            piping.architecture[None] = architecture_in(self.sheet, layers, window, sheet.metres, outlets)

    def _absent_names(self, sheet: ChosenSheet) -> Iterator[Problem]:
        """A layer or a symbol that the choices name may be mistyped, or renamed in a revision."""
        choices = sheet.choices
        layers = {stroke.layer for stroke in self.sheet.strokes} | {label.layer for label in self.sheet.labels}
        layers |= {insert.layer for insert in self.sheet.inserts}
        folded = {layer.casefold() for layer in layers}
        for key in ("pipes", "labels", "outline", "walls", "doors", "stairs"):
            for name in getattr(choices.layers, key):
                if name.casefold() not in folded:
                    fault = Invalid("drawing-doubt-absent", name=name, suggestion=closest(name, layers))
                    yield fault.at(choices.layers.place(key), f"layers.{key}")
        kinds = {symbol.kind for symbol, _ in sheet.symbols}
        for key in ("sprinklers", "hoses", "valves", "risers"):
            for symbol in getattr(choices, key):
                if not any(kind.is_named_by(symbol) for kind in kinds):
                    suggestion = closest(symbol.name, {kind.name for kind in kinds} - {symbol.name})
                    yield Invalid("drawing-doubt-absent", name=symbol.name, suggestion=suggestion).at(
                        symbol.place(), key
                    )
