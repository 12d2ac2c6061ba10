"""Fold a reconciliation: each adjustment with its working, and each reported figure with its adjusted one."""

from itertools import product

from whynotch.record.schema import Part
from whynotch.report.graph.nodes import Net, Node, downstream

_MOST_APART = 4  # adjustments that have a box each


def fold_adjustments(net: Net, part: Part) -> None:
    columns = [column for table in part["reconciliations"] for column in table["columns"]]
    pairs = [(net.homes.get(each["reported"] or ""), net.homes.get(each["adjusted"] or "")) for each in columns]
    measures = {node for pair in pairs for node in pair if node}
    owners = _owners(net, part, measures)
    boxes = list(dict.fromkeys(owners.values()))
    apart = [node for node, box in owners.items() if node is not box]
    while merged := [node for node in apart if net.merge(node, owners[node])]:
        apart = [node for node in apart if node not in merged]
    if apart or len(boxes) > _MOST_APART:
        _as_one(net, boxes, measures)
    for reported, adjusted in pairs:
        if reported and adjusted and reported in net.nodes and list(reported.readers) == [adjusted]:
            net.merge(reported, adjusted, told=True)


def _owners(net: Net, part: Part, measures: set[Node]) -> dict[Node, Node]:
    """The box of the adjustment that each effect is of, and each working figure that serves only one."""
    boxes: dict[str, Node] = {}
    owners: dict[Node, Node] = {}
    for table in part["reconciliations"]:
        for row, column in product(table["rows"], table["columns"]):
            node = net.homes.get(row["cells"].get(column["name"], ""))
            if node and node in net.nodes and node not in owners:
                owners[node] = boxes.setdefault(row["name"], node)
                if owners[node] is node:
                    node.kind, node.title, node.measure = "adjustment", row["label"], column["label"]
    for node in reversed(net.in_order() if owners else []):
        served = {owners.get(reader) for reader in node.readers}
        working = node.kind == "figure" and node.sources and not (node.kept or node in measures or node in owners)
        if working and len(served) == 1 and (box := served.pop()):
            owners[node] = box
    return owners


def _as_one(net: Net, adjustments: list[Node], measures: set[Node]) -> None:
    """One box names them, and holds all that lies between the reported figures and the adjusted."""
    box = Node(list(adjustments[0].keys), "adjustments")
    order, adjusted = net.in_order(), downstream(each for each in measures if each.sources and each in net.nodes)
    working = set(adjustments)
    for node in reversed(order):
        feeds = node.readers and all(each in working or each in measures for each in node.readers)
        if feeds and not (node.kept or node in measures or node in adjusted):
            working.add(node)
    net.nodes[box] = None
    merged = [node for node in order if node in working and net.merge(node, box)]
    box.told = [node for node in adjustments if node in merged]
