"""What a resubmittal changed."""

from itertools import groupby

from firecheck.models.results.diff import OUTCOMES, Change, Diff, Outcome
from firecheck.models.results.review import Finding
from firecheck.reports.chapters.outline import standing_of
from firecheck.reports.document import Banner, Document, Medium, Section, Table, TableColumn, Text, code, pairs, soft
from firecheck.reports.wording.wording import Wording


def _state(finding: Finding | None, say: Wording) -> str:
    if finding is None:
        return say("diff.absent")
    standing = say(f"verdict.{standing_of(finding)}")
    detail = say.needs(finding.needs) if finding.verdict == "missing" else say.figures(finding)
    return f"{standing}: {detail}" if detail else standing


def _still_undecided(change: Change) -> bool:
    _, old, new = change
    return bool(old and new and old.verdict == new.verdict != "fail" and (new.verdict == "missing" or not new.required))


def diff_document(diff: Diff, say: Wording, medium: Medium) -> Document:
    most = {"terminal": 5, "sheet": 10**6}.get(medium, 25)
    counts = {name: len({each.finding.rule.id for each in diff.changes if each.outcome == name}) for name in OUTCOMES}
    results = {key: say(f"result.{side.result}") for key, side in (("old", diff.old), ("new", diff.new))}
    summary = "; ".join(f"{say(f'diff.{name}').lower()} {count}" for name, count in counts.items() if count)
    banner = Banner(
        diff.new.result,
        results["new"],
        say("diff.before", result=results["old"]),
        [f"{say('diff.rules')}: {summary}."] * bool(summary),
    )

    def rows(changes: list[Change]) -> list[list[str]]:
        shown = [[say.subject(each.finding), _state(each.old, say), _state(each.new, say)] for each in changes[:most]]
        rest = [each.finding.subject for each in changes[most:]]
        return shown + [[f"{say('more', n=len(rest))}: {say.some(rest)}", "", ""]] * bool(rest)

    def chapter(outcome: Outcome) -> Section:
        columns = [
            TableColumn(say(name), share=share) for name, share in (("subject", 2), ("diff.old", 3), ("diff.now", 3))
        ]
        cards, waiting = [], []
        for rule, changes in groupby(
            (each for each in diff.changes if each.outcome == outcome), lambda each: each.finding.rule
        ):
            found = list(changes)
            title = (
                say.phrase(rule.title),
                soft(f" · {say.brief(rule.citation)}" + f" · {say('level.advice')}" * (rule.level == "advice")),
            )
            if all(map(_still_undecided, found)):
                waiting.append([title, say(f"verdict.{found[0].finding.verdict}")])
            else:
                cards.append(
                    Section(
                        title,
                        [Table(columns, rows([each for each in found if not _still_undecided(each)]), small=True)],
                        "card",
                        tone=_TONES[outcome],
                    )
                )
        unchanged = Section(
            say("diff.undecided", n=len(waiting)),
            [Table([TableColumn("", share=3), ""], waiting, small=True)],
            "part",
            folded=True,
        )
        return Section(f"{say(f'diff.{outcome}')} ({counts[outcome]})", [*cards, unchanged])

    limit = 40 * most
    edits: list[tuple[Text, ...]] = [
        (
            code(each.name),
            *(say.choice(value) if value is not None else "-" for value in (each.old, each.new)),
            soft(each.source),
        )
        for each in diff.inputs[:limit]
    ]
    edits += [(say("more", n=len(diff.inputs) - limit), "", "", "")] * bool(diff.inputs[limit:])
    columns = [
        TableColumn(say(name), share=share)
        for name, share in (("diff.input", 3), ("diff.old", 2), ("diff.now", 2), ("file", 2))
    ]
    files = pairs(
        [
            (say("diff.old"), code(diff.old.file)),
            (say("diff.now"), code(diff.new.file)),
            (say("section.notice"), say("diff.partial") * (not diff.whole_inputs)),
        ]
    )
    inputs = Section(f"{say('diff.inputs')} ({len(diff.inputs)})", [Table(columns, edits, small=True)])
    return Document(say("title.diff"), diff.new.name, [files, banner, *map(chapter, OUTCOMES), inputs])


_TONES = {"new": "fail", "open": "fail", "fixed": "pass", "waived": "review", "dropped": "review"}
