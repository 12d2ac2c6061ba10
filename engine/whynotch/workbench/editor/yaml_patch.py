"""Change a YAML text only where its data changes. Every other line, and every comment, stays as it was.

Dumping a loaded file would lay all of it out afresh, so the changes are spliced into the text.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from pydantic import JsonValue
from ruamel.yaml.error import YAMLError

from whynotch.problems import CaseError
from whynotch.reading.documents import parse_document
from whynotch.report.phrases import phrase
from whynotch.workbench.editor.yaml_nodes import Entry, Node, nodes_of
from whynotch.workbench.editor.yaml_words import entry_lines, in_block, inline


class _Splice(NamedTuple):
    start: int
    end: int
    text: str


def patched(text: str, new: JsonValue) -> str:
    """The result is read back, and refused unless it says just what `new` says."""
    old = parse_document(text, "").data
    if old == new:
        return text
    for literal in (True, False):  # an indented comment below a literal text would become part of it
        with suppress(CaseError, YAMLError):
            result = _Patcher(text, literal).result(old, new)
            if _stated(parse_document(result, "").data) == _stated(new):
                return result
    raise CaseError(phrase("workbench.save.cannot-patch"))


def _stated(value: JsonValue) -> JsonValue:
    if isinstance(value, dict):
        return {key: _stated(each) for key, each in value.items() if each is not None}
    return list(map(_stated, value)) if isinstance(value, list) else value


class _Patcher:
    def __init__(self, text: str, literal: bool) -> None:
        self._text, self._literal = text, literal
        self._changed: set[Node] = set()

    def result(self, old: JsonValue, new: JsonValue) -> str:
        root = nodes_of(self._text)
        splices = list(self._entry(Entry(None, root.start, root.start, root), old, new, not root.is_block))
        if aliases := [node for node in root.walk() if node.anchored in self._changed]:
            spelt_out = self._spliced([_Splice(each.start, each.end, inline(each.data)) for each in aliases])
            return _Patcher(spelt_out, self._literal).result(old, new)
        return self._spliced(splices)

    def _spliced(self, splices: list[_Splice]) -> str:
        pieces, at = [], 0
        for start, end, text in sorted(splices, key=lambda splice: splice.start):
            pieces += [self._text[at:start], text]
            at = max(at, end)
        return "".join([*pieces, self._text[at:]])

    def _entry(self, entry: Entry, old: JsonValue, new: JsonValue, in_flow: bool) -> Iterator[_Splice]:
        node = entry.value
        if old == new:
            return
        self._changed.add(node)
        if isinstance(old, dict) and isinstance(new, dict) and self._can_keep(node, old, new):
            yield from self._mapping(node, old, new)
        elif isinstance(old, list) and isinstance(new, list) and self._can_keep(node, old, new):
            yield from self._sequence(node, old, new)
        else:
            is_flow = in_flow or (bool(node.entries) and not node.is_block)
            rest, below = in_block(new, self._column(entry.start), self._literal)
            if is_flow and (in_flow or new is not None):
                rest, below = f" {inline(new)}" if entry.after > entry.start else inline(new), []
            self._changed.update(node.walk())
            yield _Splice(entry.after, node.end, rest)
            yield from self._below(node.end, [*below, *self._comments(entry.after, node)])

    def _can_keep(self, node: Node, old: JsonValue, new: JsonValue) -> bool:
        """Whether it can be changed entry by entry. Only a block can gain or lose one, and then by whole lines."""
        if isinstance(old, dict) and isinstance(new, dict):
            lost = [each for each in node.entries if each.key and each.key.data not in (*new, "<<")]
            fits = all(self._starts_line(each.start) for each in lost) if node.is_block else old.keys() == new.keys()
        else:
            fits = node.is_block or (isinstance(old, list) and isinstance(new, list) and len(old) == len(new))
        return bool(node.entries and new and fits)

    def _mapping(self, node: Node, old: dict[str, JsonValue], new: dict[str, JsonValue]) -> Iterator[_Splice]:
        pairs = zip(old, new, strict=False)
        renamed = {was: now for was, now in pairs if was not in new and now not in old}
        own = {str(each.key.data): (each.key, each) for each in node.entries if each.key and each.key.data != "<<"}
        for name, (key, entry) in own.items():
            if name in renamed:
                yield _Splice(key.start, key.end, inline(renamed[name]))
            if name in new or name in renamed:
                yield from self._entry(entry, old[name], new[renamed.get(name, name)], not node.is_block)
            else:
                yield self._removal(entry)
        written = {renamed.get(name, name) for name in own}
        added = {key: new.get(key) for key in old | new if key not in written | own.keys()}
        added = {key: value for key, value in added.items() if key not in old or old[key] != value}  # of a merge
        yield from self._below(node.end, list(entry_lines(added, self._column(node.entries[0].start), self._literal)))

    def _sequence(self, node: Node, old: list[JsonValue], new: list[JsonValue]) -> Iterator[_Splice]:
        spare, kept = len(old) - len(new), 0
        for entry, was in zip(node.entries, old, strict=True):
            if spare > 0 and (kept == len(new) or was != new[kept]):
                spare -= 1
                yield self._removal(entry)
            else:
                yield from self._entry(entry, was, new[kept], not node.is_block)
                kept += 1
        indent = self._column(node.entries[0].start)
        yield from self._below(node.end, list(entry_lines(new[kept:], indent, self._literal)))

    def _removal(self, entry: Entry) -> _Splice:
        self._changed.update(entry.value.walk())
        start, end = max(self._text.rfind("\n", 0, entry.start), 0), self._line_end(entry.value.end)
        return _Splice(start, end, "".join(f"\n{line}" for line in self._comments(entry.after, entry.value, end)))

    def _below(self, at: int, lines: list[str]) -> Iterator[_Splice]:
        if lines:
            yield _Splice(self._line_end(at), self._line_end(at), "".join(f"\n{line}" for line in lines))

    def _comments(self, start: int, node: Node, end: int = 0) -> Iterator[str]:
        """Those in a stretch that is to go, as lines of their own. Of a folded text, only its first line has one."""
        texts = [(each.start, each.end) for each in node.walk() if not each.entries]
        texts = [(self._line_end(a) if self._text[a : a + 1] in ("|", ">") else a, b) for a, b in texts]
        for first, last in [*texts, (end or node.end, 0)]:
            for found in re.finditer("#.*", self._text[start:first]):
                yield " " * self._column(start + found.start()) + found[0]
            start = max(start, last)

    def _column(self, at: int) -> int:
        return at - self._text.rfind("\n", 0, at) - 1

    def _starts_line(self, at: int) -> bool:
        return not self._text[at - self._column(at) : at].strip()

    def _line_end(self, at: int) -> int:
        end = self._text.find("\n", at)
        return len(self._text) if end < 0 else end
