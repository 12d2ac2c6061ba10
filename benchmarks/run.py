"""Prints the tables of docs/performance.md."""

import argparse
import os
import platform
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from commands import time_commands
from engines import compare
from growth import compare_sizes
from release import installed
from workbench import time_edits

TABLES = ("engines", "commands", "growth", "workbench")

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=TABLES, action="append", help="a table to print; default: all")
    parser.add_argument("--cases", type=int, default=5_000, help="utilities for the engines")
    parser.add_argument("--issuers", type=int, default=100_000, help="the largest portfolio")
    parser.add_argument("--release", default="67bd328", metavar="COMMIT", help="the release to run beside this one")
    options = parser.parse_args()
    tables = options.only or TABLES
    machine = f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}; Python {platform.python_version()}; zen-engine {version('zen-engine')}\n")
    with TemporaryDirectory() as folder:
        release = installed(options.release, Path(folder))
        if "engines" in tables:
            compare(options.cases, release)
        if "commands" in tables:
            time_commands(options.issuers, release)
    if "growth" in tables:
        compare_sizes()
    if "workbench" in tables:
        time_edits()
