"""The report of the searches for the worst design areas and hose sets."""

from firecheck.models.results.review import Search
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters import hydraulics, searches
from firecheck.reports.chapters.common import footer, project_details
from firecheck.reports.document import Block, Bullets, Document, Figure, Medium, Section
from firecheck.reports.wording.wording import Wording


def document(search: Search, say: Wording, medium: Medium, office: Office) -> Document:
    solution = search.solution
    figures: list[Figure] = []
    if medium in ("screen", "paper"):
        from firecheck.reports.drawings.plans import Atlas

        figures = Atlas(solution, say).figures
    codes = "; ".join(say.edition(pack) for pack in search.packs)
    blocks: list[Block] = [
        project_details(solution, say, (say("codes"), codes)),
        Bullets(hydraulics.prescribed_method(search.packs, solution.project, say)),
        searches.chapter(solution, say),
        searches.corrections(solution, say, medium),
        Section(say("section.drawings"), figures),
    ]
    return Document(say("title.search"), solution.name, blocks, footer(solution, say))
