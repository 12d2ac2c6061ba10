"""The `whynotch` command. Exit status: 0 done; 1 a check failed; 2 the input is wrong, incomplete or out of scope."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module
from keyword import iskeyword
from typing import Annotated

import typer

from whynotch.cli.shared import say
from whynotch.problems import CaseError

# Each command with its module. A module imports the engine only inside its commands, so that start-up stays short.
COMMANDS = {
    "rate": "rate",
    "demo": "rate",
    "serve": "serve",
    "new": "new",
    "import": "filings",
    "schema": "schema",
    "why": "audit",
    "why-not": "audit",
    "headroom": "audit",
    "diff": "audit",
    "verify": "signing",
    "key": "signing",
    "sign": "signing",
    "history": "signing",
    "portfolio": "portfolio",
    "rules": "rules",
}


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        say(f"whynotch {version('whynotch')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Apply published credit methodologies and show the work. Results are indicated outcomes, not credit ratings."""


def build_app(only: str = "") -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    for name in [only] if only in COMMANDS else COMMANDS:
        function = f"{name}_" if iskeyword(name) else name.replace("-", "_")
        command = getattr(import_module(f"whynotch.cli.{COMMANDS[name]}"), function)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    gc.set_threshold(400_000)  # loading makes many objects and little garbage
    atexit.register(gc.freeze)  # and none of them needs collecting on the way out
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        build_app(arguments[0] if arguments else "")(arguments, prog_name="whynotch")
    except CaseError as error:
        say(str(error), error=True)
        if len(error.problems) > 1:
            say(f"{len(error.problems)} problems.", error=True)
        sys.exit(2)
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
