from datetime import date, datetime

import pytest

from whynotch.reading.words import fold, is_missing, read_date, read_year, read_yes_no


@pytest.mark.parametrize("raw", [None, "", " \u00a0", "n/a", "N/A", "n.a.", "-", "–", "—", "--", "$ -"])
def test_missing(raw):
    assert is_missing(raw)


@pytest.mark.parametrize("raw", [0, "0", False, "no", "none", "-1", "#N/A", "NaN", []])
def test_not_missing(raw):
    assert not is_missing(raw)


def test_yes_and_no():
    assert all(read_yes_no(raw) for raw in ("yes", "Y", "TRUE", " 1", 1, True))
    assert not any(read_yes_no(raw) for raw in ("No", "n", "false", "0", 0.0, False))
    with pytest.raises(ValueError, match="yes or no"):
        read_yes_no("maybe")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Baa", "ВАА"),
        ("Baa", "Βαα"),
        ("Baa1", "Ｂａａ１"),
        ("net_debt", " Net-Debt "),
        ("BBB-", "bbb −"),
        ("A+", "a +"),
    ],
)
def test_spellings_fold_together(one, other):
    assert fold(one) == fold(other)


def test_a_trailing_sign_is_kept():
    assert len({fold("A"), fold("A-"), fold("A+")}) == 3


@pytest.mark.parametrize("raw", [2024, 2024.0, "2024", "2024.0", "FY2024", "fy 2024", "FY-2024", "FY24", "2024A"])
def test_years(raw):
    assert read_year(raw) == 2024


@pytest.mark.parametrize("raw", [24, 2024.5, True, None, "2023/24", "Q1 2024", "20245", float("nan")])
def test_what_is_not_a_year(raw):
    with pytest.raises(ValueError, match="not a year"):
        read_year(raw)


@pytest.mark.parametrize(
    "raw",
    [
        *("2025-03-31", "2025/3/31", "20250331", "31/03/2025", "3/31/2025", "31.03.2025", "31 March 2025", "31-Mar-25"),
        *("March 31st, 2025", "Monday, March 31, 2025", "2025-03-31T00:00:00Z", datetime(2025, 3, 31, 9)),
    ],
)
def test_dates(raw):
    assert read_date(raw) == date(2025, 3, 31)


def test_an_ambiguous_date_is_refused_with_both_readings():
    with pytest.raises(ValueError, match="2024-01-02 or 2024-02-01"):
        read_date("01/02/2024")


@pytest.mark.parametrize("raw", ["2025-02-30", "March 2025", "01/02/03", "45747", None])
def test_what_is_not_a_date(raw):
    with pytest.raises(ValueError, match="not a full date"):
        read_date(raw)
