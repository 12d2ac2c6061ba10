"""The dependency graph of a record. networkx is slow to import, so only this module does."""

import networkx as nx

from whynotch.exact import public
from whynotch.record.view import View

FIRING = "rule:"  # before the id of the fact that a firing made


def build_graph(view: View) -> "nx.DiGraph[str]":
    """Facts point to the firings that read them, and each firing to the fact that it made.

    An alternative has nodes of its own, as `NAME:ID`, for all that differs. It shares the rest with the main run.
    """
    graph: nx.DiGraph[str] = nx.DiGraph()
    _add(graph, view, {key: key for key in view.facts})
    for name, other in view.alternatives.items():
        own = set(other.differing)
        for key in other.facts:  # each comes after those that it needs
            if not own.isdisjoint([*other.needs(key), other.facts[key].get("computed")]):
                own.add(key)
        _add(graph, other, {key: f"{name}:{key}" for key in other.facts if key in own})
    return graph


def _add(graph: "nx.DiGraph[str]", view: View, nodes: dict[str, str]) -> None:
    """`nodes` names the node of each fact that is to be added."""
    run = {"alternative": view.name} if view.about else {}
    for key, node in nodes.items():
        fact = view.facts[key]
        about = {"label": view.label(key), "origin": fact["origin"], "section": fact["section"], "part": fact["part"]}
        graph.add_node(node, kind="fact", value=public(view.value(key)), **about, **run)
    for key, node in nodes.items():
        if firing := view.firings.get(key):
            about = {"rule": firing["rule"], "formula": firing["formula"], "basis": firing["basis"]}
            graph.add_node(step := FIRING + node, kind="firing", cite=view.citation(firing), **about, **run)
            graph.add_edges_from(((nodes.get(each, each), step) for each in firing["conditions"]), role="condition")
            graph.add_edges_from(((nodes.get(each, each), step) for each in firing["inputs"]), role="input")
            graph.add_edge(step, node, role="result")
        if computed := view.facts[key].get("computed"):
            graph.add_edge(nodes.get(computed, computed), node, role="overridden")
