"""The folded picture of a case."""

import json
import re
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import pytest
import yaml
from support import CASES, ROOT, utility

import whynotch
from whynotch.record.view import View
from whynotch.report.graph.nodes import Net, Node
from whynotch.report.graph.svg import fact_graph
from whynotch.report.sections.graph import graph

KINDS = ["busy-utility", "networks-net-cash", "refining-distressed", "three-stakes", "holdco-minority-exhibit4"]
KINDS += ["holdco-midstream-appendix-b", "sp-reconciliation", "kentucky-ppa-sp", "sp-tower-agreement"]


def view_of(rating):
    return View(json.loads(rating.to_json()))


def drawn(rating):
    return graph(view_of(rating), True).blocks[-1]


def boxes_of(drawing):
    return {box.label: box for box in drawing.boxes}


def sources_of(drawing, label):
    return {drawing.boxes[each.start].label for each in drawing.arrows if drawing.boxes[each.end].label == label}


@pytest.mark.parametrize("name", KINDS)
def test_it_fits_a_page_and_no_box_covers_another(rated, name):
    picture = drawn(rated(name))
    for drawing in (picture.overview, *picture.factors):
        assert len(drawing.boxes) <= 36
        assert drawing.width <= 900
        assert drawing.height <= 1100
        for a, b in combinations(drawing.boxes, 2):
            assert a.x != b.x or a.y + a.height <= b.y or b.y + b.height <= a.y


@pytest.mark.parametrize("name", KINDS)
def test_every_arrow_is_a_real_dependency(rated, name):
    rating = rated(name)
    drawing = drawn(rating).overview
    for arrow in drawing.arrows:
        start, end = drawing.boxes[arrow.start], drawing.boxes[arrow.end]
        if start.facts and end.facts:
            assert any(nx.has_path(rating.graph, a, b) for a in start.facts for b in end.facts if a != b)


def test_a_utility_folds_years_and_lines_and_ends_in_its_outcome(rated):
    drawing = drawn(rated("busy-utility")).overview
    boxes = boxes_of(drawing)
    assert boxes["Total debt"].value == "2022: 4,300 · 2023: 4,650 · 2024: 5,000"
    line = boxes["Debt / capitalization"]  # (13,950 + 3 × 352.9) / (28,500 + 3 × 352.9)
    assert (line.value, line.notes[0]) == ("50.8% → Baa", "9 points, weight 7.5%")
    assert boxes["Prairie wind"].value == "$72 million"
    ends = [box for at, box in enumerate(drawing.boxes) if all(each.start != at for each in drawing.arrows)]
    assert [(box.value, box.style) for box in ends] == [("Baa2", "outcome")]
    assert not any(re.search("consolidated producers|Producer's debt", box.label) for box in drawing.boxes)


def test_an_override_is_named_and_cuts_off_the_figures_that_it_replaced(rated):
    drawing = drawn(rated("busy-utility")).overview
    assert boxes_of(drawing)["CFO pre-WC / debt"].marks == ["Override: the rule gives 16.6%"]  # 2,485 / 15,008.7
    assert sources_of(drawing, "CFO pre-WC / debt") == set()


def test_thickness_follows_weight(rated):
    drawing = drawn(rated("busy-utility")).overview
    thickness = {drawing.boxes[each.start].label: each.thickness for each in drawing.arrows if each.weight}
    assert len(thickness) == 10
    assert thickness["CFO pre-WC / debt"] == pytest.approx(3 * thickness["Market position"])


def test_exceptions_caps_and_interpretations_are_named_in_words(rated):
    net_cash = boxes_of(drawn(rated("networks-net-cash")).overview)["RCF / net debt"]
    assert (net_cash.value, net_cash.marks) == ("n.m. → B", ["Exception: “net cash and negative RCF”"])
    assert (
        "Interpretation"
        in boxes_of(drawn(rated("refining-distressed")).overview)["EBIT / average capitalization"].marks
    )
    assert "Cap" in boxes_of(drawn(rated("holdco-midstream-appendix-b")).overview)["Financial policy"].marks


@pytest.mark.parametrize("name", ["three-stakes", "holdco-minority-exhibit4", "holdco-midstream-appendix-b"])
def test_the_number_of_stakes_and_a_choice_within_the_range_are_no_exceptions(rated, name):
    marks = " ".join(mark for box in drawn(rated(name)).overview.boxes for mark in box.marks)
    assert not re.search("stake|rounded|chosen in range", marks)
    assert "(exception)" not in rated(name).to_markdown(brief=True)


def test_an_ordinary_case_is_explained_but_not_marked(rated):
    rating = rated("kentucky-ppa-sp")
    table = boxes_of(drawn(rating).overview)["Volatility table"]
    assert (table.value, list(table.marks)) == ("medial", [])
    assert "qualifies for the medial-volatility table" in rating.to_markdown(brief=True)


