"""Check a record against itself, with no rulebook. Its formulas are interpreted, and never compiled."""

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from whynotch.audit.verify.work_budget import Meter, TooMuchWorkError
from whynotch.exact import Value, is_number, json_value
from whynotch.language.display import show
from whynotch.language.evaluate import FAULTS, EvaluationError, evaluate
from whynotch.problems import CaseError
from whynotch.reading.words import fold
from whynotch.record.schema import Firing, Part
from whynotch.record.view import View, exact_number

DAMAGE = (*FAULTS, RecursionError, StopIteration)  # what reading a record of the right types but no sense can raise
_MOST_FINDINGS = 1_000


class Finding(NamedTuple):
    where: str  # a fact's id, or a path of keys
    message: str
    fatal: bool = False  # nothing more can be read from the record


def step_findings(view: View) -> list[Finding]:
    found: list[Finding] = []
    try:
        found += (Finding(*each, fatal=True) for each in islice(_structure(view), _MOST_FINDINGS))
        if not found:
            for check in (_facts, _firings, _summary, _scorecards):
                found += (Finding(*each) for each in islice(check(view), _MOST_FINDINGS))
        if len(found) >= _MOST_FINDINGS:
            found.append(Finding("", "The record has too many faults to list.", True))
    except TooMuchWorkError:
        found.append(Finding("firings", "Its numbers, lists or tables are far larger than any real record's.", True))
    except CaseError as error:
        found.append(Finding("", str(error), True))
    except DAMAGE:
        found.append(Finding("", "The record is damaged: one of its values is not of the kind it claims.", True))
    return found


def alike(one: Any, other: Any) -> bool:
    """Equal, and of one type: to Python, yes is equal to 1."""
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return len(one) == len(other) and all(map(alike, one, other))
    return type(one) is type(other) and bool(one == other)


def _structure(view: View) -> Iterator[tuple[str, str]]:
    """Every name leads somewhere, and each step comes after those that it needs, so there is no loop."""
    if not view.record["parts"] or view.top["prefix"]:
        yield "parts", "The record does not start with the case itself."
        return
    made = {key for key, fact in view.facts.items() if fact["origin"] != "derived"}
    for firing in view.record["firings"]:
        key, formula = firing["fact"], view.formula(firing)
        if key in made or key not in view.facts:
            yield key, f"There is a step for {key}, which is not a result that the record holds, or has a step already."
        if sorted(formula.found("fact")) != sorted(firing["inputs"]):
            yield key, f"The step for {key} does not list the inputs that its formula reads."
        for lacking in sorted({*firing["inputs"], *firing["conditions"]} - made):
            yield key, f"The step for {key} needs {lacking}, which is neither given nor worked out before it."
        for lacking in (table for table in formula.found("table") if table not in view.tables):
            yield key, f"The step for {key} needs the table {lacking}, which the record does not hold."
        made.add(key)
    for key, fact in view.facts.items():
        if key not in made:
            yield key, f"{key} is said to be worked out, but no step does so."
        if fact["part"] not in view.parts or fact.get("computed", key) not in view.facts:
            yield key, f"{key} points to something that the record does not hold."
    for part in view.record["parts"]:
        for lacking in dict.fromkeys(key for key in _laid_out(part) if key is not None and key not in view.facts):
            yield "parts", f"The layout of the rationale names {lacking}, which the record does not hold."


def _laid_out(part: Part) -> Iterator[str | None]:
    yield from (part["outcome"], part["score"], *part["walk"], *(test["fact"] for test in part["scope"]))
    for card in part["scorecards"]:
        yield card["fact"]
        for line in card["lines"]:
            yield from (line["measure"], line["category"], line["score"], line["contribution"], line["weight_fact"])
    yield from (cell for exhibit in part["exhibits"] for row in exhibit["rows"] for cell in row["cells"])
    for table in part["reconciliations"]:
        yield from (key for column in table["columns"] for key in (column["reported"], column["adjusted"]))
        yield from (key for row in table["rows"] for key in row["cells"].values())


def _facts(view: View) -> Iterator[tuple[str, str]]:
    waived = {test["fact"] for part in view.parts.values() for test in part["scope"] if test["status"] == "waived"}
    waived_rules = {(view.facts[key]["part"], view.facts[key]["name"]) for key in waived if key}
    for key, fact in view.facts.items():
        value = view.value(key)
        if "exact" in fact:
            if not alike(json_value(value), fact["value"]):
                yield (
                    key,
                    f"{_called(view, key)} is written as {fact['value']} in one place "
                    f"and {json_value(value)} in another.",
                )
        elif not all(each is None or isinstance(each, str | bool) for each in _each(value)):
            raise CaseError(f"The record is damaged: {key} has no exact value.")
        refuses = fact["kind"] in ("require", "scope") and value is False
        if refuses and (fact["part"], fact["name"]) not in waived_rules:
            yield key, f"The check {_called(view, key)} failed, so the case would have been refused."


def _each(value: Value) -> tuple[Value, ...]:
    return value if isinstance(value, tuple) else (value,)


def _firings(view: View) -> Iterator[tuple[str, str]]:
    values = {key: view.value(key) for key in view.facts}
    meter = Meter(values, view.tables)
    for key, firing in view.firings.items():
        for test, truth in firing["conditions"].items():
            if (values[test] is True) is not truth:
                yield key, f"The rule used for {_called(view, key)} does not apply: see {_called(view, test)}."
        meter.admit(view.formula(firing))
        if fault := _replayed(view, firing, values):
            yield key, f"{_called(view, key)} is recorded as {fault}."


def _replayed(view: View, firing: Firing, values: dict[str, Value]) -> str:
    recorded, unit = values[firing["fact"]], view.unit(firing["fact"])
    try:
        found = evaluate(view.formula(firing), values, view.tables)
    except EvaluationError as error:
        return f"{show(recorded, unit)}, but its formula has no value: {error}"
    if alike(found, recorded):
        return ""
    was, now = show(recorded, unit, filter(is_number, [found])), show(found, unit, filter(is_number, [recorded]))
    return f"{was}, but its formula and inputs give {now}"


def _summary(view: View) -> Iterator[tuple[str, str]]:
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
            yield key, f"The {key} at the top of the record is {stated}, but the rest of the record gives {value}."
    asked = next((value for key, value in record["case"].items() if fold(key) == "methodology"), "")
    if fold(str(asked)) not in (fold(book["id"]), fold(record["methodology"])):
        yield "case", f"The case asks for {asked}, but the record applies {record['methodology']}."
    repeated = {key: f["value"] for key, f in view.facts.items() if f["kind"] == "value" and f["origin"] != "shape"}
    for key, value in record["values"].items():
        own = key if key in repeated else f"{key}@{top['year']}"  # a bare name stands for the scored year
        if own in repeated and not alike(value, repeated[own]):
            yield own, f"The list of values has {value} for {key}, but the step has {repeated[own]}."
    for key in (key for key in repeated if key not in record["values"]):
        yield key, f"The list of values leaves out {key}."


def _scorecards(view: View) -> Iterator[tuple[str, str]]:
    for line in (line for part in view.parts.values() for card in part["scorecards"] for line in card["lines"]):
        points, share = view.value(line["score"]), view.value(line["contribution"])
        if points is not None and share is not None and exact_number(line["weight"]) * points != share:
            yield line["score"], f"The weight shown for {_called(view, line['score'])} is not the one that was used."


def _called(view: View, key: str) -> str:
    return f"“{view.label(key)}” [{key}]"
