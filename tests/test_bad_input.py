"""Bad input at the command line: status 2, every problem at once with its line, and no harm to existing output."""

import subprocess
import sys

import pytest
from support import CASES, whynotch_command

FAULTY = """\
issuer: Example Power
methodology: moodys-utilities
facts:
  legislative_underpinnings: Baa2
  regulatory_consistency: Baa
  recovery_timelines: Baa
  rate_sufficiency: Baa
  market_position: Baa
  has_generation: no
  business_risk: standard
  subordination_notches: 4
  cfo_to_debt: 15
years:
  2024:
    cfo_pre_wc: 150
    debt: -1000
    dividends: 50
    capitalization: 2000
"""


@pytest.fixture
def faulty(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.yaml").write_text(FAULTY)
    return "case.yaml"


def test_every_problem_comes_at_once_with_its_line_and_remedy(faulty):
    status, out, err = whynotch_command("rate", faulty)
    assert (status, out) == (2, "")
    wanted = {
        4: "write one of Aaa, Aa, A, Baa",
        6: "Did you mean recovery_timeliness?",
        11: "at most 3",
        12: "15%",
        14: "interest_expense",
        16: "at least 0",
    }
    *problems, count = err.splitlines()
    assert count == "6 problems."
    for problem, (line, words) in zip(problems, wanted.items(), strict=True):
        assert problem.startswith(f"case.yaml:{line}: ") and words in problem


def test_a_failed_run_leaves_earlier_output_alone(faulty, tmp_path):
    (tmp_path / "old.json").write_text("earlier")
    (tmp_path / "folder.md").mkdir()
    assert whynotch_command("rate", faulty, "-o", "old.json", "-o", "new.md").status == 2
    assert whynotch_command("rate", CASES / "utilities-tie.yaml", "-o", "old.json", "-o", "folder.md").status == 2
    assert (tmp_path / "old.json").read_text() == "earlier"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["case.yaml", "folder.md", "old.json"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nowhere.yaml"], "nowhere.yaml"),
        ([CASES], str(CASES)),
        ([CASES / "expected.yaml"], "methodology is missing"),
        ([CASES / "utilities-tie.yaml", "--engine", "fast"], "auto, durable, builtin"),
        ([CASES / "utilities-tie.yaml", "--format", "pdf"], "text, md, html, docx, json"),
        ([CASES / "utilities-tie.yaml", "-o", "out.pdf"], "Cannot tell the format"),
        ([CASES / "utilities-tie.yaml", "--set", "debt"], "--set debt@2024=7000"),
        ([CASES / "utilities-tie.yaml", "--set", "dept=1"], "Did you mean debt?"),
        ([CASES / "utilities-tie.yaml", "--rules", "nowhere"], "rulebook.yaml"),
    ],
)
def test_a_wrong_argument(arguments, words, faulty):
    status, out, err = whynotch_command("rate", *arguments)
    assert (status, out) == (2, "")
    assert words in err


def test_the_case_is_never_written_over(faulty, tmp_path):
    assert whynotch_command("rate", CASES / "utilities-tie.yaml", "-o", "saved.json").status == 0
    status, _, err = whynotch_command("rate", "saved.json", "--set", "market_position=B", "-o", "saved.json")
    assert status == 2 and "the file being read" in err


def test_as_a_process_it_shows_no_traceback(faulty):
    done = subprocess.run([sys.executable, "-m", "whynotch", "rate", faulty], capture_output=True, text=True)
    assert done.returncode == 2
    assert done.stderr.startswith("case.yaml:4: ") and "Traceback" not in done.stderr


def test_an_unknown_key_comes_before_the_lack_that_it_may_cause(faulty, tmp_path):
    (tmp_path / faulty).write_text(FAULTY + "    finance_costs: 50\n")
    *_, cause, lack, _ = whynotch_command("rate", faulty).err.splitlines()
    assert "finance_costs" in cause and "interest_expense" in lack
