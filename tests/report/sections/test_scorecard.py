"""The scorecard as a table."""

import json
import re

from report.prose import foreign_network_holder, review, section, with_six_periods, words
from support import utility

import whynotch


def test_a_supplied_ratio_is_marked():
    case = utility()
    case["facts"]["debt_to_capitalization"] = "44%"
    del case["years"][2024]["capitalization"]
    rating = whynotch.rate(case)
    assert "debt / capitalization (44%)" in review(rating, "Supplied")
    assert "| 44% (supplied) | A |" in section(rating, "Scorecard")


def test_an_override_is_marked_on_the_cell_that_it_replaces():
    rating = whynotch.rate(utility(overrides={"cfo_to_debt_category": {"value": "A", "reason": "Rising."}}))
    assert "| CFO pre-WC / debt | 15% | A (override) |" in section(rating, "Scorecard")
    assert "| CFO pre-WC / debt | 15% · A (override) |" in section(rating, "Summary")


def test_sub_factors_are_not_said_to_drive_an_aggregate_that_the_analyst_supplied():
    case = utility(years={})
    case["facts"]["preliminary_score"] = 8
    text = words(whynotch.rate(case))
    assert "is set by the analyst, so the sub-factors do not explain it" in text
    assert not re.search("Relative|than the aggregate|Pull", text)


def test_a_supplied_score_is_shown_without_the_notching_that_it_skips(rated):
    facts = rated("networks-project")._rated.view.record["case"]["facts"]
    facts = {name: value for name, value in facts.items() if name not in ("structural_uplift", "cfads")}
    rating = whynotch.rate({"issuer": "Link", "methodology": "moodys-networks", "facts": facts | {"score": 7.5}})
    assert "indicates Baa1" in section(rating, "Summary")
    assert "uplift" not in section(rating, "Summary")


def test_over_weighting_shows_both_weights(rated):
    assert "| Standard weight | Weight |" in section(rated("networks-project"), "Scorecard")
    assert "Standard weight" not in section(rated("refining-valero-2009"), "Scorecard")


def test_the_terminal_scorecard_lines_up_and_fits(rated):
    text = rated("utilities-idaho-power-2022").to_text()
    rows = [line for line in text.splitlines() if re.search(r"% +[69] +[01]\.\d{3}$", line)]
    assert len(rows) == 10
    assert len({len(row) for row in rows}) == 1
    assert re.search(r"CFO pre-WC / debt +15\.4% +Baa +15\.0% +9 +1\.350", text)


def test_a_category_that_is_not_the_band_or_the_judgement_is_marked(rated):
    assert "| RCF / net debt | n.m. | B (exception) |" in words(rated("networks-net-cash"))
    assert "| RCF / net debt | n.m. · B (exception) |" in section(rated("networks-net-cash"), "Summary")
    assert "| Financial policy | A | Baa (capped) |" in words(rated("midstream-negative-ebitda"))
    assert "(exception)" not in words(rated("utilities-idaho-power-2022"))


def test_a_conversion_gives_its_rates_and_cites_no_source():
    rating = whynotch.rate(foreign_network_holder())
    assert re.search(r"amounts are in GBP thousands\. .* at 1\.27 .* for GBP and 1\.08 .* for EUR\.", words(rating))
    # 600 × 1.27 / 1.08.
    entry = words(rating).split("Total debt, in the holder's money (2024): EUR 705.6 million")[1].split("\n- ")[0]
    assert "Cited: the currencies, units and exchange rates of the case" in entry
    conversions = [each for each in json.loads(rating.to_json())["firings"] if each["mechanism"] == "conversion"]
    assert {each["document"] for each in conversions} == {""}


def test_reported_and_forward_stand_side_by_side(rated):
    table = section(rated("period-forward"), "Scorecard")
    assert re.search("Reported.*2023 to LTM Sep 2025.*Forward.*2025F and 2026F", table)
    # 4,100 / 18,600, and 1,660 / 14,400.
    assert "| CFO pre-WC / debt | 15.0% | 22.04% | A | 6 | 11.5% | Ba | 12 |" in table
    assert re.search(r"\| 7\.575 \|[ |]*9\.375 \|", table)
    assert "consistency and predictability of regulation at Baa (now A). Reason: “A rate case was lost.”" in table


def test_a_held_company_stands_beside_its_consolidated_self(rated):
    text = section(rated("holdco-minority-exhibit4"), "How the outcome is reached")
    assert re.search(r"walk to the outcome.*Scorecard of Operating Company", text, re.DOTALL)
    assert re.search(r"Debt / EBITDA .* 3\.23x \| Ba \| 12 \| 5\.07x \| B \| 15 \|", text)


def test_a_holders_forward_view_has_its_consolidated_scorecard(rated):
    case = with_six_periods(json.loads(rated("holdco-minority-exhibit4").to_json())["case"])
    case["years"]["2025F"]["debt"] = 0
    text = section(whynotch.rate(case), "How the outcome is reached").split("proportionally consolidated")[1]
    # With no debt of its own, the holder has the operating company's 10,000 / 3,100.
    assert re.search(r"Debt / EBITDA .* 5\.07x \| B \| 15 \| 3\.23x \| Ba \| 12 \|", text)
