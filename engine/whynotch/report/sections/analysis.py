"""The discussion: each factor, and each other section of the rulebook that the case brought into play."""

from collections.abc import Iterable, Iterator
from itertools import count

from whynotch.cases.entries import COMMITTEE
from whynotch.exact import Q
from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Heading, Paragraph, Section
from whynotch.report.markup import FIGURE, figure, plain, strong
from whynotch.report.review import relied_on, sentence
from whynotch.report.scoring import Card, Factor, cards_of
from whynotch.report.sections.exhibits import exhibit_blocks, facts_in, facts_table, worth_showing
from whynotch.report.sections.lines import criteria, judgement_in_words, line_in_words, line_strip
from whynotch.report.sections.reconciliation import effects_in_words
from whynotch.report.words import in_turn, listed, local_label, lower, percent, points, stop, whose

_MOST_IN_A_SENTENCE = 2
_NEAR = Q(1, 25)  # a factor within this share of the aggregate is called neither a strength nor a constraint


def analysis(view: View) -> Section:
    blocks: list[Block] = []
    for part in view.record["parts"]:
        own = list(_Discussion(view, part).blocks())
        if own and part["prefix"]:
            blocks.append(Heading(whose(part), aside=part["rulebook"]["title"]))
        blocks += own
    return Section("analysis", "Analysis", blocks)


