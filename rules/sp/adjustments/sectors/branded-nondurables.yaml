section: Branded nondurables
about: Excise tax that a company collects for the state is neither its revenue nor its cost.

adjustments:
  excise:
    label: Excise taxes
    cite: ¶120
    inputs:
      excise_taxes: {label: Excise taxes within reported revenue, unit: money, min: 0}
    effects:
      revenue: -excise_taxes
