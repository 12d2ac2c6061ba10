from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from whynotch.exact import Q, exact_text, is_number
from whynotch.reading.numbers import PointText, decide_mark, read_number

seeded = settings(max_examples=300, deadline=None, database=None)


@pytest.mark.parametrize(
    ("raw", "mark", "expected"),
    [
        ("1,234.5", ".", "1234.5"),
        ("1.234,5", ",", "1234.5"),
        ("1 234,5", ",", "1234.5"),
        ("1\u202f234\u00a0567,5", "", "1234567.5"),
        ("1’234.5", "", "1234.5"),
        ("12,34,567", ".", "1234567"),
        ("1,200", ".", "1200"),
        ("1,200", ",", "1.2"),
        ("1.200", ",", "1200"),
        ("0,350", "", "0.35"),
        ("1234.567", "", "1234.567"),
        ("(25)", ".", "-25"),
        ("$(1,200)", ".", "-1200"),
        ("(US$ 25)", ".", "-25"),
        ("−25", "", "-25"),
        ("– 25", "", "-25"),
        ("25-", "", "-25"),
        ("+25", "", "25"),
        ("1.200,50 €", ",", "1200.5"),
        ("4.5x", ".", "4.5"),
        ("(4.5)×", ".", "-4.5"),
        ("１２．５", ".", "12.5"),
        ("\u200e12\u200b", ".", "12"),
        ("010", ".", "10"),
        (".5", ".", "0.5"),
        ("1.2E+03", ".", "1200"),
        ("1,5e-2", ",", "0.015"),
        ("1/3", "", "1/3"),
        (0.1, ",", "0.1"),
        (1e-7, ".", "0.0000001"),
        (-0.0, ".", "0"),
        (Decimal("-1.10"), ".", "-1.1"),
        (Fraction(2, 3), ".", "2/3"),
        (Q(2, 3), ".", "2/3"),
        (PointText("1.234"), ",", "1.234"),
    ],
)
def test_a_number_is_read_exactly(raw, mark, expected):
    value = read_number(raw, mark)
    assert is_number(value)
    assert value == Fraction(expected)


@pytest.mark.parametrize("raw", ["35%", "35 %", "35％", "0.35", 0.35, "35.0%", "7/20"])
def test_a_percentage(raw):
    assert read_number(raw, percent=True) == Fraction(7, 20)


@pytest.mark.parametrize(
    ("raw", "options", "says"),
    [
        ("35", {"percent": True}, "ambiguous"),
        (-1.5, {"percent": True}, "ambiguous"),
        ("0.5x", {"percent": True}, "multiple"),
        ("$0.5", {"percent": True}, "money"),
        ("35%", {}, "percentage"),
        ("4x", {"times": False}, "multiple"),
        ("$4", {"money": False}, "money"),
        ("1,200", {"mark": ""}, "decimal_mark"),
        ("1.200", {"mark": ""}, "decimal_mark"),
        ("1,5", {}, "decimal point"),
        ("0.350", {"mark": ","}, "decimal comma"),
        ("1/0", {}, "zero"),
        (float("nan"), {}, "finite"),
        (float("-inf"), {}, "finite"),
        (Decimal("Infinity"), {}, "finite"),
        ("1e999999999", {}, "limit"),
        (Decimal("1e-999999999"), {}, "limit"),
        ("0." + "1" * 41, {}, "limit"),
        pytest.param(10**5000, {}, "limit", id="huge"),
    ],
)
def test_a_refusal_names_the_cause(raw, options, says):
    with pytest.raises(ValueError, match=says):
        read_number(raw, **options)


@pytest.mark.parametrize(
    "raw",
    [
        *("", ".", "NaN", ".inf", "1,2,3", "12 34", "1,234 567", "1,200²", "120 (1)", "5-6", "--5", "(-5)", "(5"),
        *("1.2m", "about 5", "0x10", "1:30", "31.03.2025", "#DIV/0!", "1O0", "n5", True, None, [1]),
    ],
)
def test_what_is_not_one_number_is_refused(raw):
    with pytest.raises(ValueError, match="not a number"):
        read_number(raw)


@pytest.mark.parametrize(
    ("texts", "presume_point", "expected"),
    [
        (["1,200", "4.5x"], False, "."),
        (["1.200", "12,5%"], True, ","),
        (["1,200,000"], False, "."),
        (["1.200.000"], True, ","),
        (["340.445"], True, "."),
        (["340.445"], False, ""),
        (["1,200", "7"], True, ""),
        (["$1,200"], True, "."),
        (["Page 4,5", "31.03.2025", PointText("1.5")], False, ""),
        (["1,200", PointText("1.5")], True, "."),
        (["1,25", PointText("1.5")], True, ","),
        (["$1,200"], False, "."),
    ],
)
def test_the_mark_is_decided_for_the_whole_file(texts, presume_point, expected):
    assert decide_mark(texts, presume_point) == expected


def test_two_marks_in_one_file_are_both_named():
    with pytest.raises(ValueError, match=r'"1\.5".*"2,5"'):
        decide_mark(["1.5", "7", "2,5"], True)


@seed(1)
@seeded
@given(
    st.one_of(st.text(), st.text("0123456789.,-+()%x$eE/ '"), st.floats(), st.integers(), st.decimals()),
    st.sampled_from([".", ",", ""]),
    st.booleans(),
)
def test_anything_gives_a_number_or_a_message_that_quotes_it(raw, mark, percent):
    try:
        assert is_number(read_number(raw, mark, percent=percent))
    except ValueError as error:
        assert str(error).startswith('"')


@seed(2)
@seeded
@given(
    st.lists(st.decimals(-(10**9), 10**9, places=4), min_size=1, max_size=3),
    st.integers(0, 4),
    st.sampled_from([",.", ".,", " ,", " .", "'."]),
    st.sampled_from(["-{}", "({})", "−{}", "{}-"]),
)
def test_a_file_in_any_convention_is_read_rightly_or_refused(numbers, places, signs, negative):
    numbers = [round(number, places) for number in numbers]
    texts = [f"{abs(number):,f}".translate(str.maketrans(",.", signs)) for number in numbers]
    texts = [negative.format(text) if number < 0 else text for number, text in zip(numbers, texts, strict=True)]
    mark = decide_mark(texts, presume_point=False)
    for number, text in zip(numbers, texts, strict=True):
        assert read_number(text, signs[1]) == Fraction(number)
        try:
            assert read_number(text, mark) == Fraction(number)
        except ValueError as error:
            assert not mark and "decimal_mark" in str(error)


@seed(3)
@seeded
@given(st.fractions(-(10**12), 10**12, max_denominator=10**6))
def test_what_a_record_writes_is_read_back(number):
    assert read_number(PointText(exact_text(Q(number)))) == number


@pytest.mark.parametrize(
    ("raw", "kind"),
    [("5100/5350", {"times": False}), ("1/3", {"times": False}), ("120 / 130", {}), ("50/50", {"percent": True})],
)
def test_a_slash_that_may_part_two_figures_is_not_divided(raw, kind):
    with pytest.raises(ValueError, match="could be two figures"):
        read_number(raw, **kind)
