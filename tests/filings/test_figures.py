"""The figures taken from a filing, and the doubts about them. Expected values are sums of the lines in instances.py."""

import pytest
from filings.instances import OTHER, RECEIVABLES, context, fact, filing, span
from support import ROOT, write_rulebook

import whynotch
from whynotch.filings.merge import import_filings

MAPPING = ROOT / "rules" / "filings" / "ferc-form-1.yaml"
UTILITY = {"cfo_pre_wc": 160, "interest_expense": 50, "debt": 1000, "dividends": 40, "capitalization": 1970}
FIGURES = {
    "moodys-utilities": UTILITY,
    "moodys-networks": {"ffo": 160, "interest_expense": 50, "debt": 1000, "cash": 20, "dividends": 40}
    | {"fixed_assets": 1950, "capex": 100},
    "sp-utilities": {"revenue": 600, "ebitda": 225, "depreciation": 70, "ebit": 155, "interest_expense": 45}
    | {"debt": 1000, "equity": 800, "common_equity": 800, "net_income": 90, "total_assets": 2000}
    | {"cfo": 150, "capex": 100, "dividends": 40, "buybacks": 0},
}


def imported(*paths, methodology="moodys-utilities", rules=()):
    found = import_filings(paths, methodology, rules)
    years = found.blank.data["years"]
    totals = {y: {key: sum(p["value"] for p in each["parts"]) for key, each in years[y].items()} for y in years}
    return totals, " ".join(found.points[1:])


@pytest.mark.parametrize("methodology", FIGURES)
def test_the_figures(methodology, tmp_path):
    totals, _ = imported(filing(tmp_path / "a.xbrl"), methodology=methodology)
    assert totals == {2023: FIGURES[methodology], 2024: FIGURES[methodology]}


def test_a_sound_filing_says_only_that_it_is_as_reported(tmp_path):
    found = import_filings([filing(tmp_path / "a.xbrl")], "moodys-utilities")
    (note,) = found.points
    assert "as reported" in note and "not as an agency would adjust" in note
    assert found.blank.data["years"][2023]["debt"]["parts"][1] == {
        "label": "Notes payable",
        "value": 100,
        "source": "FERC Form 1 for 2024, balance sheet (page 112), column for 2023, tag NotesPayable, file a.xbrl",
    }


@pytest.mark.parametrize(
    ("line", "blank"),
    [
        ("NotesPayable", {"debt", "capitalization"}),
        ("LongTermDebt", {"debt", "capitalization"}),
        (RECEIVABLES, {"cfo_pre_wc"}),
        ("DividendsOnCommonStock", {"dividends"}),
        ("NetInterestCharges", {"interest_expense"}),
    ],
)
def test_an_empty_line_is_not_zero_if_its_statement_needs_it(line, blank, tmp_path):
    totals, points = imported(filing(tmp_path / "a.xbrl", now={line: None}))
    assert totals[2024] == {key: value for key, value in UTILITY.items() if key not in blank}
    assert points.count("for 2024 was not imported") == len(blank)


def test_an_empty_line_is_zero_if_its_statement_adds_up_without_it(tmp_path):
    financing = {"DividendsOnCommonStock": None, "PaymentsForRetirementOfLongTermDebtFinancingActivities": 40}
    totals, points = imported(filing(tmp_path / "a.xbrl", now=financing))
    assert totals[2024]["dividends"] == 0
    assert "declared in 2024 are $40 million, but the cash flow statement's dividend line gives $0 million" in points


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"Bonds": 850}, "“Long-term debt” for 2024 does not add up: the filing gives $900 million, and its lines sum"),
        ({"DepreciationAndDepletion": 71}, "“Operating cash flow” for 2024 does not add up"),
        ({"NetInterestCharges": 9, "InterestOnLongTermDebt": 14}, "$14 million in 2024 is below 1.5% of year-end debt"),
        ({"NetInterestCharges": 116}, "$121 million in 2024 is above 12%"),
        ({"NetInterestCharges": -6}, "Interest expense for 2024 was not imported: the filing's lines come to −$1"),
        ({"InvestmentInSubsidiaryCompanies": 101}, "for 2024 are not consolidated"),
        ({"UtilityPlantAndNuclearFuelNet": 1}, "Net utility plant for 2024 is only $1 million"),
    ],
)
def test_doubts(changes, said, tmp_path):
    assert said in imported(filing(tmp_path / "a.xbrl", now=changes))[1]


