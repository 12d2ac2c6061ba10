"""A record is confirmed by the rulebook that its digest names, and then put to today's."""

import json
import shutil
from fractions import Fraction

import pytest
from support import CASES, ROOT, resealed, said, utility, whynotch_command

import whynotch
from whynotch.rating import rated
from whynotch.record.released import without_structure
from whynotch.rulebook.library import open_library
from whynotch.rulebook.released import rules_of

RECORDS = ROOT / "tests" / "records"
STRICTER = ("2x to 4x, Poor: at least 4x", "2x to 3x, Poor: at least 3x")


def kept(name):
    return json.loads((RECORDS / f"{name}.json").read_text(encoding="utf-8"))


def rulebook_check(record, **options):
    check = whynotch.verify(record, **options).data["checks"]["rulebook"]
    return check["status"], check["kind"]


def test_a_correction_that_changes_the_outcome_comes_first_with_its_rule():
    """The five attributes are A, Baa, Ba, B and Ca. The first release took the weakest; the middle one is right."""
    status, out, _ = whynotch_command("verify", RECORDS / "refining-five-way-tie.json")
    top = " ".join(out.partition("points for review")[0].split())
    assert status == 0
    assert "THE OUTCOME WOULD BE DIFFERENT. The record has Ba1. Under today's rules, its case gives Baa3" in top
    assert "is Ca in the record, and would be Ba. Rule business_profile/all-different (Moody's Refining 2021" in top


def test_an_outcome_that_stands_is_said_to():
    today = whynotch.verify(RECORDS / "midstream-tie.json").data["today"]
    assert (today["outcome"], today["outcome_changed"], today["corrections"]) == ("Baa3", False, [])


def test_a_record_of_today_cannot_claim_the_first_release():
    record = without_structure(json.loads(whynotch.rate(CASES / "midstream-tie.yaml").to_json()))
    assert rulebook_check(resealed(record)) == ("changed", "not-released")
    record["parts"][0]["rulebook"]["digest"] = kept("midstream-tie")["parts"][0]["rulebook"]["digest"]
    assert rulebook_check(resealed(record)) == ("failed", "edited")


def test_a_release_that_never_was():
    record = json.loads(whynotch.rate(utility()).to_json())
    assert rulebook_check(resealed(record | {"release": "0.1.5"})) == ("not run", "unknown-release")
    assert not whynotch.verify(resealed(record | {"release": "0.1.0"})).ok


@pytest.mark.parametrize(
    "forge",
    [
        lambda record: record["case"]["years"]["FY2024"].update(debt="900"),
        lambda record: record["warnings"].clear(),
        lambda record: record["warnings"].append("Audited."),
        lambda record: record["firings"][-1].update(cite="Page 1"),
        lambda record: record["case"].update(points_for_review=["The accounts are qualified."]),
        lambda record: record["case"].update(average_years=2),
        lambda record: record["case"].update(committee={"outlook": "negative"}),
        lambda record: record["case"].update(years={"2024F": record["case"]["years"]["FY2024"]}),
        lambda record: record.update(narrative={"Profile": "Sound."}),
    ],
)
def test_an_old_record_that_is_edited_fails_even_with_a_new_digest(forge):
    record = kept("house-utilities-slash-and-size")
    forge(record)
    assert rulebook_check(resealed(record), rules=RECORDS / "own-rules")[0] == "failed"


def test_a_figure_that_the_first_release_divided_and_this_one_refuses():
    answer = whynotch.verify(kept("house-utilities-slash-and-size"), rules=RECORDS / "own-rules")
    assert answer.ok
    assert '"600 / 12" could be two figures' in answer.data["today"]["refused"][0]


def test_an_exact_third_from_python_is_no_such_figure():
    case = utility()
    case["years"][2024]["debt"] = Fraction(3001, 3)
    assert "the case gives the same record" in said(whynotch.verify(json.loads(whynotch.rate(case).to_json())))


def test_a_firms_rulebook_must_be_named():
    assert rulebook_check(kept("house-utilities-slash-and-size")) == ("not run", "not-installed")


def test_a_copy_of_a_releases_rules_is_no_clash(tmp_path):
    shutil.copytree(rules_of("0.1.0"), tmp_path / "old")
    answer = whynotch.verify(RECORDS / "refining-five-way-tie.json", rules=tmp_path / "old")
    assert (answer.ok, answer.data["today"]["outcome"]) == (True, "Baa3")


@pytest.mark.parametrize("named", [("rules", "archive"), ("archive", "rules"), (".",)])
def test_an_archived_copy_is_chosen_by_digest(shop, tmp_path, named):
    shutil.copytree(shop.rules, tmp_path / "archive" / "2025")
    shop.amend(*STRICTER)
    answer = whynotch.verify(shop.path, rules=[tmp_path / each for each in named])
    assert answer.ok
    assert [each["fact"] for each in answer.data["today"]["corrections"]] == ["leverage_category"]
    assert "its case gives Poor, 1 notch lower" in said(answer)
    assert "Fair: from “2x to 4x” to “2x to 3x”" in said(answer)


def test_a_case_that_would_now_be_refused(shop, tmp_path):
    shutil.copytree(shop.rules, tmp_path / "archive")
    shop.amend("min: 0", "max: 10")
    answer = whynotch.verify(shop.path, rules=tmp_path)
    assert answer.ok
    assert "THE CASE WOULD BE REFUSED" in said(answer)


def test_a_warning_that_was_added_since(shop, tmp_path):
    shutil.copytree(shop.rules, tmp_path / "archive")
    shop.amend(
        "    rules:\n", '    rules:\n      heavy: {label: Heavy, cite: "5", warn: debt > 500, say: Debt is heavy.}\n'
    )
    assert "points for review too: - Debt is heavy." in said(whynotch.verify(shop.path, rules=tmp_path))


def test_an_archive_that_holds_the_parent_too(shop, tmp_path):
    (child := tmp_path / "child").mkdir()
    (child / "rulebook.yaml").write_text("id: child\nedition: 1\nextends: trial\ndocument: Child\nsource: A test\n")
    record = json.loads(whynotch.rate(shop.case | {"methodology": "child"}, rules=tmp_path).to_json())
    for folder in (shop.rules, child):
        shutil.copytree(folder, tmp_path / "archive" / folder.name)
    shop.amend(*STRICTER)
    answer = whynotch.verify(record, rules=tmp_path)
    assert (answer.ok, answer.data["today"]["outcome"]) == (True, "Poor")


def test_rating_still_refuses_two_copies(shop, tmp_path):
    shutil.copytree(shop.rules, tmp_path / "archive")
    with pytest.raises(whynotch.RulebookError, match="exists already"):
        whynotch.rate(shop.case, rules=tmp_path)


def test_a_shipped_rulebook_that_changed_within_this_release(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "rules", tmp_path / "kept")
    manifest = tmp_path / "kept" / "moodys" / "utilities" / "rulebook.yaml"
    manifest.write_text(manifest.read_text(encoding="utf-8").replace("\ntitle: ", "\ntitle: Old "), encoding="utf-8")
    record = rated(utility(), open_library(None, tmp_path / "kept")).view.record
    assert rulebook_check(record) == ("changed", "changed")
    monkeypatch.setattr("whynotch.audit.verify.replay.rules_of", lambda release: tmp_path / "kept")
    assert rulebook_check(record) == ("passed", "same")
