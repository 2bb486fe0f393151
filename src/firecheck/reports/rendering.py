"""Gives each kind of result its report, in the format asked for."""

import base64
import datetime
from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Literal, get_args, overload

from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, refuse_unknown
from firecheck.models.results.compare import Comparison
from firecheck.models.results.demands import Demands
from firecheck.models.results.diff import Diff
from firecheck.models.results.fix import Fix
from firecheck.models.results.flow_test import FlowTest
from firecheck.models.results.imported import Import
from firecheck.models.results.imported_calculation import ImportedCalculation
from firecheck.models.results.letter import Letter
from firecheck.models.results.portfolio import Portfolio
from firecheck.models.results.review import Review, Search
from firecheck.models.results.score import Score
from firecheck.models.results.solution import Solution
from firecheck.models.results.takeoff import Takeoff
from firecheck.models.supporting.confirmations import Confirmations
from firecheck.models.supporting.office import Office
from firecheck.models.units import SYSTEMS, UnitSystem
from firecheck.readers.supporting.confirmations import load_confirmations
from firecheck.readers.supporting.office import load_office
from firecheck.reports.document import Document, Medium
from firecheck.reports.formats.registry import REPORT_FORMATS
from firecheck.reports.formats.templated import filled
from firecheck.reports.wording.wording import Wording
from firecheck.rules.pack import Rule

TextFormat = Literal["text", "json", "html", "md"]
BinaryFormat = Literal["pdf", "xlsx", "dxf", "bcf"]
Units = Literal["us", "metric"]
Paper = Literal["letter", "a4"]
Detail = Literal["brief", "full"]
Result = (
    Review
    | Solution
    | Comparison
    | Search
    | Letter
    | Diff
    | FlowTest
    | Score
    | Portfolio
    | Fix
    | Takeoff
    | Demands
    | Import
    | ImportedCalculation
)
Folder = str | PathLike[str]
_COMMANDS: dict[type, str] = {
    Review: "check",
    Solution: "solve",
    Search: "search",
    Comparison: "compare",
    Letter: "letter",
    Diff: "diff",
    Demands: "demands",
    FlowTest: "flow_test",
    Score: "score",
    Portfolio: "batch",
    Fix: "fix",
    Takeoff: "takeoff",
    Import: "import_drawing",
    ImportedCalculation: "import_calculation",
}
"""The command that gives each type of result. It names two modules, each imported only when it is needed:
`content/NAME.py` has `document(result, say, medium, office)`, and `json/NAME.py` has `as_json(result, writer)`."""


@overload
def render(
    result: Result,
    format: TextFormat = ...,
    *,
    lang: Language = ...,
    units: Units | None = ...,
    office: Folder | None = ...,
    paper: Paper | None = ...,
    detail: Detail | None = ...,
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
    detail: Detail | None = ...,
) -> bytes: ...
def render(
    result: Result,
    format: TextFormat | BinaryFormat = "text",
    *,
    lang: Language = "en",
    units: Units | None = None,
    office: Folder | None = None,
    paper: Paper | None = None,
    detail: Detail | None = None,
) -> str | bytes:
    """The report of a result, by default in the project's own units.

    `office` is a folder with a letterhead, or with the confirmations of its engineers. `detail` is for the report of
    a check. By default its text is brief, and its other formats are full.
    """
    refuse_unknown(format, REPORT_FORMATS)
    refuse_unknown(lang, get_args(Language))
    refuse_unknown(units, (None, *SYSTEMS))
    refuse_unknown(paper, (None, *get_args(Paper)))
    refuse_unknown(detail, (None, *get_args(Detail)))
    medium = REPORT_FORMATS[format].medium
    say = wording_for(result, lang, units, cite_entities=medium != "terminal")
    result = with_confirmations(result, say, office)
    if REPORT_FORMATS[format].is_marks:
        return _marks_of(result, format, say)
    if medium is None:
        return _json_of(result, say)
    letterhead = load_office(Path(office)) if office else Office()
    document = document_of(result, say, medium, letterhead, detail)
    if format == "pdf":
        from firecheck.reports.formats.pdf import pdf

        return pdf(document, say, letterhead, paper or letterhead.head.paper, _date_of(result))
    if format == "xlsx":
        from firecheck.reports.formats.workbook import workbook

        return workbook(document, say, letterhead, _date_of(result))
    suffix = REPORT_FORMATS[format].suffixes[0]
    head = {"name": letterhead.head.name, "lines": list(letterhead.head.lines), "logo": _logo_url(letterhead)}
    return filled(f"document{suffix}.j2", letterhead, document=document, office=head, lang=lang)


