"""Gives each kind of result its report, in the format asked for."""

import base64
import datetime
from collections.abc import Collection, Sequence
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Any, Literal, get_args, overload

from firecheck.models.phrase import Language
from firecheck.models.results.compare import Comparison
from firecheck.models.results.demands import Demands
from firecheck.models.results.diff import Diff
from firecheck.models.results.fix import Fix
from firecheck.models.results.flow_test import FlowTest
from firecheck.models.results.letter import Letter
from firecheck.models.results.portfolio import Portfolio
from firecheck.models.results.review import Review, Search
from firecheck.models.results.score import Score
from firecheck.models.results.solution import Solution
from firecheck.models.results.takeoff import Takeoff
from firecheck.models.supporting.office import Office
from firecheck.models.units import SYSTEMS, UnitSystem
from firecheck.readers.supporting.office import load_office
from firecheck.reports.document import Document, Medium
from firecheck.reports.formats.templated import filled
from firecheck.reports.json.writer import JsonWriter, dumps
from firecheck.reports.wording.wording import Wording
from firecheck.rules.pack import Rule

TextFormat = Literal["text", "json", "html", "md"]
BinaryFormat = Literal["pdf", "xlsx"]
Units = Literal["us", "metric"]
Paper = Literal["letter", "a4"]
Result = (
    Review | Solution | Comparison | Search | Letter | Diff | FlowTest | Score | Portfolio | Fix | Takeoff | Demands
)
Folder = str | PathLike[str]
_MODULES: dict[type, str] = {
    Demands: "demands",
    FlowTest: "flow_test",
    Score: "score",
    Portfolio: "batch",
    Fix: "fix",
    Takeoff: "takeoff",
}
_MEDIA: dict[str, Medium] = {"text": "terminal", "html": "screen", "md": "paper", "pdf": "paper", "xlsx": "sheet"}


@overload
def render(
    result: Result,
    format: TextFormat = ...,
    *,
    lang: Language = ...,
    units: Units | None = ...,
    office: Folder | None = ...,
    paper: Paper | None = ...,
) -> str: ...
@overload
def render(
    result: Result,
    format: BinaryFormat,
    *,
    lang: Language = ...,
    units: Units | None = ...,
    office: Folder | None = ...,
    paper: Paper | None = ...,
) -> bytes: ...
def render(
    result: Result,
    format: TextFormat | BinaryFormat = "text",
    *,
    lang: Language = "en",
    units: Units | None = None,
    office: Folder | None = None,
    paper: Paper | None = None,
) -> str | bytes:
    """The report of a result, by default in the project's own units. `office` is a folder with a letterhead."""
    refuse_unknown(format, (*_MEDIA, "json"))
    refuse_unknown(lang, get_args(Language))
    refuse_unknown(units, (None, *SYSTEMS))
    refuse_unknown(paper, (None, *get_args(Paper)))
    say = words_for(result, lang, units)
    if format == "json":
        if isinstance(result, Review | Solution | Comparison | Search | Letter | Diff):
            return dumps(JsonWriter(say).of(result))
        return dumps(_content(result).as_json(result, JsonWriter(say)))
    letterhead = load_office(Path(office)) if office else Office()
    document, date = document_of(result, say, _MEDIA[format], letterhead), _date_of(result)
    if format == "pdf":
        from firecheck.reports.formats.pdf import pdf

        return pdf(document, say, letterhead, paper or letterhead.head.paper, date)
    if format == "xlsx":
        from firecheck.reports.formats.workbook import workbook

        return workbook(document, say, letterhead, date)
    logo = letterhead.logo and f"data:image/{letterhead.logo[0]};base64,{base64.b64encode(letterhead.logo[1]).decode()}"
    head = {"name": letterhead.head.name, "lines": list(letterhead.head.lines), "logo": logo}
    return filled(
        f"document.{'txt' if format == 'text' else format}.j2", letterhead, document=document, office=head, lang=lang
    )


def refuse_unknown(value: str | None, options: Collection[str | None]) -> None:
    """For an argument of the Python API."""
    if value not in options:
        raise ValueError(f"{value!r} is not one of {tuple(options)}")


def words_for(result: Result, lang: Language, units: Units | None) -> Wording:
    own, solution = _units_of(result)
    return Wording(lang, UnitSystem(units) if units else own, solution.scenarios if solution else ())


def _units_of(result: Result) -> tuple[UnitSystem, Solution | None]:
    if isinstance(result, Portfolio):
        return UnitSystem("metric"), None
    if isinstance(result, Diff):
        return result.new.units, result.new.solution
    found = result.review if isinstance(result, Letter) else result
    solution = found if isinstance(found, Solution) else found.solution
    return solution.units, solution


def _date_of(result: Result) -> datetime.date | None:
    found = result.review if isinstance(result, Letter) else result
    return found.date if isinstance(found, Review) else None


def document_of(result: Result, say: Wording, medium: Medium, office: Office) -> Document:
    match result:
        case Review():
            from firecheck.reports.content.check import review_document

            return review_document(result, say, medium, office)
        case Solution():
            from firecheck.reports.content.check import solution_document

            return solution_document(result, say, medium)
        case Search():
            from firecheck.reports.chapters.searches import search_document

            return search_document(result, say, medium)
        case Comparison():
            from firecheck.reports.content.compare import SideBySide

            return SideBySide(result, say).document(medium)
        case Letter():
            from firecheck.reports.content.letter import letter_document

            return letter_document(result, say, office)
        case Diff():
            from firecheck.reports.content.diff import diff_document

            return diff_document(result, say, medium)
    document: Document = _content(result).document(result, say, medium)
    return document


def _content(result: Result) -> Any:
    """The module that has its `document` and its `as_json`."""
    return import_module(f"firecheck.reports.content.{_MODULES[type(result)]}")


def render_rules(rules: Sequence[Rule], as_json: bool, lang: Language, *, in_full: bool = False) -> str:
    say = Wording(lang)
    if as_json:
        return dumps([JsonWriter(say).rule(rule.info) for rule in rules])
    return filled("rule.txt.j2" if in_full else "rules.txt.j2", say=say, rules=rules)
