"""Types a case into a blank workbook with another library, as an analyst would with Excel."""

import re
from itertools import zip_longest

import openpyxl
import yaml
from support import whynotch_command

HEADING_ROW = 4


def load_case(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)


def blank_workbook(path, methodology, year=2024):
    assert whynotch_command("new", methodology, "-o", path, "--year", year).status == 0
    return openpyxl.load_workbook(path)


def cell(book, fact, heading="Value"):
    """In the fact's row, or None if no sheet has one."""
    for sheet in book:
        headings = [each.value for each in sheet[HEADING_ROW]]
        if {"Fact", "Label"} <= set(headings) and heading in headings:
            for row in sheet.iter_rows(min_row=HEADING_ROW + 1):
                if row[headings.index("Fact")].value == fact:
                    return row[headings.index(heading)]
    return None


def fill(path, case, folder):
    """Held cases go into workbooks of their own. `folder` has the files that the case names."""
    book = blank_workbook(path, case["methodology"])
    _retype_headings(book, list(case.get("years") or ["2024"]))
    for key, value in case.items():
        if isinstance(value, str):
            _enter(book, key, value)
    for key, value in (case.get("facts") or {}).items():
        _enter(book, key, value)
    for year, figures in (case.get("years") or {}).items():
        for key, value in figures.items():
            _enter(book, key, value, _heading(year))
    for key, value in (case.get("forward") or {}).items():
        for name, each in value.items() if key == "facts" else [(key, value)]:
            _enter(book, f"forward.{name}", each)
    for key, noted in (case.get("overrides") or {}).items():
        _add_row(book["Overrides"], {"Fact": key, "Override": noted["value"], "Reason": noted["reason"]})
    for name, scenario in (case.get("scenarios") or {}).items():
        _add_row(book["Scenarios"], {"Scenario": name, "Base": scenario.get("base"), "Reason": scenario["reason"]})
        for how in ("Scale", "Add", "Set"):
            for key, value in scenario.get(how.lower(), {}).items():
                _add_row(book["Scenarios"], {"Fact": key, how: value})
    for item, stake in enumerate(case.get("holdings") or (), 1):
        if held := stake.get("case"):
            name = f"{path.stem}-{item}.xlsx"
            fill(path.with_name(name), load_case(folder / held) if isinstance(held, str) else held, folder)
            stake = stake | {"case": name}
        for key, value in stake.items():
            _enter(book, f"holdings[{item}].{key}", value)
    book.save(path)
    return book


def _heading(label):
    return int(label) if label.isdigit() else label


def _retype_headings(book, labels):
    """The blank's own periods are 2022 to 2027F. Those that the case does not need are cleared."""
    typed = dict(zip_longest(("2022", "2023", "2024", "2025F", "2026F", "2027F"), labels))
    for heading in (each for sheet in book for each in sheet[HEADING_ROW]):
        note, _, label = str(heading.value).rpartition(" ")
        if label in typed:
            heading.value = typed[label] and _heading(f"{note} {typed[label]}".strip())


def _add_row(sheet, values):
    """In the first row that is empty."""
    row = next(row for row in range(HEADING_ROW, 999) if all(each.value is None for each in sheet[row]))
    headings = [each.value for each in sheet[HEADING_ROW]]
    for heading, value in values.items():
        if value is not None:
            _type(sheet.cell(row, headings.index(heading) + 1), value)


def _type(target, value):
    target.value = value
    if re.fullmatch(r"-?[0-9.]+%?", value):
        target.value = float(value.rstrip("%")) / (100 if "%" in value else 1)
        target.number_format = "0.0%" if "%" in value else "#,##0"


def _enter(book, name, value, year=None):
    notes = value if isinstance(value, dict) else {"value": value}
    value = notes.get("value")
    for part in notes.get("parts", ()):
        row = {
            "Fact": name,
            "Part": part["label"],
            "Adjustment": part.get("adjustment"),
            year or "Value": part["value"],
        }
        _add_row(book["Parts"], row | {"Reason": part.get("reason"), "Source": part.get("source")})
    if isinstance(value, list) and "." in name:
        value = "; ".join(value)
    if isinstance(value, list):
        for at, each in enumerate(value, 1):
            for key, field in each.items() if isinstance(each, dict) else [("", each)]:
                _enter(book, f"{name}[{at}]{'.' * bool(key)}{key}", field, year)
        name, value = f"{name}[1]", None
    if value is not None:
        if cell(book, name, year or "Value") is None:  # a supplied figure has no row yet
            sheet = book["Years" if year else "Case"]
            sheet.append({sheet.max_column: name})
        _type(cell(book, name, year or "Value"), value)
    if "source" in notes:
        cell(book, name, f"Source {year}" if year else "Source").value = notes["source"]
    if "reason" in notes:
        cell(book, name, "Reason").value = notes["reason"]
