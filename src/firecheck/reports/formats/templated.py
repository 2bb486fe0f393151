"""Writes a Document as text, HTML or Markdown through Jinja2. An office's own templates run in the sandbox."""

import base64
import html
import re
import traceback
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, closest, printable
from firecheck.models.supporting.office import Office
from firecheck.models.version import __version__
from firecheck.reports.document import Line, plain
from firecheck.reports.formats import terminal

FOLDER = Path(__file__).parent.parent / "templates"
_MARKS = re.compile(r"[\\`*_\[\]<>|~&#$@]|:(?=//)|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= |$)")
_TAGS = {"": "{}", "strong": "<b>{}</b>", "soft": '<span class="soft">{}</span>', "code": "<code>{}</code>"}


class _Compiled(jinja2.FileSystemBytecodeCache):
    """Compiling the templates takes longer than checking a small project. The cache may fail quietly."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def markdown_text(text: str) -> str:
    text = printable(text)
    numbered = re.match(r"\d+[.)]", text)
    return _MARKS.sub(
        lambda m: m[0] if m[0] in ".)" and text[m.start() - 1].isdigit() and not numbered else "\\" + m[0], text
    )


def markdown_line(text: Line) -> str:
    parts = []
    for i, span in enumerate(text):
        core = span.text.strip()
        if span.style == "code" and re.fullmatch(r"[^`|\\]+", core):
            written = f"`{printable(core)}`"
        else:
            written = f"**{markdown_text(core)}**" if span.style == "strong" else markdown_text(core)
        gaps = (" " * span.text.startswith(" "), " " * (span.text.endswith(" ") and bool(core)))
        parts.append(("<br>" if span.below and i else "") + written.join(gaps))
    return "".join(parts).strip()


def html_line(text: Line) -> Markup:
    """Not a macro, since calling one for each cell takes longer than all the rest of the page."""
    parts = []
    for i, span in enumerate(text):
        written = _TAGS[span.style].format(html.escape(span.text))
        if span.link or span.href:
            target = html.escape(span.href or f"#{span.link}")
            written = f'<a href="{target}">{written}</a>'
        parts.append("<br>" + written if span.below and i else written)
    return Markup("".join(parts))


def _base64(data: str | bytes) -> str:
    return base64.b64encode(data.encode() if isinstance(data, str) else data).decode()


def environment(kind: type[jinja2.Environment], **options: Any) -> jinja2.Environment:
    made = kind(
        autoescape=jinja2.select_autoescape(["html.j2"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **options,
    )
    made.filters.update(paragraph=terminal.paragraph, heading=terminal.heading, grid=terminal.grid)
    made.filters.update(plain=plain, lines=terminal.lines, md=markdown_line, md_text=markdown_text)
    made.filters.update(html=html_line, base64=_base64)
    made.globals.update(version=__version__)
    return made


@cache
def _own() -> jinja2.Environment:
    compiled = None
    with suppress(OSError, RuntimeError):  # it is in a temporary folder that only this user can write to
        compiled = _Compiled(pattern=f"firecheck-{__version__}-%s.cache")
    return environment(jinja2.Environment, loader=jinja2.FileSystemLoader(FOLDER), bytecode_cache=compiled)


def filled(name: str, office: Office | None = None, /, **values: object) -> str:
    if not (office and office.templates):
        return _own().get_template(name).render(values)
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    known = _own().list_templates()
    for each in office.templates.keys() - known:
        fault = Invalid("unknown-template", suggestion=closest(each, known))
        raise InputError([fault.at(Place(str(office.folder / each)))])

    def theirs(each: str) -> Any:
        return (office.templates[each], str(office.folder / each), None) if each in office.templates else None

    own = jinja2.FileSystemLoader(FOLDER)
    loader = jinja2.ChoiceLoader([jinja2.FunctionLoader(theirs), own, jinja2.PrefixLoader({"firecheck": own})])
    try:
        return environment(ImmutableSandboxedEnvironment, loader=loader).get_template(name).render(values)
    except (jinja2.TemplateError, ArithmeticError, TypeError, ValueError, LookupError, RecursionError) as error:
        files = {str(office.folder / each) for each in office.templates}
        places = [Place(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        place = next((each for each in reversed(places) if each.file in files), Place(str(office.folder)))
        raise InputError([Invalid("template", reason=str(error).splitlines()[0]).at(place)]) from None
