"""A firm's own methodology: grades named like numbers, scores that run upward, and choices of any name."""

import json
import tomllib
from fractions import Fraction

import pytest
from support import ENGINES, ROOT, TRICKY, trial_case, write_rulebook

import whynotch
from whynotch.record.released import without_structure
from whynotch.record.saving import digest_of
from whynotch.record.schema import RELEASE
from whynotch.record.view import View
from whynotch.rulebook.library import open_library

GOALS = "outcome: grade\nscore: score\n"
GRADES = """
tables:
  grades: {label: grade, scale: [3, 2, 1]}
  levels: {label: level, scale: [Good, Fair, Poor]}
  by_score: {label: Grades, bands: {3: at least 70, 2: 30 to 70, 1: below 30}}
  ranges: {label: Points, bands: {Good: at least 70, Fair: 30 to 70, Poor: below 30}}
  odds: {label: Odds, values: {3: 1%, 2: 2%, 1: 9%}}
inputs:
  cover: {label: Cover, unit: times}
  late: {label: Late, unit: yes/no, default: no}
rules:
  score:
    label: Points
    unit: points
    min: 0
    max: 100
    cite: Part 1
    interpolate: {of: cover, ranges: ranges, best: 5x, worst: 0x, Good: at least 3x, Fair: 1x to 3x, Poor: below 1x}
  grade:
    label: Grade
    scale: grades
    cite: Part 2
    grid: {of: score, table: by_score}
    except:
      knock-out: {when: late, value: 1, say: It is late.}
  chance: {label: Chance, unit: percent, cite: Part 3, lookup: {of: grade, table: odds}}
  capped: {label: Capped, scale: grades, cite: Part 4, cap: {of: grade, at: 2, say: Capped.}}
  watch: {label: Watch, unit: yes/no, cite: Part 5, value: 'grade == 1 or grade in [2]'}
  eased: {label: Eased, scale: grades, cite: Part 6, value: 2 if late else 3}
  limit: {label: Limit, unit: number, cite: Part 7, choose: {by: grade, 3: 30, 2: 20, 1: 10}}
  mapped: {label: Mapped, scale: grades, cite: Part 8, lookup: {of: grade, values: {3: 2, 2: 1, 1: 1}}}
"""
READ = ("score", "grade", "chance", "capped", "watch", "eased", "limit", "mapped")


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"cover": 4}, (85, "3", Fraction(1, 100), "2", False, "3", 30, "2")),
        ({"cover": 1.5}, (40, "2", Fraction(2, 100), "2", True, "3", 20, "1")),
        ({"cover": 9, "late": True}, (100, "1", Fraction(9, 100), "1", True, "2", 10, "1")),
    ],
)
def test_grades_named_like_numbers_on_a_score_that_runs_upward(facts, expected, engine, tmp_path):
    case, rules = trial_case(**facts), write_rulebook(tmp_path, GRADES, GOALS)
    rating = whynotch.rate(case, engine, rules=rules)
    assert tuple(rating.values[name] for name in READ) == expected
    assert list(whynotch.rate_many([case], rules=rules)) == [(expected[1], expected[0], None)]
    assert whynotch.verify(json.loads(rating.to_json()), rules=rules).ok


def test_the_scale_knows_which_way_is_better(tmp_path):
    scale = open_library(write_rulebook(tmp_path, GRADES, GOALS)).get("trial").scale
    assert (scale.gap("3", "1"), scale.is_better("1", "2"), scale.moved("2", 1), scale.moved("1", -1)) == (
        *(2, False, "3", None),
    )
    assert (scale.gain(60, 50), scale.edges(40)) == (10, (("3", 30), ("1", 10)))
    usual = open_library().get("moodys-utilities").scale
    assert (usual.gain(8, 9), usual.edges(Fraction("9.25"))) == (1, (("Baa1", 0.75), ("Baa3", 0.25)))


def test_a_stated_direction_must_agree_with_the_grid(tmp_path):
    with pytest.raises(whynotch.RulebookError, match="runs the other way"):
        open_library(write_rulebook(tmp_path, GRADES, GOALS + "better_score: lower")).get("trial")


@pytest.mark.parametrize(("case", "rules"), [("own-bank-borrower", "own-bank"), ("period-parts", None)])
def test_what_an_earlier_record_lacks_is_recovered(case, rules):
    record = json.loads(whynotch.rate(TRICKY / f"{case}.yaml", rules=rules and TRICKY / rules).to_json())
    new, old = View(record), View(without_structure(record))
    assert "outcome_scale" not in old.record["parts"][0]
    assert (old.facts, old.top["scorecards"], old.scale[:2]) == (new.facts, new.top["scorecards"], new.scale[:2])


