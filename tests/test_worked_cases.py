"""Worked examples, real filings and tricky inputs, against values that were worked out apart from the product.

In each expected.yaml, a number is compared to the decimals shown, and `forward.outcome` reads an alternative. `refused`
is text in a refusal; `says` and `never_says`, text in the rationale; `rules`, a folder of rulebooks.
"""

import json
from decimal import ROUND_HALF_UP, Decimal

import pytest
import yaml
from support import CASES, ENGINES, TRICKY, whynotch_command

DIRECTIONS = ("rules", "refused", "says", "never_says")
EXPECTED = {
    next(folder.glob(f"{name}.*")): wanted
    for folder in (CASES, TRICKY)
    for name, wanted in yaml.safe_load((folder / "expected.yaml").read_text(encoding="utf-8")).items()
}


def as_precise_as(found, wanted):
    if isinstance(found, int | float):
        return str(Decimal(str(found)).quantize(Decimal(wanted), ROUND_HALF_UP))
    return found


def results(run):
    found = run["values"] | {"outcome": run["outcome"], "score": run["score"]}
    for name, other in run.get("alternatives", {}).items():
        found |= {f"{name}.{key}": value for key, value in results(other).items()}
    return found


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.stem)
def test_case(path, engine):
    wanted = EXPECTED[path]
    command = ["rate", path, "--engine", engine, *(["--rules", TRICKY / wanted["rules"]] if "rules" in wanted else [])]
    status, out, err = whynotch_command(*command, "--format", "json")
    if "refused" in wanted:
        assert (status, out) == (2, "")
        assert wanted["refused"].lower() in err.replace(str(path), "").lower()
        return
    assert status == 0, err
    found, figures = results(json.loads(out)), {key: each for key, each in wanted.items() if key not in DIRECTIONS}
    assert {key: as_precise_as(found[key], value) for key, value in figures.items()} == figures
    if wanted.keys() & {"says", "never_says"}:
        text = " ".join(whynotch_command(*command).out.lower().split())
        assert text and wanted.get("says", "").lower() in text
        assert "never_says" not in wanted or wanted["never_says"] not in text


def test_every_case_file_has_expected_values():
    files = {
        path for folder in (CASES, TRICKY) for ending in ("yaml", "csv", "xlsx") for path in folder.glob(f"*.{ending}")
    }
    assert {path for path in files if path.stem != "expected"} == set(EXPECTED)
