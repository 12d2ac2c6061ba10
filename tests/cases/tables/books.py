"""Small workbooks, as an analyst would make them without `whynotch new`."""

import openpyxl
from support import utility

from whynotch.cases.reader import read_case
from whynotch.rulebook.library import open_library


def small_book(case="Case", years="Years"):
    """It scores 9. On the second sheet, debt for 2024 is in B4."""
    book, data = openpyxl.Workbook(), utility()
    book.active.title = case
    for row in [("Fact", "Value"), *((key, data[key]) for key in ("issuer", "methodology")), *data["facts"].items()]:
        book.active.append(row)
    add_sheet(book, years, ("Fact", 2024), *data["years"][2024].items())
    return book


def add_sheet(book, name, *rows, state="visible"):
    sheet = book.create_sheet(name)
    sheet.sheet_state = state
    for row in rows:
        sheet.append(row)
    return sheet


def figures(*headings, factor=1):
    rows = utility()["years"][2024].items()
    return [("Fact", *headings), *((name, *[value * factor] * len(headings)) for name, value in rows)]


def read(book, folder):
    book.save(folder / "case.xlsx")
    case = read_case(folder / "case.xlsx", open_library())
    assert not case.problems
    return case


def points(case):
    return " ".join(case.points_for_review)