def render_rules(
    rules: Sequence[Rule],
    as_json: bool,
    lang: Language,
    *,
    in_full: bool = False,
    confirmations: Confirmations | None = None,
) -> str:
    say = Wording(lang)
    say.confirmations = confirmations
    if as_json:
        from firecheck.reports.json.encoding import dumps
        from firecheck.reports.json.writer import JsonWriter

        writer = JsonWriter(say)
        return dumps([writer.rule(rule.info) for rule in rules])
    return filled("rule.txt.j2" if in_full else "rules.txt.j2", say=say, rules=rules)


def document_of(result: Result, say: Wording, medium: Medium, office: Office, detail: Detail | None = None) -> Document:
    if isinstance(result, Review) and medium == "terminal" and detail != "full":
        from firecheck.reports.content import check_brief

        return check_brief.document(result, say, office)
    if isinstance(result, Review) and detail == "brief":
        from firecheck.reports.content.check import without_annexes

        return without_annexes(result, say, medium, office)
    module = import_module(f"firecheck.reports.content.{_command_of(result)}")
    document: Document = module.document(result, say, medium, office)
    return document


def with_confirmations(result: Result, say: Wording, office: Folder | None) -> Result:
    """Gives the office's to `say`, which cites by them, and to a review, which counts its unverified rules by them."""
    confirmations = load_confirmations(Path(office)) if office else None
    if confirmations is None:
        return result
    say.confirmations = confirmations
    if isinstance(result, Letter):
        return replace(result, review=replace(result.review, confirmations=confirmations))
    return replace(result, confirmations=confirmations) if isinstance(result, Review) else result


def _json_of(result: Result, say: Wording) -> str:
    from firecheck.reports.json.encoding import dumps
    from firecheck.reports.json.writer import JsonWriter

    module = import_module(f"firecheck.reports.json.{_command_of(result)}")
    return dumps(module.as_json(result, JsonWriter(say)))


def _marks_of(result: Result, format: str, say: Wording) -> bytes:
    if not isinstance(result, Review):
        raise InputError([Invalid("marks-only-of-check", format=format).at(Place(""))])
    content: bytes = import_module(f"firecheck.reports.marks.{format}").marks(result, say)
    return content


def _command_of(result: Result) -> str:
    for result_type, command in _COMMANDS.items():
        if isinstance(result, result_type):
            return command
    raise KeyError(type(result))


def wording_for(result: Result, lang: Language, units: Units | None, *, cite_entities: bool = True) -> Wording:
    project_units, solution = _units_and_solution(result)
    report_units = UnitSystem(units) if units else project_units
    if solution is None:
        return Wording(lang, report_units)
    return Wording(lang, report_units, solution.scenarios, solution.project, cite_entities=cite_entities)


def _units_and_solution(result: Result) -> tuple[UnitSystem, Solution | None]:
    if isinstance(result, Portfolio):
        return UnitSystem("metric"), None
    if isinstance(result, Import | ImportedCalculation):
        return result.units, None
    if isinstance(result, Diff):
        return result.new.units, result.new.solution
    if isinstance(result, Letter):
        result = result.review
    solution = result if isinstance(result, Solution) else result.solution
    return solution.units, solution


def _date_of(result: Result) -> datetime.date | None:
    if isinstance(result, Letter):
        result = result.review
    return result.date if isinstance(result, Review) else None


def _logo_url(office: Office) -> str | None:
    if office.logo is None:
        return None
    image_type, image = office.logo
    return f"data:image/{image_type};base64,{base64.b64encode(image).decode()}"
