"""A place in a case's data, as a form sees it: what stands there, however the file spells it."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from pydantic import JsonValue

from whynotch.blank.fields import Field
from whynotch.cases.as_given import key_spelt
from whynotch.cases.entries import find_rule
from whynotch.cases.model import KeyPath
from whynotch.cases.values import reader_for
from whynotch.language.display import show
from whynotch.reading.words import fold, is_missing, read_yes_no
from whynotch.rulebook.model import Rulebook
from whynotch.workbench.editor.edits import VALUE

_YES_NO = (("yes", ""), ("no", ""))


class Option(NamedTuple):
    value: str
    label: str
    criteria: str = ""
    chosen: bool = False


class Spot(NamedTuple):
    path: KeyPath
    raw: JsonValue

    def at(self, *steps: str | int) -> "Spot":
        spot = self
        for step in steps:
            raw = spot.raw
            if isinstance(raw, dict):
                step = key_spelt(raw, str(step))
                found = raw.get(str(step))
            elif isinstance(raw, list) and isinstance(step, int):
                found = raw[step] if 0 <= step < len(raw) else None
            else:
                found = raw if step == VALUE else None
            spot = Spot((*spot.path, step), found)
        return spot

    def fact(self, field: Field, book: Rulebook) -> "Spot":
        """A case may name a fact by its label."""
        keys, rule = self.raw if isinstance(self.raw, dict) else {}, field.rule
        if rule is None or rule.key in keys:
            return self.at(rule.key if rule else field.own_key)
        key = next((key for key in keys if find_rule(book, key, rule.of_list) is rule), rule.key)
        return Spot((*self.path, key), keys.get(key))

    @property
    def entries(self) -> list["Spot"]:
        """Of a block or a list."""
        if isinstance(self.raw, dict):
            return [Spot((*self.path, key), each) for key, each in self.raw.items()]
        return [self.at(at) for at in range(len(self.raw))] if isinstance(self.raw, list) else []

    @property
    def key(self) -> str:
        return str(self.path[-1])

    @property
    def address(self) -> str:
        """For an edit."""
        return json.dumps(self.path)

    @property
    def id(self) -> str:
        return id_of(self.path)

    @property
    def is_given(self) -> bool:
        return any(each.is_given for each in self.entries) if self.entries else self.raw not in (None, "", [], {})

    @property
    def is_yes(self) -> bool:
        with suppress(ValueError):
            return read_yes_no(self.raw)
        return False

    @property
    def is_text(self) -> bool:
        """Whether a field can show it. What cannot is left as it is."""
        return not any(
            isinstance(each, dict | list) for each in (self.raw if isinstance(self.raw, list) else [self.raw])
        )

    def text(self, between: str = "; ") -> str:
        values = self.raw if isinstance(self.raw, list) else [self.raw]
        return between.join("" if each is None else str(each) for each in values) if self.is_text else ""

    def options(self, field: Field, book: Rulebook | None) -> list[Option]:
        """Empty unless the field is a choice. What the file says is always among them, be it wrong."""
        choices = _YES_NO if field.kind == "yes/no" else field.choices
        if field.several or not choices:
            return []
        found = list(self._options(choices, field, book))
        stray = not (is_missing(self.raw) or any(each.chosen for each in found))
        return [*found, Option(self.text(), self.text(), chosen=True)] if stray else found

    def _options(self, choices: tuple[tuple[str, str], ...], field: Field, book: Rulebook | None) -> Iterator[Option]:
        for value, criteria in choices:
            label, chosen = value, fold(value) == fold(self.text())
            if field.rule and book:
                with suppress(ValueError):
                    read = reader_for(field.rule, book)
                    label = show(read(value, "."), field.rule.unit, bare=True)
                    chosen = chosen or (self.raw is not None and read(self.raw, ".") == read(value, "."))
            yield Option(value, label, criteria, chosen)


def id_of(path: KeyPath) -> str:
    """The same for a field and for a problem with it. Each id begins with those of the blocks around it."""
    steps = (fold(str(step)).replace("/", "%") for step in path)
    return "".join(f"/{step}" for step in steps if step != VALUE)
