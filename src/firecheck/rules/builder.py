"""Builds a pack from its file and the files that it extends, and reports every mistake in them."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress

from firecheck.models.phrase import Phrase
from firecheck.models.place import Digest
from firecheck.models.problems import InputError
from firecheck.models.provision import Provision
from firecheck.models.results.review import PackInfo
from firecheck.rules.criteria import build_criterion
from firecheck.rules.load_cases import build_load_case
from firecheck.rules.namespace import Namespace, Reported
from firecheck.rules.pack import Criterion, LoadCase, Pack, Rule
from firecheck.rules.patches import (
    Merged,
    brought_by,
    current_criteria,
    family_of,
    inherited,
    merged_rules,
    references_of,
    repeats,
    with_editions,
    with_models,
)
from firecheck.rules.provisions import provisions_among
from firecheck.rules.rule_builder import RuleBuilder
from firecheck.rules.schema import PackSpec, RuleSpec


def build_pack(layers: Sequence[PackSpec], used: Sequence[Pack]) -> Pack:
    """`layers` run from the base to the pack itself."""
    files = _files_of(layers, used)
    models: dict[str, RuleSpec] = {}
    for pack in used:
        models.update(pack.written)
    layers = with_editions([with_models(layer, models) for layer in layers])

    names = Namespace(layers, used, family_of(layers))
    names.build_all()
    load_cases = _load_cases(layers, names)
    merged = merged_rules(layers, names.problems)
    rules = _rules(merged, RuleBuilder(layers, names, load_cases))
    criteria = _criteria(layers, names, merged, rules)
    if names.problems:
        raise InputError(names.problems)
    built_cases = tuple(case for case in load_cases.values() if case)
    info = _pack_info(layers, files, _provisions(rules.values(), names, built_cases))
    return Pack(
        info=info,
        family=names.family,
        bases=info.bases,
        references=references_of(layers),
        brings=brought_by(layers),
        tables=names.tables,
        definitions=names.definitions,
        load_cases=built_cases,
        rules=tuple(rules.values()),
        criteria=tuple(criteria),
        written={rule.info.id: merged[name].spec for name, rule in rules.items()},
    )


def _files_of(layers: Sequence[PackSpec], used: Sequence[Pack]) -> tuple[Digest, ...]:
    files: list[Digest] = []
    for layer in layers:
        files += layer.origin.files
    for pack in used:
        files += pack.info.digests
    return tuple(dict.fromkeys(files))


def _load_cases(layers: Sequence[PackSpec], names: Namespace) -> dict[str, LoadCase | None]:
    """One with a mistake is None, so that the rules which name it do not report it as unknown."""
    load_cases: dict[str, LoadCase | None] = {}
    for layer in layers:
        names.problems += repeats(layer.load_cases)
        for spec in layer.load_cases:
            try:
                load_cases[spec.id] = build_load_case(spec, layer, layers[-1].pack, names)
            except Reported:
                load_cases[spec.id] = None
    return load_cases


def _rules(merged: Mapping[str, Merged], builder: RuleBuilder) -> dict[str, Rule]:
    rules = {}
    for name, (spec, family, cited_by) in merged.items():
        with suppress(Reported):
            rules[name] = builder.build(spec, family, cited_by)
    return rules


def _criteria(
    layers: Sequence[PackSpec], names: Namespace, merged: Mapping[str, Merged], rules: Mapping[str, Rule]
) -> list[Criterion]:
    criteria = []
    for spec in current_criteria(layers):
        if spec.rule in merged and spec.rule not in rules:
            continue  # its rule has a mistake, which is already reported
        with suppress(Reported):
            criteria.append(build_criterion(spec, rules, names))
    return criteria


def _provisions(rules: Iterable[Rule], names: Namespace, load_cases: Iterable[LoadCase]) -> tuple[Provision, ...]:
    citations = [rule.info.citation for rule in rules]
    citations += [table.citation for table in names.tables.values()]
    for definition in names.definitions.values():
        citations += [definition.citation, *(branch.citation for branch in definition.branches)]
    return provisions_among([*citations, *(case.citation for case in load_cases)])


def _pack_info(layers: Sequence[PackSpec], files: tuple[Digest, ...], provisions: tuple[Provision, ...]) -> PackInfo:
    top = layers[-1]
    return PackInfo(
        id=top.pack,
        title=top.title or Phrase(top.pack, top.pack),
        note=inherited(layers, "note"),
        edition=inherited(layers, "edition"),
        superseded=inherited(layers, "superseded"),
        omits=inherited(layers, "omits"),
        digests=files,
        friction=inherited(layers, "friction"),
        provisions=provisions,
        bases=tuple(layer.pack for layer in layers[:-1]),
    )
