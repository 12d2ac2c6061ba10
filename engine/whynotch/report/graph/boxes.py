"""A folded node as the box that a reader sees."""

from whynotch.record.common import by_outline
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Box
from whynotch.report.graph.gathering import is_given
from whynotch.report.graph.index import index_of
from whynotch.report.graph.marks import marks_of
from whynotch.report.graph.nodes import Node
from whynotch.report.graph.wording import words_of
from whynotch.report.markup import anchor, mark_of


def box_of(view: View, part: Part, node: Node, last: bool) -> Box:
    """`last` is true of a result that the picture ends in."""
    target, style, facts, opens = _frame(view, node)
    label, value, notes = words_of(view, part, node)
    return Box(target, label, value, "outcome" if last else style, notes, marks_of(view, node), facts, opens)


@by_outline
def _frame(view: View, node: Node) -> tuple[str, str, list[str], list[str]]:
    fired = index_of(view).fired
    facts = [] if node.parts else sorted(node.facts, key=lambda key: fired.get(key, -1))
    head = (view.parts[node.parts[0]]["outcome"] if node.parts else None) or node.key
    marks = [mark_of(view, key) for key in facts]
    return anchor(mark_of(view, head)), _style(view, node), marks, list(map(anchor_of, node.parts))


def anchor_of(prefix: str) -> str:
    """Of a stake's own drawing."""
    return "stake-" + anchor(prefix)


def _style(view: View, node: Node) -> str:
    if node.kind in ("stake", "borrowed"):
        return node.kind
    shown = (node.line and (node.line["measure"] or node.line["category"])) or node.key
    given = node.kind in ("figure", "line", "inputs") and is_given(view, shown) and not node.sources
    return "input" if given else "step"
