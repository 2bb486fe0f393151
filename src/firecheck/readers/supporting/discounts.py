"""Reads an insurer's table of discounts."""

from pathlib import Path

from firecheck.models.supporting.discounts import Discounts
from firecheck.readers.supporting.any_format import SupportingFile, is_doubt


def load_discounts(path: Path) -> Discounts:
    """A sheet that may grant more than it shows is refused."""
    file = SupportingFile(path, "discounts")
    file.normalise(Discounts)
    file.refuse_warnings(is_doubt)
    return file.validated(Discounts)
