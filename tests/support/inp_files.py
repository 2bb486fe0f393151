"""Solves an .inp file with EPANET, and sets our own solve beside it."""

import warnings

import pytest

import firecheck
from builders import as_json, needs_epanet


def epanet(path):
    """Each node's pressure in psi, at 0.433 psi/ft."""
    needs_epanet()
    from epanet import toolkit as en

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        solver = en.createproject()
        en.open(solver, str(path), str(path.with_suffix(".rpt")), "")
        en.openH(solver)
        en.initH(solver, 0)
        en.runH(solver)
        feet = 1 if en.getflowunits(solver) < 5 else 1 / 0.3048
        junctions = [
            i + 1 for i in range(en.getcount(solver, en.NODECOUNT)) if en.getnodetype(solver, i + 1) == en.JUNCTION
        ]
        pressures = {}
        for i in junctions:
            head = en.getnodevalue(solver, i, en.HEAD) - en.getnodevalue(solver, i, en.ELEVATION)
            pressures[en.getnodeid(solver, i)] = 0.433 * feet * head
        en.closeH(solver)
        en.close(solver)
        en.deleteproject(solver)
    return pressures


def assert_alike(source, inp, within=0.4, gravity=1):
    """`gravity` is the fluid's specific gravity."""
    ours = as_json(firecheck.solve(source), units="us")["scenarios"][0]["operating"]
    wet = {name: value * gravity for name, value in epanet(inp).items() if name in ours["nodes"]}
    assert len(wet) > 2
    assert {name: ours["nodes"][name]["pressure"] for name in wet} == pytest.approx(wet, abs=within)