def test_an_earlier_record_with_a_choice_named_computed_still_verifies():
    case = {"issuer": "A", "methodology": "arms", "facts": {"valuation": "computed", "x": 1}}
    old = without_structure(json.loads(whynotch.rate(case, rules=TRICKY / "own-arms").to_json()))
    assert (old["facts"]["haircut/computed"]["kind"], View(old).role("haircut/computed")) == ("condition", "choice")
    assert whynotch.verify(old | {"digest": digest_of(old)}, rules=TRICKY / "own-arms").ok


@pytest.mark.parametrize("choice", ["computed", "supplied", "agrees", "applies", "A+", "A-"])
def test_a_choice_may_have_any_name(choice, tmp_path):
    arms = {"computed": 1, "supplied": 2, "agrees": 3, "applies": 4, "A+": 5, "A-": 6}
    rules = f"""
        inputs:
          way: {{label: Way, choices: {list(arms)}}}
        rules:
          cut: {{label: Cut, unit: number, cite: Part 1, choose: {{by: way, {str(arms)[1:-1]}}}}}
        """
    case = trial_case(way=choice) | {"overrides": {"cut": {"value": 9, "reason": "A test."}}}
    rating = whynotch.rate(case, rules=write_rulebook(tmp_path, rules))
    assert (rating.values["cut"], rating.values["cut/computed"]) == (9, arms[choice])
    assert whynotch.verify(json.loads(rating.to_json()), rules=tmp_path).ok


def test_bulk_work_refuses_exceptions_that_clash_away_from_the_outcome():
    cases = [{"issuer": "A", "methodology": "arms", "facts": {"valuation": "computed", "x": x}} for x in (1, 2, 1, 2)]
    errors = [type(each.error) for each in whynotch.rate_many(cases, rules=TRICKY / "own-arms")]
    assert errors == [type(None), whynotch.RulebookError] * 2


CAPPED = """
tables:
  levels: {label: level, scale: [Good, Fair, Poor]}
  points: {label: Points, values: {Good: %s, Fair: 50, Poor: %s}}
inputs:
  view: {label: View, scale: levels}
rules:
  view_category: {label: Level, scale: levels, cite: Part 1, cap: {of: view, at: Fair, say: Capped.}}
  score: {label: Score, unit: points, cite: Part 2, scorecard: {points: points, factors: {All: {view: 100%%}}}}
"""


@pytest.mark.parametrize(("good", "poor"), [(0, 100), (100, 0)])
def test_points_may_be_stated_exactly_at_a_cap_and_no_better(good, poor, tmp_path):
    def score_with(points):
        case = trial_case(view="Poor") | {"overrides": {"view_score": {"value": points, "reason": "A test."}}}
        return whynotch.rate(case, rules=tmp_path).score

    write_rulebook(tmp_path, CAPPED % (good, poor), "score: score")
    assert score_with(50) == 50
    with pytest.raises(whynotch.CaseError, match="breaches a stated cap"):
        score_with(good)


@pytest.mark.parametrize(("side", "beyond"), [("at_least", 8.99), ("at_most", 9.01)])
def test_a_number_may_be_stated_exactly_at_its_cap_and_not_beyond(side, beyond, tmp_path):
    capped = f"y: {{label: Y, unit: points, cite: Part 1, cap: {{of: x, {side}: 9, say: Capped.}}}}"
    write_rulebook(tmp_path, f"inputs:\n  x: {{label: X, unit: points}}\nrules:\n  {capped}")
    assert whynotch.rate(trial_case(y=9), rules=tmp_path).values["y"] == 9
    with pytest.raises(whynotch.CaseError, match="breaches a stated cap"):
        whynotch.rate(trial_case(y=beyond), rules=tmp_path)


@pytest.mark.parametrize(("worked_out", "agrees"), [(10.09, True), (9.91, True), (10.1, False), (9.9, False)])
def test_a_supplied_value_agrees_only_within_one_percent(worked_out, agrees, tmp_path):
    rules = "inputs:\n  x: {label: X, unit: number}\nrules:\n  y: {label: Y, unit: number, cite: Part 1, value: x}"
    (result,) = whynotch.rate_many([trial_case(x=worked_out, y=10)], rules=write_rulebook(tmp_path, rules))
    assert (result.error is None) is agrees


def test_a_record_names_the_release_that_wrote_it():
    assert tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"] == RELEASE
