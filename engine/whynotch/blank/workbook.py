"""A case as a workbook. It has no formulas, so whatever program saves it, `cases.tables` can read it back."""

from collections.abc import Iterable
from io import BytesIO

import xlsxwriter

from whynotch.blank import listings
from whynotch.blank.fields import COMPARISONS, FORWARD, HEADER, PERIOD_LABELS, Field
from whynotch.blank.form import NOTES, Form
from whynotch.blank.given import Given
from whynotch.blank.inputs import Blank
from whynotch.blank.page import STYLES, Criteria, Page
from whynotch.cases.tables import names
from whynotch.cases.tables.addresses import find_address
from whynotch.problems import CaseError

_LIST_ROWS, _FEWEST_ITEMS, _SERIES_VALUES = 45, 3, 30


def blank_workbook(blank: Blank) -> bytes:
    """With what `blank.data` gives filled in."""
    stream = BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as file:
        _Writer(file, blank).write()
    return stream.getvalue()


class _Writer:
    def __init__(self, file: xlsxwriter.Workbook, blank: Blank) -> None:
        self.blank, self.given = blank, Given(blank.data, blank.book)
        self.styles = {name: file.add_format(style) for name, style in STYLES.items()}
        self.lists = names.list_sheets(blank.book)
        is_yearly = any(rule.yearly for rule in blank.book.members())
        self.periods = [*blank.reported, *blank.forecasts] if is_yearly else []
        has_reasons = any(each.reason for row in self.given.rows.values() for label, each in row.items() if label)
        self.yearly_notes = NOTES if has_reasons else [names.SOURCE]
        wanted = (
            *(names.CASE_SHEET, is_yearly and names.YEARS_SHEET, names.PARTS_SHEET, *self.lists.values()),
            *(names.OVERRIDES_SHEET, names.FORWARD_SHEET, names.SCENARIOS_SHEET, names.NARRATIVE_SHEET),
            *(names.COMMITTEE_SHEET, names.REVIEW_SHEET, names.CRITERIA_SHEET),
        )
        self.sheets = {name: file.add_worksheet(name) for name in wanted if name}
        self.criteria = Criteria(self.sheets[names.CRITERIA_SHEET], self.styles)

    def write(self) -> None:
        blank = self.blank
        hint = "Fill in the shaded cells. Bold facts are needed. An empty cell is missing, not zero."
        case = years = self._form(names.CASE_SHEET, blank.book.manifest.title, hint)
        self._lines(case, HEADER)
        if self.periods:
            hint = f"An empty year does not count. Retype a heading and its Source heading as {PERIOD_LABELS}."
            years = self._form(names.YEARS_SHEET, "Figures by year", hint, yearly=True)
        for title, usual, fields in blank.sections:
            for form, yearly in ((case, False), (years, True)):
                own = [each for each in fields if each.yearly == yearly and each.rule not in self.lists]
                self._lines(form, own, title if usual else f"Optional: {title}")
        self._lines(case, blank.waivers, "Optional: Waivers")
        for field in map(blank.field, self.lists):
            if field.kind == "list":
                self._list(field)
            else:
                self._series(field)
        forward = self._forward()
        self._committee()
        self._the_rest(case, years, forward)
        self._listings()

    def _page(self, name: str, title: str = "", hint: str = "") -> Page:
        mark = "," if self.blank.data.get("decimal_mark") == "," else "."
        return Page(self.sheets[name], self.styles, title or name, hint or listings.HINTS[name], mark)

    def _form(self, name: str, title: str, hint: str, yearly: bool = False) -> Form:
        page = self._page(name, title, hint)
        return Form(page, self.criteria, self.periods, self.yearly_notes) if yearly else Form(page, self.criteria)

    def _lines(self, form: Form, fields: Iterable[Field], band: str = "", start: str = "") -> None:
        for at, field in enumerate(fields):
            if band and not at:
                form.page.band(band)
            given = self.given.take(start + field.key)
            if field.yearly and "" in given:  # a result that is supplied for the scored year
                given = {self.blank.reported[-1]: given.pop("")} | given
            if not field.yearly and any(given):
                raise CaseError(f"{field.key} belongs under facts: it has one value for the whole case. Move it there.")
            form.line(field, start + field.key, given)

    def _list(self, owner: Field) -> None:
        assert owner.rule is not None
        hint = f"Leave unused items empty. For more, copy an item's rows and raise its number under {names.FACT}."
        form = self._form(self.lists[owner.rule], owner.label, hint, owner.yearly)
        count = max(_FEWEST_ITEMS, _LIST_ROWS // max(len(owner.fields), 1), self.given.count(owner.key))
        for item in range(1, count + 1):
            self._lines(form, owner.fields, f"{owner.rule.item_label or 'Item'} {item}", f"{owner.key}[{item}].")

    def _series(self, series: Field) -> None:
        assert series.rule is not None
        more = "" if series.rule.length else f" For more, add rows and go on numbering them under {names.FACT}."
        form = self._form(self.lists[series.rule], series.label, f"Give the values in order.{more}", series.yearly)
        for at in range(1, max(series.rule.length or _SERIES_VALUES, self.given.count(series.key)) + 1):
            value = series._replace(key=f"{series.key}[{at}]", label=f"Value {at}", several=False, needed=False)
            self._lines(form, [value if at == 1 else value._replace(guidance="")])

    def _forward(self) -> Form:
        hint = f"Optional. The forecasts are on {names.YEARS_SHEET}. Give only the judgements that will change."
        form = self._form(names.FORWARD_SHEET, "Forward view", hint)
        self._lines(form, FORWARD)
        self._lines(form, self.blank.forward, "Judgements in the forward view")
        return form

    def _committee(self) -> None:
        page = self._page(names.COMMITTEE_SHEET, "Committee", "Optional: its decision, and what else it weighed.")
        form = Form(page, self.criteria, notes=())
        self._lines(form, self.blank.decision)
        self._lines(form, COMPARISONS, "To compare with")
        self._lines(form, self.blank.considerations, "Outside the scorecard")

    def _the_rest(self, case: Form, years: Form, forward: Form) -> None:
        """What a case gives although a blank one has no row for it, such as a ratio that is supplied."""
        rest: dict[Form, list[Field]] = {}
        for name in self.given.rows:
            address = find_address(name, self.blank.book)
            if address is None or address.rule is None:
                raise CaseError(
                    f"Cannot write the case: a workbook for {self.blank.book.name} has no place for {name}."
                )
            field = self.blank.field(address.rule)._replace(key=name, guidance="")
            form = forward if address.path[0] == "forward" else years if field.yearly else case
            rest.setdefault(form, []).append(field._replace(yearly=field.yearly and form is not forward))
        for form, fields in rest.items():
            self._lines(form, fields, "Also given")

    def _listings(self) -> None:
        inputs = [field for section in self.blank.sections for field in section.fields if not field.several]
        single = [(field.key, field.label) for field in inputs if field.kind != "list"]
        money = [(field.key, field.label) for field in inputs if field.takes_parts]
        money_cells = self.criteria.cells_of("Money inputs", money or [("", "")])
        listings.write_parts(self._page(names.PARTS_SHEET), self.given, self.periods, self.criteria, money_cells)
        listings.write_overrides(self._page(names.OVERRIDES_SHEET), self.given)
        input_cells = self.criteria.cells_of("Inputs", single or [("", "")])
        listings.write_scenarios(self._page(names.SCENARIOS_SHEET), self.given, self.criteria, input_cells)
        listings.write_narrative(self._page(names.NARRATIVE_SHEET), self.given)
        listings.write_points(self._page(names.REVIEW_SHEET, "Points for review"), self.given)
