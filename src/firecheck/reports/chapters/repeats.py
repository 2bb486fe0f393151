"""Tells a reader that some of what was checked is a copy of a typed line or floor."""

import re
from collections.abc import Iterator

from firecheck.models.project.project import ID_KEYS, Project
from firecheck.models.project.repeats import COPY_SUFFIX
from firecheck.reports.wording.wording import Wording


def what_was_repeated(project: Project, say: Wording) -> str:
    """Empty if nothing was."""
    suffixes = "".join(set(_suffixes_of_copies(project)))
    sentences = []
    if floors := sorted({int(floor) for floor in re.findall(r"@(-?\d+)", suffixes)}):
        sentences.append(say("repeated.floors", floors=", ".join(map(str, floors))))
    if "#" in suffixes:
        sentences.append(say("repeated.lines"))
    return " ".join(sentences)


def _suffixes_of_copies(project: Project) -> Iterator[str]:
    """A copy has the place of the typed row, which a row that was merely given such an id has not."""
    for section in ID_KEYS:
        rows = {row.id: row for row in getattr(project, section) or ()}
        for name, row in rows.items():
            suffix = COPY_SUFFIX.search(name)
            typed_row = rows.get(name[: suffix.start()]) if suffix else None
            if suffix and typed_row and typed_row.place() == row.place():
                yield suffix[0]
