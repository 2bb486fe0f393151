"""The paper in which each key of a project is found, such as a pump's data sheet. The list is in papers.yaml."""

from functools import cache
from typing import NamedTuple

from firecheck.models.phrase import Phrase
from firecheck.models.shipped import shipped_text
from firecheck.models.stages import Party


class SourcePaper(NamedTuple):
    """A document that answers a group of questions, and who has it."""

    id: str
    title: Phrase
    party: Party


@cache
def _papers_by_key() -> dict[str, SourcePaper]:
    papers = {}
    for name, entry in shipped_text("models/project/papers.yaml").items():
        paper = SourcePaper(name, Phrase(**entry["title"]), entry["party"])
        for key in entry["holds"]:
            papers[key] = paper
    return papers


def paper_for(section: str, key: str | None = None) -> SourcePaper:
    """What is in no section, such as a row that a pack's table lacks, goes with the project's own keys."""
    papers = _papers_by_key()
    return papers.get(f"{section}.{key}") or papers.get(section) or papers["project"]
