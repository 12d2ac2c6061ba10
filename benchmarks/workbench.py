"""An edit in the workbench: from the request to the new outcome, scorecard and triggers, over HTTP."""

import json
import re
import subprocess
import sys
import time
from contextlib import closing
from functools import partial
from html import unescape
from http.client import HTTPConnection
from pathlib import Path
from shutil import copytree
from statistics import median
from tempfile import TemporaryDirectory
from urllib.parse import urlencode, urlsplit

ROOT = Path(__file__).parents[1]
EDITS = 30
WINDOWS = range(4, 14)  # each gives the case a new shape, as filling an empty field does, and so needs a new plan
# Each case with its target in milliseconds, and a figure to type.
CASES = {
    "a utility": ("examples/utilities-idaho-power-2022.yaml", 100, "2022", "dividends", 110),
    "a utility with forecasts, scenarios and peers": (
        "examples/committee-paper/larkfield.yaml",
        100,
        "2025",
        "dividends",
        420,
    ),
    "a midstream holder": ("tests/cases/holdco-midstream-appendix-b.yaml", 300, "2024", "debt", 400),
    "a minority holder": ("tests/cases/holdco-minority-exhibit4.yaml", 300, "2024", "debt", 2000),
    "an S&P utility": ("examples/sp-reconciliation.yaml", 300, "2024", "dividends", 280),
}


def time_edits() -> None:
    print("\n| an edit to | median, ms | slowest, ms | new shape, median, ms | target, ms |")
    print("|---|---:|---:|---:|---:|")
    with TemporaryDirectory() as folder:
        for name in ("examples", "tests/cases"):
            copytree(ROOT / name, Path(folder, name))
        command = [sys.executable, "-m", "whynotch", "serve", folder, "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                address = urlsplit(server.stdout.readline().strip())
                with closing(HTTPConnection(address.netloc)) as connection:
                    for name, (file, target, year, fact, start) in CASES.items():
                        timed = partial(_times, connection, address.query.removeprefix("token="), file)
                        typed = timed(["years", year, fact], range(start, start + EDITS + 1))
                        reshaped = timed(["average_years"], WINDOWS)
                        cells = f"{median(typed):.0f} | {max(typed):.0f} | {median(reshaped):.0f} | {target}"
                        print(f"| {name} | {cells} |", flush=True)
            finally:
                server.terminate()


def _times(connection: HTTPConnection, token: str, file: str, path: list[str], values: range) -> list[float]:
    """Each edit has a value of its own. The first request, which opens the case, is not timed."""
    connection.request("GET", f"/{token}/case?{urlencode({'file': file})}")
    draft = json.loads(unescape(re.search(r'data-draft="([^"]*)"', connection.getresponse().read().decode())[1]))
    times = []
    for value in values:
        edits = [{"do": "set", "path": path, "value": str(value)}]
        began = time.perf_counter()
        connection.request("POST", f"/{token}/edit", json.dumps(draft | {"edits": edits}).encode())
        answer = json.load(connection.getresponse())
        times.append(1000 * (time.perf_counter() - began))
        assert answer["ready"], answer
    return times[1:]


if __name__ == "__main__":
    time_edits()
