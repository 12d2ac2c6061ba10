"""The editor's answers, and what a save does to the folder."""

import codecs
import json
import re
import shutil

import pytest
import yaml
from support import CASES, ROOT, TRICKY, utility
from workbench.serving import serving, typed, words

import whynotch
from whynotch.rulebook.library import open_library

DEBT = ("years", "2024", "debt", "value")


def edit(served, name, *edits, **view):
    reply = served.post("edit", **served.open(name) | {"edits": edits}, **view)
    assert reply.status == 200, reply.text
    return reply.json


def pages_of(served, name, within=()):
    """Every page that a link leads to, drawn."""
    draft, waiting, drawn = served.open(name), ["company"], {}
    while waiting:
        page = waiting.pop()
        parts = served.post("edit", **draft, page=page, within=within, draw=True).json["parts"]
        drawn[page] = parts["form"]
        linked = re.findall(r'href="#page=([\w-]+)', parts["tabs"] + parts["form"])
        waiting = [each for each in dict.fromkeys([*waiting, *linked]) if each not in drawn]
    return drawn


@pytest.mark.parametrize("methodology", [*open_library().ids(), "bank-sme"])
def test_every_input_of_a_rulebook_has_a_field(bank, methodology):
    assert bank.post("new", issuer="New & Co", methodology=methodology).json == {"go": "case?file=new-co.yaml"}
    forms = "".join(pages_of(bank, "new-co.yaml").values())
    ids = {each.rpartition("/")[2] for each in re.findall(r'data-id="([^"]*)"', forms)}
    inputs = [rule.key for rule in open_library(TRICKY / "own-bank").get(methodology).members() if rule.is_input]
    assert [key for key in inputs if key.removeprefix("committee_").replace("_", " ") not in ids] == []


SAMPLES = [CASES / "holdco-minority-exhibit4.yaml", ROOT / "examples" / "sp-reconciliation.yaml"]
SAMPLES += [TRICKY / name for name in ("rule-holdco-override.yaml", "read-own-sheet.xlsx", "period-scenario.yaml")]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.name)
def test_a_case_is_drawn_and_copied_with_its_values_whole(served, sample):
    shutil.copy(sample, served.folder)
    assert "paper" in pages_of(served, sample.name)
    copy = served.post("save-copy", **served.open(sample.name)).json["go"].partition("=")[2]
    assert whynotch.rate(served.folder / copy).values == whynotch.rate(sample).values


def test_the_outcome_and_triggers_follow_an_edit_that_is_not_saved(served, power):
    """With half the cash flow, cover is 2.5x (Ba), and the two cash ratios 7.5% and 2.5% (Ba): 9 + 3 x 32.5%."""
    before = power.read_bytes()
    assert "outcome Baa2" in words(edit(served, "power.yaml")["parts"]["panel"])
    answer = edit(served, "power.yaml", typed("75", "years", "2024", "cfo_pre_wc", "value"))
    panel = words(answer["parts"]["panel"])
    assert ("outcome Baa3" in panel, "would give Baa2" in panel, answer["edited"]) == (True, True, True)
    assert power.read_bytes() == before


def test_each_problem_has_its_field_and_page(served, power):
    edits = typed("lots", *DEBT), typed("", "facts", "market_position", "value"), typed("1", "facts", "colour")
    figures, judgements = (edit(served, "power.yaml", *edits, page=page) for page in ("figures", "judgements"))
    assert [(each["id"], each["needed"]) for each in figures["issues"]] == [
        ("/facts/colour", False),
        ("/years/2024/debt", False),
    ]
    assert [(each["id"], each["needed"]) for each in judgements["issues"]] == [("/facts/market position", True)]
    assert "Figures 2 Judgements 1" in words(figures["parts"]["tabs"])
    assert all(said in words(figures["parts"]["panel"]) for said in ("Remove colour", "Still needed Market position"))


def test_a_problem_in_a_case_written_out_in_a_stake_is_on_that_cases_page(served):
    shutil.copy(CASES / "holdco-minority-exhibit4.yaml", served.folder / "h.yaml")
    within = ("holdings", "value", 0, "case")
    answer = edit(served, "h.yaml", typed("x", *within, *DEBT), page="figures", within=within, draw=True)
    assert [each["id"] for each in answer["issues"]] == ["/holdings/0/case/years/2024/debt"]
    assert 'data-id="/holdings/0/case/years/2024/debt"' in answer["parts"]["form"]


