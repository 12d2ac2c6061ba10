"""`whynotch new`."""

from pathlib import Path
from typing import Annotated

import typer

from whynotch.cli.shared import RulesOption, say
from whynotch.writing import write_new_file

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
    """Start a blank case, as YAML, a workbook or a table's headings."""
    from whynotch.blank.formats import case_file
    from whynotch.blank.inputs import Blank
    from whynotch.blank.text import blank_yaml
    from whynotch.rulebook.library import open_library

    blank = Blank(open_library(rules), methodology, year)
    if output is None:
        return say(blank_yaml(blank))
    write_new_file(output, case_file(blank, output))
    say(f"Wrote {output}. Fill it in, then run: whynotch rate {output}", error=True)
