"""What an office's workbook of confirmations adds to a report: warnings beside the verdict, and a chapter."""

import datetime
from collections.abc import Iterable
from typing import NamedTuple

from firecheck.models.phrase import capitalised
from firecheck.models.provision import Provision
from firecheck.models.results.review import PackInfo
from firecheck.models.supporting.confirmations import Confirmations, Mark
from firecheck.reports.chapters.common import WARNINGS_SHOWN
from firecheck.reports.document import (
    Block,
    Bullets,
    Paragraph,
    Section,
    Table,
    TableColumn,
    Text,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording
from firecheck.rules.table_titles import table_title

NAMED = 3
"""How many figures that differ are named beside the verdict."""


class Marked(NamedTuple):
    """A mark that holds, with what it is of."""

    provision: Provision
    mark: Mark


class MarksOnPacks:
    """The marks that bear on a review's packs. A rule that did not apply counts too, since its figure may be why."""

    def __init__(self, confirmations: Confirmations, packs: Iterable[PackInfo]) -> None:
        provisions: list[Provision] = []
        pack_ids: list[str] = []
        for pack in packs:
            provisions += pack.provisions
            pack_ids += [pack.id, *pack.bases]
        holding: list[Marked] = []
        for provision in provisions:
            if provision.key in confirmations.marks:
                standing = confirmations.standing(provision)
                holding += [Marked(provision, mark) for mark in (standing.figure, standing.clause) if mark]
        self.holding = list(dict.fromkeys(holding))
        self.differing = [marked for marked in self.holding if marked.mark.figure == "differs"]
        self.lapses = confirmations.lapses(pack_ids, provisions)
        self.problems = confirmations.problems
        self._provisions = {provision.key: provision for provision in provisions}

    def title(self, mark: Mark, say: Wording) -> str:
        """In the reader's language, which may not be the workbook's, unless the pack no longer has it."""
        provision = self._provisions.get(mark.key)
        if provision is None:
            return mark.title
        title = say.phrase(table_title(*mark.key) if provision.kind == "table" else provision.title) or mark.title
        if provision.kind == "item":
            title += f", {say.phrase(provision.clause)}"
        return capitalised(title)


def who_confirmed(packs: Iterable[PackInfo], say: Wording) -> list[str]:
    """A sentence, if anybody has, for where citations are left out for want of room."""
    if say.confirmations is None:
        return []
    latest: dict[str, datetime.date] = {}
    confirmed = set()
    for provision, mark in MarksOnPacks(say.confirmations, packs).holding:
        if mark.figure == "confirmed" or mark.clause in ("confirmed", "corrected"):
            latest[mark.by] = max(mark.date, latest.get(mark.by, mark.date))
            confirmed.add(provision)
    signers = [f"{name} ({date.isoformat()})" for name, date in latest.items()]
    return [say("confirmations.count", n=len(confirmed), by=say.some(signers, 2, "; "))] if confirmed else []


def verdict_warnings(packs: Iterable[PackInfo], say: Wording) -> list[str]:
    """Of figures that differ, in words fit for an applicant."""
    if say.confirmations is None:
        return []
    marks = MarksOnPacks(say.confirmations, packs)
    titles = [f"{marks.title(marked.mark, say)} ({marked.mark.by})" for marked in marks.differing]
    return [say("confirmations.differ", n=len(titles), titles=say.some(titles, NAMED, "; "))] if titles else []


def notes_to_office(packs: Iterable[PackInfo], say: Wording) -> list[str]:
    """What the office has to mend: figures to amend, lapsed marks, and unread rows. Not for what it signs."""
    if say.confirmations is None:
        return []
    marks = MarksOnPacks(say.confirmations, packs)
    sentences = [say("confirmations.amend")] if marks.differing else []
    if marks.lapses:
        titles = list(dict.fromkeys(marks.title(lapse.mark, say) for lapse in marks.lapses))
        sentences.append(say("confirmations.lapsed", n=len(marks.lapses), titles=say.some(titles, 1, "; ")))
    if marks.problems:
        sentences.append(say("confirmations.faults", n=len(marks.problems), first=marks.problems[0].describe(say.lang)))
    return sentences


def _what_it_says(mark: Mark, say: Wording) -> str:
    parts = []
    if mark.figure:
        parts.append(say(f"mark.figure-{mark.figure}"))
    if mark.clause:
        parts.append(say(f"mark.clause-{mark.clause}", clause=mark.corrected_clause))
    return "; ".join(parts)


def confirmations_chapter(packs: Iterable[PackInfo], say: Wording) -> Section:
    """What calls for attention. A plain confirmation is told where its rule is cited."""
    if say.confirmations is None:
        return Section("", ())
    marks = MarksOnPacks(say.confirmations, packs)
    states: list[tuple[Mark, Text]] = [(mark, strong(_what_it_says(mark, say))) for _, mark in marks.differing]
    for mark, reason in marks.lapses:
        earlier = soft(say("mark.earlier", what=_what_it_says(mark, say)), below=True)
        states.append((mark, (strong(say(f"lapse.{reason}")), earlier)))
    for provision, mark in marks.holding:
        if mark.clause in ("corrected", "wrong") and mark.figure != "differs":
            ours = say("mark.ours", clause=say.phrase(provision.clause) or say("no-clause"))
            states.append((mark, (_what_it_says(mark, say), soft(ours, below=True))))
    rows: list[list[Text]] = []
    for mark, state in states:
        rule = (marks.title(mark, say), soft(mark.key[0], below=True))
        rows.append([rule, state, (f"{mark.by}, {mark.date.isoformat()}", soft(mark.note, below=True))])
    columns = [
        TableColumn(say("rule"), share=4),
        TableColumn(say("confirmations.mark"), share=4),
        TableColumn(say("confirmations.by"), share=4),
    ]
    faults = [problem.describe(say.lang) for problem in marks.problems[:WARNINGS_SHOWN]]
    if len(marks.problems) > WARNINGS_SHOWN:
        faults.append(say("more", n=len(marks.problems) - WARNINGS_SHOWN))
    blocks: list[Block] = [Table(columns, rows, small=True), Bullets(faults)]
    if marks.differing:
        blocks.append(Paragraph(say("confirmations.amend")))
    return Section(say("section.confirmations"), blocks)
