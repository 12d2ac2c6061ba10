"""`whynotch rate` and `whynotch demo`."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from whynotch.cli.shared import (
    CaseArgument,
    OutputsOption,
    OutsideOption,
    RulesOption,
    ScaleOption,
    SetOption,
    TemplatesOption,
    deliver,
    say,
    scaling,
    what_if,
)

DEMO_OUTPUTS = [Path("whynotch-demo.html"), Path("whynotch-demo.md")]


def rate(
    case: CaseArgument,
    outputs: OutputsOption = None,
    form: Annotated[
        str | None, typer.Option("--format", metavar="FORMAT", help="text, md, html, docx, json, graphml or dot.")
    ] = None,
    engine: Annotated[str, typer.Option(metavar="NAME", help="The matcher: auto, durable or builtin.")] = "auto",
    settings: SetOption = None,
    factors: ScaleOption = None,
    brief: Annotated[bool, typer.Option("--brief", help="Leave out the annex.")] = False,
    rules: RulesOption = None,
    templates: TemplatesOption = None,
    allow_outside: OutsideOption = False,
) -> None:
    """Print a case's scorecard, or write its rationale."""
    from whynotch.cases.files import saved_record
    from whynotch.rating import Rating, rated
    from whynotch.record.export import to_dot, to_graphml
    from whynotch.rulebook.library import open_library

    result = rated(
        case,
        open_library(rules),
        engine,
        what_if=what_if(settings),
        scale=scaling(factors),
        allow_outside=allow_outside,
    )
    rating = Rating(result)
    writers: dict[str, Callable[[], str | bytes]] = {
        "text": partial(rating.to_text, templates=templates, brief=brief),
        "md": partial(rating.to_markdown, templates=templates, brief=brief),
        "html": partial(rating.to_html, templates=templates, brief=brief),
        "docx": partial(rating.to_docx, templates=templates, brief=brief),
        "json": rating.to_json,
        "graphml": lambda: to_graphml(result.view),
        "dot": lambda: to_dot(result.view),
    }
    if (
        not (settings or factors)
        and (saved := saved_record(case))
        and saved.get("digest") != result.view.record["digest"]
    ):
        say(f"This result differs from the record that was saved. See how with: whynotch verify {case}", error=True)
    deliver(writers, form, outputs, [case])


def demo(outputs: OutputsOption = None) -> None:
    """Rate a bundled real filing, and write its rationale."""
    from whynotch.rulebook.library import shipped_folder

    rate(shipped_folder("examples") / "utilities-idaho-power-2022.yaml", outputs or DEMO_OUTPUTS, "text")
