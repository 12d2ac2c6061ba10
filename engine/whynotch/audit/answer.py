"""The answer to an audit question: plain data, and a text that is written from that data alone."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from textwrap import wrap
from typing import Any

from whynotch.exact import Number, Value, exact_text, is_number, json_value
from whynotch.record.view import View

Data = dict[str, Any]
Lines = Iterator[str]
WIDTH = 110


class Answer:
    """`data` is what `to_json` writes. `ok` is false only if a check failed."""

    def __init__(self, data: Data, write: Callable[[Data], Iterable[str]]) -> None:
        self.data, self._write = data, write

    @property
    def ok(self) -> bool:
        return bool(self.data.get("ok", True))

    def to_text(self) -> str:
        return _encodable("".join(f"{line.rstrip()}\n" for line in self._write(self.data)))

    def to_json(self) -> str:
        return _encodable(json.dumps(self.data, indent=1, ensure_ascii=False) + "\n")

    def __str__(self) -> str:
        return self.to_text()


def _encodable(text: str) -> str:
    return text.encode("utf-8", "replace").decode()


def figure(value: Value, key: str = "value") -> Data:
    """As in the record: the nearest JSON value, and beside a number its exact text."""
    return {key: json_value(value)} | ({"exact": exact_text(value)} if is_number(value) else {})


def amount(value: Number | None) -> Data | None:
    return None if value is None else figure(value)


def named(view: View, key: str) -> Data:
    return {"fact": key, "label": view.label(key), "shown": view.show(key), **figure(view.value(key))}


def paragraph(text: str, first: str = "", rest: str | None = None) -> list[str]:
    """Wrapping also folds any line break in a user's text, which could otherwise pass for a line of ours."""
    rest = " " * len(first) if rest is None else rest
    width = max(WIDTH, len(rest) + 60)
    options = {"initial_indent": first, "subsequent_indent": rest, "break_on_hyphens": False}
    return wrap(" ".join(text[:50_000].split()), width, **options)  # type: ignore[arg-type]


def bullets(title: str, items: Iterable[str]) -> Lines:
    """Nothing, if there are no items."""
    for at, item in enumerate(items):
        if not at:
            yield from ("", *paragraph(title))
        yield from paragraph(item, "  - ")


def table(title: str, headings: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> Lines:
    """Nothing, if there are no rows. `right` names the columns to align on the right."""
    cells = [[" ".join(cell.split()) for cell in row] for row in rows]
    if not cells:
        return
    widths = [min(max(map(len, column)), 72) for column in zip(headings, *cells, strict=True)]
    yield from ("", *paragraph(title))
    for row in (headings, ["-" * width for width in widths], *cells):
        pairs = enumerate(zip(row, widths, strict=True))
        yield "  " + "  ".join(cell.rjust(width) if at in right else cell.ljust(width) for at, (cell, width) in pairs)


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
