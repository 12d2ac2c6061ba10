"""The cases under examples/ give the totals of their filings, and the scores that their grids give."""

from fractions import Fraction

import pytest

import whynotch
from whynotch.rulebook.library import shipped_folder

EXAMPLES = shipped_folder("examples")
IDAHO, LARKFIELD = "utilities-idaho-power-2022.yaml", "committee-paper/larkfield.yaml"


@pytest.mark.parametrize(
    ("name", "fact", "total"),
    [
        (IDAHO, "cfo_pre_wc@2021", "340.445"),
        (IDAHO, "cfo_pre_wc@2022", "308.615"),
        (IDAHO, "interest_expense@2022", "102.955"),
        (IDAHO, "capitalization@2021", "5337.104"),
        (IDAHO, "capitalization@2022", "5726.368"),
        ("midstream-boardwalk-2009.yaml", "ebitda", "497.6"),
        ("midstream-boardwalk-2009.yaml", "interest_expense", "132.1"),
        ("midstream-boardwalk-2009.yaml", "ffo", "383.4"),
        ("refining-valero-2009.yaml", "ebit", "-41"),
        ("refining-valero-2009.yaml", "ebitda", "1387"),
        ("refining-valero-2009.yaml", "ffo", "1568"),
        ("refining-valero-2009.yaml", "average_capitalization", "26475.5"),
        (LARKFIELD, "liquidity_surplus", "150"),
    ],
)
def test_lines_add_up(name, fact, total):
    assert whynotch.rate(EXAMPLES / name, "builtin").values[fact] == Fraction(total)


@pytest.mark.parametrize(
    ("name", "alternative", "outcome", "score"),
    [
        (IDAHO, "Pensions as debt", "Baa1", "8.325"),  # 8.025, and cash flow after dividends falls to 7.9%, a Ba
        (IDAHO, "Dry years", "Baa2", "8.775"),  # both ratios of cash flow to debt fall to Ba
        (LARKFIELD, "reported", "Baa1", "7.8"),  # no ratio changes category without the pension deficit
        (LARKFIELD, "forward", "Baa2", "8.625"),  # one judgement of A, and Baa on every other line
        (LARKFIELD, "Disallowance", "Baa3", "9.75"),  # lines weighing 37.5% fall from Baa to Ba
        (LARKFIELD, "Rate case won", "Baa1", "8.25"),  # a second judgement of A
    ],
)
def test_alternatives(name, alternative, outcome, score):
    found = whynotch.rate(EXAMPLES / name, "builtin").alternatives[alternative]
    assert (found.outcome, found.score) == (outcome, Fraction(score))
