base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶61: a deficit of 900 - 700 is 150 after tax at 25%."
    set: {benefit_obligations: 900, benefit_plan_assets: 700, tax_rate: 25%}
    expect: {adjusted_debt: 1150}
  - say: "¶56: a reported tax asset of 30 replaces the rate."
    set: {benefit_obligations: 900, benefit_plan_assets: 700, benefit_tax_asset: 30}
    expect: {adjusted_debt: 1170}
  - say: "¶55: a surplus does not reduce debt."
    set: {benefit_obligations: 900, benefit_plan_assets: 950}
    expect: {adjusted_debt: 1000}
    fires: [benefit_shortfall/surplus]
  - say: A deficit with no word on tax is refused.
    set: {benefit_obligations: 900, benefit_plan_assets: 700}
    refused: tax_rate
  - say: "¶61: under IFRS only the service cost of 30, out of 42, stays in earnings."
    set: {accounting_standard: ifrs, benefit_cost_in_operating_income: 42, benefit_service_cost: 30}
    expect: {adjusted_ebitda: 512, adjusted_ebit: 312}
  - say: "¶57: under US GAAP earnings are not adjusted."
    set: {accounting_standard: us_gaap, benefit_cost_in_operating_income: 42, benefit_service_cost: 30}
    expect: {adjusted_ebitda: 500}
  - say: The total cost without the service cost is refused.
    set: {accounting_standard: ifrs, benefit_cost_in_operating_income: 42}
    refused: benefit_service_cost
  - say: "¶61: under US GAAP interest is 45 less an expected return of 38, and is not cash."
    set: {accounting_standard: us_gaap, benefit_interest_cost: 45, benefit_expected_return: 38}
    expect: {adjusted_interest_expense: 67, adjusted_ffo: 400}
  - say: "¶59: net income does not reduce interest."
    set: {accounting_standard: us_gaap, benefit_interest_cost: 45, benefit_expected_return: 50}
    expect: {adjusted_interest_expense: 60}
  - say: "¶61: under IFRS the net interest of 9 is added as reported."
    set: {accounting_standard: ifrs, benefit_interest_cost: 9}
    expect: {adjusted_interest_expense: 69}
  - say: An expected return under IFRS is refused.
    set: {accounting_standard: ifrs, benefit_interest_cost: 9, benefit_expected_return: 5}
    refused: only under US GAAP
  - say: US GAAP interest without the expected return is refused.
    set: {accounting_standard: us_gaap, benefit_interest_cost: 45}
    refused: benefit_expected_return

  - say: "¶68: obligations of 300 less funds of 100 are 160 after tax at 20%."
    set: {aro: 300, aro_assets: 100, tax_rate: 20%}
    expect: {adjusted_debt: 1160}
  - say: "¶68: a deferred tax asset of 55 replaces the rate."
    set: {aro: 300, aro_assets: 100, aro_tax_asset: 55}
    expect: {adjusted_debt: 1145}
  - say: Funds above the obligations do not reduce debt.
    set: {aro: 300, aro_assets: 350, tax_rate: 20%}
    expect: {adjusted_debt: 1000}
  - say: "¶65: a customer surcharge means no debt."
    set: {aro: 300, aro_assets: 0, aro_paid_by_others: yes}
    expect: {adjusted_debt: 1000}
  - say: Obligations without the funds set aside are refused.
    set: {aro: 300, tax_rate: 20%}
    refused: aro_assets
  - say: "¶68: accretion of 15 leaves operating costs, and 15 - 4 of fund earnings joins interest."
    set: {aro_accretion: 15, aro_accretion_in: operating_costs, aro_fund_earnings: 4}
    expect: {adjusted_ebitda: 515, adjusted_ffo: 415, adjusted_ebit: 315, adjusted_interest_expense: 71}
  - say: Accretion that is already in interest is only reduced by the fund's 4.
    set: {aro_accretion: 15, aro_accretion_in: interest_expense, aro_fund_earnings: 4}
    expect: {adjusted_ebitda: 500, adjusted_interest_expense: 56}
  - say: Fund earnings above the accretion do not reduce other interest.
    set: {aro_accretion: 15, aro_accretion_in: other_financing_costs, aro_fund_earnings: 20}
    expect: {adjusted_ebitda: 500, adjusted_interest_expense: 60}
  - say: Accretion is refused until the case says where it is charged.
    set: {aro_accretion: 15}
    refused: aro_accretion_in
  - say: Fully funded retirement obligations need no tax rate.
    case: {years: {2024: {debt: 1000, aro: 100, aro_assets: 100}}}
    expect: {adjusted_debt: 1000}
