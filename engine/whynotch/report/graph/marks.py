"""Where a box departs from the plain rule: an override, a cap, an exception or an interpretation."""

from collections.abc import Iterator

from whynotch.record.common import by_outline
from whynotch.record.schema import Firing
from whynotch.record.view import View
from whynotch.report.graph.index import index_of
from whynotch.report.graph.nodes import Node
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import plain_measure
from whynotch.report.prose.scoring import departs

_KINDS = ("override", "supplied", "cap", "exception", "interpretation")
_MOST_DETAILS = 2


def is_marked(view: View, node: Node) -> bool:
    return any(any(_kinds(view, key)) for key in node.facts)


def marks_of(view: View, node: Node) -> list[str]:
    """Each in words, with its detail where the box has few of the kind."""
    marks = []
    for kind, keys in _marked(view, node).items():
        details = list(dict.fromkeys(_detail(view, kind, node, key) for key in keys))
        if 0 < len(details) <= _MOST_DETAILS and all(details):
            marks.append(phrase(f"graph.mark-detail.{kind}", detail=", ".join(details)))
        else:
            marks.append(phrase(f"graph.mark.{kind}"))
    return marks


@by_outline
def _marked(view: View, node: Node) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {kind: [] for kind in _KINDS}
    for key in node.facts:
        for kind in _kinds(view, key):
            found[kind].append(key)
    return {kind: keys for kind, keys in found.items() if keys}


def _kinds(view: View, key: str) -> Iterator[str]:
    fact, firing = view.fact(key), view.firings.get(key)
    if fact["origin"] in ("override", "supplied"):
        yield fact["origin"]
    if firing and departs(firing):
        yield "cap" if firing["mechanism"] == "cap" else "exception"
    if (firing["basis"] if firing else fact.get("basis")) == "interpretation" or key in index_of(view).interpreted:
        yield "interpretation"


def _detail(view: View, kind: str, node: Node, key: str) -> str:
    """What a rule gave is told only of the figure that the box shows."""
    shown = key in node.keys or (node.line is not None and key == node.line["measure"])
    if kind == "override" and shown and (computed := view.fact(key).get("computed")):
        return plain_measure(view, computed)
    return _exception_name(view, view.firings[key]) if kind == "exception" else ""


def _exception_name(view: View, firing: Firing) -> str:
    held = [key for key, truth in firing["conditions"].items() if truth and view.role(key) == "exception"]
    return view.step_name(held[-1]) if held else ""
