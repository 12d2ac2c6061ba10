section: Transportation infrastructure
about: Concession accounting inflates some revenue, hides some, and runs major overhauls through operating costs.

adjustments:
  concession_works:
    label: Concession construction revenue
    cite: ¶228–230
    inputs:
      concession_works_revenue: {label: Revenue from works that is matched by an equal cost, unit: money, min: 0}
    effects:
      revenue: -concession_works_revenue

  concession_income:
    label: Guaranteed concession income
    cite: ¶228–230
    inputs:
      guaranteed_income: {label: Guaranteed income received in cash and reported as interest, unit: money, min: 0}
    effects:
      revenue: guaranteed_income
      ebitda: guaranteed_income

  major_maintenance:
    label: Provisions for major maintenance
    cite: ¶236–241
    inputs:
      maintenance_provision_charge:
        label: Long-term maintenance charged to operating income
        unit: money
        help: A reversal is negative. Not routine repairs.
      maintenance_paid_in_cfo: {label: Long-term maintenance paid out of reported CFO, unit: money, min: 0}
    effects:
      ebitda: maintenance_provision_charge
      ebit: maintenance_provision_charge
      cfo: maintenance_paid_in_cfo
      capex: maintenance_paid_in_cfo
