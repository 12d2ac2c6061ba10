"""Sustained triggers, against figures worked out here."""

import json
from fractions import Fraction

import pytest
import yaml
from support import CASES, ROOT, TRICKY, trial_case, utility, whynotch_command, write_rulebook

import whynotch

IDAHO = CASES / "utilities-idaho-power-2022.yaml"
HOLDER = CASES / "holdco-minority-exhibit4.yaml"
BANK = {"case": TRICKY / "own-bank-borrower.yaml", "rules": TRICKY / "own-bank"}
OVERRIDDEN = {"cfo_to_debt": {"value": "15%", "reason": "A one-off."}}


def sustained(case, **options):
    return {(each["fact"], each["direction"]): each for each in whynotch.headroom(case, **options).data["sustained"]}


def said(answer):
    return " ".join(answer.to_text().split())


def test_cash_flow_moves_three_ratios_together():
    debt, cash_flow = Fraction("2015.982") + Fraction("2208.755"), Fraction("340.445") + Fraction("308.615")
    found = sustained(IDAHO)["cfo_pre_wc", "downgrade"]
    assert Fraction(found["exact"]) == debt * Fraction(13, 100) / cash_flow
    assert (found["outcome"], found["measures"]["cfo_to_debt"]) == ("Baa2", 0.13)
    assert set(found["measures"]) == {"cfo_to_debt", "cfo_less_dividends_to_debt", "cfo_interest_coverage"}
    sentence = "lower by 15.4% in every year, which takes CFO pre-WC / debt below 13%, would give Baa2."
    for text in (said(whynotch.headroom(IDAHO)), said(whynotch.why_not(IDAHO, "Baa2"))):
        assert 0 < text.index(sentence) < text.index("below 5%")
    assert sentence in " ".join(whynotch.rate(IDAHO).to_text().split())


def test_no_single_year_and_no_debt_of_zero_is_offered():
    assert "(2021)" not in said(whynotch.headroom(IDAHO)) + said(whynotch.why_not(IDAHO, "A3"))
    case = utility()
    case["years"][2024] |= {"cfo_pre_wc": -150}  # only the exceptions for no debt at all could score these ratios
    found = whynotch.why_not(case, "Baa1").data
    assert whynotch.rate(case, what_if={"debt": 0}).score < Fraction("8.5")
    assert [each for each in (*found["sustained"], *found["single_changes"]) if each["fact"].startswith("debt@")] == []
    assert "debt" not in [each["fact"] for each in found["sustained"]]


def test_a_figure_built_from_parts_is_scaled():
    """Cash flow of 1,150 is 22% of 5,227.27, and the parts add up to 6,200."""
    assert Fraction(sustained(TRICKY / "period-parts.yaml")["debt", "upgrade"]["exact"]) == Fraction(115000, 22 * 6200)


def test_an_override_stays_put_and_the_answer_says_so():
    """Free, the outcome falls at 130. Held, it needs cover under 3x as well as the ratio after dividends: at 100."""
    found = sustained(utility(overrides=OVERRIDDEN))["cfo_pre_wc", "downgrade"]
    assert (Fraction(found["exact"]), found["held"]) == (Fraction(100, 150), ["cfo_to_debt"])
    assert (
        "An override keeps CFO pre-WC / debt at 15%. Without the override, it would take a fall of 13.4%."
        in found["say"]
    )


@pytest.mark.parametrize("question", [("headroom",), ("why-not", "Baa1"), ("rate", "--brief")])
def test_a_trigger_that_an_override_holds_back_says_how_to_check_it(question, tmp_path):
    for overrides in (OVERRIDDEN, {}):
        path = tmp_path / "case.json"
        path.write_text(json.dumps(utility(overrides=overrides)), encoding="utf-8")
        said = " ".join(whynotch_command(question[0], path, *question[1:]).out.split())
        assert "in every year" in said
        assert ("“--scale” what-if drops any override" in said) == bool(overrides)


def test_both_ways_of_checking_give_what_the_trigger_promised():
    """Average cash flow is 828.33. Up 82.6% with the override, or 34.3% without it, earns Baa1."""
    path, cash = ROOT / "tests/report/cases/busy-utility.yaml", {2022: 820, 2023: 760, 2024: 905}

    def set_to(factor):
        changes = [part for year in cash for part in ("--set", f"cfo_pre_wc@{year}={cash[year] * factor:.2f}")]
        return whynotch_command("rate", path, *changes).out

    assert "outcome: Baa1" in set_to(1.826)
    assert "outcome: Baa2" in set_to(1.343)
    scaled = " ".join(whynotch_command("rate", path, "--scale", "cfo_pre_wc=134.3%").out.split())
    assert "outcome: Baa1" in scaled
    assert "The triggers of the case as written keep its overrides" in scaled


def test_a_trigger_that_needs_the_override_says_so():
    """Less debt is worth 0.7 points. That passes 15.5 from 15.85 with the override, but not from 16.55 without it."""
    case = yaml.safe_load((CASES / "refining-distressed.yaml").read_text(encoding="utf-8"))
    case["facts"]["financial_policy"], case["years"][2024]["capitalization"] = "Ca", 1300
    case["overrides"] = {"debt_to_ebitda_category": {"value": "A", "reason": "The loss is a one-off."}}
    found = sustained(case)["debt", "upgrade"]
    assert found["outcome"] == "B2"
    assert found["say"].endswith("Without the override, no change in this figure alone would do it.")


def test_a_negative_figure_is_not_called_the_only_way_up():
    text = said(whynotch.headroom(CASES / "refining-distressed.yaml"))
    assert "While it stays negative, no change in EBITDA" in text


