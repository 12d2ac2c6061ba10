base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶174: LIFO gains of 30 come off EBITDA, EBIT and FFO."
    set: {lifo_liquidation_gains: 30}
    expect: {adjusted_ebitda: 470, adjusted_ebit: 270, adjusted_ffo: 370, adjusted_cfo: 380}
  - say: "¶177: surveys of 60 are expensed, and EBIT falls by 60 - 45."
    set: {seismic_capex: 60, seismic_amortized: 45}
    expect: {adjusted_ebitda: 440, adjusted_ffo: 340, adjusted_ebit: 285, adjusted_cfo: 320, adjusted_capex: 120}
  - say: Survey spending without its amortization is refused.
    set: {seismic_capex: 60}
    refused: seismic_amortized
  - say: "¶164: exploration of 55 is added to EBITDA and not to FFO."
    set: {exploration_expense: 55}
    expect: {adjusted_ebitda: 555, adjusted_ffo: 400}
  - say: "¶165: an unrealized hedge loss of 40 is added back."
    set: {unrealized_hedge_gains: -40}
    expect: {adjusted_ebitda: 540}

  - say: >-
      ¶171: a million barrels at 57 - 2 and then at 62.50 - 2 are each worth 50 million at 10%. Interest is 10% of 100,
      and debt of 1100 is set against 108 + 2 million barrels.
    set:
      vpp_deliveries: [{name: Oil, volumes: [1000000, 1000000], futures_prices: [57, 62.5], price_differential: -2}]
      secured_borrowing_rate: 10%
      vpp_proceeds: 95
      reserves: 108
      vpp_undelivered: 2
    expect:
      {adjusted_debt: 1100, adjusted_interest_expense: 70, adjusted_cfo: 285, adjusted_ffo: 305, debt_to_reserves: 10}
  - say: "¶171: interest is 10% of the average of last year's 100 and this year's 60."
    with:
      years:
        2023:
          vpp_deliveries: [{name: Oil, volumes: [2000000], futures_prices: [55], price_differential: 0}]
          secured_borrowing_rate: 10%
        2024:
          vpp_deliveries: [{name: Oil, volumes: [1000000], futures_prices: [66], price_differential: 0}]
          secured_borrowing_rate: 10%
    expect: {adjusted_debt: 1060, adjusted_interest_expense: 68}
  - say: A volume with no price is refused.
    set:
      vpp_deliveries: [{name: Oil, volumes: [1000000, 1000000], futures_prices: [57], price_differential: 0}]
      secured_borrowing_rate: 10%
    refused: one price for each volume
  - say: A discount above the price is refused.
    set:
      vpp_deliveries: [{name: Gas, volumes: [1000000], futures_prices: [1], price_differential: -2}]
      secured_borrowing_rate: 10%
    refused: would reduce debt
  - say: Proceeds without the deliveries are refused.
    set: {vpp_proceeds: 95, secured_borrowing_rate: 10%}
    refused: vpp_deliveries
  - say: "¶171: 9 million barrels and 1 for the payment sell for 600 and cost 120 to lift. Interest is 10% of 80."
    set:
      {vpp_debt: 80, secured_borrowing_rate: 10%, production: 9, vpp_produced: 1, oil_and_gas_sales: 600,
       lifting_costs: 120}
    expect: {unit_selling_price: 60, unit_lifting_cost: 12, adjusted_debt: 1080, adjusted_interest_expense: 68}
  - say: With no production payment, 90,000 thousand over 9 million barrels is 10 a barrel.
    with: {units: thousands}
    set: {production: 9, lifting_costs: 90000}
    expect: {unit_lifting_cost: 10, unit_selling_price: absent}
  - say: Beside a production payment, a unit cost needs the volumes produced for it.
    set: {vpp_debt: 80, secured_borrowing_rate: 10%, production: 9, lifting_costs: 120}
    refused: vpp_produced
  - say: Net cash is not set against reserves.
    set: {reserves: 100, cash: 1200, inaccessible_cash: 0, sponsor_owned: no, business_risk_profile: fair}
    expect: {debt_to_reserves: undefined}

  - say: "¶126–128: even a weak trader nets 400 x 50% x 90% - 5 and 200 x 75%, or 325."
    set:
      commodity_trader: yes
      weak_trader: yes
      trading_inventories:
        - {name: Crude, inventory_value: 400, marketable_share: 50%, commodity_risk: category_1, hedge_unwind_cost: 5}
        - {name: Cocoa, inventory_value: 200, marketable_share: 100%, commodity_risk: category_2}
    expect: {adjusted_debt: 675}
  - say: "¶112: an agribusiness nets its 90 only when trading is more than 10% of it."
    set:
      trading_share: 20%
      trading_inventories: [{name: Wheat, inventory_value: 100, marketable_share: 100%, commodity_risk: category_1}]
    vary: trading_share
    read: adjusted_debt
    rows: {10%: 1000, 10.1%: 910}
  - say: Inventory without its risk category is refused.
    set: {commodity_trader: yes, trading_inventories: [{name: Wheat, inventory_value: 100, marketable_share: 100%}]}
    refused: commodity_risk

  - say: "¶158, ¶160: where interest is imputed, the reported 250 is debt and the upfront 260 leaves CFO."
    set: {stream_is_financing: yes, stream_imputes_interest: yes, stream_obligation: 250, stream_proceeds: 260}
    expect: {adjusted_debt: 1250, adjusted_cfo: 120, adjusted_ebitda: 500, adjusted_interest_expense: 60}
  - say: "¶160: where it is not, interest is 8% of 200, revenue rises by 20 x 50%, and debt is 200 + 16 - 20 - 10."
    set:
      {stream_is_financing: yes, stream_imputes_interest: no, stream_proceeds: 0, stream_opening_obligation: 200,
       stream_rate: 8%, stream_amortization: 20, stream_extra_rate: 50%}
    expect: {adjusted_debt: 1186, adjusted_ebitda: 510, adjusted_interest_expense: 76, adjusted_cfo: 380}
  - say: "¶155: a stream that is not financing is left alone."
    set: {stream_is_financing: no, stream_imputes_interest: yes, stream_obligation: 250, stream_proceeds: 260}
    expect: {adjusted_debt: 1000, adjusted_cfo: 380}
  - say: A stream with no imputed interest and no schedule is refused.
    set: {stream_is_financing: yes, stream_imputes_interest: no, stream_obligation: 250, stream_proceeds: 0}
    refused: stream_rate
