section: Infrastructure renewals
about: UK GAAP lets a water company capitalize maintenance that its peers under IFRS must expense.

adjustments:
  infrastructure_renewals:
    label: Infrastructure renewals expenditure
    cite: ¶72–74
    inputs:
      renewals_capitalized: {label: Renewals expenditure capitalized, unit: money, min: 0}
      renewals_charge: {label: Renewals charge within depreciation, unit: money, min: 0}
      renewals_qualifying:
        label: Part of the expenditure that IFRS would also capitalize
        unit: money
        min: 0
        default: 0
        needs_reason: yes
        cite: ¶73
        help: Only on reliable evidence, ideally audited. Leave its depreciation out of renewals_charge.
    rules:
      renewals_part_fits:
        label: The qualifying renewals are part of those capitalized
        reading: cross-check
        require: renewals_qualifying <= renewals_capitalized
        about: renewals_qualifying
        say: The renewals_qualifying of {renewals_qualifying} exceeds renewals_capitalized. Correct one of them.
      renewals_expensed:
        label: Renewals treated as maintenance
        unit: money
        cite: ¶73–74
        value: renewals_capitalized - renewals_qualifying
    effects:
      ebitda: -renewals_expensed
      depreciation: -renewals_charge
      ebit: renewals_charge - renewals_expensed
      cfo: -renewals_expensed
      capex: -renewals_expensed
