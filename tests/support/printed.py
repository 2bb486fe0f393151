"""Printed calculations, as their reader hands them on; and random buildings, with calculations made from them."""

import json
import sys
from collections import defaultdict

import firecheck
from firecheck.models.place import Place
from firecheck.models.project.printed import PrintedCalculation, PrintedOrigin
from firecheck.readers.project import project_from
from firecheck.readers.spelling.normalise import normalised
from firecheck.readers.yaml import parse_yaml


def with_calculations(project, *calculations):
    origin = project.origin
    printed = PrintedOrigin(origin.place, origin.lines, origin.files, origin.warnings, calculations)
    return project.model_copy(update={"origin": printed})


SIZES = [1, 1.25, 1.5, 1.5, 2, 2]
"""Of a branch line, from its end."""


def building(rng, layout="tree", floors=None, lines=None, heads=None):
    """Repeated floors of repeated lines, as a metric project. Gives it, and its sprinklers by floor, line and place."""
    floors, lines, heads = floors or rng.randint(1, 4), lines or rng.randint(4, 7), heads or rng.randint(4, 6)
    along, apart, storey = (round(rng.uniform(2.6, 4), 2) for _ in range(3))
    drop = rng.choice([0, 0.3, 0.6])
    sides = "ab" if layout != "grid" and rng.random() < 0.4 else "a"
    elevations, pipes, sprinklers = {"street": 0, "base": 0}, [], {}

    def lay(start, end, length, size, rise=0, **fittings):
        elevations.setdefault(end, elevations[start] + rise)
        fittings = {name.replace("elbow", "elbow-90"): int(count) for name, count in fittings.items() if count}
        size = f"{size} in"
        row = {"id": f"p{len(pipes)}", "from": start, "to": end, "length": length, "size": size, "fittings": fittings}
        pipes.append(row | {"material": "steel-sch40"})
        return end

    def lay_line(start, floor, line, side):
        for head in range(heads):
            size = 1.25 if layout == "grid" else SIZES[min(heads - 1 - head, 5)]
            name = f"s{floor}.{line}{side}{head}"
            start = lay(start, name + "^" * bool(drop), along if head else along / 2, size, tee=not head)
            if drop:
                lay(start, name, drop, 1, -drop, tee=1)
            sprinklers.setdefault((floor, line, head), []).append(name)
        return start

    riser = lay("street", "base", rng.randint(8, 40), 6, elbow=2)
    run = rng.randint(4, 15)
    for floor in range(floors):
        riser = lay(riser, f"r{floor}", storey, 4, storey, elbow=not floor)
        main = lay(lay(riser, f"e{floor}", run, 4, tee=1), f"m{floor}", 2, 3, elbow=1)
        for line in range(lines):
            main = lay(main, f"t{floor}.{line}", apart, 3)
            ends = [lay_line(main, floor, line, side) for side in sides]
            if layout == "grid":
                lay(ends[0], f"f{floor}.{line}", along / 2, 1.25, tee=1)
                if line:
                    lay(f"f{floor}.{line - 1}", f"f{floor}.{line}", apart, 2.5)
        if layout == "loop":
            lay(lay(f"m{floor}", f"l{floor}", 20, 3, tee=1), main, 20 + apart * lines, 3, elbow=2)
    data = {
        "format": 1,
        "name": "plan",
        "units": "metric",
        "nodes": [{"id": name, "elevation": elevation} for name, elevation in elevations.items()],
        "pipes": pipes,
        "sprinklers": [{"node": name, "k": 80} for names in sprinklers.values() for name in names],
        "supplies": [{"id": "main", "node": "street", "kind": "main", "static": 9, "residual": 8, "flow": 4000}],
    }
    return data, sprinklers


def area(sprinklers, floor=None, last_line=None, lines=3, heads=3):
    """By default the most remote."""
    top, end, tip = max(sprinklers)
    floor, last_line = (top if floor is None else floor), (end if last_line is None else last_line)
    places = [(floor, last_line - line, tip - head) for line in range(lines) for head in range(heads)]
    return [sprinklers[place][0] for place in places]


