"""Rate a draft as it stands, and word the result for the panel beside the form."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from whynotch.audit.headroom.triggers import Headroom
from whynotch.cases.model import Case
from whynotch.cases.reader import read_case
from whynotch.chaining.run import chain
from whynotch.exact import is_number
from whynotch.language.display import money_unit, show
from whynotch.problems import CaseError, Place, Problem
from whynotch.record.rated import Rated
from whynotch.record.view import View
from whynotch.report.blocks import Block, Heading, Headlines, Items, Paragraph, Row, Table
from whynotch.report.markup import legible, spelt_out
from whynotch.report.phrases import phrase
from whynotch.report.prose.scoring import cards_of, deciding
from whynotch.report.review import warnings_of
from whynotch.report.sections.cards import Side, card_table
from whynotch.report.sections.summary.headlines import headlines
from whynotch.report.sections.walk import walk_table
from whynotch.report.triggers.sentences import trigger_in_words
from whynotch.rulebook.library import Library
from whynotch.workbench.editor.draft import Typed, path_at
from whynotch.workbench.editor.edits import Data
from whynotch.workbench.editor.spots import id_of

_FEWEST_COLUMNS = 3  # a line, its measure and its category


class Attempt(NamedTuple):
    case: Case | None  # None if it could not even be read
    rated: Rated | None
    problems: tuple[Problem, ...] = ()

    @property
    def unknown_keys(self) -> set[Place]:
        return {place for _, part in self.case.parts() for place in part.problems.unknown_keys} if self.case else set()


def attempt(data: Data, file: Path, library: Library) -> Attempt:
    case = None
    try:
        case = read_case(Typed(data, str(file)), library)
        rated = Rated.of(chain(case))
        rated.view  # noqa: B018  # made here, so that any refusal is among the problems
    except CaseError as error:
        return Attempt(case, None, error.problems)
    return Attempt(case, rated)


def sums(case: Case | None, file: Path) -> dict[str, str]:
    """Of each figure that is given in parts, by the id of its field."""
    homes = [home for _, part in case.parts() for home in part.homes] if case else []
    return {
        id_of(path): show(entry.value, money_unit(home.currency, home.units), bare=True)
        for home in homes
        for entry in home.entries.values()
        if entry.parts and is_number(entry.value) and (path := path_at(home.place(*entry.path), file))
    }


def panel(rated: Rated) -> Iterator[Block]:
    view = legible(rated.view)
    yield Headlines(headlines(view))
    if view.top["outcome"]:
        found = rated.found(Headroom)
        triggers = [each for way in ("downgrade", "upgrade") if (each := found.foremost(way))]
        yield Heading(phrase("workbench.panel.triggers"), 2)
        said = [trigger_in_words(view, each) for each in triggers]
        yield Items(said) if said else Paragraph(phrase("workbench.panel.no-triggers"))
    if tables := list(_scorecards(view)):
        kind = "scorecard" if view.top["score"] else "walk" if view.top["outcome"] else "results"
        yield Heading(phrase(f"scorecard.title-{kind}"), 2)
        yield from tables
    yield from points(warnings_of(view))


def points(texts: list[str]) -> Iterator[Block]:
    if texts:
        yield from (Heading(phrase("workbench.narrative.points"), 2), Items(list(map(spelt_out, texts))))


def _scorecards(view: View) -> Iterator[Table]:
    if not view.top["score"] and (walk := walk_table(view, view.top)):
        yield _narrowed(walk, 2)
    for card in cards_of(view, view.top):
        is_aside = view.top["outcome"] and card.fact not in deciding(view)
        table = _narrowed(card_table([Side("", view, card)]), _FEWEST_COLUMNS)
        yield table._replace(title=phrase("scorecard.aside")) if is_aside else table


def _narrowed(table: Table, width: int) -> Table:
    """The panel has room for the first columns only. A total has its figure in the last."""

    def cut(row: Row) -> Row:
        if row.style == "total" and not any(row.cells[1:width]):
            return Row([*row.cells[: width - 1], row.cells[-1]], row.style)
        return Row(row.cells[:width], row.style)

    rows = [cut(row) for row in table.rows if row.style != "group"]
    return Table("", table.heads[:width], table.align[:width], rows)
