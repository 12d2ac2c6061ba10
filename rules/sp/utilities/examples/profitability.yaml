base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶49: the usual measure is the margin, 500 / 2000, and one year gives no standard error."
    set: {cost_of_service: no, margins_distorted: no}
    expect: {profitability: 25%, profitability_standard_error: undefined}
  - say: "¶50: on cost of service it is 76 over the average of 800 and 720, half a point below the 10.5% allowed."
    with:
      facts: {cost_of_service: yes, margins_distorted: no}
      years: {2023: {common_equity: 720}, 2024: {net_income: 76, common_equity: 800, authorized_roe: 10.5%}}
    expect: {profitability: 10%, roe_above_authorized: -0.5%}
  - say: "¶51: with distorted margins it is EBIT of 300 over the average of 2100 and 1900."
    with:
      facts: {cost_of_service: no, margins_distorted: yes}
      years: {2023: {debt: 900, equity: 750, deferred_taxes: 250}, 2024: {deferred_taxes: 300}}
    expect: {profitability: 15%}
  - say: Distorted margins prevail over cost of service, and a first year uses its closing capital of 2400.
    set: {cost_of_service: yes, margins_distorted: yes, deferred_taxes: 600}
    expect: {profitability: 12.5%}
    fires: [profitability_measure/also-cost-of-service]
  - say: A loss on negative equity is not shown as a return.
    set: {net_income: -50, common_equity: -200}
    expect: {return_on_equity: undefined}
  - say: Nor is a loss on negative capital.
    set: {ebit: -50, equity: -1200, deferred_taxes: 0}
    expect: {return_on_capital: undefined}
  - say: No revenue gives no margin.
    set: {revenue: 0}
    expect: {ebitda_margin: undefined}
  - say: >-
      ¶53: seven margins of 25% but for a middle one of 32% have a flat trend at 26%. The squared errors are 6 x 1 + 36,
      and the root of 42 / 5 is 2.90 points.
    with:
      facts: {cost_of_service: no, margins_distorted: no}
      years:
        2018: {revenue: 100, ebitda: 25}
        2019: {revenue: 100, ebitda: 25}
        2020: {revenue: 100, ebitda: 25}
        2021: {revenue: 100, ebitda: 32}
        2022: {revenue: 100, ebitda: 25}
        2023: {revenue: 100, ebitda: 25}
    expect: {profitability_standard_error: about 0.0290}
  - say: Seven years with a gap give none.
    with:
      facts: {cost_of_service: no, margins_distorted: no}
      years:
        2017: {revenue: 100, ebitda: 25}
        2019: {revenue: 100, ebitda: 25}
        2020: {revenue: 100, ebitda: 25}
        2021: {revenue: 100, ebitda: 32}
        2022: {revenue: 100, ebitda: 25}
        2023: {revenue: 100, ebitda: 25}
    expect: {profitability_standard_error: undefined}
    fires: [profitability_standard_error/missing-year]
  - say: "¶53: six years are too few."
    with:
      facts: {cost_of_service: no, margins_distorted: no}
      years:
        2019: {revenue: 100, ebitda: 25}
        2020: {revenue: 100, ebitda: 25}
        2021: {revenue: 100, ebitda: 32}
        2022: {revenue: 100, ebitda: 25}
        2023: {revenue: 100, ebitda: 25}
    expect: {profitability_standard_error: undefined}
