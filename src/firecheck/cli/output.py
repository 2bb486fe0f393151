"""Where reports and errors go, and the exit statuses."""

import os
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import typer

from firecheck.cli.options import Format
from firecheck.cli.streams import escaped_for, prepare_streams, send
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
    prepare_streams()
    try:
        yield
    except InputError as error:
        lines = error.describe(lang)
        tell(Wording(lang)("problems", n=lines.count("\n") + 1), lines)
        raise typer.Exit(BAD_INPUT) from None
    except Disagreement as error:
        say = Wording(lang)
        rows = [printable(say("difference", **difference._asdict())) for difference in error.differences]
        tell(say("disagreement"), *rows)
        raise typer.Exit(CRASH) from None
    except KeyboardInterrupt:
        raise typer.Exit(INTERRUPTED) from None
    except Exception as error:
        if os.environ.get("FIRECHECK_DEBUG"):
            tell(traceback.format_exc().rstrip())
        tell(Wording(lang)("crash"), printable(repr(error)))
        raise typer.Exit(CRASH) from None


def warn(warnings: Iterable[Problem], lang: Language) -> None:
    for warning in warnings:
        tell(warning.describe(lang))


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
    send(sys.stdout, _pieces(escaped_for(sys.stdout, text)))


def tell(*lines: str) -> None:
    """On standard error."""
    send(sys.stderr, [f"{line}\n" for line in lines])


def write(content: str | bytes, output: Path) -> None:
    if isinstance(content, bytes):
        write_whole([content], output)
    else:
        write_whole((piece.encode("utf-8", "backslashreplace") for piece in _pieces(content)), output)


def show_written(output: Path, lang: Language, verdict: str = "", scope: Iterable[str] = ()) -> None:
    """Tell the user which file was written, after the verdict and the sentences on its scope, if there is one."""
    say = Wording(lang)
    opening = [say(f"result.{verdict}") + ".", *scope] if verdict else []
    show(" ".join([*opening, say("written", file=printable(str(output)))]) + "\n")
