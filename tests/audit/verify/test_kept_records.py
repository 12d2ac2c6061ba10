"""tests/records/ holds records of format 1, for later releases to read. Add to it, and never write one again.

A shipped rulebook may have been corrected since, so the third check of `verify` is not required to pass.
"""

import pytest
from support import ROOT

import whynotch

RECORDS = ROOT / "tests" / "records"
# Each with a fact and its value, from the source's own example or from the case's arithmetic.
KEPT = {
    "midstream-tie.json": ("outcome", "Baa3"),
    "networks-net-cash.json": ("outcome", "Aa3"),
    "holdco-minority-exhibit4.json": ("outcome", "B2"),
    "holdco-minority-exhibit3.html": ("outcome_before_notching", "Baa3"),
    "sp-tower-agreement.json": ("adjusted_ebitda", 400),
}


def test_every_record_is_tested():
    assert {path.name for path in RECORDS.iterdir()} == set(KEPT)


@pytest.mark.parametrize("name", KEPT)
def test_it_is_still_sound(name):
    statuses = {key: check["status"] for key, check in whynotch.verify(RECORDS / name).data["checks"].items()}
    assert statuses.pop("rulebook") in ("passed", "changed")
    assert set(statuses.values()) == {"passed"}


@pytest.mark.parametrize("name", KEPT)
def test_it_is_still_explained_and_its_case_still_comes_out_the_same(name):
    fact, value = KEPT[name]
    saved, again = whynotch.why(RECORDS / name, fact).data, whynotch.rate(RECORDS / name)
    assert (saved["value"], saved["notices"]) == (value, [])
    assert (again.values[fact], again.outcome) == (value, saved["outcome"])
