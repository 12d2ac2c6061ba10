"""The answer to an audit question: plain data, and blocks that say the same in words."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import Any

from whynotch.exact import Value, exact_text, is_number, json_value
from whynotch.record.view import View
from whynotch.report.blocks import Block, Items, Paragraph

Data = dict[str, object]  # on its way out as JSON, and never read back


class Answer:
    """`data` is what `to_json` writes. `ok` is false only if a check failed."""

    def __init__(
        self, data: Mapping[str, Any], blocks: Callable[[], Iterable[Block]], svg: Callable[[], str] | None = None
    ) -> None:
        self.data, self._blocks, self._svg = dict(data), blocks, svg

    @property
    def ok(self) -> bool:
        return bool(self.data.get("ok", True))

    def to_text(self) -> str:
        return written(self, "text")

    def to_json(self) -> str:
        return (json.dumps(self.data, indent=1, ensure_ascii=False) + "\n").encode("utf-8", "replace").decode()

    def __str__(self) -> str:
        return self.to_text()


def blocks_of(answer: Answer) -> Iterator[Block]:
    """They are worded as they are read, in whatever house style is then in use."""
    yield from answer._blocks()


def written(answer: Answer, form: str, title: str = "") -> str:
    """In any form that `render_blocks` takes."""
    from whynotch.report.forms.any_blocks import render_blocks

    return render_blocks(blocks_of(answer), form, title=title)


def writers_of(answer: Answer, title: str = "") -> dict[str, Callable[[], str]]:
    """By format. Only some answers can be drawn."""
    pages = {form: partial(written, answer, form, title) for form in ("md", "html")}
    return {"text": answer.to_text, "json": answer.to_json, **pages, **({"svg": answer._svg} if answer._svg else {})}


def exactly(value: Value, key: str = "value") -> Data:
    """As in the record: the nearest JSON value, and beside a number its exact text."""
    return {key: json_value(value)} | ({"exact": exact_text(value)} if is_number(value) else {})


def fact_data(view: View, key: str) -> Data:
    return {"fact": key, "label": view.label(key), "shown": view.show(key), **exactly(view.value(key))}


def bullets(lead: str, items: Iterable[str]) -> list[Block]:
    """Nothing, if there are no items."""
    found = list(items)
    return [Paragraph(lead), Items(found)] if found else []
