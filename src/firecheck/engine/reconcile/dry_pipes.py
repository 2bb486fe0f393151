"""Which pipes stand dry, their C, and how much they hold."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from firecheck.engine.hydraulics import piping
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.index import ProjectIndex
from firecheck.engine.reconcile.bounds import Bound, apply_bounds
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models import catalogue
from firecheck.models.project.outlets import Outlet, Zone

_DRY_SYSTEMS = ("dry", "preaction", "double-interlock")
_SYSTEM_VALVES = ("dry-valve", "preaction-valve", "deluge-valve")
_VOLUME_SLACK = 0.03


class _DrySystem(NamedTuple):
    """A zone whose pipes stand empty or, with no zone, the dry standpipes."""

    zone: Zone | None
    outlets: list[int]


def correct_dry_pipes(reconciled: Reconciled) -> Reconciled:
    index, network = reconciled.index, reconciled.network
    systems = _dry_systems(index, network) if network else []
    if network is None or not systems:
        return reconciled
    pipes = index.project.pipes or ()
    every_outlet = _nodes(network, [*(index.project.sprinklers or ()), *(index.project.hoses or ())])
    fed = piping.outlets_fed(network, every_outlet)
    bounds = list(_wet_pipes(index, network))
    for system in systems:
        against = f"zones[{system.zone.id}].system" if system.zone else "installation.standpipe_type"
        for link, dry in _pipes_of_system(network, system.outlets, fed).items():
            if dry or pipes[link].dry is None:
                bounds.append(Bound("pipes", pipes[link], "dry", "at_least", dry, against, derives=True))
    reconciled = apply_bounds(reconciled, bounds)
    reconciled = _with_dry_c(reconciled, network, systems)
    return apply_bounds(reconciled, _volumes(reconciled.index, network, systems))


def _nodes(network: Network, outlets: Iterable[Outlet]) -> list[int]:
    return [network.index[outlet.node] for outlet in outlets]


def _dry_systems(index: ProjectIndex, network: Network) -> list[_DrySystem]:
    project = index.project
    systems = []
    for zone in project.zones or ():
        if zone.system in _DRY_SYSTEMS and index.in_zone[zone.id]:
            systems.append(_DrySystem(zone, _nodes(network, index.in_zone[zone.id])))
    if project.hoses and project.installation.standpipe_type.endswith("dry"):
        systems.append(_DrySystem(None, _nodes(network, project.hoses)))
    return systems


def _wet_pipes(index: ProjectIndex, network: Network) -> Iterator[Bound]:
    """What feeds a wet zone or wet standpipes holds water, and need not be asked about."""
    project = index.project
    wet: list[Outlet] = []
    for zone in project.zones or ():
        if zone.system == "wet":
            wet += index.in_zone[zone.id]
    if project.installation.standpipe_type.endswith("wet"):
        wet += project.hoses or ()
    fed = piping.outlets_fed(network, _nodes(network, wet))
    for link, pipe in enumerate(project.pipes or ()):
        if fed[link] and pipe.dry is None:
            yield Bound("pipes", pipe, "dry", "at_most", False, "zones.system", derives=True)


def _pipes_of_system(network: Network, outlets: list[int], fed: Counter[int]) -> dict[int, bool]:
    """Whether each pipe that feeds these outlets alone is dry.

    Past the first fork all are. The valve is somewhere on the feed before it: at a device, after the last buried
    pipe, or where the project says so, unless it also calls wet a pipe that cannot be.
    """
    pipes = network.pipes
    fed_here = piping.outlets_fed(network, outlets)
    alone = {link for link in range(len(pipes)) if 0 < fed_here[link] == fed[link]}
    before_valves = _before_valves_and_pumps(network)
    feed = _feed(network, outlets, fed_here)
    states = {link: link not in before_valves for link in sorted(alone.difference(feed))}
    is_reliable = not any(dry and pipes[link].dry is False for link, dry in states.items())
    stated_dry = [step for step, link in enumerate(feed) if link < len(pipes) and pipes[link].dry]
    is_dry = True
    for step, link in enumerate(feed):
        if step > max(stated_dry, default=-1) and _is_before_valve(network, link, is_reliable):
            is_dry = False
        if link in alone:
            states[link] = is_dry
    return states


def _before_valves_and_pumps(network: Network) -> set[int]:
    """The links that bring water to a system valve or a pump."""
    valves = [link for link, valve in network.valves.items() if valve.device in _SYSTEM_VALVES]
    links: set[int] = set()
    for link in (*valves, *network.pumps):
        links |= piping.feeding_links(network, network.graph.start[link])
    return links


def _feed(network: Network, outlets: list[int], fed: Counter[int]) -> list[int]:
    """The links that carry all the water of these outlets, and touch none of them, going upstream."""
    circuit, graph = network.circuit(network.fire_pumps), network.graph
    reached = [node for node in outlets if node in circuit.parent]
    if not reached:
        return []
    path = [link for link, _ in circuit.path(reached[0])]
    feed = []
    for link in path:
        is_pipe = link < len(network.pipes)
        is_branch_line = is_pipe and (graph.start[link] in outlets or graph.end[link] in outlets)
        if fed[link] == fed[path[-1]] and not is_branch_line:
            feed.append(link)
    return feed


def _is_before_valve(network: Network, link: int, is_reliable: bool) -> bool:
    if link >= len(network.pipes):
        return True
    pipe = network.pipes[link]
    is_buried = pipe.buried or (pipe.buried is None and catalogue.made_for_burial(pipe.material))
    return is_buried or (is_reliable and pipe.dry is False)


def _with_dry_c(reconciled: Reconciled, network: Network, systems: list[_DrySystem]) -> Reconciled:
    """The default C is that of wet pipe. What nitrogen allows is for a pack to say."""
    with_air: list[int] = []
    for zone, outlets in systems:
        if not (zone and zone.nitrogen):
            with_air += outlets
    fed = piping.outlets_fed(network, with_air)
    bounds = []
    for link, pipe in enumerate(reconciled.project.pipes or ()):
        c = catalogue.dry_c(pipe.material)
        if c and fed[link] and pipe.dry and pipe.c is None:
            bounds.append(Bound("pipes", pipe, "c", "at_most", c, "pipes.dry", derives=True))
    if not bounds:
        return reconciled
    pipes = [bound.record for bound in bounds]
    return apply_bounds(reconciled, bounds).warning_of("dry-pipe-c", pipes, "c", c=f"{bounds[0].value:g}")


def _volumes(index: ProjectIndex, network: Network, systems: list[_DrySystem]) -> Iterator[Bound]:
    """A network that holds only the design area holds less than the system, so it only bounds the volume."""
    installation = index.project.installation
    for zone, outlets in systems:
        volume = _largest_volume(index, network, outlets)
        slack = _VOLUME_SLACK * volume
        if zone is None:
            yield Bound("installation", installation, "standpipe_dry_volume", "at_least", volume, "pipes", slack)
            continue
        covered = sum(sprinkler.coverage or 0.0 for sprinkler in index.in_zone[zone.id])
        is_whole = zone.area is not None and covered >= zone.area * (1 - _VOLUME_SLACK) and not index.size_needs
        yield Bound("zones", zone, "dry_volume", "at_least", volume, "pipes", slack, derives=is_whole)


def _largest_volume(index: ProjectIndex, network: Network, outlets: list[int]) -> float:
    """Of the runs of joined dry pipe that reach these outlets. Each run is on one valve."""
    pipes = index.project.pipes or ()
    counted: set[int] = set()
    largest = 0.0
    for outlet in outlets:
        volume = 0.0
        pending = [outlet]
        while pending:
            for link, other, _ in network.graph.touching[pending.pop()]:
                if link < len(pipes) and link not in counted and pipes[link].dry:
                    counted.add(link)
                    if not pipes[link].is_unsized:
                        volume += math.pi / 4 * pipes[link].bore ** 2 * pipes[link].length
                    pending.append(other)
        largest = max(largest, volume)
    return largest
