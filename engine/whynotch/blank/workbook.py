"""A blank case as a workbook. It has no formulas, so whatever program saves it, `cases.workbook` can read it back."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

import xlsxwriter

from whynotch.blank.inputs import TOP_LEVEL, Blank, by_section, unit_words
from whynotch.cases import workbook as names
from whynotch.cases.model import UNIT_SIZES
from whynotch.language.display import show
from whynotch.rulebook.model import Rule

_CHOICES_SHEET = "Criteria"
_FIRST_VALUE = 3  # after the label, the fact and the unit
_LIST_ROWS, _FEWEST_ITEMS, _SERIES_VALUES, _OVERRIDES = 45, 3, 30, 12
_GUIDANCE_WIDTH, _LABEL_WIDTH = 70, 44
_CELL = {"bg_color": "#FFFBEA", "border": 1, "border_color": "#D0D5DD", "font_color": "#0B3FA8", "valign": "top"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "hint": {"font_color": "#555555"},
    "heading": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "align": "left"},
    "section": {"bold": True, "bg_color": "#E6EBF2"},
    "label": {"text_wrap": True, "valign": "top"},
    "needed": {"text_wrap": True, "valign": "top", "bold": True},
    "quiet": {"font_color": "#555555", "text_wrap": True, "valign": "top"},
    "link": {"font_color": "#0B3FA8", "underline": 1, "text_wrap": True, "valign": "top"},
    "cell": _CELL,
    "text": _CELL | {"num_format": "@", "text_wrap": True},
    "percent": _CELL | {"num_format": "0.00%"},
    "date": _CELL | {"num_format": "yyyy-mm-dd", "align": "left"},
}


def blank_workbook(blank: Blank) -> bytes:
    stream = BytesIO()
    with xlsxwriter.Workbook(
        stream, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    ) as file:
        _Writer(file, blank).write()
    return stream.getvalue()


class _Writer:
    def __init__(self, file: Any, blank: Blank) -> None:
        self.file, self.blank = file, blank
        self.styles = {name: file.add_format(style) for name, style in _STYLES.items()}
        self.choices: dict[str, tuple[int, dict[str, str]]] = {}  # by title: the first row, and each with its meaning
        self.sheet: Any = None
        self.row, self.values, self.notes = 0, 0, 0

    def write(self) -> None:
        blank, book = self.blank, self.blank.book
        self._start(names.CASE_SHEET, book.manifest.title, "Bold facts are needed. An empty cell is missing, not zero.")
        for key, about in TOP_LEVEL.items():
            label = key.replace("_", " ").capitalize()
            self._line(label, key, "", about, "date" if key == "as_of" else "text", key == "issuer", noted=False)
            self.sheet.write(
                self.row - 1, _FIRST_VALUE, blank.top.get(key), self.styles["date" if key == "as_of" else "text"]
            )
            if key == "units":
                self._drop_down("Units", dict.fromkeys(UNIT_SIZES, ""))
        single = [rule for rule in blank.inputs if rule.kind == "value" and not rule.series]
        self._sections([rule for rule in single if not rule.yearly])
        if yearly := [rule for rule in single if rule.yearly]:
            hint = f"Money is in the currency and units given on {names.CASE_SHEET}. An empty year does not count."
            self._start(names.YEARS_SHEET, "Figures by year", hint, yearly=True)
            self._sections(yearly)
        for rule in (rule for rule in blank.inputs if rule not in single):
            self._list(rule) if rule.kind == "list" else self._series(rule)
        hint = "To replace a computed fact, name it (as in FACT or FACT@2024), and give the value and the reason."
        self._start(names.OVERRIDES_SHEET, "Overrides", hint, value=names.OVERRIDE)
        for _ in range(_OVERRIDES):
            self._line("", "", "", "", "cell")
            self.sheet.write_blank(self.row - 1, 1, None, self.styles["text"])
        self._committee()
        self._criteria()

    def _start(self, name: str, title: str, hint: str, yearly: bool = False, value: str = names.VALUE) -> None:
        sheet = self.sheet = self.file.add_worksheet(self._free_name(name))
        years = self.blank.years
        values: Sequence[object] = years if yearly else [value]
        notes = [*(f"Source {year}" for year in years), "Reason"] if yearly else ["Source", "Reason"]
        self.row, self.values, self.notes = 4, len(values), len(notes)
        sheet.write(0, 0, title, self.styles["title"])
        sheet.write(1, 0, hint, self.styles["hint"])
        sheet.write_row(
            3, 0, [names.LABEL, names.FACT, names.UNIT, *values, *notes, names.GUIDANCE], self.styles["heading"]
        )
        widths = [_LABEL_WIDTH, 32, 13, *[13 if yearly else 30] * len(values), *[22 if yearly else 32] * len(notes)]
        for column, width in enumerate([*widths, _GUIDANCE_WIDTH]):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(4, 1)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def _free_name(self, name: str) -> str:
        taken = {_CHOICES_SHEET.lower(), *(sheet.name.lower() for sheet in self.file.worksheets())}
        name = name[: names.LONGEST_SHEET_NAME]
        return f"{name[:-4]} {len(taken)}" if name.lower() in taken else name

    def _sections(self, rules: list[Rule]) -> None:
        usual = self.blank.usual
        for prefix, wanted in (("", True), ("Optional: ", False)):
            for section, members in by_section(rule for rule in rules if (rule in usual) == wanted).items():
                self._band(prefix + section)
                for rule in members:
                    self._input(rule, rule.key)

    def _list(self, owner: Rule) -> None:
        hint = "Leave unused items empty. For more, copy an item's rows and raise the number in brackets."
        self._start(owner.name, owner.label, hint, owner.yearly)
        fields = self.blank.fields(owner)
        for item in range(1, max(_FEWEST_ITEMS, _LIST_ROWS // max(len(fields), 1)) + 1):
            self._band(f"{owner.item_label or 'Item'} {item}")
            for rule in fields:
                self._input(rule, f"{owner.name}[{item}].{rule.key}", in_one_cell=rule.series)

    def _series(self, rule: Rule) -> None:
        hint = "Give the values in order." + ("" if rule.length else " For more, add rows and go on numbering them.")
        self._start(rule.name, rule.label, hint, rule.yearly)
        for position in range(1, (rule.length or _SERIES_VALUES) + 1):
            guidance = self.blank.guidance(rule) if position == 1 else ""
            style = "percent" if rule.unit.kind == "percent" else "cell"
            self._line(f"Value {position}", f"{rule.key}[{position}]", unit_words(rule), guidance, style)

    def _committee(self) -> None:
        considerations = self.blank.book.considerations
        if self.blank.committee or considerations:
            self._start(names.COMMITTEE_SHEET, "Committee", "Optional: its decision, and what else it weighed.")
        for rule in self.blank.committee:
            self._input(rule, rule.name, noted=False)
        for name, each in considerations.items():
            self._line(each.label, f"considerations.{name}", "text", each.ask, "text", noted=False)

    def _input(self, rule: Rule, name: str, in_one_cell: bool = False, noted: bool = True) -> None:
        guidance = self.blank.guidance(rule) + " Put a semicolon after each value." * in_one_cell
        style = "text" if in_one_cell else {"percent": "percent", "text": "text"}.get(rule.unit.kind, "cell")
        self._line(rule.label, name, unit_words(rule), guidance.strip(), style, rule in self.blank.needed, noted)
        choices = rule.criteria or dict.fromkeys((show(each, rule.unit, bare=True) for each in rule.choices), "")
        if rule.kind == "value" and not rule.series and (choices or rule.unit.kind == "yes/no"):
            title = f"{rule.label} ({rule.name})" if choices else "Yes or no"
            first = self._drop_down(title, choices or {"yes": "", "no": ""})
            if rule.criteria:
                target, last = f"internal:{_CHOICES_SHEET}!A{first - 1}", _FIRST_VALUE + self.values + self.notes
                self.sheet.write_url(
                    self.row - 1, last, target, self.styles["link"], f"{guidance} See the criteria.".strip()
                )
                meanings = "\n\n".join(f"{choice}: {meaning}" for choice, meaning in choices.items())
                size = {"width": 620, "height": 20 + 17 * sum(2 + len(each) // 100 for each in choices.values())}
                self.sheet.write_comment(self.row - 1, 0, meanings, size | {"font_size": 9})

    def _line(
        self, label: str, name: str, unit: str, guidance: str, style: str, needed: bool = False, noted: bool = True
    ) -> None:
        sheet, row, styles = self.sheet, self.row, self.styles
        sheet.write(row, 0, label, styles["needed" if needed else "label"])
        sheet.write_row(row, 1, [name, unit], styles["quiet"])
        sheet.write_row(row, _FIRST_VALUE, [None] * self.values, styles[style])
        sheet.write_row(row, _FIRST_VALUE + self.values, [None] * self.notes * noted, styles["text"])
        sheet.write(row, _FIRST_VALUE + self.values + self.notes, guidance, styles["quiet"])
        self.row += 1

    def _band(self, title: str) -> None:
        self.sheet.write_row(
            self.row, 0, [title, *[None] * (_FIRST_VALUE + self.values + self.notes)], self.styles["section"]
        )
        self.row += 1

    def _drop_down(self, title: str, choices: dict[str, str]) -> int:
        """On the row just written. Returns the number of the row that has the first choice."""
        free = 2 + sum(len(each) + 2 for _, each in self.choices.values())
        first, _ = self.choices.setdefault(title, (free, choices))
        source = f"={_CHOICES_SHEET}!$A${first}:$A${first + len(choices) - 1}"
        cells = (self.row - 1, _FIRST_VALUE, self.row - 1, _FIRST_VALUE + self.values - 1)
        self.sheet.data_validation(*cells, {"validate": "list", "source": source, "error_type": "warning"})
        return first

    def _criteria(self) -> None:
        sheet = self.file.add_worksheet(_CHOICES_SHEET)
        sheet.set_column(0, 0, 24)
        sheet.set_column(1, 1, 120)
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)
        for title, (first, choices) in self.choices.items():
            sheet.write_row(first - 2, 0, [title, None], self.styles["section"])
            for row, choice in enumerate(choices.items(), first - 1):
                sheet.write_row(row, 0, choice, self.styles["label"])
