"""Write a value as YAML that the case reader reads back as the same text."""

import re
from collections.abc import Iterator

from pydantic import JsonValue

_PLAIN = re.compile(r"<<|(?:[\w(]|-(?=[\d.]))(?:[^#:,\[\]{}\"]*[^#:,\[\]{}\" ])?")
_ESCAPES = {"\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\"}


def inline(value: JsonValue) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if value is None:
        return "null"
    text = str(value)
    if _PLAIN.fullmatch(text) and text.isprintable() and text.lower() != "null":
        return text
    escaped = (_ESCAPES.get(each) or (each if each.isprintable() else f"\\U{ord(each):08x}") for each in text)
    return f'"{"".join(escaped)}"'


def in_block(value: JsonValue, indent: int, literal: bool) -> tuple[str, list[str]]:
    """What follows a colon or a dash that is indented so far, and the lines below it."""
    if isinstance(value, dict | list) and value and not _is_short_series(value):
        return "", list(entry_lines(value, indent + 2, literal))
    lines = value.split("\n") if isinstance(value, str) else []
    if literal and len(lines) > 1 and lines[0][:1].strip() and lines[-1] and "".join(lines).isprintable():
        return " |-", [line and " " * (indent + 2) + line for line in lines]
    return "" if value is None else f" {inline(value)}", []


def entry_lines(block: dict[str, JsonValue] | list[JsonValue], indent: int, literal: bool) -> Iterator[str]:
    leads = [f"{inline(key)}:" for key in block] if isinstance(block, dict) else ["-"] * len(block)
    for lead, value in zip(leads, block.values() if isinstance(block, dict) else block, strict=True):
        rest, below = in_block(value, indent, literal)
        if lead == "-" and isinstance(value, dict) and below:
            rest = f" {below.pop(0).lstrip()}"
        yield " " * indent + lead + rest
        yield from below


def _is_short_series(value: JsonValue) -> bool:
    return isinstance(value, list) and all(isinstance(each, str) and len(each) < 30 for each in value)
