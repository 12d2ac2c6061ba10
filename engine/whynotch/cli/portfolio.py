"""`whynotch portfolio`."""

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from whynotch.cli.shared import OutsideOption, RulesOption, TemplatesOption, say, scaling
from whynotch.problems import CaseError

if TYPE_CHECKING:
    from whynotch.portfolio.overview import Overview

_SHOWN = 10


def portfolio(
    source: Annotated[Path, typer.Argument(metavar="TABLE", help="A CSV or xlsx table, or a folder of cases.")],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="DIR", help="The folder for the results.")],
    no_rationales: Annotated[bool, typer.Option("--no-rationales", help="Outcomes only: far faster.")] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="The most processes; default: all cores.")
    ] = None,
    compare: Annotated[
        str | None, typer.Option(metavar="EDITION", help="Show whose outcome this rulebook would change.")
    ] = None,
    scale: Annotated[
        list[str] | None,
        typer.Option(metavar="FACT=PERCENT", help="Stress every issuer, and show whose outcome moves."),
    ] = None,
    ignore: Annotated[list[str] | None, typer.Option("--ignore-column", metavar="NAME", help="Skip a column.")] = None,
    ignore_unknown: Annotated[
        bool, typer.Option("--ignore-unknown", help="Skip whatever an issuer's methodology does not know.")
    ] = False,
    decimal_mark: Annotated[
        str, typer.Option(metavar="MARK", help='"." or ",", if the table leaves it in doubt.')
    ] = "",
    rules: RulesOption = None,
    templates: TemplatesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Rate many issuers at once. Writes their results, their rationales and an index page."""
    from whynotch.cases.tables.issuer_table import TableOptions
    from whynotch.portfolio.run import run_portfolio
    from whynotch.portfolio.settings import Settings
    from whynotch.portfolio.stress import read_stress
    from whynotch.portfolio.workers import cores
    from whynotch.rulebook.library import open_library

    if decimal_mark not in ("", ".", ","):
        raise CaseError(f'Cannot use --decimal-mark {decimal_mark}. Give "." or ",".')
    if source.is_dir() and (ignore or ignore_unknown or decimal_mark):
        raise CaseError("--ignore-column, --ignore-unknown and --decimal-mark are for a table, and this is a folder.")
    stress = read_stress(scaling(scale), open_library(rules))
    settings = Settings(tuple(rules or ()), compare, not no_rationales, templates, allow_outside, stress)
    how = "pass --ignore-column NAME or --ignore-unknown"
    options = TableOptions(ignore or (), ignore_unknown, decimal_mark, how)
    with _cleaning_up_if_stopped(), _progress_bar() as progress:
        overview = run_portfolio(source, output, settings, options, jobs or cores(), progress)
    _report(overview, output)
    if any(overview.counts[each] for each in ("failed", "not compared", "not stressed")):
        raise typer.Exit(1)


def _report(overview: "Overview", output: Path) -> None:
    from whynotch.portfolio.results import WARNING

    counts, lists = overview.counts, overview.lists
    _some([str(each) for each in overview.skipped], len(overview.skipped), error=True)
    _some([f"{each.issuer or 'No issuer'}: {each.error}" for each in lists["failed"]], counts["failed"], error=True)
    say(f"Rated {overview.rated:,} of {counts['all']:,} issuers.")
    if counts[WARNING]:
        caveat = "" if overview.rationales else " Without rationales, only slips of a thousand times are looked for."
        say(f"Issuers with warnings: {counts[WARNING]:,}.{caveat}")
    if overview.compared:
        say(f"Outcomes that {overview.compared} would change: {counts['changed']:,}.")
        changes = [
            f"  {each.issuer}: {each.outcome or 'no outcome'} to {each.compared_outcome or 'no outcome'}"
            for each in lists["changed"]
        ]
        _some(changes, counts["changed"])
    if overview.stress:
        for each in overview.stress:
            say(f"Issuers with {each.fact} scaled to {each.percent}: {overview.stressed[each.fact]:,}.")
        say(f"Outcomes that move under the stress: {counts['moved'] - counts['not stressed']:,}.")
        if counts["not stressed"]:
            say(f"Issuers that cannot be rated under it: {counts['not stressed']:,}.")
        moves = [
            f"  {each.issuer}: {each.stressed_error or f'{each.outcome} to {each.stressed_outcome}'}"
            for each in lists["moved"]
        ]
        _some(moves, counts["moved"])
    say(f"Open {output / 'index.html'}, or results.xlsx or results.csv beside it.")


def _some(lines: list[str], count: int, error: bool = False) -> None:
    for line in lines[:_SHOWN]:
        say(line, error)
    if count > _SHOWN:
        say(f"... and {count - _SHOWN:,} more.", error)


@contextmanager
def _cleaning_up_if_stopped() -> Iterator[None]:
    """A request to stop unwinds like Ctrl-C, so that unfinished files are removed."""
    earlier = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, earlier)


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Reading", total=None)
        yield lambda done, total: bar.update(task, description="Rating", completed=done, total=total)
