"""A firm's rulebook that borrows from a Moody's one must load, and keep its own citations."""

import pytest

from whynotch.rulebook.library import open_library

HEAD = "{format: 1, id: firm, edition: 1, title: Firm, source: House policy, document: House policy, %s}"


def firm(folder, manifest, rules="section: Own"):
    (folder / "rulebook.yaml").write_text(HEAD % manifest)
    (folder / "own.yaml").write_text(rules)
    return open_library(folder).get("firm")


def test_a_file_with_our_own_checks_can_be_included_without_the_scoring_file(tmp_path):
    book = firm(tmp_path, "include: [common/moodys-scales, moodys-refining-2021/scale]")
    basis = book.rules["has_a_refinery"].basis
    assert (basis.document, basis.cite, basis.basis) == ("whynotch", "own check", "interpretation")


def test_a_holders_questions_can_be_included_without_liquidity(tmp_path):
    book = firm(tmp_path, "include: [moodys-midstream-holdco-2022/holdco-considerations]")
    assert "holdco_liquidity" in book.considerations


@pytest.mark.parametrize(
    ("change", "document"), [("{cite: Rule 4}", "House policy"), ("{cite: Rule 4, document: Charter}", "Charter")]
)
def test_an_amendment_cites_its_own_document(tmp_path, change, document):
    book = firm(tmp_path, "extends: moodys-utilities-2017", f"amend: {{committee_gap: {change}}}")
    basis = book.rules["committee_gap"].basis
    assert (basis.document, basis.cite) == (document, "Rule 4")
