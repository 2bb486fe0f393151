"""A batch from end to end: what to redo, where its reports go, and the tables that sum it up."""

import datetime
import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from firecheck.engine.prepared import Progress
from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.results.portfolio import Portfolio, PortfolioRow
from firecheck.models.shipped import PACKAGE
from firecheck.models.version import __version__
from firecheck.portfolio import job
from firecheck.portfolio.discovery import STATE, projects_in
from firecheck.portfolio.workers import Pool, results
from firecheck.readers.supporting.office import load_office
from firecheck.reports.content.batch import as_csv
from firecheck.reports.rendering import render
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import named_packs
from firecheck.writers.files import make_folder, write_whole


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
) -> job.BatchSettings:
    """Faults in the options would be every project's, so they stop the batch."""
    if not folder.is_dir():
        raise InputError([Invalid("not-a-folder").at(Place(str(folder)))])
    codes, packs = None if codes is None else tuple(codes), tuple(packs)
    own = [
        each.sha256
        for pack in named_packs([(code, Place("")) for code in codes or ()], packs)
        for each in pack.info.digests
    ]
    letterhead = load_office(office) if office else None
    looks = letterhead and (letterhead.head.model_dump(), letterhead.logo, letterhead.templates)
    stamp = hashlib.sha256(repr((__version__, codes, own, formula, lang, units, date, looks)).encode())
    for path in sorted((PACKAGE / "rules").rglob("*.yaml")):
        stamp.update(path.read_bytes())
    return job.BatchSettings(folder, codes, packs, formula, lang, units, date, office, with_reports, stamp.hexdigest())


class Store:
    """The output folder. Each row is appended as it comes, so a run that stops loses none that it finished."""

    def __init__(self, folder: Path, settings: job.BatchSettings) -> None:
        self.folder, self.settings, self.log = folder, settings, folder / STATE / "rows.jsonl"
        if folder.resolve() == settings.folder.resolve():
            raise InputError([Invalid("output-is-input").at(Place(str(folder)))])
        for each in (folder / STATE, folder / "reports"):
            make_folder(each)

    def stored(self) -> Iterator[job.Done]:
        with suppress(OSError), self.log.open(encoding="utf-8", errors="replace") as lines:
            for line in lines:
                with suppress(ValueError, LookupError, TypeError, ValidationError):  # a line that was cut short
                    found = json.loads(line)
                    yield job.Done(PortfolioRow.model_validate(found["row"]), dict(found["titles"]))

    def is_current(self, row: PortfolioRow) -> bool:
        return bool(row.report and (self.folder / self._report(row.file)).is_file()) and job.is_current(
            row, self.settings
        )

    @staticmethod
    def _report(file: str) -> str:
        tag = hashlib.sha256(file.encode("utf-8", "backslashreplace")).hexdigest()[:8]
        return f"reports/{re.sub(r'[^A-Za-z0-9]+', '-', file)[-80:].strip('-')}-{tag}.html"

    @staticmethod
    def _line(done: job.Done) -> bytes:
        return json.dumps({"row": done.row.model_dump(), "titles": done.titles}).encode() + b"\n"

    def restart(self, kept: Iterable[job.Done]) -> None:
        write_whole(map(self._line, kept), self.log)

    def add(self, done: job.Done) -> PortfolioRow:
        path = self.folder / self._report(done.row.file)
        if done.report is None:
            path.unlink(missing_ok=True)  # an earlier report no longer speaks for this file
            return done.row
        write_whole([done.report], path)
        done = done._replace(row=done.row.model_copy(update={"report": self._report(done.row.file)}))
        with self.log.open("ab") as log:
            log.write(self._line(done))
        return done.row

    def sum_up(self, portfolio: Portfolio) -> None:
        options: dict[str, Any] = {"lang": self.settings.lang, "office": self.settings.office}
        write_whole([as_csv(portfolio)], self.folder / "portfolio.csv")
        write_whole([render(portfolio, "xlsx", **options)], self.folder / "portfolio.xlsx")
        write_whole([render(portfolio, "json", **options).encode()], self.folder / "portfolio.json")
        write_whole(
            [render(portfolio, "html", **options).encode("utf-8", "backslashreplace")], self.folder / "index.html"
        )


def _riskiest_first(row: PortfolioRow) -> tuple[object, ...]:
    low, high = row.working or (0.0, 0.0)
    return row.result == "error", round(low, 9), round(high, 9), -row.critical, -len(row.failures), row.file


def run_batch(settings: job.BatchSettings, pool: Pool, output: Path | None, progress: Progress | None) -> Portfolio:
    files = dict.fromkeys(path.relative_to(settings.folder).as_posix() for path in projects_in(settings.folder))
    if not files:
        raise InputError([Invalid("no-projects").at(Place(str(settings.folder)))])
    store = Store(output, settings) if output else None
    rows, titles = dict[str, PortfolioRow](), dict[str, str]()

    def kept(store: Store) -> Iterator[job.Done]:
        for done in store.stored():
            if done.row.file in files and done.row.file not in rows and store.is_current(done.row):
                rows[done.row.file] = done.row
                titles.update(done.titles)
                yield done

    if store:
        store.restart(kept(store))
    reused, left = len(rows), [file for file in files if file not in rows]
    for file, found in results(pool, partial(job.run, settings=settings), left) if left else ():
        done = (
            found
            if isinstance(found, job.Done)
            else job.failed(file, f"{Wording(settings.lang)('batch.died')} ({type(found).__name__})")
        )
        rows[file] = store.add(done) if store else done.row
        titles |= done.titles
        if progress:
            progress(file, len(rows), len(files))
    portfolio = Portfolio(
        str(settings.folder), tuple(sorted(rows.values(), key=_riskiest_first)), titles, settings.formula, reused
    )
    if store:
        store.sum_up(portfolio)
    return portfolio
