import json

import pytest
import yaml
from support import TRICKY, utility
from workbench.serving import serving


@pytest.fixture
def served(tmp_path):
    with serving(tmp_path / "cases") as found:
        yield found


@pytest.fixture
def bank(tmp_path):
    with serving(tmp_path / "cases", [TRICKY / "own-bank"]) as found:
        yield found


@pytest.fixture
def power(served):
    """A utility that is Baa throughout, so its score is 9 and its outcome Baa2."""
    path = served.folder / "power.yaml"
    path.write_text("# The desk's own note.\n" + yaml.safe_dump(json.loads(json.dumps(utility()))), encoding="utf-8")
    return path


@pytest.fixture
def visit(browser):
    """Opens a workbench in a tab. The test fails on a script error, a blocked resource or a request elsewhere."""
    context, faults = browser.new_context(viewport={"width": 1366, "height": 800}), []
    context.set_default_timeout(60_000)

    def open_tab(served):
        page, home = context.new_page(), f"http://127.0.0.1:{served.port}/"
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda said: said.type == "error" and "400" not in said.text and faults.append(said.text))
        page.on("request", lambda request: request.url.startswith(home) or faults.append(request.url))
        page.goto(served.address)
        return page

    yield open_tab
    context.close()
    assert faults == []
