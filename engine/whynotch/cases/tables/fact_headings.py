"""Headings that a sheet of facts repeats, or that mean nothing to a case."""

import re
from difflib import get_close_matches
from itertools import pairwise

from whynotch.cases.tables import names
from whynotch.cases.tables.assembly import Assembly
from whynotch.cases.tables.fact_sheet import ROLES, FactSheet
from whynotch.cases.tables.remarks import first_few, skipped_columns
from whynotch.reading.sheets import cell_fault, column_letters, is_set_aside
from whynotch.reading.words import fold, is_missing, quoted

_FIGURE = re.compile(r"\W*[0-9][0-9.,' ]*\W*x?").fullmatch
_PERIOD_LIKE = re.compile(r"[0-9]{2}|\b(?:fy|cy|q[1-4]|h[12])\b")  # a date cell that lost its format, too
_TELLING_WORDS = {"year", "ltm", "ttm", "ytd", "forecast", "budget", "actual", "actuals", "estimate", "forward"}
_TELLING_WORDS |= {"value", "override", "amount"}
_SAYS_FORECAST = re.compile(r"\b(?:forecast|fcst|estimate|budget|projection|plan)(?:s|d|ed)?\b|\bprojected|^[ef]$")


def repeats_a_heading(form: FactSheet, assembly: Assembly) -> bool:
    seen: dict[tuple[str, str], int] = {}
    for at, column in form.columns.items():
        first = seen.setdefault(column.identity, at)
        if first != at and column.role not in (names.UNIT, names.GUIDANCE, names.LABEL):
            one, other = (quoted(form.table.headings[each]) for each in (first, at))
            fault = f"{one} heads two columns" if one == other else f"{one} and {other} are two labels for one period"
            assembly.complain(f"{fault}. Keep one.", (form.name, form.table.heading_row, at))
            return True
    return False


def account_for_banners(form: FactSheet, assembly: Assembly) -> None:
    """Models often head plain years with Actual and Forecast. Such a cell holds up to the next one on its row."""
    for row, cells in form.table.above:
        starts = [at for at, cell in enumerate(cells) if cell]
        for start, end in pairwise([*starts, len(form.table.headings)]):
            periods = (column.period for at, column in form.values.items() if start <= at < end)
            plain = [period.label for period in periods if period and not period.is_forecast]
            if plain and start in form.values and _SAYS_FORECAST.search(fold(cells[start])):
                where = assembly.place((form.name, row, start)).cell
                assembly.remarks.append(
                    f"{quoted(cells[start])}, in {where}, stands above {first_few(plain)}, whose figures were scored "
                    "as reported. Mark any forecast in its own heading, as in 2026F, and it goes to the forward view."
                )


def account_for_extra_columns(form: FactSheet, assembly: Assembly) -> None:
    """Each that has content is named as skipped, or refused if it may have been meant for the case."""
    has_figures: dict[int, bool] = {}
    for _, cells in form.table.body():
        if not (
            is_set_aside(form.cell(cells, names.FACT) or form.cell(cells, names.LABEL)) or form.table.misfit(cells)
        ):
            filled = (at for at, cell in enumerate(cells) if at not in form.columns and not is_missing(cell))
            has_figures |= {at: has_figures.get(at) or bool(_FIGURE(cells[at])) for at in filled}
    skipped = []
    for at in sorted(has_figures):
        heading, spot = "".join(form.table.headings[at : at + 1]), (form.name, form.table.heading_row, at)
        if is_set_aside(heading):
            continue
        if fault := cell_fault(heading):
            assembly.complain(fault, spot)
        elif not heading and has_figures[at]:
            assembly.complain("This column has figures and no heading. Give it one, or # to skip it.", spot)
        elif _resembles_a_column(heading):
            fault = f"The heading {quoted(heading)} is not {names.VALUE}, a year, or the Source or Reason of one."
            assembly.complain(f"{fault} Mend it, or start it with # to skip it.", spot)
        else:
            skipped.append(quoted(heading) if heading else column_letters(at))
    if skipped:
        assembly.remarks.append(skipped_columns(form.name, skipped))


def _resembles_a_column(heading: str) -> bool:
    text = fold(heading[:100])
    is_near = get_close_matches(text, [role.lower() for role in ROLES if role != names.LABEL], n=1, cutoff=0.8)
    return bool(is_near or _PERIOD_LIKE.search(text) or _TELLING_WORDS.intersection(re.findall(r"\w+", text)))
