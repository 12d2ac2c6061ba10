"""The cases under examples/ give the results worked out by hand beside each."""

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
