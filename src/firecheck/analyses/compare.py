"""Sets codes side by side for one project: what each asks, which governs, and which cannot both be met."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, get_args

from firecheck.engine.case import Case
from firecheck.engine.check import Check, prepare
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.facts.columns import not_above
from firecheck.engine.facts.provider import Facts
from firecheck.models.project.project import Project
from firecheck.models.results.compare import Asked, Comparison, Contradiction, Side, TopicRow
from firecheck.models.results.review import Amount, Value
from firecheck.models.results.solution import Need
from firecheck.rules.compiler import Compiler, NoNames
from firecheck.rules.pack import OWN_SCENARIOS, Criterion, Pack
from firecheck.rules.vocabulary import topics


class _Limit(NamedTuple):
    """What one criterion asks of one subject."""

    subject: tuple[str, str | None]
    asked: Asked


def compare_codes(project: Project, packs: Sequence[Pack]) -> Comparison:
    """Each pack is judged as if it were the only one."""
    facts = Facts(prepare(project))
    checks = [(pack, Check(project, [pack], facts)) for pack in packs]
    limits: dict[str, list[_Limit]] = defaultdict(list)
    for pack, check in checks:
        for criterion in pack.criteria:
            limits[criterion.topic] += _limits(criterion, check.explainer(criterion.cases))
    bare = Check(project, [], facts)
    own = bare.explainer([OWN_SCENARIOS])
    rows = [_row(name, limits[name], own) for name in topics() if limits[name]]
    reviews = tuple(check.review() for pack, check in checks)
    return Comparison(bare.review().solution, reviews, tuple(rows))


def _limits(criterion: Criterion, explainer: Explainer) -> Iterator[_Limit]:
    exprs = [expr for expr in (criterion.when, criterion.at_least, criterion.at_most) if expr]
    cases: Sequence[Case | None] = [None]
    if criterion.scope == "scenarios" or any(expr.per_case for expr in exprs):
        cases = explainer.evaluator.cases
    kind = topics()[criterion.topic].type.kind
    for case in cases:
        for row in range(explainer.facts.size(criterion.scope)):
            surely, possibly = explainer.bounds(criterion.when, case, row) if criterion.when else (1, 1)
            doubts = explainer.needs(criterion.when, case, row) if criterion.when else ()
            subject = criterion.scope, explainer.facts.name(criterion.scope, row, case)
            for side in get_args(Side) if possibly else ():
                if expr := getattr(criterion, side):
                    limit = Amount(*explainer.bounds(expr, case, row), kind)
                    needs = doubts + explainer.needs(expr, case, row)
                    yield _Limit(subject, Asked(criterion.rule, side, limit, bool(surely), needs))


def _sure_end(asked: Asked) -> float:
    """The limit is at least this strict, and a greater number is stricter."""
    return asked.limit.low if asked.side == "at_least" else -asked.limit.high


def _strictest(found: Sequence[Asked]) -> Asked:
    """Of one pack's limits on one side. One that may not apply, or is not exact, could still be stricter."""
    lead = max([each for each in found if each.applies] or found, key=_sure_end)
    low, high = lead.limit.low, lead.limit.high
    if lead.side == "at_least":
        high = max(each.limit.high for each in found)
        rivals = [each for each in found if each.limit.high > low]
    else:
        low = min(each.limit.low for each in found)
        rivals = [each for each in found if each.limit.low < high]
    needs: list[Need] = [need for each in (lead, *rivals) for need in each.needs]
    return lead._replace(limit=Amount(low, high, lead.limit.kind), needs=tuple(dict.fromkeys(needs)))


def _row(topic: str, limits: Sequence[_Limit], own: Explainer) -> TopicRow:
    grouped: dict[tuple[str, Side], list[Asked]] = defaultdict(list)
    for _, asked in limits:
        grouped[asked.rule.pack, asked.side].append(asked)
    cells = [_strictest(found) for found in grouped.values()]
    for i, cell in enumerate(cells):
        rivals = [each for each in cells if each.side == cell.side and each.rule.level == "requirement"]
        strictest = max((_sure_end(each) for each in rivals if each.applies), default=-math.inf)
        bounded = strictest > (0 if cell.side == "at_least" else -math.inf)
        if bounded and cell in rivals and cell.applies and not_above(strictest, _sure_end(cell)):
            cells[i] = cell._replace(governs=True)
    about = topics()[topic]
    design: Value = own.value(Compiler(NoNames(), "building").source(about.design), None, 0)
    return TopicRow(topic, about.label, design, tuple(cells), tuple(_contradictions(limits)))


def _contradictions(limits: Sequence[_Limit]) -> Iterator[Contradiction]:
    """A floor of one code above a ceiling of another, on the same element."""
    binding = [each for each in dict.fromkeys(limits) if each.asked.rule.level == "requirement"]
    found: dict[tuple[str, str], Contradiction] = {}
    for (scope, name), ceiling in (each for each in binding if each.asked.side == "at_most"):
        for (other_scope, other), floor in (each for each in binding if each.asked.side == "at_least"):
            apart = floor.rule.pack == ceiling.rule.pack or (scope == other_scope and name != other)
            if apart or not_above(floor.limit.low, ceiling.limit.high):
                continue
            key, new = (floor.rule.pack, ceiling.rule.pack), Contradiction(floor, ceiling, ())
            known = found.get(key)
            if known is None or new.certain > known.certain:
                known = new
            subjects = [each for each in (name or other,) if each and each not in known.subjects]
            found[key] = known._replace(subjects=(*known.subjects, *subjects * (new.certain == known.certain)))
    yield from found.values()
