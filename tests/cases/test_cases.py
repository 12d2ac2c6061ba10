"""A case file as people type it."""

import json
from fractions import Fraction

import pytest
import yaml
from support import CASES, ROOT, utility

import whynotch


def figures(**changes):
    return utility()["years"][2024] | changes


def warnings_of(case):
    return json.loads(whynotch.rate(case, "builtin").to_json())["warnings"]


def test_keys_and_values_in_any_spelling(tmp_path):
    text = yaml.safe_dump(utility(years={"FY 2024": figures(debt="1 000,0", cfo_pre_wc="150,0")}))
    for plain, typed in {"issuer": "Issuer", "debt": "Total Debt", "interest_e": "InterestE", "Baa": "BAA"}.items():
        text = text.replace(plain, typed)
    (tmp_path / "case.yaml").write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    assert whynotch.rate(tmp_path / "case.yaml").score == 9


def test_a_json_number_keeps_its_point_beside_texts_with_a_comma(tmp_path):
    (tmp_path / "case.json").write_text(json.dumps(utility(years={2024: figures(debt="1.000,5", dividends=50.125)})))
    rating = whynotch.rate(tmp_path / "case.json")
    for values in (rating.values, whynotch.rate(json.loads(rating.to_json())).values):
        assert (values["debt"], values["dividends"]) == (Fraction("1000.5"), Fraction("50.125"))


@pytest.mark.parametrize(
    ("years", "says"),
    [
        ({2024: figures(debt="1,000")}, "could be 1000 or"),
        ({2024: figures(debt="1,000.5", dividends="50,5")}, "needs a decimal point and"),
        ({2024: figures(**{"Total debt": 5})}, "given twice"),
        ({2024: figures(), "FY24": figures()}, "given twice"),
        ({2024: figures(debt="n/a")}, "is missing"),
        ({2024: figures(debt="¥1000")}, "not in the case's currency"),
    ],
)
def test_what_could_be_misread_is_refused(years, says):
    with pytest.raises(whynotch.CaseError, match=says):
        whynotch.rate(utility(years=years))


@pytest.mark.parametrize("factor", [1000, Fraction(1, 1000)], ids=["large", "small"])
@pytest.mark.parametrize("name", figures())
def test_one_figure_a_thousand_times_out(name, factor):
    slipped = figures(**{name: figures()[name] * factor})
    for years in ({2024: slipped}, {2023: slipped, 2024: slipped}, {2022: figures(), 2024: slipped}):
        (warning,) = warnings_of(utility(years=years))
        assert "for 2024" in warning and "a thousand times" in warning


@pytest.mark.parametrize(("units", "says"), [("billions", "very large"), ("thousands", "very small")])
def test_a_whole_case_in_the_wrong_units(units, says):
    assert says in warnings_of(utility(units=units))[0]


def test_a_series_in_the_wrong_units():
    case = yaml.safe_load((CASES / "networks-project.yaml").read_text(encoding="utf-8"))
    case["facts"]["cfads"] = [each * 1000 for each in case["facts"]["cfads"]]
    assert "(up to $150,000 million) is far larger" in warnings_of(case)[0]


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_sound_figures_get_no_such_warning(path):
    assert not any("a thousand times" in each for each in warnings_of(path))
