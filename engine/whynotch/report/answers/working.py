"""One fact of a record in sentences: where it was given, or how its rule worked it out."""

from bisect import bisect_right
from collections.abc import Iterator

from whynotch.audit.why.grounds import is_true, ruled_out
from whynotch.exact import is_number
from whynotch.language.display import show
from whynotch.language.nodes import Node
from whynotch.language.tables import Line
from whynotch.record.schema import Firing
from whynotch.record.view import View
from whynotch.report.phrases import phrase
from whynotch.report.prose.bands import band_text
from whynotch.report.prose.measures import no_meaning
from whynotch.report.prose.words import points

_LONG_SUM = 4  # terms, beyond which naming them all would only repeat the lines below


def working(view: View, key: str) -> list[str]:
    firing = view.firings.get(key)
    return list(_worked(view, firing) if firing else _given(view, key))


def _given(view: View, key: str) -> Iterator[str]:
    fact = view.fact(key)
    judged = fact["origin"] == "given" and fact.get("judgement")
    said = [phrase("answers.origin.judgement" if judged else f"answers.origin.{fact['origin']}")]
    if "part_label" in fact:
        said = [phrase("answers.origin.adjustment" if fact.get("adjustment") else "answers.origin.line")]
    elif "computed" in fact:
        said = [phrase("answers.working.override", computed=view.show(fact["computed"]))]
    said += [phrase("answers.working.source", source=fact["source"])] if "source" in fact else []
    yield " ".join(said)
    if "reason" in fact or judged:
        yield (
            phrase("answers.working.reason", reason=fact["reason"])
            if "reason" in fact
            else phrase("answers.working.no-reason")
        )
    if "criteria" in fact:
        yield phrase("answers.working.meaning", criteria=fact["criteria"])
    if "part_label" not in fact and (cite := view.citation(fact)):
        yield phrase("answers.see.stated", cite=cite)


def _worked(view: View, firing: Firing) -> Iterator[str]:
    formula, key = view.formula(firing), firing["fact"]
    if said := view.say(firing) if view.fact(key)["kind"] == "value" else "":
        yield said
    if placed := _on_grid(view, key):
        yield placed
    elif formula.kind != "const":
        yield from _arithmetic(view, firing, formula)
    elif not said:
        yield phrase("answers.working.fixed")
    if reason := no_meaning(view, key):
        yield phrase("answers.working.no-meaning", reason=reason)
    if tests := ruled_out(view, firing):
        yield phrase("answers.working.ruled-out", names=", ".join(map(view.step_name, tests)))
    if not view.parts_of(key) and (cite := view.citation(firing)):
        yield phrase(f"answers.see.{firing['basis']}", cite=cite)
    if "reason" in firing:
        yield phrase("answers.working.reading", reason=firing["reason"])


def _arithmetic(view: View, firing: Firing, formula: Node) -> Iterator[str]:
    key, words, numbers = firing["fact"], view.in_words(firing), view.in_numbers(firing)
    long_sum = formula.is_call("sum") and len(firing["inputs"]) > _LONG_SUM and all(map(_is_term, formula.args))
    yield phrase("answers.working.long-sum") if long_sum or view.parts_of(key) else f"= {words}"
    bare_answers = all(view.fact(each)["unit"] == "yes/no" for each in firing["inputs"])
    truism = formula.kind == "op" and formula.value == "==" and all(map(_is_term_or_constant, formula.args))
    repeats = numbers in (words, view.show(key), view.show(key, bare=True))
    if not (bare_answers or repeats or (truism and is_true(view, formula))):
        yield f"= {numbers}"


def _is_term(node: Node) -> bool:
    return node.kind == "fact" or (node.kind == "list" and all(map(_is_term, node.args)))


def _is_term_or_constant(node: Node) -> bool:
    return node.kind in ("fact", "const")


def _on_grid(view: View, key: str) -> str:
    placed = view.grid(key)
    if placed is None or not is_number(value := view.value(placed[0])):
        return ""
    of, grid = placed
    band, where = grid.bands[grid.position(value)].name, band_text(view, of, grid)
    said = phrase("answers.working.band", label=view.label(of, key), value=view.show(of), band=band, range=where)
    if not isinstance(grid, Line):
        return said

    def point(at: int) -> str:
        return phrase("answers.working.point", value=show(grid.knots[at], view.unit(of)), score=points(grid.scores[at]))

    at = bisect_right(grid.knots, value)
    if at in (0, len(grid.knots)):
        return f"{said} {phrase('answers.working.scale-end', point=point(-1 if at else 0))}"
    return f"{said} {phrase('answers.working.between', low=point(at - 1), high=point(at))}"
