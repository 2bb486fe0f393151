"""Where a batch keeps its reports, its tables, and the log that lets it resume."""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from pydantic import ValidationError

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.results.portfolio import Portfolio, PortfolioRow
from firecheck.portfolio.discovery import STATE_FOLDER
from firecheck.portfolio.job import BatchSettings, CheckedSite, is_current
from firecheck.reports.content.batch import as_csv
from firecheck.reports.rendering import render
from firecheck.writers.files import make_folder, write_whole


class OutputFolder:
    """A batch's output. Each row is logged as it comes, so a run that stops loses none that it finished."""

    def __init__(self, folder: Path, settings: BatchSettings) -> None:
        self.folder = folder
        self.settings = settings
        self.log = folder / STATE_FOLDER / "rows.jsonl"
        self.unwritten: list[Problem] = []
        if folder.resolve() == Path(settings.folder).resolve():
            raise InputError([Invalid("output-is-input").at(Place(str(folder)))])
        make_folder(folder / STATE_FOLDER)
        make_folder(folder / "reports")

    def logged_sites(self) -> Iterator[CheckedSite]:
        with suppress(OSError), self.log.open(encoding="utf-8", errors="replace") as lines:
            for line in lines:
                with suppress(ValueError, LookupError, TypeError, ValidationError):  # a line that was cut short
                    logged = json.loads(line)
                    yield CheckedSite(PortfolioRow.model_validate(logged["row"]), dict(logged["titles"]))

    def can_reuse(self, row: PortfolioRow) -> bool:
        """Whether a logged row still has its report, and would come out the same."""
        if not row.report or not (self.folder / _report_name(row.file)).is_file():
            return False
        return is_current(row, self.settings)

    def restart_log(self, reused_sites: Iterable[CheckedSite]) -> None:
        write_whole(map(_log_line, reused_sites), self.log)

    def add(self, site: CheckedSite) -> PortfolioRow:
        """Write and log a site's report. Gives its row, which then names that report."""
        report_name = _report_name(site.row.file)
        path = self.folder / report_name
        if site.report is None:
            try:
                path.unlink(missing_ok=True)  # an earlier report no longer speaks for this file
            except OSError as error:
                self.unwritten.append(Invalid("batch-file-kept", reason=error.strerror).at(Place(str(path))))
            return site.row
        if not self._write(site.report, path):
            return site.row
        row = site.row.model_copy(update={"report": report_name})
        with suppress(OSError), self.log.open("ab") as log:  # a row that is not logged is checked again next time
            log.write(_log_line(site._replace(row=row)))
        return row

    def write_tables(self, portfolio: Portfolio) -> None:
        lang, office = self.settings.lang, self.settings.office
        self._write(as_csv(portfolio), self.folder / "portfolio.csv")
        workbook = render(portfolio, "xlsx", lang=lang, office=office)
        self._write(workbook, self.folder / "portfolio.xlsx")
        json_text = render(portfolio, "json", lang=lang, office=office)
        self._write(json_text.encode(), self.folder / "portfolio.json")
        html = render(portfolio, "html", lang=lang, office=office)
        self._write(html.encode("utf-8", "backslashreplace"), self.folder / "index.html")

    def _write(self, content: bytes, path: Path) -> bool:
        """Whether it was written. Windows lets nobody replace a file that is open, which must not stop the rest."""
        try:
            write_whole([content], path)
        except InputError as error:
            if not path.exists():  # the folder or the disk is at fault
                raise
            reason = error.problems[0].details.get("reason")
            self.unwritten.append(Invalid("batch-file-kept", reason=reason).at(Place(str(path))))
            return False
        return True


def _report_name(file: str) -> str:
    """The hash tells apart two sites whose readable names come out the same."""
    readable_name = re.sub(r"[^A-Za-z0-9]+", "-", file)[-80:].strip("-")
    short_hash = hashlib.sha256(file.encode("utf-8", "backslashreplace")).hexdigest()[:8]
    return f"reports/{readable_name}-{short_hash}.html"


def _log_line(site: CheckedSite) -> bytes:
    return json.dumps({"row": site.row.model_dump(), "titles": site.titles}).encode() + b"\n"
