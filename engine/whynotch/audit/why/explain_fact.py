"""One fact of a record, explained: where it was given, or how its rule worked it out."""

from bisect import bisect_right

from whynotch.audit.answer import Data, named
from whynotch.exact import is_number
from whynotch.language.display import Unit, show
from whynotch.language.evaluate import EvaluationError, evaluate
from whynotch.language.nodes import Node
from whynotch.language.parse import number_literal
from whynotch.language.tables import Grid, Line
from whynotch.record.schema import Firing
from whynotch.record.view import View

_ORIGINS = {
    "given": "Given in the case",
    "supplied": "Supplied in the case, in place of its inputs",
    "override": "Overridden by the analyst",
    "default": "Not given, so the rulebook's default is used",
    "shape": "Read from the layout of the case",
}
_LONG_SUM = 4  # terms, beyond which naming them all would only repeat the lines below


def step_of(view: View, key: str) -> Data:
    """`working` is the explanation in sentences; the other keys hold its parts."""
    fact, firing = view.fact(key), view.firings.get(key)
    step = named(view, key) | {"origin": fact["origin"], "cite": view.citation(firing or fact)}
    if firing is None:
        given = {name: dict(fact)[name] for name in ("source", "reason", "criteria", "computed") if name in fact}
        return step | given | {"working": _given(view, key)}
    step |= {name: dict(firing)[name] for name in ("rule", "formula", "inputs", "conditions", "basis")}
    return step | {"working": _worked(view, firing)}


def _given(view: View, key: str) -> list[str]:
    fact = view.fact(key)
    judged = fact["origin"] == "given" and fact.get("judgement")
    lines = ["The analyst's judgement" if judged else _ORIGINS[fact["origin"]]]
    lines[0] += f"; the rule gives {view.show(fact['computed'])}." if "computed" in fact else "."
    lines[0] += f" Source: {fact['source']}" if "source" in fact else ""
    lines += [f"Reason: {fact['reason']}"] if "reason" in fact else ["No reason is given."] if judged else []
    lines += [f"Meaning: {fact['criteria']}"] if "criteria" in fact else []
    return lines + ([f"See {cite}."] if (cite := view.citation(fact)) else [])


def _worked(view: View, firing: Firing) -> list[str]:
    formula, key = view.formula(firing), firing["fact"]
    lines = [said] if (said := view.say(firing)) and view.fact(key)["kind"] == "value" else []
    if placed := _on_grid(view, key):
        lines.append(placed)
    elif formula.kind == "const":
        lines += [] if lines else ["Fixed by the rule."]
    else:
        words, numbers = view.in_words(firing), view.in_numbers(firing)
        long_sum = formula.is_call("sum") and len(firing["inputs"]) > _LONG_SUM
        lines.append("= the sum of its parts" if long_sum and all(map(_is_term, formula.args)) else f"= {words}")
        bare_answers = all(view.fact(each)["unit"] == "yes/no" for each in firing["inputs"])
        sides = numbers.split(" = ")
        truism = len(set(sides)) < len(sides)
        if not (bare_answers or truism or numbers in (words, view.show(key), view.show(key, bare=True))):
            lines.append(f"= {numbers}")
    if ruled_out := [view.step_name(test) for test, held in firing["conditions"].items() if _is_idle(view, test, held)]:
        lines.append(f"Ruled out: {', '.join(ruled_out)}.")
    basis = {"typical": ", which gives this as typical practice", "interpretation": ", which is silent on this"}
    lines.append(f"See {view.citation(firing)}{basis.get(firing['basis'], '')}.")
    return lines + ([f"Our reading: {firing['reason']}"] if "reason" in firing else [])


def _is_term(node: Node) -> bool:
    return node.kind == "fact" or (node.kind == "list" and all(map(_is_term, node.args)))


def _on_grid(view: View, key: str) -> str:
    placed = view.grid(key)
    if placed is None or not is_number(value := view.value(placed[0])):
        return ""
    of, grid = placed
    band = grid.bands[grid.position(value)].name
    text = f"{view.label(of, key)} of {view.show(of)} is in the band for {band}: {band_text(view, of, grid)}."
    if not isinstance(grid, Line):
        return text

    def point(at: int) -> str:
        return f"{show(grid.knots[at], view.unit(of))} scores {show(grid.scores[at], Unit('points'))}"

    at = bisect_right(grid.knots, value)
    if at in (0, len(grid.knots)):
        return f"{text} The scale ends where {point(-1 if at else 0)}."
    return f"{text} It is placed on the straight line on which {point(at - 1)} and {point(at)}."


def band_text(view: View, key: str, grid: Grid) -> str:
    """The band that holds the fact, as the rulebook wrote it; with the fact's unit, if the rulebook left that out."""
    words, unit = str(grid.data["bands"][grid.bands[grid.position(view.value(key))].name]).split(), view.unit(key)
    for at, word in enumerate(words):
        if unit.kind in ("number", "money") and (number := number_literal(word)) is not None:
            words[at] = show(number, unit if at == len(words) - 1 else unit._replace(suffix=""))
    return "exactly " * (len(words) == 1) + " ".join(words).replace("-", "−")


def is_gate(view: View, test: str) -> bool:
    """A test of whether a rule is in play at all, which decides nothing about its value."""
    fact = view.fact(test)
    return fact["origin"] == "shape" or fact["name"].endswith("/applies")


def _is_idle(view: View, test: str, held: bool) -> bool:
    return not held and view.fact(test)["kind"] == "condition" and not is_gate(view, test)


def grounds(view: View, key: str) -> list[str]:
    """What a fact rests on, with what decided it first: the tests that chose its rule, then the weightiest input."""
    if (firing := view.firings.get(key)) is None:
        return [fact["computed"]] if "computed" in (fact := view.fact(key)) else []
    tests = [
        test
        for test, held in firing["conditions"].items()
        if view.fact(test)["kind"] == "condition" and not is_gate(view, test) and (held or firing["exception"])
    ]
    # An exception's rivals were false too, but a failed condition of an adjustment has no true test beside it.
    chose = [test for test in tests if firing["conditions"][test]] or tests
    inputs = [each for each in firing["inputs"] if view.fact(each)["origin"] != "shape" or not firing["conditions"]]
    return list(dict.fromkeys([*chose, *_by_weight(view, firing, inputs)]))


def _by_weight(view: View, firing: Firing, inputs: list[str]) -> list[str]:
    formula, result = view.formula(firing), view.value(firing["fact"])
    if formula.is_call("sum") and all(is_number(view.value(each)) for each in inputs):
        return sorted(inputs, key=lambda each: -abs(view.value(each)))
    if formula.is_call("min", "max", "weaker", "stronger", "most_frequent"):
        return sorted(inputs, key=lambda each: view.value(each) != result)
    if formula.kind == "op" and formula.value == "if":
        taken = formula.args[1 if is_true(view, formula.args[0]) else 2]
        first = {*formula.args[0].found("fact"), *taken.found("fact")}
        return sorted(inputs, key=lambda each: each not in first)
    return inputs


def is_true(view: View, test: Node) -> bool:
    try:
        return bool(evaluate(test, {key: view.value(key) for key in test.found("fact")}, view.tables))
    except EvaluationError:
        return False
