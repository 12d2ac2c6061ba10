"""A formula has one meaning: walked, compiled, or printed and read back."""

import pytest

from whynotch.exact import Q
from whynotch.language.evaluate import FAULTS, EvaluationError, evaluate, settle
from whynotch.language.generate import Generator
from whynotch.language.parse import ExpressionError, parse
from whynotch.language.printing import to_text
from whynotch.language.tables import make_table

FACTS = {"a": Q(3), "zero": Q(0), "none": None, "flows": (Q(110), Q(121)), "grade": "Mid"}
TABLES = {
    "scale": make_table({"scale": ["Top", "Mid", "Low"]}),
    "points": make_table({"values": {"Top": "1", "Mid": "5"}}),
    "matrix": make_table({"values": {"Mid": {"yes": "2", "no": "4"}}}),
    "rising": make_table({"bands": {"Low": "below 1", "Mid": "1 to 3", "Top": "at least 3"}}),
    "closed": make_table({"bands": {"Low": "at most 1", "Mid": "above 1 up to 3", "Top": "above 3"}}),
    "line": make_table(
        {
            "bands": {"Low": "below 10", "Top": "at least 10"},
            "ranges": {"Top": "1 to 3", "Low": "3 to 7"},
            "best": "20",
            "worst": "0",
        }
    ),
}
VALUES = {
    "0.1 + 0.2 == 0.3": True,
    "1 / `a` * `a`": 1,
    "10 - (4 - `a`)": 9,
    "12 / (2 * `a`)": 2,
    "-(`a` - 5) * 2": 4,
    "7.5% * 200 + 1.5x": Q(33, 2),
    "1 < `a` <= 3": True,
    "not (`a` > 1 and `zero` > 1)": True,
    "`a` > 9 or `grade` in ['Top', 'Mid']": True,
    "(1 if `a` > 3 else 2) * 5": 10,
    "`a` / `zero`": None,
    "`none` + 1": None,
    "defined(`none`)": False,
    "sum(1, 2, `a`)": 6,
    "sum([`a` > 1, `a` > 2, `a` > 3])": 2,
    "mean(1, 2, 2)": Q(5, 3),
    "max(`flows`) - min(`flows`)": 11,
    "npv(10%, `flows`)": 200,
    "weighted_mean([1, 5], [3, 1])": 2,
    "join(take(`flows`, 1), drop(`flows`, 1), repeat(7, 2))": (110, 121, 7, 7),
    "divided(minus(`flows`, 11), [9, 10])": (11, 11),
    "where_positive([1, 2, 3], [5, 0, 5])": (1, 3),
    "larger(`flows`, 115)": (115, 121),
    "at(`flows`, 2) + first(`flows`) + len(`flows`)": 233,
    "[round(2.5), round(-2.5), floor(-0.5), ceil(0.5), abs(-2)]": (3, -3, -1, 1, 2),
    "trend_error([1, 2, 3, 4])": 0,
    "trend_error([0, 2, 2, 0, 1])": Q("1.154700538379"),  # a flat trend: the root of 4 / 3
    "lookup({points}, `grade`)": 5,
    "lookup({matrix}, `grade`, `a` > 9)": 4,
    "[band(0.99, {rising}), band(1, {rising}), band(3, {rising})]": ("Low", "Mid", "Top"),
    "[band(1, {closed}), band(3, {closed}), band(3.01, {closed})]": ("Low", "Mid", "Top"),
    "[interpolate(-1, {line}), interpolate(5, {line}), interpolate(15, {line}), interpolate(99, {line})]": (7, 5, 2, 1),
    "[notch_down(`grade`, 5, {scale}), notch_up(`grade`, 1, {scale})]": ("Low", "Top"),
    "[weaker('Top', `grade`, {scale}), stronger('Low', `grade`, {scale})]": ("Mid", "Mid"),
    "most_frequent(['Top', 'Top', 'Low', 'Mid', 'Mid'], {scale})": "Mid",
}


def compiled(formula):
    generator = Generator(TABLES, lambda fact: f"facts[{fact!r}]")
    try:
        return generator.build(f"run = lambda facts: {generator.source(formula)}", "run")(FACTS)
    except FAULTS as fault:
        return settle(fault, map(FACTS.get, formula.found("fact")))


@pytest.mark.parametrize("text", VALUES)
def test_value(text):
    formula = parse(text)
    assert evaluate(formula, FACTS, TABLES) == VALUES[text]
    assert compiled(formula) == VALUES[text]
    assert parse(to_text(formula)) == formula


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("at(`flows`, 3)", "has 2 values"),
        ("plus(`flows`, [1])", "one list has 2 values and the other 1"),
        ("repeat(1, 1000000)", "whole number of at most"),
        ("lookup({points}, 'Low')", "no entry"),
        ("`unknown` + 1", "has no value"),
    ],
)
def test_a_formula_with_no_value_says_why(text, reason):
    with pytest.raises(EvaluationError, match=reason):
        evaluate(parse(text), FACTS, TABLES)


def test_text_cannot_be_multiplied_into_a_large_one():
    with pytest.raises(EvaluationError):
        evaluate(parse("`grade` * 1000000000"), FACTS, TABLES)


@pytest.mark.parametrize(
    "text",
    [
        "a.b",
        "a[0]",
        "2 ** 8",
        "lambda: 1",
        "a is b",
        "f(x=1)",
        "f(*a)",
        "(a)(b)(c)",
        "x for x in y if x",
        "1e9",
        "",
        "1 +",
    ],
)
def test_python_outside_the_language_is_refused(text):
    with pytest.raises(ExpressionError):
        parse(text)