class _Discussion:
    """Keeps track of what has been said of one part, so that nothing is said twice."""

    def __init__(self, view: View, part: Part) -> None:
        self.view, self.part, self.turns = view, part, count()
        self.cards = cards_of(view, part)
        self.exhibits = worth_showing(part)
        self.said: set[str] = set()
        self.sections: dict[str, list[str]] = {}
        for key, fact in view.facts.items():
            if fact["part"] == part["prefix"] and not fact["name"].startswith(COMMITTEE):
                self.sections.setdefault(fact["section"], []).append(key)
        lines = [line for card in self.cards for line in card.lines]
        self.in_lines = {key for line in lines for key in (line.measure, line.category, line.score) if key}
        self.shown = {*part["walk"], *self.in_lines, *(key for each in self.exhibits for key in facts_in(each))}
        self.shown |= {card.fact for card in self.cards}
        for each in part["reconciliations"]:
            self.shown |= {key for row in each["rows"] for key in row["cells"].values()}
            self.shown |= {key for column in each["columns"] for key in (column["reported"], column["adjusted"]) if key}
        self.scored = view.behind(line.contribution for line in lines) | view.behind(card.fact for card in self.cards)

    def blocks(self) -> Iterator[Block]:
        factors = {factor.title: (card, factor) for card in self.cards for factor in card.factors}
        titles = [*factors, *self.part["sections"]] if self.part["score"] else [*self.part["sections"], *factors]
        level = 4 if self.part["prefix"] else 3
        for title in dict.fromkeys(titles):
            card, factor = factors.get(title, (None, None))
            body = [*(self._lines(factor) if factor else ()), *self._rest(title)]
            if body:
                about = "" if self.part["role"] == "rescored" else self.part["sections"].get(title, "")
                opening = " ".join(filter(None, [about, card and factor and self._standing(card, factor)]))
                yield Heading(title, level, f"{percent(factor.weight)} of the weight" if factor else "")
                yield from [Paragraph(opening, "lead")] if opening else ()
                yield from body

    def _standing(self, card: Card, factor: Factor) -> str:
        if len(card.factors) < 2 or not card.summed:
            return ""
        own, whole = points(factor.average, [self.view.value(card.fact)]), self.view.show(card.fact)
        if not factor.pull:
            return f"Here the factor scores {own} points, the same as the scorecard as a whole."
        role, side = ("a relative strength", "stronger") if factor.pull > 0 else ("a constraint", "weaker")
        if abs(factor.pull) < abs(factor.weight * self.view.value(card.fact)) * _NEAR:
            return f"At {own} points, this factor is a little {side} than the aggregate."
        return in_turn(
            card.factors.index(factor),
            f"Here the factor is {role}: it scores {own} points, against {whole} for the whole scorecard.",
            f"At {own} points, this factor is {side} than the aggregate of {whole}.",
            f"This factor counts as {role}, with {own} points to the scorecard's {whole}.",
        )

    def _lines(self, factor: Factor) -> Iterator[Block]:
        """A second run shares many lines with the first, and speaks only of its own."""
        view, near = self.view, self.sections.get(factor.title, [])
        behind = [view.behind([line.score, *filter(None, [line.category])]) for line in factor.lines]
        for line, own in zip(factor.lines, behind, strict=True):
            if view.fact(line.score)["part"] == self.part["prefix"]:
                others = set().union(*(each for each in behind if each is not own))
                keys = [
                    key for key in near if (key in own and key not in others) or key.startswith(f"{line.category}/")
                ]
                said = [line_in_words(view, self.part, line, next(self.turns)), *self._remarks(keys)]
                yield Paragraph(" ".join(said))
                yield from filter(None, [criteria(view, line.measure), line_strip(view, line)])

    def _rest(self, title: str) -> Iterator[Block]:
        view, keys = self.view, self.sections.get(title, [])
        for key in keys:
            if key not in self.in_lines and self._is_a_choice(key):
                yield Paragraph(judgement_in_words(view, key, next(self.turns)))
                yield from filter(None, [criteria(view, key)])
        for each in self.part["reconciliations"][-1:]:
            for row in each["rows"]:
                if view.fact(next(iter(row["cells"].values())))["section"] == title:
                    yield Paragraph(effects_in_words(view, each, row, title))
        yield from self._remarks_by_item(keys)
        yield from self._results(keys)
        for exhibit in self.exhibits:
            if exhibit["section"] == title:
                yield from exhibit_blocks(view, self.part, exhibit)

    def _remarks_by_item(self, keys: list[str]) -> Iterator[Block]:
        """What is true of several items alike is said once."""
        by_item: dict[str, list[str]] = {}
        for key in keys:
            by_item.setdefault(self.view.fact(key).get("item", ""), []).append(key)
        by_text: dict[str, list[str]] = {}
        for item, own in by_item.items():
            if text := " ".join(self._remarks(own)):
                by_text.setdefault(text, []).extend([item] if item not in text else [])
        yield from (
            Paragraph(f"{strong(stop(listed(items)))} {text}" if items else text) for text, items in by_text.items()
        )

    def _results(self, keys: list[str]) -> Iterator[Block]:
        """An amount that the section's own tables show under another name is not repeated."""
        view = self.view
        amounts = {view.show(key).removeprefix("−") for key in keys if key in self.shown}
        found = [key for key in keys if self._is_a_result(key) and view.show(key).removeprefix("−") not in amounts]
        labels = {key: local_label(view, key, dated=False) for key in found}
        if len(found) > _MOST_IN_A_SENTENCE:
            rows = [(label, [key or None]) for key, label in labels.items()]
            yield facts_table(view, self.part, "Working figures", ["", str(self.part["year"] or "Value")], rows)
        elif found:
            figures = "; ".join(f"{lower(labels[key])}, {figure(view, key)}" for key in found)
            yield Paragraph(f"Also worked out: {figures}.", "note")

    def _remarks(self, keys: Iterable[str]) -> Iterator[str]:
        """What the rules say of themselves, the scored year first. Of earlier years, only exceptions are told."""
        view, year = self.view, self.part["year"]
        for key in sorted(keys, key=lambda key: view.fact(key).get("year", year) != year):
            firing, fact = view.firings.get(key), view.fact(key)
            if firing and "say" in firing and relied_on(view, firing) and "/computed" not in key:
                earlier, rule = fact.get("year", year) != year, f"{fact.get('item')} {firing['rule']}"
                wording = f"{fact.get('item')} {view.say(firing)}"
                if self.said.isdisjoint((rule, wording)) and (firing["exception"] or not earlier):
                    self.said |= {rule, wording}
                    text = sentence(view, firing)
                    self.shown |= {found[1] for found in FIGURE.finditer(text)}
                    yield f"For {fact['year']}: {text}" if earlier and str(fact["year"]) not in plain(text) else text

    def _is_a_choice(self, key: str) -> bool:
        fact = self.view.fact(key)
        if fact["origin"] == "default":
            return bool(fact.get("judgement")) and key in self.part["walk"]
        chosen = fact.get("judgement") or "criteria" in fact or "reason" in fact
        current = fact.get("year", self.part["year"]) == self.part["year"]
        return bool(chosen) and current and (fact["origin"] != "derived" or "criteria" in fact)

    def _is_a_result(self, key: str) -> bool:
        """A figure of the scored year that no table shows, and that is more than a copy or a step to a ratio."""
        view, fact, firing = self.view, self.view.fact(key), self.view.firings.get(key)
        if not firing or fact["kind"] != "value" or fact["unit"] == "yes/no" or isinstance(fact["value"], list):
            return False
        if (
            key in self.shown
            or key in self.scored
            or "/" in key
            or fact.get("year", self.part["year"]) != self.part["year"]
        ):
            return False
        if not view.value(key) or "say" in firing:
            return False
        copy = len(firing["inputs"]) == 1 and view.value(firing["inputs"][0]) == view.value(key)
        stated = any(view.fact(each)["origin"] not in ("derived", "shape") for each in view.behind([key]))
        return stated and not copy and key.partition("@")[0] not in self.in_lines
