"""Spreading work over the cores, in chunks."""

import itertools
import multiprocessing
import multiprocessing.connection
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from harness.errors import MachineTrouble
from harness.runner.pipeline import Bench

_T = TypeVar("_T")
_Item = TypeVar("_Item")

MAX_CHUNK = {"batch": 8000, "isolated": 20, "file": 200}
_MIN_CHUNK = 20


def chunk_sizes(total: int, jobs: int, mode: str) -> Iterator[int]:
    """Large at first, as each costs a start of every engine; then smaller, so that workers end together."""
    largest = MAX_CHUNK[mode]
    smallest = max(_MIN_CHUNK, min(largest // 8, total // (jobs * 4)))
    while True:
        size = min(largest, max(smallest, 2 * total // (3 * jobs)))
        yield size
        total -= size


def in_chunks(
    work: Callable[[Bench, list[_Item], int], _T],
    bench: Bench,
    cases: Iterable[_Item],
    sizes: Iterator[int],
    jobs: int,
) -> Iterator[_T]:
    """The results of `work` in the order of the cases, with only a few chunks in memory at a time."""
    remaining = iter(cases)
    later = iter(lambda: list(itertools.islice(remaining, next(sizes))), [])
    first = list(itertools.islice(later, 2))
    chunks = itertools.chain(first, later)
    if jobs == 1 or len(first) < 2:
        yield from (work(bench, chunk, jobs) for chunk in chunks)
        return
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    pending: deque[Future[_T]] = deque()
    try:
        for chunk in chunks:
            pending.append(pool.submit(work, bench, chunk, 1))
            while len(pending) > jobs * 2 or (pending and pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenProcessPool:
        raise MachineTrouble("one of fndiff's worker processes was killed") from None
    finally:
        workers = set(multiprocessing.active_children()) - others
        pool.shutdown(wait=not pending, cancel_futures=True)
        for worker in workers:
            worker.kill()


def _start_worker() -> None:
    """The main process alone decides what Ctrl-C means, and a worker never outlives it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            multiprocessing.connection.wait([parent.sentinel])
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
