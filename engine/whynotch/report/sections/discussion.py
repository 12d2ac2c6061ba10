"""What there is to say under each heading of a rulebook: the factors, and whatever else the case brought into play."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Paragraph
from whynotch.report.markup import FIGURE, strong
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import measure
from whynotch.report.prose.remarks import sentence, with_period
from whynotch.report.prose.scoring import Card, Factor, cards_of
from whynotch.report.prose.words import joined, listed, local_label, lower, stop
from whynotch.report.sections.exhibits import facts_table
from whynotch.report.sections.lines import criteria, judgement_in_words, line_in_words, line_strip
from whynotch.report.sections.matter import matter_of
from whynotch.report.sections.reconciliation import effects_in_words

_MOST_IN_A_SENTENCE = 2


class Topic(NamedTuple):
    title: str
    card: Card | None
    factor: Factor | None
    argument: list[Block]  # what a committee needs: each line, and each judgement and remark about the whole case
    workings: list[Block]  # what a reviewer needs: criteria, bands, single items and working figures


class Discussion:
    """Keeps track of what has been said of one part, so that nothing is said twice."""

    def __init__(self, view: View, part: Part) -> None:
        self.view, self.part = view, part
        self.cards = cards_of(view, part)
        self.said: set[str] = set()
        self.matter = matter_of(view, part["prefix"])
        self.shown = set(self.matter.shown)

    def topics(self) -> Iterator[Topic]:
        factors = {factor.title: (card, factor) for card in self.cards for factor in card.factors}
        titles = [*factors, *self.part["sections"]] if self.part["score"] else [*self.part["sections"], *factors]
        for title in dict.fromkeys(titles):
            card, factor = factors.get(title, (None, None))
            topic = Topic(title, card, factor, [], [])
            if factor:
                self._lines(topic, factor)
            self._rest(topic)
            yield topic

    def _lines(self, topic: Topic, factor: Factor) -> None:
        """A second run shares many lines with the first, and speaks only of its own."""
        view = self.view
        for line in factor.lines:
            if view.fact(line.score)["part"] == self.part["prefix"]:
                keys = self.matter.remarks_on[line.contribution]
                topic.argument.append(Paragraph(joined([line_in_words(view, self.part, line), *self._remarks(keys)])))
                topic.workings.extend(filter(None, [criteria(view, line.measure, line.label)]))
                if strip := line_strip(view, line):
                    topic.workings.extend([Paragraph(strong(line.label), "note"), strip])

    def _rest(self, topic: Topic) -> None:
        view, keys = self.view, self.matter.sections.get(topic.title, [])
        if not (keys or self.part["reconciliations"]):
            return
        weighty = topic.factor or not self.matter.results.isdisjoint(keys)
        for key in filter(self.matter.choices.__contains__, keys):
            in_argument = key in self.matter.results and "item" not in view.fact(key)
            (topic.argument if in_argument else topic.workings).append(Paragraph(judgement_in_words(view, key)))
            topic.workings.extend(filter(None, [criteria(view, key, local_label(view, key))]))
        for each in self.part["reconciliations"][-1:]:
            for row in each["rows"]:
                if view.fact(next(iter(row["cells"].values())))["section"] == topic.title:
                    topic.workings.append(Paragraph(effects_in_words(view, each, row, topic.title)))
        if text := joined(self._remarks(key for key in keys if "item" not in view.fact(key))):
            (topic.argument if weighty else topic.workings).append(Paragraph(text))
        topic.workings.extend([*self._remarks_by_item(keys), *self._results(keys)])

    def _remarks_by_item(self, keys: list[str]) -> Iterator[Block]:
        """What is true of several items alike is said once."""
        by_item: dict[str, list[str]] = {}
        for key in keys:
            if item := self.view.fact(key).get("item"):
                by_item.setdefault(item, []).append(key)
        by_text: dict[str, list[str]] = {}
        for item, own in by_item.items():
            if text := joined(self._remarks(own)):
                by_text.setdefault(text, []).extend([item] if item not in text else [])
        for text, items in by_text.items():
            yield Paragraph(f"{strong(stop(listed(items)))} {text}" if items else text)

    def _results(self, keys: list[str]) -> Iterator[Block]:
        """An amount that the section's own tables show under another name is not repeated."""
        view, year = self.view, self.part["year"]
        found = [key for key in keys if key in self.matter.figures and self._is_a_result(key)]
        amounts = {view.show(key).removeprefix("−") for key in keys if key in self.shown} if found else set()
        labels = {k: local_label(view, k, dated=False) for k in found if view.show(k).removeprefix("−") not in amounts}
        if len(labels) > _MOST_IN_A_SENTENCE:
            rows = [(label, [key or None]) for key, label in labels.items()]
            heads = ["", view.period(year, self.part["prefix"]) if year else phrase("words.value")]
            yield facts_table(view, self.part, phrase("factors.working-figures"), heads, rows)
        elif labels:
            figures = "; ".join(f"{lower(label)}, {measure(view, key)}" for key, label in labels.items())
            yield Paragraph(phrase("factors.also", figures=figures), "note")

    def _remarks(self, keys: Iterable[str]) -> Iterator[str]:
        """What the rules say of themselves, the scored year first."""
        view, year = self.view, self.part["year"]
        speaking = filter(self.matter.speaking.__contains__, keys)
        for key in sorted(speaking, key=lambda key: view.fact(key).get("year", year) != year):
            firing, fact = view.firings[key], view.fact(key)
            earlier, text = fact.get("year", year) != year, sentence(view, firing)
            marks = {f"{fact.get('item')} {firing['rule']}", f"{fact.get('item')} {view.say(firing)}"}
            if self.said.isdisjoint(marks):
                self.said |= marks
                self.shown |= {found[1] for found in FIGURE.finditer(text)}
                yield with_period(view, key, text) if earlier else text

    def _is_a_result(self, key: str) -> bool:
        """One that no table or remark shows, and that is more than nothing or a copy."""
        view, inputs = self.view, self.view.firings[key]["inputs"]
        copy = len(inputs) == 1 and view.value(inputs[0]) == view.value(key)
        return bool(view.value(key)) and key not in self.shown and not copy and not isinstance(view.value(key), tuple)
