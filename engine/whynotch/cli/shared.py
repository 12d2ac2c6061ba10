"""The arguments and the output that commands share."""

import json
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Annotated

import typer

from whynotch.problems import CaseError
from whynotch.writing import write_files

CaseArgument = Annotated[
    Path,
    typer.Argument(
        metavar="CASE", help="A case (YAML, JSON, xlsx or CSV), a saved record, or a rationale in HTML or Word."
    ),
]
RulesOption = Annotated[list[Path] | None, typer.Option("--rules", metavar="DIR", help="Add your own rulebooks.")]
SetOption = Annotated[
    list[str] | None, typer.Option("--set", metavar="FACT=VALUE", help="A what-if, such as debt@2024=7000.")
]
ScaleOption = Annotated[
    list[str] | None,
    typer.Option(
        "--scale", metavar="FACT=PERCENT", help="A what-if: multiply a figure in every year, as in debt=110%."
    ),
]
OutsideOption = Annotated[bool, typer.Option("--allow-outside", help="Let a case name files outside its own folder.")]
TemplatesOption = Annotated[
    Path | None, typer.Option("--templates", metavar="DIR", help="A house style: your own look and wording.")
]
OutputsOption = Annotated[
    list[Path] | None, typer.Option("-o", "--output", metavar="FILE", help="Write here; the ending gives the format.")
]

_ENDINGS = {".txt": "text", ".markdown": "md", ".htm": "html", ".gv": "dot"}
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def what_if(settings: list[str] | None) -> dict[str, object]:
    """A value in square brackets is a list."""
    changes: dict[str, object] = {}
    for fact, value in _pairs(settings, "--set", "debt@2024=7000").items():
        is_list = value.startswith("[") and value.endswith("]")
        changes[fact] = re.split(r"\s*;\s*|,\s*", value[1:-1].strip()) if is_list else value
    return changes


def scaling(settings: list[str] | None) -> dict[str, str]:
    return _pairs(settings, "--scale", "debt=110%")


def _pairs(settings: list[str] | None, flag: str, example: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for setting in settings or ():
        fact, _, value = (part.strip() for part in setting.partition("="))
        if not (fact and value) or fact in pairs:
            verb = flag.lstrip("-").title()
            raise CaseError(f"Cannot use {flag} {setting}. {verb} each fact once, as in {flag} {example}.")
        pairs[fact] = value
    return pairs


def say(text: str, error: bool = False) -> None:
    """Print. Control characters in users' text could move the cursor or recolour the terminal, so they are shown."""
    stream = sys.stderr if error else sys.stdout
    stream.write(_CONTROLS.sub(lambda found: f"\\u{ord(found[0]):04x}", text.rstrip("\n")) + "\n")


def say_json(text: str) -> None:
    """In ASCII, which PowerShell's `>` cannot damage by reading it in another code page."""
    say(re.sub(r"[^\x00-\x7f]+", lambda found: json.dumps(found[0])[1:-1], text))


def deliver(
    writers: Mapping[str, Callable[[], str | bytes]],
    form: str | None,
    outputs: list[Path] | None,
    inputs: Iterable[Path] = (),
) -> None:
    """Write each output in the format of its ending; with no output, or with `form` too, print.

    The first writer is the default.
    """
    if form is not None and form not in writers:
        raise CaseError(f"There is no format called {form}. Choose one of {', '.join(writers)}.")
    forms = {}
    for path in outputs or ():
        ending = _ENDINGS.get(path.suffix.lower(), path.suffix.lower()[1:])
        forms[path] = ending if ending in writers else form
        if forms[path] is None:
            endings = ", ".join(".txt" if each == "text" else f".{each}" for each in writers)
            raise CaseError(f"Cannot tell the format of {path}. End its name in one of {endings}, or give --format.")
        if any(path.resolve() == each.resolve() for each in inputs):
            raise CaseError(f"{path} is the file being read. Choose another name for the output.")
    printed = form or next(iter(writers))
    text = writers[printed]() if not forms or (form is not None and form not in forms.values()) else None
    if isinstance(text, bytes):
        raise CaseError(f"The format {printed} cannot be printed. Write it to a file with -o NAME.{printed}.")
    write_files({path: writers[str(each)]() for path, each in forms.items()})
    for path in forms:
        say(f"Wrote {path}", error=True)
    if text is not None:
        (say_json if printed == "json" else say)(text)
