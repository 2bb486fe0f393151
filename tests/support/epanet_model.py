"""Solves a US-unit project with EPANET, the independent solver."""

import tempfile
import warnings
from pathlib import Path

from epanet import toolkit as en

from builders import friction

PSI_PER_FOOT = 0.433
EPANET_PSI_PER_FOOT = 0.4333
OPTIONS = ["[OPTIONS]", "UNITS GPM", "HEADLOSS H-W", "ACCURACY 0.00001", "TRIALS 500", "BACKFLOW ALLOWED NO"]


def solve_with_epanet(data, typical_flows=None):
    """Pressure at each node, flow in each pipe, and whether EPANET finished without a warning.

    EPANET's friction is 4.727 L q^1.852 / (C^1.852 d^4.871) in feet and cfs. Given `typical_flows`, each pipe's
    length is scaled so that at that flow it loses what the NFPA formula says; what is left is the solvers' own
    difference.
    """
    elevation = {node["id"]: node["elevation"] for node in data["nodes"]}
    pipes = [*data["pipes"], *map(_supply_pipe, data["supplies"])]
    lines = [
        *_node_lines(data, elevation),
        *_pipe_and_valve_lines(pipes, data["valves"], typical_flows),
        *_pump_lines(data["pumps"]),
        *_emitter_lines(data["sprinklers"]),
        *OPTIONS,
        "[END]",
    ]
    heads, flows, clean = _run(lines, list(elevation), [pipe["id"] for pipe in pipes])
    pressures = {name: (head - elevation[name]) * PSI_PER_FOOT for name, head in heads.items()}
    return pressures, flows, clean


def solve_by_darcy_weisbach(data, specific_gravity, centistokes):
    """As `solve_with_epanet`, for tanks alone, and with each node's head in feet of the fluid in place of its pressure.

    EPANET takes 32.2 ft/s2 for gravity, which the lengths undo. Its viscosity is a multiple of 1.1e-5 ft2/s.
    """
    elevation = {node["id"]: node["elevation"] for node in data["nodes"]}
    pipes = [
        pipe | {"length": pipe["length"] * 32.2 / 32.17405, "c": pipe.get("absolute_roughness", 0.001) / 12 * 1000}
        for pipe in (*data["pipes"], *map(_supply_pipe, data["supplies"]))
    ]
    pumps = [pump | {"curve": [(q, p / specific_gravity) for q, p in pump["curve"]]} for pump in data["pumps"]]
    lines = [
        *_node_lines(data, elevation),
        *_pipe_and_valve_lines(pipes, [], None),
        *_pump_lines(pumps),
        *_emitter_lines(data["sprinklers"]),
        *OPTIONS,
        "HEADLOSS D-W",
        f"VISCOSITY {centistokes * 1e-6 / (1.1e-5 * 0.3048**2)}",
        "[END]",
    ]
    return _run(lines, list(elevation), [pipe["id"] for pipe in pipes])


def _supply_pipe(supply):
    """A main is a reservoir behind a pipe that loses the test's drop at the test's flow."""
    name = supply["node"]
    length = 1e-4
    if supply["kind"] == "main":
        length = (supply["static"] - supply["residual"]) / friction(supply["flow"], 1, 6)
    return {"id": f"R{name}", "from": f"R{name}", "to": name, "length": length, "inside_diameter": 6, "c": 120}


def _node_lines(data, elevation):
    draws = {hose["node"]: hose["flow"] for hose in data["hoses"]}
    lines = ["[JUNCTIONS]", *(f"{name} {z} {draws.get(name, 0)}" for name, z in elevation.items()), "[RESERVOIRS]"]
    for supply in data["supplies"]:
        name = supply["node"]
        lines.append(f"R{name} {elevation[name] + supply.get('static', 0) / PSI_PER_FOOT}")
    return lines


def _pipe_and_valve_lines(pipes, valves, typical_flows):
    """To EPANET, a check valve is a pipe."""
    pipe_lines = ["[PIPES]"]
    for pipe in pipes:
        length = pipe["length"]
        bore = pipe["inside_diameter"]
        c = pipe["c"]
        if typical_flows:
            flow = max(abs(typical_flows[pipe["id"]]), 1e-3)
            length *= friction(flow, 1, bore, c) / _epanet_loss(flow, bore, c)
        pipe_lines.append(f"{pipe['id']} {pipe['from']} {pipe['to']} {length} {bore} {c}")
    valve_lines = ["[VALVES]"]
    for valve in valves:
        ends = f"{valve['id']} {valve['from']} {valve['to']}"
        if valve["kind"] == "check":
            pipe_lines.append(f"{ends} 0.001 4 120 0 CV")
        else:
            valve_lines.append(f"{ends} 12 PRV {valve['setting'] * EPANET_PSI_PER_FOOT / PSI_PER_FOOT} 0")
    return pipe_lines + valve_lines


def _pump_lines(pumps):
    pump_lines = ["[PUMPS]"]
    curve_lines = ["[CURVES]"]
    for pump in pumps:
        pump_lines.append(f"{pump['id']} {pump['from']} {pump['to']} HEAD {pump['id']}")
        (_, churn), (last, _) = pump["curve"]
        for share in (0, 0.5, 0.9):
            curve_lines.append(f"{pump['id']} {last * share} {churn * (1 - share**1.85) / PSI_PER_FOOT}")
    return pump_lines + curve_lines


def _emitter_lines(sprinklers):
    scale = (PSI_PER_FOOT / EPANET_PSI_PER_FOOT) ** 0.5
    return ["[EMITTERS]", *(f"{sprinkler['node']} {sprinkler['k'] * scale}" for sprinkler in sprinklers)]


def _run(lines, node_ids, pipe_ids):
    """The heads, the flows, and whether there was no warning."""
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        source = Path(folder, "model.inp")
        source.write_text("\n".join(lines))
        model = en.createproject()
        en.open(model, str(source), str(Path(folder, "model.rpt")), "")
        en.openH(model)
        en.initH(model, 0)
        en.runH(model)
        heads = {name: en.getnodevalue(model, en.getnodeindex(model, name), en.HEAD) for name in node_ids}
        flows = {name: en.getlinkvalue(model, en.getlinkindex(model, name), en.FLOW) for name in pipe_ids}
        en.closeH(model)
        en.close(model)
        en.deleteproject(model)
    return heads, flows, not warned


def _epanet_loss(flow, bore, c):
    return PSI_PER_FOOT * 4.727 * (flow / 448.831) ** 1.852 / (c**1.852 * (bore / 12) ** 4.871)
