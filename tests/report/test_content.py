"""What the rationale says. Expected figures are worked out by hand from the cases."""

import re

import pytest
from report.prose import review, section, words
from support import utility

import whynotch
from whynotch.report.review import points_for_review

SECTIONS = [
    "Summary",
    "Scorecard",
    "Analysis",
    "What could change the outcome",
    "Scope and other considerations",
    "Inputs and their sources",
    "Dependency graph",
    "Audit trail",
    "Limitations",
    "Symbols and terms",
    "The record",
    "Sign-off",
]


def test_markdown_and_html_have_the_same_sections_in_the_same_order(rated):
    rating = rated("utilities-idaho-power-2022")
    assert re.findall(r"^## (.*)", rating.to_markdown(), re.MULTILINE) == SECTIONS
    assert re.findall(r"<h2[^>]*>(.*?)</h2>", rating.to_html()) == SECTIONS


def test_the_summary_gives_the_outcome_its_drivers_and_its_headroom(rated):
    summary = section(rated("utilities-idaho-power-2022"), "Summary")
    # 32.5% of the weight scores 6 and the rest 9, so the aggregate is 8.025, in the band from 7.5 to 8.5.
    assert "indicates Baa1 for Idaho Power Company, on an aggregate score of 8.025" in summary
    assert "helps most is regulatory framework, where both sub-factors score A" in summary
    assert "0.525 points from A3, one notch up, and 0.475 points from Baa2, one notch down" in summary
    # 12.5% × 2.025, 7.5% × 2.025, then 15% × 0.975 and 12.5% × 0.975.
    assert re.findall(r"\| ([+−][0-9.]+) \|", summary) == ["+0.25", "+0.25", "+0.15", "−0.15", "−0.12", "−0.12"]


def test_a_scorecard_with_nothing_to_rank_says_so_and_a_score_on_an_edge_says_so(rated):
    summary = section(whynotch.rate(utility()), "Summary")
    assert "Every factor scores alike" in summary
    assert "Main strengths" not in summary
    assert "exactly on the edge with Ba1, one notch down" in section(rated("midstream-tie"), "Summary")


def test_a_factor_gives_reasons_criteria_bands_and_the_trend(rated):
    analysis = section(rated("utilities-idaho-power-2022"), "Analysis")
    assert "“Nearly all customers are in one state.”\n\n> Criteria for Baa: Has one steady regulator" in analysis
    # (340.445 − 146.076) / 2,015.982 and (308.615 − 114.447) / 2,208.755.
    assert re.search(r"9\.2% over 2021 and 2022.*9% to 17%.*fell from 9\.6% in 2021 to 8\.8% in 2022", analysis)
    assert "On its own, 2022 would be in the Ba band" in analysis


def test_an_exception_is_explained_with_its_ratio_and_no_band_is_claimed(rated):
    rating = rated("midstream-negative-ebitda")
    (paragraph,) = [line for line in section(rating, "Analysis").splitlines() if line.startswith("Debt / EBITDA")]
    assert "scores Ca" in paragraph
    assert rating._rated.view.say(rating._rated.view.firings["debt_to_ebitda_score"]) in paragraph
    assert 'aria-label="Debt / EBITDA is' not in rating.to_html()


def test_an_interpolated_score_shows_the_ends_of_its_band(rated):
    # 497.6 / 132.1 is 3.767x, and the Ba band runs from 13.5 points at 2.5x to 10.5 at 5x.
    step = (
        words(rated("midstream-boardwalk-2009")).split("- EBITDA / interest expense score: 11.98")[1].split("\n- ")[0]
    )
    assert "runs evenly from 13.5 at 2.5x to 10.5 at 5.0x" in step


def test_the_trail_gives_formula_numbers_citation_and_what_did_not_apply(rated):
    trail = section(rated("utilities-idaho-power-2022"), "Audit trail")
    assert "That is: average of (340.445; 308.615) ÷ average of (2,015.982; 2,208.755)" in trail
    step = trail.split("- CFO pre-WC / debt category: Baa")[1].split("\n- ")[0]
    for text in ("That band is 13% to 22%", "Not applied: “no debt”", "Factor 4, Standard Grid"):
        assert text in step


def test_points_for_review_name_each_kind(rated):
    rating = rated("busy-utility")
    # 2,485 of cash flow over 13,950 of debt and three years of 280.9 + 72 for contracts.
    assert "21.97% in place of the computed 16.6%" in review(rating, "Override")
    assert "storm deferral" in review(rating, "Override")
    assert review(rating, "No reason") == "No reason is given for sufficiency of rates and returns."
    assert "interest expense" in review(rating, "No source")
    assert "multiple of the annual payment" in review(rating, "Default")
    assert "present value of payments" in review(rating, "Interpretation").lower()
    assert "rates are regulated" in review(rating, "Scope not checked")
    for point in points_for_review(rating._rated.view):
        assert point.text in section(rating, "Summary")
        assert point.text in " ".join(rating.to_text().split())


def test_a_well_sourced_case_is_not_nagged(rated):
    rating = rated("utilities-idaho-power-2022")
    assert not any(review(rating, kind) for kind in ("No reason", "No source", "Override", "Supplied", "Warning"))


