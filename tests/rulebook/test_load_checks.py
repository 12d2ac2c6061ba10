"""A faulty rulebook is refused as it loads. In each sample, `# here` marks the line that the error must name."""

from textwrap import dedent

import pytest
from support import trial_case, write_rulebook

import whynotch

INPUTS = """
tables:
  grades: {label: grade, scale: [Top, Low]}
  points: {label: Points, cite: Table 1, values: {Top: 1, Low: 5}}
inputs:
  debt: {label: Debt, unit: money}
  market: {label: Market, scale: grades}
  policy: {label: Policy, scale: grades}
  listed: {label: Listed, unit: yes/no}
rules:
"""
GRID = """
    size:
      label: Size
      scale: grades
      cite: Table 2
      grid:
        of: debt
        Low: {}
        Top: {}  # here
"""
SCORECARD = """
    total:
      label: Total
      unit: points
      cite: Table 3
      scorecard:
        points: points
        factors:  # here
          All: {{market: 60%, policy: {}}}
"""
FAULTS = {
    "unknown fact": ("x: {label: X, unit: money, cite: Part 1, value: dept * 2}  # here", "Did you mean debt?"),
    "unknown function": ("x: {label: X, unit: money, cite: Part 1, value: absolute(debt)}  # here", "absolute"),
    "unknown key": ("x: {label: X, unit: money, cite: Part 1, value: debt, basys: typical}  # here", "basis"),
    "unknown symbol": ("x: {label: X, unit: yes/no, cite: Part 1, value: market == Tpo}  # here", "Tpo"),
    "unknown fact in a sentence": (
        "x: {label: X, unit: money, cite: Part 1, value: debt, say: '{dept}'}  # here",
        "dept",
    ),
    "no citation": ("x: {label: X, unit: money, value: debt}  # here", "cit"),
    "no reason": ("x: {label: X, unit: money, cite: Part 1, value: debt, basis: interpretation}  # here", "reason"),
    "a symbol in arithmetic": ("x: {label: X, unit: money, cite: Part 1, value: debt + market}  # here", "number"),
    "code": ("x: {label: X, unit: money, cite: Part 1, value: debt.real}  # here", "not part of the rule language"),
    "cycle": ("x: {label: X, unit: money, cite: Part 1, value: x + debt}  # here", "cycle"),
    "name taken": ("debt: {label: X, unit: money, cite: Part 1, value: 1}  # here", "already defined"),
    "choice with no arm": ("x: {label: X, unit: money, cite: Part 1, choose: {by: market, Top: debt}}  # here", "Low"),
    "gap": (GRID.format("below 10", "at least 11"), "leave a gap"),
    "gap at one point": (GRID.format("below 10", "above 10"), "leave a gap"),
    "gap at the end": (GRID.format("below 10", "10 to 20"), "gap above"),
    "overlap": (GRID.format("below 10", "at least 9"), "overlap"),
    "overlap at one point": (GRID.format("at most 10", "at least 10"), "overlap"),
    "weights": (SCORECARD.format("39.5%"), "sum to 99.5%"),
    "weights in one variant": (SCORECARD.format("{weight: 40%, when: listed}"), "sum to 60% when listed is no"),
}


def rules_file(sample):
    return INPUTS.lstrip() + "".join(f"  {line}\n" for line in dedent(sample).strip("\n").splitlines())


def problems_of(folder, text, **facts):
    with pytest.raises(whynotch.RulebookError) as caught:
        whynotch.rate(trial_case(**facts), rules=write_rulebook(folder, text))
    return caught.value.problems


@pytest.mark.parametrize("name", FAULTS)
def test_fault_is_named_with_its_file_and_line(name, tmp_path):
    sample, words = FAULTS[name]
    text = rules_file(sample)
    (problem,) = problems_of(tmp_path, text)
    assert words in problem.message
    assert problem.place.file == str(tmp_path / "rules.yaml")
    assert "# here" in text.splitlines()[problem.place.line - 1]


def test_a_longer_cycle_is_spelt_out(tmp_path):
    sample = "x: {label: X, unit: money, cite: Part 1, value: y}\ny: {label: Y, unit: money, cite: Part 1, value: x}"
    (problem,) = problems_of(tmp_path, rules_file(sample))
    assert "x reads y" in problem.message or "y reads x" in problem.message


def test_faults_of_one_kind_come_together(tmp_path):
    sample = "x: {label: X, unit: money, cite: Part 1, value: p}\ny: {label: Y, unit: money, cite: Part 1, value: q}"
    assert [problem.place.line for problem in problems_of(tmp_path, rules_file(sample))] == [10, 11]


def test_two_exceptions_that_both_hold_are_an_error_only_for_that_case(tmp_path):
    sample = """
        x:
          label: X
          unit: money
          cite: Part 1
          value: debt
          except:
            large: {when: debt > 10, value: 10, say: Large.}
            quoted: {when: listed, value: 0, say: Quoted.}
    """
    (problem,) = problems_of(tmp_path, rules_file(sample), debt=11, listed=True)
    assert "x/large and x/quoted both apply" in problem.message
    assert whynotch.rate(trial_case(debt=11, listed=False), rules=tmp_path).values["x"] == 10
