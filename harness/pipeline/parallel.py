"""Spreading work over the cores, in chunks."""

import itertools
import multiprocessing
import multiprocessing.connection
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from harness.errors import MachineTrouble

_T = TypeVar("_T")
_Item = TypeVar("_Item")

_MIN_CHUNK = 20

_work: Callable[[Any, int], Any]  # a worker's, which it gets once


def chunk_sizes(total: int, jobs: int, largest: int) -> Iterator[int]:
    """Large at first, as each costs a start of every engine; then smaller, so that workers end together."""
    smallest = max(_MIN_CHUNK, min(largest // 4, total // (jobs * 4)))
    while True:
        size = min(largest, max(smallest, 2 * total // (3 * jobs)))
        yield size
        total -= size


def in_chunks(
    work: Callable[[list[_Item], int], _T], cases: Iterable[_Item], sizes: Iterator[int], jobs: int
) -> Iterator[_T]:
    """The results of `work(chunk, threads)` in the order of the cases, with few chunks in memory."""
    remaining = iter(cases)
    later = iter(lambda: list(itertools.islice(remaining, next(sizes))), [])
    first = list(itertools.islice(later, 2))
    chunks = itertools.chain(first, later)
    if jobs == 1 or len(first) < 2:
        yield from (work(chunk, jobs) for chunk in chunks)
        return
    # A forked worker need not import anything again, the calling program included.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(jobs, context, _start_worker, (work,))
    pending: deque[Future[_T]] = deque()
    try:
        for chunk in chunks:
            pending.append(pool.submit(_do, chunk))
            while len(pending) > jobs * 2 or (pending and pending[0].done()):
                yield _first_result(pending)
        while pending:
            yield _first_result(pending)
    except BrokenProcessPool:
        raise MachineTrouble("one of fndiff's worker processes was killed") from None
    finally:
        if pending:
            _abandon(pool, set(multiprocessing.active_children()) - others)
        else:
            pool.shutdown(cancel_futures=True)


def _first_result(pending: deque[Future[_T]]) -> _T:
    result = pending[0].result()
    pending.popleft()  # only now, since it is still pending if the wait is interrupted
    return result


def _abandon(pool: Any, workers: Iterable[BaseProcess]) -> None:
    """A worker may die in mid-message. The pool waits for the rest while our own end of the pipe is open."""
    own_ends = pool._result_queue._writer, pool._call_queue._reader
    pool.shutdown(wait=False, cancel_futures=True)
    for worker in workers:
        worker.kill()
    for end in own_ends:
        with suppress(OSError):  # the pool may be closing it too
            end.close()


def _do(chunk: object) -> Any:
    return _work(chunk, 1)


def _start_worker(work: Callable[[Any, int], Any]) -> None:
    """The main process alone decides what Ctrl-C means, and a worker never outlives it."""
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def follow_parent() -> None:
        parent = multiprocessing.parent_process()
        if parent:
            multiprocessing.connection.wait([parent.sentinel])
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()
