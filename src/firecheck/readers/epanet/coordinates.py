"""The map of an EPANET file, which is measured only if it is a plan to scale."""

import math
from collections.abc import Mapping

from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.sections import InpRow, Sections
from firecheck.readers.epanet.units import InpUnits

_Positions = Mapping[str, tuple[float, float, float]]


def add_coordinates(sections: Sections, units: InpUnits, network: InpNetwork) -> None:
    """A map whose points are farther apart than its pipes are long is no plan, and nothing is measured on it."""
    nodes = network.nodes
    rows = {row.name: row for row in sections["COORDINATES"] if row.name in nodes and len(row.words) > 2}
    elevations = {row.name: row.number(1, "0") for row in sections["JUNCTIONS"]}
    positions = {}
    for name, row in rows.items():
        if name in elevations:
            positions[name] = (row.number(1), row.number(2), elevations[name])
    stretched = next((row for row in sections["PIPES"] if _is_stretched(row, row.number(3), positions)), None)
    if stretched:
        network.warn(stretched, "inp-map", name=stretched.name)
        positions = {}
    # A valve is drawn with a length that it does not have. One that became a pipe would be given that length.
    pipes = {pipe["id"] for pipe in network.root.get("pipes", ())}
    for row in sections["VALVES"]:
        if row.name in pipes and _is_stretched(row, 0.0, positions):
            del positions[row.text(1)]
    for name, row in rows.items():
        x = row.number(1)
        y = row.number(2)
        if name in positions:
            nodes[name].update(x=units.written_length(x), y=units.written_length(y))
        else:
            nodes[name].update(map_x=f"{x:.12g}", map_y=f"{y:.12g}")


def _is_stretched(link: InpRow, length: float, positions: _Positions) -> bool:
    start = positions.get(link.text(1))
    end = positions.get(link.text(2))
    return bool(start and end and math.dist(start, end) > length * 1.005 + 0.02)
