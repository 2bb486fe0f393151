"""What a resubmittal changed."""

from collections import defaultdict
from collections.abc import Hashable
from itertools import groupby

from firecheck.models.results.diff import OUTCOMES, Change, Diff, Edit, Outcome
from firecheck.models.results.review import Finding, RuleInfo, Value
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.outline import status_of
from firecheck.reports.document import (
    Banner,
    Block,
    Document,
    Medium,
    Section,
    Table,
    TableColumn,
    Text,
    code,
    pairs,
    soft,
)
from firecheck.reports.wording.wording import Wording

_CHANGES_SHOWN = {"terminal": 5, "screen": 25, "paper": 25, "sheet": 1_000_000}
"""Of each rule. The rest are only named."""
_EDITS_SHOWN = {medium: 40 * most for medium, most in _CHANGES_SHOWN.items()}
_TONES = {"new": "fail", "open": "fail", "fixed": "pass", "waived": "review", "dropped": "review"}


def document(diff: Diff, say: Wording, medium: Medium, office: Office) -> Document:
    changes: dict[Outcome, list[Change]] = {}
    for outcome in OUTCOMES:
        changes[outcome] = [change for change in diff.changes if change.outcome == outcome]
    blocks: list[Block] = [
        _files(diff, say),
        _banner(diff, changes, say),
        *(_outcome_chapter(outcome, changes[outcome], say, medium) for outcome in OUTCOMES),
        _inputs_chapter(diff, say, medium),
    ]
    return Document(say("title.diff"), diff.new.name, blocks)


def _files(diff: Diff, say: Wording) -> Table:
    rows: list[tuple[str, Text]] = [(say("diff.old"), code(diff.old.file)), (say("diff.now"), code(diff.new.file))]
    if not diff.whole_inputs:
        rows.append((say("section.notice"), say("diff.partial")))
    return pairs(rows)


def _rule_count(changes: list[Change]) -> int:
    return len({change.finding.rule.id for change in changes})


def _banner(diff: Diff, changes: dict[Outcome, list[Change]], say: Wording) -> Banner:
    counts: list[str] = []
    for outcome in OUTCOMES:
        if changes[outcome]:
            counts.append(f"{say(f'diff.{outcome}').lower()} {_rule_count(changes[outcome])}")
    return Banner(
        tone=diff.new.result,
        word=say(f"result.{diff.new.result}"),
        text=say("diff.before", result=say(f"result.{diff.old.result}")),
        lines=[f"{say('diff.rules')}: {'; '.join(counts)}."] if counts else [],
    )


def _outcome_chapter(outcome: Outcome, changes: list[Change], say: Wording, medium: Medium) -> Section:
    cards: list[Section] = []
    undecided_rows: list[list[Text]] = []
    for rule, group in groupby(changes, lambda change: change.finding.rule):
        rule_changes = list(group)
        title = _rule_title(rule, say)
        to_show = [change for change in rule_changes if not _still_undecided(change)]
        if to_show:
            cards.append(Section(title, [_change_table(to_show, say, medium)], "card", tone=_TONES[outcome]))
        else:
            undecided_rows.append([title, say(f"verdict.{rule_changes[0].finding.verdict}")])
    undecided_table = Table([TableColumn("", share=3), ""], undecided_rows, small=True)
    undecided = Section(say("diff.undecided", n=len(undecided_rows)), [undecided_table], "part", folded=True)
    return Section(f"{say(f'diff.{outcome}')} ({_rule_count(changes)})", [*cards, undecided])


def _rule_title(rule: RuleInfo, say: Wording) -> Text:
    source = f" · {say.brief(rule.citation)}"
    if rule.level == "advice":
        source += f" · {say('level.advice')}"
    return say.phrase(rule.title), soft(source)


def _still_undecided(change: Change) -> bool:
    old, new = change.old, change.new
    if old is None or new is None:
        return False
    if old.verdict != new.verdict or new.verdict == "fail":
        return False
    return new.verdict == "missing" or not new.required


def _change_table(changes: list[Change], say: Wording, medium: Medium) -> Table:
    most = _CHANGES_SHOWN[medium]
    columns = [
        TableColumn(say("subject"), share=2),
        TableColumn(say("diff.old"), share=3),
        TableColumn(say("diff.now"), share=3),
    ]
    rows: list[list[str]] = []
    for change in changes[:most]:
        rows.append([say.subject(change.finding), _finding_text(change.old, say), _finding_text(change.new, say)])
    rest = [change.finding.subject for change in changes[most:]]
    if rest:
        rows.append([f"{say('more', n=len(rest))}: {say.some(rest)}", "", ""])
    return Table(columns, rows, small=True)


def _finding_text(finding: Finding | None, say: Wording) -> str:
    if finding is None:
        return say("diff.absent")
    status = say(f"verdict.{status_of(finding)}")
    detail = say.needs(finding.needs) if finding.verdict == "missing" else say.figures(finding)
    return f"{status}: {detail}" if detail else status


def _inputs_chapter(diff: Diff, say: Wording, medium: Medium) -> Section:
    most = _EDITS_SHOWN[medium]
    columns = [
        TableColumn(say("diff.input"), share=3),
        TableColumn(say("diff.old"), share=2),
        TableColumn(say("diff.now"), share=2),
        TableColumn(say("file"), share=2),
    ]
    groups = [[edit] for edit in diff.inputs] if medium == "sheet" else _alike_together(diff)
    rows = [_edit_row(edits, diff, say) for edits in groups[:most]]
    if len(groups) > most:
        rows.append([say("more", n=sum(map(len, groups[most:]))), "", "", ""])
    return Section(f"{say('diff.inputs')} ({len(diff.inputs)})", [Table(columns, rows, small=True)])


def _alike_together(diff: Diff) -> list[list[Edit]]:
    """One stroke on a typical plan, or one answer, makes the same change to many drawn elements."""
    groups: dict[Hashable, list[Edit]] = defaultdict(list)
    for edit in diff.inputs:
        section = edit.name.partition("[")[0]
        if edit.name in diff.moves:
            groups[section, round(diff.moves[edit.name], 3)].append(edit)
        elif edit.name in diff.drawn:
            groups[section, edit.name.rpartition("]")[2], edit.old, edit.new].append(edit)
        else:
            groups[edit.name].append(edit)
    return list(groups.values())


def _edit_row(edits: list[Edit], diff: Diff, say: Wording) -> list[Text]:
    """The first stands for the others, which are named."""
    edit = edits[0]
    others = [other.name.partition("[")[2].rpartition("]")[0] for other in edits[1:]]
    name = code(say.path(edit.name)), f" {say('diff.likewise', ids=say.some(others, 5))}" if others else ""
    old, new = _value_text(edit.old, say), _value_text(edit.new, say)
    if edit.name in diff.moves:
        new += f", {say('diff.moved', distance=say.quantity(diff.moves[edit.name], 'length', 3))}"
    elif edit.name in diff.drawn and edit.name.endswith("]"):
        old = edit.old if isinstance(edit.old, str) else ""
        new = say("diff.removed" if edit.new is None else "diff.added")
        if isinstance(edit.new, str):
            new = f"{edit.new}, {new}"
    return [name, old, new, soft(edit.source)]


def _value_text(value: Value, say: Wording) -> str:
    return "-" if value is None else say.choice(value)
