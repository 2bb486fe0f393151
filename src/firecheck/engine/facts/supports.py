"""What the seismic braces of a main must hold besides the main."""

from collections import defaultdict

from firecheck.engine.case import need
from firecheck.engine.facts.base import FactColumn, FactTable, computed, lacking
from firecheck.engine.facts.columns import column
from firecheck.engine.hydraulics import piping
from firecheck.engine.prepared import PreparedProject
from firecheck.models import catalogue
from firecheck.models.project.pipework import Pipe

_Kind = tuple[str, float | None]
"""A material and a size."""


def _branch_weight(prepared: PreparedProject, scope: str) -> FactColumn:
    """Each pipe of a size that has no braces hangs on the level braced pipe before it."""
    network = prepared.network
    braces = prepared.project.braces or ()
    braced = {(brace.material, brace.size) for brace in braces}
    fed = piping.outlets_fed(network, prepared.nodes_of("sprinklers"))
    if needs := prepared.sizes_needed(link for link in fed if fed[link]):
        return lacking(needs, 0)
    carrying = [pipe for link, pipe in enumerate(network.pipes) if fed[link] and not pipe.buried]
    if needs := [need("pipes", pipe, "material") for pipe in carrying if pipe.is_of_unknown_material]:
        return lacking(needs, 0)
    lengths: dict[_Kind, float] = defaultdict(float)
    weights: dict[_Kind | None, float] = defaultdict(float)
    main_before: dict[int, _Kind | None] = {}
    for node, (link, before, _) in network.circuit(network.fire_pumps).parent.items():
        main_before[node] = main_before.get(before)
        if link >= len(network.pipes) or not fed[link] or network.pipes[link].buried:
            continue
        pipe = network.pipes[link]
        rise = abs(network.elevation[node] - network.elevation[before])
        if (pipe.material, pipe.size) not in braced:
            weights[main_before[node]] += _weight(pipe)
        elif 2 * rise < pipe.length:
            main_before[node] = pipe.material, pipe.size
            lengths[pipe.material, pipe.size] += pipe.length
    per_length = []
    for brace in braces:
        kind = brace.material, brace.size
        length = max(lengths[kind], brace.spacing or 0.0)  # one span holds no more than there is
        per_length.append(weights[kind] / length if length else 0.0)
    return computed(column(per_length))


def _weight(pipe: Pipe) -> float:
    """Full of water; 0 for a size that the catalogue lacks."""
    if pipe.size is None or not catalogue.bore_if_made(pipe.material, pipe.size):
        return 0.0
    return catalogue.filled_weight(pipe.material, pipe.size) * pipe.length


NETWORK_FACTS: FactTable = {"branch_weight": _branch_weight}
OF_HEIGHTS = {"branch_weight"}
