"""What was understood of a drawing, over the drawing itself in pale grey: the whole sheet, and then each plan."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from firecheck.models.catalogue import size_name
from firecheck.models.results.imported import Import, ImportedPipe, ImportedPlan, ImportedSymbol
from firecheck.reports.document import Block, Figure, Paragraph
from firecheck.reports.drawings.canvas import BLUE, GREEN, INK, ORANGE, RED, SOFT, WIDTH, Canvas, Pen, Point, PointLabel
from firecheck.reports.drawings.placing import View
from firecheck.reports.drawings.strokes import Segments, segments_of, visible
from firecheck.reports.wording.wording import Wording

MOST_PLANS = 40
MOST_STROKES = 40_000
"""Straight pieces of the original in one figure."""
MOST_STROKES_IN_ALL = 160_000
MOST_MARKS = 25
"""Of one question in one figure."""
_TALLEST = 760
_RING = 7
_PALE = "#b9bfc9"
_YELLOW = "#ffd84d"
_SIZE_COLOURS = ("#0072b2", "#009e73", "#8e44ad", "#7a8c00", "#00b4d8", "#1b2a6b", "#5c4a3d", "#e07bd0", "#004d40")
"""None is near the red of a pipe with no size, or the orange of a question."""
_DASHES = {"carried": "5 2", "layer": "1.6 1.6", "table": "1.6 1.6", "answer": "1.6 1.6"}
"""By where a size came from. That of a label or a model is drawn solid."""
_HOLLOW = Pen(INK, 1.2, fill="#fff")
_SYMBOLS = {
    "crossing": ("cross", 3.5, Pen(GREEN, 1.4)),
    "gap": ("diamond", 2.5, Pen(GREEN, 1.2)),
    "rise": ("triangle", 2.5, Pen(SOFT, 1, fill="#fff")),
    "valve": ("valve", 4.5, _HOLLOW),
    "hose": ("square", 4.5, _HOLLOW),
    "riser": ("triangle", 5.5, Pen(INK, 1, fill=INK)),
    "feed": ("diamond", 6.0, Pen(BLUE, 1, fill=BLUE)),
}
"""The shape, size and pen of each, in the order in which they are drawn."""


def figures_of(imported: Import, say: Wording) -> list[Block]:
    used_first = sorted(imported.plans, key=lambda plan: not plan.is_used)
    plans = used_first[:MOST_PLANS]
    painter = _Painter(imported, say, min(MOST_STROKES, MOST_STROKES_IN_ALL // (len(plans) + 1)))
    blocks: list[Block] = [painter.sheet(), *(painter.plan(plan, f"plan-{i}") for i, plan in enumerate(plans))]
    if len(imported.plans) > len(plans):
        names = ", ".join(plan.id for plan in used_first[MOST_PLANS:])
        blocks.append(Paragraph(say("import.plans-not-shown", n=len(imported.plans) - len(plans)), f" ({names})"))
    return blocks


class _Painter:
    """Draws the figures of one import. A size has the same colour in them all."""

    def __init__(self, imported: Import, say: Wording, most_strokes: int) -> None:
        self.imported = imported
        self.say = say
        self.most_strokes = most_strokes
        self.original = segments_of(imported.original)
        sizes: set[float] = set()
        for plan in imported.plans:
            sizes.update(pipe.size for pipe in plan.pipes if pipe.size)
        self.sizes = sorted(sizes)

    def sheet(self) -> Figure:
        plans = self.imported.plans
        corners: list[Point] = []
        for plan in plans:
            corners += _corners(plan)
        extent, is_whole = _sheet_extent(self.original, corners)
        view = View(extent, _TALLEST)
        canvas = Canvas("sheet", view.height)
        caption = [self.say("import.sheet"), self._draw_original(canvas, view)]
        self._draw_plans(canvas, view, plans, symbol_scale=0.6)
        labels = []
        for plan in sorted(plans, key=lambda plan: not plan.is_used):
            left, _, _, top = plan.bounds
            labels.append(PointLabel(view((left, top)), plan.id, BLUE if plan.is_used else SOFT))
        canvas.labels(labels, 12, self.say("plan.no-room"))
        if not is_whole:
            caption.append(self.say("import.far-off"))
        return _figure(canvas, caption)

    def plan(self, plan: ImportedPlan, name: str) -> Figure:
        view = View(_corners(plan), _TALLEST)
        canvas = Canvas(name, view.height)
        title = f"{plan.id}: {plan.title}" if plan.title else plan.id
        use = "" if plan.is_used else f" ({self.say('import.not-used')})"
        caption = [f"{title}{use}.", self._draw_original(canvas, view)]
        self._draw_plans(canvas, view, [plan], symbol_scale=1)
        caption.append(self._draw_questions(canvas, view, plan.id))
        return _figure(canvas, caption)

    def _draw_original(self, canvas: Canvas, view: View) -> str:
        """Gives what the caption must say of it."""
        original = visible(self.original, view, self.most_strokes)
        canvas.lines(original.lines, Pen(_PALE, 0.6), self.say("import.key.original"))
        return self.say("import.thinned", n=self.most_strokes) if original.is_thinned else ""

    def _draw_plans(self, canvas: Canvas, view: View, plans: Sequence[ImportedPlan], symbol_scale: float) -> None:
        pipes: list[ImportedPipe] = []
        symbols: list[ImportedSymbol] = []
        architecture: list[Sequence[Point]] = []
        for plan in plans:
            pipes += plan.pipes
            symbols += plan.symbols
            architecture += plan.architecture
        for is_used, colour, legend in ((True, BLUE, "bounds"), (False, SOFT, "unused-bounds")):
            frames = [_frame(plan, view) for plan in plans if plan.is_used == is_used]
            canvas.areas(frames, Pen(colour, 0.7, "8 4"), self.say(f"import.key.{legend}"))
        canvas.lines(_in_view(architecture, view), Pen(SOFT, 1.3 * symbol_scale), self.say("import.key.architecture"))
        radius = _sprinkler_radius(plans, view, largest=3.2 * symbol_scale)
        self._draw_pipes(canvas, view, pipes, width=min(max(0.6 * radius, 0.5), 1.7))
        self._draw_symbols(canvas, view, symbols, radius, symbol_scale)
        # An unsized pipe that is upright, or so short that a sprinkler hides it, must not go unnoticed.
        unsized = [pipe for pipe in pipes if not pipe.size]
        specks = [pipe.start for pipe in unsized if math.dist(pipe.start, pipe.end) * view.x_scale < 2 * radius]
        canvas.marks("circle", _spots(specks, view), radius / 2, Pen(RED, 0.5, fill=RED))

    def _draw_pipes(self, canvas: Canvas, view: View, pipes: Sequence[ImportedPipe], width: float) -> None:
        say = self.say
        loose = [(pipe.start, pipe.end) for pipe in pipes if not pipe.connected]
        canvas.lines(_in_view(loose, view), Pen(_YELLOW, 3.5 * width), say("import.key.loose-pipe"))
        by_size: dict[tuple[float, str], list[Sequence[Point]]] = defaultdict(list)
        for pipe in pipes:
            if pipe.size:
                by_size[pipe.size, _DASHES.get(pipe.size_source or "", "")].append((pipe.start, pipe.end))
        for (size, dash), runs in sorted(by_size.items()):
            rank = self.sizes.index(size)
            pen = Pen(_SIZE_COLOURS[rank % len(_SIZE_COLOURS)], width * (1 + rank / len(self.sizes)), dash)
            canvas.lines(_in_view(runs, view), pen)
            _add_to_legend(canvas, pen._replace(width=3, dash=""), size_name(size, say.units.base == "metric"))
        for source in ("label", "carried", "table"):
            dash = _DASHES.get(source, "")
            if any(drawn_dash == dash for _, drawn_dash in by_size):
                _add_to_legend(canvas, Pen(INK, 1.7, dash), say(f"import.key.{source}"))

        unsized = [(pipe.start, pipe.end) for pipe in pipes if not pipe.size]
        canvas.lines(_in_view(unsized, view), Pen(RED, 1.3 * width))
        if unsized:
            _add_to_legend(canvas, Pen(RED, 3), say("plan.unsized"))

    def _draw_symbols(
        self, canvas: Canvas, view: View, symbols: Sequence[ImportedSymbol], radius: float, scale: float
    ) -> None:
        """`radius` is that of a sprinkler."""
        say = self.say
        loose = [symbol.at for symbol in symbols if not symbol.connected]
        canvas.marks(
            "circle", _spots(loose, view), 3 + 1.3 * radius, Pen(_YELLOW, 0.5, fill=_YELLOW), say("import.key.loose")
        )
        by_kind: dict[str, list[Point]] = defaultdict(list)
        for symbol in symbols:
            by_kind[symbol.kind].append(symbol.at)
        sprinklers = _spots(by_kind["sprinkler"], view)
        canvas.marks("circle", sprinklers, radius, _HOLLOW._replace(width=round(radius / 3, 1)), say("one.sprinklers"))
        for kind, (shape, size, pen) in _SYMBOLS.items():
            canvas.marks(shape, _spots(by_kind[kind], view), size * scale, pen, say(f"import.key.{kind}"))

    def _draw_questions(self, canvas: Canvas, view: View, plan: str) -> str:
        """Those of the plan, and those of no plan in particular. Gives what the caption must say of them."""
        is_thinned = False
        numbers_at: dict[Point, list[str]] = defaultdict(list)
        for number, question in enumerate(self.imported.questions, 1):
            if question.plan in (None, plan):
                spots = _apart(_spots(question.points, view), MOST_MARKS + 1)
                is_thinned |= len(spots) > MOST_MARKS
                for spot in spots[:MOST_MARKS]:
                    numbers_at[spot].append(str(number))
        canvas.marks("circle", numbers_at, _RING, Pen(ORANGE, 1.6), self.say("import.key.question"))
        labels = [PointLabel(spot, ", ".join(numbers), ORANGE) for spot, numbers in numbers_at.items()]
        canvas.labels(labels, 12, self.say("plan.no-room"))
        return self.say("import.marks-thinned", n=MOST_MARKS) if is_thinned else ""


def _figure(canvas: Canvas, sentences: Iterable[str]) -> Figure:
    caption = " ".join(filter(None, sentences))
    return Figure(canvas.svg(caption), caption, canvas.name)


def _corners(plan: ImportedPlan) -> list[Point]:
    left, bottom, right, top = plan.bounds
    return [(left, bottom), (right, top)]


def _frame(plan: ImportedPlan, view: View) -> list[Point]:
    """A little outside its bounds, so that it hides no pipe."""
    (left, bottom), (right, top) = map(view, _corners(plan))
    return [(left - 4, bottom + 4), (right + 4, bottom + 4), (right + 4, top - 4), (left - 4, top - 4)]


def _sheet_extent(original: Segments, plan_corners: Sequence[Point]) -> tuple[list[Point], bool]:
    """Two corners, and whether they hold everything. A stray line far away would shrink the rest to a dot."""
    points = original.reshape(-1, 2)
    if not len(points):
        return list(plan_corners) or [(0.0, 0.0)], True
    corners = np.reshape(plan_corners, (-1, 2))
    whole = np.vstack([corners, points.min(axis=0), points.max(axis=0)])
    bulk = np.vstack([corners, np.quantile(points, [0.02, 0.98], axis=0, method="nearest")])
    is_whole = bool(np.ptp(whole, axis=0).max() <= 2 * np.ptp(bulk, axis=0).max())
    return [(x, y) for x, y in (whole if is_whole else bulk).tolist()], is_whole


def _sprinkler_radius(plans: Sequence[ImportedPlan], view: View, largest: float) -> float:
    """Small enough that those of the densest plan stay apart."""
    radius = largest
    for plan in plans:
        left, bottom, right, top = plan.bounds
        longest_side = max(right - left, top - bottom) * view.x_scale
        if plan.sprinklers:
            radius = min(radius, longest_side / math.sqrt(plan.sprinklers) / 9)
    return round(max(radius, 0.7), 1)


def _in_view(lines: Sequence[Sequence[Point]], view: View) -> list[list[Point]]:
    return visible(segments_of(lines), view).lines


def _spots(points: Iterable[Point], view: View) -> list[Point]:
    """Those that fall on the canvas, one to a pixel."""
    by_pixel: dict[tuple[int, int], Point] = {}
    for x, y in map(view, points):
        if 0 <= x <= WIDTH and 0 <= y <= view.height:
            by_pixel.setdefault((round(x), round(y)), (x, y))
    return list(by_pixel.values())


def _apart(spots: Iterable[Point], most: int) -> list[Point]:
    """One ring serves for the points within it."""
    kept: list[Point] = []
    for spot in spots:
        if len(kept) < most and all(math.dist(spot, other) > _RING for other in kept):
            kept.append(spot)
    return kept


def _add_to_legend(canvas: Canvas, pen: Pen, legend: str) -> None:
    """By a line of no length, which does not show."""
    canvas.lines([[(0, 0), (0, 0)]], pen, legend)
