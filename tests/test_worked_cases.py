"""The sources' worked examples and some real filings, against values that were worked out apart from the product."""

import json
from decimal import ROUND_HALF_UP, Decimal

import pytest
import yaml
from support import CASES, ENGINES, whynotch_command

EXPECTED = yaml.safe_load((CASES / "expected.yaml").read_text(encoding="utf-8"))


def as_precise_as(found, wanted):
    if isinstance(found, int | float):
        return str(Decimal(str(found)).quantize(Decimal(wanted), ROUND_HALF_UP))
    return found


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("name", EXPECTED)
def test_case(name, engine):
    wanted = EXPECTED[name]
    status, out, err = whynotch_command("rate", CASES / f"{name}.yaml", "--format", "json", "--engine", engine)
    if "refused" in wanted:
        assert (status, out) == (2, "")
        assert wanted["refused"] in err
    else:
        assert status == 0, err
        record = json.loads(out)
        found = record["values"] | {"outcome": record["outcome"], "score": record["score"]}
        assert {key: as_precise_as(found[key], value) for key, value in wanted.items()} == wanted


def test_every_case_file_has_expected_values():
    assert {path.stem for path in CASES.glob("*.yaml")} == {*EXPECTED, "expected"}
