"""Take the README's pictures from the product. It needs the `test` extra, and Chromium on the PATH."""

import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

import whynotch

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from workbench.serving import serving  # noqa: E402

with TemporaryDirectory() as folder, serving(Path(folder)) as served, sync_playwright() as playwright:
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium") or shutil.which("chromium-browser"))
    page = browser.new_page(viewport={"width": 1440, "height": 880})
    page.goto(served.address)
    page.get_by_role("button", name="Larkfield").click()
    page.get_by_role("link", name="Judgements").click()
    page.wait_for_selector(".judgement")
    page.screenshot(path=ROOT / "docs" / "workbench.png")

    page = browser.new_page(viewport={"width": 1440, "height": 1000})
    page.set_content(whynotch.rate(ROOT / "examples" / "committee-paper" / "larkfield.yaml").to_html())
    page.screenshot(path=ROOT / "docs" / "rationale.png")
