base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶110: 80% x (60% x 50% + 40%), or 56%, of a deficit of 150 after tax is recovered."
    set:
      {benefit_obligations: 900, benefit_plan_assets: 700, tax_rate: 25%, government_revenue_share: 80%,
       fixed_price_share: 60%, cost_plus_share: 40%}
    expect: {benefit_share_recovered: 56%, adjusted_debt: 1066}
  - say: Contract shares above 100% are refused.
    set:
      {benefit_obligations: 900, benefit_plan_assets: 700, tax_rate: 25%, government_revenue_share: 80%,
       fixed_price_share: 61%, cost_plus_share: 40%}
    refused: exceed 100%
  - say: A recovery with no deficit is refused.
    set: {government_revenue_share: 80%, fixed_price_share: 60%, cost_plus_share: 40%}
    refused: benefit_obligations

  - say: "¶111: a gain of 17 on growing crops is taken out."
    set: {biological_gains: 17}
    expect: {adjusted_ebitda: 483, adjusted_ebit: 283}
  - say: "¶119: produce booked at 700 and worth 740 costs 40 more."
    set: {produce_assigned_value: 700, produce_market_value: 740}
    expect: {adjusted_ebitda: 460, adjusted_ebit: 260}
  - say: An assigned value without the market value is refused.
    set: {produce_assigned_value: 700}
    refused: produce_market_value
  - say: "¶119: of 260 paid to members, 200 is the cost of produce and 60 a dividend."
    set: {produce_estimated_cost: 200, member_payments_in_cfo: 260}
    expect: {adjusted_ebitda: 300, adjusted_ffo: 200, adjusted_cfo: 440, adjusted_dividends: 130, adjusted_dcf: 100}
  - say: Payments below the cost hold no dividend.
    set: {produce_estimated_cost: 200, member_payments_in_cfo: 150}
    expect: {adjusted_ebitda: 300, adjusted_cfo: 380, adjusted_dividends: 70}
  - say: The cost of produce without the payments to members is refused.
    set: {produce_estimated_cost: 200}
    refused: member_payments_in_cfo
  - say: "¶119: a gain of 11 on unsold inventory is taken out."
    set: {realizable_value_gains: 11}
    expect: {adjusted_ebitda: 489, adjusted_ebit: 289}

  - say: "¶120: excise of 600 leaves revenue and not EBITDA."
    set: {excise_taxes: 600}
    expect: {adjusted_revenue: 1400, adjusted_ebitda: 500}

  - say: "¶131: members' balances leave debt, assets and CFO."
    set: {client_assets: 900, client_obligations_in_debt: 400, client_flows_in_cfo: 130}
    expect: {adjusted_debt: 600, adjusted_total_assets: 1600, adjusted_cfo: 250}
  - say: Members' assets alone are refused.
    set: {client_assets: 900}
    refused: client_obligations_in_debt

  - say: "¶136: timberland worth 950 and carried at 400 adds 550 to equity and nothing to EBIT."
    set: {timberland_market_value: 950, timberland_book_value: 400}
    expect: {adjusted_equity: 1350, adjusted_ebit: 300}
  - say: A market value without the book value is refused.
    set: {timberland_market_value: 950}
    refused: timberland_book_value
  - say: "¶134: a revaluation gain of 28 leaves EBIT."
    set: {timberland_gains: 28}
    expect: {adjusted_ebit: 272}

  - say: "¶140: a write-down of 65 is added back."
    set: {property_write_downs: 65}
    expect: {adjusted_ebitda: 565, adjusted_ebit: 365, adjusted_ffo: 465}
  - say: "¶143: a revaluation gain of 48 is taken out."
    set: {property_revaluation_gains: 48}
    expect: {adjusted_ebitda: 452, adjusted_ebit: 252, adjusted_ffo: 352}
  - say: "¶146: 21 released to cost of sales is added back, 33 capitalized is interest, and 30 paid leaves CFO."
    set: {inventory_interest_capitalized: 33, inventory_interest_released: 21, inventory_interest_outside_cfo: 30}
    expect: {adjusted_ebitda: 521, adjusted_ebit: 321, adjusted_interest_expense: 93, adjusted_cfo: 350}
  - say: Interest capitalized without the amount released is refused.
    set: {inventory_interest_capitalized: 33, inventory_interest_outside_cfo: 0}
    refused: inventory_interest_released

  - say: "¶180: rent booked at 820 and collected at 800 is cut by 20."
    set: {rent_reported: 820, rent_received: 800}
    expect: {adjusted_revenue: 1980, adjusted_ebitda: 480, adjusted_ebit: 280, adjusted_ffo: 380}
  - say: Booked rent without the cash rent is refused.
    set: {rent_reported: 820}
    refused: rent_received
  - say: "¶181: 40% of a venture brings debt of 200, EBITDA of 32 and interest of 10."
    set:
      property_ventures:
        - {name: Mall, consolidated_share: 40%, venture_debt: 500, venture_ebitda: 80, venture_interest: 25}
    expect: {adjusted_debt: 1200, adjusted_ebitda: 532, adjusted_interest_expense: 70, adjusted_ffo: 422}
  - say: A venture's earnings without its debt are refused.
    set: {property_ventures: [{name: Mall, consolidated_share: 40%, venture_ebitda: 80, venture_interest: 25}]}
    refused: venture_debt

  - say: "¶152: amortization of 85 is a cost; spending of 100 leaves CFO, and the 70 of it in capital spending goes."
    set: {program_amortization_excluded: 85, program_spending_in_investing: 100, program_spending_in_capex: 70}
    expect: {adjusted_ebitda: 415, adjusted_ffo: 315, adjusted_ebit: 300, adjusted_cfo: 280, adjusted_capex: 110}
  - say: A part of program spending that exceeds the whole is refused.
    set: {program_amortization_excluded: 85, program_spending_in_investing: 60, program_spending_in_capex: 70}
    refused: of which it is a part
  - say: Program amortization without the spending is refused.
    set: {program_amortization_excluded: 85}
    refused: program_spending_in_investing

  - say: "¶178: principal of 44 from lessees joins FFO and CFO."
    set: {finance_lease_collections: 44}
    expect: {adjusted_ffo: 444, adjusted_cfo: 424, adjusted_ebitda: 500}
  - say: "¶179: gains of 16 within EBITDA move to depreciation."
    set: {fleet_sale_gains: 16, fleet_sale_gains_in: ebitda}
    expect: {adjusted_ebitda: 484, adjusted_depreciation: 184, adjusted_ebit: 300}
  - say: "¶179: gains of 16 below EBIT come up into depreciation."
    set: {fleet_sale_gains: 16, fleet_sale_gains_in: below_ebit}
    expect: {adjusted_ebitda: 500, adjusted_depreciation: 184, adjusted_ebit: 316}
  - say: Fleet gains are refused until the case says where they are.
    set: {fleet_sale_gains: 16}
    refused: fleet_sale_gains_in

  - say: "¶199: floor plan debt of 450 goes, its interest of 18 becomes a cost, and borrowing of 25 joins CFO."
    set:
      {floor_plan_debt: 450, floor_plan_interest: 18, floor_plan_interest_in_cash_interest: yes,
       floor_plan_net_borrowing: 25}
    expect:
      {adjusted_debt: 550, adjusted_ebitda: 482, adjusted_interest_expense: 42, adjusted_ffo: 400, adjusted_cfo: 405}
  - say: "¶199: FFO falls by the 18 if cash interest did not hold it."
    set:
      {floor_plan_debt: 450, floor_plan_interest: 18, floor_plan_interest_in_cash_interest: no,
       floor_plan_net_borrowing: 0}
    expect: {adjusted_ffo: 382}
  - say: Floor plan debt without its interest is refused.
    set: {floor_plan_debt: 450}
    refused: floor_plan_interest

  - say: "¶200: 13 of revenue lost to acquisition accounting is added back."
    set: {deferred_revenue_write_down: 13}
    expect: {adjusted_ebitda: 513, adjusted_ffo: 413}
  - say: "¶202: software of 50 is expensed, and EBIT rises by 62 - 50."
    set: {software_capitalized: 50, software_amortized: 62}
    expect: {adjusted_ebitda: 450, adjusted_ebit: 312, adjusted_focf: 200}
  - say: Software spending without its amortization is refused.
    set: {software_capitalized: 50}
    refused: software_amortized
  - say: "¶110: a supplied deficit of 200 after tax is cut by 50% x (40% x 50% + 60%)."
    set: {benefit_debt: 200, government_revenue_share: 50%, fixed_price_share: 40%, cost_plus_share: 60%}
    expect: {adjusted_debt: 1120}
