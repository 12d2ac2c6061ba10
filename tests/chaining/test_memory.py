"""New shapes of case do not pile up."""

import gc
import weakref

import pytest
from support import ENGINES, utility

import whynotch
from whynotch.cases.reader import read_case
from whynotch.chaining.holdings import plan_for
from whynotch.record.outline import outline_of
from whynotch.record.stencil import stencils_for
from whynotch.rulebook.library import open_library


@pytest.mark.parametrize("engine", ENGINES)
def test_the_cache_of_layouts_keeps_no_plan_alive(engine):
    case = utility(units="thousands", years={1999: utility()["years"][2024]})
    for _ in range(2):  # the second time, its layout is known
        whynotch.rate(case, engine).to_json()
        list(whynotch.rate_many([case]))
    plan = weakref.ref(plan_for(read_case(case, open_library()).shape()))
    for cache in (plan_for, outline_of, stencils_for):
        cache.cache_clear()
    gc.collect()
    assert plan() is None
    assert whynotch.rate(case, engine).outcome == "Baa2"
