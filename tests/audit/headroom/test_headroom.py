"""Every trigger is put to the test: the case is rated again, through the front door, just on either side of it."""

import json
from fractions import Fraction

import pytest
from support import CASES, trial_case, utility, whynotch_command, write_rulebook

import whynotch

SCALE = "Aaa Aa1 Aa2 Aa3 A1 A2 A3 Baa1 Baa2 Baa3 Ba1 Ba2 Ba3 B1 B2 B3 Caa1 Caa2 Caa3 Ca C".split()  # noqa: SIM905
HAIR = Fraction(1, 10**9)
SAMPLES = {
    "interpolation": "midstream-boardwalk-2009",
    "a score on the edge": "midstream-tie",
    "negative earnings and a typical cap": "midstream-negative-ebitda",
    "over-weighting": "networks-exhibit6-a",
    "net cash": "networks-net-cash",
    "series": "networks-project",
    "a stated cap and no debt": "refining-best-possible",
    "lists and negative ratios": "refining-distressed",
    "averages": "utilities-idaho-power-2022",
    "a midstream holding company": "holdco-midstream-appendix-b",
    "a second run of the held case": "holdco-minority-exhibit4",
    "a holding company from outcomes": "holdco-minority-exhibit3",
}


class Prober:
    def __init__(self, case):
        self.case, self.rating = case, whynotch.rate(case, "builtin")
        self.facts = json.loads(self.rating.to_json())["facts"]

    def now(self, each):
        value = self.rating.values[each["fact"]]
        return value[each["position"] - 1] if each.get("position") else value

    def move(self, each, value):
        """The outcome, and which way it went; None twice if the case is refused."""
        fact, whole = each["fact"], self.rating.values[each["fact"]]

        def typed(number):
            if not isinstance(number, Fraction | int | float) or isinstance(number, bool):
                return number
            percent = self.facts[fact]["unit"] == "percent"
            digits = round(Fraction(number) * (100 if percent else 1) * 10**15)
            text = f"{'-' * (digits < 0)}{abs(digits) // 10**15}.{abs(digits) % 10**15:015d}"
            return text + "%" * percent

        if at := each.get("position"):
            value = [*whole[: at - 1], value, *whole[at:]]
        change = list(map(typed, value)) if isinstance(value, list) else typed(value)
        try:
            outcome = whynotch.rate(self.case, "builtin", what_if={fact: change}).outcome
        except whynotch.CaseError:
            return None, None
        notches = SCALE.index(outcome) - SCALE.index(self.rating.outcome)
        return outcome, "downgrade" if notches > 0 else "upgrade" if notches else ""

    def check(self, trigger):
        side = {"above": 1, "below": -1, None: 0}[trigger["side"]]
        threshold = Fraction(trigger["exact"]) if "exact" in trigger else trigger["threshold"]
        wanted = (trigger["outcome"], trigger["direction"])
        if not side:
            assert self.move(trigger, threshold) == wanted, trigger
            return
        threshold, now = Fraction(threshold), self.now(trigger)
        hair = side * HAIR * max(abs(threshold), 1)
        assert self.move(trigger, threshold + hair) == wanted, trigger
        if threshold != now:
            assert self.move(trigger, threshold - hair)[1] != trigger["direction"], trigger
        if "exact" in trigger and 10**12 % threshold.denominator == 0:
            assert (self.move(trigger, threshold)[0] == trigger["outcome"]) == trigger["inclusive"], trigger
        for share in (Fraction(1, 3), Fraction(2, 3)) if threshold != now else ():
            assert self.move(trigger, now + (threshold - now) * share)[1] != trigger["direction"], trigger

    def check_unmoved(self, each):
        now = self.now(each)
        if isinstance(now, str):
            values = ["Aaa", "Caa", "C"]
        else:
            values = [now * 1000 + 1, now / 1000, -now - 1, 0] if isinstance(now, Fraction) else []
        assert each["direction"] not in [self.move(each, value)[1] for value in values], each


@pytest.mark.parametrize("name", SAMPLES.values(), ids=SAMPLES)
def test_rating_again_on_either_side_agrees(name):
    prober, found = Prober(CASES / f"{name}.yaml"), whynotch.headroom(CASES / f"{name}.yaml").data
    assert found["triggers"]
    for trigger in found["triggers"]:
        prober.check(trigger)
    for each in found["unmoved"]:
        prober.check_unmoved(each)
    assert 0 < len(found["assumptions"]) <= 5
    for each in found["assumptions"]:
        assert prober.move(each, Fraction(each["exact"]) if "exact" in each else each["example"])[0] == each["outcome"]


