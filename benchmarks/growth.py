"""What ten times as much in one case costs: from a dict to its record and its page, with the rulebook already loaded.

Run as a script, it measures one case. Each has a process of its own, so that no plan is found ready.
"""

import json
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable

import cases

import whynotch

ROUNDS = 3
GROWN: dict[str, tuple[Callable[[int], cases.Case], int]] = {
    "stakes of a midstream holder": (cases.midstream_holder, 3),
    "stakes of a minority holder": (cases.minority_holder, 3),
    "PPAs": (cases.with_ppas, 10),
    "parts of each figure": (cases.with_parts, 10),
    "scenarios": (cases.with_scenarios, 5),
    "years": (lambda years: next(cases.utilities(1, years)), 10),
}


def compare_sizes() -> None:
    print("\n| ten times the | seconds | times as long | MB | times as much |\n|---|---:|---:|---:|---:|")
    for name, (_, size) in GROWN.items():
        short, long = (min(_apart(name, each, "time") for _ in range(ROUNDS)) for each in (size, 10 * size))
        small, large = (_apart(name, each, "memory") / 1e6 for each in (size, 10 * size))
        cells = f"{short:.2f} to {long:.2f} | {long / short:.1f} | {small:.0f} to {large:.0f} | {large / small:.1f}"
        print(f"| {name}: {size} to {10 * size} | {cells} |", flush=True)


def _apart(name: str, size: int, what: str) -> float:
    return float(subprocess.check_output([sys.executable, __file__, name, str(size), what]))


def _measured(name: str, size: int, what: str) -> float:
    """Memory is the peak that Python allocates for the work itself."""
    make = GROWN[name][0]
    _write(make(1))
    case = make(size)
    if what == "memory":
        tracemalloc.start()
    start = time.process_time()
    _write(case)
    return tracemalloc.get_traced_memory()[1] if what == "memory" else time.process_time() - start


def _write(case: cases.Case) -> None:
    rating = whynotch.rate(case, "builtin")
    rating.to_json()
    rating.to_html()


if __name__ == "__main__":
    print(json.dumps(_measured(sys.argv[1], int(sys.argv[2]), sys.argv[3])))
