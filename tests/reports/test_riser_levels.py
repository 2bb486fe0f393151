"""The levels of a riser diagram are true of what is drawn on them."""

import pytest

from builders import project
from firecheck.reports.drawings.locator.risers import SupplyTree


def diagram_of(elevations):
    nodes = [{"id": f"n{index}", "elevation": elevation} for index, elevation in enumerate(elevations)]
    pipe = {"length": 5, "size": "2 in", "material": "steel-sch40"}
    pipes = [pipe | {"id": f"p{index}", "from": f"n{index - 1}", "to": f"n{index}"} for index in range(1, len(nodes))]
    tree = SupplyTree(project({"format": 1, "name": "x", "units": "metric", "nodes": nodes, "pipes": pipes}))
    return tree.diagram(set(tree.nodes), set(), set())


@pytest.mark.parametrize("elevations", [[0.8, 0.5, -1.2, 1.3, 6.8, 8.5], [0.5 * step for step in range(20)]])
def test_each_node_is_within_the_figures_of_its_level(elevations):
    diagram = diagram_of(elevations)
    figures = {y: ends for ends, y in diagram.levels.items()}
    for index, elevation in enumerate(elevations):
        lowest, highest = figures[diagram.places[f"n{index}"][1]]
        assert lowest - 1e-6 <= elevation <= highest + 1e-6
