"""Sentences that a reviewer could be misled by. Expected figures are worked out from the cases."""

import json
import re

import pytest
from report.prose import review, section, words
from support import CASES, trial_case, utility, write_rulebook

import whynotch
from whynotch.report.media import as_markdown, as_mermaid
from whynotch.report.seal import page_faults

SENSITIVITY = "What could change the outcome"


def foreign_network_holder():
    """A holder in millions of euros, with 40% of a network in thousands of pounds."""
    judgements = ("regulatory_stability", "asset_ownership", "cost_recovery", "revenue_risk", "capital_program")
    figures = {"debt": 600_000, "cash": 0, "interest_expense": 30_000, "dividends": 20_000, "ffo": 70_000}
    network = {
        "issuer": "Grid",
        "methodology": "moodys-networks",
        "currency": "GBP",
        "units": "thousands",
        "facts": dict.fromkeys((*judgements, "financial_policy"), "A") | {"usd_rate": 1.27},
        "years": {2024: figures | {"fixed_assets": 1_000_000}},
    }
    return {
        "issuer": "Holder",
        "methodology": "moodys-minority-holdco",
        "currency": "EUR",
        "facts": {"influence": "strong", "stability": "high", "financial_policy": "Ba", "usd_rate": 1.08},
        "years": {2024: {"debt": 100, "cash": 20, "interest_expense": 4, "dividends": 2}},
        "holdings": [{"ownership": "40%", "rating": "Baa1", "case": network}],
    }


def test_a_judgement_that_cannot_be_moved_alone_is_not_said_to_have_no_effect(rated):
    # Exhibit 2 gives 2 notches for moderate influence and high stability, and a range of more for lower stability.
    text = section(rated("holdco-minority-exhibit3"), SENSITIVITY)
    assert "No value of stability" not in text
    assert re.search("Some other values of stability of distributions .* cannot be tested alone", text)
    assert "| Influence on the operating company | moderate | strong → Ba2 | not all tested |" in text


def test_the_nearest_figure_may_be_one_value_of_a_series(rated):
    # The third year's 120 over debt service of 100 is exactly the 1.2x at which Baa starts.
    text = section(rated("networks-project"), SENSITIVITY)
    assert "the nearest is cash flow available for debt service (CFADS), value 3: below $120 million" in text
    assert "(CFADS), value 3 | $120 million |" in text


def test_the_figure_that_a_paragraph_names_is_in_the_table(rated):
    # A dollar of either year counts alike, so the year with more CFO has to move by the smaller share.
    text = section(rated("utilities-idaho-power-2022"), SENSITIVITY)
    assert "the nearest is CFO before working capital (2021)" in text
    assert "| CFO before working capital (2021) | $340.445 million |" in text


def test_a_search_among_the_holders_own_figures_says_so():
    assert "Of the holder's own figures" in section(whynotch.rate(foreign_network_holder()), SENSITIVITY)


def test_negative_leverage_is_not_said_to_recover_by_rising():
    answer = whynotch.headroom(CASES / "midstream-negative-ebitda.yaml").data
    assert "debt_to_ebitda" in [each["fact"] for each in answer["set_aside"]]
    assert "debt_to_ebitda" not in [each["fact"] for each in answer["triggers"]]


def test_an_amount_and_its_copy_in_dollars_are_one_assumption():
    ranked = [each["fact"] for each in whynotch.headroom(CASES / "midstream-negative-ebitda.yaml").data["assumptions"]]
    assert "net_ppe@2024" in ranked
    assert "net_ppe_usd" not in ranked


def test_a_ratio_past_the_endpoint_is_not_said_to_be_placed_in_its_band(rated):
    # −25 / 40 is below the endpoint of 0x in Exhibit 2, note 3.
    text = section(rated("midstream-negative-ebitda"), "Analysis")
    assert "(below 0.5x). That is past the end of the linear scale, so it takes the end's 20.5 points." in text


