"""Records of one outline share text, yet each is the record that it would have been alone."""

import json

import pytest
from support import CASES, trial_case, utility, write_rulebook

import whynotch
from whynotch.record.outline import outline_of
from whynotch.record.saving import digest_of

FIGURES = utility()["years"][2024]
ALIKE = [
    utility(),
    utility(issuer='Société "Ω" \\ {x}', analyst="Desk"),
    utility(years={"FY24": FIGURES | {"cfo_pre_wc": 1e-7}}),
    utility(years={2024: FIGURES | {"debt": {"value": 990.5, "source": "Page 1 – é"}}}),
    utility(years={2024: FIGURES | {"debt": {"value": 1e17, "reason": "A reason."}}}),
    utility(years={2024: FIGURES | {"debt": 0}}),
    utility(narrative={"Profile": "Words."}),
    utility(committee={"rating": "Baa2", "considerations": {"liquidity": "Ample."}}),
    utility(committee={"rating": "Baa2", "considerations": {"liquidity": "Tight."}}),
]


def alone(case, **options):
    outline_of.cache_clear()
    return whynotch.rate(case, "builtin", **options).to_json()


def test_nothing_passes_from_one_record_to_the_next():
    together = [whynotch.rate(case, "builtin").to_json() for case in ALIKE * 2]
    assert together == [alone(case) for case in ALIKE] * 2
    assert len(set(together)) == len(ALIKE)


def test_each_keeps_its_own_items_names_and_lists(tmp_path):
    rules = """
        inputs:
          plants:
            label: Plants
            fields:
              name: {label: Name, unit: text}
              flows: {label: Flows, unit: number, series: yes}
        """
    write_rulebook(tmp_path, rules)
    for name, flows in (("North", [1, 2.5]), ("South", [3]), ("South", [4])):
        record = json.loads(
            whynotch.rate(trial_case(plants=[{"name": name, "flows": flows}]), rules=tmp_path).to_json()
        )
        assert {key: record["facts"]["plants[1].flows"][key] for key in ("item", "value")} == {
            "item": name,
            "value": flows,
        }


@pytest.mark.parametrize("case", [*ALIKE, CASES / "holdco-minority-exhibit4.yaml", CASES / "sp-tower-agreement.yaml"])
def test_the_digest_is_that_of_the_text(case):
    record = json.loads(whynotch.rate(case, "builtin").to_json())
    assert record["digest"] == digest_of(record)
