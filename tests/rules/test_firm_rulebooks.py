"""A firm's rulebook that borrows from a shipped one must load, and keep its own citations."""

import io
import zipfile

import pytest
from support import utility

import whynotch
from whynotch.rulebook.library import open_library, shipped_folder
from whynotch.rulebook.released import packed, rules_of

HEAD = "{format: 1, id: firm, edition: 1, title: Firm, source: House policy, document: House policy, %s}"


def firm(folder, manifest, rules="section: Own"):
    (folder / "rulebook.yaml").write_text(HEAD % manifest)
    (folder / "own.yaml").write_text(rules)
    return open_library(folder).get("firm")


def test_a_file_with_our_own_checks_can_be_included_without_the_scoring_file(tmp_path):
    book = firm(tmp_path, "include: [common/moodys-scales, moodys-refining-2021/scale]")
    basis = book.rules["has_a_refinery"].basis
    assert (basis.document, basis.cite, basis.basis) == ("whynotch", "own check", "interpretation")


def test_a_holders_questions_can_be_included_without_liquidity(tmp_path):
    book = firm(tmp_path, "include: [moodys-midstream-holdco-2022/holdco-considerations]")
    assert "holdco_liquidity" in book.considerations


@pytest.mark.parametrize(
    ("change", "document"), [("{cite: Rule 4}", "House policy"), ("{cite: Rule 4, document: Charter}", "Charter")]
)
def test_an_amendment_cites_its_own_document(tmp_path, change, document):
    book = firm(tmp_path, "extends: moodys-utilities-2017", f"amend: {{committee_gap: {change}}}")
    basis = book.rules["committee_gap"].basis
    assert (basis.document, basis.cite) == (document, "Rule 4")


def adjusted(folder, **figures):
    case = {"issuer": "Example", "methodology": "firm", "years": {2024: {"debt": 1000, "ebitda": 500} | figures}}
    return whynotch.rate(case, rules=folder, engine="builtin").values


def test_the_lease_files_can_be_included_without_checks_or_sectors(tmp_path):
    files = ["measures", *(f"routine/leases-{each}" for each in ("off-balance-sheet", "with-short-terms"))]
    files.append("routine/leases-on-balance-sheet")
    firm(tmp_path, f"include: [{', '.join(f'sp-adjustments-2019/{each}' for each in files)}]")
    values = adjusted(tmp_path, lease_liabilities=200, leases_in_debt=False, lease_commitments_next_year=100)
    assert values["adjusted_debt@2024"] == 1300


@pytest.mark.parametrize(
    ("omitted", "gone", "kept"),
    [
        ("software_for_sale", "software_may_count_twice", "fleet_gains_may_count_twice"),
        ("power_contracts_in_leases", "ppa_lease_cost_stays_out", "ppas_may_be_in_leases"),
        ("asset_retirement", "asset_retirement_interest/company-pays", "aro_net_interest"),
        ("purchased_power", "ppa_debt_overridden_alone", "ppa_debt"),
        ("manual_ffo", "manual_ffo_on_ffo", "manual_debt_on_debt"),
    ],
)
def test_what_joins_two_adjustments_goes_when_one_is_omitted(tmp_path, omitted, gone, kept):
    assert gone in open_library().get("sp-utilities").rules
    book = firm(tmp_path, f"extends: sp-utilities-2013, omit: [{omitted}]")
    assert gone not in book.rules and kept in book.rules


def test_the_sum_of_the_entries_for_one_measure_can_be_amended(tmp_path):
    book = firm(tmp_path, "extends: sp-adjustments-2019", "amend: {manual_debt: {cite: Rule 4, label: Desk entries}}")
    changed, other = book.adjustments["manual_debt"], book.adjustments["manual_ebitda"]
    assert (changed.label, changed.basis.document, changed.basis.cite) == ("Desk entries", "House policy", "Rule 4")
    assert (other.label, other.basis.cite) == ("Analyst's entries for EBITDA", "¶3, ¶98")


