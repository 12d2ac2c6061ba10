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
        for *terms, total in list(zip(*rows, strict=True))[1:]:
            if "n/a" not in (terms[0], total):
                last_digit = Decimal(1).scaleb(amount(total).as_tuple().exponent)
                slack = last_digit * len(terms) / 2 if "rounded ones may differ" in markdown else 0
                assert abs(sum(map(amount, terms)) - amount(total)) <= slack
                checked += 1
    assert checked >= 2
    for each in rating._rated.view.top["reconciliations"]:
        for column in (column for column in each["columns"] if column["adjusted"]):
            keys = [column["reported"], *filter(None, (row["cells"].get(column["name"]) for row in each["rows"]))]
            assert sum(rating.values[key] for key in keys) == rating.values[column["adjusted"]]


def test_the_source_s_own_example(rated):
    # Table 1: 40 a year for 15 years at 7% is 364.
    heads, rows = next(tables(rated("sp-tower-agreement").to_markdown()))
    assert [row[heads.index("Debt")] for row in rows] == ["900.0", "364.3", "1,264.3"]


def test_each_cell_leads_to_its_derivation(rated):
    markdown = rated("sp-reconciliation").to_markdown()
    table = markdown.split("\n## Reconciliation\n")[1].split("\n## ")[0]
    figures = [
        cell
        for line in re.findall(r"^\|.*", table, re.MULTILINE)
        for cell in line.split("|")[2:]
        if re.search(r"\d", cell)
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
