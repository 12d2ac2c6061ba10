"""The dependency graph as GraphML and DOT, for graph viewers."""

import re
from typing import TYPE_CHECKING

from whynotch.exact import exact_text, is_number
from whynotch.language.printing import constant_text
from whynotch.record.view import View

if TYPE_CHECKING:
    import networkx as nx

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_EDGE_STYLES = {"condition": "dashed", "overridden": "dotted"}


def _graph(view: View) -> "nx.DiGraph[str]":
    """With every attribute as text. `value` is exact, and `shown` is as the rationale prints it."""
    from whynotch.record.graph import build_graph

    graph, record = build_graph(view), view.record
    for key, node in graph.nodes(data=True):
        if node["kind"] == "fact":
            run = view.alternatives[node["alternative"]] if "alternative" in node else view
            key = key.removeprefix(f"{run.name}:")
            value = run.value(key)
            values = value if isinstance(value, tuple) else (value,)
            node["value"] = "; ".join(exact_text(each) if is_number(each) else constant_text(each) for each in values)
            node["shown"] = run.show(key)
        else:
            node["label"] = node["rule"]
    changes = "; ".join(f"{key} = {value}" for key, value in (record["what_if"] or {}).items())
    title = f"{record['issuer']}: {record['methodology']}" + (f". WHAT-IF: {changes}" if changes else "")
    graph.graph |= {"title": title, "digest": record["digest"]}
    for attributes in (graph.graph, *(node for _, node in graph.nodes(data=True))):
        attributes |= {name: _NOT_IN_XML.sub("\ufffd", str(text)) for name, text in attributes.items()}
    return graph


def to_graphml(view: View) -> str:
    import networkx as nx

    # networkx escapes every character outside ASCII, so the file needs no declared encoding.
    return "".join(f"{line}\n" for line in nx.generate_graphml(_graph(view), named_key_ids=True))


def to_dot(view: View) -> str:
    """Facts are boxes, shaded if the case gives them; firings are ovals."""
    graph = _graph(view)
    lines = [f"graph [label={_quoted(graph.graph['title'])}, labelloc=t, rankdir=LR];"]
    for key, node in graph.nodes(data=True):
        if node["kind"] == "fact":
            style = "solid" if node["origin"] == "derived" else "filled"
            look = f"shape=box, style={style}, label={_quoted(node['label'], node['shown'])}"
        else:
            look = f"shape=oval, label={_quoted(node['rule'], node['cite'])}, tooltip={_quoted(node['formula'])}"
        lines.append(f"{_quoted(key)} [{look}];")
    for source, target, edge in graph.edges(data=True):
        lines.append(f"{_quoted(source)} -> {_quoted(target)} [style={_EDGE_STYLES.get(edge['role'], 'solid')}];")
    return "digraph whynotch {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"


def _quoted(*lines: str) -> str:
    escaped = (" ".join(line.split()).replace("\\", "\\\\").replace('"', '\\"') for line in lines)
    return '"' + "\\n".join(escaped) + '"'
