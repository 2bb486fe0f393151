"""Puts a citation into words, with how well it is sourced and what the office has confirmed of it."""

from collections.abc import Iterable

from firecheck.models.results.review import Citation, RuleInfo
from firecheck.models.supporting.confirmations import NO_MARKS, Confirmations, Mark, Standing
from firecheck.reports.wording.sentences import Sentences


class CitationWording(Sentences):
    """The part of a Wording that cites."""

    confirmations: Confirmations | None = None

    def standing(self, citation: Citation) -> Standing:
        if self.confirmations is None:
            return NO_MARKS
        standing = self.confirmations.standing(citation.provision)
        if citation.clause_from is None:
            return standing
        of_item = self.confirmations.standing(citation.clause_from)
        return standing._replace(clause=of_item.clause, lapses=(*standing.lapses, *of_item.lapses))

    def clause_number(self, citation: Citation) -> str:
        """The office's, if it corrected ours. Empty if there is none, or if the office rejected it."""
        mark = self.standing(citation).clause
        if mark and mark.clause != "confirmed":
            return mark.corrected_clause
        return self.phrase(citation.clause)

    def clause(self, citation: Citation) -> str:
        return f"{self.phrase(citation.document)}, {self.clause_number(citation) or self('no-clause')}"

    def brief(self, citation: Citation) -> str:
        """A clause, marked only if it is in doubt or the office has spoken of it."""
        if self.standing(citation) != NO_MARKS:
            return f"{self.clause(citation)} ({self._marked_basis(citation, only_doubts=True)})"
        doubtful = citation.basis == "unverified" or (citation.clause and citation.clause_basis == "unverified")
        return self.clause(citation) + (f" ({self('basis.unverified')})" if doubtful else "")

    def cited(self, rule: RuleInfo) -> str:
        return f"{self.phrase(rule.title)} ({self.brief(rule.citation)})"

    def basis(self, citation: Citation) -> str:
        if self.standing(citation) != NO_MARKS:
            return self._marked_basis(citation, only_doubts=False)
        text = self(f"basis.{citation.basis}")
        if citation.clause and citation.clause_basis != citation.basis:
            text += "; " + self(f"clause_basis.{citation.clause_basis}")
        return text

    def citation(self, citation: Citation) -> str:
        return f"{self.clause(citation)} ({self.basis(citation)})"

    def difference_flag(self, rules: Iterable[RuleInfo]) -> str:
        """To follow the title of a finding whose citation may be left out."""
        differs = any(self.standing(rule.citation).differences for rule in rules)
        return f" ({self('mark.figure-differs')})" if differs else ""

    def _signed(self, name: str, mark: Mark) -> str:
        return self(f"marked.{name}", by=mark.by, date=mark.date.isoformat())

    def _marked_basis(self, citation: Citation, *, only_doubts: bool) -> str:
        """What the office says, and then our own basis for whichever of figure and clause it has not spoken of."""
        standing = self.standing(citation)
        figure = standing.figure if standing.is_figure_confirmed else None
        clause = standing.clause
        parts = []
        if standing.differences:
            nearest = standing.differences[0]
            parts.append(self._signed("differs" if nearest is standing.figure else "support-differs", nearest))
        if figure and clause and (figure.by, figure.date) == (clause.by, clause.date):
            parts.append(self._signed(f"figure-and-clause-{clause.clause}", figure))
        else:
            if figure:
                parts.append(self._signed("figure-confirmed", figure))
            if clause:
                parts.append(self._signed(f"clause-{clause.clause}", clause))
        told_bases = ("unverified",) if only_doubts else ("unverified", "secondary")
        if not figure and not standing.differences and citation.basis in told_bases:
            parts.append(self(f"figure_basis.{citation.basis}"))
        if not clause and citation.clause and citation.clause_basis in told_bases:
            parts.append(self(f"clause_basis.{citation.clause_basis}"))
        if standing.lapses:
            parts.append(self("marked.lapsed"))
        return "; ".join(parts)
