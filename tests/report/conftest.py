from functools import cache
from pathlib import Path

import pytest
from support import CASES, ROOT, TRICKY

import whynotch

FOLDERS = (Path(__file__).parent / "cases", ROOT / "examples", ROOT / "examples" / "committee-paper", CASES, TRICKY)


@pytest.fixture(scope="session")
def rated():
    """A sample case by name, rated once."""

    @cache
    def rate(name):
        path = next(path for folder in FOLDERS if (path := folder / f"{name}.yaml").exists())
        return whynotch.rate(path, "builtin", rules=TRICKY / "own-bank" if name == "own-bank-borrower" else None)

    return rate


@pytest.fixture
def opened(browser, tmp_path):
    """Opens a page from a file. The test fails on a script error, a dialog or any other request."""
    contexts, faults = [], []

    def open_page(html, **options):
        path = tmp_path / f"rationale-{len(contexts)}.html"
        path.write_text(html, encoding="utf-8")
        contexts.append(browser.new_context(offline=True, **{"viewport": {"width": 1280, "height": 900}} | options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda request: request.url != path.as_uri() and faults.append(request.url))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
