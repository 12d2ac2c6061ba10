"""From reported to adjusted amounts: the table, and what it comes to in words."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from whynotch.exact import ZERO, Number, round_half_up
from whynotch.language.display import Unit, show
from whynotch.record.schema import Adjustment, Column, Part, Reconciliation
from whynotch.record.view import View
from whynotch.report.blocks import Row, Table
from whynotch.report.markup import figure
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import counted, listed, lower, money_in, upper
from whynotch.report.sections.exhibits import shares

_MOST_COLUMNS = 9
_MOST_SAID = 3
_NONE = "–"


class _Sums(NamedTuple):
    """Of one column. The record has no fact for either: both follow from the figures shown."""

    stated: Number  # what an overridden or supplied total holds beyond its rows
    total: Number


def tables(view: View, part: Part, years: Container[int] | None = None) -> Iterator[Table]:
    """The latest year first. A wide table is continued in a second."""
    for each in (each for each in reversed(part["reconciliations"]) if years is None or each["year"] in years):
        columns = each["columns"]
        keys = [key for column in columns for key in _facts(each, column) if key]
        decimals = min(view.decimals(keys), 1)
        for shown in shares(len(columns), _MOST_COLUMNS, (view.show(key, True) for key in keys)):
            slots = {"period": view.period(each["year"], part["prefix"]), "money": money_in(part)}
            title = phrase("reconciliation.title-continued" if shown.start else "reconciliation.title", **slots)
            yield _table(view, title, each, columns[shown], decimals)


def _facts(reconciliation: Reconciliation, column: Column) -> list[str | None]:
    effects = [row["cells"].get(column["name"]) for row in reconciliation["rows"]]
    return [column["reported"], *effects, column["adjusted"]]


def _amounts(view: View, reconciliation: Reconciliation, column: Column) -> list[Number]:
    return [(view.value(key) or ZERO) if key else ZERO for key in _facts(reconciliation, column)]


def _sums(view: View, reconciliation: Reconciliation, column: Column) -> _Sums:
    reported, *effects, adjusted = _amounts(view, reconciliation, column)
    rows = sum(effects, ZERO)
    total = adjusted - reported if column["reported"] and column["adjusted"] else rows
    return _Sums(total - rows, total)


def _is_entry(view: View, row: Adjustment) -> bool:
    return any("item" in view.fact(key) for key in row["cells"].values())


def _table(view: View, title: str, reconciliation: Reconciliation, columns: list[Column], decimals: int) -> Table:
    def row(label: str, keys: list[str | None], absent: str, style: str = "") -> Row:
        return Row([label, *(figure(view, key, True) if key else absent for key in keys)], style)

    def amount(number: Number) -> str:
        return show(number, Unit("money"), bare=True, decimals=decimals)

    def label(each: Adjustment) -> str:
        if _is_entry(view, each):
            return phrase("reconciliation.entry", label=each["label"])
        cite = each["cite"] if each["document"] == usual else f"{each['document']}, {each['cite']}"
        return phrase("reconciliation.adjustment", label=each["label"], cite=cite)

    documents = [each["document"] for each in reconciliation["rows"] if not _is_entry(view, each)]
    usual, not_given = max(documents, key=documents.count, default=""), phrase("reconciliation.not-given")
    effects = [(each, [each["cells"].get(column["name"]) for column in columns]) for each in reconciliation["rows"]]
    sums = [_sums(view, reconciliation, column) for column in columns]
    rows = [row(label(each), keys, _NONE) for each, keys in effects if any(keys)]
    notes = [phrase("reconciliation.notes.citations", document=usual)] if rows and usual else []
    if any(each.stated for each in sums):
        rows.append(Row([phrase("reconciliation.stated"), *(amount(s.stated) if s.stated else _NONE for s in sums)]))
    if rows:
        moved = [any(_facts(reconciliation, column)[1:-1]) for column in columns]
        totals = (amount(s.total) if s.total or has_rows else _NONE for s, has_rows in zip(sums, moved, strict=True))
        rows.append(Row([phrase("reconciliation.total"), *totals], "total"))
    rows.insert(0, row(phrase("reconciliation.reported"), [each["reported"] for each in columns], not_given, "total"))
    rows.append(row(phrase("reconciliation.adjusted"), [each["adjusted"] for each in columns], not_given, "total"))
    if not all(column["reported"] and column["adjusted"] for column in columns):
        notes.append(phrase("reconciliation.notes.not-given"))
    if not all(_adds_up(view, reconciliation, column, decimals) for column in columns):
        notes.append(phrase("reconciliation.notes.rounding"))
    heads = ["", *(column["label"] for column in columns)]
    return Table(title, heads, "l" + "r" * len(columns), rows, " ".join(notes), linked=True)


def _adds_up(view: View, reconciliation: Reconciliation, column: Column, decimals: int) -> bool:
    amounts = [*_amounts(view, reconciliation, column), *_sums(view, reconciliation, column)]
    reported, *effects, adjusted, stated, total = (round_half_up(each, decimals) for each in amounts)
    whole = not (column["reported"] and column["adjusted"]) or reported + total == adjusted
    return bool(whole and sum(effects) + stated == total)


def scored_reconciliation(view: View) -> Reconciliation | None:
    return next((each for each in view.top["reconciliations"] if each["year"] == view.top["year"]), None)


def _by_use(view: View, ratios: list[str]) -> list[Column]:
    """The columns of the scored year. Those that the first ratios read come first."""
    found, read = scored_reconciliation(view), [key for ratio in ratios for key in sorted(view.needs(ratio))]
    columns = found["columns"] if found else []
    return sorted(columns, key=lambda c: read.index(c["adjusted"]) if c["adjusted"] in read else len(read))


def leading_measures(view: View, ratios: list[str]) -> list[str]:
    return [key for column in _by_use(view, ratios) if (key := column["adjusted"])]


def largest_adjustments(view: View) -> tuple[str, list[tuple[str, str]]]:
    """The first measure that any adjustment moves, and each adjustment's effect on it, the largest first."""
    found = scored_reconciliation(view) or Reconciliation(year=0, columns=[], rows=[])
    for column in found["columns"]:
        cells = [(row["label"], row["cells"].get(column["name"])) for row in found["rows"]]
        if moved := [(label, key) for label, key in cells if key and view.value(key)]:
            title = phrase("reconciliation.largest", measure=lower(column["label"]))
            return title, sorted(moved, key=lambda each: -abs(view.value(each[1])))
    return "", []


