"""Outlets that are given one standpipe's name, though the network has them on several."""

from collections import defaultdict

from firecheck.engine.hydraulics import standpipes
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.problems import Invalid


def part_standpipes(reconciled: Reconciled) -> Reconciled:
    """Such outlets lose the name, so that the network tells their standpipes. Taller ones are refused as input."""
    network = reconciled.network
    if network is None or reconciled.index.elevation_needs:
        return reconciled
    by_riser = defaultdict(list)
    for hose in reconciled.project.hoses or ():
        if hose.riser:
            by_riser[hose.riser, hose.is_station].append(hose)
    for (riser, _), named in by_riser.items():
        tops = standpipes.part_below(network, [network.index[hose.node] for hose in named])
        if tops is None:
            continue
        first, second = (network.node_ids[node] for node in tops)
        fault = Invalid("two-standpipes", riser=riser, first=first, second=second)
        second_top = next(hose for hose in named if hose.node == second)
        warning = fault.at(second_top.place("riser"), f"hoses[{second}].riser")
        nodes = {hose.node for hose in named}
        hoses = tuple(
            hose.model_copy(update={"riser": None}) if hose.node in nodes else hose
            for hose in reconciled.project.hoses or ()
        )
        reconciled = reconciled.with_sections(hoses=hoses).with_warnings([warning])
    return reconciled
