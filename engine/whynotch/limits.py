"""Bounds on untrusted input, each well above real use. docs/limits.md lists them."""

DOCUMENT_BYTES = 2_000_000
RECORD_BYTES = 50_000_000
RECORD_VALUES = 3_000_000
TABLE_BYTES = 200_000_000
TABLE_ROWS = 1_048_576  # as in Excel
TABLE_COLUMNS = 2_000
SHEET_CELLS = 15_000_000  # from A1 to the last filled row and column
WORKBOOK_UNPACKED_BYTES = 250_000_000  # and again, with its shared texts written out in their cells
WORKBOOK_ELEMENTS = 600_000  # of XML, in its styles or its list of sheets and names
NESTING = 40
DOCUMENT_VALUES = 100_000  # after YAML aliases are expanded
DIGITS = 40
EXPONENT = 30
TEXT_CHARACTERS = 20_000
YEARS = 100
LIST_ITEMS = 500
SERIES_LENGTH = 200
PROBLEMS = 200  # in one case
HOLDING_DEPTH = 5
HELD_CASES = 100
EXPRESSION_CHARACTERS = 4_000
RECORD_FORMULA_CHARACTERS = 500_000  # once written out over years and items
EXPRESSION_DEPTH = 60
EXPANDED_OPERANDS = 1_000_000  # of one fact's formula, written out down to the inputs
PLAN_STEPS = 50_000