def triggers_of(case, **options):
    found = whynotch.headroom(case, **options).data["triggers"]
    return {(each["fact"], each["direction"]): (each["threshold"], each["side"], each["outcome"]) for each in found}


def test_thresholds_worked_out_by_hand():
    """At 9, a fall of more than 0.5 or a rise of 0.5 is needed. CFO/debt weighs 15%, so one category is only 0.45."""
    found = triggers_of(utility())
    assert found["cfo_to_debt", "upgrade"] == (0.3, "above", "Baa1")
    assert found["cfo_to_debt", "downgrade"] == (0.05, "below", "Baa3")
    assert found["rate_sufficiency", "upgrade"] == ("Aa", None, "Baa1")
    assert found["subordination_notches", "downgrade"] == (1, None, "Baa3")
    # Under 140 only the ratio after dividends slips (0.3); under 130, CFO/debt does too (0.45).
    assert found["cfo_pre_wc@2024", "downgrade"] == (130, "below", "Baa3")
    assert ("subordination_notches", "upgrade") not in found


def test_an_interpolated_threshold():
    """The score is 10.5, the last of Baa3. Debt/EBITDA weighs 20% and runs at 3 points a turn from 3.5x to 5.5x."""
    found = triggers_of(CASES / "midstream-tie.yaml")
    assert found["debt_to_ebitda", "downgrade"] == (5.1, "above", "Ba1")
    # One point is 5 on this line. From 12.3 to 7.5 is 4.8, at 3.5x; below that a turn is worth 1.5.
    assert found["debt_to_ebitda", "upgrade"] == (pytest.approx(3.5 - 0.2 / 1.5), "below", "Baa2")


def test_a_cap_leaves_no_way_up():
    found = triggers_of(CASES / "refining-best-possible.yaml")
    assert {direction for _, direction in found} == {"downgrade"}


def test_net_debt_passing_zero():
    """With negative RCF, net cash scores B and the least net debt scores Caa: a step at exactly cash = debt."""
    found = triggers_of(CASES / "networks-net-cash.yaml")
    assert found["debt@2024", "downgrade"][:2] == (300, "above")
    assert found["cash@2024", "downgrade"][:2] == (100, "below")
    set_aside = whynotch.headroom(CASES / "networks-net-cash.yaml").data["set_aside"]
    assert {each["fact"] for each in set_aside} == {"ffo_to_net_debt", "rcf_to_net_debt"}


def test_a_narrow_window_an_irrational_edge_and_a_yes_or_no(tmp_path):
    rules = """
        tables: {marks: {label: mark, scale: [Good, Fair, Poor]}}
        inputs:
          x: {label: X, unit: number}
          flagged: {label: Flagged, unit: yes/no, judgement: yes}
        rules:
          outcome:
            label: Outcome
            scale: marks
            cite: "1"
            value: Poor if flagged or 7.00001 < x < 7.00002 else Good if x * x < 2 else Fair
        """
    found = triggers_of(trial_case(x=3, flagged=False), rules=write_rulebook(tmp_path, rules, "outcome: outcome"))
    assert found == {
        ("x", "upgrade"): (pytest.approx(2**0.5, rel=1e-15), "below", "Good"),
        ("x", "downgrade"): (7.00001, "above", "Poor"),
        ("flagged", "downgrade"): (True, None, "Poor"),
    }


def test_the_command():
    status, out, _ = whynotch_command("headroom", CASES / "midstream-tie.yaml", "--format", "json")
    assert status == 0
    assert all({"fact", "direction", "threshold", "outcome"} <= set(each) for each in json.loads(out)["triggers"])
    text = whynotch_command("headroom", CASES / "midstream-tie.yaml").out
    assert "Baa2 needs a score of 9.5 or less: 1 lower" in text
    assert "Ba1 needs a score above 10.5: any amount higher" in text


def test_a_judgement_that_cannot_move_alone_is_named():
    bound = whynotch.headroom(CASES / "holdco-minority-exhibit4.yaml").data["bound"]
    assert "influence" in [each["fact"] for each in bound]


def test_no_outcome_no_triggers():
    answer = whynotch.headroom(CASES / "sp-operating-leases.yaml")
    assert answer.data["triggers"] == []
    assert "gives no outcome" in answer.to_text()
