"""`whynotch serve`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from whynotch.cli.shared import RulesOption, TemplatesOption, say


def serve(
    folder: Annotated[
        Path, typer.Argument(metavar="FOLDER", show_default=False, help="The folder of cases. Default: this one.")
    ] = Path(),
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, metavar="N", help="0 picks a free one. Default: 8765, if free.")
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    rules: RulesOption = None,
    templates: TemplatesOption = None,
) -> None:
    """Open a workbench in the browser, on a folder of cases."""
    from whynotch.workbench.bench import open_bench
    from whynotch.workbench.server import Server

    server = Server(open_bench(folder, rules or (), templates), port)
    say(server.address)
    sys.stdout.flush()
    say(f"The workbench on {folder.resolve()} is at this address. Keep it private. Ctrl+C stops it.", error=True)
    server.run(open_browser=not no_browser)
