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
from firecheck.engine.verdicts.stages import at_stage
from firecheck.models.project.project import Project
from firecheck.models.results.compare import Asked, Comparison, Contradiction, Side, TopicRow
from firecheck.models.results.review import Amount, Value
from firecheck.models.results.solution import Need
from firecheck.rules.compiler import Compiler, NoNames
from firecheck.rules.pack import DESIGNER_SCENARIOS, Criterion, Pack
from firecheck.rules.vocabulary import topics


class _Limit(NamedTuple):
    """What one criterion asks of one subject."""

    scope: str
    subject: str | None
    asked: Asked


def compare_codes(project: Project, packs: Sequence[Pack]) -> Comparison:
    """Each pack is judged as if it were the only one."""
    facts = Facts(prepare(project))
    checks = [Check(project, [pack], facts) for pack in packs]
    limits: dict[str, list[_Limit]] = defaultdict(list)
    for pack, check in zip(packs, checks, strict=True):
        for criterion in pack.criteria:
            limits[criterion.topic] += _limits(criterion, check.explainer(criterion.cases))
    without_codes = Check(project, [], facts)
    as_designed = without_codes.explainer([DESIGNER_SCENARIOS])
    rows = [_topic_row(name, limits[name], as_designed) for name in topics() if limits[name]]
    reviews = tuple(at_stage(check.review(), project.stage) for check in checks)
    return Comparison(solution=without_codes.review().solution, reviews=reviews, topics=tuple(rows))


def _limits(criterion: Criterion, explainer: Explainer) -> Iterator[_Limit]:
    exprs = [expr for expr in (criterion.when, criterion.at_least, criterion.at_most) if expr]
    cases: Sequence[Case | None] = [None]
    if criterion.scope == "scenarios" or any(expr.per_case for expr in exprs):
        cases = explainer.evaluator.cases
    kind = topics()[criterion.topic].type.kind
    for case in cases:
        for row in range(explainer.facts.size(criterion.scope)):
            surely = possibly = 1.0
            doubts: tuple[Need, ...] = ()
            if criterion.when:
                surely, possibly = explainer.bounds(criterion.when, case, row)
                doubts = explainer.needs(criterion.when, case, row)
            subject = explainer.facts.name(criterion.scope, row, case)
            if not possibly:
                continue
            for side in get_args(Side):
                if expr := getattr(criterion, side):
                    limit = Amount(*explainer.bounds(expr, case, row), kind)
                    needs = doubts + explainer.needs(expr, case, row)
                    asked = Asked(criterion.rule, side, limit, applies=bool(surely), needs=needs)
                    yield _Limit(criterion.scope, subject, asked)


def _strictness(asked: Asked) -> float:
    """The limit is at least this strict, and a greater number is stricter."""
    return asked.limit.low if asked.side == "at_least" else -asked.limit.high


def _strictest(asked_by_pack: Sequence[Asked]) -> Asked:
    """Of one pack's limits on one side. One that may not apply, or is not exact, could still be stricter."""
    applying = [asked for asked in asked_by_pack if asked.applies]
    lead = max(applying or asked_by_pack, key=_strictness)
    low, high = lead.limit.low, lead.limit.high
    if lead.side == "at_least":
        high = max(asked.limit.high for asked in asked_by_pack)
        rivals = [asked for asked in asked_by_pack if asked.limit.high > low]
    else:
        low = min(asked.limit.low for asked in asked_by_pack)
        rivals = [asked for asked in asked_by_pack if asked.limit.low < high]
    needs: list[Need] = []
    for asked in (lead, *rivals):
        needs += asked.needs
    return lead._replace(limit=Amount(low, high, lead.limit.kind), needs=tuple(dict.fromkeys(needs)))


def _topic_row(name: str, limits: Sequence[_Limit], as_designed: Explainer) -> TopicRow:
    by_pack_and_side: dict[tuple[str, Side], list[Asked]] = defaultdict(list)
    for limit in limits:
        by_pack_and_side[limit.asked.rule.pack, limit.asked.side].append(limit.asked)
    cells = [_strictest(asked_by_pack) for asked_by_pack in by_pack_and_side.values()]
    for i, cell in enumerate(cells):
        if _governs(cell, cells):
            cells[i] = cell._replace(governs=True)
    topic = topics()[name]
    design: Value = as_designed.value(Compiler(NoNames(), "building").source(topic.design), None, 0)
    return TopicRow(
        id=name, title=topic.label, design=design, asked=tuple(cells), contradictions=_contradictions(limits)
    )


def _governs(cell: Asked, cells: Sequence[Asked]) -> bool:
    """Whether it is a requirement that applies, and none on its side is known to be stricter."""
    rivals = [rival for rival in cells if rival.side == cell.side and rival.rule.level == "requirement"]
    strictest = max((_strictness(rival) for rival in rivals if rival.applies), default=-math.inf)
    no_limit = 0 if cell.side == "at_least" else -math.inf
    return bool(strictest > no_limit and cell in rivals and cell.applies and not_above(strictest, _strictness(cell)))


def _contradictions(limits: Sequence[_Limit]) -> tuple[Contradiction, ...]:
    """One for each two codes that conflict. A certain conflict takes the place of those that are not."""
    binding = [limit for limit in dict.fromkeys(limits) if limit.asked.rule.level == "requirement"]
    floors = [limit for limit in binding if limit.asked.side == "at_least"]
    ceilings = [limit for limit in binding if limit.asked.side == "at_most"]
    by_packs: dict[tuple[str, str], Contradiction] = {}
    for ceiling in ceilings:
        for floor in floors:
            if not _conflict(floor, ceiling):
                continue
            packs = floor.asked.rule.pack, ceiling.asked.rule.pack
            new = Contradiction(floor.asked, ceiling.asked, subjects=())
            kept = by_packs.get(packs)
            if kept is None or (new.certain and not kept.certain):
                kept = new
            subject = ceiling.subject or floor.subject
            if subject and subject not in kept.subjects and new.certain == kept.certain:
                kept = kept._replace(subjects=(*kept.subjects, subject))
            by_packs[packs] = kept
    return tuple(by_packs.values())


def _conflict(floor: _Limit, ceiling: _Limit) -> bool:
    """A floor of one code above a ceiling of another, on the same element."""
    if floor.asked.rule.pack == ceiling.asked.rule.pack:
        return False
    if floor.scope == ceiling.scope and floor.subject != ceiling.subject:
        return False
    return not not_above(floor.asked.limit.low, ceiling.asked.limit.high)
