"""The tables that a rulebook asks for."""

from collections.abc import Iterable, Iterator
from math import ceil

from whynotch.exact import is_number
from whynotch.record.schema import Exhibit, Part
from whynotch.record.view import View
from whynotch.report.blocks import Block, Row, Section, Table
from whynotch.report.markup import figure
from whynotch.report.words import listed, money_in

_MOST_COLUMNS = 6  # their headings are names, which need more room than figures
_ROOM = 81  # characters of figures that fit across a printed page or a terminal, beside their labels


def exhibits(view: View) -> Section:
    """Gathered for the terminal. In a document each stands with the section that it belongs to."""
    found = [block for each in worth_showing(view.top) for block in exhibit_blocks(view, view.top, each)]
    return Section("exhibits", "Exhibits", found)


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


def exhibit_blocks(view: View, part: Part, exhibit: Exhibit) -> Iterator[Block]:
    figures = (view.show(key, bare=True) for key in facts_in(exhibit) if is_number(view.value(key)))
    for shown in shares(len(exhibit["columns"]) if exhibit["rows"] else 0, _MOST_COLUMNS, figures):
        heads = ["", *(title or "Value" for title in exhibit["columns"][shown])]
        rows = [(row["label"], row["cells"][shown]) for row in exhibit["rows"]]
        yield facts_table(view, part, exhibit["title"] + ", continued" * bool(shown.start), heads, rows)
    if exhibit["lacking"]:
        lacking = [Row([each["label"], listed(map(wanted, each["needs"]))]) for each in exhibit["lacking"]]
        yield Table(f"{exhibit['title']}: not worked out", ["", "What the case would have to give"], "ll", lacking)


def wanted(need: str) -> str:
    """The record's `name (Label)`, turned round for a reader."""
    name, _, label = need.partition(" (")
    return f"“{label[:-1]}” ({name})" if label else name


def facts_table(
    view: View, part: Part, title: str, heads: list[str], rows: list[tuple[str, list[str | None]]]
) -> Table:
    """Money is shown bare, with its unit in the title. All amounts share their decimals, as do a row's ratios."""
    money = {key for _, keys in rows for key in keys if key and view.fact(key)["unit"] == "money"}

    def cells(keys: list[str | None]) -> list[str]:
        decimals = view.decimals(money if money.intersection(keys) else filter(None, keys))
        return [figure(view, key, key in money, decimals) if key else "–" for key in keys]

    mixed = any(key not in money for _, keys in rows for key in keys if key)
    unit = f" ({'amounts in ' * mixed}{money_in(part)})" if money else ""
    body = [Row([label, *cells(keys)]) for label, keys in rows if any(keys)]
    return Table(title + unit, heads, "l" + "r" * (len(heads) - 1), body)
