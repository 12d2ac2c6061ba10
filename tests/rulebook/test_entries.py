"""An adjustment whose effects are the fields of a list, in a firm's own rulebook."""

import pytest
from support import write_rulebook

import whynotch

RULES = """
    inputs:
      sales: {label: Sales, unit: money, each: year}
      costs: {label: Costs, unit: money, each: year}
      extras:
        label: Extras
        item: Extra
        each: year
        fields:
          name: {label: Name, unit: text}
          to_sales: {label: To sales, unit: money}
          to_costs: {label: To costs, unit: money}
    measures:
      sales: {label: Sales, reported: sales, cite: Part 1}
      costs: {label: Costs, reported: costs, cite: Part 1}
      profit: {label: Profit, formula: sales - costs, cite: Part 1}
    adjustments:
      extra: {label: Extras, cite: Part 2, entries: extras, effects: {sales: to_sales, costs: to_costs}}
"""
EXTRAS = [{"name": "Rebate", "to_sales": 10, "to_costs": 4}, {"to_costs": 1}]
CASE = {"issuer": "Example", "methodology": "trial", "years": {2024: {"sales": 100, "costs": 70, "extras": EXTRAS}}}


def test_each_entry_is_a_row_with_its_inherited_effects(tmp_path):
    rating = whynotch.rate(CASE, rules=write_rulebook(tmp_path, RULES))
    (table,) = rating._rated.view.top["reconciliations"]
    rows = {row["label"]: {name: rating.values[key] for name, key in row["cells"].items()} for row in table["rows"]}
    assert rows == {"Rebate": {"sales": 10, "costs": 4, "profit": 6}, "Extra 2": {"costs": 1, "profit": -1}}
    assert rating.values["adjusted_profit"] == 35


@pytest.mark.parametrize(
    ("right", "wrong", "words"),
    [
        ("entries: extras", "entries: sales", "sales is not a list"),
        ("costs: to_costs}", "costs: name}", "name is not a field of extras that holds an amount"),
        ("costs: to_costs}", "cots: to_costs}", "cots is not a measure"),
    ],
)
def test_a_fault_is_refused_at_load(tmp_path, right, wrong, words):
    with pytest.raises(whynotch.RulebookError, match=words):
        whynotch.rate(CASE, rules=write_rulebook(tmp_path, RULES.replace(right, wrong)))
