"""Periods, parts and scenarios in a workbook, and columns of the analyst's own."""

from datetime import date
from fractions import Fraction

import pytest
from cases.tables.books import add_sheet, figures, points, read, small_book

from whynotch import CaseError
from whynotch.cases.reader import read_case
from whynotch.rulebook.library import open_library

PARTS = ("Fact", "Part", "Adjustment", 2024, "Reason")
SCENARIOS = ("Scenario", "Base", "Reason", "Fact", "Scale", "Add", "Set")


@pytest.mark.parametrize(
    ("heading", "shown", "label"),
    [
        ("2023/24", "@", "2023/24"),
        ("FY24A", "@", "FY24A"),
        ("LTM Sep 2024", "@", "LTM Sep 2024"),
        (date(2024, 3, 31), "mmm-yy", "2024-03-31"),
        (2024, '"FY"0', "FY2024"),
        (2024, '0"E"', "2024E"),
        (2024, "0\\F", "2024F"),
        (date(2024, 12, 31), 'yyyy"E"', "2024E"),
    ],
)
def test_a_period_keeps_the_label_that_its_heading_shows(heading, shown, label, tmp_path):
    book = small_book()
    book["Years"]["B1"], book["Years"]["B1"].number_format = heading, shown
    case = read(book, tmp_path)
    assert (case.label(2024), case.periods[2024].is_forecast) == (label, label[-1] in "EF")


def test_a_plain_year_names_the_period_that_another_heading_labels(tmp_path):
    book = small_book()
    book["Years"]["B1"], book["Years"]["C1"], book["Years"]["C2"] = "2023/24", "Source 2024", "Page 3"
    add_sheet(book, "Parts", PARTS, ("debt", "Bonds", None, 1100), (None, "Hybrids", "yes", -100, "Equity."))
    case = read(book, tmp_path)
    assert (case.label(2024), case.entries["cfo_pre_wc@2024"].source) == ("2023/24", "Page 3")
    parts = [(part.label, part.value, part.adjustment) for part in case.entries["debt@2024"].parts]
    assert parts == [("Bonds", 1100, False), ("Hybrids", -100, True)]


def test_a_scenario_goes_on_over_rows_with_no_name(tmp_path):
    book = small_book()
    rows = [("Low", None, "A storm.", "cfo_pre_wc", 0.5), (None, None, None, "Total debt", 1.1, 200)]
    add_sheet(book, "Scenarios", SCENARIOS, *rows, (None, None, None, "market_position", None, None, "Ba"))
    entries = read(book, tmp_path).alternatives["Low"].case.entries
    assert [entries[key].value for key in ("cfo_pre_wc@2024", "debt@2024", "market_position")] == [75, 1300, "Ba"]


@pytest.mark.parametrize(
    ("sheet", "rows", "says"),
    [
        ("Parts", [PARTS, ("debt", "Bonds", None, 900)], r"Years!B4: .*900"),
        ("Parts", [PARTS, (), ("debt", "Bonds", None, "soon")], r"Parts!.3: .*not a number"),
        ("Parts", [PARTS, ("debt", "Bonds", None, 900), ("debt", "Leases", "yes", 100)], r"Parts!.3: .*reason"),
        ("Parts", [PARTS, ("dept", "Bonds", None, 1000)], r"Parts!A2: .*Did you mean debt"),
        ("Parts", [PARTS, ("cfo_to_debt", "Bonds", None, 1)], r"Parts!B2: Only a money input"),
        ("Parts", [PARTS, ("# debt", "Old", None, 1), (None, "Bonds", None, 1000)], "Parts!A3: This row names no"),
        ("Parts", [PARTS, ("debt", None, "yes", 1000)], r"Name it under Part"),
        ("Parts", [("Fact", "Part", "LTM 2024"), ("debt", "Bonds", 1000)], "two labels for one period"),
        ("Scenarios", [SCENARIOS, ("Low", None, "So.", "dept", 0.5)], r"Scenarios!E2: .*not a fact"),
        ("Scenarios", [SCENARIOS, ("Low", None, None, "debt", 0.5)], r"Scenarios!A2: .*reason"),
        ("Scenarios", [SCENARIOS, ("forward", None, "So.", "debt", 0.5)], r"Scenarios!A2: .*forward"),
        ("Scenarios", [SCENARIOS, ("Low", None, "So.", "debt")], r"Scenarios!A2: A change needs"),
        ("Scenarios", [SCENARIOS, ("Low",)], r"Scenarios!A2: .*reason"),
        ("Scenarios", [SCENARIOS, (None, None, "So.", "debt", 0.5)], "belongs to no scenario"),
        ("Scenarios", [SCENARIOS, *[("Low", None, "So.", "debt", None, 5)] * 2], "two rows that add debt"),
        ("Narrative", [("Heading", "Text"), (None, "Words.")], "Narrative!B2: This text has no heading"),
    ],
)
def test_a_fault_has_its_cell(sheet, rows, says, tmp_path):
    book = small_book()
    book["Years"]["B1"] = "FY2024"
    add_sheet(book, sheet, *rows)
    book.save(tmp_path / "case.xlsx")
    with pytest.raises(CaseError, match=says):
        raise CaseError(read_case(tmp_path / "case.xlsx", open_library()).problems)


