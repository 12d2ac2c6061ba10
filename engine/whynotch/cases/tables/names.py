"""The names of a workbook's sheets and headings, which `whynotch new` writes and the readers look for."""

from whynotch.reading.words import fold
from whynotch.rulebook.model import Rule, Rulebook

FACT, VALUE, OVERRIDE, SOURCE, REASON = "Fact", "Value", "Override", "Source", "Reason"
LABEL, UNIT, GUIDANCE = "Label", "Unit", "Guidance"
PART, ADJUSTMENT = "Part", "Adjustment"
SEE_PARTS = "see Parts"  # stands in the cell of a figure that is built up, and gives no value
SCENARIO, BASE = "Scenario", "Base"
CHANGES = ("Scale", "Add", "Set")
HEADING, TEXT, POINT = "Heading", "Text", "Point for review"

CASE_SHEET, YEARS_SHEET, CRITERIA_SHEET = "Case", "Years", "Criteria"
OVERRIDES_SHEET, COMMITTEE_SHEET = "Overrides", "Committee"
PARTS_SHEET, FORWARD_SHEET, SCENARIOS_SHEET = "Parts", "Forward", "Scenarios"
NARRATIVE_SHEET, REVIEW_SHEET = "Narrative", "Review"
# An analyst's own sheet may well have one of these names, so its layout decides whether it is read.
OPTIONAL_SHEETS = (PARTS_SHEET, FORWARD_SHEET, SCENARIOS_SHEET, NARRATIVE_SHEET, REVIEW_SHEET)
_LONGEST_SHEET_NAME = 31


def list_sheets(book: Rulebook) -> dict[Rule, str]:
    """The sheet of each list and series."""
    taken = set(
        map(fold, (CASE_SHEET, YEARS_SHEET, CRITERIA_SHEET, OVERRIDES_SHEET, COMMITTEE_SHEET, *OPTIONAL_SHEETS))
    )
    found = {}
    for rule in (rule for rule in book.members() if rule.is_input and (rule.series or rule.kind == "list")):
        name = rule.name[:_LONGEST_SHEET_NAME]
        found[rule] = f"{name[: _LONGEST_SHEET_NAME - 4]} {len(taken)}" if fold(name) in taken else name
        taken.add(fold(found[rule]))
    return found
