"""tests/records/ holds files that releases wrote, for later releases to read. Add to it, and never write one again."""

import pytest
from support import ROOT

import whynotch
from whynotch.audit.verify.first_release import FIRST_RELEASE
from whynotch.papers.opening import FORMS, open_paper
from whynotch.record.schema import RELEASE
from whynotch.rulebook.library import open_library
from whynotch.rulebook.released import archives, rules_of

RECORDS = ROOT / "tests" / "records"
OWN_RULES = RECORDS / "own-rules"
PAPERS = sorted(path for path in RECORDS.iterdir() if path.suffix in FORMS)
# Each with a fact and its value, from the source's own example or from the case's arithmetic.
KEPT = {
    "midstream-tie.json": ("outcome", "Baa3"),
    "networks-net-cash.json": ("outcome", "Aa3"),
    "holdco-minority-exhibit4.json": ("outcome", "B2"),
    "holdco-minority-exhibit3.html": ("outcome_before_notching", "Baa3"),
    "sp-tower-agreement.json": ("adjusted_ebitda", 400),
    "house-utilities-slash-and-size.json": ("interest_expense", 50),
    "larkfield.json": ("debt@2025", 6700),
}


def release_of(path):
    paper = open_paper(path)
    return paper.stamp.release if paper.stamp else paper.record.get("release", FIRST_RELEASE)


def digests(library):
    return {name: library.digest(name) for name in library.names()}


@pytest.mark.parametrize("path", PAPERS, ids=lambda path: path.name)
def test_it_still_verifies(path):
    """A paper of this release is written again. If that fails, its wording has changed: raise the version."""
    answer = whynotch.verify(path, rules=OWN_RULES if path.name.startswith("house-") else None)
    checks = answer.data["checks"]
    assert answer.ok, answer.to_text()
    assert (checks["rulebook"]["status"], checks["rulebook"]["rulebook_changed"]) == ("passed", False)
    if path.suffix != ".json":
        assert checks["page"]["compared"] == (release_of(path) == RELEASE)
    assert {check["status"] for check in checks.values()} == {"passed"}


@pytest.mark.parametrize("name", KEPT)
def test_it_is_still_explained_and_its_case_still_comes_out_the_same(name):
    fact, value = KEPT[name]
    saved, again = whynotch.why(RECORDS / name, fact).data, whynotch.rate(RECORDS / name, rules=OWN_RULES)
    assert (saved["value"], saved["notices"]) == (value, [])
    assert (again.values[fact], again.outcome) == (value, saved["outcome"])


@pytest.mark.parametrize("source", ["larkfield/case.yaml", "larkfield.json", "larkfield.html", "larkfield.docx"])
def test_alternatives_still_come_out_the_same(source):
    rating = whynotch.rate(RECORDS / source)
    found = {name: each.outcome for name, each in rating.alternatives.items()}
    assert found == {"forward": "Baa2", "reported": "Baa1", "Disallowance": "Baa3", "Rate case won": "Baa1"}
    paper = rating.to_markdown()
    assert "Northmoor Electric" in paper and "Since the last review" in paper


@pytest.mark.parametrize(("name", "roles"), [("midstream-tie.json", "analyst"), ("larkfield.html", "analyst,reviewer")])
def test_a_sign_off_still_holds(name, roles):
    assert whynotch.verify(RECORDS / name, signers=RECORDS / "allowed_signers", require=roles).ok


def test_the_rulebooks_of_this_release_are_kept():
    advice = "Run: python .ci/keep_rulebooks.py"
    assert RELEASE in archives(), advice
    assert digests(open_library(None, rules_of(RELEASE))) == digests(open_library()), advice


def test_each_release_has_its_rulebooks_and_some_of_its_files_kept():
    assert set(map(release_of, PAPERS)) == set(archives())


@pytest.mark.parametrize("release", archives())
def test_every_kept_rulebook_still_loads(release):
    library = open_library(None, rules_of(release))
    assert len([library.get(name) for name in library.names()]) >= 8
