"""Checks water-based fire protection designs against their codes.

    review = firecheck.check("project.yaml")
    print(review.result, firecheck.render(review, lang="es"))

The names below are the public interface. The modules behind them may change.
"""

from firecheck.api import check, solve
from firecheck.models.problems import InputError
from firecheck.models.project import Project
from firecheck.models.reader import load
from firecheck.models.review import Finding, Review
from firecheck.models.solution import Solution
from firecheck.models.version import __version__
from firecheck.reports.rendering import render

__all__ = ["Finding", "InputError", "Project", "Review", "Solution", "__version__", "check", "load", "render", "solve"]
