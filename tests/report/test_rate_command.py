"""The options of `whynotch rate` that shape the paper."""

import json

import pytest
from support import CASES, whynotch_command

IDAHO = CASES / "utilities-idaho-power-2022.yaml"


@pytest.mark.parametrize("form", ["md", "html"])
def test_brief_leaves_out_the_annex_and_every_link_into_it(form):
    whole, brief = (whynotch_command("rate", IDAHO, "--format", form, *more).out for more in ([], ["--brief"]))
    assert "Dependency graph" in whole
    assert "Dependency graph" not in brief
    assert "#fact-" not in brief
    assert "not a credit rating" in brief


def test_scale_multiplies_every_year_and_marks_a_what_if():
    before, after = (
        json.loads(whynotch_command("rate", IDAHO, "--format", "json", *more).out)["values"]
        for more in ([], ["--scale", "debt=150%"])
    )
    for key in ("debt@2021", "debt@2022"):
        assert after[key] == pytest.approx(before[key] * 1.5)
    assert whynotch_command("rate", IDAHO, "--scale", "debt=150%").out.startswith("WHAT-IF.")


def test_word_is_not_printed():
    finished = whynotch_command("rate", IDAHO, "--format", "docx")
    assert (finished.status, "cannot be printed" in finished.err) == (2, True)
