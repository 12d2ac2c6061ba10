import json

import pytest
from support import trial_case, write_rulebook

import whynotch

RULES = """
    tables:
      marks: {label: mark, scale: [Good, Fair, Poor]}
      points: {label: Points, cite: "3", values: {Good: 1, Fair: 5, Poor: 9}}
    inputs:
      manners: {label: Manners, scale: marks, judgement: yes, cite: "1"}
      debt: {label: Debt, unit: money, min: 0}
      income: {label: Income, unit: money}
    rules:
      leverage: {label: Leverage, unit: times, cite: "2", value: debt / income}
      leverage_category:
        label: Leverage category
        scale: marks
        cite: "2"
        grid: {of: leverage, Good: below 2x, Fair: 2x to 4x, Poor: at least 4x}
        except:
          loss: {when: income <= 0, value: Poor, say: A loss scores worst.}
      score:
        label: Score
        unit: points
        cite: "3"
        scorecard: {points: points, factors: {All: {manners: 25%, leverage: 75%}}}
      outcome:
        label: Outcome
        scale: marks
        cite: "4"
        grid: {of: score, Good: below 3, Fair: 3 to 7, Poor: at least 7}
    """


class Shop:
    """A small rulebook that a test may amend, and a record made before that: Fair, with a score of 4."""

    def __init__(self, folder):
        self.rules = folder / "rules"
        self.rules.mkdir()
        self.amend("", "")
        self.case = trial_case(manners={"value": "Good", "reason": "Polite."}, debt=1000, income=300)
        self.path = folder / "record.json"
        self.path.write_text(whynotch.rate(self.case, rules=self.rules).to_json(), encoding="utf-8")

    def amend(self, old, new):
        assert old in RULES
        write_rulebook(self.rules, RULES.replace(old, new) + " " * len(new), "outcome: outcome\nscore: score")

    def record(self):
        return json.loads(self.path.read_text(encoding="utf-8"))


@pytest.fixture
def shop(tmp_path):
    return Shop(tmp_path)
