"""Turn a block of cells from a spreadsheet into edits. Its own row labels and periods are followed, if it has them."""

import csv
import io
import re
from contextlib import suppress
from itertools import takewhile

from pydantic import JsonValue
from starlette.responses import JSONResponse, Response

from whynotch.blank.fields import Field
from whynotch.cases.entries import find_rule
from whynotch.cases.periods import read_period
from whynotch.problems import CaseError
from whynotch.report.phrases import phrase
from whynotch.report.prose.words import listed
from whynotch.workbench.bench import Call
from whynotch.workbench.editor.edits import VALUE, Edit
from whynotch.workbench.editor.form import CaseForm
from whynotch.workbench.editor.showing import Viewing
from whynotch.workbench.editor.spots import Spot

_MOST_NAMED = 5
_FIGURE = re.compile(r"\W*[0-9][0-9\W]*")


class _Paste(Viewing):
    text: str
    rows: list[str]  # the facts from the cell that was pasted into, downward
    column: int


def paste(call: Call) -> Response:
    sent = call.form(_Paste)
    form = CaseForm(Spot((), sent.edited()), call.bench.library).inside(sent.within)
    try:
        rows = [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(sent.text, newline=""), "excel-tab")]
    except csv.Error:
        raise CaseError(phrase("workbench.refused.unreadable")) from None
    labelled = any(row and _field(form, row[0]) for row in rows)
    skip = 1 if labelled else 0
    columns: list[Spot | None] = [*form.periods[sent.column :]]
    if (at := _heading(form, rows, labelled)) is not None:
        columns, rows = [_column(form, label) for label in rows[at][skip:]], rows[at + 1 :]
    if twice := [each.key for at, each in enumerate(columns) if each and each in columns[:at]]:
        raise CaseError(phrase("workbench.paste.twice", period=twice[0]))
    names = [row[0] if row else "" for row in rows] if labelled else [*sent.rows, *[""] * len(rows)]
    edits, unknown, spare = [], [], 0
    for name, row in zip(names, rows, strict=False):
        field = _field(form, name)
        if field is None and name and any(row[skip:]):
            unknown.append(f"“{name}”")
            continue
        for text, period in zip(row[skip:], [*columns, *[None] * len(row)], strict=False):
            if field and period:
                values: JsonValue = [each.strip() for each in text.split(";") if text] if field.several else text
                edits.append(Edit(do="set", path=form.spot(field, period).at(VALUE).path, value=values))
            elif text:
                spare += 1
    said = [phrase("workbench.paste.done", count=len(edits))]
    said += [phrase("workbench.paste.unknown", names=listed(unknown, _MOST_NAMED))] if unknown else []
    said += [phrase("workbench.paste.spare", count=spare)] if spare else []
    return JSONResponse({"edits": [edit.model_dump() for edit in edits], "said": " ".join(said)})


def _field(form: CaseForm, name: str) -> Field | None:
    rule = find_rule(form.layout.book, name) if form.layout else None
    fits = rule and rule.is_input and rule.yearly and rule.kind == "value"
    return form.layout.blank.field(rule) if form.layout and rule and fits else None


def _heading(form: CaseForm, rows: list[list[str]], labelled: bool) -> int | None:
    """The row of periods. Above labels, it may follow a title and have other headings, such as Notes.

    2024 may be a figure, so a block with no labels is headed only by two or more periods, one of them the case's own.
    """
    if not labelled:
        top = [_column(form, cell) for row in rows[:1] for cell in row]
        is_heading = len(rows) > 1 and len(set(rows[0])) > 1 and all(top) and any(each in form.periods for each in top)
        return 0 if is_heading else None
    above = takewhile(lambda row: not (row and _field(form, row[0])), rows)
    counts = [_periods_in(form, row[1:]) for row in above]
    return counts.index(max(counts)) if any(counts) else None


def _periods_in(form: CaseForm, cells: list[str]) -> int:
    """None count beside a figure, since the row is then one of figures."""
    others = [cell for cell in cells if not _column(form, cell)]
    return 0 if any(map(_FIGURE.fullmatch, others)) else len(cells) - len(others)


def _column(form: CaseForm, label: str) -> Spot | None:
    """The case's own period, however it labels it; or else a new one."""
    try:
        wanted = read_period(label)
    except ValueError:
        return None
    for spot in form.periods:
        with suppress(ValueError):
            if (own := read_period(spot.key)).year == wanted.year and own.kind == wanted.kind:
                return spot
    return form.root.at("years", label)
