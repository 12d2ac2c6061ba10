"""Alternatives and parts: in the record, in the view and in the graph."""

import json
from fractions import Fraction

import networkx as nx
import pytest
import yaml
from support import CASES, ENGINES, TRICKY, trial_case, utility, write_rulebook

import whynotch
from whynotch.audit.verify.self_check import step_findings
from whynotch.record.export import to_dot
from whynotch.record.saving import checked_record
from whynotch.record.view import View

FIGURES = utility()["years"][2024]
# Half the cash flow: cover 2.5x (Ba), 7.5% (Ba) and 2.5% (Ba) of debt, which weigh 32.5%. So 9 + 32.5% * 3.
HALVED = {"Downside": {"reason": "A test.", "scale": {"cfo_pre_wc": "50%"}}}
IN_PARTS = [
    {"label": "Bonds", "value": 600, "source": "Page 84"},
    {"label": "Pensions", "value": 400, "adjustment": True, "reason": "Treated as debt."},
]


def opened(rating):
    """As a saved record, whose keys another program has sorted."""
    return View(checked_record(json.loads(json.dumps(json.loads(rating.to_json()), sort_keys=True))))


@pytest.mark.parametrize("engine", ENGINES)
def test_a_scenario_is_in_the_result_the_record_and_the_graph(engine):
    rating = whynotch.rate(utility(scenarios=HALVED), engine)
    other, saved = rating.alternatives["Downside"], json.loads(rating.to_json())["alternatives"]["Downside"]
    assert (rating.score, other.outcome, other.score) == (9, "Baa3", Fraction("9.975"))
    assert (saved["outcome"], saved["score"], saved["values"]["cfo_pre_wc"]) == ("Baa3", 9.975, 75)
    assert other.values["cfo_pre_wc@2024"] == 75
    assert "debt@2024" not in saved["facts"] and "cfo_pre_wc@2024" in saved["facts"]
    behind = nx.ancestors(rating.graph, "Downside:outcome")
    assert {"Downside:cfo_pre_wc@2024", "debt@2024"} <= behind and "cfo_pre_wc@2024" not in behind
    assert not any(node.startswith("Downside:") for node in nx.ancestors(rating.graph, "outcome"))
    assert '"Downside:outcome"' in to_dot(opened(rating))


def test_an_alternative_reads_back_as_the_record_of_its_own_case():
    other = opened(whynotch.rate(utility(scenarios=HALVED))).alternatives["Downside"]
    alone = opened(whynotch.rate(utility(years={2024: FIGURES | {"cfo_pre_wc": 75}})))
    assert {key: other.value(key) for key in other.facts} == {key: alone.value(key) for key in alone.facts}
    assert (other.record["firings"], other.parts) == (alone.record["firings"], alone.parts)
    assert (other.name, other.about["reason"], other.changes[0]["shown"]) == ("Downside", "A test.", "50%")


@pytest.mark.parametrize("name", ["holdco-minority-exhibit4", "holdco-midstream-appendix-b", "sp-tower-agreement"])
def test_every_step_of_an_alternative_follows_for_holders_and_adjustments_too(name, monkeypatch):
    monkeypatch.chdir(CASES)
    case = yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    view = opened(whynotch.rate(case | {"scenarios": {"More": {"reason": "A test.", "scale": {"debt": "150%"}}}}))
    other, debt = view.alternatives["More"], view.find("debt")
    assert other.value(debt) == view.value(debt) * 3 / 2
    assert step_findings(other) == []


def test_the_forward_view_has_its_own_periods():
    view = opened(whynotch.rate(TRICKY / "period-forward.yaml"))
    forward = view.alternatives["forward"]
    assert (view.label("debt@2025"), view.on_forecasts) == ("Total debt (LTM Sep 2025)", False)
    assert (forward.label("debt@2025"), forward.on_forecasts) == ("Total debt (2025F)", True)
    assert (view.value("debt@2025"), forward.value("debt@2025")) == (6400, 6900)
    assert "debt@2024" not in forward.facts
    assert step_findings(forward) == []


@pytest.mark.parametrize("engine", ENGINES)
def test_each_part_is_a_fact_with_its_own_source(engine):
    case = utility(years={2024: FIGURES | {"debt": {"parts": IN_PARTS}}})
    rating = whynotch.rate(case, engine)
    view = opened(rating)
    bonds, pensions = map(view.fact, view.parts_of("debt@2024"))
    assert (bonds["label"], bonds["source"], bonds["value"]) == ("Total debt: Bonds", "Page 84", 600)
    assert (pensions["adjustment"], pensions["reason"]) == (True, "Treated as debt.")
    assert (rating.values["debt"], rating.score, rating.alternatives["reported"].values["debt"]) == (1000, 9, 600)
    assert set(view.parts_of("debt@2024")) <= nx.ancestors(rating.graph, "outcome")
    assert list(whynotch.rate_many([case, case])) == [("Baa2", 9, None)] * 2
    assert whynotch.verify(json.loads(rating.to_json())).ok


def test_an_alternative_that_nobody_asked_for_may_be_unavailable():
    parts = [IN_PARTS[0] | {"value": -600}, IN_PARTS[1] | {"value": 1600}]
    rating = whynotch.rate(utility(years={2024: FIGURES | {"debt": {"parts": parts}}}))
    view = opened(rating)
    assert (rating.outcome, rating.alternatives) == ("Baa2", {})
    assert "Before adjustments" in view.unavailable["reported"]
    assert [each["kind"] for each in view.cautions] == ["unavailable"]


def test_an_override_may_stand_in_for_inputs_that_the_case_lacks():
    figures = {name: value for name, value in FIGURES.items() if name != "interest_expense"}
    case = utility(years={2024: figures}, overrides={"cfo_interest_coverage": {"value": 4, "reason": "Published."}})
    assert opened(whynotch.rate(case)).unavailable == {
        "no_overrides": "It needs “Interest expense”, which the case does not give in full."
    }


def test_a_scenario_that_cannot_be_rated_refuses_the_case_at_its_own_line(tmp_path):
    rules = """
        inputs:
          x: {label: X, unit: money}
        rules:
          small: {label: X is small, cite: Part 1, require: x < 10, say: X is too large.}
        """
    write_rulebook(tmp_path, rules)
    case = trial_case(x=6) | {"scenarios": {"Doubled": {"reason": "A test.", "scale": {"x": "200%"}}}}
    text = yaml.safe_dump(case, sort_keys=False)
    (file := tmp_path / "case.yml").write_text(text, encoding="utf-8")
    with pytest.raises(whynotch.CaseError, match="In the scenario Doubled: X is too large") as refused:
        whynotch.rate(file, rules=tmp_path)
    assert refused.value.problems[0].place.line == text.splitlines().index("  Doubled:") + 1
    assert [bool(each.error) for each in whynotch.rate_many([case, case], rules=tmp_path)] == [True, True]


def test_scaling_is_a_what_if_that_replays():
    record = json.loads(whynotch.rate(utility(), scale={"cfo_pre_wc": "50%"}).to_json())
    assert (record["score"], bool(record["what_if"])) == (9.975, True)
    assert whynotch.verify(record).ok
