"""How the outcome is reached: the scorecard, reported and forward; a holder's walk; a reconciliation."""

from collections.abc import Iterator
from itertools import pairwise

from whynotch.record.schema import Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Heading, Paragraph, Section
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.other_runs import forward_of, periods_of, reported_title
from whynotch.report.prose.scales import outcome_strip
from whynotch.report.prose.scoring import Card, cards_of, deciding, held_parts, is_knocked_out, main_parts
from whynotch.report.prose.words import listed, money_in, whose
from whynotch.report.sections import reconciliation
from whynotch.report.sections.cards import Side, card_table, pull_table
from whynotch.report.sections.scenarios import forward_basis
from whynotch.report.sections.walk import notched, walk_table


def scorecard(view: View) -> Section:
    top, forward = view.top, forward_of(view)
    blocks: list[Block] = [*reconciliation.tables(view, top, [top["year"] or 0])]
    if not top["score"] and (top["outcome"] or forward) and (walk := walk_table(view, top, forward)):
        blocks.append(walk)
    for card in cards_of(view, top):
        aside = top["outcome"] and card.fact not in deciding(view)
        blocks.append(card_table(_sides(view, card), phrase("scorecard.aside") if aside else ""))
    blocks += [*forward_basis(view), *_consolidated(view)]
    return Section("scorecard", phrase(f"scorecard.title-{_leading(top)}"), blocks)


def _leading(part: Part) -> str:
    if part["score"]:
        return "scorecard"
    if part["outcome"]:
        return "walk"
    return "reconciliation" if part["reconciliations"] else "results"


def scorecard_workings(view: View) -> Iterator[Block]:
    """What the committee's pages leave out: weighted points, citations, earlier years, and held companies."""
    top = view.top
    if top["score"] and top["outcome"] and not is_knocked_out(view) and (strip := outcome_strip(view, top["outcome"])):
        yield from (Paragraph(phrase("scorecard.strip"), "note"), strip)
    yield from reconciliation.tables(
        view, top, [each["year"] for each in top["reconciliations"] if each["year"] != top["year"]]
    )
    if forward := forward_of(view):
        yield from reconciliation.tables(forward, forward.top)
    for card in cards_of(view, top):
        if len(sides := _sides(view, card)) > 1:
            yield from (card_table([side], side.title) for side in sides)
        if any(line.pull for line in card.lines) and card.fact in deciding(view):
            yield pull_table(card)
    if (top["score"] or not top["outcome"]) and (walk := walk_table(view, top)):
        yield walk
    for part in held_parts(view):
        own: list[Block] = [card_table([Side("", view, card)]) for card in cards_of(view, part)]
        own += reconciliation.tables(view, part)
        if notched(view, part) and (walk := walk_table(view, part)):
            own.append(walk)
        if own:
            yield from (Heading(whose(part), aside=part["rulebook"]["title"]), *_conversion(view, part), *own)


def _sides(view: View, card: Card) -> list[Side]:
    periods = periods_of(view, card.part) or periods_of(view)
    sides = [Side(phrase("scorecard.reported", title=reported_title(view), periods=periods), view, card)]
    if (forward := forward_of(view)) and (part := forward.parts.get(card.part["prefix"])):
        title = phrase("scorecard.forward", periods=periods_of(forward, part) or periods_of(forward))
        sides += [Side(title, forward, each) for each in cards_of(forward, part) if each.fact == card.fact]
    return sides


def _consolidated(view: View) -> Iterator[Block]:
    """A held company's scorecard, beside the same one run again with its holder's figures."""
    for held, again in pairwise(main_parts(view)):
        if again["role"] == "rescored":
            for alone, together in zip(cards_of(view, held), cards_of(view, again), strict=False):
                sides = [Side(phrase("scorecard.alone"), view, alone), Side(again["label"], view, together)]
                yield card_table(sides, phrase("scorecard.of", company=held["issuer"]))
                if len(sides := _sides(view, together)) > 1:
                    yield card_table(sides, phrase("scorecard.of", company=whose(again)))
            yield from _conversion(view, held)


def _conversion(view: View, part: Part) -> Iterator[Paragraph]:
    """Said once of a held company whose money is not its holder's."""
    if part["role"] != "held" or money_in(part) == money_in(view.top):
        return
    made = (each["inputs"] for each in view.firings.values() if each["mechanism"] == "conversion")
    read = [key for keys in made if view.fact(keys[0])["part"] == part["prefix"] for key in keys[1:]]
    currencies = {key: view.parts[view.fact(key)["part"]]["currency"] for key in read}
    rates = listed(phrase("scorecard.rate", rate=figure(view, key), currency=each) for key, each in currencies.items())
    yield Paragraph(
        phrase("scorecard.converted-at" if rates else "scorecard.converted", money=money_in(part), rates=rates), "note"
    )