def test_that_sum_can_be_defined_again(tmp_path):
    own = """
    adjustments:
      manual_debt:
        label: Entries that add debt
        cite: Rule 4
        when: any(given(on_debt) for item in manual_adjustments)
        effects: {debt: "sum(max(on_debt, 0) for item in manual_adjustments)"}
    """
    firm(tmp_path, "extends: sp-adjustments-2019", own)
    entries = [{"name": name, "reason": "Judged.", "on_debt": amount} for name, amount in (("Up", 70), ("Down", -20))]
    assert adjusted(tmp_path, manual_adjustments=entries)["adjusted_debt@2024"] == 1070


def test_a_name_that_the_firm_had_first_keeps_its_meaning_and_so_does_ours(tmp_path):
    own = "inputs: {liquidity_surplus: {label: Sources exceed uses, unit: yes/no}}"
    firm(tmp_path, "extends: moodys-utilities-2017", own)
    case = utility(methodology="firm")
    amounts = {"cfo": 100, "cash": 20, "facilities": 30, "capex": 110, "dividends": 50, "maturities": 40}
    case["facts"] |= {"liquidity_surplus": True} | {f"liquidity_{key}": each for key, each in amounts.items()}
    rating = whynotch.rate(case, rules=tmp_path, engine="builtin")
    assert rating.values["liquidity_surplus"] is True
    assert rating.values["standard_liquidity_surplus"] == 150 - 200
    assert "do not cover uses" in " ".join(rating.to_text().split())


@pytest.mark.parametrize("parent", open_library(shipped=rules_of("0.1.0")).names())
def test_a_firm_may_have_used_any_name_that_a_rulebook_gained_since_the_first_release(tmp_path, parent):
    then, now = open_library(shipped=rules_of("0.1.0")).get(parent), open_library().get(parent)
    gained = [name for name in now.rules.keys() - then.rules.keys() if name.isidentifier()]
    gained = [name for name in gained if name.rpartition("_on_")[2] not in now.measures]  # the loader makes those
    inputs = ", ".join(f"{name}: {{label: Own {at}, unit: text}}" for at, name in enumerate(gained))
    book = firm(tmp_path, f"extends: {parent}", f"inputs: {{{inputs}}}")
    assert gained
    for name in gained:
        assert (book.rules[name].unit.kind, book.rules[f"standard_{name}"].label) == ("text", now.rules[name].label)


@pytest.mark.parametrize(
    ("name", "heading"),
    [("average_years", "average_years"), ("previous", "Previous"), ("peers", "peers"), ("till", "Cash on hand")],
)
def test_a_heading_that_was_the_firms_before_it_was_ours_still_gives_its_fact(tmp_path, name, heading):
    own = f"inputs: {{{name}: {{label: Cash on hand, unit: number, default: 1}}}}"
    firm(tmp_path, "extends: moodys-utilities-2017", own)
    case = utility()
    row = {"issuer": "Example", "methodology": "firm", "year": 2024, heading: 7} | case["facts"] | case["years"][2024]
    (table := tmp_path / "case.csv").write_text(
        "Fact,Value,2024\n"
        + "".join(f"{key},,{each}\n" if key in case["years"][2024] else f"{key},{each},\n" for key, each in row.items())
    )
    assert whynotch.rate(table, rules=tmp_path, engine="builtin").values[name] == 7


def test_the_kept_rules_of_this_release_give_way_as_the_installed_ones_do(tmp_path):
    (own := tmp_path / "own").mkdir()
    book = firm(own, "extends: moodys-utilities-2017", "inputs: {liquidity_surplus: {label: Enough, unit: yes/no}}")
    zipfile.ZipFile(io.BytesIO(packed(shipped_folder("rules")))).extractall(tmp_path / "kept")
    assert open_library(own, tmp_path / "kept").digest("firm") == book.digest
