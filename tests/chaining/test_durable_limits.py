"""Past each limit of durable-rules 2.0.28, it still gives the built-in matcher's record."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from itertools import count

import pytest
from support import CASES, needs_durable, trial_case, utility, write_rulebook

import whynotch

pytestmark = needs_durable


def on_both(folder, inputs, rules, **facts):
    """`rules` gives each rule's formula. Returns the values, once the two records are known to be the same."""
    lines = ["inputs:", *(f"  {name}: {{label: Input, unit: number}}" for name in inputs), "rules:"]
    lines += [f"  {name}: {{label: Rule, unit: number, cite: Part 1, value: '{text}'}}" for name, text in rules.items()]
    write_rulebook(folder, "\n".join(lines))
    durable, builtin = (whynotch.rate(trial_case(**facts), engine, rules=folder) for engine in ("durable", "builtin"))
    assert durable.to_json() == builtin.to_json()
    return durable.values


@pytest.mark.parametrize("width", [16, 17, 200])
def test_a_rule_with_more_than_16_patterns(width, tmp_path):
    facts = {f"x{n}": n for n in range(1, width + 1)}
    values = on_both(tmp_path, facts, {"total": f"sum({', '.join(facts)})"}, **facts)
    assert values["total"] == width * (width + 1) // 2


def test_a_wide_rule_waits_for_every_one_of_its_facts(tmp_path):
    names = [f"x{n}" for n in range(40)]
    assert "total" not in on_both(tmp_path, names, {"total": f"sum({', '.join(names)})"}, **dict.fromkeys(names[1:], 1))


def test_more_than_512_tests(tmp_path):
    facts = {f"{side}{n}": n for n in range(400) for side in "ab"}
    values = on_both(tmp_path, facts, {f"r{n}": f"a{n} + b{n}" for n in range(400)}, **facts)
    assert [values[f"r{n}"] for n in range(400)] == list(range(0, 800, 2))


def test_more_than_257_rules_on_one_fact(tmp_path):
    values = on_both(tmp_path, ["x"], {f"r{n}": f"x * {n}" for n in range(600)}, x=3)
    assert [values[f"r{n}"] for n in range(600)] == list(range(0, 1800, 3))


def test_numbers_that_it_cannot_read(tmp_path):
    values = on_both(tmp_path, ["tiny", "huge"], {"both": "tiny * huge / 3"}, tiny=1e-07, huge=1e21)
    assert values["both"] == Fraction(10**14, 3)


def test_a_fact_that_no_rule_matches(tmp_path):
    assert on_both(tmp_path, ["x", "unread"], {"y": "x + 1"}, x=1, unread=5) == {"x": 1, "y": 2, "unread": 5}


def test_a_failing_formula_is_not_swallowed(tmp_path):
    assert "y" not in on_both(tmp_path, ["x"], {"y": "at([1, 2], x)"}, x=3)
    assert "the list has 2 values" in whynotch.rate(trial_case(x=3), "durable", rules=tmp_path).to_json()


def test_users_text_never_reaches_it():
    case = utility(issuer='"} \\ \u2603 {"sid": 1')
    assert whynotch.rate(case, "durable").to_json() == whynotch.rate(case, "builtin").to_json()


def test_it_is_durable_rules_that_decides_what_fires(monkeypatch):
    from durable.engine import Ruleset

    assert_fact = Ruleset.assert_fact
    monkeypatch.setattr(Ruleset, "assert_fact", lambda self, fact: assert_fact(self, fact | {"f": -1}))
    assert whynotch.rate(utility(), "builtin").outcome == "Baa2"
    with pytest.raises(whynotch.CaseError):
        whynotch.rate(utility(), "durable")


def test_several_threads():
    paths = sorted(path for path in CASES.glob("*-*.yaml") if not path.name.startswith("refused")) * 3
    with ThreadPoolExecutor(8) as threads:
        records = list(threads.map(lambda path: whynotch.rate(path, "durable").to_json(), paths))
    assert records == [whynotch.rate(path, "builtin").to_json() for path in paths]


def test_no_thread_or_ruleset_is_left_behind_by_a_case():
    import threading

    from whynotch.chaining.durable import _retes

    whynotch.rate(utility(), "durable")
    before = threading.active_count(), len(_retes)
    assert {whynotch.rate(utility(), "durable").outcome for _ in range(100)} == {"Baa2"}
    assert threading.active_count() == before[0] and len(_retes) <= before[1]


def test_a_shard_in_which_nothing_fires_is_freed_safely():
    """glibc fills fresh memory with this byte, so a pointer that durable-rules never set is sure to crash."""
    code = "import sys, whynotch; print(whynotch.rate(sys.argv[1], 'durable').outcome)"
    command = [sys.executable, "-c", code, CASES / "refining-distressed.yaml"]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"MALLOC_PERTURB_": "85"})
    assert (done.returncode, done.stdout) == (0, "B3\n")


def test_a_long_pause_loses_no_step(monkeypatch):
    """Each look at its clock finds that a minute has passed, as when a laptop has slept."""
    monkeypatch.setattr("durable.engine._unix_now", count(0, 60).__next__)
    assert whynotch.rate(utility(), "durable").to_json() == whynotch.rate(utility(), "builtin").to_json()


@pytest.mark.parametrize("call", ["assert_fact", "start_action_for_state", "complete_and_start_action", "delete_state"])
@pytest.mark.parametrize("after", [0, 3])
def test_an_interrupted_run_leaves_nothing_for_the_next(call, after, monkeypatch):
    import durable_rules_engine

    real, calls = getattr(durable_rules_engine, call), count()

    def interrupted(*arguments):
        result = real(*arguments)
        if next(calls) >= after:
            raise KeyboardInterrupt
        return result

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(durable_rules_engine, call, interrupted)
        whynotch.rate(utility(), "durable")
    assert whynotch.rate(utility(), "durable").to_json() == whynotch.rate(utility(), "builtin").to_json()
