import pytest
from portfolio.books import row, run, write_table

from whynotch.portfolio import overview

# Market position weighs 10%, so the first four score 9, 8.7, 9.3 and 9.6.
ROWS = [
    row("Élan Power"),
    row("Alder Gas", market_position="A"),
    row("Cedar <b>Light</b>", market_position="Ba"),
    row("Birch Electric", market_position="B"),
    row("Broken", debt="abc"),
    row("Slip", debt=1_000_000),
]


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    folder = tmp_path_factory.mktemp("index")
    run(write_table(folder / "book.csv", ROWS, below="A note\n"), rationales=True)
    return folder / "out" / "index.html"


@pytest.fixture
def page(browser, index):
    page, faults = browser.new_page(), []
    page.on("pageerror", faults.append)
    page.on("request", lambda request: request.url.startswith("file:") or faults.append(request.url))
    page.goto(index.as_uri())
    yield page
    page.close()
    assert faults == []


def names(page, section):
    return [each.split()[0] for each in page.locator(f"#{section} tbody tr:visible th").all_inner_texts()]


@pytest.mark.browser
def test_the_findings(page):
    assert names(page, "failed") == ["Broken"]
    assert [name for name in names(page, "nearest") if name != "Slip"] == ["Cedar", "Élan", "Alder", "Birch"]
    assert [each.split() for each in page.locator(".bars tbody tr").all_inner_texts()][:2] == [
        ["Baa2", "3"],
        ["Baa3", "1"],
    ]
    assert names(page, "review") == ["Slip"]
    page.locator("#issuers").get_by_role("link", name="Cedar <b>Light</b>", exact=True).click()
    assert "Cedar <b>Light</b>" in page.title()


@pytest.mark.browser
def test_sorting_and_filtering(page):
    def sort(heading):
        page.locator("#issuers").get_by_role("button", name=heading).click()
        return names(page, "issuers")

    assert sort("Issuer") == ["Alder", "Birch", "Broken", "Cedar", "Élan", "Slip"]
    assert sort("Score") == ["Alder", "Élan", "Cedar", "Birch", "Slip", "Broken"]
    assert sort("Score") == ["Slip", "Birch", "Cedar", "Élan", "Alder", "Broken"]
    assert sort("Outcome")[3:] == ["Birch", "Slip", "Broken"]  # by the scale, on which B follows Baa
    page.locator("select[name=outcome]").select_option("Baa2")
    assert len(names(page, "issuers")) == 3
    page.get_by_label("Find").fill("elan")
    assert (names(page, "issuers"), page.locator("output").inner_text()) == (["Élan"], "1 of 6 shown")


@pytest.mark.browser
@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 375)])
def test_it_is_accessible_and_fits_the_screen(page, scheme, width):
    from axe_playwright_python.sync_playwright import Axe

    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 800})
    found = Axe().run(page)
    assert found.violations_count == 0, found.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_long_list_says_that_it_is_cut_short(tmp_path, monkeypatch):
    monkeypatch.setattr(overview, "MOST_ROWS", 2)
    assert len(run(write_table(tmp_path / "book.csv", ROWS)).results) == 6
    assert "the first 2 of 6" in (tmp_path / "out" / "index.html").read_text(encoding="utf-8")


def test_a_firms_own_template(tmp_path):
    (own := tmp_path / "templates" / "portfolio").mkdir(parents=True)
    path = write_table(tmp_path / "book.csv", [row()])
    (own / "index.css").write_text("body { color: teal }")
    assert run(path, "--templates", own.parent).status == 0
    assert "color: teal" in (tmp_path / "out" / "index.html").read_text(encoding="utf-8")
    (own / "index.html.j2").write_text("{{ 1 / 0 }}")
    assert "template failed" in run(path, "--templates", own.parent).err
