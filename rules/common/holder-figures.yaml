section: Figures for a minority owner
about: >-
  These optional figures do not enter this scorecard. A minority holding company that lists this case takes its share
  of them for its own ratios.

inputs:
  revenue: {label: Revenue, unit: money, each: year, min: 0, help: Only for a minority owner's ratios.}
  ebitda: {label: EBITDA, unit: money, each: year, help: Only for a minority owner's ratios.}
  ebit: {label: EBIT, unit: money, each: year, help: Only for a minority owner's ratios.}
  ffo: {label: Funds from operations (FFO), unit: money, each: year, help: Only for a minority owner's ratios.}
  cfo: {label: Cash flow from operations (CFO), unit: money, each: year, help: Only for a minority owner's ratios.}
  capex: {label: Capital expenditure, unit: money, each: year, min: 0, help: Only for a minority owner's ratios.}
  cash: {label: Cash and equivalents, unit: money, each: year, min: 0, help: Only for a minority owner's ratios.}
  equity: {label: Book equity, unit: money, each: year, help: Only for a minority owner's ratios.}
  capitalization: {label: Book capitalization, unit: money, each: year, help: Only for a minority owner's ratios.}
  other_fixed_charges:
    label: Fixed charges other than interest expense
    unit: money
    each: year
    min: 0
    help: Capitalized interest and payments on preferred securities. Only for a minority owner's ratios.
