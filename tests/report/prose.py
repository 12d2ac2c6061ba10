"""Read parts of a rationale as plain words, and build the cases that several tests share."""

import re
from copy import deepcopy

from whynotch.report.review import points_for_review


def words(rating):
    """The Markdown without its stress marks and escapes."""
    return re.sub(r"\*\*|</?b>|\\|<a id[^>]*></a>", "", rating.to_markdown())


def section(rating, title):
    return words(rating).split(f"\n## {title}\n")[1].split("\n## ")[0]


def review(rating, kind):
    return " ".join(point.text for point in points_for_review(rating._rated.view) if point.kind == kind)


def foreign_network_holder():
    """A holder in millions of euros, with 40% of a network in thousands of pounds."""
    judgements = ("regulatory_stability", "asset_ownership", "cost_recovery", "revenue_risk", "capital_program")
    figures = {"debt": 600_000, "cash": 0, "interest_expense": 30_000, "dividends": 20_000, "ffo": 70_000}
    network = {
        "issuer": "Grid",
        "methodology": "moodys-networks",
        "currency": "GBP",
        "units": "thousands",
        "facts": dict.fromkeys((*judgements, "financial_policy"), "A") | {"usd_rate": 1.27},
        "years": {2024: figures | {"fixed_assets": 1_000_000}},
    }
    return {
        "issuer": "Holder",
        "methodology": "moodys-minority-holdco",
        "currency": "EUR",
        "facts": {"influence": "strong", "stability": "high", "financial_policy": "Ba", "usd_rate": 1.08},
        "years": {2024: {"debt": 100, "cash": 20, "interest_expense": 4, "dividends": 2}},
        "holdings": [{"ownership": "40%", "rating": "Baa1", "case": network}],
    }


def with_six_periods(case):
    """Three reported and three forecast, each with the latest figures; and so for a case that it holds."""
    if case.get("years"):
        last = max(map(int, case["years"]))
        labels = [*map(str, range(last - 2, last + 1)), *(f"{last + ahead}F" for ahead in (1, 2, 3))]
        case["years"] = {label: deepcopy(case["years"][str(last)]) for label in labels}
    for holding in case.get("facts", {}).get("holdings", case.get("holdings", [])):
        with_six_periods(holding.get("case", {}))
    return case
