"""The overview of a portfolio, and its table."""

import csv
import io
from collections import Counter, defaultdict

from firecheck.models.results.portfolio import Portfolio, PortfolioRow
from firecheck.models.results.score import Range
from firecheck.models.version import FORMAT, __version__
from firecheck.readers.tables.grids import guarded
from firecheck.reports.chapters.figure_tables import money_cell
from firecheck.reports.content.score import spread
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
from firecheck.reports.json.writer import Json, JsonWriter
from firecheck.reports.wording.wording import Wording
from firecheck.rules.score_method import scoring_method

COMMONEST = 20


def _number(value: float | None, decimals: int = 0) -> Span:
    return Span("") if value is None else Span(f"{value:.{decimals}f}", number=value)


def _by_band(portfolio: Portfolio) -> dict[tuple[str | None, str | None], list[float]]:
    """Currencies are never added to each other."""
    found = defaultdict(list)
    for row in portfolio.rows:
        if row.insured_value is not None:
            found[row.band, row.currency].append(row.insured_value)
    return found


def _commonest(portfolio: Portfolio) -> list[tuple[str, int]]:
    return sorted(
        Counter(rule for row in portfolio.rows for rule in row.failures).items(), key=lambda each: (-each[1], each[0])
    )


def document(portfolio: Portfolio, say: Wording, medium: Medium) -> Document:
    results = Counter(row.result for row in portfolio.rows)
    bands = {each.id: say.phrase(each.title) for each in scoring_method().bands}
    counts = "; ".join(
        f"{say(f'result.{name}').lower()} {results[name]}"
        for name in ("fails", "incomplete", "complies", "error")
        if results[name]
    )

    def site(row: PortfolioRow) -> list[Text]:
        name = Span(row.name, "strong", href=row.report or "")
        working, installed = (Range(*(each or (0, 0))) for each in (row.working, row.installed))
        scores: list[Text] = (
            [_number(end, 2) for end in (*working, *installed)]
            if medium == "sheet"
            else [spread(working, say), spread(installed, say)]
        )
        file = row.file + f" ({say('batch.warnings', n=row.warnings)})" * bool(row.warnings)
        named: list[Text] = (
            [name, file] if medium == "sheet" else [file if medium == "terminal" else (name, soft(file, below=True))]
        )
        figures = [
            _number(each) for each in (row.counts["fail"], row.critical, row.counts["missing"] + row.counts["review"])
        ]
        value: list[Text] = [money_cell(row.insured_value) or "", row.currency or ""] * (medium != "terminal")
        return [
            *named,
            say(f"result.{row.result}"),
            *scores,
            *[bands.get(row.band or "", "")] * (medium != "terminal"),
            *figures,
            *value,
        ]

    ends = [f" ({say(f'batch.{end}')})" for end in ("low", "high")] if medium == "sheet" else [""]
    columns = [
        TableColumn(say("batch.site"), share=0 if medium == "terminal" else 1),
        *[TableColumn(say("file"))] * (medium == "sheet"),
        TableColumn(say("verdict")),
    ]
    columns += [
        TableColumn(say(f"score.{name}") + end, numeric=True) for name in ("as-working", "as-installed") for end in ends
    ]
    columns += [TableColumn(say("batch.band"))] * (medium != "terminal") + [
        TableColumn(say(f"batch.{name}"), numeric=True) for name in ("failures", "critical", "undecided")
    ]
    columns += [TableColumn(say("batch.value"), numeric=True), TableColumn("")] * (medium != "terminal")
    sites = Table(columns, (site(row) for row in portfolio.rows if row.result != "error"), small=True)
    common = Table(
        [TableColumn(say("rule"), share=1), TableColumn(say("batch.sites"), numeric=True)],
        (
            ((portfolio.titles.get(rule, ""), code(f" {rule}")), _number(count))
            for rule, count in _commonest(portfolio)[:COMMONEST]
        ),
    )
    values = Table(
        [
            say("batch.band"),
            TableColumn(say("batch.sites"), numeric=True),
            TableColumn(say("batch.value"), numeric=True),
            "",
        ],
        (
            (
                bands.get(band or "", say("batch.no-band")),
                _number(len(found)),
                money_cell(sum(found)) or "",
                currency or "",
            )
            for (band, currency), found in sorted(
                _by_band(portfolio).items(), key=lambda each: ([*bands, None].index(each[0][0]), each[0][1] or "")
            )
        ),
    )
    errors = Table(
        [TableColumn(say("file"), share=1), TableColumn(say("result.error"), share=3)],
        ((strong(row.file), row.error[:400]) for row in portfolio.rows if row.result == "error"),
        small=True,
    )
    blocks: list[Block] = [
        Banner(
            "",
            say("batch.count", n=len(portfolio.rows)),
            f"{counts.capitalize()}.",
            [say("batch.reused", n=portfolio.reused)] * bool(portfolio.reused and medium == "terminal"),
        ),
        Paragraph(soft(say("batch.key", formula=portfolio.formula))),
        Section(say("batch.errors"), [errors]),
        Section(say("batch.by-band"), [values]),
        Section(say("batch.ranking"), [sites]),
        Section(say("batch.commonest"), [common]),
    ]
    return Document(say("title.batch"), portfolio.folder, blocks, f"firecheck {__version__}")


def as_json(portfolio: Portfolio, writer: JsonWriter) -> Json:
    return {
        "format": FORMAT,
        "formula": portfolio.formula,
        "projects": (row.model_dump(exclude={"stamp", "inputs"}) for row in portfolio.rows),
        "commonest": [
            {"rule": rule, "title": portfolio.titles.get(rule), "sites": count} for rule, count in _commonest(portfolio)
        ],
        "insured": [
            {"band": band, "currency": currency, "sites": len(found), "value": sum(found)}
            for (band, currency), found in _by_band(portfolio).items()
        ],
    }


def as_csv(portfolio: Portfolio) -> bytes:
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    names = "file result name working_low working_high installed_low installed_high band fail missing review critical"
    writer.writerow([*names.split(), "insured_value", "currency", "failures", "report", "warnings", "error"])
    for row in portfolio.rows:
        scores = (
            [round(end, 4) for end in (*row.working, *row.installed)] if row.working and row.installed else [None] * 4
        )
        counts = [row.counts.get(name) for name in ("fail", "missing", "review")]
        cells = (
            row.file,
            row.result,
            row.name,
            *scores,
            row.band,
            *counts,
            row.critical,
            row.insured_value,
            row.currency,
        )
        writer.writerow(
            [
                guarded(each) if isinstance(each, str) else each
                for each in (*cells, " ".join(row.failures), row.report, row.warnings, row.error)
            ]
        )
    return buffer.getvalue().encode("utf-8-sig", "backslashreplace")
