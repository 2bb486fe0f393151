"""Sets the rows of a placed calculation against the plan's pipes, and lists what departs on the unsafe side."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal

from firecheck.engine.comparison.alignment import Pairing
from firecheck.engine.comparison.legs import Chain, extent_of, pipes_in
from firecheck.engine.comparison.placing import PlanPlacement
from firecheck.engine.comparison.plan import PlanPipes
from firecheck.models import catalogue
from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.models.project.outlets import Sprinkler
from firecheck.models.project.pipework import Pipe, Valve
from firecheck.models.results.comparison import CitedElement, Departure
from firecheck.rules.audit import audit_rules

_Verdict = Literal["fail", "review"]
_MOST_SKIPPED = 3
"""More idle sprinklers than this part two areas, or lie on the way round a loop."""


def departures_of(placement: PlanPlacement, plan: PlanPipes) -> list[Departure]:
    departures: list[Departure] = []
    for pairings in placement.stretches:
        for pairing in pairings or ():
            if pipes_in(pairing.rows) and pipes_in(pairing.pipes):
                departures += _shorter(pairing, pairings or ())
                departures += _wider(pairing)
                departures += _smoother(pairing)
        departures += _lesser_loss(pairings or ())
    departures += _fewer_fittings(placement.pairings)
    if plan.has_elevations:
        departures += _smaller_rises(placement)
    departures += _stops_short(placement, plan)
    departures += _other_outlets(placement, plan)
    departures += _skipped_sprinklers(placement, plan)
    return departures


def _cited(pipe: Pipe, key: str) -> CitedElement:
    return CitedElement("pipes", pipe.id, pipe.place(key))


def _longest(legs: Chain) -> Pipe:
    return max(pipes_in(legs), key=lambda pipe: pipe.length)


def _states_material(pipe: Pipe) -> bool:
    return "material" in pipe.model_fields_set


def _shorter(pairing: Pairing, stretch: Sequence[Pairing]) -> Iterator[Departure]:
    """A person decides where its own fittings, or another row of its stretch, make up for it."""
    rows, pipes = extent_of(pairing.rows), extent_of(pairing.pipes)
    shortfall = pipes.length - rows.length
    if shortfall <= audit_rules().plan_slack["length"].of(pipes.length):
        return
    with_fittings = shortfall + pipes.fittings - rows.fittings
    of_stretch = 0.0
    for other in stretch:
        if extent_of(other.pipes).last_bore == pipes.last_bore:
            of_stretch += extent_of(other.pipes).length - extent_of(other.rows).length
    if abs(of_stretch) < shortfall / 4:
        return  # a node between two like pipes stands a little way off
    verdict: _Verdict = "fail" if min(with_fittings, of_stretch) > shortfall / 4 else "review"
    row, pipe = _cited(_longest(pairing.rows), "length"), _cited(_longest(pairing.pipes), "length")
    yield Departure("plan-length", verdict, row, pipe, "length", rows.length, pipes.length)


def _widest_bore(pipe: Pipe) -> float:
    """That which a pipe of the plan may have, where only its size is known."""
    if pipe.inside_diameter or _states_material(pipe):
        return pipe.bore
    return max(catalogue.bore_if_made(material, pipe.size or 0.0) or 0.0 for material in catalogue.MATERIALS)


def _one_bore(pipes: Sequence[Pipe], bores: Sequence[float]) -> float:
    """That of a single pipe as long as these, which would lose as much."""
    power = HAZEN_WILLIAMS.bore_exponent
    lengths = [max(pipe.length, 0.001) for pipe in pipes]
    return float(
        (sum(lengths) / sum(length / bore**power for length, bore in zip(lengths, bores, strict=True))) ** (1 / power)
    )


def _wider(pairing: Pairing) -> Iterator[Departure]:
    rows, pipes = pipes_in(pairing.rows), pipes_in(pairing.pipes)
    if any(pipe.is_unsized for pipe in pipes):
        return
    rows = [row for row in rows if row.total_length] or rows
    gives_only_sizes = not any(row.inside_diameter or _states_material(row) for row in rows)
    if gives_only_sizes and len({pipe.size for pipe in (*rows, *pipes)}) == 1:
        return
    slack = audit_rules().plan_slack["bore"]
    bores = [_widest_bore(pipe) for pipe in pipes]
    widest_row = max(rows, key=lambda row: row.bore)
    theirs, ours = widest_row.bore, max(bores)
    if theirs <= ours + slack.of(ours):
        theirs, ours = _one_bore(rows, [row.bore for row in rows]), _one_bore(pipes, bores)
    if theirs > ours + slack.of(ours):
        row = _cited(widest_row, "inside_diameter" if widest_row.inside_diameter else "size")
        narrowest = min(pipes, key=lambda pipe: (pipe.bore, -pipe.length))
        yield Departure("plan-bore", "fail", row, _cited(narrowest, "length"), "bore", theirs, ours)


def _smoother(pairing: Pairing) -> Iterator[Departure]:
    """Where the plan does not say what the pipe is made of, a person decides."""
    rows = [row for row in pipes_in(pairing.rows) if row.total_length and (row.c or _states_material(row))]
    if not rows:
        return
    row = max(rows, key=lambda row: row.roughness)
    pipe = _longest(pairing.pipes) if len(rows) == 1 else max(pipes_in(pairing.pipes), key=lambda pipe: pipe.roughness)
    if row.roughness > pipe.roughness + audit_rules().least["number"]:
        verdict: _Verdict = "fail" if pipe.c or _states_material(pipe) else "review"
        cited = _cited(row, "c"), _cited(pipe, "length")
        yield Departure("plan-c-factor", verdict, *cited, "number", row.roughness, pipe.roughness)


def _fittings_as_on_plan(pairing: Pairing) -> float:
    """The same fittings are fewer metres of a narrower or rougher pipe."""
    row, pipe = _longest(pairing.rows), _longest(pairing.pipes)
    fittings = extent_of(pairing.rows).fittings
    return max(
        fittings, HAZEN_WILLIAMS.equivalent_length(fittings, pipe.roughness / row.roughness, pipe.bore / row.bore)
    )


def _fewer_fittings(pairings: Sequence[Pairing]) -> Iterator[Departure]:
    """A tee is counted in the pipe on either side of it, so what one row has to spare makes up for the next."""
    sized = [pairing for pairing in pairings if pipes_in(pairing.rows) and pipes_in(pairing.pipes)]
    sized = [pairing for pairing in sized if not any(pipe.is_unsized for pipe in pipes_in(pairing.pipes))]
    slack = audit_rules().plan_slack["fittings"]
    spare: list[float] = []
    at_node: dict[str, list[int]] = defaultdict(list)
    for number, pairing in enumerate(sized):
        rows, pipes = extent_of(pairing.rows), extent_of(pairing.pipes)
        spare.append(_fittings_as_on_plan(pairing) - pipes.fittings + max(rows.length - pipes.length, 0.0))
        at_node[pairing.rows[0].start].append(number)
        at_node[pairing.rows[-1].end].append(number)
    for number, pairing in enumerate(sized):
        ours = extent_of(pairing.pipes).fittings
        if -spare[number] <= slack.of(ours):
            continue
        for other in (*at_node[pairing.rows[0].start], *at_node[pairing.rows[-1].end]):
            if spare[other] > slack.least:
                lent = min(spare[other], max(-spare[number], 0.0))
                spare[other] -= lent
                spare[number] += lent
        if -spare[number] > slack.of(ours):
            yield _short_of_fittings(pairing)


def _short_of_fittings(pairing: Pairing) -> Departure:
    """A percentage is short on some rows and long on others, so a person decides."""
    row = _longest(pairing.rows)
    key = next((key for key in ("equivalent_length", "fittings") if key in row.model_fields_set), "length")
    pipe = max(pipes_in(pairing.pipes), key=lambda pipe: pipe.total_length - pipe.length)
    verdict: _Verdict = "review" if row.fittings_allowance else "fail"
    theirs, ours = extent_of(pairing.rows).fittings, extent_of(pairing.pipes).fittings
    return Departure("plan-fittings", verdict, _cited(row, key), _cited(pipe, "length"), "length", theirs, ours)


def _lesser_loss(stretch: Sequence[Pairing]) -> Iterator[Departure]:
    """The calculation may have it as a length, so a person decides."""
    rows = [leg for pairing in stretch for leg in pairing.rows]
    valves = [leg.link for pairing in stretch for leg in pairing.pipes if isinstance(leg.link, Valve)]
    theirs = sum(leg.link.loss or 0.0 for leg in rows if isinstance(leg.link, Valve))
    ours = sum(valve.loss or 0.0 for valve in valves)
    if rows and ours - theirs > audit_rules().tolerance(ours, "pressure"):
        valve = max(valves, key=lambda valve: valve.loss or 0.0)
        beside = next(pairing.rows for pairing in stretch if any(leg.link is valve for leg in pairing.pipes))
        row = CitedElement("pipes", beside[0].link.id, beside[0].link.place())
        yield Departure(
            "plan-loss", "review", row, CitedElement("valves", valve.id, valve.place()), "pressure", theirs, ours
        )


def _smaller_rises(placement: PlanPlacement) -> Iterator[Departure]:
    """Only the height of an outlet over the feed matters. The row that is named is that which loses the most of it."""
    slack = audit_rules().plan_slack["rise"].least
    shortfall: dict[str, float] = defaultdict(float)
    worst: dict[str, tuple[float, Pairing] | None] = {}
    named: dict[int, Pairing] = {}
    for stretch, pairings in zip(placement.tree.stretches, placement.stretches, strict=True):
        if stretch.closes_loop or pairings is None:
            continue
        short, worst_so_far = shortfall[stretch.start], worst.get(stretch.start)
        for pairing in pairings:
            lost = extent_of(pairing.pipes).rise - extent_of(pairing.rows).rise
            short += lost
            if pipes_in(pairing.rows) and pipes_in(pairing.pipes) and lost > (worst_so_far[0] if worst_so_far else 0.0):
                worst_so_far = lost, pairing
        shortfall[stretch.end], worst[stretch.end] = short, worst_so_far
        if stretch.end in placement.outlets and short > slack and worst_so_far:
            named[id(worst_so_far[1])] = worst_so_far[1]
    for rows, pipes in named.values():
        steepest = max(pipes, key=lambda leg: leg.rise if isinstance(leg.link, Pipe) else -slack)
        cited = _cited(_longest(rows), "to"), CitedElement("pipes", steepest.link.id, steepest.link.place())
        yield Departure("plan-rise", "fail", *cited, "length", extent_of(rows).rise, extent_of(pipes).rise)


def _stops_short(placement: PlanPlacement, plan: PlanPipes) -> Iterator[Departure]:
    """The pipes between the plan's nearest feed and the node at which the calculation begins."""
    pairings = placement.pairings
    first_pipes = next((pairing.pipes for pairing in placement.stretches[0] or ()), ())
    start = first_pipes[0].start if first_pipes else placement.key_nodes[placement.tree.stretches[0].end]
    if start in plan.feeds or any(leg.start in plan.feeds for leg in first_pipes[:2] if not first_pipes[0].length):
        return
    left_out = plan.pipes_back_to_feed(start)
    rows = [row for pairing in pairings for row in pipes_in(pairing.rows)]
    length = sum(pipe.length for pipe in left_out)
    if rows and length > audit_rules().plan_slack["length"].least:
        pipe = _cited(max(left_out, key=lambda pipe: pipe.length), "length")
        yield Departure("plan-not-calculated", "review", _cited(rows[0], "length"), pipe, "length", 0.0, length)


