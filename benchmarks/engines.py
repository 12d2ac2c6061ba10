"""The same utilities through each engine, one at a time.

The engines of both releases take short turns, so that a slow spell of the machine falls on all alike. Run as a script,
it takes the turns that it is given, with whichever whynotch it imports.
"""

import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable
from itertools import product
from statistics import median

import rivals
from cases import Case, utilities, with_sources
from release import Environment

import whynotch

ROUNDS = 5  # each in new processes; the median counts
TURN = 500  # cases
SLOW_SHARE = 10  # the slow rows rate every tenth case
DURABLE, WRITTEN = "rate, durable-rules", "rate, built-in, and the record as JSON"
RIVALS = ("bare exact function", "ZEN", "ZEN, traced")

Times = dict[str, float]  # seconds a case, by engine


def compare(count: int, release: Environment) -> None:
    rounds = [_one_round(count, release) for _ in range(ROUNDS)]
    now, then = ({name: median(each[name] for each in side) for name in side[0]} for side in zip(*rounds, strict=True))
    print("| engine | µs a case | the release | times its rate |\n|---|---:|---:|---:|")
    for name, seconds in now.items():
        beside = f"{then[name] * 1e6:,.1f} | {then[name] / seconds:.1f}" if name in then else " | "
        print(f"| {name} | {seconds * 1e6:,.1f} | {beside} |")
    print(f"\nAll give the same outcomes on {count:,} cases.")
    for ours, theirs in (("rate_many", "ZEN"), ("rate, built-in", "ZEN, traced"), (WRITTEN, "ZEN, traced")):
        ratios = [times[theirs] / times[ours] for times, _ in rounds]
        spread = f"{min(ratios):.2f} to {max(ratios):.2f} in single rounds"
        print(f"{ours}: {now[theirs] / now[ours]:.2f} times the rate of {theirs} ({spread}).")


def _one_round(count: int, release: Environment) -> tuple[Times, Times]:
    """Of this checkout with the rivals, and of the release."""
    with _started(count, None) as now, _started(count, release) as then:
        names, _ = (_answer(side).split("\t") for side in (now, then))
        turns = [(name, side) for name in names for side in (now, then) if side is now or name not in RIVALS]
        seconds, rated = dict.fromkeys(turns, 0.0), Counter[object]()
        for first, (name, side) in product(range(0, count, TURN), turns):
            print(first, name, file=side.stdin, flush=True)
            spent, done = _answer(side).split()
            seconds[name, side] += float(spent)
            rated[name, side] += int(done)
    ours, theirs = ({n: seconds[n, s] / rated[n, s] for n, s in turns if s is side} for side in (now, then))
    return ours, theirs


def _started(count: int, environment: Environment | None) -> "subprocess.Popen[str]":
    command = [sys.executable, __file__, str(count)]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, text=True)


def _answer(side: "subprocess.Popen[str]") -> str:
    if not (side.stdout and (line := side.stdout.readline())):
        raise SystemExit("An engine has stopped, so there is nothing to compare.")
    return line.strip()


def _take_turns(count: int) -> None:
    """It names its engines once each has rated a few, so that loading and planning are not counted."""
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
    expected = list(map(rivals.floor, cases))
    for run, given in work.values():
        run(given[:20])
    print(*work, sep="\t", flush=True)
    for first, name in (line.strip().split(" ", 1) for line in sys.stdin):
        run, given = work[name]
        turn = slice(int(first), int(first) + TURN, SLOW_SHARE if name in (DURABLE, WRITTEN) else 1)
        start = time.perf_counter()
        outcomes = run(given[turn])
        spent = time.perf_counter() - start
        if outcomes != expected[turn]:
            raise SystemExit(f"{name} does not give the same outcomes as the bare function.")
        print(spent, len(outcomes), flush=True)


def _in_bulk(cases: list[Case]) -> list[str | None]:
    return [result.outcome for result in whynotch.rate_many(cases)]


def _written(case: Case) -> str | None:
    rating = whynotch.rate(case, "builtin")
    rating.to_json()
    return rating.outcome


if __name__ == "__main__":
    _take_turns(int(sys.argv[1]))
