"""Page one. Expected figures are worked out from the cases."""

import re

import pytest
import yaml
from report.prose import section, words
from support import TRICKY, utility

import whynotch
from whynotch.report.blocks import Chart, Level, Point
from whynotch.report.pictures.chart import plotted
from whynotch.report.pictures.shapes import Dot, Stroke


def summary(rating):
    return section(rating, "Summary")


def ranking(rating, title):
    table = summary(rating).split(f"| {title}")[1].split("\n\n")[0]
    return [row.split(" | ")[0].removeprefix("| ") for row in table.strip().splitlines()[2:]]


def test_it_gives_the_outcome_now_and_forward_and_the_ratings(rated):
    text = " ".join(rated("larkfield").to_text().split())
    assert (
        "outcome: Baa1 (not a credit rating) Forward view: Baa2 (on forecasts for 2026F to 2028F; one notch lower)"
        in text
    )
    assert "Committee's rating: Baa1 (negative outlook; the same as the outcome) Previous rating: A3" in text
    assert text.count("Lower the rating to Baa1 from A3") == 1
    assert "The analyst's recommendation. Lower the rating" in summary(rated("larkfield"))


def test_a_long_recommendation_is_whole_in_the_narrative():
    rating = whynotch.rate(utility(narrative={"Recommendation": "Affirm.\n\n" + "It has reasons. " * 80}))
    assert "Affirm. (It continues under" in summary(rating)
    assert section(rating, "The analyst's view").count("It has reasons.") == 80


def test_key_indicators_have_the_analysts_labels_and_mark_forecasts(rated):
    text = summary(rated("period-forward"))
    assert re.search("2022 .* 2024 .* LTM Sep 2025 .*Forecast: 2025F .*Forecast: 2026F", text)
    # 1,400, 1,380 and 1,420 over 6,100; 1,300 / 6,400; 900 / 6,900; 760 / 7,500.
    assert "| CFO pre-WC / debt | 23.0% | 22.6% | 23.3% | 20.3% | 13.04% | 10.1% |" in text


def test_the_leading_ratio_is_drawn_against_its_trigger(rated):
    chart = re.search('<figure class="chart".*?</figure>', rated("utilities-idaho-power-2022").to_html(), re.DOTALL)[0]
    assert "CFO pre-WC / debt" in chart
    assert "Trigger for Baa2: 13%" in chart


def test_an_overridden_ratio_is_not_left_to_pass_for_the_one_scored(rated):
    assert "For CFO pre-WC / debt, the scorecard uses the analyst's 21.97%." in summary(rated("busy-utility"))


def test_strengths_and_constraints_are_relative_and_ranked_by_pull(rated):
    # 32.5% of the weight scores 6 and the rest 9: 12.5% and 7.5% of 2.025, then 15% and 12.5% of 0.975.
    rating = rated("utilities-idaho-power-2022")
    assert "indicates Baa1 for Idaho Power Company, on an aggregate score of 8.025 (lower is stronger)" in summary(
        rating
    )
    assert ranking(rating, "Relative strengths")[2] == "Debt / capitalization"
    assert ranking(rating, "Relative constraints")[0] == "CFO pre-WC / debt"
    assert re.findall(r"\| ([+−][0-9.]+) \|", section(rating, "Workings"))[:3] == ["+0.25", "+0.25", "+0.15"]
    assert "Relative" not in summary(whynotch.rate(utility()))


def test_a_score_where_higher_is_better_is_read_that_way(rated):
    rating = rated("own-bank-borrower")
    assert "score of 62 (higher is stronger)" in summary(rating)
    assert ranking(rating, "Relative strengths") == ["Management"]
    assert ranking(rating, "Relative constraints") == ["Account conduct", "Debt service cover"]


def test_a_knock_out_leads_and_the_score_is_not_said_to_give_the_outcome():
    rating = whynotch.rate(TRICKY / "own-bank-borrower.yaml", rules=TRICKY / "own-bank", what_if={"days_past_due": 95})
    assert "An exception decides the outcome. Arrears of 95 days" in summary(rating)
    assert "is 1, which does not come from its score of 62" in summary(rating)
    assert "Relative" not in summary(rating)


def test_an_exception_that_decided_a_score_leads(rated):
    text = summary(rated("networks-net-cash"))
    assert text.index("Exceptions decide two scores. Cash exceeds debt but RCF") < text.index("The scorecard indicates")
    assert ranking(rated("networks-net-cash"), "Relative constraints")[0] == "RCF / net debt"


