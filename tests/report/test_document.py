"""The paper as a whole."""

import json
import re
from html import unescape

import pytest
from report.prose import section
from support import utility

import whynotch


def test_a_small_change_makes_a_small_diff():
    case = utility()
    before = whynotch.rate(case).to_markdown().splitlines()
    case["years"][2024]["debt"] = {"value": 1000, "source": "Note 9"}
    after = whynotch.rate(case).to_markdown().splitlines()
    changed = [new for old, new in zip(before, after, strict=True) if old != new]
    assert len(changed) == 4, "the point for review, the input, and the digest in the paper and its stamp"


SAMPLES = [
    *("larkfield", "utilities-idaho-power-2022", "busy-utility", "networks-net-cash", "networks-project"),
    *("refining-distressed", "midstream-negative-ebitda", "holdco-midstream-appendix-b", "holdco-minority-exhibit3"),
    *("holdco-minority-exhibit4", "rule-holdco-override", "kentucky-ppa-sp", "sp-reconciliation", "own-bank-borrower"),
]


def titles(markdown):
    return re.findall(r"^##? (.*)", markdown, re.MULTILINE)[1:]


def test_the_paper_has_its_sections_in_order_and_the_same_in_html(rated):
    rating = rated("larkfield")
    found = titles(rating.to_markdown())
    assert found[: found.index("Annex")] == [
        *("Summary", "Scorecard", "From reported to adjusted", "The analyst's view", "Factors"),
        *("What could change the outcome", "Liquidity and access to capital markets", "Outside the scorecard"),
        *("Since the last review", "Peers", "The committee", "The record", "Sign-off"),
    ]
    headings = [unescape(each) for each in re.findall(r"<h2[^>]*>(.*?)</h2>", rating.to_html())]
    assert headings == [title for title in found if title != "Annex"]


def test_a_section_with_nothing_to_say_is_left_out():
    found = titles(whynotch.rate(utility()).to_markdown(brief=True))
    assert found == ["Summary", "Scorecard", "Factors", "What could change the outcome", "The record", "Sign-off"]


@pytest.mark.parametrize("form", ["to_text", "to_markdown", "to_html"])
@pytest.mark.parametrize("name", ["larkfield", "kentucky-ppa-sp"])
def test_a_brief_paper_keeps_the_statement_and_the_digest(rated, name, form):
    brief = re.sub("<script.*?</script>", "", getattr(rated(name), form)(brief=True), flags=re.DOTALL)
    assert "is not a credit rating" in brief
    assert json.loads(rated(name).to_json())["digest"] in brief
    assert not re.search("Audit trail|Limitations|ANNEX", brief)


@pytest.mark.parametrize("name", SAMPLES)
def test_no_fact_id_is_outside_the_annex(rated, name):
    assert not re.findall(r"\S*(?:[a-z]_[a-z]|@\d|\w\[\d+\]|\.case\.)\S*", rated(name).to_text(brief=True))


@pytest.mark.parametrize("name", SAMPLES)
def test_a_figure_has_the_same_digits_everywhere(rated, name):
    shown = {}
    for key, text in re.findall(r'data-fact="([^"]+)"[^>]*>([^<]*)</a>', rated(name).to_html()):
        if digits := re.findall(r"\d[\d,]*(?:\.\d+)?", text):
            shown.setdefault(key, set()).add(tuple(digits))
    assert {key: each for key, each in shown.items() if len(each) > 1} == {}


def test_the_paper_says_what_is_not_in_its_record(rated):
    assert "Triggers, and the effect of single overrides" in section(rated("busy-utility"), "The record")
    assert "Triggers" not in section(rated("kentucky-ppa-sp"), "The record")