def test_a_category_that_is_not_the_band_or_the_judgement_is_marked(rated):
    assert "| RCF / net debt | 15% | B (exception) |" in words(rated("networks-net-cash"))
    assert "| RCF / net debt (15% · B · exception) |" in section(rated("networks-net-cash"), "Summary")
    assert "| Financial policy | A | Baa (capped) |" in words(rated("midstream-negative-ebitda"))
    assert "(exception)" not in words(rated("utilities-idaho-power-2022"))


def test_an_overridden_category_is_told_in_one_sentence():
    override = {"debt_to_capitalization_category": {"value": "A", "reason": "New equity."}}
    text = section(whynotch.rate(utility(overrides=override)), "Analysis")
    assert " 50%, and scores A. The category of A is the analyst's override of the computed Baa." in text


def test_the_summary_tells_factors_from_sub_factors_and_explains_pull(rated):
    # Cost recovery pulls 25% × 0.975, and financial strength 40% × 0.4125.
    text = section(rated("utilities-idaho-power-2022"), "Summary")
    assert "The one that hurts most is ability to recover costs" in text
    assert "A sub-factor's pull is its weight times" in text


def test_a_scorecard_that_does_not_make_the_outcome_says_so(rated):
    text = section(rated("three-stakes"), "Summary")
    assert "(Ba1, as the analyst gives it)" in text
    assert re.search(r"Its own scorecard indicates \w+, which does not enter the arithmetic", text)
    assert "does not enter" not in section(rated("utilities-idaho-power-2022"), "Summary")


def test_a_rounded_score_is_given(rated):
    # (6 × 4,200 + 12 × 1,100 + 9 × 1,700) / 7,000.
    assert "business profile score of 7.67 rounds to 8." in section(rated("three-stakes"), "Analysis")


def test_a_stand_in_is_a_point_for_review(rated):
    assert "depreciation and amortization of $203.1 million" in review(rated("midstream-boardwalk-2009"), "Stand-in")
    assert review(rated("midstream-negative-ebitda"), "Stand-in") == ""


def test_defaults_and_warnings_that_are_alike_are_said_once(rated):
    assert review(rated("three-stakes"), "Default") == (
        "Not given, so the rulebook's default is used: structural subordination (1 notch). "
        "For North Pipeline and Gulf Storage: “Is a master limited partnership (MLP)” (no)."
    )
    warning = review(rated("kentucky-ppa-sp"), "Warning")
    assert warning.count("With no capacity payments") == 1
    assert "all customers; and Solar, 75 MW" in warning


def test_the_figures_that_contracts_change_are_shown(rated):
    # 5,000 + 6 × 12 + 40 × 7.0236, the ten-year annuity at 7%.
    assert re.search(r"\| Debt as scored \|.* 5,352\.9 \|", section(rated("busy-utility"), "Analysis"))


def test_a_choice_is_shown_by_its_name_everywhere(rated):
    rating = rated("busy-utility")
    assert "the analyst's choice is “net present value”" in words(rating)
    assert "Applies because: Method [net present value]\n" in words(rating)
    assert not re.search("npv|times.six", re.sub("· rule .*", "", words(rating)))
    assert page_faults(rating.to_html()) == []
    assert rating.values["ppas[1].method"] == "npv"


def test_a_name_for_no_choice_is_refused(tmp_path):
    rules = "section: S\ninputs:\n  kind: {label: Kind, choices: [a, b], names: {c: see}}\n"
    with pytest.raises(whynotch.RulebookError, match="c is not one of the choices of kind"):
        whynotch.rate(trial_case(kind="a"), rules=[write_rulebook(tmp_path, rules)])


def test_a_what_if_gives_labels_and_units():
    text = words(whynotch.rate(utility(), what_if={"cfo_to_debt": 0.3, "business_risk": "low"}))
    assert "It was run with CFO pre-WC / debt set to 30% and business risk set to low." in text


