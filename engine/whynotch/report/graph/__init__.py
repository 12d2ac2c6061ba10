"""One picture of a case, or of one fact, from the inputs to the result."""

from collections.abc import Sequence
from typing import NamedTuple

from whynotch.record.common import by_outline
from whynotch.record.contents import exact_number
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Drawing
from whynotch.report.graph import grouping, thinning
from whynotch.report.graph.adjustments import fold_adjustments
from whynotch.report.graph.boxes import box_of
from whynotch.report.graph.gathering import gather
from whynotch.report.graph.nodes import Net, Node
from whynotch.report.phrases import phrase
from whynotch.report.pictures.arrows import Link
from whynotch.report.pictures.layout import draw


class _Arranged(NamedTuple):
    net: Net
    nodes: list[Node]
    links: list[Link]


def folded(view: View, part: Part, results: Sequence[str]) -> Net:
    net = gather(view, part, results)
    grouping.fold_variants(view, net)
    grouping.fold_lines(view, net, part)
    grouping.fold_items(view, net, part)
    fold_adjustments(net, part)
    grouping.fold_stakes(view, net)
    thinning.drop_idle(view, net)
    thinning.fit(view, net)
    return net


def picture(view: View, part: Part, results: Sequence[str], title: str, anchor: str) -> Drawing:
    """If the part's outcome is among the results, it is the only end, and the others stand aside."""
    net, nodes, links = _arranged(view, part, results)
    boxes = [box_of(view, part, node, not (node.readers or node.aside)) for node in nodes]
    drawing = draw(boxes, links, [at for at, node in enumerate(nodes) if node.line])
    return drawing._replace(anchor=anchor, title=title, note=phrase("graph.cut", count=net.cut) if net.cut else "")


def _arranged(view: View, part: Part, results: Sequence[str]) -> _Arranged:
    """The figures decide only which boxes are copies of others, so cases that agree in that share the work."""
    known = _arrangements(view, part["prefix"], tuple(results))
    for each in known:
        if all(thinning.are_equal(view, *pair) == equal for pair, equal in each.net.compared.items()):
            return each
    net = folded(view, part, results)
    nodes = net.in_order()
    for node in nodes if part["outcome"] in results else ():
        node.aside = not node.readers and part["outcome"] not in node.facts
    place = {node: at for at, node in enumerate(nodes)}
    links = [Link(place[source], place[node], _weight(source, node)) for node in nodes for source in node.sources]
    known.append(arranged := _Arranged(net, nodes, links))
    return arranged


@by_outline
def _arrangements(view: View, prefix: str, results: tuple[str, ...]) -> list[_Arranged]:
    return []


def key_to(drawings: list[Drawing]) -> str:
    """How to read them, with nothing about what they do not have."""
    boxes = [box for drawing in drawings for box in drawing.boxes]
    said = {
        "graph.key.boxes": True,
        "graph.key.weights": any(arrow.weight for drawing in drawings for arrow in drawing.arrows),
        "graph.key.marks": any(box.marks for box in boxes),
        "graph.key.stakes": any(box.style == "stake" for box in boxes),
    }
    return " ".join([*(phrase(name) for name, shown in said.items() if shown), drawings[0].note]).strip()


def _weight(source: Node, reader: Node) -> float | None:
    if source.line is None or source.line["contribution"] not in source.facts or not reader.kept or reader.line:
        return None
    return float(exact_number(source.line["weight"]))
