base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶191: seasonal gas debt of 120 is taken out."
    set:
      {seasonal_gas_debt: 120, gas_cost_passed_through: yes, gas_cost_disallowed: no, gas_inventory_segregated: yes}
    expect: {adjusted_debt: 880}
  - say: "¶189: not without a pass-through."
    set:
      {seasonal_gas_debt: 120, gas_cost_passed_through: no, gas_cost_disallowed: no, gas_inventory_segregated: yes}
    expect: {adjusted_debt: 1000}
  - say: "¶189: not after disallowances."
    set:
      {seasonal_gas_debt: 120, gas_cost_passed_through: yes, gas_cost_disallowed: yes, gas_inventory_segregated: yes}
    expect: {adjusted_debt: 1000}
  - say: "¶189: not when it is mixed with trading."
    set:
      {seasonal_gas_debt: 120, gas_cost_passed_through: yes, gas_cost_disallowed: no, gas_inventory_segregated: no}
    expect: {adjusted_debt: 1000}
  - say: More seasonal debt than debt is refused.
    set:
      {seasonal_gas_debt: 1001, gas_cost_passed_through: yes, gas_cost_disallowed: no, gas_inventory_segregated: yes}
    refused: exceeds all reported debt
  - say: Seasonal debt without its conditions is refused.
    set: {seasonal_gas_debt: 120}
    refused: gas_cost_passed_through

  - say: "¶195: debt of 300 goes, with revenue of 12 + 28. EBIT falls by the interest, and cash flow by the principal."
    set:
      {securitized_debt: 300, securitized_interest: 12, securitized_principal: 28, recovery_mandated: yes,
       charge_irrevocable: yes, charge_trued_up: yes, shortfall_reserve: yes}
    expect:
      {adjusted_debt: 700, adjusted_revenue: 1960, adjusted_ebitda: 460, adjusted_depreciation: 172,
       adjusted_ebit: 288, adjusted_interest_expense: 48, adjusted_ffo: 372, adjusted_cfo: 352}
  - say: "¶192: not without a government mandate."
    set:
      {securitized_debt: 300, securitized_interest: 12, securitized_principal: 28, recovery_mandated: no,
       charge_irrevocable: yes, charge_trued_up: yes, shortfall_reserve: yes}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 500}
  - say: "¶192: not without an irrevocable charge."
    set:
      {securitized_debt: 300, securitized_interest: 12, securitized_principal: 28, recovery_mandated: yes,
       charge_irrevocable: no, charge_trued_up: yes, shortfall_reserve: yes}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 500}
  - say: "¶192: not without a true-up."
    set:
      {securitized_debt: 300, securitized_interest: 12, securitized_principal: 28, recovery_mandated: yes,
       charge_irrevocable: yes, charge_trued_up: no, shortfall_reserve: yes}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 500}
  - say: "¶192: not without a reserve."
    set:
      {securitized_debt: 300, securitized_interest: 12, securitized_principal: 28, recovery_mandated: yes,
       charge_irrevocable: yes, charge_trued_up: yes, shortfall_reserve: no}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 500}
  - say: More securitized debt than debt is refused.
    set:
      {securitized_debt: 1001, securitized_interest: 12, securitized_principal: 28, recovery_mandated: yes,
       charge_irrevocable: yes, charge_trued_up: yes, shortfall_reserve: yes}
    refused: exceeds all reported debt
  - say: Securitized debt without its protective features is refused.
    set: {securitized_debt: 300, securitized_interest: 12, securitized_principal: 28}
    refused: charge_irrevocable

  - say: "¶188: ratepayers bear 75% of the 200 of power contracts within leases of 400."
    set: {lease_liabilities: 400, leases_in_debt: no, ppa_lease_liabilities: 200, ppa_ratepayer_share: 75%}
    expect: {adjusted_debt: 1250}
  - say: Power contracts that are in no lease liability cannot be taken out of one.
    set: {ppa_lease_liabilities: 200, ppa_ratepayer_share: 75%}
    refused: exceed the lease liabilities
  - say: They are refused without the ratepayers' share.
    set: {lease_liabilities: 400, leases_in_debt: no, ppa_lease_liabilities: 200}
    refused: ppa_ratepayer_share

  - say: "¶185–186: indexation of 24 is charged to FFO, and debt already holds it."
    set: {principal_indexation: 24}
    expect: {adjusted_ffo: 376, adjusted_debt: 1000, adjusted_cfo: 380}
  - say: Past indexation without this year's is refused.
    set: {indexation_outside_debt: 50}
    refused: principal_indexation
  - say: "¶187: a swap's 9 for the year is charged to FFO, and its deferred 65 is debt."
    set: {swap_inflation_payable: 9, swap_deferred_interest: 65}
    expect: {adjusted_ffo: 391, adjusted_debt: 1065}
  - say: A swap's yearly charge without its deferred total is refused.
    set: {swap_inflation_payable: 9}
    refused: swap_deferred_interest

  - say: "¶230: works revenue of 150 goes without touching EBITDA, and guaranteed income of 35 joins both."
    set: {concession_works_revenue: 150, guaranteed_income: 35}
    expect: {adjusted_revenue: 1885, adjusted_ebitda: 535}
  - say: "¶241: a charge of 26 is added back, and spending of 40 moves to capital expenditures."
    set: {maintenance_provision_charge: 26, maintenance_paid_in_cfo: 40}
    expect: {adjusted_ebitda: 526, adjusted_ebit: 326, adjusted_cfo: 420, adjusted_capex: 220, adjusted_focf: 200}
  - say: The charge without the spending is refused.
    set: {maintenance_provision_charge: 26}
    refused: maintenance_paid_in_cfo
  - say: "¶188: payments of 110 and 121 are worth 200 at the company's 10%, and a quarter is debt."
    set: {ppa_capacity_payments: [110, 121], ppa_risk_factor: 25%, ppa_discount_rate: 10%}
    expect: {adjusted_debt: 1050, adjusted_ebitda: 500}
  - say: "¶188 gives no standard rate, so the company's own is needed."
    set: {ppa_capacity_payments: [110, 121], ppa_risk_factor: 25%}
    refused: ppa_discount_rate
  - say: "¶188: leases off the balance sheet worth 100 include power contracts of 80, and ratepayers bear 75%."
    set:
      {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0, ppa_lease_liabilities: 80,
       ppa_ratepayer_share: 75%}
    expect: {adjusted_debt: 1040}
