"""Checks water-based fire protection designs against their codes.

    review = firecheck.check("project.yaml")
    print(review.result, firecheck.render(review, lang="es"))

The names in `__all__` are the public interface. The modules behind them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from firecheck.models.version import __version__

if TYPE_CHECKING:
    from firecheck.api.check import check
    from firecheck.api.compare import compare
    from firecheck.api.complete import complete
    from firecheck.api.convert import convert
    from firecheck.api.demands import demands
    from firecheck.api.diff import diff
    from firecheck.api.fix import fix
    from firecheck.api.flow_test import flow_test
    from firecheck.api.import_drawing import import_drawing
    from firecheck.api.score import score
    from firecheck.api.search import search
    from firecheck.api.solve import solve
    from firecheck.api.takeoff import takeoff
    from firecheck.models.problems import InputError
    from firecheck.models.project.project import Project
    from firecheck.models.results.compare import Comparison
    from firecheck.models.results.demands import Demands
    from firecheck.models.results.diff import Diff
    from firecheck.models.results.fix import Fix
    from firecheck.models.results.flow_test import FlowTest
    from firecheck.models.results.imported import Import
    from firecheck.models.results.letter import Letter
    from firecheck.models.results.portfolio import Portfolio
    from firecheck.models.results.review import Disagreement, Finding, Review, Search
    from firecheck.models.results.score import Score
    from firecheck.models.results.solution import Solution
    from firecheck.models.results.takeoff import Takeoff
    from firecheck.portfolio.batch import batch
    from firecheck.readers.project import load
    from firecheck.reports.rendering import render

_HOMES = {
    "Comparison": "models.results.compare",
    "Demands": "models.results.demands",
    "Diff": "models.results.diff",
    "Disagreement": "models.results.review",
    "Finding": "models.results.review",
    "Fix": "models.results.fix",
    "FlowTest": "models.results.flow_test",
    "Import": "models.results.imported",
    "InputError": "models.problems",
    "Letter": "models.results.letter",
    "Portfolio": "models.results.portfolio",
    "Project": "models.project.project",
    "Review": "models.results.review",
    "Score": "models.results.score",
    "Search": "models.results.review",
    "Solution": "models.results.solution",
    "Takeoff": "models.results.takeoff",
    "batch": "portfolio.batch",
    "check": "api.check",
    "compare": "api.compare",
    "complete": "api.complete",
    "convert": "api.convert",
    "demands": "api.demands",
    "diff": "api.diff",
    "fix": "api.fix",
    "flow_test": "api.flow_test",
    "import_drawing": "api.import_drawing",
    "load": "readers.project",
    "render": "reports.rendering",
    "score": "api.score",
    "search": "api.search",
    "solve": "api.solve",
    "takeoff": "api.takeoff",
}
__all__ = [
    "Comparison",
    "Demands",
    "Diff",
    "Disagreement",
    "Finding",
    "Fix",
    "FlowTest",
    "Import",
    "InputError",
    "Letter",
    "Portfolio",
    "Project",
    "Review",
    "Score",
    "Search",
    "Solution",
    "Takeoff",
    "__version__",
    "batch",
    "check",
    "compare",
    "complete",
    "convert",
    "demands",
    "diff",
    "fix",
    "flow_test",
    "import_drawing",
    "load",
    "render",
    "score",
    "search",
    "solve",
    "takeoff",
]

if not TYPE_CHECKING:
    # Each is loaded on first use, so that a command starts with only what it needs.
    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'firecheck' has no attribute {name!r}")
        return getattr(import_module(f"firecheck.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
