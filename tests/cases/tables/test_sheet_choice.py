"""An analyst's own sheets stay out of the case, and whatever is hidden and counts is named."""

import pytest
from cases.tables.books import add_sheet, figures, points, read, small_book
from support import utility

import whynotch


@pytest.mark.parametrize("state", ["visible", "hidden", "veryHidden"])
@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("My downside", figures(2025, 2026, factor=2)),
        ("Scratch", [("Fact", "Value"), ("subordination_notches", 2), ("methodology", "moodys-networks")]),
        ("Try", [("Fact", "Override", "Reason"), ("cfo_to_debt", "30%", "Why not.")]),
        ("Workings", [("Total debt", 1, 2)]),
        ("Forward", figures(2025)),
        ("Parts", figures(2025)),
        ("Scenarios", [("Base", "Low"), (1, 2)]),
    ],
)
def test_an_own_sheet_is_left_out_and_named(name, rows, state, tmp_path):
    book = small_book()
    add_sheet(book, name, *rows, state=state)
    book.move_sheet(name, -2)
    case = read(book, tmp_path)
    assert (case.years, len(case.entries)) == ((2024,), 12)
    assert f'"{name}"' in points(case) and "not used" in points(case)


def test_a_sheet_that_is_not_like_input_is_not_mentioned(tmp_path):
    book = small_book()
    add_sheet(book, "Read me", ("Call the treasurer", 3))
    assert points(read(book, tmp_path)) == ""


@pytest.mark.parametrize(("case", "years"), [("Inputs", "Figures"), ("Case", "Figures"), ("Inputs", "YEARS")])
def test_sheets_with_other_names_stand_in(case, years, tmp_path):
    book = small_book(case, years)
    assert points(read(book, tmp_path)) == ""
    add_sheet(book, "Old", *figures(2025), state="hidden")
    found = read(book, tmp_path)
    assert (found.years, found.entries["debt@2024"].value) == ((2024,), 1000)
    assert 'hidden sheet "Old"' in points(found)


def test_several_that_stand_in_for_one_are_named(tmp_path):
    book = small_book("Inputs", "Actuals")
    add_sheet(book, "Earlier", *figures(2023))
    case = read(book, tmp_path)
    assert case.years == (2023, 2024) and '"Actuals" and "Earlier" were all read' in points(case)


@pytest.mark.parametrize(
    ("hide", "says"),
    [
        (lambda sheet: setattr(sheet.row_dimensions[4], "hidden", True), "row 4 is hidden"),
        (lambda sheet: setattr(sheet.row_dimensions[4], "height", 0.1), "row 4 is hidden"),
        (lambda sheet: sheet.row_dimensions.group(2, 3, hidden=True), "rows 2 and 3 are hidden"),
        (lambda sheet: sheet.column_dimensions.group("B", "F", hidden=True), "column B is hidden"),
        (lambda sheet: setattr(sheet, "sheet_state", "hidden"), '"Years" is hidden'),
    ],
)
def test_what_is_hidden_and_counts(hide, says, tmp_path):
    book = small_book()
    hide(book["Years"])
    assert says in points(read(book, tmp_path))


def test_what_is_hidden_and_empty_is_not_mentioned(tmp_path):
    book = small_book()
    book["Case"].append(["subordination_notches"])
    book["Case"].row_dimensions[book["Case"].max_row].hidden = True
    assert points(read(book, tmp_path)) == ""


def test_a_row_for_each_year_beside_an_own_sheet(tmp_path):
    book, data = small_book(), utility()
    del book["Case"]
    row = {"issuer": "A", "methodology": data["methodology"], "year": 2023, "Ticker": "EX"}
    row |= data["facts"] | data["years"][2024]
    add_sheet(book, "Table", list(row), list(row.values())).row_dimensions[2].hidden = True
    case = read(book, tmp_path)
    assert case.years == (2023,)
    assert all(words in points(case) for words in ('"Years"', '"Ticker"', "row 2 is hidden"))


def test_a_remark_is_in_the_record(tmp_path):
    book = small_book()
    add_sheet(book, "My downside", *figures(2025))
    read(book, tmp_path)
    (tmp_path / "record.json").write_text(whynotch.rate(tmp_path / "case.xlsx", "builtin").to_json())
    assert "My downside" in whynotch.rate(tmp_path / "record.json", "builtin").to_text()


def test_a_sheet_headed_by_the_fields_of_a_list_looks_like_input(tmp_path):
    book = small_book()
    add_sheet(book, "Contracts", ("name", "method", "annual_payment"), ("Tolling", "annual_times_six", 500))
    assert 'The sheet "Contracts" looks like input' in points(read(book, tmp_path))
