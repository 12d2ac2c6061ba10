"""What there is to discuss in one part of a case, whatever its figures are."""

from collections.abc import Iterator
from typing import NamedTuple

from whynotch.fact_id import COMPUTED, FactId
from whynotch.record.common import by_outline
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.prose.remarks import is_committees, relied_on
from whynotch.report.prose.scoring import Factor, cards_of
from whynotch.report.sections.exhibits import facts_in, worth_showing


class Matter(NamedTuple):
    sections: dict[str, list[str]]  # the facts under each heading
    shown: set[str]  # in a table
    results: set[str]  # all that the outcome and the walk come from
    choices: set[str]  # other than those on a scorecard's line
    speaking: set[str]  # facts whose rules say something of themselves that is worth telling
    remarks_on: dict[str, list[str]]  # by a line's contribution, those that are about that line alone
    figures: set[str]  # working figures


@by_outline
def matter_of(view: View, prefix: str) -> Matter:
    part, sections = view.parts[prefix], dict[str, list[str]]()
    keys = _by_part(view)[prefix]
    for key in keys:
        sections.setdefault(view.fact(key)["section"], []).append(key)
    cards = cards_of(view, part)
    lines = [line for card in cards for line in card.lines]
    in_lines = {key for line in lines for key in (line.measure, *line.grades)}
    scored = view.behind([*(line.contribution for line in lines), *(card.fact for card in cards)])
    shown = {*in_lines, *(card.fact for card in cards), *_tabulated(part)}
    factors = (factor for card in cards for factor in card.factors)
    return Matter(
        sections,
        shown,
        view.behind([*part["walk"], *filter(None, [part["outcome"]])]),
        {key for key in keys if key not in in_lines and _is_a_choice(view, part, key)},
        {key for key in keys if _speaks(view, part, key)},
        dict(each for factor in factors for each in _remarks_on(view, factor, sections.get(factor.title, []))),
        {key for key in keys if key not in scored and key not in shown and _is_a_figure(view, part, key, in_lines)},
    )


@by_outline
def _by_part(view: View) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {prefix: [] for prefix in view.parts}
    for key, fact in view.facts.items():
        if not is_committees(fact):
            found.setdefault(fact["part"], []).append(key)
    return found


def _tabulated(part: Part) -> Iterator[str]:
    yield from (*part["walk"], *(key for each in worth_showing(part) for key in facts_in(each)))
    for each in part["reconciliations"]:
        yield from (key for row in each["rows"] for key in row["cells"].values())
        yield from (key for column in each["columns"] for key in (column["reported"], column["adjusted"]) if key)


def _remarks_on(view: View, factor: Factor, near: list[str]) -> Iterator[tuple[str, list[str]]]:
    behind = [view.behind([line.score, *line.grades]) for line in factor.lines]
    owners = {key: str(FactId.parse(key).owner) for key in near if "say" in view.firings.get(key, ())}
    for line, own in zip(factor.lines, behind, strict=True):
        alone = own.difference(*(each for each in behind if each is not own))
        yield line.contribution, [key for key, owner in owners.items() if key in alone or owner == line.category]


def _speaks(view: View, part: Part, key: str) -> bool:
    """Of earlier years, only exceptions are told. Nor is what a rule gave for a figure that the analyst overrode."""
    firing, fact = view.firings.get(key), view.fact(key)
    if not firing or "say" not in firing or fact["kind"] == "warn" or not relied_on(view, firing):
        return False
    current = fact.get("year", part["year"]) == part["year"]
    return (firing["exception"] or current) and FactId.parse(key).variant != COMPUTED


def _is_a_choice(view: View, part: Part, key: str) -> bool:
    fact = view.fact(key)
    if fact["origin"] == "default":
        return bool(fact.get("judgement")) and key in part["walk"]
    chosen = fact.get("judgement") or "criteria" in fact or "reason" in fact
    current = fact.get("year", part["year"]) == part["year"] and not FactId.parse(key).variant
    return bool(chosen) and current and (fact["origin"] != "derived" or "criteria" in fact)


def _is_a_figure(view: View, part: Part, key: str, in_lines: set[str]) -> bool:
    """A result of the scored year that is more than a step to a ratio, and rests on something that the case gives."""
    fact, firing, name = view.fact(key), view.firings.get(key), FactId.parse(key)
    if not firing or "say" in firing or fact["kind"] != "value" or fact["unit"] == "yes/no":
        return False
    if name.year not in (None, part["year"]) or name != name.owner or str(name.undated) in in_lines:
        return False
    return any(view.fact(each)["origin"] not in ("derived", "shape") for each in view.behind([key]))
