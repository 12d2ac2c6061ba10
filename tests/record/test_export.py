import re

import networkx as nx
from support import CASES, utility, whynotch_command

import whynotch
from whynotch.record.export import to_dot, to_graphml

HOLDER = CASES / "holdco-minority-exhibit4.yaml"
QUOTED = r'"(?:[^"\\]|\\.)*"'


def test_graphml_is_the_whole_graph(tmp_path):
    assert whynotch_command("rate", HOLDER, "-o", tmp_path / "graph.graphml").status == 0
    read = nx.read_graphml(tmp_path / "graph.graphml")
    assert set(read.edges) == set(whynotch.rate(HOLDER).graph.edges)
    assert read.nodes["holdings[1].ownership"]["value"] == "0.35"
    assert nx.has_path(read, "holdings[1].case.debt@2024", "outcome")


def test_dot_is_the_whole_graph():
    out = whynotch_command("rate", HOLDER, "--format", "dot").out
    assert set(re.findall(r'"(.+)" -> "(.+)" \[', out)) == set(whynotch.rate(HOLDER).graph.edges)


def test_odd_text_stays_text_and_a_what_if_is_marked():
    view = whynotch.rate(utility(issuer='A "B" \\ <é> \x01"]; x -> y'), what_if={"debt": 900})._rated.view
    title = nx.parse_graphml(to_graphml(view)).graph["title"]
    assert title.startswith('A "B" \\ <é>')
    assert title.endswith("WHAT-IF: debt = 900")
    first = to_dot(view).splitlines()[1]
    assert re.fullmatch(rf"  graph \[label={QUOTED}, labelloc=t, rankdir=LR\];", first)
    assert "WHAT-IF" in first