def in_words(view: View, ratios: list[str]) -> str:
    def named(rows: list[Adjustment]) -> str:
        return listed(f"“{row['label']}”" if _is_entry(view, row) else lower(row["label"]) for row in rows)

    if (found := scored_reconciliation(view)) is None:
        return ""
    whose, tried = {"period": view.period(found["year"]), "issuer": view.top["issuer"]}, found["rows"]
    made = [row for row in tried if any(map(view.value, row["cells"].values()))]
    moves = [
        phrase(
            "reconciliation.move", measure=lower(c["label"]), reported=figure(view, start), adjusted=figure(view, end)
        )
        for c in _by_use(view, ratios)
        if (start := c["reported"]) and (end := c["adjusted"]) and view.value(start) != view.value(end)
    ]
    if any(_sums(view, found, column).stated for column in found["columns"]):
        return phrase("reconciliation.with-stated", **whose, moves=listed(moves[:_MOST_SAID])) if moves else ""
    if not tried:
        return phrase("reconciliation.unchanged", **whose)
    if not made:
        return phrase("reconciliation.come-to-nothing", **whose, count=len(tried), adjustments=named(tried))
    several = upper(counted(len(made), "adjustment"))
    if len(made) > _MOST_SAID:
        said = [phrase("reconciliation.changed-by-many", **whose, several=several)]
    else:
        said = [phrase("reconciliation.changed", **whose, count=len(made), several=several, adjustments=named(made))]
    if moves:
        said.append(phrase("reconciliation.moves", count=len(made), moves=listed(moves[:_MOST_SAID])))
    return " ".join(said)


def effects_in_words(view: View, reconciliation: Reconciliation, row: Adjustment, heading: str) -> str:
    """Measures that move by the same amount are named together."""
    labels = {column["name"]: lower(column["label"]) for column in reconciliation["columns"]}
    amounts: dict[Number, list[str]] = {}
    for name, key in row["cells"].items():
        amounts.setdefault(view.value(key) or ZERO, []).append(name)
    added, taken = [], []
    for amount, names in amounts.items():
        key, measures = row["cells"][names[0]], listed(labels[name] for name in names)
        if amount > 0:
            added.append(phrase("reconciliation.effects.added", amount=figure(view, key), measures=measures))
        elif amount < 0:
            size = view.show(key).removeprefix("−")
            taken.append(phrase("reconciliation.effects.taken", amount=size, measures=measures))
    if _is_entry(view, row):
        subject = phrase("reconciliation.effects.entry", label=row["label"])
    elif row["label"] == heading:
        subject = phrase("reconciliation.effects.this")
    else:
        subject = phrase("reconciliation.effects.named", label=lower(row["label"]))
    part = view.fact(next(iter(row["cells"].values())))["part"]
    slots = {"period": view.period(reconciliation["year"], part), "subject": subject}
    if added and taken:
        return phrase("reconciliation.effects.both", **slots, added=listed(added), taken=listed(taken))
    if added:
        return phrase("reconciliation.effects.adds", **slots, added=listed(added))
    if taken:
        return phrase("reconciliation.effects.takes", **slots, taken=listed(taken))
    return phrase("reconciliation.effects.nothing", **slots)
