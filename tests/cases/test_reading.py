"""Whatever a file says is used, or named as not used; and a cause is reported without its consequences."""

import json
from decimal import Decimal

import pytest
import yaml
from cases.small import FIGURES, holder_of, points, record_of, refusal, with_years
from support import TRICKY, utility

import whynotch
from whynotch.cases.reader import read_case
from whynotch.rulebook.library import open_library

NAN = float("nan")


def read(case, **options):
    found = read_case(case, open_library(), **options)
    assert found.problems == []
    return found


def saved(path, case):
    path.write_text(case if isinstance(case, str) else json.dumps(case), encoding="utf-8")
    return path


@pytest.mark.parametrize("words", ["annual obligation × 6", "Annual obligation x 6", "annual times six"])
def test_a_choice_in_the_words_that_are_printed_for_it(words):
    case = utility()
    case["facts"]["ppas"] = [{"method": words, "annual_payment": 10}]
    assert whynotch.rate(case).values["ppa_debt"] == 60


@pytest.mark.parametrize(
    ("typed", "outlook"),
    [
        ("Baa2 (stable)", "stable"),
        ("Baa2/Negative", "negative"),
        ("Baa2, outlook positive", "positive"),
        ("baa2 STA", "stable"),
        ("Baa2 - stable outlook", "stable"),
        ("Baa2 on review for downgrade", "review for downgrade"),
        ("Baa2 (RUR down)", "review for downgrade"),
        ("Baa2/Watch Neg", "watch negative"),
        ("Baa2 (on watch)", "on watch"),
        ("Baa2 *-", "watch negative"),
        ("(P)Baa2", None),
        ("Baa2u", None),
        ("(P)Ваа2u (stable)", "stable"),
    ],
)
def test_a_rating_as_a_press_release_gives_it(typed, outlook):
    case = utility(committee={"rating": typed})
    assert whynotch.rate(case).values["committee_rating"] == "Baa2"
    assert read(case).committee.outlook == outlook
    holder = holder_of(utility())
    holder["holdings"][0]["rating"] = typed
    assert any(f"given as “{typed}”. Only the symbol, Baa2, is used" in each for each in points(holder))


@pytest.mark.parametrize(
    ("committee", "says"),
    [
        ({"rating": "WR"}, "not a rating: it means that the rating was withdrawn"),
        ({"rating": "NR"}, "not a rating"),
        ({"previous_rating": "NR"}, "not a rating"),
        ({"rating": "Baa2/Baa3"}, "not allowed"),
        ({"rating": "Baa2 or so"}, "not allowed"),
        ({"rating": "BBB+ (stable)"}, "S&P rating symbol"),
        ({"rating": "Baa2 (stable)", "outlook": "negative"}, "Keep one"),
        ({"outlook": "sunny"}, "not an outlook"),
        ({"date": "soon"}, "not a full date"),
        ({"rating": "A1", "reasn": "Support."}, "Did you mean reason?"),
    ],
)
def test_a_committee_that_is_refused(committee, says):
    assert says in refusal(utility(committee=committee))


def test_the_committee_and_the_narrative():
    committee = {"outlook": "Stable", "date": "4 Dec 2025", "members": ["Chair", "Desk"], "previous_rating": "A3/Neg"}
    case = read(utility(committee=committee, narrative={"Profile": ["One.", "Two."], "Risks": None, "View": "Three."}))
    assert case.committee == ("stable", "2025-12-04", ("Chair", "Desk"), "A3")
    assert case.narrative == {"Profile": "One.\n\nTwo.", "View": "Three."}


@pytest.mark.parametrize(
    ("line", "lost"),
    [
        ("analyst: Desk #2", "#2"),
        ("analyst: #2 desk", "#2 desk"),
        ("narrative:\n  Profile: It lost docket # 24-001.", "# 24-001."),
        ("committee:\n  members:\n    - Desk #two", "#two"),
        ("analyst: Desk  # who wrote it", None),
        ("analyst: Desk # who wrote it", None),
        ('analyst: "Desk #2" #3', None),
        ("currency: USD #1", None),
    ],
)
def test_text_that_yaml_cuts_at_a_hash(line, lost, tmp_path):
    record = record_of(saved(tmp_path / "a.yaml", f"{yaml.safe_dump(utility())}{line}\n"))
    assert [f"without “{lost}”" in each for each in record["warnings"]] == ([True] if lost else [])
    assert record_of(record) == record


