"""Rate many cases for their outcomes alone."""

import os
from collections import deque
from collections.abc import Hashable, Iterable, Iterator
from concurrent.futures import Executor, Future
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from whynotch.cases.layout import ValuesReader, layout_of, values_reader
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.run import chain, goals
from whynotch.chaining.straight import Program, compile_plan
from whynotch.exact import public
from whynotch.language.evaluate import EvaluationError
from whynotch.problems import CaseError
from whynotch.rulebook.library import Folders, Library, open_library

_CHUNK = 500  # cases in one task of an executor
_TASKS_AHEAD = 64
_MOST_LAYOUTS = 1_000


class Result(NamedTuple):
    """What `rate` would give, or else the error that it would raise."""

    outcome: str | None
    score: Fraction | None
    error: CaseError | None = None


def rate_many(
    cases: Iterable[Source], *, rules: Folders = None, allow_outside: bool = False, executor: Executor | None = None
) -> Iterator[Result]:
    """Yield a result for each case, in order and with no trace. A bad case does not stop the rest.

    With a `concurrent.futures` executor, the cases go to its workers in chunks.
    """
    if isinstance(cases, str | os.PathLike | dict):
        raise TypeError("rate_many takes several cases. For one, use rate.")
    library = open_library(rules)
    if executor is None:
        return _rate_each(cases, library, allow_outside)
    return _rate_apart(iter(cases), [str(folder.resolve()) for folder in library.folders], allow_outside, executor)


def _rate_apart(cases: Iterator[Source], rules: list[str], allow_outside: bool, executor: Executor) -> Iterator[Result]:
    tasks: deque[Future[list[Result]]] = deque()
    try:
        while chunk := list(islice(cases, _CHUNK)):
            tasks.append(executor.submit(_rate_chunk, chunk, rules, allow_outside))
            if len(tasks) >= _TASKS_AHEAD:
                yield from tasks.popleft().result()
        while tasks:
            yield from tasks.popleft().result()
    finally:
        for task in tasks:
            task.cancel()


def _rate_chunk(cases: list[Source], rules: list[str], allow_outside: bool) -> list[Result]:
    return list(rate_many(cases, rules=rules, allow_outside=allow_outside))


@lru_cache(maxsize=16)
def _lanes(library: Library) -> dict[Hashable, tuple[ValuesReader, Program] | None]:
    """By layout, how to read and rate the cases that have it."""
    return {}


def _rate_each(cases: Iterable[Any], library: Library, allow_outside: bool) -> Iterator[Result]:
    lanes = _lanes(library)
    for data in cases:
        layout = layout_of(data)
        try:
            lane = lanes.get(layout)
            found = lane and lane[1](*lane[0](data))
        except ValueError:
            found = None
        yield Result(found[0], public(found[1])) if found else _rate_in_full(data, layout, library, allow_outside)


def _rate_in_full(data: Any, layout: Hashable, library: Library, allow_outside: bool) -> Result:
    try:
        case = read_case(data, library, allow_outside=allow_outside)
        cases, found = dict(case.parts()), None
        if not any(part.problems for part in cases.values()):
            plan, lanes = plan_for(case.shape()), _lanes(library)
            program = plan.prepared(compile_plan)
            if layout is not None and lanes.get(layout) is None and not case.held:
                if len(lanes) >= _MOST_LAYOUTS:
                    lanes.clear()
                reader = values_reader(data, case, [slot.entry for slot in plan.inputs])
                lanes[layout] = reader and (reader, program)
            with suppress(EvaluationError):
                found = program(*(cases[slot.frame.case_prefix].entries[slot.entry].value for slot in plan.inputs))
        if found is None:
            run = chain(case)
            found = [run.value(slot) for slot in goals(run.plan)]
    except CaseError as error:
        return Result(None, None, error.with_traceback(None))
    return Result(*map(public, found))
