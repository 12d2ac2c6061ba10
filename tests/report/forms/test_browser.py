"""The HTML rationale in Chromium. The `opened` fixture also fails a test on any request or script error."""

import re

import pytest

pytestmark = pytest.mark.browser

IDAHO = "utilities-idaho-power-2022"
KINDS = ["busy-utility", "three-stakes", "holdco-minority-exhibit4", "sp-reconciliation"]
PHONE = {"width": 360, "height": 740}
TOO_WIDE = "document.documentElement.scrollWidth > innerWidth"


def lit(page, selector):
    return set(page.eval_on_selector_all(f"{selector}.lit", "all => all.map(e => e.id || e.getAttribute('href'))"))


def focused(page):
    return page.evaluate("document.activeElement.textContent")


@pytest.mark.parametrize("name", [IDAHO, "holdco-minority-exhibit3", "sp-tower-agreement"])
def test_axe_finds_nothing_serious(opened, rated, name):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe()
    page = opened(rated(name).to_html())
    page.click("#summary a[data-fact] >> nth=0")
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.fill(".finder input", "a")
    found = axe.run(page).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")] == []


def test_the_outcome_and_what_would_move_it_are_on_the_first_screen(opened, rated):
    box = opened(rated(IDAHO).to_html()).locator("#summary .chart").bounding_box()
    assert box["y"] + box["height"] < 900


def test_it_reads_in_full_with_scripts_off(opened, rated):
    html = rated(IDAHO).to_html()
    page = opened(html, java_script_enabled=False)
    assert page.inner_text("#trail") == opened(html).inner_text("#trail")
    assert page.is_visible("#graph .drawing >> nth=0")
    assert not page.is_visible(".finder")
    page.click("#scorecard a[data-fact=cfo_to_debt]")
    assert "Factor 4" in page.inner_text(":target")
    page.click(".drawing a:has-text('Debt / capitalization')")
    assert page.inner_text(":target").startswith("Debt / capitalization")


@pytest.mark.parametrize("name", KINDS)
def test_it_fits_a_phone(opened, rated, name):
    page = opened(rated(name).to_html(), viewport=PHONE)
    assert not page.evaluate(TOO_WIDE)
    page.click("#summary a[data-fact] >> nth=0")
    assert page.locator("#inspector").bounding_box()["height"] < PHONE["height"] / 2
    assert not page.evaluate(TOO_WIDE)


def test_a_figure_lights_its_own_path_and_shows_its_working(opened, rated):
    page = opened(rated(IDAHO).to_html())
    page.click("#scorecard a[data-fact=cfo_to_debt_category]")
    names = ["cfo_to_debt_category", "cfo_to_debt", "business_risk"]
    names += [f"{name}.{year}" for name in ("cfo_pre_wc", "debt") for year in (2021, 2022)]
    assert {each for each in lit(page, ".entry") if "--part-" not in each} == {f"fact-{name}" for name in names}
    boxes = ["cfo_pre_wc.2022", "debt.2022", "cfo_to_debt_contribution", "preliminary_score", "score", "outcome"]
    assert lit(page, ".drawing a") == {f"#fact-{name}" for name in boxes}
    assert page.locator(".drawing path.lit").count() == 5
    for text in ("13% to 22%", "Not applied", "“no debt”", "Factor 4, Standard Grid", "$2,208.755 million"):
        assert text in page.inner_text("#inspector")
    page.click("#inspector li a[href='#fact-debt.2022'] >> nth=0")
    assert "long-term debt" in page.inner_text("#inspector .entry")
    page.click("#inspector button:text('Back')")
    assert "Standard Grid" in page.inner_text("#inspector .entry")


def test_the_outcome_lists_the_exceptions_that_were_passed_over_on_its_path(opened, rated):
    page = opened(rated(IDAHO).to_html())
    page.click(".headline a")
    assert "“no interest”" in page.inner_text("#inspector").split("Exceptions not applied")[1]