@pytest.mark.parametrize("question", [("why",), ("why-not", "A1"), ("why-not", "no-debt"), ("headroom",), ("diff",)])
def test_a_what_if_that_an_override_blocks_says_so_at_the_top(question, tmp_path):
    path = tmp_path / "case.json"
    path.write_text(json.dumps(utility(overrides=OVERRIDDEN)), encoding="utf-8")
    blocked, free = (
        whynotch_command(question[0], path, *question[1:], "--set", each).out for each in ("debt=4000", "dividends=9")
    )
    assert (
        "does not reach CFO pre-WC / debt, which stays at 15%. Without the override it would be 3.75%."
        in " ".join(blocked.split())[:500]
    )
    assert "BLOCKED" not in free


def test_a_holder_is_offered_only_its_own_levers():
    answer, advice = whynotch.headroom(HOLDER), whynotch.why_not(HOLDER, "B1")
    offered = (*answer.data["triggers"], *answer.data["assumptions"], *advice.data["single_changes"])
    assert [each["fact"] for each in offered if ".case." in each["fact"]] == []
    assert "holdings[1].rating" in [each["fact"] for each in advice.data["single_changes"]]
    # 35% of 10,000 and the holder's own 2,000 must come under 70% of 35% of 22,000.
    assert Fraction(sustained(HOLDER)["debt", "upgrade"]["exact"]) == Fraction(5390 - 3500, 2000)
    assert said(answer).count("are not offered as triggers") == said(advice).count("are not offered as triggers") == 1
    assert "No amount of holding company debt alone would lower the outcome. At most it takes" in said(answer)


def test_a_threshold_that_is_rounded_says_so():
    """Debt of 2,000 and the share of 10,000 come under 70% of the share of 22,000 at a share of 10/27."""
    (found,) = (each for each in whynotch.headroom(HOLDER).data["triggers"] if each["fact"] == "holdings[1].ownership")
    assert (found["exact"], found["shown"]) == ("10/27", "above about 37.0%")


def test_a_weaker_operating_company_is_no_advice_even_as_a_ready_made_outcome():
    case = CASES / "holdco-minority-exhibit3.yaml"
    assert whynotch.rate(case, what_if={"opco_scorecard_outcome": "Baa3"}).outcome == "Ba2"
    assert "opco_scorecard_outcome" not in [
        each["fact"] for each in whynotch.why_not(case, "Ba2").data["single_changes"]
    ]


def test_debt_that_enters_only_a_scorecard_for_reference():
    found = whynotch.headroom(CASES / "holdco-midstream-appendix-b.yaml").data
    assert found["sustained"] == []
    assert {each["reason"] for each in found["sustained_unmoved"] if each["fact"] == "debt"} == {"aside"}


def test_a_score_where_higher_is_better():
    """62 points: management 30, conduct 2, cover 30. Cover of 1.5x is worth 5 under 1.2x, and 50 from 2x."""
    found = sustained(**BANK)
    assert [
        (found["cash_flow", way]["exact"], found["cash_flow", way]["outcome"]) for way in ("downgrade", "upgrade")
    ] == [("0.8", "4"), ("4/3", "9")]
    text = said(whynotch.headroom(**BANK))
    assert "An outcome of 8 needs a score of 70 or more: 8 higher" in text
    assert "Management at Fair instead of Good 12 weaker 6" in text
    assert "Account conduct Poor Fair +10 stronger" in said(
        whynotch.diff(BANK["case"], rules=BANK["rules"], what_if={"conduct": "Fair"})
    )
    assert whynotch.why_not(target="10", **BANK).data["moves"]["outcome"] == "10"


def test_only_the_largest_items_of_a_long_list_are_tested():
    case = utility()
    case["facts"]["ppas"] = [
        {"method": {"value": "annual_times_six", "reason": "Known."}, "annual_payment": size} for size in range(1, 13)
    ]
    answer = whynotch.headroom(case)
    tested = {each["fact"] for each in answer.data["triggers"] if each["fact"].endswith("annual_payment")}
    assert tested == {f"ppas[{item}].annual_payment" for item in range(3, 13)}
    assert "tested only for the items where it is largest" in said(answer)


def test_a_knock_out_is_found_and_named():
    triggers = whynotch.headroom(**BANK).data["triggers"]
    assert [(each["threshold"], each["outcome"]) for each in triggers if each["fact"] == "days_past_due"] == [(90, "1")]
    found = whynotch.why_not(target="8", what_if={"days_past_due": 400}, **BANK).data
    assert "Arrears of 400 days knock the grade out to 1." in found["obstacles"][0]
    assert {each["fact"]: each["value"] for each in found["moves"]["changes"]} == {
        "conduct": "Fair",
        "days_past_due": 89,
    }


def test_a_count_is_searched_to_any_distance_and_a_flag_can_knock_out(tmp_path):
    rules = """
        tables: {marks: {label: mark, scale: [Good, Fair, Poor]}}
        inputs:
          staff: {label: Staff, unit: count, min: 0}
          barred: {label: Barred, unit: yes/no}
        rules:
          outcome:
            label: Outcome
            scale: marks
            cite: "1"
            value: Good if staff * 2 > 1000001 else Fair
            except: {barred: {when: barred, value: Poor, say: It is barred.}}
        """
    found = whynotch.headroom(
        trial_case(staff=3, barred=False), rules=write_rulebook(tmp_path, rules, "outcome: outcome")
    )
    assert {(each["threshold"], each["outcome"]) for each in found.data["triggers"]} == {
        (500001, "Good"),
        (True, "Poor"),
    }
