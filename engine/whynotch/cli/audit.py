"""`whynotch why`, `why-not`, `headroom`, `diff` and `verify`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import whynotch
from whynotch.cli.shared import CaseArgument, OutputsOption, OutsideOption, RulesOption, SetOption, deliver, what_if

if TYPE_CHECKING:
    from whynotch.audit.answer import Answer

FormatOption = Annotated[str | None, typer.Option("--format", metavar="FORMAT", help="text or json.")]


def reply(answer: "Answer", form: str | None, outputs: list[Path] | None, *inputs: Path) -> None:
    deliver({"text": answer.to_text, "json": answer.to_json}, form, outputs, inputs)
    if not answer.ok:
        raise typer.Exit(1)


def why(
    case: CaseArgument,
    fact: Annotated[
        str | None, typer.Argument(metavar="[FACT]", help="A name or label, such as debt@2024. Default: the outcome.")
    ] = None,
    depth: Annotated[int | None, typer.Option(metavar="N", help="Go no more than this many steps from it.")] = None,
    affects: Annotated[bool, typer.Option("--affects", help="The reverse: everything that it goes into.")] = False,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Follow a result back to its inputs and citations."""
    answer = whynotch.why(
        case, fact, depth=depth, affects=affects, what_if=what_if(settings), rules=rules, allow_outside=allow_outside
    )
    reply(answer, form, outputs, case)


def why_not(
    case: CaseArgument,
    target: Annotated[str, typer.Argument(metavar="RULE-OR-RATING", help="A rule, an exception, or another outcome.")],
    form: FormatOption = None,
    outputs: OutputsOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Say why a rule did not apply, or what another outcome needs."""
    answer = whynotch.why_not(case, target, what_if=what_if(settings), rules=rules, allow_outside=allow_outside)
    reply(answer, form, outputs, case)


def headroom(
    case: CaseArgument,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Find the value of each fact at which the outcome moves."""
    answer = whynotch.headroom(case, what_if=what_if(settings), rules=rules, allow_outside=allow_outside)
    reply(answer, form, outputs, case)


def diff(
    before: Annotated[Path, typer.Argument(metavar="BEFORE", help="A case, a saved record, or a rulebook's name.")],
    after: Annotated[Path | None, typer.Argument(metavar="[AFTER]", help="Another. Default: the same again.")] = None,
    years: Annotated[tuple[int, int] | None, typer.Option(metavar="YEAR YEAR", help="Score these years.")] = None,
    editions: Annotated[
        tuple[str, str] | None, typer.Option(metavar="RULEBOOK RULEBOOK", help="Apply these rulebooks.")
    ] = None,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    settings: SetOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Compare two cases, years or editions. --set changes AFTER."""
    changes = what_if(settings)
    answer = whynotch.diff(
        before, after, years=years, editions=editions, what_if=changes, rules=rules, allow_outside=allow_outside
    )
    reply(answer, form, outputs, before, after or before)


def verify(
    record: Annotated[Path, typer.Argument(metavar="RECORD", help="A saved record or an HTML rationale.")],
    form: FormatOption = None,
    outputs: OutputsOption = None,
    rules: RulesOption = None,
) -> None:
    """Check a saved record. Exit status 1 if a check fails."""
    reply(whynotch.verify(record, rules=rules), form, outputs, record)
