base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶122: reported figures are taken out. The captive's EBITDA is 90 - 50 + 20, and its FFO 60 - 14 - 6."
    set:
      {captive_assets: 600, captive_debt: 500, captive_equity: 80, captive_revenue: 90, captive_expenses: 50,
       captive_depreciation: 20, captive_interest_expense: 15, captive_cash_interest: 14, captive_cash_taxes: 6,
       captive_cfo: 35, captive_capex: 25}
    expect:
      {adjusted_debt: 500, adjusted_equity: 720, adjusted_revenue: 1910, adjusted_ebitda: 440, adjusted_ebit: 260,
       adjusted_interest_expense: 45, adjusted_ffo: 360, adjusted_focf: 190}
  - say: >-
      ¶122: at 5x, assets of 720 and 480 carry debt of 600 and 400. Revenue is 15% of 600 and expenses 5%, depreciation
      10% of 100, interest 4% of 500, and tax 25% of 60 - 20.
    with:
      years:
        2023: {debt: 900, captive_assets: 480, captive_leverage: 5}
        2024:
          {captive_assets: 720, captive_leverage: 5, captive_expense_factor: 5%, captive_leased_assets: 100,
           captive_depreciation_rate: 10%, captive_interest_rate: 4%, captive_tax_rate: 25%, captive_cfo: 0,
           captive_capex: 0}
    expect:
      {adjusted_debt: 400, adjusted_equity: 680, adjusted_revenue: 1910, adjusted_ebitda: 430,
       adjusted_interest_expense: 40, adjusted_cash_interest: 30, adjusted_cash_taxes: 40}
  - say: "¶122: estimated debt of 1250 is capped at the group's 1000, on which a first year's interest is 4%."
    set:
      {captive_assets: 1500, captive_leverage: 5, captive_expenses: 100, captive_depreciation: 0,
       captive_interest_rate: 4%, captive_cash_taxes: 0, captive_cfo: 0, captive_capex: 0}
    expect: {adjusted_debt: 0, adjusted_equity: 300, adjusted_revenue: 1775, adjusted_interest_expense: 20}
  - say: A captive's assets alone are refused.
    set: {captive_assets: 600}
    refused: captive_debt
  - say: "¶122: losses of 15 less 3 recovered are 2% of average assets of 600. Reported debt beats its estimate."
    with:
      years:
        2023: {captive_assets: 500}
        2024:
          {captive_assets: 700, captive_debt: 500, captive_leverage: 9, captive_expenses: 50, captive_depreciation: 0,
           captive_interest_expense: 15, captive_cash_taxes: 6, captive_cfo: 35, captive_capex: 0, captive_losses: 15,
           captive_recoveries: 3}
    expect: {captive_net_loss_ratio: 2%, adjusted_debt: 500}
    fires: [captive_stand_ins_not_used]
