"""Whether a record can be read at all."""

from collections.abc import Iterator

from whynotch import limits
from whynotch.record.schema import Part
from whynotch.record.view import View

_MOST_ALTERNATIVES = limits.SCENARIOS + 3


def structural_faults(view: View) -> Iterator[tuple[str, str]]:
    """Every name leads somewhere, and each step comes after those that it needs, so there is no loop."""
    if not view.record["parts"] or view.top["prefix"]:
        yield "parts", "The record does not start with the case itself."
        return
    if len(view.record.get("alternatives", ())) > _MOST_ALTERNATIVES:
        yield "alternatives", "The record has more alternatives than a case can ask for."
    made = {key for key, fact in view.facts.items() if fact["origin"] != "derived"}
    for firing in view.record["firings"]:
        key, formula = firing["fact"], view.formula(firing)
        if key in made or key not in view.facts:
            yield key, f"There is a step for {key}, which is not a result that the record holds, or has a step already."
        if sorted(formula.found("fact")) != sorted(firing["inputs"]):
            yield key, f"The step for {key} does not list the inputs that its formula reads."
        for lacking in sorted({*firing["inputs"], *firing["conditions"]} - made):
            yield key, f"The step for {key} needs {lacking}, which is neither given nor worked out before it."
        for lacking in (table for table in formula.found("table") if table not in view.tables):
            yield key, f"The step for {key} needs the table {lacking}, which the record does not hold."
        made.add(key)
    for key, fact in view.facts.items():
        if key not in made:
            yield key, f"{key} is said to be worked out, but no step does so."
        if fact["part"] not in view.parts or fact.get("computed", key) not in view.facts:
            yield key, f"{key} points to something that the record does not hold."
    for part in view.record["parts"]:
        for lacking in dict.fromkeys(key for key in _laid_out(part) if key is not None and key not in view.facts):
            yield "parts", f"The layout of the rationale names {lacking}, which the record does not hold."


def _laid_out(part: Part) -> Iterator[str | None]:
    yield from (part["outcome"], part["score"], *part["walk"], *(test["fact"] for test in part["scope"]))
    for card in part["scorecards"]:
        yield card["fact"]
        for line in card["lines"]:
            yield from (line["measure"], line["category"], line["score"], line["contribution"], line["weight_fact"])
    yield from (cell for exhibit in part["exhibits"] for row in exhibit["rows"] for cell in row["cells"])
    for table in part["reconciliations"]:
        yield from (key for column in table["columns"] for key in (column["reported"], column["adjusted"]))
        yield from (key for row in table["rows"] for key in row["cells"].values())
