"""What each box says."""

from whynotch.record.contents import exact_number
from whynotch.record.schema import Line, Part
from whynotch.record.view import View
from whynotch.report.graph.index import index_of
from whynotch.report.graph.nodes import Node
from whynotch.report.phrases import by_outline_and_style, phrase
from whynotch.report.pictures.lettering import JOINT
from whynotch.report.prose.measures import plain_measure
from whynotch.report.prose.words import lower, percent, whose

_MOST_TOLD = {"adjustments": 14, "inputs": 6}
_MOST_YEARS = 4


Words = tuple[str, str, list[str]]  # a label, a value and notes


def words_of(view: View, part: Part, node: Node) -> Words:
    if node.parts:
        label, value, notes = _stake(view, node)
    elif node.line:
        label, value, notes = _line(view, node, node.line)
    elif node.kind in ("items", "adjustments", "inputs"):
        label, value, notes = phrase(f"graph.several.{node.kind}", count=len(node.told)), "", []
    else:
        label, value, notes = _figure(view, part, node)
    told = [] if len(node.parts) > 1 else list(dict.fromkeys(_told(view, each) for each in node.told))
    notes += _at_most(_MOST_TOLD.get(node.kind, 3), told)
    return label, value, notes + ([phrase("graph.aside")] if node.aside else [])


def _at_most(most: int, lines: list[str]) -> list[str]:
    return [*lines[:most], phrase("graph.more", count=len(lines) - most)] if len(lines) > most + 1 else lines


def _figure(view: View, part: Part, node: Node) -> Words:
    fact = view.fact(node.key)
    label, (value, notes) = fact["label"], _years(view, node.keys)
    if node.title:
        what = phrase("graph.effect", measure=lower(node.measure)) if node.measure else label
        return node.title, value, [what, *notes]
    if node.kind == "borrowed" and fact["part"]:
        label = phrase("graph.of", label=label, company=view.parts[fact["part"]]["issuer"])
    elif fact["part"] == part["prefix"] and "item" in fact:
        label = phrase("graph.of", label=label, company=fact["item"])
    read = (view.show(key) for key in index_of(view).read_off.get(node.key, ()) if key != part["outcome"])
    value = " → ".join([value, *read])
    if parts := view.parts_of(node.key):
        adjusted = sum(view.fact(key).get("adjustment", False) for key in parts)
        notes += [phrase("graph.parts", count=len(parts))]
        notes += [phrase("graph.adjusted-parts", count=adjusted)] if adjusted else []
    return label, value, notes + ([phrase("graph.default")] if fact["origin"] == "default" else [])


def _years(view: View, keys: list[str]) -> tuple[str, list[str]]:
    """Each period's figure over their unit, or one figure for all if they are the same."""
    fact, shown = view.fact(keys[-1]), [plain_measure(view, key, bare=True) for key in keys]
    first, last = view.period_of(keys[0]), view.period_of(keys[-1])
    if len(keys) == 1:
        return plain_measure(view, keys[0]), [last] if len(view.parts[fact["part"]]["years"]) > 1 and last else []
    if len(set(shown)) == 1:
        return plain_measure(view, keys[0]), [phrase("graph.each-period", first=first, last=last)]
    dated = [phrase("graph.told", label=view.period_of(key), value=text) for key, text in zip(keys, shown, strict=True)]
    if len(dated) > _MOST_YEARS:
        dated[1:-1] = ["…"]
    unit = " ".join(filter(None, (fact.get("prefix", "").strip(), fact.get("suffix"))))
    return JOINT.join(dated), [unit] if unit else []


def _line(view: View, node: Node, line: Line) -> Words:
    label = line["label"]
    facts = set(node.facts)
    measured = line["measure"] and line["measure"] != line["score"] and plain_measure(view, line["measure"])
    graded = not facts.isdisjoint([line["category"], line["score"]])
    steps = [measured, view.show(line["category"]) if graded and line["category"] else ""]
    value = " → ".join(dict.fromkeys(step for step in steps if step))
    if line["score"] not in facts:
        return label, value, [*_window(view, line["measure"])]
    points = phrase("graph.points", count=view.value(line["score"]), points=view.show(line["score"]))
    if line["contribution"] in facts:
        points = phrase("graph.weighted", points=points, weight=percent(exact_number(line["weight"])))
    if value in ("", view.show(line["score"])):
        return label, points, []
    return label, value, [points, *_window(view, line["measure"])]


@by_outline_and_style
def _window(view: View, key: str | None) -> list[str]:
    """The periods of a figure that is worked out from several."""
    firing = view.firings.get(key or "")
    dated = [each for each in (firing["inputs"] if firing else ()) if "year" in view.fact(each)]
    dated.sort(key=lambda each: view.fact(each)["year"])
    first, last = (view.period_of(each) for each in (dated[0], dated[-1])) if dated else ("", "")
    return [phrase("graph.window", first=first, last=last)] if first != last else []


def _stake(view: View, node: Node) -> Words:
    parts = [view.parts[prefix] for prefix in node.parts]
    results = [" → ".join(view.show(key) for key in (each["score"], each["outcome"]) if key) for each in parts]
    if len(parts) == 1:
        held = parts[0]["role"] == "held"
        return whose(parts[0]), results[0], [parts[0]["label"]] if held else []
    named = [
        phrase("graph.told", label=each["issuer"], value=result) for each, result in zip(parts, results, strict=True)
    ]
    return parts[0]["label"], phrase("graph.several.stakes", count=len(parts)), _at_most(5, named)


def _told(view: View, node: Node) -> str:
    if node.kind == "adjustment":
        return node.title
    value = JOINT.join(plain_measure(view, key) for key in node.keys[-_MOST_YEARS:])
    return phrase("graph.told", label=node.title or view.fact(node.key)["label"], value=value)
