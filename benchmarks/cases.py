"""Generated issuers. A utility has three years of five figures, and six judgements. One seed gives one book."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

JUDGEMENTS = (
    "legislative_underpinnings",
    "regulatory_consistency",
    "recovery_timeliness",
    "rate_sufficiency",
    "market_position",
    "generation_diversity",
)
FIGURES = ("cfo_pre_wc", "interest_expense", "debt", "dividends", "capitalization")
Case = dict[str, Any]


def utilities(count: int, years: int = 3, seed: int = 1) -> Iterator[Case]:
    """Figures have one decimal, as an analyst's do, so they cost more to read than whole numbers would."""
    chance = random.Random(seed)

    def figures() -> dict[str, float]:
        debt = chance.uniform(500, 30_000)
        shares = (
            chance.uniform(0.02, 0.42),
            chance.uniform(0.03, 0.08),
            1,
            chance.uniform(0, 0.12),
            chance.uniform(1.3, 4),
        )
        return {name: round(debt * share, 1) for name, share in zip(FIGURES, shares, strict=True)}

    for number in range(count):
        facts: dict[str, Any] = {
            name: chance.choice(("Aaa", "Aa", "A", "Baa", "Ba", "B", "Caa")) for name in JUDGEMENTS
        }
        facts |= {"has_generation": True, "business_risk": chance.choice(("standard", "low"))}
        yearly = {year: figures() for year in range(2025 - years, 2025)}
        yield {"issuer": f"Utility {number}", "methodology": "moodys-utilities", "facts": facts, "years": yearly}


def with_sources(case: Case) -> Case:
    def sourced(block: dict[str, Any]) -> dict[str, Any]:
        return {name: {"value": value, "source": "Annual report"} for name, value in block.items()}

    return case | {"facts": sourced(case["facts"]), "years": {y: sourced(each) for y, each in case["years"].items()}}


def write_table(path: Path, count: int) -> Path:
    """A portfolio, with a row for each issuer and year."""
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        for number, case in enumerate(utilities(count)):
            if number == 0:
                table.writerow(["issuer", "methodology", "year", *case["facts"], *FIGURES])
            for year, figures in case["years"].items():
                table.writerow([case["issuer"], case["methodology"], year, *case["facts"].values(), *figures.values()])
    return path


def midstream_holder(stakes: int, seed: int = 1) -> Case:
    chance = random.Random(seed)
    usual = {"net_ppe": 12_500, "ebitda": 1_000, "interest_expense": 125, "debt": 4_100, "ffo": 900}
    usual |= {"maintenance_capex": 100, "distributions": 625}

    def stake(number: int) -> dict[str, Any]:
        figures = {name: round(size * chance.uniform(0.8, 1.2), 1) for name, size in usual.items()}
        facts = {"business_profile": "Baa", "financial_policy": "Ba"}
        case = {"issuer": f"Pipeline {number}", "methodology": "moodys-midstream", "facts": facts}
        case |= {"years": {2024: figures}}
        return {"ownership": "35%", "stake_value": 2_000, "distributions_received": 170, "case": case}

    return {
        "issuer": "Holding company",
        "methodology": "moodys-midstream-holdco",
        "facts": {"control": "moderate", "financial_policy": "Ba", "adjusted_opco_profile": "Ba1"},
        "years": {2024: {"debt": 400 * stakes, "interest_expense": 30 * stakes}},
        "holdings": [stake(number) for number in range(stakes)],
        "waivers": {"at_most_three_stakes": "To measure growth."},
    }


def minority_holder(stakes: int) -> Case:
    def stake(case: Case) -> dict[str, Any]:
        latest = case["years"][2024]
        return {"ownership": "30%", "rating": "Baa1", "distributions_received": latest["dividends"] // 4, "case": case}

    return {
        "issuer": "Holding company",
        "methodology": "moodys-minority-holdco",
        "facts": {"influence": "strong", "stability": "high"},
        "years": {2024: {"debt": 800 * stakes, "interest_expense": 36 * stakes, "dividends": 40 * stakes}},
        "holdings": list(map(stake, utilities(stakes, years=1))),
        "waivers": {"at_most_two_stakes": "To measure growth."},
    }


def with_ppas(count: int) -> Case:
    case = next(utilities(1))
    case["facts"]["ppas"] = [{"method": "annual_times_six", "annual_payment": 1 + at / 10} for at in range(count)]
    return case


def with_parts(count: int) -> Case:
    """The last part of each figure is an adjustment, so the case is also rated on reported figures."""

    def built_up(total: float) -> dict[str, Any]:
        parts = [{"label": f"Line {at}", "value": round(total / count, 1), "source": "Accounts"} for at in range(count)]
        parts[-1] |= {"adjustment": count > 1, "reason": "To measure growth."}
        return {"parts": parts}

    case = next(utilities(1))
    return case | {"years": {y: {name: built_up(v) for name, v in each.items()} for y, each in case["years"].items()}}


def with_scenarios(count: int) -> Case:
    scenarios = {f"Case {at}": {"reason": "Less cash.", "scale": {"cfo_pre_wc": f"{99 - at}%"}} for at in range(count)}
    return next(utilities(1)) | {"scenarios": scenarios}
