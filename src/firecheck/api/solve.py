"""`solve`: the hydraulics alone."""

from firecheck.api.inputs import FilePath
from firecheck.engine.check import solve_project
from firecheck.models.project.project import Project
from firecheck.models.results.solution import Solution
from firecheck.readers.project import load


def solve(project: Project | FilePath) -> Solution:
    """The hydraulics of a project's own scenarios. Raises InputError."""
    return solve_project(project if isinstance(project, Project) else load(project))
