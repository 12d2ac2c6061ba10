"""Whole sentences with named slots, kept in `templates/phrases/TOPIC.yaml`. A house style can replace any one.

A phrase is `name: Text with a {slot} and **stress**.` Names may be nested, and are then joined by full stops. A phrase
that depends on a number has the two forms `one` and `other`, between which the slot `count` chooses.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache, wraps
from string import Formatter
from typing import NamedTuple

import yaml

from whynotch.record.common import Details, Found, Memo
from whynotch.record.view import View
from whynotch.report.markup import strong
from whynotch.rulebook.library import shipped_folder

FOLDER = "phrases"
_STRESSED = re.compile(r"\*\*(.+?)\*\*")

Writer = Callable[[dict[str, object]], str]


class Phrase(NamedTuple):
    other: str
    one: str | None = None

    def writer(self) -> Writer:
        other, one = self
        if one is None:
            return other.format_map
        return lambda slots: (one if slots["count"] == 1 else other).format_map(slots)

    def slots(self) -> set[str]:
        """Each as it is written, with any format or conversion. Raises ValueError if a brace is unmatched."""
        fields = (field for text in (self.other, self.one or "") for field in Formatter().parse(text))
        named = {
            name + (f"!{conversion}" if conversion else "") + (f":{spec}" if spec else "")
            for _, name, spec, conversion in fields
            if name is not None
        }
        return named if self.one is None else named | {"count"}


Style = frozenset[tuple[str, Phrase]]  # the phrases that a house style replaces
_style = ContextVar[Style]("style", default=frozenset())


def phrase(name: str, /, **slots: object) -> str:
    """The sentence called TOPIC.NAME. What fills a slot is never read for slots or stress, so it may be a user's."""
    return _writers(_style.get())[name](slots)


@lru_cache(maxsize=8)
def _writers(style: Style) -> Memo[str, Writer]:
    replaced = dict(style)
    return Memo(lambda name: (replaced.get(name) or shipped(name.partition(".")[0])[name]).writer())


@contextmanager
def replacing(phrases: Mapping[str, Phrase]) -> Iterator[None]:
    earlier = _style.set(frozenset(phrases.items()))
    try:
        yield
    finally:
        _style.reset(earlier)


def style() -> Style:
    """For the key of anything that is kept, and was made with `phrase`."""
    return _style.get()


def by_outline_and_style(find: Callable[[View, *Details], Found]) -> Callable[[View, *Details], Found]:
    """As `by_outline`, for a function that calls `phrase`."""

    @wraps(find)
    def once(view: View, *details: *Details) -> Found:
        if (key := (find, details, _style.get())) not in view.common:
            view.common[key] = find(view, *details)
        found: Found = view.common[key]
        return found

    return once


def topics() -> list[str]:
    return sorted(path.stem for path in (shipped_folder("templates") / FOLDER).glob("[!.]*.yaml"))


@cache
def shipped(topic: str) -> dict[str, Phrase]:
    text = (shipped_folder("templates") / FOLDER / f"{topic}.yaml").read_text(encoding="utf-8")
    data = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {".".join(path): as_phrase(entry) for path, entry in entries(data, (topic,))}


def entries(data: object, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], object]]:
    """Each phrase as it is written, with the names that lead to it."""
    if isinstance(data, Mapping) and set(data) != {"one", "other"}:
        for name, inner in data.items():
            yield from entries(inner, (*path, str(name)))
    else:
        yield path, data


def as_phrase(entry: object) -> Phrase:
    """Raises TypeError unless it is text, or the two forms of a text."""
    forms = (entry["other"], entry["one"]) if isinstance(entry, Mapping) else (entry,)
    texts = [form.strip("\n") for form in forms if isinstance(form, str)]
    if len(texts) < len(forms):
        raise TypeError(f"{entry!r} is not text")
    return Phrase(*(_STRESSED.sub(lambda found: strong(found[1]), text) for text in texts))
