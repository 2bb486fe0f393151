"""The one search for shortest paths (Dijkstra's), whether along pipes, round a ring or across a floor."""

import heapq
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import count
from typing import Any, TypeVar

Node = TypeVar("Node", bound=Hashable)
Cost = TypeVar("Cost")
"""A number; or a tuple that starts with one, and goes on to settle ties."""
Way = TypeVar("Way")
"""Whatever the caller wants to know of one step, such as its link."""


def nearest_first(
    starts: Iterable[tuple[Cost, Node]], onward: Callable[[Node, Cost], Iterable[tuple[Cost, Node, Way]]]
) -> Iterator[tuple[Cost, Node, Way | None]]:
    """Each node that can be reached, once, with its least cost and the last step to it. A start has no step.

    `onward` gives the steps from a node that was reached at some cost: the whole cost after each, which is never less,
    the node that it leads to, and the step itself. Of equal costs, the first to be found wins.
    """
    arrival = count()
    pending: list[Any] = [(cost, next(arrival), node, None) for cost, node in starts]
    heapq.heapify(pending)
    reached: set[Node] = set()
    while pending:
        cost, _, node, way = heapq.heappop(pending)
        if node in reached:
            continue
        reached.add(node)
        yield cost, node, way
        for further_cost, neighbour, step in onward(node, cost):
            if neighbour not in reached:
                heapq.heappush(pending, (further_cost, next(arrival), neighbour, step))


def fewest_steps(start: Node, end: Node, steps_from: Callable[[Node], Iterable[tuple[Node, Way]]]) -> list[Way]:
    """The steps from one node to another; none if there is no way. `steps_from` gives each with the node after it."""

    def onward(node: Node, taken: int) -> list[tuple[int, Node, tuple[Node, Way]]]:
        return [(taken + 1, neighbour, (node, step)) for neighbour, step in steps_from(node)]

    came_by: dict[Node, tuple[Node, Way] | None] = {}
    for _, node, way in nearest_first([(0, start)], onward):
        came_by[node] = way
        if node == end:
            break
    steps = []
    node = end
    while way := came_by.get(node):
        node, step = way
        steps.append(step)
    return steps[::-1]
