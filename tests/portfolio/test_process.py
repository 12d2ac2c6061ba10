"""The command as a process: on a terminal, and stopped part-way."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest
from portfolio.books import row, run, write_table

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


def command(path, *options):
    return [sys.executable, "-m", "whynotch", "portfolio", path, "-o", path.parent / "out", *options]


def visible(folder):
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path: path.read_bytes() for path in paths if not path.relative_to(folder).parts[0].startswith(".")}


@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_a_stopped_run_leaves_the_earlier_results_as_they_were(tmp_path, stop):
    out = tmp_path / "out"
    run(write_table(tmp_path / "book.csv", [row("No. 0")]), rationales=True)
    before = visible(out)
    path = write_table(tmp_path / "book.csv", [row(f"No. {n}", debt=1001) for n in range(3000)])
    process = subprocess.Popen(
        command(path, "--jobs", "2"),
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a test run in the background ignores it
    )
    while process.poll() is None and not any(out.glob(".*/issuers/*")):
        time.sleep(0.05)
    (os.killpg if stop == "SIGINT" else os.kill)(process.pid, getattr(signal, stop))  # Ctrl-C reaches the workers too
    _, err = process.communicate(timeout=300)  # the pipe closes only once every worker has gone
    assert process.returncode not in (0, 1) and b"Traceback" not in err
    assert visible(out) == before
    assert stop == "SIGKILL" or not any(out.glob(".*"))


def test_a_terminal_gets_a_progress_bar(tmp_path):
    path, (ours, theirs) = write_table(tmp_path / "book.csv", [row("A"), row("B")]), os.openpty()
    process = subprocess.Popen(command(path, "--no-rationales"), stderr=theirs, env=os.environ | {"TERM": "xterm"})
    os.close(theirs)
    shown = b""
    with suppress(OSError), open(ours, "rb", buffering=0) as terminal:
        while chunk := terminal.read(4096):
            shown += chunk
    assert process.wait() == 0 and b"Rating" in shown and b"2/2" in shown
    assert run(path).err == ""
