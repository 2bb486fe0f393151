"""The designer's figures beside the recomputed ones."""

from collections.abc import Iterator, Sequence

from firecheck.models.project.keys import meaning
from firecheck.models.results.audit import Audit, AuditRow
from firecheck.models.results.review import Review
from firecheck.reports.chapters.figure_tables import cell
from firecheck.reports.document import Block, Medium, Paragraph, Section, Table, TableColumn, Text, soft, strong
from firecheck.reports.wording.wording import Wording

ROWS_SHOWN = {"terminal": 10, "screen": 300, "paper": 60, "sheet": None}


def audit_chapter(review: Review, say: Wording, medium: Medium) -> Section:
    totals: list[AuditRow] = []
    worksheets: list[Section] = []
    for audit in review.audits:
        totals += audit.totals
        worksheets.append(Section(f"{say('one.scenarios')} {audit.scenario}", _worksheet(audit, say, medium), "part"))
    note = say.phrase(review.audit_pack.note) if review.audit_pack else ""
    return Section(say("section.audit"), [_table(totals, say), Paragraph(soft(note)), *worksheets])


def _element_name(row: AuditRow, say: Wording) -> str:
    return f"{say(f'one.{row.section}')} {row.element}"


def _figure_name(row: AuditRow, say: Wording) -> str:
    section = "submitted" if row.section == "scenarios" else f"submitted.{row.section}"
    key_meaning = meaning(section, row.key)
    return say.phrase(key_meaning.words) if key_meaning else ""


def _worksheet(audit: Audit, say: Wording, medium: Medium) -> Iterator[Block]:
    if not audit.rows:
        return
    departing = [row for row in audit.rows if row.departs]
    if first := audit.first_departure:
        text = say(
            "audit.first",
            element=_element_name(first, say),
            what=_figure_name(first, say).lower(),
            theirs=say.quantity(first.submitted or 0.0, first.kind),
            ours=say.quantity(first.recomputed or 0.0, first.kind),
            place=first.place,
        )
        yield Paragraph(strong(text), " ", say("audit.count", n=len(departing), total=len(audit.rows)))
    else:
        recomputed = [row for row in audit.rows if row.recomputed is not None]
        yield Paragraph(say("audit.agrees", n=len(recomputed)))
    listed = audit.rows if medium == "sheet" else departing
    yield _table(listed[: ROWS_SHOWN[medium]], say)


def _table(rows: Sequence[AuditRow], say: Wording) -> Table:
    figures = [TableColumn(say(f"audit.{name}"), numeric=True) for name in ("submitted", "recomputed", "difference")]
    columns: list[TableColumn | str] = [say("subject"), say("audit.figure"), *figures, say("unit"), ""]
    return Table(columns, [_cells(row, say) for row in rows])


def _cells(row: AuditRow, say: Wording) -> list[Text]:
    return [
        _element_name(row, say),
        _figure_name(row, say),
        cell(say, row.submitted, row.kind),
        cell(say, row.recomputed, row.kind),
        cell(say, row.difference, row.kind),
        say.unit(row.kind),
        strong(say("audit.departs")) if row.departs else "",
    ]
