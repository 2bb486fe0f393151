"""Finds where a calculation's water comes in, and which way it goes in each pipe."""

from collections.abc import Mapping

from firecheck.models.problems import InputError, Invalid
from firecheck.readers.calculations.words import mentions
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet

_SAME_FLOW = 0.98


def refuse_if_broken(sheet: Worksheet) -> None:
    """A lost row, or a name that is spelt in two ways, leaves the network in pieces. Idle pieces are dropped."""
    largest = max(sheet.pipes, key=lambda pipe: pipe.flow)
    reached = {largest.first, *(node for _, _, node in sheet.walk_from(largest.first))}
    apart = [pipe for pipe in sheet.pipes if pipe.first not in reached]
    flowing = [pipe for pipe in apart if pipe.flow or not largest.flow]
    if flowing:
        pipe = max(reversed(flowing), key=lambda pipe: pipe.flow)
        raise InputError([Invalid("calculation-in-pieces", name=pipe.id).at(pipe.row.place)])
    sheet.pipes = [pipe for pipe in sheet.pipes if pipe.first in reached]


def _is_tree(sheet: Worksheet) -> bool:
    return len(sheet.pipes) == len(sheet.pipes_at()) - 1


def _surplus(sheet: Worksheet) -> dict[str, float]:
    """What each node gives out over what it takes in, if the water runs as each row lists its ends."""
    surplus = dict.fromkeys(sheet.pipes_at(), 0.0)
    for pipe in sheet.pipes:
        surplus[pipe.first] += pipe.row.value("flow")
        surplus[pipe.second] -= pipe.row.value("flow")
    return surplus


def _listed_outlets(sheet: Worksheet) -> set[str]:
    """Those that a row of their own shows to be outlets. The feed's row may print its flow too."""
    outlets = {name for name, row in sheet.node_rows if row.value("k")}
    return outlets or {name for name, row in sheet.node_rows if row.value("discharge") > 0}


def possible_feeds(sheet: Worksheet) -> list[str]:
    """By the flows, or by the order of the ends where no flow is printed. The pressures may choose among them."""
    at = sheet.pipes_at()
    outlets = _listed_outlets(sheet)
    if not any(pipe.flow for pipe in sheet.pipes):
        firsts, seconds = {pipe.first for pipe in sheet.pipes}, {pipe.second for pipe in sheet.pipes}
        starts = [[node for node in at if node in ends] for ends in (firsts - seconds, seconds - firsts)]
        only = [nodes[0] for nodes in starts if len(nodes) == 1]
        feeds = only or [node for node, pipes in at.items() if len(pipes) == 1] or list(at)
        return [node for node in feeds if node not in outlets] or feeds
    most = max(pipe.flow for pipe in sheet.pipes)
    feeds = [node for node, pipes in at.items() if len(pipes) == 1 and pipes[0].flow >= _SAME_FLOW * most]
    if not feeds:
        surplus = {node: abs(flow) for node, flow in _surplus(sheet).items()}
        largest = max(surplus.values())
        feeds = [node for node in at if surplus[node] >= _SAME_FLOW * largest]
    return [node for node in feeds if node not in outlets] or feeds


def looks_like_the_feed(sheet: Worksheet, node: str) -> bool:
    """By its name, or by the words or the negative discharge of its row."""
    rows = [row for name, row in sheet.node_rows if name == node]
    by_row = any(mentions("feed", row.words) or row.value("discharge") < 0 for row in rows)
    return by_row or mentions("feed", node) or any(pipe.kind == "pump" for pipe in sheet.pipes_at()[node])


def direct_from(sheet: Worksheet, feed: str) -> None:
    """In a tree the feed decides. In loops the signs of the flows do, taken as the pipes at the feed have them."""
    sheet.feed = feed
    if not _is_tree(sheet) and sheet.prints("flow"):
        is_as_listed = _surplus(sheet)[feed] > 0
        for pipe in sheet.pipes:
            pipe.runs_as_listed = is_as_listed == (pipe.row.value("flow") >= 0)
        return
    is_as_listed = any(pipe.first == feed for pipe in sheet.pipes)
    for pipe in sheet.pipes:
        pipe.runs_as_listed = is_as_listed
    for pipe, entered_at, _ in sheet.walk_from(feed):
        pipe.runs_as_listed = pipe.first == entered_at


def direct_by_heads(sheet: Worksheet, heads: Mapping[str, float]) -> bool:
    """For loops whose ends are listed in no order, as by their numbers. Tells whether any pipe was turned."""
    known = [pipe for pipe in sheet.pipes if pipe.kind != "pump" and pipe.first in heads and pipe.second in heads]
    uphill = [pipe for pipe in known if pipe.flow and heads[pipe.downstream] > heads[pipe.upstream]]
    if _is_tree(sheet) or not uphill:
        return False
    before = _imbalance(sheet)
    _turn(uphill)
    if _imbalance(sheet) < before:
        return True
    _turn(uphill)
    return False


def _turn(pipes: list[SheetPipe]) -> None:
    for pipe in pipes:
        pipe.runs_as_listed = not pipe.runs_as_listed


def _imbalance(sheet: Worksheet) -> float:
    """All the water that would come from nodes other than the feed."""
    surplus = dict.fromkeys(sheet.pipes_at(), 0.0)
    for pipe in sheet.pipes:
        surplus[pipe.upstream] += pipe.flow
        surplus[pipe.downstream] -= pipe.flow
    return sum(flow for node, flow in surplus.items() if flow > 0 and node != sheet.feed)
