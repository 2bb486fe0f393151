"""The report of what `fix` changed."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from firecheck.models.project.keys import meaning
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.results.fix import Alteration, Fix, PumpChoice, RemainingFailure
from firecheck.models.results.review import Finding
from firecheck.models.supporting.office import Office
from firecheck.models.units import UnitSystem
from firecheck.reports.chapters.common import footer, project_details, warnings
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.content.compare import contradiction_sentences
from firecheck.reports.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Medium,
    Paragraph,
    Section,
    Span,
    Table,
    TableColumn,
    Text,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording, figure, money


def document(fix: Fix, say: Wording, medium: Medium, office: Office) -> Document:
    blocks: list[Block] = [
        project_details(fix.before.solution, say),
        _banner(fix, say),
        warnings(fix.before.solution, say),
        _changes_chapter(fix, say),
        Section(say("fix.unmended"), [Bullets(_not_fixed_entry(not_fixed, say) for not_fixed in fix.unmended)]),
        Section(say("compare.contradictions"), [Bullets(contradictions_between_codes(fix, say))]),
        Section(say("fix.undecided"), [_by_rule(fix.undecided, say)]),
        Section(say("fix.mended"), [_by_rule(fix.mended, say)]),
        Section(say("section.notice"), [Paragraph(soft(say("fix.notice")))]),
    ]
    return Document(say("title.fix"), fix.solution.name, blocks, footer(fix.before.solution, say))


def why_not_fixed(not_fixed: RemainingFailure, say: Wording) -> str:
    broken = "; ".join(say.cited(finding.rule) for finding in not_fixed.would_break)
    return say(f"fix.why.{not_fixed.reason}", broken=broken)


def contradictions_between_codes(fix: Fix, say: Wording) -> list[str]:
    return contradiction_sentences(fix.comparison, say) if fix.comparison else []


def _banner(fix: Fix, say: Wording) -> Banner:
    lines = [
        say("diff.before", result=say(f"result.{fix.before.result}")),
        say("fix.proved" if fix.changes else "fix.nothing"),
    ]
    if fix.file:
        lines.append(say("written", file=fix.file))
    if not fix.kept_comments:
        lines.append(say("fix.no-comments"))
    lines += [warning.describe(say.lang) for warning in fix.file_warnings]
    warnings = fix.before.solution.project.origin.warnings
    if fix.file and any(not warning.code.startswith(("drawing-", "include-")) for warning in warnings):  # both are kept
        lines.append(say("fix.only-read"))
    result = fix.after.result
    return Banner(tone=result, word=say(f"result.{result}"), text=Outline(fix.after).reason(say), lines=lines)


def _changes_chapter(fix: Fix, say: Wording) -> Section:
    # A new device also moves the ends of the pipes at its hose, which says nothing more to a reader.
    shown = [change for change in fix.changes if change.section != "nodes" and change.key not in ("from", "to")]
    columns = [
        TableColumn(say("subject"), share=2),
        TableColumn(say("diff.input"), share=3),
        TableColumn(say("diff.old"), share=3),
        TableColumn(say("diff.now"), share=3),
    ]
    rows = [_change_row(change, say) for change in shown]
    notes = [_pump_note(pump, say) for pump in fix.pumps]
    if any(change.key == "curve" for change in shown):
        notes.append(say("fix.curve"))
    if fix.added_weight:
        notes.append(_added_pipe_note(fix, say))
    return Section(say("fix.changes"), [Table(columns, rows), Bullets(notes)])


def _change_row(change: Alteration, say: Wording) -> list[Text]:
    key_meaning = meaning(change.section, change.key) if change.key else None
    if key_meaning:
        what_changed = say.phrase(key_meaning.words).partition(";")[0]
    else:
        what_changed = say("fix.added", hose=change.new.to_node)
    return [
        f"{say(f'one.{change.section}')} {change.element}",
        what_changed,
        _value_text(change, change.old, say),
        strong(_value_text(change, change.new, say)),
    ]


def _value_text(change: Alteration, value: Any, say: Wording) -> str:
    if value is None:
        return "-"
    if not change.key:
        if value.setting:
            return say("fix.prv", setting=say.quantity(value.setting, "pressure"))
        return say("fix.orifice", bore=say.quantity(value.orifice, "bore"))
    reader = reader_of(SECTIONS[change.section], change.key)
    if change.key == "curve":
        return "; ".join(f"{say.quantity(flow, 'flow')}, {say.quantity(head, 'pressure')}" for flow, head in value)
    return say.quantity(value, reader.kind) if isinstance(reader, Measure) else say.choice(str(value))


def _pump_note(pump: PumpChoice, say: Wording) -> str:
    efficiency = f"{figure(100 * pump.efficiency, 3)} %"
    if pump.assumed:
        efficiency += f", {say('fix.assumed')}"
    return say(
        "fix.pump",
        name=pump.id,
        flow=say.quantity(pump.flow, "flow"),
        head=say.quantity(pump.head, "pressure"),
        power=_horsepower(pump.power, say),
        efficiency=efficiency,
        motor=_horsepower(pump.motor, say) if pump.motor else say("unknown"),
    )


def _horsepower(power: float, say: Wording) -> str:
    """In hp, and also in the report's unit where that is another."""
    horsepower = power / UnitSystem("us").factor("power")
    text = f"{figure(horsepower, 3)} hp"
    if say.unit("power") != "hp":
        text += f" ({say.quantity(power, 'power', 3)})"
    return text


def _added_pipe_note(fix: Fix, say: Wording) -> str:
    sentences = [say("fix.weight", weight=say.quantity(fix.added_weight, "weight", 3))]
    if fix.added_cost is not None:
        sentences.append(say("fix.cost", cost=money(fix.added_cost)))
    sentences.append(say("fix.least" if fix.least else "fix.not-least"))
    return " ".join(sentences)


def _not_fixed_entry(not_fixed: RemainingFailure, say: Wording) -> Text:
    remedy = say.phrase(not_fixed.findings[0].rule.fix)
    explanation = Span(f"{why_not_fixed(not_fixed, say)} {remedy}", below=True)
    return *_rule_and_subjects(not_fixed.findings, say), explanation


def _by_rule(findings: Iterable[Finding], say: Wording) -> Bullets:
    entries: list[Text] = []
    for _, group in groupby(findings, lambda finding: (finding.rule.pack, finding.rule.id)):
        rule_findings = list(group)
        spans = _rule_and_subjects(rule_findings, say)
        needs = say.needs(rule_findings[0].needs)
        if needs:
            spans.append(soft(f"{say('needs')}: {needs}", below=True))
        entries.append(spans)
    return Bullets(entries)


def _rule_and_subjects(findings: Sequence[Finding], say: Wording) -> list[Span]:
    rule = findings[0].rule
    subjects = say.some([say.subject(finding) for finding in findings], 4, "; ")
    return [strong(say.phrase(rule.title)), soft(f" ({say.brief(rule.citation)}): {subjects}")]
