import json
from fractions import Fraction
from itertools import pairwise

import pytest
from support import CASES, utility, whynotch_command

import whynotch

EDITION = """
amend:
  cfo_to_debt_category:
    cite: Policy 1
    choose: {standard: {grid: {Baa: 16% to 22%, Ba: 5% to 16%}}, low: {grid: {Baa: 12% to 19%, Ba: 5% to 12%}}}
"""


@pytest.fixture
def edition(tmp_path):
    manifest = "id: moodys-utilities\nedition: 2099\nextends: moodys-utilities-2017\nsource: Ours\ndocument: Ours\n"
    (tmp_path / "rulebook.yaml").write_text(manifest)
    (tmp_path / "changes.yaml").write_text(EDITION)
    return tmp_path


def parts(attribution):
    found = {each["name"]: Fraction(each["exact"]) for each in attribution["parts"]}
    assert sum(found.values()) == Fraction(attribution["exact"])
    return found


def facts_in(changes):
    return [each["fact"] for each in changes]


def test_inputs_judgements_and_overrides_are_told_apart():
    after = utility(overrides={"debt_to_capitalization": {"value": "60%", "reason": "Write-down."}})
    after["facts"] |= {"market_position": "A", "subordination_notches": 1}
    after["years"][2024]["dividends"] = 70
    answer = whynotch.diff(utility(), after)
    found = answer.data
    assert facts_in(found["inputs"]) == ["dividends@2024"]
    assert sorted(facts_in(found["judgements"])) == ["market_position", "subordination_notches"]
    assert facts_in(found["overrides"]) == ["debt_to_capitalization"]
    # One category is 3 points, at weights of 10%, 10% and 7.5%.
    wanted = {"market_position": "-0.3", "cfo_less_dividends_to_debt": "0.3", "debt_to_capitalization": "0.225"}
    assert parts(found["attributions"][0]) == {key: Fraction(each) for key, each in wanted.items()} | {"notching": 1}
    assert "The outcome goes from Baa2 to Baa3, 1 notch lower." in answer.to_text()
    assert "Write-down." in answer.to_text()


@pytest.mark.parametrize(
    ("before", "after"),
    list(
        pairwise(
            [
                "networks-exhibit6-a",
                "networks-net-cash",
                "networks-project",
                "utilities-tie",
                "midstream-tie",
                "midstream-boardwalk-2009",
                "refining-valero-2009",
                "refining-distressed",
            ]
        )
    ),
)
def test_the_parts_add_up_to_the_change_in_score(before, after):
    paths = [CASES / f"{name}.yaml" for name in (before, after)]
    (attribution,) = whynotch.diff(*paths).data["attributions"]
    assert sum(parts(attribution).values()) == whynotch.rate(paths[1]).score - whynotch.rate(paths[0]).score
    assert "stated" not in parts(attribution)


def test_an_overridden_aggregate_is_a_part_of_its_own():
    found = whynotch.diff(utility(), what_if={"preliminary_score": 10}).data
    assert parts(found["attributions"][0]) == {"stated": 1}
    assert (found["before"]["what_if"], found["after"]["what_if"]) == (None, {"preliminary_score": 10})


def test_two_years():
    case = utility(committee={"rating": "Baa3"})
    case["years"][2025] = case["years"][2024] | {"cfo_pre_wc": 50}  # the average falls to 100: 3x, 10% and 5%
    found = whynotch.diff(case, years=(2024, 2025)).data
    (change,) = found["inputs"]
    assert (change["before"]["fact"], change["after"]["fact"]) == ("cfo_pre_wc@2024", "cfo_pre_wc@2025")
    assert parts(found["attributions"][0]) == {
        "cfo_to_debt": Fraction("0.45"),
        "cfo_less_dividends_to_debt": Fraction("0.3"),
    }


def test_a_restated_year_is_noticed():
    after = utility()
    after["years"] = {2024: after["years"][2024] | {"debt": 1001}, 2025: after["years"][2024]}
    assert facts_in(whynotch.diff(utility(), after).data["inputs"]) == ["debt@2024"]


def test_a_change_of_reason_alone():
    after = utility()
    after["facts"]["market_position"] = {"value": "Baa", "reason": "One state."}
    assert "Market position: still Baa. Reason now: One state." in whynotch.diff(utility(), after).to_text()


