"""Long work in stages, so that many cases can each take one stage before any takes the next.

A stage's code is then still in the processor's cache for the next case.
"""

from collections import deque
from collections.abc import Generator, Iterable
from contextvars import copy_context
from typing import TypeVar

Done = TypeVar("Done")
Staged = Generator[None, None, Done]  # it yields at the end of each stage, and returns what it has made


def finished(work: Staged[Done]) -> Done:
    (done,) = side_by_side([work])
    return done


def side_by_side(works: Iterable[Staged[Done]]) -> list[Done]:
    """In the order given. Each has a context of its own, so a house style that one is within is not another's."""
    waiting = deque((at, work, copy_context()) for at, work in enumerate(works))
    done: dict[int, Done] = {}
    try:
        while waiting:
            at, work, context = waiting[0]
            try:
                context.run(next, work)
                waiting.rotate(-1)
            except StopIteration as end:
                done[at] = end.value
                waiting.popleft()
    finally:
        for _, work, context in waiting:
            context.run(work.close)
    return [done[at] for at in sorted(done)]
