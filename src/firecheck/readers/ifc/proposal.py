"""The choices that a model suggests, with the grounds for them."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.readers.drawn.piping import Proposal
from firecheck.readers.ifc.contents import ModelContents, ModelPart
from firecheck.readers.ifc.kinds import fitting_of
from firecheck.readers.ifc.levels import Levels
from firecheck.readers.ifc.networks import ModelNetworks
from firecheck.readers.ifc.sprinkler_values import k_reading

LISTS = {"sprinkler": "sprinklers", "hose": "hoses", "valve": "valves", "other": "ignored"}
"""The key of the choices that lists each kind of part."""


def propose(contents: ModelContents, networks: ModelNetworks, levels: Levels, unit: str, file: str) -> Proposal:
    plans = [network for network in networks.all if not network.is_loose]
    has_fire = any(network.is_fire for network in plans)
    by_type = defaultdict(list)
    for network in networks.all:
        if network.is_fire or not has_fire:
            for part in network.parts:
                if networks.kinds[part] in LISTS:
                    by_type[part.type_name].append(part)

    notes = _notes_on_the_whole(contents, networks, levels, has_fire, Place(file))
    symbols: dict[str, list[dict[str, str]]] = {key: [] for key in LISTS.values()}
    for name, parts in sorted(by_type.items()):
        key = _list_for(parts, networks)
        symbol = {"block": name}
        if key == "valves" and (fitting := fitting_of(parts[0])):
            symbol["fitting"] = fitting
        symbols[key].append(symbol)
        notes += _notes_on_a_type(key, parts, file)

    choices: dict[str, Any] = {"unit": unit} | {key: listed for key, listed in symbols.items() if listed}
    choices["plans"] = []
    for number, network in enumerate(plans, 1):
        floors = "all" if network.is_fire else "none"
        choices["plans"].append({"id": f"plan-{number}", "element": network.main_pipe.global_id, "floors": floors})
    return Proposal(choices, notes)


def _list_for(parts: Sequence[ModelPart], networks: ModelNetworks) -> str:
    """Anything unknown that the water runs through is listed as a valve, so that its loss is asked for."""
    kinds = Counter(networks.kinds[part] for part in parts if networks.kinds[part] != "other")
    if kinds:
        return LISTS[kinds.most_common(1)[0][0]]
    is_in_line = any(len(networks.connections.contacts[part]) > 1 for part in parts)
    return "valves" if is_in_line and parts[0].category != "plant" else "ignored"


def _notes_on_the_whole(
    contents: ModelContents, networks: ModelNetworks, levels: Levels, has_fire: bool, place: Place
) -> list[Problem]:
    connections = networks.connections
    notes = [Invalid("ifc-joints", by_ports=connections.by_ports, by_shape=connections.by_shape)]
    if levels.storeys:
        floors = [f"{number} = {storey.name} ({storey.elevation:+.2f} m)" for number, storey in levels.storeys.items()]
        if len(floors) > 8:
            floors[6:-1] = ["…"]
        notes.append(Invalid("ifc-floors", floors="; ".join(floors)))
    if contents.other_services:
        notes.append(Invalid("ifc-other-services", count=contents.other_services))
    if not has_fire:
        notes.append(Invalid("ifc-no-fire-system"))
    return [note.at(place) for note in notes]


def _notes_on_a_type(key: str, parts: Sequence[ModelPart], file: str) -> list[Problem]:
    first = parts[0]
    details = {"name": first.type_name, "count": len(parts)}
    notes = []
    if key == "ignored":
        notes.append(Invalid("ifc-plant" if first.category == "plant" else "ifc-ignored", **details))
    elif key in ("sprinklers", "hoses") and not (first.category == "fire-terminal" and first.predefined_type):
        notes.append(Invalid(f"ifc-taken-for-{key}", **details))
    if key == "sprinklers":
        readings = dict.fromkeys(k_reading(part) for part in parts if "k" in part.properties)
        for reading in readings:
            if reading:
                notes.append(Invalid("ifc-k-read", **details, **reading._asdict()))
            else:
                notes.append(Invalid("ifc-k-unclear", **details))
    return [note.at(Place(file, global_id=first.global_id)) for note in notes]
