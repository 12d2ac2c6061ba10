"""A walk works out again only what has turned, and knows what holds at a breakpoint itself."""

import operator

import pytest

from whynotch.audit.headroom.curve import Curve
from whynotch.exact import Q


def test_only_the_comparison_that_turns_is_made_again():
    curve = Curve.beyond(Q(1), 1)
    for slot, edge in enumerate((Q(5), Q(3), Q(0))):
        curve.watch.begin(slot)
        assert (curve < edge) == (edge > 1)
    assert curve.watch.next_turn(None) == (2, True)
    assert curve.watch.move_to(Q(2))[0] == [1]


@pytest.mark.parametrize("compare", [operator.lt, operator.le, operator.gt, operator.ge, operator.eq])
@pytest.mark.parametrize("power", [1, 2, 3])
def test_it_knows_which_side_an_edge_itself_belongs_to(compare, power):
    curve = raised = Curve.beyond(Q(1), 1)
    for _ in range(power - 1):
        raised *= curve
    edge, watch = Q(3) ** power, curve.watch
    watch.begin(0)
    before = compare(raised, edge)
    assert watch.next_turn(None) == (2, True)
    _, as_before = watch.move_to(Q(2))
    watch.begin(0)
    past = compare(raised, edge)
    assert not as_before or before == compare(edge, edge)
    assert watch.tied == (past != compare(edge, edge))


def test_comparisons_with_one_irrational_root_turn_together():
    """Found from two places, the square root of two is given with different last digits."""
    curve = Curve.beyond(Q(0), 1)
    for slot, distance in enumerate((Q(0), Q(4, 3))):
        curve.watch.move_to(distance)
        curve.watch.begin(slot)
        assert curve * curve < 2
    distance, exact = curve.watch.next_turn(None)
    assert not exact
    assert 2 < distance**2 < 2 + Q(1, 10**16)
    assert curve.watch.move_to(distance)[0] == [0, 1]