def test_two_labels_for_one_period(tmp_path):
    book = small_book()
    del book["Years"]
    add_sheet(book, "Years", *figures("2023/24", "FY24"))
    with pytest.raises(CaseError, match=r"Years!C1: .*two labels for one period"):
        read(book, tmp_path)


def test_an_own_column_is_skipped_and_named(tmp_path):
    book = small_book()
    book["Years"]["C1"], book["Years"]["C2"], book["Years"]["E3"] = "Remarks", 7, "Ask again"
    book["Years"].append(["Cash flow", None, "To be checked"])
    assert 'The columns "Remarks" and E on the sheet "Years"' in points(read(book, tmp_path))


@pytest.mark.parametrize("heading", ["Valeu", "2O24 Q3", "Sources", "Prior year", "Adjusted value", 45382, None])
def test_a_column_that_may_be_meant_for_the_case_is_refused(heading, tmp_path):
    book = small_book()
    book["Years"]["C1"], book["Years"]["C2"] = heading, 7
    with pytest.raises(CaseError, match=r"Years!C1: (The heading|This column has figures and no heading)"):
        read(book, tmp_path)


def test_a_share_may_be_a_fraction_and_money_may_not(tmp_path):
    book = small_book()
    book["Case"].append(["utility_cash_flow_share", "2/3"])
    assert read(book, tmp_path).entries["utility_cash_flow_share"].value == Fraction(2, 3)
    book["Years"]["B4"] = "1000/1"
    book.save(tmp_path / "case.xlsx")
    (problem,) = read_case(tmp_path / "case.xlsx", open_library()).problems
    assert "could be two figures" in problem.message


@pytest.mark.parametrize(("cell", "typed"), [("C1", "=B1+1"), ("C1", "#REF!"), ("A7", "#REF!")])
def test_a_failed_formula_does_not_set_its_row_or_column_aside(cell, typed, tmp_path):
    book = small_book()
    book["Years"]["C2"], book["Years"]["B7"] = 7, 7
    book["Years"]["C1"], book["Years"]["A7"] = "#", "# Check"
    read(book, tmp_path)
    book["Years"][cell] = typed
    with pytest.raises(CaseError, match=f"Years!{cell}: The cell"):
        read(book, tmp_path)


def test_a_total_is_not_another_part(tmp_path):
    book = small_book()
    book["Years"]["B4"] = None
    add_sheet(
        book, "Parts", PARTS, ("debt", "Bonds", None, 900), (None, "Loans", None, 100), (None, "Total", None, 1000)
    )
    case = read(book, tmp_path)
    assert case.entries["debt@2024"].value == 1000 and "Parts!A4 was taken for a total" in points(case)


def test_a_part_that_may_be_a_total_under_another_name_is_pointed_out(tmp_path):
    book = small_book()
    book["Years"]["B4"] = None
    sheet = add_sheet(book, "Parts", PARTS, ("debt", "Bonds", None, 500), (None, "Loans", None, 500))
    assert points(read(book, tmp_path)) == ""
    sheet.append([None, "Borrowings", None, 1000])
    assert "“Borrowings” equals the sum" in points(read(book, tmp_path))


@pytest.mark.parametrize(
    ("banner", "headings", "said"),
    [
        ((None, "Actual", "Forecast"), (2023, 2024, 2025), '"Forecast", in Years!C1, stands above 2024 and 2025,'),
        ((None, "A", "A", "E"), (2023, 2024, 2025), '"E", in Years!D1, stands above 2025,'),
        ((None, "Actual", "Forecast"), (2023, "2024F", "2025F"), None),
        (("Forecast model",), (2023, 2024, 2025), None),
    ],
)
def test_a_banner_that_calls_plain_years_forecasts_is_a_point_for_review(tmp_path, banner, headings, said):
    book = small_book()
    del book["Years"]
    add_sheet(book, "Years", banner, *figures(*headings))
    found = points(read(book, tmp_path))
    assert said in found if said else "stands above" not in found


def test_a_failed_formula_in_a_scenario_is_the_only_fault_of_its_row(tmp_path):
    book = small_book()
    add_sheet(book, "Scenarios", ("Scenario", "Reason", "Fact", "Add"), ("Down", "A storm.", "debt", "=100*2"))
    with pytest.raises(CaseError) as refused:
        read(book, tmp_path)
    assert [each.place.cell for each in refused.value.problems] == ["Scenarios!D2"]
