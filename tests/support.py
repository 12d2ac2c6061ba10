"""What many tests share: the sample cases, the command line run in this process, and throw-away rulebooks."""

import hashlib
import io
import json
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import pytest

from whynotch.chaining.run import durable_matcher
from whynotch.cli.main import main

ROOT = Path(__file__).parents[1]
CASES = ROOT / "tests" / "cases"
TRICKY = CASES / "tricky"  # combinations, odd input, periods, and firms' own rulebooks

needs_durable = pytest.mark.skipif(durable_matcher() is None, reason="durable-rules is not installed")
ENGINES = ["builtin", pytest.param("durable", marks=needs_durable)]


class Finished(NamedTuple):
    status: int
    out: str
    err: str


def whynotch_command(*arguments):
    out, err, status = io.StringIO(), io.StringIO(), 0
    with redirect_stdout(out), redirect_stderr(err):
        try:
            main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code or 0
    return Finished(status, out.getvalue(), err.getvalue())


def resealed(record):
    """As docs/record.md tells anyone to."""
    content = {key: value for key, value in record.items() if key != "digest"}
    text = json.dumps(content, sort_keys=True, separators=(",", ":"))
    return content | {"digest": "sha256:" + hashlib.sha256(text.encode()).hexdigest()}


def said(answer):
    return " ".join(answer.to_text().split())


def write_rulebook(folder, rules, manifest=""):
    """A rulebook called `trial`, whose one rule file is rules.yaml."""
    head = "format: 1\nid: trial\nedition: 1\ntitle: Trial\nsource: A test\ndocument: Trial\n"
    (folder / "rulebook.yaml").write_text(head + dedent(manifest), encoding="utf-8")
    (folder / "rules.yaml").write_text(dedent(rules).lstrip("\n"), encoding="utf-8")
    return folder


def trial_case(**facts):
    return {"issuer": "Example", "methodology": "trial", "facts": facts}


def utility(**changes):
    """Every judgement is Baa, and so is every ratio: cover 4x, CFO/debt 15%, less dividends 10%, gearing 50%."""
    judgements = ("legislative_underpinnings", "regulatory_consistency", "recovery_timeliness", "rate_sufficiency")
    facts = dict.fromkeys((*judgements, "market_position"), "Baa")
    facts |= {"has_generation": False, "business_risk": "standard"}
    figures = {"cfo_pre_wc": 150, "interest_expense": 50, "debt": 1000, "dividends": 50, "capitalization": 2000}
    return {
        "issuer": "Example Power",
        "methodology": "moodys-utilities",
        "facts": facts,
        "years": {2024: figures},
    } | changes
