"""A network is typed with its fittings counted by rule, and drawn in some style. Both must need the same water."""

import math
from dataclasses import dataclass
from itertools import pairwise

import pytest
import yaml
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import firecheck
from sheets import METRES, Draughting, Style, answered, doubts, written

DROP = 0.4


@dataclass
class Branch:
    """Its heads are `gaps` apart. One with an armover stands that far to the side."""

    gaps: list
    armovers: list
    sizes: list


@dataclass
class Design:
    """A main along x from the feed. At each station a branch goes up, and maybe one down."""

    stations: list
    main_sizes: list
    up: list
    down: list
    drop: float


@dataclass
class Habits:
    stops_at_rims: bool
    whole_lines: bool
    """Whether a line runs past its tees and heads, and across the main."""
    polylines: bool
    short_of_the_main: float
    draws_twice: bool
    other_trades: bool


def tenths(least, most):
    return st.integers(round(10 * least), round(10 * most)).map(lambda count: count / 10)


def falling(sizes, count):
    return st.lists(st.sampled_from(sizes), min_size=count, max_size=count).map(lambda drawn: sorted(drawn)[::-1])


@st.composite
def branches(draw):
    count = draw(st.integers(2, 4))
    gaps = draw(st.lists(tenths(2.4, 4.2), min_size=count, max_size=count))
    armovers = draw(st.lists(st.sampled_from([0, 0, 0, 0.9, -1.0]), min_size=count, max_size=count))
    return Branch(gaps, armovers, draw(falling([1, 1.25, 1.5, 2], count)))


@st.composite
def designs(draw):
    count = draw(st.integers(2, 4))
    stations = draw(st.lists(tenths(3.2, 4.4), min_size=count, max_size=count))
    up = draw(st.lists(branches(), min_size=count, max_size=count))
    down = draw(st.lists(st.none() | branches(), min_size=count, max_size=count))
    return Design(stations, draw(falling([2.5, 3, 4], count)), up, down, draw(st.sampled_from([0, DROP])))


@st.composite
def styles(draw):
    unit = draw(st.sampled_from(list(METRES)))
    return Style(
        unit=unit,
        header=draw(st.sampled_from([unit, unit if unit in ("in", "cm") else None, unit if unit != "m" else "mm"])),
        turn=draw(st.sampled_from([0, 90, 33.3, 200])),
        shift=draw(st.sampled_from([(0, 0), (486_000, 2_148_000)])),
        names=draw(st.sampled_from(["es", "en", "none"])),
        head=draw(st.sampled_from(["block", "mirrored", "scaled", "nested", "circle"])),
        radius=draw(st.sampled_from([0.08, 0.12, 0.2])),
        label=draw(st.sampled_from(["sign", "code", "glyph", "dn", "mm", "stacked", "leader"])),
        in_block=draw(st.booleans()),
    )


HABITS = st.builds(Habits, *[st.booleans()] * 3, st.sampled_from([0, 0, 0.02, 0.06]), st.booleans(), st.booleans())


def lines_of(design):
    """Each branch with its name, its x, and which way it goes."""
    x = 0
    for number, (station, up, down) in enumerate(zip(design.stations, design.up, design.down, strict=True)):
        x += station
        yield f"u{number}", number, x, 1, up
        if down:
            yield f"d{number}", number, x, -1, down


def typed(design):
    """A turn at a junction of three pipes or more is a tee, and one between two is an elbow."""
    nodes = {"feed": 3}
    pipes = []
    heads = []

    def add(start, end, length, size, fitting=None, elevation=3):
        nodes[end] = elevation
        pipe = {"id": end, "from": start, "to": end, "length": length, "size": f"{size} in"}
        pipes.append(pipe | {"fittings": {fitting: 1} if fitting else {}})

    for number, (station, size) in enumerate(zip(design.stations, design.main_sizes, strict=True)):
        add(f"m{number - 1}" if number else "feed", f"m{number}", station, size)
    for name, number, _, _, branch in lines_of(design):
        is_the_end = number == len(design.stations) - 1 and not design.down[number]
        before = f"m{number}"
        for step, (gap, armover, size) in enumerate(zip(branch.gaps, branch.armovers, branch.sizes, strict=True)):
            node = f"{name}.{step}"
            add(before, node, gap, size, None if step else "elbow-90" if is_the_end else "tee")
            before = head = node
            turn = "elbow-90" if step == len(branch.gaps) - 1 else "tee"
            if armover:
                add(head, f"{head}.arm", abs(armover), 1, turn)
                head, turn = f"{head}.arm", "elbow-90"
            if design.drop:
                add(head, f"{head}.drop", design.drop, 1, turn, 3 - design.drop)
                head = f"{head}.drop"
            heads.append(head)
    return {
        "nodes": [{"id": node, "elevation": elevation} for node, elevation in nodes.items()],
        "pipes": pipes,
        "sprinklers": [{"node": head, "k": 80} for head in heads],
    }, heads


