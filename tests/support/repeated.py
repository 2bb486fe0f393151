"""One small building, typed with repeats and typed out in full: three floors of three lines of two sprinklers."""

import yaml

ZONE = {"hazard": "light", "system": "wet", "ceiling": "unobstructed", "ceiling_height": 3}


def _common():
    return {
        "format": 1,
        "name": "Three floors",
        "date": "2026-03-04",
        "units": "metric",
        "codes": ["nfpa13-2019"],
        "building": {"floors": 3, "basements": 0, "seismic": True, "seismic_coefficient": 0.5},
        "supplies": [{"id": "main", "node": "S", "kind": "main", "static": 5, "residual": 4, "flow": 3000}],
        "nodes": [{"id": "S", "elevation": 0}],
        "pipes": [pipe("feed", "S", "R", 3, "3 in")],
        "scenarios": [{"id": "top", "density": 4.1, "sprinklers": ["a#3@3", "b#3@3", "a#2@3", "b#2@3"]}],
        **{section: [] for section in ("sprinklers", "zones", "extinguishers", "rooms", "floors")},
    }


def pipe(name, start, end, length, size):
    return {"id": name, "from": start, "to": end, "length": length, "size": size, "fittings": {"tee": 1}}


def _add_floor(data, floor, at, elevation):
    data["nodes"].append({"id": f"R{at}", "elevation": elevation, "x": 0, "y": 0, "floor": floor})
    data["pipes"].append(pipe(f"in{at}", f"R{at}", f"M{at}", 1.5, "2 1/2 in"))
    data["zones"].append({"id": f"Z{at}", "floor": floor, **ZONE})
    data["floors"].append({"floor": floor, "outline": [[0, 0], [6, 0], [6, 9], [0, 9]]})
    data["rooms"].append({"id": f"hall{at}", "floor": floor, "outline": [[0, 0], [6, 0], [6, 9], [0, 9]]})
    data["extinguishers"].append({"id": f"E{at}", "floor": floor, "x": 1, "y": 1})


def _add_line(data, floor, at, elevation, line, y):
    main, a, b = (f"{name}{line}{at}" for name in "Mab")
    for node, x in ((main, 0), (a, 1.5), (b, 4.5)):
        data["nodes"].append({"id": node, "elevation": elevation, "x": x, "y": y, "floor": floor})
    data["pipes"] += [pipe(f"pa{line}{at}", main, a, 1.5, "2 in"), pipe(f"pb{line}{at}", a, b, 3, "1 in")]
    data["sprinklers"] += [{"node": node, "k": 80, "zone": f"Z{at}", "room": f"hall{at}"} for node in (a, b)]


def short():
    data = _common()
    _add_floor(data, 1, "", 3)
    _add_line(data, 1, "", 3, "", 1.5)
    data["pipes"] += [pipe("m", "M", "M#2", 3, "2 1/2 in"), pipe("r", "R", "R@2", 3.5, "3 in")]
    data["repeats"] = [
        {"floor": 1, "last_floor": 3, "storey_height": 3.5},
        {"nodes": ["M", "a", "b"], "count": 3, "dy": 3},
    ]
    return data


def in_full():
    data = _common()
    for floor, at, elevation in ((1, "", 3), (2, "@2", 6.5), (3, "@3", 10)):
        _add_floor(data, floor, at, elevation)
        for line, y in (("", 1.5), ("#2", 4.5), ("#3", 7.5)):
            _add_line(data, floor, at, elevation, line, y)
        data["pipes"].append(pipe(f"m{at}", f"M{at}", f"M#2{at}", 3, "2 1/2 in"))
        data["pipes"].append(pipe(f"m#2{at}", f"M#2{at}", f"M#3{at}", 3, "2 1/2 in"))
    data["pipes"] += [pipe("r", "R", "R@2", 3.5, "3 in"), pipe("r@2", "R@2", "R@3", 3.5, "3 in")]
    return data


def saved(data, path):
    path.parent.mkdir(exist_ok=True)
    path.write_text(yaml.safe_dump(data, default_flow_style=None, sort_keys=False, width=200), "utf-8")
    return path


def by_id(rows):
    return {row.id: row for row in rows}
