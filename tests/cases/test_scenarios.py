"""Scenarios, `--scale`, and what each does to overrides."""

from fractions import Fraction

import pytest
from cases.small import FIGURES, dropped_in, holder_of, record_of, refusal, with_years

import whynotch
from whynotch.cases.alternatives import without_override
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain
from whynotch.rulebook.library import open_library

CONTRACT = {"method": "annual_times_six", "annual_payment": 10}


def stressed(case, **changes):
    return case | {"scenarios": {"Down": {"reason": "A bad year.", **changes}}}


def values(case, **changes):
    return whynotch.rate(stressed(case, **changes)).alternatives["Down"].values


def overridden(case, **facts):
    return case | {"overrides": {key: {"value": value, "reason": "A view."} for key, value in facts.items()}}


def test_a_bare_name_is_every_year_and_changes_are_set_then_scale_then_add():
    found = values(with_years(2023, 2024), add={"debt": 7}, scale={"debt@2024": "110%"}, set={"debt": 2000})
    assert (found["debt@2023"], found["debt@2024"]) == (2007, 2207)


@pytest.mark.parametrize("factor", ["120%", "1.2", 1.2, "1.2x", "120 %", Fraction(6, 5)])
def test_ways_to_write_a_factor(factor):
    assert values(with_years(2024), scale={"debt": factor})["debt"] == 1200


def test_items_of_a_list_one_or_all():
    case = with_years(2024)
    case["facts"]["ppas"] = [CONTRACT, CONTRACT]
    assert values(case, scale={"ppas[2].annual_payment": "200%"})["ppa_debt"] == 180
    assert values(case, scale={"ppas.annual_payment": "200%"})["ppa_debt"] == 240
    assert values(case, set={"ppas": [CONTRACT]})["ppa_debt"] == 60


def test_a_held_cases_facts_and_overrides():
    case = holder_of(overridden(with_years(2024), cfo_to_debt="30%"))
    changes = {"scale": {"holdings[1].case.cfo_pre_wc": "50%"}, "add": {"debt": 1}}
    found = values(case, **changes)
    assert (found["holdings[1].case.cfo_to_debt"], found["debt"]) == (Fraction(75, 1000), 101)
    assert dropped_in(stressed(case, **changes), "Down") == [("holdings[1].case.cfo_to_debt", "override")]
    assert dropped_in(stressed(case, add={"debt": 1}), "Down") == []
    assert whynotch.rate(case).alternatives["no_overrides"].values["holdings[1].case.cfo_to_debt"] == Fraction(15, 100)


def test_from_the_forward_view():
    case = with_years(2024, "2025F", "2026F", forward={"facts": {"market_position": "Ba"}, "reason": "A closure."})
    found = values(case, base="forward", scale={"debt@2026": "150%"})
    assert (found["market_position"], found["debt@2025"], found["debt@2026"]) == ("Ba", 1000, 1500)


@pytest.mark.parametrize(
    ("changes", "dropped"),
    [
        ({"scale": {"cfo_pre_wc": "90%"}}, ["cfo_to_debt"]),
        ({"scale": {"debt@2023": "90%"}}, ["cfo_to_debt"]),
        ({"scale": {"ppas[1].annual_payment": "90%"}}, ["cfo_to_debt", "ppa_debt@2024"]),
        ({"scale": {"debt@2020": "90%"}}, []),  # before the years that are averaged
        ({"scale": {"dividends": "90%"}}, []),
        ({"scale": {"cfo_pre_wc": "90%"}, "set": {"cfo_to_debt": "10%"}}, []),  # stated anew
    ],
)
def test_only_overrides_whose_inputs_change_are_dropped(changes, dropped):
    case = overridden(with_years(2020, 2023, 2024), cfo_to_debt="30%", ppa_debt=90)
    case["facts"]["ppas"] = [CONTRACT]
    assert [fact for fact, _ in dropped_in(stressed(case, **changes), "Down")] == dropped


def test_a_supplied_ratio_is_worked_out_again():
    case = with_years(2024)
    case["facts"]["cfo_to_debt"] = "15%"
    assert values(case, scale={"debt": "150%"})["cfo_to_debt"] == Fraction(1, 10)


