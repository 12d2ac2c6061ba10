base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶74: renewals of 70 are expensed, EBIT falls by 70 - 55, and FOCF does not move."
    set: {renewals_capitalized: 70, renewals_charge: 55}
    expect:
      {adjusted_ebitda: 430, adjusted_ffo: 330, adjusted_ebit: 285, adjusted_cfo: 310, adjusted_capex: 110,
       adjusted_focf: 200}
  - say: "¶73: an audited 20 that IFRS would capitalize is left alone."
    set: {renewals_capitalized: 70, renewals_charge: 40, renewals_qualifying: {value: 20, reason: Audited.}}
    expect: {adjusted_ffo: 350}
  - say: A qualifying part above the whole is refused.
    set: {renewals_capitalized: 70, renewals_charge: 40, renewals_qualifying: {value: 71, reason: Audited.}}
    refused: exceeds renewals_capitalized
  - say: Renewals without their charge are refused.
    set: {renewals_capitalized: 70}
    refused: renewals_charge
  - say: "¶68: seasonal gas debt of 120 is taken out."
    set: {seasonal_gas_debt: 120, gas_cost_passed_through: yes, gas_cost_disallowed: no, gas_inventory_segregated: yes}
    expect: {adjusted_debt: 880}
  - say: "¶71: securitized debt of 300 goes, with revenue of 12 + 28, and cash flow falls by the principal."
    set:
      {securitized_debt: 300, securitized_interest: 12, securitized_principal: 28, recovery_mandated: yes,
       charge_irrevocable: yes, charge_trued_up: yes, shortfall_reserve: yes}
    expect: {adjusted_debt: 700, adjusted_revenue: 1960, adjusted_ebit: 288, adjusted_cfo: 352}
