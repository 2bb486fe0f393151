"""The formats that a report may take."""

from typing import NamedTuple

from firecheck.reports.document import Medium

MARKS_OPENING = b"999\nfirecheck marks\n"
"""The comment that opens a DXF of marks, and tells it from a drawing. A CAD program drops it on saving."""


class ReportFormat(NamedTuple):
    """How a report of one format is named, sent and laid out."""

    suffixes: tuple[str, ...]
    """The first is the one that is written."""
    media_type: str
    medium: Medium | None
    """None for JSON and marks, which are not made from a Document."""
    is_binary: bool = False
    is_marks: bool = False
    """Whether it puts a check's findings on a drawing. `reports/marks/NAME.py` then has `marks(review, say)`."""


REPORT_FORMATS = {
    "text": ReportFormat((".txt", ".text"), "text/plain; charset=utf-8", "terminal"),
    "html": ReportFormat((".html", ".htm"), "text/html; charset=utf-8", "screen"),
    "md": ReportFormat((".md",), "text/markdown; charset=utf-8", "paper"),
    "pdf": ReportFormat((".pdf",), "application/pdf", "paper", is_binary=True),
    "xlsx": ReportFormat(
        (".xlsx",), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "sheet", is_binary=True
    ),
    "json": ReportFormat((".json",), "application/json", None),
    "dxf": ReportFormat((".dxf",), "image/vnd.dxf", None, is_binary=True, is_marks=True),
    "bcf": ReportFormat((".bcf", ".bcfzip"), "application/zip", None, is_binary=True, is_marks=True),
}
