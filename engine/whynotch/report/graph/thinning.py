"""Fold away what adds nothing, and then as much more as it takes to fit a page."""

from collections.abc import Iterator

from whynotch.exact import is_number
from whynotch.record.view import View
from whynotch.report.graph.marks import is_marked
from whynotch.report.graph.nodes import Keys, Net, Node

_ENOUGH, _MOST_BOXES, _MOST_ARROWS = 33, 70, 300  # GitHub's Mermaid draws up to 500 arrows
_LISTS = ("adjustments", "items")  # boxes that name their own members, and nothing else


def drop_idle(view: View, net: Net) -> None:
    """Settings, constants, copies and amounts of nothing. A choice that the analyst made is still named."""
    for node in net.in_order():
        if node.kept or node.kind not in ("figure", "borrowed") or not node.readers:
            continue
        fact = view.fact(node.key)
        given = fact["origin"] in ("given", "supplied") or bool(view.parts_of(node.key))
        chooses = net.read.isdisjoint(node.keys) and not is_number(view.value(node.key))
        if fact["origin"] == "override":
            continue
        if chooses and any(reader.line for reader in node.readers):  # it chose which lines there are
            for aggregate in [reader for reader in node.readers if _is_aggregate(reader)]:
                aggregate.unlink(node)
        if chooses and not node.sources:
            net.dissolve(node, [each for each in node.readers if given and each.kind not in _LISTS])
        elif _is_copy(view, net, node):
            net.merge(node, next(iter(node.sources)))
        elif not given and node.kind == "figure" and (chooses or not (node.sources or is_marked(view, node))):
            net.dissolve(node)


def fit(view: View, net: Net) -> None:
    for step in (_steps, _lone_inputs, _like_inputs):
        for _ in step(view, net) if len(net.nodes) > _ENOUGH else ():
            if len(net.nodes) <= _ENOUGH:
                break
    arrows = sum(len(node.sources) for node in net.nodes)
    for node in net.in_order():
        if len(net.nodes) > _MOST_BOXES or arrows > _MOST_ARROWS:
            arrows -= len(node.readers)
            net.remove(node)
            net.cut += 1


def _is_aggregate(node: Node) -> bool:
    return not node.line and any(source.line for source in node.sources)


def are_equal(view: View, first: Keys, second: Keys) -> bool:
    return list(map(view.value, first)) == list(map(view.value, second))


def _is_copy(view: View, net: Net, node: Node) -> bool:
    if len(node.sources) != 1 or (source := next(iter(node.sources))).kind not in ("figure", "borrowed"):
        return False
    pair = (tuple(node.keys), tuple(source.keys))
    same = net.compared[pair] = are_equal(view, *pair)
    return same and view.fact(node.key)["unit"] == view.fact(source.key)["unit"] and not is_marked(view, node)


def _steps(view: View, net: Net) -> Iterator[None]:
    """A working figure with one reader, starting with those furthest from the result."""
    for node in net.in_order():
        if not node.kept and node.kind == "figure" and node.sources and len(node.readers) == 1 and not node.told:
            net.dissolve(node)
            yield


def _lone_inputs(view: View, net: Net) -> Iterator[None]:
    """An input with one reader, starting where there are most."""
    for node in sorted(_inputs(net), key=lambda node: -max(len(each.sources) for each in node.readers)):
        if len(node.readers) == 1:
            reader = next(iter(node.readers))
            net.merge(node, reader, told=reader.kind not in _LISTS)
            yield


def _like_inputs(view: View, net: Net) -> Iterator[None]:
    """Inputs that have the same readers."""
    alike: dict[frozenset[Node], list[Node]] = {}
    for node in _inputs(net):
        alike.setdefault(frozenset(node.readers), []).append(node)
    for nodes in sorted(alike.values(), key=len, reverse=True):
        if len(nodes) > 1:
            box = Node(list(nodes[0].keys), "inputs")
            net.nodes[box] = None
            for node in nodes:
                net.merge(node, box, told=True)
            yield


def _inputs(net: Net) -> list[Node]:
    return [node for node in net.nodes if node.kind == "figure" and node.readers and not (node.kept or node.sources)]
