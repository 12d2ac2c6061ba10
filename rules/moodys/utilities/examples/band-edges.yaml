# Factor 4 and section 5. The ratios are supplied, so that each can be set exactly.
base:
  facts:
    {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
     recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa,
     cfo_interest_coverage: 5x, cfo_to_debt: 20%, cfo_less_dividends_to_debt: 16%, debt_to_capitalization: 42%}

examples:
  - say: Both sides of each edge of interest cover.
    vary: cfo_interest_coverage
    read: cfo_interest_coverage_category
    rows:
      {8x: Aaa, 7.99x: Aa, 6x: Aa, 5.99x: A, 4.5x: A, 4.49x: Baa,
       3x: Baa, 2.99x: Ba, 2x: Ba, 1.99x: B, 1x: B, 0.99x: Caa}

  - say: Interest cover has the same edges at low business risk.
    set: {business_risk: low}
    vary: cfo_interest_coverage
    read: cfo_interest_coverage_category
    rows:
      {8x: Aaa, 7.99x: Aa, 6x: Aa, 5.99x: A, 4.5x: A, 4.49x: Baa,
       3x: Baa, 2.99x: Ba, 2x: Ba, 1.99x: B, 1x: B, 0.99x: Caa}

  - say: Both sides of each edge of CFO pre-WC / debt, on the standard grid.
    vary: cfo_to_debt
    read: cfo_to_debt_category
    rows:
      {40%: Aaa, 39.99%: Aa, 30%: Aa, 29.99%: A, 22%: A, 21.99%: Baa,
       13%: Baa, 12.99%: Ba, 5%: Ba, 4.99%: B, 1%: B, 0.99%: Caa}

  - say: Both sides of each edge of CFO pre-WC / debt, on the low-risk grid.
    set: {business_risk: low}
    vary: cfo_to_debt
    read: cfo_to_debt_category
    rows:
      {38%: Aaa, 37.99%: Aa, 27%: Aa, 26.99%: A, 19%: A, 18.99%: Baa,
       11%: Baa, 10.99%: Ba, 5%: Ba, 4.99%: B, 1%: B, 0.99%: Caa}

  - say: Both sides of each edge after dividends, on the standard grid.
    vary: cfo_less_dividends_to_debt
    read: cfo_less_dividends_to_debt_category
    rows:
      {35%: Aaa, 34.99%: Aa, 25%: Aa, 24.99%: A, 17%: A, 16.99%: Baa,
       9%: Baa, 8.99%: Ba, 0%: Ba, -0.01%: B, -5%: B, -5.01%: Caa}

  - say: Both sides of each edge after dividends, on the low-risk grid.
    set: {business_risk: low}
    vary: cfo_less_dividends_to_debt
    read: cfo_less_dividends_to_debt_category
    rows:
      {34%: Aaa, 33.99%: Aa, 23%: Aa, 22.99%: A, 15%: A, 14.99%: Baa,
       7%: Baa, 6.99%: Ba, 0%: Ba, -0.01%: B, -5%: B, -5.01%: Caa}

  - say: Both sides of each edge of debt / capitalization, on the standard grid.
    vary: debt_to_capitalization
    read: debt_to_capitalization_category
    rows:
      {24.99%: Aaa, 25%: Aa, 34.99%: Aa, 35%: A, 44.99%: A, 45%: Baa,
       54.99%: Baa, 55%: Ba, 64.99%: Ba, 65%: B, 74.99%: B, 75%: Caa}

  - say: Both sides of each edge of debt / capitalization, on the low-risk grid.
    set: {business_risk: low}
    vary: debt_to_capitalization
    read: debt_to_capitalization_category
    rows:
      {28.99%: Aaa, 29%: Aa, 39.99%: Aa, 40%: A, 49.99%: A, 50%: Baa,
       58.99%: Baa, 59%: Ba, 66.99%: Ba, 67%: B, 74.99%: B, 75%: Caa}

  - say: A score on a boundary takes the weaker outcome.
    case: {facts: {score: 10}}
    vary: score
    read: outcome
    rows:
      {1.499: Aaa, 1.5: Aa1, 2.499: Aa1, 2.5: Aa2, 3.499: Aa2, 3.5: Aa3,
       4.499: Aa3, 4.5: A1, 5.499: A1, 5.5: A2, 6.499: A2, 6.5: A3,
       7.499: A3, 7.5: Baa1, 8.499: Baa1, 8.5: Baa2, 9.499: Baa2, 9.5: Baa3,
       10.499: Baa3, 10.5: Ba1, 11.499: Ba1, 11.5: Ba2, 12.499: Ba2, 12.5: Ba3,
       13.499: Ba3, 13.5: B1, 14.499: B1, 14.5: B2, 15.499: B2, 15.5: B3,
       16.499: B3, 16.5: Caa1, 17.499: Caa1, 17.5: Caa2, 18.499: Caa2, 18.5: Caa3,
       19.499: Caa3, 19.5: Ca}

  - say: Each category of legislative_underpinnings has its points.
    vary: legislative_underpinnings
    read: legislative_underpinnings_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of regulatory_consistency has its points.
    vary: regulatory_consistency
    read: regulatory_consistency_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of recovery_timeliness has its points.
    vary: recovery_timeliness
    read: recovery_timeliness_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of rate_sufficiency has its points.
    vary: rate_sufficiency
    read: rate_sufficiency_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of market_position has its points.
    vary: market_position
    read: market_position_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of generation_diversity has its points.
    vary: generation_diversity
    read: generation_diversity_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}
