"""The report of the hydraulic solves alone."""

from firecheck.models.results.solution import Solution
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters import hydraulics, searches
from firecheck.reports.chapters.calculation import Calculations
from firecheck.reports.chapters.common import defaults, footer, project_details, warnings
from firecheck.reports.document import Block, Document, Medium, Paragraph, Section
from firecheck.reports.wording.wording import Wording


def document(solution: Solution, say: Wording, medium: Medium, office: Office) -> Document:
    blocks: list[Block] = [
        warnings(solution, say),
        searches.corrections(solution, say, medium),
        hydraulics.chapter(solution, say, with_needs=True),
    ]
    if not solution.scenarios:
        blocks.append(Paragraph(say("no-scenarios")))
    if medium == "terminal":
        blocks += hydraulics.details(solution, say)
        blocks.append(defaults(solution, say))
        return Document(say("title.solve"), f"{solution.name} ({solution.file})", blocks)
    from firecheck.reports.drawings.plans import Atlas

    figures = Atlas(solution, say).figures if medium != "sheet" else []
    blocks = [
        project_details(solution, say),
        *blocks,
        *Calculations(solution, say, medium).chapters(),
        Section(say("section.drawings"), figures),
        defaults(solution, say),
    ]
    return Document(say("title.solve"), solution.name, blocks, footer(solution, say))
