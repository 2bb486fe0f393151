"""Runs jobs through an Executor, a few at a time. A worker that dies costs only the job that killed it."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    CancelledError,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import contextmanager
from multiprocessing.process import BaseProcess
from typing import NamedTuple, TypeVar

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid

T = TypeVar("T")


class Pool(NamedTuple):
    start: Callable[[], Executor]
    """It is called again whenever the executor breaks."""
    size: int


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else min(os.cpu_count() or 1, 60)


def _prepare() -> None:
    """The parent answers Ctrl+C, and a worker ends with it however it ends."""
    gc.set_threshold(200_000, 5, 100)  # `_tidily` collects between jobs, when little is alive to go through
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if parent := multiprocessing.parent_process():
        threading.Thread(target=_end_with, args=[parent], daemon=True).start()


def _tidily(work: Callable[[str], T], job: str) -> T:
    try:
        return work(job)
    finally:
        gc.collect(0 if gc.get_count()[1] < 200 else 2)


def _end_with(parent: BaseProcess) -> None:
    parent.join()
    os._exit(1)


@contextmanager
def local_pool(size: int | None) -> Iterator[Pool]:
    """Each process gets one core's worth of threads for its linear algebra."""
    unset = [name for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS") if name not in os.environ]
    os.environ.update(dict.fromkeys(unset, "1"))
    try:
        yield Pool(
            lambda: ProcessPoolExecutor(size or cores(), multiprocessing.get_context("spawn"), _prepare),
            size or cores(),
        )
    finally:
        for name in unset:
            del os.environ[name]


@contextmanager
def cluster_pool(address: str) -> Iterator[Pool]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError([Invalid("no-cluster").at(Place("--scheduler"))]) from None
    try:
        client = Client(address, timeout=15, set_as_default=False)
        client.wait_for_workers(1, timeout=60)
    except (OSError, ValueError) as error:
        raise InputError([Invalid("no-scheduler", address=address, reason=error).at(Place("--scheduler"))]) from None
    with client:
        yield Pool(lambda: client.get_executor(pure=False), sum(client.nthreads().values()))


def results(pool: Pool, work: Callable[[str], T], jobs: Iterable[str]) -> Iterator[tuple[str, T | BaseException]]:
    """In the order that they end. When an executor breaks, each job that it held is tried again alone."""
    pending, suspects, running = iter(jobs), deque[str](), dict[Future[T], str]()
    executor, alone = pool.start(), False
    try:
        while True:
            while len(running) < (1 if alone else 2 * pool.size):
                if suspects and running:
                    break
                alone = bool(suspects)
                if (job := suspects.popleft() if suspects else next(pending, None)) is None:
                    break
                running[_submitted(executor, work, job)] = job
            if not running:
                return
            done = wait(running, return_when=FIRST_COMPLETED).done
            broke = any(not each.cancelled() and isinstance(each.exception(), BrokenExecutor) for each in done)
            for future in wait(running).done if broke else done:
                job, error = running.pop(future), CancelledError() if future.cancelled() else future.exception()
                if isinstance(error, BrokenExecutor) and not alone:
                    suspects.append(job)
                else:
                    yield job, error or future.result()
            if broke:
                executor.shutdown(wait=False)
                executor = pool.start()
    finally:
        for future in running:
            future.cancel()
        executor.shutdown(wait=not running)


def _submitted(executor: Executor, work: Callable[[str], T], job: str) -> Future[T]:
    try:
        return executor.submit(_tidily, work, job)
    except BrokenExecutor as error:
        future: Future[T] = Future()
        future.set_exception(error)
        return future
