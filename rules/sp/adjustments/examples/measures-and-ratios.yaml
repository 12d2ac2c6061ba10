base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "With no adjustment: FFO is 500 - 50 - 50, FOCF 380 - 180, and DCF 200 - 70 - 30."
    expect: {adjusted_debt: 1000, adjusted_ebitda: 500, adjusted_ffo: 400, adjusted_focf: 200, adjusted_dcf: 100}
  - say: "The ratios: cash interest cover is (400 + 50) / 50, and EBITDA cover 500 / 60."
    expect:
      {ffo_to_debt: 40%, debt_to_ebitda: 2, ffo_cash_interest_coverage: 9, ebitda_to_interest: about 8.33,
       cfo_to_debt: 38%, focf_to_debt: 20%, dcf_to_debt: 10%}
  - say: EBITDA can be worked out as 2000 - 1750 + 200.
    set: {ebitda: null, operating_expenses: 1750}
    expect: {adjusted_ebitda: 450}
  - say: Debt and EBITDA alone give one ratio and leave the rest out.
    case: {years: {2024: {debt: 900, ebitda: 300}}}
    expect: {debt_to_ebitda: 3, adjusted_ffo: absent, ffo_to_debt: absent}
  - say: A case with no reported figure is refused.
    case: {years: {2024: {guarantees: 100}}}
    refused: no reported figure
  - say: Negative reported debt is refused.
    set: {debt: -1}
    refused: debt
  - say: Negative EBITDA gives no multiple, and negative FFO of -200 gives a negative ratio.
    set: {ebitda: -100}
    expect: {debt_to_ebitda: undefined, ffo_to_debt: -20%}
    fires: [debt_to_ebitda/no-earnings]
  - say: Zero EBITDA gives no multiple.
    set: {ebitda: 0}
    expect: {debt_to_ebitda: undefined}
  - say: Net cash of 200 with negative EBITDA would divide to a plausible 2x and 100%, so neither is shown.
    set: {ebitda: -100, cash: 1200, inaccessible_cash: 0, sponsor_owned: no, business_risk_profile: fair}
    expect:
      {adjusted_debt: -200, debt_to_ebitda: undefined, ffo_to_debt: undefined, cfo_to_debt: undefined,
       focf_to_debt: undefined, dcf_to_debt: undefined}
    fires: [debt_to_ebitda/net-cash, ffo_to_debt/no-net-debt]
  - say: No debt is a multiple of zero, with nothing to set cash flow against.
    set: {debt: 0}
    expect: {debt_to_ebitda: 0, ffo_to_debt: undefined}
  - say: No interest gives no cover.
    set: {interest_expense: 0, cash_interest: 0}
    expect: {ebitda_to_interest: undefined, ffo_cash_interest_coverage: undefined}
    fires: [ebitda_to_interest/no-interest, ffo_cash_interest_coverage/no-interest]
  - say: Removing 70 from interest of 60 is pointed out and gives no cover.
    set: {interest_derivative_losses: 70}
    expect: {ebitda_to_interest: undefined}
    fires: [interest_below_zero]
  - say: Removing 200 from capital expenditures of 180 is pointed out.
    set: {seismic_capex: 200, seismic_amortized: 0}
    fires: [capex_below_zero]
  - say: An adjustment that is partly given in an earlier year does not stop the year to score.
    with: {years: {2023: {debt: 900, aro: 100}}}
    expect: {adjusted_debt: 1000, adjusted_debt@2023: absent}
  - say: >-
      Several adjustments add up. Debt is 1000 + 100 + 40; EBITDA 500 + 20 - 30; FFO 490 - (50 + 10) - 50; CFO
      380 - 30 - 10; capital expenditures 180 - 30 - 10; and FOCF and DCF do not move.
    set:
      {guarantees: 100, deferred_consideration: 40, stock_compensation: 20, development_capitalized: 30,
       development_amortized: 25, capitalized_interest: 10, capitalized_interest_in_capex: 10}
    expect:
      {adjusted_debt: 1140, adjusted_ebitda: 490, adjusted_ffo: 380, adjusted_cfo: 340, adjusted_capex: 140,
       adjusted_focf: 200, adjusted_dcf: 100}
  - say: With neither debt nor earnings, debt / EBITDA has no meaning.
    set: {debt: 0, ebitda: -10}
    expect: {debt_to_ebitda: undefined}
    fires: [debt_to_ebitda/no-debt-either]
  - say: A negative debt / EBITDA cannot be supplied, since it would read as low leverage.
    case: {years: {2024: {debt: 1000, debt_to_ebitda: -2}}}
    refused: debt_to_ebitda
  - say: Taking 1100 out of debt of 1000 is not net cash, and is pointed out. So are 50 - 60 and 70 - 80.
    set:
      manual_adjustments:
        - {name: Loan, on_debt: -1100, reason: A shareholder loan.}
        - {name: Loan, on_cash_interest: -60, reason: A shareholder loan.}
        - {name: Special dividend, on_dividends: -80, reason: Paid by a unit since sold.}
    expect: {adjusted_debt: -100, adjusted_cash_interest: -10, adjusted_dividends: -10}
    fires: [debt_below_zero, cash_interest_below_zero, dividends_below_zero]
  - say: Real net cash draws no such warning.
    set: {cash: 1100, inaccessible_cash: 0, sponsor_owned: no, business_risk_profile: fair}
    expect: {adjusted_debt: -100}
    silent: [debt_below_zero]
