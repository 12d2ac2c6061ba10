"""The forward outcome, the committee's rating, an analyst's own columns, and a stress on the whole book."""

import shutil

import pytest
import yaml
from portfolio.books import row, run, write_table
from support import ROOT, TRICKY, utility

BOTH_PATHS = pytest.mark.parametrize("rationales", [False, True])


def index(folder):
    return " ".join((folder / "out" / "index.html").read_text(encoding="utf-8").split())


@BOTH_PATHS
def test_the_forward_outcome_and_the_committees_rating(tmp_path, rationales):
    # Cash flow of 80 takes cover to 2.6x, and the two ratios to 8% and 3%: Ba on 32.5% of the weight.
    rows = [row("A", "2023/24", committee_rating="Baa2"), row("A", "2025F", cfo_pre_wc=80), row("B")]
    ran = run(write_table(tmp_path / "book.csv", rows), rationales=rationales)
    found = [
        [each[key] for key in ("period", "outcome", "forward_outcome", "committee_rating")] for each in ran.results
    ]
    assert found == [["2023/24", "Baa2", "Baa3", "Baa2"], ["2024", "Baa2", "", ""]]
    assert ran.column("forward_score") == ["9.975", ""]
    assert "Forward outcome" in index(tmp_path)


@BOTH_PATHS
def test_an_analysts_own_columns_are_carried(tmp_path, rationales):
    own = {"ticker": "=AAA", "Error": "none", "+desk": "North"}
    rows = [row("A", **own), row("A", 2023, **own | {"+desk": "South"}), row("B", debt="tbc", ticker="BBB")]
    ran = run(write_table(tmp_path / "book.csv", rows), rationales=rationales)
    assert (ran.status, ran.column("ticker"), ran.column("your Error")) == (1, ["'=AAA", "BBB"], ["none", ""])
    assert ran.column("'+desk") == ["North; South", ""]
    assert "ticker" in ran.err


# At 80%, A's cash flow takes two ratios to Ba (12% and 7%), which adds 0.75. B's stay Baa (16% and 11%).
BOOK = [row("A"), row("B", cfo_pre_wc=200), row("C", debt="tbc")]


@BOTH_PATHS
def test_a_stress_lists_whose_outcome_moves(tmp_path, rationales):
    ran = run(write_table(tmp_path / "book.csv", BOOK), "--scale", "cfo_pre_wc=80%", rationales=rationales)
    assert ran.column("outcome") == ["Baa2", "Baa2", ""]
    assert ran.column("stressed_outcome") == ["Baa3", "Baa2", ""]
    assert ran.column("stressed_score") == ["9.75", "9.0", ""]
    assert ran.column("stressed_notches_up") == ["-1", "0", ""]
    assert "move under the stress: 1." in ran.out and "A: Baa2 to Baa3" in ran.out and "B:" not in ran.out
    assert "takes cfo_pre_wc to 80% of its level for the issuers that give it, 2 of 2." in index(tmp_path)


def test_a_stress_stays_on_the_fast_path(tmp_path, monkeypatch):
    monkeypatch.setattr("whynotch.portfolio.issuer.chain", None)
    ran = run(write_table(tmp_path / "book.csv", BOOK[:2]), "--scale", "cfo_pre_wc=80%", "--scale", "debt=100%")
    assert (ran.status, ran.column("stressed_outcome")) == (0, ["Baa3", "Baa2"])


def test_a_stress_drops_an_override_and_says_so(tmp_path):
    (folder := tmp_path / "cases").mkdir()
    case = utility(overrides={"cfo_to_debt": {"value": "15%", "reason": "As it is."}})
    (folder / "a.yaml").write_text(yaml.safe_dump(case))
    shutil.copy(ROOT / "tests" / "cases" / "midstream-tie.yaml", folder / "b.yaml")
    ran = run(folder, "--scale", "cfo_pre_wc=80%")
    assert ran.column("stressed_outcome") == ["Baa3", ran.results[1]["outcome"]]
    assert ran.column("stressed_facts") == ["cfo_pre_wc", ""]
    assert ran.column("stressed_without") == ["CFO pre-WC / debt", ""]
    assert "that give it, 1 of 2." in index(tmp_path)


def test_a_stress_on_one_year_fails_an_issuer_without_it(tmp_path):
    ran = run(write_table(tmp_path / "book.csv", [row("A"), row("B", 2023)]), "--scale", "cfo_pre_wc@2024=80%")
    assert (ran.status, ran.column("stressed_outcome")) == (1, ["Baa3", ""])
    assert "2023" in ran.results[1]["stressed_error"]


@pytest.mark.parametrize(
    ("scale", "cause"),
    [("dept=110%", "Did you mean debt"), ("ebitda=90%", "no issuer gives it"), ("debt=110", "ambiguous")],
)
def test_a_stress_that_cannot_be_meant(tmp_path, scale, cause):
    ran = run(write_table(tmp_path / "book.csv", BOOK), "--scale", scale)
    assert (ran.status, cause in ran.err, (tmp_path / "out").exists()) == (2, True, False)


def test_the_index_leads_with_the_nearest_sustained_trigger(tmp_path):
    # Both score 9.3. CFO less dividends falls below 9% of debt, which is enough, at 140.
    alike = {"market_position": "Ba", "capitalization": 2200}
    rows = [row("Far", cfo_pre_wc=160, **alike), row("Near", **alike)]
    ran = run(write_table(tmp_path / "book.csv", rows), rationales=True)
    assert "12.5%" in ran.results[0]["nearest_trigger"] and "6.7%" in ran.results[1]["nearest_trigger"]
    nearest = index(tmp_path).partition('id="nearest"')[2]
    assert nearest.index("Near<") < nearest.index("Far<")


@BOTH_PATHS
def test_a_score_where_higher_is_better(tmp_path, rationales):
    # 30 + 2 + 30 is 62, in the band of grade 7. Cover of 1.125x scores 5 in place of 30, which is grade 4.
    borrower = {"issuer": "Bakery", "methodology": "bank-sme", "year": 2025, "management": "Good", "conduct": "Poor"}
    rows = [borrower | {"days_past_due": days, "cash_flow": 300, "debt_service": 200} for days in (30, 90)]
    rows[1]["issuer"] = "In arrears"
    options = ("--rules", TRICKY / "own-bank", "--scale", "cash_flow=75%")
    sound, knocked_out = run(write_table(tmp_path / "book.csv", rows), *options, rationales=rationales).results
    assert [sound[key] for key in ("outcome", "points_to_downgrade", "downgrade_to")] == ["7", "2.0", "6"]
    assert (sound["stressed_outcome"], sound["stressed_notches_up"]) == ("4", "-3")
    assert [knocked_out[key] for key in ("outcome", "points_to_downgrade", "downgrade_to")] == ["1", "", ""]


def test_an_index_template_of_the_first_release(tmp_path):
    (own := tmp_path / "style" / "portfolio").mkdir(parents=True)
    (own / "findings.html.j2").write_text(
        "{% for each in run.nearest() %}{{ issuer(each) }} {{ each.score | points(each.points_to_downgrade) }}"
        " of {{ count(run.counts['all']) }}{% endfor %}"
    )
    assert run(write_table(tmp_path / "book.csv", [row("A & B")]), "--templates", own.parent).status == 0
    assert "A &amp; B 9 of 1" in index(tmp_path)