def test_a_conversion_gives_its_rates_and_cites_no_source():
    rating = whynotch.rate(foreign_network_holder())
    assert re.search(r"amounts are in GBP thousands\. .* at 1\.27 .* for GBP and 1\.08 .* for EUR\.", words(rating))
    # 600 × 1.27 / 1.08.
    entry = words(rating).split("Total debt, in the holder's money (2024): EUR 705.6 million")[1].split("\n- ")[0]
    assert "Cited: the currencies, units and exchange rates of the case" in entry
    conversions = [each for each in json.loads(rating.to_json())["firings"] if each["mechanism"] == "conversion"]
    assert {each["document"] for each in conversions} == {""}


def test_a_value_that_the_held_scorecard_lacks_is_traced_to_its_override():
    override = {"holdings[1].stake_financial_policy": {"value": "Ca", "reason": "A restructuring is near."}}
    with pytest.raises(whynotch.CaseError) as refused:
        whynotch.rate(foreign_network_holder() | {"overrides": override})
    assert str(refused.value).endswith(
        "holdings[1].stake_financial_policy (Financial policy as scored) is Ca, but moodys-networks-2022 has no Ca "
        "for “Financial policy”. Give one of Aaa, Aa, A, Baa, Ba, B, Caa."
    )


def test_tests_in_the_trail_are_sentences(rated):
    trail = section(rated("midstream-boardwalk-2009"), "Audit trail")
    assert "gives “Depreciation and amortization” and the case does not give “Maintenance capex”" in trail
    assert re.search(r"Not applied: the cap, .* Financial policy \[Ba\] is better than Baa", trail)
    assert "Not applied: “zero EBITDA”, which would apply if" in trail
    trail = section(rated("utilities-idaho-power-2022"), "Audit trail")
    assert "“supplied negative”, which could apply only if “Debt / capitalization” is not worked out" in trail


def test_a_rule_whose_value_the_analyst_gave_is_not_said_not_to_arise(rated):
    # The case gives its own 4 notches for influence and stability.
    note = section(rated("holdco-minority-exhibit4"), "Audit trail").split("neither passed nor failed")[1]
    assert "Influence and stability" not in note


def test_why_gives_a_band_its_unit_and_states_the_score_once():
    text = " ".join(whynotch.why(CASES / "midstream-boardwalk-2009.yaml").to_text().replace("│", "").split())
    assert "band for B: US$100 to US$500 million." in text
    assert "- Aggregate score:" not in text


def test_verify_tells_headings_of_one_name_apart(rated):
    page = rated("utilities-idaho-power-2022").to_html().replace("A settled state", "A shaky state", 2)
    assert page_faults(page) == [
        f"The page's text was edited under the heading “Regulatory framework” in “{title}”."
        for title in ("Analysis", "Inputs and their sources")
    ]


def test_verify_says_what_to_do_with_markdown(rated, tmp_path):
    (path := tmp_path / "rationale.md").write_text(rated("midstream-tie").to_markdown(), encoding="utf-8")
    with pytest.raises(whynotch.CaseError, match="Verify the HTML or JSON that was saved with it"):
        whynotch.verify(path)


@pytest.mark.parametrize("text", ["2022-12-31", "sha256:" + "0a" * 32])
def test_a_date_or_a_digest_can_be_copied_from_the_markdown(text):
    assert as_markdown(text) == text


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("Redirection TB", "Redirection#32;TB"),
        ("fa:fa-car", "fa#58;#8203;fa-car"),
        ("$$x", "#36;#8203;#36;x"),
        ("\ufb02°", "\ufb02#8203;#176;"),
    ],
)
def test_mermaid_finds_no_setting_or_mathematics_in_a_name(text, label):
    assert as_mermaid(text) == label


def test_a_reason_does_not_pass_for_a_figures_source():
    figures = {name: {"value": value, "source": "Annual report"} for name, value in utility()["years"][2024].items()}
    figures["dividends"] = {"value": figures["dividends"]["value"], "reason": "An estimate."}
    case = utility(years={2024: figures})
    assert "No source is given for dividends." in words(whynotch.rate(case))
    assert "No source is given for dividends." in words(whynotch.rate(case, what_if={"debt": 900}))
