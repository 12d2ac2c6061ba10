"""The forward view is the same rules on the forecasts."""

from fractions import Fraction
from pathlib import Path

import pytest
from cases.small import FIGURES, dropped_in, holder_of, points, refusal, with_years
from support import CASES

import whynotch
from whynotch.reading.documents import read_document

WORKED = {path.stem: read_document(path).data for path in sorted(CASES.glob("*.yaml")) if "refused" not in path.stem}
DATED = {name: case for name, case in WORKED.items() if "years" in case}
WEAK = FIGURES | {"cfo_pre_wc": 60}


def forward(case):
    return whynotch.rate(case).alternatives["forward"]


def as_forecasts(case, reported):
    """Its years become forecasts. If `reported`, they are also given as reported, ten years earlier."""
    found = {key: value for key, value in case.items() if key not in ("year", "committee")}
    if years := case.get("years"):
        found["years"] = {f"{year}F": figures for year, figures in years.items()}
        found["years"] |= {int(year) - 10: figures for year, figures in years.items() if reported}
    if "holdings" in case:
        held = [
            WORKED[Path(each).stem] if isinstance(each := stake["case"], str) else each for stake in case["holdings"]
        ]
        stakes = zip(case["holdings"], held, strict=True)
        found["holdings"] = [stake | {"case": as_forecasts(each, reported)} for stake, each in stakes]
    return found


@pytest.mark.parametrize("name", DATED)
def test_forecasts_give_what_the_same_figures_would_as_reported(name):
    case, plain = DATED[name], whynotch.rate(CASES / f"{name}.yaml")
    assert whynotch.rate(as_forecasts(case, reported=False)).values == plain.values
    ahead = forward(as_forecasts(case, reported=True) | {"forward": {"years": list(case["years"])}})
    assert (ahead.outcome, ahead.score) == (plain.outcome, plain.score)
    assert {key: ahead.values[key] for key in plain.values} == plain.values


def test_forecasts_leave_the_outcome_alone_and_are_averaged_alone():
    years = {2024: FIGURES, "LTM Sep 2025": FIGURES, "2025F": WEAK, "2026F": WEAK | {"cfo_pre_wc": 80}}
    rating = whynotch.rate(with_years(years=years))
    assert rating.values["cfo_to_debt"] == Fraction(15, 100)
    assert rating.alternatives["forward"].values["cfo_to_debt"] == Fraction(7, 100)


@pytest.mark.parametrize(("chosen", "cfo"), [(None, 200), ([2026], 200), ([2025, 2028], 250), (["2027F", 2028], 350)])
def test_which_forecasts_are_averaged(chosen, cfo):
    years = {2024: FIGURES} | {f"{2024 + n}F": FIGURES | {"cfo_pre_wc": 100 * n} for n in (1, 2, 3, 4)}
    assert forward(with_years(years=years, forward={"years": chosen})).values["cfo_to_debt"] * 1000 == cfo


@pytest.mark.parametrize(("chosen", "average"), [(2025, 150), (2026, 300)])
def test_the_year_before_gives_the_opening_balance(chosen, average):
    sums = {2024: 100, "LTM Sep 2025": 100, "2025F": 200, "2026F": 400}
    years = {
        label: {"debt": 500, "operating_lease_liabilities": each, "operating_lease_cost": 50}
        for label, each in sums.items()
    }
    years = {
        label: figures | {"ebitda": 300, "interest_expense": 0, "operating_lease_rate": "10%"}
        for label, figures in years.items()
    }
    case = {"issuer": "A", "methodology": "sp-adjustments", "years": years, "forward": {"years": chosen}}
    assert forward(case).values["adjusted_interest_expense"] == Fraction(average, 10)


def test_an_override_of_reported_figures_is_dropped_and_one_of_judgements_is_kept():
    overrides = {
        "cfo_to_debt": {"value": "30%", "reason": "A storm."},
        "market_position_score": {"value": 6, "reason": "A."},
    }
    case = with_years(2024, "2025F", overrides=overrides)
    assert dropped_in(case, "forward") == [("cfo_to_debt", "override")]
    assert forward(case).values["market_position_score"] == 6


def test_a_supplied_ratio_is_not_carried_into_the_forecasts():
    case = with_years(years={2024: FIGURES, "2025F": WEAK})
    case["facts"]["cfo_to_debt"] = "15%"
    assert forward(case).values["cfo_to_debt"] == Fraction(6, 100)


def test_a_forecast_can_be_overridden_and_set():
    case = with_years("LTM Sep 2025", "2025F", overrides={"ppa_debt@2025F": {"value": 1000, "reason": "A contract."}})
    rating = whynotch.rate(case, what_if={"cfo_pre_wc@2025F": 100})
    assert rating.values["cfo_to_debt"] == Fraction(15, 100)
    assert rating.alternatives["forward"].values["cfo_to_debt"] == Fraction(5, 100)


def test_a_holder_takes_its_cases_forecasts_and_expected_judgements():
    expected = {"facts": {"market_position": "Ba", "rate_sufficiency": "Ba"}, "reason": "A rate case."}
    held = with_years(years={2024: FIGURES, "2025F": WEAK}, forward=expected)
    values = forward(holder_of(held, forward={"facts": {"holdings[1].case.rate_sufficiency": "B"}})).values
    names = ("market_position", "rate_sufficiency", "cfo_pre_wc")
    assert [values[f"holdings[1].case.{name}"] for name in names] == ["Ba", "B", 60]


def test_a_holder_and_its_case_need_the_same_forecasts():
    both, reported = with_years(2024, "2025F"), with_years(2024)
    assert "Example Power has none" in refusal(holder_of(reported, years=holder_of(both)["years"]))
    assert any("(2025F) are not used" in each for each in points(holder_of(both, years=holder_of(reported)["years"])))


@pytest.mark.parametrize(
    ("labels", "block", "says"),
    [
        ([2024], {"reason": "A view."}, "needs forecasts"),
        ([2024, "2025F"], {"years": [2026]}, "no forecast for it"),
        ([2024, "2025F"], {"years": [2024]}, "no forecast for it"),
        ([2024, "2025F"], {"facts": {"market_positon": "Ba"}}, "Did you mean market_position?"),
        ([2024, "2025F"], {"facts": {"market_position": "Baa2"}}, '"Baa2"'),
        ([2024, "2025F"], {"facts": {"outcome": "Baa2"}}, "always worked out"),
    ],
)
def test_refusals(labels, block, says):
    assert says in refusal(with_years(*labels, forward=block))


def test_a_forecast_that_lacks_a_figure_is_refused_on_every_path():
    case = with_years(years={2024: FIGURES, "2025F": FIGURES | {"debt": None}})
    assert "debt (Total debt) is missing" in refusal(case)
    assert next(whynotch.rate_many([case])).error
