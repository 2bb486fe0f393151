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
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import write_whole

STATUS = {"complies": 0, "fails": 1, "incomplete": 3}
BAD_INPUT = 2
CRASH = 70
INTERRUPTED = 130
_SUFFIXES = {f".{each.value}": each for each in Format} | {".txt": Format.text, ".htm": Format.html}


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
        rows = [printable(say("difference", **each._asdict())) for each in error.differences]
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
    for each in warnings:
        print(each.describe(lang), file=sys.stderr)


def format_for(chosen: Format | None, output: Path | None) -> Format:
    if chosen or output is None or not output.suffix:
        return chosen or Format.text
    if output.suffix.lower() not in _SUFFIXES:
        raise InputError([Invalid("unknown-output").at(Place(str(output)))])
    return _SUFFIXES[output.suffix.lower()]


def _pieces(text: str) -> Iterator[str]:
    """So that a large report is never held twice."""
    return (text[start : start + 2**20] for start in range(0, len(text), 2**20))


def show(text: str) -> None:
    try:
        sys.stdout.writelines(_pieces(text))
        sys.stdout.flush()
    except BrokenPipeError:  # the reader has seen enough; the status still stands
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def write(content: str | bytes, output: Path) -> None:
    data = (
        [content]
        if isinstance(content, bytes)
        else (piece.encode("utf-8", "backslashreplace") for piece in _pieces(content))
    )
    write_whole(data, output)


def written(output: Path, lang: Language, verdict: str = "") -> None:
    say = Wording(lang)
    show((verdict and f"{say(f'result.{verdict}')}. ") + say("written", file=printable(str(output))) + "\n")
