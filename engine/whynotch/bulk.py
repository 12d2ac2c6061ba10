"""Rate many cases for their outcomes alone."""

import os
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from whynotch.cases.keys.forward import FORWARD
from whynotch.cases.reader import Source, read_case
from whynotch.chaining.compiled import Program, compile_plan
from whynotch.chaining.holdings import plan_for
from whynotch.chaining.layout_cache import LayoutCache, layout_cache_of
from whynotch.chaining.memory import inputs_of
from whynotch.chaining.run import Run, chain, goals
from whynotch.exact import Value, public
from whynotch.language.evaluate import EvaluationError
from whynotch.problems import CaseError
from whynotch.record.build import build_record
from whynotch.record.references import summarise_references
from whynotch.rulebook.library import Folders, Library, open_library

_CHUNK = 500  # cases in one task of an executor
_TASKS_AHEAD = 64


class Result(NamedTuple):
    """What `rate` would give, or else the error that it would raise."""

    outcome: str | None
    score: Fraction | None
    error: CaseError | None = None


class Outcomes(NamedTuple):
    main: Result
    forward: Result | None = None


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
        return rate_each(cases, library, allow_outside)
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


def rate_each(cases: Iterable[Source], library: Library, allow_outside: bool) -> Iterator[Result]:
    cache = layout_cache_of(library)
    for data in cases:
        yield (_by_layout(cache, data) or _rate_in_full(data, library, allow_outside))[0]


def outcomes_of(data: Source, library: Library, allow_outside: bool = False) -> Outcomes:
    return Outcomes(*_by_layout(layout_cache_of(library), data) or _rate_in_full(data, library, allow_outside))


def _by_layout(cache: LayoutCache, data: Source) -> tuple[Result, ...] | None:
    """The case's own result, and then any forward view's. A case whose forward view fails is refused."""
    if quick := cache.read(data):
        programs, inputs = quick[0].programs, quick[1]
        main = _by_compiled_code(programs[0], inputs[0])
        if main and len(programs) == 1:
            return (main,)
        if main and (forward := _by_compiled_code(programs[1], inputs[1])):
            return main, forward
    return None


def _by_compiled_code(program: Program, inputs: Iterable[Value]) -> Result | None:
    try:
        found = program(*inputs)
    except EvaluationError:
        return None
    return Result(public(found[0]), public(found[1])) if found else None


def _rate_in_full(data: Source, library: Library, allow_outside: bool) -> tuple[Result, ...]:
    try:
        case = read_case(data, library, allow_outside=allow_outside)
        if not any(part.problems for _, part in case.parts()):
            layout_cache_of(library).learn(data, case)
            if not (case.base or case.previous or case.peers or any(each.asked for each in case.alternatives.values())):
                plan = plan_for(case.shape())
                if found := _by_compiled_code(plan.prepared(compile_plan), inputs_of(plan, case)):
                    return (found,)
        run = chain(case)
        summarise_references(run.case, build_record)
    except CaseError as error:
        return (Result(None, None, error.with_traceback(None)),)
    return results_of(run)


def results_of(run: Run) -> tuple[Result, ...]:
    """The case's own, and then any forward view's."""
    runs = [run, run.alternatives[FORWARD]] if FORWARD in run.case.alternatives else [run]
    return tuple(Result(*(public(each.value(slot)) for slot in goals(each.plan))) for each in runs)
