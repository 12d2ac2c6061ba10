"""Periods as analysts label them, and what is said of them."""

from datetime import date, datetime

import pytest
from cases.small import FIGURES, points, refusal, with_years

import whynotch
from whynotch.cases.periods import read_period

REPORTED_2024 = (
    "2024|2024.0|FY24|FY'24|FY24A|2024 A|24A|2024 Actual|CY2024|YE 2024|2023/24|2023/2024|2023–24|FY23/24|FY 2023-24|"
    "2024-03-31|2024-03-31 00:00:00|31/03/2024|03/31/2024|12/31/24|31.12.24|24/03/31|31 Mar 2024|31-Mar-24|Mar-24|"
    "March 31, 2024|Dec-24A|12/2024|2024-03|FYE Mar 2024|Year ended 31 March 2024"
)
LTM_TO_SEPTEMBER = (
    "LTM Sep 2025|TTM Sep-25|LTM Sept. 2025|LTM (Sep 2025)|Sep 2025 LTM|ltm sep'25|LTM Q3 2025|LTM 3Q25|LTM 2025 Q3|"
    "LTM 9/30/25|LTM 9/25|LTM 2025-09-30|12 months to 30 September 2025|LTM ended September 30, 2025"
)
FORECAST_2026 = "2026F|2026E|2026B|2026P|2026 f|FY26E|26E|2026 (Forecast)|Budget 2026|2025/26F|Dec-26E|2026-12-31F"
NOT_PERIODS = "Q3 2025|9M 2025|H1 2025|YTD 2025|LTM|2023/25|2020-2024|2024X|2024PF|2024A F|24|45382|1/2/24|plan|1800"


@pytest.mark.parametrize("label", [*REPORTED_2024.split("|"), 2024, 2024.0, date(2024, 3, 31), datetime(2024, 3, 31)])
def test_a_reported_period_takes_the_year_in_which_it_ends(label):
    period = read_period(label)
    assert (period.year, period.kind) == (2024, "reported")
    assert read_period(str(label)) == period  # as a record has it


@pytest.mark.parametrize("label", LTM_TO_SEPTEMBER.split("|"))
def test_the_last_twelve_months(label):
    assert read_period(label)[:4] == (2025, label, "ltm", date(2025, 9, 30))


@pytest.mark.parametrize("label", FORECAST_2026.split("|"))
def test_a_forecast(label):
    assert read_period(label)[:3] == (2026, label, "forecast")


@pytest.mark.parametrize("label", [*NOT_PERIODS.split("|"), None, True])
def test_what_is_not_twelve_months_is_refused(label):
    with pytest.raises(ValueError, match="is not a year"):
        read_period(label)


@pytest.mark.parametrize(
    ("labels", "says"),
    [
        (["2023/24", "FY24"], "2023/24 and FY24 are two labels for one period"),
        ([2024, "2024F"], "2024 and 2024F are two labels for one period"),
        ([2025, "LTM Sep 2025"], "2025 and LTM Sep 2025 are two labels"),
        ([2024, "2025F", "2025E"], "2025F and 2025E are two labels"),
        (["2023F", 2024], "2023F is marked as a forecast, but comes before 2024"),
        (["Q3 2024"], "is not a year or other period"),
    ],
)
def test_a_fault_in_the_labels_is_the_only_problem(labels, says):
    assert says in refusal(with_years(*labels))


def test_a_forecast_is_not_the_year_to_score():
    assert "forward: {years: [2025]}" in refusal(with_years(2024, "2025F", year=2025))
    assert "forward: {years: [2025]}" in refusal(with_years("LTM Sep 2025", "2025F", year="2025F"))


def test_an_empty_column_is_no_period():
    case = with_years("LTM Sep 2025")
    case["years"] |= {2025: {"debt": None}, "2026F": None}
    assert whynotch.rate(case).alternatives == {}


@pytest.mark.parametrize(
    ("labels", "more", "says"),
    [
        ([2024, 2025], {"as_of": "2025-11-30"}, "2025 may not have ended by the date of the case"),
        (["2025-06-30"], {"as_of": "2025-06-29"}, "2025-06-30 may not have ended"),
        ([2024, "LTM Sep 2025"], {}, "overlaps 2024 by 3 months, if that ended in December. Those months count twice"),
        (["2024-06-30", "LTM Mar 2025"], {}, "overlaps 2024-06-30 by 3 months."),
        (["2023/24", "LTM Jan 2025"], {}, "may overlap 2023/24"),
        (["2025F", "2026F"], {}, "rests on forecasts (2025F and 2026F)"),
        ([2024], {"average_years": 5}, "over 5 years, where the methodology averages 3"),
        ([2024, "2025F", "2026F"], {"forward": {"years": 2025}}, "scores 2025F, and does not use 2026F"),
    ],
)
def test_points_for_review(labels, more, says):
    (point,) = points(with_years(*labels, **more))
    assert says in point


@pytest.mark.parametrize(
    ("labels", "more"),
    [
        ([2024], {"as_of": "2024-12-31"}),
        (["2024/25"], {"as_of": "2025-05-31"}),
        ([2024, "2025F"], {"as_of": "2025-03-31"}),
        ([2024, 2025], {"as_of": "2025-03-31", "year": 2024}),
        ([2024, "LTM Dec 2025"], {}),
        (["LTM Sep 2024", "LTM Sep 2025"], {}),
        ([2024], {"average_years": 3}),
    ],
)
def test_no_point_where_there_is_no_doubt(labels, more):
    assert points(with_years(*labels, **more)) == []


@pytest.mark.parametrize(("window", "cfo"), [(1, 400), (2, 350), (None, 300), (4, 250)])
def test_average_years_sets_the_window(window, cfo):
    years = {2020 + n: FIGURES | {"cfo_pre_wc": 100 * n} for n in (1, 2, 3, 4)}
    assert whynotch.rate(with_years(years=years, average_years=window)).values["cfo_to_debt"] * 1000 == cfo


@pytest.mark.parametrize("window", [0, -1, 1.5, 21, "three", True])
def test_a_window_is_a_whole_number_of_years(window):
    assert "from 1 to 20" in refusal(with_years(2024, average_years=window))
