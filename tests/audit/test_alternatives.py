"""Every question reaches the forward view, the scenarios and the parts of a figure, and can be shown as a page."""

import json
from fractions import Fraction
from xml.etree import ElementTree

import pytest
import yaml
from support import TRICKY, whynotch_command

import whynotch

FORWARD, SCENARIO, PARTS = (TRICKY / f"period-{name}.yaml" for name in ("forward", "scenario", "parts"))


def said(answer):
    return " ".join(answer.to_text().split())


@pytest.fixture(params=["case", "record"])
def forward(request):
    return FORWARD if request.param == "case" else json.loads(whynotch.rate(FORWARD).to_json())


@pytest.mark.parametrize(
    ("name", "value", "run"),
    [
        ("debt", 6400, None),
        ("Total debt@LTM Sep 2025", 6400, None),
        ("debt@2025F", 6900, "forward"),
        ("debt@2026", 7500, "forward"),
        ("forward:cfo_to_debt", (900 + 760) / (6900 + 7500), "forward"),
        ("Forward", "Baa2", "forward"),
    ],
)
def test_why_finds_the_run_that_has_the_fact(forward, name, value, run):
    found = whynotch.why(forward, name).data
    assert (found["value"], found["alternative"]) == (value, run)


def test_a_year_that_no_run_has_is_not_answered_with_another():
    with pytest.raises(whynotch.CaseError, match="no fact called debt@2031"):
        whynotch.why(FORWARD, "debt@2031")


def test_triggers_of_the_forward_view(forward):
    """From 9.375, cover under 3x adds 0.225: cash flow of 1,660 must fall under twice the interest of 690."""
    answer = whynotch.headroom(forward, alternative="forward")
    (found,) = (
        each for each in answer.data["sustained"] if (each["fact"], each["direction"]) == ("cfo_pre_wc", "downgrade")
    )
    assert (Fraction(found["exact"]), found["outcome"]) == (Fraction(1380, 1660), "Baa3")
    assert said(answer).startswith("Test Power, 2026F: ")
    assert "FORWARD VIEW, on forecasts" in said(answer)
    assert "The outcome is Baa2, and Baa1" in said(whynotch.why_not(forward, "Baa1", alternative="forward"))


def test_diff_against_the_forward_view(forward):
    answer = whynotch.diff(forward, alternative="forward")
    assert (answer.data["notches"], answer.data["attributions"][0]["exact"]) == (1, "1.8")
    assert "Total debt: from $6,400 million (LTM Sep 2025) to $7,500 million (2026F)." in said(answer)
    assert "Nothing has changed" in said(whynotch.diff(forward, FORWARD, alternative="forward"))


def test_a_scenario_says_what_it_drops():
    text = " ".join(
        whynotch_command("diff", SCENARIO, "--alternative", "no_overrides", "--alternative", "downside").out.split()
    )
    assert "WITHOUT THE ANALYST'S OVERRIDES" in text
    assert "SCENARIO “Downside”" in text
    assert "The stated value of CFO pre-WC / debt is left out" in text


def test_scale_on_diff():
    found = json.loads(whynotch_command("diff", PARTS, "--scale", "cfo_pre_wc=50%", "--format", "json").out)
    assert [(each["fact"], each["after"]["value"]) for each in found["inputs"]] == [("cfo_pre_wc@2024", 575)]
    assert found["after"]["what_if"] == {"cfo_pre_wc": {"scale": "50%"}}


def test_why_reaches_each_part_in_the_order_of_the_accounts():
    steps = whynotch.why(PARTS, "debt").data["steps"]
    assert [each["value"] for each in steps] == [6200, 4700, 400, 1300, -200]
    assert steps[1]["working"] == ["A reported line, given in the case. Source: Annual report, page 84"]
    assert steps[3]["working"] == ["The analyst's adjustment.", "Reason: Treated as debt."]


def test_diff_pairs_parts_by_label():
    case = yaml.safe_load(PARTS.read_text(encoding="utf-8"))
    case["years"][2024]["debt"]["parts"].insert(0, {"label": "Leases", "value": 50})
    labels = [each["label"] for each in whynotch.diff(PARTS, case).data["inputs"]]
    assert sorted(labels) == ["Total debt (2024)", "Total debt: Leases (2024)"]


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (("why", FORWARD, "--alternative", "foward"), "Did you mean forward?"),
        (("headroom", SCENARIO, "--alternative", "forward"), "It has no_overrides, Downside."),
        (("diff", PARTS, "--scale", "debt"), "as in --scale debt=110%"),
        (("diff", PARTS, *["--alternative", "reported"] * 3), "two sides"),
        (("why", PARTS, "debt", "--affects", "--format", "svg"), "no format called svg"),
    ],
)
def test_a_bad_question(arguments, advice):
    status, _, err = whynotch_command(*arguments)
    assert status == 2
    assert advice in err


def test_a_fact_is_drawn_and_an_answer_is_a_page(tmp_path):
    case = yaml.safe_load(PARTS.read_text(encoding="utf-8")) | {"issuer": "<b>Test</b> \x01a\x02b\x03"}
    path, picture, page = (tmp_path / name for name in ("case.json", "fact.svg", "fact.html"))
    path.write_text(json.dumps(case), encoding="utf-8")
    assert whynotch_command("why", path, "cfo_to_debt", "-o", picture, "-o", page).status == 0
    assert "18.5%" in "".join(ElementTree.parse(picture).getroot().itertext())
    assert "&lt;b&gt;Test&lt;/b&gt; \\u0001a" in page.read_text(encoding="utf-8")
