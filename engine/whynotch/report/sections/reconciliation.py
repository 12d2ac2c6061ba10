"""From reported to adjusted amounts: the table, and what it comes to in words."""

from collections.abc import Iterator

from whynotch.exact import ZERO, Number, round_half_up
from whynotch.record.schema import Adjustment, Column, Part, Reconciliation
from whynotch.record.view import View
from whynotch.report.blocks import Row, Table
from whynotch.report.markup import figure, strong
from whynotch.report.sections.exhibits import shares
from whynotch.report.words import counted, listed, lower, money_in, stop, upper

_MOST_COLUMNS = 9
_MOST_SAID = 3


def tables(view: View, part: Part) -> Iterator[Table]:
    """The scored year first. A wide table is continued in a second."""
    for each in reversed(part["reconciliations"]):
        columns = each["columns"]
        keys = [key for column in columns for key in _facts(each, column) if key]
        decimals = view.decimals(keys)
        for shown in shares(len(columns), _MOST_COLUMNS, (view.show(key, True, decimals) for key in keys)):
            title = f"Reported to adjusted, {each['year']}{', continued' if shown.start else ''} ({money_in(part)})"
            yield _table(view, title, each, columns[shown], decimals)


def _facts(reconciliation: Reconciliation, column: Column) -> list[str | None]:
    effects = [row["cells"].get(column["name"]) for row in reconciliation["rows"]]
    return [column["reported"], *effects, column["adjusted"]]


def _table(view: View, title: str, reconciliation: Reconciliation, columns: list[Column], decimals: int) -> Table:
    def row(label: str, keys: list[str | None], absent: str, style: str = "") -> Row:
        return Row([label, *(figure(view, key, True, decimals) if key else absent for key in keys)], style)

    def cited(each: Adjustment) -> str:
        return each["cite"] if each["document"] == usual else f"{each['document']}, {each['cite']}"

    documents = [each["document"] for each in reconciliation["rows"]]
    usual = max(documents, key=documents.count, default="")
    effects = [(each, [each["cells"].get(column["name"]) for column in columns]) for each in reconciliation["rows"]]
    rows = [
        row("Reported", [column["reported"] for column in columns], "n/a", "total"),
        *(row(f"{each['label']} ({cited(each)})", keys, "–") for each, keys in effects if any(keys)),
        row("Adjusted", [column["adjusted"] for column in columns], "n/a", "total"),
    ]
    notes = [f"Citations are to {usual} unless another document is named."] if len(rows) > 2 else []
    if not all(column["reported"] and column["adjusted"] for column in columns):
        notes.append("n/a: the case does not give the reported amount, so only the adjustments can be shown.")
    if not all(_adds_up(view, _facts(reconciliation, column), decimals) for column in columns):
        notes.append("The exact amounts add up; the rounded ones may differ in the last digit.")
    heads = ["", *(column["label"] for column in columns)]
    return Table(title, heads, "l" + "r" * len(columns), rows, " ".join(notes), linked=True)


def _adds_up(view: View, keys: list[str | None], decimals: int) -> bool:
    *terms, total = (round_half_up(view.value(key) or ZERO, decimals) if key else ZERO for key in keys)
    return not (keys[0] and keys[-1]) or bool(sum(terms) == total)


def _scored(view: View) -> Reconciliation | None:
    return next((each for each in view.top["reconciliations"] if each["year"] == view.top["year"]), None)


def _by_use(view: View, ratios: list[str]) -> list[Column]:
    """The columns of the scored year. Those that the first ratios read come first."""
    found, read = _scored(view), [key for ratio in ratios for key in sorted(view.needs(ratio))]
    columns = found["columns"] if found else []
    return sorted(columns, key=lambda c: read.index(c["adjusted"]) if c["adjusted"] in read else len(read))


def leading_measures(view: View, ratios: list[str]) -> list[str]:
    return [key for column in _by_use(view, ratios) if (key := column["adjusted"])]


def largest_adjustments(view: View) -> tuple[str, list[tuple[str, str]]]:
    """The first measure that any adjustment moves, and each adjustment's effect on it, the largest first."""
    found = _scored(view) or Reconciliation(year=0, columns=[], rows=[])
    for column in found["columns"]:
        cells = [(row["label"], row["cells"].get(column["name"])) for row in found["rows"]]
        if moved := [(label, key) for label, key in cells if key and view.value(key)]:
            return f"Effect on {lower(column['label'])}", sorted(moved, key=lambda each: -abs(view.value(each[1])))
    return "", []


def in_words(view: View, ratios: list[str]) -> str:
    if (found := _scored(view)) is None:
        return ""
    subject = f"the {found['year']} figures of {view.top['issuer']}"
    made = [lower(row["label"]) for row in found["rows"] if any(view.value(key) for key in row["cells"].values())]
    if not made:
        tried = listed(lower(row["label"]) for row in found["rows"])
        return upper(f"{subject} stand as reported{tried and f': the adjustment for {tried} comes to nothing'}.")
    opening = f"{counted(len(made), 'adjustment')} {'changes' if len(made) == 1 else 'change'} {subject}"
    opening += f": {listed(made)}" if len(made) <= _MOST_SAID else ""
    moves = [
        f"{lower(column['label'])} from {figure(view, start)} to {figure(view, end)}"
        for column in _by_use(view, ratios)
        if (start := column["reported"]) and (end := column["adjusted"]) and view.value(start) != view.value(end)
    ]
    effect = f" {'It takes' if len(made) == 1 else 'Together they take'} {listed(moves[:_MOST_SAID])}." if moves else ""
    return upper(stop(opening)) + effect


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
            added.append(f"{figure(view, key)} to {measures}")
        elif amount < 0:
            taken.append(f"{view.show(key).removeprefix('−')} from {measures}")
    effects = [f"{verb} {listed(each)}" for verb, each in (("adds", added), ("takes", taken)) if each]
    subject = "the adjustment" if row["label"] == heading else f"the adjustment for {strong(lower(row['label']))}"
    return f"In {reconciliation['year']} {subject} {'. It '.join(effects) or 'comes to nothing'}."
