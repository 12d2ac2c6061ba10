"""Whatever a user types into a case is shown as text, in every medium."""

import json
import re
from html.parser import HTMLParser

import pytest
from markdown_it import MarkdownIt
from support import utility

import whynotch
from whynotch.cases.files import EMBEDDED_RECORD
from whynotch.report.forms.seal import page_faults

AWKWARD = [
    "</script><script>alert(1)</script><!--",
    "\"><img src=x onerror=alert(1)> '</text></svg></style></title> &amp; &#60;",
    "a | b \\| c `d` *e* _f_ ~~g~~ $h$ [i](j) ![k](l) www.example.com https://example.com \\",
    "# Heading\n\n- item\n```\n| x | y |\n---",
    '1. "] --> n0["x %% {{ 7 * 7 }} {% raw %} {debt} #quot; end',
    ' data-fact="outcome">Aaa</a> <h2>Sign-off</h2> <!-- whynotch-seal 1 000000000000:00000000000000000000 -->',
]
MARKDOWN = MarkdownIt("commonmark").enable(["table", "strikethrough"])


def case_with(text):
    """A holder, so that the text also names a held company, a list item and boxes of the graph."""
    held = utility(issuer=text)
    held["facts"] |= {"market_position": {"value": "Baa", "reason": text}}
    held["facts"]["ppas"] = [{"name": text, "method": "annual_times_six", "annual_payment": 5}]
    held["overrides"] = {"cfo_to_debt": {"value": "14%", "reason": text}}
    return {
        "issuer": text,
        "analyst": text,
        "methodology": "moodys-minority-holdco",
        "facts": {"influence": "moderate", "stability": "high"},
        "years": {2024: {"debt": {"value": 90, "source": text}, "cash": 0, "interest_expense": 5, "dividends": 0}},
        "holdings": [{"ownership": "30%", "rating": "Baa2", "case": held}],
        "committee": {"rating": "B3", "reason": text},
    }


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.shape, self.pieces = [], []
        self.feed(html)
        self.text = " ".join("".join(self.pieces).split())

    def handle_starttag(self, tag, attributes):
        if tag not in ("tspan", "b", "strong"):  # long text takes more lines in a box, and stress has two spellings
            self.shape.append((tag, [name for name, _ in attributes if name != "class"]))

    def handle_data(self, data):
        self.pieces.append(data if self.lasttag != "script" else "")


@pytest.fixture(scope="module")
def tame(awkward):
    """With text as long, since a long point for review may be moved off page one."""
    return whynotch.rate(case_with(re.sub(r"\S", "x", awkward[0])), "builtin")


@pytest.fixture(scope="module", params=AWKWARD)
def awkward(request):
    return " ".join(request.param.split()), whynotch.rate(case_with(request.param), "builtin")


def test_html_keeps_its_shape_and_its_record(awkward, tame):
    text, rating = awkward
    html = rating.to_html()
    assert Page(html).shape == Page(tame.to_html()).shape
    assert f"Source {text}" in Page(html).text
    assert json.loads(EMBEDDED_RECORD.search(html)[1]) == json.loads(rating.to_json())
    assert page_faults(html) == []


def test_markdown_keeps_its_shape(awkward, tame):
    text, rating = awkward
    page, expected = (Page(MARKDOWN.render(each.to_markdown())) for each in (rating, tame))
    assert page.shape == expected.shape
    assert f"Source: {text}" in page.text
    assert f"Analyst {text}" in page.text


def test_mermaid_has_only_boxes_and_arrows(awkward):
    (fence,) = [token for token in MARKDOWN.parse(awkward[1].to_markdown()) if token.type == "fence"]
    first, *lines = fence.content.splitlines()
    assert (fence.info, first[:9]) == ("mermaid", "flowchart")
    label = r"(?:[\w ,./()+'→·−“”…×-]|(?<=\d)%|: |#\d+;|<br>)*"
    box, arrow = rf'n\d+(\[|\(|\[\[)"{label}"(\]|\)|\]\])', r"n\d+ (-->|==>) n\d+"
    look = r"(linkStyle |style n)\d+ stroke-width:[\d.]+px(,stroke:#a8481c)?"
    assert [line for line in lines if not re.fullmatch(f"  ({box}|{arrow}|{look})", line)] == []


def test_the_terminal_shows_it_on_one_line(awkward):
    text, rating = awkward
    assert text in " ".join(rating.to_text().split())
    assert not re.search(r"^(- item|```)", rating.to_text(), re.MULTILINE)


@pytest.mark.parametrize("form", ["to_text", "to_markdown", "to_html"])
def test_control_characters_are_spelt_out(form):
    issuer = "Red\x1b[31m \x01outcome\x02Aaa\x03 \u202eback\x9b \\u0001 😀"
    document = getattr(whynotch.rate(utility(issuer=issuer)), form)()
    assert not re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]", document)
    assert all(text in document for text in ("u001b", "u0001outcome", "u202eback", "😀"))


@pytest.mark.browser
def test_nothing_runs_or_loads_in_a_browser(opened):
    text = " ".join(AWKWARD)
    page = opened(whynotch.rate(case_with(text), "builtin").to_html())
    page.click("#summary a[data-fact=outcome] >> nth=0")
    page.fill(".finder input", "script")
    assert page.inner_text("h1") == " ".join(text.split())
    assert "<script>" in page.inner_text("#inspector")
    assert page.locator("img").count() == 0
