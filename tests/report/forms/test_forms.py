"""Any blocks, in every form."""

import pytest
from markdown_it import MarkdownIt

from whynotch.report import blocks
from whynotch.report.forms.any_blocks import render_blocks
from whynotch.report.forms.word import package
from whynotch.report.markup import code, link
from whynotch.report.pictures.chart import plotted
from whynotch.report.pictures.shapes import Dot, Stroke

POINTS = [blocks.Point("2024", 0.2, "20%"), blocks.Point("2025", None, "n.m."), blocks.Point("2026F", 0.1, "10%", True)]
CHART = blocks.Chart("Cover", POINTS, [blocks.Level(0.15, "Lower at 15%")])
ROWS = [blocks.Row(["A heading much wider than its column"], "group"), blocks.Row(["Debt", "1", "2"])]
TABLE = blocks.Table("Figures", ["", "Now", "Then"], "lrr", ROWS, "A note.", spans=[("", 1), ("Both", 2)])
EVERY = [
    blocks.Headlines([blocks.Headline("Grade", "Good", "Indicated")]),
    blocks.Paragraph("A <b> | *c*"),
    blocks.Items(["An item"]),
    blocks.Terms([("A term", "Its text")]),
    blocks.Outline([blocks.Step(0, "Root", ["A remark"]), blocks.Step(1, "Leaf"), blocks.Step(0, "Second root")]),
    blocks.Columns([[CHART], [TABLE]]),
    blocks.Entries([blocks.Entry("x", "An entry", "7", (("Lead", "A line"),), ())]),
]
WORDS = ["Title", "Good", "An item", "Its text", "A remark", "Leaf", "n.m.", "Lower at", "Both", "A note.", "A line"]


@pytest.mark.parametrize("form", ["text", "md", "fragment", "html", "docx"])
def test_no_form_drops_a_block(form):
    if form == "docx":
        document = package.written(lambda body: body.written([blocks.Heading("Title", 1), *EVERY]), "", "", None)
        written = " ".join(document.element.xpath("//w:t/text()"))
    else:
        written = render_blocks(EVERY, form, title="Title")
    assert [each for each in WORDS if each not in written] == []
    assert ("<!DOCTYPE" in written) == (form == "html")
    assert ("A <b> | *c*" in written) == (form in ("text", "docx"))


def test_a_terminals_table():
    assert render_blocks([TABLE], "text").splitlines() == [
        "Figures",
        "           Both",
        "        Now  Then",
        "-----------------",
        "A heading much wider than its column",
        "  Debt    1     2",
        "A note.",
    ]


@pytest.mark.parametrize("address", ["javascript:alert(1)", "//example.com/a", "a) [b](http://example.com"])
def test_a_link_never_leaves_the_folder(address):
    content = [blocks.Paragraph(link("Here", address))]
    for html in (render_blocks(content, "fragment"), MarkdownIt().render(render_blocks(content, "md"))):
        (target,) = [each.partition('"')[0] for each in html.split('href="')[1:]]
        assert ":" not in target
        assert not target.startswith("//")


def test_a_name_is_code_in_markdown_unless_it_could_break_out():
    assert render_blocks([blocks.Paragraph(f"{code('a_b')} {code('a`b')}")], "md") == "`a_b` a\\`b\n"


def test_a_chart_puts_its_trigger_between_the_points_and_joins_none_across_a_gap():
    shapes = plotted(CHART).shapes
    high, low = (each for each in shapes if isinstance(each, Dot))
    (level,) = (each for each in shapes if isinstance(each, Stroke) and each.style != "axis")
    assert (high.style, low.style) == ("series", "forecast")
    assert abs(level.y1 - (high.y + low.y) / 2) <= 1
    assert high.y < low.y


def test_a_heading_over_one_narrow_column_is_not_broken():
    table = TABLE._replace(spans=[("", 2), ("Forecast", 1)])
    assert "Forecast" in render_blocks([table], "text")


def test_markdown_says_in_words_what_a_strip_shows(rated):
    text = rated("utilities-idaho-power-2022").to_markdown()
    assert "CFO pre-WC / debt is 15.4%, in the Baa band: 13% to 22%." in text
