"""The letter to the designer that follows a review."""

from dataclasses import dataclass

from firecheck.models.results.review import Review


@dataclass(frozen=True)
class Letter:
    """A review's deficiencies, to be rendered as a numbered letter."""

    review: Review
    to: str | None = None
    reference: str | None = None