def _other_outlets(placement: PlanPlacement, plan: PlanPipes) -> Iterator[Departure]:
    """A K that is lower may be meant to take in the drop that is left out."""
    rules = audit_rules()
    for node, drawn in placement.outlets.items():
        outlet = placement.tree.outlets[node]
        row = CitedElement("nodes", node, outlet.place("k"))
        drop = plan.drops.get(placement.key_nodes[node])
        if drop and drop.length + drop.fittings > rules.plan_slack["length"].of(drop.length) + rules.least["length"]:
            pipe = CitedElement("pipes", drop.link.id, drop.link.place())
            yield Departure("plan-drop", "review", row, pipe, "length", 0.0, drop.length + drop.fittings)
        if outlet.k and drawn.k and abs(outlet.k - drawn.k) > rules.plan_slack["k"].of(drawn.k):
            verdict: _Verdict = "review" if drop and outlet.k < drawn.k else "fail"
            yield Departure(
                "plan-k", verdict, row, CitedElement("nodes", drawn.node, drawn.place()), "k", outlet.k, drawn.k
            )


def _skipped_sprinklers(placement: PlanPlacement, plan: PlanPipes) -> Iterator[Departure]:
    """Those on a line between two that flow. Round a bend there may be a wall between, so a person decides."""

    def sprinkler_at(node: str) -> Sprinkler | None:
        outlet = plan.outlet_at(node)
        return outlet if isinstance(outlet, Sprinkler) else None

    for pairings in placement.stretches:
        legs = [(pairing, leg) for pairing in pairings or () for leg in pairing.pipes]
        idle: list[tuple[Pairing, Sprinkler]] = []
        is_after_flowing = bends = False
        for pairing, leg in legs:
            if (sprinkler := sprinkler_at(leg.start)) and sprinkler.node in placement.plan_outlets:
                is_after_flowing, bends = True, False
            bends = bends or leg.fittings > 0
            sprinkler = sprinkler_at(leg.end)
            if sprinkler and sprinkler.node not in placement.plan_outlets:
                idle.append((pairing, sprinkler))
            elif sprinkler:
                if is_after_flowing and len(idle) <= _MOST_SKIPPED:
                    yield from _skipped(idle, "review" if bends else "fail")
                idle = []


def _skipped(idle: Sequence[tuple[Pairing, Sprinkler]], verdict: _Verdict) -> Iterator[Departure]:
    for pairing, sprinkler in idle:
        if pairing.rows:
            row = CitedElement("pipes", pairing.rows[-1].link.id, pairing.rows[-1].link.place())
            yield Departure("plan-skipped", verdict, row, CitedElement("nodes", sprinkler.node, sprinkler.place()))
