"""Forecasts, scenarios, parts, liquidity and the committee. Expected figures are worked out from the cases."""

import re

from report.prose import section, words
from support import CASES, ROOT, utility
from yaml import safe_load

import whynotch


def test_a_case_with_only_forecasts_says_so_and_never_calls_them_reported():
    figures = utility()["years"][2024]
    rating = whynotch.rate(utility(years={"2026F": figures, "2027F": figures}))
    paper = words(rating).split("# Annex")[0]
    assert "This case has no reported period" in paper.split("## Summary")[0]
    assert "15% as forecast for 2026F and 2027F" in paper
    assert not re.search(r"Reported|Figures for|\b(rose|fell|was|were)\b|202[67]\b", paper)


def test_a_fiscal_label_is_used_everywhere(rated):
    text = words(rated("period-fiscal-labels"))
    assert "2023/24" in text
    assert not re.findall(r".{0,30}(?<![@.\w])2024\b.{0,30}", text)


def test_a_scenario_gives_its_reason_changes_dropped_override_and_outcome(rated):
    (row,) = re.findall(r"\| Downside .*", section(rated("period-scenario"), "What could change the outcome"))
    for said in (
        "“A disallowance, funded with debt.”",
        "at 50% of its level in every period",
        "debt higher by $1,000 million",
        "at Ba (now Baa)",
    ):
        assert said in row
    assert "drops the override of CFO pre-WC / debt" in row
    assert row.endswith("| 9.6 | Baa3 (three notches lower) |")


def test_the_bridge_has_each_part_with_its_source_and_the_reported_outcome(rated):
    bridge = section(rated("period-parts"), "From reported to adjusted")
    assert "| Long-term debt | 4,700 | Annual report, page 84 |" in bridge
    assert re.search(
        r"As reported \| 5,100 .*Pension deficit \| 1,300 \| Treated as debt.*−200.*adjusted \| 6,200",
        bridge,
        re.DOTALL,
    )
    assert "would be A3 (one notch higher), on a score of 7.35" in bridge


def test_lines_with_no_adjustment_are_left_to_the_annex(rated):
    rating = rated("utilities-idaho-power-2022")
    assert "From reported to adjusted" not in words(rating)
    assert "| Net interest charges | 86.664 | 89.041 | FERC Form 1 for 2022, page 114 |" in section(
        rating, "How the figures are built up"
    )


def test_a_figure_of_an_alternative_leads_to_its_own_derivation(rated):
    html = rated("period-forward").to_html()
    target = re.search(r'Forward view</span> <strong><a href="#([^"]+)"', html)[1]
    entries = {
        key: (needs.split(), text)
        for key, needs, text in re.findall(r'class="entry" id="(.*?)" data-needs="(.*?)">(.*?)</p>', html)
    }
    reached, agenda = set(), [target]
    while agenda:
        reached.add(key := agenda.pop())
        agenda += set(entries[key][0]) - reached
    inputs = " ".join(entries[key][1] for key in reached)
    assert "Total debt (2026F)" in inputs
    assert "LTM" not in inputs


def test_ratios_with_no_outcome_have_a_forward_view_and_scenarios():
    case = safe_load((CASES.parents[1] / "examples" / "kentucky-ppa-sp.yaml").read_text(encoding="utf-8"))
    case["years"]["2020F"] = case["years"][2019] | {"debt": 2800}
    case["scenarios"] = {"More debt": {"reason": "A bond issue.", "add": {"debt": 600}}}
    text = words(whynotch.rate(case))
    # FFO of 560 over 2,800, and over 2,600 + 600.
    assert "On the forecasts for 2020F, they would be 20% for FFO / debt" in text
    assert re.search(r"\| More debt \|.*\| 17\.5% \|", text)


def test_liquidity_stands_beside_the_committees_question(rated):
    text = section(rated("larkfield"), "Liquidity and access to capital markets")
    # 1,100 + 150 + 1,500 against 1,750 + 440 + 350 + 60.
    assert re.search(r"2,750.*2,600.*\| 150 \|.*1\.06x.*question:.*answer: Adequate for a year", text, re.DOTALL)
    assert "Adequate for a year" not in section(rated("larkfield"), "Outside the scorecard")


