"""Fold what a reader takes as one thing: a scorecard's line, a list's item, a stake."""

from whynotch.fact_id import FactId
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.graph.gathering import item_prefix
from whynotch.report.graph.nodes import Net, Node

_MOST_APART = 4  # items or stakes that have a box each
_MOST_ARROWS = 15  # from such stakes


def fold_variants(view: View, net: Net) -> None:
    """The same figure in another currency goes into the figure that reads it."""
    for node in _figures(net):
        if FactId.parse(node.key).variant and not node.kept and node.readers:
            net.dissolve(node)


def fold_lines(view: View, net: Net, part: Part) -> None:
    """A measure that something else reads too keeps a box of its own."""
    for line in (line for card in part["scorecards"] for line in card["lines"]):
        keys = (line["contribution"], line["weight_fact"], line["score"], line["category"], line["measure"])
        nodes = [node for key in keys if (node := net.homes.get(key or "")) in net.nodes and node]
        if not nodes or nodes[0].line or nodes[0].key == line["measure"]:
            continue
        box = nodes[0]
        box.kind, box.line, box.kept = "line", line, True
        for node in dict.fromkeys(nodes[1:]):
            if list(node.readers) == [box] and node.kind != "stake" and not node.line:
                net.merge(node, box)


def fold_items(view: View, net: Net, part: Part) -> None:
    """What a holder works out for a stake goes into the boxes that read it, and what it is given into the stake's."""
    items: dict[str, list[Node]] = {}
    for node in _figures(net):
        if not node.kept and view.fact(node.key)["part"] == part["prefix"] and (item := item_prefix(node.key)):
            items.setdefault(item, []).append(node)
    held = [node for node in net.nodes if node.parts and view.parts[node.parts[0]]["role"] == "held"]
    stakes = {item_prefix(node.parts[0].removesuffix(".")): node for node in held}
    lists: dict[str, list[Node]] = {}
    for item, nodes in items.items():
        if item in stakes:
            for node in nodes:
                if node.sources or not net.merge(node, stakes[item], told=view.fact(node.key)["origin"] == "given"):
                    net.dissolve(node)
            continue
        own = set(nodes)
        results = [node for node in nodes if not own.issuperset(node.readers)]
        results.sort(key=lambda node: (view.fact(node.key)["unit"] != "money", node.key not in net.read))
        box = results[0] if results else nodes[-1]
        for node in reversed(nodes):
            net.merge(node, box, told=view.fact(node.key)["origin"] == "given")
        box.kind, box.title = "item", view.fact(box.key).get("item", "")
        lists.setdefault(FactId.parse(box.key).of_list, []).append(box)
    for boxes in lists.values():
        _all_items(net, boxes)


def fold_stakes(view: View, net: Net) -> None:
    alike: dict[tuple[str, str], list[Node]] = {}
    for node in net.nodes:
        if node.parts:
            part = view.parts[node.parts[0]]
            alike.setdefault((part["role"], part["label"]), []).append(node)
    for box, *others in alike.values():
        crowded = len(others) >= _MOST_APART or sum(len(node.readers) for node in (box, *others)) > _MOST_ARROWS
        for node in others if crowded else ():
            if net.merge(node, box):
                box.parts += node.parts


def _all_items(net: Net, nodes: list[Node]) -> None:
    """Too many to draw apart become one box, which names them."""
    if len(nodes) > _MOST_APART:
        box = Node(list(nodes[0].keys), "items")
        net.nodes[box] = None
        for node in nodes:
            told, node.told = node.told, []
            if not net.merge(node, box, told=True):
                node.told = told


def _figures(net: Net) -> list[Node]:
    return [node for node in net.nodes if node.kind == "figure"]
