"""The conditions of approval: what a later stage must show, by whom, and to what figure."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from string import ascii_lowercase

from firecheck.models.results.review import Finding, RuleInfo
from firecheck.models.stages import PARTIES, STAGES, Party, Stage
from firecheck.reports.chapters.awaited import elements_of
from firecheck.reports.chapters.defects import Caps, DefectWriter
from firecheck.reports.chapters.outline import Group, Outline, as_defects
from firecheck.reports.chapters.references import References
from firecheck.reports.document import Block, Bullets, Line, Paragraph, Span, Text, line, plain, soft, strong
from firecheck.reports.wording.wording import Wording

_CAPS = Caps(figures=3, elements=6, names=0)
_LIMITS_SHOWN = 8
_Duty = tuple[Stage, Party]
"""When a condition is met, and by whom."""


def later_stages(outline: Outline) -> Outline:
    """All the findings of later stages, advice too, sorted as if they were judged."""
    return Outline(replace(outline.review, findings=outline.review.conditions, conditions=()))


def failing_conditions(outline: Outline, say: Wording) -> str:
    """The sentence that goes beside the verdict. Nothing if no condition would fail."""
    failing = outline.conditions_that_fail
    titles = [say.phrase(defect.title) for defect in failing]
    return say("body.conditions-fail", n=len(titles), titles="; ".join(titles)) if titles else ""


def condition_blocks(
    outline: Outline, say: Wording, references: References, *, with_ids: bool = False, with_notes: bool = True
) -> Iterator[Block]:
    """By stage and party. The rules on one matter share a number, and those that ask the very same share a line.

    Without `with_notes`, a rule's note is still given if it holds a figure.
    """
    writer = DefectWriter(say, references, "conditions", _CAPS)
    entries_by_duty: dict[_Duty, list[Text]] = defaultdict(list)
    in_order = sorted(_on_every_element(outline), key=lambda group: _earliest_first(_duty_of(group)))
    for number, matter in enumerate(as_defects(in_order), 1):
        rules_by_line: dict[tuple[_Duty, Line], list[RuleInfo]] = defaultdict(list)
        for group in matter.groups:
            rules_by_line[_duty_of(group), _words(group, writer, with_notes)].append(group.rule)
        for index, ((duty, words), rules) in enumerate(rules_by_line.items()):
            letter = ascii_lowercase[index] if len(rules_by_line) > 1 else ""
            clauses = "; ".join(dict.fromkeys(say.brief(rule.citation) for rule in rules))
            ids = f" [{', '.join(rule.id for rule in rules)}]" if with_ids else ""
            entries_by_duty[duty].append((strong(f"C{number}{letter}. "), *words, soft(clauses + ids)))
    for stage, party in sorted(entries_by_duty, key=_earliest_first):
        yield Paragraph(strong(say(f"body.conditions.{stage}", party=say.choice(party))), leads=True)
        yield Bullets(entries_by_duty[stage, party], numbered=True, small=True)


def _duty_of(group: Group) -> _Duty:
    return group.rule.stage, group.rule.party


def _earliest_first(duty: _Duty) -> tuple[int, int]:
    stage, party = duty
    return STAGES.index(stage), PARTIES.index(party)


def _is_in_dispute(group: Group) -> bool:
    return group.verdict == "fail" or (group.verdict == "review" and not group.rule.declarable)


def _on_every_element(outline: Outline) -> Iterator[Group]:
    """A condition binds the elements that already meet it too. One in dispute keeps only those in dispute."""
    findings_by_rule: dict[str, list[Finding]] = defaultdict(list)
    for finding in outline.review.conditions:
        if finding.verdict != "not_applicable":
            findings_by_rule[finding.rule.id].append(finding)
    for group in outline.conditions:
        yield group if _is_in_dispute(group) else replace(group, findings=findings_by_rule[group.rule.id])


def _words(group: Group, writer: DefectWriter, with_note: bool) -> Line:
    say, rule = writer.say, group.rule
    title = say.phrase(rule.title)
    if _is_in_dispute(group):
        return strong(f"{title}. "), *_as_it_stands(group, writer)
    limits = _limits(group, say)
    if len(limits) <= 1 and len(group.findings) <= _CAPS.elements:
        title += elements_of(group.findings, say)
    if group.verdict == "missing" and not any(finding.applies for finding in group.findings):
        title += f", {say('body.if-it-applies')}"
    if limits:
        return line(f"{title}: {say.some(limits, _LIMITS_SHOWN, '; ')}. ")
    note = "" if rule.comparison else say.phrase(rule.note)
    if not note or not (with_note or _holds_figure(note, say)):
        return line(f"{title}. ")
    request = say("body.confirm-that")
    if note.startswith(request):  # the heading already says that it shall be shown
        return line(f"{title}: {note.partition(' ')[2]} ")
    return line(f"{title}. {note} ")


def _holds_figure(text: str, say: Wording) -> bool:
    number_words = say("body.number-words").split()
    return any(word[0].isdigit() or word in number_words for word in re.findall(r"\w+", text.lower()))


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


def _limits(group: Group, say: Wording) -> list[str]:
    """The figures that are required, as far as they are known. Where they differ, each names its elements."""
    if group.rule.comparison in (None, "holds"):
        return []
    findings_by_limit: dict[str, list[Finding]] = defaultdict(list)
    for finding in group.findings:
        is_known = finding.required and None not in finding.required
        figures = finding.figures._replace(required=finding.required_in(say.units))
        findings_by_limit[say.required(figures) if is_known else say("body.limit-unknown")].append(finding)
    if len(findings_by_limit) == 1:
        return list(findings_by_limit)
    return [limit + elements_of(findings, say) for limit, findings in findings_by_limit.items()]
