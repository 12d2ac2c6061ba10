"""Whole commands, each in a new process: time on the clock, and the peak memory of it and its workers together."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory, TemporaryFile

import psutil
from cases import holding_company, utilities, write_table

ROOT = Path(__file__).parents[1]
COLD_CASES = {
    "utility": "examples/utilities-idaho-power-2022.yaml",
    "midstream": "examples/midstream-boardwalk-2009.yaml",
    "minority holding company": "tests/cases/holdco-minority-exhibit4.yaml",
    "S&P utility": "examples/sp-reconciliation.yaml",
}
RUNS = 5  # of a short command, whose median counts
SAMPLE_SECONDS = 0.05

Job = tuple[str, list[str | Path], int]  # a title, the arguments, and how many runs


def time_commands(issuers: int) -> None:
    print("\n| command | seconds | MB |\n|---|---:|---:|")
    with TemporaryDirectory() as folder:
        for title, arguments, runs in _jobs(Path(folder), issuers):
            seconds, memory = zip(*(_measure(arguments) for _ in range(runs)), strict=True)
            print(f"| {title} | {median(seconds):.2f} | {max(memory) / 1e6:,.0f} |", flush=True)


def _jobs(folder: Path, issuers: int) -> Iterator[Job]:
    page = folder / "out.html"
    for title, path in COLD_CASES.items():
        yield f"`rate` to HTML: {title}", ["rate", ROOT / path, "-o", page], RUNS
    grown = {f"{years} years": next(utilities(1, years)) for years in (10, 100)}
    grown |= {f"{stakes} stakes": holding_company(stakes) for stakes in (3, 30)}
    for title, case in grown.items():
        (folder / "case.json").write_text(json.dumps(case), encoding="utf-8")
        yield f"`rate` to HTML: {title}", ["rate", folder / "case.json", "-o", page], RUNS
    for share, flags in ((10, ["--no-rationales"]), (1, ["--no-rationales"]), (1000, []), (100, [])):
        count = max(issuers // share, 1)
        table = write_table(folder / "book.csv", count)
        title = f"`portfolio`: {count:,} issuers, {'no' if flags else 'with'} rationales"
        yield title, ["portfolio", table, "-o", folder / f"results-{share}", *flags], 1


def _measure(arguments: list[str | Path]) -> tuple[float, int]:
    """Resident memory is summed over the processes, so what they share is counted more than once."""
    with TemporaryFile("w+") as said:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen([sys.executable, "-m", "whynotch", *arguments], stdout=subprocess.DEVNULL, stderr=said)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
                process.wait(SAMPLE_SECONDS)
        seconds = time.perf_counter() - start
        if process.wait():
            said.seek(0)
            raise SystemExit(f"whynotch {arguments[0]} failed: {said.read()}")
    return seconds, peak