def test_noise_is_pointed_out_only_where_the_outcome_turns_on_it():
    assert any("digits past the fifteenth" in each for each in points(TRICKY / "read-float-noise.yaml"))
    assert points(with_years(years={2024: FIGURES | {"debt": "1010.0000000000001"}})) == []


@pytest.mark.parametrize("nan", [NAN, Decimal("NaN")])
def test_nan_is_never_text(nan):
    case = utility(
        analyst=nan, narrative={"Profile": nan}, committee={"rating": "Baa2", "reason": nan, "members": [nan]}
    )
    case["facts"] |= {
        "market_position": {"value": "Baa", "source": nan},
        "ppas": [{"name": nan, "on_balance_sheet": True}],
    }
    assert '"nan"' not in whynotch.rate(case).to_json().lower()
    assert "issuer is missing" in refusal(utility(issuer=nan))
    assert "NaN is not a value" in refusal(utility(facts=utility()["facts"] | {"market_position": nan}))


def test_a_slip_of_a_thousand_times_in_a_forecast():
    case = with_years(years={2024: FIGURES, "2025F": FIGURES | {"debt": 1_000_000}})
    assert any("for 2025F" in each and "out of scale with 2024" in each for each in points(case))


def renamed(case, key, name):
    return {name if each == key else each: value for each, value in case.items()}


@pytest.mark.parametrize(
    ("case", "says"),
    [
        (renamed(utility(), "years", "yeras"), "Did you mean years?"),
        (renamed(utility(), "facts", "fcats"), "Did you mean facts?"),
        (renamed(holder_of(utility()), "holdings", "holding"), "Did you mean holdings?"),
        (utility(facts=["a"]), "expected names with values"),
        (utility(years=None) | {"2024": FIGURES}, "indent it under years"),
        (utility(currency="euro", years={2024: FIGURES | {"debt": "€1000"}}), "not a currency code"),
        (with_years(years={2024: FIGURES | {"debt": {"vale": 1}}}), "Did you mean value?"),
        (holder_of(utility(), holdings=[{"ownership": "40%", "rating": "A1", "cse": utility()}]), "Did you mean case?"),
    ],
)
def test_a_cause_is_reported_without_its_consequences(case, says):
    assert says in refusal(case)


def test_peers_may_name_each_other(tmp_path):
    saved(tmp_path / "south.yaml", utility(issuer="South", peers=["north.yaml"]))
    (peer,) = read(saved(tmp_path / "north.yaml", utility(peers="south.yaml"))).peers
    assert (peer.content.issuer, peer.content.peers) == ("South", ())


@pytest.mark.parametrize("key", ["previous", "peers"])
def test_a_reference_keeps_to_the_folder(key, tmp_path):
    (tmp_path / "inner").mkdir()
    saved(tmp_path / "other.json", whynotch.rate(utility()).to_json())
    path = saved(tmp_path / "inner" / "a.yaml", utility(**{key: "../other.json"}))
    assert "outside the folder" in refusal(path)
    assert read(path, allow_outside=True)
    record = record_of(utility())
    record["case"][key] = "other.json"
    assert "may not name a file" in refusal(record)


def test_the_previous_review_is_a_saved_one(tmp_path):
    saved(tmp_path / "old.yaml", utility())
    assert "not a saved record or rationale" in refusal(saved(tmp_path / "a.yaml", utility(previous="old.yaml")))


def test_another_issuers_review_is_refused_on_every_path(tmp_path):
    saved(tmp_path / "old.json", whynotch.rate(utility(issuer="South")).to_json())
    path = saved(tmp_path / "a.yaml", utility(previous="old.json"))
    assert "It is of South" in refusal(path)
    assert "It is of South" in str(next(whynotch.rate_many([path])).error)
