import json
import os
from pathlib import Path

import pytest
from support import ROOT, utility

import whynotch


def history(desk, *more):
    status, out, err = desk.run("history", "reviews", "--format", "json", *more)
    assert status == 0, err
    return json.loads(out)


def breaks(desk):
    (issuer,) = history(desk)["issuers"]
    return [review["break"] and review["break"]["kind"] for review in issuer["reviews"]]


def review(desk, year, previous=None, **more):
    """Its files are named so that their order is not that of the reviews."""
    link = {"previous": f"reviews/{9999 - previous}.json"} if previous else {}
    desk.rate(f"reviews/{9999 - year}.json", f"reviews/{9999 - year}.md", as_of=f"{year}-12-31", **link, **more)


@pytest.fixture
def three(desk):
    review(desk, 2023)
    review(desk, 2024, 2023, committee={"rating": "Baa3", "reason": "Storms.", "outlook": "negative"})
    review(desk, 2025, 2024)
    return desk


def test_reviews_in_order_each_once_with_who_signed(three):
    three.sign("reviews/7975.md", "desk", "analyst")
    three.sign("reviews/7975.json", "compliance", "reviewer", "--reject")
    (issuer,) = history(three)["issuers"]
    found = [(each["as_of"], each["outcome"], each["rating"], len(each["files"])) for each in issuer["reviews"]]
    assert found == [
        ("2023-12-31", "Baa2", None, 2),
        ("2024-12-31", "Baa2", "Baa3", 2),
        ("2025-12-31", "Baa2", None, 2),
    ]
    assert breaks(three) == [None] * 3
    three.run("history", "reviews", "--signers", "signers", "-o", "history.html")
    page = Path("history.html").read_text(encoding="utf-8")
    assert "On 7975.json, REJECTED by reviewer: compliance. On 7975.md, analyst: desk.<" in page
    assert page.count("<svg") == 2


def test_a_review_that_is_gone(three):
    Path("reviews/7975.json").unlink()
    assert breaks(three) == [None, "missing"]
    assert [(each["file"], each["kind"]) for each in history(three)["left_out"]] == [("7975.md", "no-record")]
    assert "The chain of reviews is broken." in three.run("history", "reviews").out


@pytest.mark.parametrize(("previous", "kind"), [(None, "unlinked"), (2024, "passes-over")])
def test_a_review_that_does_not_name_the_last(three, previous, kind):
    review(three, 2026, previous)
    assert breaks(three) == [None, None, None, kind]


def test_a_review_that_misstates_the_last(three):
    case = json.loads(Path("reviews/7974.json").read_text(encoding="utf-8"))["case"]
    case["previous"]["rating"] = "Baa1"
    Path("reviews/7974.json").write_text(whynotch.rate(case).to_json(), encoding="utf-8")
    assert breaks(three) == [None, None, "misstated"]


def test_reviews_with_no_dates_follow_their_chain(desk):
    for at in range(4):
        desk.rate(f"reviews/{at}.json", analyst=f"Desk {at}", **({"previous": f"reviews/{at - 1}.json"} if at else {}))
    (issuer,) = history(desk)["issuers"]
    assert [each["files"][0]["file"] for each in issuer["reviews"]] == ["0.json", "1.json", "2.json", "3.json"]


def test_what_cannot_be_counted_is_named_and_other_files_are_not(three):
    record = Path("reviews/7976.json").read_text(encoding="utf-8")
    Path("reviews/cut.json").write_text(record[:2000], encoding="utf-8")
    Path("reviews/edited.json").write_text(record.replace("Baa2", "A2", 1), encoding="utf-8")
    Path("reviews/broken.docx").write_text("No archive.")
    Path("reviews/gone.html.signoff").write_text("")
    three.rate("reviews/stress.json", options=("--set", "debt=1200"))
    Path("case.json").rename("reviews/case.json")
    Path("reviews/notes.md").write_text("Notes.")
    three.run("history", "reviews", "-o", "reviews/history.html")
    assert {each["file"]: each["kind"] for each in history(three)["left_out"]} == {
        "broken.docx": "damaged",
        "cut.json": "damaged",
        "edited.json": "edited",
        "gone.html": "no-file",
        "stress.json": "what-if",
    }
    assert breaks(three) == [None] * 3
    assert three.run("history", "reviews", "-o", "reviews/7976.json").status == 2


def test_a_file_that_changed_after_signing(three):
    three.sign("reviews/7974.md", "desk", "analyst")
    paper = Path("reviews/7974.md")
    paper.write_text(paper.read_text(encoding="utf-8").replace("Baa2", "A2"), encoding="utf-8")
    assert "7974.md: The file has changed since it was signed" in three.run("history", "reviews").out


@pytest.mark.skipif(os.name == "nt", reason="Links need a privilege")
def test_a_link_out_of_the_folder_is_not_followed(desk):
    desk.rate("outside.json")
    Path("reviews").mkdir()
    Path("reviews/link.json").symlink_to(Path("outside.json").resolve())
    assert history(desk) == {"issuers": [], "left_out": []}


def test_records_of_every_release(desk):
    found = json.loads(desk.run("history", ROOT / "tests" / "records", "--format", "json").out)
    assert found["left_out"] == []
    assert len(found["issuers"]) >= 5


def test_periods_with_a_gap_are_not_shown_as_a_span(desk):
    figures = utility()["years"][2024]
    review(desk, 2025, years={2022: figures, 2024: figures})
    desk.run("history", "reviews", "-o", "history.md")
    assert "| 2022 and 2024 |" in Path("history.md").read_text(encoding="utf-8")
