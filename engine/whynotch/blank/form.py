"""A sheet with a fact on each row, and its values across."""

import textwrap
from collections.abc import Sequence

from whynotch.blank.fields import Field
from whynotch.blank.given import ByPeriod, Figure
from whynotch.blank.page import Cell, Criteria, Page
from whynotch.cases.periods import read_period
from whynotch.cases.tables import names

NOTES = (names.SOURCE, names.REASON)
NOTE_COLUMNS = [(names.SOURCE, 24), (names.REASON, 40)]
YES_OR_NO = "Yes or no", (("yes", ""), ("no", ""))
_FIRST_VALUE = 2  # after the label and the unit
_LONGEST_PROMPT = 255  # in Excel


def period_columns(periods: Sequence[str], note: str = "") -> list[tuple[str, int]]:
    return [(f"{note} {label}".strip(), max(18 if note else 13, len(note + label) + 4)) for label in periods]


def period_styles(periods: Sequence[str]) -> dict[str, str]:
    return {label: "forecast" if read_period(label).is_forecast else "period" for label in periods}


class Form:
    """`notes` are those that each value has a column for. With periods, one Reason column may serve them all."""

    def __init__(
        self, page: Page, criteria: Criteria, periods: Sequence[str] = (), notes: Sequence[str] = NOTES
    ) -> None:
        self.page, self._criteria, self._periods, self._notes = page, criteria, list(periods) or [""], notes
        if periods:
            columns = [column for note in ("", *notes) for column in period_columns(periods, note)]
            columns += [] if names.REASON in notes else [(names.REASON, 24)]
        else:
            columns = [(names.VALUE, 28), *NOTE_COLUMNS] if notes else [(names.VALUE, 70)]
        self._width = len(columns)
        columns = [(names.LABEL, 42), (names.UNIT, 13), *columns, (names.GUIDANCE, 70), (names.FACT, 40)]
        page.head(columns, period_styles(periods))

    def line(self, field: Field, name: str, given: ByPeriod) -> None:
        """The guidance also shows beside the value while it is selected."""
        page, figures = self.page, [given.get(label, Figure()) for label in self._periods]
        guidance = f"{field.guidance} Put a semicolon after each.".strip() if field.several else field.guidance
        style = "text" if field.several or field.kind == "case" else field.kind
        style = style if style in ("percent", "text", "date") else "word" if style in ("symbol", "yes/no") else "cell"
        choices = self._choices(field)
        prompt = {"input_message": textwrap.shorten(guidance, _LONGEST_PROMPT, placeholder=" …")} if guidance else {}
        check = {"validate": "list", "source": f"={choices}", "error_type": "warning"} if choices else {}
        if prompt or check:
            span = (page.row, _FIRST_VALUE, page.row, _FIRST_VALUE + len(figures) - 1)
            page.sheet.data_validation(*span, {"validate": "any"} | check | prompt)
        notes = [each.source if note == names.SOURCE else each.reason for note in self._notes for each in figures]
        notes += [""] * (self._width - len(figures) - len(notes))
        cells: list[Cell] = [(field.label, "needed" if field.needed else "label"), (field.unit, "quiet")]
        cells += [(names.SEE_PARTS if each.parts and each.value is None else each.value, style) for each in figures]
        cells += [(note, "text" if field.takes_notes else "quiet") for note in notes]
        page.add([*cells, (guidance, "guidance"), (name, "quiet")])
        if choices and any(meaning for _, meaning in field.choices):
            self._explain(field, choices)

    def _choices(self, field: Field) -> str:
        """The cells of its drop-down."""
        if field.kind == "yes/no":
            return self._criteria.cells_of(*YES_OR_NO)
        title = f"{field.label} ({field.rule.name})" if field.rule else field.label
        return self._criteria.cells_of(title, field.choices) if field.choices and not field.several else ""

    def _explain(self, field: Field, cells: str) -> None:
        """On the line just written: a note on its label, and a link in place of its unit."""
        sheet, row = self.page.sheet, self.page.row - 1
        meanings = "\n\n".join(f"{choice}: {meaning}" for choice, meaning in field.choices)
        height = 20 + 17 * sum(2 + len(meaning) // 100 for _, meaning in field.choices)
        sheet.write_comment(row, 0, meanings, {"width": 620, "height": height, "font_size": 9})
        sheet.write_url(row, 1, f"internal:{cells.replace('$', '')}", self.page.styles["link"], "criteria")
