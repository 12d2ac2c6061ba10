"""A period that lacks one of the scored period's adjustments, and what a forward view keeps, are pointed out."""

from report.prose import review

import whynotch

PLAIN = {"debt": 1000, "ebitda": 500}
LEASED = PLAIN | {"lease_liabilities": 200, "leases_in_debt": False}


def rated(years, methodology="sp-adjustments", **more):
    return whynotch.rate({"issuer": "Example", "methodology": methodology, "years": years, **more}, engine="builtin")


def test_periods_without_the_leases_are_named():
    said = review(rated({2022: LEASED, 2023: PLAIN, 2024: LEASED, "2025F": PLAIN}), "Periods")
    assert "“Leases under IFRS 16” changes debt in 2024" in said
    assert "for 2023 and 2025F." in said


def test_an_adjustment_given_as_zero_or_to_earnings_alone_is_not_missed():
    years = {2023: LEASED | {"lease_liabilities": 0}, 2024: LEASED | {"disposal_gains": 30}, "2025F": LEASED}
    assert review(rated(years), "Periods") == ""


def test_the_paper_says_which_amounts_the_forward_view_keeps():
    facts = {"ppa_debt": 200, "ppa_charge": 30, "ppa_debt_last_year": 0}
    said = review(rated({2024: PLAIN, "2025F": PLAIN}, "sp-utilities", facts=facts), "From the case")
    assert "The forward view uses today's amount" in said and "“Debt imputed to power contracts a year earlier”" in said
