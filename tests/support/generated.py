"""Random looped networks, and whole projects built on them. All in US units."""

from hypothesis import strategies as st

from builders import hose, link, main, network, pipe, tank
from firecheck.models.project.project import SECTIONS, SINGLE_SECTIONS
from firecheck.models.records.fields import Measure, TextOrChoice, YesNo
from firecheck.models.records.record import keys_of, reader_of

SIZES = ["1 1/4 in", "1 1/2 in", "2 in", "2 1/2 in", "3 in", "4 in"]
CODES = ["nsr10", "nfpa13-2010", "nfpa20-2019", "rcdf-1993", "ntc-pci", "ntc-hid-2004", "amis"]

# Hypothesis picks the seed. Drawing each number itself, it would spend its runs on zeros and equal pipes.
randoms = st.randoms(use_true_random=True)


def looped(rng, devices=False):
    """A random tree with further pipes across it, fed by one to three sources."""
    names = [f"n{i}" for i in range(rng.randint(4, 14))]
    elevations = {name: round(rng.uniform(0, 30), 2) for name in names}
    ends = [(rng.choice(names[:i]), names[i]) for i in range(1, len(names))]
    tree = len(ends)
    ends += [tuple(rng.sample(names, 2)) for _ in range(rng.randint(1, 6))]
    parts = {"pipes": [], "valves": [], "pumps": [], "supplies": []}
    for i, (start, end) in enumerate(ends):
        if devices and rng.random() < (0.15 if i < tree else 0.4):
            elevations[f"u{i}"] = elevations[f"d{i}"] = elevations[end]
            parts["valves"].append(link(f"v{i}", f"u{i}", f"d{i}", **_valve_keys(rng, devices)))
            _lay_pipe(rng, parts["pipes"], start, f"u{i}")
            start = f"d{i}"
        _lay_pipe(rng, parts["pipes"], start, end)

    for i in range(rng.randint(1, 3)):
        source = _add_source(rng, i, parts, elevations)
        _lay_pipe(rng, parts["pipes"], source, rng.choice(names) if i else names[0])

    outlets = rng.sample(names, rng.randint(2, min(6, len(names))))
    cut = rng.randint(0, len(outlets))
    sprinklers = [{"node": name, "k": rng.choice([2.8, 5.6, 8.0])} for name in outlets[:cut]]
    hoses = [hose(name, rng.randint(10, 60), rng.randint(5, 25)) for name in outlets[cut:]]
    return network(elevations, sprinklers=sprinklers, hoses=hoses, **parts)


def _lay_pipe(rng, pipes, start, end):
    ends = (start, end) if rng.random() < 0.5 else (end, start)
    length = round(rng.uniform(5, 150), 1)
    bore = round(rng.uniform(1.5, 4), 2)
    pipes.append(pipe(*ends, length, bore, id=f"p{len(pipes)}", c=rng.choice([100, 120, 150])))


def _valve_keys(rng, devices):
    kinds = [{"kind": "check"}, {"kind": "prv", "setting": rng.randint(30, 90)}]
    if devices == "all":
        kinds += [{"kind": "loss", "loss": rng.randint(1, 9)}, {"kind": "loss", "curve": [[50, 3], [300, 11]]}]
    return rng.choice(kinds)


def _add_source(rng, number, parts, elevations):
    """A main, a raised tank, or a tank with a pump. Gives the node that its water leaves by."""
    source = f"s{number}"
    kind = rng.choice(["tank", "main", "pump"])
    if kind == "main":
        static = rng.randint(70, 120)
        parts["supplies"].append(main(source, static, static - rng.randint(5, 30), rng.randint(500, 1500)))
        return source
    parts["supplies"].append(tank(source))
    if kind == "tank":
        elevations[source] = rng.randint(150, 260)
        return source
    elevations[source] = 0
    discharge = f"o{number}"
    # One straight line on the Q^1.85 axis, which is a curve that EPANET can hold exactly.
    churn = rng.randint(80, 130)
    last = rng.randint(1500, 2500)
    parts["pumps"].append(link(f"pump{number}", source, discharge, role="duty", curve=[[0, churn], [last, 0]]))
    return discharge


