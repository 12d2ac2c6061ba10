"""The factors, their workings and the exhibits. Expected figures are worked out from the cases."""

import re

from report.prose import section, words
from support import utility

import whynotch
from whynotch.report.forms.seal import page_faults


def test_an_exception_is_explained_with_its_ratio_and_no_band_is_claimed(rated):
    rating = rated("midstream-negative-ebitda")
    (paragraph,) = [line for line in section(rating, "Factors").splitlines() if line.startswith("Debt / EBITDA")]
    assert "n.m. (not meaningful, because it divides by negative EBITDA), scored as Ca" in paragraph
    assert rating._rated.view.say(rating._rated.view.firings["debt_to_ebitda_score"]) in paragraph
    assert 'aria-label="Debt / EBITDA is' not in rating.to_html()


def test_methods_for_contracts_stand_side_by_side(rated):
    analysis = section(rated("busy-utility"), "Exhibits")
    # 6 × 40 and 6 × 12; ten years of 40 at 7%.
    for row in ("| Ridge gas plant | Prairie wind |", "| 240 | 72 |", "| 280.9 | – |", "| 310 | – |"):
        assert row in analysis


def test_a_ratio_past_the_endpoint_is_not_said_to_be_placed_in_its_band(rated):
    # −25 / 40 is below the endpoint of 0x in Exhibit 2, note 3.
    text = section(rated("midstream-negative-ebitda"), "Factors")
    assert "(below 0.5x). That is past the end of the linear scale, so it takes the end's 20.5 points." in text


def test_an_overridden_category_is_told_in_one_sentence():
    override = {"debt_to_capitalization_category": {"value": "A", "reason": "New equity."}}
    text = section(whynotch.rate(utility(overrides=override)), "Factors")
    assert " 50%, scored as A. The category of A is the analyst's override of the computed Baa." in text


def test_a_rounded_score_is_given(rated):
    # (6 × 4,200 + 12 × 1,100 + 9 × 1,700) / 7,000.
    assert "business profile score of 7.67 rounds to 8." in section(rated("three-stakes"), "Factors")


def test_the_figures_that_contracts_change_are_shown(rated):
    # 5,000 + 6 × 12 + 40 × 7.0236, the ten-year annuity at 7%.
    assert re.search(r"\| Debt as scored \|.* 5,352\.9 \|", section(rated("busy-utility"), "Summary"))


def test_a_choice_is_shown_by_its_name_everywhere(rated):
    rating = rated("busy-utility")
    assert "Method (Ridge gas plant): net present value." in words(rating)
    assert "Applies because: Method [net present value]\n" in words(rating)
    assert not re.search("npv|times.six", re.sub("· rule .*", "", words(rating)))
    assert page_faults(rating.to_html()) == []
    assert rating.values["ppas[1].method"] == "npv"


def test_a_factor_gives_reasons_bands_and_a_last_period_in_another_band(rated):
    factors = section(rated("utilities-idaho-power-2022"), "Factors")
    assert "Market position: Baa. Reason: “About 95% of retail revenue comes from one state.”" in factors
    # (340.445 − 146.076 + 308.615 − 114.447) / (2,015.982 + 2,208.755), and (308.615 − 114.447) / 2,208.755.
    assert (
        "9.2% over 2021 and 2022, in the Baa band (9% to 17%). For 2022 alone it is 8.8%, which would be in the Ba"
        in factors
    )
    assert "Market position, criteria for Baa:" in section(rated("utilities-idaho-power-2022"), "Workings")


def test_a_factor_is_stronger_or_weaker_in_the_scorecards_own_direction(rated):
    factors = section(rated("own-bank-borrower"), "Factors")
    assert re.search(r"People.*100 points, stronger than the aggregate", factors)
    assert re.search(r"Behaviour.*10 points, weaker than the aggregate", factors)
