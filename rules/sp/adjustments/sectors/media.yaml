section: Media and entertainment
about: Programs and films are what a media company sells, so their cost is an operating cost.

adjustments:
  program_costs:
    label: Program development and acquisition costs
    cite: ¶149–152
    inputs:
      program_amortization_excluded:
        label: Program amortization and write-downs left out of reported EBITDA
        unit: money
        min: 0
      program_spending_in_investing: {label: Program spending shown as an investing cash flow, unit: money, min: 0}
      program_spending_in_capex: {label: Part of that spending reported as capital expenditures, unit: money, min: 0}
    rules:
      program_spending_fits:
        label: Program capital expenditures are part of the investing outflow
        reading: cross-check
        require: program_spending_in_capex <= program_spending_in_investing
        about: program_spending_in_capex
        say: The program_spending_in_capex exceeds program_spending_in_investing, of which it is a part. Correct one.
    effects:
      ebitda: -program_amortization_excluded
      depreciation: -program_amortization_excluded
      cfo: -program_spending_in_investing
      capex: -program_spending_in_capex
