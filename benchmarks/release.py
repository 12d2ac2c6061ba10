"""An earlier release, taken from git, to run beside this checkout with the same Python and libraries."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
Environment = dict[str, str]


def installed(commit: str, folder: Path) -> Environment:
    """The environment in which `import whynotch` finds that release."""
    source, site = folder / "source", folder / "site"
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, source], check=True)
    subprocess.run(["git", "-C", source, "checkout", "--quiet", commit], check=True)
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", site, source]
    subprocess.run(pip, check=True, capture_output=True)
    environment = {**os.environ, "PYTHONPATH": str(site)}
    where = [sys.executable, "-c", "import whynotch; print(whynotch.__file__)"]
    if not subprocess.check_output(where, env=environment, text=True).startswith(str(site)):
        raise SystemExit(f"This checkout hides release {commit}, so the two cannot be compared.")
    return environment
