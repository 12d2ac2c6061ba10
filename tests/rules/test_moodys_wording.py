"""What the Moody's rulebooks say to a reader, and on whose authority."""

import re

import pytest
from generated import LIBRARY

BOOKS = [LIBRARY.get(name) for name in LIBRARY.ids() if name.startswith("moodys-")]
each_book = pytest.mark.parametrize("book", BOOKS, ids=lambda book: book.name)


def bases(book, but=()):
    rules = (rule for rule in book.rules.values() if rule.kind not in but)
    return [basis for rule in rules for basis in (rule.basis, *(branch.basis for branch in rule.branches))]


@each_book
def test_only_a_refusal_names_a_fact_by_its_id(book):
    for basis in bases(book, but=("require", "scope")):
        assert "_" not in re.sub(r"\{.*?\}", "", basis.say + basis.reason), basis.place


@each_book
def test_our_own_checks_cite_no_agency(book):
    ours = [basis for basis in bases(book) if "has no such test" in basis.reason]
    ours += [book.rules[name].basis for name in ("usd_rate_fits_currency", "committee_gap_is_explained")]
    assert {(basis.document, basis.cite) for basis in ours} == {("whynotch", "own check")}
