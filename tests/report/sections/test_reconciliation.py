"""The table from reported to adjusted amounts, read back as a reader would read it."""

import re
from decimal import Decimal

import pytest

import whynotch


def tables(markdown):
    """Each as its headings and its rows, with links taken off the figures."""
    text = markdown.split("\n## Reconciliation\n")[1].split("\n## ")[0]
    for table in re.findall(r"\*\*Reported to adjusted.*\n\n((?:\|.*\n)+)", text):
        lines = re.sub(r"\]\(#[^)]*\)|[*\[]", "", table).splitlines()
        heads, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines)
        yield heads, rows


def amount(text):
    return Decimal(text.replace(",", "").replace("−", "-").replace("–", "0"))


@pytest.mark.parametrize("name", ["sp-reconciliation", "sp-operating-leases", "sp-tower-agreement", "sp-utilities-ppa"])
def test_every_column_adds_up(rated, name):
    rating, checked = rated(name), 0
    markdown = rating.to_markdown()
    for _, rows in tables(markdown):
        assert (rows[0][0], rows[-1][0]) == ("Reported", "Adjusted")
        if len(rows) == 2:
            continue
        assert rows[-2][0] == "Total adjustments"
        for reported, *effects, total, adjusted in list(zip(*rows, strict=True))[1:]:
            last_digit = Decimal(1).scaleb(amount(total).as_tuple().exponent)
            slack = last_digit if "rounded ones may differ" in markdown else 0
            assert abs(sum(map(amount, effects)) - amount(total)) <= slack * (len(effects) + 1) / 2
            if "n/a" not in (reported, adjusted):
                assert abs(amount(reported) + amount(total) - amount(adjusted)) <= slack
                checked += 1
    assert checked >= 2
    for each in rating._rated.view.top["reconciliations"]:
        for column in (column for column in each["columns"] if column["adjusted"]):
            keys = [column["reported"], *filter(None, (row["cells"].get(column["name"]) for row in each["rows"]))]
            assert sum(rating.values[key] for key in keys) == rating.values[column["adjusted"]]


def test_the_source_s_own_example(rated):
    # Table 1: 40 a year for 15 years at 7% is 364.
    heads, rows = next(tables(rated("sp-tower-agreement").to_markdown()))
    assert [row[heads.index("Debt")] for row in rows] == ["900.0", "364.3", "364.3", "1,264.3"]


def test_each_cell_leads_to_its_derivation(rated):
    markdown = rated("sp-reconciliation").to_markdown()
    table = markdown.split("\n## Reconciliation\n")[1].split("\n## ")[0]
    figures = [
        cell
        for line in re.findall(r"^\|.*", table, re.MULTILINE)
        for cell in line.split("|")[2:]
        if re.search(r"\d", cell) and "Total adjustments" not in line
    ]
    assert len(figures) > 50
    for cell in figures:
        target = re.search(r"[(]#(.*)[)]", cell)[1]
        assert f'<a id="{target}">' in markdown


def test_a_measure_with_no_reported_amount_is_marked(rated):
    markdown = rated("sp-utilities-ppa").to_markdown()
    assert any("n/a" in rows[0] for _, rows in tables(markdown))
    assert "the case does not give the reported amount" in markdown


@pytest.mark.parametrize("form", ["to_text", "to_markdown", "to_html"])
def test_it_says_that_it_gives_no_rating(form):
    case = {"issuer": "Plain", "methodology": "sp-adjustments", "years": {2024: {"debt": 900, "ebitda": 300}}}
    document = " ".join(getattr(whynotch.rate(case), form)().split('id="whynotch-record"')[0].split())
    assert "no rating" in document
    assert "stand as reported" in document
    assert "Scorecard-indicated outcome" not in document


def test_long_amounts_are_not_broken_across_lines():
    names = ["debt", "equity", "revenue", "ebitda", "ebit", "interest_expense", "cash_interest", "cash_taxes", "cfo"]
    figures = dict.fromkeys(names, 12_345_678_901)
    rating = whynotch.rate(
        {"issuer": "Large", "methodology": "sp-adjustments", "units": "units", "years": {2024: figures}}
    )
    reported = [line for line in rating.to_text().splitlines() if re.match(r"Reported +[−\d]", line)]
    assert " ".join(reported).count(" 12,345,678,901") >= len(names)
    assert max(len(heads) for heads, _ in tables(rating.to_markdown())) <= 6


def with_entries(**extra):
    entries = [
        {"name": "Pipeline contract", "reason": "A lease in substance", "on_debt": 60, "on_ebitda": 10, "on_ffo": 1},
        {"name": "Ohio unit", "reason": "Sold", "on_debt": -60, "on_cash_taxes": -3},
    ]
    figures = {"debt": 3000, "ebitda": 1000, "cash_interest": 140, "cash_taxes": 100, "manual_adjustments": entries}
    return whynotch.rate({"issuer": "Two", "methodology": "sp-adjustments", "years": {2024: figures}, **extra})


def column(rating, head):
    heads, rows = next(tables(rating.to_markdown()))
    return {row[0].replace("\\", ""): row[heads.index(head)] for row in rows}


def test_each_entry_of_the_analyst_has_its_own_row():
    rating = with_entries()
    labels = ["Pipeline contract (analyst's entry)", "Ohio unit (analyst's entry)"]
    assert list(column(rating, "Debt")) == ["Reported", *labels, "Total adjustments", "Adjusted"]
    assert list(column(rating, "Debt").values()) == ["3,000", "60", "−60", "0", "3,000"]
    assert list(column(rating, "FFO").values()) == ["760", "11", "3", "14", "774"]
    assert "“Pipeline contract” and “Ohio unit”" in " ".join(rating.to_text().split())


def test_a_period_keeps_its_label():
    case = {"issuer": "Plain", "methodology": "sp-adjustments", "years": {"2023/24": {"debt": 900, "guarantees": 50}}}
    text = " ".join(whynotch.rate(case).to_text().split())
    assert "Reported to adjusted, 2023/24" in text
    assert "changes the figures of Plain for 2023/24" in text


def test_an_overridden_sum_of_entries_is_shown_in_their_place():
    rating = with_entries(overrides={"manual_debt_on_debt": {"value": 25, "reason": "Agreed in committee."}})
    debt = column(rating, "Debt")
    assert (debt["Analyst's entries for debt (¶3, ¶98)"], debt["Total adjustments"]) == ("25", "25")
    assert not any("Ohio" in label for label in debt)


def test_an_overridden_total_has_a_row_for_its_difference():
    rating = with_entries(overrides={"adjusted_ebitda": {"value": 1100, "reason": "Pro forma."}})
    assert list(column(rating, "EBITDA").values()) == ["1,000", "10", "–", "90", "100", "1,100"]
    assert list(column(rating, "FFO").values()) == ["760", "11", "3", "90", "104", "864"]
    assert "rounded ones may differ" not in rating.to_markdown()
