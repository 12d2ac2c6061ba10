section: Leverage and coverage
when: not project_financed

inputs:
  ffo:
    label: Funds from operations (FFO)
    unit: money
    each: year
    help: After interest, and already adjusted for any non-cash accretion.
    cite: Leverage and Coverage
  interest_expense: {label: Interest expense, unit: money, each: year, min: 0, cite: Leverage and Coverage}
  non_cash_accretion:
    label: Non-cash accretion
    unit: money
    each: year
    default: 0
    help: >-
      The part of interest expense that is added to the debt and not paid, as on index-linked bonds. Used only in AICR.
    cite: Adjusted Interest Coverage Ratio
  debt: {label: Total debt, unit: money, each: year, min: 0, help: As adjusted., cite: Leverage and Coverage}
  cash: {label: Cash and equivalents, unit: money, each: year, min: 0, cite: Leverage and Coverage}
  dividends: {label: Dividends, unit: money, each: year, min: 0, help: Paid in the year., cite: RCF / Net Debt}
  rab:
    label: Regulated asset base (RAB)
    unit: money
    each: year
    above: 0
    help: Give it only if it is public and fairly measures the capital that earns a return. It is then scored.
    cite: Net Debt / RAB
  fixed_assets:
    label: Fixed assets
    unit: money
    each: year
    above: 0
    help: Net property, plant and equipment, with concession assets booked as intangibles. Not needed if rab is given.
    cite: Net Debt / Fixed Assets
  capital_charges:
    label: Capital charges
    unit: money
    each: year
    help: >-
      Revenue that the regulator has moved between years. Give it, or its parts, only if revenue is built from published
      blocks that can be verified. AICR is then scored.
    cite: Appendix A
    derive:
      when: given(regulatory_depreciation, excess_fast_money, excess_profiled_revenue)
      value: regulatory_depreciation + excess_fast_money + excess_profiled_revenue
      cite: Appendix A, Exhibit 6
      basis: typical
  regulatory_depreciation:
    label: Regulatory depreciation
    unit: money
    each: year
    min: 0
    default: 0
    help: A part of capital charges, and often the only one.
    cite: Appendix A
  excess_fast_money:
    label: Fast money above operating expenditure
    unit: money
    each: year
    default: 0
    help: A part of capital charges. It may be negative.
    cite: Appendix A
  excess_profiled_revenue:
    label: Profiled revenue above unprofiled revenue
    unit: money
    each: year
    default: 0
    help: A part of capital charges. It may be negative.
    cite: Appendix A

rules:
  net_debt: {label: Net debt, unit: money, each: year, cite: Leverage and Coverage, value: debt - cash}

  rcf: {label: Retained cash flow (RCF), unit: money, each: year, cite: RCF / Net Debt, value: ffo - dividends}

  aicr:
    label: Adjusted interest coverage ratio (AICR)
    unit: times
    cite: Adjusted Interest Coverage Ratio
    trend: yes
    value: >-
      (average(ffo) + average(interest_expense) - average(non_cash_accretion) - average(capital_charges))
      / (average(interest_expense) - average(non_cash_accretion))

  ffo_interest_coverage:
    label: FFO interest coverage
    unit: times
    cite: FFO Interest Coverage
    trend: yes
    value: (average(ffo) + average(interest_expense)) / average(interest_expense)

  net_debt_to_rab:
    label: Net debt / RAB
    unit: percent
    cite: Net Debt / RAB
    trend: yes
    value: average(net_debt) / average(rab)

  net_debt_to_fixed_assets:
    label: Net debt / fixed assets
    unit: percent
    cite: Net Debt / Fixed Assets
    trend: yes
    value: average(net_debt) / average(fixed_assets)

  ffo_to_net_debt:
    label: FFO / net debt
    unit: percent
    cite: FFO / Net Debt
    trend: yes
    value: average(ffo) / average(net_debt)

  rcf_to_net_debt:
    label: RCF / net debt
    unit: percent
    cite: RCF / Net Debt
    trend: yes
    value: average(rcf) / average(net_debt)

  ratios_are_averaged:
    label: How the years are averaged
    cite: Using the scorecard, section 1
    reading: averages
    when: given(ffo, debt)
    note: years_averaged() == 3
    say: Each ratio divides a three-year average by a three-year average.

  fewer_than_three_years:
    label: Fewer than three years are scored
    cite: Using the scorecard, section 1
    reading: averages
    when: given(ffo, debt)
    note: years_averaged() < 3
    say: The source usually averages three years. The ratios here rest on fewer.

  more_than_three_years:
    label: More than three years are scored
    cite: Using the scorecard, section 1
    reading: averages
    when: given(ffo, debt)
    note: years_averaged() > 3
    say: The source usually averages three years. Each ratio here divides one longer average by another.

  accretion_within_interest:
    label: Accretion is part of interest expense
    each: year
    reading: cross-check
    when: given(non_cash_accretion)
    require: non_cash_accretion <= interest_expense
    about: non_cash_accretion
    say: >-
      In {year}, accretion of {non_cash_accretion} exceeds interest expense of {interest_expense}. Give interest expense
      with the accretion included.

  accretion_not_scored:
    label: Accretion is given but AICR is not scored
    cite: FFO Interest Coverage
    when: given(non_cash_accretion)
    warn: not scores_aicr and non_cash_accretion != 0
    say: >-
      Accretion of {non_cash_accretion} is netted from interest only in AICR. FFO interest coverage is scored here, on
      the whole interest expense.

  negative_cash_flow:
    label: Cash flow is negative
    reading: cross-check
    warn: ffo < 0
    say: FFO is negative, at {ffo}, which an average of years can hide. Check the sign, and the network's liquidity.

  interest_without_debt:
    label: There is interest but no debt
    reading: cross-check
    warn: debt == 0 and interest_expense > 0
    say: Interest expense is {interest_expense}, yet there is no debt. Check both figures.

exhibits:
  - title: Both measures of cover and leverage
    facts: [aicr, ffo_interest_coverage, net_debt_to_rab, net_debt_to_fixed_assets]
