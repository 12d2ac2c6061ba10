"""The analyst's and the reviewer's work, in Chromium against a real server."""

import shutil

import pytest
from filings.instances import filing
from support import CASES, TRICKY, whynotch_command

import whynotch

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=30_000)
pytestmark = pytest.mark.browser

JUDGEMENTS = ("Legislative", "Consistency", "Timeliness", "Sufficiency", "Market position")
DROP = """files => {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
  document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""
PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""
MARKUP = '<img src=x onerror=alert(1)> "&amp; {{ 1 }} </textarea>'


def settled(page):
    page.wait_for_selector("#editor[aria-busy=false]")


def go(page, name):
    page.locator("#tabs").get_by_role("link", name=name).click()
    expect(page.locator("#form h2")).to_contain_text(name)
    settled(page)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    settled(page)


def outcome(page):
    return expect(page.locator("#panel > .blocks:not(.trial) .headline strong").first)


def edit(visit, served, issuer="Example Power"):
    page = visit(served)
    page.get_by_role("link", name=issuer).click()
    settled(page)
    return page


def tab_to(page, target):
    for _ in range(80):
        if target.evaluate("each => each === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"Tab does not reach {target}")


def by_keys(page, target, *keys, text=""):
    tab_to(page, target)
    page.keyboard.type(text)
    for key in keys:
        page.keyboard.press(key)


def accessible(page):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe()
    found = axe.run(page, options={"iframes": False, "preload": False}).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")] == []
    assert not page.evaluate("[...document.querySelectorAll('html, main')].some(e => e.scrollWidth > e.clientWidth)")


def make_key(page, name, folder):
    page.get_by_role("link", name="Keys and signers").click()
    by_keys(page, page.get_by_label("Your name"), "Tab", text=name)
    by_keys(page, page.get_by_label("Passphrase", exact=True), "Tab", text="a passphrase")
    with page.expect_download() as download:
        by_keys(page, page.get_by_label("The same again"), "Enter", text="a passphrase")
    download.value.save_as(folder / name)
    expect(page.locator("#signers")).to_contain_text(name)
    return folder / name


def sign(page, key, decision, comment=""):
    page.get_by_label("Key file").set_input_files(key)
    by_keys(page, page.get_by_label("Passphrase"), "Enter", "Tab", text="a passphrase")
    page.keyboard.type(comment)
    with page.expect_navigation():
        by_keys(page, page.get_by_role("button", name=decision), "Enter")


def test_a_filing_becomes_a_paper_with_two_sign_offs(visit, served, tmp_path):
    """The filing gives cover 3.8x, 14% and 10% of debt, and gearing of 50%: all Baa. So are the judgements."""
    page = visit(served)
    accessible(page)
    page.evaluate(DROP, [["light.xbrl", filing(tmp_path / "light.xbrl").read_text(encoding="utf-8")]])
    expect(page.locator("#panel")).to_contain_text("7 things to do")
    page.get_by_role("button", name="Sources of Total debt").click()
    assert "tag LongTermDebt" in page.locator("[data-fact=debt] .source").first.input_value()
    accessible(page)
    page.locator("#panel").get_by_role("link", name="Has meaningful generation").click()
    expect(page.get_by_role("combobox", name="Has meaningful generation")).to_be_focused()
    page.keyboard.type("n")
    for name in JUDGEMENTS:
        page.get_by_role("group", name=name).locator("[value=Baa]").check()
    page.get_by_role("group", name="Business risk").get_by_role("radio").first.check()
    page.get_by_label("Reason for Market position").fill("One state.")
    outcome(page).to_have_text("Baa2")
    accessible(page)
    go(page, "Paper")
    with page.expect_download() as download:
        page.get_by_role("button", name="Word", exact=True).click()
    assert whynotch.verify(shutil.copy(download.value.path(), tmp_path / download.value.suggested_filename)).ok
    page.get_by_role("button", name="Save the paper for signing").click()
    expect(page.frame_locator("iframe").locator("body")).to_contain_text("One state.")
    paper = page.url
    for name in ("Desk", "Compliance"):
        key = make_key(page, name, tmp_path)
        accessible(page)
        page.goto(paper)
        sign(page, key, "Approve")
    accessible(page)
    page.get_by_role("link", name="Issuers").click()
    expect(page.locator(".issuers")).to_contain_text("analyst: Desk; reviewer: Compliance")
    accessible(page)
    (saved,) = served.folder.glob("papers/*.html")
    signers = served.folder / "allowed_signers"
    assert whynotch_command("verify", saved, "--signers", signers, "--require", "analyst,reviewer").status == 0


def test_a_firms_own_methodology_by_keyboard_alone(visit, bank):
    page = visit(bank)
    by_keys(page, page.get_by_label("Issuer", exact=True), "Tab", text="Example Bakery")
    page.keyboard.type("SME")
    by_keys(page, page.get_by_role("button", name="Start the case"), "Enter")
    settled(page)
    by_keys(page, page.locator("[data-fact=cash_flow] .cells input").last, "Enter", text="300")
    page.keyboard.type("200")
    by_keys(page, page.locator("[data-id='/facts/days past due']"), text="30")
    settled(page)
    for name, choice in (("management", "Good"), ("conduct", "Poor")):
        by_keys(page, page.locator("#panel").get_by_role("link", name=name), "Enter")
        expect(page.locator(f"[data-id='/facts/{name}']").first).to_be_focused()
        for _ in range(6):
            if page.evaluate("document.activeElement.value") != choice:
                page.keyboard.press("ArrowDown")
        page.keyboard.press("Space")
        settled(page)
    page.keyboard.press("Control+s")
    expect(page.locator("#state")).to_have_text("Saved")
    typed, sample = bank.folder / "example-bakery.yaml", TRICKY / "own-bank-borrower.yaml"
    assert (
        whynotch.rate(typed, rules=TRICKY / "own-bank").score == whynotch.rate(sample, rules=TRICKY / "own-bank").score
    )


def test_the_reviewer_asks_compares_verifies_and_rejects(visit, served, tmp_path):
    served.post("example", example="committee-paper/larkfield.yaml")
    served.post("save-paper", **served.open("committee-paper/larkfield.yaml"), form="html")
    page = visit(served)
    key = make_key(page, "Compliance", tmp_path)
    page.get_by_role("link", name="Issuers").click()
    page.get_by_role("row", name="larkfield.yaml").get_by_role("link", name="Not signed").click()
    page.get_by_label("Role").select_option("reviewer")
    sign(page, key, "Reject", MARKUP)
    expect(page.locator(".panel")).to_contain_text(MARKUP)
    for name, said in (("Checks", "REJECTED"), ("Compare", "Total debt"), ("History", "2025"), ("Why and", "Baa1")):
        with page.expect_navigation():
            by_keys(page, page.locator(".heading").get_by_role("link", name=name), "Enter")
        expect(page.locator("section.blocks")).to_contain_text(said)
        accessible(page)
    page.locator("[name=why]").select_option("debt@2025")
    page.get_by_role("button", name="Explain it").click()
    expect(page.locator("section.blocks")).to_contain_text("Pension deficit")
    page.locator("[name=why-not]").select_option("A3")
    page.get_by_role("button", name="Explain why not").click()
    expect(page.locator("section.blocks")).to_contain_text("A3")
    page.get_by_role("link", name="Verify a file").click()
    page.get_by_role("checkbox", name="reviewer").check()
    page.get_by_label("Choose files").set_input_files(sorted(served.folder.glob("*/papers/*")))
    expect(page.locator("#answer .failed")).to_be_visible()
    accessible(page)


def test_a_paste_a_problem_an_undo_and_a_what_if_that_is_kept(visit, served, power):
    page = edit(visit, served)
    debt = page.get_by_role("textbox", name="Total debt, 2024", exact=True)
    debt.fill("lots")
    expect(page.locator("[data-fact=debt] .said").first).to_contain_text("lots")
    expect(debt).to_have_attribute("aria-invalid", "true")
    press(page, "Undo")
    press(page, "+ 2025F")
    page.get_by_role("textbox", name="Total capitalization, 2025F", exact=True).focus()
    page.evaluate(PASTE, "2,000\r\n75\r\n50\r\n1,000\r\n50\r\n")
    press(page, "1,234.5")
    expect(page.locator("#panel .headline", has_text="Forward view")).to_contain_text("Baa3")
    go(page, "What if")
    page.get_by_role("textbox", name="CFO before working capital").fill("50%")
    expect(page.locator(".trial strong")).to_have_text("Baa3")
    outcome(page).to_have_text("Baa2")
    accessible(page)
    press(page, "Save")
    expect(page.locator("#state")).to_have_text("Saved")
    assert set(whynotch.rate(power).alternatives) == {"forward"}
    page.get_by_label("Name of the scenario").fill("Lean year")
    page.get_by_label("What it supposes").fill("Half the cash flow.")
    press(page, "Keep as a scenario")
    expect(page.locator("#results")).to_contain_text("Lean year")
    press(page, "Save")
    expect(page.locator("#state")).to_have_text("Saved")
    assert whynotch.rate(power).alternatives["Lean year"].outcome == "Baa3"
    assert power.read_text().startswith("# The desk's own note.\n")


def test_parts_an_override_and_text_that_stays_text(visit, served, power):
    page = edit(visit, served)
    page.get_by_role("button", name="Sources of Total debt").click()
    page.locator("[data-fact=debt]").get_by_role("button", name="Build it up from parts").click()
    expect(page.get_by_label("Name of the line").first).to_be_focused()
    page.keyboard.type("Bonds")
    second = page.get_by_role("group", name="part 2")
    second.get_by_label("Name of the line").fill(MARKUP)
    second.get_by_label("Amount").fill("200")
    second.get_by_label("Adjustment").check()
    second.get_by_label("Reason").fill("Like debt.")
    expect(page.locator("[data-fact=debt] .cells input")).to_have_attribute("placeholder", "Σ 1,200")
    go(page, "Overrides")
    page.get_by_label("Choose a result").select_option("cfo_to_debt")
    press(page, "Add")
    page.keyboard.type("30%")
    by_keys(page, page.get_by_label("Reason for"), text="One-off.")
    accessible(page)
    go(page, "Narrative")
    press(page, "+ Recommendation")
    page.keyboard.type(f"{MARKUP}\n\nHold.")
    go(page, "Company")
    page.get_by_label("Issuer", exact=True).fill(MARKUP)
    press(page, "Save")
    expect(page.locator("#state")).to_have_text("Saved")
    for name in ("Committee", "Forward view", "More inputs", "Scenarios", "Scorecard", "Paper", "Narrative"):
        go(page, name)
        accessible(page)
    expect(page.get_by_role("textbox", name="Recommendation")).to_have_value(f"{MARKUP}\n\nHold.")
    values = whynotch.rate(power).values
    assert (values["debt"], values["cfo_to_debt"] * 100) == (1200, 30)
    page.get_by_role("link", name="whynotch").click()
    expect(page.locator(".issuers a").first).to_have_text(MARKUP)


def test_unsaved_work_survives_a_reload_and_another_tabs_save(visit, served, power):
    mine, theirs = edit(visit, served), edit(visit, served)
    debt = mine.get_by_role("textbox", name="Total debt, 2024", exact=True)
    debt.fill("1100")
    mine.reload()
    expect(debt).to_have_value("1100")
    theirs.get_by_role("textbox", name="Dividends, 2024", exact=True).fill("60")
    press(theirs, "Save")
    expect(theirs.locator("#state")).to_have_text("Saved")
    press(mine, "Save")
    expect(mine.get_by_role("alert")).to_contain_text("changed elsewhere")
    assert whynotch.rate(power).values["debt"] == 1000
    mine.reload()
    accessible(mine)
    press(mine, "Keep both sets of changes")
    press(mine, "Save")
    expect(mine.locator("#state")).to_have_text("Saved")
    values = whynotch.rate(power).values
    assert (values["debt"], values["dividends"]) == (1100, 60)


def test_unsaved_work_outlives_its_tab_and_its_file(visit, served, power):
    page = edit(visit, served)
    page.get_by_role("textbox", name="Total debt, 2024", exact=True).fill("1100")
    page.close()
    page = visit(served)
    expect(page.locator(".issuers").get_by_text("Unsaved edits")).to_be_visible()
    power.unlink()
    page.get_by_role("link", name="Example Power").click()
    page.get_by_role("link", name="Open the unsaved edits").click()
    with page.expect_navigation():
        page.get_by_role("button", name="Save mine as a copy").click()
    assert whynotch.rate(power).values["debt"] == 1100


def test_a_stake_and_the_case_written_out_in_it(visit, served):
    path = served.folder / "holder.yaml"
    shutil.copy(CASES / "holdco-minority-exhibit4.yaml", path)
    page = edit(visit, served, "Thirty-Five Percent Holdings")
    page.locator(".holdings-tab").click()
    page.locator("[data-id='/holdings/0/ownership']").fill("30%")
    accessible(page)
    page.get_by_role("link", name="Edit Operating Company").click()
    page.locator("[data-id='/holdings/0/case/years/2024/debt']").fill("9000")
    press(page, "Save")
    expect(page.locator("#state")).to_have_text("Saved")
    sample = (CASES / "holdco-minority-exhibit4.yaml").read_text(encoding="utf-8")
    assert path.read_text(encoding="utf-8") == sample.replace("35%", "30%").replace("debt: 10000", "debt: 9000")
