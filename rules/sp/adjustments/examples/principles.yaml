base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶16: 107 in a year and 114.49 in two are each worth 100 at 7%."
    set: {take_or_pay_payments: [107, 114.49]}
    expect: {adjusted_debt: 1200}
  - say: "¶17: a minority that can force redemption of 90 is debt."
    set:
      {redeemable_minority_interest: 90, minority_can_force_redemption: yes, minority_subsidiary_consolidated: yes}
    expect: {adjusted_debt: 1090}
  - say: "¶17: it is not debt when only the company can call it."
    set: {redeemable_minority_interest: 90, minority_can_force_redemption: no, minority_subsidiary_consolidated: yes}
    expect: {adjusted_debt: 1000}
  - say: "¶17: it is not debt when the subsidiary is not fully consolidated."
    set: {redeemable_minority_interest: 90, minority_can_force_redemption: yes, minority_subsidiary_consolidated: no}
    expect: {adjusted_debt: 1000}
  - say: "¶17: it is not debt when the put is very unlikely to be used."
    set:
      {redeemable_minority_interest: 90, minority_can_force_redemption: yes, minority_subsidiary_consolidated: yes,
       minority_put_very_unlikely: {value: yes, reason: The strike is far below market value.}}
    expect: {adjusted_debt: 1000}
  - say: A minority interest without its terms is refused.
    set: {redeemable_minority_interest: 90}
    refused: minority_can_force_redemption
  - say: "¶18: a scheduled 53.50 is worth 50, and an unscheduled 20 counts in full."
    set: {settlement_payments: [53.5], settlement_liability: 20}
    expect: {adjusted_debt: 1070}
  - say: "¶19–21: only the class of 60 with an ordinary put moves from equity to debt."
    set:
      share_classes:
        - {name: Class B, share_value: 100, put_option: none, equity_like: yes}
        - {name: Class C, share_value: 60, put_option: other}
        - {name: Class D, share_value: 30, put_option: on_ipo_only, equity_like: yes}
    expect: {adjusted_debt: 1060, adjusted_equity: 740}
  - say: "¶20: a share that fails a test of equity is sent to the hybrid rules."
    set: {share_classes: [{name: Preferred, share_value: 100, put_option: none, equity_like: no}]}
    refused: hybrids
  - say: A share class without its terms is refused.
    set: {share_classes: [{name: Class B, share_value: 100}]}
    refused: put_option
  - say: "¶23: affiliates' dividends of 15 replace their profit of 40."
    set: {affiliate_dividends: 15, affiliate_profit_in_ebitda: 40}
    expect: {adjusted_ebitda: 475, adjusted_ffo: 375}
  - say: Affiliates' dividends without their profit are refused.
    set: {affiliate_dividends: 15}
    refused: affiliate_profit_in_ebitda
  - say: "¶23: pay of 20 in shares is added back, and reaches FFO once."
    set: {stock_compensation: 20}
    expect: {adjusted_ebitda: 520, adjusted_ffo: 420, adjusted_cfo: 380}
  - say: "¶26: a disposal gain of 35 is taken out."
    set: {disposal_gains: 35}
    expect: {adjusted_ebitda: 465, adjusted_ffo: 365}
  - say: "¶27: restructuring of 25 is an operating cost."
    set: {restructuring_costs_excluded: 25}
    expect: {adjusted_ebitda: 475}
  - say: "¶28: acquisition fees of 8 are an operating cost."
    set: {acquisition_costs_excluded: 8}
    expect: {adjusted_ebitda: 492}
  - say: "¶29: an impairment of 70 on plant leaves EBITDA and stays in EBIT."
    set: {impairments_in_ebitda: 70}
    expect: {adjusted_ebitda: 570, adjusted_ebit: 300}
  - say: "¶29: an inventory write-down of 12 is an operating cost."
    set: {write_downs_excluded: 12}
    expect: {adjusted_ebitda: 488}
  - say: "¶30: a currency loss of 18 on debt is added back."
    set: {financing_currency_gains: -18}
    expect: {adjusted_ebitda: 518}
  - say: "¶31: an unrealized gain of 45 is taken out."
    set: {unrealized_gains: 45}
    expect: {adjusted_ebitda: 455}
  - say: "¶123: a commodity trader keeps it."
    set: {unrealized_gains: 45, commodity_trader: yes}
    expect: {adjusted_ebitda: 500}
  - say: "¶32: interest of 50 paid and 12 received outside CFO move into it."
    set: {interest_paid_outside_cfo: 50, income_received_outside_cfo: 12}
    expect: {adjusted_cfo: 342, adjusted_focf: 162, adjusted_ffo: 400}
  - say: "¶34: interest is 60 + 5 non-cash + 3 of realized hedges - 7 unrealized, and FFO does not move."
    set: {non_cash_interest_excluded: 5, interest_hedge_cost_excluded: 3, interest_derivative_losses: 7}
    expect: {adjusted_interest_expense: 61, adjusted_ffo: 400}