def test_search_and_the_graph_by_keyboard_alone(opened, rated):
    page = opened(rated(IDAHO).to_html())
    page.keyboard.press("/")
    page.keyboard.type("no such thing")
    assert page.inner_text(".finder output") == "None found"
    page.keyboard.press("Control+a")
    page.keyboard.type("dividends 2021")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    assert "$146.076 million" in page.inner_text("#inspector .entry")
    page.keyboard.press("Escape")
    assert not page.is_visible("#inspector")
    assert lit(page, "") == set()
    assert focused(page).startswith("Dividends (2021)")

    page.focus(".drawing a[href='#fact-dividends.2022']")
    page.keyboard.press("ArrowRight")
    assert focused(page).startswith("(CFO pre-WC - dividends) / debt")
    page.keyboard.press("Enter")
    assert [each.rpartition(" ")[2] for each in page.locator(".unfolded li").all_inner_texts()][-4:] == [
        "9.2%",
        "Baa",
        "9",
        "0.900",
    ]
    assert page.locator(".drawing [aria-current]").count() == 1
    page.keyboard.press("Escape")
    page.keyboard.press("ArrowUp")
    assert focused(page).startswith("CFO pre-WC / debt")


def test_choosing_a_stake_opens_it(opened, rated):
    page = opened(rated("holdco-minority-exhibit4").to_html())
    assert page.locator("details[open]").count() == 0
    page.click(".drawing a.stake >> nth=0")
    assert page.is_visible("details[open] a:has-text('Crude distillation capacity')")


def test_a_path_runs_from_a_holder_into_each_of_three_stakes(opened, rated):
    page = opened(rated("three-stakes").to_html())
    page.click("#scorecard a[data-fact=debt_to_ebitda]")
    assert {f"fact-holdings.{n}.case.debt.2024" for n in (1, 2, 3)} <= lit(page, ".entry")
    assert "fact-holdings.1.case.business_profile" not in lit(page, ".entry")
    page.click("#inspector button:text('Show in graph')")
    box = page.locator(".drawing [aria-current] >> nth=0").bounding_box()
    assert 0 < box["y"] < 900
    assert box["x"] + box["width"] < page.locator("#inspector").bounding_box()["x"]


@pytest.mark.parametrize("name", KINDS)
def test_the_graph_is_legible(opened, rated, name):
    """No box overlaps another, no text leaves its box, and the overview is neither crowded nor shrunk."""
    page = opened(rated(name).to_html())
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    drawings = page.evaluate(
        """[...document.querySelectorAll('.drawing')].map(drawing => [...drawing.querySelectorAll('a')].map(box =>
            ['rect', 'text'].map(tag => box.querySelector(tag).getBoundingClientRect().toJSON())))"""
    )
    assert len(drawings[0]) <= 36
    for boxes in drawings:
        for at, (box, text) in enumerate(boxes):
            assert box["width"] >= 100
            assert text["right"] <= box["right"] + 2
            for other, _ in boxes[:at]:
                sides = (("left", "right"), ("top", "bottom"))
                assert any(box[a] >= other[b] or other[a] >= box[b] for a, b in sides)


@pytest.mark.parametrize(("paper", "millimetres"), [("A4", 210), ("Letter", 216)])
@pytest.mark.parametrize("name", [IDAHO, "sp-reconciliation"])
def test_it_prints_within_the_margins(opened, rated, name, paper, millimetres):
    page = opened(rated(name).to_html(), viewport={"width": int((millimetres - 32) / 25.4 * 96), "height": 900})
    page.click("#summary a[data-fact] >> nth=0")
    page.emulate_media(media="print")
    assert not page.evaluate(TOO_WIDE)
    assert not any(page.is_visible(each) for each in ("nav", "#inspector", ".finder"))
    assert page.is_visible("#sign-off")
    if name == IDAHO:
        assert 6 <= len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) <= 24
