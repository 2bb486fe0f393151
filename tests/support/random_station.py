"""Seeded projects that crowd valves, pumps and supplies together, as an EPANET file may not."""

from builders import hose, link, main, network, pipe, tank

NAMES = ["a", "b c", "válvula", "[x]", 'say "y"', "n;1", "z" * 40, "z" * 41, "s-source", "0"]
PUMP_CURVES = [
    [[0, 60], [500, 50], [3000, 0]],
    [[0, 50], [300, 50], [3000, 0]],
    [[0, 50], [300, 55], [3000, 0]],
    [[0, 60], [2500, 0], [3000, 0]],
]


def random_station(rng):
    """A tree from the first node, with further links across it. In US units."""
    nodes = rng.sample(NAMES, rng.randint(3, 8))
    parts = {"pipes": [], "valves": [], "pumps": []}
    pairs = [(rng.choice(nodes[max(0, position - 2) : position]), nodes[position]) for position in range(1, len(nodes))]
    pairs += rng.sample(pairs, rng.randint(0, 2))
    for number, (start, end) in enumerate(pairs):
        section, row = _link(rng, number, start, end)
        parts[section].append(row)
    parts["pipes"].append(pipe(nodes[-1], "end", bore=3))
    if rng.random() < 0.3:
        parts["pipes"].append(pipe("island", "shore"))
    if rng.random() < 0.3:
        parts["pumps"].append(link("jockey", nodes[0], "spare", role="jockey"))
    is_main = rng.random() < 0.6
    supply = main(nodes[0], 150, rng.choice([150, 110]), 900) if is_main else tank(nodes[0])
    elevations = {node: rng.uniform(0, 20) for node in nodes} | {nodes[0]: 0 if is_main else 300}
    data = network(
        elevations,
        supplies=[supply | {"id": "s"}],
        sprinklers=[{"node": "end", "k": 11.2}],
        hoses=[hose(node, 60, **rng.choice([{}, {"k": 8}])) for node in ["end", *rng.sample(nodes, 2)]],
        scenario={"draws": {"end": rng.choice([20, -10])}},
        **parts,
    )
    data["friction"] = rng.choice(["hazen-williams", "darcy-weisbach"])
    data["fluid"] = rng.choice([{}, {"density": 68, "viscosity": 6}])
    return data


def _link(rng, number, start, end):
    name = rng.choice([str(number), f"{number}-outlet", f"link {number}"])
    kind = rng.choice(["pipe", "pipe", "prv", "prv", "prv", "check", "loss", "pump"])
    if kind == "pipe":
        more = rng.choice([{}, {"absolute_roughness": 0}, {"absolute_roughness": 0.02}, {"fittings_allowance": 30}])
        return "pipes", pipe(start, end, 150, 3, id=name, **more)
    if kind == "pump":
        return "pumps", link(name, start, end, role="duty", curve=rng.choice(PUMP_CURVES))
    more = {}
    if kind == "prv":
        more = {"setting": rng.uniform(60, 120)}
    elif kind == "loss":
        more = rng.choice([{"loss": 0}, {"loss": 4}, {"curve": [[100, 2], [400, 6]]}])
    return "valves", link(name, start, end, kind=kind, **more)
