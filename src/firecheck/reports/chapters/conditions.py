"""The conditions of approval: what a later stage must show, by whom, and to what figure."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from firecheck.models.results.review import RuleInfo
from firecheck.models.stages import PARTIES, STAGES, Party, Stage
from firecheck.reports.chapters.awaited import elements_of
from firecheck.reports.chapters.defects import Caps, DefectWriter
from firecheck.reports.chapters.outline import Group, Outline, as_defects
from firecheck.reports.chapters.references import References
from firecheck.reports.document import Block, Bullets, Line, Paragraph, Span, Text, line, plain, soft, strong
from firecheck.reports.wording.wording import Wording

_CAPS = Caps(figures=3, elements=6, names=0)
_LIMITS_SHOWN = 3


def later_stages(outline: Outline) -> Outline:
    """All the findings of later stages, advice too, sorted as if they were judged."""
    return Outline(replace(outline.review, findings=outline.review.conditions, conditions=()))


def failing_conditions(outline: Outline, say: Wording) -> str:
    """The sentence that goes beside the verdict. Nothing if no condition would fail."""
    titles = dict.fromkeys(say.phrase(group.rule.title) for group in outline.conditions if group.fails)
    return say("body.conditions-fail", n=len(titles), titles="; ".join(titles)) if titles else ""


def condition_blocks(
    outline: Outline, say: Wording, references: References, *, with_ids: bool = False
) -> Iterator[Block]:
    """By stage and party, and numbered straight through. What several codes ask alike is one condition."""
    groups_by_duty: dict[tuple[Stage, Party], list[Group]] = defaultdict(list)
    for group in outline.conditions:
        groups_by_duty[group.rule.stage, group.rule.party].append(group)
    writer = DefectWriter(say, references, "conditions", _CAPS)
    number = 0
    for stage, party in sorted(groups_by_duty, key=_earliest_first):
        yield Paragraph(strong(say(f"body.conditions.{stage}", party=say.choice(party))), leads=True)
        entries: list[Text] = []
        for words, rules in _rules_by_words(groups_by_duty[stage, party], writer).items():
            number += 1
            clauses = "; ".join(dict.fromkeys(say.brief(rule.citation) for rule in rules))
            ids = f" [{', '.join(rule.id for rule in rules)}]" if with_ids else ""
            entries.append((strong(f"C{number}. "), *words, soft(clauses + ids)))
        yield Bullets(entries, numbered=True, small=True)


def _earliest_first(duty: tuple[Stage, Party]) -> tuple[int, int]:
    stage, party = duty
    return STAGES.index(stage), PARTIES.index(party)


def _rules_by_words(groups: Iterable[Group], writer: DefectWriter) -> dict[Line, list[RuleInfo]]:
    """The rules of one defect stay together, but each under its own title, which says what its figure is of."""
    rules_by_words: dict[Line, list[RuleInfo]] = defaultdict(list)
    for defect in as_defects(groups):
        for group in defect.groups:
            rules_by_words[_words(group, writer)].append(group.rule)
    return rules_by_words


def _words(group: Group, writer: DefectWriter) -> Line:
    say, rule = writer.say, group.rule
    title = say.phrase(rule.title)
    is_in_dispute = group.verdict == "fail" or (group.verdict == "review" and not rule.declarable)
    if is_in_dispute:
        return strong(f"{title}. "), *_as_it_stands(group, writer)
    title += elements_of(group, say)
    if group.verdict == "missing" and not any(finding.applies for finding in group.findings):
        title += f", {say('body.if-it-applies')}"
    if limits := _limits(group, say):
        return line(f"{title}: {limits}. ")
    note = "" if rule.comparison else say.phrase(rule.note)
    request = say("body.confirm-that")
    if note.startswith(request):  # the heading already says that it shall be shown
        return line(f"{title}: {note.partition(' ')[2]} ")
    return line(f"{title}. {note}".rstrip() + " ")


def _as_it_stands(group: Group, writer: DefectWriter) -> Iterator[Span]:
    """What the project already states against a condition, and how to mend it."""
    say = writer.say
    if group.findings[0].variance:
        yield strong(f"{say('verdict.waived')}. ")
    else:
        yield strong(f"{say('body.would-fail' if group.fails else 'body.would-be-reviewed')} ")
    for figures in writer.figure_lines(group):
        yield Span(f"{plain(figures)}. ")
    if group.rule.fix and group.findings[0].is_open:
        yield Span(f"{say.phrase(group.rule.fix)} ")


def _limits(group: Group, say: Wording) -> str:
    """The figures that are required, as far as they are known."""
    if group.rule.comparison in (None, "holds"):
        return ""
    limits: dict[str, None] = {}
    for finding in group.findings:
        if finding.required and None not in finding.required:
            limits[say.required(finding.figures)] = None
        else:
            limits[say("body.limit-unknown")] = None
    return say.some(list(limits), _LIMITS_SHOWN, "; ")
