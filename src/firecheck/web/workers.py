"""Runs each task in a process apart, so that a slow one blocks nobody and can be stopped."""

import asyncio
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import AsyncGenerator, Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

MEMORY = 4 * 2**30
_LOOK_EVERY = 0.02
_BEAT = 0.5


class ProgressStep(NamedTuple):
    """How a task is getting on. With no total, only that it is alive."""

    task: str
    done: int = 0
    total: int = 0


class Stopped(Exception):
    """The code is `busy`, `slow` or `died`."""


def _serve(pipe: Connection, work: Callable[..., Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))
    last = 0.0

    def progress(task: str, done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last > _BEAT / 2:
            last = time.monotonic()
            pipe.send(ProgressStep(task, done, total))

    with suppress(EOFError, OSError):
        while True:
            pipe.send(work(pipe.recv(), progress))


class _Worker:
    def __init__(self, work: Callable[..., Any]) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end, work), daemon=True)
        self.process.start()
        far_end.close()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Workers:
    def __init__(self, work: Callable[..., Any], count: int, seconds: float) -> None:
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        self._work, self._seconds = work, seconds
        self._idle: asyncio.Queue[_Worker] = asyncio.Queue()
        for _ in range(count):
            self._idle.put_nowait(_Worker(work))

    def stop(self) -> None:
        while not self._idle.empty():
            self._idle.get_nowait().stop()

    async def run(self, task: Any) -> AsyncGenerator[Any, None]:
        """Steps, and last the answer. If the caller leaves before that, the work stops. Raises Stopped."""
        turn, deadline, worker = asyncio.ensure_future(self._idle.get()), time.monotonic() + self._seconds, None
        answer = None
        try:
            while not (await asyncio.wait([turn], timeout=_BEAT))[0]:
                if time.monotonic() > deadline:
                    raise Stopped("busy")
                yield ProgressStep("waiting")
            worker, deadline = turn.result(), time.monotonic() + self._seconds
            await asyncio.to_thread(worker.pipe.send, task)
            beat = time.monotonic() + _BEAT
            while answer is None:
                if time.monotonic() > deadline:
                    raise Stopped("slow")
                if worker.pipe.poll():
                    message = await asyncio.to_thread(worker.pipe.recv)
                    answer, beat = None if isinstance(message, ProgressStep) else message, time.monotonic() + 4 * _BEAT
                    yield message
                elif time.monotonic() > beat:
                    beat = time.monotonic() + _BEAT
                    yield ProgressStep("")
                else:
                    await asyncio.sleep(_LOOK_EVERY)
        except (EOFError, OSError):
            raise Stopped("died") from None
        finally:
            worker = worker or (turn.result() if not turn.cancel() and not turn.cancelled() else None)
            if worker and answer is None:
                worker.stop()
                worker = _Worker(self._work)
            if worker:
                self._idle.put_nowait(worker)
