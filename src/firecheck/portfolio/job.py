"""One project's check, as a worker runs it."""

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
from firecheck.readers.tables.assembly import table_files
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.rendering import render
from firecheck.reports.wording.wording import Wording
from firecheck.rules.score_method import scoring_method


@dataclass(frozen=True)
class BatchSettings:
    folder: Path
    codes: tuple[str, ...] | None
    packs: tuple[Path, ...]
    formula: str
    lang: Language
    units: Any
    date: datetime.date | None
    office: Path | None
    with_reports: bool
    stamp: str
    """Of all the rest that a result depends on."""


class Done(NamedTuple):
    row: PortfolioRow
    titles: dict[str, str]
    report: bytes | None = None


def stamp_of(settings: BatchSettings, digests: Iterable[tuple[str, str]]) -> str:
    return hashlib.sha256(repr((settings.stamp, sorted(map(tuple, digests)))).encode()).hexdigest()


def _in_folder(path: str, settings: BatchSettings) -> str:
    return Path(path).relative_to(settings.folder).as_posix()


def is_current(row: PortfolioRow, settings: BatchSettings) -> bool:
    """Whether a stored row would come out the same."""
    source = settings.folder / row.file
    try:
        names = {*row.inputs, *_tables_in(source, settings)}
        return row.stamp == stamp_of(settings, (digest_of(name, read_bytes(settings.folder / name)) for name in names))
    except InputError:
        return False


def _tables_in(source: Path, settings: BatchSettings) -> list[str]:
    return (
        [_in_folder(str(each), settings) for each in table_files(source) if section_named(each.stem)]
        if source.is_dir()
        else []
    )


def failed(file: str, reason: str) -> Done:
    return Done(PortfolioRow(file=file, result="error", error=reason[:2000]), {})


def run(file: str, settings: BatchSettings) -> Done:
    try:
        review = check(settings.folder / file, codes=settings.codes, packs=settings.packs, date=settings.date)
        return _summed_up(file, review, settings)
    except InputError as error:
        return failed(file, error.describe(settings.lang))
    except Exception as error:
        return failed(file, f"{Wording(settings.lang)('crash')} {error!r}")


def _summed_up(file: str, review: Review, settings: BatchSettings) -> Done:
    project, outline = review.solution.project, Outline(review)
    scored = score(review, scoring_method(), settings.formula, traced=False)
    rules = {group.rule.id: group.rule for group in outline.sections["fail"]}
    inputs = {_in_folder(each.file, settings): each.sha256 for each in review.input_files}
    low, high = scored.working.bands
    row = PortfolioRow(
        file=file,
        result=review.result,
        name=project.name,
        counts={name: outline.counts[name] for name in ("fail", "missing", "review")},
        critical=sum(rule.critical for rule in rules.values()),
        warnings=len(project.origin.warnings),
        failures=tuple(rules),
        installed=scored.installed.total,
        working=scored.working.total,
        band=low.id if low == high else None,
        insured_value=project.insurance.insured_value,
        currency=project.insurance.currency,
        stamp=stamp_of(settings, inputs.items()),
        inputs=tuple(inputs),
    )
    say = Wording(settings.lang)
    titles = {name: say.cited(rule) for name, rule in rules.items()}
    if not settings.with_reports:
        return Done(row, titles)
    html = render(review, "html", lang=settings.lang, units=settings.units, office=settings.office)
    return Done(row, titles, html.encode("utf-8", "backslashreplace"))