@pytest.mark.parametrize(
    ("name", "figure", "why"),
    [("networks-net-cash", "−30%", "net debt"), ("refining-distressed", "120%", "average capitalization")],
)
def test_a_ratio_with_no_meaning_has_its_reason_and_no_figure_outside_the_trail(rated, name, figure, why):
    assert f"n.m.: not meaningful, because the ratio divides by negative {why}" in summary(rated(name))
    assert figure not in words(rated(name)).split("# Annex")[0]
    assert figure in section(rated(name), "Audit trail")


def test_nothing_is_ranked_on_a_scorecard_that_does_not_enter_the_outcome(rated):
    text = words(rated("three-stakes"))
    assert "(Ba1, as the analyst gives it) and comes out three notches lower" in text
    assert re.search(r"Its own scorecard indicates \w+, but does not enter the outcome", text)
    assert not re.search("Relative|Pull", text)
    assert "than the aggregate" not in section(rated("three-stakes"), "Factors")


def test_a_holder_names_its_operating_company_once(rated):
    text = summary(rated("holdco-minority-exhibit4"))
    assert re.search(r"indicates B2 .*\(Baa1\) and comes out seven notches lower", text)
    assert "Baa2 for Operating Company (Ba1 when proportionally consolidated)." in text
    assert "proposal" in words(rated("holdco-minority-exhibit4")).split("## Summary")[0]
    assert summary(rated("rule-holdco-override")).count(" when ") == 1
    assert "a further run of Utility, without its overrides, which indicates Baa1" in summary(
        rated("rule-holdco-override")
    )


def test_a_holder_is_shown_what_it_changes_and_not_the_strengths_of_its_stake(rated):
    # Financial policy falls two categories on 20% of the weight, and Debt / EBITDA one on 5%.
    text = summary(rated("holdco-minority-exhibit4"))
    assert ranking(rated("holdco-minority-exhibit4"), "What changes when")[0] == "Financial policy"
    assert "| Debt / EBITDA | Ba → B |" in text
    assert "Relative" not in text


def test_a_forward_outcome_names_the_judgement_that_it_changes(rated):
    said = "Baa2, one notch lower. That also assumes consistency and predictability of regulation at Baa (now A)."
    assert said in summary(rated("period-forward"))


def test_adjusted_figures_are_not_headed_as_merely_reported(rated):
    assert "Reported and adjusted: 2025" in summary(rated("larkfield"))
    assert "adjusted" not in summary(rated("period-forward"))


def test_a_ratio_that_a_rule_leaves_undefined_has_that_rules_reason():
    figures = {"debt": 0, "ebitda": 100, "cash_interest": 0, "cash_taxes": 10}
    text = summary(whynotch.rate({"issuer": "Cash Rich", "methodology": "sp-adjustments", "years": {2024: figures}}))
    assert "| FFO / debt | n.m. |" in text
    assert "there is no net debt to set FFO of $90 million against" in text
    assert "undefined" not in text


def test_an_amount_that_the_rules_add_to_says_what_it_is_made_of(rated):
    # 6 × 12, and ten years of 40 at 7%.
    assert re.search(r"Debt as scored \(2024\) = total debt \(5,000\) \+ .*\(352\.9\)", summary(rated("busy-utility")))
    assert " = " not in summary(rated("utilities-idaho-power-2022"))


def test_consolidated_amounts_are_on_one_basis_and_the_holders_own_are_beside_them(rated):
    # 35% of debt of 10,000, EBIT of 2,750 and interest of 500; and the holder's 2,000 and 130.
    text = summary(rated("holdco-minority-exhibit4"))
    for row in ("| Total debt | 5,500 |", "| EBIT | 962.5 |", "| Interest expense | 305 |"):
        assert row in text
    assert "22,000" not in text
    assert "The holder's own figures for 2024: holding company debt ($2,000 million)" in text


def test_with_several_stakes_every_notch_is_accounted_for():
    # Baa1 less two notches is Baa3, and Ba1 stays; a half goes to the weaker side, both here and in the ratings.
    stake = {"ownership": "30%", "distributions_received": 50, "opco_outcome": "Baa2"}
    stakes = [stake | {"rating": "Baa1", "holdco_outcome": "Ba1"}, stake | {"rating": "Ba1", "holdco_outcome": "Baa2"}]
    facts = {"influence": "moderate", "stability": "high"}
    case = {"issuer": "Holder", "methodology": "moodys-minority-holdco", "facts": facts, "holdings": stakes}
    said = "(Baa3) and comes out four notches lower. The preliminary outcome is Ba1, and the steps from there are:"
    assert said in summary(whynotch.rate(case))
    assert "The stakes' ratings are averaged" in summary(whynotch.rate(case))