def test_a_save_carries_through_what_the_editor_does_not_show(served):
    text = "Issuer: X  # ours\r\nmethodology: moodys-utilities\r\n"
    text += "odd: {a: [1, {b: 2}]}\r\nYears:\r\n  FY24: {Total debt: 5}\r\n"
    (served.folder / "x.yaml").write_bytes(codecs.BOM_UTF8 + text.encode())
    form = edit(served, "x.yaml", page="figures", draw=True)["parts"]["form"].replace("&#34;", '"')
    path = json.loads(re.search(r'data-path="(\[[^]]*])" data-id="[^"]*" data-edit="set" value="5"', form)[1])
    assert served.post("save", **served.open("x.yaml") | {"edits": [typed("6", *path)]}).status == 200
    assert (served.folder / "x.yaml").read_bytes() == codecs.BOM_UTF8 + text.replace(": 5", ": 6").encode()


def test_a_file_that_changed_is_not_overwritten_and_both_changes_can_be_kept(served, power):
    draft = served.open("power.yaml") | {"edits": [typed("1100", *DEBT)]}
    theirs = power.read_text().replace("dividends: 50", "dividends: 60")
    power.write_text(theirs)
    assert served.post("save", **draft).status == 400
    assert power.read_text() == theirs
    answer = served.post("edit", **draft).json
    assert "years › 2024 › dividends 50 60 Keep both sets of changes" in words(answer["parts"]["notice"])
    assert served.post("save", **answer["disk"] | {"edits": draft["edits"]}).status == 200
    assert power.read_text() == theirs.replace("debt: 1000", "debt: 1100")


def test_a_figure_that_was_typed_back_still_clashes(served, power):
    draft = served.open("power.yaml") | {"edits": [typed("Desk", "analyst"), typed("1000", *DEBT)]}
    power.write_text(power.read_text().replace("debt: 1000", "debt: 1200"))
    assert "debt You changed this too. 1000 1200" in words(served.post("edit", **draft).json["parts"]["notice"])


def test_edits_to_a_list_that_changed_or_a_file_that_went_can_only_be_copied(served, power):
    power.write_text(power.read_text() + "points_for_review: [a, b]\n")
    draft = served.open("power.yaml") | {"edits": [typed("c", "points_for_review", 0)]}
    for change in (lambda: power.write_text(power.read_text().replace("[a, b]", "[b]")), power.unlink):
        change()
        notice = words(served.post("edit", **draft).json["parts"]["notice"])
        assert ("Keep both" in notice, "Save mine as a copy" in notice) == (False, True)
    served.post("save-copy", **draft)
    assert "[c, b]" in power.read_text()


def test_a_workbook_and_a_signed_case_are_never_rewritten(served, power):
    shutil.copy(TRICKY / "read-own-sheet.xlsx", served.folder / "book.xlsx")
    (served.folder / "power.yaml.signoff").touch()
    for name, copy in (("book.xlsx", "book.yaml"), ("power.yaml", "power-2.yaml")):
        before, draft = (served.folder / name).read_bytes(), served.open(name) | {"edits": [typed("Desk", "analyst")]}
        assert "copy beside it" in served.post("edit", **draft).json["parts"]["notice"]
        assert served.post("save", **draft).status == 400
        served.post("save-copy", **draft)
        assert (served.folder / name).read_bytes() == before
        assert yaml.safe_load((served.folder / copy).read_text(encoding="utf-8"))["analyst"] == "Desk"


def test_a_json_case_keeps_its_numbers_beside_a_decimal_comma(served):
    case = utility()
    case["years"][2024] |= {"debt": 1000.125, "dividends": "50,5"}
    (served.folder / "a.json").write_text(json.dumps(case))
    served.post("save-copy", **served.open("a.json"))
    values = whynotch.rate(served.folder / "a.yaml").values
    assert (values["debt"], values["dividends"]) == (1000.125, 50.5)


