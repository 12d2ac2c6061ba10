"""Where each key and value of a YAML text stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pydantic import JsonValue
from ruamel.yaml import YAML, events

from whynotch.reading.composer import NULLS
from whynotch.reading.documents import as_strict_yaml

_DASH = re.compile(r"(?m)^ *(-)")


class Entry(NamedTuple):
    """A key and its value, or an item of a list."""

    key: "Node | None"
    start: int  # of the key or the dash
    after: int  # the colon or the dash
    value: "Node"


@dataclass(eq=False)
class Node:
    start: int
    end: int
    data: JsonValue = None  # with no merge carried out
    entries: list[Entry] = field(default_factory=list)
    is_block: bool = False
    anchored: "Node | None" = None  # what an alias stands for

    def walk(self) -> Iterator["Node"]:
        yield self
        for entry in self.entries:
            for each in filter(None, (entry.key, entry.value)):
                yield from each.walk()


def nodes_of(text: str) -> Node:
    return _Reader(as_strict_yaml(text)).root()


class _Reader:
    def __init__(self, text: str) -> None:
        self._text, self._events = text, YAML(typ="safe", pure=True).parse(text)
        self._anchors: dict[str, Node] = {}

    def root(self) -> Node:
        return self._node(next(event for event in self._events if isinstance(event, events.NodeEvent)), 0)

    def _node(self, event: Any, after: int) -> Node:
        """An empty value stands straight `after` its colon or dash."""
        node = Node(event.start_mark.index, event.end_mark.index)
        if isinstance(event, events.AliasEvent):
            node.anchored = self._anchors[event.anchor]
            node.data = node.anchored.data
            return node
        if isinstance(event, events.ScalarEvent):
            node.data = None if event.value in NULLS and not event.style else str(event.value)
            node.end = node.start + len(self._text[node.start : node.end].rstrip())
            if not (event.value or event.style or event.anchor):
                node.start = node.end = after
        else:
            self._fill(node, isinstance(event, events.MappingStartEvent), not event.flow_style)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _fill(self, node: Node, has_keys: bool, is_block: bool) -> None:
        at = self._text.rfind("\n", 0, node.start) + 1
        event: Any
        while not isinstance(event := next(self._events), events.CollectionEndEvent):
            if has_keys:
                key = self._node(event, at)
                after = self._text.index(":", key.end) + 1
                entry = Entry(key, key.start, after, self._node(next(self._events), after))
            else:
                dash = _DASH.search(self._text, at) if is_block else None
                start, after = dash.span(1) if dash else (event.start_mark.index, event.start_mark.index)
                entry = Entry(None, start, after, self._node(event, after))
            node.entries.append(entry)
            at = entry.value.end
        node.is_block, node.end = is_block, at if is_block else event.end_mark.index
        values = [entry.value.data for entry in node.entries]
        keys = [str(entry.key.data) for entry in node.entries if entry.key]
        node.data = dict(zip(keys, values, strict=True)) if has_keys else values
