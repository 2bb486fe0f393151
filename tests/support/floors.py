"""Drawn floors, in metres."""

import math

import pytest

ROOM = [[0, 0], [12, 0], [12, 8], [0, 8]]


def near(value, within=0.011):
    return pytest.approx(value, abs=within)


def floor(outline, lines=(), turn=0.0, **drawn):
    """One floor, turned about the origin. `lines` are branch lines, each a list of the points of its sprinklers."""

    def moved(x, y):
        return [x * math.cos(turn) - y * math.sin(turn), x * math.sin(turn) + y * math.cos(turn)]

    def placed(record):
        turned = dict(record)
        for key in ("outline", "points"):
            if key in record:
                turned[key] = [moved(*point) for point in record[key]]
        if "x" in record:
            turned["x"], turned["y"] = moved(record["x"], record["y"])
        return turned

    nodes = [{"id": "riser", "elevation": 3}]
    pipes = []
    sprinklers = []
    for line in lines:
        before = "riser"
        for x, y in line:
            name = f"{x},{y}"
            nodes.append({"id": name, "elevation": 3, "x": x, "y": y})
            pipes.append({"id": name, "from": before, "to": name, "size": 50, "length": 30 if before == "riser" else 9})
            sprinklers.append({"node": name, "zone": "z", "k": 80})
            before = name
    hoses = [{"node": f"h{i}", "hose_size": 38} for i, _ in enumerate(drawn.get("hoses", ()))]
    nodes += [{"id": f"h{i}", "elevation": 1, "x": x, "y": y} for i, (x, y) in enumerate(drawn.pop("hoses", ()))]
    sections = {}
    for section, rows in drawn.items():
        sections[section] = [placed({"id": i} | row) for i, row in enumerate(rows)]
    zones = [{"id": "z", "hazard": "light", "ceiling": "unobstructed"}]
    building = placed({"floors": 1, "basements": 0, "outline": outline})
    parts = {"nodes": [*map(placed, nodes)], "pipes": pipes, "sprinklers": sprinklers, "hoses": hoses, "zones": zones}
    return {"format": 1, "name": "x", "units": "metric", "building": building, **parts, **sections}
