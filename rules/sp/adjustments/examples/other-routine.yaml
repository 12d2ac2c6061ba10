base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶73: 40 capitalized comes off EBITDA, FFO, CFO and capital expenditures, and 40 - 25 off EBIT."
    set: {development_capitalized: 40, development_amortized: 25}
    expect:
      {adjusted_ebitda: 460, adjusted_ffo: 360, adjusted_ebit: 285, adjusted_cfo: 340, adjusted_capex: 140,
       adjusted_focf: 200}
  - say: "¶69: amortization of 25 stands in for the spending."
    set: {development_amortized: 25}
    expect: {adjusted_ebitda: 475, adjusted_ebit: 300, adjusted_focf: 200}
  - say: "¶71: software for the company's own use is left alone."
    set: {development_capitalized: 40, development_amortized: 25, internal_use_software: yes}
    expect: {adjusted_ebitda: 500, adjusted_capex: 180}
  - say: Development spending without its amortization is refused.
    set: {development_capitalized: 40}
    refused: development_amortized

  - say: "¶79: 150 sold is debt, and the rise from 110 comes out of CFO."
    with: {years: {2023: {receivables_sold: 110}, 2024: {receivables_sold: 150}}}
    expect: {adjusted_debt: 1150, adjusted_total_assets: 2650, adjusted_cfo: 340, adjusted_ffo: 400}
  - say: Without last year's amount, CFO is left alone.
    set: {receivables_sold: 150}
    expect: {adjusted_debt: 1150, adjusted_cfo: 380}
  - say: "¶79: when a deal of 110 ends, the outflow is reversed."
    with: {years: {2023: {receivables_sold: 110}, 2024: {receivables_sold: 0}}}
    expect: {adjusted_cfo: 490}
  - say: A deal that drops out of the case is pointed out.
    with: {years: {2023: {receivables_sold: 110}}}
    fires: [securitization_not_carried_on]
  - say: "¶75: an outright sale is not debt."
    set: {receivables_sold: 150, securitization_is_sale: {value: yes, reason: A one-off tax credit with no recourse.}}
    expect: {adjusted_debt: 1000}
  - say: A sale with no amount is refused.
    set: {securitization_is_sale: {value: no, reason: Trade receivables recur.}}
    refused: receivables_sold
  - say: "¶77: 22 from retained interests moves into CFO."
    set: {beneficial_interest_receipts: 22}
    expect: {adjusted_cfo: 402}

  - say: "¶89: interest rises by the 12 capitalized; the 10 shown under investing leaves FFO, CFO and spending."
    set: {capitalized_interest: 12, capitalized_interest_in_capex: 10}
    expect:
      {adjusted_interest_expense: 72, adjusted_ffo: 390, adjusted_cfo: 370, adjusted_capex: 170, adjusted_focf: 200}
    silent: [capitalized_interest_fits]
  - say: More paid than capitalized is pointed out.
    set: {capitalized_interest: 12, capitalized_interest_in_capex: 13}
    fires: [capitalized_interest_fits]
  - say: Capitalized interest without its place in the cash flow statement is refused.
    set: {capitalized_interest: 12}
    refused: capitalized_interest_in_capex

  - say: "¶92: guarantees of 120 are debt."
    set: {guarantees: 120}
    expect: {adjusted_debt: 1120}
  - say: "¶90: an investment-grade counter-guarantee of 50 is netted."
    set: {guarantees: 120, counter_guarantees: 50, counter_guarantor_investment_grade: yes}
    expect: {adjusted_debt: 1070}
  - say: "¶4: a weaker one is not."
    set: {guarantees: 120, counter_guarantees: 50, counter_guarantor_investment_grade: no}
    expect: {adjusted_debt: 1120}
  - say: A counter-guarantee from an unknown credit is refused.
    set: {guarantees: 120, counter_guarantees: 50}
    refused: counter_guarantor_investment_grade

  - say: "¶97: 80 owed is debt; a charge of 6 and a payment of 14 are added back."
    set: {deferred_consideration: 80, earn_out_charges: 6, earn_out_paid_in_cfo: 14}
    expect: {adjusted_debt: 1080, adjusted_ebitda: 506, adjusted_cfo: 394}
  - say: An earn-out charge without the amount owed is refused.
    set: {earn_out_charges: 6}
    refused: deferred_consideration
