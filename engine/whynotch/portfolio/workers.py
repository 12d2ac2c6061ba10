"""Spread chunks of work over processes, and give the results back in order."""

import atexit
import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import TypeVar

from whynotch.problems import CaseError

Chunk = TypeVar("Chunk")
Done = TypeVar("Done")
_MOST_PROCESSES = 61  # as on Windows
_IN_HAND = 2  # chunks, for each worker
_MOST_WAITING = 12  # chunks for each job, done or not, behind one that is slow
_GC_THRESHOLD = 100_000  # Python's own costs time; a higher one costs memory in every worker


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(work: Callable[[Chunk], list[Done]], chunks: Iterable[Chunk], jobs: int) -> Generator[Done, None, None]:
    """This process is one of the `jobs`: it takes a chunk itself whenever the others have enough in hand."""
    if jobs <= 1:
        for chunk in chunks:
            yield from work(chunk)
        return
    # Spawned, not forked: a fork would share the whole table, and then copy it page by page.
    others, spawn = min(jobs - 1, _MOST_PROCESSES), multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(others, spawn, _follow_the_parent)
    tasks: deque[Future[list[Done]]] = deque()
    try:
        for chunk in chunks:
            if sum(not task.done() for task in tasks) < _IN_HAND * others:
                tasks.append(pool.submit(work, chunk))
            else:
                tasks.append(Future())
                tasks[-1].set_result(work(chunk))
            while tasks and (tasks[0].done() or len(tasks) > _MOST_WAITING * jobs):
                yield from tasks.popleft().result()
        while tasks:
            yield from tasks.popleft().result()
    except BrokenProcessPool:
        raise CaseError("A worker process was stopped, perhaps for lack of memory. Try fewer --jobs.") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_the_parent() -> None:
    """The parent alone answers Ctrl-C, and no worker outlives it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(_GC_THRESHOLD)
    atexit.register(gc.freeze)  # nothing needs collecting on the way out

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
