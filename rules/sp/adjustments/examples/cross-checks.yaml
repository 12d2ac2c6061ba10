base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: Negative taxes are a refund, which raises FFO to 500 - 50 + 20, and are pointed out.
    set: {cash_taxes: -20}
    expect: {adjusted_ffo: 470}
    fires: [cash_taxes_are_negative]
  - say: So are those of an earlier year.
    with: {years: {2023: {cash_taxes: -20}}}
    fires: [cash_taxes_are_negative]
  - say: Negative EBITDA is pointed out.
    set: {ebitda: -1}
    fires: [ebitda_is_negative]
  - say: Zero is not negative.
    set: {cash_taxes: 0, ebitda: 0}
    silent: [cash_taxes_are_negative, ebitda_is_negative]

  - say: "¶181: dividends from affiliates beside consolidated ventures are pointed out."
    set:
      affiliate_dividends: 10
      affiliate_profit_in_ebitda: 0
      property_ventures:
        - {name: Mall, consolidated_share: 50%, venture_debt: 100, venture_ebitda: 20, venture_interest: 4}
    fires: [venture_dividends_may_count_twice]
  - say: One amount on two lines that can hold the same item is pointed out.
    set:
      {software_capitalized: 30, software_amortized: 0, development_capitalized: 30, development_amortized: 0,
       inventory_interest_capitalized: 9, inventory_interest_released: 0, inventory_interest_outside_cfo: 0,
       capitalized_interest: 9, capitalized_interest_in_capex: 0, lease_liabilities: 100, leases_in_debt: no,
       lease_interest_outside_cfo: 5, interest_paid_outside_cfo: 5, fleet_sale_gains: 7, fleet_sale_gains_in: ebitda,
       disposal_gains: 7, unrealized_hedge_gains: 3, unrealized_gains: 3}
    fires:
      [software_may_count_twice, inventory_interest_may_count_twice, lease_interest_may_count_twice,
       fleet_gains_may_count_twice, hedge_gains_may_count_twice]
  - say: Different amounts, or zeros, are not.
    set:
      {unrealized_hedge_gains: 3, unrealized_gains: 4, fleet_sale_gains: 0, fleet_sale_gains_in: ebitda,
       disposal_gains: 0}
    silent: [hedge_gains_may_count_twice, fleet_gains_may_count_twice]
  - say: Software for the company's own use is not deducted, so an equal amount for sale cannot count twice.
    set:
      {software_capitalized: 30, software_amortized: 0, development_capitalized: 30, development_amortized: 0,
       internal_use_software: yes}
    silent: [software_may_count_twice]
  - say: Nor can a gain on equipment that is below EBIT and a gain on disposals that is within EBITDA.
    set: {fleet_sale_gains: 30, fleet_sale_gains_in: below_ebit, disposal_gains: 30}
    silent: [fleet_gains_may_count_twice]
  - say: Nor a trader's unrealized gain, which stays in EBITDA.
    set: {unrealized_hedge_gains: 30, unrealized_gains: 30, commodity_trader: yes}
    silent: [hedge_gains_may_count_twice]
  - say: A gain of 30 may be in any of the lines that take one out.
    set:
      {unrealized_gains: 30, biological_gains: 30, property_revaluation_gains: 30, earn_out_charges: -30,
       deferred_consideration: 0}
    fires: [biological_gains_may_count_twice, property_gains_may_count_twice, earn_out_charges_may_count_twice]
  - say: So may interest of 30 that is paid outside CFO.
    set:
      {interest_paid_outside_cfo: 30, capitalized_interest: 31, capitalized_interest_in_capex: 30,
       inventory_interest_capitalized: 32, inventory_interest_released: 0, inventory_interest_outside_cfo: 30}
    fires: [capitalized_interest_paid_may_count_twice, inventory_interest_paid_may_count_twice]
  - say: A guarantee may be for the debt of a venture that is consolidated.
    set:
      guarantees: 200
      property_ventures:
        - {name: A, consolidated_share: 50%, venture_debt: 400, venture_ebitda: 60, venture_interest: 8}
    fires: [venture_debt_may_count_twice]
