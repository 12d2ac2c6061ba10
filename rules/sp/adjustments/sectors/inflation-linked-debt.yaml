section: Inflation-linked debt of utilities and transport infrastructure
about: Indexation of principal is a part of the coupon that is put off until maturity.

adjustments:
  indexed_debt:
    label: Indexation of inflation-linked debt
    cite: "¶183–186, ¶231–234"
    inputs:
      principal_indexation: {label: Indexation of principal in the year, unit: money, help: Deflation is negative.}
      indexation_outside_debt:
        label: Cumulative indexation left out of reported debt
        unit: money
        min: 0
        default: 0
        basis: typical
        cite: "¶186, ¶234"
    effects:
      debt: indexation_outside_debt
      ffo: {value: -principal_indexation, basis: typical, cite: "¶185, ¶233"}

  inflation_swaps:
    label: Inflation-linked swaps
    cite: "¶187, ¶235"
    basis: typical
    inputs:
      swap_inflation_payable: {label: Inflation accrued on swaps in the year, unit: money}
      swap_deferred_interest: {label: Part of the swaps' fair value that is deferred interest, unit: money, min: 0}
    effects:
      debt: swap_deferred_interest
      ffo: -swap_inflation_payable
