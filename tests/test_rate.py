"""`whynotch.rate`: what a case may say, and what comes back."""

import json
from fractions import Fraction

import networkx as nx
import pytest
import yaml
from support import CASES, utility

import whynotch
from whynotch.chaining import run


def with_facts(case, **facts):
    return case | {"facts": case["facts"] | facts}


def read(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))


def record_of(case, **options):
    return json.loads(whynotch.rate(case, **options).to_json())


def refusal(case):
    with pytest.raises(whynotch.CaseError) as caught:
        whynotch.rate(case)
    return str(caught.value)


def test_numbers_come_back_exact():
    case = utility()
    case["years"][2024]["debt"] = 1050.1
    rating = whynotch.rate(case)
    assert (rating.outcome, rating.score) == ("Baa2", 9)
    assert rating.values["cfo_to_debt"] == Fraction(1500, 10501)
    assert type(rating.score) is type(rating.values["debt"]) is Fraction


def test_a_rating_is_not_touched_by_later_changes_to_its_case():
    def noted():
        return utility(facts=utility()["facts"] | {"market_position": {"value": "A", "reason": "Many states."}})

    wanted = whynotch.rate(noted()).to_json()
    case = noted()
    rating = whynotch.rate(case)  # a second case of one layout builds its record late
    case["years"][2024]["debt"] = case["facts"]["has_generation"] = case["facts"]["market_position"]["value"] = None
    assert rating.to_json() == wanted


def test_the_record_holds_the_case_the_rulebook_and_every_firing():
    record = record_of(utility())
    assert (record["format"], record["methodology"]) == (1, "moodys-utilities-2017")
    assert record["case"]["facts"] == utility()["facts"]
    assert record["parts"][0]["rulebook"]["digest"].startswith("sha256:")
    assert record["values"]["debt"] == record["values"]["debt@2024"] == 1000
    known = {key for key, fact in record["facts"].items() if fact["origin"] != "derived"}
    for firing in record["firings"]:
        assert firing["formula"] and firing["cite"]
        assert known >= {*firing["inputs"], *firing["conditions"]}
        known.add(firing["fact"])
    assert known == set(record["facts"])


def test_one_graph_runs_from_the_operating_company_to_its_holder():
    graph = whynotch.rate(CASES / "holdco-minority-exhibit4.yaml").graph
    assert nx.is_directed_acyclic_graph(graph)
    assert {"holdings[1].case.ebitda@2024", "debt@2024", "influence"} <= nx.ancestors(graph, "outcome")
    assert graph.nodes["outcome"]["value"] == "B2"


def test_a_saved_record_serves_as_its_case(tmp_path):
    saved = whynotch.rate(CASES / "holdco-midstream-appendix-b.yaml").to_json()
    (tmp_path / "record.json").write_text(saved, encoding="utf-8")  # far from the file of the held case
    assert whynotch.rate(tmp_path / "record.json").to_json() == saved


def test_year_picks_the_last_of_three_averaged():
    case = utility()
    case["years"] = {year: case["years"][2024] | {"cfo_pre_wc": (year - 2019) * 100} for year in range(2020, 2025)}
    assert whynotch.rate(case).values["cfo_to_debt"] == Fraction(40, 100)
    earlier = whynotch.rate(case | {"year": 2023}).values
    assert (earlier["cfo_to_debt"], earlier["cfo_pre_wc"]) == (Fraction(30, 100), 400)
    assert "gives only 2020, 2021" in refusal(case | {"year": 2030})


@pytest.mark.parametrize(
    ("header", "factor"),
    [({"units": "thousands"}, 1000), ({"units": "billions"}, Fraction(1, 1000)), ({"currency": "CAD"}, 2)],
)
def test_the_same_company_in_other_money_scores_the_same(header, factor):
    case = read("midstream-tie")
    case["years"] = {
        y: {k: str(float(Fraction(str(v)) * factor)) for k, v in f.items()} for y, f in case["years"].items()
    }
    case = with_facts(case, usd_rate=0.5) if "currency" in header else case
    assert whynotch.rate(case | header).score == Fraction(21, 2)


