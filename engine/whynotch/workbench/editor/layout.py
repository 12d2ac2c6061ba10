"""Which of a rulebook's inputs goes on which page of the editor."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from whynotch.blank.fields import Field
from whynotch.blank.inputs import Blank
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import HOLDINGS, Rule


class Topic(NamedTuple):
    """A page of inputs. An optional one is a section of the rulebook."""

    name: str
    title: str  # empty where the page has a phrase for it
    fields: list[Field]
    optional: bool = False

    @property
    def grid(self) -> list[Field]:
        return [field for field in self.fields if field.yearly and field.kind != "list"]

    @property
    def singles(self) -> list[Field]:
        return [field for field in self.fields if not field.yearly and field.kind != "list"]

    @property
    def lists(self) -> list[Field]:
        return [field for field in self.fields if field.kind == "list"]


class _OnScreen(Blank):
    spells_out_choices = False  # a menu has them


class Layout:
    def __init__(self, blank: Blank) -> None:
        self.blank, self.book = blank, blank.book
        self.topics = {topic.name: topic for topic in self._topics() if topic.fields}
        self._homes = {field.rule: topic for topic in self.topics.values() for field in topic.fields}
        self.results = [r for r in self.book.rules.values() if r.kind == "value" and r.branches and not r.sealed]

    def page_of(self, rule: Rule) -> str:
        """A result that a case supplies is shown with the overrides."""
        return self._homes[rule].name if rule in self._homes else "overrides"

    def _topics(self) -> Iterator[Topic]:
        sections, usual = self.blank.sections, list(map(self.blank.field, self.blank.usual))
        judged = [field for field in usual if not field.yearly and (field.choices or field.kind == "yes/no")]
        yield Topic("figures", "", [field for field in usual if field not in judged])
        yield Topic("judgements", "", judged)
        others = [(section.title, section.fields) for section in sections if not section.usual]
        yield from (Topic(HOLDINGS, f.label, [f]) for _, fields in others for f in fields if f.key == HOLDINGS)
        for at, (title, fields) in enumerate(others, 1):
            yield Topic(f"more-{at}", title, [field for field in fields if field.key != HOLDINGS], optional=True)


@lru_cache(maxsize=64)
def layout_of(library: Library, methodology: str) -> Layout:
    return Layout(_OnScreen(library, methodology))
