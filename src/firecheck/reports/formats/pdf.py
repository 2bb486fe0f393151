"""Writes a Document as a PDF. Typst receives it as data, so no text of it is ever read as markup."""

import datetime
import json
import tempfile
from pathlib import Path
from typing import Any

from firecheck.models.problems import InputError, Invalid, printable
from firecheck.models.supporting.office import Office
from firecheck.reports.document import Document, Span
from firecheck.reports.formats.templated import FOLDER
from firecheck.reports.wording.wording import Wording


def _data(value: Any) -> Any:
    if isinstance(value, str):
        return "\n".join(map(printable, value.split("\n")))
    if isinstance(value, Span):
        return [printable(value.text), value.style, value.below]
    if isinstance(value, list | tuple):
        return [_data(part) for part in value]
    if hasattr(value, "__dict__"):
        fields = {}
        for name, attribute in vars(value).items():
            if name == "svg":
                fields[name] = attribute
            elif name != "contents":
                fields[name] = _data(attribute)
        return fields | {"kind": getattr(value, "kind", "")}
    return value


def pdf(document: Document, say: Wording, office: Office, paper: str, date: datetime.date | None) -> bytes:
    import typst

    head = office.head
    data = _data(document) | {
        "lang": say.lang,
        "paper": "a4" if paper == "a4" else "us-letter",
        "page": say("page"),
        "of": say("page-of"),
        "date": [date.year, date.month, date.day] if date else None,
        "office": {"name": _data(head.name), "lines": _data(head.lines), "logo": bool(office.logo)},
    }
    with tempfile.TemporaryDirectory(prefix="firecheck-") as folder:  # all that Typst can read
        main = Path(folder, "main.typ")
        main.write_bytes((FOLDER / "document.typ").read_bytes())
        Path(folder, "logo").write_bytes(office.logo[1] if office.logo else b"")
        try:
            return typst.compile(
                str(main), root=folder, ignore_system_fonts=True, sys_inputs={"data": json.dumps(data)}
            )
        except typst.TypstError as error:
            if office.logo and "image" in str(error):
                raise InputError([Invalid("not-a-picture").at(head.place("logo"), "logo")]) from None
            raise
