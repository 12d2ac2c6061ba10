"""A better input never gives a worse score or outcome, on seeded cases, but where a source itself says otherwise."""

import random

import pytest
from generated import LIBRARY
from support import CASES

import whynotch

RATINGS = LIBRARY.get("moodys-utilities").tables["ratings"].symbols
MORE, LESS = 1, -1
# Each figure with its better direction and its range. Zero is tried too, where the range holds it.
FIGURES = {
    "moodys-midstream": {
        "net_ppe": (MORE, 0, 70_000),
        "ebitda": (MORE, -500, 9_000),
        "interest_expense": (LESS, 0, 900),
        "debt": (LESS, 0, 20_000),
        "ffo": (MORE, -500, 6_000),
        "maintenance_capex": (LESS, 0, 900),
        "distributions": (LESS, 0, 2_000),
    },
    "moodys-refining": {
        "ebit": (MORE, -900, 5_000),
        "ebitda": (MORE, -500, 7_000),
        "interest_expense": (LESS, 0, 900),
        "debt": (LESS, 0, 12_000),
        "ffo": (MORE, -500, 5_000),
        "dividends": (LESS, 0, 1_500),
        "throughput_mmbbl": (None, 50, 900),  # it divides EBIT, so more is better only in a loss
        "capitalization": (None, -2_000, 30_000),  # more lowers both leverage and the return on capital
    },
    "moodys-networks": {
        "ffo": (MORE, -200, 900),
        "interest_expense": (LESS, 0, 300),
        "debt": (LESS, 0, 5_000),
        "cash": (MORE, 0, 2_000),
        "dividends": (LESS, 0, 500),
        "rab": (MORE, 2_000, 9_000),
        "capital_charges": (LESS, 0, 400),
    },
    "moodys-utilities": {
        "cfo_pre_wc": (MORE, -200, 1_500),
        "interest_expense": (LESS, 0, 300),
        "debt": (LESS, 0, 5_000),
        "dividends": (LESS, 0, 500),
        "capitalization": (MORE, -500, 12_000),
    },
}
JUDGEMENTS = {
    "moodys-midstream": "business_profile financial_policy",
    "moodys-refining": "business_profile financial_policy",
    "moodys-networks": "regulatory_stability asset_ownership cost_recovery revenue_risk capital_program "
    "financial_policy",
    "moodys-utilities": "legislative_underpinnings regulatory_consistency recovery_timeliness rate_sufficiency "
    "market_position generation_diversity",
}
FIXED = {
    "moodys-refining": {"crude_capacity_kbpd": 800, "large_refineries": 4},
    "moodys-utilities": {"has_generation": True, "business_risk": "standard"},
}


def choices(methodology, name):
    return LIBRARY.get(methodology).rules[name].choices


def draw(chance, low, high):
    return 0 if low <= 0 and chance.random() < 0.1 else chance.randint(low, high)


def random_case(methodology, chance):
    facts = {name: chance.choice(choices(methodology, name)) for name in JUDGEMENTS[methodology].split()}
    years = {
        year: {name: draw(chance, *span) for name, (_, *span) in FIGURES[methodology].items()} for year in (2023, 2024)
    }
    return {
        "issuer": "Example",
        "methodology": methodology,
        "facts": facts | FIXED.get(methodology, {}),
        "years": years,
    }


def improved(case, chance):
    """The case with one input better, for each input in turn."""
    methodology, facts, years = case["methodology"], case["facts"], case["years"]
    for name in JUDGEMENTS[methodology].split():
        options = choices(methodology, name)
        yield name, case | {"facts": facts | {name: options[max(options.index(facts[name]) - 1, 0)]}}
    for name, (direction, *span) in FIGURES[methodology].items():
        if direction:
            value = max(years[2024][name], draw(chance, *span), key=lambda each: each * direction)
            yield name, case | {"years": years | {2024: years[2024] | {name: value}}}


def negative_flow_over_less_debt(name, before, after):
    """A negative cash flow is a larger share of a smaller debt, and the grids score that lower, until net cash."""
    ratios = [value for key, value in after.items() if key.endswith(("to_debt", "to_net_debt"))]
    return name in ("debt", "cash") and any(ratio is not None and ratio < 0 for ratio in ratios)


def shortfall_over_less_interest(name, before, after):
    """An AICR below 1x is one less a shortfall over interest, so less interest lowers it."""
    return name == "interest_expense" and after["aicr"] is not None and after["aicr"] < 1


def over_weighting(name, before, after):
    """A weak line that improves loses weight, so lines that are weaker still count for more."""
    lines = [key.removesuffix("_raw_weight") for key in after if key.endswith("_raw_weight")]
    return bool(lines) and all(after[f"{line}_score"] <= before[f"{line}_score"] for line in lines)


EXCEPTIONS = {
    "moodys-midstream": [],
    "moodys-refining": [],
    "moodys-networks": [over_weighting, negative_flow_over_less_debt, shortfall_over_less_interest],
    "moodys-utilities": [negative_flow_over_less_debt],
}


@pytest.mark.parametrize("methodology", FIGURES)
def test_one_better_input(methodology):
    chance, gains, excused = random.Random(1), set(), set()
    for _ in range(300):
        case = random_case(methodology, chance)
        names, cases = zip(*improved(case, chance), strict=True)
        before, *results = whynotch.rate_many([case, *cases])
        for name, better, after in zip(names, cases, results, strict=True):
            if after.score > before.score:
                both = [whynotch.rate(each, "builtin").values for each in (case, better)]
                reason = next((each for each in EXCEPTIONS[methodology] if each(name, *both)), None)
                assert reason, (name, case, better)
                excused.add(reason)
            else:
                assert RATINGS.index(after.outcome) <= RATINGS.index(before.outcome)
                gains |= {name} if after.score < before.score else set()
    assert gains == set(names), "every input must have moved some score"
    assert excused == set(EXCEPTIONS[methodology]), "an exception that is never needed should go"


@pytest.mark.parametrize(
    ("name", "fact", "worsening"),
    [
        ("holdco-minority-exhibit4", "debt", range(0, 20_000, 250)),
        ("holdco-minority-exhibit4", "interest_expense", range(0, 2_000, 50)),
        ("holdco-minority-exhibit4", "holdings[1].rating", RATINGS),
        ("holdco-midstream-appendix-b", "adjusted_opco_profile", RATINGS[9:]),
        ("holdco-midstream-appendix-b", "holdings[1].ownership", ["45%", "31%", "30%", "25%"]),
    ],
)
def test_a_holding_company_never_gains_from_a_worse_input(name, fact, worsening):
    ratings = [whynotch.rate(CASES / f"{name}.yaml", "builtin", what_if={fact: value}) for value in worsening]
    ranks = [RATINGS.index(rating.outcome) for rating in ratings]
    assert ranks == sorted(ranks) and ranks[0] < ranks[-1]