def test_a_supplied_ratio_is_marked():
    case = utility()
    case["facts"]["debt_to_capitalization"] = "44%"
    del case["years"][2024]["capitalization"]
    rating = whynotch.rate(case)
    assert "debt / capitalization at 44%" in review(rating, "Supplied")
    assert "| 44% (supplied) | A |" in section(rating, "Scorecard")


def test_an_override_is_marked_on_the_cell_that_it_replaces():
    rating = whynotch.rate(utility(overrides={"cfo_to_debt_category": {"value": "A", "reason": "Rising."}}))
    assert "| CFO pre-WC / debt | 15% | A (override) |" in section(rating, "Scorecard")
    assert "override of CFO pre-WC / debt scores 6 points" in section(rating, "Summary")


def test_sub_factors_are_not_said_to_drive_an_aggregate_that_the_analyst_supplied():
    case = utility(years={})
    case["facts"]["preliminary_score"] = 8
    text = words(whynotch.rate(case))
    assert "was set by the analyst, so the sub-factors do not explain it" in text
    assert not re.search("helps most|constraint|Pull", text)


def test_a_supplied_score_is_shown_without_the_notching_that_it_skips(rated):
    facts = rated("networks-project")._rated.view.record["case"]["facts"]
    facts = {name: value for name, value in facts.items() if name not in ("structural_uplift", "cfads")}
    rating = whynotch.rate({"issuer": "Link", "methodology": "moodys-networks", "facts": facts | {"score": 7.5}})
    assert "indicates Baa1" in section(rating, "Summary")
    assert "uplift" not in section(rating, "Summary")


def test_a_waived_test_of_scope_is_shown_with_its_reason(rated):
    case = rated("holdco-midstream-appendix-b")._rated.view.record["case"]
    holdings = [case["holdings"][0] | {"ownership": "12%"}]
    rating = whynotch.rate(case | {"holdings": holdings, "waivers": {"stake_is_large_enough": "Control is shared."}})
    assert "“Control is shared.”" in review(rating, "Scope waived")
    assert "Waived: “Control is shared.”" in section(rating, "Scope and other considerations")


def test_the_committee_s_rating_gap_reason_and_checklist(rated):
    rating = rated("busy-utility")
    assert "assigned Baa3, one notch below the outcome" in section(rating, "Summary")
    assert "Wildfire liabilities" in section(rating, "Summary")
    checklist = section(rating, "Scope and other considerations")
    assert re.search(r"Liquidity.*eighteen months", checklist)
    assert re.search(r"Event risk.*Not answered", checklist)


def test_methods_for_contracts_stand_side_by_side(rated):
    analysis = section(rated("busy-utility"), "Analysis")
    # 6 × 40 and 6 × 12; ten years of 40 at 7%.
    for row in ("| Ridge gas plant | Prairie wind |", "| 240.0 | 72.0 |", "| 280.9 | – |", "| 310.0 | – |"):
        assert row in analysis


def test_over_weighting_shows_both_weights(rated):
    assert "| Standard weight | Weight |" in section(rated("networks-project"), "Scorecard")
    assert "Standard weight" not in section(rated("refining-valero-2009"), "Scorecard")


def test_one_rationale_covers_a_holder_and_its_operating_company(rated):
    rating = rated("holdco-minority-exhibit4")
    summary, scorecards = section(rating, "Summary"), section(rating, "How the outcome is reached")
    assert re.search(r"indicates B2 .* seven notches below .*Baa1", summary)
    assert "Baa2 for Operating Company (Ba1 when proportionally consolidated)" in summary
    assert "proposal" in words(rating).split("## Summary")[0]
    assert re.search(
        r"walk to the outcome.*### Operating Company .*3\.23x.*consolidated .*5\.07x", scorecards, re.DOTALL
    )


def test_triggers_and_five_assumptions(rated):
    text = section(rated("utilities-idaho-power-2022"), "What could change the outcome")
    # 0.525 to gain and 0.475 to lose, at 0.45 a category: two categories either way.
    assert "| CFO pre-WC / debt | 15.4% | 30% or more → A3 | below 5% → Baa2 |" in text
    assert text.split("five assumptions that matter most")[1].count("\n| ") == 1 + 5


@pytest.mark.parametrize("form", ["to_text", "to_markdown", "to_html"])
def test_a_what_if_is_marked_at_the_top_of_every_output(form):
    plain, changed = (getattr(whynotch.rate(utility(), what_if=change), form)() for change in (None, {"debt": 1500}))
    assert "what-if" in changed[: changed.index("Example Power")].lower()
    assert "total debt (2024) set to $1,500 million" in changed.replace("\\", "")
    assert "not the case as written" not in plain


def test_the_terminal_scorecard_lines_up_and_fits(rated):
    text = rated("utilities-idaho-power-2022").to_text()
    rows = [line for line in text.splitlines() if re.search(r"% +[69] +[01]\.\d{3}$", line)]
    assert len(rows) == 10
    assert len({len(row) for row in rows}) == 1
    assert re.search(r"CFO pre-WC / debt +15\.4% +Baa +15\.0% +9 +1\.350", text)


def test_a_small_change_makes_a_small_diff():
    case = utility()
    before = whynotch.rate(case).to_markdown().splitlines()
    case["years"][2024]["debt"] = {"value": 1000, "source": "Note 9"}
    after = whynotch.rate(case).to_markdown().splitlines()
    changed = [new for old, new in zip(before, after, strict=True) if old != new]
    assert len(changed) == 3, "the point for review, the input and the digest"
