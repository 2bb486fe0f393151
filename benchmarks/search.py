"""All design areas of a grid of 50 lines by 30 sprinklers, against EPANET's C toolkit.

EPANET is kept open and warm-started from the area before, and its source head is iterated to the same demand point.
firecheck's time takes in listing the areas and preparing the network; EPANET's leaves out both.
"""

import tempfile
import time
from pathlib import Path

import numpy as np
from epanet import toolkit as en

from buildings import L, S, gridded, loaded
from firecheck.engine.case import sprinkler_draw
from firecheck.engine.check import prepare
from firecheck.engine.hydraulics.draws import Load
from firecheck.engine.search.areas import AreaSize
from firecheck.engine.search.worst import OutletSearch
from firecheck.engine.search.zones import rectangles
from firecheck.models.unit_definitions import GPM, PSI, WATER_WEIGHT
from timing import machine, verdict

FOOT = 0.3048
DENSITY = 0.15
AREA = 1500
ROUNDS = 3
LEAST = (DENSITY * S * L / 5.6) ** 2  # psi
EPANET_PSI_PER_FOOT = 0.4333


def ours(project):
    prepared = prepare(project)
    sprinklers = project.sprinklers
    shape = AreaSize(AREA * FOOT**2, 1.2 * AREA**0.5 * FOOT, 0)
    coverages = [sprinkler.coverage for sprinkler in sprinklers]
    areas = rectangles(prepared, sprinklers, coverages, shape, len(sprinklers))
    draws = [sprinkler_draw(prepared, sprinkler, DENSITY * S * L * GPM) for sprinkler in sprinklers]
    trial = OutletSearch(prepared.network, Load(), draws, hoses=False)
    root = trial.batches.reduced.root
    return (
        areas,
        prepared.network.node_ids[root],
        (trial.screen(areas, lambda *_: None)[0] - prepared.network.elevation_head[root]) / PSI,
    )


def open_model(project, root, folder):
    """The floor alone, level, with a reservoir at the node that feeds it."""
    floor = {node.id for node in project.nodes if node.floor}
    assert len({round(node.elevation * WATER_WEIGHT) for node in project.nodes if node.floor}) == 1
    lines = ["[JUNCTIONS]", *(f"{name} 0" for name in sorted(floor - {root})), "[RESERVOIRS]", f"{root} 60", "[PIPES]"]
    for pipe in project.pipes:
        if {pipe.from_node, pipe.to_node} <= floor:
            lines.append(f"{pipe.id} {pipe.from_node} {pipe.to_node} {pipe.length / FOOT} {pipe.bore / 0.0254} 120")
    source = Path(folder, "grid.inp")
    model = en.createproject()
    source.write_text("\n".join([*lines, "[OPTIONS]", "UNITS GPM", "HEADLOSS H-W", "[END]"]))
    en.open(model, str(source), str(Path(folder, "grid.rpt")), "")
    en.openH(model)
    en.initH(model, en.INITFLOW)
    return model


def theirs(model, root, areas):
    """`areas` hold EPANET's node numbers. The head is scaled until the worst sprinkler is within 0.01 % of its due."""
    reservoir = en.getnodeindex(model, root)
    head = 60.0
    open_now = set()
    pressures = []
    solves = 0
    for area in map(set, areas):
        for node in open_now ^ area:
            en.setnodevalue(model, node, en.EMITTER, 5.6 if node in area else 0.0)
        open_now = area
        while True:
            en.setnodevalue(model, reservoir, en.ELEVATION, head)
            en.initH(model, en.NOSAVE)
            en.runH(model)
            solves += 1
            share = LEAST / min(en.getnodevalue(model, node, en.PRESSURE) for node in area)
            head *= share**0.96  # friction grows a little more slowly than the sprinklers' pressure
            if abs(share - 1) < 1e-4:
                break
        pressures.append(head * EPANET_PSI_PER_FOOT)
    return np.array(pressures), solves


def main():
    project = loaded(gridded(50, 30))
    times = {"firecheck": [], "EPANET": []}
    for _ in range(ROUNDS):
        start = time.perf_counter()
        areas, root, pressures = ours(project)
        times["firecheck"].append(time.perf_counter() - start)
        with tempfile.TemporaryDirectory() as folder:
            model = open_model(project, root, folder)
            number = [en.getnodeindex(model, sprinkler.node) for sprinkler in project.sprinklers]
            numbered = [[number[i] for i in area] for area in areas]
            start = time.perf_counter()
            reference, solves = theirs(model, root, numbered)
            times["EPANET"].append(time.perf_counter() - start)
            en.closeH(model)
            en.close(model)
    best = {name: min(rounds) for name, rounds in times.items()}
    ratio = best["EPANET"] / best["firecheck"]
    apart = np.abs(pressures / reference - 1).max()
    print(machine(), f"best of {ROUNDS}; {len(areas)} areas; EPANET took {solves / len(areas):.1f} solves for each")
    for name, seconds in best.items():
        print(f"{name:10} {seconds:6.2f} s  {seconds / len(areas) * 1e6:6.0f} µs an area")
    return verdict(
        {f"{ratio:.1f} x as fast (3 x)": ratio >= 3, f"pressures within {apart:.2%} (0.5 %)": apart <= 0.005}
    )


if __name__ == "__main__":
    raise SystemExit(main())
