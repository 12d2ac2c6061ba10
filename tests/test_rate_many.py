"""`whynotch.rate_many`: order, errors, laziness and executors."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from fractions import Fraction
from itertools import cycle, islice
from multiprocessing import get_context

import pytest
from support import CASES, utility

import whynotch

GOOD = utility()
STRONG = utility(facts=GOOD["facts"] | {"market_position": "Aaa"})  # 9 - 10% * 8
BAD = utility(facts=GOOD["facts"] | {"market_position": "Baa2"})
BOOK = [GOOD, BAD, STRONG] * 400 + [CASES / "midstream-tie.yaml", "nowhere.yaml", None]
WANTED = [("Baa2", 9), (None, None), ("Baa1", Fraction(41, 5))] * 400 + [("Baa3", Fraction(21, 2))] + [(None, None)] * 2


@contextmanager
def dask_executor():
    from dask.distributed import Client, LocalCluster

    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(**options) as cluster, Client(cluster) as client:
        yield client.get_executor()


EXECUTORS = {
    "threads": lambda: ThreadPoolExecutor(2),
    "processes": lambda: ProcessPoolExecutor(2, get_context("spawn")),
    "dask": dask_executor,
}


def check(results):
    assert [(each.outcome, each.score) for each in results] == WANTED
    assert [isinstance(each.error, whynotch.CaseError) for each in results] == [not outcome for outcome, _ in WANTED]
    assert "market_position" in results[1].error.problems[0].message


def test_results_keep_their_order_and_a_bad_case_stops_nothing():
    check(list(whynotch.rate_many(BOOK)))


@pytest.mark.parametrize("name", EXECUTORS)
def test_any_executor_gives_the_same(name):
    with EXECUTORS[name]() as executor:
        check(list(whynotch.rate_many(iter(BOOK), executor=executor)))


def test_cases_are_read_only_as_they_are_needed():
    assert [each.outcome for each in islice(whynotch.rate_many(cycle([GOOD, STRONG])), 3)] == ["Baa2", "Baa1", "Baa2"]


BAD_VALUES = [-1, "lots", float("nan"), float("inf"), True, None, [1000], 1e300]


@pytest.mark.parametrize("value", [*BAD_VALUES, *({"value": each, "source": "Note 9"} for each in BAD_VALUES)])
def test_the_fast_path_refuses_what_rate_does(value):
    case = utility(years={2024: GOOD["years"][2024] | {"debt": value}})
    first, second = whynotch.rate_many([GOOD, case])
    assert (first.error, second.outcome) == (None, None)
    assert "debt" in str(second.error)


@pytest.mark.parametrize("note", [{"sorce": "Note 9"}, {"source": ["Note 9"]}, {"reason": "x" * 20_001}])
def test_the_fast_path_checks_sources_and_reasons(note):
    case = utility(facts=GOOD["facts"] | {"market_position": {"value": "Baa"} | note})
    first, second = whynotch.rate_many([GOOD, case])
    assert (first.error, second.outcome) == (None, None)
    assert next(iter(note)) in str(second.error)


def test_one_case_is_not_taken_for_several():
    with pytest.raises(TypeError, match="use rate"):
        whynotch.rate_many(GOOD)


@pytest.mark.parametrize(
    "value", [0.001, 0.0005, 0.1 + 0.2, 1234.567, 1234.5675, 8.2, 999_999_999_999.999, 1e12 + 0.1, 123456789012345.6]
)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_float_is_read_as_it_is_written_once_the_layout_is_known(value, sign):
    whynotch.rate(GOOD)
    case = utility(years={2024: GOOD["years"][2024] | {"cfo_pre_wc": sign * value}})
    assert whynotch.rate(case).values["cfo_pre_wc"] == Fraction(repr(sign * value))
