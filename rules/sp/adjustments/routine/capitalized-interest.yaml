section: Capitalized interest
about: Interest that is added to the cost of an asset still has to be paid in the year.

adjustments:
  interest_capitalized:
    label: Capitalized interest
    cite: "¶87–89, ¶182"
    inputs:
      capitalized_interest: {label: Interest capitalized in the year, unit: money, min: 0}
      capitalized_interest_in_capex:
        label: Capitalized interest paid under investing activities
        unit: money
        min: 0
        help: Often all of it. Give 0 if CFO and reported cash interest already hold it.
    rules:
      capitalized_interest_fits:
        label: More capitalized interest was paid than accrued
        reading: cross-check
        warn: capitalized_interest_in_capex > capitalized_interest
        say: >-
          The {capitalized_interest_in_capex} shown under investing exceeds the {capitalized_interest} capitalized in
          the year. Check both.
    effects:
      interest_expense: capitalized_interest
      cash_interest: capitalized_interest_in_capex
      cfo: -capitalized_interest_in_capex
      capex: -capitalized_interest_in_capex
