base:
  facts:
    {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
     recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
  years:
    2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}

examples:
  # 12.5% x (6 + 6 + 9 + 6) + 5% x (9 + 9) + 7.5% x 3 + 15% x 6 + 10% x 9 + 7.5% x 6 = 6.75
  - say: The four ratios are 810 / 120, 690 / 3000, 470 / 3000 and 3000 / 7500.
    expect:
      {cfo_interest_coverage: 6.75x, cfo_to_debt: 23%, cfo_less_dividends_to_debt: about 0.1567,
       debt_to_capitalization: 40%, score: 6.75, outcome: A3, ppa_debt: absent, scored_debt: absent}
    fires: [fewer_than_three_years]
    silent: [low_risk_with_generation, fuel_diversity_unused, interest_without_debt, debt_above_capitalization]

  - say: Without generation, market position weighs 10%, so Aa in place of Baa takes 0.6 off the score.
    set: {has_generation: no, generation_diversity: null, market_position: Aa}
    expect: {market_position_contribution: 0.3, score: 6.15, outcome: A2}

  - say: With generation it weighs 5%, and the same change takes off 0.3.
    set: {market_position: Aa}
    expect: {market_position_contribution: 0.15, score: 6.45}

  - say: Fuel diversity is not scored without generation.
    set: {has_generation: no, generation_diversity: Caa}
    expect: {score: 6.75}
    fires: [fuel_diversity_unused]

  - say: Fuel diversity is needed with generation.
    set: {generation_diversity: null}
    refused: generation_diversity

  - say: On the low-risk grid 15.67% after dividends is A, which takes off 0.3. A generator on that grid is flagged.
    set: {business_risk: low}
    expect: {cfo_less_dividends_to_debt_category: A, score: 6.45}
    fires: [low_risk_with_generation]

  - say: No judgement can be Ca.
    set: {market_position: Ca}
    refused: market_position

  - say: Each notch of subordination adds 1 to the score.
    vary: subordination_notches
    read: outcome
    rows: {0: A3, 1: Baa1, 2: Baa2, 3: Baa3}

  - {say: Four notches are refused., set: {subordination_notches: 4}, refused: subordination_notches}
  - {say: Half a notch is refused., set: {subordination_notches: 0.5}, refused: subordination_notches}
  - {say: Subordination cannot lift the outcome., set: {subordination_notches: -1}, refused: subordination_notches}

  - say: An override of the score cannot notch by more than three.
    with: {overrides: {score: {value: 9.76, reason: Extreme subordination.}}}
    refused: three notches

  - say: An override of the score within three notches stands.
    with: {overrides: {score: {value: 9.75, reason: Strong ring-fencing.}}}
    expect: {outcome: Baa3}

  - say: The worst aggregate is 18, and three notches take it to 21, which is Ca.
    set:
      {legislative_underpinnings: Caa, regulatory_consistency: Caa, recovery_timeliness: Caa, rate_sufficiency: Caa,
       market_position: Caa, generation_diversity: Caa, cfo_pre_wc: -10, capitalization: 3500, subordination_notches: 3}
    expect: {preliminary_outcome: Caa2, score: 21, outcome: Ca}

  - say: A ready-made score is already notched, and subordination beside it is flagged.
    case: {facts: {score: 10, subordination_notches: 2}}
    expect: {outcome: Baa3}
    fires: [notches_beside_given_score]

  - say: A vertically integrated utility has generation, and is not a holding company.
    set: {company_type: vertically_integrated, has_generation: no, generation_diversity: null, subordination_notches: 1}
    expect: {score: 7.75}
    fires: [generator_without_generation, operating_company_notched]

  - say: A holding company may be notched without comment.
    set: {company_type: holding_company, subordination_notches: 1}
    silent: [generator_without_generation, operating_company_notched, notches_beside_given_score]

  - say: No threshold is in dollars, so another currency needs no rate.
    with: {currency: EUR}
    expect: {score: 6.75}

  - say: The source's own example maps 11.7 to Ba2.
    case: {facts: {score: 11.7}}
    expect: {outcome: Ba2}

  - say: Three years are averaged before dividing, 1500 / 6000, and a fourth is left out.
    with:
      years:
        2021: {cfo_pre_wc: 1, interest_expense: 1, debt: 9000, dividends: 0, capitalization: 9000}
        2022: {cfo_pre_wc: 500, interest_expense: 40, debt: 1000, dividends: 40, capitalization: 3000}
        2023: {cfo_pre_wc: 310, interest_expense: 90, debt: 2000, dividends: 40, capitalization: 4500}
    expect:
      {cfo_to_debt: 25%, cfo_to_debt@2022: 50%, cfo_interest_coverage: 7x, cfo_less_dividends_to_debt: 20%,
       debt_to_capitalization: 40%}
    fires: [ratios_are_averaged]
    silent: [fewer_than_three_years]

  - say: With no interest and positive cash flow, cover scores Aaa.
    set: {interest_expense: 0}
    expect: {cfo_interest_coverage: undefined, cfo_interest_coverage_category: Aaa}
    fires: [cfo_interest_coverage_category/no-interest]

  - say: With no interest and no cash flow, cover scores Caa.
    set: {interest_expense: 0, cfo_pre_wc: 0}
    expect: {cfo_interest_coverage_category: Caa}
    fires: [cfo_interest_coverage_category/no-interest/no-cash-flow]

  - say: With no debt, the three debt ratios score Aaa even if cash flow is negative.
    set: {debt: 0, cfo_pre_wc: -5}
    expect: {cfo_to_debt_category: Aaa, cfo_less_dividends_to_debt_category: Aaa, debt_to_capitalization_category: Aaa}
    fires: [cfo_to_debt_category/no-debt, cfo_less_dividends_to_debt_category/no-debt, interest_without_debt]

  - say: With no debt, even zero capitalization scores Aaa.
    set: {debt: 0, capitalization: 0}
    expect: {debt_to_capitalization_category: Aaa}
    fires: [debt_to_capitalization_category/no-capitalization/no-debt]

  - say: With debt, capitalization of zero or less scores Caa.
    vary: capitalization
    read: debt_to_capitalization_category
    rows: {1: Caa, 0: Caa, -100: Caa}

  - say: Negative capitalization is flagged.
    set: {capitalization: -100}
    fires: [debt_to_capitalization_category/no-capitalization, debt_above_capitalization]

  - say: A supplied negative debt / capitalization scores worst.
    set: {capitalization: null, debt_to_capitalization: -30%}
    expect: {debt_to_capitalization_category: Caa}
    fires: [debt_to_capitalization_category/supplied-negative]

  - {say: Negative debt is refused., set: {debt: -1}, refused: debt}
  - {say: Negative interest is refused., set: {interest_expense: -1}, refused: interest_expense}
  - {say: Negative dividends are refused., set: {dividends: -220}, refused: dividends}
  - {say: Missing dividends are not taken as zero., set: {dividends: null}, refused: dividends}

  - say: Secured debt is one notch above the outcome of A3, and a sound US first mortgage bond two.
    vary: secured_debt
    read: secured_outcome
    rows: {senior_secured: A2, us_first_mortgage: A1, weak_us_first_mortgage: A2}

  - say: Secured debt is notched from the committee's rating when there is one.
    set: {secured_debt: us_first_mortgage}
    with: {committee: {rating: Baa2, reason: Wildfire claims.}}
    expect: {outcome: A3, committee_gap: 2, secured_outcome: A3}
    fires: [unsecured_level/committee-decided]
    silent: [secured_in_speculative_grade]

  - say: The uplift stops at Aaa.
    case: {facts: {score: 2, secured_debt: us_first_mortgage}}
    expect: {secured_outcome: Aaa}

  - say: In speculative grade the uplift is flagged for review.
    case: {facts: {score: 11, secured_debt: senior_secured}}
    expect: {secured_outcome: Baa3}
    fires: [secured_in_speculative_grade]

  - say: A committee rating that differs needs a reason.
    with: {committee: {rating: Baa2}}
    refused: reason

  - say: Liquidity sets 1,200 of sources against 1,000 of uses, and moves no score.
    set:
      {liquidity_cfo: 600, liquidity_cash: 100, liquidity_facilities: 500, liquidity_capex: 550,
       liquidity_dividends: 200, liquidity_maturities: 250}
    expect: {liquidity_surplus: 200, liquidity_cover: 1.2x, outcome: A3}
    silent: [liquidity_falls_short, liquidity_incomplete]

  - say: Calls on hedges and other uses count, and a shortfall is a point for review.
    set:
      {liquidity_cfo: 600, liquidity_cash: 100, liquidity_facilities: 500, liquidity_capex: 550,
       liquidity_dividends: 200, liquidity_maturities: 250, liquidity_hedge_calls: 300, liquidity_other_uses: 200}
    expect: {liquidity_uses: 1500, liquidity_surplus: -300, liquidity_cover: 0.8x, outcome: A3}
    fires: [liquidity_falls_short]

  - say: With no uses there is no cover to show.
    set:
      {liquidity_cfo: -50, liquidity_cash: 100, liquidity_facilities: 0, liquidity_capex: 0, liquidity_dividends: 0,
       liquidity_maturities: 0}
    expect: {liquidity_surplus: 50, liquidity_cover: absent}

  - say: Liquidity given in part is not added up.
    set: {liquidity_cash: 100}
    expect: {liquidity_surplus: absent}
    fires: [liquidity_incomplete]

  - {say: Negative cash flow is a point for review., set: {cfo_pre_wc: -1}, fires: [negative_cash_flow]}
  - {say: Zero is not., set: {cfo_pre_wc: 0}, silent: [negative_cash_flow]}

  - say: A window of four years is not called a three-year average. (510 + 3 x 690) / 4 = 645, over 3000.
    with:
      average_years: 4
      years:
        2021: {cfo_pre_wc: 510, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
        2022: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
        2023: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
    expect: {cfo_to_debt: 21.5%}
    fires: [more_than_three_years]
    silent: [ratios_are_averaged, fewer_than_three_years]
