"""Tables as analysts save them give the clean table's result, or a message that names the cause."""

from datetime import datetime
from fractions import Fraction

import openpyxl
import pytest
from portfolio.books import row, run, write_table

import whynotch
from whynotch.cases.tables.issuer_table import TableOptions, read_issuers
from whynotch.rulebook.library import open_library

# The clean row's ratios, on figures large enough to have separators: 1,500.3 / 10,002 is 15%.
POINT = {"cfo_pre_wc": "1,500.3", "interest_expense": "500.1", "debt": "10,002", "capitalization": "$20,004"}
COMMA = {"cfo_pre_wc": "1.500,3", "interest_expense": "500,1", "debt": "10.002", "capitalization": "20 004"}


@pytest.fixture(params=[False, True], ids=["bulk", "traced"])
def both(request, tmp_path):
    return lambda rows, *options, **form: run(
        write_table(tmp_path / "book.csv", rows, **form), *options, rationales=request.param
    )


@pytest.fixture
def rated(tmp_path):
    return lambda rows, *options, **form: run(write_table(tmp_path / "book.csv", rows, **form), *options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(("separator", "figures"), [(",", POINT), (";", COMMA), ("\t", COMMA), (",", COMMA)])
def test_encodings_separators_and_decimal_marks(rated, encoding, separator, figures):
    ran = rated([row("Électricité Süd", dividends=500, **figures)], separator=separator, encoding=encoding)
    assert [(each["issuer"], each["score"], each["review"]) for each in ran.results] == [("Électricité Süd", "9.0", "")]


def test_titles_notes_labels_and_spellings(both):
    typed = row(year="FY2024", market_position="ВАА", has_generation="N", subordination_notches="n/a")
    names = {
        "debt": " Total DEBT ",
        "interest_expense": "InterestExpense",
        "issuer": "ISSUER",
        "dividends": "Dividends",
    }
    rows = [{names.get(key, key): value for key, value in typed.items()}]
    ran = both(rows, above="Utilities, March 2025\r\n\r\n", below="\r\nSource: annual reports, 2024\r\n")
    assert (ran.status, ran.column("score")) == (0, ["9.0"])
    assert "A6: Skipped as a note" in ran.err


def test_one_issuers_numbers_settle_the_mark_for_all(both):
    ran = both([row("A", dividends=500, **COMMA), row("B", debt="1.000", capitalization="2.000")], separator=";")
    assert [(each["score"], "slip" in each["review"]) for each in ran.results] == [("9.0", False)] * 2


def test_a_mark_that_cannot_be_told_is_refused_until_it_is_given(both):
    rows = [row(debt="1.000")]
    assert "could be 1000 or" in both(rows, separator=";").results[0]["error"]
    assert both(rows, "--decimal-mark", ",", separator=";").column("score") == ["9.0"]


def test_a_given_mark_is_not_overruled(both):
    ran = both([row(debt="1.000", capitalization="2.000.000")], "--decimal-mark", ".")
    assert "does not fit the decimal point" in ran.results[0]["error"]


def test_the_odd_mark_in_a_file_fails_its_issuer_and_those_it_leaves_in_doubt(both):
    rows = [row("A", debt="1000.0"), row("B", debt="1000.00"), row("C", debt="1000,0"), row("D", debt="1,000")]
    assert both(rows).column("score") == ["9.0", "9.0", "", ""]


@pytest.mark.parametrize(
    ("rows", "cell", "says"),
    [
        ([row(debt="abc")], "F3", "not a number"),
        ([row(debt="-")], "F3", "is missing"),
        ([row(debt="NaN")], "F3", "not a number"),
        ([row(debt="(1000)")], "F3", "at least 0"),
        ([row(debt="€1000")], "F3", "not in the case's currency"),
        ([row(debt="C$1000")], "F3", "not in the case's currency"),
        ([row(debt="35%")], "F3", "is a percentage"),
        ([row(subordination_notches="#REF!")], "P3", "the error #REF!"),
        ([row(market_position="BBB+")], "M3", "S&P"),
        ([row(market_position="Baa2")], "M3", "broad category is wanted"),
        ([row(methodology="moodys-utility")], "B3", "Did you mean moodys-utilities"),
        ([row(year="")], "D3", "has no year"),
        ([row(year="soon")], "C3", "not a year"),
        ([row(), row(year="FY24")], "C4", "given twice, in rows 3 and 4"),
        ([row(year=2023, market_position="A"), row()], "M3", "only one value"),
        ([row(year=2023, units="thousands"), row(units="millions")], "P3", "only one value"),
        ([row(), row("", 2023, methodology="")], "A4", "no issuer"),
        ([row(as_of="01/02/2025")], "P3", "could be 2025-01-02 or 2025-02-01"),
    ],
)
def test_a_bad_issuer_gets_its_cell_and_stops_no_other(rated, rows, cell, says):
    ran = rated([row("Before"), *rows, row("After")])
    assert (ran.status, ran.column("outcome"), ran.column("error_at")) == (1, ["Baa2", "", "Baa2"], ["", cell, ""])
    assert says in ran.results[1]["error"]
    assert says in ran.err


def test_a_row_shifted_by_an_unquoted_comma(tmp_path):
    path = write_table(tmp_path / "book.csv", [row("A"), row("B", debt=1001)])
    path.write_text(path.read_text().replace("1001", "1,001"))
    ran = run(path)
    assert ran.column("outcome") == ["Baa2", ""]
    assert "Put quotes around" in ran.results[1]["error"]


def test_a_row_cut_short_is_not_taken_for_a_note(rated):
    ran = rated([row("A")], below="B,moodys-refining,2024\r\n")
    assert (ran.status, ran.column("error_at")) == (1, ["", "A3"])


def test_an_issuers_rows_may_lie_apart_and_give_its_judgements_once(both):
    earlier = {key: value for key, value in row("A", 2023, cfo_pre_wc=310).items() if value not in ("Baa", "standard")}
    ran = both([row("A"), row("B"), earlier])
    # Mean CFO of 230 makes cover 5.6x, CFO/debt 23% and the retained ratio 18%: A, on lines that weigh 32.5%.
    assert ran.column("score") == ["8.025", "9.0"]


def test_a_table_of_ratios_needs_no_years(both):
    ratios = {"cfo_interest_coverage": "4x", "cfo_to_debt": "15%", "cfo_less_dividends_to_debt": 0.1}
    words = {key: value for key, value in row().items() if isinstance(value, str | bool)}
    assert both([words | ratios | {"debt_to_capitalization": "50%"}]).column("score") == ["9.0"]


def test_names_that_look_alike_are_reported(rated):
    ran = rated([row("Acme Inc."), row("ACME INC", 2023), row("Zed"), row("ZED")])
    assert ran.column("issuer") == ["Acme Inc.", "Zed", "ZED"]
    assert "as one issuer with" in ran.err and "as another issuer than" in ran.err


def test_a_name_that_may_be_a_slip_is_reported(rated):
    assert "A3: Read" in rated([row("Example Valley Power", 2023), row("Exampel Valley Power")]).err
    assert rated([row("North Power", 2023), row("Example Valley Power")]).err == ""


def test_an_unknown_column_that_is_empty_does_no_harm(rated):
    ran = rated([row(net_ppe="")])
    assert ran.status == 0 and "Ignored. " in ran.err


def test_unknown_columns_stop_the_run_until_they_are_ignored(rated, tmp_path):
    rows = [row(subordination_notchs=2, ticker="EX")]
    ran = rated(rows)
    assert ran.status == 2 and not (tmp_path / "out").exists()
    assert "P1: " in ran.err and "Did you mean subordination_notches?" in ran.err and "--ignore-column" in ran.err
    assert rated(rows, "--ignore-column", "Ticker").status == 2
    assert rated(rows, "--ignore-column", "Ticker", "--ignore-column", "subordination_notchs").status == 0
    assert "Ignored. " in rated(rows, "--ignore-unknown").err
    assert rated([row(**{"# ticker": "EX"})]).status == 0


def test_a_second_table_below_the_first_must_have_its_headings(tmp_path):
    first = write_table(tmp_path / "book.csv", [row("A")]).read_text()
    same = run(write_table(tmp_path / "book.csv", [row("B")], above=first.replace("issuer", "Issuer")))
    assert same.column("score") == ["9.0", "9.0"]
    swapped = run(
        write_table(tmp_path / "book.csv", [row("B")], above=first.replace("debt,dividends", "dividends,debt"))
    )
    assert swapped.status == 2 and "A3: These headings differ" in swapped.err


def test_a_column_given_twice(rated):
    assert "is given twice, here and in column F" in rated([row(**{"Total debt": 5})]).err


def test_a_title_that_gives_the_units_binds_every_issuer(both):
    assert both([row()], above="USD thousands\n").status == 2
    ran = both([row("A", units="thousands"), row("B")], above="USD thousands\n")
    assert ran.column("score") == ["9.0", ""]


def test_sources_overrides_and_lists_have_columns(both):
    noted = {"debt source": "Page 84", "cfo_to_debt override": "23%", "cfo_to_debt override reason": "A storm."}
    contract = {"ppas[1].method": "annual_times_six", "ppas[1].annual_payment": 50}
    # An A on a line of 15% gains 0.45. Debt of 1,300 puts three lines, 32.5% in all, at 11.5%, 7.7% and 56.5%: Ba.
    assert both([row("A", **noted), row("B", **contract)]).column("score") == ["8.55", "9.975"]


def test_a_workbook_with_percentage_cells_and_other_sheets(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet, typed = book.create_sheet("Book"), {"issuer": "A", "methodology": "moodys-utilities", "year": 2024}
    typed |= row("A") | {"cfo_to_debt override": 1.5, "cfo_to_debt override reason": "A test."}
    for each in (["Utilities"], [], list(typed), list(typed.values()), list((typed | {"issuer": "B"}).values())):
        sheet.append(each)
    sheet["P4"].number_format = "0%"
    book.save(tmp_path / "book.xlsx")
    ran = run(tmp_path / "book.xlsx")
    assert ran.column("score") == ["7.8", ""]  # Aaa for Baa, on a line of 15%
    assert ran.column("error_at") == ["", "Book!P5"]
    assert 'Skipped the sheet "Sheet"' in ran.err


@pytest.mark.parametrize(
    ("text", "says"), [("", "No row has the headings"), ("issuer,methodology,year\n", "no rows of figures")]
)
def test_a_table_with_nothing_in_it(tmp_path, text, says):
    (tmp_path / "book.csv").write_text(text)
    ran = run(tmp_path / "book.csv")
    assert ran.status == 2 and says in ran.err


@pytest.mark.parametrize(
    "heading", ["Ticker", "Remarks", "ISIN", "Sector", "Country", "Rating", "Issuer ID", "Debt comment", "Last review"]
)
def test_an_ordinary_extra_column_is_skipped_named_and_kept(heading, tmp_path):
    rows = [row("A", 2023, **{heading: "x"}), row("A", **{heading: "y"}), row("B")]
    path = write_table(tmp_path / "book.csv", rows)
    ran = run(path)
    assert (ran.status, ran.column("score")) == (0, ["9.0", "9.0"]) and f'"{heading}"' in ran.err
    layout, issuers, _ = read_issuers(path, [open_library()], TableOptions())
    assert (layout.extra_headings, [layout.extra_cells(each.rows()) for each in issuers]) == (
        [heading],
        [("x; y",), ("",)],
    )


@pytest.mark.parametrize(
    "heading",
    [
        "Subordination",
        "Total debt (EUR)",
        "Debt 2023",
        "Unit",
        "Ccy",
        "Reporting currency",
        "ppa[1].method",
        "debt sorce",
        "#REF!",
    ],
)
def test_a_column_that_resembles_a_fact_stops_the_run(heading, rated):
    ran = rated([row(**{heading: 1})])
    assert ran.status == 2 and f'"{heading}" is not a known fact' in ran.err


def test_periods_as_analysts_label_them(both):
    rows = [row("A", "2022/23"), row("A", "2023/24"), row("A", "2025F", debt=4000)]
    rows += [row("B", "FY24A"), row("B", "LTM Sep 2025"), row("B", "2025E", debt=4000), row("C", "31/03/2024")]
    assert both(rows).column("score") == ["9.0"] * 3


def test_a_forward_judgement_and_the_committee_have_columns(tmp_path):
    more = {"forward.market_position": "A", "committee_rating": "Baa2", "committee.outlook": "negative"}
    write_table(tmp_path / "case.csv", [row(), row(year="2025F", **more)])
    rating = whynotch.rate(tmp_path / "case.csv", "builtin")
    # A for Baa, on a line of 10%
    assert (rating.alternatives["forward"].score, rating.values["committee_rating"]) == (Fraction("8.7"), "Baa2")


def test_hidden_rows_and_a_guessed_code_page_are_named(rated, tmp_path):
    assert "assumed to be Western European" in rated([row("Électricité")], encoding="cp1252").err
    book = openpyxl.Workbook()
    for cells in (row(), row("A").values(), row("B", datetime(2024, 3, 31)).values()):
        book.active.append(list(cells))
    book.active.row_dimensions[3].hidden = True
    book.save(tmp_path / "book.xlsx")
    ran = run(tmp_path / "book.xlsx")
    assert ran.column("score") == ["9.0", "9.0"] and "row 3 is hidden" in ran.err
