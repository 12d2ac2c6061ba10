"""Take each trigger and each piece of advice as it is printed, rate again, and get the outcome that it promised."""

import json
import re
from fractions import Fraction

import pytest
from generated import LIBRARY, METHODOLOGIES, generated_cases

import whynotch
from whynotch.audit.headroom.triggers import Headroom
from whynotch.exact import public
from whynotch.rating import rated
from whynotch.report.forms.any_blocks import render_blocks
from whynotch.report.markup import plain
from whynotch.report.sections.sensitivity import sensitivity
from whynotch.report.triggers.sentences import trigger_in_words

CASES_EACH = 12
HAIR = Fraction(1, 10**9)
SIZE = re.compile(
    r"(?P<way>higher|lower|further from zero|nearer to zero) by (?P<past>more than |any )?(?P<size>[\d.,]*)"
)


def typed(value, unit):
    if isinstance(value, list):
        return [typed(each, unit) for each in value]
    if not isinstance(value, Fraction):
        return value
    digits = round(value * (100 if unit == "percent" else 1) * 10**15)
    return f"{'-' * (digits < 0)}{abs(digits) // 10**15}.{abs(digits) % 10**15:015d}{'%' * (unit == 'percent')}"


class Trial:
    """One case, changed only through the public `rate`."""

    def __init__(self, case):
        self.case, self.rated = case, rated(case, LIBRARY, "builtin")
        self.view, self.headroom = self.rated.view, self.rated.found(Headroom)
        self.values = whynotch.rate(case, "builtin").values
        self.order = self.view.top["outcome_scale"]["symbols"]

    def outcome(self, changes=None, scale=None):
        what_if = {key: typed(value, self.view.facts[key]["unit"]) for key, value in (changes or {}).items()}
        try:
            return whynotch.rate(self.case, "builtin", what_if=what_if, scale=scale).outcome
        except whynotch.CaseError:
            return None

    def scaled(self, name, factor):
        """Set year by year, which leaves every override where it is."""
        own = {key: self.values[key] for key in self.view.facts if re.fullmatch(rf"{name}(@\d+)?", key)}
        return self.outcome({k: [a * factor for a in v] if isinstance(v, list) else v * factor for k, v in own.items()})

    def way(self, outcome):
        notches = self.order.index(outcome) - self.order.index(self.rated.outcome) if outcome else 0
        return "downgrade" if notches > 0 else "upgrade" if notches else ""

    def check_sentence(self, name, sentence):
        found = SIZE.search(sentence)
        size = Fraction(found["size"].replace(",", "") or 0) / 100 + (HAIR if found["past"] else 0)
        factor = 1 + size if found["way"] in ("higher", "further from zero") else 1 - size
        assert factor > 0, sentence
        assert self.scaled(name, factor) == re.search(r"would give (\w+)\.", sentence)[1], sentence

    def check_single(self, trigger):
        value, side = public(trigger.threshold), {"above": 1, "below": -1, "": 0}[trigger.side]
        assert not self.view.facts[trigger.fact]["part"], trigger
        assert self.view.facts[trigger.fact].get("year") in (None, self.view.top["year"]), trigger
        assert self.outcome({trigger.fact: value + side * HAIR if side else value}) == trigger.outcome, trigger


def trials(methodology):
    found = []
    for case in generated_cases(methodology, 1, seed=14):
        if len(found) < CASES_EACH and next(whynotch.rate_many([case])).error is None:
            found.append(Trial(case))
    assert len(found) > CASES_EACH // 2
    return found


@pytest.mark.parametrize("methodology", METHODOLOGIES)
def test_what_a_rationale_promises(methodology):
    tried = 0
    for trial in trials(methodology):
        view, headroom, levers = trial.view, trial.headroom, trial.headroom.levers
        printed = " ".join(render_blocks(sensitivity(view, headroom).blocks, "text").split())
        for trigger in headroom.sustained:
            sentence = plain(trigger_in_words(view, trigger))
            assert sentence in printed or trigger is not headroom.nearest(trigger.direction)
            trial.check_sentence(trigger.fact, sentence)
            nearer = (public(trigger.factor) * 999 + 1) / 1000
            assert trigger.factor == 1 or trial.way(trial.scaled(trigger.fact, nearer)) != trigger.direction, sentence
            if trigger.yearly and trigger.freed is not None and trigger.freed not in (1, trigger.factor):
                freed = trial.outcome(scale={trigger.fact: typed(public(trigger.freed), "percent")})
                assert trial.way(freed) == trigger.direction, sentence
        for each in headroom.unmoved:
            factors = (Fraction(1, 1000), Fraction(1, 2), 2, 1000)
            assert each.direction not in [trial.way(trial.scaled(each.fact, factor)) for factor in factors], each
        singles = headroom.offered([*levers.judgements, *levers.lasting_inputs, *levers.ratios])
        for trigger in singles:
            trial.check_single(trigger)
        for lever, example, outcome, _, _ in headroom.assumptions[:5]:
            name, value = view.facts[lever.fact]["name"], public(example)
            assert (trial.scaled(name, value) if lever.scaled else trial.outcome({lever.fact: value})) == outcome, lever
        tried += len(headroom.sustained) + len(singles)
    assert (tried > CASES_EACH) if LIBRARY.get(methodology).manifest.outcome else not tried


@pytest.mark.parametrize("methodology", [each for each in METHODOLOGIES if LIBRARY.get(each).manifest.outcome])
def test_what_why_not_advises(methodology):
    tried = 0
    for trial in trials(methodology)[: CASES_EACH // 2]:
        at = trial.order.index(trial.rated.outcome)
        for target in (trial.order[at + notches] for notches in (-4, -1, 2) if 0 <= at + notches < len(trial.order)):
            found = json.loads(whynotch.why_not(trial.case, target).to_json())
            for each in (*found["sustained"], *found["sustained_series"]):
                trial.check_sentence(each["fact"], each["say"])
            for each in (each for each in found["single_changes"] if each["kind"] == "judgement"):
                value = Fraction(each["exact"]) if "exact" in each else each["threshold"]
                assert trial.outcome({each["fact"]: value}) == each["outcome"], each
            if moves := found["moves"]:
                changes = {c["fact"]: Fraction(c["exact"]) if "exact" in c else c["value"] for c in moves["changes"]}
                assert trial.outcome(changes) == moves["outcome"], moves
            tried += len(found["sustained"]) + len(found["single_changes"]) + bool(moves)
    assert tried
