"""Tells the reader where the rest is, wherever a body or a letter leaves something out."""

from collections.abc import Mapping, Sequence

from firecheck.reports.document import Span
from firecheck.reports.wording.wording import Wording


class References:
    """The names by which a text refers to the annexes. One that is not attached is in the full report."""

    def __init__(
        self,
        say: Wording,
        annexes: Mapping[str, Span] | None = None,
        elements: Mapping[tuple[str, str], str] | None = None,
    ) -> None:
        self.say = say
        self.annexes = annexes or {}
        self.elements = elements or {}
        """The anchors of elements in the drawings, and of load cases in the calculations."""

    def where(self, annex: str) -> str:
        return self.annexes[annex].text if annex in self.annexes else self.say("body.full-report")

    def more(self, count: int, annex: str) -> str:
        return self.say("body.more", n=count, where=self.where(annex))

    def some(self, names: Sequence[str], most: int, annex: str, between: str = ", ") -> str:
        if len(names) <= most + 1:
            return between.join(names)
        return f"{between.join(names[:most])} {self.more(len(names) - most, annex)}"
