"""Prints the tables of docs/performance.md."""

import argparse
import os
import platform
from importlib.metadata import version

from commands import time_commands
from engines import compare

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=5_000, help="utilities for the engines; 0 skips them")
    parser.add_argument("--issuers", type=int, default=100_000, help="the largest portfolio; 0 skips the commands")
    options = parser.parse_args()
    machine = f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}; Python {platform.python_version()}; zen-engine {version('zen-engine')}\n")
    if options.cases:
        compare(options.cases)
    if options.issuers:
        time_commands(options.issuers)
