"""Whatever was released stays: Python names and arguments, commands and flags, record keys, and fact names.

A new public name must be added to public_surface.txt, so that it is deliberate: run this file as a script. No line
of that file may lose a name.
"""

import inspect
import re
from pathlib import Path
from textwrap import wrap

import typer
from typing_extensions import is_typeddict

import whynotch
from whynotch.cli.main import build_app
from whynotch.record import schema
from whynotch.rulebook.library import open_library

PROMISED = Path(__file__).with_name("public_surface.txt")


def python_names():
    yield "whynotch", whynotch.__all__
    for name in whynotch.__all__:
        thing = getattr(whynotch, name)
        if inspect.isclass(thing):
            yield name, [each for each in vars(thing) if not each.startswith("_")]
        else:
            parameters = enumerate(inspect.signature(thing).parameters.values(), 1)
            yield (
                name,
                [each.name if each.kind is each.KEYWORD_ONLY else f"{at}.{each.name}" for at, each in parameters],
            )


def flags(title, command):
    below = getattr(command, "commands", {})
    yield title, [*below, *(flag for each in command.params for flag in each.opts if flag.startswith("-"))]
    for name, each in below.items():
        yield from flags(f"{title} {name}", each)


def surface():
    library = open_library()
    groups = [*python_names(), *flags("command", typer.main.get_command(build_app()))]
    groups += [(f"record {name}", kind.__annotations__) for name, kind in vars(schema).items() if is_typeddict(kind)]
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
