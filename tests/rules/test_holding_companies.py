"""What must hold of any minority holding company, on seeded cases with overrides in the operating company."""

import random
from fractions import Fraction

import pytest
from generated import LIBRARY

import whynotch

RATINGS = LIBRARY.get("moodys-minority-holdco").tables["ratings"].symbols
CATEGORIES = ("Aa", "A", "Baa", "Ba", "B")
POINTS = dict(zip(CATEGORIES, (3, 6, 9, 12, 15), strict=True))
FIGURES = {
    "moodys-utilities": {"cfo_pre_wc": (-100, 1500), "capitalization": (3000, 12000)},
    "moodys-networks": {"ffo": (-100, 900), "cash": (0, 1500), "rab": (3000, 9000), "capital_charges": (0, 400)},
    "moodys-refining": {
        "ebit": (-500, 2000),
        "ebitda": (-100, 3000),
        "ffo": (-100, 2000),
        "throughput_mmbbl": (100, 400),
        "capitalization": (3000, 12000),
    },
}
SHARED_FIGURES = {"debt": (0, 5000), "interest_expense": (0, 300), "dividends": (1, 500)}
FACTS = {
    "moodys-utilities": {"has_generation": True, "business_risk": "standard"},
    "moodys-networks": {},
    "moodys-refining": {"crude_capacity_kbpd": 800, "large_refineries": 4},
}
JUDGEMENTS = {
    "moodys-utilities": "legislative_underpinnings regulatory_consistency recovery_timeliness rate_sufficiency "
    "market_position generation_diversity",
    "moodys-networks": "regulatory_stability asset_ownership cost_recovery revenue_risk capital_program "
    "financial_policy",
    "moodys-refining": "business_profile financial_policy",
}
# Results at every depth, from a figure to the aggregate, and some that consolidation does not touch.
OVERRIDES = {
    "moodys-utilities": {
        "cfo_to_debt": ["2%", "45%"],
        "debt_to_capitalization_category": ["Aaa", "Caa"],
        "cfo_interest_coverage_score": [1, 18],
        "market_position_score": [1, 18],
        "preliminary_score": [3, 14],
    },
    "moodys-networks": {
        "net_debt": [100, 8000],
        "aicr": ["0.5x", "6x"],
        "ffo_to_net_debt_category": ["Aaa", "Caa"],
        "financial_policy_score": list(POINTS.values()),
        "preliminary_score": [3, 14],
    },
    "moodys-refining": {
        "rcf": [-500, 4000],
        "debt_to_ebitda": ["1x", "9x"],
        "ebit_per_barrel": [0.5, 9],
        "financial_policy_score": list(POINTS.values()),
        "score": [5, 15],
    },
}
YEARS = (2022, 2023, 2024)


def operating_company(methodology, chance):
    spans = FIGURES[methodology] | SHARED_FIGURES
    chosen = chance.sample(sorted(OVERRIDES[methodology]), chance.randint(0, 2))
    return {
        "issuer": "Operating company",
        "methodology": methodology,
        "facts": FACTS[methodology] | {name: chance.choice(CATEGORIES) for name in JUDGEMENTS[methodology].split()},
        "years": {year: {name: chance.randint(*span) for name, span in spans.items()} for year in YEARS},
        "overrides": {
            name: {"value": chance.choice(OVERRIDES[methodology][name]), "reason": "A reason."} for name in chosen
        },
    }


def holder(stake, own_figures):
    """Its financial policy is the best there is, so the operating company's is what is scored."""
    policy = {"financial_policy": "Aaa"} if "financial_policy" in stake["case"]["facts"] else {}
    return {
        "issuer": "Holder",
        "methodology": "moodys-minority-holdco",
        "facts": {"influence": "strong", "stability": "high"} | policy,
        "years": {year: own_figures(year) for year in YEARS},
        "holdings": [stake],
    }


@pytest.mark.parametrize("methodology", FIGURES)
def test_a_holder_with_no_debt_that_passes_its_dividends_on_has_no_gap(methodology):
    chance, moved = random.Random(1), 0
    for _ in range(40):
        case, percent = operating_company(methodology, chance), chance.randint(15, 50)

        def passed_on(year, case=case, percent=percent):
            dividends = Fraction(percent, 100) * case["years"][year]["dividends"]
            return {"debt": 0, "cash": 0, "interest_expense": 0, "dividends": float(dividends)}

        stake = {"ownership": f"{percent}%", "rating": "Baa1", "case": case}
        values = whynotch.rate(holder(stake, passed_on), "builtin").values
        assert values["holdco_scorecard_outcome"] == values["opco_scorecard_outcome"], case
        assert (values["scorecard_gap"], values["outcome"]) == (0, "Baa3"), case
        moved += values["holdings[1].case.outcome"] != values["opco_scorecard_outcome"]
    assert moved >= 5, "overrides must have moved some operating companies' own outcomes"


@pytest.mark.parametrize("methodology", FIGURES)
def test_no_holder_stands_above_the_operating_companys_rating(methodology):
    chance, at_the_ceiling = random.Random(2), 0
    for _ in range(40):
        rating = chance.choice(RATINGS[:16])
        stake = {"ownership": "30%", "rating": rating, "case": operating_company(methodology, chance)}
        if chance.random() < 0.5:
            stake["baseline_credit_assessment"] = chance.choice(RATINGS[:16])
        figures = {"debt": chance.choice([0, 900]), "cash": chance.choice([0, 900]), "interest_expense": 0}
        case = holder(stake, lambda year, figures=figures: figures | {"dividends": 0})
        case["facts"]["subordination_notches"] = chance.randint(0, 1)
        case["facts"]["adjustment_notches"] = {"value": chance.randint(-8, 1), "reason": "A reason."}
        values = whynotch.rate(case, "builtin").values
        assert RATINGS.index(values["outcome_before_notching"]) >= RATINGS.index(rating), case
        assert RATINGS.index(values["outcome"]) > RATINGS.index(rating), case
        at_the_ceiling += values["outcome_before_notching"] == rating
    assert at_the_ceiling >= 5
