"""Whole commands, each in a new process: time on the clock, and the peak memory of it and its workers together."""

import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory, TemporaryFile

import psutil
from cases import write_table
from release import ROOT, Environment

COLD_CASES = {  # which the release can read too
    "utility": "tests/cases/utilities-idaho-power-2022.yaml",
    "midstream": "tests/cases/midstream-boardwalk-2009.yaml",
    "minority holding company": "tests/cases/holdco-minority-exhibit4.yaml",
    "S&P utility": "tests/cases/sp-utilities-ppa.yaml",
}
RUNS, LONG_RUNS = 7, 3  # of a short command and of a long one; the median counts
SAMPLE_SECONDS = 0.05

Arguments = list[str | Path]


def time_commands(issuers: int, release: Environment) -> None:
    print("\n| command | seconds | MB | the release: seconds | MB | times its rate |\n|---|---:|---:|---:|---:|---:|")
    with TemporaryDirectory() as folder:
        for title, arguments, runs in _jobs(Path(folder), issuers):
            turns = [(_measure(arguments, None), _measure(arguments, release)) for _ in range(runs)]
            sides = [list(zip(*side, strict=True)) for side in zip(*turns, strict=True)]
            now, then = (median(seconds) for seconds, _ in sides)
            cells = " | ".join(f"{median(seconds):.2f} | {max(memory) / 1e6:,.0f}" for seconds, memory in sides)
            print(f"| {title} | {cells} | {then / now:.2f} |", flush=True)


def _jobs(folder: Path, issuers: int) -> Iterator[tuple[str, Arguments, int]]:
    for title, path in COLD_CASES.items():
        yield f"`rate` to HTML: {title}", ["rate", ROOT / path, "-o", folder / "out.html"], RUNS
    for share, flags in ((1, ["--no-rationales"]), (100, [])):
        count = max(issuers // share, 1)
        table = write_table(folder / "book.csv", count)
        title = f"`portfolio`: {count:,} issuers, {'no' if flags else 'with'} rationales"
        yield title, ["portfolio", table, "-o", folder / f"results-{share}", *flags], LONG_RUNS


def _measure(arguments: Arguments, environment: Environment | None) -> tuple[float, int]:
    """Resident memory is summed over the processes, so what they share is counted more than once."""
    command = [sys.executable, "-m", "whynotch", *arguments]
    with TemporaryFile("w+") as said:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=said, env=environment)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
                process.wait(SAMPLE_SECONDS)
        seconds = time.perf_counter() - start
        if process.wait():
            said.seek(0)
            raise SystemExit(f"whynotch {arguments[0]} failed: {said.read()}")
    return seconds, peak
