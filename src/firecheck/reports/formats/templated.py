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


class _QuietBytecodeCache(jinja2.FileSystemBytecodeCache):
    """Compiling the templates takes longer than checking a small project. The cache may fail quietly."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def markdown_text(text: str) -> str:
    text = printable(text)
    starts_like_list = re.match(r"\d+[.)]", text)

    def escaped(match: re.Match[str]) -> str:
        mark = match[0]
        ends_number = mark in ".)" and text[match.start() - 1].isdigit()
        return mark if ends_number and not starts_like_list else "\\" + mark

    return _MARKS.sub(escaped, text)


def markdown_line(text: Line) -> str:
    parts = []
    for i, span in enumerate(text):
        words = span.text.strip()
        if span.below and i > 0:
            parts.append("<br>")
        if span.text.startswith(" "):
            parts.append(" ")
        if span.style == "code" and re.fullmatch(r"[^`|\\]+", words):
            parts.append(f"`{printable(words)}`")
        elif span.style == "strong":
            parts.append(f"**{markdown_text(words)}**")
        else:
            parts.append(markdown_text(words))
        if words and span.text.endswith(" "):
            parts.append(" ")
    return "".join(parts).strip()


def html_line(text: Line) -> Markup:
    """Not a macro, since calling one for each cell takes longer than all the rest of the page."""
    parts = []
    for i, span in enumerate(text):
        written = _TAGS[span.style].format(html.escape(span.text))
        if span.link or span.href:
            target = html.escape(span.href or f"#{span.link}")
            written = f'<a href="{target}">{written}</a>'
        if span.below and i > 0:
            parts.append("<br>")
        parts.append(written)
    return Markup("".join(parts))


def _base64(data: str | bytes) -> str:
    return base64.b64encode(data.encode() if isinstance(data, str) else data).decode()


def environment(kind: type[jinja2.Environment], **options: Any) -> jinja2.Environment:
    jinja = kind(
        autoescape=jinja2.select_autoescape(["html.j2"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **options,
    )
    jinja.filters.update(paragraph=terminal.paragraph, heading=terminal.heading, grid=terminal.grid)
    jinja.filters.update(plain=plain, lines=terminal.lines, md=markdown_line, md_text=markdown_text)
    jinja.filters.update(html=html_line, base64=_base64)
    jinja.globals.update(version=__version__)
    return jinja


@cache
def _shipped_environment() -> jinja2.Environment:
    bytecode_cache = None
    with suppress(OSError, RuntimeError):  # it is in a temporary folder that only this user can write to
        bytecode_cache = _QuietBytecodeCache(pattern=f"firecheck-{__version__}-%s.cache")
    return environment(jinja2.Environment, loader=jinja2.FileSystemLoader(FOLDER), bytecode_cache=bytecode_cache)


def filled(name: str, office: Office | None = None, /, **values: object) -> str:
    if office and office.templates:
        return _filled_in_sandbox(name, office, values)
    return _shipped_environment().get_template(name).render(values)


def _filled_in_sandbox(name: str, office: Office, values: dict[str, object]) -> str:
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    _refuse_unknown_templates(office)
    loader = _office_loader(office)
    try:
        return environment(ImmutableSandboxedEnvironment, loader=loader).get_template(name).render(values)
    except (jinja2.TemplateError, ArithmeticError, TypeError, ValueError, LookupError, RecursionError) as error:
        fault = Invalid("template", reason=str(error).splitlines()[0])
        raise InputError([fault.at(_place_of(error, office))]) from None


def _refuse_unknown_templates(office: Office) -> None:
    known = _shipped_environment().list_templates()
    unknown = office.templates.keys() - known
    if unknown:
        name = next(iter(unknown))
        fault = Invalid("unknown-template", suggestion=closest(name, known))
        raise InputError([fault.at(Place(str(office.folder / name)))])


def _office_loader(office: Office) -> jinja2.BaseLoader:
    """An office's template hides the shipped one of its name, which it can still reach under `firecheck/`."""

    def office_template(name: str) -> Any:
        if name not in office.templates:
            return None
        return office.templates[name], str(office.folder / name), None

    shipped = jinja2.FileSystemLoader(FOLDER)
    prefixed = jinja2.PrefixLoader({"firecheck": shipped})
    return jinja2.ChoiceLoader([jinja2.FunctionLoader(office_template), shipped, prefixed])


def _place_of(error: Exception, office: Office) -> Place:
    """The last line of an office's template that ran, or else the office's folder."""
    files = {str(office.folder / name) for name in office.templates}
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if frame.filename in files:
            return Place(frame.filename, frame.lineno)
    return Place(str(office.folder))
