"""The designer's figures beside the recomputed ones."""

from collections.abc import Iterator, Sequence

from firecheck.models.project.keys import meaning
from firecheck.models.results.audit import Audit, AuditRow
from firecheck.models.results.review import Review
from firecheck.reports.chapters.figure_tables import cell
from firecheck.reports.document import Block, Medium, Paragraph, Section, Table, TableColumn, soft, strong
from firecheck.reports.wording.wording import Wording

MOST = {"terminal": 10, "screen": 300, "paper": 60, "sheet": None}


def audit_chapter(review: Review, say: Wording, medium: Medium) -> Section:
    totals = _table([row for each in review.audits for row in each.totals], say)
    sheets = (
        Section(f"{say('one.scenarios')} {each.scenario}", _sheet(each, say, medium), "part") for each in review.audits
    )
    note = Paragraph(soft(say.phrase(review.audit_pack.note) if review.audit_pack else ""))
    return Section(say("section.audit"), [totals, note, *sheets])


def _named(row: AuditRow, say: Wording) -> tuple[str, str]:
    found = meaning("submitted" if row.section == "scenarios" else f"submitted.{row.section}", row.key)
    return f"{say(f'one.{row.section}')} {row.element}", say.phrase(found.words if found else None)


def _sheet(audit: Audit, say: Wording, medium: Medium) -> Iterator[Block]:
    if not audit.rows:
        return
    departing = [row for row in audit.rows if row.departs]
    if first := audit.first_departure:
        element, what = _named(first, say)
        theirs, ours = (say.quantity(value or 0.0, first.kind) for value in (first.submitted, first.recomputed))
        text = say("audit.first", element=element, what=what.lower(), theirs=theirs, ours=ours, place=first.place)
        yield Paragraph(strong(text), " ", say("audit.count", n=len(departing), total=len(audit.rows)))
    else:
        yield Paragraph(say("audit.agrees", n=sum(row.recomputed is not None for row in audit.rows)))
    yield _table((audit.rows if medium == "sheet" else departing)[: MOST[medium]], say)


def _table(rows: Sequence[AuditRow], say: Wording) -> Table:
    figures = [TableColumn(say(f"audit.{name}"), numeric=True) for name in ("submitted", "recomputed", "difference")]
    return Table(
        [say("subject"), say("audit.figure"), *figures, say("unit"), ""],
        (
            (
                *_named(row, say),
                *(cell(say, value, row.kind) for value in (row.submitted, row.recomputed, row.difference)),
                say.unit(row.kind),
                strong(say("audit.departs")) if row.departs else "",
            )
            for row in rows
        ),
    )
