"""Runs a native reader in a process of its own, so that a damaged file cannot bring this one down."""

import pickle
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem


def read_apart(module: str, path: Path) -> Any:
    """What `read_file(path)` of that module returns. Raises its InputError, or one that says how it ended."""
    place = Place(str(path))
    command = [sys.executable, "-P", "-m", __name__, module, str(path)]
    try:
        ended = subprocess.run(command, capture_output=True, stdin=subprocess.DEVNULL, timeout=limits.READER_SECONDS)
    except subprocess.TimeoutExpired:
        raise InputError([Invalid("drawing-too-slow", limit=limits.READER_SECONDS).at(place)]) from None
    if ended.returncode != 0:
        last_line = ended.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise InputError([Invalid("drawing-damaged", reason=last_line or ended.returncode).at(place)])
    content, problems = pickle.loads(ended.stdout)
    if problems:
        raise InputError(problems)
    return content


def _serve(module: str, file: str) -> None:
    import os

    answer = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints stays out of the answer
    _limit_memory()
    outcome: tuple[Any, tuple[Problem, ...]]
    try:
        outcome = import_module(module).read_file(Path(file)), ()
    except InputError as error:
        outcome = None, error.problems
    with answer:
        pickle.dump(outcome, answer)


def _limit_memory() -> None:
    """Where the system can. A damaged count in a file may ask for any amount."""
    if sys.platform == "linux":
        import resource

        _, most = resource.getrlimit(resource.RLIMIT_DATA)
        if most == resource.RLIM_INFINITY or most > limits.READER_BYTES:
            resource.setrlimit(resource.RLIMIT_DATA, (limits.READER_BYTES, most))


if __name__ == "__main__":
    _serve(*sys.argv[1:])
