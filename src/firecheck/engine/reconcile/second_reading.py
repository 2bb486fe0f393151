"""The network as it would be with what its pipes seem to leave out, and with plain water in them.

That is too uncertain to fail a design. It only leaves undecided a rule that passes as typed and would not pass so.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from firecheck.engine.hydraulics import darcy, physics
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.reconcile.fittings import states_fittings, unstated_fittings
from firecheck.engine.reconcile.pipes import ROUNDING_METRES, ROUNDING_SHARE
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models import catalogue
from firecheck.models.friction import DARCY_WEISBACH_METHOD, HAZEN_WILLIAMS
from firecheck.models.problems import Invalid
from firecheck.models.project.fluid import Fluid
from firecheck.models.project.pipework import Pipe
from firecheck.models.project.project import Project

_ROUGHNESS_SLACK = 0.05
"""The share by which tables differ in rounding one roughness, as 0.045 mm and 0.00015 ft do."""
_USUAL_VELOCITY = 3.0
"""In m/s. A C and a roughness lose alike at one velocity only."""


def note_doubted_pipes(reconciled: Reconciled) -> Reconciled:
    network = reconciled.network
    if network is None or reconciled.index.elevation_needs:
        return reconciled
    pipes = network.pipes
    fittings = unstated_fittings(network)
    with_allowance = {link: fittings.pop(link) for link in list(fittings) if pipes[link].fittings_allowance}
    usual_c = _usual_c(network)
    of_unknown_material = {link: usual_c.pop(link) for link in list(usual_c) if pipes[link].is_of_unknown_material}
    doubted: dict[str, dict[str, Any]] = defaultdict(dict)
    for key, warning, values in (
        ("fittings", "fittings-left-out", fittings),
        ("c", "c-too-high", usual_c),
        ("c", "c-without-material", of_unknown_material),
        ("absolute_roughness", "too-smooth", _usual_roughness(network)),
        ("length", "shorter-than-rise", _rises(network)),
    ):
        for link, value in values.items():
            doubted[pipes[link].id][key] = value
        if values:
            reconciled = reconciled.warning_of(warning, [pipes[link] for link in sorted(values)], key)
    shortfalls = _allowance_shortfalls(network, with_allowance)
    if any(shortfall > 0 for shortfall in shortfalls.values()):
        # A percentage is a mean, short in some pipes and ample in others, so the layout's fittings replace all of it.
        for link in shortfalls:
            doubted[pipes[link].id]["fittings_allowance"] = None
        for link, inferred in with_allowance.items():
            doubted[pipes[link].id]["fittings"] = inferred
    if sum(shortfalls.values()) > 0:
        short = [pipes[link] for link, shortfall in shortfalls.items() if shortfall > 0]
        reconciled = reconciled.warning_of("allowance-too-small", short, "fittings_allowance")
    return replace(reconciled, doubted_pipes=dict(doubted))


def warn_of_method(reconciled: Reconciled) -> Reconciled:
    """Of a fluid that is not water, and of keys that the project's formula does not read."""
    project = reconciled.project
    warnings = []
    if _is_not_water(project):
        warnings.append(Invalid("not-water").at(project.place("fluid"), "fluid"))
    if project.friction != DARCY_WEISBACH_METHOD:
        if not project.fluid.flows_as_water:
            warnings.append(Invalid("viscosity-unused").at(project.fluid.place("viscosity"), "fluid.viscosity"))
        if pipes := [pipe for pipe in project.pipes or () if pipe.absolute_roughness is not None and not pipe.c]:
            reconciled = reconciled.warning_of("roughness-unused", pipes, "absolute_roughness")
    return reconciled.with_warnings(warnings)


def second_readings(reconciled: Reconciled) -> Iterator[tuple[Reconciled, bool]]:
    """Each with whether it takes water for the fluid. Water may be the kinder, so the fluid has a reading too."""
    if doubted := reconciled.doubted_pipes:
        pipes = reconciled.project.pipes or ()
        reconciled = reconciled.with_sections(
            pipes=tuple(pipe.model_copy(update=doubted[pipe.id]) if pipe.id in doubted else pipe for pipe in pipes)
        )
        yield reconciled, False
    if _is_not_water(reconciled.project):
        yield reconciled.with_sections(fluid=Fluid()), True


def _is_not_water(project: Project) -> bool:
    """In anything that its formula reads."""
    reads_viscosity = project.friction == DARCY_WEISBACH_METHOD
    return not project.fluid.weighs_as_water or (reads_viscosity and not project.fluid.flows_as_water)


def _allowance_shortfalls(network: Network, inferred: Mapping[int, Mapping[str, int]]) -> dict[int, float]:
    """For each pipe whose fittings are only a percentage, the length by which those of the layout exceed it."""
    shortfalls = {}
    for link, pipe in enumerate(network.pipes):
        if pipe.fittings_allowance and not states_fittings(pipe) and not pipe.is_unsized:
            as_laid = pipe.model_copy(update={"fittings_allowance": None, "fittings": inferred.get(link, {})})
            shortfalls[link] = as_laid.total_length - pipe.total_length
    return shortfalls


def _usual_c(network: Network) -> dict[int, float]:
    """For each pipe that states a C above its material's. One that names no material may be of the default."""
    usual = {}
    for link, pipe in enumerate(network.pipes):
        if pipe.c and pipe.c > catalogue.default_c(pipe.material):
            usual[link] = catalogue.default_c(pipe.material)
    return usual


def _usual_roughness(network: Network) -> dict[int, float]:
    """For each pipe that is smoother than its material when new, or than a C below the material's says."""
    usual = {}
    for link, pipe in enumerate(network.pipes if network.walls else ()):
        least = catalogue.default_roughness(pipe.material)
        if pipe.roughness < catalogue.default_c(pipe.material) and not pipe.is_unsized:
            least = max(least, _roughness_of_c(pipe))
        if pipe.wall_roughness < least * (1 - _ROUGHNESS_SLACK):
            usual[link] = least
    return usual


def _roughness_of_c(pipe: Pipe) -> float:
    bore = pipe.bore
    flow = _USUAL_VELOCITY * math.pi / 4 * bore**2
    loss_in_one_bore = HAZEN_WILLIAMS.loss(HAZEN_WILLIAMS.resistance(bore, bore, pipe.roughness), flow)
    factor = loss_in_one_bore / (physics.minor_loss(1.0, bore) * flow**2)
    return min(darcy.roughness_for(factor, _USUAL_VELOCITY * bore / Fluid().kinematic_viscosity, bore), bore / 2)


def _rises(network: Network) -> dict[int, float]:
    """For each pipe that is stated shorter than the difference in height between its ends."""
    nodes, graph = network.project.nodes or (), network.graph
    rises = {}
    for link, pipe in enumerate(network.pipes):
        rise = abs(nodes[graph.end[link]].z - nodes[graph.start[link]].z)
        if pipe.length < rise - max(ROUNDING_SHARE * rise, ROUNDING_METRES):
            rises[link] = rise
    return rises
