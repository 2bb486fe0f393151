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
    """A way to start an executor, and how many jobs that runs at once."""

    start: Callable[[], Executor]
    """It is called again whenever the executor breaks."""
    size: int


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, 60)


def _prepare_worker() -> None:
    """The parent answers Ctrl+C, and a worker ends with it however it ends."""
    gc.set_threshold(200_000, 5, 100)  # `_run_and_collect` collects between jobs, when little is alive
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if parent := multiprocessing.parent_process():
        threading.Thread(target=_end_with, args=[parent], daemon=True).start()


def _run_and_collect(work: Callable[[str], T], job: str) -> T:
    try:
        return work(job)
    finally:
        young_collections = gc.get_count()[1]
        gc.collect(generation=0 if young_collections < 200 else 2)


def _end_with(parent: BaseProcess) -> None:
    parent.join()
    os._exit(1)


@contextmanager
def local_pool(size: int | None) -> Iterator[Pool]:
    """Each process gets one core's worth of threads for its linear algebra."""

    def start() -> Executor:
        return ProcessPoolExecutor(size or cores(), multiprocessing.get_context("spawn"), _prepare_worker)

    unset = [name for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS") if name not in os.environ]
    os.environ.update(dict.fromkeys(unset, "1"))
    try:
        yield Pool(start, size or cores())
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
        yield Pool(start=lambda: client.get_executor(pure=False), size=sum(client.nthreads().values()))


def run_jobs(pool: Pool, work: Callable[[str], T], jobs: Iterable[str]) -> Iterator[tuple[str, T | BaseException]]:
    """In the order that they end. When an executor breaks, each job that it held is tried again alone."""
    pending = iter(jobs)
    suspects: deque[str] = deque()
    running: dict[Future[T], str] = {}
    executor = pool.start()
    alone = False
    try:
        while True:
            while len(running) < (1 if alone else 2 * pool.size):
                if suspects and running:
                    break
                alone = bool(suspects)
                job = suspects.popleft() if suspects else next(pending, None)
                if job is None:
                    break
                running[_submit(executor, work, job)] = job
            if not running:
                return
            finished = wait(running, return_when=FIRST_COMPLETED).done
            broke = any(isinstance(_error_of(future), BrokenExecutor) for future in finished)
            if broke:
                finished = wait(running).done
            for future in finished:
                job = running.pop(future)
                error = _error_of(future)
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


def _error_of(future: Future[T]) -> BaseException | None:
    return CancelledError() if future.cancelled() else future.exception()


def _submit(executor: Executor, work: Callable[[str], T], job: str) -> Future[T]:
    try:
        return executor.submit(_run_and_collect, work, job)
    except BrokenExecutor as error:
        future: Future[T] = Future()
        future.set_exception(error)
        return future
