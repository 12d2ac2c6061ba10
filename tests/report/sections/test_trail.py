"""The audit trail."""

import re

from report.prose import section, words


def test_an_interpolated_score_shows_the_ends_of_its_band(rated):
    # 497.6 / 132.1 is 3.767x, and the Ba band runs from 13.5 points at 2.5x to 10.5 at 5x.
    step = (
        words(rated("midstream-boardwalk-2009")).split("- EBITDA / interest expense score: 11.98")[1].split("\n- ")[0]
    )
    assert "runs evenly from 13.5 at 2.5x to 10.5 at 5.0x" in step


def test_the_trail_gives_formula_numbers_citation_and_what_did_not_apply(rated):
    trail = section(rated("utilities-idaho-power-2022"), "Audit trail")
    assert "That is: average of (340.445; 308.615) ÷ average of (2,015.982; 2,208.755)" in trail
    step = trail.split("- CFO pre-WC / debt category: Baa")[1].split("\n- ")[0]
    for text in ("That band is 13% to 22%", "Not applied: “no debt”", "Factor 4, Standard Grid"):
        assert text in step


def test_tests_in_the_trail_are_sentences(rated):
    trail = section(rated("midstream-boardwalk-2009"), "Audit trail")
    assert "gives “Depreciation and amortization” and the case does not give “Maintenance capex”" in trail
    assert re.search(r"Not applied: the cap, .* Financial policy \[Ba\] is better than Baa", trail)
    assert "Not applied: “zero EBITDA”, which would apply if" in trail
    trail = section(rated("utilities-idaho-power-2022"), "Audit trail")
    assert "“supplied negative”, which could apply only if “Debt / capitalization” is not worked out" in trail


def test_a_rule_whose_value_the_analyst_gave_is_not_said_not_to_arise(rated):
    # The case gives its own 4 notches for influence and stability.
    note = section(rated("holdco-minority-exhibit4"), "Audit trail").split("neither passed nor failed")[1]
    assert "Influence and stability" not in note
