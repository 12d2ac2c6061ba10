"""The same utilities through each engine, on one core. The engines take turns, and each keeps its best round.

Run as a script, it times one round with whichever whynotch it imports.
"""

import json
import subprocess
import sys
import time
from collections.abc import Callable

import rivals
from cases import Case, utilities, with_sources
from release import Environment

import whynotch

ROUNDS = 5
SLOW_SHARE = 10  # the slow rows rate every tenth case
DURABLE, WRITTEN = "rate, durable-rules", "rate, built-in, and the record as JSON"
RIVALS = ("bare exact function", "ZEN", "ZEN, traced")


def compare(count: int, release: Environment) -> None:
    now: dict[str, float] = {}
    then: dict[str, float] = {}
    for _ in range(ROUNDS):
        for best, environment, flags in ((now, None, ["rivals"]), (then, release, [])):
            times = json.loads(subprocess.check_output([sys.executable, __file__, str(count), *flags], env=environment))
            best |= {name: min(seconds, best.get(name, seconds)) for name, seconds in times.items()}
    print("| engine | µs a case | the release | times its rate |\n|---|---:|---:|---:|")
    for name, seconds in now.items():
        beside = f"{then[name] * 1e6:,.1f} | {then[name] / seconds:.1f}" if name in then else " | "
        print(f"| {name} | {seconds * 1e6:,.1f} | {beside} |")
    print(f"\nAll give the same outcomes on {count:,} cases.")
    for ours, theirs in (("rate_many", "ZEN"), ("rate, built-in", "ZEN, traced"), (WRITTEN, "ZEN, traced")):
        print(f"{ours}: {now[theirs] / now[ours]:.2f} times the rate of {theirs}.")


def one_round(count: int, with_rivals: bool) -> dict[str, float]:
    """Seconds a case. Each engine first rates a few, so that loading and planning are not counted."""
    cases = list(utilities(count))
    zen, zen_traced = rivals.zen_rater(trace=False), rivals.zen_rater(trace=True)
    contexts, sourced = list(map(rivals.zen_context, cases)), list(map(with_sources, cases))
    work: dict[str, tuple[Callable[[list[Case]], list[str | None]], list[Case]]] = {
        "bare exact function": (lambda some: list(map(rivals.floor, some)), cases),
        "ZEN": (lambda some: list(map(zen, some)), contexts),
        "ZEN, traced": (lambda some: list(map(zen_traced, some)), contexts),
        "rate_many": (_in_bulk, cases),
        "rate_many, with sources": (_in_bulk, sourced),
        "rate, built-in": (lambda some: [whynotch.rate(case, "builtin").outcome for case in some], cases),
        WRITTEN: (lambda some: list(map(_written, some)), cases),
        DURABLE: (lambda some: [whynotch.rate(case, "durable").outcome for case in some], cases),
    }
    try:
        whynotch.rate(cases[0], "durable")
    except whynotch.CaseError:
        del work[DURABLE]
    expected, times = list(map(rivals.floor, cases)), {}
    for name, (run, given) in work.items():
        if with_rivals or name not in RIVALS:
            step = SLOW_SHARE if name in (DURABLE, WRITTEN) else 1
            run(given[:20])
            start = time.perf_counter()
            outcomes = run(given[::step])
            times[name] = (time.perf_counter() - start) / len(outcomes)
            if outcomes != expected[::step]:
                raise SystemExit(f"{name} does not give the same outcomes as the bare function.")
    return times


def _in_bulk(cases: list[Case]) -> list[str | None]:
    return [result.outcome for result in whynotch.rate_many(cases)]


def _written(case: Case) -> str | None:
    rating = whynotch.rate(case, "builtin")
    rating.to_json()
    return rating.outcome


if __name__ == "__main__":
    print(json.dumps(one_round(int(sys.argv[1]), "rivals" in sys.argv[2:])))
