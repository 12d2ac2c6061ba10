"""A currency or a scale, wherever a table states it, agrees with the case or stops it."""

import pytest
from cases.tables.books import points, read, small_book

from whynotch import CaseError


def with_top(**keys):
    book = small_book()
    for row in keys.items():
        book["Case"].append(row)
    return book


@pytest.mark.parametrize("heading", ["Unit", "Units", "Currency"])
@pytest.mark.parametrize(
    ("unit", "says", "agrees"),
    [
        ("BRL millions", "BRL", {"currency": "BRL"}),
        ("€m", "€", {"currency": "EUR"}),
        ("MSEK", "SEK", {"currency": "SEK"}),
        ("TEUR", "EUR", {"currency": "EUR", "units": "thousands"}),
        ("mln zł", "zł", {"currency": "PLN"}),
        ("$000s", "thousands", {"units": "thousands"}),
        ("$'000", "thousands", {"units": "thousands"}),
        ("USDbn", "billions", {"units": "billions"}),
    ],
)
def test_a_unit_column(heading, unit, says, agrees, tmp_path):
    books = with_top(), with_top(**agrees)
    for book in books:
        book["Years"]["C1"], book["Years"]["C4"] = heading, unit
    with pytest.raises(CaseError, match=f"Years!C4: .* {says}"):
        read(books[0], tmp_path)
    assert read(books[1], tmp_path).entries["debt@2024"].value == 1000


@pytest.mark.parametrize(
    ("shown", "says", "agrees"),
    [
        ("[$R$-416] #,##0", "currency", {"currency": "BRL"}),
        ("#,##0 [$€-407]", "currency", {"currency": "EUR"}),
        ('_-"£"* #,##0_-;\\-"£"* #,##0_-', "currency", {"currency": "GBP"}),
        ("[$CHF] #,##0", "CHF", {"currency": "CHF"}),
        ('#,##0 "kr"', "kr", {"currency": "NOK"}),
        ('#,##0"k"', "thousands", {"units": "thousands"}),
        ('$#,##0.0,,"m"', "in units", {"units": "units"}),
        ("#,##0,", "1,000 times smaller", {"units": "thousands"}),
    ],
)
def test_a_cells_format(shown, says, agrees, tmp_path):
    books = with_top(), with_top(**agrees)
    for book in books:
        book["Years"]["B4"].number_format = shown
    with pytest.raises(CaseError, match=f"Years!B4: .*{says}"):
        read(books[0], tmp_path)
    assert read(books[1], tmp_path).entries["debt@2024"].value == 1000


@pytest.mark.parametrize(
    "shown", ["$#,##0", '"$"#,##0.0"m"', "[$-409]#,##0", "#,##0_);[Red](#,##0)", "[<1]0.0%;#,##0", "0.00E+00"]
)
def test_formats_that_agree(shown, tmp_path):
    book = small_book()
    book["Years"]["B4"].number_format = book["Years"]["B5"].number_format = shown
    book["Years"]["B5"] = 0
    case = read(book, tmp_path)
    assert (case.entries["debt@2024"].value, case.entries["dividends@2024"].value, points(case)) == (1000, 0, "")


def test_the_end_of_a_label(tmp_path):
    book = small_book()
    book["Years"]["C1"], book["Years"]["C4"] = "Label", "Debt with EUR bonds"
    read(book, tmp_path)
    book["Years"]["C4"] = "Debt (with tranche B)"
    read(book, tmp_path)
    book["Years"]["C4"] = "Debt (EUR m)"
    with pytest.raises(CaseError, match="currency as EUR"):
        read(book, tmp_path)


@pytest.mark.parametrize(
    ("title", "currency", "units"), [("In SEK", "USD", "millions"), ("USD", "EUR", "millions"), ("$m", "USD", "units")]
)
def test_a_title_that_disagrees_with_a_cell_is_named(title, currency, units, tmp_path):
    book = with_top(currency=currency, units=units)
    book["Years"].insert_rows(1)
    book["Years"]["A1"] = title
    assert f'"{title}", in Years!A1' in points(read(book, tmp_path))


def test_a_share_beside_a_percent_sign_is_not_guessed(tmp_path):
    book = small_book()
    book["Case"]["C1"] = "Unit"
    book["Case"].append(["utility_cash_flow_share", 0.9, "%"])
    with pytest.raises(CaseError, match=r"could be 0\.9% or"):
        read(book, tmp_path)


@pytest.mark.parametrize(
    ("heading", "text", "named"),
    [
        *(("Unit", unit, True) for unit in ("%", "% of USD", "x", "MW")),
        *(("Unit", unit, False) for unit in ("money", "USD m", "$", "n/a", None)),
        ("Label", "Total debt (%)", True),
        ("Label", "Total debt (100% consolidated)", False),
    ],
)
def test_a_unit_that_is_not_money_is_a_point_for_review(heading, text, named, tmp_path):
    book = small_book()
    book["Years"]["C1"], book["Years"]["C4"] = heading, text
    case = read(book, tmp_path)
    assert ("C4, was not used: debt is read as an amount of money" in points(case)) == named
    assert case.entries["debt@2024"].value == 1000
