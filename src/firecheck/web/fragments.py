"""A result as part of the page: its downloads, the form for what it lacks, and its report."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2

import firecheck
from firecheck.models.phrase import Language
from firecheck.models.results.solution import Need
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.formats import templated
from firecheck.reports.rendering import document_of, wording_for
from firecheck.reports.wording.wording import Wording
from firecheck.web.questions import questions

FOLDER = Path(__file__).parent
FIRST_QUESTIONS = 12


@cache
def _environment() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader([FOLDER / "templates", templated.FOLDER])
    return templated.environment(jinja2.Environment, loader=loader)


def page(name: str, say: Wording, **values: object) -> str:
    return _environment().get_template(f"{name}.html.j2").render(say=say, lang=say.lang, page=name, **values)


def _needs(result: Any, outline: Outline | None) -> list[Need]:
    needs: list[Need] = []
    if outline:
        for wanted in outline.wanted:
            for element in wanted.elements or (None,):
                needs.append(wanted.need._replace(element=element))
    elif isinstance(result, firecheck.Score):
        for factor in result.installed.factors:
            needs += factor.needs
    elif isinstance(result, firecheck.Demands):
        for demand in result.demands:
            needs += demand.needs
    return needs


def _formats_of_marks(result: Any) -> list[str]:
    if not isinstance(result, firecheck.Review):
        return []
    places = [node.place() for node in result.solution.project.nodes or () if node.is_drawn]
    return sorted({"bcf" if place.global_id else "dxf" for place in places})


def result_html(result: Any, action: str, lang: Language, units: Any, answered: bool) -> str:
    say = wording_for(result, lang, units)
    say_in_project_units = wording_for(result, lang, None)  # the answers go into the project's file
    outline = Outline(result) if isinstance(result, firecheck.Review) else None
    asked = list(questions(_needs(result, outline), say_in_project_units))
    return page(
        "result",
        say,
        action=action,
        document=document_of(result, say, "screen", Office()),
        first=asked[:FIRST_QUESTIONS],
        rest=asked[FIRST_QUESTIONS:],
        to_declare=outline.sections["to-declare"] if outline else [],
        answered=answered,
        marks=_formats_of_marks(result),
        has_changes=isinstance(result, firecheck.Fix) and bool(result.changes),
    )
