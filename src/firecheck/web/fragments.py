"""A result as part of the page: its downloads, the form for what it lacks, and its report."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import jinja2

import firecheck
from firecheck.models.phrase import Language
from firecheck.models.results.solution import Need
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.asking import when_needed
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.formats import templated
from firecheck.reports.rendering import document_of, with_confirmations, wording_for
from firecheck.reports.wording.wording import Wording
from firecheck.web.questions import Question, questions

FOLDER = Path(__file__).parent


@cache
def _environment() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader([FOLDER / "templates", templated.FOLDER])
    return templated.environment(jinja2.Environment, loader=loader)


def page(name: str, say: Wording, **values: object) -> str:
    return _environment().get_template(f"{name}.html.j2").render(say=say, lang=say.lang, page=name, **values)


class QuestionForm(NamedTuple):
    """The questions that one paper answers."""

    title: str
    questions: list[Question]


def _forms_of_a_review(outline: Outline, say: Wording) -> Iterator[QuestionForm]:
    for request in outline.requests:
        asked = []
        for wanted in request.wanted:
            needs = [wanted.need._replace(element=element) for element in wanted.elements or (None,)]
            when = when_needed(wanted, say)
            for question in questions(needs, say):
                asked.append(question._replace(label=f"{question.label} ({when})") if when else question)
        yield QuestionForm(say.phrase(request.paper.title), asked)


def _form_of_another_result(result: Any, say: Wording) -> QuestionForm:
    needs: list[Need] = []
    if isinstance(result, firecheck.Score):
        for factor in result.installed.factors:
            needs += factor.needs
    elif isinstance(result, firecheck.Demands):
        for demand in result.demands:
            needs += demand.needs
    return QuestionForm(say("section.missing"), list(questions(needs, say)))


def _formats_of_marks(result: Any) -> list[str]:
    if not isinstance(result, firecheck.Review):
        return []
    places = [node.place() for node in result.solution.project.nodes or () if node.is_drawn]
    return sorted({"bcf" if place.global_id else "dxf" for place in places})


def result_html(result: Any, action: str, lang: Language, units: Any, answered: bool, office: Path | None) -> str:
    say = wording_for(result, lang, units)
    result = with_confirmations(result, say, office)
    say_in_project_units = wording_for(result, lang, None)  # the answers go into the project's file
    checklists = {}
    if isinstance(result, firecheck.Review):
        outline = Outline(result)
        forms = list(_forms_of_a_review(outline, say_in_project_units))
        checklists = outline.checklists
    else:
        forms = [_form_of_another_result(result, say_in_project_units)]
    count = sum(len(form.questions) for form in forms) + sum(map(len, checklists.values()))
    return page(
        "result",
        say,
        action=action,
        document=document_of(result, say, "screen", Office()),
        forms=[form for form in forms if form.questions],
        checklists=checklists,
        count=count,
        answered=answered,
        marks=_formats_of_marks(result),
        has_changes=isinstance(result, firecheck.Fix) and bool(result.changes),
    )
