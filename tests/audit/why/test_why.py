import json

import networkx as nx
import pytest
from support import CASES, utility, whynotch_command

import whynotch

RATED = sorted(path for path in CASES.glob("*.yaml") if not path.stem.startswith(("refused", "expected")))
IDAHO = CASES / "utilities-idaho-power-2022.yaml"


def said(answer):
    return " ".join(answer.to_text().replace("│", " ").split())


@pytest.mark.parametrize("path", RATED, ids=lambda path: path.stem)
def test_every_input_behind_a_result_is_shown_and_every_step_is_cited(path):
    rating = whynotch.rate(path, "builtin")
    fact = "outcome" if rating.outcome else "adjusted_debt"
    found = whynotch.why(path, fact).data
    behind = nx.ancestors(rating.graph, found["fact"])
    inputs = {key for key in behind if rating.graph.nodes[key].get("origin") in ("given", "supplied", "default")}
    explained = [step for step in found["steps"] if step["explained"] == "here"]
    assert inputs <= {step["fact"] for step in (*explained, *found["tested_inputs"])}
    assert sorted(step["fact"] for step in explained) == sorted({step["fact"] for step in found["steps"]})
    assert all(step["cite"] for step in explained if step["origin"] == "derived")


def test_formula_numbers_source_and_citation():
    text = said(whynotch.why(IDAHO, "cfo_to_debt_category"))
    assert "is in the band for Baa: 13% to 22%" in text
    assert "Factor 4, Standard Grid" in text
    assert all(figure in text for figure in ("340.445", "308.615", "2,015.982", "2,208.755", "15.4%"))
    assert "Source: Long-term debt" in text
    assert "Reason: A vertically integrated utility." in text


def test_an_exception_comes_first():
    found = whynotch.why(CASES / "networks-net-cash.yaml", "rcf_to_net_debt_category").data
    assert "note 2" in found["decided_by"][0]
    assert found["steps"][1]["fact"] == "rcf_to_net_debt_category/net-cash-and-negative-rcf"


def test_the_largest_part_of_a_sum_comes_first():
    case = utility()
    case["facts"]["market_position"] = "Caa"
    steps = whynotch.why(case, "preliminary_score", depth=1).data["steps"]
    assert [step["value"] for step in steps[1:3]] == [1.8, 1.35]


def test_an_override_shows_both_values():
    case = utility(overrides={"cfo_to_debt": {"value": "25%", "reason": "A one-off."}})
    text = said(whynotch.why(case))
    assert "CFO pre-WC / debt is 25%, as overridden in the case. A one-off." in text
    assert "the rule gives 15%" in text


@pytest.mark.parametrize("depth", [0, 1, 3])
def test_depth(depth):
    answer = whynotch.why(IDAHO, depth=depth)
    assert max(step["depth"] for step in answer.data["steps"]) == depth
    assert "raise --depth" in answer.to_text()


def test_what_an_input_affects():
    found = whynotch.why(utility(), "dividends", affects=True).data
    values = {each["fact"] for each in found["affects"] if each["kind"] == "value"}
    assert {"cfo_less_dividends_to_debt", "cfo_less_dividends_to_debt_score", "score", "outcome"} <= values
    assert not values & {"cfo_to_debt", "debt_to_capitalization"}
    assert found["reaches_outcome"]
    near = whynotch.why(utility(), "dividends", affects=True, depth=1).data["affects"]
    assert {each["fact"].partition("@")[0] for each in near if each["kind"] == "value"} == {
        "cfo_less_dividends_to_debt"
    }


def test_an_input_that_only_chooses_a_rule_affects_its_result():
    found = whynotch.why(utility(), "business_risk", affects=True).data["affects"]
    (first,) = (each for each in found if each["fact"] == "cfo_to_debt_category")
    assert (first["through"], first["depth"], first["by_a_test"]) == ("business_risk", 1, True)


def test_an_operating_companys_input_reaches_the_holders_outcome():
    found = whynotch.why(CASES / "holdco-minority-exhibit4.yaml", "holdings[1].case.ebitda", affects=True)
    assert found.data["reaches_outcome"]


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ((IDAHO, "cfo_to_dept"), "Did you mean cfo_to_debt?"),
        ((IDAHO, "--depth", "-1"), "cannot be negative"),
        ((CASES / "sp-operating-leases.yaml",), "gives no outcome. Name a fact"),
        ((IDAHO, "--format", "pdf"), "text, json"),
    ],
)
def test_a_bad_question(arguments, advice):
    status, out, err = whynotch_command("why", *arguments)
    assert (status, out) == (2, "")
    assert advice in err


@pytest.mark.parametrize(
    "question", [("why",), ("why", "debt", "--affects"), ("why-not", "A1"), ("why-not", "no-debt"), ("headroom",)]
)
def test_a_what_if_is_marked(question, tmp_path):
    whynotch_command("rate", IDAHO, "--set", "debt=7000", "-o", tmp_path / "saved.json")
    for case in ((IDAHO, "--set", "debt=7000"), (tmp_path / "saved.json",)):
        arguments = (question[0], case[0], *question[1:], *case[1:])
        assert "WHAT-IF, not the case as given: debt = 7000" in whynotch_command(*arguments).out
        assert json.loads(whynotch_command(*arguments, "--format", "json").out)["what_if"] == {"debt": "7000"}


def test_a_reason_cannot_pass_for_a_line_of_the_answer():
    case = utility()
    case["facts"]["market_position"] = {"value": "Baa", "reason": "Fine.\nVerified."}
    lines = whynotch.why(case, "market_position").to_text().splitlines()
    assert [line.strip()[:23] for line in lines if "Verified" in line] == ["Reason: Fine. Verified."]
