"""The network as it would be with what its pipes seem to leave out.

That is too uncertain to fail a design. It only leaves undecided a rule that passes as typed and would not pass so.
"""

from collections import defaultdict
from dataclasses import replace
from typing import Any

from firecheck.engine.hydraulics.network import Network
from firecheck.engine.reconcile.fittings import unstated_fittings
from firecheck.engine.reconcile.pipes import ROUNDING_METRES, ROUNDING_SHARE
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models import catalogue

_WARNINGS = {"fittings": "fittings-left-out", "c": "c-too-high", "length": "shorter-than-rise"}


def note_doubted_pipes(reconciled: Reconciled) -> Reconciled:
    network = reconciled.network
    if network is None or reconciled.index.elevation_needs:
        return reconciled
    doubted: dict[str, dict[str, Any]] = defaultdict(dict)
    for key, values in (
        ("fittings", unstated_fittings(network)),
        ("c", _usual_c(network)),
        ("length", _rises(network)),
    ):
        pipes = [network.pipes[link] for link in sorted(values)]
        for link, value in values.items():
            doubted[network.pipes[link].id][key] = value
        if pipes:
            reconciled = reconciled.warning_of(_WARNINGS[key], pipes, key)
    return replace(reconciled, doubted_pipes=dict(doubted))


def second_reading(reconciled: Reconciled) -> Reconciled:
    doubted = reconciled.doubted_pipes
    pipes = reconciled.project.pipes or ()
    return reconciled.with_sections(
        pipes=tuple(pipe.model_copy(update=doubted[pipe.id]) if pipe.id in doubted else pipe for pipe in pipes)
    )


def _usual_c(network: Network) -> dict[int, float]:
    """For each pipe that states a C above its material's. A bare bore says nothing of the material."""
    usual = {}
    for link, pipe in enumerate(network.pipes):
        material_known = pipe.size is not None or "material" in pipe.model_fields_set
        if pipe.c and material_known and pipe.c > catalogue.default_c(pipe.material):
            usual[link] = catalogue.default_c(pipe.material)
    return usual


def _rises(network: Network) -> dict[int, float]:
    """For each pipe that is stated shorter than the difference in height between its ends."""
    nodes, graph = network.project.nodes or (), network.graph
    rises = {}
    for link, pipe in enumerate(network.pipes):
        rise = abs(nodes[graph.end[link]].z - nodes[graph.start[link]].z)
        if pipe.length < rise - max(ROUNDING_SHARE * rise, ROUNDING_METRES):
            rises[link] = rise
    return rises
