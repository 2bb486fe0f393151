"""The overview of a portfolio, and its table."""

import csv
import io
from collections import Counter, defaultdict

from firecheck.models.results.portfolio import Portfolio, PortfolioRow
from firecheck.models.results.score import Range
from firecheck.models.supporting.office import Office
from firecheck.models.version import __version__
from firecheck.readers.tables.grids import formula_guarded
from firecheck.reports.chapters.figure_tables import money_cell
from firecheck.reports.content.score import points_text
from firecheck.reports.document import (
    Banner,
    Block,
    Document,
    Medium,
    Paragraph,
    Section,
    Span,
    Table,
    TableColumn,
    Text,
    code,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording
from firecheck.rules.score_method import scoring_method

COMMONEST = 20
"""How many of the rules that fail most often the overview lists."""
_CSV_HEADINGS = (
    *("file", "result", "name", "working_low", "working_high", "installed_low", "installed_high", "band"),
    *("fail", "missing", "review", "critical", "insured_value", "currency", "failures", "report", "warnings", "error"),
)


def document(portfolio: Portfolio, say: Wording, medium: Medium, office: Office) -> Document:
    band_titles = {band.id: say.phrase(band.title) for band in scoring_method().bands}
    blocks: list[Block] = [
        _banner(portfolio, say, medium),
        Paragraph(soft(say("batch.key", formula=portfolio.formula))),
        Section(say("batch.errors"), [_error_table(portfolio, say)]),
        Section(say("batch.by-band"), [_insured_value_table(portfolio, band_titles, say)]),
        Section(say("batch.ranking"), [_ranking_table(portfolio, band_titles, say, medium)]),
        Section(say("batch.commonest"), [_commonest_table(portfolio, say)]),
    ]
    return Document(say("title.batch"), portfolio.folder, blocks, f"firecheck {__version__}")


def insured_values_by_band(portfolio: Portfolio) -> dict[tuple[str | None, str | None], list[float]]:
    """By band and currency, since currencies are never added to each other."""
    values = defaultdict(list)
    for row in portfolio.rows:
        if row.insured_value is not None:
            values[row.band, row.currency].append(row.insured_value)
    return values


def commonest_failures(portfolio: Portfolio) -> list[tuple[str, int]]:
    """Each rule that fails, with the number of projects in which it does, the largest first."""
    counts: Counter[str] = Counter()
    for row in portfolio.rows:
        counts.update(row.failures)
    rules = sorted(counts, key=lambda rule: (-counts[rule], rule))
    return [(rule, counts[rule]) for rule in rules]


def _banner(portfolio: Portfolio, say: Wording, medium: Medium) -> Banner:
    results = Counter(row.result for row in portfolio.rows)
    counts: list[str] = []
    for name in ("fails", "incomplete", "complies", "error"):
        if results[name]:
            counts.append(f"{say(f'result.{name}').lower()} {results[name]}")
    lines: list[str] = []
    if portfolio.reused and medium == "terminal":
        lines.append(say("batch.reused", n=portfolio.reused))
    summary = "; ".join(counts).capitalize()
    return Banner(tone="", word=say("batch.count", n=len(portfolio.rows)), text=f"{summary}.", lines=lines)


def _error_table(portfolio: Portfolio, say: Wording) -> Table:
    columns = [TableColumn(say("file"), share=1), TableColumn(say("result.error"), share=3)]
    rows = [(strong(row.file), row.error[:400]) for row in portfolio.rows if row.result == "error"]
    return Table(columns, rows, small=True)


def _insured_value_table(portfolio: Portfolio, band_titles: dict[str, str], say: Wording) -> Table:
    band_order = [*band_titles, None]

    def by_band_and_currency(group: tuple[str | None, str | None]) -> tuple[int, str]:
        band, currency = group
        return band_order.index(band), currency or ""

    columns = [
        TableColumn(say("batch.band")),
        TableColumn(say("batch.sites"), numeric=True),
        TableColumn(say("batch.value"), numeric=True),
        TableColumn(""),
    ]
    values_by_band = insured_values_by_band(portfolio)
    rows: list[list[Text]] = []
    for band, currency in sorted(values_by_band, key=by_band_and_currency):
        values = values_by_band[band, currency]
        title = band_titles.get(band or "", say("batch.no-band"))
        rows.append([title, _number_cell(len(values)), money_cell(sum(values)) or "", currency or ""])
    return Table(columns, rows)


def _ranking_table(portfolio: Portfolio, band_titles: dict[str, str], say: Wording, medium: Medium) -> Table:
    rows = (_ranking_row(row, band_titles, say, medium) for row in portfolio.rows if row.result != "error")
    return Table(_ranking_columns(say, medium), rows, small=True)


def _ranking_columns(say: Wording, medium: Medium) -> list[TableColumn]:
    columns = [TableColumn(say("batch.site"), share=0 if medium == "terminal" else 1)]
    if medium == "sheet":
        columns.append(TableColumn(say("file")))
    columns.append(TableColumn(say("verdict")))
    for heading in (say("score.as-working"), say("score.as-installed")):
        if medium == "sheet":
            columns.append(TableColumn(f"{heading} ({say('batch.low')})", numeric=True))
            columns.append(TableColumn(f"{heading} ({say('batch.high')})", numeric=True))
        else:
            columns.append(TableColumn(heading, numeric=True))
    if medium != "terminal":
        columns.append(TableColumn(say("batch.band")))
    columns += [TableColumn(say(f"batch.{name}"), numeric=True) for name in ("failures", "critical", "undecided")]
    if medium != "terminal":
        columns += [TableColumn(say("batch.value"), numeric=True), TableColumn("")]
    return columns


def _ranking_row(row: PortfolioRow, band_titles: dict[str, str], say: Wording, medium: Medium) -> list[Text]:
    cells = _name_cells(row, say, medium)
    cells.append(say(f"result.{row.result}"))
    for score in (row.working, row.installed):
        low, high = score or (0, 0)
        if medium == "sheet":
            cells += [_number_cell(low, 2), _number_cell(high, 2)]
        else:
            cells.append(points_text(Range(low, high), say))
    if medium != "terminal":
        cells.append(band_titles.get(row.band or "", ""))
    undecided = row.counts["missing"] + row.counts["review"]
    cells += [_number_cell(row.counts["fail"]), _number_cell(row.critical), _number_cell(undecided)]
    if medium != "terminal":
        cells += [money_cell(row.insured_value) or "", row.currency or ""]
    return cells


def _name_cells(row: PortfolioRow, say: Wording, medium: Medium) -> list[Text]:
    name = Span(row.name, "strong", href=row.report or "")
    file = row.file
    if row.warnings:
        file += f" ({say('batch.warnings', n=row.warnings)})"
    if medium == "sheet":
        return [name, file]
    if medium == "terminal":
        return [file]
    return [(name, soft(file, below=True))]


def _commonest_table(portfolio: Portfolio, say: Wording) -> Table:
    columns = [TableColumn(say("rule"), share=1), TableColumn(say("batch.sites"), numeric=True)]
    rows: list[list[Text]] = []
    for rule, count in commonest_failures(portfolio)[:COMMONEST]:
        title = (portfolio.titles.get(rule, ""), code(f" {rule}"))
        rows.append([title, _number_cell(count)])
    return Table(columns, rows)


def _number_cell(number: float, decimals: int = 0) -> Span:
    return Span(f"{number:.{decimals}f}", number=number)


def as_csv(portfolio: Portfolio) -> bytes:
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(_CSV_HEADINGS)
    for row in portfolio.rows:
        writer.writerow([formula_guarded(cell) if isinstance(cell, str) else cell for cell in _csv_cells(row)])
    return buffer.getvalue().encode("utf-8-sig", "backslashreplace")


def _csv_cells(row: PortfolioRow) -> list[str | float | None]:
    scores: list[float | None] = [None, None, None, None]
    if row.working and row.installed:
        scores = [round(end, 4) for end in (*row.working, *row.installed)]
    return [
        row.file,
        row.result,
        row.name,
        *scores,
        row.band,
        row.counts.get("fail"),
        row.counts.get("missing"),
        row.counts.get("review"),
        row.critical,
        row.insured_value,
        row.currency,
        " ".join(row.failures),
        row.report,
        row.warnings,
        row.error,
    ]