def complete(rng):
    """A project that states every key that the shipped packs read. Its pumps are ones that could be listed."""
    data = looped(rng)
    elevations = {node["id"]: node["elevation"] for node in data["nodes"]} | {"source": rng.choice([-8, 3])}
    parts = {"pipes": _sized_pipes(rng, data), "pumps": _pump_set(rng), "supplies": [_supply(rng)]}
    for sprinkler in data["sprinklers"]:
        sprinkler |= {"coverage": rng.randint(80, 260), "zone": "z", "response": rng.choice(["quick", "standard"])}
    for outlet in data["hoses"]:
        outlet |= {"cabinet": rng.choice(["small", "medium"]), "hose_size": "1 1/2 in", "flow": rng.randint(30, 70)}
    parts |= {"zones": [_zone(rng)], "building": _complete_building(rng)}
    outlets = {name: data[name] for name in ("sprinklers", "hoses")}
    return network(elevations, scenario={"density": rng.choice([0.1, 0.15, 0.3])}, **parts, **outlets)


def _sized_pipes(rng, data):
    """The pipes of a looped network without its sources, and the pumps' suction and discharge, in nominal sizes."""
    names = [node["id"] for node in data["nodes"] if node["id"].startswith("n")]
    pipes = [row for row in data["pipes"] if row["from"] in names and row["to"] in names]
    pipes += [pipe("source", "inlet", 10), pipe("outlet", "n0", 30)]
    for row in pipes:
        del row["inside_diameter"]
        row |= {"size": rng.choice(SIZES if row["to"] in names else SIZES[-2:]), "c": 120}
    return pipes


def _pump_set(rng):
    jockey = {
        "role": "jockey",
        "rated_flow": rng.randint(2, 12),
        "start_pressure": 60,
        "stop_pressure": rng.randint(62, 150),
    }
    return [
        _fire_pump(rng, "a", "duty", "electric"),
        _fire_pump(rng, "b", "standby", "diesel"),
        link("j", "inlet", "outlet", **jockey),
    ]


def _fire_pump(rng, name, role, driver):
    flow = rng.choice([100, 150, 200, 300, 500])
    pressure = rng.randint(35, 110)
    curve = [
        [0, pressure * rng.uniform(1.02, 1.5)],
        [flow, pressure],
        [1.5 * flow, pressure * rng.uniform(0.66, 0.9)],
    ]
    more = {"rated_flow": flow, "rated_pressure": pressure, "curve": curve, "start_pressure": pressure - 5}
    return link(name, "inlet", "outlet", role=role, driver=driver, type="end-suction", relief_valve=False, **more)


def _supply(rng):
    volume = rng.randint(2000, 30000)
    return rng.choice(
        [tank("source", volume=volume, fire_reserve=volume * 0.9), main("source", 40, 20, rng.randint(200, 900))]
    )


def _zone(rng):
    return {
        "id": "z",
        "hazard": rng.choice(["light", "ordinary-1", "extra-1"]),
        "system": rng.choice(["wet", "dry"]),
        "ceiling": rng.choice(["unobstructed", "combustible-obstructed"]),
        "ceiling_height": rng.randint(8, 24),
        "ceiling_slope": 0,
        "ceiling_pockets": False,
        "concealed_combustible_space": False,
    }


def _complete_building(rng):
    return {
        "built_area": rng.randint(5000, 100000),
        "height": rng.randint(15, 120),
        "floors": rng.randint(1, 10),
        "basements": rng.randint(0, 1),
        "occupants": rng.randint(20, 400),
        "altitude": rng.randint(0, 8000),
        "fire_class": rng.choice("AB"),
        "nsr10_group": rng.choice(["C-1", "I-3", "R-3", "L-2"]),
        "alarm_supervised": rng.random() < 0.5,
        "hazardous_stock": rng.random() < 0.3,
        "pressure_rating": rng.choice([150, 175, 300]),
    }


def building(rng, known=0.8):
    """The sections that are one record each, with most of their keys given random values."""

    def value(key, reader):
        match reader:
            case YesNo():
                return rng.random() < 0.5
            case TextOrChoice() if reader.options:
                return rng.choice(reader.options)
            case Measure(kind="size"):
                return rng.choice(SIZES)
            case Measure(kind="temperature"):
                return rng.randint(20, 130)
            case Measure() if key == "ntc_risk_code":
                return int("".join(str(rng.randint(1, highest)) for highest in (6, 4, 5, 5)))
            case Measure(whole=True) if key == "basements":
                return rng.randint(0, 2)
            case Measure(whole=True):
                return int(min(10 ** rng.uniform(0, 2.8), reader.most))
            case Measure():
                top = {"area": 5, "liquid": 3.5, "weight": 5, "fire_load": 6}.get(reader.kind, 2.5)
                return round(min(10 ** rng.uniform(0, top), reader.most * rng.uniform(0.01, 1)), 3)
        return None

    def record(model):
        return {key: value(key, reader_of(model, key)) for key in keys_of(model) if rng.random() < known}

    return {name: record(SECTIONS[name]) for name in SINGLE_SECTIONS if name != "fluid"}