def calculation_of(rng, plan, flowing, feed, *, rename=True, beyond=0):
    """The honest calculation of these outlets: with no idle lines, with like pipes merged, and with rounded figures.

    Gives it as data, and the name of each of the plan's nodes in it. `beyond` rows lead to the feed from further off.
    """
    rows = [
        {"ends": [pipe.from_node, pipe.to_node], "length": pipe.length, "fittings": pipe.total_length - pipe.length}
        | {"bore": pipe.bore, "c": pipe.roughness}
        for pipe in plan.pipes
    ]
    rows = _merged(rng, _on_the_way(rows, feed, flowing), {feed, *flowing})
    elevations = {node.id: node.elevation for node in plan.nodes}
    for number in range(beyond):
        elevations[f"yard{number}"] = elevations[feed] - 0.5
        rows.append({"ends": [f"yard{number}", feed], "length": 17 + number, "fittings": 9, "bore": 0.2, "c": 140})
        feed = f"yard{number}"
    rng.shuffle(rows)
    nodes = list(dict.fromkeys(end for row in rows for end in row["ends"]))
    names = {node: str(number) if rename else node for number, node in enumerate(nodes, 1)}
    datum = rng.choice([0, 100])
    pipes = []
    for number, row in enumerate(rows):
        start, end = (names[node] for node in row["ends"][:: rng.choice([1, -1])])
        figures = {"length": round(row["length"], 1), "equivalent_length": round(row["fittings"], 1), "c": row["c"]}
        pipes.append({"id": f"R{number}", "from": start, "to": end, "inside_diameter": round(row["bore"] * 1000, 1)})
        pipes[-1] |= figures
    sprinklers = [{"node": names[node], "k": 80, "min_flow": 60} for node in flowing]
    data = {
        "format": 1,
        "name": "memoria",
        "units": "metric",
        "nodes": [{"id": names[node], "elevation": round(elevations[node] + datum, 1)} for node in nodes],
        "pipes": pipes,
        "sprinklers": sprinklers,
        "scenarios": [{"id": "area", "density": 0, "sprinklers": [names[node] for node in flowing], "at": names[feed]}],
    }
    return data, names


def _touching(rows):
    touching = defaultdict(list)
    for row in rows:
        for end in row["ends"]:
            touching[end].append(row)
    return touching


def _on_the_way(rows, feed, flowing):
    """Those that no single node cuts off from both the feed and the outlets, by a depth-first search."""
    rows = rows + [{"ends": ["air", node]} for node in (feed, *flowing)]
    touching = _touching(rows)
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 2 * len(touching) + 200))
    depth, live = {}, {"air"}

    def visit(node, level):
        """Gives the least depth that is reached from the node or beyond it, and those nodes that are not cut off."""
        depth[node] = least = level
        joined = [node]
        for other in (end for row in touching[node] for end in row["ends"] if end != node):
            if other not in depth:
                reached, beyond = visit(other, level + 1)
                joined += beyond if reached < level or node == "air" else []
                least = min(least, reached)
            else:
                least = min(least, depth[other])
        return least, joined

    live.update(visit("air", 0)[1])
    return [row for row in rows if "length" in row and live.issuperset(row["ends"])]


def _merged(rng, rows, kept):
    touching = _touching(rows)
    gone = set()
    for node, pair in touching.items():
        are_alike = len({(row["bore"], row["c"]) for row in pair}) == 1
        if node in kept or len(pair) != 2 or not are_alike or rng.random() < 0.3:
            continue
        first, second = pair
        far = next(end for end in second["ends"] if end != node)
        if far in first["ends"]:
            continue
        first["ends"] = [far if end == node else end for end in first["ends"]]
        first["length"] += second["length"]
        first["fittings"] += second["fittings"]
        touching[far][:] = [first if row is second else row for row in touching[far]]
        gone.add(id(second))
    return [row for row in rows if id(row) not in gone]


def compared(plan, calculation, tags=None):
    """The review of a plan with this calculation, whose rows are on lines of their own, in order, from line 2."""
    rest = {key: value for key, value in calculation.items() if key != "pipes"}
    rows = "".join(f"- {json.dumps(row)}\n" for row in calculation["pipes"])
    text = f"pipes:\n{rows}" + "".join(f"{key}: {json.dumps(value)}\n" for key, value in rest.items())
    network = project_from(normalised(parse_yaml(text, "memoria")))
    printed = PrintedCalculation("area", Place("memoria"), network=network, tags=tags or {})
    return firecheck.check(with_calculations(plan, printed), codes=())


def open_on_plan(review):
    """The comparison's open requirements, as (rule, verdict, the row of the calculation that it cites)."""
    found = set()
    for finding in review.findings:
        if finding.rule.id.startswith("audit.plan-") and finding.is_open and finding.rule.level == "requirement":
            cited = [given.name for given in finding.inputs if given.name.startswith("calculation.")]
            rows = [name[name.index("[") + 1 : -1] for name in cited] or [None]
            found.update((finding.rule.id.removeprefix("audit.plan-"), finding.verdict, row) for row in rows)
    return found
