"""Puts a citation into words, with how well it is sourced."""

from firecheck.models.results.review import Citation, RuleInfo
from firecheck.reports.wording.sentences import Sentences


class CitationWording(Sentences):
    """The part of a Wording that cites."""

    def clause(self, citation: Citation) -> str:
        return f"{self.phrase(citation.document)}, {self.phrase(citation.clause) or self('no-clause')}"

    def brief(self, citation: Citation) -> str:
        """A clause, marked only if it is in doubt."""
        doubtful = citation.clause and "unverified" in (citation.basis, citation.clause_basis)
        return self.clause(citation) + (f" ({self('basis.unverified')})" if doubtful else "")

    def cited(self, rule: RuleInfo) -> str:
        return f"{self.phrase(rule.title)} ({self.brief(rule.citation)})"

    def basis(self, citation: Citation) -> str:
        text = self(f"basis.{citation.basis}")
        if citation.clause and citation.clause_basis != citation.basis:
            text += "; " + self(f"clause_basis.{citation.clause_basis}")
        return text

    def citation(self, citation: Citation) -> str:
        return f"{self.clause(citation)} ({self.basis(citation)})"
