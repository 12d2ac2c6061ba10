"""What can be moved to see whether the outcome follows."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from whynotch.cases.entries import COMMITTEE
from whynotch.chaining.plan import Plan, Slot, Step
from whynotch.chaining.run import Run, goals
from whynotch.exact import Number, is_number
from whynotch.fact_id import FactId
from whynotch.record.common import by_outline
from whynotch.record.view import View
from whynotch.rulebook.model import HOLDINGS

Kind = Literal["sustained", "ratio", "judgement", "input"]
_MOST_ITEMS = 10  # of a list, for which one field is tested: each test reworks the sum of them all
_MOST_HOLDINGS = 3  # and here, the scorecard of each


class Lever(NamedTuple):
    """A `sustained` lever is a factor on every one of `scaled`. Any other is the value of `fact` itself."""

    fact: str  # for a sustained lever, the latest of its years
    kind: Kind
    position: int = 0  # from 1, for one number of a series
    scaled: tuple[str, ...] = ()


@by_outline
def measures_of(view: View, plan: Plan) -> list[str]:
    """The ratios of the case's own scorecard that could be stated in place of their inputs."""
    lines = [line for card in view.top["scorecards"] for line in card["lines"]]
    numeric = [key for line in lines if (key := line["measure"]) and view.facts[key]["unit"] != "symbol"]
    return [key for key in dict.fromkeys(numeric) if not plan.by_id[key].rule.sealed]


def is_scored(view: View, key: str) -> bool:
    """Not if it is undefined; nor if it is negative and scored by an exception: it cannot rise through zero."""
    firings, value = view.firings, view.value(key)
    lines = (line for card in view.top["scorecards"] for line in card["lines"] if line["measure"] == key)
    scoring = (firings[each] for line in lines for each in (line["category"], line["score"]) if each in firings)
    return is_number(value) and not (key in firings and value < 0 and any(each["exception"] for each in scoring))


def sustained_levers(run: Run) -> list[Lever]:
    """Each money input that runs over years: one given year by year, or as a series. Zero cannot be scaled."""
    years: dict[str, list[Slot]] = {}
    for key, entry in run.case.entries.items():
        rule, slot = entry.rule, run.plan.by_id.get(key)
        runs_on = (rule.yearly or rule.series) and rule.unit.kind == "money" and not rule.of_list
        if slot and runs_on and rule.is_input and not entry.overrides and not _is_worked_out(slot):
            years.setdefault(rule.name, []).append(slot)
    levers, so_far = [], [year for year in run.case.years if year <= run.case.year]
    for slots in (years[name] for name in run.case.book.rules if name in years):
        slots.sort(key=lambda slot: slot.spot.year or 0)
        scored = [slot for slot in slots if slot.spot.year is None or slot.spot.year in so_far]
        if any(any(value) if isinstance(value, tuple) else value for value in map(run.value, scored)):
            levers.append(Lever(scored[-1].id, "sustained", scaled=tuple(slot.id for slot in scored)))
    return levers


def _is_worked_out(slot: Slot) -> bool:
    """From other inputs, by a rule with which the stated figure only has to agree."""
    return any(step.branch in slot.rule.branches for step in slot.steps)


def reaching(plan: Plan) -> set[Slot]:
    """The outcome, and all that it could be made from."""
    return plan.before(filter(None, plan.prepared(goals)[:1]))


def stated_levers(view: View, plan: Plan) -> Iterator[Lever]:
    """The judgements and inputs, one value at a time. A held company's are not the holder's to move."""
    for key, kind in _stated(view, plan):
        value, slot = view.value(key), plan.by_id[key]
        if kind == "judgement":
            if isinstance(value, str | bool) or is_number(value):
                yield Lever(key, kind)
        elif isinstance(value, tuple):
            yield from (Lever(key, kind, position) for position in range(1, len(value) + 1))
        elif is_number(value) or (slot in plan.prepared(tested) and (slot.rule.choices or isinstance(value, bool))):
            yield Lever(key, kind)


@by_outline
def _stated(view: View, plan: Plan) -> list[tuple[str, Kind]]:
    found: list[tuple[str, Kind]] = []
    measures, reached = measures_of(view, plan), plan.prepared(reaching)
    for key, fact in view.facts.items():
        slot = plan.by_id[key]
        rule, stated = slot.rule, fact["origin"] in ("given", "supplied", "override") or slot.entry == key
        if fact["part"] or key in measures or rule.name.startswith(COMMITTEE):
            continue
        if _is_worked_out(slot) or slot.fact.variant:
            continue
        if (stated or fact["origin"] == "default") and (rule.judgement or rule.scale) and slot in reached:
            found.append((key, "judgement"))
        elif stated and fact["unit"] != "year":
            found.append((key, "input"))
    return found


def within_limit(view: View, levers: list[Lever]) -> list[Lever]:
    """Of a field that a long list repeats, the items with the largest values; or the first, if it is no number."""

    def size(key: str) -> Number:
        value = view.value(key)
        return sum(abs(each) for each in (value if isinstance(value, tuple) else [value]) if is_number(each))

    fields: dict[FactId, dict[str, None]] = {}
    for lever in (lever for lever in levers if view.id(lever.fact).of_list):
        fields.setdefault(view.id(lever.fact)._replace(item=0), {})[lever.fact] = None
    largest = (sorted(keys, key=size, reverse=True)[: _most(field.of_list)] for field, keys in fields.items())
    kept = {key for keys in largest for key in keys}
    return [lever for lever in levers if lever.fact in kept or not view.id(lever.fact).of_list]


def has_long_list(run: Run) -> bool:
    """If so, only some of its items are tested one at a time."""
    return any(size > _most(FactId.parse(key).name) for key, size in run.case.sizes.items())


def _most(of_list: str) -> int:
    return _MOST_HOLDINGS if of_list == HOLDINGS else _MOST_ITEMS


def knock_outs(plan: Plan) -> list[Step]:
    """Exceptions that fix the outcome, or a symbol on the way to it, whatever the score."""
    outcome, score = plan.prepared(goals)
    fixing = (step for step in plan.steps if step.branch.exception and not step.reads and outcome)
    walk = plan.frames[0].book.manifest.walk
    return [step for step in fixing if step.slot in (outcome, score) or (step.slot.id in walk and step.slot.rule.scale)]


def tested(plan: Plan) -> set[Slot]:
    """All that the knock-outs' tests could be made from."""
    return plan.before(test for step in knock_outs(plan) for test, _ in step.guards)


def holding_knock_outs(run: Run) -> list[Step]:
    fired = (run.plan.steps[index] for index in run.memory.fired)
    candidates = {(step.slot, step.branch.name) for step in knock_outs(run.plan)}
    return [step for step in fired if (step.slot, step.branch.name) in candidates]
