"""A case that is written out, as YAML or as a workbook, is read back as the same case."""

import json

import openpyxl
import pytest
import yaml
from blank.filling import cell, load_case
from support import CASES, ROOT, TRICKY, utility

import whynotch
from whynotch.blank.formats import case_file
from whynotch.blank.inputs import Blank
from whynotch.cases.reader import read_case
from whynotch.rulebook.library import open_library

LIBRARY = open_library(None)
SAMPLES = [
    *TRICKY.glob("period-*.yaml"),
    *(ROOT / "examples" / "sp-reconciliation.yaml", CASES / "networks-project.yaml", CASES / "sp-utilities-ppa.yaml"),
]


def written(path, data):
    content = case_file(Blank(LIBRARY, data["methodology"], data=data), path)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def account(case):
    """All that a case says, without where it says it."""
    assert not case.problems
    entries = {
        key: (*entry[3:4], entry.source, entry.reason, entry.overrides, [part[:-1] for part in entry.parts])
        for key, entry in case.entries.items()
    }
    others = {name: (each.reason, each.base, account(each.case)) for name, each in case.alternatives.items()}
    said = (case.committee, case.considerations, case.narrative, case.points_for_review, case.waivers)
    return (
        case.issuer,
        case.as_of,
        case.periods,
        case.window,
        entries,
        others,
        said,
        len(case.peers),
        bool(case.previous),
    )


@pytest.mark.parametrize("ending", ["yaml", "xlsx"])
@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_a_sample_is_read_back(sample, ending, tmp_path):
    path = written(tmp_path / f"case.{ending}", load_case(sample))
    assert account(read_case(path, LIBRARY)) == account(read_case(sample, LIBRARY))


@pytest.mark.parametrize("ending", ["yaml", "xlsx"])
def test_every_key_has_a_place(ending, tmp_path):
    figures = utility()["years"][2024]
    lines = [{"label": "Bonds #2", "value": 0.1 + 0.2, "source": "Page 1"}, {"label": "=Loans", "value": 900}]
    adjustment = {"label": "Pensions", "value": "-12.5", "adjustment": True, "reason": "Funded."}
    data = utility(as_of="2025-11-30", analyst="Utilities desk", average_years=2, previous="last.json")
    data["facts"] |= {"Structural subordination": {"value": 1, "reason": "Debt above."}, "utility_cash_flow_share": 0.2}
    data["years"] = {
        "2022/23": figures | {"debt": {"parts": lines[::-1], "reason": "Restated."}},
        "FY24A": figures | {"debt": {"value": 887.5, "parts": [lines[1], adjustment]}},
        "2025E": figures,
        "2026E": figures | {"dividends": {"value": 60, "source": "Plan"}},
    }
    data |= {
        "overrides": {"cfo_to_debt": {"value": "21%", "reason": "A storm."}},
        "waivers": {"mainly_a_utility": "The rest is being sold."},
        "forward": {
            "years": ["2026E"],
            "facts": {"market_position": "A", "subordination_notches": 0},
            "reason": "Why.",
        },
        "scenarios": {"Worse": {"reason": "So.", "base": "forward", "scale": {"debt@2026": "112.5%", "dividends": 2}}},
        "narrative": {"Profile": "First: line.\n\nSecond.", "My own": "Text"},
        "peers": ["peer.json", "peer.json"],
        "committee": {"rating": "Baa3", "reason": "Fires.", "outlook": "stable", "date": "2025-12-04"},
        "points_for_review": ["One; and more.", "Two."],
    }
    data["committee"] |= {
        "members": ["Chair", "Desk"],
        "previous_rating": "Baa2",
        "considerations": {"liquidity": "Ok"},
    }
    for name in ("last.json", "peer.json"):
        (tmp_path / name).write_text(whynotch.rate(utility(), "builtin").to_json())
    (tmp_path / "own.json").write_text(json.dumps(data))
    path = written(tmp_path / f"case.{ending}", data)
    assert account(read_case(path, LIBRARY)) == account(read_case(tmp_path / "own.json", LIBRARY))


def test_what_is_not_given_is_blank_with_its_criteria(tmp_path):
    data = utility(facts={"market_position": "A"})
    text = written(tmp_path / "case.yaml", data).read_text(encoding="utf-8")
    facts = yaml.safe_load(text)["facts"]
    assert (facts["market_position"], facts["rate_sufficiency"]) == ("A", {"value": None, "reason": None})
    assert text.count("Aaa:") >= 5
    book = openpyxl.load_workbook(written(tmp_path / "case.xlsx", data))
    assert (cell(book, "debt", 2024).value, cell(book, "rate_sufficiency").value) == (1000, None)


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"facts": {"dept": 1}}, "no place for dept"),
        ({"years": {"soon": {"debt": 1}}}, "not a year"),
        ({"years": {2024: {"debt": {"valeu": 1}}}}, "unknown key valeu"),
        ({"years": {2024: {"market_position": "A"}}}, "belongs under facts"),
    ],
)
def test_nothing_is_dropped_from_a_workbook_unsaid(change, says, tmp_path):
    with pytest.raises(whynotch.CaseError, match=says):
        written(tmp_path / "case.xlsx", utility(**change))