def test_the_committees_decision_date_and_members(rated):
    assert re.search("2026-04-14.*Chair; Utilities desk", section(rated("larkfield"), "The committee"), re.DOTALL)
    rating = rated("busy-utility")
    assert re.search("Baa3, one notch below the outcome.*Wildfire liab", section(rating, "The committee"), re.DOTALL)
    assert "eighteen months" in section(rating, "Outside the scorecard")
    assert re.search(r"Event risk.*Not answered", section(rating, "Scope and other considerations"))


def test_a_change_to_one_period_names_it_and_its_direction():
    figures = utility()["years"][2024]
    scenario = {"reason": "A bond is issued and repaid.", "add": {"debt@2023": 200, "debt@2024": -100}}
    rating = whynotch.rate(utility(years={"FY23": figures, "FY24": figures}, scenarios={"Swing": scenario}))
    assert "total debt higher by $200 million in FY23 and lower by $100 million in FY24." in words(rating)


def test_a_scenario_on_the_forward_view_is_compared_with_that_view(rated):
    (row,) = re.findall(r"\| Rate case won .*", section(rated("larkfield"), "What could change the outcome"))
    assert "It starts from the forward view." in row
    assert "regulation at A (Baa in the forward view)" in row


def test_with_no_outcome_a_scenario_stands_under_the_ratios_that_it_changes():
    # FFO is 300 less 50, and 270 less 50, on debt of 1,000.
    figures = {"debt": 1000, "ebitda": 300, "cash_interest": 40, "cash_taxes": 10}
    case = {"issuer": "Plain", "methodology": "sp-adjustments", "years": {2024: figures, "2025F": figures}}
    rating = whynotch.rate(case | {"scenarios": {"Mild": {"reason": "Low sales.", "scale": {"ebitda": "90%"}}}})
    text = section(rating, "What could change the figures")
    assert re.search(r"No scenario \| The figures for 2024, unchanged. \| 25% .*\n\| Mild .* \| 22% ", text)
    assert "Reported and adjusted: 2024" in section(rating, "Summary")


def test_liquidity_is_not_said_to_be_carried_into_the_forward_view(rated):
    assert "where it has no forecast" not in words(rated("larkfield"))
    figures, contract = utility()["years"][2024], {"name": "Wind", "method": "annual_times_six", "annual_payment": 12}
    case = utility(years={2024: figures, "2025F": figures})
    case["facts"]["ppas"] = [contract]
    assert "uses today's amount where it has no forecast: “Annual payment”." in words(whynotch.rate(case))


def test_a_what_if_does_not_call_an_answered_checklist_unanswered():
    case = utility(committee={"considerations": {"liquidity": "Ample."}})
    assert not re.search("Checklist:|Not answered", words(whynotch.rate(case, scale={"debt": "110%"})))


def test_a_holders_periods_are_all_those_that_its_company_averages():
    held = safe_load((ROOT / "examples" / "committee-paper" / "larkfield.yaml").read_text(encoding="utf-8"))
    held = {key: held[key] for key in ("issuer", "methodology", "facts", "years", "forward")}
    own = {"debt": 600, "cash": 0, "interest_expense": 36, "dividends": 60}
    holder = {"issuer": "Holder", "methodology": "moodys-minority-holdco", "years": dict.fromkeys(held["years"], own)}
    holder["facts"] = {"influence": "strong", "stability": "high"}
    text = words(whynotch.rate(holder | {"holdings": [{"ownership": "30%", "rating": "Baa1", "case": held}]}))
    assert "Figures for: 2023 to 2025\n- Forecasts for: 2026F to 2028F" in text
    assert "Reported and adjusted: 2023 to 2025: Measure" in text
    assert "assumes consistency and predictability of regulation (Larkfield Power (fictional)) at Baa" in text
    # 30% of 1,150, less 36, over 30% of 6,700 and 600.
    assert re.search(r"For 2025 alone, .* CFO pre-WC / debt at 11.8% \(Ba\)", text.split("## How the outcome")[0])
