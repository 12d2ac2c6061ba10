"""Since the last review, and peers: what the record keeps of other files, and what the paper says of them."""

import json

import pytest
from support import CASES, utility, whynotch_command

import whynotch


def write(folder, name, case, rated=False):
    text = whynotch.rate(case).to_json() if rated else json.dumps(case)
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def section(case, title):
    page = whynotch.rate(case).to_markdown()
    return " ".join(page[page.index(f"## {title}") :].split("\n## ")[0].replace("\\", "").replace("**", "").split())


@pytest.fixture
def reviewed(tmp_path):
    """A year on, average cash flow is 100: ratios of 10% and 5%, each a category lower, at weights of 15% and 10%."""
    write(tmp_path, "last.json", utility(as_of="2025-03-31", committee={"rating": "Baa2", "outlook": "stable"}), True)
    case = utility(previous="last.json")
    case["years"] = {
        2024: case["years"][2024] | {"capitalization": 2100},
        2025: case["years"][2024] | {"cfo_pre_wc": 50},
    }
    return write(tmp_path, "case.json", case)


def test_what_changed_and_what_each_change_did(reviewed):
    text = section(reviewed, "Since the last review")
    assert "The last review was on 2025-03-31, with figures for 2024. The committee then assigned Baa2" in text
    assert "from Baa2 to Baa3, one notch lower" in text
    assert "| CFO pre-WC / debt | Baa (15%) | Ba (10%) | +0.450 | weaker |" in text
    assert "| Total | 9 | 9.75 | +0.750 | weaker |" in text
    assert "Restated: total capitalization (2024) from $2,000 million to $2,100 million." in text


def test_the_record_stands_alone(reviewed):
    record, last = json.loads(whynotch.rate(reviewed).to_json()), reviewed.with_name("last.json")
    digest = json.loads(last.read_text(encoding="utf-8"))["digest"]
    last.unlink()
    assert record["case"]["previous"]["digest"] == digest
    assert digest in section(record, "Since the last review")
    assert whynotch.verify(record).ok


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda: whynotch.rate(utility(issuer="Another Power")).to_json(), "It is of Another Power"),
        (
            lambda: whynotch.rate(utility()).to_json().replace('"outcome": "Baa2"', '"outcome": "A1"'),
            "fails its digest",
        ),
        (lambda: whynotch.rate(utility(), what_if={"debt": 5}).to_json(), "It is a what-if"),
    ],
)
def test_a_wrong_previous_review_is_refused(reviewed, change, fault):
    reviewed.with_name("last.json").write_text(change(), encoding="utf-8")
    with pytest.raises(whynotch.CaseError, match=fault):
        whynotch.rate(reviewed)
    assert fault in str(next(whynotch.rate_many([reviewed])).error)


def test_a_made_up_summary_is_refused(tmp_path):
    status, _, err = whynotch_command(
        "rate", write(tmp_path, "case.json", utility(peers=[{"issuer": "A", "digest": "sha256:0"}]))
    )
    assert status == 2
    assert "A peer cannot be used. It is not the summary that a record keeps." in err


def test_a_released_record_can_be_the_previous_review(tmp_path):
    last = CASES.parent / "records" / "midstream-tie.json"
    case = json.loads(last.read_text(encoding="utf-8"))["case"] | {"previous": str(last)}
    assert "The indicated outcome is Baa3, as it was then." in whynotch.rate(case, allow_outside=True).to_markdown()


def test_peers_with_their_own_periods_and_currencies(tmp_path):
    north = utility(issuer="North", currency="CAD", peers=["case.json"])
    north["years"] = {"2023/24": north["years"][2024] | {"cfo_pre_wc": 250}}
    south = utility(issuer="South")
    south["years"][2024] |= {"debt": 0, "interest_expense": 0}
    write(tmp_path, "north.json", north)
    write(tmp_path, "south.json", south, rated=True)
    case = write(tmp_path, "case.json", utility(peers=["north.json", "south.json"]))
    text = section(case, "Peers")
    assert "| Figures for | 2024 | 2023/24 | 2024 | | Currency | USD | CAD | USD |" in text
    assert "| CFO pre-WC / debt | Baa (15%) | A (25%) | Aaa (n.m.) |" in text
    assert "| Indicated outcome | Baa2 | Baa1 | A2 |" in text
    assert whynotch.verify(json.loads(whynotch.rate(case).to_json())).ok


def test_neither_section_without_its_key():
    page = whynotch.rate(utility()).to_markdown()
    assert "## Peers" not in page
    assert "Since the last review" not in page


@pytest.mark.parametrize("blank", [{"previous": "n/a"}, {"peers": "-"}, {"peers": [None, ""]}])
def test_a_key_that_is_left_blank(blank, tmp_path):
    page = tmp_path / "paper.html"
    page.write_text(whynotch.rate(utility(**blank)).to_html(), encoding="utf-8")
    assert list(whynotch.verify(page).data["checks"]) == ["digest", "steps", "rulebook", "page"]
