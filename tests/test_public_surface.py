"""Whatever was released stays: Python names and arguments, commands and flags, JSON keys, and fact names.

A new public name must be added to public_surface.txt, so that it is deliberate: run this file as a script. No line
of that file may lose a name.
"""

import inspect
import json
import re
from functools import cache
from pathlib import Path
from textwrap import wrap

import pytest
import typer
from support import ROOT, utility
from typing_extensions import is_typeddict

import whynotch
from whynotch.cli.main import build_app
from whynotch.portfolio.results import result_columns
from whynotch.record import schema, summary, totals
from whynotch.rulebook.library import open_library

PROMISED = Path(__file__).with_name("public_surface.txt")


def attributes(thing):
    return [each for each in vars(thing) if not each.startswith("_")]


def arguments(function):
    """One that may be given by position has that position before it."""
    parameters = (each for each in inspect.signature(function).parameters.values() if each.name != "self")
    return [
        each.name if each.kind is each.KEYWORD_ONLY else f"{at}.{each.name}" for at, each in enumerate(parameters, 1)
    ]


def python_names():
    yield "whynotch", whynotch.__all__
    for name in whynotch.__all__:
        thing = getattr(whynotch, name)
        if not inspect.isclass(thing):
            yield name, arguments(thing)
            continue
        yield name, attributes(thing)
        for method in filter(inspect.isfunction, (getattr(thing, each) for each in attributes(thing))):
            yield f"{name}.{method.__name__}", arguments(method)


def results():
    """What callers are handed, though its type is not a public name."""
    rating = whynotch.rate(utility() | {"scenarios": {"Worse": {"reason": "More debt.", "scale": {"debt": "110%"}}}})
    with pytest.raises(whynotch.CaseError) as refused:
        whynotch.rate(utility(), what_if={"debt": -1})
    problem = refused.value.problems[0]
    yield "Rating.alternatives[NAME]", attributes(type(rating.alternatives["Worse"]))
    yield "Answer", attributes(whynotch.why(utility()))
    yield "CaseError", attributes(refused.value)
    yield "CaseError.problems[N]", problem._fields
    yield "CaseError.problems[N].place", problem.place._fields


def json_keys():
    """Of each question's answer, and of the entries in each of its lists."""
    case = ROOT / "examples" / "utilities-idaho-power-2022.yaml"
    answers = [
        ("why", whynotch.why(case, "cfo_to_debt")),
        ("why", whynotch.why(case, "debt", affects=True)),
        ("why-not", whynotch.why_not(case, "Aa3")),
        ("why-not", whynotch.why_not(case, "interest_without_debt")),
        ("headroom", whynotch.headroom(case)),
        ("diff", whynotch.diff(case, what_if={"market_position": "Ba"})),
        ("verify", whynotch.verify(json.loads(whynotch.rate(case).to_json()))),
    ]
    for command, answer in answers:
        yield f"json {command}", answer.data
        for key, entries in answer.data.items():
            if isinstance(entries, list):
                yield f"json {command} {key}", [name for each in entries if isinstance(each, dict) for name in each]
    yield "portfolio columns", result_columns(compared=True, stressed=True)


def flags(title, command):
    below = getattr(command, "commands", {})
    yield title, [*below, *(flag for each in command.params for flag in each.opts if flag.startswith("-"))]
    for name, each in below.items():
        yield from flags(f"{title} {name}", each)


@cache
def surface():
    library = open_library()
    groups = [*python_names(), *results(), *json_keys(), *flags("command", typer.main.get_command(build_app()))]
    kinds = {name: kind for module in (schema, summary, totals) for name, kind in vars(module).items()}
    groups += [(f"record {name}", kind.__annotations__) for name, kind in kinds.items() if is_typeddict(kind)]
    for book in map(library.get, library.names()):
        facts = [name for name, rule in book.rules.items() if rule.kind in ("value", "list", "case", "scope")]
        groups.append((book.name, [name for name in facts if "/" not in name] + list(book.considerations)))
    return {(title, name) for title, names in groups for name in names}


def promised():
    groups = re.findall(r"^(\S.*):\n((?:  .*\n)*)", PROMISED.read_text(encoding="utf-8"), re.MULTILINE)
    return {(title, name) for title, names in groups for name in names.split()}


def test_nothing_that_was_promised_is_gone():
    assert sorted(promised() - surface()) == []


def test_nothing_is_public_by_accident():
    assert sorted(surface() - promised()) == []


if __name__ == "__main__":
    groups = {}
    for title, name in sorted(surface() | promised()):
        groups.setdefault(title, []).append(name)
    lines = [
        line
        for title, names in groups.items()
        for line in (
            f"{title}:",
            *wrap(" ".join(names), 120, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False),
        )
    ]
    PROMISED.write_text("\n".join(lines) + "\n", encoding="utf-8")
