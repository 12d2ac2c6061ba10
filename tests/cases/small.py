"""Small cases, and what reading them says."""

import json

import pytest
from support import utility

import whynotch
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain
from whynotch.rulebook.library import open_library

FIGURES = utility()["years"][2024]


def with_years(*labels, **more):
    return utility(**{"years": dict.fromkeys(labels, FIGURES)} | more)


def holder_of(held, **more):
    own = {"debt": 100, "cash": 0, "interest_expense": 5, "dividends": 10}
    return {
        "issuer": "Example Holdings",
        "methodology": "moodys-minority-holdco",
        "facts": {"influence": "strong", "stability": "high"},
        "years": dict.fromkeys(held["years"], own),
        "holdings": [{"ownership": "40%", "rating": "Baa2", "case": held}],
    } | more


def record_of(case, **options):
    return json.loads(whynotch.rate(case, **options).to_json())


def points(case):
    return record_of(case)["warnings"]


def refusal(case, **options):
    """The one problem of a case."""
    with pytest.raises(whynotch.CaseError) as raised:
        whynotch.rate(case, **options)
    (problem,) = raised.value.problems
    return str(problem)


def dropped_in(case, name):
    alternative = read_case(case, open_library()).alternatives[name]
    return [(each.fact, each.kind) for each in chain(alternative.case).case.dropped]
