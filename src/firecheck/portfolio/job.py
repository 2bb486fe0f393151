"""One site's check, as a worker runs it."""

import datetime
import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from firecheck.analyses.score.meseri import score
from firecheck.api.check import check
from firecheck.models.phrase import Language
from firecheck.models.place import digest_of
from firecheck.models.problems import InputError
from firecheck.models.results.portfolio import PortfolioRow
from firecheck.models.results.review import Review
from firecheck.readers.files import read_bytes
from firecheck.readers.spelling.names import section_named
from firecheck.readers.supporting.confirmations import load_confirmations
from firecheck.readers.tables.assembly import table_files
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.rendering import render
from firecheck.reports.wording.wording import Wording
from firecheck.rules.score_method import scoring_method


@dataclass(frozen=True)
class BatchSettings:
    """What is the same for every site of a batch.

    Paths are text with forward slashes, since a worker on Linux cannot even unpickle a path of Windows.
    """

    folder: str
    codes: tuple[str, ...] | None
    packs: tuple[str, ...]
    formula: str
    lang: Language
    units: Any
    date: datetime.date | None
    office: str | None
    with_reports: bool
    stamp: str
    """Of all the rest that a result depends on."""


class CheckedSite(NamedTuple):
    """What a worker gives back for one site."""

    row: PortfolioRow
    titles: dict[str, str]
    """Of the rules that fail."""
    report: bytes | None = None


def stamp_of(settings: BatchSettings, digests: Iterable[tuple[str, str]]) -> str:
    sorted_digests = sorted(tuple(digest) for digest in digests)
    return hashlib.sha256(repr((settings.stamp, sorted_digests)).encode()).hexdigest()


def _in_folder(path: str, settings: BatchSettings) -> str:
    """An included file of the office may lie elsewhere, and keeps its whole path."""
    if Path(path).is_relative_to(settings.folder):
        return Path(path).relative_to(settings.folder).as_posix()
    return Path(path).absolute().as_posix()


def is_current(row: PortfolioRow, settings: BatchSettings) -> bool:
    """Whether a stored row would come out the same."""
    source = Path(settings.folder, row.file)
    try:
        names = {*row.inputs, *_tables_in(source, settings), *_namesakes_of_office_files(row, settings)}
        digests = [digest_of(name, read_bytes(Path(settings.folder, name))) for name in names]
        return row.stamp == stamp_of(settings, digests)
    except (InputError, OSError):
        return False


def _namesakes_of_office_files(row: PortfolioRow, settings: BatchSettings) -> list[str]:
    """A file that has since been put beside the project is included in place of the office's."""
    if not settings.office:
        return []
    source = Path(settings.folder, row.file)
    folder = source if source.is_dir() else source.parent
    office = Path(settings.office).absolute()
    inputs = [Path(settings.folder, name).absolute() for name in row.inputs]
    namesakes = [folder / path.relative_to(office) for path in inputs if path.is_relative_to(office)]
    return [_in_folder(str(path), settings) for path in namesakes if path.is_file()]


def _tables_in(source: Path, settings: BatchSettings) -> list[str]:
    if not source.is_dir():
        return []
    return [_in_folder(str(table), settings) for table in table_files(source) if section_named(table.stem)]


def site_in_error(file: str, reason: str) -> CheckedSite:
    return CheckedSite(PortfolioRow(file=file, result="error", error=reason[:2000]), {})


def check_site(file: str, settings: BatchSettings) -> CheckedSite:
    try:
        # A site is scored as it stands, so a project's own stage spares it nothing.
        path = Path(settings.folder, file)
        review = check(
            path,
            codes=settings.codes,
            packs=settings.packs,
            date=settings.date,
            stage="operation",
            office=settings.office,
        )
        return _summarise(file, review, settings)
    except InputError as error:
        return site_in_error(file, error.describe(settings.lang))
    except Exception as error:
        return site_in_error(file, f"{Wording(settings.lang)('crash')} {error!r}")


def _summarise(file: str, review: Review, settings: BatchSettings) -> CheckedSite:
    project = review.solution.project
    outline = Outline(review)
    risk_score = score(review, scoring_method(), settings.formula, traced=False)
    failed_rules = {group.rule.id: group.rule for group in outline.sections["fail"]}
    digests = {_in_folder(digest.file, settings): digest.sha256 for digest in review.input_files}
    low_band, high_band = risk_score.working.bands
    row = PortfolioRow(
        file=file,
        result=review.result,
        name=project.name,
        counts={name: outline.counts[name] for name in ("fail", "missing", "review")},
        critical=sum(rule.critical for rule in failed_rules.values()),
        warnings=len(project.origin.warnings),
        failures=tuple(failed_rules),
        installed=risk_score.installed.total,
        working=risk_score.working.total,
        band=low_band.id if low_band == high_band else None,
        insured_value=project.insurance.insured_value,
        currency=project.insurance.currency,
        stamp=stamp_of(settings, digests.items()),
        inputs=tuple(digests),
    )
    say = Wording(settings.lang)
    say.confirmations = load_confirmations(Path(settings.office)) if settings.office else None
    titles = {rule_id: say.cited(rule) for rule_id, rule in failed_rules.items()}
    if not settings.with_reports:
        return CheckedSite(row, titles)
    html = render(review, "html", lang=settings.lang, units=settings.units, office=settings.office)
    return CheckedSite(row, titles, html.encode("utf-8", "backslashreplace"))
