"""Generated sprinkler buildings, in US units, for the benchmarks and the tests."""

import json
from typing import Any

from firecheck import Project
from firecheck.readers.project import project_from
from firecheck.readers.yaml import parse_yaml

Data = dict[str, Any]
S = 10.0  # between the sprinklers of a branch line
L = 12.0  # between branch lines
STOREY = 14.0


def loaded(data: Data) -> Project:
    return project_from(parse_yaml(json.dumps(data), "generated.json"))


def gridded(lines: int, heads: int, floors: int = 1, *, drawn: bool = False) -> Data:
    """Each floor is an ordinary-hazard grid: branch lines between two cross mains, fed at one corner from a riser.

    `drawn` adds the floors' outline, so that they are measured.
    """
    nodes = [{"id": name, "elevation": 0} for name in ("tank", "inlet", "riser-0")]
    pipes: list[Data] = []
    sprinklers: list[Data] = []
    zones = []
    scenarios = []
    _lay_pipe(pipes, "tank", "inlet", 10, 8)
    for floor in range(1, floors + 1):
        zone = f"floor-{floor}"
        for name in _lay_floor(nodes, pipes, floor, lines, heads):
            sprinklers.append({"node": name, "k": 5.6, "coverage": S * L, "zone": zone, "response": "standard"})
        zones.append({"id": zone, "floor": floor} | _ZONE)
        corner = [f"{floor}-{lines - 1 - i // 5}-{heads - 1 - i % 5}" for i in range(13)]
        scenarios.append({"id": zone, "density": 0.15, "sprinklers": corner})
    return {
        "format": 1,
        "name": "Gridded building",
        "units": "us",
        "codes": ["nfpa13-2019", "nfpa20-2019"],
        "building": _building(lines, heads, floors, drawn),
        "supplies": [{"id": "tank", "node": "tank", "kind": "tank", "fire_reserve": 60000}],
        "pumps": [_pump(floors)],
        "hoses": [],
        "zones": zones,
        "scenarios": scenarios,
        "sprinklers": sprinklers,
        "pipes": pipes,
        "nodes": nodes,
    }


def _lay_pipe(pipes: list[Data], start: str, end: str, length: float, size: float) -> None:
    pipes.append({"id": f"p{len(pipes)}", "from": start, "to": end, "length": length, "size": size})


def _lay_floor(nodes: list[Data], pipes: list[Data], floor: int, lines: int, heads: int) -> list[str]:
    """Adds a floor's grid and its length of the riser. Gives the nodes that take a sprinkler."""
    z = floor * STOREY - 2
    nodes.append({"id": f"riser-{floor}", "elevation": z})
    _lay_pipe(pipes, f"riser-{floor - 1}", f"riser-{floor}", STOREY, 6)
    sprinkler_nodes = []
    for line in range(lines):
        names = [f"{floor}-{line}-{position}" for position in ("w", *range(heads), "e")]
        xs = [1, *(S * (i + 0.5) for i in range(heads)), S * heads - 1]
        for i, (name, x) in enumerate(zip(names, xs, strict=True)):
            nodes.append({"id": name, "elevation": z, "x": x, "y": L * (line + 0.5), "floor": floor})
            if i:
                _lay_pipe(pipes, names[i - 1], name, x - xs[i - 1], 1.5)
        sprinkler_nodes += names[1:-1]
        if line == 0:
            _lay_pipe(pipes, f"riser-{floor}", names[0], L, 4)
        else:
            _lay_pipe(pipes, f"{floor}-{line - 1}-w", names[0], L, 4)
            _lay_pipe(pipes, f"{floor}-{line - 1}-e", names[-1], L, 3)
    return sprinkler_nodes


def _pump(floors: int) -> Data:
    head = round(0.433 * STOREY * floors) + 60
    pump = {"id": "pump", "from": "inlet", "to": "riser-0", "driver": "electric", "type": "split-case"}
    pump |= {"rated_flow": 500, "rated_pressure": head, "curve": [[0, 1.2 * head], [500, head], [750, 0.7 * head]]}
    return pump


def _building(lines: int, heads: int, floors: int, drawn: bool) -> Data:
    building = {
        "floors": floors,
        "basements": 0,
        "height": STOREY * floors,
        "built_area": floors * lines * heads * S * L,
        "alarm_supervised": True,
        "pressure_rating": 300,
    }
    if drawn:
        building["outline"] = [[0, 0], [S * heads, 0], [S * heads, L * lines], [0, L * lines]]
    return building


_ZONE = {"hazard": "ordinary-1", "system": "wet", "ceiling": "unobstructed", "ceiling_height": 13, "ceiling_slope": 0}
_ZONE |= {"ceiling_pockets": False, "concealed_combustible_space": False}