def draw_design(design, style, habits):
    sheet = Draughting(style)
    rim = style.radius if habits.stops_at_rims else 0
    xs = [0, *(math.fsum(design.stations[: number + 1]) for number in range(len(design.stations)))]
    for (start, end), size in zip(pairwise(xs), design.main_sizes, strict=True):
        sheet.label(size, (start, 0), (end, 0))
    draw_run(sheet, [(x, 0) for x in xs], [0] * len(xs), habits, "main")
    heads = []
    runs = {}
    for _, number, x, way, branch in lines_of(design):
        ys = [0, *(way * math.fsum(branch.gaps[: step + 1]) for step in range(len(branch.gaps)))]
        for (start, end), size, armover in zip(pairwise(ys), branch.sizes, branch.armovers, strict=True):
            sheet.label(size, (x, start), (x, end))
            heads.append(sheet.sprinkler((x + armover, end)))
            if armover:
                sheet.label(1, (x, end), (x + armover, end))
                sheet.line((x, end), (x + armover - math.copysign(rim, armover), end))
        shorts = [habits.short_of_the_main, *(0 if armover else rim for armover in branch.armovers)]
        runs[number, way] = [(x, y) for y in ys], shorts
    for (number, way), (points, shorts) in runs.items():
        is_one_line = habits.whole_lines and (number, -1) in runs
        if is_one_line and way == 1:
            below, shorts_below = runs[number, -1]
            draw_run(sheet, below[:0:-1] + points[1:], shorts_below[:0:-1] + shorts[1:], habits, "branch")
        elif not is_one_line:
            draw_run(sheet, points, shorts, habits, "branch")
    if habits.draws_twice:
        sheet.line((0.5, 0), (xs[1] + 1, 0), "main")
    if habits.other_trades:
        sheet.other_trades(-1, -19, xs[-1] + 2, 19)
    return sheet, heads


def draw_run(sheet, points, shorts, habits, layer):
    """A straight run through the points, which stops short of each by its own distance."""
    if habits.whole_lines and not any(shorts[1:-1]):
        points, shorts = [points[0], points[-1]], [shorts[0], shorts[-1]]
    if habits.polylines and not any(shorts):
        sheet.polyline(points, layer)
        return
    for (start, end), (at_start, at_end) in zip(pairwise(points), pairwise(shorts), strict=True):
        dx, dy = ((b - a) / math.dist(start, end) for a, b in zip(start, end, strict=True))
        sheet.line(
            (start[0] + dx * at_start, start[1] + dy * at_start), (end[0] - dx * at_end, end[1] - dy * at_end), layer
        )


def demand(path):
    (case,) = firecheck.solve(path).scenarios
    return case.demand.pressure, case.demand.flow


def flowing(heads):
    return [{"id": "all", "sprinklers": heads, "at": "feed"}]


@settings(phases=[Phase.generate])  # shrinking a drawing takes minutes
@given(designs(), styles(), HABITS)
def test_a_drawn_network_reads_back_with_the_same_demand(tmp_path_factory, design, style, habits):
    folder = tmp_path_factory.mktemp("drawn")
    sections, typed_heads = typed(design)
    project = {"format": 1, "name": "Typed", "units": "metric", **sections, "scenarios": flowing(typed_heads)}
    (folder / "typed.yaml").write_text(yaml.safe_dump(project))

    sheet, handles = draw_design(design, style, habits)
    sprinklers = {"drop": design.drop, "drop_size": "1 in"}
    choices = answered(sheet.save(folder), plans=[{"feed": sheet.at((0, 0))}], sprinklers=sprinklers)
    path = written(folder, choices, scenarios=flowing([f"{handle}@1" for handle in handles]))

    assert choices["unit"] == style.unit
    assert doubts(firecheck.load(path)) == []
    assert demand(path) == pytest.approx(demand(folder / "typed.yaml"), rel=0.004)
