"""The dependency graph as GraphML and DOT."""

from whynotch.record.view import View


def to_graphml(view: View) -> str:
    raise NotImplementedError


def to_dot(view: View) -> str:
    raise NotImplementedError
