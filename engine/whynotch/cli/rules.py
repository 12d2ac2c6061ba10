"""`whynotch rules list`, `show` and `check`."""

from functools import partial
from typing import Annotated

import typer

from whynotch.cli.audit import FormatOption, reply
from whynotch.cli.shared import OutputsOption, RulesOption, deliver

rules = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="List, read and test the rulebooks.")


@rules.command("list")
def list_rulebooks(form: FormatOption = None, outputs: OutputsOption = None, folders: RulesOption = None) -> None:
    """Name each methodology and edition."""
    from whynotch.report.answers.rulebooks import listing_answer
    from whynotch.rulebook.library import open_library

    reply(listing_answer(open_library(folders)), form, outputs)


@rules.command()
def show(
    methodology: Annotated[str, typer.Argument(metavar="METHODOLOGY", help="Its name, with or without the edition.")],
    summary: Annotated[
        bool, typer.Option("--summary", help="Only what is encoded, left to judgement and interpreted.")
    ] = False,
    form: Annotated[str | None, typer.Option("--format", metavar="FORMAT", help="md or html.")] = None,
    outputs: OutputsOption = None,
    folders: RulesOption = None,
) -> None:
    """Write a methodology as a catalogue to check against its source."""
    from whynotch.report.catalogue import catalogue
    from whynotch.rulebook.library import open_library

    book = open_library(folders).get(methodology)
    deliver({each: partial(catalogue, book, each, summary) for each in ("md", "html")}, form, outputs)


@rules.command()
def check(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="RULEBOOK", help="Names, or folders of your own. Default: all.")
    ] = None,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    folders: RulesOption = None,
) -> None:
    """Load rulebooks and run their examples. Exit status 1 on a fault, or a rule that no example fires."""
    from whynotch.audit.rules.rulebooks import checked
    from whynotch.report.answers.rulebooks import check_answer

    reply(check_answer(checked(names or [], folders or [])), form, outputs)
