section: Technology software and services
about: Acquisition accounting hides revenue that a software company earns, and capitalization hides what it spends.

adjustments:
  acquired_deferred_revenue:
    label: Acquired deferred revenue
    cite: ¶200
    inputs:
      deferred_revenue_write_down:
        label: Revenue lost in the year by writing acquired deferred revenue down to fair value
        unit: money
        min: 0
    effects:
      ebitda: deferred_revenue_write_down

  software_for_sale:
    label: Capitalized software for sale
    cite: ¶201–202
    inputs:
      software_capitalized:
        label: Development of software for sale capitalized
        unit: money
        min: 0
        help: Not software for internal use. Do not count it again in development_capitalized.
      software_amortized: {label: Amortization of software for sale, unit: money, min: 0}
    effects:
      ebitda: -software_capitalized
      depreciation: -software_amortized
      ebit: software_amortized - software_capitalized
      cfo: {value: -software_capitalized, cite: "¶70, ¶202"}
      capex: {value: -software_capitalized, cite: "¶70, ¶202"}
