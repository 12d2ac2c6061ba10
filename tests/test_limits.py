"""Past each limit there is a clear refusal, and docs/limits.md states it."""

import json
import re
import zipfile

import pytest
import xlsxwriter
from support import ROOT, trial_case, utility, whynotch_command, write_rulebook

import whynotch
from whynotch import limits
from whynotch.language.parse import ExpressionError, parse

HEAD = "issuer: A\nmethodology: moodys-utilities\n"
SHEET = "xl/worksheets/sheet1.xml"


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def as_json(folder, **changes):
    return written(folder / "case.json", json.dumps(utility(**changes)))


def sparse(path, size):
    with path.open("wb") as stream:
        stream.truncate(size)
    return path


def workbook(folder, cells=(), part=SHEET, filler=b"", times=0):
    """A small table with more cells, or with filler inside one of its parts."""
    with xlsxwriter.Workbook(folder / "plain.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["issuer", "methodology"])
        for row, column, text in cells:
            sheet.write(row, column, text)
    packed = zipfile.ZipFile(folder / "case.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with zipfile.ZipFile(folder / "plain.xlsx") as plain, packed:
        for name in plain.namelist():
            start, closing, end = plain.read(name).rpartition(b"</")
            with packed.open(name, "w") as stream:
                stream.writelines([start, *[filler] * (times if name == part else 0), closing, end])
    return folder / "case.xlsx"


def rulebook(folder, rules, inputs="x: {label: X, unit: number, cite: a}", **case):
    lines = "".join(f"  {name}: {{label: {name}, unit: number, cite: a, {rest}}}\n" for name, rest in rules.items())
    write_rulebook(folder, f"section: All\ninputs:\n  {inputs}\nrules:\n{lines}")
    return written(folder / "case.json", json.dumps(trial_case(x=1) | case)), "--rules", folder


def holder(*held):
    stakes = [{"ownership": "35%", "rating": "Baa1", "case": each} for each in held]
    return {"issuer": "Holder", "methodology": "moodys-minority-holdco", "holdings": stakes}


def nested_holders(depth):
    return holder(nested_holders(depth - 1)) if depth else utility()


def many_facts(folder):
    inputs = "items: {label: Items, item: Item, fields: {size: {label: Size, unit: number}}}"
    rules = {f"r{n}": "each: [items, year], value: size + x" for n in range(3)}
    case = {"facts": {"items": [{"size": 1}] * 500}, "years": {year: {"x": 1} for year in range(1930, 2030)}}
    return rulebook(folder, rules, f"{inputs}\n  x: {{label: X, unit: number, each: year, cite: a}}", **case)


ALIASES = "a0: &a0 [x, x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(30))
DOUBLING = {"r0": "value: x + x"} | {f"r{n + 1}": f"value: r{n} * r{n}" for n in range(25)}
DOWNSIDE = {"reason": "A bad year.", "scale": {"cfo_pre_wc": "90%"}}
# For each limit, what to rate in order to pass it.
PAST = {
    "DOCUMENT_BYTES": lambda d: sparse(d / "case.yaml", limits.DOCUMENT_BYTES + 1),
    "RECORD_BYTES": lambda d: sparse(d / "page.html", limits.RECORD_BYTES + 1),
    "RECORD_VALUES": lambda d: written(d / "a.json", '{"firings": [' + "0," * limits.RECORD_VALUES + "0]}"),
    "TABLE_BYTES": lambda d: sparse(d / "case.csv", limits.TABLE_BYTES + 1),
    "TABLE_ROWS": lambda d: written(d / "case.csv", "issuer,methodology\n" + "a,b\n" * limits.TABLE_ROWS),
    "TABLE_COLUMNS": lambda d: written(d / "case.csv", "issuer,methodology" + ",x" * limits.TABLE_COLUMNS),
    "TABLE_COLUMNS in a workbook": lambda d: workbook(d, [(0, 16_383, "x")]),
    "SHEET_CELLS": lambda d: workbook(d, [(1_000_000, 100, "x")]),
    "WORKBOOK_UNPACKED_BYTES": lambda d: workbook(d, filler=b" " * 10**6, times=251),
    "WORKBOOK_UNPACKED_BYTES by sharing": lambda d: workbook(d, [(row, 0, "x" * 32_000) for row in range(1, 8_000)]),
    "WORKBOOK_ELEMENTS": lambda d: workbook(d, part="xl/styles.xml", filler=b"<xf/>" * 1_000, times=1_000),
    "NESTING": lambda d: written(d / "case.yaml", f"{HEAD}facts: {'[' * 100_000}"),
    "DOCUMENT_VALUES": lambda d: written(d / "case.yaml", f"{HEAD}facts: [{'1, ' * limits.DOCUMENT_VALUES}]"),
    "DOCUMENT_VALUES by aliases": lambda d: written(d / "case.yaml", HEAD + ALIASES),
    "DIGITS": lambda d: as_json(d, years={2024: {"debt": "1." + "1" * limits.DIGITS}}),
    "DIGITS by far": lambda d: as_json(d, years={2024: {"debt": "9" * 10_000}}),
    "EXPONENT": lambda d: as_json(d, years={2024: {"debt": "1e999999999"}}),
    "TEXT_CHARACTERS": lambda d: as_json(d, issuer="x" * (limits.TEXT_CHARACTERS + 1)),
    "TEXT_CHARACTERS in a table": lambda d: written(d / "a.csv", f"issuer,methodology\n{'x' * 30_000},sp-utilities"),
    "YEARS": lambda d: as_json(d, years={1920 + n: {"debt": 1} for n in range(limits.YEARS + 1)}),
    "LIST_ITEMS": lambda d: as_json(d, facts={"ppas": [{"name": "A"}] * (limits.LIST_ITEMS + 1)}),
    "SERIES_LENGTH": lambda d: as_json(d, facts={"ppas": [{"payments": [1] * (limits.SERIES_LENGTH + 1)}]}),
    "SCENARIOS": lambda d: as_json(d, scenarios={f"No. {n}": DOWNSIDE for n in range(limits.SCENARIOS + 1)}),
    "NAME_CHARACTERS": lambda d: as_json(d, scenarios={"x" * (limits.NAME_CHARACTERS + 1): DOWNSIDE}),
    "PARTS": lambda d: as_json(d, years={2024: {"debt": {"parts": [{"label": "A", "value": 1}] * (limits.PARTS + 1)}}}),
    "PEERS": lambda d: as_json(d, peers=["case.json"] * (limits.PEERS + 1)),
    "PROBLEMS": lambda d: as_json(d, facts={f"fact_{n}": 1 for n in range(90_000)}),
    "PROBLEMS in a table": lambda d: written(d / "a.csv", "Fact,Value\nmethodology,sp-utilities\n" + "x,1\n" * 10**5),
    "HOLDING_DEPTH": lambda d: written(d / "case.json", json.dumps(nested_holders(limits.HOLDING_DEPTH + 1))),
    "HELD_CASES": lambda d: written(d / "case.json", json.dumps(holder(*[utility()] * (limits.HELD_CASES + 1)))),
    "EXPRESSION_CHARACTERS": lambda d: rulebook(d, {"y": f"value: x{' + x' * limits.EXPRESSION_CHARACTERS}"}),
    "EXPRESSION_DEPTH": lambda d: rulebook(d, {"y": f"value: x{' + x' * (limits.EXPRESSION_DEPTH + 1)}"}),
    "EXPANDED_OPERANDS": lambda d: rulebook(d, DOUBLING),
    "PLAN_STEPS": many_facts,
}
LIMITS = {name: value for name, value in vars(limits).items() if name.isupper()}


@pytest.mark.parametrize("name", PAST)
def test_the_refusal_states_the_limit(name, tmp_path):
    made = PAST[name](tmp_path)
    status, out, err = whynotch_command("rate", *(made if isinstance(made, tuple) else [made]))
    assert (status, out) == (2, "")
    assert re.search(rf"limit\b.*(?<![0-9,]){LIMITS[name.split()[0]]:,}(?![0-9]|,[0-9])", err), err[-500:]
    assert len(err) < 100_000


def test_a_formula_in_a_record_has_a_limit_of_its_own():
    with pytest.raises(ExpressionError, match="limit of 500,000 characters"):
        parse("1" * (limits.RECORD_FORMULA_CHARACTERS + 1), limits.RECORD_FORMULA_CHARACTERS)


def test_every_limit_is_tried_and_documented():
    tried_apart = {"RECORD_FORMULA_CHARACTERS", "FILING_BYTES", "FILING_ELEMENTS"}  # above, and in tests/filings
    tried_apart |= {"UPLOAD_BYTES", "DRAFT_BYTES", "NEARBY_FILES"}  # in tests/workbench and tests/papers
    assert {name.split()[0] for name in PAST} == LIMITS.keys() - tried_apart
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = re.findall(r"(?m)^\| .* \| ([0-9,]+) \| `(\w+)` \|$", page)
    assert {name: int(figure.replace(",", "")) for figure, name in stated} == LIMITS


def test_a_workbook_that_lies_about_its_size(tmp_path):
    path = workbook(tmp_path, filler=b" " * 10**6, times=20)
    with zipfile.ZipFile(path) as archive:
        size = archive.getinfo(SHEET).file_size
    path.write_bytes(path.read_bytes().replace(size.to_bytes(4, "little"), (900).to_bytes(4, "little")))
    assert "larger than it declares" in whynotch_command("rate", path).err


@pytest.mark.parametrize("raw", [float("nan"), float("inf"), ".nan", "-.inf", "NaN", "Infinity"])
def test_nan_and_infinity_are_refused(raw, tmp_path):
    years = {2024: utility()["years"][2024] | {"cfo_pre_wc": raw}}
    for case in (utility(years=years), as_json(tmp_path, years=years)):
        with pytest.raises(whynotch.CaseError, match=r"cfo_pre_wc@2024: .* is not a (finite )?number"):
            whynotch.rate(case)
    good, bad = whynotch.rate_many([utility(), utility(years=years)])
    assert good.outcome == "Baa2" and bad.error


def test_a_dict_that_holds_itself():
    case = utility()
    case["facts"]["ppas"] = [case["facts"]]
    with pytest.raises(whynotch.CaseError, match="40 levels"):
        whynotch.rate(case)
