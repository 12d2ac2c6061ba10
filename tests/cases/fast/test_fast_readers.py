"""The fast readers never accept what the full reader refuses, and never read it otherwise."""

import random

import openpyxl
import pytest
from portfolio.books import row, write_table
from support import utility

from whynotch.bulk import Result, outcomes_of
from whynotch.cases.fast.fast_rows import plain_case
from whynotch.cases.plausibility import implausible, implausible_plain
from whynotch.cases.reader import read_case
from whynotch.cases.tables.issuer_table import TableOptions, read_issuers
from whynotch.chaining.layout_cache import layout_cache_of
from whynotch.chaining.run import chain, goals
from whynotch.exact import Q, public
from whynotch.problems import CaseError
from whynotch.rulebook.library import open_library

LIBRARY = open_library()
PERIODS = [
    ["2022/23", "2023/24"],
    ["FY23A", "FY24A", "2025E"],
    ["2024", "LTM Sep 2025", "2025F", "2026F"],
    ["2025F", "2026F"],
    ["2024-03-31", "2025F", "2029F"],
    ["2024", "2024F"],
    ["2024", "2023/24"],
]
ODD = [None, "n/a", "tbc", -5, 0, "150/160", "1,200", "€5", True, 150_000, {"parts": [{"label": "A", "value": 1}]}]


def in_full(source, **changes):
    """The outcome and score of the case, and of its forward view; None if it is refused."""
    try:
        run = chain(read_case(source, LIBRARY, **changes))
    except CaseError:
        return None
    runs = [run, run.alternatives.get("forward")]
    return tuple(each and Result(*(public(each.value(slot)) for slot in goals(each.plan))) for each in runs)


def quickly(data):
    found = outcomes_of(data, LIBRARY)
    return None if found.main.error else tuple(found)


def shaken(chance):
    def figure(value):
        return chance.choice(ODD) if chance.random() < 0.02 else value * chance.randint(5, 20) // 10

    figures = utility()["years"][2024]
    case = utility(years={label: {k: figure(v) for k, v in figures.items()} for label in chance.choice(PERIODS)})
    if chance.random() < 0.3:
        rating, reason = chance.choice(["Baa2", "A3 (stable)", "WR", "n/a"]), chance.choice(["Why.", "Why.", "-", ""])
        case["committee"] = {"rating": rating, "reason": reason}
    if chance.random() < 0.3:
        case["average_years"] = chance.choice([1, 1, True, 2, 0])
    return case


def test_dicts():
    chance, read_fast = random.Random(1), 0
    for case in (shaken(chance) for _ in range(500)):
        read_fast += bool(layout_cache_of(LIBRARY).read(case))
        assert quickly(case) == in_full(case), case
    assert read_fast > 150


@pytest.mark.parametrize("labels", PERIODS[:5], ids=" ".join)
def test_labelled_periods_and_a_committee_stay_on_the_fast_path(labels):
    case = utility(years=dict.fromkeys(labels, utility()["years"][2024]), committee={"rating": "A3", "reason": "Why."})
    assert quickly(case)[0] == Result("Baa2", 9)
    assert layout_cache_of(LIBRARY).read(case)


def issuers_of(path):
    layout, issuers, _ = read_issuers(path, [LIBRARY], TableOptions())
    return [(layout, issuer.rows()) for issuer in issuers]


def test_rows_with_and_without_a_scale(tmp_path):
    chance, rows, plain_ones = random.Random(2), [], 0
    for number, case in enumerate(shaken(chance) for _ in range(200)):
        top = {f"committee_{key}": each for key, each in case.get("committee", {}).items()}
        top |= {"average_years": case.get("average_years"), "cfo_to_debt": chance.choice(["", "", "", "", "15%"])}
        rows += [row(f"No. {number}", label, **figures, **top) for label, figures in case["years"].items()]
    for layout, own in issuers_of(write_table(tmp_path / "book.csv", rows)):
        if (plain := plain_case(layout, own, LIBRARY)) and (found := quickly(plain.data)):
            document = layout.assemble(own, LIBRARY).document()
            assert found == in_full(document)
            assert implausible_plain(plain) == implausible(read_case(document, LIBRARY))
            scaled = plain.scaled({"Total debt": Q(3, 2), "no_such_fact": Q(2)})
            assert (scaled is None) == ("cfo_to_debt" in plain.facts)
            assert scaled is None or quickly(scaled.data) == in_full(document, scale={"debt": "150%"})
            plain_ones += 1
    assert plain_ones > 50


@pytest.mark.parametrize(("shown", "is_plain"), [("$#,##0", True), ("[$€-407] #,##0", False), ('0"k"', False)])
def test_a_cells_format_binds_the_fast_path(shown, is_plain, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(list(row()))
    book.active.append(list(row().values()))
    book.active["F2"].number_format = shown
    book.save(tmp_path / "book.xlsx")
    ((layout, rows),) = issuers_of(tmp_path / "book.xlsx")
    assert (plain_case(layout, rows, LIBRARY) is not None) == is_plain