def test_one_override_alone_can_be_left_out():
    case = overridden(with_years(2024), ppa_debt=500, cfo_to_debt="40%")
    case["facts"]["ppas"] = [CONTRACT]
    run = chain(without_override(read_case(case, open_library()), "ppa_debt@2024"))
    assert [run.value(run.plan.by_id[key]) for key in ("ppa_debt@2024", "cfo_to_debt")] == [60, Fraction(2, 5)]


def test_a_scenario_needs_no_committee_to_agree_with_it():
    case = stressed(with_years(2024, committee={"rating": "Baa2"}), scale={"cfo_pre_wc": "10%"})
    assert whynotch.rate(case).alternatives["Down"].outcome != "Baa2"


def test_scale_is_a_marked_what_if_that_reaches_every_view_and_replays():
    case = overridden(with_years(2024, "2025F"), cfo_to_debt="30%")
    record = record_of(stressed(case, add={"debt": 1}), scale={"debt": "150%"})
    assert record["what_if"] == {"debt": {"scale": "150%"}}
    assert record["values"]["cfo_to_debt"] == 0.1
    assert [record["alternatives"][name]["values"]["debt"] for name in ("forward", "Down")] == [1500, 1501]
    assert record_of(record) == record


def test_scale_can_name_one_forecast():
    rating = whynotch.rate(with_years(2024, "2025F"), scale={"debt@2025": "150%"})
    assert (rating.values["debt"], rating.alternatives["forward"].values["debt"]) == (1000, 1500)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"scale": {"dept": "90%"}}, "Did you mean debt?"),
        ({"scale": {"debt": 85}}, "ambiguous"),
        ({"scale": {"debt": "90%", "Total debt": "90%"}}, "named twice"),
        ({"scale": {"debt": "+10%"}}, "has a sign"),
        ({"scale": {"debt": "-10%"}}, "has a sign"),
        ({"scale": {"debt": None}}, "value is missing"),
        ({"scale": {"market_position": "90%"}}, "use set"),
        ({"scale": {"cfo_to_debt": "90%"}}, "it is worked out"),
        ({"scale": {"revenue": "90%"}}, "does not give it"),
        ({"scale": {"debt@2021": "90%"}}, "has only 2024"),
        ({"scale": {"debt@2025": "90%"}}, "add base: forward"),
        ({"scale": {"ppas[1].annual_payment": "90%"}}, "no ppas[1]"),
        ({"add": {"debt": -2000}}, "must be at least 0"),
        ({"add": {"debt": "€5"}}, "currency"),
        ({"add": {"debt": "5%"}}, "percentage"),
        ({"set": {"market_position": "good"}}, "not allowed"),
        ({"set": {"committee_rating": "A1"}}, "only figures and judgements"),
        ({"set": {"outcome": "A1"}}, "always worked out"),
        ({"sacle": {"debt": "90%"}}, "Did you mean scale?"),
        ({"scale": {"debt": "90%"}, "base": "Upside"}, "not a base"),
        ({"scale": {"debt": "90%"}, "reason": None}, "needs a reason"),
        ({}, "changes nothing"),
    ],
)
def test_refusals(changes, says):
    assert says in refusal(stressed(with_years(2024, "2025F"), **changes))


@pytest.mark.parametrize("name", ["forward", "Reported", "No overrides", "no_overrides"])
def test_reserved_names(name):
    assert "reserved" in refusal(with_years(2024, scenarios={name: {"reason": "A.", "add": {"debt": 1}}}))


def test_a_scenario_leaves_the_case_as_it_was():
    case = with_years(years={2024: FIGURES})
    assert whynotch.rate(stressed(case, scale={"debt": "300%"})).values == whynotch.rate(case).values


def test_a_deep_trough_is_not_taken_for_a_slip_of_a_thousand_times():
    record = record_of(stressed(with_years(2023, 2024), scale={"cfo_pre_wc@2024": "0.1%"}))
    assert record["warnings"] == record["alternatives"]["Down"]["warnings"] == []


@pytest.mark.parametrize("name", [None, float("nan")])
def test_an_empty_cell_of_a_data_frame_is_no_name(name):
    assert "needs a name" in refusal(with_years(2024, scenarios={name: {"reason": "A.", "add": {"debt": 1}}}))
