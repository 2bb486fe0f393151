"""Rebuilds one calculation's network from its rows, and proves the reading."""

from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.printed import RowCheck
from firecheck.readers.calculations.network.direction import (
    direct_by_heads,
    direct_from,
    looks_like_the_feed,
    possible_feeds,
    refuse_if_broken,
)
from firecheck.readers.calculations.network.nodes import (
    Arrangement,
    arrangements,
    heads_of,
    order_the_pairs,
    place_figures,
    work_out_elevations,
)
from firecheck.readers.calculations.network.outlets import find_outlets
from firecheck.readers.calculations.network.pipework import settle_pipework
from firecheck.readers.calculations.network.pumps import add_unprinted_pump
from firecheck.readers.calculations.proof.checks import checks_of, checks_without_network, total_checks
from firecheck.readers.calculations.proof.friction import fitted_law
from firecheck.readers.calculations.proof.intervals import Interval, interval_of, worked_out
from firecheck.readers.calculations.proof.pipes import loss_along
from firecheck.readers.calculations.proof.pressures import (
    Losses,
    arrival,
    at_ends,
    pressure_check,
    pressure_score,
    weights_of_water,
)
from firecheck.readers.calculations.prose import Prose
from firecheck.readers.calculations.worksheet import Worksheet

_MOST_FEEDS_TRIED = 4


def rebuild(
    sheet: Worksheet, prose: Prose, choices: CalculationChoices, warnings: list[Problem]
) -> tuple[RowCheck, ...]:
    """Completes the sheet, and gives the checks of its rows. Raises InputError."""
    if not sheet.has_ends:
        settle_pipework(sheet, prose, choices, warnings)
        warnings.append(Invalid("calculation-doubt-no-network").at(sheet.place))
        return checks_without_network(sheet, fitted_law(sheet))
    add_unprinted_pump(sheet)
    refuse_if_broken(sheet)
    settle_pipework(sheet, prose, choices, warnings)
    law = fitted_law(sheet)
    losses = {pipe: loss_along(pipe, sheet, law) for pipe in sheet.pipes}
    order_the_pairs(sheet, warnings)
    _arrange(sheet, _feeds(sheet, choices), losses)
    weight = max(weights_of_water(), key=lambda weight: pressure_score(sheet, losses, weight))
    assumed = work_out_elevations(sheet)
    unproven = [name for name, pipe in assumed.items() if not pressure_check(pipe, sheet, losses[pipe], weight)]
    if unproven:
        fault = Invalid("calculation-doubt-level", names=", ".join(unproven[:12]), count=len(unproven), open=unproven)
        warnings.append(fault.at(assumed[unproven[0]].row.place))
    _complete_the_ends(sheet, losses, weight)
    find_outlets(sheet, prose, choices, warnings)
    checks = checks_of(sheet, law, losses, weight)
    _complete_the_feed(sheet, losses, weight)
    return *checks, *total_checks(sheet)


def _feeds(sheet: Worksheet, choices: CalculationChoices) -> list[str]:
    """An answer holds for each calculation of the document that has that node."""
    if sheet.feed:
        return [sheet.feed]
    return [choices.feed] if choices.feed in sheet.pipes_at() else possible_feeds(sheet)


def _arrange(sheet: Worksheet, feeds: list[str], losses: Losses) -> None:
    """Takes the feed, and the reading of the columns of nodes, under which the most pressures follow one another."""
    scores: dict[tuple[str, Arrangement], tuple[int, ...]] = {}
    for feed in feeds[:_MOST_FEEDS_TRIED]:
        for arrangement in arrangements(sheet):
            _lay_out(sheet, feed, arrangement)
            score = max(pressure_score(sheet, losses, weight) for weight in weights_of_water())
            scores[feed, arrangement] = (
                score,
                looks_like_the_feed(sheet, feed),
                _outlets_at_ends(sheet),
                -_too_steep(sheet),
            )
    feed, arrangement = max(scores, key=scores.__getitem__)
    rivals = {other for (other, _), score in scores.items() if score == scores[feed, arrangement]}
    if len(rivals) > 1 or (len(feeds) > _MOST_FEEDS_TRIED and not looks_like_the_feed(sheet, feed)):
        raise InputError([Invalid("calculation-which-feed", options=", ".join(feeds[:12])).at(sheet.place, "feed")])
    _lay_out(sheet, feed, arrangement)


def _lay_out(sheet: Worksheet, feed: str, arrangement: Arrangement) -> None:
    direct_from(sheet, feed)
    place_figures(sheet, arrangement)
    has_heads_by_node = not sheet.prints("pressure") or sheet.prints("to_pressure")
    if has_heads_by_node and direct_by_heads(sheet, heads_of(sheet)):
        place_figures(sheet, arrangement)


def _too_steep(sheet: Worksheet) -> int:
    """How many pipes would climb more than their length, which tells a column of rises from one of elevations."""
    if not sheet.prints("elevation"):
        return 0
    count = 0
    for pipe in sheet.pipes:
        low, high = at_ends(pipe, sheet, "elevation")
        climb = interval_of(low) - interval_of(high) if low and high else interval_of(pipe.climb)
        is_a_length = pipe.climb is None or pipe.climb.kind == "length"
        count += is_a_length and climb.size.low > interval_of(pipe.row.figures.get("length")).high > 0
    return count


def _outlets_at_ends(sheet: Worksheet) -> int:
    """How many of the nodes where a pipe ends blind print a K or a discharge."""
    blind = [sheet.nodes[name] for name, pipes in sheet.pipes_at().items() if len(pipes) == 1 and name != sheet.feed]
    return sum(bool(node.figures.keys() & {"k", "discharge"}) for node in blind)


def _complete_the_ends(sheet: Worksheet, losses: Losses, weight: Interval) -> None:
    """A sheet that prints the pressure after each pipe's loss leaves out that at its farthest outlets."""
    for pipe in sheet.pipes:
        node, after = sheet.nodes[pipe.downstream], pipe.at_upstream.get("pressure")
        loss = losses[pipe]
        if after and loss and "pressure" not in node.figures:
            climb = node.elevation - sheet.nodes[pipe.upstream].elevation
            node.figures["pressure"] = worked_out(
                "pressure", interval_of(after) - loss - Interval(climb, climb) * weight, after, "pressure"
            )
            node.pressure_rests_on = pipe.friction, pipe.climb, node.figures.get("elevation")


def _complete_the_feed(sheet: Worksheet, losses: Losses, weight: Interval) -> None:
    """Where the last row stops short of the sum, the pressure at the feed is that sum."""
    feed = sheet.nodes[sheet.feed]
    arrivals = [arrival(pipe, sheet, losses[pipe], weight) for pipe in sheet.pipes if pipe.upstream == feed.id]
    known = [needed for needed in arrivals if needed]
    if known and "pressure" not in feed.figures:
        interval, [start, *_] = max(known, key=lambda needed: needed[0].middle)
        feed.figures["pressure"] = worked_out("pressure", interval, start, "pressure")
