"""Run a rulebook's example cases, and find the rules that none of them fires."""

import os
from collections.abc import Iterator
from typing import Any, NamedTuple

from whynotch.cases.model import ABSENT
from whynotch.cases.reader import read_case
from whynotch.chaining.run import Run, match_rules
from whynotch.exact import Value, exact_text, is_number, round_half_up
from whynotch.fact_id import FactId
from whynotch.language.parse import literal, number_literal
from whynotch.language.printing import constant_text
from whynotch.problems import CaseError, Place, did_you_mean
from whynotch.reading.documents import Document, read_document
from whynotch.reading.folders import files_under
from whynotch.record.build import values_of
from whynotch.rulebook.library import EXAMPLES, Library
from whynotch.rulebook.model import Rulebook
from whynotch.rulebook.spec import Spec, merged

_KEYS = ("say", "case", "with", "set", "expect", "fires", "silent", "refused", "vary", "read", "rows")


class Example(NamedTuple):
    say: str
    place: Place
    case: dict[str, Any]
    changes: dict[str, Any]
    expect: dict[str, Any]
    fires: list[str]
    silent: list[str]
    refused: list[str]


class Trial(NamedTuple):
    faults: list[str]
    fired: set[str]


def examples_of(book: Rulebook) -> Iterator[Example]:
    for path in files_under(book.folder / EXAMPLES, "*.yaml"):
        file = Spec.of(read_document(path))
        file.allow(("base", "examples"))
        for spec in file["examples"].elements():
            spec.allow(_KEYS)
            case = spec["case"].mapping() if "case" in spec else file["base"].mapping() if "base" in file else {}
            case = merged({"issuer": "Example", "methodology": book.name} | case, spec.data.get("with") or {})
            changes, expect = (spec[key].mapping() if key in spec else {} for key in ("set", "expect"))
            lists = map(spec.texts, ("fires", "silent", "refused"))
            example = Example(spec["say"].text(), spec.place, case, changes, expect, *lists)
            if "rows" in spec:
                for given, row in spec["rows"].items():
                    varied, read = {spec["vary"].text(): given}, {spec["read"].text(): row.data}
                    yield example._replace(place=row.place, changes=changes | varied, expect=expect | read)
            elif example.expect or example.fires or example.silent or example.refused:
                yield example
            else:
                spec.fail("This example checks nothing. Add expect, fires, silent, refused or rows.")


def try_example(example: Example, library: Library, engine: str = "builtin") -> Trial:
    fired: set[str] = set()
    try:
        run = match_rules(
            read_case(Document(example.case, example.place.file), library, changes=example.changes), engine
        )
        fired = _fired_rules(run)
        run.raise_problems()
    except CaseError as error:
        said = "\n".join(problem.message for problem in error.problems)
        faults = [f"the refusal does not mention {text!r}: {said}" for text in example.refused if text not in said]
        return Trial(faults if example.refused else [f"it is refused: {said}"], fired)
    values = values_of(run)
    faults = ["it is not refused"] if example.refused else []
    for key, wanted in example.expect.items():
        if not _matches(found := values.get(key, _check_value(run, key)), wanted):
            hint = did_you_mean(key, values) if found is ABSENT else ""
            faults.append(f"{key} is {_written(found)}, not {wanted}.{hint}")
    named = {branch.name for frame in run.plan.frames for rule in frame.book.rules.values() for branch in rule.branches}
    for names, wanted, fault in ((example.fires, True, "does not fire"), (example.silent, False, "fires")):
        for name in names:
            if not any(is_called(each, name) for each in named):
                faults.append(f"there is no rule {name}.{did_you_mean(name, named)}")
            elif any(is_called(each, name) for each in fired) != wanted:
                faults.append(f"{name} {fault}")
    return Trial(faults, fired)


def never_fired(book: Rulebook, fired: set[str]) -> list[str]:
    """The rules, arms and exceptions written in this rulebook's own folder that are not among `fired`."""
    own = [
        branch.name
        for rule in book.rules.values()
        if rule.kind != "condition" and not (rule.parent and rule.sealed)
        for branch in rule.branches
        if branch.basis.place.file.startswith(f"{book.folder}{os.sep}")
    ]
    return [name for name in dict.fromkeys(own) if name not in fired]


def _fired_rules(run: Run) -> set[str]:
    """A check counts only when it has something to say: a refusal that is false, a warning or note that is true."""
    speaks = {"require": False, "scope": False, "warn": True, "note": True}
    steps = [run.plan.steps[index] for index in run.memory.fired if run.plan.steps[index].slot.rule.kind != "condition"]
    return {
        s.branch.name for s in steps if s.slot.rule.kind == "value" or run.value(s.slot) is speaks[s.slot.rule.kind]
    }


def is_called(branch: str, name: str) -> bool:
    """`x` covers its arms and exceptions, and `x/inner` may leave out what lies between."""
    steps, wanted = iter(branch.split("/")), name.split("/")
    return next(steps) == wanted[0] and all(step in steps for step in wanted[1:])


def _check_value(run: Run, key: str) -> Value:
    slot = run.plan.by_id.get(key) or run.plan.by_id.get(str(FactId.parse(key).in_year(run.case.year)))
    return ABSENT if slot is None else run.memory.values[slot.index]


def _matches(found: Value, wanted: Any) -> bool:
    if isinstance(wanted, list):
        return isinstance(found, tuple) and len(found) == len(wanted) and all(map(_matches, found, wanted))
    if not isinstance(wanted, str) or wanted == "absent" or found is ABSENT:
        return found is ABSENT and wanted == "absent"
    if wanted.startswith("about ") and (number := number_literal(wanted[6:])) is not None:
        decimals = len(wanted.partition(".")[2].rstrip("%x")) + 2 * wanted.endswith("%")
        return is_number(found) and round_half_up(found, decimals) == number
    value = wanted if isinstance(found, str) else literal(wanted)
    return type(found) is type(value) and bool(found == value)


def _written(value: Value) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_written, value))}]"
    if is_number(value) and "/" in exact_text(value):
        return f"about {exact_text(round_half_up(value, 6))}"
    return "absent" if value is ABSENT else constant_text(value)
