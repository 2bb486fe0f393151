"""A batch from end to end: its settings, which sites to check again, and the order of their rows."""

import datetime
import hashlib
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from firecheck.engine.prepared import Progress
from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.results.portfolio import Portfolio, PortfolioRow
from firecheck.models.shipped import PACKAGE
from firecheck.models.version import __version__
from firecheck.portfolio.discovery import projects_in
from firecheck.portfolio.job import BatchSettings, CheckedSite, check_site, site_in_error
from firecheck.portfolio.output_folder import OutputFolder
from firecheck.portfolio.workers import Pool, run_jobs
from firecheck.readers.supporting.confirmations import load_confirmations
from firecheck.readers.supporting.office import load_office
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import named_packs


def settings_for(
    folder: Path,
    codes: Iterable[str] | None,
    packs: Iterable[Path],
    formula: str,
    lang: Language,
    units: str | None,
    date: datetime.date | None,
    office: Path | None,
    with_reports: bool,
) -> BatchSettings:
    """Faults in the options would be every project's, so they stop the batch."""
    if not folder.is_dir():
        raise InputError([Invalid("not-a-folder").at(Place(str(folder)))])
    if codes is not None:
        codes = tuple(codes)
    packs = tuple(packs)
    pack_digests = _pack_digests(codes or (), packs)
    letterhead = None
    if office:
        loaded_office = load_office(office)
        letterhead = (office.as_posix(), loaded_office.head.model_dump(), loaded_office.logo, loaded_office.templates)
        if confirmations := load_confirmations(office):
            pack_digests += [digest.sha256 for digest in confirmations.files]
    stamp = hashlib.sha256(repr((__version__, codes, pack_digests, formula, lang, units, date, letterhead)).encode())
    for path in sorted((PACKAGE / "rules").rglob("*.yaml")):
        stamp.update(path.read_bytes())
    return BatchSettings(
        folder=folder.as_posix(),
        codes=codes,
        packs=tuple(pack.as_posix() for pack in packs),
        formula=formula,
        lang=lang,
        units=units,
        date=date,
        office=office.as_posix() if office else None,
        with_reports=with_reports,
        stamp=stamp.hexdigest(),
    )


def _pack_digests(codes: Iterable[str], pack_files: Iterable[Path]) -> list[str]:
    digests = []
    for pack in named_packs([(code, Place("")) for code in codes], pack_files):
        digests += [digest.sha256 for digest in pack.info.digests]
    return digests


def run_batch(settings: BatchSettings, pool: Pool, output: Path | None, progress: Progress | None) -> Portfolio:
    folder = Path(settings.folder)
    files = dict.fromkeys(path.relative_to(folder).as_posix() for path in projects_in(folder))
    if not files:
        raise InputError([Invalid("no-projects").at(Place(str(folder)))])
    output_folder = OutputFolder(output, settings) if output else None
    rows: dict[str, PortfolioRow] = {}
    titles: dict[str, str] = {}
    if output_folder:
        rows, titles = _resume(output_folder, files)
    reused = len(rows)

    files_to_check = [file for file in files if file not in rows]
    if files_to_check:
        for file, outcome in run_jobs(pool, partial(check_site, settings=settings), files_to_check):
            if isinstance(outcome, CheckedSite):
                site = outcome
            else:
                site = site_in_error(file, f"{Wording(settings.lang)('batch.died')} ({type(outcome).__name__})")
            rows[file] = output_folder.add(site) if output_folder else site.row
            titles.update(site.titles)
            if progress:
                progress(file, len(rows), len(files))

    portfolio = Portfolio(
        folder=str(folder),
        rows=tuple(sorted(rows.values(), key=_riskiest_first)),
        titles=titles,
        formula=settings.formula,
        reused=reused,
    )
    if output_folder:
        output_folder.write_tables(portfolio)
        return replace(portfolio, unwritten=tuple(output_folder.unwritten))
    return portfolio


def _resume(output_folder: OutputFolder, files: Container[str]) -> tuple[dict[str, PortfolioRow], dict[str, str]]:
    """The rows of an earlier run that still hold, by file, and the titles of their rules. The log keeps only those."""
    rows: dict[str, PortfolioRow] = {}
    titles: dict[str, str] = {}

    def reusable_sites() -> Iterator[CheckedSite]:
        for site in output_folder.logged_sites():
            file = site.row.file
            if file in files and file not in rows and output_folder.can_reuse(site.row):
                rows[file] = site.row
                titles.update(site.titles)
                yield site

    output_folder.restart_log(reusable_sites())
    return rows, titles


def _riskiest_first(row: PortfolioRow) -> tuple[object, ...]:
    low, high = row.working or (0.0, 0.0)
    return row.result == "error", round(low, 9), round(high, 9), -row.critical, -len(row.failures), row.file
