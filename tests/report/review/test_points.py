"""Points for review. Expected figures are worked out from the cases."""

import re

import pytest
from report.prose import review, section, words
from support import utility

import whynotch
from whynotch.audit.headroom.triggers import Headroom
from whynotch.report.review import points_for_review, warnings_of


def test_a_well_sourced_case_is_not_nagged(rated):
    rating = rated("utilities-idaho-power-2022")
    assert not any(review(rating, kind) for kind in ("No reason", "No source", "Override", "Supplied", "Warning"))


def test_a_waived_test_of_scope_is_shown_with_its_reason(rated):
    case = rated("holdco-midstream-appendix-b")._rated.view.record["case"]
    holdings = [case["holdings"][0] | {"ownership": "12%"}]
    rating = whynotch.rate(case | {"holdings": holdings, "waivers": {"stake_is_large_enough": "Control is shared."}})
    assert "“Control is shared.”" in review(rating, "Scope waived")
    assert "Waived: “Control is shared.”" in section(rating, "Scope and other considerations")


def test_a_stand_in_is_a_point_for_review(rated):
    assert "depreciation and amortization of $203.1 million" in review(rated("midstream-boardwalk-2009"), "Stand-in")
    assert review(rated("midstream-negative-ebitda"), "Stand-in") == ""


def test_a_reason_does_not_pass_for_a_figures_source():
    figures = {name: {"value": value, "source": "Annual report"} for name, value in utility()["years"][2024].items()}
    figures["dividends"] = {"value": figures["dividends"]["value"], "reason": "An estimate."}
    case = utility(years={2024: figures})
    assert "No source is given for dividends." in words(whynotch.rate(case))
    assert "No source is given for dividends." in words(whynotch.rate(case, what_if={"debt": 900}))


@pytest.mark.parametrize("form", ["to_text", "to_markdown", "to_html"])
def test_a_what_if_is_marked_at_the_top_of_every_output(form):
    plain, changed = (getattr(whynotch.rate(utility(), what_if=change), form)() for change in (None, {"debt": 1500}))
    assert "what-if" in changed[: changed.index("Example Power")].lower()
    assert "total debt (2024) set to $1,500 million" in changed.replace("\\", "")
    assert "not the case as written" not in plain


def test_a_what_if_gives_labels_and_units():
    text = words(whynotch.rate(utility(), what_if={"cfo_to_debt": 0.3, "business_risk": "low"}))
    assert "It was run with CFO pre-WC / debt set to 30% and business risk set to low." in text


def overridden(**values):
    return utility(overrides={name: {"value": value, "reason": "A one-off."} for name, value in values.items()})


def ranked(rating):
    return points_for_review(rating._rated.view, rating._rated.found(Headroom))


def test_points_name_each_kind_and_every_one_is_printed(rated):
    rating = rated("busy-utility")
    # 2,485 of cash flow over 13,950 of debt and three years of 280.9 + 72 for contracts.
    assert "21.97%, in place of the computed 16.6%" in review(rating, "Override")
    assert "storm deferral" in review(rating, "Override")
    assert review(rating, "No reason") == "No reason is given for sufficiency of rates and returns."
    assert "interest expense" in review(rating, "No source")
    assert "multiple of the annual payment" in review(rating, "Default")
    assert "present value of payments" in review(rating, "Interpretation").lower()
    assert "rates are regulated" in review(rating, "Scope not checked")
    assert "ten of the committee's questions unanswered" in review(rating, "Checklist")
    for point in ranked(rating):
        assert point.text in words(rating)
        assert point.text in " ".join(rating.to_text().split())


def test_an_override_says_what_the_outcome_would_be_without_it():
    # 31% is Aa, six points better on 15% of the weight: 9 − 0.9.
    rating = whynotch.rate(overridden(cfo_to_debt="31%"))
    assert "Without it the outcome would be Baa2, one notch lower, on a score of 9." in ranked(rating)[0].text
    assert "without that it would be Baa2, one notch lower" in section(rating, "Summary")


def test_each_of_two_overrides_has_its_own_effect_and_the_larger_leads():
    # 30% is Aa too, on 7.5% of the weight: 9 − 0.9 − 0.45.
    found = ranked(whynotch.rate(overridden(debt_to_capitalization="30%", cfo_to_debt="31%")))
    assert [(point.notches, float(point.points)) for point in found[:3]] == [(1, 1.35), (1, 0.9), (0, 0.45)]
    assert "Without any of them the outcome would be Baa2" in found[0].text
    assert "would be Baa2, one notch lower, on a score of 8.55" in found[1].text
    assert "would still be Baa1, on a score of 8.1 in place of 7.65" in found[2].text


def test_a_cap_that_bit_gives_its_effect(rated):
    # Financial policy of A is held to Baa: three points on 10% of the weight.
    (cap,) = [point for point in ranked(rated("midstream-negative-ebitda")) if point.kind == "Cap"]
    assert float(cap.points) == 0.3
    assert review(rated("midstream-boardwalk-2009"), "Cap") == ""


def test_a_notch_taken_by_default_leads_and_is_said_once(rated):
    found = ranked(rated("three-stakes"))
    assert "default of 1 notch is used. Without it the outcome would be Ba3, one notch higher." in found[0].text
    assert [point.text for point in found[1:] if point.kind == "Default"] == [
        "For North Pipeline and Gulf Storage, the rulebook's default is used: "
        "“Is a master limited partnership (MLP)” (no)."
    ]


def test_a_choice_within_a_range_is_no_stand_in(rated):
    assert review(rated("holdco-minority-exhibit4"), "Stand-in") == ""


def test_warnings_that_are_alike_are_said_once(rated):
    (warning,) = [text for text in warnings_of(rated("kentucky-ppa-sp")._rated.view) if "no capacity payments" in text]
    assert "all customers; and Solar, 75 MW" in warning


def test_a_changed_window_is_a_point(rated):
    assert "one period alone, where the methodology averages 3" in review(rated("period-one-year"), "From the case")
    assert "rest on" not in review(rated("period-forward"), "Periods")
    assert "rest on 2021 and 2022 alone" in review(rated("utilities-idaho-power-2022"), "Periods")


def test_a_warning_that_only_the_forecasts_raise_says_so():
    case = utility()
    case["years"]["2025F"] = case["years"][2024] | {"cfo_pre_wc": -10}
    assert review(whynotch.rate(case), "Warning").startswith("In the forward view: ")


@pytest.mark.parametrize("change", [{"what_if": {"cfo_pre_wc": 37.5}}, {"scale": {"cfo_pre_wc": "25%"}}])
def test_a_what_if_that_an_override_would_hide_says_so_at_the_top(change):
    top = " ".join(whynotch.rate(overridden(cfo_to_debt="31%"), **change).to_text().split("Example Power")[0].split())
    assert re.search("overrid.*CFO pre-WC / debt|CFO pre-WC / debt.*overrid", top)


def test_a_reading_behind_an_adjustment_names_it_once(rated):
    assert "Captive finance unit taken out: the source" in review(rated("rule-sp-captive-prior-debt"), "Interpretation")
