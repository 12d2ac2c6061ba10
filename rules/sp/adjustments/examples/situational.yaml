base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶99: a released provision of 90 is taken out of EBITDA."
    set: {distorting_gains: {value: 90, reason: Release of a litigation provision.}}
    expect: {adjusted_ebitda: 410}
  - say: A distortion needs a reason.
    set: {distorting_gains: 90}
    refused: reason
  - say: "¶100: an exposure of 200 is 150 after tax at 25%."
    set: {litigation_exposure: 200, litigation_deductible: yes, tax_rate: 25%}
    expect: {adjusted_debt: 1150}
  - say: "¶100: a fine that is not deductible counts in full."
    set: {litigation_exposure: 200, litigation_deductible: no}
    expect: {adjusted_debt: 1200}
  - say: An exposure with no word on tax is refused.
    set: {litigation_exposure: 200}
    refused: litigation_deductible
  - say: "¶101: claims of 80 are 60 after tax."
    set: {self_insurance_liability: 80, tax_rate: 25%}
    expect: {adjusted_debt: 1060}
  - say: "¶102: a share of 120 in plan deficits is 90 after tax."
    set: {multi_employer_deficit: 120, tax_rate: 25%}
    expect: {adjusted_debt: 1090}
  - say: A liability that is counted after tax is refused without the rate.
    set: {multi_employer_deficit: 120}
    refused: tax_rate
  - say: "¶103: debt reported at 330 and hedged at 300 falls by 30."
    set: {hedged_debt_reported: 330, hedged_debt_at_locked_rate: 300}
    expect: {adjusted_debt: 970}
  - say: "¶103: without the locked rate, a hedge that is a liability of 25 is added."
    set: {debt_hedge_fair_value: -25}
    expect: {adjusted_debt: 1025}
  - say: "¶103: the locked rate comes before the fair value, and the rationale says so."
    set: {hedged_debt_reported: 330, hedged_debt_at_locked_rate: 300, debt_hedge_fair_value: 28}
    expect: {adjusted_debt: 970}
    fires: [debt_hedge_value_not_used]
  - say: The hedged amount without the reported one is refused.
    set: {hedged_debt_at_locked_rate: 300}
    refused: hedged_debt_reported
  - say: "¶104: eight instalments of 10 are worth 59.71 at 7%."
    set: {repatriation_tax_payments: [10, 10, 10, 10, 10, 10, 10, 10]}
    expect: {adjusted_debt: about 1059.71}
  - say: "¶104: a lump sum is not discounted."
    set: {repatriation_tax_lump_sum: 80}
    expect: {adjusted_debt: 1080}
  - say: Nine instalments are refused.
    set: {repatriation_tax_payments: [10, 10, 10, 10, 10, 10, 10, 10, 10]}
    refused: eight years

  - say: The analyst's entries add up by measure, and FFO is 400 - 20 from EBITDA + 5 of its own.
    set:
      manual_adjustments:
        - {name: Discontinued unit, on_ebitda: -20, reason: Sold in June (¶6).}
        - {name: Service contract, on_debt: 75, reason: A lease in substance (¶51).}
        - {name: Shareholder loan, on_debt: -25, reason: Equity under the non-common equity criteria.}
        - {name: Insurance receipt, on_ffo: 5, reason: An operating item (¶25).}
    expect: {adjusted_debt: 1050, adjusted_ebitda: 480, adjusted_ffo: 385, adjusted_cfo: 380}
    fires: [manual_adjustment_reason]
  - say: One entry can change many measures. FFO is 400 - 7 - 8, FOCF 389 - 190, and DCF 199 - 81 - 42.
    set:
      manual_adjustments:
        - {name: Pro forma, reason: Full year of an acquisition., on_equity: 1, on_total_assets: 2, on_revenue: 3,
           on_depreciation: 4, on_ebit: 5, on_interest_expense: 6, on_cash_interest: 7, on_cash_taxes: 8, on_cfo: 9,
           on_capex: 10, on_dividends: 11, on_buybacks: 12}
    expect:
      {adjusted_equity: 801, adjusted_total_assets: 2502, adjusted_revenue: 2003, adjusted_depreciation: 204,
       adjusted_ebit: 305, adjusted_interest_expense: 66, adjusted_ffo: 385, adjusted_focf: 199, adjusted_dcf: 76}
  - say: An entry has an effect only on the measure that it changes.
    set: {manual_adjustments: [{name: Service contract, on_debt: 75, reason: A lease in substance.}]}
    expect: {manual_debt_on_debt: 75, manual_ebitda_on_ebitda: absent, manual_ffo_on_ffo: absent}
  - say: An entry without a reason is refused.
    set: {manual_adjustments: [{name: Service contract, on_debt: 75}]}
    refused: reason
  - say: An entry without an amount is refused.
    set: {manual_adjustments: [{name: Service contract, reason: A lease in substance.}]}
    refused: amount
