base:
  facts: {business_profile: Baa, financial_policy: Ba}
  years:
    2024:
      {net_ppe: 12500, ebitda: 1000, interest_expense: 125, debt: 5100, ffo: 900, maintenance_capex: 100,
       distributions: 625}

examples:
  # 10% x 11.25 + 15% x 10.5 + 25% x 9 + 10% x 8.7 + 20% x 12.3 + 10% x 10.2 + 10% x 12 = 10.5
  - say: A whole scorecard that adds up to exactly 10.5 is Baa3.
    expect:
      net_ppe_score: 11.25
      ebitda_score: 10.5
      ebitda_to_interest: 8x
      ebitda_to_interest_score: 8.7
      debt_to_ebitda: 5.1x
      debt_to_ebitda_score: 12.3
      distribution_coverage: 1.28x
      distribution_coverage_score: 10.2
      score: 10.5
      outcome: Baa3
    silent: [mlp_borrows_to_distribute, interest_without_debt]

  - say: One more of debt adds 20% x 3 x 0.001 to the score, which tips it to Ba1.
    set: {debt: 5101}
    expect: {score: 10.5006, outcome: Ba1}

  - say: Debt with negative EBITDA scores worst.
    set: {ebitda: -1}
    expect: {debt_to_ebitda_score: 20.5, debt_to_ebitda_category: Ca}
    fires: [debt_to_ebitda_score/negative-ratio]

  - say: A supplied negative Debt / EBITDA scores worst too.
    set: {debt: null, debt_to_ebitda: -0.01x}
    expect: {debt_to_ebitda_score: 20.5}

  - say: Positive ratios given beside a loss are scored on their grids, and queried.
    set: {ebitda: -5, debt: null, interest_expense: null, debt_to_ebitda: 1x, ebitda_to_interest: 10x}
    expect: {debt_to_ebitda_score: 3, ebitda_to_interest_score: 7.5}
    fires: [debt_to_ebitda_against_figures, ebitda_to_interest_against_figures]

  - say: Beside a profit they are not queried.
    set: {debt: null, interest_expense: null, debt_to_ebitda: 1x, ebitda_to_interest: 10x}
    silent: [debt_to_ebitda_against_figures, ebitda_to_interest_against_figures]

  - say: Debt with zero EBITDA has no ratio, and scores worst.
    set: {ebitda: 0}
    expect: {debt_to_ebitda: undefined, debt_to_ebitda_score: 20.5}
    fires: [debt_to_ebitda_score/zero-ebitda]

  - say: Zero debt scores best even with a loss, and interest without debt is queried.
    set: {debt: 0, ebitda: -10}
    expect: {debt_to_ebitda_score: 0.5}
    fires: [debt_to_ebitda_score/no-debt, interest_without_debt]

  - say: With no debt, interest or EBITDA, leverage scores best and cover worst.
    set: {debt: 0, ebitda: 0, interest_expense: 0}
    expect: {debt_to_ebitda_score: 0.5, ebitda_to_interest_score: 20.5}

  - say: No interest with positive EBITDA scores best.
    set: {interest_expense: 0}
    expect: {ebitda_to_interest: undefined, ebitda_to_interest_score: 0.5}
    fires: [ebitda_to_interest_score/no-interest]

  - say: No distributions with cash to spare scores best.
    set: {distributions: 0, ffo: 101}
    expect: {distribution_coverage: undefined, distribution_coverage_score: 0.5}
    fires: [distribution_coverage_score/no-distributions]

  - say: No distributions with nothing to spare scores worst.
    set: {distributions: 0, ffo: 100}
    expect: {distribution_coverage_score: 20.5}

  - say: Depreciation stands in for missing maintenance capex, so cover is (900 - 275) / 625 = 1x.
    set: {maintenance_capex: null, depreciation_amortization: 275}
    expect: {distribution_coverage: 1x, distribution_coverage_score: 13.5}
    fires: [ffo_after_maintenance/depreciation-instead]

  - say: Maintenance capex wins when both are given, even if it is zero, so cover is 900 / 625.
    set: {maintenance_capex: 0, depreciation_amortization: 275}
    expect: {distribution_coverage: 1.44x}
    silent: [ffo_after_maintenance/depreciation-instead]

  - say: With neither, the case is refused.
    set: {maintenance_capex: null}
    refused: maintenance_capex

  - say: An MLP's financial policy scores no better than Baa.
    set: {mlp: yes}
    vary: financial_policy
    read: financial_policy_score
    rows: {Aaa: 9, A: 9, Baa: 9, Ba: 12}

  - say: The MLP cap is only typical, so an override with a reason can lift it.
    set: {mlp: yes, financial_policy: A}
    with: {overrides: {financial_policy_category: {value: A, reason: The general partner has been bought in.}}}
    expect: {financial_policy_score: 6, score: 9.9}

  - say: An MLP that covers its distributions less than once is flagged.
    set: {mlp: yes, distributions: 801}
    fires: [mlp_borrows_to_distribute]

  - say: An MLP that covers them exactly once is not.
    set: {mlp: yes, distributions: 800}
    silent: [mlp_borrows_to_distribute]

  - say: Scale is read in US dollars, so 12,500 at 0.8 is 10,000 and scores 12. Ratios do not change.
    with: {currency: CAD, facts: {usd_rate: 0.8}}
    expect: {net_ppe_usd: 10000, net_ppe_score: 12, ebitda_usd: 800, ebitda_score: 11.7, debt_to_ebitda: 5.1x}

  - say: Figures in thousands are a thousandth as large.
    with: {units: thousands}
    expect: {net_ppe_usd: 12.5, ebitda_usd: 1, ebitda_score: 19.47}

  - say: Another currency needs a rate.
    with: {currency: CAD}
    refused: usd_rate

  - say: Negative debt is refused.
    set: {debt: -1}
    refused: debt

  - say: An override cannot take a score beyond the best endpoint.
    with: {overrides: {debt_to_ebitda_score: {value: 0.4, reason: Debt is about to be repaid.}}}
    refused: debt_to_ebitda_score

  - say: A category only names the range of its score, so it cannot be overridden.
    with: {overrides: {debt_to_ebitda_category: {value: A, reason: Debt is about to be repaid.}}}
    refused: debt_to_ebitda_category

  - say: Liquidity sets 1,200 of sources against 1,000 of uses, and moves no score.
    set:
      {liquidity_cfo: 600, liquidity_cash: 100, liquidity_facilities: 500, liquidity_capex: 550,
       liquidity_dividends: 200, liquidity_maturities: 250}
    expect: {liquidity_surplus: 200, liquidity_cover: 1.2x, outcome: Baa3}
    silent: [liquidity_falls_short, liquidity_incomplete]

  - say: Liquidity given in part is not added up.
    set: {liquidity_cash: 100}
    expect: {liquidity_surplus: absent}
    fires: [liquidity_incomplete]

  - {say: Negative EBITDA is a point for review., set: {ebitda: -1}, fires: [negative_ebitda]}
  - {say: Zero is not., set: {ebitda: 0}, silent: [negative_ebitda]}
