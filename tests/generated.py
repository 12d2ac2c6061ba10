"""Seeded cases for every methodology: the layouts of its own example cases, with their values shaken."""

import random
from functools import cache

from whynotch.audit.rules.examples import examples_of
from whynotch.cases.entries import COMMITTEE
from whynotch.cases.reader import read_case
from whynotch.cases.values import fits
from whynotch.exact import Q, is_number, json_value, round_half_up
from whynotch.problems import CaseError
from whynotch.rulebook.library import open_library
from whynotch.rulebook.model import HOLDINGS

LIBRARY = open_library()
METHODOLOGIES = LIBRARY.ids()


def generated_cases(methodology, each, seed=1):
    """`each` cases in a row for every layout, or for a sample of many. Some are bound to be refused."""
    chance, layouts = random.Random(seed), _layouts(methodology)
    return [_written(case, chance) for case in chance.sample(layouts, min(len(layouts), 80)) for _ in range(each)]


@cache
def _layouts(methodology):
    found = {}
    for example in examples_of(LIBRARY.get(methodology)):
        try:
            case = read_case(example.case, LIBRARY, changes=example.changes)
        except CaseError:
            continue
        if not any(part.problems for _, part in case.parts()):
            found.setdefault(case.shape(), case)
    return list(found.values())


def _written(case, chance):
    data = {"issuer": case.issuer, "methodology": case.book.name, "currency": case.currency, "units": case.units}
    data |= {key: value for key, value in (("year", case.year), ("waivers", case.waivers)) if value}
    for key, entry in case.entries.items():
        rule = entry.rule
        if rule.name.startswith(COMMITTEE):
            continue
        value = _written(case.held[key], chance) if rule.held else _shaken(rule, entry.value, chance)
        if entry.overrides or rule.needs_reason:
            value = {"value": value, "reason": "A reason."}
        elif not rule.held and chance.random() < 0.2:
            value = {"value": value, "source": f"Page {chance.randrange(99)}"}
        if entry.overrides:
            data.setdefault("overrides", {})[key] = value
            continue
        block = data.setdefault("years", {}).setdefault(entry.year, {}) if entry.year else data.setdefault("facts", {})
        if rule.of_list:
            items = (data if rule.of_list == HOLDINGS else block).setdefault(rule.of_list, [])
            items += [{} for _ in range(entry.item - len(items))]
            block = items[entry.item - 1]
        block[rule.key] = value
    return data


def _shaken(rule, value, chance):
    if isinstance(value, tuple):
        return [_shaken(rule, each, chance) for each in value]
    if chance.random() < 0.4:
        if rule.choices:
            value = chance.choice(rule.choices)
        elif isinstance(value, bool):
            value ^= chance.random() < 0.3
        elif is_number(value) and rule.unit.kind != "year":
            moved = round_half_up(value * Q(chance.choice([0, -100, *range(10, 300, 15)]), 100), 3)
            value = moved if fits(rule, moved) else value
    return f"{json_value(value * 100)}%" if rule.unit.kind == "percent" else json_value(value)
