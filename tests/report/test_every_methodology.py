"""Odd cases from every rulebook's examples give sound documents."""

import json
import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest
from support import ROOT, trial_case, write_rulebook

import whynotch
from whynotch.audit.rules.examples import examples_of
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain
from whynotch.record.rated import Rated
from whynotch.report.forms.seal import page_faults
from whynotch.report.markup import anchor
from whynotch.rulebook.library import open_library

LIBRARY = open_library()
METHODOLOGIES = sorted(path.parent for path in (ROOT / "rules").rglob("rulebook.yaml"))
PER_RULEBOOK = int(os.environ.get("WHYNOTCH_SWEEP", "6"))


def check(rating):
    html, markdown, text = rating.to_html(), rating.to_markdown(), rating.to_text()
    assert page_faults(html) == []
    body = html.split("<body>")[1].split("<script")[0]
    places = Counter(re.findall(r' id="([^"]+)"', body))
    assert max(places.values()) == 1
    assert set(re.findall(r'href="#([^"]+)"', body)) <= set(places)
    facts = json.loads(rating.to_json())["facts"]
    assert {anchor(key) for key, fact in facts.items() if fact["kind"] not in ("condition", "shape")} <= set(places)
    assert max(map(len, text.splitlines())) <= 100
    for document in (markdown, text):
        assert not re.findall(
            r".{0,30}(?:[\x00-\x09]|\bNone\b(?![. ])|\bTrue\b|mpq|\{\w|[^.]\.\.(?!\.)| [,.] |\(\))", document
        )
    for table in re.findall(r"(?:^\|.*\n)+", markdown, re.MULTILINE):
        assert len({len(re.findall(r"(?<!\\)\|", line)) for line in table.splitlines()}) == 1


@pytest.mark.parametrize("folder", METHODOLOGIES, ids=lambda folder: f"{folder.parent.name}-{folder.name}")
def test_examples(folder):
    book = LIBRARY.get(f"{folder.parent.name}-{folder.name}")
    examples = list({example.say: example for example in examples_of(book) if not example.refused}.values())
    rendered = 0
    for example in examples[:: max(len(examples) // PER_RULEBOOK, 1)]:
        try:
            run = chain(read_case(example.case, LIBRARY, changes=example.changes), "builtin")
        except whynotch.CaseError:
            continue  # an example may give only the inputs of the rule that it tests
        check(whynotch.Rating(Rated.of(run)))
        rendered += 1
    assert rendered


@pytest.mark.parametrize("name", ["three-stakes", "busy-utility", "sp-reconciliation", "holdco-minority-exhibit3"])
def test_large_and_sparse_cases(rated, name):
    check(rated(name))


def test_a_rulebook_with_no_outcome_scorecard_or_sections(tmp_path):
    rules = """
    section: Sums
    inputs:
      x: {label: Width, unit: number}
    rules:
      y: {label: Double width, unit: number, value: 2 * x, cite: Page 1, required: yes}
    """
    rating = whynotch.rate(trial_case(x=21), rules=write_rulebook(tmp_path, rules))
    check(rating)
    assert "Double width: 42" in rating.to_text()


def test_another_process_writes_the_same_page_without_networkx(rated):
    script = (
        "import sys, whynotch; page = whynotch.rate(sys.argv[1], 'builtin').to_html();"
        "assert 'networkx' not in sys.modules; sys.stdout.buffer.write(page.encode())"
    )
    command = [sys.executable, "-c", script, Path(__file__).parent / "cases" / "three-stakes.yaml"]
    page = subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": "7"}, capture_output=True, check=True).stdout
    assert page.decode() == rated("three-stakes").to_html()


def test_the_sample_in_the_docs_is_current(rated):
    sample = (ROOT / "docs" / "sample-rationale.md").read_text(encoding="utf-8")
    assert sample == rated("utilities-idaho-power-2022").to_markdown(), (
        "Write it again: whynotch rate examples/utilities-idaho-power-2022.yaml -o docs/sample-rationale.md"
    )
