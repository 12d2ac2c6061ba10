"""Sentences that a reviewer could be misled by. Expected figures are worked out from the cases."""

import re

import pytest
from report.prose import foreign_network_holder, section
from support import CASES, trial_case, write_rulebook

import whynotch
from whynotch.report.answers.checks import finding_in_words
from whynotch.report.forms.media import as_markdown, as_mermaid
from whynotch.report.forms.seal import page_faults

SENSITIVITY = "What could change the outcome"
TRIGGERS = "Triggers in full"


def test_the_annex_has_the_single_ratios_and_five_assumptions(rated):
    paper, annex = (section(rated("utilities-idaho-power-2022"), title) for title in (SENSITIVITY, TRIGGERS))
    # 0.525 to gain and 0.475 to lose, at 0.45 a category: two categories either way.
    assert "| CFO pre-WC / debt | 15.4% | 30% or more → A3 | below 5% → Baa2 |" in annex
    assert "holds every other ratio fixed" in annex
    assert "below 5%" not in paper
    assert annex.split("assumptions that matter most")[1].count("\n| ") == 1 + 5


def test_a_judgement_that_cannot_be_moved_alone_is_not_said_to_have_no_effect(rated):
    # Exhibit 2 gives 2 notches for moderate influence and high stability, and a range of more for lower stability.
    text = section(rated("holdco-minority-exhibit3"), TRIGGERS)
    assert "No value of stability" not in text
    assert re.search("Some other values of stability of distributions .* cannot be tested alone", text)
    assert "| Influence on the operating company | moderate | strong → Ba2 | not all tested |" in text


def test_a_series_is_scaled_in_every_value(rated):
    # The third year's 120 over debt service of 100 is exactly the 1.2x at which Baa starts.
    text = section(rated("networks-project"), SENSITIVITY)
    assert "(CFADS) lower by any amount in every year, which takes minimum DSCR below 1.2x, would give A3." in text


def test_an_interpolated_line_is_worded_by_its_value(rated):
    text = section(rated("midstream-boardwalk-2009"), SENSITIVITY)
    assert re.search(r"Total debt higher by [\d.]+% in every year, which takes debt / EBITDA to 6.5\dx, would", text)


def test_page_one_names_an_override_once_and_offers_nothing_far_fetched(rated):
    assert rated("busy-utility").to_markdown().split(f"## {SENSITIVITY}")[0].count("An override keeps") == 1
    assert "2,566.7%" not in rated("midstream-negative-ebitda").to_markdown().split(f"## {SENSITIVITY}")[0]


def test_negative_leverage_is_not_said_to_recover_by_rising():
    answer = whynotch.headroom(CASES / "midstream-negative-ebitda.yaml").data
    assert "debt_to_ebitda" in [each["fact"] for each in answer["set_aside"]]
    assert "debt_to_ebitda" not in [each["fact"] for each in answer["triggers"]]


def test_an_amount_and_its_copy_in_dollars_are_one_assumption():
    ranked = [each["fact"] for each in whynotch.headroom(CASES / "midstream-negative-ebitda.yaml").data["assumptions"]]
    assert "net_ppe@2024" in ranked
    assert "net_ppe_usd" not in ranked


def test_a_name_for_no_choice_is_refused(tmp_path):
    rules = "section: S\ninputs:\n  kind: {label: Kind, choices: [a, b], names: {c: see}}\n"
    with pytest.raises(whynotch.RulebookError, match="c is not one of the choices of kind"):
        whynotch.rate(trial_case(kind="a"), rules=[write_rulebook(tmp_path, rules)])


def test_a_value_that_the_held_scorecard_lacks_is_traced_to_its_override():
    override = {"holdings[1].stake_financial_policy": {"value": "Ca", "reason": "A restructuring is near."}}
    with pytest.raises(whynotch.CaseError) as refused:
        whynotch.rate(foreign_network_holder() | {"overrides": override})
    assert str(refused.value).endswith(
        "holdings[1].stake_financial_policy (Financial policy as scored) is Ca, but moodys-networks-2022 has no Ca "
        "for “Financial policy”. Give one of Aaa, Aa, A, Baa, Ba, B, Caa."
    )


def test_why_gives_a_band_its_unit_and_states_the_score_once():
    text = " ".join(whynotch.why(CASES / "midstream-boardwalk-2009.yaml").to_text().replace("│", "").split())
    assert "band for B: US$100 to US$500 million." in text
    assert "- Aggregate score:" not in text


def test_verify_tells_headings_of_one_name_apart(rated):
    page = rated("busy-utility").to_html().replace("A settled statute", "A shaky statute", 2)
    assert list(map(finding_in_words, page_faults(page))) == [
        f"The page's text was edited under the heading “Regulatory framework” in “{title}”."
        for title in ("Factors", "Inputs and their sources")
    ]


def test_verify_says_what_to_do_with_markdown(rated, tmp_path):
    (path := tmp_path / "rationale.md").write_text(rated("midstream-tie").to_markdown(), encoding="utf-8")
    with pytest.raises(whynotch.CaseError, match="Verify the HTML or JSON that was saved with it"):
        whynotch.verify(path)


@pytest.mark.parametrize("text", ["2022-12-31", "sha256:" + "0a" * 32])
def test_a_date_or_a_digest_can_be_copied_from_the_markdown(text):
    assert as_markdown(text) == text


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("Redirection TB", "Redirection#32;TB"),
        ("fa:fa-car", "fa#58;#8203;fa-car"),
        ("$$x", "#36;#8203;#36;x"),
        ("\ufb02°", "\ufb02#8203;#176;"),
    ],
)
def test_mermaid_finds_no_setting_or_mathematics_in_a_name(text, label):
    assert as_mermaid(text) == label


def test_a_figure_is_given_as_it_would_be_after_the_printed_change():
    figures = {"net_ppe": 3100, "ebitda": 420, "interest_expense": 120, "debt": 2400, "ffo": 300}
    figures |= {"maintenance_capex": 50, "distributions": 260}
    facts = {"business_profile": "Ba", "financial_policy": "Baa"}
    case = {"issuer": "Pipes", "methodology": "moodys-midstream", "facts": facts, "years": {2024: figures}}
    text = section(whynotch.rate(case), SENSITIVITY)
    size, left = re.search(r"EBITDA lower by ([\d.]+)% .*? to US\$([\d.]+) million", text).groups()
    assert float(left) == pytest.approx(420 * (1 - float(size) / 100))


def test_judgements_left_unnamed_cannot_be_read_as_notches(rated):
    assert "at Ba (now A) or two others." in section(rated("utilities-idaho-power-2022"), SENSITIVITY)