def test_a_what_if_is_not_a_change_of_the_committees_mind():
    case = utility(committee={"rating": "Baa2", "considerations": {"liquidity": "Ample."}})
    found = whynotch.diff(case, what_if={"dividends": 51}).data
    assert (facts_in(found["inputs"]), found["judgements"], found["settings"]) == (["dividends@2024"], [], [])
    assert "Ample" in whynotch.diff(case, utility()).to_text()


def test_an_exception_that_starts_or_stops_holding_is_named(shop):
    loss = shop.case | {"facts": shop.case["facts"] | {"income": -1}}
    (started,), (stopped,) = (
        whynotch.diff(*pair, rules=shop.rules).data["exceptions"] for pair in ((shop.case, loss), (loss, shop.case))
    )
    assert started["say"] == "Leverage category now comes from an exception. A loss scores worst."
    assert stopped["say"] == "Leverage category no longer comes from an exception."


def test_nothing_changed():
    assert "Nothing has changed." in whynotch.diff(utility(), json.loads(whynotch.rate(utility()).to_json())).to_text()


def test_two_editions(edition):
    found = whynotch.diff(utility(), editions=("moodys-utilities-2017", "moodys-utilities-2099"), rules=edition).data
    assert parts(found["attributions"][0]) == {"cfo_to_debt": Fraction("0.45")}
    bands = {(each["before"], each["after"]) for each in found["rules"] if each["aspect"].endswith("Baa")}
    assert bands == {("13% to 22%", "16% to 22%"), ("11% to 19%", "12% to 19%")}
    assert {each["rule"] for each in found["rules"]} == {"cfo_to_debt_category", "rulebook.yaml"}
    assert found["inputs"] == found["judgements"] == []
    alone = whynotch.diff("moodys-utilities-2017", "moodys-utilities-2099", rules=edition)
    assert alone.data["rules"] == found["rules"]
    assert "13% to 22%" in alone.to_text()


def test_an_edition_goes_to_the_held_case_that_uses_it(edition):
    holder = {
        "issuer": "Holder",
        "methodology": "moodys-minority-holdco",
        "facts": {"influence": "moderate", "stability": "high"},
        "years": {2024: {"debt": 10, "cash": 0, "interest_expense": 1, "dividends": 5}},
        "holdings": [{"ownership": "40%", "rating": "Baa1", "case": utility()}],
    }
    found = whynotch.diff(holder, editions=("moodys-utilities-2017", "moodys-utilities-2099"), rules=edition).data
    assert found["after"]["methodology"].startswith("moodys-minority-holdco")
    assert [parts(each) for each in found["attributions"]] == [{"cfo_to_debt": Fraction("0.45")}] * 2


def test_a_holding_companys_second_scorecard_and_its_notches():
    """Consolidated debt falls from 5,500 to 4,000: two ratios at 5% each gain a category."""
    found = whynotch.diff(CASES / "holdco-minority-exhibit4.yaml", what_if={"debt": 500}).data
    assert parts(found["attributions"][0]) == dict.fromkeys(
        ("debt_to_ebitda", "debt_to_capitalization"), Fraction("-0.15")
    )
    assert "scorecard_gap" in facts_in(found["steps"])
    assert found["notches"] == -1


def test_adjusted_figures_are_attributed_to_adjustments():
    found = whynotch.diff(CASES / "sp-tower-agreement.yaml", what_if={"debt": 1000, "tower_agreement_payment": 80}).data
    debt = parts(next(each for each in found["attributions"] if each["fact"] == "adjusted_debt"))
    assert debt.pop("reported") == 100
    assert list(debt.values()) == [sum(40 / Fraction("1.07") ** year for year in range(1, 16))]


def test_the_command():
    path = CASES / "utilities-idaho-power-2022.yaml"
    assert "$2,015.982 million (2021) to $2,208.755" in whynotch_command("diff", path, "--years", 2021, 2022).out
    assert "WHAT-IF" in whynotch_command("diff", path, "--set", "debt=7000").out
    for arguments, advice in [((), "nothing to compare"), (("--years", 2019, 2022), "gives only 2021, 2022")]:
        status, _, err = whynotch_command("diff", path, *arguments)
        assert status == 2
        assert advice in err
