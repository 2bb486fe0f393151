"""Gives a command the options of a report, and delivers what it finds."""

import inspect
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import Any

import firecheck
from firecheck.cli.options import (
    Format,
    FormatOption,
    LangOption,
    OfficeOption,
    OutputOption,
    PaperOption,
    UnitsOption,
    language,
)
from firecheck.cli.output import format_for, guarded, show, warn, write, written
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.results.review import PackInfo
from firecheck.models.results.solution import Solution
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import refuse_overwriting

_OPTIONS = {
    "format": FormatOption,
    "output": OutputOption,
    "lang": LangOption,
    "units": UnitsOption,
    "paper": PaperOption,
    "office": OfficeOption,
}


class Report:
    """How the user wants a result."""

    def __init__(self, options: dict[str, Any]) -> None:
        self.lang, self.output = language(options["lang"]), options["output"]
        self.units: str | None = options["units"] and options["units"].value
        self.say, self._options = Wording(self.lang), options

    def check(self, inputs: Iterable[Path | str]) -> None:
        """Before any long work."""
        refuse_overwriting(self.output, inputs)
        self.format = format_for(self._options["format"], self.output)
        if self.format in (Format.pdf, Format.xlsx) and self.output is None:
            raise InputError([Invalid("needs-output", format=self.format.value).at(Place(""))])

    def deliver(self, result: Any, read: Iterable[str] = (), verdict: str = "") -> None:
        """`read` are further files that it came from."""
        refuse_overwriting(self.output, read)
        chosen: dict[str, Any] = {"units": self.units, "paper": (paper := self._options["paper"]) and paper.value}
        format: Any = self.format.value
        report = firecheck.render(result, format, lang=self.lang, office=self._options["office"], **chosen)
        solution = (
            result
            if isinstance(result, firecheck.Solution)
            else getattr(getattr(result, "review", result), "solution", None)
        )
        shown = (
            self.output is None
            and self.format is Format.text
            and isinstance(result, firecheck.Review | firecheck.Solution)
        )
        if solution and not shown:
            warn(solution.project.origin.warnings, self.lang)
        if self.output is None:
            show(report)
            return
        write(report, self.output)
        written(self.output, self.lang, verdict)


def files_read(solution: Solution, packs: Iterable[PackInfo] = ()) -> list[str]:
    return [*(each.file for each in solution.project.origin.files), *(file for pack in packs for file in pack.files)]


def reporting(command: Callable[..., int | None], output: object = OutputOption) -> Callable[..., None]:
    """The command takes a Report first, and may return an exit status. `output` is the option that names its file."""
    shared = _OPTIONS | {"output": output}

    @wraps(command)
    def run(**arguments: Any) -> None:
        report = Report({name: arguments.pop(name) for name in _OPTIONS})
        with guarded(report.lang):
            given = (each for value in arguments.values() for each in (value if isinstance(value, list) else [value]))
            report.check(each for each in given if isinstance(each, Path))
            status = command(report, **arguments)
        raise SystemExit(status or 0)

    own = list(inspect.signature(command).parameters.values())[1:]
    own += [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=kind)
        for name, kind in shared.items()
    ]
    vars(run)["__signature__"], run.__annotations__ = (
        inspect.Signature(own),
        {each.name: each.annotation for each in own},
    )
    return run
