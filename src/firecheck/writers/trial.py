"""Reads a project back from a trial file, so that a proof is on the file as it will be written."""

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import Problem
from firecheck.models.project.project import Project
from firecheck.models.records.tree import Entries, Items
from firecheck.readers.project import project_from, read_project
from firecheck.readers.standards.office_folder import as_if_in
from firecheck.writers.project import Content, write_project
from firecheck.writers.short_form import folder_to_be


def read_back(content: Content, target: Path) -> Project:
    """Its values and warnings cite `target`. Raises InputError."""
    with tempfile.TemporaryDirectory(prefix="firecheck-") as folder, as_if_in(folder_to_be(target)):
        trial_file = Path(folder, target.name)
        write_project(content, trial_file)
        tree = read_project(trial_file)
    renaming = _Renaming(str(trial_file), str(target))
    renaming.within(tree.root)
    files = tuple(digest._replace(file=renaming.file(digest.file)) for digest in tree.files)
    return project_from(replace(tree, files=files, warnings=tuple(map(renaming.problem, tree.warnings))))


class _Renaming:
    """Puts one file or folder in place of another, wherever it is cited."""

    def __init__(self, old: str, new: str) -> None:
        self._old = old
        self._new = new

    def file(self, name: str) -> str:
        return name.replace(self._old, self._new, 1)

    def problem(self, problem: Problem) -> Problem:
        details = {name: self._if_a_place(detail) for name, detail in problem.details.items()}
        return replace(problem, place=self._if_a_place(problem.place), details=details)

    def within(self, value: Any) -> None:
        if isinstance(value, Entries):
            value.lines = {key: self._if_a_place(line) for key, line in value.lines.items()}
        elif isinstance(value, Items):
            value.lines = [self._if_a_place(line) for line in value.lines]
        else:
            return
        value.place = self._if_a_place(value.place)
        for inner in value.values() if isinstance(value, Entries) else value:
            self.within(inner)

    def _if_a_place(self, value: Any) -> Any:
        return value._replace(file=self.file(value.file)) if isinstance(value, Place) else value
