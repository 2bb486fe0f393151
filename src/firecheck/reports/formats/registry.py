"""The formats that a report may take."""

from typing import NamedTuple

from firecheck.reports.document import Medium


class ReportFormat(NamedTuple):
    """How a report of one format is named, sent and laid out."""

    suffixes: tuple[str, ...]
    """The first is the one that is written."""
    media_type: str
    medium: Medium | None
    """None for JSON, which is not made from a Document."""
    is_binary: bool = False


REPORT_FORMATS = {
    "text": ReportFormat((".txt", ".text"), "text/plain; charset=utf-8", "terminal"),
    "html": ReportFormat((".html", ".htm"), "text/html; charset=utf-8", "screen"),
    "md": ReportFormat((".md",), "text/markdown; charset=utf-8", "paper"),
    "pdf": ReportFormat((".pdf",), "application/pdf", "paper", is_binary=True),
    "xlsx": ReportFormat(
        (".xlsx",), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "sheet", is_binary=True
    ),
    "json": ReportFormat((".json",), "application/json", None),
}
