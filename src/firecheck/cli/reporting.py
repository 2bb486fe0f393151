"""Gives a command the options of a report, and delivers what it finds."""

import inspect
from collections.abc import Callable, Iterable
from functools import partial, wraps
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
from firecheck.cli.output import format_for, guarded, show, show_written, tell, warn, write
from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.results.review import PackInfo, Review
from firecheck.models.results.solution import Solution
from firecheck.readers.standards.office_folder import using_office
from firecheck.reports.formats.registry import REPORT_FORMATS
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import refuse_overwriting, refuse_overwriting_a_drawing

_OPTIONS = {
    "format": FormatOption,
    "output": OutputOption,
    "lang": LangOption,
    "units": UnitsOption,
    "paper": PaperOption,
    "office": OfficeOption,
}
Command = Callable[..., int | None]
"""It takes a Report first, and may return an exit status."""


class Report:
    """How the user wants a result."""

    def __init__(self, options: dict[str, Any]) -> None:
        self.lang = language(options["lang"])
        self.say = Wording(self.lang)
        self.output: Path | None = options["output"]
        self.units: Any = options["units"].value if options["units"] else None
        self._paper: Any = options["paper"].value if options["paper"] else None
        self._office: Path | None = options["office"]
        self._chosen_format: Format | None = options["format"]

    def prepare(self, inputs: Iterable[Path | str], *, is_named_by_o: bool, may_be_marks: bool) -> None:
        """Settle the format and refuse an output that cannot serve, before any long work."""
        refuse_overwriting(self.output, inputs)
        refuse_overwriting_a_drawing(self.output)
        self.format = format_for(self._chosen_format, self.output)
        if REPORT_FORMATS[self.format].is_marks and not may_be_marks:
            raise InputError([Invalid("marks-only-of-check", format=self.format.value).at(Place(""))])
        if REPORT_FORMATS[self.format].is_binary and self.output is None:
            code = "needs-output" if is_named_by_o else "needs-report-file"
            raise InputError([Invalid(code, format=self.format.value).at(Place(""))])

    def deliver(self, result: Any, input_files: Iterable[str] = (), verdict: str = "", detail: Any = None) -> None:
        """Show or write the report. `input_files` are further files that the result came from."""
        refuse_overwriting(self.output, input_files)
        format: Any = self.format.value
        content = firecheck.render(
            result, format, lang=self.lang, units=self.units, paper=self._paper, office=self._office, detail=detail
        )
        solution = _solution_of(result)
        if solution and not self._shows_warnings(result):
            warn(solution.project.origin.warnings, self.lang)
        is_check_on_screen = isinstance(result, firecheck.Review) and self._shows_warnings(result)
        if self._office and not is_check_on_screen:
            _tell_office(result, self._office, self.lang)
        if self.output is None:
            show(content)
            return
        write(content, self.output)
        show_written(self.output, self.lang, verdict, _stage_sentences(result, self.say))

    def _shows_warnings(self, result: Any) -> bool:
        """Whether the report itself puts the project's warnings on the screen."""
        is_text_on_screen = self.output is None and self.format is Format.text
        return is_text_on_screen and isinstance(result, firecheck.Review | Solution)


def _review_of(result: Any) -> Review | None:
    """Of a check or a letter."""
    review = result.review if isinstance(result, firecheck.Letter) else result
    return review if isinstance(review, firecheck.Review) else None


def _stage_sentences(result: Any, say: Wording) -> list[str]:
    """So that a verdict on the design alone is never read as one on the whole."""
    review = _review_of(result)
    if review is None or review.stage == "operation":
        return []
    from firecheck.reports.chapters.outline import Outline

    return list(Outline(review).stage_sentences(say))


def _tell_office(result: Any, office: Path, lang: Language) -> None:
    """What its confirmations need, which a letter and a signed verdict leave out."""
    review = _review_of(result)
    if review is None:
        return
    from firecheck.readers.supporting.confirmations import load_confirmations
    from firecheck.reports.chapters.confirmations import notes_to_office

    say = Wording(lang)
    say.confirmations = load_confirmations(office)
    for sentence in notes_to_office(review.packs, say):
        tell(sentence)


def _solution_of(result: Any) -> Solution | None:
    if isinstance(result, Solution):
        return result
    if hasattr(result, "review"):
        result = result.review
    return getattr(result, "solution", None)


def files_read(solution: Solution, packs: Iterable[PackInfo] = ()) -> list[str]:
    files = [digest.file for digest in solution.project.origin.files]
    for pack in packs:
        files += pack.files
    return files


def reporting(command: Command, output_option: object = OutputOption) -> Callable[..., None]:
    """A decorator that gives a command the options of a report. `output_option` names the report's file."""

    @wraps(command)
    def run(**arguments: Any) -> None:
        report_options = {name: arguments.pop(name) for name in _OPTIONS}
        report = Report(report_options)
        with guarded(report.lang), using_office(report_options["office"]):
            report.prepare(
                _paths_among(arguments.values()),
                is_named_by_o=output_option is OutputOption,
                may_be_marks=command.__name__ == "check",
            )
            status = command(report, **arguments)
        raise SystemExit(status or 0)

    # Typer reads a command's options from its signature and annotations.
    parameters = _parameters_of(command, output_option)
    vars(run)["__signature__"] = inspect.Signature(parameters)
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run


def reporting_to(output_option: object) -> Callable[[Command], Callable[..., None]]:
    """`reporting`, for a command whose report is named by another option than `-o`."""
    return partial(reporting, output_option=output_option)


def _parameters_of(command: Command, output_option: object) -> list[inspect.Parameter]:
    """The command's parameters after its Report, and then the options of a report."""
    _report, *parameters = inspect.signature(command).parameters.values()
    report_options = _OPTIONS | {"output": output_option}
    for name, option in report_options.items():
        parameters.append(inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=option))
    return parameters


def _paths_among(arguments: Iterable[object]) -> list[Path]:
    paths = []
    for argument in arguments:
        if isinstance(argument, Path):
            paths.append(argument)
        elif isinstance(argument, list):
            paths += [repeated for repeated in argument if isinstance(repeated, Path)]
    return paths