def test_an_exception_within_an_ordinary_case_is_still_one():
    """Between a third and a half is a gap between the source's tests, within the case of too little regulated."""
    case = yaml.safe_load((ROOT / "examples" / "kentucky-ppa-sp.yaml").read_text(encoding="utf-8"))
    for share, marked in (("20%", False), ("40%", True)):
        case["facts"]["regulated_share"] = share
        table = boxes_of(drawn(whynotch.rate(case, "builtin")).overview)["Volatility table"]
        assert (table.value, "Exception: “between the tests”" in table.marks) == ("standard", marked)
        assert bool(table.marks) == marked


def test_a_scorecard_that_does_not_enter_the_outcome_says_so(rated):
    drawing = drawn(rated("holdco-midstream-appendix-b")).overview
    (aside,) = [box for box in drawing.boxes if "does not enter the outcome" in " ".join(box.notes)]
    assert "aggregate" in aside.label
    assert [box.value for box in drawing.boxes if box.style == "outcome"] == ["B1"]


def test_a_stake_is_one_box_that_opens_into_its_scorecard(rated):
    picture = drawn(rated("holdco-minority-exhibit4"))
    inside = {each.anchor: each for each in picture.factors}
    stakes = [box for box in picture.overview.boxes if box.opens]
    assert [box.value for box in stakes][:2] == ["8.7 → Baa2", "10.5 → Ba1"]
    assert boxes_of(inside[stakes[1].opens[0]])["Debt / EBITDA"].value == "5.07x → B"  # 5,500 / 1,085


def test_many_contracts_take_one_box_and_mermaid_stays_within_githubs_limits():
    case = utility()
    case["facts"]["ppas"] = [{"name": "<" * 150, "method": "annual_times_six", "annual_payment": 1}] * 120
    rating = whynotch.rate(case, "builtin")
    assert "120 items" in boxes_of(drawn(rating).overview)
    (fence,) = re.findall("```mermaid\n(.*?)```", rating.to_markdown(), re.DOTALL)
    assert len(fence) < 50_000
    assert len(re.findall("-->|==>", fence)) < 500


def test_markdown_has_the_same_boxes_and_arrows(rated):
    drawing, markdown = drawn(rated("busy-utility")).overview, rated("busy-utility").to_markdown()
    arrows = {(int(a), int(b)) for a, b in re.findall(r"n(\d+) (?:-->|==>) n(\d+)", markdown)}
    assert arrows == {(each.start, each.end) for each in drawing.arrows}
    assert "<br>Override: the rule gives 16.6%" in markdown


def test_one_facts_graph_is_a_file_with_only_what_it_rests_on(rated):
    svg = ElementTree.fromstring(fact_graph(view_of(rated("busy-utility")), "debt_to_capitalization"))
    words = " ".join("".join(svg.itertext()).split())
    assert all(each in words for each in ("50.8%", "Total capitalization", "Ridge gas plant"))
    assert not any(each in words for each in ("Dividends", "Baa", "var(--"))


@pytest.mark.parametrize("name", ["holdco-minority-exhibit4", "networks-net-cash"])
def test_every_fact_can_be_drawn(name):
    view = view_of(whynotch.rate(CASES / f"{name}.yaml", "builtin"))
    for key in list(view.facts)[::3]:
        assert 'class="outcome' in fact_graph(view, key), key


def test_figures_that_read_each_others_earlier_years_are_drawn():
    a, b, c = Node(["a"]), Node(["b"]), Node(["c"])
    net = Net()
    net.nodes = dict.fromkeys((a, b, c))
    for reader, source in ((a, b), (b, a), (c, a)):
        reader.reads(source)
    assert net.in_order() == [b, a, c]
    assert (list(a.sources), list(b.sources)) == ([b], [])


def test_a_stake_is_marked_with_an_override_inside_it(rated):
    held = next(
        box for box in drawn(whynotch.rate(CASES / "tricky" / "rule-holdco-override.yaml")).overview.boxes if box.opens
    )
    assert "Override" in held.marks


def test_adjustments_that_read_each_other_take_one_box(rated):
    labels = [
        box.label for box in drawn(whynotch.rate(CASES / "tricky" / "rule-sp-ppa-booked-as-lease.yaml")).overview.boxes
    ]
    assert len(labels) == len(set(labels)) < 25


def test_a_figure_on_a_bands_edge_is_marked_as_an_interpretation(rated):
    boxes = boxes_of(drawn(rated("refining-distressed")).overview)
    assert boxes["Crude distillation capacity"].marks == ["Interpretation"]  # 500 is the edge of Baa
    assert boxes["EBIT / interest expense"].marks == []


def test_an_interpolated_line_shows_its_category(rated):
    # 5,100 / 1,000.
    assert "5.1x → Ba<br>" in rated("midstream-tie").to_markdown().split("```mermaid")[1]
