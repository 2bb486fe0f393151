"""Solves a US-unit project with EPANET, the independent solver."""

import tempfile
import warnings
from pathlib import Path

from epanet import toolkit as en

from builders import friction

PSI_PER_FOOT = 0.433
EPANET_PSI_PER_FOOT = 0.4333


def solve_with_epanet(data, typical_flows=None):
    """Pressure at each node, flow in each pipe, and whether EPANET finished without a warning.

    EPANET's friction is 4.727 L q^1.852 / (C^1.852 d^4.871) in feet and cfs. Given `typical_flows`, each pipe's
    length is scaled so that at that flow it loses what the NFPA formula says; what is left is the solvers' own
    difference.
    """
    elevation = {node["id"]: node["elevation"] for node in data["nodes"]}
    draws = {each["node"]: each["flow"] for each in data["hoses"]}
    lines = ["[JUNCTIONS]", *(f"{name} {z} {draws.get(name, 0)}" for name, z in elevation.items()), "[RESERVOIRS]"]
    pipes = []
    for supply in data["supplies"]:
        name = supply["node"]
        lines.append(f"R{name} {elevation[name] + supply.get('static', 0) / PSI_PER_FOOT}")
        # A main is a reservoir behind a pipe that loses the test's drop at the test's flow.
        length = 1e-4
        if supply["kind"] == "main":
            length = (supply["static"] - supply["residual"]) / friction(supply["flow"], 1, 6)
        pipes.append(
            {"id": f"R{name}", "from": f"R{name}", "to": name, "length": length, "inside_diameter": 6, "c": 120}
        )
    lines.append("[PIPES]")
    for each in [*data["pipes"], *pipes]:
        length, bore, c = each["length"], each["inside_diameter"], each["c"]
        if typical_flows:
            flow = max(abs(typical_flows[each["id"]]), 1e-3)
            length *= friction(flow, 1, bore, c) / _epanet_loss(flow, bore, c)
        lines.append(f"{each['id']} {each['from']} {each['to']} {length} {bore} {c}")
    valves = ["[VALVES]"]
    for each in data["valves"]:
        ends = f"{each['id']} {each['from']} {each['to']}"
        if each["kind"] == "check":
            lines.append(f"{ends} 0.001 4 120 0 CV")
        else:
            valves.append(f"{ends} 12 PRV {each['setting'] * EPANET_PSI_PER_FOOT / PSI_PER_FOOT} 0")
    lines += [
        *valves,
        "[PUMPS]",
        *(f"{p['id']} {p['from']} {p['to']} HEAD {p['id']}" for p in data["pumps"]),
        "[CURVES]",
    ]
    for pump in data["pumps"]:
        (_, churn), (last, _) = pump["curve"]
        lines += [f"{pump['id']} {last * x} {churn * (1 - x**1.85) / PSI_PER_FOOT}" for x in (0, 0.5, 0.9)]
    scale = (PSI_PER_FOOT / EPANET_PSI_PER_FOOT) ** 0.5
    lines += ["[EMITTERS]", *(f"{each['node']} {each['k'] * scale}" for each in data["sprinklers"])]
    lines += [
        "[OPTIONS]",
        "UNITS GPM",
        "HEADLOSS H-W",
        "ACCURACY 0.00001",
        "TRIALS 500",
        "BACKFLOW ALLOWED NO",
        "[END]",
    ]

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        source = Path(folder, "model.inp")
        source.write_text("\n".join(lines))
        model = en.createproject()
        en.open(model, str(source), str(Path(folder, "model.rpt")), "")
        en.openH(model)
        en.initH(model, 0)
        en.runH(model)
        heads = {name: en.getnodevalue(model, en.getnodeindex(model, name), en.HEAD) for name in elevation}
        ids = [each["id"] for each in (*data["pipes"], *pipes)]
        flows = {name: en.getlinkvalue(model, en.getlinkindex(model, name), en.FLOW) for name in ids}
        en.closeH(model)
        en.close(model)
        en.deleteproject(model)
    pressures = {name: (head - elevation[name]) * PSI_PER_FOOT for name, head in heads.items()}
    return pressures, flows, not warned


def _epanet_loss(flow, bore, c):
    return PSI_PER_FOOT * 4.727 * (flow / 448.831) ** 1.852 / (c**1.852 * (bore / 12) ** 4.871)
