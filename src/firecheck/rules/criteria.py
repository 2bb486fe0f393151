"""Compiles what a pack asks on the topics on which codes are compared."""

from collections.abc import Mapping

from firecheck.models.problems import Invalid, closest
from firecheck.rules.compiler import FLAG, as_size, require
from firecheck.rules.namespace import Namespace
from firecheck.rules.pack import Criterion, Rule
from firecheck.rules.schema import CriterionSpec
from firecheck.rules.vocabulary import topics


def build_criterion(spec: CriterionSpec, rules: Mapping[str, Rule], names: Namespace) -> Criterion:
    """It takes from its rule whatever it does not state, unless it is for another list. Raises Reported."""
    owner = f"criteria[{spec.topic}]"
    if spec.rule not in rules:
        fault = Invalid("no-such-id", id=spec.rule, list="rules", suggestion=closest(spec.rule, rules))
        raise names.report(fault, spec.place("rule"), owner)
    rule = rules[spec.rule]
    topic_type = topics()[spec.topic].type
    scope = spec.scope or rule.info.subjects
    follows_rule = scope == rule.info.subjects

    when = rule.when if follows_rule else None
    if spec.when:
        when = names.expression(spec, "when", owner, scope, FLAG)

    at_least = names.expression(spec, "at_least", owner, scope, topic_type) if spec.at_least else None
    at_most = names.expression(spec, "at_most", owner, scope, topic_type) if spec.at_most else None
    if follows_rule and not (at_least or at_most):
        with names.placing(spec, "topic", owner):
            if rule.info.comparison in ("at_least", "between", "equals"):
                at_least = require(rule.limits[0], topic_type)
            if rule.info.comparison in ("at_most", "between", "equals"):
                at_most = require(rule.limits[-1], topic_type)
    if not (at_least or at_most):
        raise names.report(Invalid("one-bound"), spec.place(), owner)

    if topic_type.kind == "size":
        at_least = as_size(at_least) if at_least else None
        at_most = as_size(at_most) if at_most else None
    return Criterion(
        topic=spec.topic, rule=rule.info, scope=scope, cases=rule.cases, when=when, at_least=at_least, at_most=at_most
    )
