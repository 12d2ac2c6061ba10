import json
import shutil

import openpyxl
import pytest
from portfolio.books import row, run, write_table
from support import CASES, ROOT, utility, whynotch_command

import whynotch
from whynotch.audit.headroom.watch import Watch
from whynotch.portfolio import run as running
from whynotch.portfolio import scoring
from whynotch.reading.tables import read_sheets

HOSTILE = [
    *("../../escape", "/etc/passwd", "..\\..\\up", "C:\\con", "CON", "nul", "index", "results.csv", "a" * 400),
    *("Acme/Gas", "Acme:Gas", "acme-gas-2", "Acmé Gas", "東京電力", "関西電力", "<script>alert(1)</script>"),
]
FORMULAS = ["=cmd()", "+1+1", "-2+3", "@SUM(A1)", "x;=cmd()", "{=1+1}", "<r>x & y</r>", "http://example.com"]


def files_in(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_mixed_methodologies_with_a_rationale_and_record_each(tmp_path):
    ran = run(shutil.copy(ROOT / "examples" / "portfolio.csv", tmp_path / "book.csv"), rationales=True)
    out, by_name = tmp_path / "out", {each["issuer"]: each for each in ran.results}
    assert (ran.status, len(set(ran.column("methodology")))) == (0, 3)
    tie = by_name["Example Borderline Pipelines"]  # the figures of midstream-tie.yaml
    assert (tie["outcome"], tie["score"], tie["points_to_downgrade"], tie["downgrade_to"]) == (
        "Baa3",
        "10.5",
        "0.0",
        "Ba1",
    )
    assert "would give Ba1" in tie["nearest_trigger"] and "No source: " in tie["review"]
    assert files_in(out) == {
        "index.html",
        "results.csv",
        "results.xlsx",
        *ran.column("rationale"),
        *ran.column("record"),
    }
    for each in ran.results:
        assert json.loads((out / each["record"]).read_bytes())["outcome"] == each["outcome"]
    assert whynotch_command("verify", out / tie["rationale"]).status == 0
    headings, *rows = openpyxl.load_workbook(out / "results.xlsx").active.values
    assert list(headings) == list(tie)
    assert [(each[0], each[3]) for each in rows] == [(each["issuer"], each["outcome"]) for each in ran.results]


def test_a_folder_of_cases(tmp_path):
    folder = tmp_path / "cases"
    folder.mkdir()
    for name in ("holdco-midstream-appendix-b", "midstream-tie", "refused-missing-input", "sp-tower-agreement"):
        shutil.copy(CASES / f"{name}.yaml", folder)
    write_table(folder / "table.csv", [row()])
    for name in ("notes.docx", "~$lock.xlsx", "torn.json"):
        (folder / name).write_text("{")
    ran = run(folder)
    assert (ran.status, ran.column("outcome")) == (1, ["B1", "Baa3", "", "", "Baa2", ""])
    assert [bool(each) for each in ran.column("error")] == [False, False, True, False, False, True]
    assert "notes.docx: Skipped" in ran.err and "lock" not in ran.err


def test_names_neither_escape_nor_collide(tmp_path):
    (tmp_path / "deep" / "er").mkdir(parents=True)
    ran = run(write_table(tmp_path / "deep" / "er" / "book.csv", list(map(row, HOSTILE))), "--jobs", 1, rationales=True)
    out = tmp_path / "deep" / "er" / "out"
    assert (ran.status, ran.column("issuer")) == (0, HOSTILE)
    assert len(files_in(tmp_path)) == 1 + 3 + 2 * len(HOSTILE) == 4 + len(files_in(out / "issuers"))
    assert [json.loads((out / each).read_bytes())["case"]["issuer"] for each in ran.column("record")] == HOSTILE
    assert {"con.html", "nul.html"}.isdisjoint(files_in(out / "issuers"))
    assert "<script>alert" not in (out / "index.html").read_text(encoding="utf-8")


def test_text_that_looks_like_a_formula_stays_text(tmp_path):
    ran = run(write_table(tmp_path / "book.csv", list(map(row, FORMULAS))))
    assert ran.column("issuer") == ["'=cmd()", "'+1+1", "'-2+3", "'@SUM(A1)", "x;'=cmd()", *FORMULAS[5:]]
    cells = openpyxl.load_workbook(tmp_path / "out" / "results.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells] == [(f, "s", None) for f in FORMULAS]


def test_the_workbook_holds_any_text_and_formats_scores(tmp_path):
    names = ["Bell \x07 _x0041_", "Ærø 電力"]
    run(write_table(tmp_path / "book.csv", list(map(row, names))))
    (sheet,) = read_sheets(tmp_path / "out" / "results.xlsx")
    assert [cells[0] for _, cells in sheet.rows()] == ["issuer", *names]
    sheet = openpyxl.load_workbook(tmp_path / "out" / "results.xlsx", read_only=True).active
    assert sheet.calculate_dimension() == "A1:Q3"
    assert [(sheet[at].value, sheet[at].number_format) for at in ("C3", "E3")] == [(2024, "General"), (9, "0.00#")]


def test_several_processes_give_the_same_results_in_order(tmp_path, monkeypatch):
    monkeypatch.setitem(running._PACE, "table", (3, 1))
    path = write_table(tmp_path / "book.csv", [row(f"No. {n}", debt=100 * n or "x") for n in range(40)])
    assert run(path, "--jobs", 2) == run(path, "--jobs", 1)


def test_a_fault_of_our_own_costs_one_issuer(tmp_path, monkeypatch):
    monkeypatch.setattr(scoring, "nearest_float", lambda score: 1 / int(score == 9))
    ran = run(write_table(tmp_path / "book.csv", [row("A", market_position="A"), row("B")]))
    assert (ran.status, ran.column("outcome")) == (1, ["", "Baa2"])
    assert "Please report it" in ran.results[0]["error"]


def test_a_search_that_fails_costs_its_own_paper_and_no_other(tmp_path, monkeypatch):
    path, out = write_table(tmp_path / "book.csv", [row(name) for name in "ABCDEF"]), tmp_path / "out" / "issuers"
    run(path, rationales=True)
    whole, faults, move_to = (out / "b.html").read_bytes(), [MemoryError], Watch.move_to

    def failing_once(watch, distance):
        if faults:
            raise faults.pop()
        return move_to(watch, distance)

    monkeypatch.setattr(Watch, "move_to", failing_once)
    ran = run(path, rationales=True)
    assert (ran.status, ["MemoryError" in error for error in ran.column("error")]) == (1, [True] + 5 * [False])
    assert not (out / "a.html").exists() and (out / "b.html").read_bytes() == whole


def test_papers_written_together_are_those_that_rate_gives(tmp_path):
    rows = [row(f"No. {n}", debt=900 + 70 * n) for n in range(50)]
    run(write_table(tmp_path / "book.csv", rows), "--jobs", 2, rationales=True)
    for n in range(0, 50, 7):
        saved = tmp_path / "out" / "issuers" / f"no-{n}"
        alone = whynotch.rate(saved.with_suffix(".json"))
        assert alone.values["debt"] == 900 + 70 * n
        assert alone.to_html().encode() == saved.with_suffix(".html").read_bytes()


def test_a_second_run_removes_its_own_stale_files_and_no_others(tmp_path):
    run(write_table(tmp_path / "book.csv", [row("A"), row("B")]), rationales=True)
    (tmp_path / "out" / "issuers" / "mine.html").write_text("mine")
    run(write_table(tmp_path / "book.csv", [row("A"), row("B", debt="x")]), rationales=True)
    assert files_in(tmp_path / "out" / "issuers") == {"a.html", "a.json", "mine.html"}


def test_the_table_is_never_written_over(tmp_path):
    path = write_table(tmp_path / "results.csv", [row()])
    before = path.read_bytes()
    assert whynotch_command("portfolio", path, "-o", tmp_path).status == 2
    assert whynotch_command("portfolio", path, "-o", path).status == 2
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("name", "edition"), [("moodys-utilities", 2030), ("house-utilities", 1)], ids=["edition", "variant"]
)
def test_whose_outcome_another_rulebook_would_change(tmp_path, name, edition):
    house = tmp_path / "house"
    house.mkdir()
    manifest = f"format: 1\nid: {name}\nedition: {edition}\nextends: moodys-utilities-2017\nsource: A\ndocument: A\n"
    (house / "rulebook.yaml").write_text(manifest)
    (house / "notch.yaml").write_text("section: House\namend: {subordination_notches: {cite: Policy 1, default: 1}}")
    path = write_table(tmp_path / "book.csv", [row("Moved"), row("Kept", subordination_notches=0)])
    ran = run(path, "--rules", house, "--compare", f"{name}-{edition}")
    assert (ran.column("methodology"), ran.column("outcome")) == (["moodys-utilities-2017"] * 2, ["Baa2", "Baa2"])
    assert (ran.column("compared_outcome"), ran.column("notches_up")) == (["Baa3", "Baa2"], ["-1", "0"])
    assert "would change: 1." in ran.out and "Moved: Baa2 to Baa3" in ran.out


def test_a_comparison_that_applies_to_no_issuer_says_so(tmp_path):
    path = write_table(tmp_path / "book.csv", [row()])
    for edition in ("moodys-utilities-2017", "moodys-refining"):
        assert "No issuer's own rulebook is replaced" in run(path, "--compare", edition).err


@pytest.mark.parametrize("rationales", [False, True])
def test_a_remark_from_a_case_is_no_warning(rationales, tmp_path):
    slip = utility() | {"issuer": "Slip"}
    slip["years"] = {2024: slip["years"][2024] | {"debt": 1_000_000}}
    (tmp_path / "cases").mkdir()
    for name, case in {"noted": utility() | {"points_for_review": ["Unaudited."]}, "slip": slip}.items():
        (tmp_path / "cases" / f"{name}.json").write_text(json.dumps(case))
    ran = run(tmp_path / "cases", rationales=rationales)
    assert "Issuers with warnings: 1." in ran.out
    assert "From the case: Unaudited." in ran.results[0]["review"]
