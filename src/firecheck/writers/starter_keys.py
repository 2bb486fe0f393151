"""Works out which sheets and columns a starter needs, from the rules that can apply to its system."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from firecheck.engine.check import check_project
from firecheck.models.project.keys import inherits, keys_of_a_row
from firecheck.models.project.project import SECTIONS, SINGLE_SECTIONS, Project
from firecheck.models.results.review import Finding
from firecheck.models.stages import is_later
from firecheck.readers.project import project_from
from firecheck.readers.tables.layouts import layout_of
from firecheck.readers.yaml import parse_yaml
from firecheck.rules.pack import Expr, Pack, Rule
from firecheck.writers.starters import shortening_lists
from firecheck.writers.yaml import Data, as_json

_OF_ANY_PROJECT = {
    "project": ("address", "owner", "designer", "authority", "date", "jurisdiction", "codes", "include"),
    "nodes": ("floor",),
    "pipes": ("inside_diameter", "c", "equivalent_length"),
    "valves": ("setting", "loss"),
    "hoses": ("hose_size", "hose_length", "flow", "min_pressure"),
    "pumps": ("role", "driver"),
    "supplies": ("fire_reserve",),
    "scenarios": ("sprinklers", "hoses", "draws"),
}
"""What a project and its network may need whatever the codes, beside the keys that every row of a list needs."""
_HEAD = ("format", "name", "units")
_LAYOUT_KEYS = ("role", "zone", "size", "sprinklers", "hoses")
"""With the required keys, those that hold a sample together."""
_SYSTEMS = ("sprinklers", "hoses", "pumps")

Key = tuple[str, str]
"""A section and one of its keys."""


def starter_keys(data: Data, project: Project, packs: Sequence[Pack]) -> dict[str, list[str]]:
    """By section, for the starter's stage. A key that only an unusual answer leads to is left to a marked copy."""
    lacked_systems: Data = {system: [] for system in _SYSTEMS if data.get(system) == []}
    if "sprinklers" in lacked_systems:
        lacked_systems["zones"] = []
    unknown: Data = {key: data[key] for key in _HEAD} | lacked_systems
    rules: dict[str, Rule] = {}
    for pack in packs:
        rules |= {rule.info.id: rule for rule in pack.rules}
    keys: set[Key] = set()
    # With no rows, every rule that could apply waits. With bare rows, each computed fact names what it rests on.
    for sample in (unknown, unknown | _bare_rows(data)):
        findings_by_rule: dict[str, list[Finding]] = defaultdict(list)
        for finding in check_project(project_from(parse_yaml(as_json(sample), "")), packs).findings:
            rule = finding.rule
            if rule.id in rules and rule.level == "requirement" and not is_later(rule.stage, project.stage):
                findings_by_rule[rule.id].append(finding)
        for rule_id, findings in findings_by_rule.items():
            keys.update(_keys_behind(rules[rule_id], findings))
    keys = {(section, key) for section, key in keys if section not in lacked_systems}
    for section, always in _OF_ANY_PROJECT.items():
        keys.update((section, key) for key in always)
    keys.update((section, "model") for section in ("zones", "sprinklers", "hoses") if data.get(section))
    return _by_section(keys, data) | {section: list(layout_of(section).keys) for section in shortening_lists(data)}


def _bare_rows(data: Data) -> Data:
    """The starter's floors and lists without their figures, so that no sample value spares a key."""
    lists: Data = {"building": {key: data["building"][key] for key in ("floors", "basements")}}
    for section, rows in data.items():
        if section in SECTIONS and section not in SINGLE_SECTIONS:
            kept = (*layout_of(section).required, *_LAYOUT_KEYS)
            lists[section] = [{key: value for key, value in row.items() if key in kept} for row in rows]
    return lists


def _keys_behind(rule: Rule, findings: Sequence[Finding]) -> Iterator[Key]:
    """Of a rule that does not apply, only the keys whose defaults spare it, since those may not hold."""
    if any(finding.verdict != "not_applicable" for finding in findings):
        yield from _facts_read(rule)
    for finding in findings:
        for foreseen in finding.foreseen:
            yield foreseen.need.section, foreseen.need.key or ""
        for given in finding.inputs:
            if given.source == "default":
                owner, _, key = given.name.rpartition(".")
                yield _home_of(owner.partition("[")[0], key)


def _facts_read(rule: Rule) -> Iterator[Key]:
    """Each with its scope, by the rule or by its load cases."""
    pending = rule.expressions
    for case in rule.load_cases:
        pending += case.parts.values()
    seen: set[Expr] = set()
    while pending:
        expr = pending.pop()
        if expr not in seen:
            seen.add(expr)
            pending += expr.args
            if expr.op == "fact":
                yield _home_of(expr.scope, expr.ref)


def _home_of(section: str, key: str) -> Key:
    """A key that rows inherit is asked once, of their zone or of the building."""
    if not inherits(section, key):
        return section, key
    home = "zones" if section == "sprinklers" else "building"
    return home, key


def _by_section(keys: set[Key], data: Data) -> dict[str, list[str]]:
    """In the order of the models. A list that is empty unless it is written, such as `rooms`, is never asked for."""
    asked_sections = {section for section, _ in keys}
    by_section = {}
    for section in ("project", *SECTIONS):
        is_optional = section in SECTIONS and Project.model_fields[section].default == ()
        is_needed = section in asked_sections and not is_optional
        if is_needed or section in data or section in _OF_ANY_PROJECT:
            always = keys_of_a_row(section)
            by_section[section] = [key for key in layout_of(section).keys if key in always or (section, key) in keys]
    return {section: listed for section, listed in by_section.items() if listed}
