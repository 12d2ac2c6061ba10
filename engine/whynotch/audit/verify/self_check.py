"""Check a record against itself, with no rulebook. Its formulas are interpreted, and never compiled."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from whynotch.audit.verify.findings import Finding
from whynotch.audit.verify.structure import structural_faults
from whynotch.audit.verify.work_budget import Budget, Meter, TooMuchWorkError
from whynotch.exact import Value, is_number, json_value
from whynotch.fact_id import dated
from whynotch.language.display import show
from whynotch.language.evaluate import FAULTS, EvaluationError, evaluate
from whynotch.problems import CaseError
from whynotch.reading.words import fold
from whynotch.record.contents import exact_number
from whynotch.record.schema import Firing
from whynotch.record.view import View

DAMAGE = (*FAULTS, RecursionError, StopIteration)  # what reading a record of the right types but no sense can raise
_MOST_FINDINGS = 1_000


def step_findings(view: View) -> list[Finding]:
    """In the main run and in each alternative."""
    found: list[Finding] = []
    try:
        found += islice(_in_every_run(view), _MOST_FINDINGS)
        if len(found) == _MOST_FINDINGS:
            raise CaseError("The record has too many faults to list.")
    except TooMuchWorkError:
        found.append(
            Finding("damage", "firings", "Its numbers, lists or tables are far larger than any real record's.")
        )
    except CaseError as error:
        found.append(Finding("damage", "", str(error)))
    except DAMAGE:
        found.append(Finding("damage", "", "The record is damaged: one of its values is not of the kind it claims."))
    return found


def alike(one: Any, other: Any) -> bool:
    """Equal, and of one type: to Python, yes is equal to 1."""
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return len(one) == len(other) and all(map(alike, one, other))
    return type(one) is type(other) and bool(one == other)


def called(view: View, key: str) -> str:
    return f"“{view.label(key)}” [{key}]"


def _in_every_run(view: View) -> Iterator[Finding]:
    """An alternative shares most of the main run's steps, whose faults are told once."""
    budget, told = Budget(), set()
    for finding in _in_run(view, budget):
        told.add(finding)
        yield finding
    if not any(each.fatal for each in told):
        for name, other in view.alternatives.items():
            yield from (each._replace(alternative=name) for each in _in_run(other, budget) if each not in told)


def _in_run(view: View, budget: Budget) -> Iterator[Finding]:
    if faults := list(islice(structural_faults(view), _MOST_FINDINGS)):
        yield from (Finding("damage", *each) for each in faults)
    else:
        for findings in (_facts(view), _firings(view, budget), _summary(view), _scorecards(view)):
            yield from findings


def _facts(view: View) -> Iterator[Finding]:
    waived = {test["fact"] for part in view.parts.values() for test in part["scope"] if test["status"] == "waived"}
    waived_rules = {(view.facts[key]["part"], view.facts[key]["name"]) for key in waived if key}
    for key, fact in view.facts.items():
        value = view.value(key)
        if "exact" in fact:
            if not alike(json_value(value), fact["value"]):
                yield Finding("two-values", key, called(view, key), str(fact["value"]), str(json_value(value)))
        elif not all(each is None or isinstance(each, str | bool) for each in _each(value)):
            raise CaseError(f"The record is damaged: {key} has no exact value.")
        refuses = fact["kind"] in ("require", "scope") and value is False
        if refuses and (fact["part"], fact["name"]) not in waived_rules:
            yield Finding("failed-check", key, called(view, key))


def _each(value: Value) -> tuple[Value, ...]:
    return value if isinstance(value, tuple) else (value,)


def _firings(view: View, budget: Budget) -> Iterator[Finding]:
    values = {key: view.value(key) for key in view.facts}
    meter = Meter(values, view.tables, budget)
    for key, firing in view.firings.items():
        for test, truth in firing["conditions"].items():
            if (values[test] is True) is not truth:
                yield Finding("wrong-rule", key, called(view, key), found=called(view, test))
        meter.admit(view.formula(firing))
        yield from _replayed(view, firing, values)


def _replayed(view: View, firing: Firing, values: dict[str, Value]) -> Iterator[Finding]:
    key = firing["fact"]
    recorded, unit = values[key], view.unit(key)
    try:
        found = evaluate(view.formula(firing), values, view.tables)
    except EvaluationError as error:
        yield Finding("no-value", key, called(view, key), show(recorded, unit), str(error))
        return
    if not alike(found, recorded):
        was, now = show(recorded, unit, filter(is_number, [found])), show(found, unit, filter(is_number, [recorded]))
        yield Finding("wrong-value", key, called(view, key), was, now)


def _summary(view: View) -> Iterator[Finding]:
    """The keys that repeat something for convenience."""
    record, top, book = view.record, view.top, view.top["rulebook"]
    expected = {
        "issuer": top["issuer"],
        "methodology": f"{book['id']}-{book['edition']}",
        "outcome": top["outcome"] and view.facts[top["outcome"]]["value"],
        "score": top["score"] and view.facts[top["score"]]["value"],
        "what_if": record["case"].get("what_if") or None,
    }
    for key, value in expected.items():
        if not alike(stated := dict(record)[key], value):
            yield Finding("top", key, key, str(stated), str(value))
    asked = next((value for key, value in record["case"].items() if fold(key) == "methodology"), "")
    if fold(str(asked)) not in (fold(book["id"]), fold(record["methodology"])):
        yield Finding("methodology", "case", stated=record["methodology"], found=str(asked))
    repeated = {key: f["value"] for key, f in view.facts.items() if f["kind"] == "value" and f["origin"] != "shape"}
    for key, value in record["values"].items():
        own = key if key in repeated else dated(key, top["year"])  # a bare name stands for the scored year
        if own in repeated and not alike(value, repeated[own]):
            yield Finding("listed", own, key, str(value), str(repeated[own]))
    for key in (key for key in repeated if key not in record["values"]):
        yield Finding("unlisted", key, key)


def _scorecards(view: View) -> Iterator[Finding]:
    for line in (line for part in view.parts.values() for card in part["scorecards"] for line in card["lines"]):
        points, share = view.value(line["score"]), view.value(line["contribution"])
        if points is not None and share is not None and exact_number(line["weight"]) * points != share:
            yield Finding("weight", line["score"], called(view, line["score"]))
