"""A brief paper prints on five A4 pages, even when the case uses everything that a paper can hold."""

import json
import re

import pytest
from report.prose import with_six_periods

import whynotch

pytestmark = pytest.mark.browser

SENTENCE = "The company has kept to its plan through a hard year, and is expected to go on doing so. "
ONE_OF_EACH = [
    *("busy-utility", "networks-net-cash", "networks-project", "refining-distressed", "midstream-boardwalk-2009"),
    *("holdco-midstream-appendix-b", "holdco-minority-exhibit4", "sp-operating-leases", "sp-reconciliation"),
]


def in_full(rating, folder):
    record = json.loads(rating.to_json())
    (folder / "before.json").write_text(rating.to_json(), encoding="utf-8")
    for peer in ("North", "South"):
        (folder / f"{peer}.json").write_text(json.dumps(record["case"] | {"issuer": peer}), encoding="utf-8")
    case = with_six_periods(record["case"])
    money = next(
        fact["name"]
        for fact in record["facts"].values()
        if (fact["unit"], fact["origin"], fact["part"]) == ("money", "given", "") and "item" not in fact
    )
    answers = {each["name"]: SENTENCE for each in record["parts"][0]["considerations"]}
    committee = {"date": "2026-04-14", "members": ["Chair", "Sector desk"], "considerations": answers}
    if record["outcome"]:
        committee |= {"rating": record["outcome"], "reason": SENTENCE, "outlook": "stable"}
    case |= {
        "narrative": {"Recommendation": SENTENCE * 3, "Profile": SENTENCE * 4, "The year": SENTENCE * 4},
        "scenarios": {
            name: {"reason": SENTENCE, "scale": {money: f"{share}%"}} for name, share in (("Up", 105), ("Down", 95))
        },
        "previous": "before.json",
        "peers": ["North.json", "South.json"],
        "committee": committee,
    }
    (path := folder / "case.json").write_text(json.dumps(case), encoding="utf-8")
    return whynotch.rate(path, "builtin")


def pages(opened, rating):
    printed = opened(rating.to_html(brief=True)).pdf(format="A4")
    return len(re.findall(rb"/Type\s*/Page\b", printed))


@pytest.mark.parametrize("name", ONE_OF_EACH)
def test_every_methodology_fits_five_pages(rated, opened, tmp_path, name):
    assert 2 < pages(opened, in_full(rated(name), tmp_path)) <= 5


def test_the_example_paper_fits_five_pages(rated, opened):
    assert 2 < pages(opened, rated("larkfield")) <= 5
