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

MEMORY_BYTES = 4 * 2**30
_POLL_SECONDS = 0.02
_HEARTBEAT_SECONDS = 0.5


class ProgressStep(NamedTuple):
    """How a task is getting on. With no total, only that it is alive."""

    task: str
    done: int = 0
    total: int = 0


class Stopped(Exception):
    """The code is `busy`, `slow` or `died`."""


def _serve(pipe: Connection, work: Callable[..., Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.setpgid(0, 0)  # so that the reader of a drawing, which it may start, can be stopped with it
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    last_sent = 0.0

    def progress(task: str, done: int, total: int) -> None:
        nonlocal last_sent
        if time.monotonic() - last_sent > _HEARTBEAT_SECONDS / 2:
            last_sent = time.monotonic()
            pipe.send(ProgressStep(task, done, total))

    with suppress(EOFError, OSError):
        while True:
            task = pipe.recv()
            pipe.send(work(task, progress))


class _Worker:
    def __init__(self, work: Callable[..., Any]) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end, work), daemon=True)
        self.process.start()
        far_end.close()

    def stop(self) -> None:
        if sys.platform != "win32" and self.process.pid and self.process.is_alive():
            with suppress(OSError):  # it may not have its own group yet
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Workers:
    """A fixed number of processes, for which tasks wait their turn."""

    def __init__(self, work: Callable[..., Any], count: int, seconds: float) -> None:
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        self._work = work
        self._seconds = seconds
        self._idle: asyncio.Queue[_Worker] = asyncio.Queue()
        for _ in range(count):
            self._idle.put_nowait(_Worker(work))

    def stop(self) -> None:
        while not self._idle.empty():
            self._idle.get_nowait().stop()

    async def run(self, task: Any) -> AsyncGenerator[Any, None]:
        """Steps, and last the answer. If the caller leaves before that, the work stops. Raises Stopped."""
        turn = asyncio.ensure_future(self._idle.get())
        deadline = time.monotonic() + self._seconds
        worker = None
        answer = None
        try:
            while not await _comes_within(turn, _HEARTBEAT_SECONDS):
                if time.monotonic() > deadline:
                    raise Stopped("busy")
                yield ProgressStep("waiting")
            worker = turn.result()
            deadline = time.monotonic() + self._seconds
            await asyncio.to_thread(worker.pipe.send, task)
            next_heartbeat = time.monotonic() + _HEARTBEAT_SECONDS
            while answer is None:
                if time.monotonic() > deadline:
                    raise Stopped("slow")
                if worker.pipe.poll():
                    message = await asyncio.to_thread(worker.pipe.recv)
                    if not isinstance(message, ProgressStep):
                        answer = message
                    next_heartbeat = time.monotonic() + 4 * _HEARTBEAT_SECONDS
                    yield message
                elif time.monotonic() > next_heartbeat:
                    next_heartbeat = time.monotonic() + _HEARTBEAT_SECONDS
                    yield ProgressStep("")
                else:
                    await asyncio.sleep(_POLL_SECONDS)
        except (EOFError, OSError):
            raise Stopped("died") from None
        finally:
            if worker is None:
                worker = _give_up(turn)
            if worker is not None:
                self._release(worker, answered=answer is not None)

    def _release(self, worker: _Worker, *, answered: bool) -> None:
        """One that has not answered may still be at work, so a new one takes its place."""
        if not answered:
            worker.stop()
            worker = _Worker(self._work)
        self._idle.put_nowait(worker)


async def _comes_within(turn: asyncio.Future[_Worker], seconds: float) -> bool:
    done, _pending = await asyncio.wait([turn], timeout=seconds)
    return bool(done)


def _give_up(turn: asyncio.Future[_Worker]) -> _Worker | None:
    """Leave the queue. Gives the worker, if the turn had just come."""
    was_still_waiting = turn.cancel()
    if was_still_waiting or turn.cancelled():
        return None
    return turn.result()
