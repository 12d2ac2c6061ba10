"""A blank case as a workbook. It has no formulas, so whatever program saves it, `cases.workbook` can read it back."""

from io import BytesIO
from typing import Any

import xlsxwriter

from whynotch.blank.form import CRITERIA_SHEET, NOTE_COLUMNS, STYLES, Criteria, Form, Page
from whynotch.blank.inputs import TOP_LEVEL, Blank, by_section, unit_words
from whynotch.cases.model import UNIT_SIZES
from whynotch.cases.tables import workbook as names
from whynotch.language.display import show
from whynotch.rulebook.model import Rule

_LIST_ROWS, _FEWEST_ITEMS, _SERIES_VALUES, _OVERRIDES = 45, 3, 30, 12


def blank_workbook(blank: Blank) -> bytes:
    stream, options = BytesIO(), {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(stream, options) as file:
        _Writer(file, blank).write()
    return stream.getvalue()


class _Writer:
    def __init__(self, file: Any, blank: Blank) -> None:
        self.file, self.blank = file, blank
        self.styles = {name: file.add_format(style) for name, style in STYLES.items()}
        hint = "Fill in the shaded cells. Bold facts are needed. An empty cell is missing, not zero."
        self.case = self._form(names.CASE_SHEET, blank.book.manifest.title, hint)
        hint = f"Money is in the currency and units given on {names.CASE_SHEET}. An empty year does not count."
        self.single = [rule for rule in blank.inputs if rule.kind == "value" and not rule.series]
        yearly = any(rule.yearly for rule in self.single)
        self.years = self._form(names.YEARS_SHEET, "Figures by year", hint, yearly=True) if yearly else self.case
        self.criteria = Criteria(self._sheet(CRITERIA_SHEET), self.styles)

    def write(self) -> None:
        blank = self.blank
        for key, about in TOP_LEVEL.items():
            units = self.criteria.cells_of("Units", dict.fromkeys(UNIT_SIZES, "")) if key == "units" else ""
            line = (key.replace("_", " ").capitalize(), key, "", about, "date" if key == "as_of" else "text")
            self.case.line(*line, value=blank.top.get(key, ""), needed=key == "issuer", noted=False, choices=units)
        self._sections(self.case, [rule for rule in self.single if not rule.yearly])
        self._sections(self.years, [rule for rule in self.single if rule.yearly])
        if blank.waivable:
            self.case.band("Optional: Waivers")
        for rule in blank.waivable:
            guidance = "To go on although the case fails this test, say why."
            self.case.line(rule.label, f"waivers.{rule.name}", "text", guidance, "text", noted=False)
        for rule in (rule for rule in blank.inputs if rule not in self.single):
            self._list(rule) if rule.kind == "list" else self._series(rule)
        self._overrides()
        self._committee()

    def _sheet(self, name: str) -> Any:
        name = name[: names.LONGEST_SHEET_NAME]
        taken = {sheet.name.lower() for sheet in self.file.worksheets()}
        return self.file.add_worksheet(f"{name[:-4]} {len(taken)}" if name.lower() in taken else name)

    def _form(self, name: str, title: str, hint: str, yearly: bool = False) -> Form:
        return Form(self._sheet(name), self.styles, title, hint, self.blank.years if yearly else ())

    def _sections(self, form: Form, rules: list[Rule]) -> None:
        usual = self.blank.usual
        for prefix, wanted in (("", True), ("Optional: ", False)):
            for section, members in by_section(rule for rule in rules if (rule in usual) == wanted).items():
                form.band(prefix + section)
                for rule in members:
                    self._input(form, rule, rule.key)

    def _list(self, owner: Rule) -> None:
        hint = f"Leave unused items empty. For more, copy an item's rows and raise its number under {names.FACT}."
        form, fields = self._form(owner.name, owner.label, hint, owner.yearly), self.blank.fields(owner)
        for item in range(1, max(_FEWEST_ITEMS, _LIST_ROWS // max(len(fields), 1)) + 1):
            form.band(f"{owner.item_label or 'Item'} {item}")
            for rule in fields:
                self._input(form, rule, f"{owner.name}[{item}].{rule.key}", noted=rule.kind != "case")

    def _series(self, rule: Rule) -> None:
        more = "" if rule.length else f" For more, add rows and go on numbering them under {names.FACT}."
        form = self._form(rule.name, rule.label, f"Give the values in order.{more}", rule.yearly)
        for position in range(1, (rule.length or _SERIES_VALUES) + 1):
            guidance = self.blank.guidance(rule) if position == 1 else ""
            style = "percent" if rule.unit.kind == "percent" else "cell"
            form.line(f"Value {position}", f"{rule.key}[{position}]", unit_words(rule), guidance, style)

    def _overrides(self) -> None:
        hint = "To replace a computed fact, name it (as in FACT or FACT@2024), and give the value and the reason."
        page = Page(self._sheet(names.OVERRIDES_SHEET), self.styles, "Overrides", hint)
        page.head([(names.FACT, 40), (names.OVERRIDE, 16), *NOTE_COLUMNS])
        for _ in range(_OVERRIDES):
            page.add([("", "text"), ("", "cell"), ("", "text"), ("", "text")])

    def _committee(self) -> None:
        considerations = self.blank.book.considerations
        if self.blank.committee or considerations:
            form = self._form(names.COMMITTEE_SHEET, "Committee", "Optional: its decision, and what else it weighed.")
            for rule in self.blank.committee:
                self._input(form, rule, rule.name, noted=False)
            for name, each in considerations.items():
                form.line(each.label, f"considerations.{name}", "text", each.ask, "text", noted=False)

    def _input(self, form: Form, rule: Rule, name: str, noted: bool = True) -> None:
        """A series here is a field of an item, and goes in one cell."""
        guidance = (self.blank.guidance(rule) + " Put a semicolon after each value." * rule.series).strip()
        kind = "text" if rule.series or rule.kind == "case" else rule.unit.kind
        choices = rule.criteria or dict.fromkeys((show(each, rule.unit, bare=True) for each in rule.choices), "")
        cells = ""
        if kind == "yes/no":
            cells = self.criteria.cells_of("Yes or no", {"yes": "", "no": ""})
        elif choices and kind != "text":
            cells = self.criteria.cells_of(f"{rule.label} ({rule.name})", choices)
        style, needed = kind if kind in ("percent", "text") else "cell", self.blank.is_needed(rule)
        form.line(rule.label, name, unit_words(rule), guidance, style, needed=needed, noted=noted, choices=cells)
        if rule.criteria and cells:
            form.explain(rule.criteria, cells)