def test_another_currency_needs_a_rate_only_where_a_threshold_is_in_dollars():
    assert "usd_rate" in refusal(read("midstream-tie") | {"currency": "EUR"})
    assert whynotch.rate(utility(currency="EUR")).outcome == "Baa2"


def test_a_supplied_ratio_stands_in_for_its_inputs():
    case = with_facts(utility(), debt_to_capitalization="30%")
    del case["years"][2024]["capitalization"]
    record = record_of(case)
    assert record["score"] == 8.55  # Aa in place of Baa: 9 - 7.5% * 6
    assert record["facts"]["debt_to_capitalization"]["origin"] == "supplied"


def test_a_yearly_result_supplied_under_facts_is_the_scored_years():
    years = {2023: {"debt": 900, "ebitda": 300}, 2024: {"debt": 1000, "ebitda": 400}}
    case = {"issuer": "Example", "methodology": "sp-adjustments", "facts": {"adjusted_ffo": 250}, "years": years}
    values = whynotch.rate(case).values
    assert (values["adjusted_ffo@2024"], values["ffo_to_debt"]) == (250, Fraction(1, 4))
    assert "adjusted_ffo@2023" not in values


def test_a_supplied_ratio_must_agree_with_inputs_that_are_there():
    assert whynotch.rate(with_facts(utility(), cfo_to_debt="15%")).score == 9
    message = refusal(with_facts(utility(), cfo_to_debt="23%"))
    assert "23%" in message and "15%" in message and "overrides" in message


def test_an_override_keeps_the_computed_value_beside_it():
    record = record_of(utility(overrides={"cfo_to_debt": {"value": "23%", "reason": "Leaves out a storm."}}))
    used = record["facts"]["cfo_to_debt"]
    assert record["score"] == 8.55  # A in place of Baa: 9 - 15% * 3
    assert (used["value"], used["origin"], used["reason"]) == (0.23, "override", "Leaves out a storm.")
    assert record["facts"][used["computed"]]["value"] == 0.15


@pytest.mark.parametrize(
    ("name", "fact", "value", "words"),
    [
        ("utilities-idaho-power-2022", "cfo_to_debt", None, "needs a reason"),
        ("utilities-tie", "outcome", "Aaa", "committee"),
        ("utilities-tie", "cfo_to_debt_score", 0, "out of range"),
        ("refining-valero-2009", "debt_to_ebitda_category", "Aaa", "not allowed"),
        ("refining-valero-2009", "business_profile_score", 3, "business_profile_score"),
    ],
)
def test_an_override_that_is_refused(name, fact, value, words):
    override = "21%" if value is None else {"value": value, "reason": "A view."}
    assert words in refusal(read(name) | {"overrides": {fact: override}})


def test_a_what_if_is_marked_and_leaves_the_committee_out():
    case = utility(committee={"rating": "Baa2"})
    record = record_of(case, what_if={"market_position": "Aaa"})
    assert (record["score"], record["what_if"]) == (8.2, {"market_position": "Aaa"})  # 9 - 10% * 8
    assert "committee_rating" in record_of(case)["values"]
    assert "committee_rating" not in record["values"]


def test_an_override_that_nothing_uses_is_reported():
    def warnings(fact):
        return record_of(read("networks-exhibit6-a") | {"overrides": {fact: {"value": "B", "reason": "A view."}}})[
            "warnings"
        ]

    assert warnings("aicr_category") == []
    assert "no other result here depends on it" in warnings("ffo_interest_coverage_category")[0]


def test_a_rules_sentence_gives_its_own_result_and_not_the_override():
    case = read("sp-utilities-ppa") | {"overrides": {"regulatory_advantage": {"value": "weak", "reason": "A view."}}}
    (firing,) = (each for each in record_of(case)["firings"] if each["fact"] == "regulatory_advantage/computed")
    assert "{regulatory_advantage/computed}" in firing["say"]


def test_without_durable_rules_auto_uses_the_built_in_matcher(monkeypatch):
    monkeypatch.setattr(run, "durable_matcher", lambda: None)
    assert whynotch.rate(utility()).outcome == "Baa2"
    with pytest.raises(whynotch.CaseError, match="not installed"):
        whynotch.rate(utility(), "durable")
