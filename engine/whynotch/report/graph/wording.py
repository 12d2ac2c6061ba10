"""What each box says."""

from whynotch.record.contents import exact_number
from whynotch.record.schema import Line, Part
from whynotch.record.view import View
from whynotch.report.blocks import Box
from whynotch.report.graph.gathering import is_given
from whynotch.report.graph.marks import marks_of
from whynotch.report.graph.nodes import Node
from whynotch.report.markup import anchor, mark_of, plain
from whynotch.report.measures import measure
from whynotch.report.phrases import phrase
from whynotch.report.pictures.lettering import JOINT
from whynotch.report.words import lower, percent, whose

_MOST_TOLD = {"adjustments": 14, "inputs": 6}
_MOST_YEARS = 4


def box_of(view: View, part: Part, node: Node, last: bool) -> Box:
    """`last` is true of a result that the picture ends in."""
    label, value, notes = _stake(view, node) if node.parts else _contents(view, part, node)
    told = list(dict.fromkeys(_told(view, each) for each in node.told))
    most = _MOST_TOLD.get(node.kind, 3)
    if len(told) > most + 1:
        told[most:] = [phrase("graph.more", count=len(told) - most)]
    notes += told + ([phrase("graph.aside")] if node.aside else [])
    stated = (node.line["measure"] or node.line["category"]) if node.line else node.key
    style = (
        "input"
        if node.kind in ("figure", "line", "inputs") and is_given(view, stated or node.key) and not node.sources
        else "step"
    )
    style = "outcome" if last else node.kind if node.kind in ("stake", "borrowed") else style
    facts = [] if node.parts else [mark_of(view, key) for key in in_order(view, node.facts)]
    return Box(
        anchor(mark_of(view, _chosen(view, node))),
        label,
        value,
        style,
        notes=notes,
        marks=marks_of(view, node),
        facts=facts,
        opens=list(map(anchor_of, node.parts)),
    )


def anchor_of(prefix: str) -> str:
    """Of a stake's own drawing."""
    return "stake-" + anchor(prefix)


def weight_of(line: Line) -> str:
    return percent(exact_number(line["weight"]))


def _chosen(view: View, node: Node) -> str:
    part = view.parts[node.parts[0]] if node.parts else None
    return (part and part["outcome"]) or node.key


def _contents(view: View, part: Part, node: Node) -> tuple[str, str, list[str]]:
    if node.line:
        return _line(view, node, node.line)
    if node.kind in ("items", "adjustments", "inputs"):
        return phrase(f"graph.several.{node.kind}", count=len(node.told)), "", []
    fact = view.fact(node.key)
    own = fact["part"] == part["prefix"]
    label = (
        fact["label"]
        if node.kind != "borrowed" or not fact["part"]
        else phrase("graph.of", label=fact["label"], company=view.parts[fact["part"]]["issuer"])
    )
    if own and node.kind == "figure" and "item" in fact:
        label = phrase("graph.of", label=label, company=fact["item"])
    value, notes = _years(view, node.keys)
    if node.title:
        return (
            node.title,
            value,
            [phrase("graph.effect", measure=lower(node.measure)) if node.measure else label, *notes],
        )
    if any(card["fact"] == node.key for card in part["scorecards"]):
        read = [key for key, firing in view.firings.items() if firing["inputs"] == [node.key] and view.grid(key)]
        read = [key for key in read if key != part["outcome"]]
        value = " → ".join([value, *(view.show(key) for key in read)])
    if parts := view.parts_of(node.key):
        adjusted = sum(view.fact(key).get("adjustment", False) for key in parts)
        notes += [phrase("graph.parts", count=len(parts))]
        notes += [phrase("graph.adjusted-parts", count=adjusted)] if adjusted else []
    return label, value, notes + ([phrase("graph.default")] if fact["origin"] == "default" else [])


def _years(view: View, keys: list[str]) -> tuple[str, list[str]]:
    """Each period's figure over their unit, or one figure for all if they are the same."""
    fact, shown = view.fact(keys[-1]), [plain(measure(view, key, bare=True)) for key in keys]
    first, last = _period(view, keys[0]), _period(view, keys[-1])
    if len(keys) == 1:
        return plain(measure(view, keys[0])), [last] if len(view.parts[fact["part"]]["years"]) > 1 and last else []
    if len(set(shown)) == 1:
        return plain(measure(view, keys[0])), [phrase("graph.each-period", first=first, last=last)]
    dated = [phrase("graph.told", label=_period(view, key), value=text) for key, text in zip(keys, shown, strict=True)]
    if len(dated) > _MOST_YEARS:
        dated[1:-1] = ["…"]
    unit = " ".join(filter(None, (fact.get("prefix", "").strip(), fact.get("suffix"))))
    return JOINT.join(dated), [unit] if unit else []


def _period(view: View, key: str) -> str:
    fact = view.fact(key)
    return view.period(fact["year"], fact["part"]) if "year" in fact else ""


def _line(view: View, node: Node, line: Line) -> tuple[str, str, list[str]]:
    label = line["label"]
    facts = set(node.facts)
    measured = line["measure"] and line["measure"] != line["score"] and plain(measure(view, line["measure"]))
    steps = [measured, line["category"] and line["category"] in facts and view.show(line["category"])]
    value = " → ".join(dict.fromkeys(step for step in steps if step))
    if line["score"] not in facts:
        return label, value, _window(view, line["measure"])
    points = phrase("graph.points", count=view.value(line["score"]), points=view.show(line["score"]))
    weighted = (
        phrase("graph.weighted", points=points, weight=weight_of(line)) if line["contribution"] in facts else points
    )
    return (
        (label, value, [weighted, *_window(view, line["measure"])])
        if value not in ("", view.show(line["score"]))
        else (label, weighted, [])
    )


def _window(view: View, key: str | None) -> list[str]:
    """The periods of a figure that is worked out from several."""
    firing = view.firings.get(key or "")
    dated = [each for each in (firing["inputs"] if firing else ()) if "year" in view.fact(each)]
    dated.sort(key=lambda each: view.fact(each)["year"])
    first, last = (_period(view, each) for each in (dated[0], dated[-1])) if dated else ("", "")
    return [phrase("graph.window", first=first, last=last)] if first != last else []


def _stake(view: View, node: Node) -> tuple[str, str, list[str]]:
    parts = [view.parts[prefix] for prefix in node.parts]
    results = [" → ".join(view.show(key) for key in (each["score"], each["outcome"]) if key) for each in parts]
    if len(parts) == 1:
        held = parts[0]["role"] == "held"
        return whose(parts[0]), results[0], [parts[0]["label"]] if held else []
    node.told = []
    named = [
        phrase("graph.told", label=each["issuer"], value=result) for each, result in zip(parts, results, strict=True)
    ]
    named[5:] = [phrase("graph.more", count=len(named) - 5)] if len(named) > 6 else named[5:]
    return parts[0]["label"], phrase("graph.several.stakes", count=len(parts)), named


def _told(view: View, node: Node) -> str:
    if node.kind == "adjustment":
        return node.title
    value = JOINT.join(plain(measure(view, key)) for key in node.keys[-_MOST_YEARS:])
    return phrase("graph.told", label=node.title or view.fact(node.key)["label"], value=value)


def in_order(view: View, keys: list[str]) -> list[str]:
    """What was given, and then each step after those that it reads."""
    return [key for key in keys if key not in view.firings] + list(filter(set(keys).__contains__, view.firings))
