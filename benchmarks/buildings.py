"""Generated sprinkler buildings, in US units, for the benchmarks and the tests."""

import json
from typing import Any

from firecheck import Project
from firecheck.readers.project import project_from
from firecheck.readers.yaml import parse_yaml

Data = dict[str, Any]
S, L, STOREY = 10.0, 12.0, 14.0


def loaded(data: Data) -> Project:
    return project_from(parse_yaml(json.dumps(data), "generated.json"))


def gridded(lines: int, heads: int, floors: int = 1, *, drawn: bool = False) -> Data:
    """Each floor is an ordinary-hazard grid: branch lines between two cross mains, fed at one corner from a riser.

    `drawn` adds the floors' outline, so that they are measured.
    """
    nodes = [{"id": name, "elevation": 0} for name in ("tank", "inlet", "riser-0")]
    pipes, sprinklers, zones, scenarios = [], [], [], []

    def lay(start: str, end: str, length: float, size: float) -> None:
        pipes.append({"id": f"p{len(pipes)}", "from": start, "to": end, "length": length, "size": size})

    lay("tank", "inlet", 10, 8)
    for floor in range(1, floors + 1):
        z, zone = floor * STOREY - 2, f"floor-{floor}"
        nodes.append({"id": f"riser-{floor}", "elevation": z})
        lay(f"riser-{floor - 1}", f"riser-{floor}", STOREY, 6)
        for line in range(lines):
            names = [f"{floor}-{line}-{each}" for each in ("w", *range(heads), "e")]
            xs = [1, *(S * (i + 0.5) for i in range(heads)), S * heads - 1]
            for i, (name, x) in enumerate(zip(names, xs, strict=True)):
                nodes.append({"id": name, "elevation": z, "x": x, "y": L * (line + 0.5), "floor": floor})
                if i:
                    lay(names[i - 1], name, x - xs[i - 1], 1.5)
            sprinklers += [{"node": name, "k": 5.6, "coverage": S * L, "zone": zone} for name in names[1:-1]]
            lay(f"{floor}-{line - 1}-w" if line else f"riser-{floor}", names[0], L, 4)
            if line:
                lay(f"{floor}-{line - 1}-e", names[-1], L, 3)
        zones.append({"id": zone, "floor": floor} | _ZONE)
        corner = [f"{floor}-{lines - 1 - i // 5}-{heads - 1 - i % 5}" for i in range(13)]
        scenarios.append({"id": zone, "density": 0.15, "sprinklers": corner})
    for sprinkler in sprinklers:
        sprinkler["response"] = "standard"
    head = round(0.433 * STOREY * floors) + 60
    pump = {"id": "pump", "from": "inlet", "to": "riser-0", "driver": "electric", "type": "split-case"}
    pump |= {"rated_flow": 500, "rated_pressure": head, "curve": [[0, 1.2 * head], [500, head], [750, 0.7 * head]]}
    building = {
        "floors": floors,
        "basements": 0,
        "height": STOREY * floors,
        "built_area": floors * lines * heads * S * L,
    }
    building |= {"alarm_supervised": True, "pressure_rating": 300}
    if drawn:
        building["outline"] = [[0, 0], [S * heads, 0], [S * heads, L * lines], [0, L * lines]]
    return {
        "format": 1,
        "name": "Gridded building",
        "units": "us",
        "codes": ["nfpa13-2019", "nfpa20-2019"],
        "building": building,
        "supplies": [{"id": "tank", "node": "tank", "kind": "tank", "fire_reserve": 60000}],
        "pumps": [pump],
        "hoses": [],
        "zones": zones,
        "scenarios": scenarios,
        "sprinklers": sprinklers,
        "pipes": pipes,
        "nodes": nodes,
    }


_ZONE = {"hazard": "ordinary-1", "system": "wet", "ceiling": "unobstructed", "ceiling_height": 13, "ceiling_slope": 0}
_ZONE |= {"ceiling_pockets": False, "concealed_combustible_space": False}
