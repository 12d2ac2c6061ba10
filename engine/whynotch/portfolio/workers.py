"""Spread chunks of work over processes, and give the results back in order."""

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
_GC_THRESHOLD = 100_000  # Python's own costs time; a higher one costs memory in every worker


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(work: Callable[[Chunk], list[Done]], chunks: Iterable[Chunk], jobs: int) -> Generator[Done, None, None]:
    if jobs <= 1:
        for chunk in chunks:
            yield from work(chunk)
        return
    # Spawned, not forked: a fork would share the whole table, and then copy it page by page.
    spawn = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(min(jobs, _MOST_PROCESSES), spawn, _follow_the_parent)
    tasks: deque[Future[list[Done]]] = deque()
    try:
        for chunk in chunks:
            tasks.append(pool.submit(work, chunk))
            if len(tasks) > 3 * jobs:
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

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
