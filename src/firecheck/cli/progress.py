"""A progress bar for long work, on a terminal only."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from firecheck.models.phrase import Language
from firecheck.models.problems import printable
from firecheck.reports.wording.wording import Wording

PATIENCE = 0.5
"""Seconds before it shows."""


@contextmanager
def progress_bar(lang: Language) -> Iterator[Callable[[str, int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    started = time.monotonic()
    bar: Any = None
    bar_task: Any = None

    def update(task: str, done: int, total: int) -> None:
        nonlocal bar, bar_task
        if bar is None:
            if time.monotonic() - started < PATIENCE:
                return
            bar = stack.enter_context(_new_bar())
            bar_task = bar.add_task("")
        description = printable(Wording(lang)("searching", task=task))
        bar.update(bar_task, description=description, completed=done, total=total)

    with ExitStack() as stack:
        yield update


def _new_bar() -> Any:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

    return Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        transient=True,
    )
