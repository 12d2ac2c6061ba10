"""The dependency graph of a record. networkx is slow to import, so only this module does."""

import networkx as nx

from whynotch.exact import public
from whynotch.record.view import View

FIRING = "rule:"  # before the id of the fact that a firing made


def build_graph(view: View) -> "nx.DiGraph[str]":
    """Facts point to the firings that read them, and each firing to the fact that it made."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    for key, fact in view.facts.items():
        about = {"label": view.label(key), "origin": fact["origin"], "section": fact["section"], "part": fact["part"]}
        graph.add_node(key, kind="fact", value=public(view.value(key)), **about)
    for key, firing in view.firings.items():
        about = {"rule": firing["rule"], "formula": firing["formula"], "basis": firing["basis"]}
        graph.add_node(FIRING + key, kind="firing", cite=view.citation(firing), **about)
        graph.add_edges_from(((each, FIRING + key) for each in firing["conditions"]), role="condition")
        graph.add_edges_from(((each, FIRING + key) for each in firing["inputs"]), role="input")
        graph.add_edge(FIRING + key, key, role="result")
    graph.add_edges_from(((f["computed"], key) for key, f in view.facts.items() if "computed" in f), role="overridden")
    return graph
