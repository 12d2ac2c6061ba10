"""Whole commands, each in a new process: time on the clock, and the peak memory of it and its workers together."""

import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from statistics import median
from subprocess import DEVNULL, PIPE
from tempfile import TemporaryDirectory

import psutil
from cases import write_table
from release import ROOT, Environment

COLD_CASES = {  # which the release can read too
    "utility": "tests/cases/utilities-idaho-power-2022.yaml",
    "midstream": "tests/cases/midstream-boardwalk-2009.yaml",
    "minority holding company": "tests/cases/holdco-minority-exhibit4.yaml",
    "S&P utility": "tests/cases/sp-utilities-ppa.yaml",
}
RUNS, LONG_RUNS = 21, 5  # of a short command and of a long one; the median counts
SAMPLE_SECONDS = 0.05

Arguments = list[str | Path]


def time_commands(issuers: int, release: Environment) -> None:
    print("\n| command | seconds | MB | the release: seconds | MB | times its rate |\n|---|---:|---:|---:|---:|---:|")
    with TemporaryDirectory() as folder:
        for title, arguments, runs in _jobs(Path(folder), issuers):
            turns = [(_measure(arguments, None), _measure(arguments, release)) for _ in range(runs)]
            sides = [list(zip(*side, strict=True)) for side in zip(*turns, strict=True)]
            cells = " | ".join(f"{median(seconds):.2f} | {max(memory) / 1e6:,.0f}" for seconds, memory in sides)
            ratios = [then / now for (now, _), (then, _) in turns]
            print(f"| {title} | {cells} | {median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f}) |", flush=True)


def _jobs(folder: Path, issuers: int) -> Iterator[tuple[str, Arguments, int]]:
    for title, path in COLD_CASES.items():
        yield f"`rate` to HTML: {title}", ["rate", ROOT / path, "-o", "out.html"], RUNS
    for share, flags in ((1, ["--no-rationales"]), (100, [])):
        count = max(issuers // share, 1)
        table = write_table(folder / "book.csv", count)
        title = f"`portfolio`: {count:,} issuers, {'no' if flags else 'with'} rationales"
        yield title, ["portfolio", table, "-o", "results", *flags], LONG_RUNS


def _measure(arguments: Arguments, environment: Environment | None) -> tuple[float, int]:
    """In an empty folder, so that neither release has the other's files to replace."""
    command = [sys.executable, "-m", "whynotch", *arguments]
    with TemporaryDirectory() as folder, ThreadPoolExecutor(1) as sampler:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=DEVNULL, stderr=PIPE, env=environment, cwd=folder, text=True)
        peak = sampler.submit(_peak_memory, process)
        _, said = process.communicate()
        seconds = time.perf_counter() - start
    if process.returncode:
        raise SystemExit(f"whynotch {arguments[0]} failed: {said}")
    return seconds, peak.result()


def _peak_memory(process: "subprocess.Popen[str]") -> int:
    """Resident memory is summed over the processes, so what they share is counted more than once."""
    peak = 0
    while process.returncode is None:
        with suppress(psutil.Error):
            first = psutil.Process(process.pid)
            peak = max(peak, sum(each.memory_info().rss for each in (first, *first.children(recursive=True))))
        time.sleep(SAMPLE_SECONDS)
    return peak
