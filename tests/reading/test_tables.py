from datetime import date
from fractions import Fraction

import openpyxl
import pytest
import xlsxwriter

from whynotch.problems import CaseError
from whynotch.reading.numbers import read_number
from whynotch.reading.sheets import cell_fault, column_letters
from whynotch.reading.tables import find_tables, read_sheets


def table_of(path):
    (table,) = find_tables(read_sheets(path), lambda cells: "issuer" in cells)
    return table


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_text_table_among_titles(tmp_path, separator):
    path = tmp_path / "book.csv"
    path.write_text('Power, gas; water, and more\n\nissuer|debt\n|\n"North,\nInc."| "1,5"\n'.replace("|", separator))
    table = table_of(path)
    assert (table.heading_row, table.headings) == (3, ["issuer", "debt"])
    assert list(table.body()) == [(5, ["North,\nInc.", "1,5"])]
    assert str(table.sheet.place(5, 1)) == f"{path}:B5"


def test_a_declared_separator(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text("sep=;\nissuer;debt\nA;1\n")
    assert list(table_of(path).body()) == [(2, ["A", "1"])]


def test_a_quote_left_open_does_not_swallow_the_rest(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text('issuer,debt\n"A,1\nB,2\n')
    with pytest.raises(CaseError, match=r"csv:2: .*quote"):
        list(table_of(path).body())


def test_rows_that_do_not_line_up(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text("issuer,debt,cash\nA,1,200,\nB,1\nC,1,\n")
    table = table_of(path)
    wide, narrow, right = (table.misfit(cells) for _, cells in table.body())
    assert "4 cells" in wide and "2 cells" in narrow and right is None


def test_column_letters():
    assert [column_letters(each) for each in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


def test_workbook_cells(tmp_path):
    path = tmp_path / "book.xlsx"
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Notes").write(0, 0, "Read me")
        book.add_worksheet("Empty")
        sheet = book.add_worksheet("Book")
        sheet.write("B3", "issuer")
        sheet.merge_range("B4:B5", " North ")
        sheet.write_row("C4", [2024, 0.1 + 0.2, True])
        sheet.write("F4", date(2025, 3, 31), book.add_format({"num_format": "dd/mm/yyyy"}))
        for column, (number, shown) in enumerate([(1.255, "0%"), (0.5, '0.0"%"'), (7, "0_%")], 2):
            sheet.write(4, column, number, book.add_format({"num_format": shown}))
        sheet.write_formula("F5", "=2+3", None, 5)
    table = table_of(path)
    first, second = table.body()
    assert first == (4, ["", "North", "2024", "0.3", "yes", "2025-03-31"])
    assert second == (5, ["", "North", "125.5%", "0.5%", "7", "5"])
    assert read_number(second[1][2], ",", percent=True) == Fraction(1255, 1000)
    assert table.sheet.place(5, 2).cell == "Book!C5"


def test_failed_and_uncalculated_formulas_are_neither_blank_nor_zero(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "one.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "issuer")
        sheet.write_formula("A2", "=1/0", None, "#DIV/0!")
        sheet.write_formula("B2", "=2+3")
    other = openpyxl.Workbook()
    other.active.append(["issuer"])
    other.active.append(["#N/A", "=2+3"])
    other.save(tmp_path / "other.xlsx")
    for name in ("one.xlsx", "other.xlsx"):
        ((_, (failed, uncalculated)),) = table_of(tmp_path / name).body()
        assert "shows an error" in cell_fault(failed)
        assert "no saved result" in cell_fault(uncalculated)


def test_errors_in_a_text_table():
    assert all(map(cell_fault, ["#N/A", "#DIV/0!", "#NAME?", "#WERT!", "#####"]))
    assert not any(map(cell_fault, ["#1 refinery", "#", "12"]))


@pytest.mark.parametrize(("name", "content"), [("a.xlsx", b""), ("a.xlsx", b"PK\x03\x04cut"), ("a.xls", b"old")])
def test_what_is_not_a_workbook(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(CaseError, match=r"as \.xlsx"):
        read_sheets(tmp_path / name)


def second_row(path):
    return next(table_of(path).body())[1]


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_every_cell_of_an_uncalculated_array(mode, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        sheet.write("A1", "issuer")
        sheet.write_array_formula("A2:C2", "{=X1:Z1}", None, 7)
        sheet.write_row("D2", ["=1+1", 0])
    assert [bool(cell_fault(cell)) for cell in second_row(tmp_path / "book.xlsx")] == [False, True, True, True, False]
    assert ("manually" in table_of(tmp_path / "book.xlsx").sheet.doubt) == (mode == "manual")


@pytest.mark.parametrize(
    ("shown", "number", "text"),
    [
        ("[<1]0.0%;#,##0", 6100, "6100"),
        ("[<1]0.0%;#,##0", 0.35, "0.35"),
        ("[>=100]#,##0;0%", 1.5, "150%"),
        ("0.0%;(0.0%);-", -1.5, "-150%"),
        ('#,##0;(#,##0);"0%"', 25, "25"),
        ('#,##0;-#,##0;0;@"%"', 25, "25"),
    ],
)
def test_the_section_of_a_format_that_applies(shown, number, text, tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = "issuer", number
    book.active["A2"].number_format = shown
    book.save(tmp_path / "book.xlsx")
    assert second_row(tmp_path / "book.xlsx") == [text]


@pytest.mark.parametrize(
    ("name", "encoding", "says"),
    [("Électricité", "cp1252", 'Western European (cp1252), which gives "Électricité"'), ("华能", "gbk", "was assumed")],
)
def test_a_guessed_code_page_is_named(name, encoding, says, tmp_path):
    (tmp_path / "book.csv").write_bytes(f"issuer,debt\n{name} SA,1\n".encode(encoding))
    assert says in table_of(tmp_path / "book.csv").sheet.doubt


@pytest.mark.parametrize("content", ["issuer,debt\nÉ,1\n".encode(), "issuer,debt\nA,€1\n".encode("cp1252")])
def test_no_doubt_where_no_letter_was_guessed(content, tmp_path):
    (tmp_path / "book.csv").write_bytes(content)
    assert table_of(tmp_path / "book.csv").sheet.doubt == ""
