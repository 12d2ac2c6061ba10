"""Builds data from the YAML parser's events, within the limits, and refuses what YAML would silently change."""

import re
from copy import deepcopy
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import yaml
from yaml import AliasEvent, MappingEndEvent, MappingStartEvent, ScalarEvent, SequenceEndEvent, StreamEndEvent

from whynotch import limits
from whynotch.problems import CaseError, Place
from whynotch.reading.numbers import PointText
from whynotch.reading.words import quoted

KeyPath: TypeAlias = tuple[str | int, ...]

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_TAGS = frozenset(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "map", "seq"))
_JSON_DECIMAL = re.compile(r"-?[0-9]+\.[0-9]+(?:[eE][-+]?[0-9]+)?").fullmatch
_THOUSANDS = re.compile(r"[^0-9]*[1-9][0-9.]*,[0-9]{3}(?![0-9])").match
# A comment is set off by two spaces or followed by one. `Unit #2` and `note # 12` are more likely text.
_CUT = re.compile(r"(?: +#(?= ?[0-9])| #(?![ #\r\n]|$))[^\r\n]*").match


class Cut(NamedTuple):
    kept: str
    rest: str


def _is_scalar(event: Any) -> bool:
    return type(event) is ScalarEvent


class Composer:
    """One pass over one text. Recursion stops at the nesting limit, and the parser itself does not recurse."""

    def __init__(self, text: str, file: str, is_json: bool) -> None:
        self.places: dict[KeyPath, Place] = {}
        self.cuts: dict[KeyPath, Cut] = {}
        self._text, self._file, self._is_json = text, file, is_json
        self._next = _Parser(text).get_event
        self._anchors: dict[str, Any] = {}
        self._values = 0

    def compose(self) -> Any:
        data = None
        self._next()
        while type(self._next()) is not StreamEndEvent:
            event = self._next()
            if data is not None and getattr(event, "value", None) != "":
                raise self._fault(event, "A second document starts here, after ---. Keep one to a file.")
            found = self._value(event, ())
            data = found if data is None else data
            self._next()
        return data

    def _value(self, event: Any, path: KeyPath) -> Any:
        self._values += 1
        if self._values > limits.DOCUMENT_VALUES or len(path) > limits.NESTING:
            self._check_limits(event, len(path))
        kind = type(event)
        if kind is AliasEvent:
            return self._alias(event, len(path))
        if event.tag is not None and event.tag not in _TAGS:
            raise self._fault(event, f"The tag {quoted(event.tag)} is not read. Put text that starts with ! in quotes.")
        if kind is ScalarEvent:
            value = None if event.value in NULLS and not event.style else event.value
            if self._is_json and not event.style and _JSON_DECIMAL(event.value):
                value = PointText(value)
            if not event.style and (cut := _CUT(self._text, event.end_mark.index)):
                self.cuts[path] = Cut(event.value, cut[0].strip())
            if len(event.value) > limits.TEXT_CHARACTERS:
                raise self._fault(event, f"This text is past the limit of {limits.TEXT_CHARACTERS:,} characters.")
        elif kind is MappingStartEvent:
            value = self._mapping(path, event.flow_style)
        else:
            value = self._sequence(path, event.flow_style)
        if event.anchor is not None:
            self._anchors[event.anchor] = value
        return value

    def _mapping(self, path: KeyPath, flow: bool) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        before = None
        event: Any
        while type(event := self._next()) is not MappingEndEvent:
            if not _is_scalar(event):
                raise self._fault(event, "A key must be plain text. Put text that starts with a bracket in quotes.")
            key, content = event.value, self._next()
            here = (*path, key)
            if key == "<<" and not event.style:
                merged = self._merged(event, self._value(content, here)) | merged
                continue
            if flow and ":" not in self._text[event.end_mark.index : content.start_mark.index]:
                raise self._split_by_comma(before, event)
            if key in found:
                lines = f"on lines {self.places[here].line} and {event.start_mark.line + 1}"
                raise self._fault(event, f"{quoted(key)} is given twice, {lines}. Keep one.")
            self.places[here] = Place(self._file, event.start_mark.line + 1)
            found[key] = self._value(content, here)
            before = content
        return merged | found if merged else found

    def _sequence(self, path: KeyPath, flow: bool) -> list[Any]:
        found: list[Any] = []
        events = []
        while type(event := self._next()) is not SequenceEndEvent:
            here = (*path, len(found))
            self.places[here] = Place(self._file, event.start_mark.line + 1)
            found.append(self._value(event, here))
            events.append(event)
        if flow:
            self._check_commas(events)
        return found

    def _check_commas(self, events: list[Any]) -> None:
        """`[1,200, 1,300]` is four numbers to YAML and two to the person who typed it."""
        tight = [
            (left, right)
            for left, right in pairwise(events)
            if right.start_mark.index == left.end_mark.index + 1
            and _is_scalar(left)
            and _is_scalar(right)
            and self._text[left.end_mark.index - 1].isdigit()
            and self._text[right.start_mark.index].isdigit()
        ]
        for left, right in tight:
            if len(tight) < len(events) - 1 or (not self._is_json and _THOUSANDS(f"{left.value},{right.value}")):
                raise self._fault(
                    left,
                    f"{quoted(left.value + ',' + right.value)} could be one number or two items of the list. "
                    "Put a number that has a comma in quotes, and a space after each comma between items.",
                )

    def _split_by_comma(self, before: Any, key: Any) -> CaseError:
        if not _is_scalar(before):
            return self._fault(key, f"{quoted(key.value)} has no value. Write name: value, with a space between.")
        whole = self._text[before.start_mark.index : key.end_mark.index]
        return self._fault(key, f"Inside braces, a comma splits {quoted(whole)} in two. Put it in quotes.")

    def _merged(self, event: Any, content: Any) -> dict[str, Any]:
        blocks = content if isinstance(content, list) else [content]
        if not all(isinstance(block, dict) for block in blocks):
            raise self._fault(event, "<< merges blocks of keys only. Point it at one, as in <<: *base.")
        return {key: value for block in reversed(blocks) for key, value in block.items()}

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            raise self._fault(event, f"*{event.anchor} names no finished &{event.anchor}. Define it above.")
        waiting = [(self._anchors[event.anchor], depth)]
        while waiting:
            value, level = waiting.pop()
            self._values += 1 + (len(value) // 100 if isinstance(value, str) else 0)
            self._check_limits(event, level)
            if isinstance(value, dict | list):
                waiting.extend((each, level + 1) for each in (value.values() if isinstance(value, dict) else value))
        return deepcopy(self._anchors[event.anchor])

    def _check_limits(self, event: Any, depth: int) -> None:
        if depth > limits.NESTING:
            raise self._fault(event, f"Blocks are nested past the limit of {limits.NESTING} levels. Flatten them.")
        if self._values > limits.DOCUMENT_VALUES:
            most = f"{limits.DOCUMENT_VALUES:,} values, with its aliases written out"
            raise self._fault(event, f"The file is past the limit of {most}. Split it.")

    def _fault(self, event: Any, message: str) -> CaseError:
        return CaseError(message, Place(self._file, event.start_mark.line + 1))
