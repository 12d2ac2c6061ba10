from itertools import combinations

import pytest
from support import CASES, utility, whynotch_command

import whynotch
from whynotch.audit.subject import Asked, afresh
from whynotch.audit.why_not.unfired import unfired
from whynotch.report.answers.unfired import unfired_answer

NET_CASH = CASES / "networks-net-cash.yaml"


def rule(case, name):
    (found,) = whynotch.why_not(case, name).data["rules"]
    return found


@pytest.mark.parametrize("name", ["net-cash-and-positive-rcf", "rcf_to_net_debt_category/net-cash-and-positive-rcf"])
def test_the_part_of_a_condition_that_failed(name):
    found = rule(NET_CASH, name)
    (condition,) = found["conditions"]
    assert not found["applies"]
    assert [part["holds"] for part in condition["parts"]] == [True, False]
    assert {each["fact"]: each["value"] for each in condition["values"]} == {"net_debt@2024": -200, "rcf@2024": -30}


def test_a_rule_that_did_apply():
    assert rule(NET_CASH, "net-cash-and-negative-rcf")["applies"]


def test_missing_inputs_are_named():
    lacks = rule(CASES / "sp-tower-agreement.yaml", "FFO / debt")["lacks"]
    assert {each["fact"] for each in lacks} == {"cash_interest@2019", "cash_taxes@2019"}


def test_an_adjustment_that_the_case_does_not_start():
    (condition,) = rule(CASES / "sp-tower-agreement.yaml", "hybrid_capital")["conditions"]
    assert [each["shown"] for each in condition["values"]] == ["no"]


def test_an_arm_not_taken():
    (condition,) = rule(utility(), "cfo_to_debt_category/low")["conditions"]
    assert condition["values"][0]["value"] == "standard"


def test_a_warning_that_is_silent_and_one_that_speaks():
    assert not rule(utility(), "interest_without_debt")["applies"]
    case = utility()
    case["years"][2024]["debt"] = 0
    assert rule(case, "interest_without_debt")["applies"]


def test_an_override_is_the_reason():
    case = utility(overrides={"cfo_to_debt": {"value": "25%", "reason": "A one-off."}})
    assert "as the case states it" in rule(case, "cfo_to_debt")["say"]


def test_a_held_cases_rule():
    found = rule(CASES / "holdco-minority-exhibit4.yaml", "holdings[1].rescored.debt_to_ebitda_category/no-debt")
    assert found["conditions"][0]["values"][0]["value"] == 0.35 * 10_000 + 2_000


@pytest.mark.parametrize(
    "name", ["utilities-tie", "networks-project", "refining-distressed", "holdco-minority-exhibit4", "sp-utilities-ppa"]
)
def test_every_rule_gets_a_reason(name):
    subject = afresh(CASES / f"{name}.yaml", Asked())
    rules = [rule for rule in subject.run.case.book.rules.values() if not (rule.parent or rule.kind == "condition")]
    for branch in [branch.name for rule in rules for branch in rule.branches][::5]:
        try:
            answer = unfired_answer(subject, branch, unfired(subject, branch))
        except whynotch.CaseError as error:
            assert "has nothing to apply to" in str(error)
            continue
        for each in answer.data["rules"]:
            assert each["applies"] or each["conditions"] or each["lacks"] or "No rule gives" in each["say"], each


def test_points_and_single_changes():
    found = whynotch.why_not(utility(), "baa1").data
    assert (found["points"]["points"], found["points"]["inclusive"]) == (0.5, False)
    singles = {each["fact"]: each["threshold"] for each in found["single_changes"]}
    assert (singles["cfo_to_debt"], singles["market_position"]) == (0.3, "Aa")
    assert found["moves"] is None


def test_the_set_is_the_smallest():
    """From 9 to below 5.5. A line at Baa can give 8 points times its weight."""
    weights = [12.5, 12.5, 12.5, 12.5, 10, 7.5, 15, 10, 7.5]
    fewest = min(n for n in range(9) if any(8 * sum(some) / 100 > 3.5 for some in combinations(weights, n)))
    answer = whynotch.why_not(utility(), "A1")
    assert answer.data["single_changes"] == []
    assert len(answer.data["moves"]["changes"]) == fewest == 4
    assert "4 moves (the fewest that do)" in answer.to_text()


@pytest.mark.parametrize(
    ("name", "target"),
    [
        ("utilities-idaho-power-2022", "Aa3"),
        ("utilities-idaho-power-2022", "B2"),
        ("midstream-boardwalk-2009", "A1"),
        ("networks-exhibit6-a", "Caa1"),
        ("networks-project", "Aaa"),
        ("refining-distressed", "Baa1"),
        ("holdco-midstream-appendix-b", "Aa2"),
    ],
)
def test_making_the_moves_gives_the_target_and_none_is_spare(name, target):
    path = CASES / f"{name}.yaml"
    moves = whynotch.why_not(path, target).data["moves"]
    changes = {each["fact"]: each.get("exact", each["value"]) for each in moves["changes"]}
    assert whynotch.rate(path, what_if=changes).outcome == moves["outcome"] == target
    for spare in changes:
        assert whynotch.rate(path, what_if={k: v for k, v in changes.items() if k != spare}).outcome != target


def test_the_cap_that_makes_it_impossible():
    """45% of the weight can reach 1 point, and the rest only 6."""
    answer = whynotch.why_not(CASES / "refining-valero-2009.yaml", "Aa2")
    assert answer.data["possible"] is False
    assert answer.data["furthest"] == {"outcome": "Aa3", "score": 3.75}
    assert len(answer.data["obstacles"]) == 2
    assert all("capped at A " in each for each in answer.data["obstacles"])


def test_a_holding_company_is_capped_by_what_it_holds():
    found = whynotch.why_not(CASES / "holdco-minority-exhibit3.yaml", "A3").data
    assert any("capped at Baa1" in each for each in found["obstacles"])


def test_an_outcome_that_the_table_lacks_and_the_present_one():
    assert whynotch.why_not(utility(), "C").data["possible"] is False
    assert "Baa2 already" in whynotch.why_not(utility(), "Baa2").to_text()


@pytest.mark.parametrize(
    ("name", "target", "advice"),
    [("utilities-tie", "cfo_to_dept", "Did you mean"), ("sp-tower-agreement", "BBB", "gives no outcome")],
)
def test_an_unknown_name(name, target, advice):
    status, _, err = whynotch_command("why-not", CASES / f"{name}.yaml", target)
    assert status == 2
    assert advice in err
