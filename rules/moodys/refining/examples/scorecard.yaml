base:
  facts: {crude_capacity_kbpd: 1200, large_refineries: 6, business_profile: Baa, financial_policy: Baa}
  years:
    2023: {capitalization: 18000}
    2024:
      {ebit: 2600, ebitda: 3200, interest_expense: 500, debt: 10000, ffo: 2700, dividends: 500, throughput_mmbbl: 400,
       capitalization: 22000}

examples:
  # 15% x 6 + 10% x 6 + 20% x 9 + 7.5% x (9 + 9) + 20% x 9 + 5% x (9 + 12 + 12 + 12) = 8.7
  - say: A whole scorecard.
    expect:
      ebit_per_barrel: 6.5
      ebit_to_average_capitalization: 13%
      ebit_to_interest: 5.2x
      debt_to_ebitda: 3.125x
      rcf: 2200
      rcf_to_debt: 22%
      debt_to_capitalization: about 45.45%
      score: 8.7
      outcome: Baa2
    silent:
      [profitability_at_cap, leverage_at_cap, throughput_out_of_line, interest_without_debt, ebit_above_ebitda,
       capacity_too_low_for_count, capacity_looks_like_barrels]

  - say: The best that a refiner can do is 45% x 1 + 55% x 6 = 3.75, which is Aa3.
    set:
      {crude_capacity_kbpd: 3000, large_refineries: 15, business_profile: Aaa, financial_policy: Aaa, ebit: 20000,
       ebitda: 23000, debt: 0, interest_expense: 0, throughput_mmbbl: 1000}
    expect: {business_profile_category: A, ebit_to_interest: undefined, score: 3.75, outcome: Aa3}
    fires: [ebit_to_interest_category/no-interest, profitability_at_cap, leverage_at_cap]

  - say: Zero debt scores A on all three debt ratios, even with losses and negative capital.
    set: {debt: 0, ebit: -200, ebitda: -100, ffo: -50, capitalization: -10}
    expect: {debt_to_ebitda_category: A, rcf_to_debt_category: A, debt_to_capitalization_category: A}
    fires:
      [debt_to_ebitda_category/no-debt, rcf_to_debt_category/no-debt, debt_to_capitalization_category/no-debt,
       interest_without_debt]

  - say: No interest and no EBIT scores Ca.
    set: {interest_expense: 0, ebit: 0}
    expect: {ebit_to_interest_category: Ca}

  - say: Debt with negative EBITDA scores Ca.
    set: {ebit: -500, ebitda: -1}
    expect: {debt_to_ebitda_category: Ca}
    fires: [debt_to_ebitda_category/negative-ebitda]

  - say: So does debt with zero EBITDA.
    set: {ebit: -500, ebitda: 0}
    expect: {debt_to_ebitda: undefined, debt_to_ebitda_category: Ca}
    fires: [debt_to_ebitda_category/zero-ebitda]

  - say: Debt with negative capitalization scores Ca.
    set: {capitalization: -1}
    expect: {debt_to_capitalization_category: Ca}
    fires: [debt_to_capitalization_category/negative-capitalization]

  - say: So does debt with zero capitalization.
    set: {capitalization: 0}
    expect: {debt_to_capitalization: undefined, debt_to_capitalization_category: Ca}
    fires: [debt_to_capitalization_category/zero-capitalization]

  - say: A loss of 500 over average capital of (18,000 - 20,000) / 2 is not a 50% return.
    set: {ebit: -500, capitalization: -20000}
    expect: {ebit_to_average_capitalization: 50%, ebit_to_average_capitalization_category: Ca}
    fires: [ebit_to_average_capitalization_category/no-capital]

  - say: Average capital of exactly zero scores Ca too.
    set: {capitalization: -18000}
    expect: {ebit_to_average_capitalization: undefined, ebit_to_average_capitalization_category: Ca}

  - say: Capitalization can be built from its parts, 10,000 + 9,000 + 500 + 500.
    set: {capitalization: null, equity: 9000, minority_interests: 500, deferred_taxes: 500}
    with: {years: {2023: {capitalization: 18000}}}
    expect: {capitalization: 20000, debt_to_capitalization: 50%, debt_to_capitalization_category: B}

  - say: A missing part is not read as zero.
    set: {capitalization: null, equity: 9000, minority_interests: 500}
    refused: deferred_taxes

  - say: The capitalization of the year before is needed.
    case:
      facts: {crude_capacity_kbpd: 1200, large_refineries: 6, business_profile: Baa, financial_policy: Baa}
      years:
        2024:
          {ebit: 2600, ebitda: 3200, interest_expense: 500, debt: 10000, ffo: 2700, dividends: 500,
           throughput_mmbbl: 400, capitalization: 22000}
    refused: capitalization

  - say: EBIT per barrel is read in US dollars, 2,600 x 1.25 / 400.
    with: {currency: GBP, facts: {usd_rate: 1.25}}
    expect: {ebit_per_barrel: 8.125, ebit_per_barrel_category: A}

  - say: Throughput stays in millions of barrels when money is in thousands.
    with: {units: thousands}
    expect: {ebit_per_barrel: 0.0065}

  - say: Throughput given in thousands of barrels a day is queried.
    set: {throughput_mmbbl: 1100}
    fires: [throughput_out_of_line]

  - say: So is throughput given in millions of barrels a day.
    set: {throughput_mmbbl: 1.1}
    fires: [throughput_out_of_line]

  - say: An idle year with a profit scores A per barrel, which takes 7.5% x (9 - 6) off the score, and is queried.
    set: {throughput_mmbbl: 0}
    expect: {ebit_per_barrel: undefined, ebit_per_barrel_category: A, score: 8.475}
    fires: [ebit_per_barrel_category/no-throughput, throughput_out_of_line]

  - say: An idle year without a profit scores Ca.
    set: {throughput_mmbbl: 0}
    vary: ebit
    read: ebit_per_barrel_category
    rows: {0: Ca, -300: Ca}

  - say: An earlier idle year changes nothing.
    with: {years: {2023: {ebit: -100, throughput_mmbbl: 0}}}
    expect: {score: 8.7}

  - say: Negative throughput is refused.
    set: {throughput_mmbbl: -1}
    refused: throughput_mmbbl

  - say: EBIT above EBITDA is queried.
    set: {ebit: 3201}
    fires: [ebit_above_ebitda]

  - say: Negative dividends are refused.
    set: {dividends: -500}
    refused: dividends

  - say: An override cannot lift the business profile above A.
    with: {overrides: {business_profile_category: {value: Aa, reason: The best plants in the region.}}}
    refused: business_profile_category

  - say: An override cannot lift a ratio's category above A.
    with: {overrides: {debt_to_ebitda_category: {value: Aa, reason: Debt is about to be repaid.}}}
    refused: debt_to_ebitda_category

  - say: An override cannot give a ratio fewer points than A has.
    with: {overrides: {ebit_per_barrel_score: {value: 3, reason: Margins are unusually steady.}}}
    refused: ebit_per_barrel_score

  - say: An override up to A is allowed, and takes 5% x (12 - 6) off the score.
    with: {overrides: {debt_to_ebitda_category: {value: A, reason: Debt is about to be repaid.}}}
    expect: {score: 8.4, outcome: Baa1}

  - say: A Debt / EBITDA given beside zero debt is scored on the grid, and queried.
    set: {debt: 0, ebitda: null, debt_to_ebitda: 5x}
    expect: {debt_to_ebitda_category: B}
    fires: [debt_to_ebitda_against_figures]

  - say: So are ratios that are given beside negative EBITDA and capitalization.
    set:
      {debt: null, ebitda: -5, capitalization: -5, debt_to_ebitda: 1x, debt_to_capitalization: 30%, rcf_to_debt: 30%}
    expect: {debt_to_ebitda_category: A, debt_to_capitalization_category: Baa}
    fires: [debt_to_ebitda_against_figures, debt_to_capitalization_against_figures]

  - say: Given ratios that could fit the figures are not queried.
    set: {debt: null, debt_to_ebitda: 1x, debt_to_capitalization: 30%, rcf_to_debt: 30%}
    silent: [debt_to_ebitda_against_figures, debt_to_capitalization_against_figures]

  - say: A company that mainly refines is in scope.
    set: {primary_business: refining}
    expect: {outcome: Baa2}

  - say: A midstream company is sent to its own methodology.
    set: {primary_business: midstream}
    refused: moodys-midstream

  - say: Liquidity sets 1,200 of sources against 1,000 of uses, and moves no score.
    set:
      {liquidity_cfo: 600, liquidity_cash: 100, liquidity_facilities: 500, liquidity_capex: 550,
       liquidity_dividends: 200, liquidity_maturities: 250}
    expect: {liquidity_surplus: 200, liquidity_cover: 1.2x, outcome: Baa2}
    silent: [liquidity_falls_short, liquidity_incomplete]

  - say: Liquidity given in part is not added up.
    set: {liquidity_cash: 100}
    expect: {liquidity_surplus: absent}
    fires: [liquidity_incomplete]

  - {say: Negative EBITDA is a point for review., set: {ebitda: -1}, fires: [negative_ebitda]}
  - {say: Zero is not., set: {ebitda: 0}, silent: [negative_ebitda]}
