base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶53, IFRS 16: liabilities of 400 are debt, and interest of 16 moves into CFO."
    set: {lease_liabilities: 400, leases_in_debt: no, lease_interest_outside_cfo: 16}
    expect: {adjusted_debt: 1400, adjusted_cfo: 364, adjusted_ebitda: 500}
    fires: [leases_not_tested]
  - say: Lease liabilities that are already in debt are not added again.
    set: {lease_liabilities: 400, leases_in_debt: yes}
    expect: {adjusted_debt: 1000}
  - say: Lease liabilities are refused until the case says whether debt holds them.
    set: {lease_liabilities: 400}
    refused: leases_in_debt
  - say: "¶53, ASC 842: interest is 5% of the average of 400 and 360, or 19, and the other 71 is depreciation."
    with:
      years:
        2023: {operating_lease_liabilities: 360}
        2024: {operating_lease_liabilities: 400, operating_lease_cost: 90, operating_lease_rate: 5%}
    expect:
      {adjusted_debt: 1400, adjusted_ebitda: 590, adjusted_ebit: 319, adjusted_depreciation: 271,
       adjusted_interest_expense: 79, adjusted_ffo: 471, adjusted_cfo: 451, adjusted_capex: 180}
  - say: Without last year's liability, interest is 5% of 400.
    set: {operating_lease_liabilities: 400, operating_lease_cost: 90, operating_lease_rate: 5%}
    expect: {operating_lease_interest: 20}
    fires: [operating_lease_interest/no-previous-year]
  - say: Operating lease liabilities without their cost are refused.
    set: {operating_lease_liabilities: 400, operating_lease_rate: 5%}
    refused: operating_lease_cost
  - say: "¶53: finance leases of 70 outside debt are added."
    set: {finance_lease_liabilities: 70, finance_leases_in_debt: no}
    expect: {adjusted_debt: 1070}
  - say: Finance leases inside debt are not.
    set: {finance_lease_liabilities: 70, finance_leases_in_debt: yes}
    expect: {adjusted_debt: 1000}
  - say: Finance leases are refused until the case says whether debt holds them.
    set: {finance_lease_liabilities: 70}
    refused: finance_leases_in_debt
  - say: Leases given under two standards are refused.
    set: {lease_liabilities: 400, leases_in_debt: no, lease_payments: [9, 9, 9, 9, 9], lease_payments_thereafter: 0}
    refused: counted twice

  - say: >-
      ¶53, off the balance sheet: 250 / 60 rounds to four more years, worth 478.46 with the first five; last year's
      were worth 543.61. Interest is 7% of their average, 35.77, and the expense is the average of 100 and 110.
    with:
      years:
        2023: {lease_payments: [110, 100, 90, 80, 70], lease_payments_thereafter: 280}
        2024: {lease_payments: [100, 90, 80, 70, 60], lease_payments_thereafter: 250}
    expect:
      {adjusted_debt: about 1478.46, adjusted_total_assets: about 2978.46, adjusted_ebitda: 605,
       adjusted_ebit: about 335.77, adjusted_interest_expense: about 95.77, adjusted_ffo: about 469.23,
       adjusted_cfo: about 449.23, adjusted_capex: 180}
    silent: [leases_look_short]
  - say: The years after year five are rounded, and stop at 25.
    set: {lease_payments: [100, 100, 100, 100, 100], lease_payments_thereafter: 0}
    vary: lease_payments_thereafter
    read: lease_tail_years
    rows: {0: 0, 49: 0, 50: 1, 249: 2, 250: 3, 2549: 25, 2550: 25}
  - say: "¶53: 45 years of 100 are valued as 30, or 1240.90."
    set: {lease_payments: [100, 100, 100, 100, 100], lease_payments_thereafter: 4000}
    expect: {lease_debt: about 1240.90}
    fires: [lease_tail_years/thirty-year-limit]
  - say: In a first year the expense is next year's 100, and interest is 7% of 410.02.
    set: {lease_payments: [100, 100, 100, 100, 100], lease_payments_thereafter: 0}
    expect: {lease_expense: 100, lease_interest: about 28.70}
    fires: [lease_expense/no-previous-year, lease_interest/no-previous-year]
  - say: In a first year the reported rent is used if it is given.
    set: {lease_payments: [100, 100, 100, 100, 100], lease_payments_thereafter: 0, lease_rent: 96}
    expect: {adjusted_ebitda: 596}
  - say: "¶47: sublease income of 10.70 next year takes 10 off 410.02."
    set:
      {lease_payments: [100, 100, 100, 100, 100], lease_payments_thereafter: 0, sublease_income: [10.7],
       sublease_terms_match: yes, subtenant_investment_grade: yes}
    expect: {lease_debt: about 400.02}
  - say: "¶47: a weak subtenant's rent is not netted."
    set:
      {lease_payments: [100, 100, 100, 100, 100], lease_payments_thereafter: 0, sublease_income: [10.7],
       sublease_terms_match: yes, subtenant_investment_grade: no}
    expect: {lease_debt: about 410.02}
  - say: Payments thereafter cannot be spread at a year-five payment of zero.
    set: {lease_payments: [100, 100, 100, 100, 0], lease_payments_thereafter: 50}
    refused: year-five amount
  - say: Five payments without the amount thereafter are refused.
    set: {lease_payments: [100, 100, 100, 100, 100]}
    refused: lease_payments_thereafter

  - say: "¶49: liabilities of 200 are raised to 3 x 100. Interest of 5% on the extra 100 replaces depreciation."
    set:
      {operating_lease_liabilities: 200, operating_lease_cost: 100, operating_lease_rate: 5%,
       lease_commitments_next_year: 100}
    expect: {adjusted_debt: 1300, adjusted_interest_expense: 75, adjusted_ebitda: 600, adjusted_cfo: 465}
  - say: Liabilities at three times or more are left alone.
    set: {lease_liabilities: 300, leases_in_debt: no, lease_commitments_next_year: 100}
    vary: lease_liabilities
    read: lease_shortfall
    rows: {299: 1, 300: 0, 301: 0}
  - say: "¶50: the analyst may ask for more than three times."
    set:
      {lease_liabilities: 300, leases_in_debt: no, lease_commitments_next_year: 100,
       lease_multiple: {value: 5, reason: In line with other retailers.}}
    expect: {adjusted_debt: 1500}
  - say: "¶50: a short lease on an asset that will not be needed is not raised."
    set:
      {lease_liabilities: 180, leases_in_debt: no, lease_commitments_next_year: 100,
       short_leases_genuine: {value: yes, reason: The site closes in two years.}}
    expect: {adjusted_debt: 1180}
  - say: Off-balance-sheet leases worth 100, with 107 due next year, are pointed out.
    set: {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0}
    expect: {adjusted_debt: 1100}
    fires: [leases_look_short]
  - say: With the commitments given, they are raised to 3 x 107.
    set: {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0, lease_commitments_next_year: 107}
    expect: {adjusted_debt: 1321}
  - say: The test without any leases is refused.
    set: {lease_commitments_next_year: 100}
    refused: no leases to test

  - say: A published lease debt and expense can replace the schedule. Of the 105, 7% of 500 is interest.
    with: {years: {2024: {lease_debt: 500, lease_expense: 105}}}
    expect: {adjusted_debt: 1500, adjusted_ebitda: 605, adjusted_ffo: 470}
  - say: The lease debt alone is refused, not ignored.
    with: {years: {2024: {lease_debt: 500}}}
    refused: lease_payments
  - say: "¶52: the expense is the mean of 100 and 110, and the rationale says that the reported 90 is not used."
    with:
      years:
        2023: {lease_payments: [110, 0, 0, 0, 0], lease_payments_thereafter: 0}
        2024: {lease_payments: [100, 0, 0, 0, 0], lease_payments_thereafter: 0, lease_rent: 90}
    expect: {adjusted_ebitda: 605}
    fires: [lease_rent_not_used]
  - say: "¶49: a supplied lease debt of 200 is raised to three times 90."
    set: {lease_debt: 200, lease_rent: 90, lease_commitments_next_year: 90}
    expect: {adjusted_debt: 1270, adjusted_ebitda: 590}
  - say: A supplied lease debt beside IFRS 16 liabilities would count the leases twice.
    set: {lease_debt: 200, lease_rent: 90, lease_liabilities: 200, leases_in_debt: no}
    refused: counted twice
  - say: IFRS 16 liabilities at a US GAAP filer are pointed out, since no rent is added back.
    set: {accounting_standard: us_gaap, lease_liabilities: 200, leases_in_debt: no}
    expect: {adjusted_debt: 1200, adjusted_ebitda: 500}
    fires: [leases_match_the_standard]
  - say: At an IFRS filer they are as expected.
    set: {accounting_standard: ifrs, lease_liabilities: 200, leases_in_debt: no}
    silent: [leases_match_the_standard]
