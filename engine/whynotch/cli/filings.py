"""`whynotch import`."""

from pathlib import Path
from typing import Annotated

import typer

from whynotch.cli.shared import say
from whynotch.writing import write_new_file


def import_(
    filings: Annotated[list[Path], typer.Argument(metavar="FILING", help="One company's FERC Form 1 filings.")],
    methodology: Annotated[str, typer.Option(metavar="NAME", help="As listed by: whynotch rules list.")],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="CASE", help="A new .yaml or .xlsx file.")],
    rules: Annotated[
        list[Path] | None, typer.Option("--rules", metavar="DIR", help="Add your own mapping or rulebooks.")
    ] = None,
) -> None:
    """Start a case from filed annual reports, with each figure cited."""
    from whynotch.blank.formats import case_file
    from whynotch.filings.merge import import_filings

    imported = import_filings(filings, methodology, rules or ())
    write_new_file(output, case_file(imported.blank, output))
    say(f"{imported.issuer}: {', '.join(imported.blank.reported)}. Points for review, which the case holds too:")
    for point in imported.points:
        say(f"  - {point}")
    say(f"Wrote {output}. Fill in what is blank, then run: whynotch rate {output}", error=True)