def test_an_item_is_not_removed_from_under_an_override(served, power):
    edits = [typed([{"name": "A"}, {"name": "B"}], "facts", "ppas"), typed("1", "overrides", "ppas[2].debt")]
    edits.append({"do": "remove", "path": ["facts", "ppas", "value", 0]})
    assert (
        "names ppas[2].debt by its number" in served.post("edit", **served.open("power.yaml") | {"edits": edits}).text
    )


@pytest.mark.parametrize(
    ("text", "cells", "said"),
    [
        ("1\t2\n3\t4", {("2024", "debt"): "1", ("2024", "dividends"): "3"}, "Left out 2 cells"),
        ("2024\n2025", {("2024", "debt"): "2024", ("2024", "dividends"): "2025"}, "Pasted 2 cells."),
        ("Dividends\t(7)\r\nBonus\t1", {("2024", "dividends"): "(7)"}, "Left out “Bonus”"),
        ('$m\tFY24\t2025F\nTotal debt\t"1,5"\t9', {("2024", "debt"): "1,5", ("2025F", "debt"): "9"}, "Pasted 2"),
        (
            "Power\t\t\t\n\n$m\tFY25\tNotes\tFY24\nTotal debt\t9\tSee 10-K\t8",
            {("FY25", "debt"): "9", ("2024", "debt"): "8"},
            "Left out one cell",
        ),
        ("Bonus\t2019\t1,850\nTotal debt\t8\t9", {("2024", "debt"): "8"}, "Left out “Bonus”"),
        ("2025\t2024\n9\t8", {("2025", "debt"): "9", ("2024", "debt"): "8"}, "Pasted 2"),
    ],
)
def test_a_pasted_block_goes_by_its_labels_or_else_by_position(served, power, text, cells, said):
    answer = served.post("paste", **served.open("power.yaml"), text=text, rows=["debt", "dividends"], column=0).json
    assert {tuple(each["path"][1:3]): each["value"] for each in answer["edits"]} == cells
    assert said in answer["said"]


def test_two_pasted_columns_for_one_period_are_refused(served, power):
    reply = served.post("paste", **served.open("power.yaml"), text="\t2024\tFY24\nTotal debt\t1\t2", rows=[], column=0)
    assert "two columns are headed 2024" in reply.text


def test_a_problem_names_its_field_as_the_page_does(served, power):
    edits = [typed("abc", "years", "2024", "debt", "value")]
    (issue,) = served.post("edit", **served.open("power.yaml") | {"edits": edits}).json["issues"]
    assert issue["message"].startswith('Total debt, 2024: "abc" is not a number')


def test_the_reported_scorecard_is_not_passed_off_as_a_forward_view(served, power):
    results = served.post("edit", **served.open("power.yaml"), page="forward").json["parts"]["results"]
    assert ("has no forward view" in results, "<table" in results) == (True, False)


def test_files_that_are_dropped_together_keep_their_names(served, power):
    """Or a case would name the older file that has its peer's name."""
    peer = power.read_text().replace("Example Power", "Peer Power")
    served.drop({"new.yaml": power.read_bytes() + b"peers: [power.yaml]\n", "power.yaml": peer.encode()})
    assert served.files() == {"power.yaml", "new/new.yaml", "new/power.yaml"}
    assert "Peer Power" in whynotch.rate(served.folder / "new" / "new.yaml").to_markdown()


def test_the_downloads_are_the_commands_own(served, power):
    rating, draft = whynotch.rate(power), served.open("power.yaml")
    assert served.post("download", **draft, form="html").text == rating.to_html()
    assert served.post("download", **draft, form="md", brief=True).text == rating.to_markdown(brief=True)
    assert served.post("download", **draft, form="docx").body.startswith(b"PK")
    assert served.files() == {"power.yaml"}


def test_a_house_style_words_the_pages(tmp_path):
    (tmp_path / "phrases").mkdir()
    (tmp_path / "phrases" / "workbench.yaml").write_text("page: {figures: Accounts}")
    with serving(tmp_path / "cases", templates=tmp_path) as served:
        served.post("example", example="committee-paper/larkfield.yaml")
        assert "<h2>Accounts</h2>" in pages_of(served, "committee-paper/larkfield.yaml")["figures"]