def test_rows_are_listed_if_they_may_be_working_capital_and_their_total_counts_once(tmp_path):
    rows = [("Unbilled revenue", -8), ("Pensions", 18), ("Noncurrent assets", 2)]
    totals, points = imported(filing(tmp_path / "a.xbrl", now={OTHER: 12, "NetIncomeLoss": 78}, rows=rows))
    assert totals[2024] == UTILITY
    assert points.endswith("may be working capital, and have not been taken out: “Unbilled revenue” −$8 million.")
    assert "add up" not in points


def test_the_last_quarter_is_not_taken_for_the_year(tmp_path):
    quarter = context("q", span(2024, "10-01")) + fact("NetInterestCharges", 0, "q")
    totals, points = imported(filing(tmp_path / "a.xbrl", extra=quarter))
    assert totals[2024]["interest_expense"] == 50 and "again as zero" in points


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(("year", "column"), [(2025, "before"), (2024, "now")])
def test_the_later_filing_wins_and_says_what_it_restated(year, column, order, tmp_path):
    restated = {column: {"NotesPayable": 90, "AccountsPayable": 10}}
    later = filing(tmp_path / "later.xbrl", year, ReportDate="2026-05-01", **restated)
    totals, points = imported(*[filing(tmp_path / "first.xbrl"), later][::order])
    assert {each: figures["debt"] for each, figures in totals.items()} == {2023: 1000, year: 1000, 2024: 990}
    assert "Total debt for 2024 was restated from $1,000 million in first.xbrl to $990 million in later.xbrl" in points
    assert points.count("restated") == 2  # and capitalization


def test_a_figure_that_the_later_filing_lacks_comes_from_the_earlier(tmp_path):
    later = filing(tmp_path / "later.xbrl", 2025, before={"NetInterestCharges": None})
    assert imported(filing(tmp_path / "first.xbrl"), later)[0][2024] == UTILITY


def test_a_firm_can_replace_the_mapping(tmp_path):
    (tmp_path / "own").mkdir()
    own = MAPPING.read_text(encoding="utf-8").replace("debt: [LongTermDebt, NotesPayable,", "debt: [LongTermDebt,")
    (tmp_path / "own" / MAPPING.name).write_text(own, encoding="utf-8")
    assert imported(filing(tmp_path / "a.xbrl"), rules=[tmp_path / "own"])[0][2024]["debt"] == 900


def test_a_rulebook_is_served_as_the_one_that_it_extends(tmp_path):
    write_rulebook(tmp_path, "section: House", "extends: moodys-utilities-2017")
    assert imported(filing(tmp_path / "a.xbrl"), methodology="trial", rules=[tmp_path])[0][2024] == UTILITY


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("debt: [LongTermDebt,", "debt: [LongTermDept,", "Did you mean LongTermDebt?"),
        ("cfo_pre_wc: cash", "cfo_prewc: cash", "cfo_prewc is not a yearly money input"),
        ("when: debt == 0", "when: dept == 0", "dept is not a figure"),
        ("shows no debt for {year}", "shows no debt for {cash}", "cash is not read by this check"),
    ],
)
def test_a_faulty_mapping_is_refused_at_its_line(old, new, said, tmp_path):
    (tmp_path / MAPPING.name).write_text(MAPPING.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(whynotch.RulebookError, match=r"ferc-form-1.yaml:\d+") as raised:
        imported(filing(tmp_path / "a.xbrl"), rules=[tmp_path])
    assert said in str(raised.value)
