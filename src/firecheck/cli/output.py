"""Where reports and errors go, and the exit statuses."""

import io
import os
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import typer

from firecheck.cli.options import Format
from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem, printable
from firecheck.models.results.review import Disagreement
from firecheck.reports.formats.registry import REPORT_FORMATS
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import write_whole

EXIT_STATUS = {"complies": 0, "fails": 1, "incomplete": 3}
BAD_INPUT = 2
CRASH = 70
INTERRUPTED = 130
_PIECE_LENGTH = 2**20


@contextmanager
def guarded(lang: Language) -> Iterator[None]:
    """Bad input ends in its problems, and a crash in a status that no verdict has."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        yield
    except InputError as error:
        lines = error.describe(lang)
        print(Wording(lang)("problems", n=lines.count("\n") + 1), lines, sep="\n", file=sys.stderr)
        raise typer.Exit(BAD_INPUT) from None
    except Disagreement as error:
        say = Wording(lang)
        rows = [printable(say("difference", **difference._asdict())) for difference in error.differences]
        print(say("disagreement"), *rows, sep="\n", file=sys.stderr)
        raise typer.Exit(CRASH) from None
    except KeyboardInterrupt:
        raise typer.Exit(INTERRUPTED) from None
    except Exception as error:
        if os.environ.get("FIRECHECK_DEBUG"):
            traceback.print_exc()
        print(Wording(lang)("crash"), printable(repr(error)), sep="\n", file=sys.stderr)
        raise typer.Exit(CRASH) from None


def warn(warnings: Iterable[Problem], lang: Language) -> None:
    for warning in warnings:
        print(warning.describe(lang), file=sys.stderr)


def format_for(chosen: Format | None, output: Path | None) -> Format:
    if chosen:
        return chosen
    if output is None or not output.suffix:
        return Format.text
    for name, report_format in REPORT_FORMATS.items():
        if output.suffix.lower() in report_format.suffixes:
            return Format(name)
    raise InputError([Invalid("unknown-output").at(Place(str(output)))])


def _pieces(text: str) -> Iterator[str]:
    """So that a large report is never held twice."""
    return (text[start : start + _PIECE_LENGTH] for start in range(0, len(text), _PIECE_LENGTH))


def show(text: str) -> None:
    try:
        sys.stdout.writelines(_pieces(text))
        sys.stdout.flush()
    except BrokenPipeError:  # the reader has seen enough; the status still stands
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def write(content: str | bytes, output: Path) -> None:
    if isinstance(content, bytes):
        write_whole([content], output)
    else:
        write_whole((piece.encode("utf-8", "backslashreplace") for piece in _pieces(content)), output)


def show_written(output: Path, lang: Language, verdict: str = "") -> None:
    """Tell the user which file was written, after the verdict if there is one."""
    say = Wording(lang)
    opening = say(f"result.{verdict}") + ". " if verdict else ""
    show(opening + say("written", file=printable(str(output))) + "\n")
