"""A holding's path stays in the folder tree of the case that was asked for."""

import json

import pytest
from support import trial_case, utility, whynotch_command, write_rulebook

import whynotch


def holder(held):
    return {
        "issuer": "Holder",
        "methodology": "moodys-minority-holdco",
        "facts": {"influence": "strong", "stability": "high"},
        "years": {2024: {"debt": 10, "interest_expense": 1, "dividends": 1}},
        "holdings": [{"ownership": "40%", "rating": "Baa2", "case": held}],
    }


@pytest.fixture
def save(tmp_path):
    def save(name, case):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(json.dumps(case))
        return tmp_path / name

    save("cases-other/opco.json", utility())
    save("cases/held/opco.json", utility())
    return save


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("links cannot be made here")


@pytest.mark.parametrize("path", ["held/opco.json", "held\\opco.json", "../cases/held/opco.json"])
def test_a_path_inside(save, path):
    assert whynotch.rate(save("cases/holder.json", holder(path))).values["opco_scorecard_outcome"] == "Baa2"


@pytest.mark.parametrize("path", ["../cases-other/opco.json", "{}/cases-other/opco.json", "file.json", "dir/opco.json"])
def test_a_path_outside_needs_the_flag(save, tmp_path, path):
    link(tmp_path / "cases" / "file.json", tmp_path / "cases-other" / "opco.json")
    link(tmp_path / "cases" / "dir", tmp_path / "cases-other")
    case = save("cases/holder.json", holder(path.format(tmp_path)))
    refused = whynotch_command("rate", case)
    assert refused.status == 2 and "outside the folder" in refused.err and "--allow-outside" in refused.err
    assert whynotch_command("rate", case, "--allow-outside", "--format", "json").status == 0


def test_the_refusal_does_not_tell_whether_a_file_outside_exists(save):
    with pytest.raises(whynotch.CaseError, match="outside the folder"):
        whynotch.rate(save("cases/holder.json", holder("../nothing.json")))


def test_it_holds_for_a_what_if_and_a_portfolio(save, tmp_path):
    inside = save("cases/holder.json", holder("held/opco.json"))
    with pytest.raises(whynotch.CaseError, match="outside the folder"):
        whynotch.rate(inside, what_if={"holdings[1].case": "../cases-other/opco.json"})
    table = tmp_path / "cases" / "book.csv"
    table.write_text("issuer,methodology,holdings[1].case\nA,moodys-minority-holdco,../cases-other/opco.json\n")
    assert "C2: ../cases-other/opco.json is outside" in whynotch_command("portfolio", table, "-o", tmp_path / "out").err


def test_the_tree_is_that_of_the_case_asked_for_at_any_depth(save, tmp_path):
    (tmp_path / "rules").mkdir()
    fields = "{case: {label: Held, methodologies: [trial]}}"
    rules = write_rulebook(
        tmp_path / "rules", f"section: All\ninputs: {{holdings: {{label: Stakes, fields: {fields}}}}}"
    )
    top = save("cases/top.json", trial_case() | {"holdings": [{"case": "held/middle.json"}]})
    for name in ("cases/last.json", "last.json"):
        save(name, trial_case())
    save("cases/held/middle.json", trial_case() | {"holdings": [{"case": "../last.json"}]})
    assert len(json.loads(whynotch.rate(top, rules=rules).to_json())["parts"]) == 3
    save("cases/held/middle.json", trial_case() | {"holdings": [{"case": "../../last.json"}]})
    with pytest.raises(whynotch.CaseError, match="outside the folder"):
        whynotch.rate(top, rules=rules)


def test_a_record_may_not_name_a_file(save):
    record = json.loads(whynotch.rate(save("cases/holder.json", holder("held/opco.json"))).to_json())
    record["case"]["holdings"][0]["case"], record["parts"] = "held/opco.json", record["parts"][:1]
    with pytest.raises(whynotch.CaseError, match="may not name a file"):
        whynotch.rate(save("cases/record.json", record))


@pytest.mark.parametrize(("path", "says"), [("holder.json", "holds itself"), ("held", "folder"), ("a\x00", "path")])
def test_a_path_to_no_other_case(save, path, says):
    with pytest.raises(whynotch.CaseError, match=says):
        whynotch.rate(save("cases/holder.json", holder(path)))


def test_a_what_if_on_a_held_case_sets_its_committee_aside():
    case = holder(utility(committee={"rating": "Baa2"}))
    changed = whynotch.rate(case, what_if={"holdings[1].case.market_position": "Caa"})
    assert changed.values["opco_scorecard_outcome"] == "Baa3"  # 9 + 10% of (18 - 9)
