"""Reads one plan of a sheet into its piping."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
import shapely

from firecheck.models.place import Place
from firecheck.models.project.drawing_choices import PlanChoices
from firecheck.models.results.imported import DrawingQuestion, Point
from firecheck.readers.cad.chosen import ChosenSheet
from firecheck.readers.cad.network.annotation import likely_dimensions, likely_leaders, unmet_outlines
from firecheck.readers.cad.network.attaching import attach
from firecheck.readers.cad.network.junctions import Junctions, Stretch
from firecheck.readers.cad.network.loose_joins import JoinAnswers, LooseJoins, is_among
from firecheck.readers.cad.network.pipe_lines import PipeLines
from firecheck.readers.cad.network.sizes import size_runs
from firecheck.readers.cad.network.tags import tag_joints
from firecheck.readers.cad.segments import NEAR_MISS, Segments, near_one_another
from firecheck.readers.cad.sheet import Stroke
from firecheck.readers.cad.size_labels import with_drawn_leaders
from firecheck.readers.cad.symbols import ChosenSymbol, PlacedSymbol
from firecheck.readers.drawn.piping import OUTLETS, Device, Joint, Piping, Run
from firecheck.readers.drawn.plan_network import FARTHEST_CLICK

_LONGEST_SCRAP = 2.5
"""Metres."""


class PlanReader:
    """`left_out` counts what was passed over, by its reason."""

    def __init__(self, sheet: ChosenSheet, choices: PlanChoices, window: shapely.Polygon) -> None:
        """The window is in metres."""
        self.sheet = sheet
        self.piping = Piping(choices)
        self.left_out: Counter[str] = Counter()
        symbols = sheet.symbols_in(window)
        self.labels = sheet.size_labels_in(window)
        self.lines = PipeLines(self._without_annotation(sheet.pipe_strokes_in(window), symbols), sheet.metres)
        self.junctions = Junctions(self.lines)
        self.chosen = self._without_repeats([*symbols, *self._rises()])
        self._points = self._attached()
        self._joint_of: dict[int, int] = {}

    def read(self) -> Piping:
        joins = self._join()
        self._add_runs()
        self._add_devices()
        size_runs(self.piping, self.labels, self.sheet, self.left_out)
        sizes = {label.label.handle for label in self.labels}
        tag_joints(self.piping.joints, self.sheet.sheet.labels, sizes, self.sheet.metres)
        dimensions = self._take_out_dimensions()
        self.piping.crossings = self._relevant(joins.crossings)
        self.piping.gaps = self._relevant(joins.gaps)
        self._ask("loop", "loop_crossings", [*self._relevant(joins.loops), *dimensions])
        self._ask("gap", "long_gaps", self._relevant(joins.long_gaps))
        return self.piping

    def _without_annotation(self, strokes: Sequence[Stroke], symbols: Sequence[ChosenSymbol]) -> list[Stroke]:
        """A leader among them gives its label its tip."""
        metres = self.sheet.metres
        devices = [symbol.at for symbol, role in symbols if role != "other"]
        annotation = unmet_outlines(strokes, devices, metres)
        leaders = likely_leaders(strokes, devices, metres) if self.labels else []
        if leaders:
            pipes = Segments.of([strokes[number] for number in sorted(set(range(len(strokes))) - set(leaders))], metres)
            self.labels, used = with_drawn_leaders(self.labels, [strokes[number] for number in leaders], pipes, metres)
            annotation.update(leaders[row] for row in used)
        self.left_out["annotation"] += len(annotation)
        return [stroke for number, stroke in enumerate(strokes) if number not in annotation]

    def _take_out_dimensions(self) -> list[Point]:
        """They are treated as crossings that would close a loop. Gives the middle of each that is to be asked about."""
        choices, joints = self.sheet.choices, self.piping.joints
        joined = [self.sheet.unit.in_metres(point) for point in choices.joined]
        apart = [self.sheet.unit.in_metres(point) for point in choices.apart]
        unanswered = []
        for run in list(likely_dimensions(self.piping, self.sheet.sheet.labels, self.sheet.metres)):
            middle = (joints[run.start].x + joints[run.end].x) / 2, (joints[run.start].y + joints[run.end].y) / 2
            if is_among(middle, apart) or not (choices.loop_crossings == "joined" or is_among(middle, joined)):
                self.piping.runs.remove(run)
                if choices.loop_crossings is None and not is_among(middle, apart):
                    unanswered.append(middle)
        return unanswered

    def _rises(self) -> Iterator[ChosenSymbol]:
        for rise in self.lines.rises:
            yield ChosenSymbol(rise, "rise")

    def _without_repeats(self, chosen: Sequence[ChosenSymbol]) -> list[ChosenSymbol]:
        """A symbol may be drawn twice, or as rings within one another. Two different blocks are two sprinklers."""
        order = sorted(chosen, key=lambda placed: (placed.symbol.kind.block is None, -placed.symbol.radius))
        spots = shapely.points(np.array([symbol.head or symbol.centre for symbol, _ in order]).reshape(-1, 2))
        repeats = set()
        for kept, other in near_one_another(spots, NEAR_MISS):
            (symbol, role), (other_symbol, other_role) = order[kept], order[other]
            is_same_kind = other_symbol.kind.block in (None, symbol.kind.block) or role == "rise"
            if role == other_role and is_same_kind and other not in repeats:
                repeats.add(other)
                self.left_out["repeated"] += role in OUTLETS and symbol.kind == other_symbol.kind
        return [placed for number, placed in enumerate(order) if number not in repeats]

    def _attached(self) -> dict[int, int]:
        """The point of each symbol that is on a pipe, by its position in `chosen`."""
        points = attach(self.junctions, self.chosen)
        return {number: point for number, point in enumerate(points) if point is not None}

    def _join(self) -> LooseJoins:
        choices, unit = self.sheet.choices, self.sheet.unit
        loose = []
        for number, (symbol, role) in enumerate(self.chosen):
            if role in OUTLETS and number not in self._points:
                self._points[number] = self.junctions.new_point(symbol.at if symbol.head else symbol.centre)
                loose.append(self._points[number])
        answers = JoinAnswers(
            loop_crossings=choices.loop_crossings,
            long_gaps=choices.long_gaps,
            joined=[unit.in_metres(point) for point in choices.joined],
            apart=[unit.in_metres(point) for point in choices.apart],
        )
        joins = LooseJoins(self.junctions, answers, self._points_of(*OUTLETS), self._inlets(), self._is_covered)
        joins.join(loose)
        return joins

    def _points_of(self, *roles: str) -> list[int]:
        return [point for number, point in self._points.items() if self.chosen[number].role in roles]

    def _inlets(self) -> list[int]:
        """A point of each piece that has the feed or a riser."""
        choices = self.piping.choices
        given = [self.sheet.unit.in_metres(point) for point in (choices.feed, *choices.risers) if point]
        near = self.lines.segments.near(np.array(given, float), FARTHEST_CLICK)
        nearest = near.segment[np.unique(near.point, return_index=True)[1]]
        return [*(2 * nearest).tolist(), *self._points_of("riser")]

    @cached_property
    def _covers(self) -> shapely.STRtree:
        """Roughly the middle of each symbol and each text."""
        metres = self.sheet.metres
        spots = [(*symbol.centre, symbol.radius) for symbol, _ in self.chosen]
        spots += [
            (label.centre[0] * metres, label.centre[1] * metres, label.height * metres)
            for label in self.sheet.sheet.labels
        ]
        x, y, reach = np.array(spots, float).reshape(-1, 3).T
        return shapely.STRtree(shapely.box(x - reach / 2, y - reach / 2, x + reach / 2, y + reach / 2))

    def _is_covered(self, at: Point) -> bool:
        return bool(len(self._covers.query(shapely.Point(at))))

    def _joint(self, point: int, name: str, place: Place) -> int:
        if point not in self._joint_of:
            self._joint_of[point] = len(self.piping.joints)
            self.piping.joints.append(Joint(name, *self.junctions.position(point), place))
        return self._joint_of[point]

    def _add_runs(self) -> None:
        """A run has the handle of its line, and a number if the line makes several."""
        strokes = self.lines.segments.stroke.tolist()
        by_handle: dict[str, list[Stretch]] = defaultdict(list)
        spurs = []
        for stretch in self.junctions.stretches():
            if stretch.segment is None:
                spurs.append(stretch)
            else:
                by_handle[self.lines.strokes[strokes[stretch.segment]].handle].append(stretch)
        for handle, stretches in by_handle.items():
            place = Place(self.sheet.sheet.file, entity=handle)
            for count, stretch in enumerate(stretches, 1):
                assert stretch.segment is not None
                stroke = self.lines.strokes[strokes[stretch.segment]]
                name = f"{handle}.{count}" if len(stretches) > 1 else handle
                run = self._add_run(name, stretch, place, stroke.layer)
                if not self.lines.is_repeated[stretch.segment]:
                    run.line = handle if len(stroke.points) == 2 else f"{handle}.{stretch.segment}"
        handles = {
            self.junctions.point(point): self.chosen[number].symbol.handle for number, point in self._points.items()
        }
        for spur in spurs:
            handle = handles[spur.end]
            self._add_run(f"{handle}.arm", spur, Place(self.sheet.sheet.file, entity=handle), "")

    def _add_run(self, name: str, stretch: Stretch, place: Place, layer: str) -> Run:
        start = self._joint(stretch.start, f"{name}a", place)
        end = self._joint(stretch.end, f"{name}b", place)
        first, second = self.piping.joints[start], self.piping.joints[end]
        run = Run(name, start, end, math.hypot(second.x - first.x, second.y - first.y), place, layer=layer)
        self.piping.runs.append(run)
        return run

    def _add_devices(self) -> None:
        samples = self._legend_samples()
        taken: set[int] = set()
        for number, point in self._points.items():
            symbol, role = self.chosen[number]
            if role == "other" or number in samples:
                continue
            place = Place(self.sheet.sheet.file, entity=symbol.handle)
            joint = self._joint(self.junctions.point(point), symbol.handle, place)
            if role in OUTLETS and (symbol.head or joint in taken):
                joint = self._add_branch_to(symbol, joint, place)
            if role in OUTLETS:
                taken.add(joint)
            if role in OUTLETS or (role == "riser" and joint not in taken):
                self.piping.joints[joint].id, self.piping.joints[joint].place = symbol.handle, place
            self.piping.devices.append(Device(role, joint, place, self.sheet.choice_of(symbol.kind)[1]))

    def _add_branch_to(self, symbol: PlacedSymbol, joint: int, place: Place) -> int:
        """The hose of a flexible drop, or a pipe of no length to a second outlet at one joint."""
        joints = self.piping.joints
        x, y = symbol.head or (joints[joint].x, joints[joint].y)
        if joints[joint].id == symbol.handle:
            joints[joint].id += "a"
        joints.append(Joint(symbol.handle, x, y, place))
        length = math.hypot(x - joints[joint].x, y - joints[joint].y)
        run = Run(f"{symbol.handle}.arm", joint, len(joints) - 1, length, place, is_flexible=symbol.head is not None)
        self.piping.runs.append(run)
        return len(joints) - 1

    def _legend_samples(self) -> set[int]:
        """The outlets that are alone on a scrap of pipe or on none, with their name beside them, and in a list."""
        pieces = self.junctions.pieces
        company = Counter(pieces.of(point) for point in (*self._points_of(*OUTLETS), *self._inlets()))
        alone = [number for number, point in self._points.items() if company[pieces.of(point)] == 1]
        alone = [number for number in alone if self.chosen[number].role in OUTLETS]
        if not alone:
            return set()
        lengths: dict[int, float] = defaultdict(float)
        for segment, length in enumerate(self.lines.segments.lengths.tolist()):
            lengths[pieces.of(2 * segment)] += length
        alone = [number for number in alone if lengths[pieces.of(self._points[number])] <= _LONGEST_SCRAP]
        captions = self.sheet.captions
        captioned = captions.of_symbols([self.chosen[number].symbol for number in alone])
        samples = {alone[row] for row, caption in captioned.items() if captions.is_in_a_list(caption)}
        self.left_out["legend"] += len(samples)
        return samples

    def _relevant(self, joins: Sequence[tuple[Point, int]]) -> list[Point]:
        """Those in a piece that has an outlet."""
        pieces = self.junctions.pieces
        with_outlets = {pieces.of(point) for point in self._points_of(*OUTLETS)} if joins else set()
        return [at for at, point in joins if pieces.of(point) in with_outlets]

    def _ask(self, topic: str, key: str, points: Sequence[Point]) -> None:
        if points:
            as_drawn = tuple(self.sheet.unit.as_drawn(*point) for point in points)
            self.piping.questions.append(DrawingQuestion(topic, key, self.piping.choices.id, as_drawn))
