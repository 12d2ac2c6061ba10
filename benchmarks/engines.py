"""The same utilities through each engine, on one core. The engines take turns, and each keeps its best round."""

import time
from collections.abc import Callable

import rivals
from cases import Case, utilities, with_sources

import whynotch

ROUNDS = 5
SLOW_SHARE = 10  # the slow rows rate every tenth case
DURABLE, WRITTEN = "rate, durable-rules", "rate, built-in, and the record as JSON"


def compare(count: int) -> None:
    cases = list(utilities(count))
    contexts = [rivals.zen_context(case) for case in cases]
    zen, zen_traced = rivals.zen_rater(trace=False), rivals.zen_rater(trace=True)
    some, sourced = cases[::SLOW_SHARE], list(map(with_sources, cases))
    work: dict[str, Callable[[], list[str | None]]] = {
        "bare exact function": lambda: list(map(rivals.floor, cases)),
        "rate_many": lambda: [result.outcome for result in whynotch.rate_many(cases)],
        "rate_many, with sources": lambda: [result.outcome for result in whynotch.rate_many(sourced)],
        "ZEN": lambda: list(map(zen, contexts)),
        "rate, built-in": lambda: [whynotch.rate(case, "builtin").outcome for case in cases],
        "ZEN, traced": lambda: list(map(zen_traced, contexts)),
        WRITTEN: lambda: list(map(_written, some)),
        DURABLE: lambda: [whynotch.rate(case, "durable").outcome for case in some],
    }
    try:
        whynotch.rate(cases[0], "durable")
    except whynotch.CaseError:
        del work[DURABLE]
        print("durable-rules is not installed, and is left out.\n")
    expected, best = list(map(rivals.floor, cases)), dict.fromkeys(work, float("inf"))
    for _ in range(ROUNDS):
        for name, run in work.items():
            start = time.perf_counter()
            outcomes = run()
            best[name] = min(best[name], (time.perf_counter() - start) / len(outcomes))
            if outcomes != (expected[::SLOW_SHARE] if name in (DURABLE, WRITTEN) else expected):
                raise SystemExit(f"{name} does not give the same outcomes as the bare function.")
    print("| engine | µs a case |\n|---|---:|")
    for name, seconds in best.items():
        print(f"| {name} | {seconds * 1e6:,.1f} |")
    print(f"\nAll give the same outcomes on {count:,} cases.")
    print(f"rate_many: {best['ZEN'] / best['rate_many']:.1f} times ZEN's rate.")
    print(f"rate, built-in: {best['ZEN, traced'] / best['rate, built-in']:.1f} times traced ZEN's rate.")


def _written(case: Case) -> str | None:
    rating = whynotch.rate(case, "builtin")
    rating.to_json()
    return rating.outcome
