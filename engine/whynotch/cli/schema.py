"""`whynotch schema`."""

import json

from whynotch.cli.new import MethodologyArgument
from whynotch.cli.shared import OutputsOption, RulesOption, deliver


def schema(methodology: MethodologyArgument, outputs: OutputsOption = None, rules: RulesOption = None) -> None:
    """Print JSON Schema for a methodology's cases. With it, an editor can complete and check them."""
    from whynotch.blank.inputs import Blank
    from whynotch.blank.schema import case_schema
    from whynotch.rulebook.library import open_library

    made = case_schema(Blank(open_library(rules), methodology))
    deliver({"json": lambda: json.dumps(made, indent=1, ensure_ascii=False) + "\n"}, None, outputs)
