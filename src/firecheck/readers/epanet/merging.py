"""Puts the network of an EPANET file into the project that names it, whose rows answer what the file leaves open."""

from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.project import ID_KEYS
from firecheck.models.records.tree import Entries, Items
from firecheck.readers.epanet import network_from
from firecheck.readers.merging import merge_section

_OF_THE_SCENARIO = ("inp-doubt-demand-pattern", "inp-doubt-inflow", "inp-pattern")
"""The warnings on the file's demands, which a project with its own scenarios does not take."""
_ANSWERS = {
    "inp-doubt-tank-level": (("nodes", "elevation"), ("supplies", "water_depth")),
    "inp-doubt-head-pattern": (("nodes", "elevation"), ("supplies", "water_depth")),
    "inp-doubt-speed-pattern": (("pumps", "curve"), ("pumps", "role")),
    "inp-doubt-one-point": (("pumps", "curve"),),
    "inp-doubt-power": (("pumps", "curve"),),
    "inp-kilowatts": (("pumps", "curve"),),
    "inp-tank-volume": (("supplies", "volume"),),
}
"""For a warning on one element, the keys of that element that the project must type to answer it."""


def merge_network(root: Entries, text: str, file: str) -> list[Problem]:
    """Gives the warnings. Raises InputError."""
    network = network_from(text, file, with_units=True)
    typed = {section: _typed_rows(root, section) for section in ("nodes", "supplies", "pumps")}
    warnings = [warning for warning in network.warnings if not _is_answered(warning, typed)]
    if root.get("scenarios") is not None:
        network.root.pop("scenarios", None)
        warnings = [warning for warning in warnings if warning.code not in _OF_THE_SCENARIO]
    warnings += _sort_emitters(root, network.root)
    for key, read in network.root.items():
        if key in ID_KEYS:
            merge_section(root, key, read)
        elif key in ("friction", "fluid"):
            _fill_in(root, network.root, key)
    return warnings


def _typed_rows(root: Entries, section: str) -> dict[str, Entries]:
    """By their ids. What is malformed is passed over, and the model refuses it."""
    rows = root[section] if isinstance(root.get(section), Items) else ()
    id_key = ID_KEYS[section]
    return {row[id_key]: row for row in rows if isinstance(row, Entries) and isinstance(row.get(id_key), str)}


def _is_answered(warning: Problem, typed: dict[str, dict[str, Entries]]) -> bool:
    if warning.code not in _ANSWERS:
        return False
    name = str(warning.details["name"])
    return all(
        name in typed[section] and typed[section][name].get(key) is not None for section, key in _ANSWERS[warning.code]
    )


def _fill_in(typed: Entries, read: Entries, key: str) -> None:
    """What the project states prevails, key by key."""
    if typed.get(key) is None:
        typed[key] = read[key]
        typed.lines[key] = read.place.at(read.lines.get(key))
    elif isinstance(typed[key], Entries) and isinstance(read[key], Entries):
        for inner_key in read[key]:
            _fill_in(typed[key], read[key], inner_key)


def _sort_emitters(root: Entries, network: Entries) -> list[Problem]:
    """An emitter is a hose where the project has one, and no sprinkler where the project says that there are none."""
    emitters = network.pop("sprinklers", ())
    hoses = _typed_rows(root, "hoses")
    typed_sprinklers = _typed_rows(root, "sprinklers")
    has_none = root.get("sprinklers") == []
    sprinklers = Items(network.place)
    hose_nodes = []
    left_out = []
    for emitter in emitters:
        node = emitter["node"]
        if node in hoses and node not in typed_sprinklers:
            _fill_in(hoses[node], emitter, "k")
            hose_nodes.append(node)
        elif has_none:
            left_out.append(emitter)
        else:
            sprinklers.append(emitter)
            sprinklers.lines.append(emitter.place)
    for scenario in network.get("scenarios", ()):
        scenario["sprinklers"] = [sprinkler["node"] for sprinkler in sprinklers]
        scenario["hoses"] = hose_nodes
    if sprinklers:
        network["sprinklers"] = sprinklers
    if left_out:
        return [_warning_on(left_out, "inp-doubt-emitters-left-out")]
    if sprinklers and not (typed_sprinklers or root.get("zones") or _flows_sprinklers(root)):
        return [_warning_on(sprinklers, "inp-doubt-emitters")]
    return []


def _flows_sprinklers(root: Entries) -> bool:
    return any(scenario.get("sprinklers") for scenario in _typed_rows(root, "scenarios").values())


def _warning_on(emitters: list[Entries], code: str) -> Problem:
    return Invalid(code, names=", ".join(emitter["node"] for emitter in emitters)).at(emitters[0].place)
