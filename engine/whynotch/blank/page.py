"""How a sheet of a workbook looks, and how a case's values are typed into it."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, TypeAlias

from whynotch.cases.tables import names
from whynotch.problems import CaseError

if TYPE_CHECKING:
    from xlsxwriter.format import Format
    from xlsxwriter.worksheet import Worksheet

Cell: TypeAlias = tuple[object, str]  # a value and the name of its style
_CELL = {"bg_color": "#FFFBEA", "border": 1, "border_color": "#D0D5DD", "font_color": "#0B3FA8", "valign": "top"}
_PROSE = {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#E6EBF2"}
_HEADING = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"}
# As text, so that Excel does not turn 2011/12 into a date.
_PERIOD = _HEADING | {"align": "right", "indent": 1, "num_format": "@"}
STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 14},
    "hint": {"font_color": "#555555"},
    "heading": _HEADING | {"align": "left"},
    "period": _PERIOD,
    "forecast": _PERIOD | {"bg_color": "#4A6B94"},
    "section": {"bold": True, "bg_color": "#E6EBF2"},
    "label": _PROSE,
    "needed": _PROSE | {"bold": True},
    "quiet": _PROSE | {"font_color": "#555555"},
    "guidance": _PROSE | {"font_color": "#555555", "align": "left", "indent": 1},
    "link": _PROSE | {"font_color": "#0B3FA8", "underline": 1},
    "word": _CELL | {"align": "left"},
    "cell": _CELL | {"align": "right"},
    "text": _CELL | {"num_format": "@", "text_wrap": True},
    "percent": _CELL | {"num_format": "0.00%"},
    "date": _CELL | {"num_format": "yyyy-mm-dd", "align": "left"},
}
_MEANING_WIDTH = 110
_LONGEST_CELL, _TALLEST_ROW = 32_767, 409  # in Excel
# No more digits than Excel keeps, and nothing that a decimal comma would read otherwise.
_NUMBER = re.compile(r"-?(?=[0-9.]{1,15}%?$)(?:0|[1-9][0-9]*)(?:\.[0-9]+)?%?").fullmatch


class Page:
    def __init__(self, sheet: "Worksheet", styles: dict[str, "Format"], title: str, hint: str, mark: str = ".") -> None:
        self.sheet, self.styles, self.row, self._mark = sheet, styles, 3, mark
        self._widths: list[int] = []
        sheet.write(0, 0, title, styles["title"])
        sheet.write(1, 0, hint, styles["hint"])
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_margins(0.4, 0.4, 0.5, 0.5)
        sheet.fit_to_pages(1, 0)

    def head(self, columns: Sequence[tuple[str, int]], styles: dict[str, str] | None = None, frozen: int = 1) -> None:
        """Each heading with its column's width. `styles` has those of the headings that are periods."""
        for at, (heading, width) in enumerate(columns):
            style = (styles or {}).get(heading, "heading")
            self.sheet.set_column(at, at, width)
            self.sheet.write(self.row, at, int(heading) if heading.isdigit() else heading, self.styles[style])
        self._widths = [width for _, width in columns]
        self.sheet.repeat_rows(self.row)
        self.row += 1
        self.sheet.freeze_panes(self.row, frozen)

    def band(self, title: str) -> None:
        self.add([(title, "section"), *[("", "section")] * (len(self._widths) - 1)])

    def add(self, cells: Iterable[Cell], lines: int = 1) -> None:
        """The row is made tall enough for its wrapped text: not every program does that itself."""
        for at, (value, style) in enumerate(cells):
            typed = self._typed(value, style)
            write = self.sheet.write_string if typed and isinstance(typed, str) else self.sheet.write
            write(self.row, at, typed, self.styles[style])
            if STYLES[style].get("text_wrap"):
                wrapped = (textwrap.wrap(line, self._widths[at] - 1) or [""] for line in str(typed).splitlines())
                lines = max(lines, sum(map(len, wrapped)))
        if lines > 1:
            self.sheet.set_row(self.row, min(15 * lines + 2, _TALLEST_ROW))
        self.row += 1

    def offer(self, column: int, choices: str, rows: int) -> None:
        """A drop-down in each of the last `rows` rows. Other text may be typed too."""
        check = {"validate": "list", "source": f"={choices}", "show_error": False}
        self.sheet.data_validation(self.row - rows, column, self.row - 1, column, check)

    def _typed(self, value: object, style: str) -> str | float:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, list | tuple):
            return "; ".join(str(self._typed(each, "text")) for each in value)
        text = "" if value is None else str(value)
        if len(text) > _LONGEST_CELL:
            raise CaseError(f"A text of {len(text):,} characters is too long for a cell. Shorten it.")
        is_doubtful = isinstance(value, str) and self._mark == "," and "." in text
        if style in ("cell", "percent") and _NUMBER(text) and not is_doubtful:
            if style == "percent" and (text.endswith("%") or abs(float(text)) <= 1):
                return float(Decimal(text.rstrip("%")).scaleb(-2 if text.endswith("%") else 0))
            if style == "cell" and not text.endswith("%"):
                return float(text)
        return text.replace(".", self._mark) if isinstance(value, float) else text


class Criteria(Page):
    """Each list of choices once. The drop-downs read them from here."""

    def __init__(self, sheet: "Worksheet", styles: dict[str, "Format"]) -> None:
        super().__init__(sheet, styles, "Criteria", "The choices for each judgement, in this tool's own words.")
        self.head([("Choice", 36), ("Meaning", _MEANING_WIDTH)])
        self._first_rows: dict[str, int] = {}

    def cells_of(self, title: str, choices: Sequence[tuple[str, str]]) -> str:
        if title not in self._first_rows:
            self.band(title)
            self._first_rows[title] = self.row + 1
            for choice, meaning in choices:
                self.add([(choice, "label"), (meaning, "label")])
        first = self._first_rows[title]
        return f"{names.CRITERIA_SHEET}!$A${first}:$A${first + len(choices) - 1}"
