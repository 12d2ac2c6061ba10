"""`whynotch why`, `why-not`, `headroom` and `diff`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import whynotch
from whynotch.cli.shared import (
    CaseArgument,
    OutputsOption,
    OutsideOption,
    RulesOption,
    ScaleOption,
    SetOption,
    deliver,
    scaling,
    what_if,
)

if TYPE_CHECKING:
    from whynotch.report.answers.answer import Answer

FormatOption = Annotated[str | None, typer.Option("--format", metavar="FORMAT", help="text, json, md or html.")]
AlternativeOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="Ask about forward, reported, no_overrides or a scenario.")
]


def reply(answer: "Answer", form: str | None, outputs: list[Path] | None, *inputs: Path) -> None:
    from whynotch.report.answers.answer import writers_of

    deliver(writers_of(answer), form, outputs, inputs)
    if not answer.ok:
        raise typer.Exit(1)


def why(
    case: CaseArgument,
    fact: Annotated[
        str | None, typer.Argument(metavar="FACT", help="A name or label, such as debt@2024. Default: the outcome.")
    ] = None,
    depth: Annotated[int | None, typer.Option(metavar="N", help="Go no more than this many steps from it.")] = None,
    affects: Annotated[bool, typer.Option("--affects", help="The reverse: everything that it goes into.")] = False,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    alternative: AlternativeOption = None,
    settings: SetOption = None,
    factors: ScaleOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Follow a result back to its inputs and citations. -o FILE.svg draws it."""
    answer = whynotch.why(
        case,
        fact,
        depth=depth,
        affects=affects,
        alternative=alternative,
        what_if=what_if(settings),
        scale=scaling(factors),
        rules=rules,
        allow_outside=allow_outside,
    )
    reply(answer, form, outputs, case)


def why_not(
    case: CaseArgument,
    target: Annotated[str, typer.Argument(metavar="RULE-OR-RATING", help="A rule, an exception, or another outcome.")],
    form: FormatOption = None,
    outputs: OutputsOption = None,
    alternative: AlternativeOption = None,
    settings: SetOption = None,
    factors: ScaleOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Say why a rule did not apply, or what another outcome needs."""
    answer = whynotch.why_not(
        case,
        target,
        alternative=alternative,
        what_if=what_if(settings),
        scale=scaling(factors),
        rules=rules,
        allow_outside=allow_outside,
    )
    reply(answer, form, outputs, case)


def headroom(
    case: CaseArgument,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    alternative: AlternativeOption = None,
    settings: SetOption = None,
    factors: ScaleOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Find how far each input can move before the outcome does."""
    answer = whynotch.headroom(
        case,
        alternative=alternative,
        what_if=what_if(settings),
        scale=scaling(factors),
        rules=rules,
        allow_outside=allow_outside,
    )
    reply(answer, form, outputs, case)


def diff(
    before: Annotated[Path, typer.Argument(metavar="BEFORE", help="A case, a saved record, or a rulebook's name.")],
    after: Annotated[Path | None, typer.Argument(metavar="AFTER", help="Another. Default: the same again.")] = None,
    years: Annotated[
        tuple[str, str] | None, typer.Option(metavar="YEAR YEAR", help="The period to score on each side.")
    ] = None,
    editions: Annotated[
        tuple[str, str] | None, typer.Option(metavar="RULEBOOK RULEBOOK", help="The rulebook to apply on each side.")
    ] = None,
    alternatives: Annotated[
        list[str] | None,
        typer.Option("--alternative", metavar="NAME", help="Compare forward, reported, no_overrides or a scenario."),
    ] = None,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    settings: SetOption = None,
    factors: ScaleOption = None,
    rules: RulesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Compare two cases, years, editions or alternatives. --set and --scale change AFTER."""
    first, *others = alternatives or [""]
    if len(others) > 1:
        raise whynotch.CaseError("A comparison has two sides. Give --alternative once or twice.")
    answer = whynotch.diff(
        before,
        after,
        years=years,
        editions=editions,
        alternative=(first, others[0]) if others else first,
        what_if=what_if(settings),
        scale=scaling(factors),
        rules=rules,
        allow_outside=allow_outside,
    )
    reply(answer, form, outputs, before, after or before)
