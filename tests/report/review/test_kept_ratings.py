"""A stake's rating does not follow its company's forecasts, and the paper must say so."""

from support import utility

import whynotch

FIGURES = utility()["years"][2024]
WEAK = FIGURES | {"cfo_pre_wc": 60}  # cover 2.2x, CFO/debt 6%, less dividends 1%: all Ba, so 9 + 32.5% × 3 = 9.975


def paper(forecast=WEAK, **keys):
    own = {"debt": 100, "cash": 0, "interest_expense": 5, "dividends": 10}
    held = utility(years={2024: FIGURES, "2025F": forecast})
    case = {
        "issuer": "Example Holdings",
        "methodology": "moodys-minority-holdco",
        "facts": {"influence": "strong", "stability": "high"},
        "years": {2024: own, "2025F": own},
        "holdings": [{"ownership": "40%", "rating": "Baa1", "distributions_received": 20, "case": held}],
    }
    return " ".join(whynotch.rate(case | keys, engine="builtin").to_text().split())


def test_a_rating_that_stays_while_its_company_weakens_is_a_point_for_review():
    said = paper(scenarios={"Storm": {"reason": "A storm.", "scale": {"holdings.case.cfo_pre_wc": "40%"}}})
    assert (
        "The outcome for Example Power would go from Baa2 to Baa3 in the forward view and Baa3 in the scenario "
        "“Storm”, but the case still takes assigned rating as Baa1 there."
    ) in said


def test_it_is_not_one_if_the_rating_is_changed_too_or_the_company_holds_steady():
    assert "still takes" not in paper(forward={"facts": {"holdings[1].rating": "Baa2"}, "reason": "It would fall."})
    assert "still takes" not in paper(FIGURES)


def test_a_held_companys_name_keeps_its_capital():
    change = {"holdings[1].case.market_position": {"value": "Ba", "reason": "A mine closes."}}
    assert "On market position (Example Power):" in paper(forward={"facts": change})
