"""How the sheets of a blank workbook look: a form with a fact on each row, and the sheet of criteria."""

import textwrap
from collections.abc import Iterable, Sequence
from typing import Any

from whynotch.cases.tables import workbook as names

CRITERIA_SHEET = "Criteria"
NOTE_COLUMNS = [("Source", 24), ("Reason", 40)]
_CELL = {"bg_color": "#FFFBEA", "border": 1, "border_color": "#D0D5DD", "font_color": "#0B3FA8", "valign": "top"}
_PROSE = {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#E6EBF2"}
STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "hint": {"font_color": "#555555"},
    "heading": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "align": "left"},
    "year": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "align": "right"},
    "section": {"bold": True, "bg_color": "#E6EBF2"},
    "label": _PROSE,
    "needed": _PROSE | {"bold": True},
    "quiet": _PROSE | {"font_color": "#555555"},
    "guidance": _PROSE | {"font_color": "#555555", "align": "left", "indent": 1},
    "link": _PROSE | {"font_color": "#0B3FA8", "underline": 1},
    "cell": _CELL,
    "text": _CELL | {"num_format": "@", "text_wrap": True},
    "percent": _CELL | {"num_format": "0.00%"},
    "date": _CELL | {"num_format": "yyyy-mm-dd", "align": "left"},
}
_LABEL_WIDTH, _UNIT_WIDTH, _GUIDANCE_WIDTH, _MEANING_WIDTH = 42, 12, 70, 110
_FIRST_VALUE = 2  # after the label and the unit
_LONGEST_PROMPT = 255  # in Excel


class Page:
    def __init__(self, sheet: Any, styles: dict[str, Any], title: str, hint: str) -> None:
        self.sheet, self.styles, self.row = sheet, styles, 3
        sheet.write(0, 0, title, styles["title"])
        sheet.write(1, 0, hint, styles["hint"])
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_margins(0.4, 0.4, 0.5, 0.5)
        sheet.fit_to_pages(1, 0)

    def head(self, columns: Sequence[tuple[str | int, int]]) -> None:
        """Each heading with its column's width."""
        for at, (heading, width) in enumerate(columns):
            self.sheet.set_column(at, at, width)
            self.sheet.write(self.row, at, heading, self.styles["year" if isinstance(heading, int) else "heading"])
        self.sheet.repeat_rows(self.row)
        self.row += 1
        self.sheet.freeze_panes(self.row, 1)

    def band(self, title: str) -> None:
        self.add([(title, "section"), *[("", "section")] * self.sheet.dim_colmax])

    def add(self, cells: Iterable[tuple[str, str]], wrapped: Iterable[tuple[str, int]] = ()) -> None:
        """Each text with its style. The row is made tall enough for `wrapped`: not every program does that itself."""
        for at, (text, style) in enumerate(cells):
            self.sheet.write(self.row, at, text, self.styles[style])
        lines = max((len(textwrap.wrap(text, width - 1)) for text, width in wrapped), default=1)
        if lines > 1:
            self.sheet.set_row(self.row, 15 * lines + 2)
        self.row += 1


class Criteria(Page):
    """Each list of choices once. The drop-downs read them from here."""

    def __init__(self, sheet: Any, styles: dict[str, Any]) -> None:
        super().__init__(sheet, styles, "Criteria", "The choices for each judgement, in this tool's own words.")
        self.head([("Choice", 30), ("Meaning", _MEANING_WIDTH)])
        self._first_rows: dict[str, int] = {}

    def cells_of(self, title: str, choices: dict[str, str]) -> str:
        if title not in self._first_rows:
            self.band(title)
            self._first_rows[title] = self.row + 1
            for choice, meaning in choices.items():
                self.add([(choice, "label"), (meaning, "label")], [(meaning, _MEANING_WIDTH)])
        first = self._first_rows[title]
        return f"{CRITERIA_SHEET}!$A${first}:$A${first + len(choices) - 1}"


class Form(Page):
    def __init__(self, sheet: Any, styles: dict[str, Any], title: str, hint: str, years: Sequence[int] = ()) -> None:
        super().__init__(sheet, styles, title, hint)
        values: list[tuple[str | int, int]] = [(year, 12) for year in years] or [(names.VALUE, 28)]
        notes = [*((f"Source {year}", 18) for year in years), ("Reason", 24)] if years else NOTE_COLUMNS
        self._values, self._notes = len(values), len(notes)
        before = [(names.LABEL, _LABEL_WIDTH), (names.UNIT, _UNIT_WIDTH)]
        self.head([*before, *values, *notes, (names.GUIDANCE, _GUIDANCE_WIDTH), (names.FACT, 40)])

    def line(
        self,
        label: str,
        name: str,
        unit: str,
        guidance: str,
        style: str,
        *,
        value: str = "",
        needed: bool = False,
        noted: bool = True,
        choices: str = "",
    ) -> None:
        """`choices` are the cells of a drop-down. The guidance also shows beside the value while it is selected."""
        prompt = {"input_message": textwrap.shorten(guidance, _LONGEST_PROMPT, placeholder=" …")} if guidance else {}
        check = {"validate": "list", "source": f"={choices}", "error_type": "warning"} if choices else {}
        if prompt or check:
            cells = (self.row, _FIRST_VALUE, self.row, _FIRST_VALUE + self._values - 1)
            self.sheet.data_validation(*cells, {"validate": "any"} | check | prompt)
        start = [(label, "needed" if needed else "label"), (unit, "quiet"), *[(value, style)] * self._values]
        self.add(
            [*start, *[("", "text" if noted else "quiet")] * self._notes, (guidance, "guidance"), (name, "quiet")],
            [(label, _LABEL_WIDTH - 2), (unit, _UNIT_WIDTH + 1), (guidance, _GUIDANCE_WIDTH)],
        )

    def explain(self, criteria: dict[str, str], cells: str) -> None:
        """On the line just written: a note on its label, and a link in place of its unit."""
        meanings = "\n\n".join(f"{choice}: {meaning}" for choice, meaning in criteria.items())
        height = 20 + 17 * sum(2 + len(each) // 100 for each in criteria.values())
        self.sheet.write_comment(self.row - 1, 0, meanings, {"width": 620, "height": height, "font_size": 9})
        self.sheet.write_url(self.row - 1, 1, f"internal:{cells.replace('$', '')}", self.styles["link"], "criteria")
