"""A figure as the sum of its lines and adjustments."""

import pytest
from cases.small import FIGURES, holder_of, record_of, refusal, with_years

import whynotch

BONDS = {"label": "Bonds", "value": 900, "source": "Page 84"}
PENSIONS = {"label": "Pensions", "value": 300, "adjustment": "yes", "reason": "Treated as debt."}


def built(*parts, **noted):
    return with_years(years={2024: FIGURES | {"debt": {"parts": list(parts), **noted}}})


def test_the_sum_is_scored_and_the_reported_lines_are_an_alternative():
    rating = whynotch.rate(built(BONDS, PENSIONS, {"label": "Costs of issue", "value": "(20)"}, value="1180"))
    assert (rating.values["debt"], rating.alternatives["reported"].values["debt"]) == (1180, 880)


def test_with_no_adjustment_there_is_no_reported_alternative():
    assert whynotch.rate(built(BONDS)).alternatives == {}


def test_a_held_cases_adjustments_count():
    rating = whynotch.rate(holder_of(built(BONDS, PENSIONS)))
    assert rating.alternatives["reported"].values["holdings[1].case.debt"] == 900


def test_parts_tell_the_decimal_mark_and_replay():
    record = record_of(built(BONDS | {"value": "1.200"}, PENSIONS | {"value": "0,5"}))
    assert record["values"]["debt"] == 1200.5
    assert record_of(record) == record


def test_a_total_added_up_in_binary_is_accepted():
    assert (
        whynotch.rate(built(BONDS | {"value": 0.1}, BONDS | {"value": 0.2}, value=0.1 + 0.2)).values["debt"] * 10 == 3
    )


def test_scale_moves_the_reported_figure_too():
    rating = whynotch.rate(built(BONDS, PENSIONS), scale={"debt": "110%"})
    assert (rating.values["debt"], rating.alternatives["reported"].values["debt"]) == (1320, 990)


@pytest.mark.parametrize(
    ("case", "says"),
    [
        (built(BONDS, PENSIONS, value=1201), "add up to 1200, but its value is given as 1201"),
        (built(BONDS, PENSIONS | {"reason": None}), '"Pensions" to debt needs a reason'),
        (built(BONDS | {"label": ""}), "has no label"),
        (built(BONDS | {"value": None}), "value is missing"),
        (built(BONDS | {"value": "lots"}), "not a number"),
        (built(BONDS | {"value": "€900"}), "currency"),
        (built(BONDS | {"value": -1}), "must be at least 0"),
        (built(BONDS, PENSIONS | {"adjustment": "maybe"}), "yes or no"),
        (built(BONDS | {"sorce": "Page 1"}), "Did you mean source?"),
        (built(900, 300), "parts is a list"),
        (with_years(2024, overrides={"scored_debt": {"parts": [BONDS], "reason": "A."}}), "cannot have parts"),
    ],
)
def test_refusals(case, says):
    assert says in refusal(case)
