"""The designer's figures beside the recomputed ones."""

from collections.abc import Iterator, Mapping, Sequence

from firecheck.models.project.keys import meaning
from firecheck.models.project.printed import RowCheck
from firecheck.models.results.audit import Audit, AuditRow
from firecheck.models.results.comparison import Departure
from firecheck.models.results.review import AUDIT, Amount, Review, RuleInfo
from firecheck.reports.chapters.against_plan import against_plan, first_against_plan
from firecheck.reports.chapters.figure_tables import cell
from firecheck.reports.document import Block, Medium, Paragraph, Section, Table, TableColumn, Text, soft, strong
from firecheck.reports.wording.wording import Wording

ROWS_SHOWN = {"terminal": 10, "screen": 300, "paper": 60, "sheet": None}


def audit_chapter(review: Review, say: Wording, medium: Medium) -> Section:
    rules = _audit_rules(review)
    blocks: list[Block] = []
    for audit in review.audits:
        parts = [*_opening(audit, rules, say), *_figures(audit, say, medium)]
        if audit.plan:
            parts += against_plan(audit.plan, say, medium, ROWS_SHOWN[medium])
        blocks.append(Section(f"{say('one.scenarios')} {audit.scenario}", parts, "part"))
    if review.audit_pack:
        blocks.append(Paragraph(soft(say.phrase(review.audit_pack.note))))
    return Section(say("section.audit"), blocks)


def first_wrong_rows(review: Review, say: Wording) -> Iterator[Paragraph]:
    """For a first page: the row at which each calculation first goes wrong."""
    wrong = [audit for audit in review.audits if audit.first_wrong]
    rules = _audit_rules(review) if wrong else {}
    for audit in wrong:
        for paragraph in _first_wrong(audit, rules, say):
            yield Paragraph(f"{say('one.scenarios')} {audit.scenario}. ", *paragraph.text)


def audit_openings(review: Review, say: Wording) -> list[list[Block]]:
    """For each calculation that was read from its tables or goes wrong: what was read, and its first wrong row."""
    rules = _audit_rules(review)
    return [list(_opening(audit, rules, say)) for audit in review.audits if audit.first_wrong or audit.printout]


def _audit_rules(review: Review) -> dict[str, RuleInfo]:
    return {finding.rule.id: finding.rule for finding in review.findings if finding.rule.pack == AUDIT}


def _opening(audit: Audit, rules: Mapping[str, RuleInfo], say: Wording) -> Iterator[Block]:
    """What was read, how far its rows bear each other out, and the first that is wrong."""
    if printout := audit.printout:
        read = say("audit.read", place=printout.place, pipes=printout.pipes, outlets=printout.outlets)
        total = len(printout.checks)
        checks = say("audit.checks", held=total - len(printout.failed_checks), total=total)
        yield Paragraph(read, " ", checks if total else say("audit.no-checks"))
    yield from _first_wrong(audit, rules, say)


def _first_wrong(audit: Audit, rules: Mapping[str, RuleInfo], say: Wording) -> Iterator[Paragraph]:
    first = audit.first_wrong
    if isinstance(first, RowCheck):
        yield _failed_check(first, rules[f"{AUDIT}.{first.name}"], say)
    elif isinstance(first, Departure):
        yield first_against_plan(first, say)
    elif first:
        text = say(
            "audit.first",
            element=_element_name(first, say),
            what=_figure_name(first, audit, say).lower(),
            theirs=say.quantity(first.submitted, first.kind),
            ours=say.quantity(first.recomputed or 0.0, first.kind),
            place=first.place,
        )
        yield Paragraph(strong(text))


def _failed_check(check: RowCheck, rule: RuleInfo, say: Wording) -> Paragraph:
    printed = check.printed
    where = say("audit.first-check", element=f"{say(f'one.{rule.subjects}')} {check.element}", place=printed.place)
    what = say(
        "audit.failed-check",
        check=say.phrase(rule.title),
        theirs=say.quantity(printed.value, printed.kind),
        ours=say.value(Amount(check.least, check.most, printed.kind)),
    )
    return Paragraph(strong(where), " ", what, " ", say("audit.misreading"))


def _figures(audit: Audit, say: Wording, medium: Medium) -> Iterator[Block]:
    if not (audit.totals or audit.rows):
        return
    sentences = [say(f"audit.basis.{audit.basis}")]
    if audit.basis == "supply" and not audit.is_basis_stated:
        sentences.append(say("audit.basis-fitted"))
    if audit.hose_allowance:
        sentences.append(say(f"audit.hose.{audit.hose_allowance}"))
    departing = [row for row in audit.rows if row.departs]
    if departing:
        sentences.append(say("audit.count", n=len(departing), total=len(audit.rows)))
    elif audit.rows:
        sentences.append(say("audit.agrees", n=sum(row.recomputed is not None for row in audit.rows)))
    yield Paragraph(" ".join(sentences))
    listed = audit.rows if medium == "sheet" else departing
    shown = listed[: ROWS_SHOWN[medium]]
    yield _table([*audit.totals, *shown], audit, say)
    if len(listed) > len(shown):
        yield Paragraph(soft(say("body.more-rows", n=len(listed) - len(shown))))


def _element_name(row: AuditRow, say: Wording) -> str:
    return f"{say(f'one.{row.section}')} {row.element}"


def _figure_name(row: AuditRow, audit: Audit, say: Wording) -> str:
    if row.section == "scenarios" and audit.basis != "demand" and say.has(f"audit.operating.{row.key}"):
        return say(f"audit.operating.{row.key}")
    section = "submitted" if row.section == "scenarios" else f"submitted.{row.section}"
    key_meaning = meaning(section, row.key)
    return say.phrase(key_meaning.words) if key_meaning else ""


def _table(rows: Sequence[AuditRow], audit: Audit, say: Wording) -> Table:
    figures = [TableColumn(say(f"audit.{name}"), numeric=True) for name in ("submitted", "recomputed", "difference")]
    columns: list[TableColumn | str] = [say("subject"), say("audit.figure"), *figures, say("unit"), ""]
    return Table(columns, [_cells(row, audit, say) for row in rows])


def _cells(row: AuditRow, audit: Audit, say: Wording) -> list[Text]:
    return [
        _element_name(row, say),
        _figure_name(row, audit, say),
        cell(say, row.submitted, row.kind),
        cell(say, row.recomputed, row.kind),
        cell(say, row.difference, row.kind),
        say.unit(row.kind),
        strong(say("audit.departs")) if row.departs else "",
    ]
