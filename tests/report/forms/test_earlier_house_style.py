"""houses/first-release is that release's own templates, as a firm would have copied them. Never edit it."""

from pathlib import Path

import pytest

from whynotch.report.forms.seal import page_faults

HOUSE = Path(__file__).parent / "houses" / "first-release"


@pytest.mark.parametrize("name", ["busy-utility", "three-stakes", "sp-reconciliation"])
def test_every_form_is_written_with_its_figures(rated, name):
    rating = rated(name)
    wanted = rating.outcome or "Adjusted debt"
    html = rating.to_html(templates=HOUSE)
    assert page_faults(html) == []
    assert '<div class="rankings">' in html
    for page in (html, rating.to_markdown(templates=HOUSE), rating.to_text(templates=HOUSE)):
        assert wanted in page
        assert "Points for review" in page


def test_its_summary_still_has_the_override_and_its_graph_the_outcome(rated):
    summary, _, rest = rated("busy-utility").to_markdown(templates=HOUSE).partition("\n## Scorecard")
    assert "Leaves out a one-off storm deferral" in summary
    assert '["Scorecard-indicated outcome<br>Baa2"]' in rest


@pytest.mark.browser
def test_its_page_still_lights_a_path(opened, rated):
    page = opened(rated("busy-utility").to_html(templates=HOUSE))
    page.click("#scorecard a[data-fact=debt_to_capitalization]")
    assert "Total capitalization" in page.inner_text("#inspector")
    assert page.eval_on_selector(".drawing .step rect", "box => getComputedStyle(box).fill") != "rgb(0, 0, 0)"
