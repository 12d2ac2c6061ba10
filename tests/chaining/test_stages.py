from contextvars import ContextVar

import pytest

from whynotch.chaining.stages import side_by_side

COLOUR = ContextVar("colour", default="none")


def painting(colour, coats, diary):
    earlier = COLOUR.set(colour)
    try:
        for _ in range(coats):
            diary.append(COLOUR.get())
            yield
        return 1 / coats
    finally:
        COLOUR.reset(earlier)
        diary.append(f"{colour} done")


def test_each_takes_a_stage_in_its_own_context_and_results_keep_their_order():
    diary = []
    assert side_by_side([painting("red", 2, diary), painting("blue", 1, diary)]) == [0.5, 1]
    assert diary == ["red", "blue", "red", "blue done", "red done"]
    assert COLOUR.get() == "none"


def test_a_fault_ends_the_work_that_was_under_way():
    diary = []
    with pytest.raises(ZeroDivisionError):
        side_by_side([painting("red", 2, diary), painting("blue", 0, diary), painting("green", 1, diary)])
    assert diary == ["red", "blue done", "red done"]
