"""`whynotch new`."""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from whynotch.cli.shared import RulesOption, say
from whynotch.problems import CaseError
from whynotch.writing import write_files

MethodologyArgument = Annotated[str, typer.Argument(metavar="METHODOLOGY", help="As listed by: whynotch rules list.")]


def new(
    methodology: MethodologyArgument,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write a .yaml, .xlsx or .csv file.")
    ] = None,
    year: Annotated[
        int | None, typer.Option(min=1920, max=2200, metavar="YEAR", help="The latest year; last year by default.")
    ] = None,
    rules: RulesOption = None,
) -> None:
    """Start a case: commented YAML, a workbook, or the headings of a table."""
    from whynotch.blank.inputs import Blank
    from whynotch.blank.text import blank_csv, blank_yaml
    from whynotch.blank.workbook import blank_workbook
    from whynotch.rulebook.library import open_library

    blank = Blank(open_library(rules), methodology, year)
    if output is None:
        return say(blank_yaml(blank))
    writers: dict[str, Callable[[Blank], str | bytes]]
    writers = {".yaml": blank_yaml, ".yml": blank_yaml, ".xlsx": blank_workbook, ".csv": blank_csv}
    if output.suffix.lower() not in writers:
        raise CaseError(f"Cannot tell the format of {output}. End its name in .yaml, .xlsx or .csv.")
    if output.exists():
        raise CaseError(f"{output} exists, and a blank case would replace it. Choose another name, or delete it.")
    write_files({output: writers[output.suffix.lower()](blank)})
    say(f"Wrote {output}. Fill it in, then run: whynotch rate {output}", error=True)
