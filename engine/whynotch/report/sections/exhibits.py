"""The tables that a rulebook asks for."""

from collections.abc import Iterable, Iterator
from math import ceil

from whynotch.exact import is_number
from whynotch.record.schema import Exhibit, Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Heading, Row, Section, Table
from whynotch.report.phrases import phrase
from whynotch.report.prose.measures import meaning_note, measure
from whynotch.report.prose.other_runs import forward_of, title_of
from whynotch.report.prose.words import listed, money_in, whose

_MOST_COLUMNS = 6  # their headings are names, which need more room than figures
_ROOM = 81  # characters of figures that fit across a printed page or a terminal, beside their labels


def exhibits(view: View) -> Section:
    """One that belongs to a question of the committee's stands with that."""
    blocks: list[Block] = []
    for part in view.parts.values():
        free = (each for each in worth_showing(part) if part["prefix"] or not each.get("consideration"))
        own = [block for each in free for block in exhibit_blocks(view, part, each)]
        blocks += [Heading(whose(part)), *own] if own and part["prefix"] else own
    if forward := forward_of(view):
        changed = (each for each in worth_showing(forward.top) if not forward.differing.isdisjoint(facts_in(each)))
        own = [block for each in changed for block in exhibit_blocks(forward, forward.top, {**each, "lacking": []})]
        blocks += [Heading(title_of(forward)), *own] if own else []
    return Section("exhibits", phrase("exhibits.title"), blocks, annex=True)


def shares(count: int, most: int, figures: Iterable[str]) -> list[slice]:
    """That many columns, divided evenly among as few tables as will fit the page."""
    fitting = min(most, max(_ROOM // (max(map(len, figures), default=0) + 1), 1))
    size = ceil(count / ceil(count / fitting)) if count else 1
    return [slice(start, start + size) for start in range(0, count, size)]


def facts_in(exhibit: Exhibit) -> set[str]:
    return {key for row in exhibit["rows"] for key in row["cells"] if key}


def worth_showing(part: Part) -> list[Exhibit]:
    """Without the rows of one that would only repeat the scorecard, or one year's reconciliation."""
    shown = {line["measure"] for card in part["scorecards"] for line in card["lines"]}
    shown |= {column["adjusted"] for each in part["reconciliations"][-1:] for column in each["columns"]}
    return [{**each, "rows": []} if facts_in(each) <= shown else each for each in part["exhibits"]]


def exhibit_blocks(view: View, part: Part, exhibit: Exhibit, totals: bool = False) -> Iterator[Block]:
    """With `totals`, the rows that are worked out are stressed."""
    figures = (view.show(key, bare=True) for key in facts_in(exhibit) if is_number(view.value(key)))
    for shown in shares(len(exhibit["columns"]) if exhibit["rows"] else 0, _MOST_COLUMNS, figures):
        heads = ["", *(title or phrase("words.value") for title in exhibit["columns"][shown])]
        rows = [(row["label"], row["cells"][shown]) for row in exhibit["rows"]]
        title = phrase("words.continued", title=exhibit["title"]) if shown.start else exhibit["title"]
        table = facts_table(view, part, title, heads, rows)
        worked = {label for label, keys in rows if totals and all(key in view.firings for key in keys)}
        yield table._replace(
            rows=[row._replace(style="total") if row.cells[0] in worked else row for row in table.rows]
        )
    if exhibit["lacking"]:
        lacking = [Row([each["label"], listed(map(wanted, each["needs"]))]) for each in exhibit["lacking"]]
        yield Table(phrase("exhibits.lacking", title=exhibit["title"]), ["", phrase("exhibits.needs")], "ll", lacking)


def wanted(need: str) -> str:
    """The record's `name (Label)`, turned round for a reader."""
    name, _, label = need.partition(" (")
    return f"“{label[:-1]}” ({name})" if label else name


def facts_table(
    view: View, part: Part, title: str, heads: list[str], rows: list[tuple[str, list[str | None]]]
) -> Table:
    """Money is shown bare, with its unit in the title."""
    shown = [key for _, keys in rows for key in keys if key]
    money = {key for key in shown if view.fact(key)["unit"] == "money"}
    body = [
        Row([label, *(measure(view, key, key in money) if key else "–" for key in keys)])
        for label, keys in rows
        if any(keys)
    ]
    if money:
        mixed = len(money) < len(set(shown))
        title = phrase("words.amounts-in-money" if mixed else "words.in-money", title=title, money=money_in(part))
    return Table(title, heads, "l" + "r" * (len(heads) - 1), body, meaning_note((view, key) for key in shown))
