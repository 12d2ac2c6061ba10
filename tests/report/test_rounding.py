"""Rounding never carries a figure onto or across an edge."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import utility

import whynotch
from whynotch.exact import Q
from whynotch.language.display import Unit, money_unit, show


@pytest.mark.parametrize(
    ("value", "unit", "edges", "shown"),
    [
        ("0.219712", Unit("percent"), ["0.22"], "21.97%"),
        ("0.219712", Unit("percent"), [], "22.0%"),
        ("0.220004", Unit("percent"), ["0.22"], "22.0004%"),
        ("0.22", Unit("percent"), ["0.22"], "22%"),
        ("6.49712", Unit("points"), ["6.5"], "6.497"),
        ("-0.00004", Unit("times"), [], "−0.00004x"),
        ("0.00108333", Unit("number"), [], "0.0011"),
        ("-1234.56789", money_unit("USD", "millions"), [], "−$1,234.6 million"),
        ("1200", money_unit("EUR", "units"), [], "EUR 1,200"),
        ("1.5", Unit("notches"), [], "1.5 notches"),
    ],
)
def test_figures(value, unit, edges, shown):
    assert show(Q(value), unit, map(Q, edges)) == shown


@settings(derandomize=True, deadline=None)
@given(st.integers(-300, 300), st.integers(-999, 999), st.integers(1, 12))
def test_a_figure_is_shown_on_its_own_side_of_an_edge(tenths, offset, power):
    edge = Fraction(tenths, 10)
    value = edge + Fraction(offset, 7 * 10**power)
    shown = Fraction(show(Q(value), Unit("points"), [Q(edge)]).replace("−", "-").replace(",", ""))
    assert (shown > edge, shown < edge) == (value > edge, value < edge)


@pytest.mark.parametrize("form", ["to_text", "to_markdown", "to_html"])
def test_a_ratio_just_under_its_edge_is_nowhere_shown_on_it(form):
    case = utility()
    case["years"][2024]["cfo_pre_wc"] = "219.712"
    document = getattr(whynotch.rate(case), form)()
    assert "21.97%" in document
    assert "22.0%" not in document


def test_a_holder_s_copy_of_a_ratio_is_guarded_by_the_held_case_s_edge(rated):
    # Debt of 2,000 + 35% × 10,000 over 35% × 3,929 of EBITDA is 3.9996x, and the refining grid has an edge at 4x.
    case = rated("holdco-minority-exhibit4")._rated.view.record["case"]
    markdown = whynotch.rate(case, what_if={"holdings[1].case.ebitda": 3929}).to_markdown()
    assert "3.9996x" in markdown
    assert "4.00x" not in markdown


def test_an_input_is_shown_as_it_was_given():
    case = utility()
    case["years"][2024]["debt"] = "1000.12345"
    assert "1,000.12345 million" in whynotch.rate(case).to_markdown()