def test_a_knock_out_that_does_not_yet_hold_is_a_trigger(rated):
    for title in ("Summary", "What could change the outcome"):
        assert "Days past due at 90 (now 30) would give an outcome of 1." in section(rated("own-bank-borrower"), title)


def test_a_figure_that_a_knock_out_sets_aside_is_not_called_too_light():
    rating = whynotch.rate(TRICKY / "own-bank-borrower.yaml", rules=TRICKY / "own-bank", what_if={"days_past_due": 95})
    assert "would raise the outcome. The exception decides it, and not the score." in words(rating)
    assert "not enough" not in words(rating)
    assert "The score on the scale" not in words(rating)


def test_triggers_and_scenarios_say_which_figures_they_start_from(rated):
    text = summary(rated("larkfield"))
    assert "What would move it, starting from the figures for 2023 to 2025." in text
    assert "Baa3 (“Disallowance” on the forecasts)" in text


def test_an_interpolated_ratio_is_drawn_against_its_triggers(rated):
    chart = re.search('<figure class="chart".*?</figure>', rated("midstream-boardwalk-2009").to_html(), re.DOTALL)[0]
    assert "Trigger for" in chart


def test_a_brief_paper_says_what_it_leaves_out_and_a_full_one_where_it_is(rated):
    rating = rated("utilities-idaho-power-2022")
    assert "The annex has one routine point for review, under “Interpretation”." in summary(rating)
    brief = rating.to_markdown(brief=True).split("## The record")[0]
    assert "This brief paper leaves out one routine point" in brief
    assert "annex" not in brief


def test_a_latest_period_that_is_weaker_than_the_average_is_on_page_one(rated):
    # (1,150 + 335) / 335 is under 4.5x, and 6,700 / 14,300 is over 45%.
    assert "interest at 4.43x (Baa) and debt / capitalization at 46.9% (Baa)." in summary(rated("larkfield"))
    figures = utility()["years"][2024]
    recovering = utility(years={2023: figures | {"cfo_pre_wc": 1}, 2024: figures})
    assert "For 2024 alone it is" in words(whynotch.rate(recovering))
    assert "weaker band" not in words(whynotch.rate(recovering))


def test_a_ratio_has_the_same_decimals_in_each_period(rated):
    # 1,230 / 8,200 is exactly 15%.
    assert "| 15.5% | 15.0% | 15.2% |" in summary(rated("larkfield"))


def test_a_thin_cushion_is_drawn_thin():
    def gap(value):
        picture = plotted(Chart("Leverage", [Point("2024", value, "")], [Level(70, "Trigger")]))
        (dot,) = (each for each in picture.shapes if isinstance(each, Dot))
        (line,) = (each for each in picture.shapes if isinstance(each, Stroke) and each.style == "level")
        return abs(dot.y - line.y1)

    assert 0 < 5 * gap(71.4) < gap(90)


def test_the_assumptions_of_a_knocked_out_case_are_only_those_that_move_it():
    rating = whynotch.rate(TRICKY / "own-bank-borrower.yaml", rules=TRICKY / "own-bank", what_if={"days_past_due": 95})
    assert "Days past due at 89 instead of 95" in words(rating)
    assert "Management at Fair" not in words(rating)


def test_a_remote_amount_does_not_lead_where_one_step_of_a_judgement_would_do(rated):
    """The largest stake would have to lose 99% of its value."""
    summary = rated("three-stakes").to_markdown(brief=True).split("Key indicators")[0]
    assert "Adjusted credit profile of the operating company at Ba2 (now Ba1) would give B2." in summary
    assert "Value of the stake" not in summary


def test_an_earlier_column_that_borrows_the_latest_contract_debt_says_so():
    """Half of ten payments of 100 at 7% is 351.2. A contract that had not begun adds nothing, and needs no word."""
    case = yaml.safe_load((TRICKY / "rule-sp-ppa-before-delivery.yaml").read_text(encoding="utf-8"))
    assert "stands for the debt" not in summary(whynotch.rate(case, "builtin"))
    case["facts"]["ppas"][0]["first_delivery_year"] = 2020
    rating = whynotch.rate(case, "builtin")
    assert "For 2023, $351.2 million stands for the debt imputed to power contracts." in summary(rating)
    assert "For 2023: For 2023" not in rating.to_markdown()
