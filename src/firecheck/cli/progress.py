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
    shown: list[Any] = []

    def update(task: str, done: int, total: int) -> None:
        if not shown and time.monotonic() - started >= PATIENCE:
            from rich.console import Console
            from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

            columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn()
            bar = stack.enter_context(Progress(*columns, console=Console(stderr=True), transient=True))
            shown.extend((bar, bar.add_task("")))
        if shown:
            shown[0].update(
                shown[1], description=printable(Wording(lang)("searching", task=task)), completed=done, total=total
            )

    with ExitStack() as stack:
        yield update
