base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶206: subscriber costs of 45 are expensed, and EBIT falls by 45 - 35."
    set: {subscriber_costs_capitalized: 45, subscriber_costs_amortized: 35, subscriber_costs_in_capex: yes}
    expect:
      {adjusted_ebitda: 455, adjusted_ffo: 355, adjusted_depreciation: 165, adjusted_ebit: 290, adjusted_cfo: 335,
       adjusted_capex: 135}
  - say: "¶204: with no amortization disclosed EBIT stands, and costs already in CFO are not moved."
    set: {subscriber_costs_capitalized: 45, subscriber_costs_in_capex: no}
    expect: {adjusted_ebitda: 455, adjusted_ebit: 300, adjusted_cfo: 380, adjusted_capex: 180}
  - say: Subscriber amortization alone is refused.
    set: {subscriber_costs_amortized: 35}
    refused: subscriber_costs_capitalized

  - say: "Table 1: 40 a year for 15 years is worth 364, which takes leverage from 2.50x to 3.16x."
    case:
      currency: EUR
      years: {2019: {revenue: 1200, ebitda: 360, debt: 900, tower_agreement_payment: 40, tower_agreement_years: 15}}
    expect: {adjusted_debt: about 1264, adjusted_ebitda: 400, adjusted_revenue: 1200, debt_to_ebitda: about 3.16}
  - say: Interest is 7% of the average of 377.87 and 364.32, or 25.98, and the rest of the 40 is depreciation.
    with:
      years:
        2023: {tower_agreement_payment: 40, tower_agreement_years: 16}
        2024: {tower_agreement_payment: 40, tower_agreement_years: 15}
    expect: {adjusted_interest_expense: about 85.98, adjusted_ffo: about 414.02, adjusted_cfo: about 394.02}
  - say: Forty years of 40 are valued as thirty, or 496.36.
    set: {tower_agreement_payment: 40, tower_agreement_years: 40}
    expect: {tower_debt: about 496.36}
  - say: A tower payment without its term is refused.
    set: {tower_agreement_payment: 40}
    refused: tower_agreement_years

  - say: "¶221: a sale for 500 whose leaseback is counted at 380 adds the other 120."
    set: {leaseback_sale_amount: 500, leaseback_debt_counted: 380}
    expect: {adjusted_debt: 1120}
  - say: A sale without the debt already counted is refused.
    set: {leaseback_sale_amount: 500}
    refused: leaseback_debt_counted

  - say: "¶227: 30% of payments worth 200 is debt of 60 with interest of 4.20, and 30% of the expense is added back."
    set: {charter_payments: [107, 114.49], charter_expense: 100, charter_ownership_share: 30%}
    expect: {adjusted_debt: 1060, adjusted_ebitda: 530, adjusted_interest_expense: 64.2, adjusted_cfo: 405.8}
  - say: With last year's 200 and this year's 100, interest is 7% of 150.
    with:
      years:
        2023: {charter_payments: [107, 114.49], charter_ownership_share: 100%}
        2024: {charter_payments: [107], charter_expense: 107, charter_ownership_share: 100%}
    expect: {charter_interest: 10.5}
  - say: Charter payments without the ownership share are refused.
    set: {charter_payments: [107], charter_expense: 100}
    refused: charter_ownership_share
