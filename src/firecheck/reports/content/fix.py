"""The report of what `fix` changed."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from firecheck.models.project.keys import meaning
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.as_written import written
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.results.fix import Alteration, Fix, PumpChoice, Unmended
from firecheck.models.results.review import Finding
from firecheck.models.units import UnitSystem
from firecheck.reports.chapters.common import about, footer, warnings
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.content.compare import SideBySide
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
from firecheck.reports.json.writer import Json, JsonWriter
from firecheck.reports.wording.wording import Wording, figure, money


def _shown(change: Alteration, value: Any, say: Wording) -> str:
    if value is None:
        return "-"
    if not change.key:
        return (
            say("fix.prv", setting=say.quantity(value.setting, "pressure"))
            if value.setting
            else say("fix.orifice", bore=say.quantity(value.orifice, "bore"))
        )
    reader = reader_of(SECTIONS[change.section], change.key)
    if change.key == "curve":
        return "; ".join(f"{say.quantity(flow, 'flow')}, {say.quantity(head, 'pressure')}" for flow, head in value)
    return say.quantity(value, reader.kind) if isinstance(reader, Measure) else str(value)


def _row(change: Alteration, say: Wording) -> list[Text]:
    found = meaning(change.section, change.key) if change.key else None
    what = say.phrase(found.words).partition(";")[0] if found else say("fix.added", hose=change.new.to_node)
    return [
        f"{say(f'one.{change.section}')} {change.element}",
        what,
        _shown(change, change.old, say),
        strong(_shown(change, change.new, say)),
    ]


def _pump(pump: PumpChoice, say: Wording) -> str:
    hp = UnitSystem("us").factor("power")

    def power(value: float) -> str:
        return f"{figure(value / hp, 3)} hp" + (
            "" if say.unit("power") == "hp" else f" ({say.quantity(value, 'power', 3)})"
        )

    point = {"flow": say.quantity(pump.flow, "flow"), "head": say.quantity(pump.head, "pressure")}
    efficiency = f"{figure(100 * pump.efficiency, 3)} %" + f", {say('fix.assumed')}" * pump.assumed
    return say(
        "fix.pump",
        name=pump.id,
        **point,
        power=power(pump.power),
        efficiency=efficiency,
        motor=power(pump.motor) if pump.motor else say("unknown"),
    )


def _named(findings: Sequence[Finding], say: Wording) -> tuple[Span, Span]:
    rule, subjects = findings[0].rule, say.some([say.subject(each) for each in findings], 4, "; ")
    return strong(say.phrase(rule.title)), soft(f" ({say.brief(rule.citation)}): {subjects}")


def _by_rule(findings: Iterable[Finding], say: Wording) -> Bullets:
    entries: list[Text] = []
    for _, group in groupby(findings, lambda each: (each.rule.pack, each.rule.id)):
        found = list(group)
        needs = say.needs(found[0].needs)
        entries.append((*_named(found, say), soft(needs and f"{say('needs')}: {needs}", below=True)))
    return Bullets(entries)


def _why(found: Unmended, say: Wording) -> str:
    broken = "; ".join(say.cited(each.rule) for each in found.would_break)
    return say(f"fix.why.{found.reason}", broken=broken)


def _contradictions(fix: Fix, say: Wording) -> list[str]:
    return SideBySide(fix.comparison, say).contradictions if fix.comparison else []


def document(fix: Fix, say: Wording, medium: Medium) -> Document:
    result = fix.after.result
    lines = [
        say("diff.before", result=say(f"result.{fix.before.result}")),
        say("fix.proved" if fix.changes else "fix.nothing"),
    ]
    lines += [say("written", file=fix.file)] * bool(fix.file) + [say("fix.no-comments")] * (not fix.kept_comments)
    lines += [say("fix.only-read")] * bool(fix.file and fix.before.solution.project.origin.warnings)
    # A new device also moves the ends of the pipes at its hose, which says nothing more to a reader.
    shown = [each for each in fix.changes if each.section != "nodes" and each.key not in ("from", "to")]
    columns = [
        TableColumn(say(name), share=share)
        for name, share in (("subject", 2), ("diff.input", 3), ("diff.old", 3), ("diff.now", 3))
    ]
    notes = [_pump(each, say) for each in fix.pumps] + [say("fix.curve")] * any(each.key == "curve" for each in shown)
    if fix.added_weight:
        cost = "" if fix.added_cost is None else f" {say('fix.cost', cost=money(fix.added_cost))}"
        weight = say("fix.weight", weight=say.quantity(fix.added_weight, "weight", 3))
        notes.append(f"{weight}{cost} {say('fix.least' if fix.least else 'fix.not-least')}")
    left = (
        (*_named(each.findings, say), Span(f"{_why(each, say)} {say.phrase(each.findings[0].rule.fix)}", below=True))
        for each in fix.unmended
    )
    blocks: list[Block] = [
        about(fix.before.solution, say),
        Banner(result, say(f"result.{result}"), Outline(fix.after).reason(say), lines),
        warnings(fix.before.solution, say),
        Section(say("fix.changes"), [Table(columns, (_row(each, say) for each in shown)), Bullets(notes)]),
        Section(say("fix.unmended"), [Bullets(left)]),
        Section(say("compare.contradictions"), [Bullets(_contradictions(fix, say))]),
        Section(say("fix.undecided"), [_by_rule(fix.undecided, say)]),
        Section(say("fix.mended"), [_by_rule(fix.mended, say)]),
        Section(say("section.notice"), [Paragraph(soft(say("fix.notice")))]),
    ]
    return Document(say("title.fix"), fix.solution.name, blocks, footer(fix.before.solution, say))


def as_json(fix: Fix, writer: JsonWriter) -> Json:
    say = writer.say

    def value(change: Alteration, found: Any) -> Any:
        model, key = (SECTIONS[change.section], change.key) if change.key else (Project, change.section)
        return None if found is None else written(model, key, found, say.units, 12)

    def named(findings: Iterable[Finding]) -> list[Json]:
        return [{"rule": each.rule.id, "pack": each.rule.pack, "subject": each.subject} for each in findings]

    return writer.head(fix.solution.name) | {
        "warnings": [*map(writer.problem, fix.before.solution.project.origin.warnings)],
        "old_result": fix.before.result,
        "result": fix.after.result,
        "file": fix.file,
        "changes": [
            {
                "list": each.section,
                "id": each.element,
                "key": each.key or None,
                "old": value(each, each.old),
                "new": value(each, each.new),
            }
            for each in fix.changes
        ],
        "pumps": [
            {
                "id": each.id,
                "rated_flow": writer.number(each.flow, "flow"),
                "rated_pressure": writer.number(each.head, "pressure"),
            }
            | {
                "efficiency": each.efficiency,
                "power": writer.number(each.power, "power"),
                "motor": writer.number(each.motor, "power"),
            }
            for each in fix.pumps
        ],
        "added_weight": writer.number(fix.added_weight, "weight"),
        "added_cost": fix.added_cost,
        "least": fix.least,
        "mended": named(fix.mended),
        "undecided": named(fix.undecided),
        "unmended": [
            found | {"reason": each.reason, "message": _why(each, say)}
            for each in fix.unmended
            for found in named(each.findings)
        ],
        "contradictions": _contradictions(fix, say),
    }
