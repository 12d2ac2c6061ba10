"""Ids are printed as they are parsed."""

import json

import pytest
from support import ROOT

from whynotch.fact_id import FactId, split_id

HELD = "holdings[1].case."
FORMS = {
    "market_position": FactId("market_position"),
    "debt@2024": FactId("debt", 2024),
    "debt@year": FactId("debt", 0),
    "ppas[12].debt/computed@2024": FactId("debt", 2024, "ppas", 12, variant="computed"),
    "debt/part-3@2024": FactId("debt", 2024, variant="part-3"),
    "cover_category/no-debt/applies": FactId("cover_category/no-debt/applies"),
    "holdings[1].case": FactId("case", None, "holdings", 1),
    f"{HELD}holdings[2].rescored.score": FactId("score", part=f"{HELD}holdings[2].rescored."),
    "holdings[1].debt/held-converted@2024": FactId("debt", 2024, "holdings", 1, variant="held-converted"),
    f"given({HELD}ppas[1].debt@2024)": FactId("debt", 2024, "ppas", 1, HELD, test="given"),
    "given(year@0)": FactId("year", 0, test="given"),
    f"{HELD}given(year@2021)": FactId("year", 2021, part=HELD, test="given"),
    "years_averaged()@2024/alone": FactId("years_averaged()", 2024, variant="alone"),
    "computed": FactId("computed"),
}


@pytest.mark.parametrize("text", FORMS)
def test_each_form(text):
    assert (FactId.parse(text), str(FORMS[text])) == (FORMS[text], text)


def test_every_id_of_the_kept_records_keeps_its_spelling():
    for path in (ROOT / "tests" / "records").glob("*.json"):
        for key in json.loads(path.read_text(encoding="utf-8"))["facts"]:
            assert str(FactId.parse(key)) == key


def test_a_condition_knows_its_step_and_its_figure():
    test = FactId.parse("ppas[1].debt/lease/short@2024")
    assert (test.step, str(test.owner)) == ("short", "ppas[1].debt@2024")


def test_a_typed_id_keeps_its_words():
    assert split_id(" ppas[2].Annual payment@FY24 ") == ("ppas", 2, "Annual payment", "FY24")
